import { describe, expect, test } from "vitest";
import { promisesVerdict } from "./definition.js";
import { readByConvention } from "./general.js";
import { resource, when } from "./test-fixtures.js";

const TEXT = { type: "string" };
const condition = (type) => `.status.conditions[?(@.type=="${type}")].status`;

/** A version of a CRD, with its columns by name and the fields of its status. */
const version = (columns, properties = {}) => ({
  additionalPrinterColumns: Object.entries(columns).map(([name, jsonPath]) => ({ name, jsonPath })),
  schema: { openAPIV3Schema: { properties: { status: { properties: { conditions: {}, ...properties } } } } },
});

const read = (status, definition) => readByConvention(resource("Widget.example.com", status), definition);
const cases = (definition, rows) =>
  test.each(rows)("%s: %j", (expected, status) => expect(read(status, definition).state).toBe(expected));

describe("a column names the field that holds the state", () =>
  cases(version({ Status: ".status.sync.value" }, { sync: { properties: { value: TEXT } } }), [
    ["ready", { sync: { value: "OK" }, members: [{ state: "Pending" }] }],
    ["waiting", { sync: { value: "unable to log in" } }],
    ["waiting", { id: "a" }],
    ["ready", when("Ready=True")],
  ]));

describe("a column names the flag", () =>
  cases(version({ READY: ".status.live" }, { live: { type: "boolean" } }), [
    ["ready", { live: true }],
    ["waiting", { live: false }],
    ["waiting", { id: "a" }],
  ]));

describe("a column names the condition that sums up the others", () =>
  cases(version({ Ready: condition("Quorate") }), [
    ["ready", when("Quorate=True", "MetricsReady=False")],
    ["waiting", when("Quorate=False")],
    ["waiting", when("Synced=True")],
    ["ready", { phase: "Running" }],
    ["paused", when("Paused=True")],
  ]));

describe("a counter that has a column is zero when it is left out", () =>
  cases(version({ Ready: ".status.readyReplicas" }, { readyReplicas: { type: "integer" } }), [
    ["waiting", { replicas: 2 }],
    ["silent", { replicas: 0 }],
  ]));

test.each([
  ["waiting", "Accepted", ["Accepted", "Ready"]],
  ["ready", "Accepted", ["Accepted", "Rejected"]],
  ["waiting", "Approved", ["Approved", "Completed"]],
  ["silent", "Approved", ["Approved", "Merged"]],
  ["silent", "Airborne", ["Pending", "Airborne", "Failed"]],
])("a state is judged by the others in its enum: %s for %s of %j", (expected, phase, states) => {
  expect(read({ phase }, version({}, { phase: { enum: states } })).state).toBe(expected);
});

test("a wait names the verdict that is absent", () => {
  expect(read({ id: "a" }, version({ Ready: condition("Ready") })).message).toBe("it has no Ready condition yet");
  expect(read({ id: "a" }, version({ Phase: ".status.phase" }, { phase: TEXT })).message).toBe("it has no phase yet");
});

test.each([
  [true, { Ready: condition("Ready") }],
  [true, { Status: ".status.phase" }],
  [false, { Status: ".status.removed" }],
  [false, { Status: ".status.message" }],
  [false, { Status: ".status.lastRunStatus" }],
  [false, { Status: condition("Degraded") }],
  [false, { Finished: condition("Finished") }],
  [false, { State: ".spec.state" }],
  [false, { Ready: 7 }],
])("a verdict is promised: %s for %j", (expected, columns) => {
  expect(promisesVerdict(version(columns, { phase: TEXT, message: TEXT, lastRunStatus: TEXT }))).toBe(expected);
});

test("a CRD with no columns promises nothing", () => expect(promisesVerdict({})).toBe(false));
