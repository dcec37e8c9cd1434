// What the tests of kdeploy's inputs share.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Plan, Step } from "../../src/plan/plan.js";
import type { Project, RunOptions } from "./harness.js";

export const configMap = (name: string, rest = "") =>
  `apiVersion: v1\nkind: ConfigMap\nmetadata:\n  name: ${name}\n${rest}`;

export async function stepsOf(p: Project, args = "", options?: RunOptions): Promise<Step[]> {
  return (JSON.parse((await p.ok(`preview -o json ${args}`, options)).stdout) as Plan).steps;
}

/** The steps that change something, sorted, as `create Job/migrate`. */
export async function changesOf(p: Project, args = "", options?: RunOptions): Promise<string[]> {
  const steps = (await stepsOf(p, args, options)).filter(({ action }) => action !== "same");
  return steps.map(({ action, kind, name }) => `${action} ${kind}/${name}`).sort();
}

export function edit(p: Project, file: string, from: string | RegExp, to: string): void {
  const text = readFileSync(join(p.dir, file), "utf8");
  if (text.replace(from, to) === text) throw new Error(`${file} has no ${from}`);
  p.write({ [file]: text.replace(from, to) });
}
