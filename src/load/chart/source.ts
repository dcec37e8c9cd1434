import { copyFileSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, posix, resolve } from "node:path";
import { KdeployError, messageOf } from "../../resource/errors.js";
import type { ChartSpec } from "../../sdk/runtime.js";
import { pack, unpack } from "../archive.js";
import { displayPath, statOf } from "../files.js";
import type { Helm } from "./helm.js";
import { digestOf } from "./objects.js";
import { HELPER, HELPER_FILE, traced } from "./trace.js";

const inFolder = (folder: string) => new RegExp(`^(charts/[^/]+/)*${folder}/`);
const [TEMPLATE, CRD_FILE] = [inFolder("templates"), inFolder("crds")];
/** Of a chart's folder, which may be a whole repository, only these are read. */
const READ = ["templates", "charts", "crds"];

/** A chart on this machine. */
export class ChartSource {
  /** By path in the chart, with each subchart's archive unpacked as a folder of the archive's name. */
  readonly files = new Map<string, Buffer>();
  readonly #archives: string[] = [];
  /** Why a file could not be read, so that no copy of the chart would be whole. */
  #fault: string | undefined;

  /** `path` is a folder or an archive. `folder`: how messages name the folder, if the chart is one. */
  private constructor(
    readonly path: string,
    readonly folder: string | undefined,
  ) {}

  /** Downloads a remote chart once, so that every rendering is of the same version. */
  static async open(spec: ChartSpec, cwd: string, helm: Helm): Promise<ChartSource> {
    const local = resolve(cwd, spec.chart);
    const path = spec.repo || !(statOf(local) || /^[./]/.test(spec.chart)) ? await helm.pull() : local;
    const source = new ChartSource(path, statOf(path)?.isDirectory() ? displayPath(path, cwd) : undefined);
    for (const name of source.folder === undefined ? [""] : READ.filter((one) => statOf(join(path, one))))
      await source.#add(name);
    return source;
  }

  async #add(name: string, content?: Buffer): Promise<void> {
    const path = join(this.path, name);
    try {
      if (!content && statOf(path)?.isDirectory()) {
        for (const child of readdirSync(path)) await this.#add(`${name}/${child}`);
      } else if (!content && statOf(path)?.isFile() === false) this.#fault ??= `${name} is not a regular file`;
      else if (/^$|^(charts\/[^/]+\/)*charts\/[^/]+\.tgz$/.test(name)) {
        const files = await unpack(content ?? readFileSync(path));
        this.#archives.unshift(name);
        for (const [inner, data] of files) await this.#add(posix.join(name, inner), data);
      } else this.files.set(name, content ?? readFileSync(path));
    } catch (error) {
      this.#fault ??= `${name}: ${messageOf(error)}`;
    }
  }

  get digest(): string {
    return digestOf(this.#templates().sort(([a], [b]) => (a < b ? -1 : 1)));
  }

  /** All of its templates. */
  get text(): string {
    return this.#templates()
      .map(([, text]) => text)
      .join("\n");
  }

  get hasCrds(): boolean {
    return [...this.files.keys()].some((name) => CRD_FILE.test(name));
  }

  /** Whether an action in any template matches. */
  uses(pattern: RegExp): boolean {
    const action = new RegExp(`\\{\\{(?!-?\\s*/\\*)[^}]*${pattern.source}`);
    return this.#templates().some(([, text]) => action.test(text));
  }

  get isTraced(): boolean {
    return this.#templates().some(([, text]) => traced(text) !== text);
  }

  /** Writes a copy with traced templates, and gives its path. A chart with nothing to trace is its own copy. */
  async traced(target: string): Promise<string> {
    if (!this.isTraced) return this.path;
    if (this.#fault) throw new KdeployError(`cannot read the chart ${this.folder ?? this.path}: ${this.#fault}`);
    const templates = this.#templates().map(([name, text]) => [name, traced(text)] as const);
    const files = new Map<string, string | Buffer>([...this.files, ...templates, [HELPER_FILE, HELPER]]);
    for (const [name, content] of files) {
      mkdirSync(dirname(join(target, name)), { recursive: true });
      writeFileSync(join(target, name), content);
    }
    for (const name of this.folder === undefined ? [] : readdirSync(this.path).filter((one) => !READ.includes(one))) {
      const stats = statOf(join(this.path, name));
      if (stats?.isDirectory()) symlinkSync(join(this.path, name), join(target, name), "junction");
      else if (stats?.isFile()) copyFileSync(join(this.path, name), join(target, name));
    }
    // What was an archive becomes one again, the innermost first, since a .helmignore does not reach into an archive.
    for (const name of this.#archives) await pack(join(target, name));
    return target;
  }

  #templates(): [string, string][] {
    return [...this.files].filter(([name]) => TEMPLATE.test(name)).map(([name, content]) => [name, content.toString()]);
  }
}
