// Written by `npm run generate` from the test cluster's OpenAPI. Do not edit.
import type * as kinds from "./kinds.js";

/** The class of each built-in kind, by apiVersion and kind. */
export interface Classes {
  "admissionregistration.k8s.io/v1": {
    MutatingAdmissionPolicy: kinds.admissionregistration.v1.MutatingAdmissionPolicy;
    MutatingAdmissionPolicyBinding: kinds.admissionregistration.v1.MutatingAdmissionPolicyBinding;
    MutatingWebhookConfiguration: kinds.admissionregistration.v1.MutatingWebhookConfiguration;
    ValidatingAdmissionPolicy: kinds.admissionregistration.v1.ValidatingAdmissionPolicy;
    ValidatingAdmissionPolicyBinding: kinds.admissionregistration.v1.ValidatingAdmissionPolicyBinding;
    ValidatingWebhookConfiguration: kinds.admissionregistration.v1.ValidatingWebhookConfiguration;
  };
  "apiextensions.k8s.io/v1": {
    CustomResourceDefinition: kinds.apiextensions.v1.CustomResourceDefinition;
  };
  "apiregistration.k8s.io/v1": {
    APIService: kinds.apiregistration.v1.APIService;
  };
  "apps/v1": {
    ControllerRevision: kinds.apps.v1.ControllerRevision;
    DaemonSet: kinds.apps.v1.DaemonSet;
    Deployment: kinds.apps.v1.Deployment;
    ReplicaSet: kinds.apps.v1.ReplicaSet;
    StatefulSet: kinds.apps.v1.StatefulSet;
  };
  "autoscaling/v1": {
    HorizontalPodAutoscaler: kinds.autoscaling.v1.HorizontalPodAutoscaler;
  };
  "autoscaling/v2": {
    HorizontalPodAutoscaler: kinds.autoscaling.v2.HorizontalPodAutoscaler;
  };
  "batch/v1": {
    CronJob: kinds.batch.v1.CronJob;
    Job: kinds.batch.v1.Job;
  };
  "certificates.k8s.io/v1": {
    CertificateSigningRequest: kinds.certificates.v1.CertificateSigningRequest;
    ClusterTrustBundle: kinds.certificates.v1.ClusterTrustBundle;
    PodCertificateRequest: kinds.certificates.v1.PodCertificateRequest;
  };
  "coordination.k8s.io/v1": {
    Lease: kinds.coordination.v1.Lease;
  };
  "discovery.k8s.io/v1": {
    EndpointSlice: kinds.discovery.v1.EndpointSlice;
  };
  "events.k8s.io/v1": {
    Event: kinds.events.v1.Event;
  };
  "flowcontrol.apiserver.k8s.io/v1": {
    FlowSchema: kinds.flowcontrol.v1.FlowSchema;
    PriorityLevelConfiguration: kinds.flowcontrol.v1.PriorityLevelConfiguration;
  };
  "networking.k8s.io/v1": {
    IPAddress: kinds.networking.v1.IPAddress;
    Ingress: kinds.networking.v1.Ingress;
    IngressClass: kinds.networking.v1.IngressClass;
    NetworkPolicy: kinds.networking.v1.NetworkPolicy;
    ServiceCIDR: kinds.networking.v1.ServiceCIDR;
  };
  "node.k8s.io/v1": {
    RuntimeClass: kinds.node.v1.RuntimeClass;
  };
  "policy/v1": {
    PodDisruptionBudget: kinds.policy.v1.PodDisruptionBudget;
  };
  "rbac.authorization.k8s.io/v1": {
    ClusterRole: kinds.rbac.v1.ClusterRole;
    ClusterRoleBinding: kinds.rbac.v1.ClusterRoleBinding;
    Role: kinds.rbac.v1.Role;
    RoleBinding: kinds.rbac.v1.RoleBinding;
  };
  "resource.k8s.io/v1": {
    DeviceClass: kinds.resource.v1.DeviceClass;
    DeviceTaintRule: kinds.resource.v1.DeviceTaintRule;
    ResourceClaim: kinds.resource.v1.ResourceClaim;
    ResourceClaimTemplate: kinds.resource.v1.ResourceClaimTemplate;
    ResourceSlice: kinds.resource.v1.ResourceSlice;
  };
  "scheduling.k8s.io/v1": {
    PriorityClass: kinds.scheduling.v1.PriorityClass;
  };
  "storage.k8s.io/v1": {
    CSIDriver: kinds.storage.v1.CSIDriver;
    CSINode: kinds.storage.v1.CSINode;
    CSIStorageCapacity: kinds.storage.v1.CSIStorageCapacity;
    StorageClass: kinds.storage.v1.StorageClass;
    VolumeAttachment: kinds.storage.v1.VolumeAttachment;
    VolumeAttributesClass: kinds.storage.v1.VolumeAttributesClass;
  };
  "storagemigration.k8s.io/v1": {
    StorageVersionMigration: kinds.storagemigration.v1.StorageVersionMigration;
  };
  v1: {
    ComponentStatus: kinds.core.v1.ComponentStatus;
    ConfigMap: kinds.core.v1.ConfigMap;
    Endpoints: kinds.core.v1.Endpoints;
    Event: kinds.core.v1.Event;
    LimitRange: kinds.core.v1.LimitRange;
    Namespace: kinds.core.v1.Namespace;
    Node: kinds.core.v1.Node;
    PersistentVolume: kinds.core.v1.PersistentVolume;
    PersistentVolumeClaim: kinds.core.v1.PersistentVolumeClaim;
    Pod: kinds.core.v1.Pod;
    PodTemplate: kinds.core.v1.PodTemplate;
    ReplicationController: kinds.core.v1.ReplicationController;
    ResourceQuota: kinds.core.v1.ResourceQuota;
    Secret: kinds.core.v1.Secret;
    Service: kinds.core.v1.Service;
    ServiceAccount: kinds.core.v1.ServiceAccount;
  };
}
