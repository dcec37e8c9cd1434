// The Outputs of a Kubernetes object: its top-level fields, as written or as the cluster has them.
import { KdeployError, problemsOf } from "../../resource/errors.js";
import { refOf } from "../../resource/identity.js";
import { isObject, type JsonObject } from "../../resource/json.js";
import { LAST_APPLIED, PART_OF } from "../../resource/normalize.js";
import { type KubeObject, UNKNOWN } from "../../resource/object.js";
import { at, type Path, withValue } from "../../resource/path.js";
import { isSecretObject } from "../../resource/secrets.js";
import { copy, isContainer } from "../output/data.js";
import { stepInto } from "../output/property.js";
import { derived, known, type Lazy, needsOf, type Value } from "../output/value.js";
import type { State } from "../resource.js";
import { noteSecret, type Run } from "../runtime.js";
import type { Declared, Definition } from "./declared.js";
import { dependencies, providedNamespace } from "./inherit.js";

const SECRET_PLACES: Path[] = [["data"], ["stringData"], ["metadata", "annotations", LAST_APPLIED]];

function whole(run: Run, object: KubeObject, secrets: readonly Path[]): Value {
  const all = isSecretObject(object) ? [...secrets, ...SECRET_PLACES] : secrets;
  for (const path of all) noteSecret(run, at(object, ...path));
  // Most Secrets lack that annotation, and then their metadata holds nothing secret.
  const present = all.filter((path) => path.length === 1 || at(object, ...path) !== undefined);
  return {
    ...known(object),
    secrets: present,
    origin: { object: refOf({ kind: object.kind, ...object.metadata }), path: [] },
  };
}

/** A field of an object of this stack. */
export function declaredField(object: Declared, field: string): Lazy {
  const need = field === "status" ? object.ready : object.exists;
  return async (scope) => {
    const { world, run } = scope;
    if (field === "status" && !world) return { ...known(UNKNOWN), needs: [need] };
    const observed = world && (field === "status" || scope.isLive) ? await world.read(need.on, need.kind) : undefined;
    const manifest = await scope.written(object.manifest);
    const written = manifest.data as KubeObject;
    if (!observed) {
      const value = stepInto({ ...whole(run, asWritten(object, written), manifest.secrets), open: true }, field);
      const unfilled = field === "metadata" ? namespaceless(object, written) : [];
      if (value.data !== UNKNOWN || !world || written[field] === UNKNOWN) return { ...value, unfilled, needs: [need] };
    }
    const { object: live, complete } =
      observed ?? (await (world as NonNullable<typeof world>).read(need.on, need.kind));
    // The stack's own label must not spread to selectors and pod templates.
    const cleaned = withValue(live, ["metadata", "labels", PART_OF], undefined);
    const merged =
      field === "status" || field in cleaned || !(field in written) ? cleaned : { ...cleaned, [field]: written[field] };
    return { ...stepInto({ ...whole(run, merged, manifest.secrets), open: !complete }, field), needs: [need] };
  };
}

/** A key that is set to undefined is known to be absent, and so does not wait for the server. */
function asWritten({ definition, state }: Declared, manifest: KubeObject): KubeObject {
  const written = withoutUndefined(copy(manifest)) as KubeObject;
  const { namespace, labels } = written.metadata;
  Object.assign(written.metadata, {
    namespace: definition.namespaced ? namespace || state.run.host.namespace : undefined,
    labels,
  });
  return written;
}

function withoutUndefined(data: unknown): unknown {
  if (!isContainer(data)) return data;
  for (const key of Object.keys(data)) {
    if (data[key] === undefined && isObject(data)) delete (data as JsonObject)[key];
    else withoutUndefined(data[key]);
  }
  return data;
}

function namespaceless({ definition, state }: Declared, { kind, metadata }: KubeObject): Value["unfilled"] {
  if (!definition.namespaced || metadata.namespace || state.run.host.namespace) return [];
  const message = `the namespace of ${kind}/${metadata.name} is read, but it has none`;
  return [{ path: ["namespace"], message, hint: "Pass -n, or set its metadata.namespace." }];
}

/** An object that `.get` reads. It is read at load, unless it has to wait for objects of this stack. */
export function existingObject(state: State, { apiVersion, kind, namespaced }: Definition, id: Lazy): Lazy {
  const read: Lazy = async (scope) => {
    const { world, run } = scope;
    const provided = providedNamespace(state, state.options);
    const [address, edges, fallback] = await Promise.all([
      scope.written(id),
      dependencies(scope, state, state.options),
      provided ? scope.written(provided) : known(undefined),
    ]);
    const later = { ...derived(UNKNOWN, address), needs: needsOf([address, edges]) };
    if (address.data === UNKNOWN || (edges.needs.length > 0 && !world)) return later;
    if (typeof address.data !== "string" || !/^([^/]+\/)?[^/]+$/.test(address.data)) {
      throw new KdeployError(`the id of a ${kind} must be "name" or "namespace/name"`);
    }
    if (world) await Promise.all(later.needs.map(({ on, kind: when }) => world.read(on, when)));
    const [name = "", namespace = fallback.data as string | undefined] = address.data.split("/").reverse();
    const found = await (world ?? run.host.lookups).get(apiVersion, kind, name, namespaced ? namespace : undefined);
    if (found) return { ...whole(run, found, []), needs: later.needs };
    if (later.needs.length > 0 && (!world || world.preview)) return later;
    throw new KdeployError({
      message: `${refOf({ kind, name, namespace })} does not exist`,
      hint: "If something in this stack creates it, name that in the dependsOn option of .get().",
    });
  };
  return (scope) =>
    read(scope).catch((error) => {
      throw new KdeployError(problemsOf(error, { source: state.source }));
    });
}
