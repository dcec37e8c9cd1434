import { createHash } from "node:crypto";
import { gunzipSync, gzipSync } from "node:zlib";
import { groupKind, parseKey } from "../resource/identity.js";
import { stringifyJson } from "../resource/json.js";
import type { KubeObject } from "../resource/object.js";
import { textAt } from "../resource/path.js";
import { entriesOf, type StackSummary, type StateDocument } from "./document.js";
import { damaged, parseDocument } from "./format.js";
import { outlineOf } from "./outline.js";
import { STATE_OF } from "./secret-blobs.js";

// The inventory is the stack's ApplySet parent (KEP-3659). It also holds an outline of the state, for accounts
// that may read ConfigMaps but no Secrets.

const SERIAL = "kdeploy.dev/serial";

export const inventoryName = (stack: string) => `kdeploy.${stack}`;

export function applySetId(stack: string, namespace: string): string {
  return `applyset-${createHash("sha256")
    .update(`${inventoryName(stack)}.${namespace}.ConfigMap.`)
    .digest("base64url")}-v1`;
}

export function inventoryOf(document: StateDocument): KubeObject {
  const { stack, namespace } = document;
  const ids = Object.keys(document.objects).map(parseKey);
  const list = (items: string[]) => [...new Set(items)].sort().join(",");
  return {
    apiVersion: "v1",
    kind: "ConfigMap",
    metadata: {
      name: inventoryName(stack),
      namespace,
      labels: { "applyset.kubernetes.io/id": applySetId(stack, namespace), [STATE_OF]: stack },
      annotations: {
        [SERIAL]: String(document.serial),
        "applyset.kubernetes.io/tooling": "kdeploy/v1",
        "applyset.kubernetes.io/contains-group-kinds": list(ids.map(groupKind)),
        "applyset.kubernetes.io/additional-namespaces": list(
          ids.map((id) => id.namespace).filter((other) => other && other !== namespace),
        ),
      },
    },
    binaryData: {
      "outline.json.gz": gzipSync(stringifyJson(outlineOf(document))).toString("base64"),
    },
  };
}

/** An outline of format 1 or 2 does not tell its serial. */
export function isOutlineOf(inventory: KubeObject | undefined, { serial }: StateDocument): boolean {
  return inventory !== undefined && Number(inventory.metadata.annotations?.[SERIAL] ?? serial) === serial;
}

export function readOutline(inventory: KubeObject): StateDocument {
  const { namespace, name } = inventory.metadata;
  const origin = {
    place: `ConfigMap ${namespace}/${name}`,
    remedy: "If you delete that ConfigMap, the next `up` writes it again.",
  };
  let text: string;
  try {
    text = gunzipSync(Buffer.from(textAt(inventory, "binaryData", "outline.json.gz") ?? "", "base64")).toString();
  } catch {
    throw damaged(origin, "it does not unpack");
  }
  return parseDocument(text, origin);
}

export function summaryOf(document: StateDocument): StackSummary {
  const { stack, namespace, history } = document;
  return { stack, namespace, objects: Object.keys(entriesOf(document)).length, last: history.at(-1) };
}
