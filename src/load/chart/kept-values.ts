// A release that gets no values keeps those that it has, as under `helm upgrade`. Its defaults would prune what the
// values had turned on.
import { resolve } from "node:path";
import { KdeployError } from "../../resource/errors.js";
import { deepEqual, isObject, type JsonObject } from "../../resource/json.js";
import { at, formatPath, leavesOf, type Path, textsAt } from "../../resource/path.js";
import { recordsIn, valuesKey } from "../../resource/release.js";
import type { DeployedStack, StoredValue } from "../../resource/resource.js";
import type { ChartSpec } from "../../sdk/runtime.js";
import { isFile, readText } from "../files.js";

/** A values file that a failed generator has emptied gives no values. One that holds `{}` asks for the defaults. */
async function givesNone(spec: ChartSpec, cwd: string): Promise<boolean> {
  const { values = {}, valuesFiles = [], set, setString, setFile } = spec;
  if (Object.keys(values).length > 0 || [set, setString, setFile].some((given) => given?.length)) return false;
  const isBlank = async (file: string) =>
    isFile(resolve(cwd, file)) && /^(\s|#.*|---)*$/.test(await readText(resolve(cwd, file), file));
  return (await Promise.all(valuesFiles.map(isBlank))).every(Boolean);
}

const secretPathsKey = (key: string) => `${valuesKey(key)}/secret-paths`;

const DEFAULTS = "To deploy the chart's defaults, give a values file that holds {}.";

/**
 * `inHelm`: the values of the last good revision in Helm's record, if that record is the release's and is up to date.
 * `unknown`: an older format has recorded the release, and not whether it had values.
 */
export async function withKeptValues(
  spec: ChartSpec,
  key: string,
  state: DeployedStack | undefined,
  cwd: string,
  inHelm: () => Promise<JsonObject | undefined>,
): Promise<{ spec: ChartSpec; unknown?: boolean }> {
  // In kdeploy.yaml or a program, values that are gone were taken out on purpose.
  const matters = spec.keepsValues || Boolean(spec.valuesFiles?.length);
  if (!state || !matters || !(await givesNone(spec, cwd))) return { spec };
  const values = spec.keepsValues && (await inHelm());
  const secretValues = state.stored[secretPathsKey(key)]?.value as Path[] | undefined;
  if (values) return { spec: { ...spec, values, secretValues } };
  if (!recordsIn(state.stored).has(key)) return { spec };
  const kept = state.stored[valuesKey(key)];
  if (!kept?.secret) return { spec, unknown: !kept && spec.keepsValues };
  if (spec.keepsValues && isObject(kept.value)) return { spec: { ...spec, ...kept.value, secretValues } };
  const why = spec.keepsValues ? "which this copy of the state does not hold" : "and its values files are now empty";
  throw new KdeployError({
    message: `the release ${spec.name} was deployed with values, ${why}`,
    hint: `Nothing has been written. Give the values again. ${DEFAULTS}`,
  });
}

export function unknownValues({ name }: ChartSpec): KdeployError {
  return new KdeployError({
    message: `the release ${name} would change, and the state does not hold the values that it was deployed with`,
    hint: `Nothing has been written. Give the values once more. ${DEFAULTS}`,
  });
}

/** What the state keeps of the values, which `helm` has merged. They are secret, since `--set` often gives a password. */
export function storedValues(spec: ChartSpec, key: string, merged: unknown): Record<string, StoredValue> {
  const { keepsValues, secretValues = [] } = spec;
  const values = at(merged, 1);
  if (!isObject(values) || Object.keys(values).length === 0) return { [valuesKey(key)]: { value: "none" } };
  return {
    [valuesKey(key)]: { value: keepsValues ? { values } : "given", secret: true },
    ...(keepsValues && secretValues.length > 0 && { [secretPathsKey(key)]: { value: secretValues } }),
  };
}

/** Not `existingSecret` or `passwordKey`, which hold names that may well be emptied. */
const CREDENTIAL = /(pass(word|phrase)?|token|(api|secret|access)[-_]?key|client[-_]?secret)$/i;

/**
 * A template replaces an empty password with its default, or leaves the key out. So the state notes which credentials
 * among the values were filled. Gives that note, and throws for a credential that has become empty.
 */
export function filledCredentials(spec: ChartSpec, key: string, state: DeployedStack, merged: unknown) {
  const { name, secretValues = [] } = spec;
  const note = `${valuesKey(key)}/filled`;
  // Secret config has its own check.
  const credentials = leavesOf(at(merged, 1))
    .filter(([path]) => CREDENTIAL.test(String(path.at(-1))))
    .filter(([path]) => !secretValues.some((secret) => deepEqual(secret, path)))
    .map(([path, value]) => ({ path: formatPath(path), isEmpty: (value ?? "") === "" }));
  const before = textsAt(state.stored[note], "value");
  const emptied = credentials.find(({ path, isEmpty }) => isEmpty && before.includes(path));
  if (emptied) {
    throw new KdeployError({
      message: `the release ${name} was deployed with a value for ${emptied.path}, which is now empty`,
      hint: "Nothing has been written. Is a variable not set? To do without that value, leave its key out.",
    });
  }
  const filled = credentials.filter(({ isEmpty }) => !isEmpty).map(({ path }) => path);
  return filled.length > 0 ? { [note]: { value: filled } } : {};
}
