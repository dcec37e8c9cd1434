// What the state remembers of a revision, and whether a rendering is still that revision.
import { deepEqual } from "../../resource/json.js";
import { at, formatPath, type Path } from "../../resource/path.js";
import {
  type DetachedHook,
  deletesHook,
  hookEvents,
  type ObjectDigest,
  type RecordedObject,
  type ReleaseRecord,
  type ReleaseSecrets,
  runsToEnd,
} from "../../resource/release.js";
import { hasSecrets, redact } from "../../resource/secret-marks.js";
import { analyse, type Rendering, twinIn } from "./analysis.js";
import type { ChartContext, Header } from "./context.js";
import { hasPath, isName } from "./differences.js";
import { digestOf } from "./digest.js";
import { digestWithout, keyInId, matches, objectKey, type Rendered } from "./objects.js";
import { UNREADABLE } from "./reader.js";
import { isCertificate } from "./recipes.js";
import { INSTALL, type Moment } from "./renderer.js";
import { type Memory, recipeAt } from "./slots.js";

export const BLIND: Moment = { ...INSTALL, view: { blind: true } };

const orNone = <T extends object>(value: T) => (Object.keys(value).length > 0 ? value : undefined);
const byPath = <T>(paths: Path[], value: (path: Path) => T | undefined): Record<string, T> =>
  Object.fromEntries(
    paths.flatMap((path) => (value(path) === undefined ? [] : [[formatPath(path), value(path) as T]])),
  );

export function digestsOf(objects: Rendered[]): Record<string, ObjectDigest> {
  return Object.fromEntries(
    objects.map(({ id, manifest, hidden }) => [
      id,
      { digest: digestWithout(manifest, hidden), hidden: orNone(hidden) },
    ]),
  );
}

export function sameObjects(objects: Rendered[], before: Record<string, ObjectDigest>): boolean {
  return objects.length === Object.keys(before).length && objects.every((object) => matches(object, before[object.id]));
}

/** Whether the hidden values that are not generated are the deployed ones, as far as this account can tell. */
export async function sameSecrets(
  { deployed }: ChartContext,
  objects: Rendered[],
  { record, secrets }: Memory,
): Promise<boolean> {
  const compare = async ({ id, manifest }: Rendered, path: Path) => {
    const stored = secrets?.values[id]?.[formatPath(path)];
    if (stored) return stored === digestOf(at(manifest, ...path));
    const old = deployed.applied(manifest, path) ?? (await deployed.value(manifest, path));
    return old === undefined || old === UNREADABLE || deepEqual(old, at(manifest, ...path) ?? "");
  };
  const comparisons = objects.flatMap((object) =>
    (record?.objects[object.id]?.hidden ?? object.hidden)
      .filter((path) => !hasPath(object.generated, path))
      .map((path) => compare(object, path)),
  );
  return (await Promise.all(comparisons)).every(Boolean);
}

export const inputsOf = ({ source }: ChartContext, { values }: Pick<Rendering, "values">) =>
  digestOf(source.digest, values);

/** By id and path. A recipe that itself differs between two renderings, as one made by `tpl` may, is of no use. */
async function steadyRecipes({ renderer }: ChartContext, { moment }: Rendering, objects: Rendered[]) {
  const recipes = new Map<string, Record<string, string>>();
  if (!objects.some(({ recipe, generated }) => recipe && generated.length > 0)) return recipes;
  const [first, again] = await Promise.all([
    renderer.render(moment, "recipes"),
    renderer.render(moment, "recipes again"),
  ]);
  for (const object of objects) {
    const index = first.resources.findIndex(({ manifest }) => manifest === object.recipe);
    const other = { recipe: twinIn(again, first, index)?.manifest };
    const steady = (path: Path) =>
      recipeAt(object, path) === recipeAt(other, path) ? recipeAt(object, path) : undefined;
    recipes.set(object.id, byPath(object.generated, steady));
  }
  return recipes;
}

