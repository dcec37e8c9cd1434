import * as kdeploy from "kdeploy";
import * as k8s from "kdeploy/kubernetes";

export const url = `http://${new kdeploy.Config().require("gateway")}/healthz`;

new k8s.core.v1.ConfigMap("probes", { metadata: { name: "probes" }, data: { gateway: url } });
