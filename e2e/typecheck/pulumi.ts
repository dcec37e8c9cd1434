// Compiled, never run: the subpaths, and the types that Pulumi programs and libraries name.
import * as kdeploy from "kdeploy";
import * as k8s from "kdeploy/kubernetes";
import { CustomResource } from "kdeploy/kubernetes/apiextensions";
import type { v1 } from "kdeploy/kubernetes/apps";
import { ConfigMap, type ConfigMapArgs } from "kdeploy/kubernetes/core/v1";
import { Release, type ReleaseArgs } from "kdeploy/kubernetes/helm/v3";
import type { core } from "kdeploy/kubernetes/types/enums";
import { RandomPassword } from "kdeploy/random";
import { same } from "./same.js";

const args: ConfigMapArgs = { data: { password: new RandomPassword("p", { length: 8 }).result } };
export const map: k8s.core.v1.ConfigMap = new ConfigMap("c", args, { aliases: [{ name: "b" }] });
same<v1.Deployment, k8s.apps.v1.Deployment>(true);
same<typeof core.v1.ServiceSpecType.NodePort, "NodePort">(true);
same<kdeploy.UnwrappedObject<{ a: kdeploy.Input<string> }>, { a: string }>(true);

const release: ReleaseArgs = { chart: "c", valueYamlFiles: [new kdeploy.asset.FileAsset("values.yaml")] };
export const revision: kdeploy.Output<number> = new Release("r", release).status.revision;
export const custom: kdeploy.CustomResource = new CustomResource("z", { apiVersion: "acme.test/v1", kind: "Zone" });
export const schema: k8s.types.input.apiextensions.v1.JSONSchemaProps = { x_kubernetes_preserve_unknown_fields: true };

export class Zone extends kdeploy.CustomResource {
  static isInstance(value: unknown): value is Zone {
    return value instanceof Zone;
  }

  constructor(name: string, options?: kdeploy.CustomResourceOptions) {
    super("kubernetes:acme.test/v1:Zone", name, {}, options);
  }
}

// @ts-expect-error: what is refused when it runs does not type-check either
new k8s.extensions.v1beta1.Ingress("i");
