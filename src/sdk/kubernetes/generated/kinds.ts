// Written by `npm run generate` from the test cluster's OpenAPI. Do not edit.
import type { Output } from "../../types.js";
import { TypedResource } from "../typed-resource.js";
import type { Described } from "../shapes.js";
import type * as input from "./input.js";
import type * as output from "./output.js";

export namespace admissionregistration.v1 {
  export type MutatingAdmissionPolicyArgs = input.admissionregistration.v1.MutatingAdmissionPolicy;
  /** MutatingAdmissionPolicy describes the definition of an admission mutation policy that mutates the object coming into admission chain. */
  export class MutatingAdmissionPolicy extends TypedResource<input.admissionregistration.v1.MutatingAdmissionPolicy> implements Described<input.admissionregistration.v1.MutatingAdmissionPolicy> {
    static readonly definition = {"apiVersion":"admissionregistration.k8s.io/v1","kind":"MutatingAdmissionPolicy","namespaced":false,"fields":["apiVersion","kind","metadata","spec"]};
    declare readonly apiVersion: Output<"admissionregistration.k8s.io/v1">;
    declare readonly kind: Output<"MutatingAdmissionPolicy">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.admissionregistration.v1.MutatingAdmissionPolicySpec>;
  }
  export type MutatingAdmissionPolicyPatchArgs = input.admissionregistration.v1.MutatingAdmissionPolicyPatch;
  /** Sets some fields of an existing MutatingAdmissionPolicy, and gives them up when it is removed. */
  export class MutatingAdmissionPolicyPatch extends TypedResource<input.admissionregistration.v1.MutatingAdmissionPolicyPatch> implements Described<input.admissionregistration.v1.MutatingAdmissionPolicy> {
    static readonly definition = { ...MutatingAdmissionPolicy.definition, patch: true };
    declare readonly apiVersion: Output<"admissionregistration.k8s.io/v1">;
    declare readonly kind: Output<"MutatingAdmissionPolicy">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.admissionregistration.v1.MutatingAdmissionPolicySpec>;
  }
  export type MutatingAdmissionPolicyBindingArgs = input.admissionregistration.v1.MutatingAdmissionPolicyBinding;
  /**
   * MutatingAdmissionPolicyBinding binds the MutatingAdmissionPolicy with parametrized resources. MutatingAdmissionPolicyBinding and the optional parameter resource together define how cluster administrators configure policies for clusters.
   *
   * For a given admission request, each binding will cause its policy to be evaluated N times, where N is 1 for policies/bindings that don't use params, otherwise N is the number of parameters selected by the binding. Each evaluation is constrained by a [runtime cost budget](https://kubernetes.io/docs/reference/using-api/cel/#runtime-cost-budget).
   *
   * Adding/removing policies, bindings, or params can not affect whether a given (policy, binding, param) combination is within its own CEL budget.
   */
  export class MutatingAdmissionPolicyBinding extends TypedResource<input.admissionregistration.v1.MutatingAdmissionPolicyBinding> implements Described<input.admissionregistration.v1.MutatingAdmissionPolicyBinding> {
    static readonly definition = {"apiVersion":"admissionregistration.k8s.io/v1","kind":"MutatingAdmissionPolicyBinding","namespaced":false,"fields":["apiVersion","kind","metadata","spec"]};
    declare readonly apiVersion: Output<"admissionregistration.k8s.io/v1">;
    declare readonly kind: Output<"MutatingAdmissionPolicyBinding">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.admissionregistration.v1.MutatingAdmissionPolicyBindingSpec>;
  }
  export type MutatingAdmissionPolicyBindingPatchArgs = input.admissionregistration.v1.MutatingAdmissionPolicyBindingPatch;
  /** Sets some fields of an existing MutatingAdmissionPolicyBinding, and gives them up when it is removed. */
  export class MutatingAdmissionPolicyBindingPatch extends TypedResource<input.admissionregistration.v1.MutatingAdmissionPolicyBindingPatch> implements Described<input.admissionregistration.v1.MutatingAdmissionPolicyBinding> {
    static readonly definition = { ...MutatingAdmissionPolicyBinding.definition, patch: true };
    declare readonly apiVersion: Output<"admissionregistration.k8s.io/v1">;
    declare readonly kind: Output<"MutatingAdmissionPolicyBinding">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.admissionregistration.v1.MutatingAdmissionPolicyBindingSpec>;
  }
  export type MutatingWebhookConfigurationArgs = input.admissionregistration.v1.MutatingWebhookConfiguration;
  /** MutatingWebhookConfiguration describes the configuration of and admission webhook that accept or reject and may change the object. */
  export class MutatingWebhookConfiguration extends TypedResource<input.admissionregistration.v1.MutatingWebhookConfiguration> implements Described<input.admissionregistration.v1.MutatingWebhookConfiguration> {
    static readonly definition = {"apiVersion":"admissionregistration.k8s.io/v1","kind":"MutatingWebhookConfiguration","namespaced":false,"fields":["apiVersion","kind","metadata","webhooks"]};
    declare readonly apiVersion: Output<"admissionregistration.k8s.io/v1">;
    declare readonly kind: Output<"MutatingWebhookConfiguration">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly webhooks: Output<output.admissionregistration.v1.MutatingWebhook[]>;
  }
  export type MutatingWebhookConfigurationPatchArgs = input.admissionregistration.v1.MutatingWebhookConfigurationPatch;
  /** Sets some fields of an existing MutatingWebhookConfiguration, and gives them up when it is removed. */
  export class MutatingWebhookConfigurationPatch extends TypedResource<input.admissionregistration.v1.MutatingWebhookConfigurationPatch> implements Described<input.admissionregistration.v1.MutatingWebhookConfiguration> {
    static readonly definition = { ...MutatingWebhookConfiguration.definition, patch: true };
    declare readonly apiVersion: Output<"admissionregistration.k8s.io/v1">;
    declare readonly kind: Output<"MutatingWebhookConfiguration">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly webhooks: Output<output.admissionregistration.v1.MutatingWebhook[]>;
  }
  export type ValidatingAdmissionPolicyArgs = input.admissionregistration.v1.ValidatingAdmissionPolicy;
  /** ValidatingAdmissionPolicy describes the definition of an admission validation policy that accepts or rejects an object without changing it. */
  export class ValidatingAdmissionPolicy extends TypedResource<input.admissionregistration.v1.ValidatingAdmissionPolicy> implements Described<input.admissionregistration.v1.ValidatingAdmissionPolicy> {
    static readonly definition = {"apiVersion":"admissionregistration.k8s.io/v1","kind":"ValidatingAdmissionPolicy","namespaced":false,"fields":["apiVersion","kind","metadata","spec","status"]};
    declare readonly apiVersion: Output<"admissionregistration.k8s.io/v1">;
    declare readonly kind: Output<"ValidatingAdmissionPolicy">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.admissionregistration.v1.ValidatingAdmissionPolicySpec>;
    declare readonly status: Output<output.admissionregistration.v1.ValidatingAdmissionPolicyStatus>;
  }
  export type ValidatingAdmissionPolicyPatchArgs = input.admissionregistration.v1.ValidatingAdmissionPolicyPatch;
  /** Sets some fields of an existing ValidatingAdmissionPolicy, and gives them up when it is removed. */
  export class ValidatingAdmissionPolicyPatch extends TypedResource<input.admissionregistration.v1.ValidatingAdmissionPolicyPatch> implements Described<input.admissionregistration.v1.ValidatingAdmissionPolicy> {
    static readonly definition = { ...ValidatingAdmissionPolicy.definition, patch: true };
    declare readonly apiVersion: Output<"admissionregistration.k8s.io/v1">;
    declare readonly kind: Output<"ValidatingAdmissionPolicy">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.admissionregistration.v1.ValidatingAdmissionPolicySpec>;
    declare readonly status: Output<output.admissionregistration.v1.ValidatingAdmissionPolicyStatus>;
  }
  export type ValidatingAdmissionPolicyBindingArgs = input.admissionregistration.v1.ValidatingAdmissionPolicyBinding;
  /**
   * ValidatingAdmissionPolicyBinding binds the ValidatingAdmissionPolicy with paramerized resources. ValidatingAdmissionPolicyBinding and parameter CRDs together define how cluster administrators configure policies for clusters.
   *
   * For a given admission request, each binding will cause its policy to be evaluated N times, where N is 1 for policies/bindings that don't use params, otherwise N is the number of parameters selected by the binding.
   *
   * The CEL expressions of a policy must have a computed CEL cost below the maximum CEL budget. Each evaluation of the policy is given an independent CEL cost budget. Adding/removing policies, bindings, or params can not affect whether a given (policy, binding, param) combination is within its own CEL budget.
   */
  export class ValidatingAdmissionPolicyBinding extends TypedResource<input.admissionregistration.v1.ValidatingAdmissionPolicyBinding> implements Described<input.admissionregistration.v1.ValidatingAdmissionPolicyBinding> {
    static readonly definition = {"apiVersion":"admissionregistration.k8s.io/v1","kind":"ValidatingAdmissionPolicyBinding","namespaced":false,"fields":["apiVersion","kind","metadata","spec"]};
    declare readonly apiVersion: Output<"admissionregistration.k8s.io/v1">;
    declare readonly kind: Output<"ValidatingAdmissionPolicyBinding">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.admissionregistration.v1.ValidatingAdmissionPolicyBindingSpec>;
  }
  export type ValidatingAdmissionPolicyBindingPatchArgs = input.admissionregistration.v1.ValidatingAdmissionPolicyBindingPatch;
  /** Sets some fields of an existing ValidatingAdmissionPolicyBinding, and gives them up when it is removed. */
  export class ValidatingAdmissionPolicyBindingPatch extends TypedResource<input.admissionregistration.v1.ValidatingAdmissionPolicyBindingPatch> implements Described<input.admissionregistration.v1.ValidatingAdmissionPolicyBinding> {
    static readonly definition = { ...ValidatingAdmissionPolicyBinding.definition, patch: true };
    declare readonly apiVersion: Output<"admissionregistration.k8s.io/v1">;
    declare readonly kind: Output<"ValidatingAdmissionPolicyBinding">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.admissionregistration.v1.ValidatingAdmissionPolicyBindingSpec>;
  }
  export type ValidatingWebhookConfigurationArgs = input.admissionregistration.v1.ValidatingWebhookConfiguration;
  /** ValidatingWebhookConfiguration describes the configuration of and admission webhook that accept or reject and object without changing it. */
  export class ValidatingWebhookConfiguration extends TypedResource<input.admissionregistration.v1.ValidatingWebhookConfiguration> implements Described<input.admissionregistration.v1.ValidatingWebhookConfiguration> {
    static readonly definition = {"apiVersion":"admissionregistration.k8s.io/v1","kind":"ValidatingWebhookConfiguration","namespaced":false,"fields":["apiVersion","kind","metadata","webhooks"]};
    declare readonly apiVersion: Output<"admissionregistration.k8s.io/v1">;
    declare readonly kind: Output<"ValidatingWebhookConfiguration">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly webhooks: Output<output.admissionregistration.v1.ValidatingWebhook[]>;
  }
  export type ValidatingWebhookConfigurationPatchArgs = input.admissionregistration.v1.ValidatingWebhookConfigurationPatch;
  /** Sets some fields of an existing ValidatingWebhookConfiguration, and gives them up when it is removed. */
  export class ValidatingWebhookConfigurationPatch extends TypedResource<input.admissionregistration.v1.ValidatingWebhookConfigurationPatch> implements Described<input.admissionregistration.v1.ValidatingWebhookConfiguration> {
    static readonly definition = { ...ValidatingWebhookConfiguration.definition, patch: true };
    declare readonly apiVersion: Output<"admissionregistration.k8s.io/v1">;
    declare readonly kind: Output<"ValidatingWebhookConfiguration">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly webhooks: Output<output.admissionregistration.v1.ValidatingWebhook[]>;
  }
}
export namespace apiextensions.v1 {
  export type CustomResourceDefinitionArgs = input.apiextensions.v1.CustomResourceDefinition;
  /** CustomResourceDefinition represents a resource that should be exposed on the API server.  Its name MUST be in the format <.spec.name>.<.spec.group>. */
  export class CustomResourceDefinition extends TypedResource<input.apiextensions.v1.CustomResourceDefinition> implements Described<input.apiextensions.v1.CustomResourceDefinition> {
    static readonly definition = {"apiVersion":"apiextensions.k8s.io/v1","kind":"CustomResourceDefinition","namespaced":false,"fields":["apiVersion","kind","metadata","spec","status"]};
    declare readonly apiVersion: Output<"apiextensions.k8s.io/v1">;
    declare readonly kind: Output<"CustomResourceDefinition">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.apiextensions.v1.CustomResourceDefinitionSpec>;
    declare readonly status: Output<output.apiextensions.v1.CustomResourceDefinitionStatus>;
  }
  export type CustomResourceDefinitionPatchArgs = input.apiextensions.v1.CustomResourceDefinitionPatch;
  /** Sets some fields of an existing CustomResourceDefinition, and gives them up when it is removed. */
  export class CustomResourceDefinitionPatch extends TypedResource<input.apiextensions.v1.CustomResourceDefinitionPatch> implements Described<input.apiextensions.v1.CustomResourceDefinition> {
    static readonly definition = { ...CustomResourceDefinition.definition, patch: true };
    declare readonly apiVersion: Output<"apiextensions.k8s.io/v1">;
    declare readonly kind: Output<"CustomResourceDefinition">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.apiextensions.v1.CustomResourceDefinitionSpec>;
    declare readonly status: Output<output.apiextensions.v1.CustomResourceDefinitionStatus>;
  }
}
export namespace apiregistration.v1 {
  export type APIServiceArgs = input.apiregistration.v1.APIService;
  /** APIService represents a server for a particular GroupVersion. Name must be "version.group". */
  export class APIService extends TypedResource<input.apiregistration.v1.APIService> implements Described<input.apiregistration.v1.APIService> {
    static readonly definition = {"apiVersion":"apiregistration.k8s.io/v1","kind":"APIService","namespaced":false,"fields":["apiVersion","kind","metadata","spec","status"]};
    declare readonly apiVersion: Output<"apiregistration.k8s.io/v1">;
    declare readonly kind: Output<"APIService">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.apiregistration.v1.APIServiceSpec>;
    declare readonly status: Output<output.apiregistration.v1.APIServiceStatus>;
  }
  export type APIServicePatchArgs = input.apiregistration.v1.APIServicePatch;
  /** Sets some fields of an existing APIService, and gives them up when it is removed. */
  export class APIServicePatch extends TypedResource<input.apiregistration.v1.APIServicePatch> implements Described<input.apiregistration.v1.APIService> {
    static readonly definition = { ...APIService.definition, patch: true };
    declare readonly apiVersion: Output<"apiregistration.k8s.io/v1">;
    declare readonly kind: Output<"APIService">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.apiregistration.v1.APIServiceSpec>;
    declare readonly status: Output<output.apiregistration.v1.APIServiceStatus>;
  }
}
export namespace apps.v1 {
  export type ControllerRevisionArgs = input.apps.v1.ControllerRevision;
  /** ControllerRevision implements an immutable snapshot of state data. Clients are responsible for serializing and deserializing the objects that contain their internal state. Once a ControllerRevision has been successfully created, it can not be updated. The API Server will fail validation of all requests that attempt to mutate the Data field. ControllerRevisions may, however, be deleted. Note that, due to its use by both the DaemonSet and StatefulSet controllers for update and rollback, this object is beta. However, it may be subject to name and representation changes in future releases, and clients should not depend on its stability. It is primarily for internal use by controllers. */
  export class ControllerRevision extends TypedResource<input.apps.v1.ControllerRevision> implements Described<input.apps.v1.ControllerRevision> {
    static readonly definition = {"apiVersion":"apps/v1","kind":"ControllerRevision","namespaced":true,"fields":["apiVersion","kind","metadata","data","revision"]};
    declare readonly apiVersion: Output<"apps/v1">;
    declare readonly kind: Output<"ControllerRevision">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly data: Output<{ [key: string]: unknown }>;
    declare readonly revision: Output<number>;
  }
  export type ControllerRevisionPatchArgs = input.apps.v1.ControllerRevisionPatch;
  /** Sets some fields of an existing ControllerRevision, and gives them up when it is removed. */
  export class ControllerRevisionPatch extends TypedResource<input.apps.v1.ControllerRevisionPatch> implements Described<input.apps.v1.ControllerRevision> {
    static readonly definition = { ...ControllerRevision.definition, patch: true };
    declare readonly apiVersion: Output<"apps/v1">;
    declare readonly kind: Output<"ControllerRevision">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly data: Output<{ [key: string]: unknown }>;
    declare readonly revision: Output<number>;
  }
  export type DaemonSetArgs = input.apps.v1.DaemonSet;
  /** DaemonSet represents the configuration of a daemon set. */
  export class DaemonSet extends TypedResource<input.apps.v1.DaemonSet> implements Described<input.apps.v1.DaemonSet> {
    static readonly definition = {"apiVersion":"apps/v1","kind":"DaemonSet","namespaced":true,"fields":["apiVersion","kind","metadata","spec","status"]};
    declare readonly apiVersion: Output<"apps/v1">;
    declare readonly kind: Output<"DaemonSet">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.apps.v1.DaemonSetSpec>;
    declare readonly status: Output<output.apps.v1.DaemonSetStatus>;
  }
  export type DaemonSetPatchArgs = input.apps.v1.DaemonSetPatch;
  /** Sets some fields of an existing DaemonSet, and gives them up when it is removed. */
  export class DaemonSetPatch extends TypedResource<input.apps.v1.DaemonSetPatch> implements Described<input.apps.v1.DaemonSet> {
    static readonly definition = { ...DaemonSet.definition, patch: true };
    declare readonly apiVersion: Output<"apps/v1">;
    declare readonly kind: Output<"DaemonSet">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.apps.v1.DaemonSetSpec>;
    declare readonly status: Output<output.apps.v1.DaemonSetStatus>;
  }
  export type DeploymentArgs = input.apps.v1.Deployment;
  /** Deployment enables declarative updates for Pods and ReplicaSets. */
  export class Deployment extends TypedResource<input.apps.v1.Deployment> implements Described<input.apps.v1.Deployment> {
    static readonly definition = {"apiVersion":"apps/v1","kind":"Deployment","namespaced":true,"fields":["apiVersion","kind","metadata","spec","status"]};
    declare readonly apiVersion: Output<"apps/v1">;
    declare readonly kind: Output<"Deployment">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.apps.v1.DeploymentSpec>;
    declare readonly status: Output<output.apps.v1.DeploymentStatus>;
  }
  export type DeploymentPatchArgs = input.apps.v1.DeploymentPatch;
  /** Sets some fields of an existing Deployment, and gives them up when it is removed. */
  export class DeploymentPatch extends TypedResource<input.apps.v1.DeploymentPatch> implements Described<input.apps.v1.Deployment> {
    static readonly definition = { ...Deployment.definition, patch: true };
    declare readonly apiVersion: Output<"apps/v1">;
    declare readonly kind: Output<"Deployment">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.apps.v1.DeploymentSpec>;
    declare readonly status: Output<output.apps.v1.DeploymentStatus>;
  }
  export type ReplicaSetArgs = input.apps.v1.ReplicaSet;
  /** ReplicaSet ensures that a specified number of pod replicas are running at any given time. */
  export class ReplicaSet extends TypedResource<input.apps.v1.ReplicaSet> implements Described<input.apps.v1.ReplicaSet> {
    static readonly definition = {"apiVersion":"apps/v1","kind":"ReplicaSet","namespaced":true,"fields":["apiVersion","kind","metadata","spec","status"]};
    declare readonly apiVersion: Output<"apps/v1">;
    declare readonly kind: Output<"ReplicaSet">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.apps.v1.ReplicaSetSpec>;
    declare readonly status: Output<output.apps.v1.ReplicaSetStatus>;
  }
  export type ReplicaSetPatchArgs = input.apps.v1.ReplicaSetPatch;
  /** Sets some fields of an existing ReplicaSet, and gives them up when it is removed. */
  export class ReplicaSetPatch extends TypedResource<input.apps.v1.ReplicaSetPatch> implements Described<input.apps.v1.ReplicaSet> {
    static readonly definition = { ...ReplicaSet.definition, patch: true };
    declare readonly apiVersion: Output<"apps/v1">;
    declare readonly kind: Output<"ReplicaSet">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.apps.v1.ReplicaSetSpec>;
    declare readonly status: Output<output.apps.v1.ReplicaSetStatus>;
  }
  export type StatefulSetArgs = input.apps.v1.StatefulSet;
  /**
   * StatefulSet represents a set of pods with consistent identities. Identities are defined as:
   *   - Network: A single stable DNS and hostname.
   *   - Storage: As many VolumeClaims as requested.
   *
   * The StatefulSet guarantees that a given network identity will always map to the same storage identity.
   */
  export class StatefulSet extends TypedResource<input.apps.v1.StatefulSet> implements Described<input.apps.v1.StatefulSet> {
    static readonly definition = {"apiVersion":"apps/v1","kind":"StatefulSet","namespaced":true,"fields":["apiVersion","kind","metadata","spec","status"]};
    declare readonly apiVersion: Output<"apps/v1">;
    declare readonly kind: Output<"StatefulSet">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.apps.v1.StatefulSetSpec>;
    declare readonly status: Output<output.apps.v1.StatefulSetStatus>;
  }
  export type StatefulSetPatchArgs = input.apps.v1.StatefulSetPatch;
  /** Sets some fields of an existing StatefulSet, and gives them up when it is removed. */
  export class StatefulSetPatch extends TypedResource<input.apps.v1.StatefulSetPatch> implements Described<input.apps.v1.StatefulSet> {
    static readonly definition = { ...StatefulSet.definition, patch: true };
    declare readonly apiVersion: Output<"apps/v1">;
    declare readonly kind: Output<"StatefulSet">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.apps.v1.StatefulSetSpec>;
    declare readonly status: Output<output.apps.v1.StatefulSetStatus>;
  }
}
export namespace autoscaling.v1 {
  export type HorizontalPodAutoscalerArgs = input.autoscaling.v1.HorizontalPodAutoscaler;
  /** configuration of a horizontal pod autoscaler. */
  export class HorizontalPodAutoscaler extends TypedResource<input.autoscaling.v1.HorizontalPodAutoscaler> implements Described<input.autoscaling.v1.HorizontalPodAutoscaler> {
    static readonly definition = {"apiVersion":"autoscaling/v1","kind":"HorizontalPodAutoscaler","namespaced":true,"fields":["apiVersion","kind","metadata","spec","status"]};
    declare readonly apiVersion: Output<"autoscaling/v1">;
    declare readonly kind: Output<"HorizontalPodAutoscaler">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.autoscaling.v1.HorizontalPodAutoscalerSpec>;
    declare readonly status: Output<output.autoscaling.v1.HorizontalPodAutoscalerStatus>;
  }
  export type HorizontalPodAutoscalerPatchArgs = input.autoscaling.v1.HorizontalPodAutoscalerPatch;
  /** Sets some fields of an existing HorizontalPodAutoscaler, and gives them up when it is removed. */
  export class HorizontalPodAutoscalerPatch extends TypedResource<input.autoscaling.v1.HorizontalPodAutoscalerPatch> implements Described<input.autoscaling.v1.HorizontalPodAutoscaler> {
    static readonly definition = { ...HorizontalPodAutoscaler.definition, patch: true };
    declare readonly apiVersion: Output<"autoscaling/v1">;
    declare readonly kind: Output<"HorizontalPodAutoscaler">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.autoscaling.v1.HorizontalPodAutoscalerSpec>;
    declare readonly status: Output<output.autoscaling.v1.HorizontalPodAutoscalerStatus>;
  }
}
export namespace autoscaling.v2 {
  export type HorizontalPodAutoscalerArgs = input.autoscaling.v2.HorizontalPodAutoscaler;
  /** HorizontalPodAutoscaler is the configuration for a horizontal pod autoscaler, which automatically manages the replica count of any resource implementing the scale subresource based on the metrics specified. */
  export class HorizontalPodAutoscaler extends TypedResource<input.autoscaling.v2.HorizontalPodAutoscaler> implements Described<input.autoscaling.v2.HorizontalPodAutoscaler> {
    static readonly definition = {"apiVersion":"autoscaling/v2","kind":"HorizontalPodAutoscaler","namespaced":true,"fields":["apiVersion","kind","metadata","spec","status"]};
    declare readonly apiVersion: Output<"autoscaling/v2">;
    declare readonly kind: Output<"HorizontalPodAutoscaler">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.autoscaling.v2.HorizontalPodAutoscalerSpec>;
    declare readonly status: Output<output.autoscaling.v2.HorizontalPodAutoscalerStatus>;
  }
  export type HorizontalPodAutoscalerPatchArgs = input.autoscaling.v2.HorizontalPodAutoscalerPatch;
  /** Sets some fields of an existing HorizontalPodAutoscaler, and gives them up when it is removed. */
  export class HorizontalPodAutoscalerPatch extends TypedResource<input.autoscaling.v2.HorizontalPodAutoscalerPatch> implements Described<input.autoscaling.v2.HorizontalPodAutoscaler> {
    static readonly definition = { ...HorizontalPodAutoscaler.definition, patch: true };
    declare readonly apiVersion: Output<"autoscaling/v2">;
    declare readonly kind: Output<"HorizontalPodAutoscaler">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.autoscaling.v2.HorizontalPodAutoscalerSpec>;
    declare readonly status: Output<output.autoscaling.v2.HorizontalPodAutoscalerStatus>;
  }
}
export namespace batch.v1 {
  export type CronJobArgs = input.batch.v1.CronJob;
  /** CronJob represents the configuration of a single cron job. */
  export class CronJob extends TypedResource<input.batch.v1.CronJob> implements Described<input.batch.v1.CronJob> {
    static readonly definition = {"apiVersion":"batch/v1","kind":"CronJob","namespaced":true,"fields":["apiVersion","kind","metadata","spec","status"]};
    declare readonly apiVersion: Output<"batch/v1">;
    declare readonly kind: Output<"CronJob">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.batch.v1.CronJobSpec>;
    declare readonly status: Output<output.batch.v1.CronJobStatus>;
  }
  export type CronJobPatchArgs = input.batch.v1.CronJobPatch;
  /** Sets some fields of an existing CronJob, and gives them up when it is removed. */
  export class CronJobPatch extends TypedResource<input.batch.v1.CronJobPatch> implements Described<input.batch.v1.CronJob> {
    static readonly definition = { ...CronJob.definition, patch: true };
    declare readonly apiVersion: Output<"batch/v1">;
    declare readonly kind: Output<"CronJob">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.batch.v1.CronJobSpec>;
    declare readonly status: Output<output.batch.v1.CronJobStatus>;
  }
  export type JobArgs = input.batch.v1.Job;
  /** Job represents the configuration of a single job. */
  export class Job extends TypedResource<input.batch.v1.Job> implements Described<input.batch.v1.Job> {
    static readonly definition = {"apiVersion":"batch/v1","kind":"Job","namespaced":true,"fields":["apiVersion","kind","metadata","spec","status"]};
    declare readonly apiVersion: Output<"batch/v1">;
    declare readonly kind: Output<"Job">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.batch.v1.JobSpec>;
    declare readonly status: Output<output.batch.v1.JobStatus>;
  }
  export type JobPatchArgs = input.batch.v1.JobPatch;
  /** Sets some fields of an existing Job, and gives them up when it is removed. */
  export class JobPatch extends TypedResource<input.batch.v1.JobPatch> implements Described<input.batch.v1.Job> {
    static readonly definition = { ...Job.definition, patch: true };
    declare readonly apiVersion: Output<"batch/v1">;
    declare readonly kind: Output<"Job">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.batch.v1.JobSpec>;
    declare readonly status: Output<output.batch.v1.JobStatus>;
  }
}
export namespace certificates.v1 {
  export type CertificateSigningRequestArgs = input.certificates.v1.CertificateSigningRequest;
  /**
   * CertificateSigningRequest objects provide a mechanism to obtain x509 certificates by submitting a certificate signing request, and having it asynchronously approved and issued.
   *
   * Kubelets use this API to obtain:
   *  1. client certificates to authenticate to kube-apiserver (with the "kubernetes.io/kube-apiserver-client-kubelet" signerName).
   *  2. serving certificates for TLS endpoints kube-apiserver can connect to securely (with the "kubernetes.io/kubelet-serving" signerName).
   *
   * This API can be used to request client certificates to authenticate to kube-apiserver (with the "kubernetes.io/kube-apiserver-client" signerName), or to obtain certificates from custom non-Kubernetes signers.
   */
  export class CertificateSigningRequest extends TypedResource<input.certificates.v1.CertificateSigningRequest> implements Described<input.certificates.v1.CertificateSigningRequest> {
    static readonly definition = {"apiVersion":"certificates.k8s.io/v1","kind":"CertificateSigningRequest","namespaced":false,"fields":["apiVersion","kind","metadata","spec","status"]};
    declare readonly apiVersion: Output<"certificates.k8s.io/v1">;
    declare readonly kind: Output<"CertificateSigningRequest">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.certificates.v1.CertificateSigningRequestSpec>;
    declare readonly status: Output<output.certificates.v1.CertificateSigningRequestStatus>;
  }
  export type CertificateSigningRequestPatchArgs = input.certificates.v1.CertificateSigningRequestPatch;
  /** Sets some fields of an existing CertificateSigningRequest, and gives them up when it is removed. */
  export class CertificateSigningRequestPatch extends TypedResource<input.certificates.v1.CertificateSigningRequestPatch> implements Described<input.certificates.v1.CertificateSigningRequest> {
    static readonly definition = { ...CertificateSigningRequest.definition, patch: true };
    declare readonly apiVersion: Output<"certificates.k8s.io/v1">;
    declare readonly kind: Output<"CertificateSigningRequest">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.certificates.v1.CertificateSigningRequestSpec>;
    declare readonly status: Output<output.certificates.v1.CertificateSigningRequestStatus>;
  }
  export type ClusterTrustBundleArgs = input.certificates.v1.ClusterTrustBundle;
  /**
   * ClusterTrustBundle is a cluster-scoped container for X.509 trust anchors (root certificates).
   *
   * ClusterTrustBundle objects are considered to be readable by any authenticated user in the cluster, because they can be mounted by pods using the `clusterTrustBundle` projection.  All service accounts have read access to ClusterTrustBundles by default.  Users who only have namespace-level access to a cluster can read ClusterTrustBundles by impersonating a serviceaccount that they have access to.
   *
   * It can be optionally associated with a particular signer, in which case it contains one valid set of trust anchors for that signer. Signers may have multiple associated ClusterTrustBundles; each is an independent set of trust anchors for that signer. Admission control is used to enforce that only users with permissions on the signer can create or modify the corresponding bundle.
   */
  export class ClusterTrustBundle extends TypedResource<input.certificates.v1.ClusterTrustBundle> implements Described<input.certificates.v1.ClusterTrustBundle> {
    static readonly definition = {"apiVersion":"certificates.k8s.io/v1","kind":"ClusterTrustBundle","namespaced":false,"fields":["apiVersion","kind","metadata","spec"]};
    declare readonly apiVersion: Output<"certificates.k8s.io/v1">;
    declare readonly kind: Output<"ClusterTrustBundle">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.certificates.v1.ClusterTrustBundleSpec>;
  }
  export type ClusterTrustBundlePatchArgs = input.certificates.v1.ClusterTrustBundlePatch;
  /** Sets some fields of an existing ClusterTrustBundle, and gives them up when it is removed. */
  export class ClusterTrustBundlePatch extends TypedResource<input.certificates.v1.ClusterTrustBundlePatch> implements Described<input.certificates.v1.ClusterTrustBundle> {
    static readonly definition = { ...ClusterTrustBundle.definition, patch: true };
    declare readonly apiVersion: Output<"certificates.k8s.io/v1">;
    declare readonly kind: Output<"ClusterTrustBundle">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.certificates.v1.ClusterTrustBundleSpec>;
  }
  export type PodCertificateRequestArgs = input.certificates.v1.PodCertificateRequest;
  /**
   * PodCertificateRequest encodes a pod requesting a certificate from a given signer.
   *
   * Kubelets use this API to implement podCertificate projected volumes
   */
  export class PodCertificateRequest extends TypedResource<input.certificates.v1.PodCertificateRequest> implements Described<input.certificates.v1.PodCertificateRequest> {
    static readonly definition = {"apiVersion":"certificates.k8s.io/v1","kind":"PodCertificateRequest","namespaced":true,"fields":["apiVersion","kind","metadata","spec","status"]};
    declare readonly apiVersion: Output<"certificates.k8s.io/v1">;
    declare readonly kind: Output<"PodCertificateRequest">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.certificates.v1.PodCertificateRequestSpec>;
    declare readonly status: Output<output.certificates.v1.PodCertificateRequestStatus>;
  }
  export type PodCertificateRequestPatchArgs = input.certificates.v1.PodCertificateRequestPatch;
  /** Sets some fields of an existing PodCertificateRequest, and gives them up when it is removed. */
  export class PodCertificateRequestPatch extends TypedResource<input.certificates.v1.PodCertificateRequestPatch> implements Described<input.certificates.v1.PodCertificateRequest> {
    static readonly definition = { ...PodCertificateRequest.definition, patch: true };
    declare readonly apiVersion: Output<"certificates.k8s.io/v1">;
    declare readonly kind: Output<"PodCertificateRequest">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.certificates.v1.PodCertificateRequestSpec>;
    declare readonly status: Output<output.certificates.v1.PodCertificateRequestStatus>;
  }
}
export namespace coordination.v1 {
  export type LeaseArgs = input.coordination.v1.Lease;
  /** Lease defines a lease concept. */
  export class Lease extends TypedResource<input.coordination.v1.Lease> implements Described<input.coordination.v1.Lease> {
    static readonly definition = {"apiVersion":"coordination.k8s.io/v1","kind":"Lease","namespaced":true,"fields":["apiVersion","kind","metadata","spec"]};
    declare readonly apiVersion: Output<"coordination.k8s.io/v1">;
    declare readonly kind: Output<"Lease">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.coordination.v1.LeaseSpec>;
  }
  export type LeasePatchArgs = input.coordination.v1.LeasePatch;
  /** Sets some fields of an existing Lease, and gives them up when it is removed. */
  export class LeasePatch extends TypedResource<input.coordination.v1.LeasePatch> implements Described<input.coordination.v1.Lease> {
    static readonly definition = { ...Lease.definition, patch: true };
    declare readonly apiVersion: Output<"coordination.k8s.io/v1">;
    declare readonly kind: Output<"Lease">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.coordination.v1.LeaseSpec>;
  }
}
export namespace core.v1 {
  export type ComponentStatusArgs = input.core.v1.ComponentStatus;
  /** ComponentStatus (and ComponentStatusList) holds the cluster validation info. Deprecated: This API is deprecated in v1.19+ */
  export class ComponentStatus extends TypedResource<input.core.v1.ComponentStatus> implements Described<input.core.v1.ComponentStatus> {
    static readonly definition = {"apiVersion":"v1","kind":"ComponentStatus","namespaced":false,"fields":["apiVersion","kind","metadata","conditions"]};
    declare readonly apiVersion: Output<"v1">;
    declare readonly kind: Output<"ComponentStatus">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly conditions: Output<output.core.v1.ComponentCondition[]>;
  }
  export type ComponentStatusPatchArgs = input.core.v1.ComponentStatusPatch;
  /** Sets some fields of an existing ComponentStatus, and gives them up when it is removed. */
  export class ComponentStatusPatch extends TypedResource<input.core.v1.ComponentStatusPatch> implements Described<input.core.v1.ComponentStatus> {
    static readonly definition = { ...ComponentStatus.definition, patch: true };
    declare readonly apiVersion: Output<"v1">;
    declare readonly kind: Output<"ComponentStatus">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly conditions: Output<output.core.v1.ComponentCondition[]>;
  }
  export type ConfigMapArgs = input.core.v1.ConfigMap;
  /** ConfigMap holds configuration data for pods to consume. */
  export class ConfigMap extends TypedResource<input.core.v1.ConfigMap> implements Described<input.core.v1.ConfigMap> {
    static readonly definition = {"apiVersion":"v1","kind":"ConfigMap","namespaced":true,"fields":["apiVersion","kind","metadata","binaryData","data","immutable"]};
    declare readonly apiVersion: Output<"v1">;
    declare readonly kind: Output<"ConfigMap">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly binaryData: Output<{ [key: string]: string }>;
    declare readonly data: Output<{ [key: string]: string }>;
    declare readonly immutable: Output<boolean>;
  }
  export type ConfigMapPatchArgs = input.core.v1.ConfigMapPatch;
  /** Sets some fields of an existing ConfigMap, and gives them up when it is removed. */
  export class ConfigMapPatch extends TypedResource<input.core.v1.ConfigMapPatch> implements Described<input.core.v1.ConfigMap> {
    static readonly definition = { ...ConfigMap.definition, patch: true };
    declare readonly apiVersion: Output<"v1">;
    declare readonly kind: Output<"ConfigMap">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly binaryData: Output<{ [key: string]: string }>;
    declare readonly data: Output<{ [key: string]: string }>;
    declare readonly immutable: Output<boolean>;
  }
  export type EndpointsArgs = input.core.v1.Endpoints;
  /**
   * Endpoints is a collection of endpoints that implement the actual service. Example:
   *
   * 	 Name: "mysvc",
   * 	 Subsets: [
   * 	   {
   * 	     Addresses: [{"ip": "10.10.1.1"}, {"ip": "10.10.2.2"}],
   * 	     Ports: [{"name": "a", "port": 8675}, {"name": "b", "port": 309}]
   * 	   },
   * 	   {
   * 	     Addresses: [{"ip": "10.10.3.3"}],
   * 	     Ports: [{"name": "a", "port": 93}, {"name": "b", "port": 76}]
   * 	   },
   * 	]
   *
   * Endpoints is a legacy API and does not contain information about all Service features. Use discoveryv1.EndpointSlice for complete information about Service endpoints.
   *
   * Deprecated: This API is deprecated in v1.33+. Use discoveryv1.EndpointSlice.
   */
  export class Endpoints extends TypedResource<input.core.v1.Endpoints> implements Described<input.core.v1.Endpoints> {
    static readonly definition = {"apiVersion":"v1","kind":"Endpoints","namespaced":true,"fields":["apiVersion","kind","metadata","subsets"]};
    declare readonly apiVersion: Output<"v1">;
    declare readonly kind: Output<"Endpoints">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly subsets: Output<output.core.v1.EndpointSubset[]>;
  }
  export type EndpointsPatchArgs = input.core.v1.EndpointsPatch;
  /** Sets some fields of an existing Endpoints, and gives them up when it is removed. */
  export class EndpointsPatch extends TypedResource<input.core.v1.EndpointsPatch> implements Described<input.core.v1.Endpoints> {
    static readonly definition = { ...Endpoints.definition, patch: true };
    declare readonly apiVersion: Output<"v1">;
    declare readonly kind: Output<"Endpoints">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly subsets: Output<output.core.v1.EndpointSubset[]>;
  }
  export type EventArgs = input.core.v1.Event;
  /** Event is a report of an event somewhere in the cluster.  Events have a limited retention time and triggers and messages may evolve with time.  Event consumers should not rely on the timing of an event with a given Reason reflecting a consistent underlying trigger, or the continued existence of events with that Reason.  Events should be treated as informative, best-effort, supplemental data. */
  export class Event extends TypedResource<input.core.v1.Event> implements Described<input.core.v1.Event> {
    static readonly definition = {"apiVersion":"v1","kind":"Event","namespaced":true,"fields":["apiVersion","kind","metadata","action","count","eventTime","firstTimestamp","involvedObject","lastTimestamp","message","reason","related","reportingComponent","reportingInstance","series","source","type"]};
    declare readonly apiVersion: Output<"v1">;
    declare readonly kind: Output<"Event">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly action: Output<string>;
    declare readonly count: Output<number>;
    declare readonly eventTime: Output<string>;
    declare readonly firstTimestamp: Output<string>;
    declare readonly involvedObject: Output<output.core.v1.ObjectReference>;
    declare readonly lastTimestamp: Output<string>;
    declare readonly message: Output<string>;
    declare readonly reason: Output<string>;
    declare readonly related: Output<output.core.v1.ObjectReference>;
    declare readonly reportingComponent: Output<string>;
    declare readonly reportingInstance: Output<string>;
    declare readonly series: Output<output.core.v1.EventSeries>;
    declare readonly source: Output<output.core.v1.EventSource>;
    declare readonly type: Output<string>;
  }
  export type EventPatchArgs = input.core.v1.EventPatch;
  /** Sets some fields of an existing Event, and gives them up when it is removed. */
  export class EventPatch extends TypedResource<input.core.v1.EventPatch> implements Described<input.core.v1.Event> {
    static readonly definition = { ...Event.definition, patch: true };
    declare readonly apiVersion: Output<"v1">;
    declare readonly kind: Output<"Event">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly action: Output<string>;
    declare readonly count: Output<number>;
    declare readonly eventTime: Output<string>;
    declare readonly firstTimestamp: Output<string>;
    declare readonly involvedObject: Output<output.core.v1.ObjectReference>;
    declare readonly lastTimestamp: Output<string>;
    declare readonly message: Output<string>;
    declare readonly reason: Output<string>;
    declare readonly related: Output<output.core.v1.ObjectReference>;
    declare readonly reportingComponent: Output<string>;
    declare readonly reportingInstance: Output<string>;
    declare readonly series: Output<output.core.v1.EventSeries>;
    declare readonly source: Output<output.core.v1.EventSource>;
    declare readonly type: Output<string>;
  }
  export type LimitRangeArgs = input.core.v1.LimitRange;
  /** LimitRange sets resource usage limits for each kind of resource in a Namespace. */
  export class LimitRange extends TypedResource<input.core.v1.LimitRange> implements Described<input.core.v1.LimitRange> {
    static readonly definition = {"apiVersion":"v1","kind":"LimitRange","namespaced":true,"fields":["apiVersion","kind","metadata","spec"]};
    declare readonly apiVersion: Output<"v1">;
    declare readonly kind: Output<"LimitRange">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.core.v1.LimitRangeSpec>;
  }
  export type LimitRangePatchArgs = input.core.v1.LimitRangePatch;
  /** Sets some fields of an existing LimitRange, and gives them up when it is removed. */
  export class LimitRangePatch extends TypedResource<input.core.v1.LimitRangePatch> implements Described<input.core.v1.LimitRange> {
    static readonly definition = { ...LimitRange.definition, patch: true };
    declare readonly apiVersion: Output<"v1">;
    declare readonly kind: Output<"LimitRange">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.core.v1.LimitRangeSpec>;
  }
  export type NamespaceArgs = input.core.v1.Namespace;
  /** Namespace provides a scope for Names. Use of multiple namespaces is optional. */
  export class Namespace extends TypedResource<input.core.v1.Namespace> implements Described<input.core.v1.Namespace> {
    static readonly definition = {"apiVersion":"v1","kind":"Namespace","namespaced":false,"fields":["apiVersion","kind","metadata","spec","status"]};
    declare readonly apiVersion: Output<"v1">;
    declare readonly kind: Output<"Namespace">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.core.v1.NamespaceSpec>;
    declare readonly status: Output<output.core.v1.NamespaceStatus>;
  }
  export type NamespacePatchArgs = input.core.v1.NamespacePatch;
  /** Sets some fields of an existing Namespace, and gives them up when it is removed. */
  export class NamespacePatch extends TypedResource<input.core.v1.NamespacePatch> implements Described<input.core.v1.Namespace> {
    static readonly definition = { ...Namespace.definition, patch: true };
    declare readonly apiVersion: Output<"v1">;
    declare readonly kind: Output<"Namespace">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.core.v1.NamespaceSpec>;
    declare readonly status: Output<output.core.v1.NamespaceStatus>;
  }
  export type NodeArgs = input.core.v1.Node;
  /** Node is a worker node in Kubernetes. Each node will have a unique identifier in the cache (i.e. in etcd). */
  export class Node extends TypedResource<input.core.v1.Node> implements Described<input.core.v1.Node> {
    static readonly definition = {"apiVersion":"v1","kind":"Node","namespaced":false,"fields":["apiVersion","kind","metadata","spec","status"]};
    declare readonly apiVersion: Output<"v1">;
    declare readonly kind: Output<"Node">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.core.v1.NodeSpec>;
    declare readonly status: Output<output.core.v1.NodeStatus>;
  }
  export type NodePatchArgs = input.core.v1.NodePatch;
  /** Sets some fields of an existing Node, and gives them up when it is removed. */
  export class NodePatch extends TypedResource<input.core.v1.NodePatch> implements Described<input.core.v1.Node> {
    static readonly definition = { ...Node.definition, patch: true };
    declare readonly apiVersion: Output<"v1">;
    declare readonly kind: Output<"Node">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.core.v1.NodeSpec>;
    declare readonly status: Output<output.core.v1.NodeStatus>;
  }
  export type PersistentVolumeArgs = input.core.v1.PersistentVolume;
  /** PersistentVolume (PV) is a storage resource provisioned by an administrator. It is analogous to a node. More info: https://kubernetes.io/docs/concepts/storage/persistent-volumes */
  export class PersistentVolume extends TypedResource<input.core.v1.PersistentVolume> implements Described<input.core.v1.PersistentVolume> {
    static readonly definition = {"apiVersion":"v1","kind":"PersistentVolume","namespaced":false,"fields":["apiVersion","kind","metadata","spec","status"]};
    declare readonly apiVersion: Output<"v1">;
    declare readonly kind: Output<"PersistentVolume">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.core.v1.PersistentVolumeSpec>;
    declare readonly status: Output<output.core.v1.PersistentVolumeStatus>;
  }
  export type PersistentVolumePatchArgs = input.core.v1.PersistentVolumePatch;
  /** Sets some fields of an existing PersistentVolume, and gives them up when it is removed. */
  export class PersistentVolumePatch extends TypedResource<input.core.v1.PersistentVolumePatch> implements Described<input.core.v1.PersistentVolume> {
    static readonly definition = { ...PersistentVolume.definition, patch: true };
    declare readonly apiVersion: Output<"v1">;
    declare readonly kind: Output<"PersistentVolume">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.core.v1.PersistentVolumeSpec>;
    declare readonly status: Output<output.core.v1.PersistentVolumeStatus>;
  }
  export type PersistentVolumeClaimArgs = input.core.v1.PersistentVolumeClaim;
  /** PersistentVolumeClaim is a user's request for and claim to a persistent volume */
  export class PersistentVolumeClaim extends TypedResource<input.core.v1.PersistentVolumeClaim> implements Described<input.core.v1.PersistentVolumeClaim> {
    static readonly definition = {"apiVersion":"v1","kind":"PersistentVolumeClaim","namespaced":true,"fields":["apiVersion","kind","metadata","spec","status"]};
    declare readonly apiVersion: Output<"v1">;
    declare readonly kind: Output<"PersistentVolumeClaim">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.core.v1.PersistentVolumeClaimSpec>;
    declare readonly status: Output<output.core.v1.PersistentVolumeClaimStatus>;
  }
  export type PersistentVolumeClaimPatchArgs = input.core.v1.PersistentVolumeClaimPatch;
  /** Sets some fields of an existing PersistentVolumeClaim, and gives them up when it is removed. */
  export class PersistentVolumeClaimPatch extends TypedResource<input.core.v1.PersistentVolumeClaimPatch> implements Described<input.core.v1.PersistentVolumeClaim> {
    static readonly definition = { ...PersistentVolumeClaim.definition, patch: true };
    declare readonly apiVersion: Output<"v1">;
    declare readonly kind: Output<"PersistentVolumeClaim">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.core.v1.PersistentVolumeClaimSpec>;
    declare readonly status: Output<output.core.v1.PersistentVolumeClaimStatus>;
  }
  export type PodArgs = input.core.v1.Pod;
  /** Pod is a collection of containers that can run on a host. This resource is created by clients and scheduled onto hosts. */
  export class Pod extends TypedResource<input.core.v1.Pod> implements Described<input.core.v1.Pod> {
    static readonly definition = {"apiVersion":"v1","kind":"Pod","namespaced":true,"fields":["apiVersion","kind","metadata","spec","status"]};
    declare readonly apiVersion: Output<"v1">;
    declare readonly kind: Output<"Pod">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.core.v1.PodSpec>;
    declare readonly status: Output<output.core.v1.PodStatus>;
  }
  export type PodPatchArgs = input.core.v1.PodPatch;
  /** Sets some fields of an existing Pod, and gives them up when it is removed. */
  export class PodPatch extends TypedResource<input.core.v1.PodPatch> implements Described<input.core.v1.Pod> {
    static readonly definition = { ...Pod.definition, patch: true };
    declare readonly apiVersion: Output<"v1">;
    declare readonly kind: Output<"Pod">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.core.v1.PodSpec>;
    declare readonly status: Output<output.core.v1.PodStatus>;
  }
  export type PodTemplateArgs = input.core.v1.PodTemplate;
  /** PodTemplate describes a template for creating copies of a predefined pod. */
  export class PodTemplate extends TypedResource<input.core.v1.PodTemplate> implements Described<input.core.v1.PodTemplate> {
    static readonly definition = {"apiVersion":"v1","kind":"PodTemplate","namespaced":true,"fields":["apiVersion","kind","metadata","template"]};
    declare readonly apiVersion: Output<"v1">;
    declare readonly kind: Output<"PodTemplate">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly template: Output<output.core.v1.PodTemplateSpec>;
  }
  export type PodTemplatePatchArgs = input.core.v1.PodTemplatePatch;
  /** Sets some fields of an existing PodTemplate, and gives them up when it is removed. */
  export class PodTemplatePatch extends TypedResource<input.core.v1.PodTemplatePatch> implements Described<input.core.v1.PodTemplate> {
    static readonly definition = { ...PodTemplate.definition, patch: true };
    declare readonly apiVersion: Output<"v1">;
    declare readonly kind: Output<"PodTemplate">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly template: Output<output.core.v1.PodTemplateSpec>;
  }
  export type ReplicationControllerArgs = input.core.v1.ReplicationController;
  /** ReplicationController represents the configuration of a replication controller. */
  export class ReplicationController extends TypedResource<input.core.v1.ReplicationController> implements Described<input.core.v1.ReplicationController> {
    static readonly definition = {"apiVersion":"v1","kind":"ReplicationController","namespaced":true,"fields":["apiVersion","kind","metadata","spec","status"]};
    declare readonly apiVersion: Output<"v1">;
    declare readonly kind: Output<"ReplicationController">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.core.v1.ReplicationControllerSpec>;
    declare readonly status: Output<output.core.v1.ReplicationControllerStatus>;
  }
  export type ReplicationControllerPatchArgs = input.core.v1.ReplicationControllerPatch;
  /** Sets some fields of an existing ReplicationController, and gives them up when it is removed. */
  export class ReplicationControllerPatch extends TypedResource<input.core.v1.ReplicationControllerPatch> implements Described<input.core.v1.ReplicationController> {
    static readonly definition = { ...ReplicationController.definition, patch: true };
    declare readonly apiVersion: Output<"v1">;
    declare readonly kind: Output<"ReplicationController">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.core.v1.ReplicationControllerSpec>;
    declare readonly status: Output<output.core.v1.ReplicationControllerStatus>;
  }
  export type ResourceQuotaArgs = input.core.v1.ResourceQuota;
  /** ResourceQuota sets aggregate quota restrictions enforced per namespace */
  export class ResourceQuota extends TypedResource<input.core.v1.ResourceQuota> implements Described<input.core.v1.ResourceQuota> {
    static readonly definition = {"apiVersion":"v1","kind":"ResourceQuota","namespaced":true,"fields":["apiVersion","kind","metadata","spec","status"]};
    declare readonly apiVersion: Output<"v1">;
    declare readonly kind: Output<"ResourceQuota">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.core.v1.ResourceQuotaSpec>;
    declare readonly status: Output<output.core.v1.ResourceQuotaStatus>;
  }
  export type ResourceQuotaPatchArgs = input.core.v1.ResourceQuotaPatch;
  /** Sets some fields of an existing ResourceQuota, and gives them up when it is removed. */
  export class ResourceQuotaPatch extends TypedResource<input.core.v1.ResourceQuotaPatch> implements Described<input.core.v1.ResourceQuota> {
    static readonly definition = { ...ResourceQuota.definition, patch: true };
    declare readonly apiVersion: Output<"v1">;
    declare readonly kind: Output<"ResourceQuota">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.core.v1.ResourceQuotaSpec>;
    declare readonly status: Output<output.core.v1.ResourceQuotaStatus>;
  }
  export type SecretArgs = input.core.v1.Secret;
  /** Secret holds secret data of a certain type. The total bytes of the values in the Data field must be less than MaxSecretSize bytes. */
  export class Secret extends TypedResource<input.core.v1.Secret> implements Described<input.core.v1.Secret> {
    static readonly definition = {"apiVersion":"v1","kind":"Secret","namespaced":true,"fields":["apiVersion","kind","metadata","data","immutable","stringData","type"]};
    declare readonly apiVersion: Output<"v1">;
    declare readonly kind: Output<"Secret">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly data: Output<{ [key: string]: string }>;
    declare readonly immutable: Output<boolean>;
    declare readonly stringData: Output<{ [key: string]: string }>;
    declare readonly type: Output<string>;
  }
  export type SecretPatchArgs = input.core.v1.SecretPatch;
  /** Sets some fields of an existing Secret, and gives them up when it is removed. */
  export class SecretPatch extends TypedResource<input.core.v1.SecretPatch> implements Described<input.core.v1.Secret> {
    static readonly definition = { ...Secret.definition, patch: true };
    declare readonly apiVersion: Output<"v1">;
    declare readonly kind: Output<"Secret">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly data: Output<{ [key: string]: string }>;
    declare readonly immutable: Output<boolean>;
    declare readonly stringData: Output<{ [key: string]: string }>;
    declare readonly type: Output<string>;
  }
  export type ServiceArgs = input.core.v1.Service;
  /** Service is a named abstraction of software service (for example, mysql) consisting of local port (for example 3306) that the proxy listens on, and the selector that determines which pods will answer requests sent through the proxy. */
  export class Service extends TypedResource<input.core.v1.Service> implements Described<input.core.v1.Service> {
    static readonly definition = {"apiVersion":"v1","kind":"Service","namespaced":true,"fields":["apiVersion","kind","metadata","spec","status"]};
    declare readonly apiVersion: Output<"v1">;
    declare readonly kind: Output<"Service">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.core.v1.ServiceSpec>;
    declare readonly status: Output<output.core.v1.ServiceStatus>;
  }
  export type ServicePatchArgs = input.core.v1.ServicePatch;
  /** Sets some fields of an existing Service, and gives them up when it is removed. */
  export class ServicePatch extends TypedResource<input.core.v1.ServicePatch> implements Described<input.core.v1.Service> {
    static readonly definition = { ...Service.definition, patch: true };
    declare readonly apiVersion: Output<"v1">;
    declare readonly kind: Output<"Service">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.core.v1.ServiceSpec>;
    declare readonly status: Output<output.core.v1.ServiceStatus>;
  }
  export type ServiceAccountArgs = input.core.v1.ServiceAccount;
  /** ServiceAccount binds together: * a name, understood by users, and perhaps by peripheral systems, for an identity * a principal that can be authenticated and authorized * a set of secrets */
  export class ServiceAccount extends TypedResource<input.core.v1.ServiceAccount> implements Described<input.core.v1.ServiceAccount> {
    static readonly definition = {"apiVersion":"v1","kind":"ServiceAccount","namespaced":true,"fields":["apiVersion","kind","metadata","automountServiceAccountToken","imagePullSecrets","secrets"]};
    declare readonly apiVersion: Output<"v1">;
    declare readonly kind: Output<"ServiceAccount">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly automountServiceAccountToken: Output<boolean>;
    declare readonly imagePullSecrets: Output<output.core.v1.LocalObjectReference[]>;
    declare readonly secrets: Output<output.core.v1.ObjectReference[]>;
  }
  export type ServiceAccountPatchArgs = input.core.v1.ServiceAccountPatch;
  /** Sets some fields of an existing ServiceAccount, and gives them up when it is removed. */
  export class ServiceAccountPatch extends TypedResource<input.core.v1.ServiceAccountPatch> implements Described<input.core.v1.ServiceAccount> {
    static readonly definition = { ...ServiceAccount.definition, patch: true };
    declare readonly apiVersion: Output<"v1">;
    declare readonly kind: Output<"ServiceAccount">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly automountServiceAccountToken: Output<boolean>;
    declare readonly imagePullSecrets: Output<output.core.v1.LocalObjectReference[]>;
    declare readonly secrets: Output<output.core.v1.ObjectReference[]>;
  }
}
export namespace discovery.v1 {
  export type EndpointSliceArgs = input.discovery.v1.EndpointSlice;
  /** EndpointSlice represents a set of service endpoints. Most EndpointSlices are created by the EndpointSlice controller to represent the Pods selected by Service objects. For a given service there may be multiple EndpointSlice objects which must be joined to produce the full set of endpoints; you can find all of the slices for a given service by listing EndpointSlices in the service's namespace whose `kubernetes.io/service-name` label contains the service's name. */
  export class EndpointSlice extends TypedResource<input.discovery.v1.EndpointSlice> implements Described<input.discovery.v1.EndpointSlice> {
    static readonly definition = {"apiVersion":"discovery.k8s.io/v1","kind":"EndpointSlice","namespaced":true,"fields":["apiVersion","kind","metadata","addressType","endpoints","ports"]};
    declare readonly apiVersion: Output<"discovery.k8s.io/v1">;
    declare readonly kind: Output<"EndpointSlice">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly addressType: Output<string>;
    declare readonly endpoints: Output<output.discovery.v1.Endpoint[]>;
    declare readonly ports: Output<output.discovery.v1.EndpointPort[]>;
  }
  export type EndpointSlicePatchArgs = input.discovery.v1.EndpointSlicePatch;
  /** Sets some fields of an existing EndpointSlice, and gives them up when it is removed. */
  export class EndpointSlicePatch extends TypedResource<input.discovery.v1.EndpointSlicePatch> implements Described<input.discovery.v1.EndpointSlice> {
    static readonly definition = { ...EndpointSlice.definition, patch: true };
    declare readonly apiVersion: Output<"discovery.k8s.io/v1">;
    declare readonly kind: Output<"EndpointSlice">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly addressType: Output<string>;
    declare readonly endpoints: Output<output.discovery.v1.Endpoint[]>;
    declare readonly ports: Output<output.discovery.v1.EndpointPort[]>;
  }
}
export namespace events.v1 {
  export type EventArgs = input.events.v1.Event;
  /** Event is a report of an event somewhere in the cluster. It generally denotes some state change in the system. Events have a limited retention time and triggers and messages may evolve with time.  Event consumers should not rely on the timing of an event with a given Reason reflecting a consistent underlying trigger, or the continued existence of events with that Reason.  Events should be treated as informative, best-effort, supplemental data. */
  export class Event extends TypedResource<input.events.v1.Event> implements Described<input.events.v1.Event> {
    static readonly definition = {"apiVersion":"events.k8s.io/v1","kind":"Event","namespaced":true,"fields":["apiVersion","kind","metadata","action","deprecatedCount","deprecatedFirstTimestamp","deprecatedLastTimestamp","deprecatedSource","eventTime","note","reason","regarding","related","reportingController","reportingInstance","series","type"]};
    declare readonly apiVersion: Output<"events.k8s.io/v1">;
    declare readonly kind: Output<"Event">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly action: Output<string>;
    declare readonly deprecatedCount: Output<number>;
    declare readonly deprecatedFirstTimestamp: Output<string>;
    declare readonly deprecatedLastTimestamp: Output<string>;
    declare readonly deprecatedSource: Output<output.core.v1.EventSource>;
    declare readonly eventTime: Output<string>;
    declare readonly note: Output<string>;
    declare readonly reason: Output<string>;
    declare readonly regarding: Output<output.core.v1.ObjectReference>;
    declare readonly related: Output<output.core.v1.ObjectReference>;
    declare readonly reportingController: Output<string>;
    declare readonly reportingInstance: Output<string>;
    declare readonly series: Output<output.events.v1.EventSeries>;
    declare readonly type: Output<string>;
  }
  export type EventPatchArgs = input.events.v1.EventPatch;
  /** Sets some fields of an existing Event, and gives them up when it is removed. */
  export class EventPatch extends TypedResource<input.events.v1.EventPatch> implements Described<input.events.v1.Event> {
    static readonly definition = { ...Event.definition, patch: true };
    declare readonly apiVersion: Output<"events.k8s.io/v1">;
    declare readonly kind: Output<"Event">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly action: Output<string>;
    declare readonly deprecatedCount: Output<number>;
    declare readonly deprecatedFirstTimestamp: Output<string>;
    declare readonly deprecatedLastTimestamp: Output<string>;
    declare readonly deprecatedSource: Output<output.core.v1.EventSource>;
    declare readonly eventTime: Output<string>;
    declare readonly note: Output<string>;
    declare readonly reason: Output<string>;
    declare readonly regarding: Output<output.core.v1.ObjectReference>;
    declare readonly related: Output<output.core.v1.ObjectReference>;
    declare readonly reportingController: Output<string>;
    declare readonly reportingInstance: Output<string>;
    declare readonly series: Output<output.events.v1.EventSeries>;
    declare readonly type: Output<string>;
  }
}
export namespace flowcontrol.v1 {
  export type FlowSchemaArgs = input.flowcontrol.v1.FlowSchema;
  /** FlowSchema defines the schema of a group of flows. Note that a flow is made up of a set of inbound API requests with similar attributes and is identified by a pair of strings: the name of the FlowSchema and a "flow distinguisher". */
  export class FlowSchema extends TypedResource<input.flowcontrol.v1.FlowSchema> implements Described<input.flowcontrol.v1.FlowSchema> {
    static readonly definition = {"apiVersion":"flowcontrol.apiserver.k8s.io/v1","kind":"FlowSchema","namespaced":false,"fields":["apiVersion","kind","metadata","spec","status"]};
    declare readonly apiVersion: Output<"flowcontrol.apiserver.k8s.io/v1">;
    declare readonly kind: Output<"FlowSchema">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.flowcontrol.v1.FlowSchemaSpec>;
    declare readonly status: Output<output.flowcontrol.v1.FlowSchemaStatus>;
  }
  export type FlowSchemaPatchArgs = input.flowcontrol.v1.FlowSchemaPatch;
  /** Sets some fields of an existing FlowSchema, and gives them up when it is removed. */
  export class FlowSchemaPatch extends TypedResource<input.flowcontrol.v1.FlowSchemaPatch> implements Described<input.flowcontrol.v1.FlowSchema> {
    static readonly definition = { ...FlowSchema.definition, patch: true };
    declare readonly apiVersion: Output<"flowcontrol.apiserver.k8s.io/v1">;
    declare readonly kind: Output<"FlowSchema">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.flowcontrol.v1.FlowSchemaSpec>;
    declare readonly status: Output<output.flowcontrol.v1.FlowSchemaStatus>;
  }
  export type PriorityLevelConfigurationArgs = input.flowcontrol.v1.PriorityLevelConfiguration;
  /** PriorityLevelConfiguration represents the configuration of a priority level. */
  export class PriorityLevelConfiguration extends TypedResource<input.flowcontrol.v1.PriorityLevelConfiguration> implements Described<input.flowcontrol.v1.PriorityLevelConfiguration> {
    static readonly definition = {"apiVersion":"flowcontrol.apiserver.k8s.io/v1","kind":"PriorityLevelConfiguration","namespaced":false,"fields":["apiVersion","kind","metadata","spec","status"]};
    declare readonly apiVersion: Output<"flowcontrol.apiserver.k8s.io/v1">;
    declare readonly kind: Output<"PriorityLevelConfiguration">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.flowcontrol.v1.PriorityLevelConfigurationSpec>;
    declare readonly status: Output<output.flowcontrol.v1.PriorityLevelConfigurationStatus>;
  }
  export type PriorityLevelConfigurationPatchArgs = input.flowcontrol.v1.PriorityLevelConfigurationPatch;
  /** Sets some fields of an existing PriorityLevelConfiguration, and gives them up when it is removed. */
  export class PriorityLevelConfigurationPatch extends TypedResource<input.flowcontrol.v1.PriorityLevelConfigurationPatch> implements Described<input.flowcontrol.v1.PriorityLevelConfiguration> {
    static readonly definition = { ...PriorityLevelConfiguration.definition, patch: true };
    declare readonly apiVersion: Output<"flowcontrol.apiserver.k8s.io/v1">;
    declare readonly kind: Output<"PriorityLevelConfiguration">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.flowcontrol.v1.PriorityLevelConfigurationSpec>;
    declare readonly status: Output<output.flowcontrol.v1.PriorityLevelConfigurationStatus>;
  }
}
export namespace networking.v1 {
  export type IPAddressArgs = input.networking.v1.IPAddress;
  /** IPAddress represents a single IP of a single IP Family. The object is designed to be used by APIs that operate on IP addresses. The object is used by the Service core API for allocation of IP addresses. An IP address can be represented in different formats, to guarantee the uniqueness of the IP, the name of the object is the IP address in canonical format, four decimal digits separated by dots suppressing leading zeros for IPv4 and the representation defined by RFC 5952 for IPv6. Valid: 192.168.1.5 or 2001:db8::1 or 2001:db8:aaaa:bbbb:cccc:dddd:eeee:1 Invalid: 10.01.2.3 or 2001:db8:0:0:0::1 */
  export class IPAddress extends TypedResource<input.networking.v1.IPAddress> implements Described<input.networking.v1.IPAddress> {
    static readonly definition = {"apiVersion":"networking.k8s.io/v1","kind":"IPAddress","namespaced":false,"fields":["apiVersion","kind","metadata","spec"]};
    declare readonly apiVersion: Output<"networking.k8s.io/v1">;
    declare readonly kind: Output<"IPAddress">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.networking.v1.IPAddressSpec>;
  }
  export type IPAddressPatchArgs = input.networking.v1.IPAddressPatch;
  /** Sets some fields of an existing IPAddress, and gives them up when it is removed. */
  export class IPAddressPatch extends TypedResource<input.networking.v1.IPAddressPatch> implements Described<input.networking.v1.IPAddress> {
    static readonly definition = { ...IPAddress.definition, patch: true };
    declare readonly apiVersion: Output<"networking.k8s.io/v1">;
    declare readonly kind: Output<"IPAddress">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.networking.v1.IPAddressSpec>;
  }
  export type IngressArgs = input.networking.v1.Ingress;
  /** Ingress is a collection of rules that allow inbound connections to reach the endpoints defined by a backend. An Ingress can be configured to give services externally-reachable urls, load balance traffic, terminate SSL, offer name based virtual hosting etc. */
  export class Ingress extends TypedResource<input.networking.v1.Ingress> implements Described<input.networking.v1.Ingress> {
    static readonly definition = {"apiVersion":"networking.k8s.io/v1","kind":"Ingress","namespaced":true,"fields":["apiVersion","kind","metadata","spec","status"]};
    declare readonly apiVersion: Output<"networking.k8s.io/v1">;
    declare readonly kind: Output<"Ingress">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.networking.v1.IngressSpec>;
    declare readonly status: Output<output.networking.v1.IngressStatus>;
  }
  export type IngressPatchArgs = input.networking.v1.IngressPatch;
  /** Sets some fields of an existing Ingress, and gives them up when it is removed. */
  export class IngressPatch extends TypedResource<input.networking.v1.IngressPatch> implements Described<input.networking.v1.Ingress> {
    static readonly definition = { ...Ingress.definition, patch: true };
    declare readonly apiVersion: Output<"networking.k8s.io/v1">;
    declare readonly kind: Output<"Ingress">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.networking.v1.IngressSpec>;
    declare readonly status: Output<output.networking.v1.IngressStatus>;
  }
  export type IngressClassArgs = input.networking.v1.IngressClass;
  /** IngressClass represents the class of the Ingress, referenced by the Ingress Spec. The `ingressclass.kubernetes.io/is-default-class` annotation can be used to indicate that an IngressClass should be considered default. When a single IngressClass resource has this annotation set to true, new Ingress resources without a class specified will be assigned this default class. */
  export class IngressClass extends TypedResource<input.networking.v1.IngressClass> implements Described<input.networking.v1.IngressClass> {
    static readonly definition = {"apiVersion":"networking.k8s.io/v1","kind":"IngressClass","namespaced":false,"fields":["apiVersion","kind","metadata","spec"]};
    declare readonly apiVersion: Output<"networking.k8s.io/v1">;
    declare readonly kind: Output<"IngressClass">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.networking.v1.IngressClassSpec>;
  }
  export type IngressClassPatchArgs = input.networking.v1.IngressClassPatch;
  /** Sets some fields of an existing IngressClass, and gives them up when it is removed. */
  export class IngressClassPatch extends TypedResource<input.networking.v1.IngressClassPatch> implements Described<input.networking.v1.IngressClass> {
    static readonly definition = { ...IngressClass.definition, patch: true };
    declare readonly apiVersion: Output<"networking.k8s.io/v1">;
    declare readonly kind: Output<"IngressClass">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.networking.v1.IngressClassSpec>;
  }
  export type NetworkPolicyArgs = input.networking.v1.NetworkPolicy;
  /** NetworkPolicy describes what network traffic is allowed for a set of Pods */
  export class NetworkPolicy extends TypedResource<input.networking.v1.NetworkPolicy> implements Described<input.networking.v1.NetworkPolicy> {
    static readonly definition = {"apiVersion":"networking.k8s.io/v1","kind":"NetworkPolicy","namespaced":true,"fields":["apiVersion","kind","metadata","spec"]};
    declare readonly apiVersion: Output<"networking.k8s.io/v1">;
    declare readonly kind: Output<"NetworkPolicy">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.networking.v1.NetworkPolicySpec>;
  }
  export type NetworkPolicyPatchArgs = input.networking.v1.NetworkPolicyPatch;
  /** Sets some fields of an existing NetworkPolicy, and gives them up when it is removed. */
  export class NetworkPolicyPatch extends TypedResource<input.networking.v1.NetworkPolicyPatch> implements Described<input.networking.v1.NetworkPolicy> {
    static readonly definition = { ...NetworkPolicy.definition, patch: true };
    declare readonly apiVersion: Output<"networking.k8s.io/v1">;
    declare readonly kind: Output<"NetworkPolicy">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.networking.v1.NetworkPolicySpec>;
  }
  export type ServiceCIDRArgs = input.networking.v1.ServiceCIDR;
  /** ServiceCIDR defines a range of IP addresses using CIDR format (e.g. 192.168.0.0/24 or 2001:db2::/64). This range is used to allocate ClusterIPs to Service objects. */
  export class ServiceCIDR extends TypedResource<input.networking.v1.ServiceCIDR> implements Described<input.networking.v1.ServiceCIDR> {
    static readonly definition = {"apiVersion":"networking.k8s.io/v1","kind":"ServiceCIDR","namespaced":false,"fields":["apiVersion","kind","metadata","spec","status"]};
    declare readonly apiVersion: Output<"networking.k8s.io/v1">;
    declare readonly kind: Output<"ServiceCIDR">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.networking.v1.ServiceCIDRSpec>;
    declare readonly status: Output<output.networking.v1.ServiceCIDRStatus>;
  }
  export type ServiceCIDRPatchArgs = input.networking.v1.ServiceCIDRPatch;
  /** Sets some fields of an existing ServiceCIDR, and gives them up when it is removed. */
  export class ServiceCIDRPatch extends TypedResource<input.networking.v1.ServiceCIDRPatch> implements Described<input.networking.v1.ServiceCIDR> {
    static readonly definition = { ...ServiceCIDR.definition, patch: true };
    declare readonly apiVersion: Output<"networking.k8s.io/v1">;
    declare readonly kind: Output<"ServiceCIDR">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.networking.v1.ServiceCIDRSpec>;
    declare readonly status: Output<output.networking.v1.ServiceCIDRStatus>;
  }
}
export namespace node.v1 {
  export type RuntimeClassArgs = input.node.v1.RuntimeClass;
  /** RuntimeClass defines a class of container runtime supported in the cluster. The RuntimeClass is used to determine which container runtime is used to run all containers in a pod. RuntimeClasses are manually defined by a user or cluster provisioner, and referenced in the PodSpec. The Kubelet is responsible for resolving the RuntimeClassName reference before running the pod.  For more details, see https://kubernetes.io/docs/concepts/containers/runtime-class/ */
  export class RuntimeClass extends TypedResource<input.node.v1.RuntimeClass> implements Described<input.node.v1.RuntimeClass> {
    static readonly definition = {"apiVersion":"node.k8s.io/v1","kind":"RuntimeClass","namespaced":false,"fields":["apiVersion","kind","metadata","handler","overhead","scheduling"]};
    declare readonly apiVersion: Output<"node.k8s.io/v1">;
    declare readonly kind: Output<"RuntimeClass">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly handler: Output<string>;
    declare readonly overhead: Output<output.node.v1.Overhead>;
    declare readonly scheduling: Output<output.node.v1.Scheduling>;
  }
  export type RuntimeClassPatchArgs = input.node.v1.RuntimeClassPatch;
  /** Sets some fields of an existing RuntimeClass, and gives them up when it is removed. */
  export class RuntimeClassPatch extends TypedResource<input.node.v1.RuntimeClassPatch> implements Described<input.node.v1.RuntimeClass> {
    static readonly definition = { ...RuntimeClass.definition, patch: true };
    declare readonly apiVersion: Output<"node.k8s.io/v1">;
    declare readonly kind: Output<"RuntimeClass">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly handler: Output<string>;
    declare readonly overhead: Output<output.node.v1.Overhead>;
    declare readonly scheduling: Output<output.node.v1.Scheduling>;
  }
}
export namespace policy.v1 {
  export type PodDisruptionBudgetArgs = input.policy.v1.PodDisruptionBudget;
  /** PodDisruptionBudget is an object to define the max disruption that can be caused to a collection of pods */
  export class PodDisruptionBudget extends TypedResource<input.policy.v1.PodDisruptionBudget> implements Described<input.policy.v1.PodDisruptionBudget> {
    static readonly definition = {"apiVersion":"policy/v1","kind":"PodDisruptionBudget","namespaced":true,"fields":["apiVersion","kind","metadata","spec","status"]};
    declare readonly apiVersion: Output<"policy/v1">;
    declare readonly kind: Output<"PodDisruptionBudget">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.policy.v1.PodDisruptionBudgetSpec>;
    declare readonly status: Output<output.policy.v1.PodDisruptionBudgetStatus>;
  }
  export type PodDisruptionBudgetPatchArgs = input.policy.v1.PodDisruptionBudgetPatch;
  /** Sets some fields of an existing PodDisruptionBudget, and gives them up when it is removed. */
  export class PodDisruptionBudgetPatch extends TypedResource<input.policy.v1.PodDisruptionBudgetPatch> implements Described<input.policy.v1.PodDisruptionBudget> {
    static readonly definition = { ...PodDisruptionBudget.definition, patch: true };
    declare readonly apiVersion: Output<"policy/v1">;
    declare readonly kind: Output<"PodDisruptionBudget">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.policy.v1.PodDisruptionBudgetSpec>;
    declare readonly status: Output<output.policy.v1.PodDisruptionBudgetStatus>;
  }
}
export namespace rbac.v1 {
  export type ClusterRoleArgs = input.rbac.v1.ClusterRole;
  /** ClusterRole is a cluster level, logical grouping of PolicyRules that can be referenced as a unit by a RoleBinding or ClusterRoleBinding. */
  export class ClusterRole extends TypedResource<input.rbac.v1.ClusterRole> implements Described<input.rbac.v1.ClusterRole> {
    static readonly definition = {"apiVersion":"rbac.authorization.k8s.io/v1","kind":"ClusterRole","namespaced":false,"fields":["apiVersion","kind","metadata","aggregationRule","rules"]};
    declare readonly apiVersion: Output<"rbac.authorization.k8s.io/v1">;
    declare readonly kind: Output<"ClusterRole">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly aggregationRule: Output<output.rbac.v1.AggregationRule>;
    declare readonly rules: Output<output.rbac.v1.PolicyRule[]>;
  }
  export type ClusterRolePatchArgs = input.rbac.v1.ClusterRolePatch;
  /** Sets some fields of an existing ClusterRole, and gives them up when it is removed. */
  export class ClusterRolePatch extends TypedResource<input.rbac.v1.ClusterRolePatch> implements Described<input.rbac.v1.ClusterRole> {
    static readonly definition = { ...ClusterRole.definition, patch: true };
    declare readonly apiVersion: Output<"rbac.authorization.k8s.io/v1">;
    declare readonly kind: Output<"ClusterRole">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly aggregationRule: Output<output.rbac.v1.AggregationRule>;
    declare readonly rules: Output<output.rbac.v1.PolicyRule[]>;
  }
  export type ClusterRoleBindingArgs = input.rbac.v1.ClusterRoleBinding;
  /** ClusterRoleBinding references a ClusterRole, but not contain it.  It can reference a ClusterRole in the global namespace, and adds who information via Subject. */
  export class ClusterRoleBinding extends TypedResource<input.rbac.v1.ClusterRoleBinding> implements Described<input.rbac.v1.ClusterRoleBinding> {
    static readonly definition = {"apiVersion":"rbac.authorization.k8s.io/v1","kind":"ClusterRoleBinding","namespaced":false,"fields":["apiVersion","kind","metadata","roleRef","subjects"]};
    declare readonly apiVersion: Output<"rbac.authorization.k8s.io/v1">;
    declare readonly kind: Output<"ClusterRoleBinding">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly roleRef: Output<output.rbac.v1.RoleRef>;
    declare readonly subjects: Output<output.rbac.v1.Subject[]>;
  }
  export type ClusterRoleBindingPatchArgs = input.rbac.v1.ClusterRoleBindingPatch;
  /** Sets some fields of an existing ClusterRoleBinding, and gives them up when it is removed. */
  export class ClusterRoleBindingPatch extends TypedResource<input.rbac.v1.ClusterRoleBindingPatch> implements Described<input.rbac.v1.ClusterRoleBinding> {
    static readonly definition = { ...ClusterRoleBinding.definition, patch: true };
    declare readonly apiVersion: Output<"rbac.authorization.k8s.io/v1">;
    declare readonly kind: Output<"ClusterRoleBinding">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly roleRef: Output<output.rbac.v1.RoleRef>;
    declare readonly subjects: Output<output.rbac.v1.Subject[]>;
  }
  export type RoleArgs = input.rbac.v1.Role;
  /** Role is a namespaced, logical grouping of PolicyRules that can be referenced as a unit by a RoleBinding. */
  export class Role extends TypedResource<input.rbac.v1.Role> implements Described<input.rbac.v1.Role> {
    static readonly definition = {"apiVersion":"rbac.authorization.k8s.io/v1","kind":"Role","namespaced":true,"fields":["apiVersion","kind","metadata","rules"]};
    declare readonly apiVersion: Output<"rbac.authorization.k8s.io/v1">;
    declare readonly kind: Output<"Role">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly rules: Output<output.rbac.v1.PolicyRule[]>;
  }
  export type RolePatchArgs = input.rbac.v1.RolePatch;
  /** Sets some fields of an existing Role, and gives them up when it is removed. */
  export class RolePatch extends TypedResource<input.rbac.v1.RolePatch> implements Described<input.rbac.v1.Role> {
    static readonly definition = { ...Role.definition, patch: true };
    declare readonly apiVersion: Output<"rbac.authorization.k8s.io/v1">;
    declare readonly kind: Output<"Role">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly rules: Output<output.rbac.v1.PolicyRule[]>;
  }
  export type RoleBindingArgs = input.rbac.v1.RoleBinding;
  /** RoleBinding references a role, but does not contain it.  It can reference a Role in the same namespace or a ClusterRole in the global namespace. It adds who information via Subjects and namespace information by which namespace it exists in.  RoleBindings in a given namespace only have effect in that namespace. */
  export class RoleBinding extends TypedResource<input.rbac.v1.RoleBinding> implements Described<input.rbac.v1.RoleBinding> {
    static readonly definition = {"apiVersion":"rbac.authorization.k8s.io/v1","kind":"RoleBinding","namespaced":true,"fields":["apiVersion","kind","metadata","roleRef","subjects"]};
    declare readonly apiVersion: Output<"rbac.authorization.k8s.io/v1">;
    declare readonly kind: Output<"RoleBinding">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly roleRef: Output<output.rbac.v1.RoleRef>;
    declare readonly subjects: Output<output.rbac.v1.Subject[]>;
  }
  export type RoleBindingPatchArgs = input.rbac.v1.RoleBindingPatch;
  /** Sets some fields of an existing RoleBinding, and gives them up when it is removed. */
  export class RoleBindingPatch extends TypedResource<input.rbac.v1.RoleBindingPatch> implements Described<input.rbac.v1.RoleBinding> {
    static readonly definition = { ...RoleBinding.definition, patch: true };
    declare readonly apiVersion: Output<"rbac.authorization.k8s.io/v1">;
    declare readonly kind: Output<"RoleBinding">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly roleRef: Output<output.rbac.v1.RoleRef>;
    declare readonly subjects: Output<output.rbac.v1.Subject[]>;
  }
}
export namespace resource.v1 {
  export type DeviceClassArgs = input.resource.v1.DeviceClass;
  /** DeviceClass is a vendor- or admin-provided resource that contains device configuration and selectors. It can be referenced in the device requests of a claim to apply these presets. Cluster scoped. */
  export class DeviceClass extends TypedResource<input.resource.v1.DeviceClass> implements Described<input.resource.v1.DeviceClass> {
    static readonly definition = {"apiVersion":"resource.k8s.io/v1","kind":"DeviceClass","namespaced":false,"fields":["apiVersion","kind","metadata","spec"]};
    declare readonly apiVersion: Output<"resource.k8s.io/v1">;
    declare readonly kind: Output<"DeviceClass">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.resource.v1.DeviceClassSpec>;
  }
  export type DeviceClassPatchArgs = input.resource.v1.DeviceClassPatch;
  /** Sets some fields of an existing DeviceClass, and gives them up when it is removed. */
  export class DeviceClassPatch extends TypedResource<input.resource.v1.DeviceClassPatch> implements Described<input.resource.v1.DeviceClass> {
    static readonly definition = { ...DeviceClass.definition, patch: true };
    declare readonly apiVersion: Output<"resource.k8s.io/v1">;
    declare readonly kind: Output<"DeviceClass">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.resource.v1.DeviceClassSpec>;
  }
  export type DeviceTaintRuleArgs = input.resource.v1.DeviceTaintRule;
  /** DeviceTaintRule adds one taint to all devices which match the selector. This has the same effect as if the taint was specified directly in the ResourceSlice by the DRA driver. */
  export class DeviceTaintRule extends TypedResource<input.resource.v1.DeviceTaintRule> implements Described<input.resource.v1.DeviceTaintRule> {
    static readonly definition = {"apiVersion":"resource.k8s.io/v1","kind":"DeviceTaintRule","namespaced":false,"fields":["apiVersion","kind","metadata","spec","status"]};
    declare readonly apiVersion: Output<"resource.k8s.io/v1">;
    declare readonly kind: Output<"DeviceTaintRule">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.resource.v1.DeviceTaintRuleSpec>;
    declare readonly status: Output<output.resource.v1.DeviceTaintRuleStatus>;
  }
  export type DeviceTaintRulePatchArgs = input.resource.v1.DeviceTaintRulePatch;
  /** Sets some fields of an existing DeviceTaintRule, and gives them up when it is removed. */
  export class DeviceTaintRulePatch extends TypedResource<input.resource.v1.DeviceTaintRulePatch> implements Described<input.resource.v1.DeviceTaintRule> {
    static readonly definition = { ...DeviceTaintRule.definition, patch: true };
    declare readonly apiVersion: Output<"resource.k8s.io/v1">;
    declare readonly kind: Output<"DeviceTaintRule">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.resource.v1.DeviceTaintRuleSpec>;
    declare readonly status: Output<output.resource.v1.DeviceTaintRuleStatus>;
  }
  export type ResourceClaimArgs = input.resource.v1.ResourceClaim;
  /** ResourceClaim describes a request for access to resources in the cluster, for use by workloads. For example, if a workload needs an accelerator device with specific properties, this is how that request is expressed. The status stanza tracks whether this claim has been satisfied and what specific resources have been allocated. */
  export class ResourceClaim extends TypedResource<input.resource.v1.ResourceClaim> implements Described<input.resource.v1.ResourceClaim> {
    static readonly definition = {"apiVersion":"resource.k8s.io/v1","kind":"ResourceClaim","namespaced":true,"fields":["apiVersion","kind","metadata","spec","status"]};
    declare readonly apiVersion: Output<"resource.k8s.io/v1">;
    declare readonly kind: Output<"ResourceClaim">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.resource.v1.ResourceClaimSpec>;
    declare readonly status: Output<output.resource.v1.ResourceClaimStatus>;
  }
  export type ResourceClaimPatchArgs = input.resource.v1.ResourceClaimPatch;
  /** Sets some fields of an existing ResourceClaim, and gives them up when it is removed. */
  export class ResourceClaimPatch extends TypedResource<input.resource.v1.ResourceClaimPatch> implements Described<input.resource.v1.ResourceClaim> {
    static readonly definition = { ...ResourceClaim.definition, patch: true };
    declare readonly apiVersion: Output<"resource.k8s.io/v1">;
    declare readonly kind: Output<"ResourceClaim">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.resource.v1.ResourceClaimSpec>;
    declare readonly status: Output<output.resource.v1.ResourceClaimStatus>;
  }
  export type ResourceClaimTemplateArgs = input.resource.v1.ResourceClaimTemplate;
  /** ResourceClaimTemplate is used to produce ResourceClaim objects. */
  export class ResourceClaimTemplate extends TypedResource<input.resource.v1.ResourceClaimTemplate> implements Described<input.resource.v1.ResourceClaimTemplate> {
    static readonly definition = {"apiVersion":"resource.k8s.io/v1","kind":"ResourceClaimTemplate","namespaced":true,"fields":["apiVersion","kind","metadata","spec"]};
    declare readonly apiVersion: Output<"resource.k8s.io/v1">;
    declare readonly kind: Output<"ResourceClaimTemplate">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.resource.v1.ResourceClaimTemplateSpec>;
  }
  export type ResourceClaimTemplatePatchArgs = input.resource.v1.ResourceClaimTemplatePatch;
  /** Sets some fields of an existing ResourceClaimTemplate, and gives them up when it is removed. */
  export class ResourceClaimTemplatePatch extends TypedResource<input.resource.v1.ResourceClaimTemplatePatch> implements Described<input.resource.v1.ResourceClaimTemplate> {
    static readonly definition = { ...ResourceClaimTemplate.definition, patch: true };
    declare readonly apiVersion: Output<"resource.k8s.io/v1">;
    declare readonly kind: Output<"ResourceClaimTemplate">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.resource.v1.ResourceClaimTemplateSpec>;
  }
  export type ResourceSliceArgs = input.resource.v1.ResourceSlice;
  /**
   * ResourceSlice represents one or more resources in a pool of similar resources, managed by a common driver. A pool may span more than one ResourceSlice, and exactly how many ResourceSlices comprise a pool is determined by the driver.
   *
   * At the moment, the only supported resources are devices with attributes and capacities. Each device in a given pool, regardless of how many ResourceSlices, must have a unique name. The ResourceSlice in which a device gets published may change over time. The unique identifier for a device is the tuple <driver name>, <pool name>, <device name>.
   *
   * Whenever a driver needs to update a pool, it increments the pool.Spec.Pool.Generation number and updates all ResourceSlices with that new number and new resource definitions. A consumer must only use ResourceSlices with the highest generation number and ignore all others.
   *
   * When allocating all resources in a pool matching certain criteria or when looking for the best solution among several different alternatives, a consumer should check the number of ResourceSlices in a pool (included in each ResourceSlice) to determine whether its view of a pool is complete and if not, should wait until the driver has completed updating the pool.
   *
   * For resources that are not local to a node, the node name is not set. Instead, the driver may use a node selector to specify where the devices are available.
   */
  export class ResourceSlice extends TypedResource<input.resource.v1.ResourceSlice> implements Described<input.resource.v1.ResourceSlice> {
    static readonly definition = {"apiVersion":"resource.k8s.io/v1","kind":"ResourceSlice","namespaced":false,"fields":["apiVersion","kind","metadata","spec"]};
    declare readonly apiVersion: Output<"resource.k8s.io/v1">;
    declare readonly kind: Output<"ResourceSlice">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.resource.v1.ResourceSliceSpec>;
  }
  export type ResourceSlicePatchArgs = input.resource.v1.ResourceSlicePatch;
  /** Sets some fields of an existing ResourceSlice, and gives them up when it is removed. */
  export class ResourceSlicePatch extends TypedResource<input.resource.v1.ResourceSlicePatch> implements Described<input.resource.v1.ResourceSlice> {
    static readonly definition = { ...ResourceSlice.definition, patch: true };
    declare readonly apiVersion: Output<"resource.k8s.io/v1">;
    declare readonly kind: Output<"ResourceSlice">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.resource.v1.ResourceSliceSpec>;
  }
}
export namespace scheduling.v1 {
  export type PriorityClassArgs = input.scheduling.v1.PriorityClass;
  /** PriorityClass defines mapping from a priority class name to the priority integer value. The value can be any valid integer. */
  export class PriorityClass extends TypedResource<input.scheduling.v1.PriorityClass> implements Described<input.scheduling.v1.PriorityClass> {
    static readonly definition = {"apiVersion":"scheduling.k8s.io/v1","kind":"PriorityClass","namespaced":false,"fields":["apiVersion","kind","metadata","description","globalDefault","preemptionPolicy","value"]};
    declare readonly apiVersion: Output<"scheduling.k8s.io/v1">;
    declare readonly kind: Output<"PriorityClass">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly description: Output<string>;
    declare readonly globalDefault: Output<boolean>;
    declare readonly preemptionPolicy: Output<string>;
    declare readonly value: Output<number>;
  }
  export type PriorityClassPatchArgs = input.scheduling.v1.PriorityClassPatch;
  /** Sets some fields of an existing PriorityClass, and gives them up when it is removed. */
  export class PriorityClassPatch extends TypedResource<input.scheduling.v1.PriorityClassPatch> implements Described<input.scheduling.v1.PriorityClass> {
    static readonly definition = { ...PriorityClass.definition, patch: true };
    declare readonly apiVersion: Output<"scheduling.k8s.io/v1">;
    declare readonly kind: Output<"PriorityClass">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly description: Output<string>;
    declare readonly globalDefault: Output<boolean>;
    declare readonly preemptionPolicy: Output<string>;
    declare readonly value: Output<number>;
  }
}
export namespace storage.v1 {
  export type CSIDriverArgs = input.storage.v1.CSIDriver;
  /** CSIDriver captures information about a Container Storage Interface (CSI) volume driver deployed on the cluster. Kubernetes attach detach controller uses this object to determine whether attach is required. Kubelet uses this object to determine whether pod information needs to be passed on mount. CSIDriver objects are non-namespaced. */
  export class CSIDriver extends TypedResource<input.storage.v1.CSIDriver> implements Described<input.storage.v1.CSIDriver> {
    static readonly definition = {"apiVersion":"storage.k8s.io/v1","kind":"CSIDriver","namespaced":false,"fields":["apiVersion","kind","metadata","spec"]};
    declare readonly apiVersion: Output<"storage.k8s.io/v1">;
    declare readonly kind: Output<"CSIDriver">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.storage.v1.CSIDriverSpec>;
  }
  export type CSIDriverPatchArgs = input.storage.v1.CSIDriverPatch;
  /** Sets some fields of an existing CSIDriver, and gives them up when it is removed. */
  export class CSIDriverPatch extends TypedResource<input.storage.v1.CSIDriverPatch> implements Described<input.storage.v1.CSIDriver> {
    static readonly definition = { ...CSIDriver.definition, patch: true };
    declare readonly apiVersion: Output<"storage.k8s.io/v1">;
    declare readonly kind: Output<"CSIDriver">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.storage.v1.CSIDriverSpec>;
  }
  export type CSINodeArgs = input.storage.v1.CSINode;
  /** CSINode holds information about all CSI drivers installed on a node. CSI drivers do not need to create the CSINode object directly. As long as they use the node-driver-registrar sidecar container, the kubelet will automatically populate the CSINode object for the CSI driver as part of kubelet plugin registration. CSINode has the same name as a node. If the object is missing, it means either there are no CSI Drivers available on the node, or the Kubelet version is low enough that it doesn't create this object. CSINode has an OwnerReference that points to the corresponding node object. */
  export class CSINode extends TypedResource<input.storage.v1.CSINode> implements Described<input.storage.v1.CSINode> {
    static readonly definition = {"apiVersion":"storage.k8s.io/v1","kind":"CSINode","namespaced":false,"fields":["apiVersion","kind","metadata","spec","status"]};
    declare readonly apiVersion: Output<"storage.k8s.io/v1">;
    declare readonly kind: Output<"CSINode">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.storage.v1.CSINodeSpec>;
    declare readonly status: Output<output.storage.v1.CSINodeStatus>;
  }
  export type CSINodePatchArgs = input.storage.v1.CSINodePatch;
  /** Sets some fields of an existing CSINode, and gives them up when it is removed. */
  export class CSINodePatch extends TypedResource<input.storage.v1.CSINodePatch> implements Described<input.storage.v1.CSINode> {
    static readonly definition = { ...CSINode.definition, patch: true };
    declare readonly apiVersion: Output<"storage.k8s.io/v1">;
    declare readonly kind: Output<"CSINode">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.storage.v1.CSINodeSpec>;
    declare readonly status: Output<output.storage.v1.CSINodeStatus>;
  }
  export type CSIStorageCapacityArgs = input.storage.v1.CSIStorageCapacity;
  /**
   * CSIStorageCapacity stores the result of one CSI GetCapacity call. For a given StorageClass, this describes the available capacity in a particular topology segment.  This can be used when considering where to instantiate new PersistentVolumes.
   *
   * For example this can express things like: - StorageClass "standard" has "1234 GiB" available in "topology.kubernetes.io/zone=us-east1" - StorageClass "localssd" has "10 GiB" available in "kubernetes.io/hostname=knode-abc123"
   *
   * The following three cases all imply that no capacity is available for a certain combination: - no object exists with suitable topology and storage class name - such an object exists, but the capacity is unset - such an object exists, but the capacity is zero
   *
   * The producer of these objects can decide which approach is more suitable.
   *
   * They are consumed by the kube-scheduler when a CSI driver opts into capacity-aware scheduling with CSIDriverSpec.StorageCapacity. The scheduler compares the MaximumVolumeSize against the requested size of pending volumes to filter out unsuitable nodes. If MaximumVolumeSize is unset, it falls back to a comparison against the less precise Capacity. If that is also unset, the scheduler assumes that capacity is insufficient and tries some other node.
   */
  export class CSIStorageCapacity extends TypedResource<input.storage.v1.CSIStorageCapacity> implements Described<input.storage.v1.CSIStorageCapacity> {
    static readonly definition = {"apiVersion":"storage.k8s.io/v1","kind":"CSIStorageCapacity","namespaced":true,"fields":["apiVersion","kind","metadata","capacity","maximumVolumeSize","nodeTopology","storageClassName"]};
    declare readonly apiVersion: Output<"storage.k8s.io/v1">;
    declare readonly kind: Output<"CSIStorageCapacity">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly capacity: Output<string>;
    declare readonly maximumVolumeSize: Output<string>;
    declare readonly nodeTopology: Output<output.meta.v1.LabelSelector>;
    declare readonly storageClassName: Output<string>;
  }
  export type CSIStorageCapacityPatchArgs = input.storage.v1.CSIStorageCapacityPatch;
  /** Sets some fields of an existing CSIStorageCapacity, and gives them up when it is removed. */
  export class CSIStorageCapacityPatch extends TypedResource<input.storage.v1.CSIStorageCapacityPatch> implements Described<input.storage.v1.CSIStorageCapacity> {
    static readonly definition = { ...CSIStorageCapacity.definition, patch: true };
    declare readonly apiVersion: Output<"storage.k8s.io/v1">;
    declare readonly kind: Output<"CSIStorageCapacity">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly capacity: Output<string>;
    declare readonly maximumVolumeSize: Output<string>;
    declare readonly nodeTopology: Output<output.meta.v1.LabelSelector>;
    declare readonly storageClassName: Output<string>;
  }
  export type StorageClassArgs = input.storage.v1.StorageClass;
  /**
   * StorageClass describes the parameters for a class of storage for which PersistentVolumes can be dynamically provisioned.
   *
   * StorageClasses are non-namespaced; the name of the storage class according to etcd is in ObjectMeta.Name.
   */
  export class StorageClass extends TypedResource<input.storage.v1.StorageClass> implements Described<input.storage.v1.StorageClass> {
    static readonly definition = {"apiVersion":"storage.k8s.io/v1","kind":"StorageClass","namespaced":false,"fields":["apiVersion","kind","metadata","allowVolumeExpansion","allowedTopologies","mountOptions","parameters","provisioner","reclaimPolicy","volumeBindingMode"]};
    declare readonly apiVersion: Output<"storage.k8s.io/v1">;
    declare readonly kind: Output<"StorageClass">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly allowVolumeExpansion: Output<boolean>;
    declare readonly allowedTopologies: Output<output.core.v1.TopologySelectorTerm[]>;
    declare readonly mountOptions: Output<string[]>;
    declare readonly parameters: Output<{ [key: string]: string }>;
    declare readonly provisioner: Output<string>;
    declare readonly reclaimPolicy: Output<string>;
    declare readonly volumeBindingMode: Output<string>;
  }
  export type StorageClassPatchArgs = input.storage.v1.StorageClassPatch;
  /** Sets some fields of an existing StorageClass, and gives them up when it is removed. */
  export class StorageClassPatch extends TypedResource<input.storage.v1.StorageClassPatch> implements Described<input.storage.v1.StorageClass> {
    static readonly definition = { ...StorageClass.definition, patch: true };
    declare readonly apiVersion: Output<"storage.k8s.io/v1">;
    declare readonly kind: Output<"StorageClass">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly allowVolumeExpansion: Output<boolean>;
    declare readonly allowedTopologies: Output<output.core.v1.TopologySelectorTerm[]>;
    declare readonly mountOptions: Output<string[]>;
    declare readonly parameters: Output<{ [key: string]: string }>;
    declare readonly provisioner: Output<string>;
    declare readonly reclaimPolicy: Output<string>;
    declare readonly volumeBindingMode: Output<string>;
  }
  export type VolumeAttachmentArgs = input.storage.v1.VolumeAttachment;
  /**
   * VolumeAttachment captures the intent to attach or detach the specified volume to/from the specified node.
   *
   * VolumeAttachment objects are non-namespaced.
   */
  export class VolumeAttachment extends TypedResource<input.storage.v1.VolumeAttachment> implements Described<input.storage.v1.VolumeAttachment> {
    static readonly definition = {"apiVersion":"storage.k8s.io/v1","kind":"VolumeAttachment","namespaced":false,"fields":["apiVersion","kind","metadata","spec","status"]};
    declare readonly apiVersion: Output<"storage.k8s.io/v1">;
    declare readonly kind: Output<"VolumeAttachment">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.storage.v1.VolumeAttachmentSpec>;
    declare readonly status: Output<output.storage.v1.VolumeAttachmentStatus>;
  }
  export type VolumeAttachmentPatchArgs = input.storage.v1.VolumeAttachmentPatch;
  /** Sets some fields of an existing VolumeAttachment, and gives them up when it is removed. */
  export class VolumeAttachmentPatch extends TypedResource<input.storage.v1.VolumeAttachmentPatch> implements Described<input.storage.v1.VolumeAttachment> {
    static readonly definition = { ...VolumeAttachment.definition, patch: true };
    declare readonly apiVersion: Output<"storage.k8s.io/v1">;
    declare readonly kind: Output<"VolumeAttachment">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.storage.v1.VolumeAttachmentSpec>;
    declare readonly status: Output<output.storage.v1.VolumeAttachmentStatus>;
  }
  export type VolumeAttributesClassArgs = input.storage.v1.VolumeAttributesClass;
  /** VolumeAttributesClass represents a specification of mutable volume attributes defined by the CSI driver. The class can be specified during dynamic provisioning of PersistentVolumeClaims, and changed in the PersistentVolumeClaim spec after provisioning. */
  export class VolumeAttributesClass extends TypedResource<input.storage.v1.VolumeAttributesClass> implements Described<input.storage.v1.VolumeAttributesClass> {
    static readonly definition = {"apiVersion":"storage.k8s.io/v1","kind":"VolumeAttributesClass","namespaced":false,"fields":["apiVersion","kind","metadata","driverName","parameters"]};
    declare readonly apiVersion: Output<"storage.k8s.io/v1">;
    declare readonly kind: Output<"VolumeAttributesClass">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly driverName: Output<string>;
    declare readonly parameters: Output<{ [key: string]: string }>;
  }
  export type VolumeAttributesClassPatchArgs = input.storage.v1.VolumeAttributesClassPatch;
  /** Sets some fields of an existing VolumeAttributesClass, and gives them up when it is removed. */
  export class VolumeAttributesClassPatch extends TypedResource<input.storage.v1.VolumeAttributesClassPatch> implements Described<input.storage.v1.VolumeAttributesClass> {
    static readonly definition = { ...VolumeAttributesClass.definition, patch: true };
    declare readonly apiVersion: Output<"storage.k8s.io/v1">;
    declare readonly kind: Output<"VolumeAttributesClass">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly driverName: Output<string>;
    declare readonly parameters: Output<{ [key: string]: string }>;
  }
}
export namespace storagemigration.v1 {
  export type StorageVersionMigrationArgs = input.storagemigration.v1.StorageVersionMigration;
  /** StorageVersionMigration represents a migration of stored data to the latest storage version. */
  export class StorageVersionMigration extends TypedResource<input.storagemigration.v1.StorageVersionMigration> implements Described<input.storagemigration.v1.StorageVersionMigration> {
    static readonly definition = {"apiVersion":"storagemigration.k8s.io/v1","kind":"StorageVersionMigration","namespaced":false,"fields":["apiVersion","kind","metadata","spec","status"]};
    declare readonly apiVersion: Output<"storagemigration.k8s.io/v1">;
    declare readonly kind: Output<"StorageVersionMigration">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.storagemigration.v1.StorageVersionMigrationSpec>;
    declare readonly status: Output<output.storagemigration.v1.StorageVersionMigrationStatus>;
  }
  export type StorageVersionMigrationPatchArgs = input.storagemigration.v1.StorageVersionMigrationPatch;
  /** Sets some fields of an existing StorageVersionMigration, and gives them up when it is removed. */
  export class StorageVersionMigrationPatch extends TypedResource<input.storagemigration.v1.StorageVersionMigrationPatch> implements Described<input.storagemigration.v1.StorageVersionMigration> {
    static readonly definition = { ...StorageVersionMigration.definition, patch: true };
    declare readonly apiVersion: Output<"storagemigration.k8s.io/v1">;
    declare readonly kind: Output<"StorageVersionMigration">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.storagemigration.v1.StorageVersionMigrationSpec>;
    declare readonly status: Output<output.storagemigration.v1.StorageVersionMigrationStatus>;
  }
}
export namespace core.v1 {
  export const ServiceSpecType = { ClusterIP: "ClusterIP", ExternalName: "ExternalName", LoadBalancer: "LoadBalancer", NodePort: "NodePort" } as const;
  export type ServiceSpecType = keyof typeof ServiceSpecType;
}
