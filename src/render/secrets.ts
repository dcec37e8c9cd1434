import { KdeployError, type Problem } from "../resource/errors.js";
import { refOf } from "../resource/identity.js";
import { at, formatPath, type Path, withValue } from "../resource/path.js";
import type { ResolvedResource } from "../resource/resource.js";
import { isSecretObject, secretsOf } from "../resource/secret-marks.js";

export type SecretsPolicy = "include" | "omit";

/** Where an object has secret values. An empty one gives nothing away. */
export function heldSecrets({ manifest }: Pick<ResolvedResource, "manifest">): Path[] {
  return secretsOf(manifest).filter((path) => (at(manifest, ...path) ?? "") !== "");
}

function listed(paths: Path[]): string {
  const shown = paths.slice(0, 3).map(formatPath).join(", ");
  return paths.length > 3 ? `${shown} and ${paths.length - 3} more` : shown;
}

/** Later list items first, so that removing one does not move the next. */
function lastFirst(a: Path, b: Path): number {
  const depth = a.findIndex((step, index) => step !== b[index]);
  const [left, right] = [a[depth], b[depth]];
  if (typeof left === "number" && typeof right === "number") return right - left;
  return depth < 0 || right === undefined ? b.length - a.length : String(left) < String(right) ? 1 : -1;
}

/**
 * With no policy, any secret value is an error. `omit` leaves a Secret out whole, since an empty one would blank the
 * real one when applied; an object of another kind loses only those fields.
 */
export function screenSecrets(
  objects: ResolvedResource[],
  policy?: SecretsPolicy,
): { objects: ResolvedResource[]; warnings: Problem[] } {
  if (policy === "include") return { objects, warnings: [] };
  const problems: Problem[] = [];
  const kept = objects.flatMap((object) => {
    const paths = heldSecrets(object);
    if (paths.length === 0) return object;
    const { file, line } = object.source;
    const whole = isSecretObject(object.manifest);
    const place = { source: { file, line }, object: refOf(object.id) };
    if (!policy) {
      const hint = "Pass --secrets omit to leave them out, or --secrets include to write them unencrypted.";
      problems.push({
        ...place,
        message: `the object holds secret values${whole ? "" : ` in ${listed(paths)}`}`,
        hint,
      });
    } else if (whole)
      problems.push({ ...place, message: "the Secret is left out, and must reach the cluster in another way" });
    else {
      const hint = "Move the value into a Secret and refer to that, or the object is deployed without it.";
      problems.push({ ...place, message: `the object is written without ${listed(paths)}`, hint });
    }
    if (whole) return [];
    const manifest = paths.sort(lastFirst).reduce((rest, path) => withValue(rest, path, undefined), object.manifest);
    return { ...object, manifest };
  });
  if (!policy && problems.length > 0) throw new KdeployError(problems);
  return { objects: kept, warnings: problems };
}
