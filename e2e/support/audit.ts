// Reads requests out of the API server's audit log.
import { randomUUID } from "node:crypto";
import { createReadStream, statSync } from "node:fs";
import { text } from "node:stream/consumers";
import type { Api, Json } from "../cluster/api.js";
import { eventually } from "./eventually.js";

export interface AuditedRequest {
  /** The API server's verb: get, list, watch, create, update, patch, delete or deletecollection. */
  verb: string;
  uri: string;
  dryRun: boolean;
  /** Plural, and undefined for discovery. */
  resource?: string;
  subresource?: string;
  namespace?: string;
  name?: string;
  code: number;
  /** When the server received it, in milliseconds since the epoch. */
  at: number;
  /** When the server had answered it; for a watch, begun to. */
  answeredAt: number;
  user: string;
  userAgent: string;
}

/** Every request that the server received while `action` ran, in order. */
export async function auditDuring(log: string, api: Api, action: () => unknown): Promise<AuditedRequest[]> {
  const start = statSync(log).size;
  const began = Date.now();
  await action();
  // An entry is written just after its response. One more request, once logged, shows that the log has caught up.
  const marker = randomUUID();
  await eventually(() => api.get(`/version?marker=${marker}`));
  let written = "";
  await eventually(async () => {
    written = await text(createReadStream(log, { start }));
    return written.includes(marker);
  });

  const requests = new Map<string, AuditedRequest>();
  for (const line of written.split("\n").slice(0, -1)) {
    if (!line.startsWith('{"kind":"Event"') || line.includes(marker)) continue;
    const entry = JSON.parse(line);
    // A watch is logged when it starts and again when it ends.
    if (!requests.has(entry.auditID)) requests.set(entry.auditID, toRequest(entry));
  }
  return [...requests.values()].filter(({ at }) => at >= began).sort((a, b) => a.at - b.at);
}

function toRequest(entry: Json): AuditedRequest {
  const { resource, subresource, namespace, name } = entry.objectRef ?? {};
  return {
    verb: entry.verb,
    uri: entry.requestURI,
    dryRun: /[?&]dryRun=/.test(entry.requestURI),
    resource,
    subresource,
    namespace,
    name,
    code: entry.responseStatus?.code,
    at: milliseconds(entry.requestReceivedTimestamp),
    answeredAt: milliseconds(entry.stageTimestamp),
    user: entry.user.username,
    userAgent: entry.userAgent ?? "",
  };
}

/** Keeps the log's microseconds, which `Date.parse` drops. */
function milliseconds(timestamp: string): number {
  return Date.parse(timestamp) + Number(timestamp.slice(-4, -1)) / 1000;
}
