// Compares renderings of one moment, to find which values are generated and which are secret.

import { KdeployError, type Problem } from "../../resource/errors.js";
import { deepEqual, stringifyJson } from "../../resource/json.js";
import type { KubeObject } from "../../resource/object.js";
import { type Path, withValue } from "../../resource/path.js";
import { runsToEnd } from "../../resource/release.js";
import type { Resource } from "../../resource/resource.js";
import { markSecret, secretsOf } from "../../resource/secret-marks.js";
import { fresh } from "./calls.js";
import { isPem } from "./lookup.js";
import { differences, identifier, isName, objectKey, type Rendered, uniquePaths } from "./objects.js";
import type { Moment, Output, Renderer } from "./renderer.js";
import * as secret from "./secret-values.js";

export interface Rendering {
  moment: Moment;
  /** With fresh values. `crds/` first. */
  objects: Rendered[];
  fresh: Output;
  standIns: Output;
  warnings: Problem[];
  /** The NOTES.txt of a rendering of this moment, without its secrets. */
  maskNotes(output: Output): string | undefined;
}

/** An object of the rendering `first`, as another rendering has it. */
export function twinOf({ index }: { index: number }, other: Output | undefined, first: Output): Resource | undefined {
  const manifest = first.resources[index]?.manifest;
  if (!other || !manifest) return undefined;
  const aligned = other.resources.length === first.resources.length ? other.resources[index] : undefined;
  return aligned?.manifest.kind === manifest.kind
    ? aligned
    : other.resources.find((one) => objectKey(one.manifest) === objectKey(manifest));
}

/** Throws if the chart cannot be rendered at this moment. */
export async function analyse(renderer: Renderer, { event, revision, view }: Moment): Promise<Rendering> {
  const moment = { event, revision, view };
  const withConfig = renderer.secretValues.length > 0 ? renderer.render(moment, "other config") : undefined;
  const probe = await renderer.render(moment);
  const [first, config, lookups, crds] = await Promise.all([
    renderer.mayGenerate(probe) ? renderer.render(moment, "fresh") : probe,
    withConfig,
    probe.view.secretValues.size > 0 ? renderer.render(moment, "other lookups") : undefined,
    renderer.crds(),
  ]);
  const altered = [config, lookups].filter((output) => output !== undefined);
  const screen = (problems: Problem[]) =>
    [...altered, probe].reduce(
      (left, other) => secret.withoutSecretLines(left, other.errors ?? other.warnings),
      problems,
    );
  if (first.errors) {
    const own = first.errors.some(({ message }) => message.includes("kdeploy")) && renderer.render(moment, "untraced");
    throw new KdeployError(screen((own && (await own).errors) || first.errors));
  }
  // A chart may refuse a stand-in, as by parsing a certificate.
  const standIns = probe.errors ? await renderer.answering(moment, fresh) : probe;
  for (const [index, call] of first.calls.entries()) call.isDerived = !deepEqual(call.args, probe.calls[index]?.args);
  const isNamed = ({ metadata }: KubeObject) =>
    first.resources.some(
      ({ manifest }) => manifest.metadata !== metadata && stringifyJson(manifest).includes(metadata.name),
    );

  const idOf = identifier();
  const [found, foundPem] = [first.view.secrets(), first.view.secrets(isPem)];
  let words: Set<string> | undefined;
  const plain = () => (words ??= renderer.plainWords(first));
  const objects = first.resources.map((resource, index): Rendered => {
    const { manifest } = resource;
    const [standIn, byConfig, byLookups] = [standIns, config, lookups].map((other) => twinOf({ index }, other, first));
    const varying = changed(manifest, standIn);
    const randomName = varying.some(isName);
    if (!randomName && changed(manifest, byConfig).some(isName)) throw secretName(resource);
    const besides = (paths: Path[]) =>
      paths.filter((path) => !isName(path) && !varying.some((one) => one.join() === path.join()));
    const derived = (twin: Resource | undefined) =>
      twin ? changed(manifest, twin) : secret.pathsBeyond(manifest, plain());
    const lookedUp = lookups
      ? besides([...derived(byLookups), ...secret.pathsHolding(manifest, byLookups ? foundPem : found)])
      : [];
    const fromConfig = config
      ? besides([...derived(byConfig), ...secret.pathsHolding(manifest, renderer.configSecrets)])
      : [];
    // A Job or a Pod that nothing names gets a name from the stack, the same in a saved plan and in the run that applies it.
    const renamed = randomName && runsToEnd(manifest) && !isNamed(manifest);
    const generated = renamed ? varying.filter((path) => !isName(path)) : varying;
    const secrets = uniquePaths([...fromConfig, ...lookedUp, ...generated.filter((path) => !isName(path))]);
    const twins = [...(config ? [byConfig] : []), ...(lookups ? [byLookups] : []), standIn];
    const locate = secrets.length > 0 ? secret.locatorWithoutSecrets(resource, twins) : resource.locate;
    return {
      manifest: markSecret(renamed ? withGenerateName(resource, standIn) : manifest, secrets),
      source: secrets.length > 0 && locate ? locate([]) : resource.source,
      locate,
      id: idOf(resource, randomName),
      generated,
      lookedUp: uniquePaths(lookedUp),
      hidden: uniquePaths([...secretsOf(manifest), ...secrets, ...generated]),
      index,
    };
  });
  const bare = { index: -1, generated: [], lookedUp: [], hidden: [] };
  const asCrd = (one: Resource): Rendered => ({ ...one, ...bare, id: idOf(one), crd: true });
  const others = (notes: string) =>
    [standIns, ...altered].map((other) => other.notes ?? secret.onlyWords(notes, plain()));
  return {
    moment,
    objects: [...crds.map(asCrd), ...objects],
    fresh: first,
    standIns,
    warnings: screen(first.warnings),
    maskNotes: ({ notes }) => notes && secret.maskNotes(notes, others(notes), lookups?.errors ? found : foundPem),
  };
}

const changed = (manifest: unknown, twin: Resource | undefined) => (twin ? differences(manifest, twin.manifest) : []);

function secretName({ manifest, source }: Resource): KdeployError {
  return new KdeployError({
    source: { file: source.file },
    message: `the name of a ${manifest.kind} of this chart is derived from a secret`,
    hint: "Names show in previews and in the state. Keep secrets out of them.",
  });
}

/** Keeps the words of the name that are not random. */
function withGenerateName({ manifest }: Resource, twin: Resource | undefined) {
  const other = twin?.manifest.metadata.name.split("-");
  const words = manifest.metadata.name.split("-").filter((word, index) => other?.[index] === word);
  const generateName = `${words.join("-") || "hook"}-`;
  return withValue(manifest, ["metadata"], { ...manifest.metadata, name: "", generateName });
}
