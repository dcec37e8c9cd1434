import { ApiError } from "../../cluster/api-error.js";
import type { ClusterView } from "../../cluster/cluster.js";
import { bodyOf } from "../../plan/body.js";
import { otherEntries } from "../../plan/fields/managers.js";
import { asSuccessor } from "../../plan/fields/successor.js";
import type { KubeObject } from "../../resource/object.js";
import { withValue } from "../../resource/path.js";
import { predictLocally } from "../preview/dry-run.js";
import type { ApplyRequest } from "../send.js";

/** Locally: the fields of other managers go with the old object. What the control plane set, it sets again. */
function withoutOthers(request: ApplyRequest, live: KubeObject): KubeObject {
  const formerManagers = otherEntries(live)
    .map(({ manager }) => manager)
    // `kubectl create` holds the defaults too.
    .filter((manager) => !manager.startsWith("kube-") && manager !== "kubectl-create");
  return predictLocally({ ...request, input: { ...request.input, formerManagers } }, live);
}

/**
 * What the object that replaces a live one will be, defaults and admission included. A dry run under the name in use
 * returns no object, so this one uses another name; where that is refused, the object is worked out locally.
 */
export async function predictReplacement(
  cluster: ClusterView,
  request: ApplyRequest,
  live: KubeObject,
): Promise<KubeObject> {
  // Admission gives each Pod a token volume with a random name, which would show as a change.
  if (live.kind === "Pod") return withoutOthers(request, live);
  const body = bodyOf(request.input, live, { anew: true });
  const standIn = withValue(body, ["metadata", "name"], `kdeploy-preview-${live.metadata.uid?.slice(0, 8)}`);
  try {
    return asSuccessor((await cluster.dryRun.create(request.api, standIn)).object, body, live);
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    return withoutOthers(request, live);
  }
}
