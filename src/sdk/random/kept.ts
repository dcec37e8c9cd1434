// A random value is made once, kept in the state, and made anew when its arguments change.
import { KdeployError } from "../../resource/errors.js";
import { canonicalJson, deepEqual, stringifyJson } from "../../resource/json.js";
import { compilePath } from "../../resource/jsonpath.js";
import { UNKNOWN } from "../../resource/object.js";
import { at, withValue } from "../../resource/path.js";
import type { DeployedStack } from "../../resource/resource.js";
import { isSecretObject, redact, SECRET } from "../../resource/secret-marks.js";
import { AT_LOAD, knownArgs } from "../known.js";
import { engineOptions } from "../kubernetes/inherit.js";
import { SHORTEST_TRACED } from "../output/tracing.js";
import { unwrap } from "../output/unwrap.js";
import type { Scope, Value } from "../output/value.js";
import { identityOf, lineage, placesOf, statesOf } from "../place.js";
import type { Run } from "../run.js";
import { noteSecret } from "../runtime.js";
import type { State } from "../state.js";
import type { Inputs } from "../types.js";
import type { RandomKind } from "./kinds.js";
import { sourceFor } from "./source.js";

export interface Kept {
  args: Inputs;
  result: string;
}

const MAX_DRAWS = 50;
const INSTEAD = "or pass the value in as config: { env: NAME, secret: true }.";

async function stateOf({ run }: State, title: string): Promise<DeployedStack> {
  const deployed = await run.host.deployed();
  if (deployed?.keepsSecrets) return deployed;
  throw new KdeployError({
    message: `${title} needs a state that keeps secrets, and ${deployed ? "--state file" : "render"} has none`,
    hint: deployed ? `Keep the state in the cluster, ${INSTEAD}` : `Deploy with kdeploy up, ${INSTEAD}`,
  });
}

/** The arguments, with those that `ignoreChanges` names as they were when the value was made. */
function withIgnored(args: Inputs, former: Inputs, expressions: string[] = []): Inputs {
  const paths = expressions.map(compilePath).flatMap((select) => [...select(args), ...select(former)]);
  return paths.reduce((result, { path }) => withValue(result, path, at(former, ...path)), args);
}

/** Whether a manifest shows one of the texts to whoever may read the state file. */
function isShown({ objects }: Run, texts: string[]): boolean {
  return objects.some(({ resource: { manifest } }) => {
    const redacted = redact(manifest);
    const open = stringifyJson(isSecretObject(manifest) ? at(redacted, "metadata") : redacted);
    return texts.some((text) => open.includes(text));
  });
}

/** The value of the `import` option, which must not stand for another value than the stack is going to have. */
function importedValue(kind: RandomKind, id: string, args: Inputs, former: Kept | undefined, title: string) {
  if (!former) return kind.fromId(id, args);
  // Some ids have other fields beside the value.
  const isKept = [id, ...id.split(",")].includes(former.result);
  if (!deepEqual(former.args, args)) {
    if (!isKept) return kind.fromId(id, args);
    const message = `the changed arguments of ${title} ask for a new value, but it imports the old one`;
    throw new KdeployError({ message, hint: "Remove the import option." });
  }
  if (id === former.result || kind.fromId(id, args) === former.result) return former.result;
  throw new KdeployError({
    message: `${title} imports another value than the stack keeps for it`,
    hint: "Remove the import option or, to deploy the imported value, change one of its keepers too.",
  });
}

/** While a stack is moving, each stand-in is told from the others by its text. */
function newValue({ stored }: Run, deployed: DeployedStack, kind: RandomKind, identity: string, args: Inputs): string {
  const others = Object.values(stored).flatMap(({ guess, value }) => (guess ? [at(value, "result")] : []));
  const avoided = [deployed.moving?.tried[`random/${identity}`], ...others];
  for (let attempt = 0; ; attempt++) {
    const result = kind.make(args, sourceFor(deployed.seed, canonicalJson([identity, args]) + (attempt || "")));
    if (!avoided.includes(result) || attempt === MAX_DRAWS) return result;
  }
}

