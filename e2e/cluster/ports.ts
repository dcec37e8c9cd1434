// The loopback ports of one cluster.
import { randomInt } from "node:crypto";
import { createServer } from "node:net";

export interface Ports {
  api: number;
  etcd: number;
  etcdPeer: number;
}

/** Below the ephemeral range, where no outgoing connection can take a port before its server binds it. */
export async function freePorts(): Promise<Ports> {
  for (;;) {
    const first = randomInt(5000, 10_000) * 3;
    const free = await Promise.all([first, first + 1, first + 2].map(isFree));
    if (free.every(Boolean)) return { api: first, etcd: first + 1, etcdPeer: first + 2 };
  }
}

function isFree(port: number): Promise<boolean> {
  return new Promise((resolve) => {
    const probe = createServer().on("error", () => resolve(false));
    probe.listen(port, "127.0.0.1", () => probe.close(() => resolve(true)));
  });
}
