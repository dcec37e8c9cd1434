// A stack's objects with no cluster and no state, for a unit test.
import { noLookups } from "../engine/lookups.js";
import { groupKind } from "../resource/identity.js";
import { parseJson, stringifyJson } from "../resource/json.js";
import { KNOWN_LATER, type KubeObject, UNKNOWN } from "../resource/object.js";
import type { Lookups } from "../resource/resource.js";
import { redact } from "../resource/secret-marks.js";
import type { Call } from "./call.js";
import { deployedStack, loadDesired } from "./desired.js";
import { withOutputsOffline } from "./needed.js";
import type { ManifestsOptions } from "./options.js";
import type { Selection } from "./selection.js";
import { inEach } from "./target.js";

/** As a first `up` would load them. */
export async function manifests(selection: Selection, call: Call, given: ManifestsOptions): Promise<KubeObject[]> {
  if (selection.projects) {
    const parts = await inEach(
      selection.projects.map((one) => ({ project: one.folder, one })),
      call,
      ({ one }) => manifests(one, call, given),
    );
    return parts.flatMap(({ value }) => value);
  }
  const { showSecrets, existing, stackOutputs } = given;
  const namespace = selection.namespace ?? "default";
  const none = noLookups("manifests()", call.secrets, "Give it in the option existing or stackOutputs.");
  const lookups: Lookups = {
    ...none,
    async get(apiVersion, kind, name, inside = namespace) {
      const isMeant = (one: KubeObject) =>
        groupKind(one) === groupKind({ apiVersion, kind }) &&
        one.metadata.name === name &&
        (one.metadata.namespace ?? inside) === inside;
      return existing ? existing.find(isMeant) : none.get(apiVersion, kind, name);
    },
    async stackOutputs(stack) {
      const outputs = stackOutputs?.[stack];
      if (!outputs) return none.stackOutputs(stack);
      return Object.fromEntries(Object.entries(outputs).map(([name, value]) => [name, { value, secret: false }]));
    },
  };
  const { objects, patches = [] } = await loadDesired(await withOutputsOffline(selection, stackOutputs ?? {}), call, {
    namespace,
    preview: false,
    lookups,
    capabilities: async () => undefined,
    deployed: async () => deployedStack(selection, undefined),
  });
  const all = [...objects, ...patches].map(({ manifest, patchManager }) => ({
    ...(showSecrets ? manifest : redact(manifest)),
    ...(patchManager && { kind: `${manifest.kind}Patch` }),
  }));
  return showSecrets
    ? (parseJson(stringifyJson(all).replaceAll(UNKNOWN, KNOWN_LATER)) as KubeObject[])
    : call.report(all);
}
