import { join } from "node:path";
import { type Problem, problemsOf } from "../../resource/errors.js";
import { stringifyJson } from "../../resource/json.js";
import { getOrCreate } from "../../resource/maps.js";
import { at } from "../../resource/path.js";
import type { ReleaseEvent } from "../../resource/release.js";
import type { Resource } from "../../resource/resource.js";
import { Secrets } from "../../resource/secrets.js";
import type { ChartSpec } from "../../sdk/runtime.js";
import type { HookImages, Images } from "../images.js";
import type { OverridePatches } from "../override-patches.js";
import { type Answerer, type Call, fresh, standIn } from "./calls.js";
import { type Apis, type Kind, kindsDefinedBy } from "./discovery.js";
import type { Helm, HelmOutput, Invocation } from "./helm.js";
import { type Reader, View, type ViewOptions } from "./lookup.js";
import { objectKey, parseOutput } from "./objects.js";
import type { Relay } from "./relay.js";
import { withOtherSecrets, wordsOf } from "./secret-values.js";
import type { ChartSource } from "./source.js";

/** A point in a release's life, and what `lookup` finds there. */
export interface Moment {
  event: ReleaseEvent;
  revision: number;
  view?: ViewOptions;
}

export const INSTALL: Moment = { event: "install", revision: 1 };

/** Each differs from `stand-ins` in one respect, to show what depends on that. `untraced` is the chart as it is. */
export type Variant = "stand-ins" | "fresh" | "other config" | "other lookups" | "untraced";

export interface Output extends Omit<HelmOutput, "text"> {
  resources: Resource[];
  /** The hooks for `helm test`. */
  tests: Resource[];
  warnings: Problem[];
  view: View;
  calls: Call[];
  /** Set if the rendering failed. There are no resources then. */
  errors?: Problem[];
}

export interface Tools {
  spec: ChartSpec;
  /** Undefined in a `render` that was given none. */
  namespace: string | undefined;
  source: ChartSource;
  /** How messages name the chart. */
  shown: string;
  helm: Helm;
  relay: Relay;
  reader: Reader;
  /** Undefined where there is no cluster. Calls are then neither seen nor answered. */
  apis: Apis | undefined;
  /** What the CRDs in the rest of the stack define. */
  brought: Kind[];
  images: Images;
  hookImages: HookImages;
  patches?: OverridePatches;
  scrub(text: string): string;
}

/** Renders one chart. No rendering is made twice. */
export class Renderer {
  readonly #tools: Tools;
  readonly #outputs = new Map<string, Promise<Output>>();
  #crds: Promise<Resource[]> | undefined;
  #traced: Promise<string> | undefined;
  readonly configSecrets = new Secrets();

  constructor(tools: Tools) {
    this.#tools = tools;
    for (const path of tools.spec.secretValues ?? []) this.configSecrets.add(at(tools.spec.values, ...path));
  }

  get secretValues() {
    return this.#tools.spec.secretValues ?? [];
  }

  /** Whether a rendering with stand-ins may hold one. */
  mayGenerate({ calls }: Output): boolean {
    return this.#tools.apis ? calls.length > 0 : this.#tools.source.isTraced;
  }

  /** The words that a rendering can hold without deriving them from a secret. */
  plainWords({ values, chart }: Output): Set<string> {
    const { spec, source, namespace } = this.#tools;
    const wordsIn = (value: unknown) => wordsOf(stringifyJson(value).replace(/\\./g, " "));
    const secret = new Set(wordsIn(this.secretValues.map((path) => at(spec.values, ...path))));
    const given = wordsIn([values, spec.values]).filter((word) => !secret.has(word));
    return new Set([...given, ...wordsOf(source.text), ...wordsIn([spec.name, namespace, chart, "Helm"])]);
  }

  render(moment: Moment, variant: Variant = "stand-ins"): Promise<Output> {
    const key = JSON.stringify([moment.event, moment.event === "upgrade" && moment.revision, moment.view, variant]);
    return this.#start(key, () => this.#render(moment, variant, variant === "fresh" ? fresh : standIn));
  }

  answering(moment: Moment, answer: Answerer): Promise<Output> {
    return this.#start(String(this.#outputs.size), () => this.#render(moment, "fresh", answer));
  }

  /** The patches of the objects that an upgrade renders and `install` lacks. No digest of an install would show them. */
  async upgradePatches(install: Output): Promise<unknown[]> {
    const { patches, source, apis } = this.#tools;
    if (!patches || !apis || !source.uses(/Is(Install|Upgrade)/)) return [];
    const { resources } = await this.render({ event: "upgrade", revision: 2 });
    const installed = new Set(install.resources.map(({ manifest }) => objectKey(manifest)));
    return patches.describe(
      resources.filter(({ manifest }) => !installed.has(objectKey(manifest))),
      this.#release,
    );
  }

