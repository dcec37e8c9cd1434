// A chart in one line, from a folder, an archive or a registry.
import { createHash } from "node:crypto";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { expect, test } from "vitest";
import { chartFiles, configMap, documents, secret } from "./charts/templates.js";
import { useCluster } from "./support/harness.js";
import { changesOf } from "./support/input.js";

const cluster = useCluster();
const FILES = chartFiles({
  "all.yaml": documents(
    configMap("{{ .Release.Name }}", { values: '"{{ .Values.a }} {{ .Values.b }}"' }),
    secret("db", { url: 'printf "%s@%v" (randAlphaNum 12) .Values.a' }),
  ),
});

test.concurrent("-f takes a chart's folder or archive, with Helm's --values and --set", async () => {
  const p = await cluster.project({ ...FILES, "values.yaml": "{a: file, b: file}" });
  await p.ok("up -y -f chart --stack shop --values values.yaml --set b=flag");
  expect((await p.get("cm/shop")).data).toEqual({ values: "file flag" });
  await p.helm("package chart");
  expect(await changesOf(p, "-f app-1.0.0.tgz --stack shop --set a=file,b=flag")).toEqual([]);
  expect(await changesOf(p, "-f app-1.0.0.tgz --stack shop --set a=other,b=flag")).toEqual([
    "update ConfigMap/shop",
    "update Secret/db",
  ]);
  const refused = await p.kdeploy("preview -f values.yaml --set a=b");
  expect([refused.code, refused.stderr]).toEqual([1, expect.stringContaining("--set is for a chart that -f names")]);
});

test.concurrent("a chart comes from an OCI registry, and is downloaded once", async ({ onTestFinished }) => {
  const p = await cluster.project(FILES);
  await p.helm("package chart");
  const blobs = new Map<string, Buffer>();
  const describe = (mediaType: string, content: Buffer) => {
    const digest = `sha256:${createHash("sha256").update(content).digest("hex")}`;
    blobs.set(digest, content);
    return { mediaType, digest, size: content.length };
  };
  const json = (value: unknown) => Buffer.from(JSON.stringify(value));
  const config = describe(
    "application/vnd.cncf.helm.config.v1+json",
    json({ apiVersion: "v2", name: "app", version: "1.0.0" }),
  );
  const layer = describe(
    "application/vnd.cncf.helm.chart.content.v1.tar+gzip",
    readFileSync(join(p.dir, "app-1.0.0.tgz")),
  );
  const manifest = describe(
    "application/vnd.oci.image.manifest.v1+json",
    json({ schemaVersion: 2, config, layers: [layer] }),
  );
  const downloads: string[] = [];
  const server = createServer(({ url = "" }, response) => {
    if (url.endsWith("/tags/list")) return response.end(json({ tags: ["1.0.0_b5"] }));
    const digest = url.endsWith("/manifests/1.0.0_b5") ? manifest.digest : (url.split("/").at(-1) ?? "");
    const blob = blobs.get(digest);
    downloads.push(digest);
    const headers = blob && {
      "content-type": manifest.mediaType,
      "content-length": blob.length,
      "docker-content-digest": digest,
    };
    response.writeHead(blob ? 200 : 404, headers).end(blob);
  });
  onTestFinished(() => void server.close());
  await once(server.listen(0, "127.0.0.1"), "listening");
  const address = `oci://127.0.0.1:${(server.address() as AddressInfo).port}/charts/app`;
  await p.ok(`up -y -f ${address}:1.0.0+b5 --stack shop --set a=1,b=2`);
  expect((await p.get("cm/shop")).data).toEqual({ values: "1 2" });
  expect(downloads.filter((digest) => digest === layer.digest)).toHaveLength(1);
  const missing = await p.kdeploy(`preview -f ${address}:2.0.0 --stack shop`);
  expect([missing.code, missing.stderr]).toEqual([1, expect.stringMatching(/2\.0\.0.*not found/s)]);
});
