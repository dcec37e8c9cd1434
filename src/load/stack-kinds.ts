// `.Capabilities` holds the kinds that the rest of the stack defines. They are known only once all of it is loaded, so
// the input is loaded again if a chart may have asked for a kind that it was not told of.
import type { Resource } from "../resource/resource.js";
import { type Kind, kindsDefinedBy } from "./chart/discovery.js";

const nameOf = ({ apiVersion, kind }: Kind) => `${apiVersion}/${kind}`;

export class StackKinds {
  /** By name: each kind, and the keys of the releases that define it. */
  readonly #kinds = new Map<string, Kind & { by: Set<string> }>();
  /** By a release's key: the names of the kinds that its chart has seen. */
  readonly #told = new Map<string, Set<string>>();

  add(resources: Resource[], release = ""): void {
    for (const kind of resources.flatMap(({ manifest }) => kindsDefinedBy(manifest))) {
      const by = this.#kinds.get(nameOf(kind))?.by ?? new Set();
      this.#kinds.set(nameOf(kind), { ...kind, by: by.add(release) });
    }
  }

  /** The kinds to add to those that the cluster serves. A chart may render its own CRD only while that is missing. */
  tell(release: string, served: Kind[]): Kind[] {
    const kinds = [...this.#kinds.values()].filter(({ by }) => !by.has(release));
    this.#told.set(release, new Set([...served, ...kinds].map(nameOf)));
    return kinds;
  }

  /** Whether a chart that was loaded since the last call has missed a kind. */
  takeMissed(): boolean {
    const told = [...this.#told];
    this.#told.clear();
    return told.some(([release, names]) =>
      [...this.#kinds].some(([name, { by }]) => !by.has(release) && !names.has(name)),
    );
  }
}
