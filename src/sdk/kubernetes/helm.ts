import { isKdeployError } from "../../resource/errors.js";
import type { Path } from "../../resource/path.js";
import { at, withValue } from "../../resource/path.js";
import { checkKeys, type ResourceOptions } from "../options.js";
import { leaves, STATE } from "../output/data.js";
import { unwrap } from "../output/unwrap.js";
import type { ChartRequest, Manifests } from "../runtime.js";
import type { Input, Inputs } from "../types.js";
import { GROUP_ARGS, Group, type GroupArgs, knownArgs, type Member, membersOf } from "./group.js";
import { providedNamespace } from "./inherit.js";
import { withNamespace } from "./provider.js";
import { secretName } from "./secret-scan.js";

export interface ChartArgs extends GroupArgs {
  /** A folder or archive, which starts at the program's folder; an `oci://` address; or a name in the repository. */
  chart: Input<string>;
  /** The release's name. By default it is the resource's. */
  name?: Input<string>;
  version?: Input<string>;
  namespace?: Input<string>;
  repositoryOpts?: Input<{ repo?: Input<string> }>;
  values?: Input<Inputs>;
  /** Paths. `values` wins over them. */
  valueYamlFiles?: Input<Input<string>[]>;
  skipCrds?: Input<boolean>;
}

const CHART_ARGS = ["chart", "name", "version", "namespace", "repositoryOpts", "values", "valueYamlFiles", "skipCrds"];

type Known = Omit<ChartRequest, "repo" | "valuesFiles"> & {
  repositoryOpts?: { repo?: string };
  valueYamlFiles?: string[];
};

/** The objects that the user's own `helm` renders from a chart. No Helm release is made. */
export class Chart extends Group {
  constructor(name: string, args: ChartArgs, options?: ResourceOptions) {
    checkKeys(args, [...CHART_ARGS, ...GROUP_ARGS], "an argument of Chart");
    const inputs = unwrap({ ...args, name: args.name ?? name, transformations: undefined });
    super(
      "kubernetes:helm.sh/v4:Chart",
      name,
      args,
      withNamespace(options, args.namespace),
      async (scope): Promise<Member[]> => {
        const known = await knownArgs<Known>(scope, inputs);
        checkKeys(known.data.repositoryOpts ?? {}, ["repo"], "a field of repositoryOpts");
        const provided = providedNamespace(this[STATE], this[STATE].options);
        const namespace = provided && (await knownArgs<string>(scope, provided)).data;
        const render = ({
          name,
          chart,
          version,
          values,
          skipCrds,
          repositoryOpts,
          valueYamlFiles: valuesFiles,
        }: Known) =>
          scope.run.host.loadChart({
            name,
            chart,
            version,
            namespace,
            values,
            skipCrds,
            valuesFiles,
            repo: repositoryOpts?.repo,
          });
        const rendered = await render(known.data);
        if (known.secrets.length > 0)
          await markSecrets(rendered, () => render(known.secrets.reduce(altered, known.data)));
        return membersOf(scope, rendered, known);
      },
    );
  }
}

function altered(args: Known, path: Path): Known {
  const value = at(args, ...path);
  if (path[0] !== "values" || (typeof value !== "string" && typeof value !== "number")) return args;
  return withValue(
    args,
    path,
    typeof value === "number" ? value + 1 : value.replace(/./gs, (one) => (one === "a" ? "b" : "a")),
  );
}

/**
 * A template may encode or hash a secret beyond recognition. So the chart is rendered again with other secrets, and
 * whatever differs is secret. If the chart refuses those, it is left to the search for the values themselves.
 */
async function markSecrets({ resources }: Manifests, renderAltered: () => Promise<Manifests>): Promise<void> {
  const other = await renderAltered().catch((error) => {
    if (!isKdeployError(error)) throw error;
  });
  for (const resource of resources) {
    const { manifest, source, locate } = resource;
    // The rendered text holds the secrets, so no line of it may be quoted.
    resource.source = { ...source, excerpt: undefined };
    if (locate) resource.locate = (path) => ({ ...locate(path), excerpt: undefined });
    const twin = other?.resources.find(
      ({ manifest: { kind, metadata } }) => kind === manifest.kind && metadata.name === manifest.metadata.name,
    );
    if (!other) continue;
    if (!twin) throw secretName(`the name of a ${manifest.kind} of this chart`);
    const changed = leaves(manifest).filter(([path, value]) => at(twin.manifest, ...path) !== value);
    resource.secretPaths = [...(resource.secretPaths ?? []), ...changed.map(([path]) => path)];
  }
}
