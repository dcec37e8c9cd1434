// Turns a program that has run into what the engine takes.

import { isKdeployError, KdeployError, type Problem, problemsOf, Unfilled } from "../resource/errors.js";
import type { GeneratedValue } from "../resource/generated.js";
import { deepEqual } from "../resource/json.js";
import type { OutputValue, Resource, StoredValue } from "../resource/resource.js";
import { exported } from "./exported.js";
import { finish, readNeeds } from "./finish.js";
import { secretsIn } from "./kubernetes/secret-scan.js";
import { holdsUnknown } from "./output/data.js";
import type { Evaluation } from "./output/scope.js";
import type { Lazy } from "./output/value.js";
import type { Run } from "./run.js";
import type { World } from "./runtime.js";

interface ProgramOutput {
  name: string;
  evaluate(world: World): Promise<OutputValue>;
}

export interface Collected {
  resources: Resource[];
  outputs: ProgramOutput[];
  warnings: Problem[];
  generated: GeneratedValue[];
  stored: Record<string, StoredValue>;
}

/** Evaluates all that can be known without this stack's live objects. Throws all errors together. */
export async function collect(run: Run, exports: Record<string, unknown>): Promise<Collected> {
  const { evaluation } = run;
  // Each group that is loaded may let more callbacks run, and those may create more groups.
  await run.host.idle();
  for (const giveUp of run.deferred) giveUp();
  while (run.eager.length > 0) {
    await together(run.eager.splice(0).map((lazy) => evaluation.get(lazy)));
    await run.host.idle();
    for (const giveUp of run.deferred) giveUp();
  }
  run.sealed = true;
  const named = Object.entries(exports)
    .filter(([, value]) => value !== undefined && typeof value !== "function")
    .map(([name, value]) => ({ name, lazy: exported(value) }));
  await together<unknown>([
    ...run.objects.map((object) => object.settle(evaluation)),
    ...named.map(({ name, lazy }) => evaluation.get(lazy).catch(rethrowAs(`output ${name}`))),
  ]);
  checkNames(run);
  foldNamespaces(run);
  for (const finishUp of run.afterwards) finishUp();

  // A callback whose result nothing uses still runs: it may print, check or throw.
  const unused = run.callbacks.map(({ lazy }) => lazy).filter((lazy) => !evaluation.isUsed(lazy));
  const values = await together(unused.map((lazy) => evaluation.get(lazy)));
  const late = unused.filter((_, index) => holdsUnknown(values[index]?.data));
  // With no cluster the callback never goes on, and what it would create would be missing without a word.
  const stopped = late.flatMap((lazy) => run.stopped.get(lazy) ?? [])[0];
  if (stopped && !run.host.cluster && !run.host.preview) throw run.host.explain(stopped);

  const outputs = named.map(({ name, lazy }) => stackOutput(name, lazy, run));
  if (late.length > 0) outputs.push(effects(late, evaluation));
  return {
    resources: run.objects.map((object) => object.resource),
    outputs,
    warnings: run.warnings,
    generated: run.generated,
    stored: run.stored,
  };
}

function stackOutput(name: string, lazy: Lazy, { evaluation, escaped }: Run): ProgramOutput {
  return {
    name,
    async evaluate(world) {
      const value = await evaluation.against(world, lazy);
      await readNeeds(world, value.needs);
      if (value.unfilled.some(({ from }) => !from?.changing)) {
        throw new Unfilled(
          value.unfilled.map(({ message, hint }) => ({ message: `output ${name}: ${message}`, hint })),
        );
      }
      const marked = [...value.secrets, ...secretsIn({ secrets: escaped }, value.data)];
      const { data, secrets } = finish({ ...value, secrets: marked }, true, { skipFunctions: true });
      const partly = secrets.length > 0 && !marked.some((path) => path.length === 0);
      return { value: data, secret: secrets.length > 0, ...(partly && { secretPaths: secrets }) };
    },
  };
}

/** Runs callbacks when the outputs are evaluated. Having no value, it is not shown or recorded as one. */
function effects(callbacks: Lazy[], evaluation: Evaluation): ProgramOutput {
  return {
    name: "",
    async evaluate(world) {
      const values = await Promise.all(callbacks.map((lazy) => evaluation.against(world, lazy)));
      const unfilled = values.flatMap((value) => value.unfilled.filter(({ threw, from }) => threw && !from?.changing));
      if (unfilled.length > 0) throw new Unfilled(unfilled.map(({ message, hint }) => ({ message, hint })));
      return { value: undefined, secret: false };
    },
  };
}

const rethrowAs = (reader: string) => (error: unknown) => {
  throw new KdeployError(
    problemsOf(error).map((problem) => ({ ...problem, message: `${reader}: ${problem.message}` })),
  );
};

/** Like Promise.all, but it gathers the failures, and tells one that many resources share only once. */
async function together<T>(promises: Promise<T>[]): Promise<T[]> {
  const results = await Promise.allSettled(promises);
  const errors = results.flatMap((result) => (result.status === "rejected" ? [result.reason] : []));
  if (errors.length === 0) return results.flatMap((result) => (result.status === "fulfilled" ? [result.value] : []));
  if (!errors.every(isKdeployError)) throw errors.find((error) => !isKdeployError(error));
  const problems = new Map<string, Problem>();
  for (const problem of errors.flatMap((error) => error.problems)) {
    const key = JSON.stringify([problem.source, problem.message.replace(/^output \S+: /, "")]);
    if (!problems.has(key)) problems.set(key, problem);
  }
  throw new KdeployError([...problems.values()]);
}

/** Two resources in the same place would get the same name, and silently be one object. */
function checkNames(run: Run): void {
  const seen = new Set<string>();
  for (const { resource, autoNamed, name } of run.objects) {
    if (!autoNamed) continue;
    const { kind, metadata } = resource.manifest;
    const key = `${kind}/${metadata.namespace}/${metadata.name}`;
    if (seen.has(key)) {
      throw new KdeployError({
        source: resource.source,
        message: `there is already a ${kind} called "${name}" in this part of the program`,
        hint: "Give it another name or, inside a component, pass { parent: this }.",
      });
    }
    seen.add(key);
  }
}

/** A Namespace that the program declares stands in for the one that a Release's `createNamespace` asks for. */
function foldNamespaces({ objects }: Run): void {
  for (const { resource } of objects.filter(({ implicit }) => implicit)) {
    const { kind, metadata } = resource.manifest;
    const declared = objects.find(
      ({ implicit, resource: { manifest, patch } }) =>
        !implicit && !patch && manifest.kind === kind && manifest.metadata.name === metadata.name,
    );
    // Identical duplicates are one object.
    if (declared && !deepEqual(declared.resource.manifest, resource.manifest))
      Object.assign(resource, { manifest: declared.resource.manifest, needs: [], options: {} });
  }
}
