import fc from "fast-check";
import { describe, expect, test } from "vitest";
import type { JsonObject } from "../resource/json.js";
import { parseFailOn, parseWaitFor } from "../resource/wait-for.js";
import { deletionCause } from "./deletion.js";
import { judge } from "./judge.js";
import { condition, facts, object, T0 } from "./test-fixtures.js";

const widget = (status?: JsonObject) => object("example.com/v1", "Widget", { status });
const when = (...conditions: JsonObject[]) => ({ conditions });

describe("a custom resource", () => {
  test.each([
    ["ready", when(condition("Ready", "True"))],
    ["ready", { colour: "Anything" }],
    ["ready", { observedGeneration: "2", ...when(condition("Ready", "True"), condition("Stalled", "False")) }],
    ["ready", { observedGeneration: "7f9c6b", ...when(condition("Ready", "True")) }],
    ["waiting", { observedGeneration: "1", ...when(condition("Ready", "True")) }],
    ["waiting", when(condition("Ready", "True", { observedGeneration: 1 }))],
    ["waiting", when(condition("Ready", "False"))],
    ["waiting", when(condition("Available", "Degraded"))],
    ["waiting", when(condition("Ready", "True"), condition("Reconciling", "True"))],
    ["waiting", { observedGeneration: 1, ...when(condition("Stalled", "True")) }],
    ["failed", { observedGeneration: 2, ...when(condition("Stalled", "True")) }],
  ])("is %s with the status %j", (state, status) => {
    expect(judge(widget(status), facts()).state).toBe(state);
  });

  test.each([undefined, {}, { observedGeneration: -1 }, when()])(
    "with the status %j passes after a grace",
    (status) => {
      const early = { now: T0 + 1000 };
      expect(judge(widget(status), facts(early))).toMatchObject({ state: "waiting", recheckAt: T0 + 5000 });
      expect(judge(widget(status), facts()).note).toBe("no controller has reported on it");
      expect(judge(widget(status), facts({ ...early, written: false })).state).toBe("ready");
      expect(judge(widget(status), facts({ ...early, hasStatus: () => false })).state).toBe("ready");
    },
  );

  test("is not believed at once when its status may be from before the write", () => {
    const stale = widget(when(condition("Stalled", "True")));
    expect(judge(stale, facts({ now: T0 + 100 })).state).toBe("waiting");
    expect(judge(stale, facts({ now: T0 + 100, changedAt: T0 + 50 })).state).toBe("failed");
  });

  test("of the Gateway API needs each parent's conditions, and its defaults are no report", () => {
    const of = (status: JsonObject) => judge(object("gateway.networking.k8s.io/v1", "Any", { status }), facts());
    const pending = condition("Programmed", "Unknown", {
      reason: "Pending",
      lastTransitionTime: "1970-01-01T00:00:00Z",
    });
    const accepted = condition("Accepted", "True");
    expect(of(when(pending)).note).toBe("no controller has reported on it");
    expect(of(when(accepted, pending)).state).toBe("waiting");
    expect(of({ parents: [when(accepted), when(accepted, condition("ResolvedRefs", "False"))] }).state).toBe("waiting");
    expect(of({ parents: [when(accepted)] }).state).toBe("ready");
  });
});

describe("a Service", () => {
  const service = object("v1", "Service", { spec: { selector: { app: "web" } } });

  test("names whoever has changed its selector", () => {
    const managedFields = [{ manager: "kubectl-patch", fieldsV1: { "f:spec": { "f:selector": {} } } }];
    const live = { ...service, metadata: { ...service.metadata, managedFields }, spec: { selector: { app: "x" } } };
    expect(judge(live, facts({ manifest: service })).note).toBe("no endpoint: kubectl-patch has set its selector");
  });

  test("needs an endpoint only if a workload of the stack should back it", () => {
    expect(judge(service, facts({ backendState: () => "ready" })).state).toBe("waiting");
    expect(judge(service, facts({ backendState: () => "idle" })).state).toBe("ready");
    expect(judge(service, facts()).warning?.message).toContain("app=web matches no pod");
    expect(judge(service, facts({ endpoints: () => ({ ready: 0, total: 1 }) })).warning).toBeUndefined();
  });

  test("gets a warning for a named targetPort that its pods lack, unless a webhook has added the port", () => {
    const warningFor = (targetPort: string | number, ports: string[]) => {
      const spec = { selector: { app: "web" }, ports: [{ name: "main", targetPort }] };
      const backendTemplates = () => [{ spec: { containers: [{ ports: [{ name: "http" }] }] } }];
      const given = facts({ backendTemplates, endpoints: () => ({ ready: 1, total: 1, ports }) });
      return judge(object("v1", "Service", { spec }), given).warning;
    };
    expect(warningFor("htpp", [])).toMatchObject({ reason: "NoTargetPort", hint: expect.stringContaining("of: http") });
    expect([warningFor("http", []), warningFor(9, []), warningFor("mesh", ["main"])]).toEqual(Array(3).fill(undefined));
  });

  test("goes by its workloads where endpoints are forbidden", () => {
    expect(judge(service, facts({ endpoints: () => "forbidden", backendState: () => "coming" })).state).toBe("waiting");
    expect(judge(service, facts({ endpoints: () => "forbidden", backendState: () => "ready" })).state).toBe("ready");
  });
});

