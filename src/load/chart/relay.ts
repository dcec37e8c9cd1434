// Helm reaches the cluster only through this server on loopback. So `lookup` reads as the run's own user, Helm can
// write nothing, kdeploy knows which Secrets were read, and `.Capabilities` can hold CRDs that are yet to be made.
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { isObject, stringifyJson } from "../../resource/json.js";
import { MAX_BYTES } from "../limits.js";
import type { Answerer, Call } from "./calls.js";
import { type Apis, discoveryDocument } from "./discovery.js";
import { decoded, type View } from "./lookup.js";
import { TRACE_API, traced } from "./trace.js";

export interface Client {
  apis: Apis;
  view: View;
  answer: Answerer;
  /** Takes each traced call, with its result. */
  calls: Call[];
  /** Why the cluster could not be read. Helm sees only that the request failed. */
  error?: unknown;
}

/** The helper template sends a message as the name of an object. */
async function answerHelper({ answer, calls }: Client, name: string): Promise<unknown> {
  const message: { template?: string; call?: [string, ...unknown[]]; made?: unknown } = JSON.parse(decoded(name));
  if (message.template) return traced(message.template);
  if (!message.call) return void Object.assign(calls.at(-1) ?? {}, { result: message.made });
  const call: Call = { name: message.call[0], args: message.call.slice(1) };
  call.result = await answer(call, calls.push(call) - 1);
  return call.result;
}

async function bodyFor(client: Client, path: string): Promise<unknown> {
  const { apiVersion, kind, plural } = TRACE_API;
  const [, message] = path.split(`/apis/${apiVersion}/${plural}/`);
  if (message) return { apiVersion, kind, result: await answerHelper(client, decodeURIComponent(message)) };
  if (path === `/apis/${apiVersion}`) return discoveryDocument(path, { ...client.apis, kinds: [TRACE_API] });
  const isObjectPath = /^\/(api|apis\/[^/]+)\/[^/]+\/./.test(path);
  return discoveryDocument(path, client.apis) ?? (isObjectPath ? client.view.lookup(path) : undefined);
}

export class Relay {
  readonly #server = createServer(
    { maxHeaderSize: MAX_BYTES },
    (request, response) => void this.#answer(request, response),
  );
  readonly #clients = new Map<string, Client>();
  #listening: Promise<unknown> | undefined;

  /** Serves one run of Helm, at a URL that no other user of the machine can guess. */
  async serve<T>(client: Client, run: (url: string) => Promise<T>): Promise<T> {
    this.#listening ??= once(this.#server.listen(0, "127.0.0.1"), "listening");
    await this.#listening;
    const token = randomBytes(18).toString("hex");
    this.#clients.set(token, client);
    try {
      const result = await run(`http://127.0.0.1:${(this.#server.address() as AddressInfo).port}/${token}`);
      if (client.error) throw client.error;
      return result;
    } finally {
      this.#clients.delete(token);
    }
  }

  close(): void {
    this.#server.close().closeAllConnections();
  }

  async #answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const [, token = "", path = ""] = /^\/(\w+)([^?]*)/.exec(request.url ?? "") ?? [];
    const send = (code: number, body: unknown, type = "application/json") =>
      void response.writeHead(code, { "content-type": type }).end(stringifyJson(body));
    const refuse = (code: number, reason: string) =>
      send(code, { apiVersion: "v1", kind: "Status", status: "Failure", code, reason });
    const client = this.#clients.get(token);
    if (!client || request.method !== "GET") return refuse(403, "Forbidden");
    try {
      const body = await bodyFor(client, path);
      if (!isObject(body)) return refuse(404, "NotFound");
      if (body.kind !== "APIGroupDiscoveryList") return send(200, body);
      // Helm asks for the newest version of the format that it knows, and all versions have these fields.
      const version = /v=(v2\w*)/.exec(request.headers.accept ?? "")?.[1] ?? "v2";
      const type = `application/json;g=apidiscovery.k8s.io;v=${version};as=APIGroupDiscoveryList`;
      return send(200, { ...body, apiVersion: `apidiscovery.k8s.io/${version}` }, type);
    } catch (error) {
      client.error ??= error;
      return refuse(400, "BadRequest");
    }
  }
}
