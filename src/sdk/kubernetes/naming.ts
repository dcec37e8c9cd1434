// Keeps an automatic name through a new apiVersion, an alias or an import.

import { KdeployError, type Problem } from "../../resource/errors.js";
import { doubtOf, type NameGuess } from "../../resource/guess.js";
import { groupKind } from "../../resource/identity.js";
import { getOrCreate } from "../../resource/maps.js";
import { type DeployedStack, UNRECORDED } from "../../resource/resource.js";
import type { Scope } from "../output/value.js";
import {
  hasAliases,
  identityOf,
  lineage,
  type Place,
  parseToken,
  placeOf,
  placesOf,
  placeText,
  statesOf,
  typeToken,
} from "../place.js";
import type { Run } from "../run.js";
import type { State } from "../state.js";

export interface Naming {
  /** The name that a place gives. */
  at(place: Place): string;
  isDeployed(name: string, index: Index): boolean;
  /** The argument that fixes the name. */
  field: string;
  /** The name that the `import` option gives. */
  imported?: string;
  /** Where Pulumi would have deployed it. */
  where: Pick<NameGuess, "type" | "namespace" | "generateName">;
}

export interface Index {
  deployed: DeployedStack;
  /** By `groupKind`. */
  kinds: Map<string, { names: Set<string>; apiVersions: Set<string> }>;
  /** The resources of each identity. Two may share one if they differ in version or namespace. */
  identities: Map<string, State[]>;
  places: Set<string>;
  /** By stored name: the identities of the program's resources that have it. */
  holders: Map<string, string[]>;
  /** How many of the run's resources it knows. */
  covers: number;
}

/** The state does not tell the former version of a parent that is only read, or of an object that only the inventory lists. */
const USUAL_VERSIONS = ["v1", "v2", "v1beta1", "v1beta2", "v2beta1", "v2beta2", "v1alpha1", "v1alpha2"];
/** Bounds the search where objects nest deeply: the levels above try only the versions that the state has. */
const MAX_VARIANTS = 1000;

const indexes = new WeakMap<Run, Index>();

function newIndex(deployed: DeployedStack): Index {
  const kinds: Index["kinds"] = new Map();
  for (const { manifest } of Object.values(deployed.objects)) {
    const kind = getOrCreate(kinds, groupKind(manifest), () => ({
      names: new Set<string>(),
      apiVersions: new Set<string>(),
    }));
    kind.names.add(manifest.metadata.name);
    kind.apiVersions.add(manifest.apiVersion);
  }
  return { deployed, kinds, identities: new Map(), places: new Set(), holders: new Map(), covers: 0 };
}

/** A callback may need a name before the program has declared all its resources. */
function indexOf(run: Run, deployed: DeployedStack): Index {
  const index = getOrCreate(indexes, run, () => newIndex(deployed));
  for (const state of statesOf(run).slice(index.covers)) {
    const identity = identityOf(lineage(state));
    const name = !index.identities.has(identity) && storedName(index, identity);
    if (name) getOrCreate(index.holders, name, () => []).push(identity);
    getOrCreate(index.identities, identity, () => []).push(state);
    index.places.add(placeOf(state));
    index.covers++;
  }
  return index;
}

/** The place and, where an older format has not stored the name, the place at each version that it may have had. */
function variantsOf(place: Place, { kinds, deployed }: Index): Place[] {
  if (!(UNRECORDED.names in deployed.stored)) return [place];
  return place.reduceRight<Place[]>(
    (below, { type, name }) => {
      const object = parseToken(type);
      const recorded = object ? [...(kinds.get(groupKind(object))?.apiVersions ?? [])] : [];
      const usual = object && below.length < MAX_VARIANTS ? USUAL_VERSIONS : [];
      const apiVersions = [...recorded, ...usual.map((version) => object?.apiVersion.replace(/[^/]+$/, version) ?? "")];
      const types = new Set([type, ...apiVersions.map((apiVersion) => typeToken(apiVersion, object?.kind ?? ""))]);
      return [...types].flatMap((former) => below.map((rest) => [{ type: former, name }, ...rest]));
    },
    [[]],
  );
}

