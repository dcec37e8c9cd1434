import { KdeployError } from "../../resource/errors.js";
import { accepted, checkKeys, checkValues, type Rules, refused, supported } from "../arguments.js";
import { AT_LOAD, atSource, checkTexts, knownArgs } from "../known.js";
import { STATE } from "../output/data.js";
import { unwrap } from "../output/unwrap.js";
import { known, type Lazy, type Scope } from "../output/value.js";
import { Resource } from "../resource.js";
import type { Run } from "../run.js";
import type { ResourceOptions, State } from "../state.js";
import { takeInputs } from "../transform.js";
import type { Input, Inputs } from "../types.js";
import { providerOf } from "./inherit.js";

type Optional<T> = Input<T | undefined>;

export interface ProviderArgs {
  /** For objects that name none. */
  namespace?: Optional<string>;
  /** A path or the text. It must lead to the stack's cluster, which is reached as the stack's user. */
  kubeconfig?: Optional<string>;
  /** It must lead to the stack's cluster. */
  context?: Optional<string>;
  /** `kdeploy render` keeps a file for each of its objects there, and `up` refuses the program. */
  renderYamlToDirectory?: Optional<string>;
  /** Accepted from Pulumi programs. Every apply is server-side, and ConfigMaps and Secrets change in place. */
  enableServerSideApply?: Optional<boolean>;
  enableConfigMapMutable?: Optional<boolean>;
  enableSecretMutable?: Optional<boolean>;
  upsertExistingObjects?: Optional<boolean>;
  alwaysRender?: Optional<boolean>;
  clusterIdentifier?: Optional<string>;
  deleteUnreachable?: Optional<boolean>;
  skipUpdateUnreachable?: Optional<boolean>;
  suppressDeprecationWarnings?: Optional<boolean>;
  suppressHelmHookWarnings?: Optional<boolean>;
  kubeClientSettings?: Optional<Inputs>;
}

const RULES: Rules = {
  namespace: supported,
  kubeconfig: supported,
  context: supported,
  renderYamlToDirectory: supported,
  enableServerSideApply: accepted,
  enableConfigMapMutable: accepted,
  enableSecretMutable: accepted,
  upsertExistingObjects: accepted,
  alwaysRender: accepted,
  clusterIdentifier: accepted,
  deleteUnreachable: accepted,
  skipUpdateUnreachable: accepted,
  suppressDeprecationWarnings: accepted,
  suppressHelmHookWarnings: accepted,
  kubeClientSettings: accepted,
  cluster: refused("Name a context that leads to the cluster, with context."),
  enablePatchForce: refused("Run kdeploy up --force-conflicts.", [false, "false"]),
  helmReleaseSettings: refused("Set Helm's own variables, such as HELM_REPOSITORY_CONFIG, in the environment."),
};

type Connection = { kubeconfig?: string; context?: string };

/** By run: the provider that `kubernetes:` config describes, and the first cluster that a provider named. */
const defaults = new WeakMap<Run, State>();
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

/** A default namespace or a folder to render to, for the resources that are given it as their `provider` option. */
export class Provider extends Resource {
  constructor(name: string, args?: ProviderArgs, options?: ResourceOptions) {
    super("kubernetes:Provider", name, options);
    checkKeys(args ?? {}, RULES, "an argument of Provider");
    const holder = { token: "pulumi:providers:kubernetes", custom: true, args: Object.keys(RULES), options: [] };
    takeInputs(this, args ?? {}, holder);
    const state = this[STATE];
    const { run } = state;
    const settings: Lazy = atSource(state, async (scope) => {
      const { namespace: _, ...others } = (await state.inputs) as Inputs;
      const { data } = await knownArgs<Connection & { renderYamlToDirectory?: string }>(scope, unwrap(others), AT_LOAD);
      checkValues(data, RULES, (key) => `the argument ${key} of Provider`);
      const { kubeconfig, context, renderYamlToDirectory: folder } = data;
      checkTexts({
        kubeconfig: kubeconfig ?? undefined,
        context: context ?? undefined,
        renderYamlToDirectory: folder ?? undefined,
      });
      if (folder && (await run.host.deployed())) {
        const hint = "Run kdeploy render. To deploy the objects instead, remove renderYamlToDirectory.";
        throw new KdeployError({
          message: "a Provider with renderYamlToDirectory writes files, and deploys nothing",
          hint,
        });
      }
      return known({
        namespace: await checkCluster(run, data),
        folder: folder ? run.host.resolvePath(folder) : undefined,
      });
    });
    run.eager.push(settings);
    const setting = async (scope: Scope, key: string) => known(((await scope.get(settings)).data as Inputs)[key]);
    state.renderTo = (scope) => setting(scope, "folder");
    state.namespace = async (scope) => {
      const given = await scope.get(unwrap(((await state.inputs) as Inputs).namespace));
      return given.data || given.unfilled.length > 0 ? given : setting(scope, "namespace");
    };
  }
}

/** Checks the `kubernetes:` config, which in Pulumi sets the arguments of the default provider. */
export function configureDefaultProvider(run: Run): void {
  const { config, cluster } = run.host;
  const keys = Object.keys(RULES).filter((key) => Object.hasOwn(config, `kubernetes:${key}`));
  for (const key of keys) run.configRead.add(`kubernetes:${key}`);
  // The stack's context and namespace are chosen before the program runs.
  const left = keys.filter((key) => key !== "context" && key !== "namespace" && RULES[key] !== accepted);
  if (left.length === 0) return;
  const args = Object.fromEntries(
    left.map((key) => {
      const { value, unreadable } = config[`kubernetes:${key}`] ?? {};
      if (unreadable) throw new KdeployError(unreadable);
      return [key, value];
    }),
  );
  const context = args.kubeconfig && keys.includes("context") ? cluster?.context : undefined;
  defaults.set(run, new Provider("default", { ...args, context })[STATE]);
}

/** The `renderYamlToDirectory` of an object's provider. */
export async function renderFolder(scope: Scope, state: State): Promise<string | undefined> {
  const renderTo = (providerOf(state) ?? defaults.get(state.run))?.renderTo;
  return renderTo && ((await scope.get(renderTo)).data as string | undefined);
}