/** The digests by which an account that cannot read Secrets, or `--offline`, knows that the release is unchanged. */
async function blindDigests({ renderer }: ChartContext, { moment, view }: Rendering) {
  if (moment.event === "install" && Object.values(view.seen).every((keys) => keys === null)) return undefined;
  const blind = await analyse(renderer, BLIND).catch(() => undefined);
  return blind && digestsOf(blind.objects);
}

/** Helm leaves a hook's object in the cluster when the chart stops rendering it. */
function leftoversOf({ deployed }: ChartContext, objects: Rendered[], before: ReleaseRecord | undefined): string[] {
  const rendered = new Set(objects.map(({ manifest }) => objectKey(manifest)));
  const hooks = Object.keys(before?.objects ?? {}).filter((id) => id.startsWith("hook:"));
  return [...new Set([...hooks.map(keyInId), ...(before?.leftovers ?? [])])].filter((key) => {
    const manifest = deployed.entryAt(key)?.manifest;
    return (
      manifest &&
      !rendered.has(key) &&
      hookEvents(manifest).length > 0 &&
      !runsToEnd(manifest) &&
      !deletesHook(manifest, "hook-succeeded")
    );
  });
}

function laterHooks(objects: Rendered[]): DetachedHook[] {
  return objects
    .filter(({ manifest }) => hookEvents(manifest).some((event) => /-(delete|rollback)$/.test(event)))
    .map(({ manifest, source }) => ({ manifest, file: source.file }));
}

/** The record of a new revision. `objects` are the rendering's, with their final values. */
export async function recordOf(
  chart: ChartContext,
  rendering: Rendering,
  objects: Rendered[],
  header: Header,
  before?: ReleaseRecord,
): Promise<{ record: ReleaseRecord; secrets: ReleaseSecrets }> {
  const { name, namespace, reader } = chart;
  const [recipes, blind] = await Promise.all([
    steadyRecipes(chart, rendering, objects),
    blindDigests(chart, rendering),
  ]);
  const digests = digestsOf(objects);
  const recorded = ({ id, manifest, generated, lookedUp }: Rendered): RecordedObject => {
    const certificate = (path: Path) => {
      const recipe = recipes.get(id)?.[formatPath(path)];
      return recipe && isCertificate(recipe)
        ? { value: digestOf(at(manifest, ...path)), recipe: digestOf(recipe) }
        : undefined;
    };
    return {
      digest: "",
      ...digests[id],
      lookedUp: orNone(lookedUp),
      certificates: orNone(byPath(generated, certificate)),
      name: generated.some(isName) ? manifest.metadata.name : undefined,
    };
  };
  const own = new Set(objects.map(({ manifest }) => reader.pathOf(manifest)));
  const hooks = laterHooks(objects);
  const record: ReleaseRecord = {
    name,
    namespace,
    status: "pending",
    ...header,
    token: header.token ?? digestOf(digests, header.latest, before?.token),
    renderedAs: rendering.moment.event,
    seen: Object.fromEntries(Object.entries(rendering.view.seen).filter(([path]) => own.has(path))),
    objects: Object.fromEntries(objects.map((object) => [object.id, recorded(object)])),
    blind: blind && !deepEqual(blind, digests) ? blind : undefined,
    leftovers: orNone(leftoversOf(chart, objects, before)),
    crds: orNone(objects.filter(({ crd }) => crd).map(({ manifest }) => objectKey(manifest))),
    hooks: orNone(hooks.map((hook) => ({ ...hook, manifest: redact(hook.manifest) }))),
  };
  const values = objects
    .filter(({ hidden }) => hidden.length > 0)
    .map(({ id, manifest, hidden }) => [id, byPath(hidden, (path) => digestOf(at(manifest, ...path)))]);
  const secrets: ReleaseSecrets = {
    inputs: inputsOf(chart, rendering),
    found: orNone(Object.fromEntries([...rendering.view.found].filter(([path]) => own.has(path)))),
    values: Object.fromEntries(values),
    recipes: Object.fromEntries([...recipes].filter(([, some]) => orNone(some))),
    hooks: hooks.filter(({ manifest }) => hasSecrets(manifest)),
  };
  return { record, secrets };
}
