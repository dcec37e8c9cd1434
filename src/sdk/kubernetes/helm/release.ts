import { KdeployError } from "../../../resource/errors.js";
import { keyOf } from "../../../resource/identity.js";
import { at } from "../../../resource/path.js";
import { accepted, type Rules, refused, supported } from "../../arguments.js";
import { atSource, knownArgs } from "../../known.js";
import { STATE } from "../../output/data.js";
import { outputOf } from "../../output/output.js";
import { concat } from "../../output/text.js";
import { unwrap } from "../../output/unwrap.js";
import { known, type Lazy, type Scope } from "../../output/value.js";
import { refuseOptions } from "../../resource.js";
import type { Manifests } from "../../runtime.js";
import type { ResourceOptions, State } from "../../state.js";
import type { Input, Inputs, Output } from "../../types.js";
import { unsupported } from "../../unsupported.js";
import { autoName } from "../auto-name.js";
import { argument, type Member, membersOf } from "../group.js";
import { providedNamespace, readiness } from "../inherit.js";
import { settleName } from "../naming.js";
import { importedName } from "../object-name.js";
import { CHART_TYPE, ChartGroup } from "./chart-group.js";
import { CHART_RULES, type ChartArgs, HOOKS_RUN, POST_RENDER, renderChart } from "./render.js";

export interface ReleaseArgs extends ChartArgs {
  /** Adds the Namespace to the stack if it is missing. As with Helm, `destroy` leaves it. */
  createNamespace?: Input<boolean | undefined>;
  /** In seconds, for each object. */
  timeout?: Input<number | undefined>;
  /** Accepted from Pulumi programs: kdeploy always waits for Jobs, starts from the chart's values and adopts. */
  waitForJobs?: Input<boolean | undefined>;
  resetValues?: Input<boolean | undefined>;
  takeOwnership?: Input<boolean | undefined>;
  allowNullValues?: Input<boolean | undefined>;
  description?: Input<string | undefined>;
  maxHistory?: Input<number | undefined>;
  lint?: Input<boolean | undefined>;
}

export interface ReleaseStatus {
  name: string;
  namespace: string;
  chart: string;
  version: string;
  appVersion: string;
  revision: number;
  status: string;
}

const ROLLBACK = refused("Remove it, and run kdeploy up --rollback-on-failure.");
const ACCEPTED =
  "waitForJobs resetValues takeOwnership allowNullValues description maxHistory lint renderSubchartNotes replace compat manifest resourceNames disableCRDHooks";

const RULES: Rules = {
  ...CHART_RULES,
  ...Object.fromEntries(ACCEPTED.split(" ").map((key) => [key, accepted])),
  createNamespace: supported,
  timeout: supported,
  atomic: ROLLBACK,
  cleanupOnFail: ROLLBACK,
  disableWebhooks: refused(HOOKS_RUN),
  disableOpenapiValidation: refused("The API server checks every object. Remove an unknown field in a transformation."),
  forceUpdate: refused("Remove it: an object is replaced when the server refuses a change as immutable."),
  recreatePods: refused("Remove it, and set restartConsumers on the chart's ConfigMaps and Secrets."),
  reuseValues: refused("Give all values in the program."),
  postrender: POST_RENDER,
};

const namespaceOf =
  (state: State): Lazy =>
  async (scope) => {
    const provided = await scope.get(providedNamespace(state));
    return provided.data ? provided : known(state.run.host.namespace);
  };

async function nameOf(scope: Scope, state: State) {
  const given = await scope.get(argument(state, "name"));
  const namespace = (await scope.get(namespaceOf(state))).data as string | undefined;
  const imported = await importedName(scope, state, { name: given.data as string | undefined, namespace });
  if (given.data) return given;
  const stack = state.run.host.stack.name;
  const name = await settleName(scope, state, {
    field: "name",
    imported,
    at: (place) => autoName(place.at(-1)?.name ?? "", "Release", stack, JSON.stringify(place.map((step) => step.name))),
    isDeployed: (one, { deployed: { objects, stored } }) =>
      Object.keys(stored).some((key) => key.includes(one)) ||
      Object.values(objects).some(({ manifest }) => JSON.stringify(manifest.metadata).includes(one)),
  });
  return known(name);
}

