// The one judge of destructive steps, whether an object is pruned, destroyed, replaced or updated. What it finds goes
// into the step, and `checks/consent.ts` refuses a run that has no consent to it.

import { addressOf, dataLostByUpdate } from "../../plan/data-loss.js";
import { guardsByHand, guardsOf } from "../../plan/guards.js";
import { replacingFields } from "../../plan/replace-on-changes.js";
import { claimsLeftBehind, claimsOf, succeeds } from "../../plan/successors.js";
import { groupKind } from "../../resource/identity.js";
import { definedKind } from "../../resource/kinds.js";
import type { KubeObject } from "../../resource/object.js";
import { at } from "../../resource/path.js";
import { isJob, readyPods, rollsPods, serviceSelects } from "../../resource/pods.js";
import { hookEvents, sentPath } from "../../resource/release.js";
import type { ResolvedResource } from "../../resource/resource.js";
import { isSecretObject } from "../../resource/secret-marks.js";
import { firstFew } from "../checks/check.js";
import type { PlanContext } from "./context.js";
import { lostByCrdChange } from "./crd-changes.js";
import type { Cascade, Decision, Destructive } from "./proposal.js";
import type { PruneDecision } from "./prune.js";
import { partOf } from "./release-parts.js";
import { overwritten, overwrittenByNewSecret } from "./secret-overwrites.js";

const released = (address: string): Destructive => ({
  dataLoss: `its load balancer's address ${address} is released`,
  remedy: "To keep the address, keep the Service's name, its type and its immutable fields.",
});

/** The step needs no flag, and the preview still says what is lost. */
const consented = ({ dataLoss }: Destructive): Destructive => ({
  disposable: true,
  notes: dataLoss ? [`it is disposable, and ${dataLoss}`] : undefined,
});

function leavesClaims(old: KubeObject, successors: KubeObject[]): Destructive | undefined {
  const left = claimsLeftBehind(old, successors);
  if (left.length === 0) return undefined;
  return {
    dataLoss: `the new pods start without its data, which stays in the claims ${left.join(", ")}`,
    remedy: "To keep the data, keep the namespace, the name and the claim templates, or mount those claims.",
  };
}

export class DestructiveSteps {
  readonly #created: ResolvedResource[];
  readonly #services: { live: KubeObject; next: KubeObject }[];

