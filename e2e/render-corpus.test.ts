// Real manifests, rendered and then applied by kubectl. KDEPLOY_CORPUS names the folder that holds them.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { type Json, type Project, useCluster } from "./support/harness.js";

const corpus = process.env.KDEPLOY_CORPUS ?? "";

const SETS = [
  "guestbook/guestbook-all-in-one.yaml",
  "online-boutique/kubernetes-manifests.yaml",
  "argo-cd/install.yaml",
  "ingress-nginx/deploy.yaml",
  "gateway-api/crds",
  "kube-prometheus/manifests",
];

/** The objects as kubectl reads them, but for nulls, `status` and `stringData`, which rendering normalizes. */
async function read(p: Project, path: string): Promise<Record<string, Json>> {
  const json = await p.kubectl(["annotate", "--local", "-R", "-f", path, "read=yes", "-o", "json"]);
  const objects: Json[] = JSON.parse(`[${json.trim().replaceAll("\n}\n{", "},{")}]`, (_, value) => value ?? undefined);
  return Object.fromEntries(
    objects.map(({ status: _, stringData = {}, ...object }) => {
      for (const [key, text] of Object.entries<string>(stringData))
        object.data = { ...object.data, [key]: Buffer.from(text).toString("base64") };
      return [`${object.metadata.namespace}/${object.kind}/${object.metadata.name}`, object];
    }),
  );
}

describe.skipIf(!corpus)("the corpus", () => {
  // Its webhooks and aggregated APIs would get in the way of other tests.
  const cluster = useCluster({ own: true });

  test.for(SETS)("%s reads back the same through kubectl, which applies its two folders in turn", async (set) => {
    const p = await cluster.project();
    const args = ["render", "-R", "-f", join(corpus, set), "--secrets", "include", "--out", "out"];
    await p.ok(args);
    await p.ok([...args, "--check"]);
    const original = await read(p, join(corpus, set));
    expect(Object.keys(original).length).toBeGreaterThan(5);
    expect(await read(p, "out")).toEqual(original);
    for (const folder of ["out/0-crd", "out/1-manifest"].filter((path) => existsSync(join(p.dir, path)))) {
      const applied = (await p.kubectl(`apply --server-side -o name -f ${folder}`)).trim().split("\n");
      expect(applied).toHaveLength(readdirSync(join(p.dir, folder)).length);
      if (folder === "out/0-crd") await p.established(...applied.map((name) => name.replace(/.*\//, "")));
    }
  });
});
