import { join, resolve } from "node:path";
import { KdeployError } from "../../resource/errors.js";
import type { ChartSpec } from "../../sdk/runtime.js";
import { displayPath, statOf } from "../files.js";
import type { LoadContext, Loaded } from "../input.js";
import { parseRendered } from "../rendered.js";
import { runTool } from "../tool.js";
import { dumpYaml } from "../yaml/dump.js";

type Capabilities = Awaited<ReturnType<LoadContext["capabilities"]>>;

/** Runs `helm template`, which needs no cluster. The values go through its standard input. */
export async function renderChart(spec: ChartSpec, context: LoadContext, cluster: Capabilities): Promise<Loaded> {
  const { cwd, lookups } = context;
  const scrub = (text: string) => lookups.secrets.scrub(text).replace(/(?<=:\/\/)[^/\s@]*@/g, "");
  const folder =
    !spec.repo && statOf(resolve(cwd, spec.chart))?.isDirectory()
      ? displayPath(resolve(cwd, spec.chart), cwd)
      : undefined;
  const source = { file: folder ?? scrub(spec.chart) };
  const result = await runTool("helm", helmArguments(spec, cluster), cwd, dumpYaml(spec.values ?? {}));
  if (!result) {
    const hint = "Install it: https://helm.sh/docs/intro/install/";
    throw new KdeployError({ source, message: "rendering a chart needs helm, which is not on the PATH", hint });
  }
  if (!result.ok) {
    const said = scrub(result.stderr).replace(/^Error: |\s*Use --debug flag.*/gm, "");
    const hint = said.includes("missing in charts/") ? `Run: helm dependency build ${source.file}` : undefined;
    throw new KdeployError({ source, message: `helm cannot render the release ${spec.name}: ${said}`, hint });
  }
  // Helm may report on a download before the first document.
  const text = result.stdout.slice(result.stdout.search(/^---$|$(?![\s\S])/m));
  let template = source.file;
  const templates = text.split(/\r\n?|\n/).map((line) => {
    const [, chart, path] = /^# Source: ([^/]+)\/(.+)/.exec(line) ?? [];
    if (chart && path) template = join(folder ?? chart, path);
    return template;
  });
  return parseRendered(text, (line) => templates[line - 1] ?? source.file, scrub);
}

function helmArguments(spec: ChartSpec, cluster: Capabilities): string[] {
  const flags = {
    // Without it Helm would take the namespace of whatever context is current.
    namespace: spec.namespace ?? "default",
    version: spec.version,
    repo: spec.repo,
    "kube-version": cluster?.kubeVersion,
  };
  return [
    "template",
    ...Object.entries(flags).flatMap(([name, value]) => (value ? [`--${name}=${value}`] : [])),
    ...(cluster?.apiVersions ?? []).map((apiVersion) => `--api-versions=${apiVersion}`),
    ...[...(spec.valuesFiles ?? []), "-"].map((file) => `--values=${file}`),
    ...(spec.skipCrds ? [] : ["--include-crds"]),
    "--",
    spec.name,
    spec.chart,
  ];
}
