import { dump } from "js-yaml";

export const APPS = 200;

/** One app's five objects. Its source is also pasted into a program, so it refers to nothing outside itself. */
export function app(index: number, image: string) {
  const name = `app-${index}`;
  const labels = { app: name };
  const container = {
    name: "main",
    image,
    ports: [{ containerPort: 80 }],
    envFrom: [{ configMapRef: { name } }, { secretRef: { name } }],
    resources: { requests: { cpu: "10m", memory: "16Mi" } },
  };
  const template = { metadata: { labels }, spec: { serviceAccountName: name, containers: [container] } };
  return [
    { apiVersion: "v1", kind: "ServiceAccount", metadata: { name, labels } },
    { apiVersion: "v1", kind: "ConfigMap", metadata: { name, labels }, data: { LEVEL: "info", INDEX: `${index}` } },
    { apiVersion: "v1", kind: "Secret", metadata: { name, labels }, data: { TOKEN: btoa(`token-of-${name}`) } },
    {
      apiVersion: "v1",
      kind: "Service",
      metadata: { name, labels },
      spec: { selector: labels, ports: [{ port: 80 }] },
    },
    {
      apiVersion: "apps/v1",
      kind: "Deployment",
      metadata: { name, labels },
      spec: { replicas: 1, selector: { matchLabels: labels }, template },
    },
  ];
}

export const yamlOf = (objects: object[]) => objects.map((object) => dump(object, { noRefs: true })).join("---\n");

/** The first `changed` apps get a new image. */
export function apps(count: number, changed = 0): object[] {
  return Array.from({ length: count }, (_, index) => app(index, index < changed ? "nginx:1.28" : "nginx:1.27")).flat();
}

/** The same objects as a program. */
export function programOf(count: number): string {
  return `import * as k8s from "kdeploy/kubernetes";
${app}
for (let index = 0; index < ${count}; index++) {
  for (const { apiVersion, kind, ...args } of app(index, "nginx:1.27")) {
    new (apiVersion === "v1" ? k8s.core.v1 : k8s.apps.v1)[kind](args.metadata.name, args);
  }
}
`;
}

export const UP = "up --yes --stack bench -f apps.yaml";
export const PREVIEW = "preview --stack bench -f changed.yaml";
export const filesOf = (count: number) => ({
  "apps.yaml": yamlOf(apps(count)),
  "changed.yaml": yamlOf(apps(count, 10)),
});
