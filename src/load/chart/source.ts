import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { ChartSpec } from "../../sdk/runtime.js";
import { displayPath, statOf } from "../files.js";
import { MAX_DEPTH } from "../limits.js";
import { unpack } from "./archive.js";
import { digestOf } from "./digest.js";
import type { Helm } from "./helm.js";
import { withStandIns } from "./recipes.js";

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
    /** By path in the chart, with the subcharts' archives unpacked. */
    private readonly files: Map<string, Buffer>,
  ) {}

  /** Downloads a remote chart once, so that every rendering is of the same version. */
  static async open(spec: ChartSpec, cwd: string, helm: Helm): Promise<ChartSource> {
    const local = resolve(cwd, spec.chart);
    const path = spec.repo || !(statOf(local) || /^[./]/.test(spec.chart)) ? await helm.pull() : local;
    const stats = statOf(path);
    const files = new Map<string, Buffer>();
    const add = async (name: string, content: Buffer): Promise<void> => {
      if (!/^(charts\/[^/]+\/)*charts\/[^/]+\.tgz$/.test(name)) return void files.set(name, content);
      for (const [inner, data] of await unpack(content)) await add(`${name.slice(0, -4)}/${inner}`, data);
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
    return new ChartSource(path, stats?.isDirectory() ? displayPath(path, cwd) : undefined, files);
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

  /** Writes the copy that renders recipes. False if the chart has no random function to replace. */
  writeWithStandIns(target: string): boolean {
    const changed = new Map(
      this.#templates().flatMap(([name, text]) => {
        const replaced = withStandIns(text);
        return replaced === text ? [] : [[name, Buffer.from(replaced)] as const];
      }),
    );
    if (changed.size === 0) return false;
    for (const [name, content] of this.files) {
      if (CRD_FILE.test(name)) continue;
      mkdirSync(dirname(join(target, name)), { recursive: true });
      writeFileSync(join(target, name), changed.get(name) ?? content);
    }
    const others = this.folder === undefined ? [] : readdirSync(this.path).filter((name) => !READ.includes(name));
    for (const name of others) symlinkSync(join(this.path, name), join(target, name));
    return true;
  }

  #templates(): [string, string][] {
    return [...this.files].filter(([name]) => TEMPLATE.test(name)).map(([name, content]) => [name, content.toString()]);
  }
}
