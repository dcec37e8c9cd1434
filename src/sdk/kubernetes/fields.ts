// The Outputs of a Kubernetes object: its top-level fields, as written or as the cluster has them.

import { KdeployError, problemsOf } from "../../resource/errors.js";
import { refOf } from "../../resource/identity.js";
import { setOwn } from "../../resource/json.js";
import { LAST_APPLIED, PART_OF, SERVER_METADATA } from "../../resource/normalize.js";
import { type KubeObject, type ObjectMeta, UNKNOWN } from "../../resource/object.js";
import { at, type Path, withValue } from "../../resource/path.js";
import { isSecretObject } from "../../resource/secret-marks.js";
import { readNeeds } from "../finish.js";
import { isContainer } from "../output/data.js";
import { stepInto } from "../output/property.js";
import { derived, known, type Lazy, needsOf, type Origin, type Scope, type Value } from "../output/value.js";
import type { Definition } from "../run.js";
import { noteSecret, type RunContext, type World } from "../runtime.js";
import type { State } from "../state.js";
import type { Declared } from "./declared.js";
import { dependencies, providedNamespace } from "./inherit.js";
import { providerSettings } from "./provider.js";
import { secretsIn } from "./secret-scan.js";

const SECRET_PLACES: Path[] = [["data"], ["stringData"], ["metadata", "annotations", LAST_APPLIED]];

function whole(run: RunContext, object: KubeObject, secrets: readonly Path[], origin?: Partial<Origin>): Value {
  const all = isSecretObject(object) ? [...secrets, ...SECRET_PLACES] : secrets;
  for (const path of all) noteSecret(run, at(object, ...path));
  // Most Secrets lack that annotation, and then their metadata holds nothing secret.
  const present = all.filter((path) => path.length === 1 || at(object, ...path) !== undefined);
  return {
    ...known(object),
    secrets: present,
    origin: { object: refOf({ kind: object.kind, ...object.metadata }), path: [], ...origin },
  };
}

/** A field of an object of this stack. */
export function declaredField(object: Declared, field: string): Lazy {
  const need = field === "status" ? object.ready : object.exists;

  const written: Lazy = async (scope) => {
    if (field === "status") return known(UNKNOWN);
    const { data, secrets } = await scope.written(object.manifest);
    const manifest = asWritten(object, data as KubeObject, field);
    const value = stepInto({ ...whole(scope.run, manifest, secrets), open: [[]] }, field);
    return { ...value, unfilled: field === "metadata" ? namespaceless(object, manifest) : [] };
  };

  async function live(scope: Scope, world: World): Promise<Value> {
    const observed = await world.read(object.resource, need.kind);
    const { data, secrets } = await scope.written(object.manifest);
    // The stack's own label must not spread to selectors and pod templates.
    const found = withValue(observed.object, ["metadata", "labels", PART_OF], undefined);
    // The server gives no `stringData` back.
    const merged = field === "stringData" ? { ...found, stringData: at(data, field) } : found;
    // A list may have gained or lost items on its way, so its secrets are also looked for by value.
    const moved = secrets.some((path) => path[0] === field) ? secretsIn(scope.run, { [field]: at(merged, field) }) : [];
    const origin = { resource: object.resource, changing: found.status === UNKNOWN };
    return stepInto(
      { ...whole(scope.run, merged, [...secrets, ...moved], origin), open: observed.complete ? [] : [[]] },
      field,
    );
  }

  return async (scope) => {
    const value = scope.isLive ? known(UNKNOWN) : await written(scope);
    return { ...(value.data === UNKNOWN && scope.world ? await live(scope, scope.world) : value), needs: [need] };
  };
}

/** A key that is set to undefined is known to be absent, and so does not wait for the server. */
function asWritten({ definition, state }: Declared, manifest: KubeObject, field: string): KubeObject {
  const value = withoutUndefined(manifest[field]);
  if (field === "metadata") {
    const { namespace, labels } = value as ObjectMeta;
    const settled = definition.namespaced ? namespace || state.run.host.namespace : undefined;
    const sent = Object.entries(value as ObjectMeta).filter(([key]) => !SERVER_METADATA.includes(key));
    return { ...manifest, metadata: { ...(Object.fromEntries(sent) as ObjectMeta), namespace: settled, labels } };
  }
  const { [field]: _, ...others } = manifest;
  return (value === undefined ? others : { ...others, [field]: value }) as KubeObject;
}

/** Gives the data itself if it holds no undefined or null field, as most does. Neither is sent. */
function withoutUndefined(data: unknown): unknown {
  if (!isContainer(data)) return data ?? undefined;
  let result = data;
  for (const key of Object.keys(data)) {
    const item = withoutUndefined(data[key]);
    if (item === data[key] && (item !== undefined || Array.isArray(data))) continue;
    if (result === data) result = Object.assign(Array.isArray(data) ? [] : {}, data);
    if (item === undefined) delete result[key];
    else setOwn(result, key, item);
  }
  return result;
}

function namespaceless({ definition, state }: Declared, { kind, metadata }: KubeObject): Value["unfilled"] {
  if (!definition.namespaced || metadata.namespace || state.run.host.namespace) return [];
  const message = `the namespace of ${kind}/${metadata.name} is read, but it has none`;
  return [{ path: ["namespace"], message, hint: "Pass -n, or set its metadata.namespace." }];
}

/** An object that `.get` reads. It is read at load, unless it has to wait for objects of this stack. */
export function existingObject(state: State, { apiVersion, kind, namespaced }: Definition, id: Lazy): Lazy {
  const { source } = state;
  return async (scope) => {
    const { world, run } = scope;
    const [address, edges] = await Promise.all([
      scope.written(id),
      dependencies(scope, state),
      providerSettings(scope, state),
    ]);
    const later = { ...derived(UNKNOWN, address), needs: needsOf([address, edges]) };
    if (address.data === UNKNOWN || (!world && later.needs.some((need) => need.kind === "ready"))) return later;
    if (typeof address.data !== "string" || !/^([^/]+\/)?[^/]+$/.test(address.data)) {
      throw new KdeployError({ source, message: `the id of a ${kind} must be "name" or "namespace/name"` });
    }
    if (world) await readNeeds(world, later.needs);
    const [name = "", given] = address.data.split("/").reverse();
    const namespace = namespaced
      ? (given ?? ((await providedNamespace(state)(scope)).data as string | undefined))
      : undefined;
    const found = await (world ?? run.host.lookups).get(apiVersion, kind, name, namespace).catch((error) => {
      throw new KdeployError(problemsOf(error, { source }));
    });
    if (found) return { ...whole(run, found, []), needs: later.needs };
    if (later.needs.length > 0 && (!world || world.preview)) return later;
    throw new KdeployError({
      source,
      message: `${refOf({ kind, name, namespace })} does not exist`,
      hint: "If something in this stack creates it, name that in the dependsOn option of .get().",
    });
  };
}
