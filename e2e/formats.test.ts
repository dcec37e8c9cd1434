// What each format version stored must open, whole, in every later release. Never regenerate these samples.
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, useCluster } from "./support/harness.js";
import { changesOf, planOf } from "./support/objects.js";

// Its own, because the samples name their namespace.
const cluster = useCluster({ own: true });

test.for(readdirSync(join(ROOT, "fixtures/formats")))(
  "format %s: the plan, the state file and the cluster's copy open",
  async (version) => {
    const p = (await cluster.project()).copy(`formats/${version}`);
    const inStack = `-n format-${version}`;
    const level = async () => (await p.get(`configmap/settings ${inStack}`)).data.level;
    await p.kubectl(`create namespace format-${version}`);
    // The samples were made on another cluster.
    const { uid } = (await p.get("namespace/kube-system")).metadata;
    for (const file of ["plan.json", "file/sample.json"]) {
      p.write({ [file]: readFileSync(join(p.dir, file), "utf8").replace(/"cluster": "[^"]*"/, `"cluster": "${uid}"`) });
    }

    await p.ok("up --plan plan.json --yes");
    expect(await level()).toBe("debug");

    const filed = p.clone();
    cpSync(join(p.dir, "file"), join(filed.dir, ".kdeploy"), { recursive: true });
    expect(changesOf(await planOf(filed, "--offline"))).toEqual([]);
    await filed.ok("rollback --yes --state file");
    expect(await level()).toBe("info");

    await p.ok("destroy --yes");
    await p.kubectl("create -f cluster.json".split(" ").concat(inStack.split(" ")));
    expect((await p.ok("stack output token --show-secrets")).stdout).toBe("sample-token\n");
    expect((await p.ok(`stack ls ${inStack}`)).stdout).toMatch(/sample +format-\d+ +2 +2 /);
    await p.ok("rollback --yes");
    expect([await level(), (await p.get(`secret/login ${inStack}`)).data.token]).toEqual([
      "info",
      btoa("sample-token"),
    ]);
  },
);
