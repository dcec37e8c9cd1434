// What the README's commands say on a machine that cannot get the test cluster.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { ROOT } from "../support/project.js";

const empty = mkdtempSync(join(tmpdir(), "kdeploy-bare-"));
afterAll(() => rmSync(empty, { recursive: true }));

test.for([
  ["demo", "", /cannot get Kubernetes .* Install micromamba, mamba or conda, .*, or Go 1\.26/],
  ["test", "", /cannot get Kubernetes .* Install micromamba, mamba or conda, .*, or Go 1\.26/],
  ["test", "1.29", /cannot get Kubernetes 1\.29\.\d+\. Install micromamba, mamba or conda, [^,]*$/],
  ["test", "1.37", /cannot get Kubernetes 1\.37\.\d+\. Install Go 1\.26/],
  ["test", "1.12", /KDEPLOY_TEST_KUBERNETES is 1\.12\. Give one of 1\.29, /],
])("with no conda client and no Go, the %s script fails with one line (release: %j)", ([script, release, message]) => {
  const { status, stdout, stderr } = spawnSync(process.execPath, [join(ROOT, `scripts/${script}.js`)], {
    env: { PATH: empty, XDG_CACHE_HOME: empty, KDEPLOY_TEST_KUBERNETES: release },
    encoding: "utf8",
  });
  expect([status, stdout, stderr.trimEnd().split("\n")]).toEqual([1, "", [expect.stringMatching(message)]]);
});
