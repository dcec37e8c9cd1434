import type { Inputs, Output } from "../../types.js";
import { Group } from "../group.js";

/** The type of every class of chart, as far as automatic names go. */
export const CHART_TYPE = "kubernetes:helm.sh/v4:Chart";

export abstract class ChartGroup extends Group {
  declare readonly chart: Output<string>;
  declare readonly version: Output<string>;
  declare readonly namespace: Output<string>;
  declare readonly values: Output<Inputs>;
  declare readonly skipCrds: Output<boolean>;
}
