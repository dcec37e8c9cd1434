import { expect, test } from "vitest";
import { withoutDropped } from "./dropped.js";

const port = (number: number) => `k:{"port":${number},"protocol":"TCP"}`;
const item = { ".": {}, "f:port": {} };

test("a set from which nothing is dropped is the same set", () => {
  const set = { "f:ports": { [port(80)]: item }, "f:finalizers": { 'v:"a"': {} } };
  expect(withoutDropped(set, set, { ports: [{ port: 80 }], finalizers: ["a"] })).toBe(set);
});

test("a dropped item takes its defaults with it, and what kdeploy never held stays", () => {
  const theirs = { "f:ports": { [port(80)]: { ...item, "f:targetPort": {} }, [port(81)]: item } };
  expect(withoutDropped(theirs, { "f:ports": { [port(80)]: item } }, {})).toEqual({ "f:ports": { [port(81)]: item } });
});

test("a map goes with its last field", () => {
  expect(withoutDropped({ "f:data": { ".": {}, "f:a": {} } }, { "f:data": { "f:a": {} } }, {})).toEqual({});
});