/** Evaluates to a `Kept`. */
export async function keptValue(scope: Scope, state: State, kind: RandomKind): Promise<Value> {
  const { run, source, name } = state;
  const className = kind.type.replace(/.*:/, "");
  const title = `${className} "${name}"`;
  const deployed = await stateOf(state, title);
  const identity = identityOf(lineage(state));
  const others = new Set(
    statesOf(run).flatMap((one) => (one.type === state.type && one !== state ? identityOf(lineage(one)) : [])),
  );
  if (others.has(identity)) {
    const hint = "Give it another name or, inside a component, pass { parent: this }.";
    throw new KdeployError({ message: `there is already a ${title} in this part of the program`, hint });
  }
  const given = await knownArgs<Inputs>(scope, unwrap(await state.inputs), AT_LOAD);
  const written = Object.fromEntries(Object.entries(given.data).filter(([, value]) => value !== null));
  const wanted = kind.withDefaults?.(written) ?? written;

  const formerly = (await placesOf(scope, state)).map(identityOf).filter((one) => !others.has(one));
  const entry = formerly.map((one) => deployed.stored[`random/${one}`]).find(Boolean);
  const hidden = entry?.value === SECRET;
  if (hidden && !run.host.preview) {
    throw new KdeployError({
      message: `the value of ${title} cannot be read, and a new one would replace it`,
      hint: "Deploy with an account that may read the Secrets which hold the stack's state.",
    });
  }
  const former = hidden ? undefined : (entry?.value as Kept | undefined);
  const { ignoreChanges, protect } = engineOptions(state);
  const args = former ? withIgnored(wanted, former.args, ignoreChanges) : wanted;
  const unchanged = former && deepEqual(former.args, args);
  if (former && !unchanged && protect) {
    const hint = "Undo the change, or take its `protect` option off.";
    throw new KdeployError({
      message: `${title} is protected, but its changed arguments would make a new value`,
      hint,
    });
  }

  const imported = await knownArgs<{ import?: unknown }>(scope, unwrap({ import: state.options.import }), AT_LOAD);
  const id = hidden ? undefined : String(imported.data.import ?? "");
  const made = unchanged ? former.result : newValue(run, deployed, kind, identity, args);
  const kept: Kept = { args, result: id ? importedValue(kind, id, args, former, title) : made };
  const guess = deployed.moving &&
    !entry && { guess: { is: "random", source, kind: className, title, isImported: Boolean(id) } as const };
  run.stored[`random/${identity}`] = hidden ? entry : { value: kept, secret: true, ...guess };
  const forms = [kept.result, Buffer.from(kept.result).toString("base64"), ...(kind.shown?.(kept.result) ?? [])];
  // The arguments as written, since an account that cannot read the kept ones must come to the same recipe.
  const texts = forms.map((text, index) => [text, canonicalJson([identity, wanted, index])] as const);
  if (entry || !id)
    run.generated.push({
      title,
      isNew: !entry,
      texts: new Map(texts.filter(([text]) => text.length >= SHORTEST_TRACED)),
    });
  if (hidden)
    run.warnings.push({
      source,
      message: `the value of ${title} cannot be read here, so what uses it may show as changed`,
    });
  const hasSecretPrefix = given.secrets.some(([argument]) => argument === "prefix");
  const secret =
    kind.secret || hasSecretPrefix || state.options.additionalSecretOutputs?.length || imported.secrets.length;
  if (secret) noteSecret(run, kept.result);
  else if (!hidden && given.secrets.length === 0) {
    // Withholding it would hide nothing, and a read-only account could not work out a name that is made from it.
    run.afterwards.push(() => {
      if (isShown(run, kind.shown?.(kept.result) ?? [kept.result]))
        run.stored[`random/${identity}`] = { value: kept, ...guess };
    });
  }
  // A secret's stand-in is never shown, and compares as equal where the state withholds the value too.
  const data = hidden && !secret ? { args, result: UNKNOWN } : kept;
  return {
    ...given,
    data,
    open: [],
    secrets: [...given.secrets.map((path) => ["args", ...path]), ...(secret ? [["result"]] : [])],
  };
}
