// Busybox has no TLS server, so a pod that runs `aggregated-api PORT` relays that port to this one.
import { once } from "node:events";
import { createServer } from "node:https";
import { issueCertificate } from "../certificates.js";
import { answerRead } from "../node/backends.js";
import { NODE_ADDRESS } from "./configuration.js";

const PORT = 8443;

export const AGGREGATED_API_SCRIPT = `#!/bin/sh
trap 'exit 0' TERM
nc -ll -p "$1" -e nc ${NODE_ADDRESS} ${PORT} &
wait
`;

export async function serveAggregatedApi(folder: string): Promise<void> {
  const server = createServer(await issueCertificate(folder, [NODE_ADDRESS]), ({ url = "" }, response) => {
    const answer = answerRead(url.replace(/\?.*/, ""));
    response.writeHead(answer ? 200 : 404, { "content-type": "application/json" }).end(JSON.stringify(answer ?? {}));
  });
  await once(server.listen(PORT, NODE_ADDRESS), "listening");
}
