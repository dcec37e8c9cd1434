// Written by `npm run generate` from the test cluster's OpenAPI. Do not edit.
import type { Described } from "../shapes.js";
import type * as input from "./input.js";
export namespace admissionregistration.v1 {
  export interface ApplyConfiguration extends Described<input.admissionregistration.v1.ApplyConfiguration> {
    expression?: string;
  }
  export interface AuditAnnotation extends Described<input.admissionregistration.v1.AuditAnnotation> {
    key: string;
    valueExpression: string;
  }
  export interface ExpressionWarning extends Described<input.admissionregistration.v1.ExpressionWarning> {
    fieldRef: string;
    warning: string;
  }
  export interface JSONPatch extends Described<input.admissionregistration.v1.JSONPatch> {
    expression?: string;
  }
  export interface MatchCondition extends Described<input.admissionregistration.v1.MatchCondition> {
    expression: string;
    name: string;
  }
  export interface MatchResources extends Described<input.admissionregistration.v1.MatchResources> {
    excludeResourceRules?: admissionregistration.v1.NamedRuleWithOperations[];
    matchPolicy?: string;
    namespaceSelector?: meta.v1.LabelSelector;
    objectSelector?: meta.v1.LabelSelector;
    resourceRules?: admissionregistration.v1.NamedRuleWithOperations[];
  }
  export interface MutatingAdmissionPolicy extends Described<input.admissionregistration.v1.MutatingAdmissionPolicy> {
    apiVersion: "admissionregistration.k8s.io/v1";
    kind: "MutatingAdmissionPolicy";
    metadata: meta.v1.ObjectMeta;
    spec: admissionregistration.v1.MutatingAdmissionPolicySpec;
  }
  export interface MutatingAdmissionPolicyBinding extends Described<input.admissionregistration.v1.MutatingAdmissionPolicyBinding> {
    apiVersion: "admissionregistration.k8s.io/v1";
    kind: "MutatingAdmissionPolicyBinding";
    metadata: meta.v1.ObjectMeta;
    spec: admissionregistration.v1.MutatingAdmissionPolicyBindingSpec;
  }
  export interface MutatingAdmissionPolicyBindingSpec extends Described<input.admissionregistration.v1.MutatingAdmissionPolicyBindingSpec> {
    matchResources?: admissionregistration.v1.MatchResources;
    paramRef?: admissionregistration.v1.ParamRef;
    policyName?: string;
  }
  export interface MutatingAdmissionPolicySpec extends Described<input.admissionregistration.v1.MutatingAdmissionPolicySpec> {
    failurePolicy?: string;
    matchConditions?: admissionregistration.v1.MatchCondition[];
    matchConstraints?: admissionregistration.v1.MatchResources;
    mutations?: admissionregistration.v1.Mutation[];
    paramKind?: admissionregistration.v1.ParamKind;
    reinvocationPolicy?: string;
    variables?: admissionregistration.v1.Variable[];
  }
  export interface MutatingWebhook extends Described<input.admissionregistration.v1.MutatingWebhook> {
    admissionReviewVersions: string[];
    clientConfig: admissionregistration.v1.WebhookClientConfig;
    failurePolicy?: string;
    matchConditions?: admissionregistration.v1.MatchCondition[];
    matchPolicy?: string;
    name: string;
    namespaceSelector?: meta.v1.LabelSelector;
    objectSelector?: meta.v1.LabelSelector;
    reinvocationPolicy?: string;
    rules?: admissionregistration.v1.RuleWithOperations[];
    sideEffects: string;
    timeoutSeconds?: number;
  }
  export interface MutatingWebhookConfiguration extends Described<input.admissionregistration.v1.MutatingWebhookConfiguration> {
    apiVersion: "admissionregistration.k8s.io/v1";
    kind: "MutatingWebhookConfiguration";
    metadata: meta.v1.ObjectMeta;
    webhooks?: admissionregistration.v1.MutatingWebhook[];
  }
  export interface Mutation extends Described<input.admissionregistration.v1.Mutation> {
    applyConfiguration?: admissionregistration.v1.ApplyConfiguration;
    jsonPatch?: admissionregistration.v1.JSONPatch;
    patchType: string;
  }
  export interface NamedRuleWithOperations extends Described<input.admissionregistration.v1.NamedRuleWithOperations> {
    apiGroups?: string[];
    apiVersions?: string[];
    operations?: string[];
    resourceNames?: string[];
    resources?: string[];
    scope?: string;
  }
  export interface ParamKind extends Described<input.admissionregistration.v1.ParamKind> {
    apiVersion?: string;
    kind?: string;
  }
  export interface ParamRef extends Described<input.admissionregistration.v1.ParamRef> {
    name?: string;
    namespace?: string;
    parameterNotFoundAction?: string;
    selector?: meta.v1.LabelSelector;
  }
  export interface RuleWithOperations extends Described<input.admissionregistration.v1.RuleWithOperations> {
    apiGroups?: string[];
    apiVersions?: string[];
    operations?: string[];
    resources?: string[];
    scope?: string;
  }
  export interface ServiceReference extends Described<input.admissionregistration.v1.ServiceReference> {
    name: string;
    namespace: string;
    path?: string;
    port?: number;
  }
  export interface TypeChecking extends Described<input.admissionregistration.v1.TypeChecking> {
    expressionWarnings?: admissionregistration.v1.ExpressionWarning[];
  }
  export interface ValidatingAdmissionPolicy extends Described<input.admissionregistration.v1.ValidatingAdmissionPolicy> {
    apiVersion: "admissionregistration.k8s.io/v1";
    kind: "ValidatingAdmissionPolicy";
    metadata: meta.v1.ObjectMeta;
    spec: admissionregistration.v1.ValidatingAdmissionPolicySpec;
    status: admissionregistration.v1.ValidatingAdmissionPolicyStatus;
  }
  export interface ValidatingAdmissionPolicyBinding extends Described<input.admissionregistration.v1.ValidatingAdmissionPolicyBinding> {
    apiVersion: "admissionregistration.k8s.io/v1";
    kind: "ValidatingAdmissionPolicyBinding";
    metadata: meta.v1.ObjectMeta;
    spec: admissionregistration.v1.ValidatingAdmissionPolicyBindingSpec;
  }
  export interface ValidatingAdmissionPolicyBindingSpec extends Described<input.admissionregistration.v1.ValidatingAdmissionPolicyBindingSpec> {
    matchResources?: admissionregistration.v1.MatchResources;
    paramRef?: admissionregistration.v1.ParamRef;
    policyName: string;
    validationActions: string[];
  }
  export interface ValidatingAdmissionPolicySpec extends Described<input.admissionregistration.v1.ValidatingAdmissionPolicySpec> {
    auditAnnotations?: admissionregistration.v1.AuditAnnotation[];
    failurePolicy?: string;
    matchConditions?: admissionregistration.v1.MatchCondition[];
    matchConstraints?: admissionregistration.v1.MatchResources;
    paramKind?: admissionregistration.v1.ParamKind;
    validations?: admissionregistration.v1.Validation[];
    variables?: admissionregistration.v1.Variable[];
  }
  export interface ValidatingAdmissionPolicyStatus extends Described<input.admissionregistration.v1.ValidatingAdmissionPolicyStatus> {
    conditions?: meta.v1.Condition[];
    observedGeneration?: number;
    typeChecking?: admissionregistration.v1.TypeChecking;
  }
  export interface ValidatingWebhook extends Described<input.admissionregistration.v1.ValidatingWebhook> {
    admissionReviewVersions: string[];
    clientConfig: admissionregistration.v1.WebhookClientConfig;
    failurePolicy?: string;
    matchConditions?: admissionregistration.v1.MatchCondition[];
    matchPolicy?: string;
    name: string;
    namespaceSelector?: meta.v1.LabelSelector;
    objectSelector?: meta.v1.LabelSelector;
    rules?: admissionregistration.v1.RuleWithOperations[];
    sideEffects: string;
    timeoutSeconds?: number;
  }
  export interface ValidatingWebhookConfiguration extends Described<input.admissionregistration.v1.ValidatingWebhookConfiguration> {
    apiVersion: "admissionregistration.k8s.io/v1";
    kind: "ValidatingWebhookConfiguration";
    metadata: meta.v1.ObjectMeta;
    webhooks?: admissionregistration.v1.ValidatingWebhook[];
  }
  export interface Validation extends Described<input.admissionregistration.v1.Validation> {
    expression: string;
    message?: string;
    messageExpression?: string;
    reason?: string;
  }
  export interface Variable extends Described<input.admissionregistration.v1.Variable> {
    expression: string;
    name: string;
  }
  export interface WebhookClientConfig extends Described<input.admissionregistration.v1.WebhookClientConfig> {
    caBundle?: string;
    service?: admissionregistration.v1.ServiceReference;
    url?: string;
  }
}
export namespace apiextensions.v1 {
  export interface CustomResourceColumnDefinition extends Described<input.apiextensions.v1.CustomResourceColumnDefinition> {
    description?: string;
    format?: string;
    jsonPath: string;
    name: string;
    priority?: number;
    type: string;
  }
  export interface CustomResourceConversion extends Described<input.apiextensions.v1.CustomResourceConversion> {
    strategy: string;
    webhook?: apiextensions.v1.WebhookConversion;
  }
  export interface CustomResourceDefinition extends Described<input.apiextensions.v1.CustomResourceDefinition> {
    apiVersion: "apiextensions.k8s.io/v1";
    kind: "CustomResourceDefinition";
    metadata: meta.v1.ObjectMeta;
    spec: apiextensions.v1.CustomResourceDefinitionSpec;
    status: apiextensions.v1.CustomResourceDefinitionStatus;
  }
  export interface CustomResourceDefinitionCondition extends Described<input.apiextensions.v1.CustomResourceDefinitionCondition> {
    lastTransitionTime?: string;
    message?: string;
    observedGeneration?: number;
    reason?: string;
    status: string;
    type: string;
  }
  export interface CustomResourceDefinitionNames extends Described<input.apiextensions.v1.CustomResourceDefinitionNames> {
    categories?: string[];
    kind: string;
    listKind?: string;
    plural: string;
    shortNames?: string[];
    singular?: string;
  }
  export interface CustomResourceDefinitionSpec extends Described<input.apiextensions.v1.CustomResourceDefinitionSpec> {
    conversion?: apiextensions.v1.CustomResourceConversion;
    group: string;
    names: apiextensions.v1.CustomResourceDefinitionNames;
    preserveUnknownFields?: boolean;
    scope: string;
    versions: apiextensions.v1.CustomResourceDefinitionVersion[];
  }
  export interface CustomResourceDefinitionStatus extends Described<input.apiextensions.v1.CustomResourceDefinitionStatus> {
    acceptedNames?: apiextensions.v1.CustomResourceDefinitionNames;
    conditions?: apiextensions.v1.CustomResourceDefinitionCondition[];
    observedGeneration?: number;
    storedVersions?: string[];
  }
  export interface CustomResourceDefinitionVersion extends Described<input.apiextensions.v1.CustomResourceDefinitionVersion> {
    additionalPrinterColumns?: apiextensions.v1.CustomResourceColumnDefinition[];
    deprecated?: boolean;
    deprecationWarning?: string;
    name: string;
    schema?: apiextensions.v1.CustomResourceValidation;
    selectableFields?: apiextensions.v1.SelectableField[];
    served: boolean;
    storage: boolean;
    subresources?: apiextensions.v1.CustomResourceSubresources;
  }
  export interface CustomResourceSubresourceScale extends Described<input.apiextensions.v1.CustomResourceSubresourceScale> {
    labelSelectorPath?: string;
    specReplicasPath: string;
    statusReplicasPath: string;
  }
  export interface CustomResourceSubresources extends Described<input.apiextensions.v1.CustomResourceSubresources> {
    scale?: apiextensions.v1.CustomResourceSubresourceScale;
    status?: { [key: string]: unknown };
  }
  export interface CustomResourceValidation extends Described<input.apiextensions.v1.CustomResourceValidation> {
    openAPIV3Schema?: apiextensions.v1.JSONSchemaProps;
  }
  export interface ExternalDocumentation extends Described<input.apiextensions.v1.ExternalDocumentation> {
    description?: string;
    url?: string;
  }
  export interface JSONSchemaProps extends Described<input.apiextensions.v1.JSONSchemaProps> {
    $ref?: string;
    $schema?: string;
    additionalItems?: unknown;
    additionalProperties?: unknown;
    allOf?: apiextensions.v1.JSONSchemaProps[];
    anyOf?: apiextensions.v1.JSONSchemaProps[];
    default?: unknown;
    definitions?: { [key: string]: apiextensions.v1.JSONSchemaProps };
    dependencies?: { [key: string]: unknown };
    description?: string;
    enum?: unknown[];
    example?: unknown;
    exclusiveMaximum?: boolean;
    exclusiveMinimum?: boolean;
    externalDocs?: apiextensions.v1.ExternalDocumentation;
    format?: string;
    id?: string;
    items?: unknown;
    maxItems?: number;
    maxLength?: number;
    maxProperties?: number;
    maximum?: number;
    minItems?: number;
    minLength?: number;
    minProperties?: number;
    minimum?: number;
    multipleOf?: number;
    not?: apiextensions.v1.JSONSchemaProps;
    nullable?: boolean;
    oneOf?: apiextensions.v1.JSONSchemaProps[];
    pattern?: string;
    patternProperties?: { [key: string]: apiextensions.v1.JSONSchemaProps };
    properties?: { [key: string]: apiextensions.v1.JSONSchemaProps };
    required?: string[];
    title?: string;
    type?: string;
    uniqueItems?: boolean;
    "x-kubernetes-embedded-resource"?: boolean;
    "x-kubernetes-int-or-string"?: boolean;
    "x-kubernetes-list-map-keys"?: string[];
    "x-kubernetes-list-type"?: string;
    "x-kubernetes-map-type"?: string;
    "x-kubernetes-preserve-unknown-fields"?: boolean;
    "x-kubernetes-validations"?: apiextensions.v1.ValidationRule[];
  }
  export interface SelectableField extends Described<input.apiextensions.v1.SelectableField> {
    jsonPath: string;
  }
  export interface ServiceReference extends Described<input.apiextensions.v1.ServiceReference> {
    name: string;
    namespace: string;
    path?: string;
    port?: number;
  }
  export interface ValidationRule extends Described<input.apiextensions.v1.ValidationRule> {
    fieldPath?: string;
    message?: string;
    messageExpression?: string;
    optionalOldSelf?: boolean;
    reason?: string;
    rule: string;
  }
  export interface WebhookClientConfig extends Described<input.apiextensions.v1.WebhookClientConfig> {
    caBundle?: string;
    service?: apiextensions.v1.ServiceReference;
    url?: string;
  }
  export interface WebhookConversion extends Described<input.apiextensions.v1.WebhookConversion> {
    clientConfig?: apiextensions.v1.WebhookClientConfig;
    conversionReviewVersions: string[];
  }
}
export namespace apiregistration.v1 {
  export interface APIService extends Described<input.apiregistration.v1.APIService> {
    apiVersion: "apiregistration.k8s.io/v1";
    kind: "APIService";
    metadata: meta.v1.ObjectMeta;
    spec: apiregistration.v1.APIServiceSpec;
    status: apiregistration.v1.APIServiceStatus;
  }
  export interface APIServiceCondition extends Described<input.apiregistration.v1.APIServiceCondition> {
    lastTransitionTime?: string;
    message?: string;
    reason?: string;
    status: string;
    type: string;
  }
  export interface APIServiceSpec extends Described<input.apiregistration.v1.APIServiceSpec> {
    caBundle?: string;
    group?: string;
    groupPriorityMinimum: number;
    insecureSkipTLSVerify?: boolean;
    service?: apiregistration.v1.ServiceReference;
    version?: string;
    versionPriority: number;
  }
  export interface APIServiceStatus extends Described<input.apiregistration.v1.APIServiceStatus> {
    conditions?: apiregistration.v1.APIServiceCondition[];
  }
  export interface ServiceReference extends Described<input.apiregistration.v1.ServiceReference> {
    name?: string;
    namespace?: string;
    port?: number;
  }
}
export namespace apps.v1 {
  export interface ControllerRevision extends Described<input.apps.v1.ControllerRevision> {
    apiVersion: "apps/v1";
    kind: "ControllerRevision";
    metadata: meta.v1.ObjectMeta;
    data: { [key: string]: unknown };
    revision?: number;
  }
  export interface DaemonSet extends Described<input.apps.v1.DaemonSet> {
    apiVersion: "apps/v1";
    kind: "DaemonSet";
    metadata: meta.v1.ObjectMeta;
    spec: apps.v1.DaemonSetSpec;
    status: apps.v1.DaemonSetStatus;
  }
  export interface DaemonSetCondition extends Described<input.apps.v1.DaemonSetCondition> {
    lastTransitionTime?: string;
    message?: string;
    reason?: string;
    status?: string;
    type?: string;
  }
  export interface DaemonSetSpec extends Described<input.apps.v1.DaemonSetSpec> {
    minReadySeconds?: number;
    revisionHistoryLimit?: number;
    selector: meta.v1.LabelSelector;
    template: core.v1.PodTemplateSpec;
    updateStrategy?: apps.v1.DaemonSetUpdateStrategy;
  }
  export interface DaemonSetStatus extends Described<input.apps.v1.DaemonSetStatus> {
    collisionCount?: number;
    conditions?: apps.v1.DaemonSetCondition[];
    currentNumberScheduled: number;
    desiredNumberScheduled: number;
    numberAvailable?: number;
    numberMisscheduled: number;
    numberReady: number;
    numberUnavailable?: number;
    observedGeneration?: number;
    updatedNumberScheduled?: number;
  }
  export interface DaemonSetUpdateStrategy extends Described<input.apps.v1.DaemonSetUpdateStrategy> {
    rollingUpdate?: apps.v1.RollingUpdateDaemonSet;
    type?: string;
  }
  export interface Deployment extends Described<input.apps.v1.Deployment> {
    apiVersion: "apps/v1";
    kind: "Deployment";
    metadata: meta.v1.ObjectMeta;
    spec: apps.v1.DeploymentSpec;
    status: apps.v1.DeploymentStatus;
  }
  export interface DeploymentCondition extends Described<input.apps.v1.DeploymentCondition> {
    lastTransitionTime?: string;
    lastUpdateTime?: string;
    message?: string;
    reason?: string;
    status?: string;
    type?: string;
  }
  export interface DeploymentSpec extends Described<input.apps.v1.DeploymentSpec> {
    minReadySeconds?: number;
    paused?: boolean;
    progressDeadlineSeconds?: number;
    replicas?: number;
    revisionHistoryLimit?: number;
    selector: meta.v1.LabelSelector;
    strategy?: apps.v1.DeploymentStrategy;
    template: core.v1.PodTemplateSpec;
  }
  export interface DeploymentStatus extends Described<input.apps.v1.DeploymentStatus> {
    availableReplicas?: number;
    collisionCount?: number;
    conditions?: apps.v1.DeploymentCondition[];
    observedGeneration?: number;
    readyReplicas?: number;
    replicas?: number;
    terminatingReplicas?: number;
    unavailableReplicas?: number;
    updatedReplicas?: number;
  }
  export interface DeploymentStrategy extends Described<input.apps.v1.DeploymentStrategy> {
    rollingUpdate?: apps.v1.RollingUpdateDeployment;
    type?: string;
  }
  export interface ReplicaSet extends Described<input.apps.v1.ReplicaSet> {
    apiVersion: "apps/v1";
    kind: "ReplicaSet";
    metadata: meta.v1.ObjectMeta;
    spec: apps.v1.ReplicaSetSpec;
    status: apps.v1.ReplicaSetStatus;
  }
  export interface ReplicaSetCondition extends Described<input.apps.v1.ReplicaSetCondition> {
    lastTransitionTime?: string;
    message?: string;
    reason?: string;
    status?: string;
    type?: string;
  }
  export interface ReplicaSetSpec extends Described<input.apps.v1.ReplicaSetSpec> {
    minReadySeconds?: number;
    replicas?: number;
    selector: meta.v1.LabelSelector;
    template?: core.v1.PodTemplateSpec;
  }
  export interface ReplicaSetStatus extends Described<input.apps.v1.ReplicaSetStatus> {
    availableReplicas?: number;
    conditions?: apps.v1.ReplicaSetCondition[];
    fullyLabeledReplicas?: number;
    observedGeneration?: number;
    readyReplicas?: number;
    replicas: number;
    terminatingReplicas?: number;
  }
  export interface RollingUpdateDaemonSet extends Described<input.apps.v1.RollingUpdateDaemonSet> {
    maxSurge?: number | string;
    maxUnavailable?: number | string;
  }
  export interface RollingUpdateDeployment extends Described<input.apps.v1.RollingUpdateDeployment> {
    maxSurge?: number | string;
    maxUnavailable?: number | string;
  }
  export interface RollingUpdateStatefulSetStrategy extends Described<input.apps.v1.RollingUpdateStatefulSetStrategy> {
    maxUnavailable?: number | string;
    partition?: number;
  }
  export interface StatefulSet extends Described<input.apps.v1.StatefulSet> {
    apiVersion: "apps/v1";
    kind: "StatefulSet";
    metadata: meta.v1.ObjectMeta;
    spec: apps.v1.StatefulSetSpec;
    status: apps.v1.StatefulSetStatus;
  }
  export interface StatefulSetCondition extends Described<input.apps.v1.StatefulSetCondition> {
    lastTransitionTime?: string;
    message?: string;
    reason?: string;
    status?: string;
    type?: string;
  }
  export interface StatefulSetOrdinals extends Described<input.apps.v1.StatefulSetOrdinals> {
    start?: number;
  }
  export interface StatefulSetPersistentVolumeClaimRetentionPolicy extends Described<input.apps.v1.StatefulSetPersistentVolumeClaimRetentionPolicy> {
    whenDeleted?: string;
    whenScaled?: string;
  }
  export interface StatefulSetSpec extends Described<input.apps.v1.StatefulSetSpec> {
    minReadySeconds?: number;
    ordinals?: apps.v1.StatefulSetOrdinals;
    persistentVolumeClaimRetentionPolicy?: apps.v1.StatefulSetPersistentVolumeClaimRetentionPolicy;
    podManagementPolicy?: string;
    replicas?: number;
    revisionHistoryLimit?: number;
    selector: meta.v1.LabelSelector;
    serviceName?: string;
    template: core.v1.PodTemplateSpec;
    updateStrategy?: apps.v1.StatefulSetUpdateStrategy;
    volumeClaimTemplates?: core.v1.PersistentVolumeClaim[];
  }
  export interface StatefulSetStatus extends Described<input.apps.v1.StatefulSetStatus> {
    availableReplicas?: number;
    collisionCount?: number;
    conditions?: apps.v1.StatefulSetCondition[];
    currentReplicas?: number;
    currentRevision?: string;
    observedGeneration?: number;
    readyReplicas?: number;
    replicas: number;
    updateRevision?: string;
    updatedReplicas?: number;
  }
  export interface StatefulSetUpdateStrategy extends Described<input.apps.v1.StatefulSetUpdateStrategy> {
    rollingUpdate?: apps.v1.RollingUpdateStatefulSetStrategy;
    type?: string;
  }
}
export namespace autoscaling.v1 {
  export interface CrossVersionObjectReference extends Described<input.autoscaling.v1.CrossVersionObjectReference> {
    apiVersion?: string;
    kind: string;
    name: string;
  }
  export interface HorizontalPodAutoscaler extends Described<input.autoscaling.v1.HorizontalPodAutoscaler> {
    apiVersion: "autoscaling/v1";
    kind: "HorizontalPodAutoscaler";
    metadata: meta.v1.ObjectMeta;
    spec: autoscaling.v1.HorizontalPodAutoscalerSpec;
    status: autoscaling.v1.HorizontalPodAutoscalerStatus;
  }
  export interface HorizontalPodAutoscalerSpec extends Described<input.autoscaling.v1.HorizontalPodAutoscalerSpec> {
    maxReplicas: number;
    minReplicas?: number;
    scaleTargetRef: autoscaling.v1.CrossVersionObjectReference;
    targetCPUUtilizationPercentage?: number;
  }
  export interface HorizontalPodAutoscalerStatus extends Described<input.autoscaling.v1.HorizontalPodAutoscalerStatus> {
    currentCPUUtilizationPercentage?: number;
    currentReplicas: number;
    desiredReplicas: number;
    lastScaleTime?: string;
    observedGeneration?: number;
  }
}
export namespace autoscaling.v2 {
  export interface ContainerResourceMetricSource extends Described<input.autoscaling.v2.ContainerResourceMetricSource> {
    container: string;
    name: string;
    target: autoscaling.v2.MetricTarget;
  }
  export interface ContainerResourceMetricStatus extends Described<input.autoscaling.v2.ContainerResourceMetricStatus> {
    container: string;
    current: autoscaling.v2.MetricValueStatus;
    name: string;
  }
  export interface CrossVersionObjectReference extends Described<input.autoscaling.v2.CrossVersionObjectReference> {
    apiVersion?: string;
    kind: string;
    name: string;
  }
  export interface ExternalMetricSource extends Described<input.autoscaling.v2.ExternalMetricSource> {
    metric: autoscaling.v2.MetricIdentifier;
    target: autoscaling.v2.MetricTarget;
  }
  export interface ExternalMetricStatus extends Described<input.autoscaling.v2.ExternalMetricStatus> {
    current: autoscaling.v2.MetricValueStatus;
    metric: autoscaling.v2.MetricIdentifier;
  }
  export interface HPAScalingPolicy extends Described<input.autoscaling.v2.HPAScalingPolicy> {
    periodSeconds: number;
    type: string;
    value: number;
  }
  export interface HPAScalingRules extends Described<input.autoscaling.v2.HPAScalingRules> {
    policies?: autoscaling.v2.HPAScalingPolicy[];
    selectPolicy?: string;
    stabilizationWindowSeconds?: number;
    tolerance?: string;
  }
  export interface HorizontalPodAutoscaler extends Described<input.autoscaling.v2.HorizontalPodAutoscaler> {
    apiVersion: "autoscaling/v2";
    kind: "HorizontalPodAutoscaler";
    metadata: meta.v1.ObjectMeta;
    spec: autoscaling.v2.HorizontalPodAutoscalerSpec;
    status: autoscaling.v2.HorizontalPodAutoscalerStatus;
  }
  export interface HorizontalPodAutoscalerBehavior extends Described<input.autoscaling.v2.HorizontalPodAutoscalerBehavior> {
    scaleDown?: autoscaling.v2.HPAScalingRules;
    scaleUp?: autoscaling.v2.HPAScalingRules;
  }
  export interface HorizontalPodAutoscalerCondition extends Described<input.autoscaling.v2.HorizontalPodAutoscalerCondition> {
    lastTransitionTime?: string;
    message?: string;
    observedGeneration?: number;
    reason?: string;
    status: string;
    type: string;
  }
  export interface HorizontalPodAutoscalerSpec extends Described<input.autoscaling.v2.HorizontalPodAutoscalerSpec> {
    behavior?: autoscaling.v2.HorizontalPodAutoscalerBehavior;
    maxReplicas: number;
    metrics?: autoscaling.v2.MetricSpec[];
    minReplicas?: number;
    scaleTargetRef: autoscaling.v2.CrossVersionObjectReference;
  }
  export interface HorizontalPodAutoscalerStatus extends Described<input.autoscaling.v2.HorizontalPodAutoscalerStatus> {
    conditions?: autoscaling.v2.HorizontalPodAutoscalerCondition[];
    currentMetrics?: autoscaling.v2.MetricStatus[];
    currentReplicas?: number;
    desiredReplicas: number;
    lastScaleTime?: string;
    observedGeneration?: number;
  }
  export interface MetricIdentifier extends Described<input.autoscaling.v2.MetricIdentifier> {
    name: string;
    selector?: meta.v1.LabelSelector;
  }
  export interface MetricSpec extends Described<input.autoscaling.v2.MetricSpec> {
    containerResource?: autoscaling.v2.ContainerResourceMetricSource;
    external?: autoscaling.v2.ExternalMetricSource;
    object?: autoscaling.v2.ObjectMetricSource;
    pods?: autoscaling.v2.PodsMetricSource;
    resource?: autoscaling.v2.ResourceMetricSource;
    type: string;
  }
  export interface MetricStatus extends Described<input.autoscaling.v2.MetricStatus> {
    containerResource?: autoscaling.v2.ContainerResourceMetricStatus;
    external?: autoscaling.v2.ExternalMetricStatus;
    object?: autoscaling.v2.ObjectMetricStatus;
    pods?: autoscaling.v2.PodsMetricStatus;
    resource?: autoscaling.v2.ResourceMetricStatus;
    type: string;
  }
  export interface MetricTarget extends Described<input.autoscaling.v2.MetricTarget> {
    averageUtilization?: number;
    averageValue?: string;
    type: string;
    value?: string;
  }
  export interface MetricValueStatus extends Described<input.autoscaling.v2.MetricValueStatus> {
    averageUtilization?: number;
    averageValue?: string;
    value?: string;
  }
  export interface ObjectMetricSource extends Described<input.autoscaling.v2.ObjectMetricSource> {
    describedObject: autoscaling.v2.CrossVersionObjectReference;
    metric: autoscaling.v2.MetricIdentifier;
    target: autoscaling.v2.MetricTarget;
  }
  export interface ObjectMetricStatus extends Described<input.autoscaling.v2.ObjectMetricStatus> {
    current: autoscaling.v2.MetricValueStatus;
    describedObject: autoscaling.v2.CrossVersionObjectReference;
    metric: autoscaling.v2.MetricIdentifier;
  }
  export interface PodsMetricSource extends Described<input.autoscaling.v2.PodsMetricSource> {
    metric: autoscaling.v2.MetricIdentifier;
    target: autoscaling.v2.MetricTarget;
  }
  export interface PodsMetricStatus extends Described<input.autoscaling.v2.PodsMetricStatus> {
    current: autoscaling.v2.MetricValueStatus;
    metric: autoscaling.v2.MetricIdentifier;
  }
  export interface ResourceMetricSource extends Described<input.autoscaling.v2.ResourceMetricSource> {
    name: string;
    target: autoscaling.v2.MetricTarget;
  }
  export interface ResourceMetricStatus extends Described<input.autoscaling.v2.ResourceMetricStatus> {
    current: autoscaling.v2.MetricValueStatus;
    name: string;
  }
}
export namespace batch.v1 {
  export interface CronJob extends Described<input.batch.v1.CronJob> {
    apiVersion: "batch/v1";
    kind: "CronJob";
    metadata: meta.v1.ObjectMeta;
    spec: batch.v1.CronJobSpec;
    status: batch.v1.CronJobStatus;
  }
  export interface CronJobSpec extends Described<input.batch.v1.CronJobSpec> {
    concurrencyPolicy?: string;
    failedJobsHistoryLimit?: number;
    jobTemplate: batch.v1.JobTemplateSpec;
    schedule: string;
    startingDeadlineSeconds?: number;
    successfulJobsHistoryLimit?: number;
    suspend?: boolean;
    timeZone?: string;
  }
  export interface CronJobStatus extends Described<input.batch.v1.CronJobStatus> {
    active?: core.v1.ObjectReference[];
    lastScheduleTime?: string;
    lastSuccessfulTime?: string;
  }
  export interface Job extends Described<input.batch.v1.Job> {
    apiVersion: "batch/v1";
    kind: "Job";
    metadata: meta.v1.ObjectMeta;
    spec: batch.v1.JobSpec;
    status: batch.v1.JobStatus;
  }
  export interface JobCondition extends Described<input.batch.v1.JobCondition> {
    lastProbeTime?: string;
    lastTransitionTime?: string;
    message?: string;
    reason?: string;
    status: string;
    type: string;
  }
  export interface JobSchedulingConfiguration extends Described<input.batch.v1.JobSchedulingConfiguration> {
    disruptionMode?: scheduling.v1alpha3.WorkloadPodGroupDisruptionMode;
    resourceClaims?: scheduling.v1alpha3.WorkloadPodGroupResourceClaim[];
    schedulingConstraints?: scheduling.v1alpha3.WorkloadPodGroupSchedulingConstraints;
    schedulingPolicy?: scheduling.v1alpha3.WorkloadPodGroupSchedulingPolicy;
  }
  export interface JobSpec extends Described<input.batch.v1.JobSpec> {
    activeDeadlineSeconds?: number;
    backoffLimit?: number;
    backoffLimitPerIndex?: number;
    completionMode?: string;
    completions?: number;
    managedBy?: string;
    manualSelector?: boolean;
    maxFailedIndexes?: number;
    parallelism?: number;
    podFailurePolicy?: batch.v1.PodFailurePolicy;
    podReplacementPolicy?: string;
    scheduling?: batch.v1.JobSchedulingConfiguration;
    selector?: meta.v1.LabelSelector;
    successPolicy?: batch.v1.SuccessPolicy;
    suspend?: boolean;
    template: core.v1.PodTemplateSpec;
    ttlSecondsAfterFinished?: number;
  }
  export interface JobStatus extends Described<input.batch.v1.JobStatus> {
    active?: number;
    completedIndexes?: string;
    completionTime?: string;
    conditions?: batch.v1.JobCondition[];
    failed?: number;
    failedIndexes?: string;
    ready?: number;
    startTime?: string;
    succeeded?: number;
    terminating?: number;
    uncountedTerminatedPods?: batch.v1.UncountedTerminatedPods;
  }
  export interface JobTemplateSpec extends Described<input.batch.v1.JobTemplateSpec> {
    metadata?: meta.v1.ObjectMeta;
    spec?: batch.v1.JobSpec;
  }
  export interface PodFailurePolicy extends Described<input.batch.v1.PodFailurePolicy> {
    rules: batch.v1.PodFailurePolicyRule[];
  }
  export interface PodFailurePolicyOnExitCodesRequirement extends Described<input.batch.v1.PodFailurePolicyOnExitCodesRequirement> {
    containerName?: string;
    operator: string;
    values: number[];
  }
  export interface PodFailurePolicyOnPodConditionsPattern extends Described<input.batch.v1.PodFailurePolicyOnPodConditionsPattern> {
    status?: string;
    type: string;
  }
  export interface PodFailurePolicyRule extends Described<input.batch.v1.PodFailurePolicyRule> {
    action: string;
    onExitCodes?: batch.v1.PodFailurePolicyOnExitCodesRequirement;
    onPodConditions?: batch.v1.PodFailurePolicyOnPodConditionsPattern[];
  }
  export interface SuccessPolicy extends Described<input.batch.v1.SuccessPolicy> {
    rules: batch.v1.SuccessPolicyRule[];
  }
  export interface SuccessPolicyRule extends Described<input.batch.v1.SuccessPolicyRule> {
    succeededCount?: number;
    succeededIndexes?: string;
  }
  export interface UncountedTerminatedPods extends Described<input.batch.v1.UncountedTerminatedPods> {
    failed?: string[];
    succeeded?: string[];
  }
}
export namespace certificates.v1 {
  export interface CertificateSigningRequest extends Described<input.certificates.v1.CertificateSigningRequest> {
    apiVersion: "certificates.k8s.io/v1";
    kind: "CertificateSigningRequest";
    metadata: meta.v1.ObjectMeta;
    spec: certificates.v1.CertificateSigningRequestSpec;
    status: certificates.v1.CertificateSigningRequestStatus;
  }
  export interface CertificateSigningRequestCondition extends Described<input.certificates.v1.CertificateSigningRequestCondition> {
    lastTransitionTime?: string;
    lastUpdateTime?: string;
    message?: string;
    reason?: string;
    status: string;
    type: string;
  }
  export interface CertificateSigningRequestSpec extends Described<input.certificates.v1.CertificateSigningRequestSpec> {
    expirationSeconds?: number;
    extra?: { [key: string]: string[] };
    groups?: string[];
    request: string;
    signerName: string;
    uid?: string;
    usages?: string[];
    username?: string;
  }
  export interface CertificateSigningRequestStatus extends Described<input.certificates.v1.CertificateSigningRequestStatus> {
    certificate?: string;
    conditions?: certificates.v1.CertificateSigningRequestCondition[];
  }
  export interface ClusterTrustBundle extends Described<input.certificates.v1.ClusterTrustBundle> {
    apiVersion: "certificates.k8s.io/v1";
    kind: "ClusterTrustBundle";
    metadata: meta.v1.ObjectMeta;
    spec: certificates.v1.ClusterTrustBundleSpec;
  }
  export interface ClusterTrustBundleSpec extends Described<input.certificates.v1.ClusterTrustBundleSpec> {
    signerName?: string;
    trustBundle: string;
  }
  export interface PodCertificateRequest extends Described<input.certificates.v1.PodCertificateRequest> {
    apiVersion: "certificates.k8s.io/v1";
    kind: "PodCertificateRequest";
    metadata: meta.v1.ObjectMeta;
    spec: certificates.v1.PodCertificateRequestSpec;
    status: certificates.v1.PodCertificateRequestStatus;
  }
  export interface PodCertificateRequestSpec extends Described<input.certificates.v1.PodCertificateRequestSpec> {
    maxExpirationSeconds?: number;
    nodeName: string;
    nodeUID: string;
    podName: string;
    podUID: string;
    serviceAccountName: string;
    serviceAccountUID: string;
    signerName: string;
    stubPKCS10Request: string;
    unverifiedUserAnnotations?: { [key: string]: string };
  }
  export interface PodCertificateRequestStatus extends Described<input.certificates.v1.PodCertificateRequestStatus> {
    beginRefreshAt?: string;
    certificateChain?: string;
    conditions?: meta.v1.Condition[];
    notAfter?: string;
    notBefore?: string;
  }
}
export namespace coordination.v1 {
  export interface Lease extends Described<input.coordination.v1.Lease> {
    apiVersion: "coordination.k8s.io/v1";
    kind: "Lease";
    metadata: meta.v1.ObjectMeta;
    spec: coordination.v1.LeaseSpec;
  }
  export interface LeaseSpec extends Described<input.coordination.v1.LeaseSpec> {
    acquireTime?: string;
    holderIdentity?: string;
    leaseDurationSeconds?: number;
    leaseTransitions?: number;
    preferredHolder?: string;
    renewTime?: string;
    strategy?: string;
  }
}
export namespace core.v1 {
  export interface AWSElasticBlockStoreVolumeSource extends Described<input.core.v1.AWSElasticBlockStoreVolumeSource> {
    fsType?: string;
    partition?: number;
    readOnly?: boolean;
    volumeID: string;
  }
  export interface Affinity extends Described<input.core.v1.Affinity> {
    nodeAffinity?: core.v1.NodeAffinity;
    podAffinity?: core.v1.PodAffinity;
    podAntiAffinity?: core.v1.PodAntiAffinity;
  }
  export interface AppArmorProfile extends Described<input.core.v1.AppArmorProfile> {
    localhostProfile?: string;
    type: string;
  }
  export interface AttachedVolume extends Described<input.core.v1.AttachedVolume> {
    devicePath: string;
    name: string;
  }
  export interface AzureDiskVolumeSource extends Described<input.core.v1.AzureDiskVolumeSource> {
    cachingMode?: string;
    diskName: string;
    diskURI: string;
    fsType?: string;
    kind?: string;
    readOnly?: boolean;
  }
  export interface AzureFilePersistentVolumeSource extends Described<input.core.v1.AzureFilePersistentVolumeSource> {
    readOnly?: boolean;
    secretName: string;
    secretNamespace?: string;
    shareName: string;
  }
  export interface AzureFileVolumeSource extends Described<input.core.v1.AzureFileVolumeSource> {
    readOnly?: boolean;
    secretName: string;
    shareName: string;
  }
  export interface CSIPersistentVolumeSource extends Described<input.core.v1.CSIPersistentVolumeSource> {
    controllerExpandSecretRef?: core.v1.SecretReference;
    controllerPublishSecretRef?: core.v1.SecretReference;
    driver: string;
    fsType?: string;
    nodeExpandSecretRef?: core.v1.SecretReference;
    nodePublishSecretRef?: core.v1.SecretReference;
    nodeStageSecretRef?: core.v1.SecretReference;
    readOnly?: boolean;
    volumeAttributes?: { [key: string]: string };
    volumeHandle: string;
  }
  export interface CSIVolumeSource extends Described<input.core.v1.CSIVolumeSource> {
    driver: string;
    fsType?: string;
    nodePublishSecretRef?: core.v1.LocalObjectReference;
    readOnly?: boolean;
    volumeAttributes?: { [key: string]: string };
  }
  export interface Capabilities extends Described<input.core.v1.Capabilities> {
    add?: string[];
    drop?: string[];
  }
  export interface CephFSPersistentVolumeSource extends Described<input.core.v1.CephFSPersistentVolumeSource> {
    monitors: string[];
    path?: string;
    readOnly?: boolean;
    secretFile?: string;
    secretRef?: core.v1.SecretReference;
    user?: string;
  }
  export interface CephFSVolumeSource extends Described<input.core.v1.CephFSVolumeSource> {
    monitors: string[];
    path?: string;
    readOnly?: boolean;
    secretFile?: string;
    secretRef?: core.v1.LocalObjectReference;
    user?: string;
  }
  export interface CinderPersistentVolumeSource extends Described<input.core.v1.CinderPersistentVolumeSource> {
    fsType?: string;
    readOnly?: boolean;
    secretRef?: core.v1.SecretReference;
    volumeID: string;
  }
  export interface CinderVolumeSource extends Described<input.core.v1.CinderVolumeSource> {
    fsType?: string;
    readOnly?: boolean;
    secretRef?: core.v1.LocalObjectReference;
    volumeID: string;
  }
  export interface ClientIPConfig extends Described<input.core.v1.ClientIPConfig> {
    timeoutSeconds?: number;
  }
  export interface ClusterTrustBundleProjection extends Described<input.core.v1.ClusterTrustBundleProjection> {
    labelSelector?: meta.v1.LabelSelector;
    name?: string;
    optional?: boolean;
    path: string;
    signerName?: string;
    user?: number;
  }
  export interface ComponentCondition extends Described<input.core.v1.ComponentCondition> {
    error?: string;
    message?: string;
    status: string;
    type: string;
  }
  export interface ComponentStatus extends Described<input.core.v1.ComponentStatus> {
    apiVersion: "v1";
    kind: "ComponentStatus";
    metadata: meta.v1.ObjectMeta;
    conditions?: core.v1.ComponentCondition[];
  }
  export interface ConfigMap extends Described<input.core.v1.ConfigMap> {
    apiVersion: "v1";
    kind: "ConfigMap";
    metadata: meta.v1.ObjectMeta;
    binaryData?: { [key: string]: string };
    data?: { [key: string]: string };
    immutable?: boolean;
  }
  export interface ConfigMapEnvSource extends Described<input.core.v1.ConfigMapEnvSource> {
    name?: string;
    optional?: boolean;
  }
  export interface ConfigMapKeySelector extends Described<input.core.v1.ConfigMapKeySelector> {
    key: string;
    name?: string;
    optional?: boolean;
  }
  export interface ConfigMapNodeConfigSource extends Described<input.core.v1.ConfigMapNodeConfigSource> {
    kubeletConfigKey: string;
    name: string;
    namespace: string;
    resourceVersion?: string;
    uid?: string;
  }
  export interface ConfigMapProjection extends Described<input.core.v1.ConfigMapProjection> {
    items?: core.v1.KeyToPath[];
    name?: string;
    optional?: boolean;
  }
  export interface ConfigMapVolumeSource extends Described<input.core.v1.ConfigMapVolumeSource> {
    defaultMode?: number;
    defaultUser?: number;
    items?: core.v1.KeyToPath[];
    name?: string;
    optional?: boolean;
  }
  export interface Container extends Described<input.core.v1.Container> {
    args?: string[];
    command?: string[];
    env?: core.v1.EnvVar[];
    envFrom?: core.v1.EnvFromSource[];
    image: string;
    imagePullPolicy?: string;
    lifecycle?: core.v1.Lifecycle;
    livenessProbe?: core.v1.Probe;
    name: string;
    ports?: core.v1.ContainerPort[];
    readinessProbe?: core.v1.Probe;
    resizePolicy?: core.v1.ContainerResizePolicy[];
    resources?: core.v1.ResourceRequirements;
    restartPolicy?: string;
    restartPolicyRules?: core.v1.ContainerRestartRule[];
    securityContext?: core.v1.SecurityContext;
    startupProbe?: core.v1.Probe;
    stdin?: boolean;
    stdinOnce?: boolean;
    terminationMessagePath?: string;
    terminationMessagePolicy?: string;
    tty?: boolean;
    volumeDevices?: core.v1.VolumeDevice[];
    volumeMounts?: core.v1.VolumeMount[];
    workingDir?: string;
  }
  export interface ContainerExtendedResourceRequest extends Described<input.core.v1.ContainerExtendedResourceRequest> {
    containerName: string;
    requestName: string;
    resourceName: string;
  }
  export interface ContainerImage extends Described<input.core.v1.ContainerImage> {
    names?: string[];
    sizeBytes?: number;
  }
  export interface ContainerPort extends Described<input.core.v1.ContainerPort> {
    containerPort: number;
    hostIP?: string;
    hostPort?: number;
    name?: string;
    protocol?: string;
  }
  export interface ContainerResizePolicy extends Described<input.core.v1.ContainerResizePolicy> {
    resourceName: string;
    restartPolicy: string;
  }
  export interface ContainerRestartRule extends Described<input.core.v1.ContainerRestartRule> {
    action: string;
    exitCodes?: core.v1.ContainerRestartRuleOnExitCodes;
  }
  export interface ContainerRestartRuleOnExitCodes extends Described<input.core.v1.ContainerRestartRuleOnExitCodes> {
    operator: string;
    values?: number[];
  }
  export interface ContainerState extends Described<input.core.v1.ContainerState> {
    running?: core.v1.ContainerStateRunning;
    terminated?: core.v1.ContainerStateTerminated;
    waiting?: core.v1.ContainerStateWaiting;
  }
  export interface ContainerStateRunning extends Described<input.core.v1.ContainerStateRunning> {
    startedAt?: string;
  }
  export interface ContainerStateTerminated extends Described<input.core.v1.ContainerStateTerminated> {
    containerID?: string;
    exitCode: number;
    finishedAt?: string;
    message?: string;
    reason?: string;
    signal?: number;
    startedAt?: string;
  }
  export interface ContainerStateWaiting extends Described<input.core.v1.ContainerStateWaiting> {
    message?: string;
    reason?: string;
  }
  export interface ContainerStatus extends Described<input.core.v1.ContainerStatus> {
    allocatedResources?: { [key: string]: string };
    allocatedResourcesStatus?: core.v1.ResourceStatus[];
    containerID?: string;
    image: string;
    imageID: string;
    lastState?: core.v1.ContainerState;
    name: string;
    ready: boolean;
    resources?: core.v1.ResourceRequirements;
    restartCount: number;
    started?: boolean;
    state?: core.v1.ContainerState;
    stopSignal?: string;
    user?: core.v1.ContainerUser;
    volumeMounts?: core.v1.VolumeMountStatus[];
  }
  export interface ContainerUser extends Described<input.core.v1.ContainerUser> {
    linux?: core.v1.LinuxContainerUser;
  }
  export interface DaemonEndpoint extends Described<input.core.v1.DaemonEndpoint> {
    Port: number;
  }
  export interface DownwardAPIProjection extends Described<input.core.v1.DownwardAPIProjection> {
    items?: core.v1.DownwardAPIVolumeFile[];
  }
  export interface DownwardAPIVolumeFile extends Described<input.core.v1.DownwardAPIVolumeFile> {
    fieldRef?: core.v1.ObjectFieldSelector;
    mode?: number;
    path: string;
    resourceFieldRef?: core.v1.ResourceFieldSelector;
    user?: number;
  }
  export interface DownwardAPIVolumeSource extends Described<input.core.v1.DownwardAPIVolumeSource> {
    defaultMode?: number;
    defaultUser?: number;
    items?: core.v1.DownwardAPIVolumeFile[];
  }
  export interface EmptyDirVolumeSource extends Described<input.core.v1.EmptyDirVolumeSource> {
    medium?: string;
    mode?: number;
    sizeLimit?: string;
  }
  export interface EndpointAddress extends Described<input.core.v1.EndpointAddress> {
    hostname?: string;
    ip: string;
    nodeName?: string;
    targetRef?: core.v1.ObjectReference;
  }
  export interface EndpointPort extends Described<input.core.v1.EndpointPort> {
    appProtocol?: string;
    name?: string;
    port: number;
    protocol?: string;
  }
  export interface EndpointSubset extends Described<input.core.v1.EndpointSubset> {
    addresses?: core.v1.EndpointAddress[];
    notReadyAddresses?: core.v1.EndpointAddress[];
    ports?: core.v1.EndpointPort[];
  }
  export interface Endpoints extends Described<input.core.v1.Endpoints> {
    apiVersion: "v1";
    kind: "Endpoints";
    metadata: meta.v1.ObjectMeta;
    subsets?: core.v1.EndpointSubset[];
  }
  export interface EnvFromSource extends Described<input.core.v1.EnvFromSource> {
    configMapRef?: core.v1.ConfigMapEnvSource;
    prefix?: string;
    secretRef?: core.v1.SecretEnvSource;
  }
  export interface EnvVar extends Described<input.core.v1.EnvVar> {
    name: string;
    value?: string;
    valueFrom?: core.v1.EnvVarSource;
  }
  export interface EnvVarSource extends Described<input.core.v1.EnvVarSource> {
    configMapKeyRef?: core.v1.ConfigMapKeySelector;
    fieldRef?: core.v1.ObjectFieldSelector;
    fileKeyRef?: core.v1.FileKeySelector;
    resourceFieldRef?: core.v1.ResourceFieldSelector;
    secretKeyRef?: core.v1.SecretKeySelector;
  }
  export interface EphemeralContainer extends Described<input.core.v1.EphemeralContainer> {
    args?: string[];
    command?: string[];
    env?: core.v1.EnvVar[];
    envFrom?: core.v1.EnvFromSource[];
    image?: string;
    imagePullPolicy?: string;
    lifecycle?: core.v1.Lifecycle;
    livenessProbe?: core.v1.Probe;
    name: string;
    ports?: core.v1.ContainerPort[];
    readinessProbe?: core.v1.Probe;
    resizePolicy?: core.v1.ContainerResizePolicy[];
    resources?: core.v1.ResourceRequirements;
    restartPolicy?: string;
    restartPolicyRules?: core.v1.ContainerRestartRule[];
    securityContext?: core.v1.SecurityContext;
    startupProbe?: core.v1.Probe;
    stdin?: boolean;
    stdinOnce?: boolean;
    targetContainerName?: string;
    terminationMessagePath?: string;
    terminationMessagePolicy?: string;
    tty?: boolean;
    volumeDevices?: core.v1.VolumeDevice[];
    volumeMounts?: core.v1.VolumeMount[];
    workingDir?: string;
  }
  export interface EphemeralVolumeSource extends Described<input.core.v1.EphemeralVolumeSource> {
    volumeClaimTemplate?: core.v1.PersistentVolumeClaimTemplate;
  }
  export interface Event extends Described<input.core.v1.Event> {
    apiVersion: "v1";
    kind: "Event";
    metadata: meta.v1.ObjectMeta;
    action?: string;
    count?: number;
    eventTime?: string;
    firstTimestamp?: string;
    involvedObject: core.v1.ObjectReference;
    lastTimestamp?: string;
    message?: string;
    reason?: string;
    related?: core.v1.ObjectReference;
    reportingComponent?: string;
    reportingInstance?: string;
    series?: core.v1.EventSeries;
    source?: core.v1.EventSource;
    type?: string;
  }
  export interface EventSeries extends Described<input.core.v1.EventSeries> {
    count?: number;
    lastObservedTime?: string;
  }
  export interface EventSource extends Described<input.core.v1.EventSource> {
    component?: string;
    host?: string;
  }
  export interface EvictionResponder extends Described<input.core.v1.EvictionResponder> {
    name: string;
    priority: number;
  }
  export interface ExecAction extends Described<input.core.v1.ExecAction> {
    command?: string[];
  }
  export interface FCVolumeSource extends Described<input.core.v1.FCVolumeSource> {
    fsType?: string;
    lun?: number;
    readOnly?: boolean;
    targetWWNs?: string[];
    wwids?: string[];
  }
  export interface FileKeySelector extends Described<input.core.v1.FileKeySelector> {
    key: string;
    optional?: boolean;
    path: string;
    volumeName: string;
  }
  export interface FlexPersistentVolumeSource extends Described<input.core.v1.FlexPersistentVolumeSource> {
    driver: string;
    fsType?: string;
    options?: { [key: string]: string };
    readOnly?: boolean;
    secretRef?: core.v1.SecretReference;
  }
  export interface FlexVolumeSource extends Described<input.core.v1.FlexVolumeSource> {
    driver: string;
    fsType?: string;
    options?: { [key: string]: string };
    readOnly?: boolean;
    secretRef?: core.v1.LocalObjectReference;
  }
  export interface FlockerVolumeSource extends Described<input.core.v1.FlockerVolumeSource> {
    datasetName?: string;
    datasetUUID?: string;
  }
  export interface GCEPersistentDiskVolumeSource extends Described<input.core.v1.GCEPersistentDiskVolumeSource> {
    fsType?: string;
    partition?: number;
    pdName: string;
    readOnly?: boolean;
  }
  export interface GRPCAction extends Described<input.core.v1.GRPCAction> {
    mode?: string;
    port: number;
    service?: string;
  }
  export interface GitRepoVolumeSource extends Described<input.core.v1.GitRepoVolumeSource> {
    directory?: string;
    repository: string;
    revision?: string;
  }
  export interface GlusterfsPersistentVolumeSource extends Described<input.core.v1.GlusterfsPersistentVolumeSource> {
    endpoints: string;
    endpointsNamespace?: string;
    path: string;
    readOnly?: boolean;
  }
  export interface GlusterfsVolumeSource extends Described<input.core.v1.GlusterfsVolumeSource> {
    endpoints: string;
    path: string;
    readOnly?: boolean;
  }
  export interface HTTPGetAction extends Described<input.core.v1.HTTPGetAction> {
    host?: string;
    httpHeaders?: core.v1.HTTPHeader[];
    path?: string;
    port: number | string;
    protocol?: string;
    scheme?: string;
  }
  export interface HTTPHeader extends Described<input.core.v1.HTTPHeader> {
    name: string;
    value: string;
  }
  export interface HostAlias extends Described<input.core.v1.HostAlias> {
    hostnames?: string[];
    ip: string;
  }
  export interface HostIP extends Described<input.core.v1.HostIP> {
    ip: string;
  }
  export interface HostPathVolumeSource extends Described<input.core.v1.HostPathVolumeSource> {
    path: string;
    type?: string;
  }
  export interface ISCSIPersistentVolumeSource extends Described<input.core.v1.ISCSIPersistentVolumeSource> {
    chapAuthDiscovery?: boolean;
    chapAuthSession?: boolean;
    fsType?: string;
    initiatorName?: string;
    iqn: string;
    iscsiInterface?: string;
    lun: number;
    portals?: string[];
    readOnly?: boolean;
    secretRef?: core.v1.SecretReference;
    targetPortal: string;
  }
  export interface ISCSIVolumeSource extends Described<input.core.v1.ISCSIVolumeSource> {
    chapAuthDiscovery?: boolean;
    chapAuthSession?: boolean;
    fsType?: string;
    initiatorName?: string;
    iqn: string;
    iscsiInterface?: string;
    lun: number;
    portals?: string[];
    readOnly?: boolean;
    secretRef?: core.v1.LocalObjectReference;
    targetPortal: string;
  }
  export interface ImageVolumeSource extends Described<input.core.v1.ImageVolumeSource> {
    pullPolicy?: string;
    reference?: string;
  }
  export interface ImageVolumeStatus extends Described<input.core.v1.ImageVolumeStatus> {
    imageRef: string;
  }
  export interface KeyToPath extends Described<input.core.v1.KeyToPath> {
    key: string;
    mode?: number;
    path: string;
    user?: number;
  }
  export interface Lifecycle extends Described<input.core.v1.Lifecycle> {
    postStart?: core.v1.LifecycleHandler;
    preStop?: core.v1.LifecycleHandler;
    stopSignal?: string;
  }
  export interface LifecycleHandler extends Described<input.core.v1.LifecycleHandler> {
    exec?: core.v1.ExecAction;
    httpGet?: core.v1.HTTPGetAction;
    sleep?: core.v1.SleepAction;
    tcpSocket?: core.v1.TCPSocketAction;
  }
  export interface LimitRange extends Described<input.core.v1.LimitRange> {
    apiVersion: "v1";
    kind: "LimitRange";
    metadata: meta.v1.ObjectMeta;
    spec: core.v1.LimitRangeSpec;
  }
  export interface LimitRangeItem extends Described<input.core.v1.LimitRangeItem> {
    default?: { [key: string]: string };
    defaultRequest?: { [key: string]: string };
    max?: { [key: string]: string };
    maxLimitRequestRatio?: { [key: string]: string };
    min?: { [key: string]: string };
    type: string;
  }
  export interface LimitRangeSpec extends Described<input.core.v1.LimitRangeSpec> {
    limits: core.v1.LimitRangeItem[];
  }
  export interface LinuxContainerUser extends Described<input.core.v1.LinuxContainerUser> {
    gid: number;
    supplementalGroups?: number[];
    uid: number;
  }
  export interface LoadBalancerIngress extends Described<input.core.v1.LoadBalancerIngress> {
    hostname?: string;
    ip?: string;
    ipMode?: string;
    ports?: core.v1.PortStatus[];
  }
  export interface LoadBalancerStatus extends Described<input.core.v1.LoadBalancerStatus> {
    ingress?: core.v1.LoadBalancerIngress[];
  }
  export interface LocalObjectReference extends Described<input.core.v1.LocalObjectReference> {
    name?: string;
  }
  export interface LocalVolumeSource extends Described<input.core.v1.LocalVolumeSource> {
    fsType?: string;
    path: string;
  }
  export interface ModifyVolumeStatus extends Described<input.core.v1.ModifyVolumeStatus> {
    status: string;
    targetVolumeAttributesClassName?: string;
  }
  export interface NFSVolumeSource extends Described<input.core.v1.NFSVolumeSource> {
    path: string;
    readOnly?: boolean;
    server: string;
  }
  export interface Namespace extends Described<input.core.v1.Namespace> {
    apiVersion: "v1";
    kind: "Namespace";
    metadata: meta.v1.ObjectMeta;
    spec: core.v1.NamespaceSpec;
    status: core.v1.NamespaceStatus;
  }
  export interface NamespaceCondition extends Described<input.core.v1.NamespaceCondition> {
    lastTransitionTime?: string;
    message?: string;
    reason?: string;
    status: string;
    type: string;
  }
  export interface NamespaceSpec extends Described<input.core.v1.NamespaceSpec> {
    finalizers?: string[];
  }
  export interface NamespaceStatus extends Described<input.core.v1.NamespaceStatus> {
    conditions?: core.v1.NamespaceCondition[];
    phase?: string;
  }
  export interface Node extends Described<input.core.v1.Node> {
    apiVersion: "v1";
    kind: "Node";
    metadata: meta.v1.ObjectMeta;
    spec: core.v1.NodeSpec;
    status: core.v1.NodeStatus;
  }
  export interface NodeAddress extends Described<input.core.v1.NodeAddress> {
    address: string;
    type: string;
  }
  export interface NodeAffinity extends Described<input.core.v1.NodeAffinity> {
    preferredDuringSchedulingIgnoredDuringExecution?: core.v1.PreferredSchedulingTerm[];
    requiredDuringSchedulingIgnoredDuringExecution?: core.v1.NodeSelector;
  }
  export interface NodeAllocatableMappedResources extends Described<input.core.v1.NodeAllocatableMappedResources> {
    name: string;
    quantity: string;
  }
  export interface NodeAllocatableOverheadResources extends Described<input.core.v1.NodeAllocatableOverheadResources> {
    name: string;
    perContainer?: string;
    perPod?: string;
  }
  export interface NodeAllocatableResourceClaimStatus extends Described<input.core.v1.NodeAllocatableResourceClaimStatus> {
    containers?: string[];
    mapping?: core.v1.NodeAllocatableMappedResources[];
    overhead?: core.v1.NodeAllocatableOverheadResources[];
    resourceClaimName: string;
  }
  export interface NodeCondition extends Described<input.core.v1.NodeCondition> {
    lastHeartbeatTime?: string;
    lastTransitionTime?: string;
    message?: string;
    reason?: string;
    status: string;
    type: string;
  }
  export interface NodeConfigSource extends Described<input.core.v1.NodeConfigSource> {
    configMap?: core.v1.ConfigMapNodeConfigSource;
  }
  export interface NodeConfigStatus extends Described<input.core.v1.NodeConfigStatus> {
    active?: core.v1.NodeConfigSource;
    assigned?: core.v1.NodeConfigSource;
    error?: string;
    lastKnownGood?: core.v1.NodeConfigSource;
  }
  export interface NodeDaemonEndpoints extends Described<input.core.v1.NodeDaemonEndpoints> {
    kubeletEndpoint?: core.v1.DaemonEndpoint;
  }
  export interface NodeFeatures extends Described<input.core.v1.NodeFeatures> {
    supplementalGroupsPolicy?: boolean;
  }
  export interface NodePodPreemptionPolicy extends Described<input.core.v1.NodePodPreemptionPolicy> {
    disableResizePreemption?: string[];
  }
  export interface NodeRuntimeHandler extends Described<input.core.v1.NodeRuntimeHandler> {
    features?: core.v1.NodeRuntimeHandlerFeatures;
    name?: string;
  }
  export interface NodeRuntimeHandlerFeatures extends Described<input.core.v1.NodeRuntimeHandlerFeatures> {
    recursiveReadOnlyMounts?: boolean;
    userNamespaces?: boolean;
  }
  export interface NodeSelector extends Described<input.core.v1.NodeSelector> {
    nodeSelectorTerms: core.v1.NodeSelectorTerm[];
  }
  export interface NodeSelectorRequirement extends Described<input.core.v1.NodeSelectorRequirement> {
    key: string;
    operator: string;
    values?: string[];
  }
  export interface NodeSelectorTerm extends Described<input.core.v1.NodeSelectorTerm> {
    matchExpressions?: core.v1.NodeSelectorRequirement[];
    matchFields?: core.v1.NodeSelectorRequirement[];
  }
  export interface NodeSpec extends Described<input.core.v1.NodeSpec> {
    configSource?: core.v1.NodeConfigSource;
    externalID?: string;
    podCIDR?: string;
    podCIDRs?: string[];
    podPreemptionPolicy?: core.v1.NodePodPreemptionPolicy;
    providerID?: string;
    taints?: core.v1.Taint[];
    unschedulable?: boolean;
  }
  export interface NodeStatus extends Described<input.core.v1.NodeStatus> {
    addresses?: core.v1.NodeAddress[];
    allocatable?: { [key: string]: string };
    capacity?: { [key: string]: string };
    conditions?: core.v1.NodeCondition[];
    config?: core.v1.NodeConfigStatus;
    daemonEndpoints?: core.v1.NodeDaemonEndpoints;
    declaredFeatures?: string[];
    features?: core.v1.NodeFeatures;
    images?: core.v1.ContainerImage[];
    nodeInfo?: core.v1.NodeSystemInfo;
    phase?: string;
    runtimeHandlers?: core.v1.NodeRuntimeHandler[];
    volumesAttached?: core.v1.AttachedVolume[];
    volumesInUse?: string[];
  }
  export interface NodeSwapStatus extends Described<input.core.v1.NodeSwapStatus> {
    capacity?: number;
  }
  export interface NodeSystemInfo extends Described<input.core.v1.NodeSystemInfo> {
    architecture: string;
    bootID: string;
    containerRuntimeVersion: string;
    kernelVersion: string;
    kubeProxyVersion: string;
    kubeletVersion: string;
    machineID: string;
    operatingSystem: string;
    osImage: string;
    runningInUserNamespace?: boolean;
    swap?: core.v1.NodeSwapStatus;
    systemUUID: string;
  }
  export interface ObjectFieldSelector extends Described<input.core.v1.ObjectFieldSelector> {
    apiVersion?: string;
    fieldPath: string;
  }
  export interface ObjectReference extends Described<input.core.v1.ObjectReference> {
    apiVersion?: string;
    fieldPath?: string;
    kind?: string;
    name?: string;
    namespace?: string;
    resourceVersion?: string;
    uid?: string;
  }
  export interface PersistentVolume extends Described<input.core.v1.PersistentVolume> {
    apiVersion: "v1";
    kind: "PersistentVolume";
    metadata: meta.v1.ObjectMeta;
    spec: core.v1.PersistentVolumeSpec;
    status: core.v1.PersistentVolumeStatus;
  }
  export interface PersistentVolumeClaim extends Described<input.core.v1.PersistentVolumeClaim> {
    apiVersion: "v1";
    kind: "PersistentVolumeClaim";
    metadata: meta.v1.ObjectMeta;
    spec: core.v1.PersistentVolumeClaimSpec;
    status: core.v1.PersistentVolumeClaimStatus;
  }
  export interface PersistentVolumeClaimCondition extends Described<input.core.v1.PersistentVolumeClaimCondition> {
    lastProbeTime?: string;
    lastTransitionTime?: string;
    message?: string;
    reason?: string;
    status: string;
    type: string;
  }
  export interface PersistentVolumeClaimSpec extends Described<input.core.v1.PersistentVolumeClaimSpec> {
    accessModes?: string[];
    dataSource?: core.v1.TypedLocalObjectReference;
    dataSourceRef?: core.v1.TypedObjectReference;
    resources?: core.v1.VolumeResourceRequirements;
    selector?: meta.v1.LabelSelector;
    storageClassName?: string;
    volumeAttributesClassName?: string;
    volumeMode?: string;
    volumeName?: string;
  }
  export interface PersistentVolumeClaimStatus extends Described<input.core.v1.PersistentVolumeClaimStatus> {
    accessModes?: string[];
    allocatedResourceStatuses?: { [key: string]: "ControllerResizeInProgress" | "ControllerResizeInfeasible" | "NodeResizeInProgress" | "NodeResizeInfeasible" | "NodeResizePending" };
    allocatedResources?: { [key: string]: string };
    capacity?: { [key: string]: string };
    conditions?: core.v1.PersistentVolumeClaimCondition[];
    currentVolumeAttributesClassName?: string;
    healthStatus?: core.v1.VolumeHealthStatus;
    modifyVolumeStatus?: core.v1.ModifyVolumeStatus;
    phase?: string;
  }
  export interface PersistentVolumeClaimTemplate extends Described<input.core.v1.PersistentVolumeClaimTemplate> {
    metadata?: meta.v1.ObjectMeta;
    spec: core.v1.PersistentVolumeClaimSpec;
  }
  export interface PersistentVolumeClaimVolumeSource extends Described<input.core.v1.PersistentVolumeClaimVolumeSource> {
    claimName: string;
    readOnly?: boolean;
  }
  export interface PersistentVolumeSpec extends Described<input.core.v1.PersistentVolumeSpec> {
    accessModes?: string[];
    awsElasticBlockStore?: core.v1.AWSElasticBlockStoreVolumeSource;
    azureDisk?: core.v1.AzureDiskVolumeSource;
    azureFile?: core.v1.AzureFilePersistentVolumeSource;
    capacity?: { [key: string]: string };
    cephfs?: core.v1.CephFSPersistentVolumeSource;
    cinder?: core.v1.CinderPersistentVolumeSource;
    claimRef?: core.v1.ObjectReference;
    csi?: core.v1.CSIPersistentVolumeSource;
    fc?: core.v1.FCVolumeSource;
    flexVolume?: core.v1.FlexPersistentVolumeSource;
    flocker?: core.v1.FlockerVolumeSource;
    gcePersistentDisk?: core.v1.GCEPersistentDiskVolumeSource;
    glusterfs?: core.v1.GlusterfsPersistentVolumeSource;
    hostPath?: core.v1.HostPathVolumeSource;
    iscsi?: core.v1.ISCSIPersistentVolumeSource;
    local?: core.v1.LocalVolumeSource;
    mountOptions?: string[];
    nfs?: core.v1.NFSVolumeSource;
    nodeAffinity?: core.v1.VolumeNodeAffinity;
    persistentVolumeReclaimPolicy?: string;
    photonPersistentDisk?: core.v1.PhotonPersistentDiskVolumeSource;
    portworxVolume?: core.v1.PortworxVolumeSource;
    quobyte?: core.v1.QuobyteVolumeSource;
    rbd?: core.v1.RBDPersistentVolumeSource;
    scaleIO?: core.v1.ScaleIOPersistentVolumeSource;
    storageClassName?: string;
    storageos?: core.v1.StorageOSPersistentVolumeSource;
    volumeAttributesClassName?: string;
    volumeMode?: string;
    vsphereVolume?: core.v1.VsphereVirtualDiskVolumeSource;
  }
  export interface PersistentVolumeStatus extends Described<input.core.v1.PersistentVolumeStatus> {
    lastPhaseTransitionTime?: string;
    message?: string;
    phase?: string;
    reason?: string;
  }
  export interface PhotonPersistentDiskVolumeSource extends Described<input.core.v1.PhotonPersistentDiskVolumeSource> {
    fsType?: string;
    pdID: string;
  }
  export interface Pod extends Described<input.core.v1.Pod> {
    apiVersion: "v1";
    kind: "Pod";
    metadata: meta.v1.ObjectMeta;
    spec: core.v1.PodSpec;
    status: core.v1.PodStatus;
  }
  export interface PodAffinity extends Described<input.core.v1.PodAffinity> {
    preferredDuringSchedulingIgnoredDuringExecution?: core.v1.WeightedPodAffinityTerm[];
    requiredDuringSchedulingIgnoredDuringExecution?: core.v1.PodAffinityTerm[];
  }
  export interface PodAffinityTerm extends Described<input.core.v1.PodAffinityTerm> {
    labelSelector?: meta.v1.LabelSelector;
    matchLabelKeys?: string[];
    mismatchLabelKeys?: string[];
    namespaceSelector?: meta.v1.LabelSelector;
    namespaces?: string[];
    topologyKey: string;
  }
  export interface PodAntiAffinity extends Described<input.core.v1.PodAntiAffinity> {
    preferredDuringSchedulingIgnoredDuringExecution?: core.v1.WeightedPodAffinityTerm[];
    requiredDuringSchedulingIgnoredDuringExecution?: core.v1.PodAffinityTerm[];
  }
  export interface PodCertificateProjection extends Described<input.core.v1.PodCertificateProjection> {
    certificateChainPath?: string;
    credentialBundlePath?: string;
    keyPath?: string;
    keyType: string;
    maxExpirationSeconds?: number;
    signerName: string;
    user?: number;
    userAnnotations?: { [key: string]: string };
  }
  export interface PodCondition extends Described<input.core.v1.PodCondition> {
    lastProbeTime?: string;
    lastTransitionTime?: string;
    message?: string;
    observedGeneration?: number;
    reason?: string;
    status: string;
    type: string;
  }
  export interface PodDNSConfig extends Described<input.core.v1.PodDNSConfig> {
    nameservers?: string[];
    options?: core.v1.PodDNSConfigOption[];
    searches?: string[];
  }
  export interface PodDNSConfigOption extends Described<input.core.v1.PodDNSConfigOption> {
    name?: string;
    value?: string;
  }
  export interface PodExtendedResourceClaimStatus extends Described<input.core.v1.PodExtendedResourceClaimStatus> {
    requestMappings: core.v1.ContainerExtendedResourceRequest[];
    resourceClaimName: string;
  }
  export interface PodIP extends Described<input.core.v1.PodIP> {
    ip: string;
  }
  export interface PodOS extends Described<input.core.v1.PodOS> {
    name: string;
  }
  export interface PodReadinessGate extends Described<input.core.v1.PodReadinessGate> {
    conditionType: string;
  }
  export interface PodResourceClaim extends Described<input.core.v1.PodResourceClaim> {
    name: string;
    resourceClaimName?: string;
    resourceClaimTemplateName?: string;
  }
  export interface PodResourceClaimStatus extends Described<input.core.v1.PodResourceClaimStatus> {
    name: string;
    resourceClaimName?: string;
  }
  export interface PodSchedulingGate extends Described<input.core.v1.PodSchedulingGate> {
    name: string;
  }
  export interface PodSchedulingGroup extends Described<input.core.v1.PodSchedulingGroup> {
    podGroupName?: string;
  }
  export interface PodSecurityContext extends Described<input.core.v1.PodSecurityContext> {
    appArmorProfile?: core.v1.AppArmorProfile;
    fsGroup?: number;
    fsGroupChangePolicy?: string;
    runAsGroup?: number;
    runAsNonRoot?: boolean;
    runAsUser?: number;
    seLinuxChangePolicy?: string;
    seLinuxOptions?: core.v1.SELinuxOptions;
    seccompProfile?: core.v1.SeccompProfile;
    supplementalGroups?: number[];
    supplementalGroupsPolicy?: string;
    sysctls?: core.v1.Sysctl[];
    windowsOptions?: core.v1.WindowsSecurityContextOptions;
  }
  export interface PodSpec extends Described<input.core.v1.PodSpec> {
    activeDeadlineSeconds?: number;
    affinity?: core.v1.Affinity;
    automountServiceAccountToken?: boolean;
    containers: core.v1.Container[];
    dnsConfig?: core.v1.PodDNSConfig;
    dnsPolicy?: string;
    enableServiceLinks?: boolean;
    ephemeralContainers?: core.v1.EphemeralContainer[];
    evictionResponders?: core.v1.EvictionResponder[];
    hostAliases?: core.v1.HostAlias[];
    hostIPC?: boolean;
    hostNetwork?: boolean;
    hostPID?: boolean;
    hostUsers?: boolean;
    hostname?: string;
    hostnameOverride?: string;
    imagePullSecrets?: core.v1.LocalObjectReference[];
    initContainers?: core.v1.Container[];
    nodeName?: string;
    nodeSelector?: { [key: string]: string };
    os?: core.v1.PodOS;
    overhead?: { [key: string]: string };
    preemptionPolicy?: string;
    priority?: number;
    priorityClassName?: string;
    readinessGates?: core.v1.PodReadinessGate[];
    resourceClaims?: core.v1.PodResourceClaim[];
    resources?: core.v1.ResourceRequirements;
    restartPolicy?: string;
    runtimeClassName?: string;
    schedulerName?: string;
    schedulingGates?: core.v1.PodSchedulingGate[];
    schedulingGroup?: core.v1.PodSchedulingGroup;
    securityContext?: core.v1.PodSecurityContext;
    serviceAccount?: string;
    serviceAccountName?: string;
    setHostnameAsFQDN?: boolean;
    shareProcessNamespace?: boolean;
    subdomain?: string;
    terminationGracePeriodSeconds?: number;
    tolerations?: core.v1.Toleration[];
    topologySpreadConstraints?: core.v1.TopologySpreadConstraint[];
    volumes?: core.v1.Volume[];
  }
  export interface PodStatus extends Described<input.core.v1.PodStatus> {
    allocatedResources?: { [key: string]: string };
    conditions?: core.v1.PodCondition[];
    containerStatuses?: core.v1.ContainerStatus[];
    ephemeralContainerStatuses?: core.v1.ContainerStatus[];
    extendedResourceClaimStatus?: core.v1.PodExtendedResourceClaimStatus;
    hostIP?: string;
    hostIPs?: core.v1.HostIP[];
    initContainerStatuses?: core.v1.ContainerStatus[];
    message?: string;
    nodeAllocatableResourceClaimStatuses?: core.v1.NodeAllocatableResourceClaimStatus[];
    nominatedNodeName?: string;
    observedGeneration?: number;
    phase?: string;
    podIP?: string;
    podIPs?: core.v1.PodIP[];
    qosClass?: string;
    reason?: string;
    resize?: string;
    resourceClaimStatuses?: core.v1.PodResourceClaimStatus[];
    resources?: core.v1.ResourceRequirements;
    startTime?: string;
    volumeHealth?: core.v1.PodVolumeHealth[];
  }
  export interface PodTemplate extends Described<input.core.v1.PodTemplate> {
    apiVersion: "v1";
    kind: "PodTemplate";
    metadata: meta.v1.ObjectMeta;
    template?: core.v1.PodTemplateSpec;
  }
  export interface PodTemplateSpec extends Described<input.core.v1.PodTemplateSpec> {
    metadata?: meta.v1.ObjectMeta;
    spec?: core.v1.PodSpec;
  }
  export interface PodVolumeHealth extends Described<input.core.v1.PodVolumeHealth> {
    healthConditions?: core.v1.VolumeHealthCondition[];
    lastTransitionTime?: string;
    name: string;
  }
  export interface PortStatus extends Described<input.core.v1.PortStatus> {
    error?: string;
    port: number;
    protocol: string;
  }
  export interface PortworxVolumeSource extends Described<input.core.v1.PortworxVolumeSource> {
    fsType?: string;
    readOnly?: boolean;
    volumeID: string;
  }
  export interface PreferredSchedulingTerm extends Described<input.core.v1.PreferredSchedulingTerm> {
    preference: core.v1.NodeSelectorTerm;
    weight: number;
  }
  export interface Probe extends Described<input.core.v1.Probe> {
    exec?: core.v1.ExecAction;
    failureThreshold?: number;
    grpc?: core.v1.GRPCAction;
    httpGet?: core.v1.HTTPGetAction;
    initialDelaySeconds?: number;
    periodSeconds?: number;
    successThreshold?: number;
    tcpSocket?: core.v1.TCPSocketAction;
    terminationGracePeriodSeconds?: number;
    timeoutSeconds?: number;
  }
  export interface ProjectedVolumeSource extends Described<input.core.v1.ProjectedVolumeSource> {
    defaultMode?: number;
    defaultUser?: number;
    sources?: core.v1.VolumeProjection[];
  }
  export interface QuobyteVolumeSource extends Described<input.core.v1.QuobyteVolumeSource> {
    group?: string;
    readOnly?: boolean;
    registry: string;
    tenant?: string;
    user?: string;
    volume: string;
  }
  export interface RBDPersistentVolumeSource extends Described<input.core.v1.RBDPersistentVolumeSource> {
    fsType?: string;
    image: string;
    keyring?: string;
    monitors: string[];
    pool?: string;
    readOnly?: boolean;
    secretRef?: core.v1.SecretReference;
    user?: string;
  }
  export interface RBDVolumeSource extends Described<input.core.v1.RBDVolumeSource> {
    fsType?: string;
    image: string;
    keyring?: string;
    monitors: string[];
    pool?: string;
    readOnly?: boolean;
    secretRef?: core.v1.LocalObjectReference;
    user?: string;
  }
  export interface ReplicationController extends Described<input.core.v1.ReplicationController> {
    apiVersion: "v1";
    kind: "ReplicationController";
    metadata: meta.v1.ObjectMeta;
    spec: core.v1.ReplicationControllerSpec;
    status: core.v1.ReplicationControllerStatus;
  }
  export interface ReplicationControllerCondition extends Described<input.core.v1.ReplicationControllerCondition> {
    lastTransitionTime?: string;
    message?: string;
    reason?: string;
    status: string;
    type: string;
  }
  export interface ReplicationControllerSpec extends Described<input.core.v1.ReplicationControllerSpec> {
    minReadySeconds?: number;
    replicas?: number;
    selector?: { [key: string]: string };
    template?: core.v1.PodTemplateSpec;
  }
  export interface ReplicationControllerStatus extends Described<input.core.v1.ReplicationControllerStatus> {
    availableReplicas?: number;
    conditions?: core.v1.ReplicationControllerCondition[];
    fullyLabeledReplicas?: number;
    observedGeneration?: number;
    readyReplicas?: number;
    replicas: number;
  }
  export interface ResourceClaim extends Described<input.core.v1.ResourceClaim> {
    name: string;
    request?: string;
  }
  export interface ResourceFieldSelector extends Described<input.core.v1.ResourceFieldSelector> {
    containerName?: string;
    divisor?: string;
    resource: string;
  }
  export interface ResourceHealth extends Described<input.core.v1.ResourceHealth> {
    health?: string;
    message?: string;
    resourceID: string;
  }
  export interface ResourceQuota extends Described<input.core.v1.ResourceQuota> {
    apiVersion: "v1";
    kind: "ResourceQuota";
    metadata: meta.v1.ObjectMeta;
    spec: core.v1.ResourceQuotaSpec;
    status: core.v1.ResourceQuotaStatus;
  }
  export interface ResourceQuotaSpec extends Described<input.core.v1.ResourceQuotaSpec> {
    hard?: { [key: string]: string };
    scopeSelector?: core.v1.ScopeSelector;
    scopes?: string[];
  }
  export interface ResourceQuotaStatus extends Described<input.core.v1.ResourceQuotaStatus> {
    hard?: { [key: string]: string };
    used?: { [key: string]: string };
  }
  export interface ResourceRequirements extends Described<input.core.v1.ResourceRequirements> {
    claims?: core.v1.ResourceClaim[];
    limits?: { [key: string]: string };
    requests?: { [key: string]: string };
  }
  export interface ResourceStatus extends Described<input.core.v1.ResourceStatus> {
    name: string;
    resources?: core.v1.ResourceHealth[];
  }
  export interface SELinuxOptions extends Described<input.core.v1.SELinuxOptions> {
    level?: string;
    role?: string;
    type?: string;
    user?: string;
  }
  export interface ScaleIOPersistentVolumeSource extends Described<input.core.v1.ScaleIOPersistentVolumeSource> {
    fsType?: string;
    gateway: string;
    protectionDomain?: string;
    readOnly?: boolean;
    secretRef: core.v1.SecretReference;
    sslEnabled?: boolean;
    storageMode?: string;
    storagePool?: string;
    system: string;
    volumeName?: string;
  }
  export interface ScaleIOVolumeSource extends Described<input.core.v1.ScaleIOVolumeSource> {
    fsType?: string;
    gateway: string;
    protectionDomain?: string;
    readOnly?: boolean;
    secretRef: core.v1.LocalObjectReference;
    sslEnabled?: boolean;
    storageMode?: string;
    storagePool?: string;
    system: string;
    volumeName?: string;
  }
  export interface ScopeSelector extends Described<input.core.v1.ScopeSelector> {
    matchExpressions?: core.v1.ScopedResourceSelectorRequirement[];
  }
  export interface ScopedResourceSelectorRequirement extends Described<input.core.v1.ScopedResourceSelectorRequirement> {
    operator: string;
    scopeName: string;
    values?: string[];
  }
  export interface SeccompProfile extends Described<input.core.v1.SeccompProfile> {
    localhostProfile?: string;
    type: string;
  }
  export interface Secret extends Described<input.core.v1.Secret> {
    apiVersion: "v1";
    kind: "Secret";
    metadata: meta.v1.ObjectMeta;
    data?: { [key: string]: string };
    immutable?: boolean;
    stringData?: { [key: string]: string };
    type?: string;
  }
  export interface SecretEnvSource extends Described<input.core.v1.SecretEnvSource> {
    name?: string;
    optional?: boolean;
  }
  export interface SecretKeySelector extends Described<input.core.v1.SecretKeySelector> {
    key: string;
    name?: string;
    optional?: boolean;
  }
  export interface SecretProjection extends Described<input.core.v1.SecretProjection> {
    items?: core.v1.KeyToPath[];
    name?: string;
    optional?: boolean;
  }
  export interface SecretReference extends Described<input.core.v1.SecretReference> {
    name?: string;
    namespace?: string;
  }
  export interface SecretVolumeSource extends Described<input.core.v1.SecretVolumeSource> {
    defaultMode?: number;
    defaultUser?: number;
    items?: core.v1.KeyToPath[];
    optional?: boolean;
    secretName?: string;
  }
  export interface SecurityContext extends Described<input.core.v1.SecurityContext> {
    allowPrivilegeEscalation?: boolean;
    appArmorProfile?: core.v1.AppArmorProfile;
    capabilities?: core.v1.Capabilities;
    privileged?: boolean;
    procMount?: string;
    readOnlyRootFilesystem?: boolean;
    runAsGroup?: number;
    runAsNonRoot?: boolean;
    runAsUser?: number;
    seLinuxOptions?: core.v1.SELinuxOptions;
    seccompProfile?: core.v1.SeccompProfile;
    windowsOptions?: core.v1.WindowsSecurityContextOptions;
  }
  export interface Service extends Described<input.core.v1.Service> {
    apiVersion: "v1";
    kind: "Service";
    metadata: meta.v1.ObjectMeta;
    spec: core.v1.ServiceSpec;
    status: core.v1.ServiceStatus;
  }
  export interface ServiceAccount extends Described<input.core.v1.ServiceAccount> {
    apiVersion: "v1";
    kind: "ServiceAccount";
    metadata: meta.v1.ObjectMeta;
    automountServiceAccountToken?: boolean;
    imagePullSecrets?: core.v1.LocalObjectReference[];
    secrets?: core.v1.ObjectReference[];
  }
  export interface ServiceAccountTokenProjection extends Described<input.core.v1.ServiceAccountTokenProjection> {
    audience?: string;
    expirationSeconds?: number;
    path: string;
    user?: number;
  }
  export interface ServicePort extends Described<input.core.v1.ServicePort> {
    appProtocol?: string;
    name?: string;
    nodePort?: number;
    port: number;
    protocol?: string;
    targetPort?: number | string;
  }
  export interface ServiceSpec extends Described<input.core.v1.ServiceSpec> {
    allocateLoadBalancerNodePorts?: boolean;
    clusterIP?: string;
    clusterIPs?: string[];
    externalIPs?: string[];
    externalName?: string;
    externalTrafficPolicy?: string;
    healthCheckNodePort?: number;
    internalTrafficPolicy?: string;
    ipFamilies?: string[];
    ipFamilyPolicy?: string;
    loadBalancerClass?: string;
    loadBalancerIP?: string;
    loadBalancerSourceRanges?: string[];
    ports?: core.v1.ServicePort[];
    publishNotReadyAddresses?: boolean;
    selector?: { [key: string]: string };
    sessionAffinity?: string;
    sessionAffinityConfig?: core.v1.SessionAffinityConfig;
    trafficDistribution?: string;
    type?: string;
  }
  export interface ServiceStatus extends Described<input.core.v1.ServiceStatus> {
    conditions?: meta.v1.Condition[];
    loadBalancer?: core.v1.LoadBalancerStatus;
  }
  export interface SessionAffinityConfig extends Described<input.core.v1.SessionAffinityConfig> {
    clientIP?: core.v1.ClientIPConfig;
  }
  export interface SleepAction extends Described<input.core.v1.SleepAction> {
    seconds: number;
  }
  export interface StorageOSPersistentVolumeSource extends Described<input.core.v1.StorageOSPersistentVolumeSource> {
    fsType?: string;
    readOnly?: boolean;
    secretRef?: core.v1.ObjectReference;
    volumeName?: string;
    volumeNamespace?: string;
  }
  export interface StorageOSVolumeSource extends Described<input.core.v1.StorageOSVolumeSource> {
    fsType?: string;
    readOnly?: boolean;
    secretRef?: core.v1.LocalObjectReference;
    volumeName?: string;
    volumeNamespace?: string;
  }
  export interface Sysctl extends Described<input.core.v1.Sysctl> {
    name: string;
    value: string;
  }
  export interface TCPSocketAction extends Described<input.core.v1.TCPSocketAction> {
    host?: string;
    port: number | string;
  }
  export interface Taint extends Described<input.core.v1.Taint> {
    effect: string;
    key: string;
    timeAdded?: string;
    value?: string;
  }
  export interface Toleration extends Described<input.core.v1.Toleration> {
    effect?: string;
    key?: string;
    operator?: string;
    tolerationSeconds?: number;
    value?: string;
  }
  export interface TopologySelectorLabelRequirement extends Described<input.core.v1.TopologySelectorLabelRequirement> {
    key: string;
    values: string[];
  }
  export interface TopologySelectorTerm extends Described<input.core.v1.TopologySelectorTerm> {
    matchLabelExpressions?: core.v1.TopologySelectorLabelRequirement[];
  }
  export interface TopologySpreadConstraint extends Described<input.core.v1.TopologySpreadConstraint> {
    labelSelector?: meta.v1.LabelSelector;
    matchLabelKeys?: string[];
    maxSkew: number;
    minDomains?: number;
    nodeAffinityPolicy?: string;
    nodeTaintsPolicy?: string;
    topologyKey: string;
    whenUnsatisfiable: string;
  }
  export interface TypedLocalObjectReference extends Described<input.core.v1.TypedLocalObjectReference> {
    apiGroup?: string;
    kind: string;
    name: string;
  }
  export interface TypedObjectReference extends Described<input.core.v1.TypedObjectReference> {
    apiGroup?: string;
    kind: string;
    name: string;
    namespace?: string;
  }
  export interface Volume extends Described<input.core.v1.Volume> {
    awsElasticBlockStore?: core.v1.AWSElasticBlockStoreVolumeSource;
    azureDisk?: core.v1.AzureDiskVolumeSource;
    azureFile?: core.v1.AzureFileVolumeSource;
    cephfs?: core.v1.CephFSVolumeSource;
    cinder?: core.v1.CinderVolumeSource;
    configMap?: core.v1.ConfigMapVolumeSource;
    csi?: core.v1.CSIVolumeSource;
    downwardAPI?: core.v1.DownwardAPIVolumeSource;
    emptyDir?: core.v1.EmptyDirVolumeSource;
    ephemeral?: core.v1.EphemeralVolumeSource;
    fc?: core.v1.FCVolumeSource;
    flexVolume?: core.v1.FlexVolumeSource;
    flocker?: core.v1.FlockerVolumeSource;
    gcePersistentDisk?: core.v1.GCEPersistentDiskVolumeSource;
    gitRepo?: core.v1.GitRepoVolumeSource;
    glusterfs?: core.v1.GlusterfsVolumeSource;
    hostPath?: core.v1.HostPathVolumeSource;
    image?: core.v1.ImageVolumeSource;
    iscsi?: core.v1.ISCSIVolumeSource;
    name: string;
    nfs?: core.v1.NFSVolumeSource;
    persistentVolumeClaim?: core.v1.PersistentVolumeClaimVolumeSource;
    photonPersistentDisk?: core.v1.PhotonPersistentDiskVolumeSource;
    portworxVolume?: core.v1.PortworxVolumeSource;
    projected?: core.v1.ProjectedVolumeSource;
    quobyte?: core.v1.QuobyteVolumeSource;
    rbd?: core.v1.RBDVolumeSource;
    scaleIO?: core.v1.ScaleIOVolumeSource;
    secret?: core.v1.SecretVolumeSource;
    storageos?: core.v1.StorageOSVolumeSource;
    vsphereVolume?: core.v1.VsphereVirtualDiskVolumeSource;
  }
  export interface VolumeDevice extends Described<input.core.v1.VolumeDevice> {
    devicePath: string;
    name: string;
  }
  export interface VolumeHealthCondition extends Described<input.core.v1.VolumeHealthCondition> {
    message?: string;
    reason: string;
    status: string;
  }
  export interface VolumeHealthStatus extends Described<input.core.v1.VolumeHealthStatus> {
    healthConditions?: core.v1.VolumeHealthCondition[];
    lastTransitionTime?: string;
  }
  export interface VolumeMount extends Described<input.core.v1.VolumeMount> {
    bindMountOptions?: string[];
    mountPath: string;
    mountPropagation?: string;
    name: string;
    readOnly?: boolean;
    recursiveReadOnly?: string;
    subPath?: string;
    subPathExpr?: string;
  }
  export interface VolumeMountStatus extends Described<input.core.v1.VolumeMountStatus> {
    mountPath: string;
    name: string;
    readOnly?: boolean;
    recursiveReadOnly?: string;
    volumeStatus?: core.v1.VolumeStatus;
  }
  export interface VolumeNodeAffinity extends Described<input.core.v1.VolumeNodeAffinity> {
    required?: core.v1.NodeSelector;
  }
  export interface VolumeProjection extends Described<input.core.v1.VolumeProjection> {
    clusterTrustBundle?: core.v1.ClusterTrustBundleProjection;
    configMap?: core.v1.ConfigMapProjection;
    downwardAPI?: core.v1.DownwardAPIProjection;
    podCertificate?: core.v1.PodCertificateProjection;
    secret?: core.v1.SecretProjection;
    serviceAccountToken?: core.v1.ServiceAccountTokenProjection;
  }
  export interface VolumeResourceRequirements extends Described<input.core.v1.VolumeResourceRequirements> {
    limits?: { [key: string]: string };
    requests?: { [key: string]: string };
  }
  export interface VolumeStatus extends Described<input.core.v1.VolumeStatus> {
    image?: core.v1.ImageVolumeStatus;
  }
  export interface VsphereVirtualDiskVolumeSource extends Described<input.core.v1.VsphereVirtualDiskVolumeSource> {
    fsType?: string;
    storagePolicyID?: string;
    storagePolicyName?: string;
    volumePath: string;
  }
  export interface WeightedPodAffinityTerm extends Described<input.core.v1.WeightedPodAffinityTerm> {
    podAffinityTerm: core.v1.PodAffinityTerm;
    weight: number;
  }
  export interface WindowsSecurityContextOptions extends Described<input.core.v1.WindowsSecurityContextOptions> {
    gmsaCredentialSpec?: string;
    gmsaCredentialSpecName?: string;
    hostProcess?: boolean;
    runAsUserName?: string;
  }
}
export namespace discovery.v1 {
  export interface Endpoint extends Described<input.discovery.v1.Endpoint> {
    addresses: string[];
    conditions?: discovery.v1.EndpointConditions;
    deprecatedTopology?: { [key: string]: string };
    hints?: discovery.v1.EndpointHints;
    hostname?: string;
    nodeName?: string;
    targetRef?: core.v1.ObjectReference;
    zone?: string;
  }
  export interface EndpointConditions extends Described<input.discovery.v1.EndpointConditions> {
    ready?: boolean;
    serving?: boolean;
    terminating?: boolean;
  }
  export interface EndpointHints extends Described<input.discovery.v1.EndpointHints> {
    forNodes?: discovery.v1.ForNode[];
    forZones?: discovery.v1.ForZone[];
  }
  export interface EndpointPort extends Described<input.discovery.v1.EndpointPort> {
    appProtocol?: string;
    name?: string;
    port?: number;
    protocol?: string;
  }
  export interface EndpointSlice extends Described<input.discovery.v1.EndpointSlice> {
    apiVersion: "discovery.k8s.io/v1";
    kind: "EndpointSlice";
    metadata: meta.v1.ObjectMeta;
    addressType: string;
    endpoints?: discovery.v1.Endpoint[];
    ports?: discovery.v1.EndpointPort[];
  }
  export interface ForNode extends Described<input.discovery.v1.ForNode> {
    name: string;
  }
  export interface ForZone extends Described<input.discovery.v1.ForZone> {
    name: string;
  }
}
export namespace events.v1 {
  export interface Event extends Described<input.events.v1.Event> {
    apiVersion: "events.k8s.io/v1";
    kind: "Event";
    metadata: meta.v1.ObjectMeta;
    action?: string;
    deprecatedCount?: number;
    deprecatedFirstTimestamp?: string;
    deprecatedLastTimestamp?: string;
    deprecatedSource?: core.v1.EventSource;
    eventTime: string;
    note?: string;
    reason?: string;
    regarding?: core.v1.ObjectReference;
    related?: core.v1.ObjectReference;
    reportingController?: string;
    reportingInstance?: string;
    series?: events.v1.EventSeries;
    type?: string;
  }
  export interface EventSeries extends Described<input.events.v1.EventSeries> {
    count: number;
    lastObservedTime: string;
  }
}
export namespace flowcontrol.v1 {
  export interface ExemptPriorityLevelConfiguration extends Described<input.flowcontrol.v1.ExemptPriorityLevelConfiguration> {
    lendablePercent?: number;
    nominalConcurrencyShares?: number;
  }
  export interface FlowDistinguisherMethod extends Described<input.flowcontrol.v1.FlowDistinguisherMethod> {
    type: string;
  }
  export interface FlowSchema extends Described<input.flowcontrol.v1.FlowSchema> {
    apiVersion: "flowcontrol.apiserver.k8s.io/v1";
    kind: "FlowSchema";
    metadata: meta.v1.ObjectMeta;
    spec: flowcontrol.v1.FlowSchemaSpec;
    status: flowcontrol.v1.FlowSchemaStatus;
  }
  export interface FlowSchemaCondition extends Described<input.flowcontrol.v1.FlowSchemaCondition> {
    lastTransitionTime?: string;
    message?: string;
    reason?: string;
    status?: string;
    type: string;
  }
  export interface FlowSchemaSpec extends Described<input.flowcontrol.v1.FlowSchemaSpec> {
    distinguisherMethod?: flowcontrol.v1.FlowDistinguisherMethod;
    matchingPrecedence?: number;
    priorityLevelConfiguration: flowcontrol.v1.PriorityLevelConfigurationReference;
    rules?: flowcontrol.v1.PolicyRulesWithSubjects[];
  }
  export interface FlowSchemaStatus extends Described<input.flowcontrol.v1.FlowSchemaStatus> {
    conditions?: flowcontrol.v1.FlowSchemaCondition[];
  }
  export interface GroupSubject extends Described<input.flowcontrol.v1.GroupSubject> {
    name: string;
  }
  export interface LimitResponse extends Described<input.flowcontrol.v1.LimitResponse> {
    queuing?: flowcontrol.v1.QueuingConfiguration;
    type: string;
  }
  export interface LimitedPriorityLevelConfiguration extends Described<input.flowcontrol.v1.LimitedPriorityLevelConfiguration> {
    borrowingLimitPercent?: number;
    lendablePercent?: number;
    limitResponse: flowcontrol.v1.LimitResponse;
    nominalConcurrencyShares?: number;
  }
  export interface NonResourcePolicyRule extends Described<input.flowcontrol.v1.NonResourcePolicyRule> {
    nonResourceURLs: string[];
    verbs: string[];
  }
  export interface PolicyRulesWithSubjects extends Described<input.flowcontrol.v1.PolicyRulesWithSubjects> {
    nonResourceRules?: flowcontrol.v1.NonResourcePolicyRule[];
    resourceRules?: flowcontrol.v1.ResourcePolicyRule[];
    subjects: flowcontrol.v1.Subject[];
  }
  export interface PriorityLevelConfiguration extends Described<input.flowcontrol.v1.PriorityLevelConfiguration> {
    apiVersion: "flowcontrol.apiserver.k8s.io/v1";
    kind: "PriorityLevelConfiguration";
    metadata: meta.v1.ObjectMeta;
    spec: flowcontrol.v1.PriorityLevelConfigurationSpec;
    status: flowcontrol.v1.PriorityLevelConfigurationStatus;
  }
  export interface PriorityLevelConfigurationCondition extends Described<input.flowcontrol.v1.PriorityLevelConfigurationCondition> {
    lastTransitionTime?: string;
    message?: string;
    reason?: string;
    status?: string;
    type: string;
  }
  export interface PriorityLevelConfigurationReference extends Described<input.flowcontrol.v1.PriorityLevelConfigurationReference> {
    name: string;
  }
  export interface PriorityLevelConfigurationSpec extends Described<input.flowcontrol.v1.PriorityLevelConfigurationSpec> {
    exempt?: flowcontrol.v1.ExemptPriorityLevelConfiguration;
    limited?: flowcontrol.v1.LimitedPriorityLevelConfiguration;
    type: string;
  }
  export interface PriorityLevelConfigurationStatus extends Described<input.flowcontrol.v1.PriorityLevelConfigurationStatus> {
    conditions?: flowcontrol.v1.PriorityLevelConfigurationCondition[];
  }
  export interface QueuingConfiguration extends Described<input.flowcontrol.v1.QueuingConfiguration> {
    handSize?: number;
    queueLengthLimit?: number;
    queues?: number;
  }
  export interface ResourcePolicyRule extends Described<input.flowcontrol.v1.ResourcePolicyRule> {
    apiGroups: string[];
    clusterScope?: boolean;
    namespaces?: string[];
    resources: string[];
    verbs: string[];
  }
  export interface ServiceAccountSubject extends Described<input.flowcontrol.v1.ServiceAccountSubject> {
    name: string;
    namespace: string;
  }
  export interface Subject extends Described<input.flowcontrol.v1.Subject> {
    group?: flowcontrol.v1.GroupSubject;
    kind: string;
    serviceAccount?: flowcontrol.v1.ServiceAccountSubject;
    user?: flowcontrol.v1.UserSubject;
  }
  export interface UserSubject extends Described<input.flowcontrol.v1.UserSubject> {
    name: string;
  }
}
export namespace meta.v1 {
  export interface Condition extends Described<input.meta.v1.Condition> {
    lastTransitionTime: string;
    message: string;
    observedGeneration?: number;
    reason: string;
    status: string;
    type: string;
  }
  export interface GroupResource extends Described<input.meta.v1.GroupResource> {
    group: string;
    resource: string;
  }
  export interface LabelSelector extends Described<input.meta.v1.LabelSelector> {
    matchExpressions?: meta.v1.LabelSelectorRequirement[];
    matchLabels?: { [key: string]: string };
  }
  export interface LabelSelectorRequirement extends Described<input.meta.v1.LabelSelectorRequirement> {
    key: string;
    operator: string;
    values?: string[];
  }
  export interface ManagedFieldsEntry extends Described<input.meta.v1.ManagedFieldsEntry> {
    apiVersion?: string;
    fieldsType?: string;
    fieldsV1?: { [key: string]: unknown };
    manager?: string;
    operation?: string;
    subresource?: string;
    time?: string;
  }
  export interface ObjectMeta extends Described<input.meta.v1.ObjectMeta> {
    annotations?: { [key: string]: string };
    creationTimestamp: string;
    deletionGracePeriodSeconds?: number;
    deletionTimestamp?: string;
    finalizers?: string[];
    generateName?: string;
    generation?: number;
    labels?: { [key: string]: string };
    managedFields?: meta.v1.ManagedFieldsEntry[];
    name: string;
    namespace?: string;
    ownerReferences?: meta.v1.OwnerReference[];
    resourceVersion: string;
    selfLink?: string;
    uid: string;
  }
  export interface OwnerReference extends Described<input.meta.v1.OwnerReference> {
    apiVersion: string;
    blockOwnerDeletion?: boolean;
    controller?: boolean;
    kind: string;
    name: string;
    uid: string;
  }
}
export namespace networking.v1 {
  export interface HTTPIngressPath extends Described<input.networking.v1.HTTPIngressPath> {
    backend: networking.v1.IngressBackend;
    path?: string;
    pathType: string;
  }
  export interface HTTPIngressRuleValue extends Described<input.networking.v1.HTTPIngressRuleValue> {
    paths: networking.v1.HTTPIngressPath[];
  }
  export interface IPAddress extends Described<input.networking.v1.IPAddress> {
    apiVersion: "networking.k8s.io/v1";
    kind: "IPAddress";
    metadata: meta.v1.ObjectMeta;
    spec: networking.v1.IPAddressSpec;
  }
  export interface IPAddressSpec extends Described<input.networking.v1.IPAddressSpec> {
    parentRef: networking.v1.ParentReference;
  }
  export interface IPBlock extends Described<input.networking.v1.IPBlock> {
    cidr: string;
    except?: string[];
  }
  export interface Ingress extends Described<input.networking.v1.Ingress> {
    apiVersion: "networking.k8s.io/v1";
    kind: "Ingress";
    metadata: meta.v1.ObjectMeta;
    spec: networking.v1.IngressSpec;
    status: networking.v1.IngressStatus;
  }
  export interface IngressBackend extends Described<input.networking.v1.IngressBackend> {
    resource?: core.v1.TypedLocalObjectReference;
    service?: networking.v1.IngressServiceBackend;
  }
  export interface IngressClass extends Described<input.networking.v1.IngressClass> {
    apiVersion: "networking.k8s.io/v1";
    kind: "IngressClass";
    metadata: meta.v1.ObjectMeta;
    spec: networking.v1.IngressClassSpec;
  }
  export interface IngressClassParametersReference extends Described<input.networking.v1.IngressClassParametersReference> {
    apiGroup?: string;
    kind: string;
    name: string;
    namespace?: string;
    scope?: string;
  }
  export interface IngressClassSpec extends Described<input.networking.v1.IngressClassSpec> {
    controller?: string;
    parameters?: networking.v1.IngressClassParametersReference;
  }
  export interface IngressLoadBalancerIngress extends Described<input.networking.v1.IngressLoadBalancerIngress> {
    hostname?: string;
    ip?: string;
    ports?: networking.v1.IngressPortStatus[];
  }
  export interface IngressLoadBalancerStatus extends Described<input.networking.v1.IngressLoadBalancerStatus> {
    ingress?: networking.v1.IngressLoadBalancerIngress[];
  }
  export interface IngressPortStatus extends Described<input.networking.v1.IngressPortStatus> {
    error?: string;
    port: number;
    protocol: string;
  }
  export interface IngressRule extends Described<input.networking.v1.IngressRule> {
    host?: string;
    http?: networking.v1.HTTPIngressRuleValue;
  }
  export interface IngressServiceBackend extends Described<input.networking.v1.IngressServiceBackend> {
    name: string;
    port?: networking.v1.ServiceBackendPort;
  }
  export interface IngressSpec extends Described<input.networking.v1.IngressSpec> {
    defaultBackend?: networking.v1.IngressBackend;
    ingressClassName?: string;
    rules?: networking.v1.IngressRule[];
    tls?: networking.v1.IngressTLS[];
  }
  export interface IngressStatus extends Described<input.networking.v1.IngressStatus> {
    loadBalancer?: networking.v1.IngressLoadBalancerStatus;
  }
  export interface IngressTLS extends Described<input.networking.v1.IngressTLS> {
    hosts?: string[];
    secretName?: string;
  }
  export interface NetworkPolicy extends Described<input.networking.v1.NetworkPolicy> {
    apiVersion: "networking.k8s.io/v1";
    kind: "NetworkPolicy";
    metadata: meta.v1.ObjectMeta;
    spec: networking.v1.NetworkPolicySpec;
  }
  export interface NetworkPolicyEgressRule extends Described<input.networking.v1.NetworkPolicyEgressRule> {
    ports?: networking.v1.NetworkPolicyPort[];
    to?: networking.v1.NetworkPolicyPeer[];
  }
  export interface NetworkPolicyIngressRule extends Described<input.networking.v1.NetworkPolicyIngressRule> {
    from?: networking.v1.NetworkPolicyPeer[];
    ports?: networking.v1.NetworkPolicyPort[];
  }
  export interface NetworkPolicyPeer extends Described<input.networking.v1.NetworkPolicyPeer> {
    ipBlock?: networking.v1.IPBlock;
    namespaceSelector?: meta.v1.LabelSelector;
    podSelector?: meta.v1.LabelSelector;
  }
  export interface NetworkPolicyPort extends Described<input.networking.v1.NetworkPolicyPort> {
    endPort?: number;
    port?: number | string;
    protocol?: string;
  }
  export interface NetworkPolicySpec extends Described<input.networking.v1.NetworkPolicySpec> {
    egress?: networking.v1.NetworkPolicyEgressRule[];
    ingress?: networking.v1.NetworkPolicyIngressRule[];
    podSelector?: meta.v1.LabelSelector;
    policyTypes?: string[];
  }
  export interface ParentReference extends Described<input.networking.v1.ParentReference> {
    group?: string;
    name: string;
    namespace?: string;
    resource: string;
  }
  export interface ServiceBackendPort extends Described<input.networking.v1.ServiceBackendPort> {
    name?: string;
    number?: number;
  }
  export interface ServiceCIDR extends Described<input.networking.v1.ServiceCIDR> {
    apiVersion: "networking.k8s.io/v1";
    kind: "ServiceCIDR";
    metadata: meta.v1.ObjectMeta;
    spec: networking.v1.ServiceCIDRSpec;
    status: networking.v1.ServiceCIDRStatus;
  }
  export interface ServiceCIDRSpec extends Described<input.networking.v1.ServiceCIDRSpec> {
    cidrs?: string[];
  }
  export interface ServiceCIDRStatus extends Described<input.networking.v1.ServiceCIDRStatus> {
    conditions?: meta.v1.Condition[];
  }
}
export namespace node.v1 {
  export interface Overhead extends Described<input.node.v1.Overhead> {
    podFixed?: { [key: string]: string };
  }
  export interface RuntimeClass extends Described<input.node.v1.RuntimeClass> {
    apiVersion: "node.k8s.io/v1";
    kind: "RuntimeClass";
    metadata: meta.v1.ObjectMeta;
    handler: string;
    overhead?: node.v1.Overhead;
    scheduling?: node.v1.Scheduling;
  }
  export interface Scheduling extends Described<input.node.v1.Scheduling> {
    nodeSelector?: { [key: string]: string };
    tolerations?: core.v1.Toleration[];
  }
}
export namespace policy.v1 {
  export interface PodDisruptionBudget extends Described<input.policy.v1.PodDisruptionBudget> {
    apiVersion: "policy/v1";
    kind: "PodDisruptionBudget";
    metadata: meta.v1.ObjectMeta;
    spec: policy.v1.PodDisruptionBudgetSpec;
    status: policy.v1.PodDisruptionBudgetStatus;
  }
  export interface PodDisruptionBudgetSpec extends Described<input.policy.v1.PodDisruptionBudgetSpec> {
    maxUnavailable?: number | string;
    minAvailable?: number | string;
    selector?: meta.v1.LabelSelector;
    unhealthyPodEvictionPolicy?: string;
  }
  export interface PodDisruptionBudgetStatus extends Described<input.policy.v1.PodDisruptionBudgetStatus> {
    conditions?: meta.v1.Condition[];
    currentHealthy?: number;
    desiredHealthy?: number;
    disruptedPods?: { [key: string]: string };
    disruptionsAllowed?: number;
    expectedPods?: number;
    observedGeneration?: number;
  }
}
export namespace rbac.v1 {
  export interface AggregationRule extends Described<input.rbac.v1.AggregationRule> {
    clusterRoleSelectors?: meta.v1.LabelSelector[];
  }
  export interface ClusterRole extends Described<input.rbac.v1.ClusterRole> {
    apiVersion: "rbac.authorization.k8s.io/v1";
    kind: "ClusterRole";
    metadata: meta.v1.ObjectMeta;
    aggregationRule?: rbac.v1.AggregationRule;
    rules?: rbac.v1.PolicyRule[];
  }
  export interface ClusterRoleBinding extends Described<input.rbac.v1.ClusterRoleBinding> {
    apiVersion: "rbac.authorization.k8s.io/v1";
    kind: "ClusterRoleBinding";
    metadata: meta.v1.ObjectMeta;
    roleRef: rbac.v1.RoleRef;
    subjects?: rbac.v1.Subject[];
  }
  export interface PolicyRule extends Described<input.rbac.v1.PolicyRule> {
    apiGroups?: string[];
    nonResourceURLs?: string[];
    resourceNames?: string[];
    resources?: string[];
    verbs: string[];
  }
  export interface Role extends Described<input.rbac.v1.Role> {
    apiVersion: "rbac.authorization.k8s.io/v1";
    kind: "Role";
    metadata: meta.v1.ObjectMeta;
    rules?: rbac.v1.PolicyRule[];
  }
  export interface RoleBinding extends Described<input.rbac.v1.RoleBinding> {
    apiVersion: "rbac.authorization.k8s.io/v1";
    kind: "RoleBinding";
    metadata: meta.v1.ObjectMeta;
    roleRef: rbac.v1.RoleRef;
    subjects?: rbac.v1.Subject[];
  }
  export interface RoleRef extends Described<input.rbac.v1.RoleRef> {
    apiGroup?: string;
    kind: string;
    name: string;
  }
  export interface Subject extends Described<input.rbac.v1.Subject> {
    apiGroup?: string;
    kind: string;
    name: string;
    namespace?: string;
  }
}
export namespace resource.v1 {
  export interface AllocatedDeviceStatus extends Described<input.resource.v1.AllocatedDeviceStatus> {
    conditions?: meta.v1.Condition[];
    data?: { [key: string]: unknown };
    device: string;
    driver: string;
    networkData?: resource.v1.NetworkDeviceData;
    pool: string;
    shareID?: string;
  }
  export interface AllocationResult extends Described<input.resource.v1.AllocationResult> {
    allocationTimestamp?: string;
    devices?: resource.v1.DeviceAllocationResult;
    nodeSelector?: core.v1.NodeSelector;
  }
  export interface CELDeviceSelector extends Described<input.resource.v1.CELDeviceSelector> {
    expression: string;
  }
  export interface CapacityRequestPolicy extends Described<input.resource.v1.CapacityRequestPolicy> {
    default?: string;
    validRange?: resource.v1.CapacityRequestPolicyRange;
    validValues?: string[];
  }
  export interface CapacityRequestPolicyRange extends Described<input.resource.v1.CapacityRequestPolicyRange> {
    max?: string;
    min: string;
    step?: string;
  }
  export interface CapacityRequirements extends Described<input.resource.v1.CapacityRequirements> {
    requests?: { [key: string]: string };
  }
  export interface Counter extends Described<input.resource.v1.Counter> {
    value: string;
  }
  export interface CounterSet extends Described<input.resource.v1.CounterSet> {
    counters: { [key: string]: resource.v1.Counter };
    name: string;
  }
  export interface Device extends Described<input.resource.v1.Device> {
    allNodes?: boolean;
    allowMultipleAllocations?: boolean;
    attributes?: { [key: string]: resource.v1.DeviceAttribute };
    bindingConditions?: string[];
    bindingFailureConditions?: string[];
    bindsToNode?: boolean;
    capacity?: { [key: string]: resource.v1.DeviceCapacity };
    consumesCounters?: resource.v1.DeviceCounterConsumption[];
    name: string;
    nodeAllocatableResources?: { [key: string]: resource.v1.NodeAllocatableResource };
    nodeName?: string;
    nodeSelector?: core.v1.NodeSelector;
    taints?: resource.v1.DeviceTaint[];
  }
  export interface DeviceAllocationConfiguration extends Described<input.resource.v1.DeviceAllocationConfiguration> {
    opaque?: resource.v1.OpaqueDeviceConfiguration;
    requests?: string[];
    source: string;
  }
  export interface DeviceAllocationResult extends Described<input.resource.v1.DeviceAllocationResult> {
    config?: resource.v1.DeviceAllocationConfiguration[];
    results?: resource.v1.DeviceRequestAllocationResult[];
  }
  export interface DeviceAttribute extends Described<input.resource.v1.DeviceAttribute> {
    bool?: boolean;
    bools?: boolean[];
    int?: number;
    ints?: number[];
    string?: string;
    strings?: string[];
    version?: string;
    versions?: string[];
  }
  export interface DeviceCapacity extends Described<input.resource.v1.DeviceCapacity> {
    requestPolicy?: resource.v1.CapacityRequestPolicy;
    value: string;
  }
  export interface DeviceClaim extends Described<input.resource.v1.DeviceClaim> {
    config?: resource.v1.DeviceClaimConfiguration[];
    constraints?: resource.v1.DeviceConstraint[];
    requests?: resource.v1.DeviceRequest[];
  }
  export interface DeviceClaimConfiguration extends Described<input.resource.v1.DeviceClaimConfiguration> {
    opaque?: resource.v1.OpaqueDeviceConfiguration;
    requests?: string[];
  }
  export interface DeviceClass extends Described<input.resource.v1.DeviceClass> {
    apiVersion: "resource.k8s.io/v1";
    kind: "DeviceClass";
    metadata: meta.v1.ObjectMeta;
    spec: resource.v1.DeviceClassSpec;
  }
  export interface DeviceClassConfiguration extends Described<input.resource.v1.DeviceClassConfiguration> {
    opaque?: resource.v1.OpaqueDeviceConfiguration;
  }
  export interface DeviceClassSpec extends Described<input.resource.v1.DeviceClassSpec> {
    config?: resource.v1.DeviceClassConfiguration[];
    extendedResourceName?: string;
    selectors?: resource.v1.DeviceSelector[];
  }
  export interface DeviceConstraint extends Described<input.resource.v1.DeviceConstraint> {
    distinctAttribute?: string;
    matchAttribute?: string;
    requests?: string[];
  }
  export interface DeviceCounterConsumption extends Described<input.resource.v1.DeviceCounterConsumption> {
    compatibilityGroups?: string[];
    counterSet: string;
    counters: { [key: string]: resource.v1.Counter };
  }
  export interface DeviceDerivedAttribute extends Described<input.resource.v1.DeviceDerivedAttribute> {
    expression: string;
    name: string;
  }
  export interface DeviceRequest extends Described<input.resource.v1.DeviceRequest> {
    exactly?: resource.v1.ExactDeviceRequest;
    firstAvailable?: resource.v1.DeviceSubRequest[];
    name: string;
  }
  export interface DeviceRequestAllocationResult extends Described<input.resource.v1.DeviceRequestAllocationResult> {
    adminAccess?: boolean;
    bindingConditions?: string[];
    bindingFailureConditions?: string[];
    consumedCapacity?: { [key: string]: string };
    device: string;
    driver: string;
    pool: string;
    request: string;
    shareID?: string;
    skipNodeOperations?: string[];
    tolerations?: resource.v1.DeviceToleration[];
  }
  export interface DeviceSelector extends Described<input.resource.v1.DeviceSelector> {
    cel?: resource.v1.CELDeviceSelector;
  }
  export interface DeviceSubRequest extends Described<input.resource.v1.DeviceSubRequest> {
    allocationMode?: string;
    capacity?: resource.v1.CapacityRequirements;
    count?: number;
    derivedAttributes?: resource.v1.DeviceDerivedAttribute[];
    deviceClassName: string;
    name: string;
    selectors?: resource.v1.DeviceSelector[];
    tolerations?: resource.v1.DeviceToleration[];
  }
  export interface DeviceTaint extends Described<input.resource.v1.DeviceTaint> {
    effect: string;
    key: string;
    timeAdded?: string;
    value?: string;
  }
  export interface DeviceTaintRule extends Described<input.resource.v1.DeviceTaintRule> {
    apiVersion: "resource.k8s.io/v1";
    kind: "DeviceTaintRule";
    metadata: meta.v1.ObjectMeta;
    spec: resource.v1.DeviceTaintRuleSpec;
    status: resource.v1.DeviceTaintRuleStatus;
  }
  export interface DeviceTaintRuleSpec extends Described<input.resource.v1.DeviceTaintRuleSpec> {
    deviceSelector?: resource.v1.DeviceTaintSelector;
    taint: resource.v1.DeviceTaint;
  }
  export interface DeviceTaintRuleStatus extends Described<input.resource.v1.DeviceTaintRuleStatus> {
    conditions?: meta.v1.Condition[];
  }
  export interface DeviceTaintSelector extends Described<input.resource.v1.DeviceTaintSelector> {
    device?: string;
    driver?: string;
    pool?: string;
  }
  export interface DeviceToleration extends Described<input.resource.v1.DeviceToleration> {
    effect?: string;
    key?: string;
    operator?: string;
    tolerationSeconds?: number;
    value?: string;
  }
  export interface ExactDeviceRequest extends Described<input.resource.v1.ExactDeviceRequest> {
    adminAccess?: boolean;
    allocationMode?: string;
    capacity?: resource.v1.CapacityRequirements;
    count?: number;
    derivedAttributes?: resource.v1.DeviceDerivedAttribute[];
    deviceClassName: string;
    selectors?: resource.v1.DeviceSelector[];
    tolerations?: resource.v1.DeviceToleration[];
  }
  export interface NetworkDeviceData extends Described<input.resource.v1.NetworkDeviceData> {
    hardwareAddress?: string;
    interfaceName?: string;
    ips?: string[];
  }
  export interface NodeAllocatableMapping extends Described<input.resource.v1.NodeAllocatableMapping> {
    capacityKey?: string;
    capacityMultiplier?: string;
    deviceMultiplier?: string;
  }
  export interface NodeAllocatableOverhead extends Described<input.resource.v1.NodeAllocatableOverhead> {
    perContainer?: string;
    perPod?: string;
  }
  export interface NodeAllocatableResource extends Described<input.resource.v1.NodeAllocatableResource> {
    mapping?: resource.v1.NodeAllocatableMapping;
    overhead?: resource.v1.NodeAllocatableOverhead;
  }
  export interface OpaqueDeviceConfiguration extends Described<input.resource.v1.OpaqueDeviceConfiguration> {
    driver: string;
    parameters: { [key: string]: unknown };
  }
  export interface ResourceClaim extends Described<input.resource.v1.ResourceClaim> {
    apiVersion: "resource.k8s.io/v1";
    kind: "ResourceClaim";
    metadata: meta.v1.ObjectMeta;
    spec: resource.v1.ResourceClaimSpec;
    status: resource.v1.ResourceClaimStatus;
  }
  export interface ResourceClaimConsumerReference extends Described<input.resource.v1.ResourceClaimConsumerReference> {
    apiGroup?: string;
    name: string;
    resource: string;
    uid: string;
  }
  export interface ResourceClaimSpec extends Described<input.resource.v1.ResourceClaimSpec> {
    devices?: resource.v1.DeviceClaim;
  }
  export interface ResourceClaimStatus extends Described<input.resource.v1.ResourceClaimStatus> {
    allocation?: resource.v1.AllocationResult;
    devices?: resource.v1.AllocatedDeviceStatus[];
    reservedFor?: resource.v1.ResourceClaimConsumerReference[];
  }
  export interface ResourceClaimTemplate extends Described<input.resource.v1.ResourceClaimTemplate> {
    apiVersion: "resource.k8s.io/v1";
    kind: "ResourceClaimTemplate";
    metadata: meta.v1.ObjectMeta;
    spec: resource.v1.ResourceClaimTemplateSpec;
  }
  export interface ResourceClaimTemplateSpec extends Described<input.resource.v1.ResourceClaimTemplateSpec> {
    metadata?: meta.v1.ObjectMeta;
    spec?: resource.v1.ResourceClaimSpec;
  }
  export interface ResourcePool extends Described<input.resource.v1.ResourcePool> {
    generation: number;
    name: string;
    resourceSliceCount: number;
  }
  export interface ResourceSlice extends Described<input.resource.v1.ResourceSlice> {
    apiVersion: "resource.k8s.io/v1";
    kind: "ResourceSlice";
    metadata: meta.v1.ObjectMeta;
    spec: resource.v1.ResourceSliceSpec;
  }
  export interface ResourceSliceSpec extends Described<input.resource.v1.ResourceSliceSpec> {
    allNodes?: boolean;
    devices?: resource.v1.Device[];
    driver: string;
    nodeName?: string;
    nodeSelector?: core.v1.NodeSelector;
    partitionTypeAttribute?: string;
    perDeviceNodeSelection?: boolean;
    pool: resource.v1.ResourcePool;
    sharedCounters?: resource.v1.CounterSet[];
    skipNodeOperations?: string[];
  }
}
export namespace scheduling.v1 {
  export interface PriorityClass extends Described<input.scheduling.v1.PriorityClass> {
    apiVersion: "scheduling.k8s.io/v1";
    kind: "PriorityClass";
    metadata: meta.v1.ObjectMeta;
    description?: string;
    globalDefault?: boolean;
    preemptionPolicy?: string;
    value?: number;
  }
}
export namespace scheduling.v1alpha3 {
  export interface TopologyConstraint extends Described<input.scheduling.v1alpha3.TopologyConstraint> {
    key: string;
  }
  export interface WorkloadPodGroupDisruptionMode extends Described<input.scheduling.v1alpha3.WorkloadPodGroupDisruptionMode> {
    all?: { [key: string]: unknown };
    single?: { [key: string]: unknown };
  }
  export interface WorkloadPodGroupGangSchedulingPolicy extends Described<input.scheduling.v1alpha3.WorkloadPodGroupGangSchedulingPolicy> {
    minCount?: number;
  }
  export interface WorkloadPodGroupResourceClaim extends Described<input.scheduling.v1alpha3.WorkloadPodGroupResourceClaim> {
    name: string;
    resourceClaimName?: string;
    resourceClaimTemplateName?: string;
  }
  export interface WorkloadPodGroupSchedulingConstraints extends Described<input.scheduling.v1alpha3.WorkloadPodGroupSchedulingConstraints> {
    topology?: scheduling.v1alpha3.TopologyConstraint[];
  }
  export interface WorkloadPodGroupSchedulingPolicy extends Described<input.scheduling.v1alpha3.WorkloadPodGroupSchedulingPolicy> {
    basic?: { [key: string]: unknown };
    gang?: scheduling.v1alpha3.WorkloadPodGroupGangSchedulingPolicy;
  }
}
export namespace storage.v1 {
  export interface CSIDriver extends Described<input.storage.v1.CSIDriver> {
    apiVersion: "storage.k8s.io/v1";
    kind: "CSIDriver";
    metadata: meta.v1.ObjectMeta;
    spec: storage.v1.CSIDriverSpec;
  }
  export interface CSIDriverSpec extends Described<input.storage.v1.CSIDriverSpec> {
    attachRequired?: boolean;
    fsGroupPolicy?: string;
    nodeAllocatableUpdatePeriodSeconds?: number;
    podInfoOnMount?: boolean;
    preventPodSchedulingIfMissing?: boolean;
    requiresRepublish?: boolean;
    seLinuxMount?: boolean;
    serviceAccountTokenInSecrets?: boolean;
    storageCapacity?: boolean;
    tokenRequests?: storage.v1.TokenRequest[];
    volumeLifecycleModes?: string[];
  }
  export interface CSINode extends Described<input.storage.v1.CSINode> {
    apiVersion: "storage.k8s.io/v1";
    kind: "CSINode";
    metadata: meta.v1.ObjectMeta;
    spec: storage.v1.CSINodeSpec;
    status: storage.v1.CSINodeStatus;
  }
  export interface CSINodeDriver extends Described<input.storage.v1.CSINodeDriver> {
    allocatable?: storage.v1.VolumeNodeResources;
    name: string;
    nodeID: string;
    topologyKeys?: string[];
  }
  export interface CSINodeSpec extends Described<input.storage.v1.CSINodeSpec> {
    drivers: storage.v1.CSINodeDriver[];
  }
  export interface CSINodeStatus extends Described<input.storage.v1.CSINodeStatus> {
    storageHealth?: storage.v1.StorageHealth[];
  }
  export interface CSIStorageCapacity extends Described<input.storage.v1.CSIStorageCapacity> {
    apiVersion: "storage.k8s.io/v1";
    kind: "CSIStorageCapacity";
    metadata: meta.v1.ObjectMeta;
    capacity?: string;
    maximumVolumeSize?: string;
    nodeTopology?: meta.v1.LabelSelector;
    storageClassName: string;
  }
  export interface StorageClass extends Described<input.storage.v1.StorageClass> {
    apiVersion: "storage.k8s.io/v1";
    kind: "StorageClass";
    metadata: meta.v1.ObjectMeta;
    allowVolumeExpansion?: boolean;
    allowedTopologies?: core.v1.TopologySelectorTerm[];
    mountOptions?: string[];
    parameters?: { [key: string]: string };
    provisioner: string;
    reclaimPolicy?: string;
    volumeBindingMode?: string;
  }
  export interface StorageHealth extends Described<input.storage.v1.StorageHealth> {
    healthConditions?: storage.v1.StorageHealthCondition[];
    name: string;
  }
  export interface StorageHealthCondition extends Described<input.storage.v1.StorageHealthCondition> {
    accessMode?: string;
    lastTransitionTime?: string;
    message?: string;
    reason: string;
    status: string;
    volumeMode?: string;
  }
  export interface TokenRequest extends Described<input.storage.v1.TokenRequest> {
    audience: string;
    expirationSeconds?: number;
  }
  export interface VolumeAttachment extends Described<input.storage.v1.VolumeAttachment> {
    apiVersion: "storage.k8s.io/v1";
    kind: "VolumeAttachment";
    metadata: meta.v1.ObjectMeta;
    spec: storage.v1.VolumeAttachmentSpec;
    status: storage.v1.VolumeAttachmentStatus;
  }
  export interface VolumeAttachmentSource extends Described<input.storage.v1.VolumeAttachmentSource> {
    inlineVolumeSpec?: core.v1.PersistentVolumeSpec;
    persistentVolumeName?: string;
  }
  export interface VolumeAttachmentSpec extends Described<input.storage.v1.VolumeAttachmentSpec> {
    attacher: string;
    nodeName: string;
    source: storage.v1.VolumeAttachmentSource;
  }
  export interface VolumeAttachmentStatus extends Described<input.storage.v1.VolumeAttachmentStatus> {
    attachError?: storage.v1.VolumeError;
    attached: boolean;
    attachmentMetadata?: { [key: string]: string };
    detachError?: storage.v1.VolumeError;
  }
  export interface VolumeAttributesClass extends Described<input.storage.v1.VolumeAttributesClass> {
    apiVersion: "storage.k8s.io/v1";
    kind: "VolumeAttributesClass";
    metadata: meta.v1.ObjectMeta;
    driverName: string;
    parameters?: { [key: string]: string };
  }
  export interface VolumeError extends Described<input.storage.v1.VolumeError> {
    errorCode?: number;
    message?: string;
    time?: string;
  }
  export interface VolumeNodeResources extends Described<input.storage.v1.VolumeNodeResources> {
    count?: number;
  }
}
export namespace storagemigration.v1 {
  export interface StorageVersionMigration extends Described<input.storagemigration.v1.StorageVersionMigration> {
    apiVersion: "storagemigration.k8s.io/v1";
    kind: "StorageVersionMigration";
    metadata: meta.v1.ObjectMeta;
    spec: storagemigration.v1.StorageVersionMigrationSpec;
    status: storagemigration.v1.StorageVersionMigrationStatus;
  }
  export interface StorageVersionMigrationSpec extends Described<input.storagemigration.v1.StorageVersionMigrationSpec> {
    resource: meta.v1.GroupResource;
  }
  export interface StorageVersionMigrationStatus extends Described<input.storagemigration.v1.StorageVersionMigrationStatus> {
    conditions?: meta.v1.Condition[];
    resourceVersion?: string;
  }
}
/** Each built-in kind as the API server gives it, by apiVersion and kind. */
export interface LiveKinds {
  "admissionregistration.k8s.io/v1": {
    MutatingAdmissionPolicy: admissionregistration.v1.MutatingAdmissionPolicy;
    MutatingAdmissionPolicyBinding: admissionregistration.v1.MutatingAdmissionPolicyBinding;
    MutatingWebhookConfiguration: admissionregistration.v1.MutatingWebhookConfiguration;
    ValidatingAdmissionPolicy: admissionregistration.v1.ValidatingAdmissionPolicy;
    ValidatingAdmissionPolicyBinding: admissionregistration.v1.ValidatingAdmissionPolicyBinding;
    ValidatingWebhookConfiguration: admissionregistration.v1.ValidatingWebhookConfiguration;
  };
  "apiextensions.k8s.io/v1": {
    CustomResourceDefinition: apiextensions.v1.CustomResourceDefinition;
  };
  "apiregistration.k8s.io/v1": {
    APIService: apiregistration.v1.APIService;
  };
  "apps/v1": {
    ControllerRevision: apps.v1.ControllerRevision;
    DaemonSet: apps.v1.DaemonSet;
    Deployment: apps.v1.Deployment;
    ReplicaSet: apps.v1.ReplicaSet;
    StatefulSet: apps.v1.StatefulSet;
  };
  "autoscaling/v1": {
    HorizontalPodAutoscaler: autoscaling.v1.HorizontalPodAutoscaler;
  };
  "autoscaling/v2": {
    HorizontalPodAutoscaler: autoscaling.v2.HorizontalPodAutoscaler;
  };
  "batch/v1": {
    CronJob: batch.v1.CronJob;
    Job: batch.v1.Job;
  };
  "certificates.k8s.io/v1": {
    CertificateSigningRequest: certificates.v1.CertificateSigningRequest;
    ClusterTrustBundle: certificates.v1.ClusterTrustBundle;
    PodCertificateRequest: certificates.v1.PodCertificateRequest;
  };
  "coordination.k8s.io/v1": {
    Lease: coordination.v1.Lease;
  };
  "discovery.k8s.io/v1": {
    EndpointSlice: discovery.v1.EndpointSlice;
  };
  "events.k8s.io/v1": {
    Event: events.v1.Event;
  };
  "flowcontrol.apiserver.k8s.io/v1": {
    FlowSchema: flowcontrol.v1.FlowSchema;
    PriorityLevelConfiguration: flowcontrol.v1.PriorityLevelConfiguration;
  };
  "networking.k8s.io/v1": {
    IPAddress: networking.v1.IPAddress;
    Ingress: networking.v1.Ingress;
    IngressClass: networking.v1.IngressClass;
    NetworkPolicy: networking.v1.NetworkPolicy;
    ServiceCIDR: networking.v1.ServiceCIDR;
  };
  "node.k8s.io/v1": {
    RuntimeClass: node.v1.RuntimeClass;
  };
  "policy/v1": {
    PodDisruptionBudget: policy.v1.PodDisruptionBudget;
  };
  "rbac.authorization.k8s.io/v1": {
    ClusterRole: rbac.v1.ClusterRole;
    ClusterRoleBinding: rbac.v1.ClusterRoleBinding;
    Role: rbac.v1.Role;
    RoleBinding: rbac.v1.RoleBinding;
  };
  "resource.k8s.io/v1": {
    DeviceClass: resource.v1.DeviceClass;
    DeviceTaintRule: resource.v1.DeviceTaintRule;
    ResourceClaim: resource.v1.ResourceClaim;
    ResourceClaimTemplate: resource.v1.ResourceClaimTemplate;
    ResourceSlice: resource.v1.ResourceSlice;
  };
  "scheduling.k8s.io/v1": {
    PriorityClass: scheduling.v1.PriorityClass;
  };
  "storage.k8s.io/v1": {
    CSIDriver: storage.v1.CSIDriver;
    CSINode: storage.v1.CSINode;
    CSIStorageCapacity: storage.v1.CSIStorageCapacity;
    StorageClass: storage.v1.StorageClass;
    VolumeAttachment: storage.v1.VolumeAttachment;
    VolumeAttributesClass: storage.v1.VolumeAttributesClass;
  };
  "storagemigration.k8s.io/v1": {
    StorageVersionMigration: storagemigration.v1.StorageVersionMigration;
  };
  v1: {
    ComponentStatus: core.v1.ComponentStatus;
    ConfigMap: core.v1.ConfigMap;
    Endpoints: core.v1.Endpoints;
    Event: core.v1.Event;
    LimitRange: core.v1.LimitRange;
    Namespace: core.v1.Namespace;
    Node: core.v1.Node;
    PersistentVolume: core.v1.PersistentVolume;
    PersistentVolumeClaim: core.v1.PersistentVolumeClaim;
    Pod: core.v1.Pod;
    PodTemplate: core.v1.PodTemplate;
    ReplicationController: core.v1.ReplicationController;
    ResourceQuota: core.v1.ResourceQuota;
    Secret: core.v1.Secret;
    Service: core.v1.Service;
    ServiceAccount: core.v1.ServiceAccount;
  };
}
