// The far end of every connection that the API server opens. It answers or refuses, and never dials.
import { createServer, type IncomingMessage, type RequestListener, type ServerResponse } from "node:http";
import { json } from "node:stream/consumers";
import { createSecureContext, type SecureContext, TLSSocket } from "node:tls";
import type { Json } from "../api.js";
import { issueCertificate } from "../certificates.js";
import { answerRead, answerReview } from "./backends.js";
import { serveLogs } from "./logs.js";
import type { PodWorker } from "./pod.js";
import { KUBELET_PORT, NODE_ADDRESS } from "./registration.js";
import type { World } from "./world.js";

type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<unknown>;

export async function serveEgress(socketPath: string, world: World, pods: Map<string, PodWorker>): Promise<void> {
  const contexts = new Map<string, Promise<SecureContext>>();
  function contextFor(host: string): Promise<SecureContext> {
    const context = contexts.get(host) ?? issueCertificate(world.folder, [host]).then(createSecureContext);
    contexts.set(host, context);
    return context;
  }
  const secureContext = await contextFor(NODE_ADDRESS);

  function handlerFor(address: string): Handler | undefined {
    if (address === `${NODE_ADDRESS}:${KUBELET_PORT}`) return (request, response) => serveLogs(pods, request, response);
    const [ip = "", port] = address.split(":");
    const backend = () => {
      const service = world.services.atAddress(ip);
      return service && world.services.backend(service, Number(port));
    };
    // Asked again for each request, since the API server keeps a connection for longer than a pod may last.
    return backend() && ((request, response) => serveBackend(backend(), request, response));
  }

  createServer()
    .on("connect", ({ url: address = "" }, socket) => {
      socket.on("error", () => socket.destroy());
      const handler = handlerFor(address);
      // The API server quotes the status text, so its error reads as a real refusal does.
      if (!handler) return void socket.end(`HTTP/1.1 503 dial tcp ${address}: connect: connection refused\r\n\r\n`);
      socket.write("HTTP/1.1 200 OK\r\n\r\n");
      const secure = new TLSSocket(socket, {
        isServer: true,
        secureContext,
        SNICallback: (host, done) => contextFor(host).then((context) => done(null, context), done),
      });
      const listener: RequestListener = (request, response) => {
        handler(request, response).catch((error) => response.destroy(error));
      };
      createServer(listener).emit("connection", secure);
    })
    .listen(socketPath);
}

async function serveBackend(pod: Json, request: IncomingMessage, response: ServerResponse) {
  if (!pod) return response.destroy();
  const path = request.url?.split("?")[0] ?? "";
  const answer = request.method === "POST" ? answerReview(pod, await json(request)) : answerRead(path);
  const notFound = { apiVersion: "v1", kind: "Status", status: "Failure", reason: "NotFound", code: 404 };
  response
    .writeHead(answer ? 200 : 404, { "content-type": "application/json" })
    .end(JSON.stringify(answer ?? notFound));
}
