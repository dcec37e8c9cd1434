import type { Problem } from "../../resource/errors.js";
import { parseKey, refOf } from "../../resource/identity.js";
import type { ResolvedResource } from "../../resource/resource.js";
import { isGroupKey } from "../../resource/resource.js";
import { objectsChangedFirst } from "../peers.js";
import type { PlanContext } from "./context.js";
import type { Proposal } from "./proposal.js";

/** Reads the objects outside the stack that `objects` depend on. Each one that is missing adds an error. */
export async function findOutside(
  context: PlanContext,
  objects: ResolvedResource[],
  errors: Problem[],
): Promise<Proposal["outside"]> {
  const { cluster, discovery } = context;
  const inside = new Set(
    [...context.objects, ...context.patches, ...objectsChangedFirst(context.peers)].map(({ key }) => key),
  );
  const outside: Proposal["outside"] = new Map();
  const wanted = new Map(
    objects.flatMap((object) =>
      object.needs.filter(({ key }) => !inside.has(key) && !isGroupKey(key)).map(({ key }) => [key, object]),
    ),
  );
  const finding = [...wanted].map(async ([key, object]) => {
    const id = parseKey(key);
    const api = discovery.preferred(id.group, id.kind);
    const live = api && api.namespaced === (id.namespace !== "") && (await cluster.get(api, id));
    if (live) outside.set(key, { api, live });
    else {
      const hint = "Name it as Kind/name, GROUP/namespaces/NS/KIND/NAME or GROUP/KIND/NAME.";
      errors.push({
        object: refOf(object.id),
        source: object.source,
        message: `depends on ${refOf(id)}, which is neither in the stack nor in the cluster`,
        hint,
      });
    }
  });
  await Promise.all(finding);
  return outside;
}
