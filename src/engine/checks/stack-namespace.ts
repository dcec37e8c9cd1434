import { namespaceKey } from "../../graph/namespaces-and-crds.js";
import { objectsChangedFirst } from "../peers.js";
import type { Check, Finding } from "./check.js";

/** Warns where the stack's namespace makes it a second stack of its name, or has to be created outside the stack. */
export const stackNamespace: Check = ({ snapshot: { elsewhere }, document, objects, namespaceMissing, peers }) => {
  const findings: Finding[] = [];
  if (elsewhere && objects.length > 0) {
    findings.push({
      warning: true,
      message: `this is a new stack: the stack ${document.stack} in namespace ${elsewhere} is another, and stays as it is`,
      hint: `If this one takes its place, remove it with \`kdeploy destroy -n ${elsewhere}\`.`,
    });
  }
  if (
    namespaceMissing &&
    ![...objects, ...objectsChangedFirst(peers)].some(({ key }) => key === namespaceKey(document.namespace))
  ) {
    const message = `namespace ${document.namespace} will be created; it is no part of the stack, so destroy leaves it`;
    findings.push({ warning: true, message });
  }
  return findings;
};
