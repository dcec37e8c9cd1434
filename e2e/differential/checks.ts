// What must hold of one history's deploy. Nothing here uses kdeploy's own comparisons.
import { isDeepStrictEqual } from "node:util";
import type { Json } from "../cluster/api.js";
import { type History, OPERATOR, SPELLINGS } from "./history.js";
import { CUSTOM } from "./kinds.js";

/** Written by the server, by its controllers, or by either tool for itself. */
const BOOKKEEPING =
  /^(status|apiVersion)\b|^metadata\.(uid|namespace|resourceVersion|generation|creationTimestamp|managedFields)|kubernetes\.io\/(part-of|revision|last-applied)|kdeploy\.dev|template\.generation/;
/** What each new object gets a value of its own for. */
const ASSIGNED = /\.(clusterIPs?|nodePort)\b|controller-uid/;

function itemName(list: string, item: Json): string | undefined {
  const port = /(^spec|containers\[\w+\])\.ports$/.test(list);
  return port ? `${item.containerPort ?? item.port},${item.protocol ?? "TCP"}` : (item.mountPath ?? item.name);
}

/** Every scalar of an object by its path. List items go by their key, where they have one. */
function leaves(value: Json, path = "", found = new Map<string, Json>()): Map<string, Json> {
  if (BOOKKEEPING.test(path) || value === undefined) return found;
  if (typeof value !== "object" || value === null) return found.set(path, value);
  for (const [key, item] of Object.entries<Json>(value)) {
    const name = Array.isArray(value) ? `[${itemName(path, item) ?? key}]` : path ? `.${key}` : key;
    leaves(item, path + name, found);
  }
  return found;
}

const show = JSON.stringify;

/** 1. A refusal is a conflict with somebody who did write a value of their own, or one that kubectl shares. */
export function checkRefusal(history: History, message: string, kubectlFailed: boolean): string[] {
  const manager = /is managed by ([^,]+),/.exec(message)?.[1];
  if (!manager) return kubectlFailed ? [] : [`kubectl succeeds, but kdeploy says: ${message}`];
  // The operator may have written a rival's value back.
  const real = manager === OPERATOR ? history.rivals.size > 0 : history.rivals.has(manager);
  return real && !manager.startsWith("kubectl") ? [] : [`false conflict: ${message}`];
}

export interface Deploy {
  step: Json;
  /** The preview's notes and warnings for the object. */
  said: string[];
  before: Json;
  after: Json;
  /** The same object in kubectl's namespace. */
  twin: Json;
  /** What the manifest gives in an empty namespace. */
  fresh: Json;
}

/** 2. Each field of the manifest has its value, and each that it dropped has gone or was named. */
export function checkFields(history: History, { said, after, twin, fresh }: Deploy): string[] {
  const [wanted, live, theirs, anew] = [history.manifest, after, twin, fresh].map((object) => leaves(object));
  const named = (path: string) =>
    said.some((text) => {
      const field = text
        .split(" ")[0]
        .replace(/\["(.*?)"\]/g, ".$1")
        .replace(/\w+=/g, "");
      return path.startsWith(field) || (path === "spec.replicas" && /^stays at/.test(text));
    });
  const faults: string[] = [];
  // A null that the schema gives no meaning is the same as leaving the field out.
  for (const [path, value] of wanted) if (value === null && !anew.has(path)) wanted.delete(path);
  for (const [path, value] of wanted) {
    const has = live.get(path);
    const respelled = has !== undefined && has === SPELLINGS[value];
    const omitted = has === undefined && !value && value !== null && history.kind.kind === CUSTOM && history.touched;
    const filled = value === "" && has !== undefined && /tls\.crt|clusterIP/.test(path);
    if (has === value || has === anew.get(path) || respelled || omitted || filled || named(path)) continue;
    faults.push(
      `${path} is ${show(has)}; the manifest says ${show(value)}, and kubectl left ${show(theirs.get(path))}`,
    );
  }
  for (const [path, value] of leaves(history.deployed)) {
    if (value === null && path === "spec.enabled") continue;
    const has = live.get(path);
    const assigned = ASSIGNED.test(path) && has !== "None";
    const headless = has === "None" && value === "";
    if (wanted.has(path) || has === undefined || has === anew.get(path) || assigned || headless || named(path))
      continue;
    // Removing `replicas` keeps the present count.
    if (path !== "spec.replicas") faults.push(`${path} was dropped, but is still ${show(has)}, and nothing said so`);
  }
  // With no other writer, nothing of the past may remain.
  for (const path of history.touched ? [] : new Set([...live.keys(), ...anew.keys()])) {
    if (live.get(path) !== anew.get(path) && !ASSIGNED.test(path) && path !== "spec.replicas")
      faults.push(`${path} is ${show(live.get(path))}, but ${show(anew.get(path))} in a new object`);
  }
  return faults;
}

/** Finds the place that a change's path names. */
function locate(root: Json, path: string, before: boolean): [parent: Json, key: string | number] {
  const steps = [...path.matchAll(/\[(".*?")\]|\[(.*?)\]|([^.[]+)/g)];
  let [parent, key]: [Json, string | number] = [{ root }, "root"];
  for (const [, quoted, item, field] of steps) {
    parent[key] ??= item === undefined ? {} : [];
    parent = parent[key];
    key = quoted ? JSON.parse(quoted) : (field ?? Number(item));
    if (!item?.includes("=")) continue;
    const pairs = item.split(",").map((pair) => pair.split("="));
    key = parent.findIndex((one) => pairs.every(([name, value]) => String(one[name] ?? "TCP") === value));
    if (key === -1 && !before) key = parent.length;
  }
  return [parent, key];
}

const isMasked = (value: Json) => /kdeploy-unknown|\(secret\)|known after/.test(show(value) ?? "");

/** 3. Making the preview's changes to the object as it was gives the object as it is. */
export function checkPreview({ step, before, after }: Deploy): string[] {
  if (!before) return step.action === "create" ? [] : [`a missing object's step is ${step.action}`];
  const faults: string[] = [];
  if ((step.action === "replace") !== (before.metadata.uid !== after.metadata.uid))
    faults.push(`the step is ${step.action}, which the UID belies`);
  const replayed = structuredClone(before);
  for (const change of step.changes ?? []) {
    if (change.path.endsWith("(order)") || change.path === "apiVersion") continue;
    const [parent, key] = locate(replayed, change.path, change.before !== undefined);
    if (!isMasked(change.before) && !isDeepStrictEqual(parent[key], change.before))
      faults.push(`${change.path} was ${show(parent[key])}, not ${show(change.before)} as the preview says`);
    if (change.after !== undefined) parent[key] = change.after;
    else if (Array.isArray(parent)) parent.splice(Number(key), 1);
    else delete parent[key];
  }
  const [promised, live] = [leaves(replayed), leaves(after)];
  const masked = [...promised].filter(([, value]) => isMasked(value)).map(([path]) => path);
  for (const path of new Set([...promised.keys(), ...live.keys()])) {
    const [said, has] = [promised.get(path), live.get(path)];
    const open = masked.some((prefix) => path.startsWith(prefix));
    // A new Job is labelled with its own UID.
    const renewed = step.action === "replace" && /controller-uid/.test(path);
    if (said !== has && !open && !renewed)
      faults.push(`${path} is ${show(has)}, but the preview promised ${show(said)}`);
  }
  return faults;
}

/** Drift is somebody else's doing. */
export function checkDrift(history: History, { step }: Deploy): string[] {
  return step.drift && !history.touched ? [`drift with no other writer: ${show(step.changes)}`] : [];
}
