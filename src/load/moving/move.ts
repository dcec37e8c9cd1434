// Finds the names and the random values that Pulumi has chosen, so that its objects are adopted and not doubled.
//
// The program is loaded as for any stack, and reports each name and value that it makes up as a guess. The cluster is
// asked about those. What it answers is handed to the program as if the state held it, and the program is loaded again:
// a Namespace's name leads to the objects in it, and a Secret's name to its password. The last load is the one that has
// learnt nothing. A run records its names and values before its first write, so no later run has anything to ask.
import { type Problem, RefusedError } from "../../resource/errors.js";
import type { Guess } from "../../resource/guess.js";
import { identityOf, refOf } from "../../resource/identity.js";
import { ranKey } from "../../resource/pulumi.js";
import type { StoredValue } from "../../resource/resource.js";
import type { Input, LoadContext } from "../input.js";
import type { OtherStack } from "../pulumi.js";
import { differingFields, doubtsAbout } from "./doubts.js";
import { findNames } from "./names.js";
import { recoverValues } from "./random.js";
import { ClusterReads, expires, type Finding, type Guessed, Survey } from "./survey.js";

/** The input without its guesses' marks. */
function split(input: Input): { input: Input; guesses: Guessed<Guess>[] } {
  const entries = Object.entries(input.stored ?? {});
  const guesses = entries.flatMap(([key, { guess, value }]) => (guess ? { ...guess, key, value } : []));
  const stored = entries.flatMap(([key, { guess, ...rest }]) => (guess?.is === "doubt" ? [] : [[key, rest] as const]));
  return { input: guesses.length > 0 ? { ...input, stored: Object.fromEntries(stored) } : input, guesses };
}

/** Where all else is running, a Job that is missing and has a TTL has done its work. Pulumi would not run it again either. */
async function spentJobs(survey: Survey): Promise<Record<string, StoredValue>> {
  if (!survey.isFirst || !survey.items.some(expires)) return {};
  if (!(await survey.lasting()).every(({ live }) => live) || !(await survey.isMoving())) return {};
  const spent = (await survey.pairs()).filter((one) => expires(one) && !one.live && !one.isUnreadable);
  const changed = (await survey.lasting()).find(
    (one) => one.live && differingFields(one, one.live).some((field) => field !== "spec.replicas"),
  );
  if (changed && spent.length > 0)
    throw new RefusedError(
      spent.map(({ source }) => ({
        source,
        message: `this Job may be new, or its TTL may have removed it: ${refOf(identityOf(changed.manifest))} has changed since Pulumi deployed it`,
        hint: "Move the stack with the program and the config that Pulumi deployed last. To run the Job, leave out its ttlSecondsAfterFinished this once.",
      })),
    );
  return Object.fromEntries(spent.map(({ key }) => [ranKey(key), { value: true }]));
}

export async function loadMoving(
  load: (context: LoadContext) => Promise<Input>,
  context: LoadContext,
  otherStacks: () => Promise<OtherStack[]>,
  ifMoving: Problem | undefined,
): Promise<Input> {
  const findings: Finding[] = [];
  const tried: Record<string, string> = {};
  let reads: ClusterReads | undefined;
  let others: OtherStack[] | undefined;
  const stops: (() => Promise<void>)[] = [];
  for (;;) {
    await Promise.all(stops.splice(0).map((stop) => stop()));
    const found: Record<string, StoredValue> = Object.fromEntries(findings.map(({ key, stored }) => [key, stored]));
    const { input, guesses } = split(
      await load({
        ...context,
        atEnd(stop) {
          stops.push(stop);
          context.atEnd(stop);
        },
        async deployed() {
          const state = await context.deployed();
          return state && { ...state, stored: { ...state.stored, ...found }, moving: { tried } };
        },
      }),
    );
    const hasGuessed = guesses.length + findings.length > 0;
    const state = (hasGuessed || ifMoving || input.resources.some(expires)) && (await context.deployed());
    if (!state || (!hasGuessed && Object.keys(state.objects).length > 0)) return input;
    reads ??= new ClusterReads(context, (await context.capabilities())?.kinds ?? []);
    others ??= await otherStacks();
    const survey = new Survey({
      reads,
      stack: `${context.namespace}/${context.stack.name}`,
      input,
      state,
      guesses,
      findings,
      others,
    });

    if (ifMoving && survey.isFirst && (await survey.isMoving())) throw new RefusedError(ifMoving);
    const names = await findNames(survey);
    // A value lies in objects whose names must be right first.
    const values = names.found.length + names.problems.length === 0 ? await recoverValues(survey, tried) : undefined;
    findings.push(...names.found, ...(values?.found ?? []));
    if (names.found.length > 0 || values?.found.length || values?.isRetried) continue;

    const own = guesses.flatMap((guess): Problem[] => (guess.is === "doubt" ? [guess.problem] : []));
    // Each of these may cause those after it.
    const problems = [names.problems, values?.problems ?? [], await doubtsAbout(survey), own].find(
      ({ length }) => length,
    );
    if (problems) throw new RefusedError(problems);
    return { ...input, stored: { ...input.stored, ...(await spentJobs(survey)) } };
  }
}
