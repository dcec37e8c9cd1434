import { checkKeys } from "../options.js";
import { STATE } from "../output/data.js";
import { unwrap } from "../output/unwrap.js";
import type { ChartSpec } from "../runtime.js";
import type { ResourceOptions } from "../state.js";
import type { Input, Inputs } from "../types.js";
import { checkTexts, GROUP_ARGS, Group, type GroupArgs, knownArgs, type Member, membersOf } from "./group.js";
import { providedNamespace } from "./inherit.js";
import { withNamespace } from "./provider.js";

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

type Known = Omit<ChartSpec, "repo" | "valuesFiles" | "secretValues"> & {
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
        const { repositoryOpts, valueYamlFiles: valuesFiles, ...given } = known.data;
        checkTexts({ chart: given.chart, name: given.name }, { required: true });
        checkTexts({ version: given.version, namespace, repo: repositoryOpts?.repo, valueYamlFiles: valuesFiles });
        const secretValues = known.secrets
          .filter(([field = "values"]) => field === "values")
          .map((path) => path.slice(1));
        const request = {
          ...given,
          namespace,
          valuesFiles: [valuesFiles ?? []].flat(),
          secretValues,
          repo: repositoryOpts?.repo,
        };
        return membersOf(scope, await scope.run.host.loadChart(request), known);
      },
    );
  }
}
