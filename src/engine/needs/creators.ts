// Whether something in the run may yet create an object that neither the cluster nor the input has.

import { ignoring } from "../../cluster/api-error.js";
import { needsOf } from "../../graph/needs.js";
import { claimsOf } from "../../plan/successors.js";
import { readStatus } from "../../readiness/custom/read.js";
import { groupKind, parseKey } from "../../resource/identity.js";
import { isCustom } from "../../resource/kinds.js";
import { getOrCreate } from "../../resource/maps.js";
import type { KubeObject } from "../../resource/object.js";
import { at, objectsAt } from "../../resource/path.js";
import { podTemplateOf, serviceAccountOf } from "../../resource/pods.js";
import { objectsChangedFirst } from "../peers.js";
import type { PlanContext } from "../preview/context.js";
import { operatorTest, roleTest } from "../wait/operators.js";
import type { Aftermath } from "./aftermath.js";

/** Takes an object's key. */
export type MayBeCreated = (key: string) => Promise<boolean>;

/** Asks the server whether a workload's account may create an object. Where it does not tell, the account may. */
async function accountMayCreate({ cluster, discovery }: PlanContext, workload: KubeObject, key: string) {
  const { group, kind, namespace } = parseKey(key);
  const home = workload.metadata.namespace;
  const spec = {
    user: `system:serviceaccount:${home}:${serviceAccountOf(workload)}`,
    groups: ["system:authenticated", "system:serviceaccounts", `system:serviceaccounts:${home}`],
    resourceAttributes: { verb: "create", group, resource: discovery.preferred(group, kind)?.plural, namespace },
  };
  const api = discovery.preferred("authorization.k8s.io", `${namespace && "Local"}SubjectAccessReview`);
  const review = api && { apiVersion: api.apiVersion, kind: api.kind, metadata: { name: "", namespace }, spec };
  const answer = await (review && cluster.dryRun.create(api, review).catch(ignoring(403)));
  return at(answer, "object", "status", "allowed") !== false;
}

/** `hooks`: the manifests of the hooks that this run owes. */
export function creatorTest(aftermath: Aftermath, hooks: KubeObject[]): MayBeCreated {
  const { objects, namespaceMissing, document, peers } = aftermath.context;
  const all = [...[...objects, ...objectsChangedFirst(peers)].map(({ manifest }) => manifest), ...hooks];
  const [couldOperate, hasRole, hasOwnRole] = [operatorTest(all), roleTest(all), roleTest(all, false)];
  const decisions = [...aftermath.decisions.values(), ...(peers?.changedFirst.values() ?? [])];
  const acting = decisions.filter(({ outline: { action, changes }, live }) => {
    // An operator may still be at work on a custom resource of an earlier run.
    if (action === "same") return live && isCustom(live) && ["waiting", "stale"].includes(readStatus(live).state);
    return action !== "update" || (changes ?? [{ path: "" }]).some(({ path }) => !path.startsWith("metadata.labels"));
  });
  const manifests = [...acting.map(({ object }) => object.manifest), ...hooks];
  const specOf = (manifest: KubeObject) => podTemplateOf(manifest)?.spec;
  // A CSI driver for secrets writes a Secret as it mounts its volume.
  const mountsDriver = (manifest: KubeObject) => objectsAt(specOf(manifest), "volumes").some(({ csi }) => csi);
  const creators = manifests
    .filter((one) => couldOperate(one) || mountsDriver(one) || (specOf(one) && hasRole(one)))
    .map((manifest) => {
      const runsFirst = mountsDriver(manifest) || objectsAt(specOf(manifest), "initContainers").length > 0;
      const needs = specOf(manifest) && !runsFirst ? needsOf(manifest) : [];
      const blockedBy = new Set(needs.filter(({ strength }) => strength === "start").map(({ key }) => key));
      // Only the cluster knows the rights of an account to which the input gives none.
      return { manifest, blockedBy, inDoubt: specOf(manifest) && !mountsDriver(manifest) && !hasOwnRole(manifest) };
    });
  // Controllers copy Secrets and ConfigMaps into each new namespace.
  const newNamespaces = [
    ...(namespaceMissing ? [document.namespace] : []),
    ...acting.flatMap(({ object: { id }, live }) => (groupKind(id) === "Namespace" && !live ? id.name : [])),
  ];
  const templateClaims = new Set(objects.flatMap(({ manifest }) => claimsOf(manifest)));

  const answers = new Map<string, Promise<boolean>>();
  return (key) =>
    getOrCreate(answers, key, async () => {
      const { kind, name, namespace } = parseKey(key);
      const able = creators.filter(({ blockedBy }) => !blockedBy.has(key));
      if (
        able.some(({ inDoubt }) => !inDoubt) ||
        (["Secret", "ConfigMap"].includes(kind) &&
          newNamespaces.includes(namespace) &&
          !aftermath.decisions.has(key)) ||
        (kind === "PersistentVolumeClaim" && /-\d+$/.test(name) && templateClaims.has(name.replace(/\d+$/, "*")))
      )
        return true;
      const asking = able.map(({ manifest }) => accountMayCreate(aftermath.context, manifest, key));
      return (await Promise.all(asking)).includes(true);
    });
}
