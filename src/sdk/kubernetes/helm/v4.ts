import { KdeployError } from "../../../resource/errors.js";
import { hookEvents } from "../../../resource/release.js";
import { pick, refused, supported } from "../../arguments.js";
import { knownArgs } from "../../known.js";
import { unwrap } from "../../output/unwrap.js";
import type { ResourceOptions } from "../../state.js";
import type { Input } from "../../types.js";
import { type GroupKind, membersOf } from "../group.js";
import { providerSettings } from "../provider.js";
import { CHART_TYPE, ChartGroup } from "./chart-group.js";
import { CHART_RULES, HOOKS_RUN, POST_RENDER, renderChart, type ChartArgs as SharedArgs } from "./render.js";

export interface ChartArgs extends SharedArgs {
  /** Under a Provider with `renderYamlToDirectory`: also write the chart's hooks. A deployed chart always runs them. */
  includeHooks?: Input<boolean | undefined>;
}

const CHART: GroupKind = {
  type: CHART_TYPE,
  rules: {
    ...CHART_RULES,
    includeHooks: supported,
    plainHttp: refused("Run helm pull --plain-http first, and give the archive as the chart."),
    postRenderer: POST_RENDER,
  },
  async load(scope, inputs, state) {
    const { includeHooks } = (
      await knownArgs<{ includeHooks?: boolean }>(scope, unwrap(pick(inputs, ["includeHooks"])))
    ).data;
    const { manifests, args, forFiles } = await renderChart(scope, state, {
      ...inputs,
      name: inputs.name ?? state.name,
    });
    const members = membersOf(scope, manifests, args);
    if (includeHooks ?? !forFiles) return members;
    if (!(await providerSettings(scope, state)).folder)
      throw new KdeployError({
        message: "includeHooks: false is not supported for a chart that is deployed",
        hint: HOOKS_RUN,
      });
    return members.filter(({ resource }) => hookEvents(resource.manifest).length === 0);
  },
};

/** The objects that the user's own `helm` renders from a chart. No Helm release is made. */
export class Chart extends ChartGroup {
  constructor(name: string, args?: ChartArgs, options?: ResourceOptions) {
    super(CHART, name, args, options);
  }
}
