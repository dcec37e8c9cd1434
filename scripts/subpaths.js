// Writes a module and its declarations for each subpath of `kdeploy/kubernetes`, such as `/core/v1`.
// Programs that kdeploy runs do without them; editors, tsc and test runners need them.
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";

/** Each namespace below `object`, with its path. Classes and placeholders are functions, and enums have capitals. */
function namespacesIn(object, path = []) {
  return Object.entries(object)
    .filter(([name, value]) => typeof value === "object" && /^[a-z]/.test(name))
    .flatMap(([name, value]) => [[[...path, name], value], ...namespacesIn(value, [...path, name])]);
}

/** The namespaces that are modules under another name. */
const MODULES = { "helm/v2": "helm/v3", "types/enums": "enums" };

export async function writeSubpaths(dist) {
  const k8s = await import(pathToFileURL(join(dist, "kubernetes.js")));
  for (const [path, members] of namespacesIn(k8s)) {
    const subpath = path.join("/");
    const names = Object.keys(members);
    const [up, namespace] = ["../".repeat(path.length), `k8s.${path.join(".")}`];
    const module = [MODULES[subpath] ?? subpath, `${subpath}/index`]
      .map((name) => `types/sdk/kubernetes/${name}`)
      .find((name) => existsSync(join(dist, `${name}.d.ts`)));
    const types = module
      ? [`export * from "${up}${module}.js";`]
      : [
          `import * as k8s from "${up}types/sdk/kubernetes/index.js";`,
          ...names.map((name) => `export import ${name} = ${namespace}.${name};`),
          ...names
            .filter((name) => members[name].definition)
            .map((name) => `export type ${name}Args = ${namespace}.${name}Args;`),
        ];
    const file = join(dist, "subpaths", subpath);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(`${file}.d.ts`, `${types.join("\n")}\n`);
    writeFileSync(
      `${file}.js`,
      `import * as k8s from "${up}kubernetes.js";\nexport const { ${names.join(", ")} } = ${namespace};\n`,
    );
  }
}
