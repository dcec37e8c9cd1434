import type { Backing, Facts } from "../../readiness/facts.js";
import { isWorkload } from "../../readiness/judge.js";
import type { PodView } from "../../readiness/pod-view.js";
import type { KubeObject } from "../../resource/object.js";
import type { Secrets } from "../../resource/secrets.js";
import { Endpoints } from "./endpoints.js";
import { Evidence } from "./evidence.js";
import type { Scope } from "./feed.js";
import { Lookups } from "./lookups.js";
import { Pods } from "./pods.js";
import { Warnings } from "./warnings.js";

/** An object under judgement. */
export interface Subject extends Pick<Facts, "since" | "written" | "changedAt" | "wary"> {
  object: PodView;
  /** Whether it is of the stack. */
  labelled: boolean;
  backing(): Backing;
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
export class Surroundings {
  readonly pods: Pods;
  readonly endpoints: Endpoints;
  readonly evidence: Evidence;
  readonly #warnings: Warnings;
  readonly #lookups: Lookups;

  constructor(
    private readonly scope: Scope,
    { manifests, expected, selector, secrets }: Stack,
  ) {
    this.pods = new Pods(scope, expected.filter(isWorkload));
    this.endpoints = new Endpoints(scope, selector);
    this.#warnings = new Warnings(scope);
    this.#lookups = new Lookups(scope, manifests);
    this.evidence = new Evidence(scope, this.#warnings, secrets);
  }

  facts(subject: Subject): Facts {
    const { object, since, written, changedAt, wary } = subject;
    const { namespace } = object.metadata;
    const listen = (topic: string) => subject.listen(topic);
    return {
      now: this.scope.cluster.client.now(),
      since,
      written,
      changedAt,
      wary,
      pods: () => (object.kind === "Pod" ? [object] : this.pods.of(object, listen)),
      podLeftAt: () => this.pods.leftAt(object),
      newReplicaSet: () => this.pods.newReplicaSet(object, listen),
      warnings: (uid) => this.#warnings.of(namespace, uid ?? "", listen),
      absent: (ref) => this.#lookups.absent(namespace, ref, listen),
      endpoints: () => (subject.labelled ? this.endpoints.of(object, listen) : "hidden"),
      backing: () => subject.backing(),
      storageClass: (name) => this.#lookups.storageClass(name, listen),
      hasStatus: () => this.#lookups.hasStatus(object, listen),
    };
  }
}
