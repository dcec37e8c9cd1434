// A local copy of one collection, kept current by a watch.
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { type Api, ApiError, type Json } from "../api.js";

export const keyOf = (object: Json): string => `${object.metadata.namespace ?? ""}/${object.metadata.name}`;

interface Handlers {
  changed?(object: Json): void;
  removed?(object: Json): void;
}

/** Returns the objects by `namespace/name`. After any break in the watch it lists again, and reports what it missed. */
export function mirror(api: Api, path: string, handlers: Handlers = {}): Map<string, Json> {
  const objects = new Map<string, Json>();

  function put(object: Json) {
    const known = objects.get(keyOf(object));
    if (known?.metadata.resourceVersion === object.metadata.resourceVersion) return;
    if (known && known.metadata.uid !== object.metadata.uid) remove(known);
    object.metadata.managedFields = undefined;
    objects.set(keyOf(object), object);
    handlers.changed?.(object);
  }

  function remove(object: Json) {
    objects.delete(keyOf(object));
    handlers.removed?.(object);
  }

  async function follow() {
    const list = await api.send("GET", path);
    const present = new Set(list.items.map(keyOf));
    for (const [key, object] of objects) if (!present.has(key)) remove(object);
    for (const object of list.items) put(object);
    const query = `watch=1&resourceVersion=${list.metadata.resourceVersion}`;
    const response = await api.open("GET", `${path}${path.includes("?") ? "&" : "?"}${query}`);
    for await (const line of createInterface(response)) {
      const { type, object } = JSON.parse(line);
      if (type === "DELETED") remove(object);
      else if (type === "ADDED" || type === "MODIFIED") put(object);
    }
  }

  (async () => {
    for (;;) {
      await follow().catch((error) => console.error(`watching ${path}: ${error.message}`));
      await sleep(250);
    }
  })();
  return objects;
}

/** Repeats a request until the API server has answered it, so that a restart of the server loses no write. */
export async function persist<T>(request: () => Promise<T>): Promise<T> {
  for (;;) {
    try {
      return await request();
    } catch (error) {
      if (error instanceof ApiError && error.code < 500 && error.code !== 429) throw error;
      console.error(`will try again: ${(error as Error).message}`);
      await sleep(500);
    }
  }
}

/** A write that nobody waits for. An object that has gone or been replaced meanwhile is no error. */
export function inBackground(request: () => Promise<unknown>): void {
  persist(request).catch((error) => {
    if (error.code !== 404 && error.code !== 409) console.error(error.message);
  });
}
