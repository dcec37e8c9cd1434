// Small programs for tests.

/** A project whose program has its two imports on lines 1 and 2, and `body` from line 3. */
export function program(body: string, name = "program") {
  return {
    "kdeploy.yaml": `name: ${name}\nmain: index.ts\n`,
    "index.ts": `import * as kdeploy from "kdeploy";\nimport * as k8s from "kdeploy/kubernetes";\n${body}\n`,
  };
}

/** A program as it is written for Pulumi, with `body` from line 3. */
export const pulumiProgram = (body: string) =>
  `import * as pulumi from "@pulumi/pulumi";\nimport * as k8s from "@pulumi/kubernetes";\n${body}\n`;

/** A chart in `chart/` with one ConfigMap, named after the release, that shows what Helm was given. */
export const TINY_CHART = {
  "chart/Chart.yaml": "apiVersion: v2\nname: tiny\nversion: 0.1.0\nappVersion: '7'\n",
  "chart/templates/map.yaml": `apiVersion: v1
kind: ConfigMap
metadata: { name: "{{ .Release.Name }}" }
data:
  values: {{ toJson .Values | quote }}
  capabilities: '{{ .Capabilities.APIVersions.Has "acme.test/v1" }} {{ eq .Capabilities.KubeVersion.Minor "21" }}'
`,
};
