// The only way into the cluster's network: a loopback port, relayed to the API server through a Unix socket.
import { connect, createServer, type NetConnectOpts, type Server } from "node:net";

/** In the cluster's folder. */
export const API_SOCKET = "api.sock";

export function relayTo(target: NetConnectOpts): Server {
  return createServer({ noDelay: true }, (client) => {
    const server = connect({ ...target, noDelay: true });
    client.on("error", () => server.destroy()).pipe(server);
    server.on("error", () => client.destroy()).pipe(client);
  });
}
