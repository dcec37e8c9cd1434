// The small API client of the launcher, the node and the harness. It shares nothing with the product's.
import type { IncomingMessage } from "node:http";
import { Agent, request } from "node:https";
import { text } from "node:stream/consumers";
import { type Access, tlsOptions } from "./kubeconfig.js";

// biome-ignore lint/suspicious/noExplicitAny: objects of every kind pass through as plain JSON
export type Json = any;

export class ApiError extends Error {
  constructor(
    readonly code: number,
    message: string,
  ) {
    super(message);
  }
}

/** For `.catch()`: turns these HTTP statuses into `undefined`. */
export function tolerate(...codes: number[]) {
  return (error: unknown): undefined => {
    if (!(error instanceof ApiError && codes.includes(error.code))) throw error;
  };
}

export class Api {
  private readonly agent: Agent;

  constructor(
    private readonly access: Access,
    /** Sent as the User-Agent, from which the server names the field manager. */
    private readonly program: string,
  ) {
    this.agent = new Agent({ keepAlive: true, maxSockets: 32, ...tlsOptions(access) });
  }

  /** The object, or undefined if there is none. */
  get(path: string): Promise<Json> {
    return this.send("GET", path).catch(tolerate(404));
  }

  create(path: string, object: Json): Promise<Json> {
    return this.send("POST", path, object);
  }

  patch(path: string, patch: Json, type: "merge" | "strategic-merge" = "merge"): Promise<Json> {
    return this.send("PATCH", path, patch, `application/${type}-patch+json`);
  }

  delete(path: string, options: Json = {}): Promise<Json> {
    return this.send("DELETE", path, options).catch(tolerate(404));
  }

  /** Resolves when the headers arrive, and leaves the body to the caller. */
  open(method: string, path: string, body?: Json, type = "application/json"): Promise<IncomingMessage> {
    const { cluster, user } = this.access;
    const payload = body === undefined ? "" : JSON.stringify(body);
    const headers = {
      "user-agent": this.program,
      ...(payload && { "content-type": type, "content-length": Buffer.byteLength(payload) }),
      ...(user.token ? { authorization: `Bearer ${user.token}` } : {}),
    };
    return new Promise((resolve, reject) => {
      const sent = request(cluster.server + path, { method, headers, agent: this.agent }, resolve);
      // The server may close an idle connection just as it is used again.
      const isStale = ({ message }: Error) => sent.reusedSocket && message === "socket hang up";
      sent.on("error", (error) => (isStale(error) ? resolve(this.open(method, path, body, type)) : reject(error)));
      sent.end(payload);
    });
  }

  async send(method: string, path: string, body?: Json, type?: string): Promise<Json> {
    const response = await this.open(method, path, body, type);
    const answer = await text(response);
    const parsed = response.headers["content-type"]?.includes("json") ? JSON.parse(answer) : answer;
    const code = response.statusCode ?? 0;
    if (code >= 300) throw new ApiError(code, parsed.message ?? `${method} ${path}: ${code} ${answer}`);
    return parsed;
  }

  close(): void {
    this.agent.destroy();
  }
}
