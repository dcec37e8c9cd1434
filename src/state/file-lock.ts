import { randomUUID } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { KdeployError, messageOf } from "../resource/errors.js";
import { describeThisRun, type Holder, isDead, type Lock, lockLost, processTag } from "./lock.js";

const OPTIONS = { realpath: false, stale: 10_000, update: 2000 };
const library = async () => (await import("proper-lockfile")).default;

/** The lock of `--state file`: a folder beside the state file, touched while a run lasts. */
export class FileLock implements Lock {
  readonly run = randomUUID();
  readonly #path: string;
  readonly #note: string;
  #unlock: (() => Promise<void>) | undefined;

  constructor(statePath: string) {
    this.#path = statePath;
    this.#note = `${statePath}.holder`;
  }

  async holder(): Promise<Holder | undefined> {
    return !this.#unlock && (await (await library()).check(this.#path, OPTIONS)) ? this.#readNote() : undefined;
  }

  async lastRun(): Promise<string | undefined> {
    return this.#readNote().run;
  }

  async clearAbandoned(): Promise<void> {
    if (!this.#unlock && existsSync(this.#note) && !(await this.tryAcquire(() => {}))) await this.release();
  }

  async tryAcquire(onLost: (error: KdeployError) => void): Promise<Holder | undefined> {
    const onCompromised = () => {
      this.#unlock = undefined;
      onLost(lockLost());
    };
    try {
      mkdirSync(dirname(this.#path), { recursive: true });
      this.#unlock = await (await library()).lock(this.#path, { ...OPTIONS, onCompromised });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === "ELOCKED") return this.#readNote();
      throw new KdeployError(`cannot lock the state file: ${messageOf(error)}`);
    }
    writeFileSync(
      this.#note,
      JSON.stringify({ description: describeThisRun(), since: new Date(), process: processTag(), run: this.run }),
    );
    return undefined;
  }

  async guard(): Promise<void> {
    if (!this.#unlock) throw lockLost();
  }

  async release(): Promise<void> {
    const unlock = this.#unlock;
    this.#unlock = undefined;
    if (unlock) rmSync(this.#note, { force: true });
    await unlock?.().catch(() => {});
  }

  async force(): Promise<void> {
    for (const path of [`${this.#path}.lock`, this.#note]) rmSync(path, { recursive: true, force: true });
  }

  #readNote(): Holder & { run?: string } {
    try {
      const note = JSON.parse(readFileSync(this.#note, "utf8"));
      return { description: String(note.description), since: note.since, dead: isDead(note.process), run: note.run };
    } catch {
      return { description: "another run" };
    }
  }
}
