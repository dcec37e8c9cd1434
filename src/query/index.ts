// `kdeploy/query`. See docs/query.md.
export type { ListOptions } from "./collection.js";
export type { CustomObject } from "./kinds.js";
export { list } from "./list.js";
export { type LogOptions, podLogs } from "./logs.js";
export { from, type Group, type Query } from "./query.js";
export { ResourceSet } from "./resource-set.js";
export { type Watch, type WatchEvent, watch } from "./watch.js";
