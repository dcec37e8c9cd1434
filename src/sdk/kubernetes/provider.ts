import { KdeployError } from "../../resource/errors.js";
import type { KubeObject } from "../../resource/object.js";
import type { ResourceOptions as EngineOptions } from "../../resource/options.js";
import { at } from "../../resource/path.js";
import { checkKeys, pick } from "../arguments.js";
import { AT_LOAD, atSource, checkTexts, knownArgs } from "../known.js";
import { STATE } from "../output/data.js";
import { unwrap } from "../output/unwrap.js";
import { known, type Lazy, type Scope } from "../output/value.js";
import { Resource } from "../resource.js";
import type { Run } from "../run.js";
import type { ResourceOptions, State } from "../state.js";
import { takeInputs } from "../transform.js";
import type { Input, Inputs } from "../types.js";
import { PROVIDER_TYPE, providerOf } from "./inherit.js";
import {
  checkSurroundings,
  configUnder,
  forbiddingDefault,
  isStrict,
  PROVIDER_RULES,
  readSettings,
  type Switches,
} from "./settings.js";

type Optional<T> = Input<T | undefined>;

export interface ProviderArgs {
  /** For objects that name none. */
  namespace?: Optional<string>;
  /** A path or the text. It must lead to the stack's cluster, which is reached as the stack's user. */
  kubeconfig?: Optional<string>;
  /** It must lead to the stack's cluster. */
  context?: Optional<string>;
  /** Its objects are not deployed: `up` keeps a file for each in this folder. */
  renderYamlToDirectory?: Optional<string>;
  /** Its objects overrule other field managers, except for an autoscaler. */
  enablePatchForce?: Optional<boolean>;
  /** Every apply is server-side. False means `enablePatchForce`, since a client-side apply knows no conflicts. */
  enableServerSideApply?: Optional<boolean>;
  /** False: any change restarts the workloads that use the ConfigMap. True: only a change to what they read at start. */
  enableConfigMapMutable?: Optional<boolean>;
  enableSecretMutable?: Optional<boolean>;
  /** False: an object that exists already is refused, unless it is imported or Pulumi has deployed it. */
  upsertExistingObjects?: Optional<boolean>;
  suppressDeprecationWarnings?: Optional<boolean>;
  suppressHelmHookWarnings?: Optional<boolean>;
  /** Accepted from Pulumi programs: none of these can change what is deployed. */
  alwaysRender?: Optional<boolean>;
  clusterIdentifier?: Optional<string>;
  deleteUnreachable?: Optional<boolean>;
  skipUpdateUnreachable?: Optional<boolean>;
  kubeClientSettings?: Optional<Inputs>;
  helmReleaseSettings?: Optional<Inputs>;
}

/** What a provider gives its objects. */
export type Settings = Switches & { namespace?: string; folder?: string };

type Connection = { kubeconfig?: string; context?: string };

/** By run: the settings that `kubernetes:` config gives, and the first cluster that a provider named. */
const defaults = new WeakMap<Run, Settings>();
const firstCluster = new WeakMap<Run, string>();

/** Refuses another cluster than the stack's. Gives the namespace of the context, if it is not the stack's context. */
async function checkCluster(run: Run, { kubeconfig, context }: Connection): Promise<string | undefined> {
  if (!kubeconfig && !context) return undefined;
  const { cluster } = run.host;
  const split = "A stack lives in one cluster: make a stack for each.";
  if (!cluster) {
    const named = JSON.stringify([kubeconfig, context]);
    if ((firstCluster.get(run) ?? named) !== named)
      throw new KdeployError({ message: "two Providers differ in their kubeconfig or context", hint: split });
    firstCluster.set(run, named);
    return undefined;
  }
  const found = await cluster.resolve(kubeconfig || undefined, context || undefined);
  if (found.server === cluster.server) return found.context === cluster.context ? undefined : found.namespace;
  const [field, flag] = kubeconfig ? ["kubeconfig", "--kubeconfig and --context"] : ["context", `--context ${context}`];
  throw new KdeployError({
    message: `a Provider cannot set ${field} to another cluster: it leads to ${found.server}, and the stack is in ${cluster.server}`,
    hint: `If the whole stack belongs there, choose it with ${flag}. ${split}`,
  });
}

async function settingsOf(run: Run, args: Inputs, describe: (key: string) => string): Promise<Settings> {
  const { kubeconfig, context, renderYamlToDirectory: folder } = args as Record<string, string | undefined>;
  const switches = readSettings(args, describe);
  checkTexts({
    kubeconfig: kubeconfig ?? undefined,
    context: context ?? undefined,
    renderYamlToDirectory: folder ?? undefined,
  });
  const namespace = await checkCluster(run, { kubeconfig, context });
  return { ...switches, namespace, folder: folder ? run.host.resolvePath(folder) : undefined };
}

