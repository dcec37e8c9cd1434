// What becomes of each of a Provider's settings. Pulumi takes one as an argument, as `kubernetes:` config for the default
// provider, or from a `PULUMI_K8S_` variable for every provider that does not set it.
import { KdeployError } from "../../resource/errors.js";
import { nearest } from "../../resource/hints.js";
import { accepted, checkKeys, checkValues, type Rules, refused, supported } from "../arguments.js";
import type { Run } from "../run.js";
import type { Inputs } from "../types.js";

/** The switches that kdeploy obeys, with their variables. */
const SWITCHES = {
  enableServerSideApply: "PULUMI_K8S_ENABLE_SERVER_SIDE_APPLY",
  enablePatchForce: "PULUMI_K8S_ENABLE_PATCH_FORCE",
  enableConfigMapMutable: "PULUMI_K8S_ENABLE_CONFIGMAP_MUTABLE",
  enableSecretMutable: "PULUMI_K8S_ENABLE_SECRET_MUTABLE",
  upsertExistingObjects: "PULUMI_K8S_UPSERT_EXISTING_OBJECTS",
  suppressDeprecationWarnings: "PULUMI_K8S_SUPPRESS_DEPRECATION_WARNINGS",
  suppressHelmHookWarnings: "PULUMI_K8S_SUPPRESS_HELM_HOOK_WARNINGS",
} as const;

export type Switches = Partial<Record<keyof typeof SWITCHES, boolean>>;

const all = (names: string[], rule: Rules[string]): Rules => Object.fromEntries(names.map((name) => [name, rule]));

export const PROVIDER_RULES: Rules = {
  ...all(["namespace", "kubeconfig", "context", "renderYamlToDirectory", ...Object.keys(SWITCHES)], supported),
  // Every run compares each file with the program.
  alwaysRender: accepted,
  // The state is in the cluster, so it neither moves to another cluster nor can be changed while its own is down.
  ...all(["clusterIdentifier", "deleteUnreachable", "skipUpdateUnreachable"], accepted),
  kubeClientSettings: accepted,
  helmReleaseSettings: accepted,
  cluster: refused("Name a context that leads to the cluster, with context."),
};

const DRIVER = refused("Remove it: a release's record is always a Secret.", ["", "secret", "secrets"]);
const helms = (variable: string) => refused(`Remove it, and set Helm's own ${variable} in the environment.`);

/** The fields of the arguments that are maps. */
export const NESTED_RULES: Record<string, Rules> = {
  kubeClientSettings: all(["burst", "qps", "timeout"], accepted),
  helmReleaseSettings: {
    driver: DRIVER,
    pluginsPath: helms("HELM_PLUGINS"),
    registryConfigPath: helms("HELM_REGISTRY_CONFIG"),
    repositoryConfigPath: helms("HELM_REPOSITORY_CONFIG"),
    repositoryCache: accepted,
  },
};

export const VARIABLE_RULES: Rules = {
  ...all([...Object.values(SWITCHES), "PULUMI_K8S_KUSTOMIZE_HELM"], supported),
  ...all(
    "AWAIT_ALL DELETE_UNREACHABLE SKIP_UPDATE_UNREACHABLE CLIENT_BURST CLIENT_QPS CLIENT_TIMEOUT HELM_REPOSITORY_CACHE"
      .split(" ")
      .map((name) => `PULUMI_K8S_${name}`),
    accepted,
  ),
  PULUMI_K8S_HELM_DRIVER: DRIVER,
  PULUMI_K8S_HELM_PLUGINS_PATH: helms("HELM_PLUGINS"),
  PULUMI_K8S_HELM_REGISTRY_CONFIG_PATH: helms("HELM_REGISTRY_CONFIG"),
  PULUMI_K8S_HELM_REPOSITORY_CONFIG_PATH: helms("HELM_REPOSITORY_CONFIG"),
  PULUMI_KUBERNETES_MANAGED_BY_LABEL: refused("Remove it, and set app.kubernetes.io/managed-by in a transform."),
};

