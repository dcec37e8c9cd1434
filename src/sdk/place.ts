// Where a resource stands in the program, now and according to its aliases.
import { KdeployError } from "../resource/errors.js";
import { groupKind } from "../resource/identity.js";
import { UNKNOWN } from "../resource/object.js";
import { isContainer, isResource, STATE } from "./output/data.js";
import { unwrap } from "./output/unwrap.js";
import type { Scope } from "./output/value.js";
import type { Run } from "./run.js";
import type { Resource, State } from "./state.js";

export interface Step {
  type: string;
  name: string;
}
/** Outermost first. */
export type Place = Step[];

/** The resource and its parents, outermost first. */
export function lineage(state: State): State[] {
  return state.parent ? [...lineage(state.parent), state] : [state];
}

export const placeText = (place: Place) => place.map(({ type, name }) => `${type}::${name}`).join("$");
export const placeOf = (state: State) => placeText(lineage(state));

export const typeToken = (apiVersion: string, kind: string) =>
  `kubernetes:${apiVersion.includes("/") ? apiVersion : `core/${apiVersion}`}:${kind}`;

/** The reverse of `typeToken`. Undefined for a component, a group or a provider. */
export function parseToken(type: string): { apiVersion: string; kind: string } | undefined {
  const [, group, version, kind] = /^kubernetes:([^:/]+)\/([^:/]+):(\w+)$/.exec(type) ?? [];
  if (!version || !kind || group === "helm.sh" || group === "yaml" || group === "kustomize") return undefined;
  return { apiVersion: group === "core" ? version : `${group}/${version}`, kind };
}

/** A place without API versions: what the state remembers a name or a random value under. */
export function identityOf(place: Place): string {
  return placeText(
    place.map(({ type, name }) => {
      const object = parseToken(type);
      return { type: object ? groupKind(object) : type, name };
    }),
  );
}

const declared = new WeakMap<Run, State[]>();

/** Every resource of the run so far. */
export function statesOf(run: Run): State[] {
  const states = declared.get(run) ?? [];
  declared.set(run, states);
  return states;
}

/** Pulumi has several types for what is one class here. */
const ownType = (type: string) =>
  type
    .replace(/^kubernetes:helm\.sh\/v\d:(Chart|Release)$/, "kubernetes:helm.sh/v4:Chart")
    .replace(/^kubernetes:(yaml|kustomize):/, "kubernetes:$1/v2:");

export const hasAliases = (state: State) => lineage(state).some(({ options }) => options.aliases?.length);

/** Its place, and then each place that an alias of its own or of a parent gives it. */
export async function placesOf(scope: Scope, state: State | undefined): Promise<Place[]> {
  if (!state) return [[]];
  await state.inputs;
  const { parent, options } = state;
  const around = await placesOf(scope, parent);
  const under = (parents: Place[], { type, name }: Step): Place[] =>
    parents.flatMap((place) => {
      const [now, then] = [parent?.name, place.at(-1)?.name];
      // As in Pulumi, a child that is named after its parent follows the parent's former name.
      const follows = now && then && now !== then && name.startsWith(now) ? [then + name.slice(now.length)] : [];
      return [...follows, name].map((former) => [...place, { type, name: former }]);
    });
  const places = under(around, state);
  for (const alias of (await scope.get(unwrap(options.aliases ?? []))).data as unknown[]) {
    if (typeof alias === "string" && alias !== UNKNOWN) places.push(...(await fromUrn(scope, state, alias)));
    else if (isContainer(alias) && !Object.values(alias).includes(UNKNOWN)) {
      const step = { type: ownType(String(alias.type ?? state.type)), name: String(alias.name ?? state.name) };
      places.push(...under("parent" in alias ? await formerParents(scope, state, alias.parent) : around, step));
    } else {
      const message = "an alias must be a URN or { name, type, parent }, and be known before the apply";
      throw new KdeployError({ source: state.source, message });
    }
  }
  return places;
}

async function formerParents(scope: Scope, of: State, parent: unknown): Promise<Place[]> {
  if (!parent) return [[]];
  if (!isResource(parent)) return fromUrn(scope, of, String(parent));
  const state = (parent as Resource)[STATE];
  return lineage(state).includes(of) ? [lineage(state)] : placesOf(scope, state);
}

/** Takes Pulumi's URN, which has the parents' types and not their names, or the text of a resource's `urn`. */
async function fromUrn(scope: Scope, of: State, urn: string): Promise<Place[]> {
  const [, chain, name] = /^urn:pulumi:.*?::.*?::(.*?)::(.*)$/.exec(urn) ?? [];
  if (chain === undefined || name === undefined) {
    const steps = urn.split("$").map((step) => /^(.*?)::(.*)$/.exec(step) ?? []);
    if (steps.every(([, type]) => type)) return [steps.map(([, type = "", own = ""]) => ({ type, name: own }))];
    throw new KdeployError({
      source: of.source,
      message: `the alias "${urn}" is no URN`,
      hint: `Write { name: "${urn}" }.`,
    });
  }
  const types = chain
    .split("$")
    .filter((type) => type !== "pulumi:pulumi:Stack")
    .map(ownType);
  const step = { type: types.pop() ?? of.type, name };
  if (types.length === 0) return [[step]];
  const typesOf = (place: Place) => identityOf(place.map(({ type }) => ({ type, name: "" })));
  const wanted = typesOf(types.map((type) => ({ type, name: "" })));
  const fitting = (places: Place[]) => places.filter((place) => typesOf(place) === wanted);
  const own = fitting(await placesOf(scope, of.parent));
  const parents = own.length > 0 ? own : fitting(statesOf(of.run).map(lineage));
  if (parents.length > 0) return parents.map((place) => [...place, step]);
  throw new KdeployError({
    source: of.source,
    message: `the alias ${urn} does not give the name of its parent, which has left the program`,
    hint: `Write { name: "${name}", parent: "${types.map((type) => `${type}::NAME`).join("$")}" }.`,
  });
}
