// The cluster's DNS: A records for Services and the pods behind headless ones. No other name exists.
import { createSocket } from "node:dgram";
import { once } from "node:events";
import type { Json } from "../api.js";
import { NODE_ADDRESS } from "./configuration.js";

type Objects = Map<string, Json>;

const HEADER_BYTES = 12;
const TYPE_A = 1;
const ANSWERED = 0x8580;
const NO_SUCH_NAME = 0x8583;
/** A pointer to the question's name, type A, class IN, a TTL of 0, and four bytes of data to follow. */
const A_RECORD = [0xc0, HEADER_BYTES, 0, TYPE_A, 0, 1, 0, 0, 0, 0, 0, 4];

export async function serveDns(services: Objects, endpointSlices: Objects): Promise<void> {
  const socket = createSocket("udp4").on("message", (query, { port, address }) => {
    const response = respond(query, (name) => lookUp(name, services, endpointSlices));
    if (response) socket.send(response, port, address, () => {});
  });
  await once(socket.bind(53, NODE_ADDRESS), "listening");
}

function lookUp(name: string, services: Objects, endpointSlices: Objects): string[] {
  const [, hostname, service, namespace] = /^(?:([^.]+)\.)?([^.]+)\.([^.]+)\.svc\.cluster\.local$/.exec(name) ?? [];
  const clusterIP = services.get(`${namespace}/${service}`)?.spec.clusterIP;
  if (!clusterIP) return [];
  if (clusterIP !== "None" && !hostname) return [clusterIP];
  return [...endpointSlices.values()]
    .filter(({ metadata }) => metadata.namespace === namespace)
    .filter(({ metadata }) => metadata.labels?.["kubernetes.io/service-name"] === service)
    .flatMap(({ endpoints }) => endpoints ?? [])
    .filter((endpoint) => endpoint.conditions.ready && (!hostname || endpoint.hostname === hostname))
    .flatMap(({ addresses }) => addresses);
}

/** Answers the query's first question (RFC 1035, section 4.1). A query that is cut short gets no response. */
function respond(query: Buffer, addressesOf: (name: string) => string[]): Buffer | undefined {
  const labels: string[] = [];
  let offset = HEADER_BYTES;
  for (let length = query[offset]; length; length = query[offset]) {
    labels.push(query.toString("latin1", offset + 1, offset + 1 + length));
    offset += 1 + length;
  }
  const questionEnd = offset + 5;
  if (questionEnd > query.length) return undefined;

  const addresses = addressesOf(labels.join(".").toLowerCase());
  const answers = query.readUInt16BE(offset + 1) === TYPE_A ? addresses : [];
  const header = Buffer.alloc(HEADER_BYTES);
  const fields = [query.readUInt16BE(0), addresses.length ? ANSWERED : NO_SUCH_NAME, 1, answers.length];
  for (const [index, value] of fields.entries()) header.writeUInt16BE(value, 2 * index);
  const records = answers.map((address) => Buffer.from([...A_RECORD, ...address.split(".").map(Number)]));
  return Buffer.concat([header, query.subarray(HEADER_BYTES, questionEnd), ...records]);
}
