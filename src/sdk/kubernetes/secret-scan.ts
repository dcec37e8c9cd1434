import { KdeployError } from "../../resource/errors.js";
import type { Path } from "../../resource/path.js";
import { leaves } from "../output/data.js";
import type { RunContext } from "../runtime.js";

/** Shorter texts occur inside others by chance. */
const SHORTEST = 4;

/** The places in `data` that hold a secret of this run, plain or in base64: for what passed through a parser or Helm. */
export function secretsIn(run: Pick<RunContext, "secrets">, data: unknown): Path[] {
  if (run.secrets.size === 0) return [];
  const forms = [...run.secrets].flatMap((secret) => [secret.trim(), Buffer.from(secret).toString("base64")]);
  const holds = (text: string) =>
    forms.some((form) => (form.length < SHORTEST ? form && text === form : text.includes(form)));
  return leaves(data).flatMap(([path, leaf]) => (holds(String(leaf)) ? [path] : []));
}

export function secretName(field: string): KdeployError {
  return new KdeployError({
    message: `${field} is derived from a secret`,
    hint: "Names show in previews, in the state and to whoever may list the kind. Keep secrets out of them.",
  });
}
