// Helm reaches the cluster only through this server on loopback. So `lookup` reads as the run's own user, Helm can
// write nothing, kdeploy knows which Secrets were read, and `.Capabilities` can hold CRDs that are yet to be made.
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { isObject, stringifyJson } from "../../resource/json.js";
import { type Apis, discoveryDocument } from "./discovery.js";
import type { View } from "./view.js";

export interface Client {
  apis: Apis;
  view: View;
  /** Why the cluster could not be read. Helm sees only that the request failed. */
  error?: unknown;
}

export class Relay {
  readonly #server = createServer((request, response) => void this.#answer(request, response));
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
      const document = discoveryDocument(path, client.apis);
      if (isObject(document) && document.kind === "APIGroupDiscoveryList") {
        // Helm asks for the newest version of the format that it knows, and all versions have these fields.
        const version = /v=(v2\w*)/.exec(request.headers.accept ?? "")?.[1] ?? "v2";
        const type = `application/json;g=apidiscovery.k8s.io;v=${version};as=APIGroupDiscoveryList`;
        return send(200, { ...document, apiVersion: `apidiscovery.k8s.io/${version}` }, type);
      }
      const isObjectPath = /^\/(api|apis\/[^/]+)\/[^/]+\/./.test(path);
      const body = document ?? (isObjectPath ? await client.view.lookup(path) : undefined);
      return body === undefined ? refuse(404, "NotFound") : send(200, body);
    } catch (error) {
      client.error ??= error;
      return refuse(400, "BadRequest");
    }
  }
}
