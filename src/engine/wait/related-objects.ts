import type { ApiKind } from "../../cluster/discovery.js";
import { type Facts, known, type Seen } from "../../readiness/facts.js";
import { isWorkload } from "../../readiness/judge.js";
import type { PodView } from "../../readiness/pod-view.js";
import { CANARY, type ObjectRef, primaryOf, targetOf } from "../../resource/delegation.js";
import { groupKind } from "../../resource/identity.js";
import { isCustom } from "../../resource/kinds.js";
import type { KubeObject } from "../../resource/object.js";
import { podTemplatesOf } from "../../resource/pods.js";
import type { Secrets } from "../../resource/secrets.js";
import { Diagnostics } from "./diagnostics.js";
import { Endpoints } from "./endpoints.js";
import { ExitWatches } from "./exit-watches.js";
import type { Listen, ReadScope } from "./informer.js";
import { ObjectLookups } from "./object-lookups.js";
import { Owned } from "./owned.js";
import { Pods } from "./pods.js";
import { Warnings } from "./warnings.js";

type OfTheWait = "since" | "changedAt" | "deadline" | "manifest" | "beforeWrite";
type OfTheChange = "written" | "onlyTargetWritten" | "unverified" | "formerTemplates" | "replacesPods";
type OfTheRun = "backendState" | "backendTemplates" | "serversReadyAt" | "operatorsActAt";

/** An object being judged, with the facts that only its wait knows. */
export interface Subject extends Pick<Facts, OfTheWait | OfTheChange | OfTheRun> {
  object: PodView;
  api: ApiKind;
  /** Whether it is of the stack. */
  labelled: boolean;
  listen: Listen;
}

interface StackContents {
  manifests: KubeObject[];
  /** The objects that will probably not be ready at once. */
  expected: KubeObject[];
  selector?: string;
  secrets: Secrets;
}

/** Everything around the objects that a verdict may ask about, read on demand and shared. */
export class RelatedObjectCache {
  readonly pods: Pods;
  readonly endpoints: Endpoints;
  readonly diagnostics: Diagnostics;
  readonly #warnings: Warnings;
  readonly #lookups: ObjectLookups;
  readonly #owned: Owned;
  readonly #exits: ExitWatches;

  constructor(
    private readonly scope: ReadScope,
    { manifests, expected, selector, secrets }: StackContents,
  ) {
    this.pods = new Pods(
      scope,
      expected.filter((one) => isWorkload(one) && !isCustom(one)),
    );
    this.endpoints = new Endpoints(scope, selector);
    this.#warnings = new Warnings(scope);
    this.#lookups = new ObjectLookups(scope, manifests);
    this.#owned = new Owned(scope, this.#lookups);
    this.#exits = new ExitWatches(scope);
    this.diagnostics = new Diagnostics(scope, this.#warnings, secrets);
  }

  /** Drops what no watch has kept current. */
  forget(): void {
    this.endpoints.forget();
    this.#lookups.forget();
  }

  facts(subject: Subject): Facts {
    const { object, api, labelled, listen } = subject;
    const { namespace } = object.metadata;
    const lookUp = (ref: ObjectRef) => {
      const seen = this.#lookups.object(namespace, ref, listen);
      return typeof seen === "string" ? seen : seen.object;
    };
    const templates = () => {
      const target = targetOf(object);
      return podTemplatesOf((target && known(lookUp(target))) ?? object);
    };
    const ofCustom = (): Seen<PodView[]> => {
      const target = targetOf(object);
      if (target && groupKind(object) === CANARY) {
        const workloads = [target, primaryOf(target)].map(lookUp).map(known);
        const all = workloads.map((workload) => (workload ? this.pods.of(workload, listen) : []));
        return all.find((pods) => typeof pods === "string") ?? all.flatMap((pods) => known(pods) ?? []);
      }
      const candidates = namespace || templates().length > 0 ? this.pods.like(object, templates(), listen) : [];
      return typeof candidates === "string" ? candidates : this.#owned.pods(object, candidates, listen);
    };
    return {
      now: this.scope.cluster.now(),
      failedPods: () => this.pods.failed(object),
      pods: () => (isCustom(object) ? ofCustom() : object.kind === "Pod" ? [object] : this.pods.of(object, listen)),
      templates,
      lookUp,
      owned: () => this.#owned.resources(object, listen),
      ownedWorkloads: () => this.#owned.workloads(object, listen),
      about: (owned) => this.facts({ ...subject, object: owned, manifest: owned }),
      othersOfKind: () => this.#lookups.othersOfKind(api, object, listen),
      podLeftAt: () => this.pods.leftAt(object),
      watchExit: (container, until) => this.#exits.of(container, until, listen),
      newReplicaSet: () => this.pods.newReplicaSet(object, listen),
      warnings: (uid) => this.#warnings.of(namespace, uid ?? "", listen),
      absent: (ref) => this.#lookups.absent(namespace, ref, listen),
      endpoints: () => (labelled ? this.endpoints.of(object, listen) : "forbidden"),
      definition: () => this.#lookups.definition(api, listen),
      hasStatus: () => this.#lookups.hasStatus(object, listen),
      // Last, because V8 is several times slower to add properties to a spread copy.
      ...subject,
    };
  }
}
