import { join, resolve } from "node:path";
import { statOf } from "../files.js";

/** Whether what `-f` names is a chart: a folder with a Chart.yaml, an archive or an `oci://` address. */
export function isChart(entry: string, cwd: string): boolean {
  if (/^oci:\/\//i.test(entry) || /^https?:\/\/[^?#]*\.(tgz|tar\.gz)([?#]|$)/i.test(entry)) return true;
  const path = resolve(cwd, entry);
  return statOf(/\.(tgz|tar\.gz)$/i.test(entry) ? path : join(path, "Chart.yaml")) !== undefined;
}
