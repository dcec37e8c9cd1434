import { refused } from "../../arguments.js";
import type { ResourceOptions } from "../../state.js";
import { type GroupKind, membersOf } from "../group.js";
import { CHART_TYPE, ChartGroup } from "./chart-group.js";
import { CHART_RULES, type ChartArgs, HOOKS_RUN, POST_RENDER, renderChart } from "./render.js";

export type { ChartArgs };

const CHART: GroupKind = {
  type: CHART_TYPE,
  rules: {
    ...CHART_RULES,
    includeHooks: refused(HOOKS_RUN, [true]),
    plainHttp: refused("Run helm pull --plain-http first, and give the archive as the chart."),
    postRenderer: POST_RENDER,
  },
  async load(scope, inputs, state) {
    const { manifests, args } = await renderChart(scope, state, { ...inputs, name: inputs.name ?? state.name });
    return membersOf(scope, manifests, args);
  },
};

/** The objects that the user's own `helm` renders from a chart. No Helm release is made. */
export class Chart extends ChartGroup {
  constructor(name: string, args?: ChartArgs, options?: ResourceOptions) {
    super(CHART, name, args, options);
  }
}