  constructor(
    private readonly context: PlanContext,
    private readonly decisions: Decision[],
    private readonly pruned: PruneDecision[],
  ) {
    this.#created = decisions.filter(({ outline }) => outline.action === "create").map(({ object }) => object);
    this.#services = decisions.flatMap(({ live, next = live }) =>
      live && next && groupKind(live) === "Service" ? { live, next } : [],
    );
  }

  async ofDeletion(decision: PruneDecision): Promise<Destructive> {
    const found = await this.#lostByDeletion(decision);
    return guardsOf(decision.entry, decision.live).disposable ? consented(found) : found;
  }

  async #lostByDeletion({ entry, live, cascade }: PruneDecision): Promise<Destructive> {
    if (!live) return {};
    if (cascade?.dataLoss) return { dataLoss: cascade.dataLoss };
    // The rollback of a failed run deletes only what that run created.
    if (this.context.scope.kind === "undo" || live.metadata.deletionTimestamp) return {};
    // A release's name is in all the names and labels of its objects, so only the template tells a renamed release.
    const renamed = this.#created.filter(
      ({ id, source, declared }) =>
        declared[0]?.release?.release.event === "install" &&
        source.file === entry.source?.file &&
        id.kind === live.kind,
    );
    const address = addressOf(live);
    if (address) return renamed.length > 0 || (await this.#servesPodsThatStay(live)) ? released(address) : {};
    if (!rollsPods(live) || claimsOf(live).length === 0) return {};
    const successors = this.#created.filter(
      (next) => renamed.includes(next) || succeeds(next.manifest, live, this.#services),
    );
    return (
      leavesClaims(
        live,
        successors.map(({ manifest }) => manifest),
      ) ?? {}
    );
  }

  /** `cascade` is set for a replacement that stops its pods. */
  async ofWrite(decision: Decision, cascade: Cascade | undefined): Promise<Destructive> {
    const { object, outline, live, next } = decision;
    if (outline.action === "create" && isSecretObject(object.manifest) && !this.context.scope.restores) {
      const found = (await overwrittenByNewSecret(this.context, this.decisions, object)) ?? {};
      return object.options.disposable ? consented(found) : found;
    }
    if (!live || !next || outline.action === "same" || live.metadata.deletionTimestamp) return {};
    const { scope, document } = this.context;
    // A rollback may undo what needed consent, and its manifest is from before that consent.
    const recorded = scope.restores ? document.objects[object.key]?.options?.disposable : undefined;
    const disposable = object.options.disposable ?? recorded ?? guardsByHand(live, object.manifest).disposable;
    const write = { ...decision, live, next };
    const found = {
      ...(this.#dataLostBy(write, cascade) ?? (await this.#droppedBy(write))),
      outage: outageOf(write, cascade),
    };
    return disposable ? consented(found) : found;
  }

  async #droppedBy({ object, live, next }: Update): Promise<Destructive | undefined> {
    const lost = partOf(object)?.loses?.map(sentPath) ?? [];
    if (lost.length > 0) {
      return {
        dataLoss: `the chart's random string in ${firstFew(lost)} cannot be kept through this change`,
        remedy: "To keep that string, set it in the chart's values.",
      };
    }
    const dataLoss = definedKind(live) && (await lostByCrdChange(this.context, live, next));
    return dataLoss ? { dataLoss, remedy: "Keep the newer CRD, or first change those resources." } : undefined;
  }

  #dataLostBy(write: Update, cascade: Cascade | undefined): Destructive | undefined {
    const { object, live, next, replacement } = write;
    const { scope, document } = this.context;
    const dataLoss = cascade ? cascade.dataLoss : dataLostByUpdate(live, next);
    if (dataLoss) return { dataLoss };
    const address = (replacement || at(next, "spec", "type") !== "LoadBalancer") && addressOf(live);
    if (address) return released(address);
    const left = replacement && groupKind(live) === "StatefulSet.apps" ? leavesClaims(live, [next]) : undefined;
    if (left) return left;
    // A rollback puts back selectors, values and claim templates that were deployed, so they are no guess.
    if (scope.restores) return undefined;
    const switched = groupKind(live) === "Service" && this.#leftByService(live, next);
    if (switched) return switched;
    if (replacement?.claimsStay) {
      return {
        dataLoss: `its claims cannot follow the new template: ${replacement.claimsStay}`,
        remedy: "Undo the change, or first move the data to claims that match the template.",
      };
    }
    const adopted = document.objects[object.key]?.uid !== live.metadata.uid;
    return overwritten({ manifest: object.manifest, live, next }, this.context.generated, adopted);
  }

  /** A Service may leave a workload that has left the input, and yet is not deleted: it is retained, or nothing is pruned. */
  #leftByService(live: KubeObject, next: KubeObject): Destructive | undefined {
    const { pruneCandidates, liveObjects } = this.context;
    const successors = this.#created.map(({ manifest }) => manifest).filter((one) => serviceSelects(next, one));
    for (const [key, entry] of successors.length > 0 ? pruneCandidates : []) {
      const old = liveObjects.get(key);
      if (!old || !rollsPods(old) || !serviceSelects(live, old) || serviceSelects(next, old)) continue;
      const isJudged = this.pruned.some((one) => one.key === key && one.deletes) || guardsOf(entry, old).disposable;
      const left = isJudged ? undefined : leavesClaims(old, successors);
      if (left) return left;
    }
    return undefined;
  }

  /** Pods outside the stack count too, and so do those of a Service with no selector, which cannot be known. */
  async #servesPodsThatStay(service: KubeObject): Promise<boolean> {
    const { objects, scope, pruneCandidates, liveObjects, list } = this.context;
    if (scope.removesStack) return false;
    const behind = (workload: KubeObject | undefined) => workload !== undefined && serviceSelects(service, workload);
    if (!at(service, "spec", "selector") || objects.some(({ manifest }) => behind(manifest))) return true;
    const deleted = new Set(this.pruned.filter(({ deletes }) => deletes).map(({ key }) => key));
    const leaving = [...pruneCandidates.keys()].filter((key) => behind(liveObjects.get(key)));
    if (leaving.length > 0) return leaving.some((key) => !deleted.has(key));
    return (await list("Pod", service.metadata.namespace ?? ""))?.some(behind) ?? true;
  }
}

type Update = Decision & Required<Pick<Decision, "live" | "next">>;

/** Why all of the pods stop, for a change that kubectl would refuse and that the manifest does not say may stop them. */
function outageOf(
  { object, outline, live, next, replacement }: Update,
  cascade: Cascade | undefined,
): string | undefined {
  if (!outline.immutable || !replacement?.downtime || replacement.downtimeAccepted) return undefined;
  if (isJob(live) || hookEvents(live).length > 0) return undefined;
  if (replacingFields(object.options.replaceOnChanges, live, next).length > 0) return undefined;
  return (cascade?.pods ?? readyPods(live)) > 0 ? replacement.downtime : undefined;
}