/** By the part of a config key before its colon. */
const CONFIG_RULES: Record<string, Rules> = {
  kubernetes: {
    ...PROVIDER_RULES,
    strictMode: supported,
    ...all(["version", "pluginDownloadURL", "rejectUnknownResources"], accepted),
    // Pulumi itself no longer reads these, and stacks still have them.
    ...all(["enableDryRun", "enableReplaceCRD", "suppressHelmReleaseBetaWarning"], accepted),
  },
  // load/config.ts refuses any `autonaming` but the default.
  pulumi: { "disable-default-providers": supported, ...all(["tags", "template", "autonaming"], accepted) },
};

/** Config and variables give as text what an argument gives as a value. */
function parsed(value: unknown): unknown {
  try {
    return typeof value === "string" ? JSON.parse(value) : value;
  } catch {
    return value;
  }
}

/** Takes the spellings of Go's ParseBool, as Pulumi does. */
export function switchOf(value: unknown, name: string): boolean | undefined {
  if ((value ?? "") === "") return undefined;
  if (/^(1|t|true|0|f|false)$/i.test(String(value))) return /^[1t]/i.test(String(value));
  throw new KdeployError(`${name} must be true or false`);
}

/** Refuses what a provider's arguments ask for and kdeploy cannot do. `describe` names an argument as it was written. */
export function readSettings(args: Inputs, describe: (key: string) => string): Switches {
  checkValues(args, PROVIDER_RULES, describe);
  for (const [key, rules] of Object.entries(NESTED_RULES)) {
    const fields = Object(parsed(args[key]) || {});
    checkKeys(fields, rules, `a field of ${key}`);
    checkValues(fields, rules, (field) => describe(`${key}.${field}`));
  }
  return Object.fromEntries(
    Object.entries(SWITCHES).map(([key, variable]) => [
      key,
      switchOf(args[key], describe(key)) ?? switchOf(process.env[variable], variable),
    ]),
  );
}

/** Pulumi's own config, by the key's part after `prefix:`. */
export function configUnder({ host }: Run, prefix: "kubernetes" | "pulumi"): Inputs {
  const keys = Object.keys(CONFIG_RULES[prefix] ?? {}).filter((key) => Object.hasOwn(host.config, `${prefix}:${key}`));
  return Object.fromEntries(
    keys.map((key) => {
      const { value, unreadable } = host.config[`${prefix}:${key}`] ?? {};
      if (unreadable && CONFIG_RULES[prefix]?.[key] !== accepted) throw new KdeployError(unreadable);
      return [key, value];
    }),
  );
}

export const isStrict = (run: Run): boolean =>
  switchOf(configUnder(run, "kubernetes").strictMode, "the config kubernetes:strictMode") === true;

/** The config key that forbids an object with no Provider, if one does. */
export function forbiddingDefault(run: Run): string | undefined {
  const key = "pulumi:disable-default-providers";
  const packages = parsed(configUnder(run, "pulumi")["disable-default-providers"]) ?? [];
  if (!Array.isArray(packages))
    throw new KdeployError({ message: `the config ${key} must be a list`, hint: 'Write ["kubernetes"] or ["*"].' });
  if (packages.includes("kubernetes") || packages.includes("*")) return key;
  return isStrict(run) ? "kubernetes:strictMode" : undefined;
}

/** Refuses each variable and, once the program has had the chance to read it, each config key that would do nothing. */
export function checkSurroundings(run: Run): void {
  const { config, stack } = run.host;
  checkValues(process.env, VARIABLE_RULES, (name) => `the variable ${name}`);
  for (const name of Object.keys(process.env)) {
    if (name.startsWith("PULUMI_K8S_") && !VARIABLE_RULES[name])
      run.warnings.push({ message: `the variable ${name} has no effect, here or in Pulumi` });
  }
  const own = Object.entries(CONFIG_RULES).filter(([prefix]) => prefix !== stack.project);
  const known = own.flatMap(([prefix, rules]) => Object.keys(rules).map((key) => `${prefix}:${key}`));
  const given = Object.keys(config).filter((key) => own.some(([prefix]) => key.startsWith(`${prefix}:`)));
  for (const key of given) if (known.includes(key)) run.configRead.add(key);
  run.afterwards.push(() => {
    const problems = given
      .filter((key) => !run.configRead.has(key))
      .map((key) => {
        const meant = nearest(key, known);
        const hint = meant ? `Did you mean ${meant}?` : "Remove it: kdeploy knows no such setting.";
        return { message: `the config ${key} is not supported`, hint };
      });
    if (problems.length > 0) throw new KdeployError(problems);
  });
}
