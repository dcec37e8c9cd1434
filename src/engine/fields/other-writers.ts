import { ignoring } from "../../cluster/api-error.js";
import type { ClusterView } from "../../cluster/cluster.js";
import type { ApplyInput } from "../../plan/body.js";
import { drops, STORAGE_CLASS } from "../../plan/fields/assigned.js";
import type { Warning } from "../../plan/fields/live-values.js";
import { deployToolOf, otherEntries } from "../../plan/fields/managers.js";
import { hasNull } from "../../plan/fields/nulls.js";
import { previousManifests, type Recorded } from "../../plan/fields/previous.js";
import { fieldWarnings } from "../../plan/fields/remarks.js";
import { splitEntries } from "../../plan/fields/take-over.js";
import { isMember, type Owner } from "../../plan/ownership.js";
import { untouched } from "../../plan/unchanged.js";
import { groupKind } from "../../resource/identity.js";
import { isCustom } from "../../resource/kinds.js";
import type { KubeObject } from "../../resource/object.js";
import type { ResolvedResource } from "../../resource/resource.js";
import type { ApplyRequest } from "../send.js";
import { Autoscaling } from "./autoscaling.js";
import { Schemas } from "./schemas.js";

const DEFAULT_CLASS = "storageclass.kubernetes.io/is-default-class";

/** An object that is about to be planned. */
interface Subject extends ApplyRequest {
  object: ResolvedResource;
  entry: Recorded | undefined;
  owner?: Owner;
}

/** How an existing object is to be applied, and what the preview should say of that even if nothing changes. */
export interface Settled extends Pick<ApplyRequest, "input" | "overrules"> {
  notes: string[];
  warnings: Warning[];
}

/** Completes an object's ApplyInput with what only the state and the cluster can tell of its fields. */
export class OtherWriters {
  readonly #cluster: ClusterView;
  readonly #takeOver: boolean;
  readonly #autoscaling: Autoscaling;
  readonly #schemas: Schemas;
  #defaultClass: Promise<string | undefined> | undefined;

  /** `leaving`: whether this run prunes the object with that key. */
  constructor(cluster: ClusterView, objects: ResolvedResource[], takeOver: boolean, leaving: (key: string) => boolean) {
    this.#cluster = cluster;
    this.#takeOver = takeOver;
    this.#autoscaling = new Autoscaling(cluster, objects, leaving);
    this.#schemas = new Schemas(cluster);
  }

  /** `provider`: the object's CRD, if that is in the stack. */
  async forCreate({ api, input }: ApplyRequest, provider: KubeObject | undefined): Promise<ApplyInput> {
    const needsSchema = isCustom(input.manifest) && hasNull(input.manifest);
    return needsSchema ? { ...input, schema: await this.#schemas.of(api, provider) } : input;
  }

  async forUpdate(subject: Subject, live: KubeObject, provider: KubeObject | undefined): Promise<Settled> {
    const { api, object, entry, owner } = subject;
    const managers = otherEntries(live).flatMap(({ manager, subresource }) => (subresource ? [] : manager));
    const tools = [...new Set(managers.filter((name) => deployToolOf(name) && !owner?.managers.includes(name)))];
    let input: ApplyInput = {
      ...subject.input,
      formerManagers: [...(owner?.managers ?? []), ...(this.#takeOver ? tools : [])],
      previous: previousManifests(owner ? undefined : entry, live),
      force: subject.overrules === "all",
    };
    const scaling = await this.#autoscaling.of(object, live, input);
    input.autoscaled = scaling.autoscaled;
    if (groupKind(live) === "PersistentVolumeClaim" && drops(input, STORAGE_CLASS)) {
      this.#defaultClass ??= this.#findDefaultClass();
      input.defaultClass = await this.#defaultClass;
    }
    if (hasNull(input.manifest) && !untouched(entry, input, live))
      input = await this.forCreate({ ...subject, api, input }, provider);

    const notes = scaling.note ? [scaling.note] : [];
    const warnings = [...(scaling.warning ? [scaling.warning] : []), ...fieldWarnings(input, live)];
    const { taken } = splitEntries(live, input.formerManagers);
    for (const manager of tools) {
      const tool = `${deployToolOf(manager)} (${manager})`;
      if (taken.some((one) => one.manager === manager)) notes.push(`takes over the fields of ${tool}`);
      else if (!this.#takeOver && !isMember(live, input.membership))
        notes.push(`${tool} keeps its fields; --take-over would move them`);
    }
    return { input, overrules: subject.overrules === "all" ? "all" : scaling.overrules, notes, warnings };
  }

  /** Of several default classes, admission takes the newest. */
  async #findDefaultClass(): Promise<string | undefined> {
    const api = (await this.#cluster.discovery()).preferred("storage.k8s.io", "StorageClass");
    const listed = api && (await this.#cluster.list(api).catch(ignoring(403)));
    return listed?.items
      .map(({ metadata }) => metadata)
      .filter(({ annotations }) => annotations?.[DEFAULT_CLASS] === "true")
      .sort((a, b) => (b.creationTimestamp ?? "").localeCompare(a.creationTimestamp ?? ""))[0]?.name;
  }
}
