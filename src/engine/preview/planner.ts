import { ApiError, hasStatus } from "../../cluster/api-error.js";
import { Unreachable } from "../../cluster/client.js";
import { namespaceKey } from "../../graph/namespaces-and-crds.js";
import { type ApplyInput, bodyOf, declaredBody } from "../../plan/body.js";
import { restartsFor } from "../../plan/consumers.js";
import { covers } from "../../plan/covers.js";
import { isDenial } from "../../plan/immutable.js";
import { otherOwner } from "../../plan/ownership.js";
import { expires, jobHas, sameManifest, untouched } from "../../plan/unchanged.js";
import { KdeployError, type Problem, problemsOf, RefusedError } from "../../resource/errors.js";
import { refOf } from "../../resource/identity.js";
import { definedKind } from "../../resource/kinds.js";
import { getOrCreate } from "../../resource/maps.js";
import { hasUnknown, type KubeObject } from "../../resource/object.js";
import { shownWarnings } from "../../resource/options.js";
import { targetKey } from "../../resource/patch.js";
import { ranKey } from "../../resource/pulumi.js";
import { crdsOf } from "../../resource/release.js";
import type { ResolvedResource } from "../../resource/resource.js";
import { expendable, secretsOverQuota } from "../../state/room.js";
import { checkAgainstCrd, explainApiError, explainUnknownKind } from "../explain-api-error.js";
import { OtherWriters } from "../fields/other-writers.js";
import { helmAsOwner } from "../helm-release.js";
import { readableKind, UNCONVERTIBLE } from "../live-objects.js";
import { blockerHint, blockersIn, sharedHoldings } from "../needs/blockers.js";
import { nameIn } from "../needs/wording.js";
import { objectsChangedFirst, type PeerDecision } from "../peers.js";
import { ReferenceResolver } from "../reference-resolver.js";
import { membershipOf } from "../session.js";
import type { PlanContext } from "./context.js";
import {
  type Draft,
  decideChange,
  decideCreate,
  decideSame,
  decideUnread,
  formerReplicas,
  rerunReason,
} from "./decisions.js";
import { deprecationFinder } from "./deprecations.js";
import { keptByServer, type Prediction, predictLocally, validateElsewhere } from "./dry-run.js";
import { dryRunSkipReason } from "./dry-run-skip.js";
import { type KindOf, kindFinder } from "./kinds.js";
import { nameOwner } from "./owner.js";
import { decidePatch, patchesOf } from "./patches.js";
import { type Blocker, type Decision, type PlannedPatch, UNREADABLE } from "./proposal.js";
import { isIdle, rollbackSkipReason, takesFromHelm } from "./release-parts.js";
import { predict, proveCreatable } from "./replacement/proof.js";
import { planReplacement } from "./replacement/strategy.js";
import type { Reruns } from "./rerun.js";
import { WatchedConfig } from "./watched-config.js";

/** Thrown at whoever reads an object that could not be planned. Its own problem is the one to report. */
export class Unplanned extends KdeployError {}

/** Plans each object once. One that reads another waits for that one's plan. */
export class Planner {
  readonly references: ReferenceResolver;
  readonly errors: Problem[] = [];
  readonly warnings: Problem[] = [];
  /** Whether an error is a refusal by an owner or by admission, and not a mistake in the input. */
  refused = false;
  readonly #context: PlanContext;
  readonly #done: Set<string>;
  readonly #reruns: Reruns;
  /** The keys of what the restored revision has in `crds/`. */
  readonly #restoredCrds: Set<string>;
  readonly #plans = new Map<string, Promise<Decision | undefined>>();
  readonly #patchPlans = new Map<string, Promise<PlannedPatch | undefined>>();
  readonly #blockers = new Map<string, Blocker[]>();
  readonly #kindOf: (object: ResolvedResource) => KindOf | undefined;
  readonly #deprecationsOf: (manifest: KubeObject) => string[];
  /** The warnings that hold for a whole kind, and have been given. */
  readonly #warnedOfKind = new Set<string>();
  readonly #otherWriters: OtherWriters;
  readonly #watched: WatchedConfig;

