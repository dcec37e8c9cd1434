// Compares renderings of one moment, to find which values are generated and which are secret.

import { KdeployError, type Problem } from "../../resource/errors.js";
import { type Path, withValue } from "../../resource/path.js";
import { runsToEnd } from "../../resource/release.js";
import type { Resource } from "../../resource/resource.js";
import { markSecret, secretsOf } from "../../resource/secret-marks.js";
import { differences, isName, uniquePaths } from "./differences.js";
import { maskNotes } from "./notes.js";
import { identifier, objectKey, type Rendered } from "./objects.js";
import type { Moment, Output, Renderer } from "./renderer.js";
import { locatorWithoutSecrets, onlyWords, pathsBeyond, pathsHolding, withoutSecretLines } from "./secret-values.js";
import { isPem } from "./view.js";

export interface Rendering extends Omit<Output, "resources" | "errors"> {
  moment: Moment;
  /** `crds/` first. */
  objects: Rendered[];
}

/** The object at the same place in another rendering. */
export function twinIn(other: Output | undefined, first: Output, index: number): Resource | undefined {
  const manifest = first.resources[index]?.manifest;
  if (!other || !manifest) return undefined;
  const aligned = other.resources.length === first.resources.length ? other.resources[index] : undefined;
  return aligned?.manifest.kind === manifest.kind
    ? aligned
    : other.resources.find((one) => objectKey(one.manifest) === objectKey(manifest));
}

/** Throws if the chart cannot be rendered at this moment. */
export async function analyse(renderer: Renderer, moment: Moment): Promise<Rendering> {
  const withConfig = renderer.hasSecretConfig ? renderer.render(moment, "other config") : undefined;
  const [first, again] = await Promise.all([renderer.render(moment), renderer.render(moment, "again")]);
  const varies = first.resources.some(
    ({ manifest }, index) => changed(manifest, twinIn(again, first, index)).length > 0,
  );
  const [config, lookups, recipes, crds] = await Promise.all([
    withConfig,
    first.view.secretValues.size > 0 ? renderer.render(moment, "other lookups") : undefined,
    varies || renderer.readsClock ? renderer.render(moment, "recipes") : undefined,
    renderer.crds(),
  ]);
  const altered = [config, lookups].filter((output) => output !== undefined);
  const screen = (problems: Problem[]) =>
    altered.reduce((left, other) => withoutSecretLines(left, other.errors ?? other.warnings), problems);
  if (first.errors) throw new KdeployError(screen(first.errors));

  const idOf = identifier();
  const [found, foundPem] = [first.view.secrets(), first.view.secrets(isPem)];
  let words: Set<string> | undefined;
  const plain = () => (words ??= renderer.plainWords(first));
  const objects = first.resources.map((resource, index): Rendered => {
    const { manifest } = resource;
    const [repeat, byConfig, byLookups, recipe] = [again, config, lookups, recipes].map((other) =>
      twinIn(other, first, index),
    );
    const varying = uniquePaths([...changed(manifest, repeat), ...changed(manifest, recipe)]);
    const randomName = varying.some(isName);
    if (!randomName && changed(manifest, byConfig).some(isName)) throw secretName(resource);
    const besides = (paths: Path[]) =>
      paths.filter((path) => !isName(path) && !varying.some((one) => one.join() === path.join()));
    const derived = (twin: Resource | undefined) => (twin ? changed(manifest, twin) : pathsBeyond(manifest, plain()));
    const lookedUp = lookups
      ? besides([...derived(byLookups), ...pathsHolding(manifest, byLookups ? foundPem : found)])
      : [];
    const fromConfig = config ? besides([...derived(byConfig), ...pathsHolding(manifest, renderer.configSecrets)]) : [];
    // A Job or a Pod gets a name from the stack, which is the same in a saved plan and in the run that applies it.
    const renamed = randomName && runsToEnd(manifest);
    const generated = renamed ? varying.filter((path) => !isName(path)) : varying;
    const secrets = uniquePaths([...fromConfig, ...lookedUp, ...generated.filter((path) => !isName(path))]);
    const twins = [...(config ? [byConfig] : []), ...(lookups ? [byLookups] : []), repeat];
    const locate = secrets.length > 0 ? locatorWithoutSecrets(resource, twins) : resource.locate;
    return {
      manifest: markSecret(renamed ? withGenerateName(resource, [repeat, recipe]) : manifest, secrets),
      source: secrets.length > 0 && locate ? locate([]) : resource.source,
      locate,
      id: idOf(resource, randomName),
      generated,
      lookedUp: uniquePaths(lookedUp),
      hidden: uniquePaths([...secretsOf(manifest), ...secrets, ...generated]),
      recipe: recipe?.manifest,
    };
  });
  const asCrd = (one: Resource): Rendered => ({
    ...one,
    id: idOf(one),
    generated: [],
    lookedUp: [],
    hidden: [],
    crd: true,
  });
  const others = [
    again.notes,
    ...altered.map(({ notes }) => notes ?? (first.notes && onlyWords(first.notes, plain()))),
  ];
  const notes = first.notes && maskNotes(first.notes, others, lookups?.errors ? found : foundPem);
  return { ...first, moment, notes, warnings: screen(first.warnings), objects: [...crds.map(asCrd), ...objects] };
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
function withGenerateName({ manifest }: Resource, twins: (Resource | undefined)[]) {
  const others = twins.flatMap((twin) => (twin ? [twin.manifest.metadata.name.split("-")] : []));
  const words = manifest.metadata.name
    .split("-")
    .filter((word, index) => others.every((other) => other[index] === word));
  return withValue(manifest, ["metadata"], {
    ...manifest.metadata,
    name: "",
    generateName: `${words.join("-") || "hook"}-`,
  });
}
