// The text of THIRD-PARTY-NOTICES, from the files that the build really bundled.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const HEAD = `kdeploy's bundle contains code of the packages below, each under the licence that follows its name.

The types of \`kdeploy/kubernetes\` are generated from the OpenAPI document of a Kubernetes API server, and hold its
field names, types and descriptions. Kubernetes is copyright The Kubernetes Authors, under the Apache License 2.0,
whose text follows. Its source is at https://github.com/kubernetes/kubernetes.
`;

/** Kubernetes' own client has the same licence, and is installed. */
const APACHE_LICENSE = "node_modules/@kubernetes/client-node/LICENSE";

function noticeOf(folder) {
  const { name, version, license, author, repository } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|copying|notice)/i.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), "utf8").trim());
  if (texts.length === 0 && !license) throw new Error(`${name} is bundled, and states no licence`);
  const stated = `The package ships no licence file. Author: ${author?.name ?? author}. Source: ${repository?.url ?? repository}`;
  return `${"-".repeat(78)}\n${name} ${version} (${license})\n\n${texts.join("\n\n") || stated}\n`;
}

/** `metafiles`: esbuild's, for each build. A file that tree shaking left no byte of does not count. */
export function thirdPartyNotices(root, metafiles) {
  const folders = metafiles
    .flatMap(({ outputs }) => Object.values(outputs))
    .flatMap(({ inputs }) => Object.entries(inputs).filter(([, { bytesInOutput }]) => bytesInOutput > 0))
    .flatMap(([path]) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []);
  const notices = [...new Set(folders)].map((folder) => noticeOf(join(root, folder)));
  return [HEAD, readFileSync(join(root, APACHE_LICENSE), "utf8"), ...new Set(notices.sort())].join("\n");
}
