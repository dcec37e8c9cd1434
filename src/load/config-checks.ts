// Config that would be deployed otherwise than it was meant.
import { KdeployError, type Problem } from "../resource/errors.js";
import { nearest, nearMiss } from "../resource/hints.js";
import { at } from "../resource/path.js";
import type { StoredValue } from "../resource/resource.js";
import type { Config } from "./config.js";
import type { LoadContext } from "./input.js";
import type { Project } from "./project.js";

const CHART_VALUES =
  "To set a chart's value, use values: or valuesFromConfig: in kdeploy.yaml, or --set with -f CHART.";

/** A misspelt key would leave the default in force, so it is an error. Gives a warning for each other unread `--config`. */
export function checkUnreadConfig(
  project: Project | undefined,
  stack: string,
  flags: string[] = [],
  read: string[],
  hasCharts: boolean,
): Problem[] {
  const [errors, warnings]: [Problem[], Problem[]] = [[], []];
  const given = flags.map((flag) => flag.slice(0, flag.indexOf("=")));
  const known = [...read, "kubernetes:context", "kubernetes:namespace"];
  const unset = (set: string[]) => known.filter((key) => !set.includes(key));
  const withoutProject = (key: string) =>
    key.startsWith(`${project?.settings.name}:`) ? key.replace(/^[^:]*:/, "") : key;
  for (const [index, key] of given.entries()) {
    if (known.includes(key)) continue;
    const meant = nearest(key, unset(given)) ?? nearMiss(withoutProject(key), unset(given));
    if (meant) errors.push({ message: `--config ${key} has no effect`, hint: `Did you mean ${meant}?` });
    // Helm's habit. The key is repeated only if it is dotted: another may be a secret in base64 whose key was forgotten.
    else if (hasCharts && /^[a-z][\w-]*(\.[\w-]+)+$/i.test(key))
      errors.push({ message: `--config ${key} has no effect: nothing reads that key`, hint: CHART_VALUES });
    else if (read.length === 0) {
      const message = "--config has no effect: only programs, valuesFromConfig and patchFromConfig read it";
      if (index === 0) (hasCharts ? errors : warnings).push({ message, hint: hasCharts ? CHART_VALUES : undefined });
    } else {
      const hint = `The keys that are read: ${[...new Set(read)].join(", ")}.`;
      warnings.push({ message: `--config number ${index + 1} has no effect: nothing reads its key`, hint });
    }
  }
  for (const path of [["config"], ["stacks", stack, "config"]]) {
    const keys = Object.keys(at(project?.settings, ...path) ?? {});
    for (const key of keys.filter((one) => !known.includes(one))) {
      const meant = [key, withoutProject(key)].map((one) => nearMiss(one, unset([...keys, ...given]))).find(Boolean);
      // A Pulumi project lists each of its values both as KEY and as PROJECT:KEY.
      if (!meant || (key.includes(":") && keys.includes(key.replace(/^[^:]*:/, "")))) continue;
      const source = project?.locate([...path, key]);
      errors.push({ source, message: `the config ${key} has no effect`, hint: `Did you mean ${meant}?` });
    }
  }
  if (errors.length > 0) throw new KdeployError(errors);
  return warnings;
}

/**
 * CI systems give a missing secret as an empty variable, which a template may hide in a URL or replace with a default.
 * So the state notes each secret config that had a value. Gives those notes.
 */
export async function checkEmptySecrets(
  config: Config,
  context: LoadContext,
): Promise<Record<string, StoredValue> | undefined> {
  const secrets = Object.entries(config).filter(([, { secret }]) => secret);
  const noteOf = (key: string) => `config/${key}`;
  const empty = secrets.filter(([, { variable }]) => variable);
  const { stored = {} } = (empty.length > 0 && (await context.deployed())) || {};
  const problems = empty
    .filter(([key]) => noteOf(key) in stored)
    .map(([key, { variable }]) => ({
      message: `the secret config ${key} was deployed with a value, and now comes from $${variable}, which is empty`,
      hint: `Nothing has been written. Set ${variable}. To deploy an empty value, add --config ${key}= --allow-data-loss.`,
    }));
  if (problems.length > 0) throw new KdeployError(problems);
  const notes = secrets.filter(([, { value }]) => value !== "").map(([key]) => [noteOf(key), { value: "set" }]);
  return notes.length > 0 ? Object.fromEntries(notes) : undefined;
}
