import type { BackendState, Facts } from "../../readiness/facts.js";
import { isWorkload } from "../../readiness/judge.js";
import type { PodView } from "../../readiness/pod-view.js";
import type { KubeObject } from "../../resource/object.js";
import type { Secrets } from "../../resource/secrets.js";
import { Diagnostics } from "./diagnostics.js";
import { Endpoints } from "./endpoints.js";
import type { ReadScope } from "./informer.js";
import { ObjectLookups } from "./object-lookups.js";
import { Pods } from "./pods.js";
import { Warnings } from "./warnings.js";

/** An object under judgement. */
export interface Subject extends Pick<Facts, "since" | "written" | "changedAt" | "lastRunFailed"> {
  object: PodView;
  /** Whether it is of the stack. */
  labelled: boolean;
  backendState(): BackendState;
  /** Takes each topic on which the verdict depends. */
  listen(topic: string): void;
}

export interface Stack {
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

  constructor(
    private readonly scope: ReadScope,
    { manifests, expected, selector, secrets }: Stack,
  ) {
    this.pods = new Pods(scope, expected.filter(isWorkload));
    this.endpoints = new Endpoints(scope, selector);
    this.#warnings = new Warnings(scope);
    this.#lookups = new ObjectLookups(scope, manifests);
    this.diagnostics = new Diagnostics(scope, this.#warnings, secrets);
  }

  facts(subject: Subject): Facts {
    const { object, since, written, changedAt, lastRunFailed } = subject;
    const { namespace } = object.metadata;
    const listen = (topic: string) => subject.listen(topic);
    return {
      now: this.scope.cluster.client.now(),
      since,
      written,
      changedAt,
      lastRunFailed,
      pods: () => (object.kind === "Pod" ? [object] : this.pods.of(object, listen)),
      podLeftAt: () => this.pods.leftAt(object),
      newReplicaSet: () => this.pods.newReplicaSet(object, listen),
      warnings: (uid) => this.#warnings.of(namespace, uid ?? "", listen),
      absent: (ref) => this.#lookups.absent(namespace, ref, listen),
      endpoints: () => (subject.labelled ? this.endpoints.of(object, listen) : "forbidden"),
      backendState: () => subject.backendState(),
      storageClass: (name) => this.#lookups.storageClass(name, listen),
      hasStatus: () => this.#lookups.hasStatus(object, listen),
    };
  }
}
