// Whether something in the run may yet create an object that neither the cluster nor the input has.

import { needsOf } from "../../graph/needs.js";
import { claimsOf } from "../../plan/successors.js";
import { readStatus } from "../../readiness/custom/read.js";
import { groupKind, parseKey } from "../../resource/identity.js";
import type { KubeObject } from "../../resource/object.js";
import { objectsAt } from "../../resource/path.js";
import { podTemplateOf } from "../../resource/pods.js";
import { operatorTest, roleTest } from "../wait/operators.js";
import { type Aftermath, isCustom } from "./aftermath.js";

/** `hooks`: the manifests of the hooks that this run owes. Gives the test for an object's key. */
export function creatorTest(aftermath: Aftermath, hooks: KubeObject[]): (key: string) => boolean {
  const { objects, namespaceMissing, document } = aftermath.context;
  const all = [...objects.map(({ manifest }) => manifest), ...hooks];
  const [couldOperate, hasRole] = [operatorTest(all), roleTest(all)];
  const acting = [...aftermath.decisions.values()].filter(({ outline: { action, changes }, live }) => {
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
      return { blockedBy: new Set(needs.filter(({ strength }) => strength === "start").map(({ key }) => key)) };
    });
  // Controllers copy Secrets and ConfigMaps into each new namespace.
  const newNamespaces = [
    ...(namespaceMissing ? [document.namespace] : []),
    ...acting.flatMap(({ object: { id }, live }) => (groupKind(id) === "Namespace" && !live ? id.name : [])),
  ];
  const templateClaims = new Set(objects.flatMap(({ manifest }) => claimsOf(manifest)));

  return (key) => {
    const { kind, name, namespace } = parseKey(key);
    return (
      creators.some(({ blockedBy }) => !blockedBy.has(key)) ||
      (["Secret", "ConfigMap"].includes(kind) && newNamespaces.includes(namespace)) ||
      (kind === "PersistentVolumeClaim" && /-\d+$/.test(name) && templateClaims.has(name.replace(/\d+$/, "*")))
    );
  };
}