  /** `done`: the keys of the hooks that an earlier run has done for this release. */
  constructor(context: PlanContext, done: Set<string>, reruns: Reruns) {
    const { lookups, objects, patches, graph, document, scope } = context;
    this.#context = context;
    this.#done = done;
    this.#reruns = reruns;
    this.#restoredCrds = crdsOf(scope.restores ? context.desired.stored : undefined);
    this.#kindOf = kindFinder(context.discovery, [...objectsChangedFirst(context.peers), ...objects]);
    this.#deprecationsOf = deprecationFinder(context);
    this.references = new ReferenceResolver(
      { objects, patches, graph, namespace: document.namespace, lookups, preview: true },
      async (other) => {
        const planned = await (other.patchManager ? this.planPatch(other) : this.plan(other));
        if (!planned) throw new Unplanned(`${refOf(other.id)} cannot be deployed`);
        return planned.predicted;
      },
    );
    this.#watched = new WatchedConfig(context, this.references.byKey);
    const leaving = (key: string) => scope.prunes && key in document.objects && !this.references.byKey.has(key);
    this.#otherWriters = new OtherWriters(context, leaving);
  }

  /** Undefined if it has errors, which are then in `errors`. */
  plan(object: ResolvedResource): Promise<Decision | undefined> {
    return getOrCreate(this.#plans, object.key, () =>
      this.#orReport(object, async (evaluated) => {
        const deprecations = this.#deprecationsOf(object.manifest);
        this.#warn(object, deprecations);
        const decision = await this.#reruns.added(await this.#plan(evaluated));
        const warnings = [...(decision.warnings ?? []), ...deprecations];
        return { ...decision, warnings, blockers: this.#blockers.get(object.key) };
      }),
    );
  }

  planPatch(patch: ResolvedResource): Promise<PlannedPatch | undefined> {
    return getOrCreate(this.#patchPlans, patch.key, () => this.#orReport(patch, (one) => this.#planPatch(one)));
  }

  async #planPatch(patch: ResolvedResource): Promise<PlannedPatch> {
    const { graph, document, namespaceMissing } = this.#context;
    const awaited = [...graph.closure([patch.key])].flatMap((key) => this.references.byKey.get(key) ?? []);
    const decisions = await Promise.all(awaited.map((object) => this.plan(object)));
    if (decisions.includes(undefined)) throw new Unplanned(`${refOf(patch.id)} cannot be patched`);
    // A run that was stopped may have deployed an operator, which has yet to make the target.
    const entry = document.patches?.[patch.key];
    const isOwed = entry && !entry.stamp && !entry.partial;
    const changed = decisions.find((one) => isOwed || one?.outline.action !== "same");
    const inNewNamespace = namespaceMissing && [patch.id.namespace, patch.id.name].includes(document.namespace);
    const kind = this.#kindOf(patch);
    const planned = await decidePatch(this.#context, patch, {
      kind,
      changesKind: kind?.provider !== undefined && (await this.#changesSpec(kind.provider)),
      target: decisions.find((one) => one?.object.key === targetKey(patch)),
      follows: changed ? refOf(changed.outline) : inNewNamespace ? `Namespace/${document.namespace}` : undefined,
    });
    this.#warn(patch, planned.warnings ?? []);
    return planned;
  }

  async #orReport<T>(declared: ResolvedResource, plan: (object: ResolvedResource) => Promise<T>) {
    const { cluster, lookups, signal } = this.#context;
    let object = declared;
    try {
      object = await this.references.evaluate(declared);
      const { options } = object;
      if (options.updateTimeout && this.#context.liveObjects.get(object.key))
        object = { ...object, options: { ...options, timeout: options.updateTimeout } };
      return await plan(object);
    } catch (error) {
      signal.throwIfAborted();
      if (error instanceof Unreachable || hasStatus(error, 401)) throw error;
      this.refused ||=
        error instanceof RefusedError || (error instanceof ApiError && (error.code === 403 || isDenial(error.message)));
      if (error instanceof ApiError) {
        const holder = blockerHint(this.#context, object.manifest, error.message);
        const problems = await explainApiError(cluster, object, error, lookups.secrets);
        this.errors.push(...problems.map((problem) => ({ ...problem, hint: holder ?? problem.hint })));
      } else if (!(error instanceof Unplanned))
        this.errors.push(...problemsOf(error, { object: refOf(object.id), source: object.source }));
      return undefined;
    }
  }

  async #plan(object: ResolvedResource): Promise<Decision> {
    const { scope, request, document, discovery, liveObjects, targeted, vanished } = this.#context;
    const kind = this.#kindOf(object);
    // A revision cannot be edited, so one object in a version that has gone must not block its rollback.
    if (!kind && !scope.restores) {
      const { apiVersion, kind: name } = object.manifest;
      if (!discovery.find(apiVersion, name)) throw new KdeployError(explainUnknownKind(object, discovery));
      const hint = "Move the object to a version that stays, or keep that version in the CRD.";
      throw new KdeployError({ message: `this run takes ${apiVersion} out of the CRD of ${name}`, hint });
    }
    const entry = document.objects[object.key];
    const patches = patchesOf(this.#context, object.key);
    const input: ApplyInput = {
      manifest: object.manifest,
      patches: patches.staying,
      options: object.options,
      membership: { ...membershipOf(this.#context), release: object.options.helmRelease },
      formerManagers: [],
      autoscaled: false,
      revisions: await this.references.revisionsFor(object),
      rerun: this.#reruns.countOf(object.key),
      ...this.#watched.of(object),
      formerUid: entry?.uid,
      formerReplicas: formerReplicas(entry, object.manifest),
    };
    const draft: Draft = {
      object,
      entry,
      api: kind?.api ?? {
        apiVersion: object.manifest.apiVersion,
        kind: object.id.kind,
        plural: "",
        namespaced: object.id.namespace !== "",
      },
      input,
      overrules: request.forceConflicts || object.options.forceConflicts ? "all" : patches.managers,
      targeted: targeted.has(object.key),
      patchForms: patches.forms,
    };
    if (!kind) {
      const note = `it stays as it is: the cluster no longer serves ${object.manifest.apiVersion}`;
      const live = liveObjects.get(object.key);
      const respelt = entry && { ...object.manifest, apiVersion: entry.manifest.apiVersion };
      if (!live || !respelt || !sameManifest(entry, respelt))
        this.#warn(object, [`is not rolled back: the cluster no longer serves ${object.manifest.apiVersion}`]);
      const decision = decideSame(draft, undefined, note);
      return { ...decision, predicted: live ? { object: live, complete: true } : decision.predicted, leftAlone: true };
    }
    const notRun = scope.runsJob(draft.targeted) ? undefined : this.#rollbackSkipReason(object);
    if (notRun) {
      const differs = !sameManifest(entry, object.manifest);
      return { ...decideSame(draft, undefined, differs ? notRun : undefined), leftAlone: true };
    }
    const listed = liveObjects.get(object.key);
    if (this.#done.has(object.key) || (isIdle(object, entry, listed) && !this.#reruns.keys.has(object.key)))
      return { ...decideSame(draft, undefined), leftAlone: true };
    if (listed) return this.#planChange(draft, kind, listed);
    const ran = entry?.completed && !vanished && sameManifest(entry, object.manifest);
    if (ran && expires(object.manifest) && !draft.targeted && !this.#readsChangedConfig(object, input)) {
      return decideSame(draft, undefined, "it completed, and its TTL has removed it");
    }
    const ranBefore = [document, this.#context.desired].some(({ stored }) => stored?.[ranKey(object.key)]);
    if (ranBefore && !entry?.uid && !draft.targeted)
      return decideSame(draft, undefined, "its TTL has removed it since Pulumi ran it; --target would run it again");
    const forCreate = await this.#otherWriters.forCreate(draft, kind.provider?.manifest);
    if (liveObjects.isUnconvertible(object.key)) return decideUnread({ ...draft, input: forCreate }, UNCONVERTIBLE);
    return this.#planUnlisted({ ...draft, input: forCreate }, kind);
  }

  #rollbackSkipReason({ key, manifest }: ResolvedResource): string | undefined {
    const staysInCrds = this.#restoredCrds.has(key) && this.#context.liveObjects.get(key);
    return staysInCrds ? "a rollback leaves crds/ alone" : rollbackSkipReason(manifest);
  }

  #readsChangedConfig(job: ResolvedResource, { revisions }: ApplyInput): boolean {
    return restartsFor(job, this.references.byKey).some(
      ({ config: { key, id }, revisionIn }) =>
        revisions.get(`${id.kind}/${id.name}`) !== revisionIn(this.#context.liveObjects.get(key)),
    );
  }

  /** Most such objects are new, and one dry run both shows that and checks them. */
  async #planUnlisted(draft: Draft, kind: KindOf): Promise<Decision> {
    const { cluster, discovery, document, namespaceMissing } = this.#context;
    const { object, api, input } = draft;
    const body = bodyOf(input, undefined);
    let unchecked = await this.#dryRunSkipReason(object, kind);
    const namespace = await this.#decisionOn(namespaceKey(object.id.namespace));
    const namespaceIsNew = namespace
      ? namespace.outline.action === "create"
      : namespaceMissing && object.id.namespace === document.namespace;
    if (namespaceIsNew) {
      if (!unchecked) await validateElsewhere(cluster, api, body);
      return decideCreate(draft, undefined, unchecked ?? `namespace ${object.id.namespace} does not exist yet`);
    }

    let refusal: ApiError | undefined;
    try {
      const result = unchecked ? undefined : await cluster.dryRun.apply(api, body);
      if (result?.created) {
        this.#warn(object, result.warnings);
        return { ...decideCreate(draft, result.object), warnings: result.warnings };
      }
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      refusal = error;
    }
    const readable = readableKind(discovery, object.manifest);
    let live: KubeObject | undefined;
    try {
      live = readable && (await cluster.get(readable, object.id));
    } catch (error) {
      // A name that cannot be part of a URL is best explained by the dry run's refusal.
      if (!hasStatus(error, 403)) throw refusal ?? error;
      return decideUnread(draft, UNREADABLE);
    }
    if (live) return this.#planChange(draft, kind, live);
    if (refusal) unchecked = await this.#skipReasonOrThrow(refusal, draft);
    return decideCreate(draft, undefined, unchecked ?? "it was deleted while the preview ran");
  }

  async #planChange(initial: Draft, kind: KindOf, live: KubeObject): Promise<Decision> {
    const { cluster, lookups, request, scope, peers } = this.#context;
    const { object, entry } = initial;
    const owner = otherOwner(live, initial.input.membership) ?? helmAsOwner(this.#context, object.options.helmRelease);
    // Two projects that both have the object in their input are refused when they meet.
    const movesHere = scope.kind === "up" && owner?.stack !== undefined && peers?.stacks.has(owner.stack);
    if (owner && !request.takeOver && !movesHere && !takesFromHelm(object, live, owner)) {
      throw new RefusedError({
        message: `belongs to ${await nameOwner(cluster, owner, live, this.#context.document.namespace)}`,
        hint: "To move it into this stack, add --take-over.",
      });
    }
    const { warnings, ...fields } = await this.#otherWriters.forUpdate(
      { ...initial, owner },
      live,
      kind.provider?.manifest,
    );
    this.warnings.push(...warnings.map((warning) => ({ ...warning, object: refOf(object.id), source: object.source })));
    const draft = { ...initial, ...fields, owner };
    draft.input = { ...draft.input, ...(await this.#watched.withAdopted(object)) };
    const settled = !owner && !live.metadata.deletionTimestamp && !draft.targeted && !rerunReason(draft, live);
    if (settled && untouched(entry, draft.input, live)) return decideSame(draft, live);
    // Its TTL is removing a Job that has done its work.
    const isSpent =
      live.metadata.deletionTimestamp && expires(live) && jobHas("Complete", live) && !owner && !draft.targeted;
    if (isSpent && sameManifest(entry, object.manifest) && covers(live, declaredBody(draft.input, live)))
      return decideSame(draft, live);

    lookups.secrets.addFrom(live);
    let unchecked = await this.#dryRunSkipReason(object, kind);
    let prediction: Prediction | undefined;
    try {
      if (live.metadata.deletionTimestamp) unchecked ??= "it is being deleted";
      if (!unchecked) prediction = await predict(cluster, draft, live);
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      unchecked = await this.#skipReasonOrThrow(error, draft);
    }
    // Its deletion began between the list and the dry run.
    if (prediction?.object.metadata.deletionTimestamp) {
      const fresh = await cluster.get(initial.api, object.id);
      return fresh ? this.#planChange(initial, kind, fresh) : this.#planUnlisted(initial, kind);
    }
    this.#warn(object, prediction?.warnings ?? []);
    const decision = decideChange(
      { ...draft, input: prediction?.input ?? draft.input },
      live,
      prediction ?? {
        object: predictLocally(draft, live),
        warnings: [],
        conflicts: [],
        immutable: keptByServer(draft.input, live),
      },
      unchecked,
    );
    const { outline, next = live } = decision;
    if (outline.action !== "replace" || live.metadata.deletionTimestamp) return decision;
    return { ...decision, replacement: await planReplacement(this.#context, live, next, object.options) };
  }

  /** Why no dry run can be made, as far as is known before trying. */
  async #dryRunSkipReason(object: ResolvedResource, { provider, served }: KindOf): Promise<string | undefined> {
    if (provider && (!served || (await this.#changesSpec(provider)))) {
      const problems = definedKind(provider.manifest) ? checkAgainstCrd(object, provider.manifest) : [];
      if (problems.length > 0) throw new KdeployError(problems);
      return `this run ${served ? "changes" : "adds"} its ${provider.id.kind} first`;
    }
    return hasUnknown(object.manifest) ? "it holds values that are not known yet" : undefined;
  }

  /** On an object of the input, or on one that a needed project changes first. */
  async #decisionOn(key: string): Promise<PeerDecision | undefined> {
    const own = this.references.byKey.get(key);
    return own ? this.plan(own) : this.#context.peers?.changedFirst.get(key);
  }

  async #changesSpec(other: ResolvedResource): Promise<boolean> {
    const outline = (await this.#decisionOn(other.key))?.outline;
    return outline?.changes?.some(({ path }) => path.startsWith("spec")) ?? outline?.action !== "same";
  }

  /** Throws the refusal unless this run itself is going to remove its cause. */
  async #skipReasonOrThrow(refusal: ApiError, draft: Draft): Promise<string> {
    const { cluster, objects, graph, address, document, liveObjects } = this.#context;
    const { object } = draft;
    const excess =
      address.mode === "cluster" && object.id.namespace === address.namespace ? secretsOverQuota(refusal) : 0;
    if (excess > 0 && excess <= expendable(document.history).length)
      return "the stack's old revisions must first make room in the quota";
    const blockers = blockersIn(this.#context, object.manifest, refusal.message).filter(({ sure }) => sure);
    const planFirst = async (other: ResolvedResource) => {
      if (graph.closure([other.key]).has(object.key)) return "cycle";
      graph.add({ from: object.key, to: other.key, kind: "exists" });
      return this.plan(other);
    };
    // A Service that stays may give up a node port to another.
    const holds = (one: KubeObject | undefined) => one && sharedHoldings(object.manifest, one).length > 0;
    for (const other of /already allocated/.test(refusal.message) ? objects : []) {
      const giver = holds(liveObjects.get(other.key)) ? await planFirst(other) : undefined;
      if (typeof giver === "object" && giver.next && !holds(giver.next))
        return `it depends on ${refOf(other.id)}, which this run changes first`;
    }
    const reason = await dryRunSkipReason(refusal, object, this.#context, async (other) => {
      const planned = await planFirst(other);
      return planned !== "cycle" && planned?.outline.action !== "same";
    });
    const [blocker] = reason && !refusal.webhookDown ? [] : blockers;
    if (!blocker) return reason ?? Promise.reject(refusal);
    // An address that is in use hides whatever else is wrong with a Service.
    if (refusal.code === 422 && !isDenial(refusal.message)) await proveCreatable(cluster, draft, blocker.live);
    this.#blockers.set(object.key, blockers);
    return `${nameIn(object.id.namespace, blocker.key)} is in its way, and is deleted first`;
  }

  #warn({ id, source, options, manifest }: ResolvedResource, messages: string[]): void {
    for (const message of shownWarnings(options, messages)) {
      const ofKind = this.#deprecationsOf(manifest).includes(message) && `${id.kind} ${message}`;
      if (ofKind && this.#warnedOfKind.has(ofKind)) continue;
      if (ofKind) this.#warnedOfKind.add(ofKind);
      this.warnings.push({ object: refOf(id), source, message });
    }
  }
}
