// The week of docs/releases.md, on three control planes.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { type Json, ROOT, useCluster } from "../support/harness.js";
import { configMap, stream } from "../support/objects.js";
import { accessOf, imageIn, kubeconfigWith, useSops } from "./support.js";

const clusters = [useCluster(), useCluster({ own: true }), useCluster({ own: true })];
const sops = useSops();

const read = (file: string) => readFileSync(join(ROOT, file), "utf8");
const manual = read("docs/releases.md");

async function fleet() {
  const all = await Promise.all(clusters.map((cluster) => cluster.project()));
  const [canary, eu, us] = all;
  const kubeconfig = kubeconfigWith(canary, { canary: accessOf(canary), eu: accessOf(eu), us: accessOf(us) });
  return { all, canary, eu, kubeconfig };
}

test("the manual shows the example's project file", () => {
  expect(manual).toContain(read("examples/shop/kdeploy.yaml"));
});

test("a week of releases needs no command but kdeploy's", { timeout: 900_000 }, async () => {
  const { all, canary: p, kubeconfig } = await fleet();
  p.copy("../examples/shop");
  const passwords = ["first-Kq83nvUe", "second-Zr51mwXa"];
  const setPassword = (password: string) =>
    sops.write(
      p,
      "k8s/db.yaml",
      read("examples/shop/k8s/db.yaml").replace("change-this-password", password),
      "^stringData$",
    );
  // The first cluster is shared with other runs, so the pull request gets a number of its own.
  const pr = `pr-${p.namespace.slice(5)}`;
  const played: string[] = [];
  async function run(line: string, expected = 0) {
    played.push(`kdeploy ${line}`);
    const { code, output } = await p.kdeploy(line.replace("pr-42", pr), { kubeconfig, env: sops.env(p) });
    expect(code, output).toBe(expected);
    for (const password of passwords)
      expect(output).not.toMatch(new RegExp(`${password}|${btoa(password).slice(0, 16)}`));
    return output;
  }
  const everywhere = <T>(look: (one: typeof p) => Promise<T>) => Promise.all(all.map(look));
  const images = () => everywhere((one) => imageIn(one));
  const migrations = () => everywhere(async (one) => (await one.get("job/migrate")).metadata.uid);
  const noneAlike = (before: string[], after: string[]) =>
    expect(after.filter((uid) => before.includes(uid))).toEqual([]);

  setPassword(passwords[0]);
  expect(await run("up --stack prod --image nginx:1.27 --yes")).toContain("3 clusters, 12 created");
  expect(await images()).toEqual(Array(3).fill("nginx:1.27"));
  const monday = await migrations();

  const bump = await run("up --stack prod --image nginx:1.28 --yes");
  expect(bump).toContain("eu: Job/migrate │ migrating with the password (secret)");
  expect(await images()).toEqual(Array(3).fill("nginx:1.28"));
  const tuesday = await migrations();
  noneAlike(monday, tuesday);
  expect(await run("stack diff --stack prod")).toContain("nginx:1.27 → nginx:1.28");

  setPassword(passwords[1]);
  await run("up --stack prod --yes");
  expect(await images()).toEqual(Array(3).fill("nginx:1.28"));
  expect(await everywhere(async (one) => atob((await one.get("secret/db")).data.PASSWORD))).toEqual(
    Array(3).fill(passwords[1]),
  );
  expect(await everywhere(async (one) => (await one.get("deployment/web")).metadata.generation)).toEqual([3, 3, 3]);
  const wednesday = await migrations();
  noneAlike(tuesday, wednesday);

  await run("up --stack pr-42 --image nginx:1.29 --yes");
  expect(await imageIn(p, `deployment/web -n shop-${pr}`)).toBe("nginx:1.29");
  await run("destroy --stack pr-42 --yes");
  expect(await p.get(`namespace/shop-${pr}`)).toBeUndefined();

  expect(await run("up --stack prod --image nginx:no-such-tag --yes", 1)).toContain(
    "failed in canary; not started in eu, us",
  );
  expect((await migrations()).slice(1)).toEqual(wednesday.slice(1));
  const friday = await migrations();

  await run("rollback --stack prod --yes");
  expect(await images()).toEqual(Array(3).fill("nginx:1.28"));
  expect(await everywhere(async (one) => atob((await one.get("secret/db")).data.PASSWORD))).toEqual(
    Array(3).fill(passwords[1]),
  );
  expect(await migrations()).toEqual(friday);
  const { history } = JSON.parse((await p.ok("stack history --stack prod -o json", { kubeconfig })).stdout);
  const revisions = (context: string) =>
    history.filter((one: Json) => one.context === context).map(({ command, result }: Json) => `${command} ${result}`);
  const good = Array(3).fill("up succeeded");
  expect(["canary", "eu", "us"].map(revisions)).toEqual([
    [...good, "up failed", "rollback to 3 succeeded"],
    good,
    good,
  ]);

  expect(/^## The week\n[\s\S]*?```sh\n([\s\S]*?)```/m.exec(manual)?.[1].match(/^kdeploy .*/gm)).toEqual(played);
});

test("a stack that gains clusters keeps its state file, and each new cluster gets its own", async () => {
  const { all, canary: p, eu, kubeconfig } = await fleet();
  // One name in three clusters: only the context tells the files apart.
  for (const other of all.slice(1)) await other.kubectl(["create", "namespace", p.namespace]);
  const project = (context: string) => `name: app\nnamespace: ${p.namespace}\nfiles: [app.json]\ncontext: ${context}\n`;
  p.write({ "kdeploy.yaml": project("eu"), "app.json": stream(configMap("a"), configMap("b")) });
  await p.ok("up --yes --state file", { kubeconfig });

  p.write({ "kdeploy.yaml": project("[canary, [eu, us]]"), "app.json": stream(configMap("a")) });
  await p.ok("up --yes --state file", { kubeconfig });
  expect(await eu.get(`configmap/b -n ${p.namespace}`)).toBeUndefined();
  const last = async (context: string) =>
    JSON.parse((await p.ok(`stack history --state file -o json --context ${context}`, { kubeconfig })).stdout).history
      .length;
  expect(await Promise.all(["canary", "eu", "us"].map(last))).toEqual([1, 2, 1]);

  p.write({ "kdeploy.yaml": project("us") });
  expect((await p.ok("preview --state file", { kubeconfig })).stdout).toContain("No changes.");
});
