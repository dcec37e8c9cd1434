import { type Container, placeOf } from "./container.js";
import { type Facts, known, type Warning } from "./facts.js";
import { retriedAt } from "./retries.js";
import { timeAt } from "./status.js";
import type { Issue } from "./verdict.js";

const PULL_REASONS = [
  "ErrImagePull",
  "ImagePullBackOff",
  "RegistryUnavailable",
  "SignatureValidationFailed",
  "ImageInspectError",
];

/** A server error, a rate limit or a timeout. A number within a name or an address is no status code. */
const RETRYABLE =
  /(?<![\w:./-])(5\d\d|429)(?![\w./-])|toomanyrequests|too many requests|unavailable|timeout|timed out|deadline ?exceeded|connection (reset|refused)/i;

interface PullError {
  /** The kubelet passes on the words of containerd, CRI-O or Docker, which pass on those of the registry. */
  answer: RegExp;
  summary(image: string): string;
  hint: string;
  /** `certain`: at once. `settled`: the run may still supply a login. `retried`: when a second pull fails too. */
  fatal: "certain" | "settled" | "retried";
}

const PULL_ERRORS: PullError[] = [
  {
    answer: /short[- ]name .*(enforcing|ambiguous|did not resolve)|short-name resolution enforced/is,
    summary: (image) => `image ${image} needs a registry in its name`,
    hint: "Write the image in full, as in docker.io/library/nginx:1.27.",
    fatal: "certain",
  },
  {
    answer: /SignatureValidationFailed|signature validation failed|source image rejected/i,
    summary: (image) => `the node's signature policy rejects image ${image}`,
    hint: "Sign the image with a key that the cluster trusts, or use an image that its policy allows.",
    fatal: "certain",
  },
  {
    answer: /no match for platform|no matching manifest|no image found in (manifest list|image index)/i,
    summary: (image) => `image ${image} was not found for the node's platform`,
    hint: "Push the image for the node's architecture, or select nodes that it was built for.",
    fatal: "certain",
  },
  {
    answer: /unauthorized|denied|forbidden|\b40[13] |authentication required|no basic auth|authorization failed/i,
    summary: (image) => `image ${image} does not exist or needs a login`,
    hint: "Check the image's name, and that imagePullSecrets holds a login for its registry.",
    fatal: "settled",
  },
  {
    // A bare "not found" is not enough: containerd says that of its own snapshots too, and the next pull succeeds.
    answer:
      /failed to resolve (reference|image).*: not found|manifest unknown|name unknown|manifest for .* not found|was deleted or has expired|unknown: (artifact|repository) .*not found/i,
    summary: (image) => `image ${image} was not found`,
    hint: "Check the name and the tag, and that the image was pushed.",
    fatal: "certain",
  },
  {
    answer: /no such host/,
    summary: (image) => `the registry of image ${image} has no address`,
    hint: "Check the registry's host name, and the node's DNS.",
    fatal: "retried",
  },
];

/** The kubelet's second pull comes 10 s after the first, and times in events are cut to whole seconds. */
const SECOND_PULL_MS = 9000;
/** With no events to read, an error that has lasted this long is taken to have happened twice. */
const TWO_PULLS_MS = 45_000;

function hasPulledTwice({ history }: Container, events: Warning[], facts: Facts): boolean {
  const first = Math.min(...events.map(({ firstAt, at }) => firstAt ?? at));
  if (history.pulledAgain || events.some(({ at }) => at >= first + SECOND_PULL_MS)) return true;
  return events.length === 0 && facts.now >= (history.waitingSince ?? facts.since) + TWO_PULLS_MS;
}

/** Why a container's image is not on the node. */
export function imageIssue(container: Container, facts: Facts): Issue | undefined {
  const { pod, reason, title } = container;
  const image = String(container.spec.image);
  const about = pod.metadata.uid;
  const issue = (severity: Issue["severity"], reason: string, message: string, hint: string): Issue => ({
    severity,
    about,
    cause: { ...placeOf(container), reason, message: `${title}: ${message}`, hint },
  });
  if (reason === "InvalidImageName") {
    const hint = "Write it as [registry/]name[:tag][@digest], with the name in lower case.";
    const why = container.message && `: ${container.message}`;
    return issue("certain", reason, `"${image}" is not a valid image name${why}`, hint);
  }
  if (reason === "ErrImageNeverPull") {
    const hint = "Load the image onto the node, or change imagePullPolicy.";
    return issue("certain", reason, `image ${image} is not on the node, and imagePullPolicy is Never`, hint);
  }
  if (!PULL_REASONS.includes(reason)) return undefined;

  const events = (known(facts.warnings(about)) ?? []).filter(({ message }) =>
    message.startsWith(`Failed to pull image "${image}"`),
  );
  // Older kubelets drop the registry's answer from the status while they back off.
  const answer = /^Back-off pulling image "[^"]*"$/.test(container.message)
    ? (events.at(-1)?.message ?? container.message)
    : container.message.replace(/^Back-off pulling image "[^"]*": (ErrImagePull: )?/, "");
  const said = `${reason === "SignatureValidationFailed" ? reason : ""} ${answer.replaceAll(image, "")}`;
  const shownReason = /SignatureValidationFailed|ImageInspectError/.exec(`${reason} ${said}`)?.[0] ?? "ErrImagePull";
  const error = PULL_ERRORS.find((each) => each.answer.test(said));
  // The kubelet joins the errors of every login and mirror that it tried, so a 401 or a 404 may come with a 503.
  const retryable = RETRYABLE.test(said);

  if (!error && reason === "ImageInspectError" && !retryable) {
    const hint = "Check the image's name, and the image store of the node's container runtime.";
    const found = issue("suspect", reason, `the runtime cannot inspect image ${image}: ${answer}`, hint);
    return { ...found, triedAt: retriedAt(container, facts) };
  }
  if (!error) {
    const hint = "The kubelet keeps trying. Check that the registry is up and that the node can reach it.";
    return issue("transient", shownReason, `cannot pull image ${image}: ${answer}`, hint);
  }
  const found = issue("suspect", shownReason, `${error.summary(image)}: ${answer}`, error.hint);
  if (error.fatal === "certain" && !retryable) return { ...found, severity: "certain" };
  if ((retryable || error.fatal === "retried") && !hasPulledTwice(container, events, facts)) return found;
  const created = timeAt(pod.metadata, "creationTimestamp") ?? 0;
  const triedAt = Math.max(created, container.history.triedAt ?? 0, events.at(-1)?.at ?? 0);
  return { ...found, triedAt, creatable: error.fatal === "settled" };
}
