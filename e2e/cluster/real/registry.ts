// Every image registry, on the node's loopback. An image's name chooses the response, and the errors are containerd's.
import { createHash } from "node:crypto";
import { once } from "node:events";
import type { IncomingMessage } from "node:http";
import { createServer } from "node:https";
import { setTimeout as sleep } from "node:timers/promises";
import { issueCertificate } from "../certificates.js";
import { MISSING_IMAGE, SLOW_PULL_MS } from "../node/registry.js";
import { buildLayer, buildProgramLayer, processOf } from "./image.js";

/** The hosts that resolve on the node. */
export const REGISTRIES = [
  ...["registry-1.docker.io", "registry.k8s.io", "quay.io", "ghcr.io", "gcr.io", "example.com"],
  ...["registry", "flaky", "down", "limited", "private", "slow", "other-platform", "programs"].map(
    (name) => `${name}.example.com`,
  ),
];

const OCI = "application/vnd.oci.image";
const PLATFORM = { os: "linux", architecture: process.arch === "x64" ? "amd64" : process.arch };
const OTHER_PLATFORM = { os: "linux", architecture: "mips64le" };

interface Descriptor {
  mediaType: string;
  digest: string;
  size: number;
}

interface Response {
  status: number;
  headers: Record<string, string>;
  body: Buffer;
}

export async function serveRegistry(folder: string): Promise<void> {
  const registry = new Registry(folder);
  const server = createServer(await issueCertificate(folder, REGISTRIES), async (request, response) => {
    const { status, headers, body } = await registry.respond(request);
    response.writeHead(status, { ...headers, "content-length": body.length }).end(body);
  });
  await once(server.listen(443, "127.0.0.1"), "listening");
}

class Registry {
  private readonly content = new Map<string, Response>();
  private readonly requested = new Set<string>();
  private readonly layer: Descriptor;

  constructor(private readonly folder: string) {
    this.layer = this.store("layer.v1.tar", buildLayer(folder));
  }

  async respond({ url = "", headers: { host = "", authorization } }: IncomingMessage): Promise<Response> {
    const [, repository = "", reference = ""] = /^\/v2\/(.+)\/(?:manifests|blobs)\/([^/?]+)/.exec(url) ?? [];
    const [behaviour] = host.split(".");
    if (behaviour === "private" && !authorization) {
      return failure(401, "UNAUTHORIZED", "authentication required", { "www-authenticate": 'Basic realm="registry"' });
    }
    if (reference.startsWith("sha256:")) return this.content.get(reference) ?? notFound();

    const image = `${host}/${repository}:${reference}`;
    const isFirst = !this.requested.has(image);
    this.requested.add(image);
    if (behaviour === "down" || (behaviour === "flaky" && isFirst))
      return failure(503, "UNAVAILABLE", "service unavailable");
    if (behaviour === "limited") return failure(429, "TOOMANYREQUESTS", "You have reached your pull rate limit.");
    if (behaviour === "slow") await sleep(SLOW_PULL_MS);
    if (!repository || MISSING_IMAGE.test(image)) return notFound();
    const index = this.publish(image, repository, behaviour === "other-platform" ? OTHER_PLATFORM : PLATFORM);
    return this.content.get(index.digest) ?? notFound();
  }

  private publish(image: string, repository: string, platform: typeof PLATFORM): Descriptor {
    const json = (type: string, value: object) => this.store(`${type}.v1+json`, Buffer.from(JSON.stringify(value)));
    const isProgram = image.startsWith("programs.");
    const layers = [this.layer];
    if (isProgram) layers.push(this.store("layer.v1.tar", buildProgramLayer(this.folder, repository)));
    const process = { ...processOf(repository), ...(isProgram && { Entrypoint: [`/${repository}`] }) };
    const config = json("config", {
      ...platform,
      // The label gives each name an image id of its own, or the runtime would report one image under another's name.
      config: { ...process, Labels: { image } },
      rootfs: { type: "layers", diff_ids: layers.map(({ digest }) => digest) },
    });
    const manifest = json("manifest", { schemaVersion: 2, config, layers });
    return json("index", { schemaVersion: 2, manifests: [{ ...manifest, platform }] });
  }

  private store(type: string, body: Buffer): Descriptor {
    const mediaType = `${OCI}.${type}`;
    const digest = `sha256:${createHash("sha256").update(body).digest("hex")}`;
    this.content.set(digest, {
      status: 200,
      headers: { "content-type": mediaType, "docker-content-digest": digest },
      body,
    });
    return { mediaType, digest, size: body.length };
  }
}

const notFound = () => failure(404, "MANIFEST_UNKNOWN", "manifest unknown");

function failure(status: number, code: string, message: string, headers = {}): Response {
  const body = Buffer.from(JSON.stringify({ errors: [{ code, message }] }));
  return { status, headers: { "content-type": "application/json", ...headers }, body };
}