  get #release() {
    return { name: this.#tools.spec.name, namespace: this.#tools.namespace ?? "default" };
  }

  /** Waits for every `helm` that is still running. */
  async settle(): Promise<void> {
    await Promise.allSettled(this.#outputs.values());
  }

  /** What is in the `crds/` of the chart and its enabled subcharts. The first caller's moment is the one rendered. */
  crds(moment: Moment = INSTALL): Promise<Resource[]> {
    this.#crds ??= this.#findCrds(moment);
    return this.#crds;
  }

  #start(key: string, render: () => Promise<Output>): Promise<Output> {
    const output = getOrCreate(this.#outputs, key, render);
    // The caller may await several, one after the other.
    output.catch(() => {});
    return output;
  }

  async #findCrds(moment: Moment): Promise<Resource[]> {
    const { spec, source, helm, reader } = this.#tools;
    if (spec.skipCrds || !source.hasCrds) return [];
    const render = (crds: Resource[], when: Moment) =>
      this.#withHelm(when, { view: new View(reader, when.view), answer: fresh, calls: [] }, crds, (invocation) =>
        helm.template(invocation, "--include-crds"),
      );
    const all = async () => this.#parse(`---\n${await helm.allCrds(source.path)}`).resources;
    // A chart may refuse to render without its CRDs, or as anything but an upgrade.
    const text = await render([], moment).catch(async () => {
      const crds = await all();
      return render(crds, moment).catch(() => render(crds, { event: "upgrade", revision: 1 }));
    });
    const isCrdFile = (part: string) => /^---\n# Source: [^/\n]+\/(charts\/[^/\n]+\/)*crds\//.test(part);
    const parts = text.split(/^(?=---\n# Source: )/m);
    return this.#parse(parts.filter(isCrdFile).join("")).resources;
  }

  async #render(moment: Moment, variant: Variant, answer: Answerer): Promise<Output> {
    const { reader, helm, source, spec } = this.#tools;
    const view = new View(reader, { ...moment.view, otherSecrets: variant === "other lookups" });
    const seen = { view, calls: [] };
    const failed = (errors: Problem[]) => ({ ...seen, resources: [], tests: [], warnings: [], errors });
    this.#traced ??= source.traced(join(helm.scratch, "traced"));
    const chart = variant === "untraced" ? source.path : await this.#traced;
    const values = withOtherSecrets(spec.values ?? {}, variant === "other config" ? this.secretValues : []);
    const output = await this.#withHelm(moment, { ...seen, answer }, await this.crds(moment), (invocation) =>
      helm.render({ ...invocation, chart, values }).catch((error) => problemsOf(error)),
    );
    if (Array.isArray(output)) return failed(output);
    try {
      const { text, ...about } = output;
      return { ...about, ...this.#parse(text), ...seen };
    } catch (error) {
      return failed(problemsOf(error));
    }
  }

  #withHelm<T>(
    moment: Moment,
    client: Pick<Output, "view" | "calls"> & { answer: Answerer },
    crds: Resource[],
    run: (invocation: Invocation) => Promise<T>,
  ) {
    const { spec, source, relay, apis, brought, scrub } = this.#tools;
    const kinds = [...(apis?.kinds ?? []), ...crds.flatMap(({ manifest }) => kindsDefinedBy(manifest)), ...brought];
    const named = kinds.flatMap(({ apiVersion, kind }) => [apiVersion, `${apiVersion}/${kind}`]);
    const invocation: Invocation = {
      ...moment,
      chart: source.path,
      values: spec.values ?? {},
      apiVersions: [...new Set([...(spec.apiVersions ?? []), ...named])],
      kubeVersion: apis?.kubeVersion ?? spec.kubeVersion,
      scrub: (text) => scrub(client.view.secrets().scrub(text)),
    };
    return apis
      ? relay.serve({ ...client, apis: { ...apis, kinds } }, (server) => run({ ...invocation, server }))
      : run(invocation);
  }

  #parse(text: string) {
    const { shown, source, namespace, images, hookImages, patches, scrub } = this.#tools;
    const patch = patches && ((one: Resource) => patches.inRendering(one, this.#release));
    const { resources, ...rest } = parseOutput(text, { chart: shown, folder: source.folder, namespace, scrub, patch });
    return {
      ...rest,
      resources: resources.map((one) => ({ ...one, manifest: images.inRendering(one.manifest, hookImages) })),
    };
  }
}
