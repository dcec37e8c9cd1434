import { join, resolve } from "node:path";
import { KdeployError } from "../resource/errors.js";
import type { ChartSpec } from "../sdk/runtime.js";
import { statOf } from "./files.js";
import type { InputFlags } from "./input.js";

/** Whether what `-f` names is a chart: a folder with a Chart.yaml, an archive or an `oci://` address. */
export function isChart(entry: string, cwd: string): boolean {
  if (/^oci:\/\//i.test(entry) || /^https?:\/\/[^?#]*\.(tgz|tar\.gz)([?#]|$)/i.test(entry)) return true;
  const path = resolve(cwd, entry);
  return statOf(/\.(tgz|tar\.gz)$/i.test(entry) ? path : join(path, "Chart.yaml")) !== undefined;
}

/** The chart that `-f` names, if any, with Helm's flags. The release has the stack's name. */
export function chartsOfFlags(
  { filename = [], values = [], set = [], setString = [], setFile = [], skipCrds, version }: InputFlags,
  stack: string,
  cwd: string,
): ChartSpec[] {
  const [chart, another] = new Set(filename.filter((entry) => isChart(entry, cwd)));
  if (another)
    throw new KdeployError({ message: "-f takes only one chart", hint: "List them under charts: in kdeploy.yaml." });
  const given = {
    "--version": version,
    "--set": set[0],
    "--set-string": setString[0],
    "--set-file": setFile[0],
    "--values": values[0],
    "--skip-crds": skipCrds,
  };
  const [flag] = Object.entries(given).find(([, value]) => value) ?? [];
  if (!chart && flag) {
    throw new KdeployError({
      message: `${flag} is for a chart that -f names`,
      hint: "Add -f CHART. A chart under charts: in kdeploy.yaml has its values there, and a program takes --config KEY=VALUE.",
    });
  }
  // The chart is rendered more than once, and a pipe can be read only once.
  const files = [
    ...values.map((file) => ["--values", file]),
    ...setFile.flatMap((pairs) => pairs.split(",")).map((pair) => ["--set-file", pair.replace(/^[^=]*=/, "")]),
  ];
  const pipe = files.find(([, file = ""]) => file === "-" || statOf(resolve(cwd, file))?.isFile() === false);
  if (pipe)
    throw new KdeployError({ message: `${pipe.join(" ")} is not a regular file`, hint: "Write the values to a file." });
  return chart
    ? [{ name: stack, chart, version, valuesFiles: values, set, setString, setFile, skipCrds, keepsValues: true }]
    : [];
}
