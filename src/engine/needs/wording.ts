import type { Problem } from "../../resource/errors.js";
import { type Identity, parseKey, refOf } from "../../resource/identity.js";
import { shellWord } from "../../resource/shell.js";
import type { PlanContext } from "../preview/context.js";
import type { Decision } from "../preview/proposal.js";

const shortRef = (namespace: string, id: Identity) =>
  refOf({ ...id, namespace: id.namespace === namespace ? "" : id.namespace });

/** An object's REF, without its namespace if that is the one in which the message is set. */
export const nameIn = (namespace: string, key: string) => shortRef(namespace, parseKey(key));

export const placeOf = ({ outline }: Decision): Pick<Problem, "object" | "source"> => ({
  object: refOf(outline),
  source: outline.source,
});

/** This run's command, for these objects alone. */
export function commandFor(
  { document, scope, request }: Pick<PlanContext, "document" | "scope" | "request">,
  ids: Identity[],
): string {
  const command = scope.restores ? `rollback ${scope.restores}` : scope.kind;
  const targets = ids.map((id) => `--target ${shellWord(shortRef(document.namespace, id))}`);
  return ["kdeploy", command, request.selectingFlags, ...targets].filter(Boolean).join(" ");
}
