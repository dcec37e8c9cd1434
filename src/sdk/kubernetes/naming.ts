// Keeps an automatic name through a new apiVersion, an alias or an import.

import { KdeployError } from "../../resource/errors.js";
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
  /** Throws unless there is something to import. */
  checkImport?(): Promise<void>;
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
}

/** The state does not tell the former version of a parent that is only read, or of an object that only the inventory lists. */
const USUAL_VERSIONS = ["v1", "v2", "v1beta1", "v1beta2", "v2beta1", "v2beta2", "v1alpha1", "v1alpha2"];
/** Bounds the search where objects nest deeply: the levels above try only the versions that the state has. */
const MAX_VARIANTS = 1000;

const indexes = new WeakMap<Run, Index>();

function indexOf(run: Run, deployed: DeployedStack): Index {
  const cached = indexes.get(run);
  if (cached) return cached;
  const index: Index = {
    deployed,
    kinds: new Map(),
    identities: new Map(),
    places: new Set(statesOf(run).map(placeOf)),
    holders: new Map(),
  };
  for (const { manifest } of Object.values(deployed.objects)) {
    const kind = index.kinds.get(groupKind(manifest)) ?? { names: new Set(), apiVersions: new Set() };
    kind.names.add(manifest.metadata.name);
    kind.apiVersions.add(manifest.apiVersion);
    index.kinds.set(groupKind(manifest), kind);
  }
  for (const state of statesOf(run)) getOrCreate(index.identities, identityOf(lineage(state)), () => []).push(state);
  for (const identity of index.identities.keys()) {
    const name = storedName(index, identity);
    if (name) getOrCreate(index.holders, name, () => []).push(identity);
  }
  indexes.set(run, index);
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

export async function settleName(scope: Scope, state: State, naming: Naming): Promise<string> {
  const { run, source } = state;
  const { imported, field } = naming;
  const place = lineage(state);
  const fresh = naming.at(place);
  const warn = (message: string, hint: string) => run.warnings.push({ source, message, hint });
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
  const present = stored ?? (naming.isDeployed(fresh, index) && isFree(fresh) ? fresh : undefined);
  if (present && imported && present !== imported)
    warn(
      `the stack has deployed it as ${present} already, so ${imported} is not imported`,
      `To adopt ${imported} instead, give it as ${field}.`,
    );
  if (!present && imported && !naming.isDeployed(imported, index)) await naming.checkImport?.();
  const name =
    present ??
    imported ??
    (index.kinds.size > 0 ? await formerName(scope, state, naming, index, isFree) : undefined) ??
    // A renamed resource may hold the name that this place gives.
    (isFree(fresh) ? fresh : naming.at([{ type: "again", name: "again" }, ...place]));
  run.stored[`name/${identity}`] = { value: name };
  return name;
}
