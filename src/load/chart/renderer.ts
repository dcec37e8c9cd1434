import { join } from "node:path";
import { type Problem, problemsOf } from "../../resource/errors.js";
import { stringifyJson } from "../../resource/json.js";
import { at } from "../../resource/path.js";
import type { ReleaseEvent } from "../../resource/release.js";
import type { Resource } from "../../resource/resource.js";
import { Secrets } from "../../resource/secrets.js";
import type { ChartSpec } from "../../sdk/runtime.js";
import type { Images } from "../images.js";
import type { Loaded } from "../input.js";
import { type Apis, kindsDefinedBy } from "./discovery.js";
import type { Helm, HelmOutput, Invocation } from "./helm.js";
import { parseOutput } from "./objects.js";
import type { Reader } from "./reader.js";
import type { Relay } from "./relay.js";
import { withOtherSecrets, wordsOf } from "./secret-values.js";
import type { ChartSource } from "./source.js";
import { View, type ViewOptions } from "./view.js";

/** A point in a release's life, and what `lookup` finds there. */
export interface Moment {
  event: ReleaseEvent;
  revision: number;
  view?: ViewOptions;
}

export const INSTALL: Moment = { event: "install", revision: 1 };

/** `again` repeats `plain`. The others differ from it in one respect each, to show what depends on that. */
export type Variant = "plain" | "again" | "other config" | "other lookups" | "recipes" | "recipes again";

export interface Output extends Omit<HelmOutput, "text"> {
  resources: Resource[];
  warnings: Problem[];
  view: View;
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
  /** Undefined where there is no cluster. */
  apis: Apis | undefined;
  images: Images;
  scrub(text: string): string;
}

/** Renders one chart. No rendering is made twice. */
export class Renderer {
  readonly #tools: Tools;
  readonly #outputs = new Map<string, Promise<Output>>();
  #crds: Promise<Resource[]> | undefined;
  #copy: string | false | undefined;
  readonly configSecrets = new Secrets();

  constructor(tools: Tools) {
    this.#tools = tools;
    for (const path of tools.spec.secretValues ?? []) this.configSecrets.add(at(tools.spec.values, ...path));
  }

  get hasSecretConfig(): boolean {
    return Boolean(this.#tools.spec.secretValues?.length);
  }

  get readsClock(): boolean {
    return this.#tools.source.uses(/(?<![\w.$])now\b/);
  }

  /** The words that a rendering can hold without deriving them from a secret. */
  plainWords({ values, chart }: Output): Set<string> {
    const { spec, source, namespace } = this.#tools;
    const wordsIn = (value: unknown) => wordsOf(stringifyJson(value).replace(/\\./g, " "));
    const secret = new Set(wordsIn((spec.secretValues ?? []).map((path) => at(spec.values, ...path))));
    const given = wordsIn([values, spec.values]).filter((word) => !secret.has(word));
    return new Set([...given, ...wordsOf(source.text), ...wordsIn([spec.name, namespace, chart, "Helm"])]);
  }

  render(moment: Moment, variant: Variant = "plain"): Promise<Output> {
    const { overlay, replay = {}, blind } = moment.view ?? {};
    const revision = moment.event === "install" ? 1 : moment.revision;
    const key = JSON.stringify([moment.event, revision, replay, blind, [...(overlay ?? [])], variant]);
    const output = this.#outputs.get(key) ?? this.#render(moment, variant);
    // The caller may await several, one after the other.
    output.catch(() => {});
    this.#outputs.set(key, output);
    return output;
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

  async #findCrds(moment: Moment): Promise<Resource[]> {
    const { spec, source, helm, reader } = this.#tools;
    if (spec.skipCrds || !source.hasCrds) return [];
    const render = (crds: Resource[], when: Moment) =>
      this.#withHelm(when, "plain", new View(reader, when.view ?? {}), crds, (invocation) =>
        helm.template(invocation, "--include-crds"),
      );
    const all = async () => this.#parse(`---\n${await helm.allCrds(source.path)}`).resources;
    // A chart may refuse to render without its CRDs, or as anything but an upgrade.
    const text = await render([], moment).catch(async () => {
      const crds = await all();
      return render(crds, moment).catch(() => render(crds, { event: "upgrade", revision: 1 }));
    });
    const isCrdFile = (part: string) => /^---\n# Source: [^/\n]+\/(charts\/[^/\n]+\/)*crds\//.test(part);
    return this.#parse(
      text
        .split(/^(?=---\n# Source: )/m)
        .filter(isCrdFile)
        .join(""),
    ).resources;
  }

  async #render(moment: Moment, variant: Variant): Promise<Output> {
    const { reader, helm } = this.#tools;
    const view = new View(reader, { ...moment.view, otherSecrets: variant === "other lookups" });
    const failed = (errors: Problem[]) => ({ resources: [], warnings: [], view, errors });
    if (variant.startsWith("recipes") && !this.#copyWithStandIns()) return failed([]);
    const crds = await this.crds(moment);
    const output = await this.#withHelm(moment, variant, view, crds, (invocation) =>
      helm.render(invocation).catch((error) => problemsOf(error)),
    );
    if (Array.isArray(output)) return failed(output);
    try {
      const { text, ...about } = output;
      return { ...about, ...this.#parse(text), view };
    } catch (error) {
      return failed(problemsOf(error));
    }
  }

  #withHelm<T>(moment: Moment, variant: Variant, view: View, crds: Resource[], run: (one: Invocation) => Promise<T>) {
    const { spec, source, relay, apis, scrub } = this.#tools;
    const { values = {}, secretValues = [] } = spec;
    const invocation: Invocation = {
      ...moment,
      chart: (variant.startsWith("recipes") && this.#copy) || source.path,
      values: variant === "other config" ? withOtherSecrets(values, secretValues) : values,
      scrub: (text) => scrub(view.secrets().scrub(text)),
    };
    const own = crds.flatMap(({ manifest }) => kindsDefinedBy(manifest));
    if (apis)
      return relay.serve({ apis: { ...apis, kinds: [...apis.kinds, ...own] }, view }, (server) =>
        run({ ...invocation, server }),
      );
    const apiVersions = own.flatMap(({ apiVersion, kind }) => [apiVersion, `${apiVersion}/${kind}`]);
    return run({ ...invocation, apiVersions: [...(spec.apiVersions ?? []), ...apiVersions] });
  }

  #copyWithStandIns(): string | false {
    const folder = join(this.#tools.helm.scratch, "recipes");
    try {
      this.#copy ??= this.#tools.source.writeWithStandIns(folder) && folder;
    } catch {
      // Without recipes a generated value is kept, with a warning.
      this.#copy = false;
    }
    return this.#copy;
  }

  #parse(text: string): Loaded {
    const { shown, source, namespace, images, scrub } = this.#tools;
    const { resources, warnings } = parseOutput(text, { chart: shown, folder: source.folder, namespace, scrub });
    return { resources: resources.map((one) => ({ ...one, manifest: images.inRendering(one.manifest) })), warnings };
  }
}
