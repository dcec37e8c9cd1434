// One object's story: its manifest, the edits to it, and what others do to it in the cluster.
import fc from "fast-check";
import { type Api, type Json, tolerate } from "../cluster/api.js";
import { CUSTOM, type Kind, type Setting, set } from "./kinds.js";

/** Writes back what it read, in its own spelling and with keys of its own. It contradicts nobody. */
export const OPERATOR = "operator";
export const FLUX = "kustomize-controller";
export const SPELLINGS = { "1000m": "1", "1024Mi": "1Gi", "90m": "1h30m0s" };

/** An outside write, which is made to the object in each namespace. */
export type Write = (api: Api, url: string) => Promise<unknown>;

/** The server may refuse a random write, as it would a person's. */
const refused = tolerate(400, 404, 422, 500);

function update(manager: string, change: (object: Json) => void): Write {
  return async function attempt(api, url) {
    const object = await api.get(url);
    if (!object) return;
    const { apiVersion } = object;
    change(object);
    await api
      .send("PUT", `${url}?fieldManager=${manager}`, { ...object, apiVersion })
      .catch((error) => (error.code === 409 ? attempt(api, url) : refused(error)));
  };
}

const serverSideApply =
  (manager: string, manifest: Json): Write =>
  (api, url) =>
    api
      .send("PATCH", `${url}?fieldManager=${manager}&force=true`, manifest, "application/apply-patch+yaml")
      .catch(refused);

function writeBack(object: Json): void {
  const respell = (key: string, value: Json) =>
    value === false || (key === "size" && value === 0) ? undefined : (SPELLINGS[value] ?? value);
  if (object.kind === CUSTOM) {
    object.spec = JSON.parse(JSON.stringify(object.spec, respell));
    for (const container of object.spec.containers ?? []) container.imagePullPolicy = "IfNotPresent";
  }
  if (object.kind === "Service") object.spec.selector["pod-template-hash"] = "abc";
  if (object.data?.["tls.crt"] === "") object.data["tls.crt"] = "ZmlsbGVk";
  set(object, ["metadata", "annotations", "operator.test/seen"], "yes");
}

export class History {
  readonly kind: Kind;
  readonly name: string;
  manifest: Json;
  /** The manifest of the last deploy. */
  deployed: Json;
  /** What happened, for the report of a failure. */
  readonly log: string[] = [];
  /** The managers that have written values of their own. */
  readonly rivals = new Set<string>();
  /** Whether anything but the tool under test has written to it. */
  touched = false;
  readonly #dice: number[];
  readonly #earlier: Json[] = [];
  readonly #drawn: Setting[] = [];

  constructor(kinds: Kind[], seed: number) {
    this.#dice = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 150 });
    this.kind = this.pick(kinds);
    this.name = `h${seed}`;
    const { apiVersion, kind, base, template } = this.kind;
    this.manifest = { apiVersion, kind, metadata: { name: this.name }, ...base(this.name) };
    // On an object that can change, a mutation at creation alone is undone by the next deploy, of either tool.
    if (template && this.chance(4)) this.manifest.metadata.labels = { mutate: kind === "Job" ? "create" : "always" };
    for (let count = 0; count < 5; count++) this.#change(this.manifest);
    this.log.splice(0, Infinity, `manifest ${JSON.stringify(this.manifest)}`);
  }

  pick<T>(choices: T[]): T {
    const roll = this.#dice.pop();
    if (roll === undefined) throw new Error("the history is out of random numbers");
    return choices[roll % choices.length];
  }

  chance(oneIn: number): boolean {
    return this.pick([...Array(oneIn).keys()]) === 0;
  }

  url(namespace: string, name = `/${this.name}`): string {
    const { apiVersion } = this.manifest;
    return `/${apiVersion === "v1" ? "api" : "apis"}/${apiVersion}/namespaces/${namespace}/${this.kind.plural}${name}`;
  }

  #draw(by: string): (object: Json) => void {
    // Faults hide where writers meet, so a history keeps coming back to the same few settings.
    const allowed = ([[first]]: Setting) => by === "manifest" || first !== "apiVersion";
    const again = this.#drawn.filter(allowed);
    const setting = this.pick(again.length > 3 && !this.chance(3) ? again : this.kind.settings.filter(allowed));
    this.#drawn.push(setting);
    const [path, ...values] = setting;
    const value = this.pick(values);
    this.log.push(`${by}: ${JSON.stringify(path)} = ${JSON.stringify(value)}`);
    return (object) => set(object, path, value);
  }

  #change(manifest: Json, by = "manifest"): Json {
    this.#draw(by)(manifest);
    return manifest;
  }

  edit(): void {
    this.#earlier.push(this.manifest);
    this.manifest = structuredClone(this.manifest);
    for (let count = this.pick([0, 1, 1, 2]); count > 0; count--) this.#change(this.manifest);
  }

  /** A manifest that somebody else deploys. */
  variant(by: string): Json {
    this.#wrote(by);
    return this.#change(structuredClone(this.manifest), by);
  }

  #wrote(manager: string): void {
    this.touched = true;
    this.rivals.add(manager);
  }

  /** How the object came to be before the first deploy, if it did. A manifest is for `kubectl apply`. */
  origin(): Write | Json | undefined {
    const by = this.pick([undefined, undefined, undefined, "kubectl-create", "kubectl apply", FLUX]);
    if (!by) return undefined;
    const manifest = this.variant(by);
    if (by !== "kubectl-create") return by === FLUX ? serverSideApply(by, manifest) : manifest;
    return (api, url) => api.create(`${url.replace(/\/[^/]+$/, "")}?fieldManager=${by}`, manifest).catch(refused);
  }

  outsideWrite(): Write | Json | undefined {
    const { template, scales } = this.kind;
    const by = this.pick([
      ...[
        undefined,
        "kubectl apply",
        "kubectl-edit",
        "kubectl-patch",
        "kubectl-patch",
        "dashboard",
        "applier",
        OPERATOR,
      ],
      ...(scales ? ["scale", "undo"] : [OPERATOR]),
    ]);
    if (!by) return undefined;
    if (by === "kubectl apply") return this.variant(by);
    if (by === "applier") return serverSideApply(by, this.variant(by));
    if (by === OPERATOR) {
      this.touched = true;
      this.log.push(by);
      return update(by, writeBack);
    }
    if (by === "scale") {
      const [manager, replicas] = [this.pick(["kubectl", "k9s"]), this.pick([0, 1, 4])];
      this.#wrote(manager);
      this.log.push(`${manager} scales to ${replicas}`);
      return (api, url) => api.patch(`${url}/scale?fieldManager=${manager}`, { spec: { replicas } }).catch(refused);
    }
    if (by === "undo") {
      // `kubectl rollout undo` puts an earlier template in the place of the live one.
      const { spec } = this.pick([this.manifest, ...this.#earlier]);
      this.#wrote("kubectl");
      this.log.push(`undo to ${JSON.stringify(spec.template)}`);
      return update("kubectl", (object) => set(object, template ?? [], spec.template));
    }
    this.#wrote(by);
    return update(by, this.#draw(by));
  }
}
