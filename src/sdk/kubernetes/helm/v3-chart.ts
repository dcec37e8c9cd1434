import { groupKind } from "../../../resource/identity.js";
import type { KubeObject } from "../../../resource/object.js";
import { refused, supported } from "../../arguments.js";
import { knownArgs } from "../../known.js";
import { concat } from "../../output/text.js";
import { unwrap } from "../../output/unwrap.js";
import type { Scope } from "../../output/value.js";
import { identityOf, lineage, placesOf } from "../../place.js";
import type { ResourceOptions, State } from "../../state.js";
import type { Input } from "../../types.js";
import { type GroupKind, membersOf } from "../group.js";
import { CHART_TYPE, ChartGroup } from "./chart-group.js";
import { CHART_RULES, type ChartArgs, checkedFields, FETCH_RULES, type Rendering, renderChart } from "./render.js";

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

/** Renders the release `PREFIX-NAME`, unless the stack has deployed the chart without its prefix. */
async function withPrefix(scope: Scope, state: State, prefix: string, render: (name: string) => Promise<Rendering>) {
  const { run, source, name: former } = state;
  const name = `${prefix}-${former}`;
  const deployed = await run.host.deployed();
  if (!deployed) {
    const message = `resourcePrefix makes the release's name ${name}; kdeploy 0.1 called it ${former}`;
    run.warnings.push({
      source,
      message,
      hint: `To keep the former name, add name: "${former}". To silence this, add name: "${name}".`,
    });
    return render(name);
  }
  const marks = (await placesOf(scope, state)).map((place) => `name/${identityOf(place)}#`);
  const prefixed = Object.keys(deployed.stored).some((key) => marks.some((mark) => key.startsWith(mark)));
  const label = (manifest: KubeObject) => `${groupKind(manifest)}/${manifest.metadata.name}`;
  const recorded = new Set(Object.values(deployed.objects).map(({ manifest }) => label(manifest)));
  if (!prefixed && recorded.size > 0) {
    const rendering = await render(former);
    if (rendering.manifests.resources.some(({ manifest }) => recorded.has(label(manifest)))) {
      const message = `the release keeps the name ${former} that it was deployed with, though resourcePrefix makes it ${name}`;
      run.warnings.push({
        source,
        message,
        hint: `Add name: "${former}" to keep it, or name: "${name}" to replace its objects.`,
      });
      return rendering;
    }
  }
  run.stored[`name/${identityOf(lineage(state))}#${prefix}`] = { value: name };
  return render(name);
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
    const render = (name: unknown) =>
      renderChart(scope, state, {
        ...inputs,
        name,
        chart: path ?? (repo ? concat(repo, "/", chart) : chart),
        version: inputs.version ?? fetch.version,
        repositoryOpts: fetch.repo ? { repo: fetch.repo } : inputs.repositoryOpts,
        skipCrds: skipCRDRendering ?? inputs.skipCrds,
      });
    const { prefix } = (await knownArgs<{ prefix?: string }>(scope, unwrap({ prefix: resourcePrefix }))).data;
    const { manifests, args } = await (prefix && !inputs.name
      ? withPrefix(scope, state, prefix, render)
      : render(inputs.name ?? state.name));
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
