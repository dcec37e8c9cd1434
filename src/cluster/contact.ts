import type { Problem } from "../resource/errors.js";
import { type Lag, type OpenWatch, WatchCheck } from "./watch-check.js";

/** Why no verdict can be given now. With no problem, the watches are only being checked. */
export interface Staleness {
  problem?: Problem;
  /** Waiting will not help. */
  permanent?: boolean;
}

export interface StalenessQuery {
  /** List what the quiet watches cover, and not only ping: a gateway may answer pings and still hold back events. */
  thorough?: boolean;
  /** The kind of the object being judged. The failing watch of another custom kind says nothing about it. */
  kind?: string;
}

interface Dependencies {
  warn(problem: Problem): void;
  ping(): Promise<boolean>;
}

/** Whether the cluster can be heard, and so whether what the watches have delivered is current. */
export class Contact {
  /** Each watch is here from its first LIST to its end. */
  readonly watches = new Set<OpenWatch>();
  readonly #dependencies: Dependencies;
  readonly #listeners = new Set<() => void>();
  readonly #waiting = new Set<() => void>();
  readonly #checks = new Map<boolean, WatchCheck>();
  readonly #warned = new Set<string>();
  #lost: Problem | undefined;
  #refusal: { problem: Problem; permanent: boolean; timer: NodeJS.Timeout } | undefined;

  constructor(dependencies: Dependencies) {
    this.#dependencies = dependencies;
  }

  /** Set while the server is silent, or refuses credentials that it accepted before. */
  get problem(): Problem | undefined {
    return this.#lost ?? this.#refusal?.problem;
  }

  /** Whether credentials are being refused, but may yet be accepted again. */
  get awaitsCredentials(): boolean {
    return this.#refusal?.permanent === false;
  }

  /** Calls the listener whenever `problem` changes, until the function that it returns is called. */
  subscribe(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  /** Undefined if what the watches have delivered is current. Otherwise `wake` is called once, when that may have changed. */
  staleness(wake: () => void, { thorough = false, kind }: StalenessQuery = {}): Staleness | undefined {
    const staleness = this.problem
      ? { problem: this.problem, permanent: !this.#lost && this.#refusal?.permanent }
      : this.#lagging(thorough, kind);
    if (staleness) this.#waiting.add(wake);
    return staleness;
  }

  lost(problem: Problem): void {
    this.#lost = problem;
    this.#changed();
  }

  restored(): void {
    this.#lost = undefined;
    for (const watch of this.watches) watch.restart("watch");
    this.#changed();
  }

  /** The refusal counts as permanent once it has lasted for `graceMs`. */
  refused(problem: Problem, graceMs: number): void {
    if (this.#refusal) return;
    const timer = setTimeout(() => {
      refusal.permanent = true;
      this.#changed();
    }, graceMs).unref();
    const refusal = { problem, permanent: false, timer };
    this.#refusal = refusal;
    this.#warnOnce(problem);
    this.#changed();
  }

  accepted(): void {
    if (!this.#refusal) return;
    clearTimeout(this.#refusal.timer);
    this.#refusal = undefined;
    this.#changed();
  }

  #lagging(thorough: boolean, kind: string | undefined): Staleness | undefined {
    let check = this.#checks.get(thorough);
    if (!check || check.expired) {
      check = new WatchCheck(this.watches, thorough ? undefined : this.#dependencies.ping, () => this.#wake());
      this.#checks.set(thorough, check);
    }
    if (!check.lags) return {};
    const lag = check.lags.find(({ api }) => !kind || api.kind === kind || isBuiltIn(api.apiVersion));
    if (!lag) return undefined;
    const problem = describeLag(lag);
    this.#warnOnce(problem);
    return { problem };
  }

  #warnOnce(problem: Problem): void {
    if (!this.#warned.has(problem.message)) this.#dependencies.warn(problem);
    this.#warned.add(problem.message);
  }

  #changed(): void {
    this.#checks.clear();
    for (const listener of this.#listeners) listener();
    this.#wake();
  }

  #wake(): void {
    const waiting = [...this.#waiting];
    this.#waiting.clear();
    for (const wake of waiting) wake();
  }
}

const isBuiltIn = (apiVersion: string) =>
  /^([a-z]+\/|(discovery|events|networking|storage)\.k8s\.io\/)?v\w+$/.test(apiVersion);

function describeLag({ api, reason }: Lag): Problem {
  return {
    message: `cannot watch ${api.plural}, so their state is not known: ${reason ?? "the cluster does not answer"}`,
    hint: "Check the API server, and any proxy or gateway in front of it.",
  };
}
