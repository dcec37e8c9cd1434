import { canonicalJson } from "../../resource/json.js";
import type { KubeObject } from "../../resource/object.js";
import { at, formatPath, type Path } from "../../resource/path.js";
import type { ReleaseRecord, ReleaseSecrets } from "../../resource/release.js";
import { isSecretObject } from "../../resource/secret-marks.js";
import type { Deployed } from "./deployed.js";
import { isName } from "./differences.js";
import { digestOf } from "./digest.js";
import type { Rendered } from "./objects.js";
import { UNREADABLE } from "./reader.js";
import { fixedParts, isPlain, randomsIn } from "./recipes.js";

/** One generated value of one object. */
export interface Slot {
  object: Rendered;
  path: Path;
  /** The rendering's value, as text. */
  fresh: string;
  recipe?: string;
  /** The deployed value, as the manifest would hold it; or UNREADABLE. */
  old: unknown;
  oldText?: string;
  oldRecipe?: string;
  /** Whether what the value is made from is what the deployed one was made from. */
  inputs: "same" | "changed" | "unknown";
  /** The state has the deployed value's recipe, or a digest of it. */
  remembered?: boolean;
  /** The object was deployed, but under a name that a program's transformation gave it. */
  untraced?: boolean;
}

/** What the state remembers of a release. */
export interface Memory {
  record?: ReleaseRecord;
  secrets?: ReleaseSecrets;
}

const isEncoded = (manifest: KubeObject, path: Path) => isSecretObject(manifest) && path[0] === "data";

export function toText(manifest: KubeObject, path: Path, value = at(manifest, ...path)): string {
  if (typeof value !== "string") return canonicalJson(value);
  return isEncoded(manifest, path) ? Buffer.from(value, "base64").toString("latin1") : value;
}

export function fromText(manifest: KubeObject, path: Path, text: string): unknown {
  if (typeof at(manifest, ...path) !== "string") return at(manifest, ...path);
  return isEncoded(manifest, path) ? Buffer.from(text, "latin1").toString("base64") : text;
}

export function recipeAt({ recipe }: Pick<Rendered, "recipe">, path: Path): string | undefined {
  return recipe && at(recipe, ...path) !== undefined ? toText(recipe, path) : undefined;
}

function compare(slot: Omit<Slot, "inputs">, recipe: string | undefined, digest: string | undefined): Slot["inputs"] {
  const { oldRecipe, oldText, fresh } = slot;
  if (recipe === undefined) return "unknown";
  if (oldRecipe !== undefined) return oldRecipe === recipe ? "same" : "changed";
  if (digest !== undefined) return digest === digestOf(recipe) ? "same" : "changed";
  // With no recipe of the deployed value, only fixed text around random strings can be checked.
  const own = slot.recipe ?? "";
  if (!isPlain(own) || !randomsIn(fresh, own)) return "unknown";
  if (oldText === undefined) return fixedParts(own).join("") === "" ? "same" : "unknown";
  return randomsIn(oldText, own) ? "same" : "changed";
}

/** `replayed`: the same input, rendered at the moment of the deployed revision, whose recipes are the comparable ones. */
export function slotsOf(
  objects: Rendered[],
  deployed: Deployed,
  memory: Memory,
  replayed: Rendered[] = [],
): Promise<Slot[]> {
  const slotAt = async (object: Rendered, path: Path): Promise<Slot> => {
    const { manifest, id } = object;
    const recorded = memory.record?.objects[id];
    const named = recorded?.name ? { ...manifest, metadata: { ...manifest.metadata, name: recorded.name } } : manifest;
    const old = isName(path) ? recorded?.name : await deployed.value(named, path);
    const slot = {
      object,
      path,
      fresh: toText(manifest, path),
      recipe: recipeAt(object, path),
      old,
      oldText: old === undefined || old === UNREADABLE ? undefined : toText(manifest, path, old),
      oldRecipe: memory.secrets?.recipes[id]?.[formatPath(path)],
      untraced: old === undefined && recorded !== undefined && !deployed.entry(named),
    };
    const earlier = replayed.find((other) => other.id === id);
    const comparable = (earlier && recipeAt(earlier, path)) ?? slot.recipe;
    const certificate = recorded?.certificates?.[formatPath(path)];
    const intended = certificate?.value ?? memory.secrets?.values[id]?.[formatPath(path)];
    // A run that stopped halfway has recorded the recipe of a value that it never wrote.
    const unwritten =
      memory.record?.status === "pending" && slot.oldText !== undefined && intended && intended !== digestOf(old);
    const inputs = unwritten ? "changed" : compare(slot, comparable, certificate?.recipe);
    return { ...slot, inputs, remembered: (slot.oldRecipe ?? certificate) !== undefined };
  };
  return Promise.all(objects.flatMap((object) => object.generated.map((path) => slotAt(object, path))));
}