function storedName({ deployed }: Index, identity: string): string | undefined {
  const value = deployed.stored[`name/${identity}`]?.value;
  return typeof value === "string" ? value : undefined;
}

/** The name that the resource had under another version or under an alias. */
async function formerName(scope: Scope, state: State, naming: Naming, index: Index, isFree: (name: string) => boolean) {
  const own = identityOf(lineage(state));
  for (const place of await placesOf(scope, state)) {
    const identity = identityOf(place);
    const aliased = identity !== own;
    const name =
      (aliased ? storedName(index, identity) : undefined) ??
      variantsOf(place, index)
        .filter((variant) => aliased || !index.places.has(placeText(variant)))
        .map(naming.at)
        .find((one) => naming.isDeployed(one, index) && isFree(one));
    if (!name) continue;
    if (!aliased || !index.identities.has(identity)) return name;
    throw new KdeployError({
      message: `its alias names "${place.at(-1)?.name}", which is still in the program, so both would be ${name}`,
      hint: "Deploy the rename first, and use the former name again in a later run.",
    });
  }
  return undefined;
}

/** Throws. While a stack is moving, that is left to the load, which may yet find the names that make the import right. */
export async function refuseImport({ run, source }: State, problem: Problem): Promise<void> {
  if (!(await run.host.deployed())?.moving) throw new KdeployError(problem);
  Object.assign(run.stored, doubtOf({ source, ...problem }));
}

export async function settleName(scope: Scope, state: State, naming: Naming): Promise<string> {
  const { run, source } = state;
  const { imported, field } = naming;
  const place = lineage(state);
  const fresh = naming.at(place);
  const deployed = await run.host.deployed();
  if (!deployed) {
    if (!imported && hasAliases(state))
      throw new KdeployError({
        message: `render has no state, so aliases cannot keep the former name of ${fresh}`,
        hint: `Give the name to keep as ${field}, or remove the aliases.`,
      });
    return imported ?? fresh;
  }

  const index = indexOf(run, deployed);
  const shared = identityOf(place);
  const namesakes = index.identities.get(shared) ?? [state];
  const holder = namesakes.find((one) => naming.at(lineage(one)) === storedName(index, shared)) ?? namesakes[0];
  const identity = holder === state ? shared : placeText(place);
  // The last of several namesakes keeps the name that it had among them.
  const stored =
    (namesakes.length === 1 ? storedName(index, placeText(place)) : undefined) ?? storedName(index, identity);
  const isFree = (name: string) => (index.holders.get(name) ?? []).every((holder) => holder === shared);
  const present =
    (stored || !fresh ? stored : undefined) ?? (naming.isDeployed(fresh, index) && isFree(fresh) ? fresh : undefined);
  if (present && imported && present !== imported)
    throw new KdeployError({
      message: `it imports ${imported}, but the stack has deployed it as ${present}`,
      hint: `Remove the import option or, to adopt ${imported} instead, give that as ${field}.`,
    });
  const known =
    (present || imported) ??
    present ??
    (index.kinds.size > 0 ? await formerName(scope, state, naming, index, isFree) : undefined);
  // A renamed resource may hold the name that this place gives.
  const name = known ?? (isFree(fresh) ? fresh : naming.at([{ type: "again", name: "again" }, ...place]));
  const places = known === undefined && deployed.moving && (await placesOf(scope, state));
  const stems = places && [...new Set(places.flatMap((one) => one.at(-1)?.name ?? []))];
  run.stored[`name/${identity}`] = {
    value: name,
    ...(stems && { guess: { is: "name", source, stems, ...naming.where } }),
  };
  return name;
}