test("a claim whose class is forbidden is taken to wait for a consumer if no provisioner has been asked", () => {
  const claim = (annotations: JsonObject) =>
    object("v1", "PersistentVolumeClaim", { spec: { storageClassName: "disk" } }, { annotations });
  const forbidden = facts({ lookUp: () => "forbidden" });
  expect(judge(claim({}), forbidden).state).toBe("ready");
  expect(judge(claim({ "volume.kubernetes.io/storage-provisioner": "csi" }), forbidden).state).toBe("waiting");
});

test.each([
  ["condition=synced", "ready"],
  ["condition=Ready=false", "ready"],
  ["condition=Ready", "waiting"],
  ["condition=Absent", "waiting"],
  ["jsonpath={.status.size}=3", "ready"],
  ["jsonpath={.status.size}=4", "waiting"],
  ["jsonpath={.status.size}", "ready"],
  ["jsonpath={.status.url}", "waiting"],
])("wait-for %s replaces the kind's rule: %s", (text, state) => {
  const status = { size: 3, url: null, ...when(condition("Synced", "True"), condition("Ready", "False")) };
  expect(judge(widget(status), facts(), [parseWaitFor(text)]).state).toBe(state);
});

test.each([
  ["condition=Lost", "failed"],
  ["condition=Lost=False", "ready"],
  ["condition=Stale", "ready"],
  ["jsonpath={.status.shards[*].state}=down", "failed"],
  ["jsonpath={.status.shards}", "failed"],
  ["jsonpath={.status.lastError}", "ready"],
])("with fail-on %s, an object is %s", (text, state) => {
  const conditions = [condition("Lost", "True"), condition("Stale", "True", { observedGeneration: 1 })];
  const status = { conditions, lastError: "", shards: [{ state: "up" }, { state: "down" }] };
  expect(judge(object("policy/v1", "PodDisruptionBudget", { status }), facts(), [], [parseFailOn(text)]).state).toBe(
    state,
  );
});

test("a Namespace that does not go says what is left in it", () => {
  const message = "Some content in the namespace has finalizers remaining: example.com/hold in 1 resource instances";
  const status = when(condition("NamespaceFinalizersRemaining", "True", { message }));
  const cause = deletionCause(object("v1", "Namespace", { spec: { finalizers: ["kubernetes"] }, status }));
  expect(cause.message).toBe(`held by the finalizer kubernetes; ${message}`);
});

test("any status gets a verdict, and every cause has a hint", () => {
  const field = fc.constantFrom("conditions", "observedGeneration", "parents", "phase", "replicas", "loadBalancer");
  const conditions = fc.array(
    fc.dictionary(
      fc.constantFrom("type", "status", "reason"),
      fc.oneof(fc.constantFrom("Ready", "Stalled", "Failed", "True", "False"), fc.jsonValue()),
    ),
  );
  const kind = fc.constantFrom(
    "example.com/v1 Widget",
    "apps/v1 Deployment",
    "batch/v1 Job",
    "v1 Pod",
    "networking.k8s.io/v1 Ingress",
  );
  fc.assert(
    fc.property(kind, fc.dictionary(field, fc.oneof(conditions, fc.jsonValue())), (name, status) => {
      const [apiVersion = "", kind = ""] = name.split(" ");
      const verdict = judge(object(apiVersion, kind, { status }), facts());
      expect(verdict.message).not.toBe("");
      expect(verdict.issues.filter(({ cause }) => !cause.hint)).toEqual([]);
    }),
    { seed: 3, numRuns: 500 },
  );
});
