// Order through unchanged objects, which revisions count as good, and what the history says was done.
import { join } from "node:path";
import { expect, test } from "vitest";
import { eventually, KDEPLOY, useCluster } from "./support/harness.js";
import { annotated, configMap, deployment, job, stackOf } from "./support/objects.js";

const cluster = useCluster();

const BAD = "does-not-exist";
const web = (tag, metadata?) => deployment("web", { container: { image: `nginx:${tag}` }, metadata });
const tagOf = async (p) => (await p.get("deployment/web")).spec.template.spec.containers[0].image.replace("nginx:", "");
const historyOf = async (p) => JSON.parse((await p.ok("stack history -o json")).stdout).history;
const fails = async (p, args) => expect((await p.kdeploy(args)).code).toBe(1);

test.concurrent("a workload waits for the migration that its unchanged dependency would wait for", async () => {
  const after = (ref) => annotated({ "config.kubernetes.io/depends-on": ref });
  const release = (tag, script) =>
    stackOf(
      job("migrate", { container: { command: ["sh", "-c", script] } }),
      deployment("api", { metadata: after("Job/migrate") }),
      web(tag, after("Deployment/api")),
    );
  const p = await cluster.project(release(1, "true"));
  await p.ok("up --yes");
  await fails(p.write(release(2, "sleep 1; exit 1")), "up --yes");
  expect(await tagOf(p)).toBe("1");
});

test.concurrent("a --target run after a failure is no good revision", async () => {
  const release = (tag, a) => stackOf(web(tag), configMap("a", { a }));
  const p = await cluster.project(release(1, "1"));
  await p.ok("up --yes");
  await fails(p.write(release(BAD, "1")), "up --yes");
  await p.write(release(BAD, "2")).ok("up --yes --target ConfigMap/a");
  await fails(p.write(release(`${BAD}-either`, "2")), "up --yes --rollback-on-failure");
  expect(await tagOf(p)).toBe("1");
  expect((await p.ok("stack history")).stdout).toMatch(/\n3 .*found broken/);
});

test.concurrent("a pipeline that always uses --skip-await keeps its rollback, but not to a revision that never ran", async () => {
  const p = await cluster.project();
  for (const tag of [1, 2, BAD]) await p.write(stackOf(web(tag))).ok("up --yes --skip-await");
  await eventually(async () => expect((await p.kdeploy("stack status")).stdout).toMatch(/^failed/m));
  await p.write(stackOf(web(4))).ok("up --yes --skip-await");
  await p.ok("rollback --yes");
  expect(await tagOf(p)).toBe("2");
});

test.concurrent("the history counts what was done", async () => {
  const p = await cluster.project(stackOf(web(1), configMap("old")));
  await p.ok("up --yes");
  await fails(p.write(stackOf(web(BAD))), "up --yes");
  expect((await historyOf(p))[1].counts).toEqual({ create: 0, update: 1, replace: 0, delete: 0, adopt: 0 });
  expect((await p.ok("stack history")).stdout).not.toContain("deleted");
});

test.concurrent("by default, rollback passes over a revision that is the same as the present one", async () => {
  const p = await cluster.project();
  for (const a of ["1", "2"]) await p.write(stackOf(configMap("a", { a }))).ok("up --yes");
  await p.kubectl("delete configmap/a");
  await p.ok("up --yes");
  expect(await historyOf(p)).toHaveLength(3);
  await p.ok("rollback --yes");
  expect((await p.get("configmap/a")).data).toEqual({ a: "1" });
});

test.concurrent.for([
  ["at once", "true", undefined],
  ["in mid-run", 'String(data).includes("applying")', "interrupted"],
])("a disk that is full under stdout %s gives one line, and leaves no lock", async ([, when, recorded]) => {
  const slow = deployment("web", { container: { readinessProbe: { exec: { command: ["false"] } } } });
  const p = await cluster.project({
    ...stackOf(slow),
    "full-disk.cjs": `const fs = require("node:fs"), write = fs.writeSync;
      let full = false;
      fs.writeSync = (fd, data, ...rest) => {
        full ||= fd === 1 && ${when};
        if (fd === 1 && full) throw Object.assign(new Error("no space left on device"), { code: "ENOSPC" });
        return write(fd, data, ...rest);
      };`,
  });
  const command = `"$0" --require "$1" "$2" up --yes -o json > out`;
  const { code, stderr } = await p.spawn("sh", ["-c", command, process.execPath, join(p.dir, "full-disk.cjs"), KDEPLOY])
    .done;
  expect([code, stderr]).toEqual([
    1,
    expect.stringMatching(/^error: cannot write to standard output: the disk is full.*\n$/),
  ]);
  expect(await p.list("leases")).toEqual([]);
  expect(recorded ? (await historyOf(p))[0].result : await p.get("deployment/web")).toBe(recorded);
});