/** The Namespace, if it is missing or the stack has it already. As under Helm, any other is left alone. */
async function missingNamespace({ run: { host }, source }: State, name: string): Promise<Member[]> {
  const deployed = await host.deployed();
  const manifest = { apiVersion: "v1", kind: "Namespace", metadata: { name } };
  const member = { resource: { manifest, source }, needs: [], secret: false, implicit: true };
  if (!deployed || deployed.objects[keyOf({ group: "", kind: "Namespace", namespace: "", name })]) return [member];
  if (!host.cluster) return Object.keys(deployed.objects).length === 0 ? [member] : [];
  const exists = await host.lookups.get("v1", "Namespace", name).catch((error) => {
    // An account that may not read a Namespace could not manage it either.
    if ((error as { code?: number }).code === 403) return true;
    throw error;
  });
  return exists ? [] : [member];
}

/** In Pulumi these paths are the Release's arguments, and here they would be taken for paths in its objects. */
function checkIgnored(state: State): void {
  refuseOptions(state, ["replaceOnChanges"]);
  const path = state.options.ignoreChanges?.find((one) => at(RULES, one.split(/[.[]/)[0] ?? "") === supported);
  if (!path) return;
  const hint = "Name the fields of its objects instead, such as spec.replicas.";
  throw new KdeployError({ message: `ignoreChanges cannot ignore ${path}, which is an argument of the Release`, hint });
}

/** A chart whose release is named as an object with no name would be. */
export class Release extends ChartGroup {
  static readonly get = unsupported("helm.v3.Release.get", "Read its objects, as with k8s.core.v1.Service.get.");

  declare readonly name: Output<string>;
  /** `namespace/name`. */
  readonly id: Output<string>;
  /** Reading it waits until all of the chart is ready. */
  readonly status: Output<ReleaseStatus>;

  constructor(name: string, args: ReleaseArgs, options?: ResourceOptions) {
    let rendered: Manifests["status"];
    const load = async (scope: Scope, inputs: Inputs, state: State): Promise<Member[]> => {
      checkIgnored(state);
      const { createNamespace, timeout } = inputs;
      const own = unwrap({ createNamespace, timeout, namespace: outputOf(namespaceOf(state)) });
      const { data } = await knownArgs<{ createNamespace?: boolean; timeout?: number; namespace?: string }>(scope, own);
      if (data.timeout) state.options.timeout ??= `${data.timeout}s`;
      const { manifests, args: given } = await renderChart(scope, state, { ...inputs, name: outputOf(release) });
      rendered = manifests.status;
      // Without a state, a namespace that -n gives is not the program's to create.
      const wanted = data.createNamespace && (inputs.namespace || (await state.run.host.deployed()));
      const created = wanted && data.namespace ? await missingNamespace(state, data.namespace) : [];
      return [...created, ...membersOf(scope, manifests, given)];
    };
    const ownOptions = ["retainOnDelete", "customTimeouts", "import"];
    super(
      { type: CHART_TYPE, token: "kubernetes:helm.sh/v3:Release", rules: RULES, ownOptions, load },
      name,
      args,
      options,
    );

    const state = this[STATE];
    const release = atSource(state, (scope) => nameOf(scope, state));
    const identity = { name: outputOf<string>(release), namespace: outputOf<string>(namespaceOf(state)) };
    this.id = concat(identity.namespace, "/", identity.name);
    this.status = outputOf(async (scope) => {
      const needs = await readiness(scope, state);
      const status = unwrap({ appVersion: "", ...rendered, ...identity, status: "deployed" });
      return { ...(await scope.get(status)), needs };
    });
    const version = outputOf(async (scope) => {
      const given = await scope.get(argument(state, "version"));
      if (given.data !== undefined) return given;
      await readiness(scope, state);
      return known(rendered?.version);
    });
    const unreadable = (key: string) =>
      outputOf(
        atSource(state, async () => {
          throw new KdeployError({
            message: `a Release's ${key} is not supported`,
            hint: "Read .resources or .getResource().",
          });
        }),
      );
    Object.assign(this, identity, {
      version,
      manifest: unreadable("manifest"),
      resourceNames: unreadable("resourceNames"),
    });
  }
}
