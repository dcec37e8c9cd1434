// Random stacks whose objects show their version in a label, so that a namespace can be compared with an input.
import fc from "fast-check";
import { configMap, deployment, job, object, secret, service } from "./objects.js";

const KINDS = "configmaps,secrets,serviceaccounts,services,deployments,jobs";

/** Makes each object at a version, which its `version` label shows. A Job's new version is a replacement. */
const MAKERS = ["a", "b"].flatMap((name) => [
  (labels) => configMap(name, labels, { labels }),
  (labels) => secret(name, labels, { labels }),
  (labels) => object("v1", "ServiceAccount", name, { metadata: { labels } }),
  // With a selector, a Service would keep its Deployment from being pruned.
  (labels) => service(name, { selector: undefined }, { labels }),
  (labels) => deployment(name, { metadata: { labels }, container: { image: `nginx:1.2${labels.version}` } }),
  (labels) => job(name, { metadata: { labels }, container: { image: `busybox:1.3${labels.version}` } }),
]);
export const inputs = fc
  .array(fc.integer({ min: 0, max: 2 }), { minLength: MAKERS.length, maxLength: MAKERS.length })
  .map((versions) => [
    configMap("always"),
    ...MAKERS.flatMap((make, i) => (versions[i] ? make({ version: String(versions[i]) }) : [])),
  ]);

export const describeAll = (objects) =>
  objects.map(({ kind, metadata }) => `${kind}/${metadata.name} ${metadata.labels?.version}`).sort();

/** All that is in the namespace, labelled or not, but for Kubernetes' own and the state. */
export async function present(p) {
  return describeAll(
    (await p.list(KINDS, "!kdeploy.dev/state-of")).filter(
      ({ metadata }) => !["default", "kube-root-ca.crt"].includes(metadata.name),
    ),
  );
}
