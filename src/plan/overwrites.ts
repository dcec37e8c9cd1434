// The writes that put a guess in the place of a live secret: a new random value, or the gap that a missing value left.
import type { GeneratedValue } from "../resource/generated.js";
import type { KubeObject } from "../resource/object.js";
import { formatPath, leavesOf, type Path } from "../resource/path.js";
import { plainTextAt, secretsOf } from "../resource/secret-marks.js";
import { secretParts } from "../resource/secrets-parts.js";
import { carry } from "./mask.js";

/** An object as the input has it, as it is, and as the write would leave it. */
interface Write {
  manifest: KubeObject;
  live: KubeObject;
  next: KubeObject;
}

function changedTexts({ manifest, live, next }: Write, paths: readonly Path[]) {
  const textIn = (object: KubeObject, path: Path) => carry(path, manifest, object).map((at) => plainTextAt(object, at));
  return paths.flatMap((path) => {
    const [text, before] = [plainTextAt(manifest, path), textIn(live, path)];
    const old = before.find((one) => one?.trim());
    const changes = text !== undefined && !before.includes(text) && textIn(next, path).includes(text);
    return old && changes ? [{ field: formatPath(path), old, text }] : [];
  });
}

/** The secret field that would become empty, or would lose just the password in it. */
export function blankedField(write: Write): string | undefined {
  const lacksPassword = (old: string, text: string) =>
    secretParts(old).some((part) => part.credential && part.text && old.replaceAll(part.text, "") === text);
  const changed = changedTexts(write, secretsOf(write.manifest));
  return changed.find(({ old, text }) => !text.trim() || lacksPassword(old, text))?.field;
}

/**
 * The field in which a random value would replace another value. An object that the stack has deployed may get a value
 * that new arguments have made, and any value that the preview shows.
 */
export function randomOverwrite(
  write: Write,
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
