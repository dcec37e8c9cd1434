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
import type { FieldsContext } from "../preview/context.js";
import { delegatedFields } from "../preview/delegation.js";
import type { ApplyRequest } from "../send.js";
import { Autoscaling } from "./autoscaling.js";
import { Schemas } from "./schemas.js";

const DEFAULT_CLASS = "storageclass.kubernetes.io/is-default-class";

const needsSchema = ({ manifest, revisions, rerun }: ApplyInput) =>
  isCustom(manifest) && (hasNull(manifest) || revisions.size > 0 || rerun !== undefined);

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
  readonly #context: FieldsContext;
  readonly #takeOver: boolean;
  readonly #autoscaling: Autoscaling;
  readonly #schemas: Schemas;
  #defaultClass: Promise<string | undefined> | undefined;

  /** `leaving`: whether this run prunes the object with that key. */
  constructor(context: FieldsContext, leaving: (key: string) => boolean) {
    this.#context = context;
    this.#takeOver = context.request.takeOver === true;
    this.#autoscaling = new Autoscaling(context, leaving);
    this.#schemas = new Schemas(context.cluster);
  }

  /** `provider`: the object's CRD, if that is in the stack. */
  async forCreate({ api, input }: ApplyRequest, provider: KubeObject | undefined): Promise<ApplyInput> {
    return needsSchema(input) ? { ...input, schema: await this.#schemas.of(api, provider) } : input;
  }

  async forUpdate(subject: Subject, live: KubeObject, provider: KubeObject | undefined): Promise<Settled> {
    const { api, object, entry, owner } = subject;
    const managers = otherEntries(live).flatMap(({ manager, subresource }) => (subresource ? [] : manager));
    const tools = [...new Set(managers.filter((name) => deployToolOf(name) && !owner?.managers.includes(name)))];
    const { formerManager } = object.options;
    let input: ApplyInput = {
      ...subject.input,
      formerManagers: [
        ...(owner?.managers ?? []),
        ...(this.#takeOver ? tools : []),
        ...(formerManager ? [formerManager] : []),
      ],
      previous: previousManifests(owner ? undefined : entry, live),
      force: this.#context.request.forceConflicts === true,
    };
    const delegated = await delegatedFields(this.#context, object, live, input);
    const scaling = delegated ? undefined : await this.#autoscaling.of(object, live, input);
    input = delegated?.input ?? { ...input, autoscaled: scaling?.autoscaled === true };
    if (groupKind(live) === "PersistentVolumeClaim" && drops(input, STORAGE_CLASS)) {
      this.#defaultClass ??= this.#findDefaultClass();
      input.defaultClass = await this.#defaultClass;
    }
    if (needsSchema(input) && !untouched(entry, input, live))
      input = await this.forCreate({ ...subject, api, input }, provider);

    const notes = [delegated?.notes ?? scaling?.note ?? []].flat();
    const warnings = [...(scaling?.warning ? [scaling.warning] : []), ...fieldWarnings(input, live)];
    const { taken } = splitEntries(live, input);
    for (const manager of tools) {
      const tool = `${deployToolOf(manager)} (${manager})`;
      if (taken.some((one) => one.manager === manager)) notes.push(`takes over the fields of ${tool}`);
      else if (!this.#takeOver && !isMember(live, input.membership))
        notes.push(`${tool} keeps its fields; --take-over would move them`);
    }
    const overrules = subject.overrules === "all" ? "all" : [...subject.overrules, ...(scaling?.overrules ?? [])];
    return { input, overrules, notes, warnings };
  }

  /** Of several default classes, admission takes the newest. */
  async #findDefaultClass(): Promise<string | undefined> {
    return (await this.#context.list("StorageClass.storage.k8s.io", ""))
      ?.map(({ metadata }) => metadata)
      .filter(({ annotations }) => annotations?.[DEFAULT_CLASS] === "true")
      .sort((a, b) => (b.creationTimestamp ?? "").localeCompare(a.creationTimestamp ?? ""))[0]?.name;
  }
}
