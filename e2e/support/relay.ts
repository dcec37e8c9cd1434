import type { Socket } from "node:net";

/** Joins two sockets, and delays each direction by half of the round trip. Nothing passes while `passes` says no. */
export function relay(client: Socket, server: Socket, roundTripMs: number, passes = () => true): void {
  // Node runs timers of one duration in the order that they were set, so the bytes keep theirs.
  const later = (action: () => void) => passes() && (roundTripMs ? setTimeout(action, roundTripMs / 2) : action());
  for (const [from, to] of [
    [client, server],
    [server, client],
  ] as const) {
    from.setNoDelay(true);
    from.on("data", (chunk) => later(() => to.writable && to.write(chunk)));
    from.on("end", () => later(() => to.end()));
    from.on("error", () => later(() => to.destroy()));
    from.on("close", () => later(() => to.destroySoon()));
  }
}
