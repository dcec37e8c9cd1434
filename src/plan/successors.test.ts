import { expect, test } from "vitest";
import { claimsLeftBehind, succeeds } from "./successors.js";

function workload(kind, name, { app = name, templates = [], claims = [] } = {}) {
  const volumes = claims.map((claimName) => ({ name: "data", persistentVolumeClaim: { claimName } }));
  return {
    apiVersion: "apps/v1",
    kind,
    metadata: { name, namespace: "shop" },
    spec: {
      selector: { matchLabels: { app } },
      template: { metadata: { labels: { app } }, spec: { volumes } },
      volumeClaimTemplates: templates.map(({ name, ...spec }) => ({ metadata: { name }, spec })),
    },
  };
}

const service = (app) => ({ metadata: { name: "db", namespace: "shop" }, spec: { selector: { app } } });
const old = workload("StatefulSet", "db", { templates: [{ name: "data" }] });
const moved = { ...old, metadata: { name: "db", namespace: "other" } };

test("a successor has the old name, selects the old pods, or takes their place behind a Service", () => {
  const renamed = workload("StatefulSet", "postgres");
  expect(succeeds(workload("Deployment", "db", { app: "other" }), old, [])).toBe(true);
  expect(succeeds(workload("StatefulSet", "postgres", { app: "db" }), old, [])).toBe(true);
  expect(succeeds(renamed, old, [{ live: service("db"), next: service("postgres") }])).toBe(true);
  expect(succeeds(renamed, old, [{ live: service("db"), next: service("db") }])).toBe(false);
  expect(succeeds(moved, old, [])).toBe(true);
  expect(succeeds({ ...old, metadata: { name: "cache", namespace: "other" } }, old, [])).toBe(false);
});

test.for([
  ["a new name", workload("StatefulSet", "postgres", { templates: [{ name: "data" }] }), ["data-db-*"]],
  ["another namespace", moved, ["data-db-*"]],
  ["a new template name", workload("StatefulSet", "db", { templates: [{ name: "files" }] }), ["data-db-*"]],
  ["a second template", workload("StatefulSet", "db", { templates: [{ name: "data" }, { name: "wal" }] }), []],
  ["a mount of the claim", workload("Deployment", "db", { claims: ["data-db-0"] }), []],
  ["a snapshot", workload("StatefulSet", "postgres", { templates: [{ name: "data", dataSource: {} }] }), []],
])("the claims that a successor with %s leaves behind", ([, next, left]) => {
  expect(claimsLeftBehind(old, [next])).toEqual(left);
});
