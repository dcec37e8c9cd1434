// What happened to a namespace's pods or claims during an action, from a watch.
import { expect } from "vitest";
import { eventually, type Json, type Project } from "./harness.js";

const serves = ({ metadata, status }: Json) =>
  !metadata.deletionTimestamp &&
  status?.conditions?.some(({ type, status }: Json) => type === "Ready" && status === "True");

export interface History {
  /** The objects as they were before the action, and after each event. */
  moments: Json[][];
  /** The names of the objects from before the action that were deleted. */
  lost(matches?: (object: Json) => boolean): string[];
  /** The fewest ready pods at any moment. */
  fewestServing(matches?: (pod: Json) => boolean): number;
}

export async function historyDuring(p: Project, plural: string, action: () => unknown): Promise<History> {
  const path = `/api/v1/namespaces/${p.namespace}/${plural}`;
  const list = async () => JSON.parse(await p.kubectl(["get", "--raw", path]));
  const before = await list();
  const watch = p.spawn("kubectl", [
    "get",
    "--raw",
    `${path}?watch=1&resourceVersion=${before.metadata.resourceVersion}`,
  ]);
  let text = "";
  watch.child.stdout.on("data", (chunk) => {
    text += chunk;
  });
  function replay(): Json[][] {
    const present = new Map<string, Json>(before.items.map((item: Json) => [item.metadata.uid, item]));
    const events = text
      .split("\n")
      .slice(0, -1)
      .map((line) => JSON.parse(line));
    return [
      before.items,
      ...events.map(({ type, object }) => {
        if (type === "DELETED") present.delete(object.metadata.uid);
        else present.set(object.metadata.uid, object);
        return [...present.values()];
      }),
    ];
  }
  const versions = (items: Json[] = []) => items.map(({ metadata }) => metadata.resourceVersion).sort();
  try {
    await action();
    await eventually(async () => {
      const { items } = await list();
      expect(versions(replay().at(-1))).toEqual(versions(items));
    });
  } finally {
    watch.child.kill();
  }
  const moments = replay();
  const stays = (object: Json) =>
    moments.at(-1)?.some(({ metadata }) => metadata.uid === object.metadata.uid && !metadata.deletionTimestamp);
  return {
    moments,
    lost: (matches = () => true) =>
      before.items.filter((item: Json) => matches(item) && !stays(item)).map(({ metadata }: Json) => metadata.name),
    fewestServing: (matches = () => true) =>
      Math.min(...moments.map((pods) => pods.filter(matches).filter(serves).length)),
  };
}
