import { basename, resolve } from "node:path";
import { KdeployError } from "../resource/errors.js";
import { doubtOf } from "../resource/guess.js";
import { releaseId } from "../resource/helm-record.js";
import { at, mapAt } from "../resource/path.js";
import { isKnownToHelm, type ReleaseSecrets, recordKey, recordsIn, secretsIn } from "../resource/release.js";
import type { DeployedStack } from "../resource/resource.js";
import type { ChartSpec, Manifests } from "../sdk/runtime.js";
import { analyse } from "./chart/analysis.js";
import type { ChartContext } from "./chart/context.js";
import { withOwnCrds } from "./chart/crds.js";
import { Deployed } from "./chart/deployed.js";
import { withApiVersions } from "./chart/discovery.js";
import { Helm } from "./chart/helm.js";
import { arrange } from "./chart/hooks.js";
import { filledCredentials, storedValues, unknownValues, withKeptValues } from "./chart/kept-values.js";
import { nextRevision } from "./chart/life.js";
import { Reader } from "./chart/lookup.js";
import { renderingDigest } from "./chart/objects.js";
import { Relay } from "./chart/relay.js";
import { INSTALL, Renderer } from "./chart/renderer.js";
import { withRunSecrets } from "./chart/secret-values.js";
import { ChartSource } from "./chart/source.js";
import { forStack } from "./chart/stack.js";
import { doubtAbout, findHelmRelease, importProblem } from "./chart/take-over.js";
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

/** What the state and Helm's record say of a release. */
async function findRelease(
  { name, settings }: ChartSpec,
  key: string,
  state: DeployedStack | undefined,
  context: LoadContext,
) {
  const namespace = key.split("/")[1] ?? "";
  const records = isKnownToHelm(key) ? context.helmRecords : undefined;
  const [cluster, revisions] = await Promise.all([context.capabilities(), records?.revisions({ name, namespace })]);
  const record = recordsIn(state?.stored).get(key);
  const unmarked = record?.chart ? [] : Object.keys(record?.objects ?? {}).filter((id) => !record?.crds?.includes(id));
  const reader = new Reader(context.read, cluster?.kinds ?? [], releaseId({ name, namespace }), unmarked);
  const stack = `${context.namespace}/${context.stack.name}`;
  const own = revisions?.find((one) => one.stack === stack && one.version === record?.latest);
  const secrets =
    secretsIn(state?.stored, key) ?? (own && ((await records?.read(own))?.kdeploy as ReleaseSecrets | undefined));
  const known = { name, namespace, key, stack, reader, record, revisions, secrets, settings };
  const inHelm =
    records && (await findHelmRelease(known, records, context.takeOver || (!record && settings?.adopts !== undefined)));
  const last = revisions?.at(-1);
  const isCurrent = inHelm ? !record || !last?.stack : last?.stack === stack && last.version === record?.latest;
  const good = isCurrent && (revisions?.findLast(({ status }) => status === "deployed") ?? last);
  const values = async () => {
    // A rollback to a revision that had no record writes one with no digest, and without knowing the values.
    const stored = good && good.digest !== "" && (await records?.read(good));
    return stored ? mapAt(stored, "config") : undefined;
  };
  return { cluster, known, inHelm, values };
}

