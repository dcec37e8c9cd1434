// `patch` and `patchFromConfig` under `overrides`. A chart's objects are patched in each rendering, as by a
// post-renderer, so that the release's record and its digests hold the result. All others are patched once they have
// their names.
import { KdeployError, problemsOf } from "../resource/errors.js";
import type { ReleaseName } from "../resource/helm-record.js";
import { type Identity, identityOf, keyOf, matchesRef, parseRef, refOf } from "../resource/identity.js";
import { deepEqual, isObject } from "../resource/json.js";
import { placesToSet } from "../resource/jsonpath.js";
import { getOrCreate } from "../resource/maps.js";
import type { KubeObject } from "../resource/object.js";
import type { Override } from "../resource/options.js";
import { at, mapAt, type Path, withValue } from "../resource/path.js";
import { type Resource, sourceOf } from "../resource/resource.js";
import { isSecretObject } from "../resource/secret-marks.js";
import { findMistakes } from "./mistakes.js";
import { type ConfigEntry, jsonPatch, mergePatch, withConfigValue } from "./patching.js";

/** `stringData` wins over `data`, and so would undo what a patch does to the same key under `data`. */
function withoutShadows(manifest: KubeObject, before: KubeObject, patch: unknown): KubeObject {
  if (!isSecretObject(manifest)) return manifest;
  const isSame = (...path: Path) => at(manifest, ...path) === at(before, ...path);
  return Object.keys(mapAt(manifest, "stringData"))
    .filter((key) => isSame("stringData", key) && (!isSame("data", key) || at(patch, "data", key) === null))
    .reduce((rest, key) => withValue(rest, ["stringData", key], undefined), manifest);
}

function refuseOtherIdentity(before: KubeObject, after: KubeObject, namespace: string): void {
  const keyFor = (one: KubeObject) => keyOf({ ...identityOf(one), namespace: one.metadata.namespace ?? namespace });
  const isWhole = typeof after?.apiVersion === "string" && isObject(after.metadata);
  if (isWhole && keyFor(after) === keyFor(before)) return;
  throw new KdeployError({
    message: "it would get another group, kind, namespace or name",
    hint: "What refers to the object would not follow. Change those in the input, or in a kustomization.",
  });
}

/** The patches of one load. */
export class OverridePatches {
  readonly #overrides: Override[];
  /** By override, the releases in whose renderings it has patched an object. */
  readonly #rendered = new Map<Override, Set<string>>();

  /** `config` throws for a key that has no value. */
  constructor(
    overrides: Override[],
    private readonly config: (key: string) => ConfigEntry,
  ) {
    this.#overrides = overrides.filter(({ patch, patchFromConfig }) => patch ?? patchFromConfig);
  }

  /** Whether it has patched what a chart renders, which may be a hook that this run does not deploy. */
  hasRendered(override: Override): boolean {
    return this.#rendered.has(override);
  }

  /** For what Helm has just rendered. */
  inRendering(resource: Resource, release: ReleaseName): Resource {
    const { id, overrides } = this.#forRendered(resource, release);
    for (const one of overrides) getOrCreate(this.#rendered, one, () => new Set()).add(release.name);
    return overrides.reduce((patched, one) => this.#patched(patched, one, id), resource);
  }

  /** What `inRendering` does to these objects, as data for a digest. */
  describe(resources: Resource[], release: ReleaseName): unknown[] {
    return resources
      .flatMap((one) => this.#forRendered(one, release).overrides)
      .map(({ patch, patchFromConfig = {} }) => [
        patch,
        Object.entries(patchFromConfig).map(([path, key]) => [path, this.config(key).value]),
      ]);
  }

  /** For each object of the input. A chart's is left to patch only where a program's transformation has renamed it. */
  inInput(resource: Resource, id: Identity): Resource {
    const { release } = resource.release ?? {};
    // With no place in a template, it comes from the state, where it is patched already.
    if (release && !resource.locate) return resource;
    return this.#overrides
      .filter((one) => !release || !this.#rendered.get(one)?.has(release.name))
      .filter(({ match }) => matchesRef(parseRef(match), id, release))
      .reduce((patched, one) => this.#patched(patched, one, id), resource);
  }

  #forRendered({ manifest }: Resource, release: ReleaseName) {
    const { name, generateName = "", namespace = release.namespace } = manifest.metadata;
    const id = { ...identityOf(manifest), name: name || generateName, namespace };
    // Whether a custom kind has a namespace is not known yet.
    const isNamed = ({ match }: Override) =>
      [id, { ...id, namespace: "" }].some((one) => matchesRef(parseRef(match), one, release));
    return { id, overrides: this.#overrides.filter(isNamed) };
  }

  #patched(resource: Resource, override: Override, id: Identity): Resource {
    const { patch = {}, patchFromConfig = {}, source: { file, line } = resource.source } = override;
    // The line's text may hold a Secret's value.
    const source = { file, line };
    const edit = (before: KubeObject): KubeObject => {
      try {
        const patched = Array.isArray(patch) ? jsonPatch(before, patch) : (mergePatch(before, patch) as KubeObject);
        refuseOtherIdentity(before, patched, id.namespace);
        const manifest = Object.entries(patchFromConfig).reduce(
          (result, [path, key]) => withConfigValue(result, path, this.config(key)),
          withoutShadows(patched, before, patch),
        );
        refuseOtherIdentity(before, manifest, id.namespace);
        const { errors } = findMistakes({ manifest, locate: () => source });
        if (errors.length > 0) throw new KdeployError(errors);
        return manifest;
      } catch (error) {
        const problems = problemsOf(error, { source, object: refOf(id) });
        throw new KdeployError(problems.map((one) => ({ ...one, message: `cannot be patched: ${one.message}` })));
      }
    };
    const { evaluate } = resource;
    const manifest = edit(resource.manifest);
    const isPatched = (path: Path) =>
      path.length > 0 && !deepEqual(at(manifest, ...path), at(resource.manifest, ...path));
    const isFromConfig = (path: Path) =>
      Object.keys(patchFromConfig).some((one) => placesToSet(one, manifest)?.some((place) => deepEqual(place, path)));
    return {
      ...resource,
      manifest,
      locate: (path) =>
        isFromConfig(path) ? { ...source, fromConfig: true } : isPatched(path) ? source : sourceOf(resource, path),
      evaluate: evaluate && (async (context) => edit(await evaluate(context))),
    };
  }
}
