// Compiled, never run: package.test.ts checks it against the packed package. It writes crds.ts first.
import { type Output, output } from "kdeploy";
import * as k8s from "kdeploy/kubernetes";
import type * as input from "kdeploy/kubernetes/types/input";
import type * as live from "kdeploy/kubernetes/types/output";
import { programs } from "./crds.js";
import { same } from "./same.js";

const { ConfigMap, Pod, Service } = k8s.core.v1;

const container: input.core.v1.Container = {
  name: Promise.resolve("web"),
  ports: output([{ containerPort: output(80) }]),
  resources: { limits: { cpu: 1, memory: output("1Gi") } },
};
const pod = new Pod("pod", { spec: { containers: [container] } });
same<typeof pod.spec, Output<live.core.v1.PodSpec>>(true);
new ConfigMap("empty");

// @ts-expect-error: a misspelt field
new Pod("p", { spec: { containers: [{ name: "a", imagee: "b" }] } });
// @ts-expect-error: a container needs its name
new Pod("p", { spec: { containers: [{ image: "b" }] } });
// @ts-expect-error: a Deployment's spec needs its selector
new k8s.apps.v1.Deployment("d", { spec: { template: {} } });
// @ts-expect-error: a RoleBinding needs its roleRef
new k8s.rbac.v1.RoleBinding("r");
// @ts-expect-error: a port is a number
new Service("s", { spec: { ports: [{ port: output("80") }] } });
// @ts-expect-error: another kind's apiVersion
new Service("s", { apiVersion: "apps/v1" });
// @ts-expect-error: a misspelt option
new ConfigMap("c", {}, { protected: true });

const existing = Service.get("existing", "default/kubernetes");
same<typeof existing, k8s.core.v1.Service>(true);

const group = new k8s.yaml.v2.ConfigGroup("group", { files: ["*.yaml"] });
const found = group.getResource("apps/v1/Deployment", "web");
same<typeof found.status.replicas, Output<number>>(true);
// @ts-expect-error: a ConfigMap has no spec
group.getResource("v1/ConfigMap", "web").spec;

const custom = new k8s.apiextensions.CustomResource<{ url: string }>("c", { apiVersion: "a/v1", kind: "A", any: 1 });
same<typeof custom.status.url, Output<string>>(true);

const backup = new programs.v1.Backup("b", { metadata: { name: "b" }, spec: { schedule: output("@daily") } });
same<typeof backup.spec.mode, Output<"full" | "incremental">>(true);
// @ts-expect-error: a Backup needs its schedule
new programs.v1.Backup("b", { spec: { keep: 1 } });
// @ts-expect-error: not one of the modes
new programs.v1.Backup("b", { spec: { schedule: "@daily", mode: "partial" } });

// A patch's fields are optional at any depth, and keep their types.
const nameless: input.core.v1.ContainerPatch = { resources: { limits: { cpu: 1 } } };
const patch = new k8s.apps.v1.DeploymentPatch("web", {
  spec: { template: { spec: { containers: [nameless, { name: Promise.resolve("main") }] } } },
});
const args: k8s.apps.v1.DeploymentPatchArgs = { metadata: { name: patch.metadata.name }, spec: patch.spec };
new k8s.apps.v1.DeploymentPatch("again", args);
// @ts-expect-error
new k8s.apps.v1.DeploymentPatch("web", { spec: { replicas: "two" } });
// @ts-expect-error
new k8s.apps.v1.DeploymentPatch("web", { spec: { template: { spec: { containers: [{ imag: "nginx" }] } } } });
