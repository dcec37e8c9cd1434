import { refused, supported } from "../../arguments.js";
import { knownArgs } from "../../known.js";
import { concat } from "../../output/text.js";
import { unwrap } from "../../output/unwrap.js";
import type { ResourceOptions } from "../../state.js";
import type { Input } from "../../types.js";
import { type GroupKind, membersOf } from "../group.js";
import { CHART_TYPE, ChartGroup } from "./chart-group.js";
import { CHART_RULES, type ChartArgs, checkedFields, FETCH_RULES, renderChart } from "./render.js";

export interface FetchOpts {
  repo?: Input<string | undefined>;
  version?: Input<string | undefined>;
}

export interface ChartOpts extends Omit<ChartArgs, "chart" | "repositoryOpts" | "skipCrds"> {
  chart?: Input<string>;
  /** A chart's folder, instead of `chart`. */
  path?: string;
  /** The name of a repository that `helm repo add` knows. */
  repo?: Input<string>;
  fetchOpts?: Input<FetchOpts | undefined>;
  skipCRDRendering?: boolean;
}

const CHART: GroupKind = {
  type: CHART_TYPE,
  rules: {
    ...CHART_RULES,
    path: supported,
    repo: supported,
    fetchOpts: supported,
    skipCRDRendering: supported,
    includeTestHookResources: refused("Test hooks are never deployed. Declare the test as a Job."),
  },
  async load(scope, inputs, state) {
    const { chart, path, repo, fetchOpts, skipCRDRendering, resourcePrefix } = inputs;
    const fetch = await checkedFields(scope, fetchOpts, FETCH_RULES, "fetchOpts");
    const { prefix } = (await knownArgs<{ prefix?: string }>(scope, unwrap({ prefix: resourcePrefix }))).data;
    const { manifests, args } = await renderChart(scope, state, {
      ...inputs,
      name: inputs.name ?? (prefix ? `${prefix}-${state.name}` : state.name),
      chart: path ?? (repo ? concat(repo, "/", chart) : chart),
      version: inputs.version ?? fetch.version,
      repositoryOpts: fetch.repo ? { repo: fetch.repo } : inputs.repositoryOpts,
      skipCrds: skipCRDRendering ?? inputs.skipCrds,
    });
    return membersOf(scope, manifests, args);
  },
};

/** Like `helm.v4.Chart`, but `resourcePrefix` is part of the release's name. */
export class Chart extends ChartGroup {
  protected static override readonly olderToken = "kubernetes:helm.sh/v3:Chart";

  constructor(name: string, args: ChartOpts, options?: ResourceOptions) {
    super(CHART, name, args, options);
  }
}