/** In Pulumi, `kubernetes:namespace` reaches only the default provider. Here it is the whole stack's namespace. */
async function checkConfiguredNamespace({ run: { host }, source }: State): Promise<void> {
  if (!host.cluster || !host.config["kubernetes:namespace"]) return;
  const { namespace = "default" } = await host.cluster.resolve(undefined, host.cluster.context);
  if (namespace === host.namespace) return;
  throw new KdeployError({
    source,
    message: `this Provider has no namespace: Pulumi would use ${namespace}, and kubernetes:namespace gives ${host.namespace}`,
    hint: "Give the Provider the namespace that its objects are in.",
  });
}

/** As in Pulumi, $KUBECONFIG counts as a Provider's kubeconfig. */
function checkStrict({ kubeconfig, context, renderYamlToDirectory }: Inputs): void {
  const lacking = [...(kubeconfig || process.env.KUBECONFIG ? [] : ["kubeconfig"]), ...(context ? [] : ["context"])];
  if (renderYamlToDirectory || lacking.length === 0) return;
  throw new KdeployError({
    message: `this Provider has no ${lacking.join(" and no ")}, which the config kubernetes:strictMode requires`,
    hint: "Give it both kubeconfig and context.",
  });
}

/** A default namespace, a folder to render to and other settings, for the resources that are given it as their `provider` option. */
export class Provider extends Resource {
  constructor(name: string, args?: ProviderArgs, options?: ResourceOptions) {
    super(PROVIDER_TYPE, name, options);
    checkKeys(args ?? {}, PROVIDER_RULES, "an argument of Provider");
    const holder = {
      token: "pulumi:providers:kubernetes",
      custom: true,
      args: Object.keys(PROVIDER_RULES),
      options: [],
    };
    takeInputs(this, args ?? {}, holder);
    const state = this[STATE];
    const { run } = state;
    const settings: Lazy = atSource(state, async (scope) => {
      const { namespace: _, ...others } = (await state.inputs) as Inputs;
      const { data } = await knownArgs<Inputs>(scope, unwrap(others), AT_LOAD);
      if (isStrict(run)) checkStrict(data);
      return known(await settingsOf(run, data, (key) => `the argument ${key} of Provider`));
    });
    run.eager.push(settings);
    state.settings = settings;
    state.namespace = async (scope) => {
      const given = await scope.get(unwrap(((await state.inputs) as Inputs).namespace));
      if (given.data || given.unfilled.length > 0) return given;
      const { namespace } = (await scope.get(settings)).data as Settings;
      if (!namespace) await checkConfiguredNamespace(state);
      return known(namespace);
    };
  }
}

/** Checks Pulumi's own config and variables. `kubernetes:` config sets the arguments of the default provider. */
export async function configureDefaultProvider(run: Run): Promise<void> {
  checkSurroundings(run);
  const args = pick(configUnder(run, "kubernetes"), Object.keys(PROVIDER_RULES));
  // The stack's context and namespace are chosen before the program runs.
  const context = args.kubeconfig && args.context ? run.host.cluster?.context : undefined;
  defaults.set(run, await settingsOf(run, { ...args, context }, (key) => `the config kubernetes:${key}`));
}

/** The settings of a resource's provider. Throws if it has none, and the config forbids the default one. */
export async function providerSettings(scope: Scope, state: State): Promise<Settings> {
  await state.inputs;
  const settings = providerOf(state)?.settings;
  if (settings) return (await scope.get(settings)).data as Settings;
  const guard = forbiddingDefault(state.run);
  if (!guard) return defaults.get(state.run) ?? {};
  throw new KdeployError({
    source: state.source,
    message: `this resource has no Provider, and the config ${guard} forbids the default one`,
    hint: "Give it, or a parent of it, { provider: new k8s.Provider(name, { kubeconfig, context }) }.",
  });
}

/** What a provider's settings mean for one of its objects. */
export function providedOptions(
  settings: Settings,
  { apiVersion, kind, metadata }: KubeObject,
  { autoNamed, imported }: Record<"autoNamed" | "imported", boolean>,
): EngineOptions {
  // Where Pulumi would replace a ConfigMap under a new name, it is the restart that brings a change to the pods.
  const mutable = kind === "Secret" ? settings.enableSecretMutable : settings.enableConfigMapMutable;
  const holdsConfig = apiVersion === "v1" && (kind === "ConfigMap" || kind === "Secret");
  const annotated = at(metadata.annotations, "kdeploy.dev/restart-consumers") !== undefined;
  const options = {
    restartConsumers: holdsConfig && !annotated && !(mutable ?? !autoNamed),
    forceConflicts: settings.enablePatchForce || settings.enableServerSideApply === false,
    createOnly: settings.upsertExistingObjects === false && !imported,
    quietDeprecations: settings.suppressDeprecationWarnings,
    quietHooks: settings.suppressHelmHookWarnings,
  };
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value));
}
