// What every class of chart shares: its arguments, and the request for Helm to render it.

import { accepted, checkKeys, checkValues, pick, type Rules, refused, supported } from "../../arguments.js";
import { type Asset, FileAsset, StringAsset } from "../../asset.js";
import { checkTexts, knownArgs } from "../../known.js";
import { outputOf } from "../../output/output.js";
import { unwrap } from "../../output/unwrap.js";
import { known, type Lazy, type Scope, type Value } from "../../output/value.js";
import type { ChartRequest, Manifests } from "../../runtime.js";
import type { State } from "../../state.js";
import type { Input, Inputs } from "../../types.js";
import { GROUP_RULES, type GroupArgs } from "../group.js";
import { providedNamespace } from "../inherit.js";
import { providerSettings } from "../provider.js";

export interface ChartArgs extends GroupArgs {
  /** A folder or archive, which starts at the program's folder; an `oci://` address; or a name in the repository. */
  chart: Input<string>;
  /** The release's name. By default it is the resource's. */
  name?: Input<string | undefined>;
  version?: Input<string | undefined>;
  namespace?: Input<string | undefined>;
  repositoryOpts?: Input<{ repo?: Input<string | undefined> } | undefined>;
  /** An asset stands for its text. */
  values?: Input<Inputs | undefined>;
  /** Paths or assets. `values` wins over them. */
  valueYamlFiles?: Input<Input<string | Asset>[] | undefined>;
  skipCrds?: Input<boolean | undefined>;
  /** Added to `.Capabilities.APIVersions`. */
  apiVersions?: Input<Input<string>[] | undefined>;
  /** In place of the cluster's `.Capabilities.KubeVersion`. */
  kubeVersion?: Input<string | undefined>;
}

const PASSED = ["chart", "name", "version", "repositoryOpts", "skipCrds", "apiVersions", "kubeVersion"];
const VERIFY = refused("Run helm pull --verify first, and give the archive as the chart.");
const DEVEL = refused('Name the pre-release as version, or give version: ">0.0.0-0".');
const CREDENTIALS = refused(
  'Run helm repo add or helm registry login with it first, and give the chart as "REPO/NAME".',
);
export const HOOKS_RUN = "Pass --no-hooks to run none. To leave one out, set its kind to List in a transformation.";
export const POST_RENDER = refused("Change the objects with transformations.");

export const CHART_RULES: Rules = {
  ...Object.fromEntries([...PASSED, "namespace", "values", "valueYamlFiles"].map((key) => [key, supported])),
  ...GROUP_RULES,
  dependencyUpdate: refused("Run helm dependency update on the chart first."),
  devel: DEVEL,
  verify: VERIFY,
  keyring: VERIFY,
};

const REPOSITORY_RULES: Rules = {
  repo: supported,
  ...Object.fromEntries(["username", "password", "caFile", "certFile", "keyFile"].map((key) => [key, CREDENTIALS])),
};

export const FETCH_RULES: Rules = {
  ...REPOSITORY_RULES,
  version: supported,
  destination: accepted,
  untar: accepted,
  untardir: accepted,
  prov: accepted,
  devel: DEVEL,
  verify: VERIFY,
  keyring: VERIFY,
  // Pulumi passes it on as HELM_HOME, which Helm has not read since version 2.
  home: accepted,
};

/** Checks the fields of an argument such as `repositoryOpts`, and gives them. */
export async function checkedFields(scope: Scope, given: unknown, rules: Rules, name: string): Promise<Inputs> {
  const fields = ((await scope.get(unwrap(given))).data ?? {}) as Inputs;
  checkKeys(fields, rules, `a field of ${name}`);
  checkValues(fields, rules, (key) => `${name}.${key}`);
  return fields;
}

/** An Input with each asset in it replaced, also where an Output gives the asset. */
function withAssets(input: unknown, replace: (asset: FileAsset | StringAsset) => Lazy): unknown {
  return outputOf(async (scope) => {
    const value = await scope.get(unwrap(input));
    const isAsset = (item: object) => item instanceof FileAsset || item instanceof StringAsset;
    const replaced = await scope.get(unwrap(value.data, (item) => (isAsset(item) ? replace(item) : undefined)));
    return { ...value, data: replaced.data, secrets: [...value.secrets, ...replaced.secrets] };
  });
}

const asText = (asset: FileAsset | StringAsset): Lazy =>
  asset instanceof StringAsset
    ? unwrap(asset.text)
    : async ({ run }) => known(await run.host.readFile(await asset.path));
const asFile = (asset: FileAsset | StringAsset): Lazy =>
  unwrap(asset instanceof FileAsset ? asset.path : { text: asset.text });

export interface Rendering {
  manifests: Manifests;
  /** What the arguments need, and which of them are secret. */
  args: Pick<Value, "needs" | "secrets">;
  /** `up` writes its objects to files. */
  forFiles?: boolean;
}

export async function renderChart(
  scope: Scope,
  state: State,
  args: Inputs,
  settings?: ChartRequest["settings"],
): Promise<Rendering> {
  await checkedFields(scope, args.repositoryOpts, REPOSITORY_RULES, "repositoryOpts");
  const value = await knownArgs<ChartRequest & { repositoryOpts?: { repo?: string } }>(
    scope,
    unwrap({
      ...pick(args, PASSED),
      namespace: outputOf(providedNamespace(state)),
      values: withAssets(args.values, asText),
      valueYamlFiles: withAssets(args.valueYamlFiles, asFile),
    }),
  );
  const { repositoryOpts, valueYamlFiles, ...given } = value.data as typeof value.data & { valueYamlFiles?: unknown };
  const { chart, name, version, namespace, apiVersions, kubeVersion } = given;
  const valuesFiles = [valueYamlFiles ?? []].flat() as ChartRequest["valuesFiles"];
  const repo = repositoryOpts?.repo;
  checkTexts({ chart, name }, { required: true });
  checkTexts({ version, namespace, repo, apiVersions, kubeVersion });
  checkTexts({ valueYamlFiles: valuesFiles.map((file) => (file as { text?: string } | null)?.text ?? file) });
  const secretValues = value.secrets.filter(([field]) => field === "values").map((path) => path.slice(1));
  const { host } = scope.run;
  const forFiles = Boolean((await providerSettings(scope, state)).folder && (await host.deployed())) || undefined;
  const manifests = await host.loadChart({ ...given, valuesFiles, secretValues, repo, settings, forFiles });
  return { manifests, args: value, forFiles };
}
