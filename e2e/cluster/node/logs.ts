// The kubelet's /containerLogs/NAMESPACE/POD/CONTAINER.
import type { IncomingMessage, ServerResponse } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import type { Json } from "../api.js";
import type { PodWorker } from "./pod.js";

const WAITING: Record<string, string> = {
  ErrImagePull: "image can't be pulled",
  ImagePullBackOff: "trying and failing to pull image",
};

export async function serveLogs(pods: Map<string, PodWorker>, request: IncomingMessage, response: ServerResponse) {
  const { pathname, searchParams: query } = new URL(request.url ?? "", "https://kubelet");
  const [, endpoint, namespace, pod, name] = pathname.split("/");
  if (endpoint !== "containerLogs") return response.writeHead(404).end("the simulated node serves only logs");
  const container = pods.get(`${namespace}/${pod}`)?.containers.find(({ spec }) => spec.name === name);
  if (!container) return response.writeHead(404).end(`pod "${pod}" does not exist`);

  const { state, lastState }: Json = container.status;
  const previous = query.get("previous") === "true";
  const id = previous ? lastState?.terminated.containerID : container.status.containerID;
  const instance = container.instances.find((each) => each.id === id);
  if (!instance) {
    const which = `container "${name}" in pod "${pod}"`;
    const reason = state.waiting?.reason;
    const message = previous
      ? `previous terminated ${which} not found`
      : `${which} is waiting to start: ${WAITING[reason] ?? reason}`;
    return response.writeHead(400, { "content-type": "text/plain" }).end(message);
  }

  response.writeHead(200, { "content-type": "text/plain" }).flushHeaders();
  let next = Math.max(0, instance.log.length - Number(query.get("tailLines") ?? Infinity));
  let room = Number(query.get("limitBytes") ?? Infinity);
  for (;;) {
    for (const { time, text } of instance.log.slice(next)) {
      const line = Buffer.from(query.get("timestamps") === "true" ? `${time} ${text}` : text).subarray(0, room);
      room -= line.length;
      response.write(line);
    }
    next = instance.log.length;
    if (query.get("follow") !== "true" || !instance.running || response.destroyed) return response.end();
    await sleep(200);
  }
}
