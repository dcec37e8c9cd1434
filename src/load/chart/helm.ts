// Runs the user's own `helm`. With the memory driver and a stub of the previous revision, a dry run of `helm install`
// or `helm upgrade` renders as the real command would, and writes nothing.

import { mkdirSync, mkdtempSync, readdirSync, realpathSync, writeFileSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import { scratchFolder } from "../../host/leftovers.js";
import { KdeployError, type Source } from "../../resource/errors.js";
import type { JsonObject } from "../../resource/json.js";
import { at, mapAt, objectsAt, textAt } from "../../resource/path.js";
import type { ReleaseEvent } from "../../resource/release.js";
import { dumpYaml } from "../../resource/yaml-dump.js";
import type { ChartSpec } from "../../sdk/runtime.js";
import { runTool } from "../tool.js";

export interface Invocation {
  chart: string;
  event: ReleaseEvent;
  revision: number;
  values: Record<string, unknown>;
  /** The relay's URL. Undefined where there is no cluster. */
  server?: string;
  /** For the `.Capabilities` of `helm template`, which in Helm 3 asks no server. */
  apiVersions: string[];
  kubeVersion?: string;
  scrub(text: string): string;
}

export interface HelmOutput {
  /** The objects and the hooks, each after a `# Source:` line. */
  text: string;
  notes?: string;
  /** The chart's own values and the user's. */
  values?: unknown;
  chart?: { name?: string; version?: string; appVersion?: string };
  /** As Helm would store it. */
  release?: JsonObject;
}

export class Helm {
  readonly #folder = scratchFolder("chart");
  /** A private folder, removed by `close`. */
  readonly scratch = this.#folder.path;

  constructor(
    private readonly spec: ChartSpec & { namespace: string },
    private readonly cwd: string,
    private readonly source: Source,
    private readonly scrub: (text: string) => string,
  ) {}

  close(): void {
    this.#folder.remove();
  }

  /** Gives the path of the archive. */
  async pull(): Promise<string> {
    const { repo } = this.spec;
    // Some versions of Helm take no tag, and none takes one with a `+`.
    const [, chart = this.spec.chart, tag] = /^(oci:\/\/[^@]+\/[^/:@]+):([^/:@]+)$/.exec(this.spec.chart) ?? [];
    const { version = tag } = this.spec;
    if (tag && tag !== version)
      throw new KdeployError({ source: this.source, message: `this address has the version ${tag}, not ${version}` });
    const destination = join(this.scratch, "download");
    mkdirSync(destination);
    // A registry on this machine seldom has a certificate, and Docker and ORAS ask for none there either.
    const local = /^oci:\/\/(localhost|127(\.\d+){3}|\[::1\])[:/]/.test(repo ?? chart);
    const pull = (...more: string[]) =>
      this.#run(["pull", ...flags({ version, repo, destination }), ...more, "--", chart], this.scrub);
    await pull().catch((error) =>
      local && /HTTP response to HTTPS client/.test(error.message) ? pull("--plain-http") : Promise.reject(error),
    );
    return join(destination, readdirSync(destination).find((name) => !name.endsWith(".prov")) ?? "");
  }

  async render(invocation: Invocation): Promise<HelmOutput> {
    if (!invocation.server) return { text: await this.template(invocation) };
    const output = await this.#render([invocation.event, "--output=json"], invocation);
    // Helm may print other lines before the release.
    const release = mapAt(JSON.parse(output.slice(output.search(/^\{/m))));
    const hooks = objectsAt(release, "hooks").map(({ path, manifest }) => `---\n# Source: ${path}\n${manifest}\n`);
    const about = (field: string) => textAt(release, "chart", "metadata", field);
    return {
      text: `${textAt(release, "manifest") ?? ""}\n${hooks.join("")}`,
      release,
      notes: textAt(release, "info", "notes"),
      values: [at(release, "chart", "values"), at(release, "config")],
      chart: { name: about("name"), version: about("version"), appVersion: about("appVersion") },
    };
  }

  /** `helm template`, which alone can tell the `crds/` of the subcharts that are enabled. Its revision is always 1. */
  template(invocation: Invocation, ...more: string[]): Promise<string> {
    const upgrade = invocation.event === "upgrade" ? ["--is-upgrade"] : [];
    const apis = flags({ "api-versions": invocation.apiVersions.join(), "kube-version": invocation.kubeVersion });
    return this.#render(["template", ...upgrade, ...apis, ...more], { ...invocation, event: "install" });
  }

  /** Throws if `helm lint` finds an error. */
  async lint(chart: string): Promise<void> {
    const { namespace, values = {}, valuesFiles = [] } = this.spec;
    const args = [
      "lint",
      "--quiet",
      `--namespace=${namespace}`,
      ...[...valuesFiles, "-"].map((path) => `--values=${path}`),
    ];
    const result = await runTool("helm", [...args, "--", chart], this.cwd, dumpYaml(values));
    if (result?.ok) return;
    const said = this.scrub(`${result?.stdout}${result?.stderr}`.replace(/^==>.*\n/gm, "").trim());
    throw new KdeployError({
      source: this.source,
      message: `helm lint refuses the release ${this.spec.name}: ${said}`,
    });
  }

  /** The `crds/` of the chart and of all its subcharts. */
  allCrds(chart: string): Promise<string> {
    return this.#run(["show", "crds", "--", chart], this.scrub);
  }

  #render(command: string[], { chart, event, revision, values, server, scrub }: Invocation): Promise<string> {
    const { name, namespace, valuesFiles = [], set = [], setString = [], setFile = [] } = this.spec;
    const folder = mkdtempSync(join(this.scratch, "run-"));
    // Helm splits the paths in its environment at each colon, as after a drive's letter. A version manager finds the
    // project's Helm by the working folder, so that stays wherever it can.
    const cwd = relative(this.cwd, folder).includes(":") ? folder : this.cwd;
    const file = (name: string, content: unknown) => {
      writeFileSync(join(folder, name), JSON.stringify(content));
      return relative(realpathSync(cwd), join(realpathSync(folder), name));
    };
    const previous = { name, namespace, version: revision - 1, info: { status: "deployed" } };
    const env = server && {
      HELM_DRIVER: "memory",
      HELM_MEMORY_DRIVER_DATA: file("releases", event === "upgrade" ? [previous] : []),
      KUBECACHEDIR: folder,
      KUBECONFIG: file("kubeconfig", {
        clusters: [{ name: "relay", cluster: { server } }],
        contexts: [{ name: "relay", context: { cluster: "relay" } }],
        "current-context": "relay",
      }),
    };
    const placed = (path: string) =>
      cwd === this.cwd || path.includes("://") ? path : resolve(this.cwd, path).replaceAll(sep, "/");
    const args = [
      ...command,
      ...(server ? ["--dry-run=server"] : []),
      ...(this.spec.settings?.renderSubchartNotes ? ["--render-subchart-notes"] : []),
      `--namespace=${namespace}`,
      ...[...valuesFiles.map(placed), "-"].map((path) => `--values=${path}`),
      ...set.map((pairs) => `--set=${pairs}`),
      ...setString.map((pairs) => `--set-string=${pairs}`),
      ...setFile.map((pairs) => `--set-file=${pairs.replace(/(?<==)[^,]+/g, placed)}`),
    ];
    return this.#run([...args, "--", name, chart], scrub, dumpYaml(values), env || {}, cwd);
  }

  async #run(args: string[], scrub: Invocation["scrub"], input = "", added = {}, cwd = this.cwd): Promise<string> {
    const { source } = this;
    // HELM_KUBEAPISERVER and its kin would lead Helm past the relay.
    const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith("HELM_KUBE"));
    const result = await runTool("helm", args, cwd, input, { ...Object.fromEntries(inherited), ...added });
    if (result?.ok) return result.stdout;
    if (!result) {
      const hint = "Install it: https://helm.sh/docs/intro/install/";
      throw new KdeployError({ source, message: "rendering a chart needs helm, which is not on the PATH", hint });
    }
    if (/invalid argument "server" for "--dry-run"/.test(result.stderr)) {
      const hint = "Install a newer one: https://helm.sh/docs/intro/install/";
      throw new KdeployError({ source, message: "deploying a chart needs Helm 3.13 or later", hint });
    }
    const said = scrub(result.stderr.slice(Math.max(0, result.stderr.search(/^Error: /m))))
      .replace(/^Error: ((INSTALLATION|UPGRADE) FAILED: )?|\s*Use --debug flag.*/gm, "")
      .trim();
    const hint = said.includes("missing in charts/") ? `Run: helm dependency build ${source.file}` : undefined;
    throw new KdeployError({ source, message: `helm cannot render the release ${this.spec.name}: ${said}`, hint });
  }
}

function flags(values: Record<string, string | undefined>): string[] {
  return Object.entries(values).flatMap(([name, value]) => (value ? [`--${name}=${value}`] : []));
}
