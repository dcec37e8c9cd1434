import { basename, resolve } from "node:path";
import { KdeployError } from "../resource/errors.js";
import { at } from "../resource/path.js";
import { recordKey, valuesKey } from "../resource/release.js";
import type { ChartSpec, Manifests } from "../sdk/runtime.js";
import { analyse } from "./chart/analysis.js";
import type { ChartContext } from "./chart/context.js";
import { Deployed } from "./chart/deployed.js";
import { withApiVersions } from "./chart/discovery.js";
import { Helm } from "./chart/helm.js";
import { arrange } from "./chart/hooks.js";
import { filledCredentials, storedValues, unknownValues, withKeptValues } from "./chart/kept-values.js";
import { renderingDigest } from "./chart/objects.js";
import { Reader } from "./chart/reader.js";
import { Relay } from "./chart/relay.js";
import { INSTALL, Renderer } from "./chart/renderer.js";
import { withRunSecrets } from "./chart/secret-values.js";
import { ChartSource } from "./chart/source.js";
import { forStack } from "./chart/stack.js";
import { findHelmRelease } from "./chart/take-over.js";
import { lookupWarnings, renderWarnings } from "./chart/warnings.js";
import { displayPath, statOf } from "./files.js";
import type { LoadContext, Loaded } from "./input.js";
import { refuseSwallowedValues } from "./passed-on.js";

/** For each run, the chart that first asked for each record. */
const claims = new WeakMap<object, Map<string, string>>();

/** Unlike Helm, a stack may give two charts the same release name. The second then gets a record of its own. */
function claimKey({ name, chart }: ChartSpec, namespace: string, run: object): string {
  const claimed = claims.get(run) ?? new Map<string, string>();
  const key = recordKey(namespace, name);
  claims.set(run, claimed.has(key) ? claimed : claimed.set(key, chart));
  return claimed.get(key) === chart ? key : `${key}+${basename(chart).replace(/[-:]v?\d.*/, "")}`;
}

export type LoadedChart = Loaded & Pick<Manifests, "status">;

/** Renders a chart with the user's own `helm`, as Helm would at this point of the release's life. */
export async function loadChart(given: ChartSpec, context: LoadContext): Promise<LoadedChart> {
  const { name, namespace = context.namespace } = given;
  const { cwd, lookups, images } = context;
  const key = claimKey(given, namespace ?? "default", lookups);
  const [cluster, state] = await Promise.all([context.capabilities(), context.deployed()]);
  if (state) images.keepThoseOf(state);
  const reader = new Reader(context.read, cluster?.kinds ?? []);
  const inHelm = () => findHelmRelease({ reader, name, namespace: namespace ?? "default" }, []);
  const { spec, unknown } = await withKeptValues(given, key, state, cwd, inHelm);
  const { values = {}, secretValues = [], valuesFiles = [] } = spec;
  await refuseSwallowedValues(
    valuesFiles.map((file) => resolve(cwd, file)),
    cwd,
  );
  for (const path of secretValues) lookups.secrets.add(at(values, ...path));
  const scrub = (text: string) => lookups.secrets.scrub(text).replace(/(?<=:\/\/)[^/\s@]*@/g, "");
  const isFolder = !spec.repo && statOf(resolve(cwd, spec.chart))?.isDirectory();
  const shown = isFolder ? displayPath(resolve(cwd, spec.chart), cwd) : scrub(spec.chart);
  // Without a namespace Helm would take that of whatever context is current.
  const helm = new Helm({ ...spec, namespace: namespace ?? "default" }, cwd, { file: shown }, scrub);
  const relay = new Relay();
  let renderer: Renderer | undefined;
  try {
    const source = await ChartSource.open(spec, cwd, helm);
    const served = cluster && {
      kubeVersion: spec.kubeVersion ?? cluster.kubeVersion,
      kinds: cluster.kinds,
      versions: [],
    };
    const apis = served && withApiVersions(served, spec.apiVersions ?? []);
    renderer = new Renderer({ spec, namespace, source, shown, helm, relay, reader, apis, images, scrub });
    const deployed = new Deployed(state?.objects ?? {}, reader);
    const chart = {
      name,
      namespace: namespace ?? "default",
      source,
      renderer,
      reader,
      deployed,
      online: apis !== undefined,
    };
    const loaded = state ? await forStack(chart, key, state, context) : await forFiles(chart, context);
    const { rendering, resources, warnings, stored, revision } = loaded;
    const { name: chartName = "", version = "", appVersion = "" } = rendering.chart ?? {};
    if (unknown && resources.some(({ release }) => release?.release.event === "upgrade")) throw unknownValues(spec);
    // Helm ignores the version of a chart that is on disk.
    if (spec.keepsValues && spec.version && version && statOf(resolve(cwd, spec.chart)) && spec.version !== version)
      throw new KdeployError({
        source: { file: shown },
        message: `this chart has the version ${version}, not ${spec.version}`,
      });
    return {
      resources,
      stored: stored && {
        ...stored,
        [valuesKey(key)]: storedValues(spec, rendering.values),
        ...filledCredentials(spec, key, state, rendering.values),
      },
      warnings: [...rendering.warnings, ...lookupWarnings(shown, source, rendering, chart.online), ...warnings],
      status: { name, namespace: chart.namespace, revision, chart: chartName, version, appVersion },
    };
  } finally {
    await renderer?.settle();
    relay.close();
    helm.close();
  }
}

/** `render` has no state, so it is always an install. */
async function forFiles({ name, renderer }: ChartContext, { lookups }: LoadContext) {
  const rendering = await analyse(renderer, INSTALL);
  const record = { event: "install", status: "pending", token: renderingDigest(rendering.objects) } as const;
  const resources = arrange({
    objects: withRunSecrets(rendering.objects, lookups.secrets),
    record,
    release: { key: "", name, detached: [] },
  });
  return { rendering, resources, warnings: renderWarnings(rendering), stored: undefined, revision: 1 };
}
