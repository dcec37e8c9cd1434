// What each format version stored must open, whole, in every later release. Never regenerate these samples.
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, test } from "vitest";
import { STATE_VERSION } from "../src/state/document.js";
import { ROOT, useCluster } from "./support/harness.js";
import { changesOf, planOf } from "./support/objects.js";

// The samples name their namespaces, which a lasting cluster would still hold from the run before.
const cluster = useCluster({ own: inject("cluster").lasting });

/** A project with the sample's files, whose saved plan has been applied. */
async function afterPlan(version: number) {
  const p = (await cluster.project()).copy(`formats/${version}`);
  const inStack = `-n format-${version}`;
  const level = async () => (await p.get(`configmap/settings ${inStack}`)).data.level;
  await p.kubectl(`create namespace format-${version}`);
  // The samples were made on another cluster.
  const { uid } = (await p.get("namespace/kube-system")).metadata;
  for (const file of [...readdirSync(p.dir).filter((name) => name.endsWith("plan.json")), "file/sample.json"]) {
    p.write({ [file]: readFileSync(join(p.dir, file), "utf8").replace(/"cluster": "[^"]*"/, `"cluster": "${uid}"`) });
  }
  await p.ok("up --plan plan.json --yes");
  expect(await level()).toBe("debug");
  const filed = p.clone();
  cpSync(join(p.dir, "file"), join(filed.dir, ".kdeploy"), { recursive: true });
  return { p, filed, inStack, level };
}

test("every format version has a sample", () => {
  expect(readdirSync(join(ROOT, "fixtures/formats"))).toEqual(
    Array.from({ length: STATE_VERSION }, (_, index) => String(index + 1)),
  );
});

test("format 1: the plan, the state file and the cluster's copy open", async () => {
  const { p, filed, inStack, level } = await afterPlan(1);
  expect(changesOf(await planOf(filed, "--offline"))).toEqual([]);
  await filed.ok("rollback --yes --state file");
  expect(await level()).toBe("info");

  await p.ok("destroy --yes");
  await p.kubectl(`create -f cluster.json ${inStack}`);
  expect((await p.ok("stack output token --show-secrets")).stdout).toBe("sample-token\n");
  expect((await p.ok(`stack ls ${inStack}`)).stdout).toMatch(/sample +format-1 +2 +2 /);
  await p.ok("rollback --yes");
  expect([await level(), (await p.get(`secret/login ${inStack}`)).data.token]).toEqual(["info", btoa("sample-token")]);
});

test("format 2: automatic names, random values and a chart's release come back from the state", async () => {
  const { p, filed, inStack, level } = await afterPlan(2);
  expect(changesOf(await planOf(filed, "--offline"))).toEqual([]);

  await p.ok("destroy --yes");
  await p.kubectl(`create -f cluster.json ${inStack}`);
  expect((await p.ok(`stack ls ${inStack}`)).stdout).toMatch(/sample +format-2 +4 +2 /);
  const secret = async (name: string, key: string) => atob((await p.get(`secret/${name} ${inStack}`)).data[key]);
  await p.ok("up --yes");
  expect([await level(), await secret("db", "password")]).toEqual(["debug", "Ge4KHtJFc8mT5tn0f3Ll"]);
  expect((await p.get(`secret/db ${inStack}`)).metadata.labels.suffix).toBe("e234575e");
  const accounts = await p.list(`serviceaccounts ${inStack}`);
  expect(accounts.map(({ metadata }) => metadata.name)).toEqual(["default", "former-56a870a2"]);
  await p.ok("rollback 1 --yes");
  expect([await level(), await secret("login", "token")]).toEqual(["info", "N7124akvA5zy4aOTE2lQ"]);
});

test("format 3: a kept image and a secret's copy come back, and both kinds of plan vouch for their secrets", async () => {
  const { p, filed, inStack, level } = await afterPlan(3);
  expect(changesOf(await planOf(filed, "--offline"))).toEqual([]);

  await p.ok("destroy --yes");
  await p.kubectl(`create -f cluster.json ${inStack}`);
  const other = p
    .clone()
    .write({ "app.yaml": readFileSync(join(p.dir, "app.yaml"), "utf8").replaceAll("Pa55", "0ther") });
  expect((await other.kdeploy("up --plan later-plan.json --yes")).stderr).toContain("has other secret values");
  await p.ok("up --plan later-plan.json --yes");
  await p.ok("rollback 1 --yes");
  const [{ image, env }] = (await p.get(`deployment/web ${inStack}`)).spec.template.spec.containers;
  expect([await level(), image, env[0].value]).toEqual(["info", "nginx:1.28", "postgres://shop:sample-Pa55word@db"]);
  expect((await p.ok("stack export")).stdout).not.toContain("Pa55word");
});
