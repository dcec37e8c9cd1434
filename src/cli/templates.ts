// The files that `kdeploy init` writes, by path.
type Files = Record<string, string>;

const MANIFESTS = `apiVersion: apps/v1
kind: Deployment
metadata:
  name: web
spec:
  replicas: 1
  selector:
    matchLabels: { app: web }
  template:
    metadata:
      labels: { app: web }
    spec:
      containers:
        - name: web
          image: nginx:1.27
          ports:
            - containerPort: 80
---
apiVersion: v1
kind: Service
metadata:
  name: web
spec:
  selector: { app: web }
  ports:
    - port: 80
`;

const PROGRAM = `import * as kdeploy from "kdeploy";
import * as k8s from "kdeploy/kubernetes";

const config = new kdeploy.Config();
const labels = { app: "web" };

const deployment = new k8s.apps.v1.Deployment("web", {
  spec: {
    replicas: config.getNumber("replicas") ?? 1,
    selector: { matchLabels: labels },
    template: {
      metadata: { labels },
      spec: { containers: [{ name: "web", image: "nginx:1.27", ports: [{ containerPort: 80 }] }] },
    },
  },
});

const service = new k8s.core.v1.Service("web", {
  spec: { selector: deployment.spec.template.metadata.labels, ports: [{ port: 80 }] },
});

export const address = service.spec.clusterIP;
`;

const json = (value: object) => `${JSON.stringify(value, undefined, 2)}\n`;

/** Quoted, since a folder may be called `2048` or `no`. */
const nameLine = (name: string) => `name: ${JSON.stringify(name)}\n`;

/** With `hasManifests`, the project takes the user's own, and no example. */
export function yamlProject(name: string, hasManifests: boolean): Files {
  const settings = `${nameLine(name)}files: ["manifests/**/*.{yaml,yml,json}"]\n`;
  if (hasManifests) return { "kdeploy.yaml": settings };
  const outputs = 'outputs:\n  address: { from: Service/web, path: "{.spec.clusterIP}" }\n';
  return { "kdeploy.yaml": settings + outputs, "manifests/web.yaml": MANIFESTS };
}

/** `tarball` is the path of kdeploy's package within the project. */
export function typeScriptProject(name: string, tarball: string): Files {
  return {
    "kdeploy.yaml": `${nameLine(name)}main: index.ts\nconfig:\n  replicas: 1\n`,
    "index.ts": PROGRAM,
    "package.json": json({
      private: true,
      type: "module",
      scripts: { typecheck: "tsc" },
      devDependencies: { "@types/node": "^20.19.0", kdeploy: `file:${tarball}`, typescript: "^7.1.0" },
    }),
    "tsconfig.json": json({
      compilerOptions: {
        target: "ES2022",
        module: "Preserve",
        moduleResolution: "Bundler",
        types: ["node"],
        strict: true,
        skipLibCheck: true,
        noEmit: true,
      },
    }),
  };
}
