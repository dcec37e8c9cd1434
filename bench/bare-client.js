// The limit for any Node tool: `apply FILE` only sends the applies, 64 at a time, and `list` only lists the five kinds.
import { readFileSync } from "node:fs";
import { connect } from "node:http2";
import { gunzipSync } from "node:zlib";

const { clusters, users, contexts } = JSON.parse(readFileSync(process.env.KUBECONFIG, "utf8"));
const { server, "certificate-authority-data": ca } = clusters[0].cluster;
const session = connect(server, { ca: Buffer.from(ca, "base64"), settings: { initialWindowSize: 8 << 20 } });
session.once("connect", () => session.setLocalWindowSize(16 << 20));

const pathOf = (kind) =>
  `${kind === "Deployment" ? "/apis/apps/v1" : "/api/v1"}/namespaces/${contexts[0].context.namespace}/${kind.toLowerCase()}s`;

async function send(headers, body) {
  const stream = session.request({
    ...headers,
    authorization: `Bearer ${users[0].user.token}`,
    "accept-encoding": "gzip",
  });
  if (body) stream.end(body);
  const answer = await new Promise((resolve) => stream.once("response", resolve));
  const bytes = Buffer.concat(await stream.toArray());
  if (answer[":status"] >= 300) throw new Error(`${headers[":path"]}: ${bytes}`);
  return JSON.parse(answer["content-encoding"] ? gunzipSync(bytes) : bytes);
}

if (process.argv[2] === "list") {
  const kinds = ["ServiceAccount", "ConfigMap", "Secret", "Service", "Deployment"];
  await Promise.all(kinds.map((kind) => send({ ":path": pathOf(kind) })));
} else {
  const queue = JSON.parse(readFileSync(process.argv[3], "utf8")).values();
  const work = async () => {
    for (const object of queue) {
      const path = `${pathOf(object.kind)}/${object.metadata.name}?fieldManager=bare`;
      await send(
        { ":method": "PATCH", ":path": path, "content-type": "application/apply-patch+yaml" },
        JSON.stringify(object),
      );
    }
  };
  await Promise.all(Array.from({ length: 64 }, work));
}
session.close();
