import { setTimeout as sleep } from "node:timers/promises";

/** What a running watch tells about itself. */
export interface OpenWatch {
  api: { apiVersion: string; kind: string; plural: string };
  /** Every change up to this time, by `performance.now()`, has been delivered. */
  currentAt: number;
  /** Its stream is open and has caught up, so it stays current while its connection lives. */
  streaming: boolean;
  /** Why its requests fail, until one succeeds. */
  failure?: { reason: string; since: number };
  /** Ends the open stream, and goes on with a new stream from the same version, or with a LIST. */
  restart(next: "watch" | "list"): void;
}

export interface Lag {
  api: OpenWatch["api"];
  reason?: string;
}

/** A view of this age is current enough, and a result holds for this long. */
const TOLERANCE_MS = 1000;
/** Some gateways hold back a watch's headers until its first event. Only a LIST gets through those. */
const LIST_AFTER_MS = 2000;
/** A watch whose requests have failed for this long is not waited for. */
const FAILING_MS = 8000;
/** Longer than it takes to find that contact is lost, which is the better explanation. */
const TIMEOUT_MS = 13_000;

/** One check that every watch is current. */
export class WatchCheck {
  /** The watches that are not current. Undefined until the check has ended. */
  lags: Lag[] | undefined;
  expired = false;

  /**
   * With `ping`, an open stream is trusted if its connection answers; without, only a LIST counts. `changed` is called
   * at the end, and on expiry.
   */
  constructor(watches: Set<OpenWatch>, ping: (() => Promise<boolean>) | undefined, changed: () => void) {
    void findLags(watches, ping).then((lags) => {
      this.lags = lags;
      changed();
      setTimeout(() => {
        this.expired = true;
        changed();
      }, TOLERANCE_MS).unref();
    });
  }
}

async function findLags(watches: Set<OpenWatch>, ping?: () => Promise<boolean>): Promise<Lag[]> {
  const began = performance.now();
  const isBehind = (watch: OpenWatch) => watches.has(watch) && watch.currentAt < began - TOLERANCE_MS;
  let behind = [...watches].filter(isBehind);
  if (behind.length > 0 && (await ping?.())) behind = behind.filter(({ streaming }) => !streaming);
  for (const watch of behind) watch.restart(ping ? "watch" : "list");
  for (let listAt = performance.now() + LIST_AFTER_MS; ; await sleep(20)) {
    const now = performance.now();
    behind = behind.filter(isBehind);
    if (now - began > TIMEOUT_MS || behind.every(({ failure }) => failure && now - failure.since > FAILING_MS))
      return behind.map(({ api, failure }) => ({ api, reason: failure?.reason }));
    if (now < listAt) continue;
    listAt = now + LIST_AFTER_MS;
    for (const watch of behind) watch.restart("list");
  }
}
