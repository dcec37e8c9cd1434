import type { Cause } from "./cause.js";
import { type Container, placeOf } from "./container.js";
import { type ConfigRef, type Facts, known, type Warning } from "./facts.js";
import type { PodView } from "./pod-view.js";
import { retriedAt } from "./retries.js";
import { type Issue, transient } from "./verdict.js";

/** Time for a write that the run's last change has set off. */
const SETTLE_MS = 1000;

function refIn(message: string): ConfigRef | undefined {
  const kindOf = (word = "") => (word.toLowerCase() === "secret" ? "Secret" : "ConfigMap");
  const [, kind, name] = /\b(secret|configmap)s? "([^"]+)" not found/i.exec(message) ?? [];
  if (name) return { kind: kindOf(kind), name };
  const [, key, holder, holderName] =
    /couldn't find key (\S+) in (Secret|ConfigMap) [^/\s]+\/(\S+)/.exec(message) ?? [];
  return holderName ? { kind: kindOf(holder), name: holderName, key } : undefined;
}

/** Reading the object is as good as the kubelet's next try, and sooner. `triedAt` is for when that is forbidden. */
function missing(
  ref: ConfigRef,
  base: Omit<Cause, "message" | "hint">,
  user: string,
  facts: Facts,
  triedAt: () => number | undefined,
) {
  const { kind, name, key } = ref;
  const cause = {
    ...base,
    message: key
      ? `${user} needs the key ${key}, which ${kind} ${name} does not have`
      : `${user} needs ${kind} ${name}, which does not exist`,
    hint: `${key ? `Add the key to ${kind} ${name}` : `Add ${kind} ${name} to the stack or create it`}, correct the name, or mark the reference optional.`,
  };
  const seen = facts.absent(ref);
  if (known(seen)?.absent === false) return undefined;
  const issue: Issue = { cause, severity: "suspect", creatable: true, settleMs: SETTLE_MS };
  return { ...issue, triedAt: seen === "forbidden" ? triedAt() : known(seen)?.at };
}

export function configIssue(container: Container, facts: Facts): Issue | undefined {
  const { pod, reason, message, title } = container;
  if (reason !== "CreateContainerConfigError" && reason !== "CreateContainerError") return undefined;
  const about = pod.metadata.uid;
  const base = { ...placeOf(container), reason };
  const ref = refIn(message);
  if (ref) {
    const issue = missing(ref, base, title, facts, () => retriedAt(container, facts));
    return issue && { ...issue, about };
  }
  const cause = { ...base, message: `${title} cannot be created: ${message}` };
  if (/runAsNonRoot|non-root/.test(message)) {
    const hint = "Set a numeric securityContext.runAsUser, or use an image that does not run as root.";
    return { cause: { ...cause, hint }, severity: "certain", about };
  }
  if (/timed out|deadline exceeded|already in use|is reserved|have not yet been read/.test(message)) {
    return transient(
      { ...cause, hint: "The node is slow, and the kubelet keeps trying. Check the node's load." },
      about,
    );
  }
  const hint = "Check the container's command, env, mounts and securityContext.";
  const triedAt = retriedAt(container, facts);
  return { cause: { ...cause, hint }, severity: "suspect", triedAt, about };
}

/** A volume that cannot be mounted shows in events alone. */
export function mountIssue(pod: PodView, event: Warning, facts: Facts): Issue | undefined {
  const base = { reason: event.reason, pod: pod.metadata.name };
  const about = pod.metadata.uid;
  const ref = refIn(event.message);
  if (ref) {
    const volume = /for volume "([^"]+)"/.exec(event.message)?.[1];
    const issue = missing(ref, base, volume ? `volume ${volume}` : "a volume", facts, () => event.at);
    return issue && { ...issue, about };
  }
  if (/references non-existent (secret|config) key/.test(event.message)) {
    const hint = "Add the key, correct the volume's items, or mark the volume optional.";
    const cause = { ...base, message: event.message, hint };
    return { cause, severity: "suspect", triedAt: event.at, creatable: true, about };
  }
  const hint = "The kubelet keeps trying. Check the volume's source and its storage driver.";
  return transient({ ...base, message: event.message, hint }, about);
}
