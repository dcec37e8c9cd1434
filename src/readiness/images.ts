import { type Container, placeOf } from "./container.js";
import { type Facts, known } from "./facts.js";
import { timeAt } from "./status.js";
import type { Issue } from "./verdict.js";

// The kubelet passes on the words of the container runtime, which passes on those of the registry.
const DENIED = /unauthorized|denied|forbidden|\b40[13] |authentication required|no basic auth|authorization failed/i;
const NOT_FOUND =
  /code = NotFound|: not found|manifest unknown|name unknown|no match for platform|no matching manifest/i;
const NO_HOST = /no such host/;

/** The kubelet's second pull comes 10 s after the first. */
const SECOND_PULL_MS = 9000;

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
    return issue("certain", reason, `"${image}" is not a valid image name`, hint);
  }
  if (reason === "ErrImageNeverPull") {
    const hint = "Load the image onto the node, or change imagePullPolicy.";
    return issue("certain", reason, `image ${image} is not on the node, and imagePullPolicy is Never`, hint);
  }
  if (!["ErrImagePull", "ImagePullBackOff", "RegistryUnavailable"].includes(reason)) return undefined;

  const event = known(facts.warnings(about))?.findLast(({ message }) =>
    message.startsWith(`Failed to pull image "${image}"`),
  );
  // Older kubelets drop the registry's answer from the status while they back off.
  const answer = /^Back-off pulling image "[^"]*"$/.test(container.message)
    ? (event?.message ?? container.message)
    : container.message.replace(/^Back-off pulling image "[^"]*": (ErrImagePull: )?/, "");
  const said = answer.replaceAll(image, "");
  const created = timeAt(pod.metadata, "creationTimestamp") ?? 0;
  const triedAt = pod.tries?.[container.name] ?? event?.at ?? created;
  if (DENIED.test(said)) {
    const hint = "Check the image's name, and that imagePullSecrets holds a login for its registry.";
    const message = `image ${image} does not exist or needs a login: ${answer}`;
    return { ...issue("suspect", "ErrImagePull", message, hint), triedAt, creatable: true };
  }
  if (NOT_FOUND.test(said)) {
    const hint = "Check the name and the tag, and that the image was pushed for the node's platform.";
    return issue("certain", "ErrImagePull", `image ${image} was not found`, hint);
  }
  if (NO_HOST.test(said)) {
    const message = `the registry of image ${image} has no address: ${answer}`;
    const found = issue("suspect", "ErrImagePull", message, "Check the registry's host name, and the node's DNS.");
    return triedAt >= created + SECOND_PULL_MS ? { ...found, triedAt } : found;
  }
  const hint = "The kubelet keeps trying. Check that the registry is up and that the node can reach it.";
  return issue("transient", "ErrImagePull", `cannot pull image ${image}: ${answer}`, hint);
}
