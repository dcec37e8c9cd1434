// What a newcomer types first. None of it reaches a cluster.
import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { KDEPLOY } from "./support/harness.js";

const kdeploy = (args: string) =>
  spawnSync(process.execPath, [KDEPLOY, ...args.split(" ")], { encoding: "utf8", env: { KUBECONFIG: "/dev/null" } });

test.for([
  ["deploy -f a.yaml", "`kdeploy up`"],
  ["history shop", "`kdeploy stack history`"],
  ["status --help", "`kdeploy stack status`"],
  ["upgrade --install shop ./chart", "-f CHART"],
  ["uninstall shop", "`kdeploy destroy`"],
  ["refresh", "`kdeploy preview`"],
  ["up --atomic", "--rollback-on-failure"],
  ["up a.yaml", '"a.yaml": give each file or folder its own -f'],
  ["preview -f a.yaml b.yaml", '"b.yaml": give each file or folder its own -f, and put a glob in quotes'],
  ["destroy shop --yes", "--stack NAME"],
  ["stack status shop", "--stack NAME"],
  ["stack output -o json", "--json"],
] as const)("`kdeploy %s` is answered in one line, with %s", ([args, pointer]) => {
  const { status, stdout, stderr } = kdeploy(args);
  expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
  expect(stderr.trimEnd().split("\n")).toEqual([expect.stringContaining(pointer)]);
});

test.for(["init a b", "query a.ts b.ts", "rollback 1 2", "stack forget A/a B/b"])(
  "`kdeploy %s` has an argument too many",
  (args) => expect(kdeploy(args)).toMatchObject({ status: 1, stderr: expect.stringContaining("unexpected argument") }),
);
