// Pulumi's two older ways to install a chart.

export { Release, type ReleaseArgs } from "./release.js";
export { Chart, type ChartOpts, type ChartOpts as LocalChartOpts, type FetchOpts } from "./v3-chart.js";