/** Renders a chart with the user's own `helm`, as Helm would at this point of the release's life. */
export async function loadChart(given: ChartSpec, whole: LoadContext): Promise<LoadedChart> {
  const context = given.forFiles
    ? { ...whole, helmRecords: undefined, deployed: async () => undefined, patches: undefined }
    : whole;
  const { name, namespace = context.namespace } = given;
  const { cwd, lookups, images, patches, stackKinds } = context;
  const key = claimKey(given, namespace ?? "default", lookups);
  const state = await context.deployed();
  if (state) images.keepThoseOf(state);
  const { cluster, known, inHelm, values: keptValues } = await findRelease(given, key, state, context);
  const { reader } = known;
  const { spec, unknown } = await withKeptValues(given, key, state, cwd, keptValues);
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
  const helm = new Helm({ ...spec, namespace: known.namespace }, cwd, { file: shown }, scrub);
  const relay = new Relay();
  const hookImages = { kept: known.record?.images, set: {} };
  let renderer: Renderer | undefined;
  try {
    const source = await ChartSource.open(spec, cwd, helm);
    const served = cluster && { ...cluster, kubeVersion: spec.kubeVersion ?? cluster.kubeVersion, versions: [] };
    const apis = served && withApiVersions(served, spec.apiVersions ?? []);
    const brought = (source.uses(/\.Capabilities\b/) && stackKinds?.tell(key, cluster?.kinds ?? [])) || [];
    renderer = new Renderer({
      spec,
      namespace,
      source,
      shown,
      helm,
      relay,
      reader,
      apis,
      brought,
      images,
      hookImages,
      patches,
      scrub,
    });
    const deployed = new Deployed(state?.objects ?? {}, reader, known.record);
    const chart = { ...known, source, renderer, deployed, online: apis !== undefined };
    if (!state) return await forFiles(chart, shown, context, given.forFiles);

    const next = await nextRevision(chart, state, inHelm).catch((error) => {
      // A chart may fail for want of what it could not look up.
      lookupWarnings(shown, chart, context.preview);
      throw error;
    });
    const { record, output, rendering } = next;
    if (spec.settings?.lint && record.status === "pending") await helm.lint(source.path);
    const doubt = importProblem(chart) ?? (!context.takeOver && inHelm && doubtAbout(chart, inHelm, output));
    if (doubt && !state.moving) throw new KdeployError(doubt);
    stackKinds?.add(next.objects, key);
    const unread = lookupWarnings(shown, chart, context.preview);
    const revision = await withOwnCrds(chart, next, record.takenAt === inHelm?.version ? inHelm : undefined);
    if (unknown && record.status === "pending" && record.event === "upgrade") throw unknownValues(spec);
    const { name: chartName = "", version = "", appVersion = "" } = output.chart ?? {};
    // Helm ignores the version of a chart that is on disk.
    if (spec.keepsValues && spec.version && version && statOf(resolve(cwd, spec.chart)) && spec.version !== version)
      throw new KdeployError({
        source: { file: shown },
        message: `this chart has the version ${version}, not ${spec.version}`,
      });
    const { resources, stored } = forStack(chart, revision, state, context, hookImages.set);
    return {
      resources,
      stored: {
        ...stored,
        ...(doubt && doubtOf(doubt)),
        ...storedValues(spec, key, output.values),
        ...filledCredentials(spec, key, state, output.values),
      },
      warnings: [...rendering.warnings, ...unread, ...(revision.warnings ?? [])],
      status: { name, namespace: chart.namespace, revision: record.revision, chart: chartName, version, appVersion },
    };
  } finally {
    await renderer?.settle();
    relay.close();
    helm.close();
  }
}

/** `render` has no state, so it is always an install. `asIs`: as `helm template` prints it, hooks and all. */
async function forFiles(chart: ChartContext, shown: string, context: LoadContext, asIs = false): Promise<LoadedChart> {
  const { name, namespace, key, renderer } = chart;
  const rendering = await analyse(renderer, INSTALL);
  context.stackKinds?.add(rendering.objects, key);
  const record = { event: "install", status: "pending", token: renderingDigest(rendering.objects) } as const;
  const objects = withRunSecrets(rendering.objects, context.lookups.secrets);
  return {
    resources: asIs
      ? objects.map(({ manifest, source, locate }) => ({ manifest, source, locate }))
      : arrange({ objects, record, release: { key: "", name, namespace, detached: [] } }),
    warnings: [...rendering.warnings, ...lookupWarnings(shown, chart, true), ...renderWarnings(rendering)],
    status: { name, namespace, revision: 1, chart: "", version: "", appVersion: "" },
  };
}
