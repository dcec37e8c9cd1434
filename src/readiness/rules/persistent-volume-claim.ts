import type { KubeObject } from "../../resource/object.js";
import { textAt } from "../../resource/path.js";
import { type Facts, known, lateWarnings, slowAt } from "../facts.js";
import { failed, noted, ready, transient, type Verdict, waiting } from "../verdict.js";
import type { Rule } from "./rule.js";

/** The volume controller looks for a matching volume every 15 s. */
const RESYNC_MS = 20_000;
/** By then the controller has annotated a claim that it means to provision. */
const ANNOTATED_MS = 3000;

function judgeClaim(object: KubeObject, facts: Facts): Verdict {
  const phase = textAt(object, "status", "phase");
  if (phase === "Bound") return ready("bound");
  if (phase === "Lost") {
    const hint = "Restore the PersistentVolume, or delete the claim to start with an empty one.";
    return failed({ reason: "ClaimLost", message: "its volume no longer exists", hint });
  }
  const about = object.metadata.uid;
  const className = textAt(object, "spec", "storageClassName");
  const storageClass = className
    ? facts.lookUp({ apiVersion: "storage.k8s.io/v1", kind: "StorageClass", name: className })
    : undefined;
  if (storageClass === "loading") return waiting("waiting for a volume", { unsure: true });
  const event = lateWarnings(facts, about).at(-1);

  const annotations = object.metadata.annotations ?? {};
  const untouched = !annotations["volume.kubernetes.io/selected-node"] && !textAt(object, "spec", "volumeName");
  const guessAt = facts.written ? facts.since + ANNOTATED_MS : 0;
  const lazy =
    storageClass === "forbidden"
      ? !event && !annotations["volume.kubernetes.io/storage-provisioner"] && facts.now >= guessAt
      : textAt(known(storageClass), "volumeBindingMode") === "WaitForFirstConsumer";
  if (lazy && untouched) {
    if (["none", "idle"].includes(facts.backendState())) return noted("it is bound when a pod first uses it");
    return waiting("waiting for its first pod");
  }

  if (className && storageClass === undefined) {
    const cause = {
      reason: "UnboundClaim",
      message: `StorageClass ${className} does not exist, and no volume matches the claim`,
      hint: "Correct storageClassName, or leave it out to get the cluster's default.",
    };
    const triedAt = facts.now;
    return waiting("waiting for a volume", {
      issues: [{ cause, severity: "suspect", triedAt, settleMs: RESYNC_MS, about }],
    });
  }
  const cause = {
    reason: "UnboundClaim",
    message: `no volume is bound to the claim${event ? `: ${event.message}` : ""}`,
    hint: className
      ? `Check that the provisioner of StorageClass ${className} is running.`
      : "Name a storageClassName, give the cluster a default class, or create a matching PersistentVolume.",
  };
  return waiting("waiting for a volume", {
    issues: [{ ...transient(cause, about), quiet: !event }],
    recheckAt: slowAt(facts),
  });
}

export const claimRule: Rule = { kinds: ["PersistentVolumeClaim"], judge: judgeClaim };
