import { isAbsolute } from "node:path";
import { needEdges } from "../../graph/needs.js";
import { groupKind, parseKey } from "../../resource/identity.js";
import { getOrCreate } from "../../resource/maps.js";
import { type Entry, entriesOf } from "../../state/document.js";
import { type Checkout, isOtherRepository } from "../../state/origin.js";
import { commandFor } from "../needs/wording.js";
import type { Proposal } from "../preview/proposal.js";
import { type Check, deletions, type Finding } from "./check.js";

const NOTHING = "Nothing has been written.";
const MAX_TARGETS = 3;

/**
 * The keys of the objects that the input has renamed, though it comes from another file: an object that has moved out
 * of their file used to name them, and now names a new object of their kind instead, as a binding names its Role.
 */
function renamed(proposal: Proposal): Set<string> {
  const { document, objects, planned } = proposal;
  const recorded = Object.entries(document.objects).map(([key, { manifest }]) => ({
    key,
    id: parseKey(key),
    manifest,
    needs: [],
  }));
  const named = new Map<string, string[]>();
  for (const { from, to } of needEdges([...objects, ...recorded.filter(({ key }) => !planned.has(key))]))
    getOrCreate(named, from, () => []).push(to);
  const stillNamed = new Set([...named].flatMap(([from, keys]) => (planned.has(from) ? keys : [])));
  const fileOf = (key: string) => document.objects[key]?.source?.file;
  const isSuccessor = (key: string, of: string) =>
    planned.get(key)?.step.action === "create" && parseKey(key).kind === parseKey(of).kind;
  const replaced = [...needEdges(recorded)].filter(
    ({ from, to }) =>
      planned.has(from) &&
      fileOf(from) === fileOf(to) &&
      !stillNamed.has(to) &&
      named.get(from)?.some((key) => isSuccessor(key, to)),
  );
  return new Set(replaced.map(({ to }) => to));
}

/** What the plan takes out of the cluster. A patch goes by its own name, which is what `--target` takes. */
function removed(proposal: Proposal): { key: string; entry: Entry }[] {
  const patches = proposal.leavingPatches.flatMap(({ key, entry, step }) => {
    if (!step) return [];
    const { apiVersion, kind, name, namespace } = step;
    return { key, entry: { ...entry, manifest: { apiVersion, kind, metadata: { name, namespace } } } };
  });
  return [...deletions(proposal), ...patches];
}

/** An object is pruned because somebody removed it from the input, and not because this run did not read it. */
export const partialInput: Check = async (proposal) => {
  const { findUnread } = proposal.desired;
  const deleted = proposal.scope.whole ? removed(proposal) : [];
  if (!findUnread || deleted.length === 0) return [];
  const explained = renamed(proposal);
  const pruned = deleted.filter(({ key }) => !explained.has(key)).map(({ entry }) => entry);
  return (await findUnread(pruned, proposal.document, proposal.request)).map(({ ids, ...problem }) => {
    if (!ids) return problem;
    const how = ids.length > MAX_TARGETS ? ", name each with --target." : `:\n${commandFor(proposal, ids)}`;
    return { ...problem, hint: `${problem.hint} To delete ${ids.length > 1 ? "those objects" : "that object"}${how}` };
  });
};

/** Two repositories may give a stack the same name, and neither has the other's objects in its input. */
export const otherRepository: Check = (proposal): Finding[] => {
  const { document, objects, checkout: now, scope } = proposal;
  const { unnamed, takeOver } = proposal.request;
  // A name that somebody has given says which stack is meant, but not that this input is the whole of it.
  if (takeOver || (!unnamed && (!scope.replacesInput || scope.restores))) return [];
  // Two teams that share a namespace may each have it in their input.
  const entries = entriesOf(document);
  const sharesOne = [...objects, ...proposal.patches].some(
    ({ key }) => key in entries && groupKind(parseKey(key)) !== "Namespace",
  );
  const deleted = removed(proposal).map(({ entry }) => entry);
  const last = document.history.findLast(({ origin }) => origin)?.origin;
  const isInGit = (folder: string | undefined) => folder !== undefined && !isAbsolute(folder);
  const isOtherFolder = ({ folder }: Checkout) =>
    unnamed && [folder, now.folder].every(isInGit) && folder !== now.folder;
  const others = (unnamed && !sharesOne && scope.whole ? Object.values(entries) : deleted)
    .map(({ checkout }): Checkout => checkout ?? { repository: last?.repository })
    .filter((checkout) => isOtherRepository(checkout.repository, now.repository) || isOtherFolder(checkout));
  const [other] = others;
  if (!other) return [];

  const nameOf = ({ repository, folder }: Checkout) =>
    isOtherRepository(other.repository, now.repository) ? repository : folder || ".";
  const deployed = `stack ${document.stack} has objects from ${nameOf(other)}, and this is ${nameOf(now)}`;
  if (!unnamed) {
    const hint = `${NOTHING} If this is another application, give it another stack name. To add this input to the stack, add --no-prune. To replace all that the stack holds, add --take-over.`;
    return [{ message: `the plan would delete ${others.length} of the stack's objects: ${deployed}`, hint }];
  }
  const hint =
    scope.kind === "destroy"
      ? `${NOTHING} The stack has its name from its folder. If you do mean that stack, add --stack ${document.stack}.`
      : `${NOTHING} The stack has its name from its folder. Give this application a stack of its own with --stack NAME.`;
  return [{ message: deployed, hint }];
};
