import { expect, test } from "vitest";
import { scopeOf } from "../scope.js";
import { annotated, changesOf, configMap, deployment, job, object, proposalFor } from "../test-fixtures.js";
import { journalAfterSuccess } from "./journal.js";

const changesFor = async (situation) => changesOf(await proposalFor(situation));
const withMetadata = (live, more) => ({ ...live, metadata: { ...live.metadata, ...more } });

test("each object is created, updated, left or pruned, as the scope allows", async () => {
  const stack = {
    input: [configMap("same"), configMap("changed", { a: "2" }), configMap("new")],
    deployed: [configMap("same"), configMap("changed", { a: "1" }), configMap("old")],
  };
  const under = (reach) => changesFor({ ...stack, request: { scope: scopeOf({ kind: "up" }, reach) } });
  expect(await under({})).toEqual(["create ConfigMap/new", "delete ConfigMap/old", "update ConfigMap/changed"]);
  expect(await under({ keeps: "kept" })).toEqual(["create ConfigMap/new", "update ConfigMap/changed"]);
  expect(await under({ targets: ["ConfigMap/old"] })).toEqual(["delete ConfigMap/old"]);
});

test("the rollback of a failed run deletes only what that run created", async () => {
  const scope = scopeOf({ kind: "undo", revision: 1, created: new Set(["/ConfigMap/ns/created"]) });
  const proposal = await proposalFor({ deployed: [configMap("created"), configMap("adopted")], request: { scope } });
  expect(changesOf(proposal)).toEqual(["delete ConfigMap/created"]);
  expect(proposal.plan.warnings).toMatchObject([{ object: "ns/ConfigMap/adopted" }]);
});

test("with no dry run, a change to a field that is known to be immutable is a replacement", async () => {
  const binding = (role, subject = "a") =>
    object("rbac.authorization.k8s.io/v1", "RoleBinding", "b", {
      roleRef: { kind: "Role", name: role },
      subjects: [{ kind: "User", name: subject }],
    });
  expect(await changesFor({ input: [binding("new")], deployed: [binding("old")] })).toEqual(["replace RoleBinding/b"]);
  expect(await changesFor({ input: [binding("old", "b")], deployed: [binding("old")] })).toEqual([
    "update RoleBinding/b",
  ]);
  expect(await changesFor({ input: [deployment("web", { app: "new" })], deployed: [deployment("web")] })).toEqual([
    "replace Deployment/web",
  ]);
});

test("a restored object is the stack's, but a copy that the state does not list is not", async () => {
  const restore = (live) =>
    withMetadata(live, {
      uid: "new",
      managedFields: [{ ...live.metadata.managedFields[0], manager: "restorer", operation: "Update" }],
    });
  const deployed = [configMap("a", { kept: "1", dropped: "1" })];
  expect(await changesFor({ deployed, since: restore })).toEqual(["delete ConfigMap/a"]);
  expect(await changesFor({ deployed, since: (live) => withMetadata(restore(live), { name: "copy" }) })).toEqual([]);
  const { plan } = await proposalFor({ input: [configMap("a", { kept: "2" })], deployed, since: restore });
  expect(plan.steps).toMatchObject([{ action: "update", changes: [{ path: "data.kept" }, { path: "data.dropped" }] }]);
});

const migrate = job("migrate", annotated({ "kdeploy.dev/run": "on-release" }));
const SUBJECT = "on-release batch/Job/ns/migrate";
const release = (version) => [migrate, configMap("a", { version })];
const ended = (type, uid?) => (live) =>
  live.kind === "Job"
    ? { ...withMetadata(live, uid && { uid }), status: { conditions: [{ type, status: "True" }] } }
    : live;

test("an on-release Job stays owed until it has succeeded, and then does not run again for that release", async () => {
  const { journal } = await proposalFor({ input: release("2"), deployed: release("1") });
  const resumed = (deployed, since, entry = journal.once[SUBJECT], input = release("2")) =>
    changesFor({ input, deployed, since, document: { journal: { once: { [SUBJECT]: entry } } } });
  expect(await resumed(release("2"), ended("Complete"))).toEqual(["replace Job/migrate"]);
  expect(await resumed(release("2"), ended("Failed", "started"))).toEqual(["replace Job/migrate"]);
  expect(await resumed(release("1"), ended("Running", "started"))).toEqual(["update ConfigMap/a"]);
  expect(await resumed(release("1"), ended("Complete", "started"))).toEqual(["update ConfigMap/a"]);
  const next = await proposalFor({
    input: release("3"),
    deployed: release("2"),
    since: ended("Running", "started"),
    document: { journal },
  });
  expect(
    next.tasks.filter(({ step }) => step?.kind === "Job").map(({ operation }) => operation.until ?? operation.do),
  ).toEqual(["ended", "apply", "delete", "gone", "apply", "ready"]);
  const done = { ...journal.once[SUBJECT], done: true };
  expect(await resumed(release("1"), ended("Complete"), done)).toEqual(["update ConfigMap/a"]);
  expect(await resumed(release("1"), ended("Complete"), done, release("3"))).toEqual([
    "replace Job/migrate",
    "update ConfigMap/a",
  ]);
});

test("a run under --target leaves a Job that is outside its reach owed", async () => {
  const once = { [SUBJECT]: { release: "earlier", uid: "batch/Job/ns/migrate" } };
  const owedAfter = async (targets) => {
    const proposal = await proposalFor({
      input: release("2"),
      deployed: release("1"),
      document: { journal: { once } },
      request: { scope: scopeOf({ kind: "up" }, { targets }) },
    });
    return journalAfterSuccess(proposal, proposal.journal);
  };
  expect([await owedAfter(["ConfigMap/a"]), await owedAfter(["Job/migrate"]), await owedAfter([])]).toEqual([
    { once },
    {},
    {},
  ]);
});

test("what a stopped run created is still its successor's to take back", async () => {
  const request = { rollbackOnFailure: true };
  const { journal } = await proposalFor({
    input: [configMap("a", { v: "2" }), configMap("new")],
    deployed: [configMap("a", { v: "1" })],
    request,
  });
  const resumed = await proposalFor({
    input: [configMap("a", { v: "2" }), configMap("new", { v: "2" })],
    deployed: [configMap("a", { v: "2" }), configMap("new")],
    request,
    document: { journal },
  });
  expect(resumed.journal.undo.written).toEqual({ "/ConfigMap/ns/a": "changed", "/ConfigMap/ns/new": "created" });
});

test("a Job that has completed does not run again while its TTL is removing it", async () => {
  const expiring = { ...job("seed"), spec: { ...job("seed").spec, ttlSecondsAfterFinished: 0 } };
  const whileDeleted = (type) =>
    changesFor({
      input: [expiring],
      deployed: [expiring],
      since: (live) => withMetadata(ended(type)(live), { deletionTimestamp: "now" }),
    });
  expect([await whileDeleted("Complete"), await whileDeleted("Running")]).toEqual([[], ["replace Job/seed"]]);
});
