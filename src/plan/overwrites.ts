// The writes that put a guess in the place of a live secret: a new random value, or the gap that a missing value left.
import { holdsPassword } from "../resource/credentials.js";
import type { GeneratedValue } from "../resource/generated.js";
import type { KubeObject } from "../resource/object.js";
import { at, formatPath, leavesOf, type Path, textAt } from "../resource/path.js";
import { plainTextAt, secretsOf } from "../resource/secret-marks.js";
import { secretParts } from "../resource/secrets-parts.js";
import { carry, envItems } from "./mask.js";

/** An object as the input has it, as it is, and as the write would leave it. */
export interface Overwrite {
  manifest: KubeObject;
  live: KubeObject;
  next: KubeObject;
}

function changedTexts({ manifest, live, next }: Overwrite, paths: readonly Path[]) {
  const textIn = (object: KubeObject, path: Path) => carry(path, manifest, object).map((at) => plainTextAt(object, at));
  return paths.flatMap((path) => {
    const [text, before] = [plainTextAt(manifest, path), textIn(live, path)];
    const old = before.find((one) => one?.trim());
    const changes = text !== undefined && !before.includes(text) && textIn(next, path).includes(text);
    return old && changes ? [{ field: formatPath(path), old, text }] : [];
  });
}

const lacksPassword = (old: string, text: string) =>
  secretParts(old).some((part) => part.credential && part.text && old.replaceAll(part.text, "") === text);

/** A password that `envsubst` writes into `env` has no secret mark, and the server drops an empty `value`. */
function blankedEnv({ manifest, live, next }: Overwrite): string | undefined {
  const blanked = envItems(manifest.spec, ["spec"]).find(({ path, item }) => {
    const [before, after] = [live, next].map(
      (object) => carry(path, manifest, object).map((to) => at(object, ...to))[0],
    );
    const [old, text = ""] = [textAt(before, "value"), textAt(after, "value")];
    if (!old || !after || item.valueFrom || old === text) return false;
    return text ? lacksPassword(old, text) : holdsPassword(String(item.name), old);
  });
  return blanked && `the variable ${String(blanked.item.name)}`;
}

/** The secret field that would become empty, or would lose just the password in it. */
export function blankedField(write: Overwrite): string | undefined {
  const changed = changedTexts(write, secretsOf(write.manifest));
  return changed.find(({ old, text }) => !text.trim() || lacksPassword(old, text))?.field ?? blankedEnv(write);
}

/**
 * The field in which a random value would replace another value. An object that the stack has deployed may get a value
 * that new arguments have made, and any value that the preview shows.
 */
export function randomOverwrite(
  write: Overwrite,
  generated: GeneratedValue[],
  adopted: boolean,
): { field: string; title: string } | undefined {
  const suspects = generated.filter(({ isNew }) => isNew || adopted);
  if (suspects.length === 0) return undefined;
  const paths = adopted ? leavesOf(write.manifest).map(([path]) => path) : secretsOf(write.manifest);
  for (const { field, old, text } of changedTexts(write, paths)) {
    const brings = (form: string) => text.includes(form) && !old.includes(form);
    const found = suspects.find(({ texts }) => [...texts.keys()].some(brings));
    if (found) return { field, title: found.title };
  }
  return undefined;
}
