// Written by `npm run generate` from the test cluster's OpenAPI. Do not edit.
import type { Output } from "../../types.js";
import { TypedResource } from "../typed-resource.js";
import type * as input from "./input.js";
import type * as output from "./output.js";

export namespace admissionregistration.v1 {
  export type MutatingAdmissionPolicyArgs = input.admissionregistration.v1.MutatingAdmissionPolicy;
  export class MutatingAdmissionPolicy extends TypedResource<input.admissionregistration.v1.MutatingAdmissionPolicy> {
    static readonly definition = {"apiVersion":"admissionregistration.k8s.io/v1","kind":"MutatingAdmissionPolicy","namespaced":false,"fields":["apiVersion","kind","metadata","spec"]};
    declare readonly apiVersion: Output<"admissionregistration.k8s.io/v1">;
    declare readonly kind: Output<"MutatingAdmissionPolicy">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.admissionregistration.v1.MutatingAdmissionPolicySpec>;
  }
  export type MutatingAdmissionPolicyBindingArgs = input.admissionregistration.v1.MutatingAdmissionPolicyBinding;
  export class MutatingAdmissionPolicyBinding extends TypedResource<input.admissionregistration.v1.MutatingAdmissionPolicyBinding> {
    static readonly definition = {"apiVersion":"admissionregistration.k8s.io/v1","kind":"MutatingAdmissionPolicyBinding","namespaced":false,"fields":["apiVersion","kind","metadata","spec"]};
    declare readonly apiVersion: Output<"admissionregistration.k8s.io/v1">;
    declare readonly kind: Output<"MutatingAdmissionPolicyBinding">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.admissionregistration.v1.MutatingAdmissionPolicyBindingSpec>;
  }
  export type MutatingWebhookConfigurationArgs = input.admissionregistration.v1.MutatingWebhookConfiguration;
  export class MutatingWebhookConfiguration extends TypedResource<input.admissionregistration.v1.MutatingWebhookConfiguration> {
    static readonly definition = {"apiVersion":"admissionregistration.k8s.io/v1","kind":"MutatingWebhookConfiguration","namespaced":false,"fields":["apiVersion","kind","metadata","webhooks"]};
    declare readonly apiVersion: Output<"admissionregistration.k8s.io/v1">;
    declare readonly kind: Output<"MutatingWebhookConfiguration">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly webhooks: Output<output.admissionregistration.v1.MutatingWebhook[]>;
  }
  export type ValidatingAdmissionPolicyArgs = input.admissionregistration.v1.ValidatingAdmissionPolicy;
  export class ValidatingAdmissionPolicy extends TypedResource<input.admissionregistration.v1.ValidatingAdmissionPolicy> {
    static readonly definition = {"apiVersion":"admissionregistration.k8s.io/v1","kind":"ValidatingAdmissionPolicy","namespaced":false,"fields":["apiVersion","kind","metadata","spec","status"]};
    declare readonly apiVersion: Output<"admissionregistration.k8s.io/v1">;
    declare readonly kind: Output<"ValidatingAdmissionPolicy">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.admissionregistration.v1.ValidatingAdmissionPolicySpec>;
    declare readonly status: Output<output.admissionregistration.v1.ValidatingAdmissionPolicyStatus>;
  }
  export type ValidatingAdmissionPolicyBindingArgs = input.admissionregistration.v1.ValidatingAdmissionPolicyBinding;
  export class ValidatingAdmissionPolicyBinding extends TypedResource<input.admissionregistration.v1.ValidatingAdmissionPolicyBinding> {
    static readonly definition = {"apiVersion":"admissionregistration.k8s.io/v1","kind":"ValidatingAdmissionPolicyBinding","namespaced":false,"fields":["apiVersion","kind","metadata","spec"]};
    declare readonly apiVersion: Output<"admissionregistration.k8s.io/v1">;
    declare readonly kind: Output<"ValidatingAdmissionPolicyBinding">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.admissionregistration.v1.ValidatingAdmissionPolicyBindingSpec>;
  }
  export type ValidatingWebhookConfigurationArgs = input.admissionregistration.v1.ValidatingWebhookConfiguration;
  export class ValidatingWebhookConfiguration extends TypedResource<input.admissionregistration.v1.ValidatingWebhookConfiguration> {
    static readonly definition = {"apiVersion":"admissionregistration.k8s.io/v1","kind":"ValidatingWebhookConfiguration","namespaced":false,"fields":["apiVersion","kind","metadata","webhooks"]};
    declare readonly apiVersion: Output<"admissionregistration.k8s.io/v1">;
    declare readonly kind: Output<"ValidatingWebhookConfiguration">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly webhooks: Output<output.admissionregistration.v1.ValidatingWebhook[]>;
  }
}
export namespace apiextensions.v1 {
  export type CustomResourceDefinitionArgs = input.apiextensions.v1.CustomResourceDefinition;
  export class CustomResourceDefinition extends TypedResource<input.apiextensions.v1.CustomResourceDefinition> {
    static readonly definition = {"apiVersion":"apiextensions.k8s.io/v1","kind":"CustomResourceDefinition","namespaced":false,"fields":["apiVersion","kind","metadata","spec","status"]};
    declare readonly apiVersion: Output<"apiextensions.k8s.io/v1">;
    declare readonly kind: Output<"CustomResourceDefinition">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.apiextensions.v1.CustomResourceDefinitionSpec>;
    declare readonly status: Output<output.apiextensions.v1.CustomResourceDefinitionStatus>;
  }
}
export namespace apiregistration.v1 {
  export type APIServiceArgs = input.apiregistration.v1.APIService;
  export class APIService extends TypedResource<input.apiregistration.v1.APIService> {
    static readonly definition = {"apiVersion":"apiregistration.k8s.io/v1","kind":"APIService","namespaced":false,"fields":["apiVersion","kind","metadata","spec","status"]};
    declare readonly apiVersion: Output<"apiregistration.k8s.io/v1">;
    declare readonly kind: Output<"APIService">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.apiregistration.v1.APIServiceSpec>;
    declare readonly status: Output<output.apiregistration.v1.APIServiceStatus>;
  }
}
export namespace apps.v1 {
  export type ControllerRevisionArgs = input.apps.v1.ControllerRevision;
  export class ControllerRevision extends TypedResource<input.apps.v1.ControllerRevision> {
    static readonly definition = {"apiVersion":"apps/v1","kind":"ControllerRevision","namespaced":true,"fields":["apiVersion","kind","metadata","data","revision"]};
    declare readonly apiVersion: Output<"apps/v1">;
    declare readonly kind: Output<"ControllerRevision">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly data: Output<{ [key: string]: unknown }>;
    declare readonly revision: Output<number>;
  }
  export type DaemonSetArgs = input.apps.v1.DaemonSet;
  export class DaemonSet extends TypedResource<input.apps.v1.DaemonSet> {
    static readonly definition = {"apiVersion":"apps/v1","kind":"DaemonSet","namespaced":true,"fields":["apiVersion","kind","metadata","spec","status"]};
    declare readonly apiVersion: Output<"apps/v1">;
    declare readonly kind: Output<"DaemonSet">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.apps.v1.DaemonSetSpec>;
    declare readonly status: Output<output.apps.v1.DaemonSetStatus>;
  }
  export type DeploymentArgs = input.apps.v1.Deployment;
  export class Deployment extends TypedResource<input.apps.v1.Deployment> {
    static readonly definition = {"apiVersion":"apps/v1","kind":"Deployment","namespaced":true,"fields":["apiVersion","kind","metadata","spec","status"]};
    declare readonly apiVersion: Output<"apps/v1">;
    declare readonly kind: Output<"Deployment">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.apps.v1.DeploymentSpec>;
    declare readonly status: Output<output.apps.v1.DeploymentStatus>;
  }
  export type ReplicaSetArgs = input.apps.v1.ReplicaSet;
  export class ReplicaSet extends TypedResource<input.apps.v1.ReplicaSet> {
    static readonly definition = {"apiVersion":"apps/v1","kind":"ReplicaSet","namespaced":true,"fields":["apiVersion","kind","metadata","spec","status"]};
    declare readonly apiVersion: Output<"apps/v1">;
    declare readonly kind: Output<"ReplicaSet">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.apps.v1.ReplicaSetSpec>;
    declare readonly status: Output<output.apps.v1.ReplicaSetStatus>;
  }
  export type StatefulSetArgs = input.apps.v1.StatefulSet;
  export class StatefulSet extends TypedResource<input.apps.v1.StatefulSet> {
    static readonly definition = {"apiVersion":"apps/v1","kind":"StatefulSet","namespaced":true,"fields":["apiVersion","kind","metadata","spec","status"]};
    declare readonly apiVersion: Output<"apps/v1">;
    declare readonly kind: Output<"StatefulSet">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.apps.v1.StatefulSetSpec>;
    declare readonly status: Output<output.apps.v1.StatefulSetStatus>;
  }
}
export namespace autoscaling.v1 {
  export type HorizontalPodAutoscalerArgs = input.autoscaling.v1.HorizontalPodAutoscaler;
  export class HorizontalPodAutoscaler extends TypedResource<input.autoscaling.v1.HorizontalPodAutoscaler> {
    static readonly definition = {"apiVersion":"autoscaling/v1","kind":"HorizontalPodAutoscaler","namespaced":true,"fields":["apiVersion","kind","metadata","spec","status"]};
    declare readonly apiVersion: Output<"autoscaling/v1">;
    declare readonly kind: Output<"HorizontalPodAutoscaler">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.autoscaling.v1.HorizontalPodAutoscalerSpec>;
    declare readonly status: Output<output.autoscaling.v1.HorizontalPodAutoscalerStatus>;
  }
}
export namespace autoscaling.v2 {
  export type HorizontalPodAutoscalerArgs = input.autoscaling.v2.HorizontalPodAutoscaler;
  export class HorizontalPodAutoscaler extends TypedResource<input.autoscaling.v2.HorizontalPodAutoscaler> {
    static readonly definition = {"apiVersion":"autoscaling/v2","kind":"HorizontalPodAutoscaler","namespaced":true,"fields":["apiVersion","kind","metadata","spec","status"]};
    declare readonly apiVersion: Output<"autoscaling/v2">;
    declare readonly kind: Output<"HorizontalPodAutoscaler">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.autoscaling.v2.HorizontalPodAutoscalerSpec>;
    declare readonly status: Output<output.autoscaling.v2.HorizontalPodAutoscalerStatus>;
  }
}
export namespace batch.v1 {
  export type CronJobArgs = input.batch.v1.CronJob;
  export class CronJob extends TypedResource<input.batch.v1.CronJob> {
    static readonly definition = {"apiVersion":"batch/v1","kind":"CronJob","namespaced":true,"fields":["apiVersion","kind","metadata","spec","status"]};
    declare readonly apiVersion: Output<"batch/v1">;
    declare readonly kind: Output<"CronJob">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.batch.v1.CronJobSpec>;
    declare readonly status: Output<output.batch.v1.CronJobStatus>;
  }
  export type JobArgs = input.batch.v1.Job;
  export class Job extends TypedResource<input.batch.v1.Job> {
    static readonly definition = {"apiVersion":"batch/v1","kind":"Job","namespaced":true,"fields":["apiVersion","kind","metadata","spec","status"]};
    declare readonly apiVersion: Output<"batch/v1">;
    declare readonly kind: Output<"Job">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.batch.v1.JobSpec>;
    declare readonly status: Output<output.batch.v1.JobStatus>;
  }
}
export namespace certificates.v1 {
  export type CertificateSigningRequestArgs = input.certificates.v1.CertificateSigningRequest;
  export class CertificateSigningRequest extends TypedResource<input.certificates.v1.CertificateSigningRequest> {
    static readonly definition = {"apiVersion":"certificates.k8s.io/v1","kind":"CertificateSigningRequest","namespaced":false,"fields":["apiVersion","kind","metadata","spec","status"]};
    declare readonly apiVersion: Output<"certificates.k8s.io/v1">;
    declare readonly kind: Output<"CertificateSigningRequest">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.certificates.v1.CertificateSigningRequestSpec>;
    declare readonly status: Output<output.certificates.v1.CertificateSigningRequestStatus>;
  }
  export type ClusterTrustBundleArgs = input.certificates.v1.ClusterTrustBundle;
  export class ClusterTrustBundle extends TypedResource<input.certificates.v1.ClusterTrustBundle> {
    static readonly definition = {"apiVersion":"certificates.k8s.io/v1","kind":"ClusterTrustBundle","namespaced":false,"fields":["apiVersion","kind","metadata","spec"]};
    declare readonly apiVersion: Output<"certificates.k8s.io/v1">;
    declare readonly kind: Output<"ClusterTrustBundle">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.certificates.v1.ClusterTrustBundleSpec>;
  }
  export type PodCertificateRequestArgs = input.certificates.v1.PodCertificateRequest;
  export class PodCertificateRequest extends TypedResource<input.certificates.v1.PodCertificateRequest> {
    static readonly definition = {"apiVersion":"certificates.k8s.io/v1","kind":"PodCertificateRequest","namespaced":true,"fields":["apiVersion","kind","metadata","spec","status"]};
    declare readonly apiVersion: Output<"certificates.k8s.io/v1">;
    declare readonly kind: Output<"PodCertificateRequest">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.certificates.v1.PodCertificateRequestSpec>;
    declare readonly status: Output<output.certificates.v1.PodCertificateRequestStatus>;
  }
}
export namespace coordination.v1 {
  export type LeaseArgs = input.coordination.v1.Lease;
  export class Lease extends TypedResource<input.coordination.v1.Lease> {
    static readonly definition = {"apiVersion":"coordination.k8s.io/v1","kind":"Lease","namespaced":true,"fields":["apiVersion","kind","metadata","spec"]};
    declare readonly apiVersion: Output<"coordination.k8s.io/v1">;
    declare readonly kind: Output<"Lease">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.coordination.v1.LeaseSpec>;
  }
}
export namespace core.v1 {
  export type ComponentStatusArgs = input.core.v1.ComponentStatus;
  export class ComponentStatus extends TypedResource<input.core.v1.ComponentStatus> {
    static readonly definition = {"apiVersion":"v1","kind":"ComponentStatus","namespaced":false,"fields":["apiVersion","kind","metadata","conditions"]};
    declare readonly apiVersion: Output<"v1">;
    declare readonly kind: Output<"ComponentStatus">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly conditions: Output<output.core.v1.ComponentCondition[]>;
  }
  export type ConfigMapArgs = input.core.v1.ConfigMap;
  export class ConfigMap extends TypedResource<input.core.v1.ConfigMap> {
    static readonly definition = {"apiVersion":"v1","kind":"ConfigMap","namespaced":true,"fields":["apiVersion","kind","metadata","binaryData","data","immutable"]};
    declare readonly apiVersion: Output<"v1">;
    declare readonly kind: Output<"ConfigMap">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly binaryData: Output<{ [key: string]: string }>;
    declare readonly data: Output<{ [key: string]: string }>;
    declare readonly immutable: Output<boolean>;
  }
  export type EndpointsArgs = input.core.v1.Endpoints;
  export class Endpoints extends TypedResource<input.core.v1.Endpoints> {
    static readonly definition = {"apiVersion":"v1","kind":"Endpoints","namespaced":true,"fields":["apiVersion","kind","metadata","subsets"]};
    declare readonly apiVersion: Output<"v1">;
    declare readonly kind: Output<"Endpoints">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly subsets: Output<output.core.v1.EndpointSubset[]>;
  }
  export type EventArgs = input.core.v1.Event;
  export class Event extends TypedResource<input.core.v1.Event> {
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
  export type LimitRangeArgs = input.core.v1.LimitRange;
  export class LimitRange extends TypedResource<input.core.v1.LimitRange> {
    static readonly definition = {"apiVersion":"v1","kind":"LimitRange","namespaced":true,"fields":["apiVersion","kind","metadata","spec"]};
    declare readonly apiVersion: Output<"v1">;
    declare readonly kind: Output<"LimitRange">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.core.v1.LimitRangeSpec>;
  }
  export type NamespaceArgs = input.core.v1.Namespace;
  export class Namespace extends TypedResource<input.core.v1.Namespace> {
    static readonly definition = {"apiVersion":"v1","kind":"Namespace","namespaced":false,"fields":["apiVersion","kind","metadata","spec","status"]};
    declare readonly apiVersion: Output<"v1">;
    declare readonly kind: Output<"Namespace">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.core.v1.NamespaceSpec>;
    declare readonly status: Output<output.core.v1.NamespaceStatus>;
  }
  export type NodeArgs = input.core.v1.Node;
  export class Node extends TypedResource<input.core.v1.Node> {
    static readonly definition = {"apiVersion":"v1","kind":"Node","namespaced":false,"fields":["apiVersion","kind","metadata","spec","status"]};
    declare readonly apiVersion: Output<"v1">;
    declare readonly kind: Output<"Node">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.core.v1.NodeSpec>;
    declare readonly status: Output<output.core.v1.NodeStatus>;
  }
  export type PersistentVolumeArgs = input.core.v1.PersistentVolume;
  export class PersistentVolume extends TypedResource<input.core.v1.PersistentVolume> {
    static readonly definition = {"apiVersion":"v1","kind":"PersistentVolume","namespaced":false,"fields":["apiVersion","kind","metadata","spec","status"]};
    declare readonly apiVersion: Output<"v1">;
    declare readonly kind: Output<"PersistentVolume">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.core.v1.PersistentVolumeSpec>;
    declare readonly status: Output<output.core.v1.PersistentVolumeStatus>;
  }
  export type PersistentVolumeClaimArgs = input.core.v1.PersistentVolumeClaim;
  export class PersistentVolumeClaim extends TypedResource<input.core.v1.PersistentVolumeClaim> {
    static readonly definition = {"apiVersion":"v1","kind":"PersistentVolumeClaim","namespaced":true,"fields":["apiVersion","kind","metadata","spec","status"]};
    declare readonly apiVersion: Output<"v1">;
    declare readonly kind: Output<"PersistentVolumeClaim">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.core.v1.PersistentVolumeClaimSpec>;
    declare readonly status: Output<output.core.v1.PersistentVolumeClaimStatus>;
  }
  export type PodArgs = input.core.v1.Pod;
  export class Pod extends TypedResource<input.core.v1.Pod> {
    static readonly definition = {"apiVersion":"v1","kind":"Pod","namespaced":true,"fields":["apiVersion","kind","metadata","spec","status"]};
    declare readonly apiVersion: Output<"v1">;
    declare readonly kind: Output<"Pod">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.core.v1.PodSpec>;
    declare readonly status: Output<output.core.v1.PodStatus>;
  }
  export type PodTemplateArgs = input.core.v1.PodTemplate;
  export class PodTemplate extends TypedResource<input.core.v1.PodTemplate> {
    static readonly definition = {"apiVersion":"v1","kind":"PodTemplate","namespaced":true,"fields":["apiVersion","kind","metadata","template"]};
    declare readonly apiVersion: Output<"v1">;
    declare readonly kind: Output<"PodTemplate">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly template: Output<output.core.v1.PodTemplateSpec>;
  }
  export type ReplicationControllerArgs = input.core.v1.ReplicationController;
  export class ReplicationController extends TypedResource<input.core.v1.ReplicationController> {
    static readonly definition = {"apiVersion":"v1","kind":"ReplicationController","namespaced":true,"fields":["apiVersion","kind","metadata","spec","status"]};
    declare readonly apiVersion: Output<"v1">;
    declare readonly kind: Output<"ReplicationController">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.core.v1.ReplicationControllerSpec>;
    declare readonly status: Output<output.core.v1.ReplicationControllerStatus>;
  }
  export type ResourceQuotaArgs = input.core.v1.ResourceQuota;
  export class ResourceQuota extends TypedResource<input.core.v1.ResourceQuota> {
    static readonly definition = {"apiVersion":"v1","kind":"ResourceQuota","namespaced":true,"fields":["apiVersion","kind","metadata","spec","status"]};
    declare readonly apiVersion: Output<"v1">;
    declare readonly kind: Output<"ResourceQuota">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.core.v1.ResourceQuotaSpec>;
    declare readonly status: Output<output.core.v1.ResourceQuotaStatus>;
  }
  export type SecretArgs = input.core.v1.Secret;
  export class Secret extends TypedResource<input.core.v1.Secret> {
    static readonly definition = {"apiVersion":"v1","kind":"Secret","namespaced":true,"fields":["apiVersion","kind","metadata","data","immutable","stringData","type"]};
    declare readonly apiVersion: Output<"v1">;
    declare readonly kind: Output<"Secret">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly data: Output<{ [key: string]: string }>;
    declare readonly immutable: Output<boolean>;
    declare readonly stringData: Output<{ [key: string]: string }>;
    declare readonly type: Output<string>;
  }
  export type ServiceArgs = input.core.v1.Service;
  export class Service extends TypedResource<input.core.v1.Service> {
    static readonly definition = {"apiVersion":"v1","kind":"Service","namespaced":true,"fields":["apiVersion","kind","metadata","spec","status"]};
    declare readonly apiVersion: Output<"v1">;
    declare readonly kind: Output<"Service">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.core.v1.ServiceSpec>;
    declare readonly status: Output<output.core.v1.ServiceStatus>;
  }
  export type ServiceAccountArgs = input.core.v1.ServiceAccount;
  export class ServiceAccount extends TypedResource<input.core.v1.ServiceAccount> {
    static readonly definition = {"apiVersion":"v1","kind":"ServiceAccount","namespaced":true,"fields":["apiVersion","kind","metadata","automountServiceAccountToken","imagePullSecrets","secrets"]};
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
  export class EndpointSlice extends TypedResource<input.discovery.v1.EndpointSlice> {
    static readonly definition = {"apiVersion":"discovery.k8s.io/v1","kind":"EndpointSlice","namespaced":true,"fields":["apiVersion","kind","metadata","addressType","endpoints","ports"]};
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
  export class Event extends TypedResource<input.events.v1.Event> {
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
}
export namespace flowcontrol.v1 {
  export type FlowSchemaArgs = input.flowcontrol.v1.FlowSchema;
  export class FlowSchema extends TypedResource<input.flowcontrol.v1.FlowSchema> {
    static readonly definition = {"apiVersion":"flowcontrol.apiserver.k8s.io/v1","kind":"FlowSchema","namespaced":false,"fields":["apiVersion","kind","metadata","spec","status"]};
    declare readonly apiVersion: Output<"flowcontrol.apiserver.k8s.io/v1">;
    declare readonly kind: Output<"FlowSchema">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.flowcontrol.v1.FlowSchemaSpec>;
    declare readonly status: Output<output.flowcontrol.v1.FlowSchemaStatus>;
  }
  export type PriorityLevelConfigurationArgs = input.flowcontrol.v1.PriorityLevelConfiguration;
  export class PriorityLevelConfiguration extends TypedResource<input.flowcontrol.v1.PriorityLevelConfiguration> {
    static readonly definition = {"apiVersion":"flowcontrol.apiserver.k8s.io/v1","kind":"PriorityLevelConfiguration","namespaced":false,"fields":["apiVersion","kind","metadata","spec","status"]};
    declare readonly apiVersion: Output<"flowcontrol.apiserver.k8s.io/v1">;
    declare readonly kind: Output<"PriorityLevelConfiguration">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.flowcontrol.v1.PriorityLevelConfigurationSpec>;
    declare readonly status: Output<output.flowcontrol.v1.PriorityLevelConfigurationStatus>;
  }
}
export namespace networking.v1 {
  export type IPAddressArgs = input.networking.v1.IPAddress;
  export class IPAddress extends TypedResource<input.networking.v1.IPAddress> {
    static readonly definition = {"apiVersion":"networking.k8s.io/v1","kind":"IPAddress","namespaced":false,"fields":["apiVersion","kind","metadata","spec"]};
    declare readonly apiVersion: Output<"networking.k8s.io/v1">;
    declare readonly kind: Output<"IPAddress">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.networking.v1.IPAddressSpec>;
  }
  export type IngressArgs = input.networking.v1.Ingress;
  export class Ingress extends TypedResource<input.networking.v1.Ingress> {
    static readonly definition = {"apiVersion":"networking.k8s.io/v1","kind":"Ingress","namespaced":true,"fields":["apiVersion","kind","metadata","spec","status"]};
    declare readonly apiVersion: Output<"networking.k8s.io/v1">;
    declare readonly kind: Output<"Ingress">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.networking.v1.IngressSpec>;
    declare readonly status: Output<output.networking.v1.IngressStatus>;
  }
  export type IngressClassArgs = input.networking.v1.IngressClass;
  export class IngressClass extends TypedResource<input.networking.v1.IngressClass> {
    static readonly definition = {"apiVersion":"networking.k8s.io/v1","kind":"IngressClass","namespaced":false,"fields":["apiVersion","kind","metadata","spec"]};
    declare readonly apiVersion: Output<"networking.k8s.io/v1">;
    declare readonly kind: Output<"IngressClass">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.networking.v1.IngressClassSpec>;
  }
  export type NetworkPolicyArgs = input.networking.v1.NetworkPolicy;
  export class NetworkPolicy extends TypedResource<input.networking.v1.NetworkPolicy> {
    static readonly definition = {"apiVersion":"networking.k8s.io/v1","kind":"NetworkPolicy","namespaced":true,"fields":["apiVersion","kind","metadata","spec"]};
    declare readonly apiVersion: Output<"networking.k8s.io/v1">;
    declare readonly kind: Output<"NetworkPolicy">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.networking.v1.NetworkPolicySpec>;
  }
  export type ServiceCIDRArgs = input.networking.v1.ServiceCIDR;
  export class ServiceCIDR extends TypedResource<input.networking.v1.ServiceCIDR> {
    static readonly definition = {"apiVersion":"networking.k8s.io/v1","kind":"ServiceCIDR","namespaced":false,"fields":["apiVersion","kind","metadata","spec","status"]};
    declare readonly apiVersion: Output<"networking.k8s.io/v1">;
    declare readonly kind: Output<"ServiceCIDR">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.networking.v1.ServiceCIDRSpec>;
    declare readonly status: Output<output.networking.v1.ServiceCIDRStatus>;
  }
}
export namespace node.v1 {
  export type RuntimeClassArgs = input.node.v1.RuntimeClass;
  export class RuntimeClass extends TypedResource<input.node.v1.RuntimeClass> {
    static readonly definition = {"apiVersion":"node.k8s.io/v1","kind":"RuntimeClass","namespaced":false,"fields":["apiVersion","kind","metadata","handler","overhead","scheduling"]};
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
  export class PodDisruptionBudget extends TypedResource<input.policy.v1.PodDisruptionBudget> {
    static readonly definition = {"apiVersion":"policy/v1","kind":"PodDisruptionBudget","namespaced":true,"fields":["apiVersion","kind","metadata","spec","status"]};
    declare readonly apiVersion: Output<"policy/v1">;
    declare readonly kind: Output<"PodDisruptionBudget">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.policy.v1.PodDisruptionBudgetSpec>;
    declare readonly status: Output<output.policy.v1.PodDisruptionBudgetStatus>;
  }
}
export namespace rbac.v1 {
  export type ClusterRoleArgs = input.rbac.v1.ClusterRole;
  export class ClusterRole extends TypedResource<input.rbac.v1.ClusterRole> {
    static readonly definition = {"apiVersion":"rbac.authorization.k8s.io/v1","kind":"ClusterRole","namespaced":false,"fields":["apiVersion","kind","metadata","aggregationRule","rules"]};
    declare readonly apiVersion: Output<"rbac.authorization.k8s.io/v1">;
    declare readonly kind: Output<"ClusterRole">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly aggregationRule: Output<output.rbac.v1.AggregationRule>;
    declare readonly rules: Output<output.rbac.v1.PolicyRule[]>;
  }
  export type ClusterRoleBindingArgs = input.rbac.v1.ClusterRoleBinding;
  export class ClusterRoleBinding extends TypedResource<input.rbac.v1.ClusterRoleBinding> {
    static readonly definition = {"apiVersion":"rbac.authorization.k8s.io/v1","kind":"ClusterRoleBinding","namespaced":false,"fields":["apiVersion","kind","metadata","roleRef","subjects"]};
    declare readonly apiVersion: Output<"rbac.authorization.k8s.io/v1">;
    declare readonly kind: Output<"ClusterRoleBinding">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly roleRef: Output<output.rbac.v1.RoleRef>;
    declare readonly subjects: Output<output.rbac.v1.Subject[]>;
  }
  export type RoleArgs = input.rbac.v1.Role;
  export class Role extends TypedResource<input.rbac.v1.Role> {
    static readonly definition = {"apiVersion":"rbac.authorization.k8s.io/v1","kind":"Role","namespaced":true,"fields":["apiVersion","kind","metadata","rules"]};
    declare readonly apiVersion: Output<"rbac.authorization.k8s.io/v1">;
    declare readonly kind: Output<"Role">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly rules: Output<output.rbac.v1.PolicyRule[]>;
  }
  export type RoleBindingArgs = input.rbac.v1.RoleBinding;
  export class RoleBinding extends TypedResource<input.rbac.v1.RoleBinding> {
    static readonly definition = {"apiVersion":"rbac.authorization.k8s.io/v1","kind":"RoleBinding","namespaced":true,"fields":["apiVersion","kind","metadata","roleRef","subjects"]};
    declare readonly apiVersion: Output<"rbac.authorization.k8s.io/v1">;
    declare readonly kind: Output<"RoleBinding">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly roleRef: Output<output.rbac.v1.RoleRef>;
    declare readonly subjects: Output<output.rbac.v1.Subject[]>;
  }
}
export namespace resource.v1 {
  export type DeviceClassArgs = input.resource.v1.DeviceClass;
  export class DeviceClass extends TypedResource<input.resource.v1.DeviceClass> {
    static readonly definition = {"apiVersion":"resource.k8s.io/v1","kind":"DeviceClass","namespaced":false,"fields":["apiVersion","kind","metadata","spec"]};
    declare readonly apiVersion: Output<"resource.k8s.io/v1">;
    declare readonly kind: Output<"DeviceClass">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.resource.v1.DeviceClassSpec>;
  }
  export type DeviceTaintRuleArgs = input.resource.v1.DeviceTaintRule;
  export class DeviceTaintRule extends TypedResource<input.resource.v1.DeviceTaintRule> {
    static readonly definition = {"apiVersion":"resource.k8s.io/v1","kind":"DeviceTaintRule","namespaced":false,"fields":["apiVersion","kind","metadata","spec","status"]};
    declare readonly apiVersion: Output<"resource.k8s.io/v1">;
    declare readonly kind: Output<"DeviceTaintRule">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.resource.v1.DeviceTaintRuleSpec>;
    declare readonly status: Output<output.resource.v1.DeviceTaintRuleStatus>;
  }
  export type ResourceClaimArgs = input.resource.v1.ResourceClaim;
  export class ResourceClaim extends TypedResource<input.resource.v1.ResourceClaim> {
    static readonly definition = {"apiVersion":"resource.k8s.io/v1","kind":"ResourceClaim","namespaced":true,"fields":["apiVersion","kind","metadata","spec","status"]};
    declare readonly apiVersion: Output<"resource.k8s.io/v1">;
    declare readonly kind: Output<"ResourceClaim">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.resource.v1.ResourceClaimSpec>;
    declare readonly status: Output<output.resource.v1.ResourceClaimStatus>;
  }
  export type ResourceClaimTemplateArgs = input.resource.v1.ResourceClaimTemplate;
  export class ResourceClaimTemplate extends TypedResource<input.resource.v1.ResourceClaimTemplate> {
    static readonly definition = {"apiVersion":"resource.k8s.io/v1","kind":"ResourceClaimTemplate","namespaced":true,"fields":["apiVersion","kind","metadata","spec"]};
    declare readonly apiVersion: Output<"resource.k8s.io/v1">;
    declare readonly kind: Output<"ResourceClaimTemplate">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.resource.v1.ResourceClaimTemplateSpec>;
  }
  export type ResourceSliceArgs = input.resource.v1.ResourceSlice;
  export class ResourceSlice extends TypedResource<input.resource.v1.ResourceSlice> {
    static readonly definition = {"apiVersion":"resource.k8s.io/v1","kind":"ResourceSlice","namespaced":false,"fields":["apiVersion","kind","metadata","spec"]};
    declare readonly apiVersion: Output<"resource.k8s.io/v1">;
    declare readonly kind: Output<"ResourceSlice">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.resource.v1.ResourceSliceSpec>;
  }
}
export namespace scheduling.v1 {
  export type PriorityClassArgs = input.scheduling.v1.PriorityClass;
  export class PriorityClass extends TypedResource<input.scheduling.v1.PriorityClass> {
    static readonly definition = {"apiVersion":"scheduling.k8s.io/v1","kind":"PriorityClass","namespaced":false,"fields":["apiVersion","kind","metadata","description","globalDefault","preemptionPolicy","value"]};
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
  export class CSIDriver extends TypedResource<input.storage.v1.CSIDriver> {
    static readonly definition = {"apiVersion":"storage.k8s.io/v1","kind":"CSIDriver","namespaced":false,"fields":["apiVersion","kind","metadata","spec"]};
    declare readonly apiVersion: Output<"storage.k8s.io/v1">;
    declare readonly kind: Output<"CSIDriver">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.storage.v1.CSIDriverSpec>;
  }
  export type CSINodeArgs = input.storage.v1.CSINode;
  export class CSINode extends TypedResource<input.storage.v1.CSINode> {
    static readonly definition = {"apiVersion":"storage.k8s.io/v1","kind":"CSINode","namespaced":false,"fields":["apiVersion","kind","metadata","spec","status"]};
    declare readonly apiVersion: Output<"storage.k8s.io/v1">;
    declare readonly kind: Output<"CSINode">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.storage.v1.CSINodeSpec>;
    declare readonly status: Output<output.storage.v1.CSINodeStatus>;
  }
  export type CSIStorageCapacityArgs = input.storage.v1.CSIStorageCapacity;
  export class CSIStorageCapacity extends TypedResource<input.storage.v1.CSIStorageCapacity> {
    static readonly definition = {"apiVersion":"storage.k8s.io/v1","kind":"CSIStorageCapacity","namespaced":true,"fields":["apiVersion","kind","metadata","capacity","maximumVolumeSize","nodeTopology","storageClassName"]};
    declare readonly apiVersion: Output<"storage.k8s.io/v1">;
    declare readonly kind: Output<"CSIStorageCapacity">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly capacity: Output<string>;
    declare readonly maximumVolumeSize: Output<string>;
    declare readonly nodeTopology: Output<output.meta.v1.LabelSelector>;
    declare readonly storageClassName: Output<string>;
  }
  export type StorageClassArgs = input.storage.v1.StorageClass;
  export class StorageClass extends TypedResource<input.storage.v1.StorageClass> {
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
  export type VolumeAttachmentArgs = input.storage.v1.VolumeAttachment;
  export class VolumeAttachment extends TypedResource<input.storage.v1.VolumeAttachment> {
    static readonly definition = {"apiVersion":"storage.k8s.io/v1","kind":"VolumeAttachment","namespaced":false,"fields":["apiVersion","kind","metadata","spec","status"]};
    declare readonly apiVersion: Output<"storage.k8s.io/v1">;
    declare readonly kind: Output<"VolumeAttachment">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly spec: Output<output.storage.v1.VolumeAttachmentSpec>;
    declare readonly status: Output<output.storage.v1.VolumeAttachmentStatus>;
  }
  export type VolumeAttributesClassArgs = input.storage.v1.VolumeAttributesClass;
  export class VolumeAttributesClass extends TypedResource<input.storage.v1.VolumeAttributesClass> {
    static readonly definition = {"apiVersion":"storage.k8s.io/v1","kind":"VolumeAttributesClass","namespaced":false,"fields":["apiVersion","kind","metadata","driverName","parameters"]};
    declare readonly apiVersion: Output<"storage.k8s.io/v1">;
    declare readonly kind: Output<"VolumeAttributesClass">;
    declare readonly metadata: Output<output.meta.v1.ObjectMeta>;
    declare readonly driverName: Output<string>;
    declare readonly parameters: Output<{ [key: string]: string }>;
  }
}
export namespace storagemigration.v1 {
  export type StorageVersionMigrationArgs = input.storagemigration.v1.StorageVersionMigration;
  export class StorageVersionMigration extends TypedResource<input.storagemigration.v1.StorageVersionMigration> {
    static readonly definition = {"apiVersion":"storagemigration.k8s.io/v1","kind":"StorageVersionMigration","namespaced":false,"fields":["apiVersion","kind","metadata","spec","status"]};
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
