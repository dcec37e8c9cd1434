import type { Facts } from "../../readiness/facts.js";
import { isWorkload } from "../../readiness/judge.js";
import type { PodView } from "../../readiness/pod-view.js";
import type { KubeObject } from "../../resource/object.js";
import type { Secrets } from "../../resource/secrets.js";
import { Diagnostics } from "./diagnostics.js";
import { Endpoints } from "./endpoints.js";
import { ExitWatches } from "./exit-watches.js";
import type { ReadScope } from "./informer.js";
import { ObjectLookups } from "./object-lookups.js";
import { Pods } from "./pods.js";
import { Warnings } from "./warnings.js";

type Timing = "since" | "changedAt" | "deadline" | "written" | "mayBeCrashing";

/** An object being judged, with the facts that only its wait knows. */
export interface Subject
  extends Pick<Facts, Timing | "manifest" | "beforeWrite" | "backendState" | "backendTemplates"> {
  object: PodView;
  /** Whether it is of the stack. */
  labelled: boolean;
  /** Takes each topic on which the verdict depends. */
  listen(topic: string): void;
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
  readonly #exits: ExitWatches;

  constructor(
    private readonly scope: ReadScope,
    { manifests, expected, selector, secrets }: StackContents,
  ) {
    this.pods = new Pods(scope, expected.filter(isWorkload));
    this.endpoints = new Endpoints(scope, selector);
    this.#warnings = new Warnings(scope);
    this.#lookups = new ObjectLookups(scope, manifests);
    this.#exits = new ExitWatches(scope);
    this.diagnostics = new Diagnostics(scope, this.#warnings, secrets);
  }

  facts(subject: Subject): Facts {
    const { object, labelled, listen } = subject;
    const { namespace } = object.metadata;
    return {
      now: this.scope.cluster.now(),
      failedPods: () => this.pods.failed(object),
      pods: () => (object.kind === "Pod" ? [object] : this.pods.of(object, listen)),
      podLeftAt: () => this.pods.leftAt(object),
      watchExit: (container, until) => this.#exits.of(container, until, listen),
      newReplicaSet: () => this.pods.newReplicaSet(object, listen),
      warnings: (uid) => this.#warnings.of(namespace, uid ?? "", listen),
      absent: (ref) => this.#lookups.absent(namespace, ref, listen),
      endpoints: () => (labelled ? this.endpoints.of(object, listen) : "forbidden"),
      storageClass: (name) => this.#lookups.storageClass(name, listen),
      hasStatus: () => this.#lookups.hasStatus(object, listen),
      // Last, because V8 is several times slower to add properties to a spread copy.
      ...subject,
    };
  }
}
