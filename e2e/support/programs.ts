// Small programs for tests.

/** A project whose program has its two imports on lines 1 and 2, and `body` from line 3. */
export function program(body: string, name = "program") {
  return {
    "kdeploy.yaml": `name: ${name}\nmain: index.ts\n`,
    "index.ts": `import * as kdeploy from "kdeploy";\nimport * as k8s from "kdeploy/kubernetes";\n${body}\n`,
  };
}
