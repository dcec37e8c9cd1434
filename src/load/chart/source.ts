import { copyFileSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { ChartSpec } from "../../sdk/runtime.js";
import { displayPath, statOf } from "../files.js";
import { MAX_DEPTH } from "../limits.js";
import { pack, unpack } from "./archive.js";
import type { Helm } from "./helm.js";
import { digestOf } from "./objects.js";
import { HELPER, HELPER_FILE, traced } from "./trace.js";

const inFolder = (folder: string) => new RegExp(`^(charts/[^/]+/)*${folder}/`);
const [TEMPLATE, CRD_FILE] = [inFolder("templates"), inFolder("crds")];
/** Of a chart's folder, which may be a whole repository, only these are read. */
const READ = ["templates", "charts", "crds"];

/** A chart on this machine. */
export class ChartSource {
  private constructor(
    /** A folder or an archive. */
    readonly path: string,
    /** How messages name the folder, if the chart is one. */
    readonly folder: string | undefined,
    /** By path in the chart, with each subchart's archive unpacked as a folder of the archive's name. */
    private readonly files: Map<string, Buffer>,
    private readonly archives: string[],
  ) {}

  /** Downloads a remote chart once, so that every rendering is of the same version. */
  static async open(spec: ChartSpec, cwd: string, helm: Helm): Promise<ChartSource> {
    const local = resolve(cwd, spec.chart);
    const path = spec.repo || !(statOf(local) || /^[./]/.test(spec.chart)) ? await helm.pull() : local;
    const stats = statOf(path);
    const files = new Map<string, Buffer>();
    const archives: string[] = [];
    const add = async (name: string, content: Buffer): Promise<void> => {
      if (!/^(charts\/[^/]+\/)*charts\/[^/]+\.tgz$/.test(name)) return void files.set(name, content);
      archives.push(name);
      for (const [inner, data] of await unpack(content)) await add(`${name}/${inner}`, data);
    };
    const walk = async (name: string): Promise<void> => {
      const found = statOf(join(path, name));
      if (found?.isFile()) await add(name, readFileSync(join(path, name)));
      else if (found?.isDirectory() && name.split("/").length < MAX_DEPTH)
        for (const child of readdirSync(join(path, name))) await walk(`${name}/${child}`);
    };
    try {
      if (stats?.isDirectory()) for (const name of READ) await walk(name);
      else if (stats) for (const [name, content] of await unpack(readFileSync(path))) await add(name, content);
    } catch {
      // Helm says what is wrong with the chart, unless its .helmignore leaves the file out.
    }
    return new ChartSource(path, stats?.isDirectory() ? displayPath(path, cwd) : undefined, files, archives);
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

  file(name: string): Buffer | undefined {
    return this.files.get(name);
  }

  get isTraced(): boolean {
    return this.#templates().some(([, text]) => traced(text) !== text);
  }

  /** Writes a copy with traced templates, and gives its path. A chart with nothing to trace is its own copy. */
  async traced(target: string): Promise<string> {
    if (!this.isTraced) return this.path;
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
    const archives = this.archives.toReversed().map((name) => join(target, name));
    for (const folder of this.folder === undefined ? [...archives, target] : archives) await pack(folder);
    return target;
  }

  #templates(): [string, string][] {
    return [...this.files].filter(([name]) => TEMPLATE.test(name)).map(([name, content]) => [name, content.toString()]);
  }
}
