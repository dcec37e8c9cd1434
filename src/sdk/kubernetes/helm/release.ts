import { KdeployError } from "../../../resource/errors.js";
import { keyOf } from "../../../resource/identity.js";
import { at } from "../../../resource/path.js";
import type { ReleaseSettings } from "../../../resource/release.js";
import { accepted, pick, type Rules, refused, supported } from "../../arguments.js";
import { atSource, checkTexts, knownArgs } from "../../known.js";
import { STATE } from "../../output/data.js";
import { outputOf } from "../../output/output.js";
import { concat } from "../../output/text.js";
import { unwrap } from "../../output/unwrap.js";
import { known, type Lazy, type Scope } from "../../output/value.js";
import { refuseField, refuseOptions } from "../../resource.js";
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
  /** Takes the chart's objects from other Helm releases, but from no other stack. */
  takeOwnership?: Input<boolean | undefined>;
  /** Runs `helm lint` before each change of the release. */
  lint?: Input<boolean | undefined>;
  renderSubchartNotes?: Input<boolean | undefined>;
  /** What `helm history` shows for a new revision. */
  description?: Input<string | undefined>;
  /** How many revisions Helm's record keeps: 10 by default, and all for 0. */
  maxHistory?: Input<number | undefined>;
  /** Accepted: kdeploy always waits for Jobs, starts from the chart's values, keeps nulls and reuses a free name. */
  waitForJobs?: Input<boolean | undefined>;
  resetValues?: Input<boolean | undefined>;
  allowNullValues?: Input<boolean | undefined>;
  replace?: Input<boolean | undefined>;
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
const SETTINGS = ["takeOwnership", "lint", "renderSubchartNotes", "description", "maxHistory"];
/** The first four ask for what kdeploy always does. Pulumi ignores the others too. */
const ACCEPTED = ["waitForJobs", "resetValues", "allowNullValues", "replace", "compat", "manifest", "resourceNames"];

const RULES: Rules = {
  ...CHART_RULES,
  ...Object.fromEntries(ACCEPTED.map((key) => [key, accepted])),
  ...Object.fromEntries([...SETTINGS, "createNamespace", "timeout"].map((key) => [key, supported])),
  atomic: ROLLBACK,
  cleanupOnFail: ROLLBACK,
  disableWebhooks: refused(HOOKS_RUN),
  // Despite its name, Pulumi makes it turn off every hook of an upgrade.
  disableCRDHooks: refused(HOOKS_RUN),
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
    where: { namespace },
    at: (place) => autoName(place.at(-1)?.name ?? "", "Release", stack, JSON.stringify(place.map((step) => step.name))),
    isDeployed: (one, { deployed: { objects, stored } }) =>
      Object.keys(stored).some((key) => key.includes(one)) ||
      Object.values(objects).some(({ manifest }) => JSON.stringify(manifest.metadata).includes(one)),
  });
  return known(name);
}

async function settingsOf(scope: Scope, state: State, inputs: Inputs): Promise<ReleaseSettings> {
  const { data } = await knownArgs<ReleaseSettings>(scope, unwrap(pick(inputs, SETTINGS)));
  checkTexts({ description: data.description ?? undefined });
  const { maxHistory } = data;
  if (maxHistory && !(Number.isInteger(maxHistory) && maxHistory > 0))
    throw new KdeployError("the argument maxHistory must be a whole number, and not negative");
  const isNamed = (await scope.get(argument(state, "name"))).data;
  const isMoving = (await state.run.host.deployed())?.moving;
  const importedAt = (await importedName(scope, state, {})) ? state.source : undefined;
  return {
    ...data,
    importedAt,
    adopts: importedAt || !isNamed || data.takeOwnership ? "always" : isMoving && "pulumi",
  };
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
      const settings = await settingsOf(scope, state, inputs);
      const { manifests, args: given } = await renderChart(
        scope,
        state,
        { ...inputs, name: outputOf(release) },
        settings,
      );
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
    Object.assign(this, identity, { version });
    const hint = "Read .resources or .getResource().";
    for (const key of ["manifest", "resourceNames"])
      refuseField(this, key, { message: `a Release's ${key} is not supported`, hint });
  }
}
