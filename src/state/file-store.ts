import { existsSync, mkdirSync, readdirSync, readFileSync, rmdirSync, rmSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { KdeployError, messageOf } from "../resource/errors.js";
import { stringifyJson } from "../resource/json.js";
import { type Revision, type StateDocument, withoutSecrets } from "./document.js";
import { type Origin, parseDocument, parseRevision, toStored } from "./format.js";

const REMEDY = "Restore it, or move it away: unless the stack uses --state file, the cluster holds a copy.";

function readFile<T>(path: string, parse: (text: string, origin: Origin) => T): T | undefined {
  const place = relative(process.cwd(), path);
  let text: string;
  try {
    text = readFileSync(path, "utf8");
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    throw new KdeployError(`cannot read the state in ${place}: ${messageOf(error)}`);
  }
  return parse(text, { place, remedy: REMEDY });
}

async function writeFile(path: string, value: unknown): Promise<void> {
  const { default: writeAtomically } = await import("write-file-atomic");
  try {
    mkdirSync(dirname(path), { recursive: true });
    await writeAtomically(path, `${stringifyJson(value, 1)}\n`);
  } catch (error) {
    throw new KdeployError(`cannot write ${relative(process.cwd(), path)}: ${messageOf(error)}`);
  }
}

/** A context's name may hold slashes and colons, as an ARN does. */
function folderOf(dir: string, context: string | undefined): string {
  if (context === undefined) return join(dir, ".kdeploy");
  return join(dir, ".kdeploy", `context=${encodeURIComponent(context).replaceAll("*", "%2A")}.d`);
}

/** A stack's state under `.kdeploy/`. It never holds a secret value. */
export class FileStore {
  readonly path: string;
  /** The namespace of the folder's first stack of this name, if this is another and has no file yet. */
  readonly elsewhere: string | undefined;
  readonly #history: string;
  #first: { document: StateDocument | undefined } | undefined;

  /** The same name in another namespace is another stack, and gets a file of its own. */
  constructor(dir: string, stack: string, namespace?: string, context?: string) {
    const folder = folderOf(dir, context);
    const [plain, qualified] = [join(folder, stack), join(folder, `${stack}@${namespace}`)];
    const hasOwn = namespace !== undefined && existsSync(`${qualified}.json`);
    const document = hasOwn ? undefined : readFile(`${plain}.json`, parseDocument);
    const base = hasOwn || (document && namespace && document.namespace !== namespace) ? qualified : plain;
    if (base === plain) this.#first = { document };
    this.elsewhere = base === plain ? undefined : document?.namespace;
    this.path = `${base}.json`;
    this.#history = `${base}.history`;
  }

  static list(dir: string, context?: string): StateDocument[] {
    const folder = folderOf(dir, context);
    const names = existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith(".json")) : [];
    return names.flatMap((name) => readFile(join(folder, name), parseDocument) ?? []);
  }

  read(): StateDocument | undefined {
    const first = this.#first;
    this.#first = undefined;
    return first ? first.document : readFile(this.path, parseDocument);
  }

  write(document: StateDocument): Promise<void> {
    return writeFile(this.path, toStored(withoutSecrets(document)));
  }

  readRevision(number: number): Revision | undefined {
    return readFile(join(this.#history, `${number}.json`), parseRevision);
  }

  /** Also drops the revisions that the document's history no longer lists. */
  async writeRevision(number: number, document: StateDocument): Promise<void> {
    const { version, objects, patches, outputs, stored, history } = document;
    await writeFile(join(this.#history, `${number}.json`), {
      version,
      ...toStored(withoutSecrets({ objects, patches, outputs, stored })),
    });
    const wanted = history.map(({ revision }) => `${revision}.json`);
    for (const name of readdirSync(this.#history))
      if (!wanted.includes(name)) rmSync(join(this.#history, name), { force: true });
  }

  remove(): void {
    rmSync(this.#history, { recursive: true, force: true });
    rmSync(this.path, { force: true });
    const folder = dirname(this.path);
    if (existsSync(folder) && readdirSync(folder).length === 0) rmdirSync(folder);
  }
}
