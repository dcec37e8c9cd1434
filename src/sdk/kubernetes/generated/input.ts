// Written by `npm run generate` from the test cluster's OpenAPI. Do not edit.
import type { Input } from "../../types.js";

export namespace admissionregistration.v1 {
  export interface ApplyConfiguration {
    expression?: Input<string>;
  }
  export interface AuditAnnotation {
    key: Input<string>;
    valueExpression: Input<string>;
  }
  export interface ExpressionWarning {
    fieldRef: Input<string>;
    warning: Input<string>;
  }
  export interface JSONPatch {
    expression?: Input<string>;
  }
  export interface MatchCondition {
    expression: Input<string>;
    name: Input<string>;
  }
  export interface MatchResources {
    excludeResourceRules?: Input<Input<admissionregistration.v1.NamedRuleWithOperations>[]>;
    matchPolicy?: Input<string>;
    namespaceSelector?: Input<meta.v1.LabelSelector>;
    objectSelector?: Input<meta.v1.LabelSelector>;
    resourceRules?: Input<Input<admissionregistration.v1.NamedRuleWithOperations>[]>;
  }
  export interface MutatingAdmissionPolicy {
    apiVersion?: Input<"admissionregistration.k8s.io/v1">;
    kind?: Input<"MutatingAdmissionPolicy">;
    metadata?: Input<meta.v1.ObjectMeta>;
    spec?: Input<admissionregistration.v1.MutatingAdmissionPolicySpec>;
  }
  export interface MutatingAdmissionPolicyBinding {
    apiVersion?: Input<"admissionregistration.k8s.io/v1">;
    kind?: Input<"MutatingAdmissionPolicyBinding">;
    metadata?: Input<meta.v1.ObjectMeta>;
    spec?: Input<admissionregistration.v1.MutatingAdmissionPolicyBindingSpec>;
  }
  export interface MutatingAdmissionPolicyBindingSpec {
    matchResources?: Input<admissionregistration.v1.MatchResources>;
    paramRef?: Input<admissionregistration.v1.ParamRef>;
    policyName?: Input<string>;
  }
  export interface MutatingAdmissionPolicySpec {
    failurePolicy?: Input<string>;
    matchConditions?: Input<Input<admissionregistration.v1.MatchCondition>[]>;
    matchConstraints?: Input<admissionregistration.v1.MatchResources>;
    mutations?: Input<Input<admissionregistration.v1.Mutation>[]>;
    paramKind?: Input<admissionregistration.v1.ParamKind>;
    reinvocationPolicy?: Input<string>;
    variables?: Input<Input<admissionregistration.v1.Variable>[]>;
  }
  export interface MutatingWebhook {
    admissionReviewVersions: Input<Input<string>[]>;
    clientConfig: Input<admissionregistration.v1.WebhookClientConfig>;
    failurePolicy?: Input<string>;
    matchConditions?: Input<Input<admissionregistration.v1.MatchCondition>[]>;
    matchPolicy?: Input<string>;
    name: Input<string>;
    namespaceSelector?: Input<meta.v1.LabelSelector>;
    objectSelector?: Input<meta.v1.LabelSelector>;
    reinvocationPolicy?: Input<string>;
    rules?: Input<Input<admissionregistration.v1.RuleWithOperations>[]>;
    sideEffects: Input<string>;
    timeoutSeconds?: Input<number>;
  }
  export interface MutatingWebhookConfiguration {
    apiVersion?: Input<"admissionregistration.k8s.io/v1">;
    kind?: Input<"MutatingWebhookConfiguration">;
    metadata?: Input<meta.v1.ObjectMeta>;
    webhooks?: Input<Input<admissionregistration.v1.MutatingWebhook>[]>;
  }
  export interface Mutation {
    applyConfiguration?: Input<admissionregistration.v1.ApplyConfiguration>;
    jsonPatch?: Input<admissionregistration.v1.JSONPatch>;
    patchType: Input<string>;
  }
  export interface NamedRuleWithOperations {
    apiGroups?: Input<Input<string>[]>;
    apiVersions?: Input<Input<string>[]>;
    operations?: Input<Input<string>[]>;
    resourceNames?: Input<Input<string>[]>;
    resources?: Input<Input<string>[]>;
    scope?: Input<string>;
  }
  export interface ParamKind {
    apiVersion?: Input<string>;
    kind?: Input<string>;
  }
  export interface ParamRef {
    name?: Input<string>;
    namespace?: Input<string>;
    parameterNotFoundAction?: Input<string>;
    selector?: Input<meta.v1.LabelSelector>;
  }
  export interface RuleWithOperations {
    apiGroups?: Input<Input<string>[]>;
    apiVersions?: Input<Input<string>[]>;
    operations?: Input<Input<string>[]>;
    resources?: Input<Input<string>[]>;
    scope?: Input<string>;
  }
  export interface ServiceReference {
    name: Input<string>;
    namespace: Input<string>;
    path?: Input<string>;
    port?: Input<number>;
  }
  export interface TypeChecking {
    expressionWarnings?: Input<Input<admissionregistration.v1.ExpressionWarning>[]>;
  }
  export interface ValidatingAdmissionPolicy {
    apiVersion?: Input<"admissionregistration.k8s.io/v1">;
    kind?: Input<"ValidatingAdmissionPolicy">;
    metadata?: Input<meta.v1.ObjectMeta>;
    spec?: Input<admissionregistration.v1.ValidatingAdmissionPolicySpec>;
    status?: Input<admissionregistration.v1.ValidatingAdmissionPolicyStatus>;
  }
  export interface ValidatingAdmissionPolicyBinding {
    apiVersion?: Input<"admissionregistration.k8s.io/v1">;
    kind?: Input<"ValidatingAdmissionPolicyBinding">;
    metadata?: Input<meta.v1.ObjectMeta>;
    spec: Input<admissionregistration.v1.ValidatingAdmissionPolicyBindingSpec>;
  }
  export interface ValidatingAdmissionPolicyBindingSpec {
    matchResources?: Input<admissionregistration.v1.MatchResources>;
    paramRef?: Input<admissionregistration.v1.ParamRef>;
    policyName: Input<string>;
    validationActions: Input<Input<string>[]>;
  }
  export interface ValidatingAdmissionPolicySpec {
    auditAnnotations?: Input<Input<admissionregistration.v1.AuditAnnotation>[]>;
    failurePolicy?: Input<string>;
    matchConditions?: Input<Input<admissionregistration.v1.MatchCondition>[]>;
    matchConstraints?: Input<admissionregistration.v1.MatchResources>;
    paramKind?: Input<admissionregistration.v1.ParamKind>;
    validations?: Input<Input<admissionregistration.v1.Validation>[]>;
    variables?: Input<Input<admissionregistration.v1.Variable>[]>;
  }
  export interface ValidatingAdmissionPolicyStatus {
    conditions?: Input<Input<meta.v1.Condition>[]>;
    observedGeneration?: Input<number>;
    typeChecking?: Input<admissionregistration.v1.TypeChecking>;
  }
  export interface ValidatingWebhook {
    admissionReviewVersions: Input<Input<string>[]>;
    clientConfig: Input<admissionregistration.v1.WebhookClientConfig>;
    failurePolicy?: Input<string>;
    matchConditions?: Input<Input<admissionregistration.v1.MatchCondition>[]>;
    matchPolicy?: Input<string>;
    name: Input<string>;
    namespaceSelector?: Input<meta.v1.LabelSelector>;
    objectSelector?: Input<meta.v1.LabelSelector>;
    rules?: Input<Input<admissionregistration.v1.RuleWithOperations>[]>;
    sideEffects: Input<string>;
    timeoutSeconds?: Input<number>;
  }
  export interface ValidatingWebhookConfiguration {
    apiVersion?: Input<"admissionregistration.k8s.io/v1">;
    kind?: Input<"ValidatingWebhookConfiguration">;
    metadata?: Input<meta.v1.ObjectMeta>;
    webhooks?: Input<Input<admissionregistration.v1.ValidatingWebhook>[]>;
  }
  export interface Validation {
    expression: Input<string>;
    message?: Input<string>;
    messageExpression?: Input<string>;
    reason?: Input<string>;
  }
  export interface Variable {
    expression: Input<string>;
    name: Input<string>;
  }
  export interface WebhookClientConfig {
    caBundle?: Input<string>;
    service?: Input<admissionregistration.v1.ServiceReference>;
    url?: Input<string>;
  }
}
export namespace apiextensions.v1 {
  export interface CustomResourceColumnDefinition {
    description?: Input<string>;
    format?: Input<string>;
    jsonPath: Input<string>;
    name: Input<string>;
    priority?: Input<number>;
    type: Input<string>;
  }
  export interface CustomResourceConversion {
    strategy: Input<string>;
    webhook?: Input<apiextensions.v1.WebhookConversion>;
  }
  export interface CustomResourceDefinition {
    apiVersion?: Input<"apiextensions.k8s.io/v1">;
    kind?: Input<"CustomResourceDefinition">;
    metadata?: Input<meta.v1.ObjectMeta>;
    spec: Input<apiextensions.v1.CustomResourceDefinitionSpec>;
    status?: Input<apiextensions.v1.CustomResourceDefinitionStatus>;
  }
  export interface CustomResourceDefinitionCondition {
    lastTransitionTime?: Input<string>;
    message?: Input<string>;
    observedGeneration?: Input<number>;
    reason?: Input<string>;
    status: Input<string>;
    type: Input<string>;
  }
  export interface CustomResourceDefinitionNames {
    categories?: Input<Input<string>[]>;
    kind: Input<string>;
    listKind?: Input<string>;
    plural: Input<string>;
    shortNames?: Input<Input<string>[]>;
    singular?: Input<string>;
  }
  export interface CustomResourceDefinitionSpec {
    conversion?: Input<apiextensions.v1.CustomResourceConversion>;
    group: Input<string>;
    names: Input<apiextensions.v1.CustomResourceDefinitionNames>;
    preserveUnknownFields?: Input<boolean>;
    scope: Input<string>;
    versions: Input<Input<apiextensions.v1.CustomResourceDefinitionVersion>[]>;
  }
  export interface CustomResourceDefinitionStatus {
    acceptedNames?: Input<apiextensions.v1.CustomResourceDefinitionNames>;
    conditions?: Input<Input<apiextensions.v1.CustomResourceDefinitionCondition>[]>;
    observedGeneration?: Input<number>;
    storedVersions?: Input<Input<string>[]>;
  }
  export interface CustomResourceDefinitionVersion {
    additionalPrinterColumns?: Input<Input<apiextensions.v1.CustomResourceColumnDefinition>[]>;
    deprecated?: Input<boolean>;
    deprecationWarning?: Input<string>;
    name: Input<string>;
    schema?: Input<apiextensions.v1.CustomResourceValidation>;
    selectableFields?: Input<Input<apiextensions.v1.SelectableField>[]>;
    served: Input<boolean>;
    storage: Input<boolean>;
    subresources?: Input<apiextensions.v1.CustomResourceSubresources>;
  }
  export interface CustomResourceSubresourceScale {
    labelSelectorPath?: Input<string>;
    specReplicasPath: Input<string>;
    statusReplicasPath: Input<string>;
  }
  export interface CustomResourceSubresources {
    scale?: Input<apiextensions.v1.CustomResourceSubresourceScale>;
    status?: Input<{ [key: string]: unknown }>;
  }
  export interface CustomResourceValidation {
    openAPIV3Schema?: Input<apiextensions.v1.JSONSchemaProps>;
  }
  export interface ExternalDocumentation {
    description?: Input<string>;
    url?: Input<string>;
  }
  export interface JSONSchemaProps {
    $ref?: Input<string>;
    $schema?: Input<string>;
    additionalItems?: unknown;
    additionalProperties?: unknown;
    allOf?: Input<Input<apiextensions.v1.JSONSchemaProps>[]>;
    anyOf?: Input<Input<apiextensions.v1.JSONSchemaProps>[]>;
    default?: unknown;
    definitions?: Input<{ [key: string]: Input<apiextensions.v1.JSONSchemaProps> }>;
    dependencies?: Input<{ [key: string]: unknown }>;
    description?: Input<string>;
    enum?: Input<unknown[]>;
    example?: unknown;
    exclusiveMaximum?: Input<boolean>;
    exclusiveMinimum?: Input<boolean>;
    externalDocs?: Input<apiextensions.v1.ExternalDocumentation>;
    format?: Input<string>;
    id?: Input<string>;
    items?: unknown;
    maxItems?: Input<number>;
    maxLength?: Input<number>;
    maxProperties?: Input<number>;
    maximum?: Input<number>;
    minItems?: Input<number>;
    minLength?: Input<number>;
    minProperties?: Input<number>;
    minimum?: Input<number>;
    multipleOf?: Input<number>;
    not?: Input<apiextensions.v1.JSONSchemaProps>;
    nullable?: Input<boolean>;
    oneOf?: Input<Input<apiextensions.v1.JSONSchemaProps>[]>;
    pattern?: Input<string>;
    patternProperties?: Input<{ [key: string]: Input<apiextensions.v1.JSONSchemaProps> }>;
    properties?: Input<{ [key: string]: Input<apiextensions.v1.JSONSchemaProps> }>;
    required?: Input<Input<string>[]>;
    title?: Input<string>;
    type?: Input<string>;
    uniqueItems?: Input<boolean>;
    "x-kubernetes-embedded-resource"?: Input<boolean>;
    "x-kubernetes-int-or-string"?: Input<boolean>;
    "x-kubernetes-list-map-keys"?: Input<Input<string>[]>;
    "x-kubernetes-list-type"?: Input<string>;
    "x-kubernetes-map-type"?: Input<string>;
    "x-kubernetes-preserve-unknown-fields"?: Input<boolean>;
    "x-kubernetes-validations"?: Input<Input<apiextensions.v1.ValidationRule>[]>;
  }
  export interface SelectableField {
    jsonPath: Input<string>;
  }
  export interface ServiceReference {
    name: Input<string>;
    namespace: Input<string>;
    path?: Input<string>;
    port?: Input<number>;
  }
  export interface ValidationRule {
    fieldPath?: Input<string>;
    message?: Input<string>;
    messageExpression?: Input<string>;
    optionalOldSelf?: Input<boolean>;
    reason?: Input<string>;
    rule: Input<string>;
  }
  export interface WebhookClientConfig {
    caBundle?: Input<string>;
    service?: Input<apiextensions.v1.ServiceReference>;
    url?: Input<string>;
  }
  export interface WebhookConversion {
    clientConfig?: Input<apiextensions.v1.WebhookClientConfig>;
    conversionReviewVersions: Input<Input<string>[]>;
  }
}
export namespace apiregistration.v1 {
  export interface APIService {
    apiVersion?: Input<"apiregistration.k8s.io/v1">;
    kind?: Input<"APIService">;
    metadata?: Input<meta.v1.ObjectMeta>;
    spec?: Input<apiregistration.v1.APIServiceSpec>;
    status?: Input<apiregistration.v1.APIServiceStatus>;
  }
  export interface APIServiceCondition {
    lastTransitionTime?: Input<string>;
    message?: Input<string>;
    reason?: Input<string>;
    status: Input<string>;
    type: Input<string>;
  }
  export interface APIServiceSpec {
    caBundle?: Input<string>;
    group?: Input<string>;
    groupPriorityMinimum: Input<number>;
    insecureSkipTLSVerify?: Input<boolean>;
    service?: Input<apiregistration.v1.ServiceReference>;
    version?: Input<string>;
    versionPriority: Input<number>;
  }
  export interface APIServiceStatus {
    conditions?: Input<Input<apiregistration.v1.APIServiceCondition>[]>;
  }
  export interface ServiceReference {
    name?: Input<string>;
    namespace?: Input<string>;
    port?: Input<number>;
  }
}
export namespace apps.v1 {
  export interface ControllerRevision {
    apiVersion?: Input<"apps/v1">;
    kind?: Input<"ControllerRevision">;
    metadata?: Input<meta.v1.ObjectMeta>;
    data: Input<{ [key: string]: unknown }>;
    revision?: Input<number>;
  }
  export interface DaemonSet {
    apiVersion?: Input<"apps/v1">;
    kind?: Input<"DaemonSet">;
    metadata?: Input<meta.v1.ObjectMeta>;
    spec: Input<apps.v1.DaemonSetSpec>;
    status?: Input<apps.v1.DaemonSetStatus>;
  }
  export interface DaemonSetCondition {
    lastTransitionTime?: Input<string>;
    message?: Input<string>;
    reason?: Input<string>;
    status?: Input<string>;
    type?: Input<string>;
  }
  export interface DaemonSetSpec {
    minReadySeconds?: Input<number>;
    revisionHistoryLimit?: Input<number>;
    selector: Input<meta.v1.LabelSelector>;
    template: Input<core.v1.PodTemplateSpec>;
    updateStrategy?: Input<apps.v1.DaemonSetUpdateStrategy>;
  }
  export interface DaemonSetStatus {
    collisionCount?: Input<number>;
    conditions?: Input<Input<apps.v1.DaemonSetCondition>[]>;
    currentNumberScheduled: Input<number>;
    desiredNumberScheduled: Input<number>;
    numberAvailable?: Input<number>;
    numberMisscheduled: Input<number>;
    numberReady: Input<number>;
    numberUnavailable?: Input<number>;
    observedGeneration?: Input<number>;
    updatedNumberScheduled?: Input<number>;
  }
  export interface DaemonSetUpdateStrategy {
    rollingUpdate?: Input<apps.v1.RollingUpdateDaemonSet>;
    type?: Input<string>;
  }
  export interface Deployment {
    apiVersion?: Input<"apps/v1">;
    kind?: Input<"Deployment">;
    metadata?: Input<meta.v1.ObjectMeta>;
    spec: Input<apps.v1.DeploymentSpec>;
    status?: Input<apps.v1.DeploymentStatus>;
  }
  export interface DeploymentCondition {
    lastTransitionTime?: Input<string>;
    lastUpdateTime?: Input<string>;
    message?: Input<string>;
    reason?: Input<string>;
    status?: Input<string>;
    type?: Input<string>;
  }
  export interface DeploymentSpec {
    minReadySeconds?: Input<number>;
    paused?: Input<boolean>;
    progressDeadlineSeconds?: Input<number>;
    replicas?: Input<number>;
    revisionHistoryLimit?: Input<number>;
    selector: Input<meta.v1.LabelSelector>;
    strategy?: Input<apps.v1.DeploymentStrategy>;
    template: Input<core.v1.PodTemplateSpec>;
  }
  export interface DeploymentStatus {
    availableReplicas?: Input<number>;
    collisionCount?: Input<number>;
    conditions?: Input<Input<apps.v1.DeploymentCondition>[]>;
    observedGeneration?: Input<number>;
    readyReplicas?: Input<number>;
    replicas?: Input<number>;
    terminatingReplicas?: Input<number>;
    unavailableReplicas?: Input<number>;
    updatedReplicas?: Input<number>;
  }
  export interface DeploymentStrategy {
    rollingUpdate?: Input<apps.v1.RollingUpdateDeployment>;
    type?: Input<string>;
  }
  export interface ReplicaSet {
    apiVersion?: Input<"apps/v1">;
    kind?: Input<"ReplicaSet">;
    metadata?: Input<meta.v1.ObjectMeta>;
    spec: Input<apps.v1.ReplicaSetSpec>;
    status?: Input<apps.v1.ReplicaSetStatus>;
  }
  export interface ReplicaSetCondition {
    lastTransitionTime?: Input<string>;
    message?: Input<string>;
    reason?: Input<string>;
    status?: Input<string>;
    type?: Input<string>;
  }
  export interface ReplicaSetSpec {
    minReadySeconds?: Input<number>;
    replicas?: Input<number>;
    selector: Input<meta.v1.LabelSelector>;
    template?: Input<core.v1.PodTemplateSpec>;
  }
  export interface ReplicaSetStatus {
    availableReplicas?: Input<number>;
    conditions?: Input<Input<apps.v1.ReplicaSetCondition>[]>;
    fullyLabeledReplicas?: Input<number>;
    observedGeneration?: Input<number>;
    readyReplicas?: Input<number>;
    replicas: Input<number>;
    terminatingReplicas?: Input<number>;
  }
  export interface RollingUpdateDaemonSet {
    maxSurge?: Input<number | string>;
    maxUnavailable?: Input<number | string>;
  }
  export interface RollingUpdateDeployment {
    maxSurge?: Input<number | string>;
    maxUnavailable?: Input<number | string>;
  }
  export interface RollingUpdateStatefulSetStrategy {
    maxUnavailable?: Input<number | string>;
    partition?: Input<number>;
  }
  export interface StatefulSet {
    apiVersion?: Input<"apps/v1">;
    kind?: Input<"StatefulSet">;
    metadata?: Input<meta.v1.ObjectMeta>;
    spec: Input<apps.v1.StatefulSetSpec>;
    status?: Input<apps.v1.StatefulSetStatus>;
  }
  export interface StatefulSetCondition {
    lastTransitionTime?: Input<string>;
    message?: Input<string>;
    reason?: Input<string>;
    status?: Input<string>;
    type?: Input<string>;
  }
  export interface StatefulSetOrdinals {
    start?: Input<number>;
  }
  export interface StatefulSetPersistentVolumeClaimRetentionPolicy {
    whenDeleted?: Input<string>;
    whenScaled?: Input<string>;
  }
  export interface StatefulSetSpec {
    minReadySeconds?: Input<number>;
    ordinals?: Input<apps.v1.StatefulSetOrdinals>;
    persistentVolumeClaimRetentionPolicy?: Input<apps.v1.StatefulSetPersistentVolumeClaimRetentionPolicy>;
    podManagementPolicy?: Input<string>;
    replicas?: Input<number>;
    revisionHistoryLimit?: Input<number>;
    selector: Input<meta.v1.LabelSelector>;
    serviceName?: Input<string>;
    template: Input<core.v1.PodTemplateSpec>;
    updateStrategy?: Input<apps.v1.StatefulSetUpdateStrategy>;
    volumeClaimTemplates?: Input<Input<core.v1.PersistentVolumeClaim>[]>;
  }
  export interface StatefulSetStatus {
    availableReplicas?: Input<number>;
    collisionCount?: Input<number>;
    conditions?: Input<Input<apps.v1.StatefulSetCondition>[]>;
    currentReplicas?: Input<number>;
    currentRevision?: Input<string>;
    observedGeneration?: Input<number>;
    readyReplicas?: Input<number>;
    replicas: Input<number>;
    updateRevision?: Input<string>;
    updatedReplicas?: Input<number>;
  }
  export interface StatefulSetUpdateStrategy {
    rollingUpdate?: Input<apps.v1.RollingUpdateStatefulSetStrategy>;
    type?: Input<string>;
  }
}
export namespace autoscaling.v1 {
  export interface CrossVersionObjectReference {
    apiVersion?: Input<string>;
    kind: Input<string>;
    name: Input<string>;
  }
  export interface HorizontalPodAutoscaler {
    apiVersion?: Input<"autoscaling/v1">;
    kind?: Input<"HorizontalPodAutoscaler">;
    metadata?: Input<meta.v1.ObjectMeta>;
    spec: Input<autoscaling.v1.HorizontalPodAutoscalerSpec>;
    status?: Input<autoscaling.v1.HorizontalPodAutoscalerStatus>;
  }
  export interface HorizontalPodAutoscalerSpec {
    maxReplicas: Input<number>;
    minReplicas?: Input<number>;
    scaleTargetRef: Input<autoscaling.v1.CrossVersionObjectReference>;
    targetCPUUtilizationPercentage?: Input<number>;
  }
  export interface HorizontalPodAutoscalerStatus {
    currentCPUUtilizationPercentage?: Input<number>;
    currentReplicas: Input<number>;
    desiredReplicas: Input<number>;
    lastScaleTime?: Input<string>;
    observedGeneration?: Input<number>;
  }
}
export namespace autoscaling.v2 {
  export interface ContainerResourceMetricSource {
    container: Input<string>;
    name: Input<string>;
    target: Input<autoscaling.v2.MetricTarget>;
  }
  export interface ContainerResourceMetricStatus {
    container: Input<string>;
    current: Input<autoscaling.v2.MetricValueStatus>;
    name: Input<string>;
  }
  export interface CrossVersionObjectReference {
    apiVersion?: Input<string>;
    kind: Input<string>;
    name: Input<string>;
  }
  export interface ExternalMetricSource {
    metric: Input<autoscaling.v2.MetricIdentifier>;
    target: Input<autoscaling.v2.MetricTarget>;
  }
  export interface ExternalMetricStatus {
    current: Input<autoscaling.v2.MetricValueStatus>;
    metric: Input<autoscaling.v2.MetricIdentifier>;
  }
  export interface HPAScalingPolicy {
    periodSeconds: Input<number>;
    type: Input<string>;
    value: Input<number>;
  }
  export interface HPAScalingRules {
    policies?: Input<Input<autoscaling.v2.HPAScalingPolicy>[]>;
    selectPolicy?: Input<string>;
    stabilizationWindowSeconds?: Input<number>;
    tolerance?: Input<number | string>;
  }
  export interface HorizontalPodAutoscaler {
    apiVersion?: Input<"autoscaling/v2">;
    kind?: Input<"HorizontalPodAutoscaler">;
    metadata?: Input<meta.v1.ObjectMeta>;
    spec: Input<autoscaling.v2.HorizontalPodAutoscalerSpec>;
    status?: Input<autoscaling.v2.HorizontalPodAutoscalerStatus>;
  }
  export interface HorizontalPodAutoscalerBehavior {
    scaleDown?: Input<autoscaling.v2.HPAScalingRules>;
    scaleUp?: Input<autoscaling.v2.HPAScalingRules>;
  }
  export interface HorizontalPodAutoscalerCondition {
    lastTransitionTime?: Input<string>;
    message?: Input<string>;
    observedGeneration?: Input<number>;
    reason?: Input<string>;
    status: Input<string>;
    type: Input<string>;
  }
  export interface HorizontalPodAutoscalerSpec {
    behavior?: Input<autoscaling.v2.HorizontalPodAutoscalerBehavior>;
    maxReplicas: Input<number>;
    metrics?: Input<Input<autoscaling.v2.MetricSpec>[]>;
    minReplicas?: Input<number>;
    scaleTargetRef: Input<autoscaling.v2.CrossVersionObjectReference>;
  }
  export interface HorizontalPodAutoscalerStatus {
    conditions?: Input<Input<autoscaling.v2.HorizontalPodAutoscalerCondition>[]>;
    currentMetrics?: Input<Input<autoscaling.v2.MetricStatus>[]>;
    currentReplicas?: Input<number>;
    desiredReplicas: Input<number>;
    lastScaleTime?: Input<string>;
    observedGeneration?: Input<number>;
  }
  export interface MetricIdentifier {
    name: Input<string>;
    selector?: Input<meta.v1.LabelSelector>;
  }
  export interface MetricSpec {
    containerResource?: Input<autoscaling.v2.ContainerResourceMetricSource>;
    external?: Input<autoscaling.v2.ExternalMetricSource>;
    object?: Input<autoscaling.v2.ObjectMetricSource>;
    pods?: Input<autoscaling.v2.PodsMetricSource>;
    resource?: Input<autoscaling.v2.ResourceMetricSource>;
    type: Input<string>;
  }
  export interface MetricStatus {
    containerResource?: Input<autoscaling.v2.ContainerResourceMetricStatus>;
    external?: Input<autoscaling.v2.ExternalMetricStatus>;
    object?: Input<autoscaling.v2.ObjectMetricStatus>;
    pods?: Input<autoscaling.v2.PodsMetricStatus>;
    resource?: Input<autoscaling.v2.ResourceMetricStatus>;
    type: Input<string>;
  }
  export interface MetricTarget {
    averageUtilization?: Input<number>;
    averageValue?: Input<number | string>;
    type: Input<string>;
    value?: Input<number | string>;
  }
  export interface MetricValueStatus {
    averageUtilization?: Input<number>;
    averageValue?: Input<number | string>;
    value?: Input<number | string>;
  }
  export interface ObjectMetricSource {
    describedObject: Input<autoscaling.v2.CrossVersionObjectReference>;
    metric: Input<autoscaling.v2.MetricIdentifier>;
    target: Input<autoscaling.v2.MetricTarget>;
  }
  export interface ObjectMetricStatus {
    current: Input<autoscaling.v2.MetricValueStatus>;
    describedObject: Input<autoscaling.v2.CrossVersionObjectReference>;
    metric: Input<autoscaling.v2.MetricIdentifier>;
  }
  export interface PodsMetricSource {
    metric: Input<autoscaling.v2.MetricIdentifier>;
    target: Input<autoscaling.v2.MetricTarget>;
  }
  export interface PodsMetricStatus {
    current: Input<autoscaling.v2.MetricValueStatus>;
    metric: Input<autoscaling.v2.MetricIdentifier>;
  }
  export interface ResourceMetricSource {
    name: Input<string>;
    target: Input<autoscaling.v2.MetricTarget>;
  }
  export interface ResourceMetricStatus {
    current: Input<autoscaling.v2.MetricValueStatus>;
    name: Input<string>;
  }
}
export namespace batch.v1 {
  export interface CronJob {
    apiVersion?: Input<"batch/v1">;
    kind?: Input<"CronJob">;
    metadata?: Input<meta.v1.ObjectMeta>;
    spec: Input<batch.v1.CronJobSpec>;
    status?: Input<batch.v1.CronJobStatus>;
  }
  export interface CronJobSpec {
    concurrencyPolicy?: Input<string>;
    failedJobsHistoryLimit?: Input<number>;
    jobTemplate: Input<batch.v1.JobTemplateSpec>;
    schedule: Input<string>;
    startingDeadlineSeconds?: Input<number>;
    successfulJobsHistoryLimit?: Input<number>;
    suspend?: Input<boolean>;
    timeZone?: Input<string>;
  }
  export interface CronJobStatus {
    active?: Input<Input<core.v1.ObjectReference>[]>;
    lastScheduleTime?: Input<string>;
    lastSuccessfulTime?: Input<string>;
  }
  export interface Job {
    apiVersion?: Input<"batch/v1">;
    kind?: Input<"Job">;
    metadata?: Input<meta.v1.ObjectMeta>;
    spec?: Input<batch.v1.JobSpec>;
    status?: Input<batch.v1.JobStatus>;
  }
  export interface JobCondition {
    lastProbeTime?: Input<string>;
    lastTransitionTime?: Input<string>;
    message?: Input<string>;
    reason?: Input<string>;
    status: Input<string>;
    type: Input<string>;
  }
  export interface JobSchedulingConfiguration {
    disruptionMode?: Input<scheduling.v1alpha3.WorkloadPodGroupDisruptionMode>;
    resourceClaims?: Input<Input<scheduling.v1alpha3.WorkloadPodGroupResourceClaim>[]>;
    schedulingConstraints?: Input<scheduling.v1alpha3.WorkloadPodGroupSchedulingConstraints>;
    schedulingPolicy?: Input<scheduling.v1alpha3.WorkloadPodGroupSchedulingPolicy>;
  }
  export interface JobSpec {
    activeDeadlineSeconds?: Input<number>;
    backoffLimit?: Input<number>;
    backoffLimitPerIndex?: Input<number>;
    completionMode?: Input<string>;
    completions?: Input<number>;
    managedBy?: Input<string>;
    manualSelector?: Input<boolean>;
    maxFailedIndexes?: Input<number>;
    parallelism?: Input<number>;
    podFailurePolicy?: Input<batch.v1.PodFailurePolicy>;
    podReplacementPolicy?: Input<string>;
    scheduling?: Input<batch.v1.JobSchedulingConfiguration>;
    selector?: Input<meta.v1.LabelSelector>;
    successPolicy?: Input<batch.v1.SuccessPolicy>;
    suspend?: Input<boolean>;
    template: Input<core.v1.PodTemplateSpec>;
    ttlSecondsAfterFinished?: Input<number>;
  }
  export interface JobStatus {
    active?: Input<number>;
    completedIndexes?: Input<string>;
    completionTime?: Input<string>;
    conditions?: Input<Input<batch.v1.JobCondition>[]>;
    failed?: Input<number>;
    failedIndexes?: Input<string>;
    ready?: Input<number>;
    startTime?: Input<string>;
    succeeded?: Input<number>;
    terminating?: Input<number>;
    uncountedTerminatedPods?: Input<batch.v1.UncountedTerminatedPods>;
  }
  export interface JobTemplateSpec {
    metadata?: Input<meta.v1.ObjectMeta>;
    spec?: Input<batch.v1.JobSpec>;
  }
  export interface PodFailurePolicy {
    rules: Input<Input<batch.v1.PodFailurePolicyRule>[]>;
  }
  export interface PodFailurePolicyOnExitCodesRequirement {
    containerName?: Input<string>;
    operator: Input<string>;
    values: Input<Input<number>[]>;
  }
  export interface PodFailurePolicyOnPodConditionsPattern {
    status?: Input<string>;
    type: Input<string>;
  }
  export interface PodFailurePolicyRule {
    action: Input<string>;
    onExitCodes?: Input<batch.v1.PodFailurePolicyOnExitCodesRequirement>;
    onPodConditions?: Input<Input<batch.v1.PodFailurePolicyOnPodConditionsPattern>[]>;
  }
  export interface SuccessPolicy {
    rules: Input<Input<batch.v1.SuccessPolicyRule>[]>;
  }
  export interface SuccessPolicyRule {
    succeededCount?: Input<number>;
    succeededIndexes?: Input<string>;
  }
  export interface UncountedTerminatedPods {
    failed?: Input<Input<string>[]>;
    succeeded?: Input<Input<string>[]>;
  }
}
export namespace certificates.v1 {
  export interface CertificateSigningRequest {
    apiVersion?: Input<"certificates.k8s.io/v1">;
    kind?: Input<"CertificateSigningRequest">;
    metadata?: Input<meta.v1.ObjectMeta>;
    spec: Input<certificates.v1.CertificateSigningRequestSpec>;
    status?: Input<certificates.v1.CertificateSigningRequestStatus>;
  }
  export interface CertificateSigningRequestCondition {
    lastTransitionTime?: Input<string>;
    lastUpdateTime?: Input<string>;
    message?: Input<string>;
    reason?: Input<string>;
    status: Input<string>;
    type: Input<string>;
  }
  export interface CertificateSigningRequestSpec {
    expirationSeconds?: Input<number>;
    extra?: Input<{ [key: string]: Input<Input<string>[]> }>;
    groups?: Input<Input<string>[]>;
    request: Input<string>;
    signerName: Input<string>;
    uid?: Input<string>;
    usages?: Input<Input<string>[]>;
    username?: Input<string>;
  }
  export interface CertificateSigningRequestStatus {
    certificate?: Input<string>;
    conditions?: Input<Input<certificates.v1.CertificateSigningRequestCondition>[]>;
  }
  export interface ClusterTrustBundle {
    apiVersion?: Input<"certificates.k8s.io/v1">;
    kind?: Input<"ClusterTrustBundle">;
    metadata?: Input<meta.v1.ObjectMeta>;
    spec: Input<certificates.v1.ClusterTrustBundleSpec>;
  }
  export interface ClusterTrustBundleSpec {
    signerName?: Input<string>;
    trustBundle: Input<string>;
  }
  export interface PodCertificateRequest {
    apiVersion?: Input<"certificates.k8s.io/v1">;
    kind?: Input<"PodCertificateRequest">;
    metadata?: Input<meta.v1.ObjectMeta>;
    spec: Input<certificates.v1.PodCertificateRequestSpec>;
    status?: Input<certificates.v1.PodCertificateRequestStatus>;
  }
  export interface PodCertificateRequestSpec {
    maxExpirationSeconds?: Input<number>;
    nodeName: Input<string>;
    nodeUID: Input<string>;
    podName: Input<string>;
    podUID: Input<string>;
    serviceAccountName: Input<string>;
    serviceAccountUID: Input<string>;
    signerName: Input<string>;
    stubPKCS10Request: Input<string>;
    unverifiedUserAnnotations?: Input<{ [key: string]: Input<string> }>;
  }
  export interface PodCertificateRequestStatus {
    beginRefreshAt?: Input<string>;
    certificateChain?: Input<string>;
    conditions?: Input<Input<meta.v1.Condition>[]>;
    notAfter?: Input<string>;
    notBefore?: Input<string>;
  }
}
export namespace coordination.v1 {
  export interface Lease {
    apiVersion?: Input<"coordination.k8s.io/v1">;
    kind?: Input<"Lease">;
    metadata?: Input<meta.v1.ObjectMeta>;
    spec?: Input<coordination.v1.LeaseSpec>;
  }
  export interface LeaseSpec {
    acquireTime?: Input<string>;
    holderIdentity?: Input<string>;
    leaseDurationSeconds?: Input<number>;
    leaseTransitions?: Input<number>;
    preferredHolder?: Input<string>;
    renewTime?: Input<string>;
    strategy?: Input<string>;
  }
}
export namespace core.v1 {
  export interface AWSElasticBlockStoreVolumeSource {
    fsType?: Input<string>;
    partition?: Input<number>;
    readOnly?: Input<boolean>;
    volumeID: Input<string>;
  }
  export interface Affinity {
    nodeAffinity?: Input<core.v1.NodeAffinity>;
    podAffinity?: Input<core.v1.PodAffinity>;
    podAntiAffinity?: Input<core.v1.PodAntiAffinity>;
  }
  export interface AppArmorProfile {
    localhostProfile?: Input<string>;
    type: Input<string>;
  }
  export interface AttachedVolume {
    devicePath: Input<string>;
    name: Input<string>;
  }
  export interface AzureDiskVolumeSource {
    cachingMode?: Input<string>;
    diskName: Input<string>;
    diskURI: Input<string>;
    fsType?: Input<string>;
    kind?: Input<string>;
    readOnly?: Input<boolean>;
  }
  export interface AzureFilePersistentVolumeSource {
    readOnly?: Input<boolean>;
    secretName: Input<string>;
    secretNamespace?: Input<string>;
    shareName: Input<string>;
  }
  export interface AzureFileVolumeSource {
    readOnly?: Input<boolean>;
    secretName: Input<string>;
    shareName: Input<string>;
  }
  export interface CSIPersistentVolumeSource {
    controllerExpandSecretRef?: Input<core.v1.SecretReference>;
    controllerPublishSecretRef?: Input<core.v1.SecretReference>;
    driver: Input<string>;
    fsType?: Input<string>;
    nodeExpandSecretRef?: Input<core.v1.SecretReference>;
    nodePublishSecretRef?: Input<core.v1.SecretReference>;
    nodeStageSecretRef?: Input<core.v1.SecretReference>;
    readOnly?: Input<boolean>;
    volumeAttributes?: Input<{ [key: string]: Input<string> }>;
    volumeHandle: Input<string>;
  }
  export interface CSIVolumeSource {
    driver: Input<string>;
    fsType?: Input<string>;
    nodePublishSecretRef?: Input<core.v1.LocalObjectReference>;
    readOnly?: Input<boolean>;
    volumeAttributes?: Input<{ [key: string]: Input<string> }>;
  }
  export interface Capabilities {
    add?: Input<Input<string>[]>;
    drop?: Input<Input<string>[]>;
  }
  export interface CephFSPersistentVolumeSource {
    monitors: Input<Input<string>[]>;
    path?: Input<string>;
    readOnly?: Input<boolean>;
    secretFile?: Input<string>;
    secretRef?: Input<core.v1.SecretReference>;
    user?: Input<string>;
  }
  export interface CephFSVolumeSource {
    monitors: Input<Input<string>[]>;
    path?: Input<string>;
    readOnly?: Input<boolean>;
    secretFile?: Input<string>;
    secretRef?: Input<core.v1.LocalObjectReference>;
    user?: Input<string>;
  }
  export interface CinderPersistentVolumeSource {
    fsType?: Input<string>;
    readOnly?: Input<boolean>;
    secretRef?: Input<core.v1.SecretReference>;
    volumeID: Input<string>;
  }
  export interface CinderVolumeSource {
    fsType?: Input<string>;
    readOnly?: Input<boolean>;
    secretRef?: Input<core.v1.LocalObjectReference>;
    volumeID: Input<string>;
  }
  export interface ClientIPConfig {
    timeoutSeconds?: Input<number>;
  }
  export interface ClusterTrustBundleProjection {
    labelSelector?: Input<meta.v1.LabelSelector>;
    name?: Input<string>;
    optional?: Input<boolean>;
    path: Input<string>;
    signerName?: Input<string>;
    user?: Input<number>;
  }
  export interface ComponentCondition {
    error?: Input<string>;
    message?: Input<string>;
    status: Input<string>;
    type: Input<string>;
  }
  export interface ComponentStatus {
    apiVersion?: Input<"v1">;
    kind?: Input<"ComponentStatus">;
    metadata?: Input<meta.v1.ObjectMeta>;
    conditions?: Input<Input<core.v1.ComponentCondition>[]>;
  }
  export interface ConfigMap {
    apiVersion?: Input<"v1">;
    kind?: Input<"ConfigMap">;
    metadata?: Input<meta.v1.ObjectMeta>;
    binaryData?: Input<{ [key: string]: Input<string> }>;
    data?: Input<{ [key: string]: Input<string> }>;
    immutable?: Input<boolean>;
  }
  export interface ConfigMapEnvSource {
    name?: Input<string>;
    optional?: Input<boolean>;
  }
  export interface ConfigMapKeySelector {
    key: Input<string>;
    name?: Input<string>;
    optional?: Input<boolean>;
  }
  export interface ConfigMapNodeConfigSource {
    kubeletConfigKey: Input<string>;
    name: Input<string>;
    namespace: Input<string>;
    resourceVersion?: Input<string>;
    uid?: Input<string>;
  }
  export interface ConfigMapProjection {
    items?: Input<Input<core.v1.KeyToPath>[]>;
    name?: Input<string>;
    optional?: Input<boolean>;
  }
  export interface ConfigMapVolumeSource {
    defaultMode?: Input<number>;
    defaultUser?: Input<number>;
    items?: Input<Input<core.v1.KeyToPath>[]>;
    name?: Input<string>;
    optional?: Input<boolean>;
  }
  export interface Container {
    args?: Input<Input<string>[]>;
    command?: Input<Input<string>[]>;
    env?: Input<Input<core.v1.EnvVar>[]>;
    envFrom?: Input<Input<core.v1.EnvFromSource>[]>;
    image?: Input<string>;
    imagePullPolicy?: Input<string>;
    lifecycle?: Input<core.v1.Lifecycle>;
    livenessProbe?: Input<core.v1.Probe>;
    name: Input<string>;
    ports?: Input<Input<core.v1.ContainerPort>[]>;
    readinessProbe?: Input<core.v1.Probe>;
    resizePolicy?: Input<Input<core.v1.ContainerResizePolicy>[]>;
    resources?: Input<core.v1.ResourceRequirements>;
    restartPolicy?: Input<string>;
    restartPolicyRules?: Input<Input<core.v1.ContainerRestartRule>[]>;
    securityContext?: Input<core.v1.SecurityContext>;
    startupProbe?: Input<core.v1.Probe>;
    stdin?: Input<boolean>;
    stdinOnce?: Input<boolean>;
    terminationMessagePath?: Input<string>;
    terminationMessagePolicy?: Input<string>;
    tty?: Input<boolean>;
    volumeDevices?: Input<Input<core.v1.VolumeDevice>[]>;
    volumeMounts?: Input<Input<core.v1.VolumeMount>[]>;
    workingDir?: Input<string>;
  }
  export interface ContainerExtendedResourceRequest {
    containerName: Input<string>;
    requestName: Input<string>;
    resourceName: Input<string>;
  }
  export interface ContainerImage {
    names?: Input<Input<string>[]>;
    sizeBytes?: Input<number>;
  }
  export interface ContainerPort {
    containerPort: Input<number>;
    hostIP?: Input<string>;
    hostPort?: Input<number>;
    name?: Input<string>;
    protocol?: Input<string>;
  }
  export interface ContainerResizePolicy {
    resourceName: Input<string>;
    restartPolicy: Input<string>;
  }
  export interface ContainerRestartRule {
    action: Input<string>;
    exitCodes?: Input<core.v1.ContainerRestartRuleOnExitCodes>;
  }
  export interface ContainerRestartRuleOnExitCodes {
    operator: Input<string>;
    values?: Input<Input<number>[]>;
  }
  export interface ContainerState {
    running?: Input<core.v1.ContainerStateRunning>;
    terminated?: Input<core.v1.ContainerStateTerminated>;
    waiting?: Input<core.v1.ContainerStateWaiting>;
  }
  export interface ContainerStateRunning {
    startedAt?: Input<string>;
  }
  export interface ContainerStateTerminated {
    containerID?: Input<string>;
    exitCode: Input<number>;
    finishedAt?: Input<string>;
    message?: Input<string>;
    reason?: Input<string>;
    signal?: Input<number>;
    startedAt?: Input<string>;
  }
  export interface ContainerStateWaiting {
    message?: Input<string>;
    reason?: Input<string>;
  }
  export interface ContainerStatus {
    allocatedResources?: Input<{ [key: string]: Input<number | string> }>;
    allocatedResourcesStatus?: Input<Input<core.v1.ResourceStatus>[]>;
    containerID?: Input<string>;
    image: Input<string>;
    imageID: Input<string>;
    lastState?: Input<core.v1.ContainerState>;
    name: Input<string>;
    ready: Input<boolean>;
    resources?: Input<core.v1.ResourceRequirements>;
    restartCount: Input<number>;
    started?: Input<boolean>;
    state?: Input<core.v1.ContainerState>;
    stopSignal?: Input<string>;
    user?: Input<core.v1.ContainerUser>;
    volumeMounts?: Input<Input<core.v1.VolumeMountStatus>[]>;
  }
  export interface ContainerUser {
    linux?: Input<core.v1.LinuxContainerUser>;
  }
  export interface DaemonEndpoint {
    Port: Input<number>;
  }
  export interface DownwardAPIProjection {
    items?: Input<Input<core.v1.DownwardAPIVolumeFile>[]>;
  }
  export interface DownwardAPIVolumeFile {
    fieldRef?: Input<core.v1.ObjectFieldSelector>;
    mode?: Input<number>;
    path: Input<string>;
    resourceFieldRef?: Input<core.v1.ResourceFieldSelector>;
    user?: Input<number>;
  }
  export interface DownwardAPIVolumeSource {
    defaultMode?: Input<number>;
    defaultUser?: Input<number>;
    items?: Input<Input<core.v1.DownwardAPIVolumeFile>[]>;
  }
  export interface EmptyDirVolumeSource {
    medium?: Input<string>;
    mode?: Input<number>;
    sizeLimit?: Input<number | string>;
  }
  export interface EndpointAddress {
    hostname?: Input<string>;
    ip: Input<string>;
    nodeName?: Input<string>;
    targetRef?: Input<core.v1.ObjectReference>;
  }
  export interface EndpointPort {
    appProtocol?: Input<string>;
    name?: Input<string>;
    port: Input<number>;
    protocol?: Input<string>;
  }
  export interface EndpointSubset {
    addresses?: Input<Input<core.v1.EndpointAddress>[]>;
    notReadyAddresses?: Input<Input<core.v1.EndpointAddress>[]>;
    ports?: Input<Input<core.v1.EndpointPort>[]>;
  }
  export interface Endpoints {
    apiVersion?: Input<"v1">;
    kind?: Input<"Endpoints">;
    metadata?: Input<meta.v1.ObjectMeta>;
    subsets?: Input<Input<core.v1.EndpointSubset>[]>;
  }
  export interface EnvFromSource {
    configMapRef?: Input<core.v1.ConfigMapEnvSource>;
    prefix?: Input<string>;
    secretRef?: Input<core.v1.SecretEnvSource>;
  }
  export interface EnvVar {
    name: Input<string>;
    value?: Input<string>;
    valueFrom?: Input<core.v1.EnvVarSource>;
  }
  export interface EnvVarSource {
    configMapKeyRef?: Input<core.v1.ConfigMapKeySelector>;
    fieldRef?: Input<core.v1.ObjectFieldSelector>;
    fileKeyRef?: Input<core.v1.FileKeySelector>;
    resourceFieldRef?: Input<core.v1.ResourceFieldSelector>;
    secretKeyRef?: Input<core.v1.SecretKeySelector>;
  }
  export interface EphemeralContainer {
    args?: Input<Input<string>[]>;
    command?: Input<Input<string>[]>;
    env?: Input<Input<core.v1.EnvVar>[]>;
    envFrom?: Input<Input<core.v1.EnvFromSource>[]>;
    image?: Input<string>;
    imagePullPolicy?: Input<string>;
    lifecycle?: Input<core.v1.Lifecycle>;
    livenessProbe?: Input<core.v1.Probe>;
    name: Input<string>;
    ports?: Input<Input<core.v1.ContainerPort>[]>;
    readinessProbe?: Input<core.v1.Probe>;
    resizePolicy?: Input<Input<core.v1.ContainerResizePolicy>[]>;
    resources?: Input<core.v1.ResourceRequirements>;
    restartPolicy?: Input<string>;
    restartPolicyRules?: Input<Input<core.v1.ContainerRestartRule>[]>;
    securityContext?: Input<core.v1.SecurityContext>;
    startupProbe?: Input<core.v1.Probe>;
    stdin?: Input<boolean>;
    stdinOnce?: Input<boolean>;
    targetContainerName?: Input<string>;
    terminationMessagePath?: Input<string>;
    terminationMessagePolicy?: Input<string>;
    tty?: Input<boolean>;
    volumeDevices?: Input<Input<core.v1.VolumeDevice>[]>;
    volumeMounts?: Input<Input<core.v1.VolumeMount>[]>;
    workingDir?: Input<string>;
  }
  export interface EphemeralVolumeSource {
    volumeClaimTemplate?: Input<core.v1.PersistentVolumeClaimTemplate>;
  }
  export interface Event {
    apiVersion?: Input<"v1">;
    kind?: Input<"Event">;
    metadata?: Input<meta.v1.ObjectMeta>;
    action?: Input<string>;
    count?: Input<number>;
    eventTime?: Input<string>;
    firstTimestamp?: Input<string>;
    involvedObject: Input<core.v1.ObjectReference>;
    lastTimestamp?: Input<string>;
    message?: Input<string>;
    reason?: Input<string>;
    related?: Input<core.v1.ObjectReference>;
    reportingComponent?: Input<string>;
    reportingInstance?: Input<string>;
    series?: Input<core.v1.EventSeries>;
    source?: Input<core.v1.EventSource>;
    type?: Input<string>;
  }
  export interface EventSeries {
    count?: Input<number>;
    lastObservedTime?: Input<string>;
  }
  export interface EventSource {
    component?: Input<string>;
    host?: Input<string>;
  }
  export interface EvictionResponder {
    name: Input<string>;
    priority: Input<number>;
  }
  export interface ExecAction {
    command?: Input<Input<string>[]>;
  }
  export interface FCVolumeSource {
    fsType?: Input<string>;
    lun?: Input<number>;
    readOnly?: Input<boolean>;
    targetWWNs?: Input<Input<string>[]>;
    wwids?: Input<Input<string>[]>;
  }
  export interface FileKeySelector {
    key: Input<string>;
    optional?: Input<boolean>;
    path: Input<string>;
    volumeName: Input<string>;
  }
  export interface FlexPersistentVolumeSource {
    driver: Input<string>;
    fsType?: Input<string>;
    options?: Input<{ [key: string]: Input<string> }>;
    readOnly?: Input<boolean>;
    secretRef?: Input<core.v1.SecretReference>;
  }
  export interface FlexVolumeSource {
    driver: Input<string>;
    fsType?: Input<string>;
    options?: Input<{ [key: string]: Input<string> }>;
    readOnly?: Input<boolean>;
    secretRef?: Input<core.v1.LocalObjectReference>;
  }
  export interface FlockerVolumeSource {
    datasetName?: Input<string>;
    datasetUUID?: Input<string>;
  }
  export interface GCEPersistentDiskVolumeSource {
    fsType?: Input<string>;
    partition?: Input<number>;
    pdName: Input<string>;
    readOnly?: Input<boolean>;
  }
  export interface GRPCAction {
    mode?: Input<string>;
    port: Input<number>;
    service?: Input<string>;
  }
  export interface GitRepoVolumeSource {
    directory?: Input<string>;
    repository: Input<string>;
    revision?: Input<string>;
  }
  export interface GlusterfsPersistentVolumeSource {
    endpoints: Input<string>;
    endpointsNamespace?: Input<string>;
    path: Input<string>;
    readOnly?: Input<boolean>;
  }
  export interface GlusterfsVolumeSource {
    endpoints: Input<string>;
    path: Input<string>;
    readOnly?: Input<boolean>;
  }
  export interface HTTPGetAction {
    host?: Input<string>;
    httpHeaders?: Input<Input<core.v1.HTTPHeader>[]>;
    path?: Input<string>;
    port: Input<number | string>;
    protocol?: Input<string>;
    scheme?: Input<string>;
  }
  export interface HTTPHeader {
    name: Input<string>;
    value: Input<string>;
  }
  export interface HostAlias {
    hostnames?: Input<Input<string>[]>;
    ip: Input<string>;
  }
  export interface HostIP {
    ip: Input<string>;
  }
  export interface HostPathVolumeSource {
    path: Input<string>;
    type?: Input<string>;
  }
  export interface ISCSIPersistentVolumeSource {
    chapAuthDiscovery?: Input<boolean>;
    chapAuthSession?: Input<boolean>;
    fsType?: Input<string>;
    initiatorName?: Input<string>;
    iqn: Input<string>;
    iscsiInterface?: Input<string>;
    lun: Input<number>;
    portals?: Input<Input<string>[]>;
    readOnly?: Input<boolean>;
    secretRef?: Input<core.v1.SecretReference>;
    targetPortal: Input<string>;
  }
  export interface ISCSIVolumeSource {
    chapAuthDiscovery?: Input<boolean>;
    chapAuthSession?: Input<boolean>;
    fsType?: Input<string>;
    initiatorName?: Input<string>;
    iqn: Input<string>;
    iscsiInterface?: Input<string>;
    lun: Input<number>;
    portals?: Input<Input<string>[]>;
    readOnly?: Input<boolean>;
    secretRef?: Input<core.v1.LocalObjectReference>;
    targetPortal: Input<string>;
  }
  export interface ImageVolumeSource {
    pullPolicy?: Input<string>;
    reference?: Input<string>;
  }
  export interface ImageVolumeStatus {
    imageRef: Input<string>;
  }
  export interface KeyToPath {
    key: Input<string>;
    mode?: Input<number>;
    path: Input<string>;
    user?: Input<number>;
  }
  export interface Lifecycle {
    postStart?: Input<core.v1.LifecycleHandler>;
    preStop?: Input<core.v1.LifecycleHandler>;
    stopSignal?: Input<string>;
  }
  export interface LifecycleHandler {
    exec?: Input<core.v1.ExecAction>;
    httpGet?: Input<core.v1.HTTPGetAction>;
    sleep?: Input<core.v1.SleepAction>;
    tcpSocket?: Input<core.v1.TCPSocketAction>;
  }
  export interface LimitRange {
    apiVersion?: Input<"v1">;
    kind?: Input<"LimitRange">;
    metadata?: Input<meta.v1.ObjectMeta>;
    spec?: Input<core.v1.LimitRangeSpec>;
  }
  export interface LimitRangeItem {
    default?: Input<{ [key: string]: Input<number | string> }>;
    defaultRequest?: Input<{ [key: string]: Input<number | string> }>;
    max?: Input<{ [key: string]: Input<number | string> }>;
    maxLimitRequestRatio?: Input<{ [key: string]: Input<number | string> }>;
    min?: Input<{ [key: string]: Input<number | string> }>;
    type: Input<string>;
  }
  export interface LimitRangeSpec {
    limits: Input<Input<core.v1.LimitRangeItem>[]>;
  }
  export interface LinuxContainerUser {
    gid: Input<number>;
    supplementalGroups?: Input<Input<number>[]>;
    uid: Input<number>;
  }
  export interface LoadBalancerIngress {
    hostname?: Input<string>;
    ip?: Input<string>;
    ipMode?: Input<string>;
    ports?: Input<Input<core.v1.PortStatus>[]>;
  }
  export interface LoadBalancerStatus {
    ingress?: Input<Input<core.v1.LoadBalancerIngress>[]>;
  }
  export interface LocalObjectReference {
    name?: Input<string>;
  }
  export interface LocalVolumeSource {
    fsType?: Input<string>;
    path: Input<string>;
  }
  export interface ModifyVolumeStatus {
    status: Input<string>;
    targetVolumeAttributesClassName?: Input<string>;
  }
  export interface NFSVolumeSource {
    path: Input<string>;
    readOnly?: Input<boolean>;
    server: Input<string>;
  }
  export interface Namespace {
    apiVersion?: Input<"v1">;
    kind?: Input<"Namespace">;
    metadata?: Input<meta.v1.ObjectMeta>;
    spec?: Input<core.v1.NamespaceSpec>;
    status?: Input<core.v1.NamespaceStatus>;
  }
  export interface NamespaceCondition {
    lastTransitionTime?: Input<string>;
    message?: Input<string>;
    reason?: Input<string>;
    status: Input<string>;
    type: Input<string>;
  }
  export interface NamespaceSpec {
    finalizers?: Input<Input<string>[]>;
  }
  export interface NamespaceStatus {
    conditions?: Input<Input<core.v1.NamespaceCondition>[]>;
    phase?: Input<string>;
  }
  export interface Node {
    apiVersion?: Input<"v1">;
    kind?: Input<"Node">;
    metadata?: Input<meta.v1.ObjectMeta>;
    spec?: Input<core.v1.NodeSpec>;
    status?: Input<core.v1.NodeStatus>;
  }
  export interface NodeAddress {
    address: Input<string>;
    type: Input<string>;
  }
  export interface NodeAffinity {
    preferredDuringSchedulingIgnoredDuringExecution?: Input<Input<core.v1.PreferredSchedulingTerm>[]>;
    requiredDuringSchedulingIgnoredDuringExecution?: Input<core.v1.NodeSelector>;
  }
  export interface NodeAllocatableMappedResources {
    name: Input<string>;
    quantity: Input<number | string>;
  }
  export interface NodeAllocatableOverheadResources {
    name: Input<string>;
    perContainer?: Input<number | string>;
    perPod?: Input<number | string>;
  }
  export interface NodeAllocatableResourceClaimStatus {
    containers?: Input<Input<string>[]>;
    mapping?: Input<Input<core.v1.NodeAllocatableMappedResources>[]>;
    overhead?: Input<Input<core.v1.NodeAllocatableOverheadResources>[]>;
    resourceClaimName: Input<string>;
  }
  export interface NodeCondition {
    lastHeartbeatTime?: Input<string>;
    lastTransitionTime?: Input<string>;
    message?: Input<string>;
    reason?: Input<string>;
    status: Input<string>;
    type: Input<string>;
  }
  export interface NodeConfigSource {
    configMap?: Input<core.v1.ConfigMapNodeConfigSource>;
  }
  export interface NodeConfigStatus {
    active?: Input<core.v1.NodeConfigSource>;
    assigned?: Input<core.v1.NodeConfigSource>;
    error?: Input<string>;
    lastKnownGood?: Input<core.v1.NodeConfigSource>;
  }
  export interface NodeDaemonEndpoints {
    kubeletEndpoint?: Input<core.v1.DaemonEndpoint>;
  }
  export interface NodeFeatures {
    supplementalGroupsPolicy?: Input<boolean>;
  }
  export interface NodePodPreemptionPolicy {
    disableResizePreemption?: Input<Input<string>[]>;
  }
  export interface NodeRuntimeHandler {
    features?: Input<core.v1.NodeRuntimeHandlerFeatures>;
    name?: Input<string>;
  }
  export interface NodeRuntimeHandlerFeatures {
    recursiveReadOnlyMounts?: Input<boolean>;
    userNamespaces?: Input<boolean>;
  }
  export interface NodeSelector {
    nodeSelectorTerms: Input<Input<core.v1.NodeSelectorTerm>[]>;
  }
  export interface NodeSelectorRequirement {
    key: Input<string>;
    operator: Input<string>;
    values?: Input<Input<string>[]>;
  }
  export interface NodeSelectorTerm {
    matchExpressions?: Input<Input<core.v1.NodeSelectorRequirement>[]>;
    matchFields?: Input<Input<core.v1.NodeSelectorRequirement>[]>;
  }
  export interface NodeSpec {
    configSource?: Input<core.v1.NodeConfigSource>;
    externalID?: Input<string>;
    podCIDR?: Input<string>;
    podCIDRs?: Input<Input<string>[]>;
    podPreemptionPolicy?: Input<core.v1.NodePodPreemptionPolicy>;
    providerID?: Input<string>;
    taints?: Input<Input<core.v1.Taint>[]>;
    unschedulable?: Input<boolean>;
  }
  export interface NodeStatus {
    addresses?: Input<Input<core.v1.NodeAddress>[]>;
    allocatable?: Input<{ [key: string]: Input<number | string> }>;
    capacity?: Input<{ [key: string]: Input<number | string> }>;
    conditions?: Input<Input<core.v1.NodeCondition>[]>;
    config?: Input<core.v1.NodeConfigStatus>;
    daemonEndpoints?: Input<core.v1.NodeDaemonEndpoints>;
    declaredFeatures?: Input<Input<string>[]>;
    features?: Input<core.v1.NodeFeatures>;
    images?: Input<Input<core.v1.ContainerImage>[]>;
    nodeInfo?: Input<core.v1.NodeSystemInfo>;
    phase?: Input<string>;
    runtimeHandlers?: Input<Input<core.v1.NodeRuntimeHandler>[]>;
    volumesAttached?: Input<Input<core.v1.AttachedVolume>[]>;
    volumesInUse?: Input<Input<string>[]>;
  }
  export interface NodeSwapStatus {
    capacity?: Input<number>;
  }
  export interface NodeSystemInfo {
    architecture: Input<string>;
    bootID: Input<string>;
    containerRuntimeVersion: Input<string>;
    kernelVersion: Input<string>;
    kubeProxyVersion: Input<string>;
    kubeletVersion: Input<string>;
    machineID: Input<string>;
    operatingSystem: Input<string>;
    osImage: Input<string>;
    runningInUserNamespace?: Input<boolean>;
    swap?: Input<core.v1.NodeSwapStatus>;
    systemUUID: Input<string>;
  }
  export interface ObjectFieldSelector {
    apiVersion?: Input<string>;
    fieldPath: Input<string>;
  }
  export interface ObjectReference {
    apiVersion?: Input<string>;
    fieldPath?: Input<string>;
    kind?: Input<string>;
    name?: Input<string>;
    namespace?: Input<string>;
    resourceVersion?: Input<string>;
    uid?: Input<string>;
  }
  export interface PersistentVolume {
    apiVersion?: Input<"v1">;
    kind?: Input<"PersistentVolume">;
    metadata?: Input<meta.v1.ObjectMeta>;
    spec?: Input<core.v1.PersistentVolumeSpec>;
    status?: Input<core.v1.PersistentVolumeStatus>;
  }
  export interface PersistentVolumeClaim {
    apiVersion?: Input<"v1">;
    kind?: Input<"PersistentVolumeClaim">;
    metadata?: Input<meta.v1.ObjectMeta>;
    spec?: Input<core.v1.PersistentVolumeClaimSpec>;
    status?: Input<core.v1.PersistentVolumeClaimStatus>;
  }
  export interface PersistentVolumeClaimCondition {
    lastProbeTime?: Input<string>;
    lastTransitionTime?: Input<string>;
    message?: Input<string>;
    reason?: Input<string>;
    status: Input<string>;
    type: Input<string>;
  }
  export interface PersistentVolumeClaimSpec {
    accessModes?: Input<Input<string>[]>;
    dataSource?: Input<core.v1.TypedLocalObjectReference>;
    dataSourceRef?: Input<core.v1.TypedObjectReference>;
    resources?: Input<core.v1.VolumeResourceRequirements>;
    selector?: Input<meta.v1.LabelSelector>;
    storageClassName?: Input<string>;
    volumeAttributesClassName?: Input<string>;
    volumeMode?: Input<string>;
    volumeName?: Input<string>;
  }
  export interface PersistentVolumeClaimStatus {
    accessModes?: Input<Input<string>[]>;
    allocatedResourceStatuses?: Input<{ [key: string]: Input<"ControllerResizeInProgress" | "ControllerResizeInfeasible" | "NodeResizeInProgress" | "NodeResizeInfeasible" | "NodeResizePending"> }>;
    allocatedResources?: Input<{ [key: string]: Input<number | string> }>;
    capacity?: Input<{ [key: string]: Input<number | string> }>;
    conditions?: Input<Input<core.v1.PersistentVolumeClaimCondition>[]>;
    currentVolumeAttributesClassName?: Input<string>;
    healthStatus?: Input<core.v1.VolumeHealthStatus>;
    modifyVolumeStatus?: Input<core.v1.ModifyVolumeStatus>;
    phase?: Input<string>;
  }
  export interface PersistentVolumeClaimTemplate {
    metadata?: Input<meta.v1.ObjectMeta>;
    spec: Input<core.v1.PersistentVolumeClaimSpec>;
  }
  export interface PersistentVolumeClaimVolumeSource {
    claimName: Input<string>;
    readOnly?: Input<boolean>;
  }
  export interface PersistentVolumeSpec {
    accessModes?: Input<Input<string>[]>;
    awsElasticBlockStore?: Input<core.v1.AWSElasticBlockStoreVolumeSource>;
    azureDisk?: Input<core.v1.AzureDiskVolumeSource>;
    azureFile?: Input<core.v1.AzureFilePersistentVolumeSource>;
    capacity?: Input<{ [key: string]: Input<number | string> }>;
    cephfs?: Input<core.v1.CephFSPersistentVolumeSource>;
    cinder?: Input<core.v1.CinderPersistentVolumeSource>;
    claimRef?: Input<core.v1.ObjectReference>;
    csi?: Input<core.v1.CSIPersistentVolumeSource>;
    fc?: Input<core.v1.FCVolumeSource>;
    flexVolume?: Input<core.v1.FlexPersistentVolumeSource>;
    flocker?: Input<core.v1.FlockerVolumeSource>;
    gcePersistentDisk?: Input<core.v1.GCEPersistentDiskVolumeSource>;
    glusterfs?: Input<core.v1.GlusterfsPersistentVolumeSource>;
    hostPath?: Input<core.v1.HostPathVolumeSource>;
    iscsi?: Input<core.v1.ISCSIPersistentVolumeSource>;
    local?: Input<core.v1.LocalVolumeSource>;
    mountOptions?: Input<Input<string>[]>;
    nfs?: Input<core.v1.NFSVolumeSource>;
    nodeAffinity?: Input<core.v1.VolumeNodeAffinity>;
    persistentVolumeReclaimPolicy?: Input<string>;
    photonPersistentDisk?: Input<core.v1.PhotonPersistentDiskVolumeSource>;
    portworxVolume?: Input<core.v1.PortworxVolumeSource>;
    quobyte?: Input<core.v1.QuobyteVolumeSource>;
    rbd?: Input<core.v1.RBDPersistentVolumeSource>;
    scaleIO?: Input<core.v1.ScaleIOPersistentVolumeSource>;
    storageClassName?: Input<string>;
    storageos?: Input<core.v1.StorageOSPersistentVolumeSource>;
    volumeAttributesClassName?: Input<string>;
    volumeMode?: Input<string>;
    vsphereVolume?: Input<core.v1.VsphereVirtualDiskVolumeSource>;
  }
  export interface PersistentVolumeStatus {
    lastPhaseTransitionTime?: Input<string>;
    message?: Input<string>;
    phase?: Input<string>;
    reason?: Input<string>;
  }
  export interface PhotonPersistentDiskVolumeSource {
    fsType?: Input<string>;
    pdID: Input<string>;
  }
  export interface Pod {
    apiVersion?: Input<"v1">;
    kind?: Input<"Pod">;
    metadata?: Input<meta.v1.ObjectMeta>;
    spec?: Input<core.v1.PodSpec>;
    status?: Input<core.v1.PodStatus>;
  }
  export interface PodAffinity {
    preferredDuringSchedulingIgnoredDuringExecution?: Input<Input<core.v1.WeightedPodAffinityTerm>[]>;
    requiredDuringSchedulingIgnoredDuringExecution?: Input<Input<core.v1.PodAffinityTerm>[]>;
  }
  export interface PodAffinityTerm {
    labelSelector?: Input<meta.v1.LabelSelector>;
    matchLabelKeys?: Input<Input<string>[]>;
    mismatchLabelKeys?: Input<Input<string>[]>;
    namespaceSelector?: Input<meta.v1.LabelSelector>;
    namespaces?: Input<Input<string>[]>;
    topologyKey: Input<string>;
  }
  export interface PodAntiAffinity {
    preferredDuringSchedulingIgnoredDuringExecution?: Input<Input<core.v1.WeightedPodAffinityTerm>[]>;
    requiredDuringSchedulingIgnoredDuringExecution?: Input<Input<core.v1.PodAffinityTerm>[]>;
  }
  export interface PodCertificateProjection {
    certificateChainPath?: Input<string>;
    credentialBundlePath?: Input<string>;
    keyPath?: Input<string>;
    keyType: Input<string>;
    maxExpirationSeconds?: Input<number>;
    signerName: Input<string>;
    user?: Input<number>;
    userAnnotations?: Input<{ [key: string]: Input<string> }>;
  }
  export interface PodCondition {
    lastProbeTime?: Input<string>;
    lastTransitionTime?: Input<string>;
    message?: Input<string>;
    observedGeneration?: Input<number>;
    reason?: Input<string>;
    status: Input<string>;
    type: Input<string>;
  }
  export interface PodDNSConfig {
    nameservers?: Input<Input<string>[]>;
    options?: Input<Input<core.v1.PodDNSConfigOption>[]>;
    searches?: Input<Input<string>[]>;
  }
  export interface PodDNSConfigOption {
    name?: Input<string>;
    value?: Input<string>;
  }
  export interface PodExtendedResourceClaimStatus {
    requestMappings: Input<Input<core.v1.ContainerExtendedResourceRequest>[]>;
    resourceClaimName: Input<string>;
  }
  export interface PodIP {
    ip: Input<string>;
  }
  export interface PodOS {
    name: Input<string>;
  }
  export interface PodReadinessGate {
    conditionType: Input<string>;
  }
  export interface PodResourceClaim {
    name: Input<string>;
    resourceClaimName?: Input<string>;
    resourceClaimTemplateName?: Input<string>;
  }
  export interface PodResourceClaimStatus {
    name: Input<string>;
    resourceClaimName?: Input<string>;
  }
  export interface PodSchedulingGate {
    name: Input<string>;
  }
  export interface PodSchedulingGroup {
    podGroupName?: Input<string>;
  }
  export interface PodSecurityContext {
    appArmorProfile?: Input<core.v1.AppArmorProfile>;
    fsGroup?: Input<number>;
    fsGroupChangePolicy?: Input<string>;
    runAsGroup?: Input<number>;
    runAsNonRoot?: Input<boolean>;
    runAsUser?: Input<number>;
    seLinuxChangePolicy?: Input<string>;
    seLinuxOptions?: Input<core.v1.SELinuxOptions>;
    seccompProfile?: Input<core.v1.SeccompProfile>;
    supplementalGroups?: Input<Input<number>[]>;
    supplementalGroupsPolicy?: Input<string>;
    sysctls?: Input<Input<core.v1.Sysctl>[]>;
    windowsOptions?: Input<core.v1.WindowsSecurityContextOptions>;
  }
  export interface PodSpec {
    activeDeadlineSeconds?: Input<number>;
    affinity?: Input<core.v1.Affinity>;
    automountServiceAccountToken?: Input<boolean>;
    containers: Input<Input<core.v1.Container>[]>;
    dnsConfig?: Input<core.v1.PodDNSConfig>;
    dnsPolicy?: Input<string>;
    enableServiceLinks?: Input<boolean>;
    ephemeralContainers?: Input<Input<core.v1.EphemeralContainer>[]>;
    evictionResponders?: Input<Input<core.v1.EvictionResponder>[]>;
    hostAliases?: Input<Input<core.v1.HostAlias>[]>;
    hostIPC?: Input<boolean>;
    hostNetwork?: Input<boolean>;
    hostPID?: Input<boolean>;
    hostUsers?: Input<boolean>;
    hostname?: Input<string>;
    hostnameOverride?: Input<string>;
    imagePullSecrets?: Input<Input<core.v1.LocalObjectReference>[]>;
    initContainers?: Input<Input<core.v1.Container>[]>;
    nodeName?: Input<string>;
    nodeSelector?: Input<{ [key: string]: Input<string> }>;
    os?: Input<core.v1.PodOS>;
    overhead?: Input<{ [key: string]: Input<number | string> }>;
    preemptionPolicy?: Input<string>;
    priority?: Input<number>;
    priorityClassName?: Input<string>;
    readinessGates?: Input<Input<core.v1.PodReadinessGate>[]>;
    resourceClaims?: Input<Input<core.v1.PodResourceClaim>[]>;
    resources?: Input<core.v1.ResourceRequirements>;
    restartPolicy?: Input<string>;
    runtimeClassName?: Input<string>;
    schedulerName?: Input<string>;
    schedulingGates?: Input<Input<core.v1.PodSchedulingGate>[]>;
    schedulingGroup?: Input<core.v1.PodSchedulingGroup>;
    securityContext?: Input<core.v1.PodSecurityContext>;
    serviceAccount?: Input<string>;
    serviceAccountName?: Input<string>;
    setHostnameAsFQDN?: Input<boolean>;
    shareProcessNamespace?: Input<boolean>;
    subdomain?: Input<string>;
    terminationGracePeriodSeconds?: Input<number>;
    tolerations?: Input<Input<core.v1.Toleration>[]>;
    topologySpreadConstraints?: Input<Input<core.v1.TopologySpreadConstraint>[]>;
    volumes?: Input<Input<core.v1.Volume>[]>;
  }
  export interface PodStatus {
    allocatedResources?: Input<{ [key: string]: Input<number | string> }>;
    conditions?: Input<Input<core.v1.PodCondition>[]>;
    containerStatuses?: Input<Input<core.v1.ContainerStatus>[]>;
    ephemeralContainerStatuses?: Input<Input<core.v1.ContainerStatus>[]>;
    extendedResourceClaimStatus?: Input<core.v1.PodExtendedResourceClaimStatus>;
    hostIP?: Input<string>;
    hostIPs?: Input<Input<core.v1.HostIP>[]>;
    initContainerStatuses?: Input<Input<core.v1.ContainerStatus>[]>;
    message?: Input<string>;
    nodeAllocatableResourceClaimStatuses?: Input<Input<core.v1.NodeAllocatableResourceClaimStatus>[]>;
    nominatedNodeName?: Input<string>;
    observedGeneration?: Input<number>;
    phase?: Input<string>;
    podIP?: Input<string>;
    podIPs?: Input<Input<core.v1.PodIP>[]>;
    qosClass?: Input<string>;
    reason?: Input<string>;
    resize?: Input<string>;
    resourceClaimStatuses?: Input<Input<core.v1.PodResourceClaimStatus>[]>;
    resources?: Input<core.v1.ResourceRequirements>;
    startTime?: Input<string>;
    volumeHealth?: Input<Input<core.v1.PodVolumeHealth>[]>;
  }
  export interface PodTemplate {
    apiVersion?: Input<"v1">;
    kind?: Input<"PodTemplate">;
    metadata?: Input<meta.v1.ObjectMeta>;
    template?: Input<core.v1.PodTemplateSpec>;
  }
  export interface PodTemplateSpec {
    metadata?: Input<meta.v1.ObjectMeta>;
    spec?: Input<core.v1.PodSpec>;
  }
  export interface PodVolumeHealth {
    healthConditions?: Input<Input<core.v1.VolumeHealthCondition>[]>;
    lastTransitionTime?: Input<string>;
    name: Input<string>;
  }
  export interface PortStatus {
    error?: Input<string>;
    port: Input<number>;
    protocol: Input<string>;
  }
  export interface PortworxVolumeSource {
    fsType?: Input<string>;
    readOnly?: Input<boolean>;
    volumeID: Input<string>;
  }
  export interface PreferredSchedulingTerm {
    preference: Input<core.v1.NodeSelectorTerm>;
    weight: Input<number>;
  }
  export interface Probe {
    exec?: Input<core.v1.ExecAction>;
    failureThreshold?: Input<number>;
    grpc?: Input<core.v1.GRPCAction>;
    httpGet?: Input<core.v1.HTTPGetAction>;
    initialDelaySeconds?: Input<number>;
    periodSeconds?: Input<number>;
    successThreshold?: Input<number>;
    tcpSocket?: Input<core.v1.TCPSocketAction>;
    terminationGracePeriodSeconds?: Input<number>;
    timeoutSeconds?: Input<number>;
  }
  export interface ProjectedVolumeSource {
    defaultMode?: Input<number>;
    defaultUser?: Input<number>;
    sources?: Input<Input<core.v1.VolumeProjection>[]>;
  }
  export interface QuobyteVolumeSource {
    group?: Input<string>;
    readOnly?: Input<boolean>;
    registry: Input<string>;
    tenant?: Input<string>;
    user?: Input<string>;
    volume: Input<string>;
  }
  export interface RBDPersistentVolumeSource {
    fsType?: Input<string>;
    image: Input<string>;
    keyring?: Input<string>;
    monitors: Input<Input<string>[]>;
    pool?: Input<string>;
    readOnly?: Input<boolean>;
    secretRef?: Input<core.v1.SecretReference>;
    user?: Input<string>;
  }
  export interface RBDVolumeSource {
    fsType?: Input<string>;
    image: Input<string>;
    keyring?: Input<string>;
    monitors: Input<Input<string>[]>;
    pool?: Input<string>;
    readOnly?: Input<boolean>;
    secretRef?: Input<core.v1.LocalObjectReference>;
    user?: Input<string>;
  }
  export interface ReplicationController {
    apiVersion?: Input<"v1">;
    kind?: Input<"ReplicationController">;
    metadata?: Input<meta.v1.ObjectMeta>;
    spec?: Input<core.v1.ReplicationControllerSpec>;
    status?: Input<core.v1.ReplicationControllerStatus>;
  }
  export interface ReplicationControllerCondition {
    lastTransitionTime?: Input<string>;
    message?: Input<string>;
    reason?: Input<string>;
    status: Input<string>;
    type: Input<string>;
  }
  export interface ReplicationControllerSpec {
    minReadySeconds?: Input<number>;
    replicas?: Input<number>;
    selector?: Input<{ [key: string]: Input<string> }>;
    template?: Input<core.v1.PodTemplateSpec>;
  }
  export interface ReplicationControllerStatus {
    availableReplicas?: Input<number>;
    conditions?: Input<Input<core.v1.ReplicationControllerCondition>[]>;
    fullyLabeledReplicas?: Input<number>;
    observedGeneration?: Input<number>;
    readyReplicas?: Input<number>;
    replicas: Input<number>;
  }
  export interface ResourceClaim {
    name: Input<string>;
    request?: Input<string>;
  }
  export interface ResourceFieldSelector {
    containerName?: Input<string>;
    divisor?: Input<number | string>;
    resource: Input<string>;
  }
  export interface ResourceHealth {
    health?: Input<string>;
    message?: Input<string>;
    resourceID: Input<string>;
  }
  export interface ResourceQuota {
    apiVersion?: Input<"v1">;
    kind?: Input<"ResourceQuota">;
    metadata?: Input<meta.v1.ObjectMeta>;
    spec?: Input<core.v1.ResourceQuotaSpec>;
    status?: Input<core.v1.ResourceQuotaStatus>;
  }
  export interface ResourceQuotaSpec {
    hard?: Input<{ [key: string]: Input<number | string> }>;
    scopeSelector?: Input<core.v1.ScopeSelector>;
    scopes?: Input<Input<string>[]>;
  }
  export interface ResourceQuotaStatus {
    hard?: Input<{ [key: string]: Input<number | string> }>;
    used?: Input<{ [key: string]: Input<number | string> }>;
  }
  export interface ResourceRequirements {
    claims?: Input<Input<core.v1.ResourceClaim>[]>;
    limits?: Input<{ [key: string]: Input<number | string> }>;
    requests?: Input<{ [key: string]: Input<number | string> }>;
  }
  export interface ResourceStatus {
    name: Input<string>;
    resources?: Input<Input<core.v1.ResourceHealth>[]>;
  }
  export interface SELinuxOptions {
    level?: Input<string>;
    role?: Input<string>;
    type?: Input<string>;
    user?: Input<string>;
  }
  export interface ScaleIOPersistentVolumeSource {
    fsType?: Input<string>;
    gateway: Input<string>;
    protectionDomain?: Input<string>;
    readOnly?: Input<boolean>;
    secretRef: Input<core.v1.SecretReference>;
    sslEnabled?: Input<boolean>;
    storageMode?: Input<string>;
    storagePool?: Input<string>;
    system: Input<string>;
    volumeName?: Input<string>;
  }
  export interface ScaleIOVolumeSource {
    fsType?: Input<string>;
    gateway: Input<string>;
    protectionDomain?: Input<string>;
    readOnly?: Input<boolean>;
    secretRef: Input<core.v1.LocalObjectReference>;
    sslEnabled?: Input<boolean>;
    storageMode?: Input<string>;
    storagePool?: Input<string>;
    system: Input<string>;
    volumeName?: Input<string>;
  }
  export interface ScopeSelector {
    matchExpressions?: Input<Input<core.v1.ScopedResourceSelectorRequirement>[]>;
  }
  export interface ScopedResourceSelectorRequirement {
    operator: Input<string>;
    scopeName: Input<string>;
    values?: Input<Input<string>[]>;
  }
  export interface SeccompProfile {
    localhostProfile?: Input<string>;
    type: Input<string>;
  }
  export interface Secret {
    apiVersion?: Input<"v1">;
    kind?: Input<"Secret">;
    metadata?: Input<meta.v1.ObjectMeta>;
    data?: Input<{ [key: string]: Input<string> }>;
    immutable?: Input<boolean>;
    stringData?: Input<{ [key: string]: Input<string> }>;
    type?: Input<string>;
  }
  export interface SecretEnvSource {
    name?: Input<string>;
    optional?: Input<boolean>;
  }
  export interface SecretKeySelector {
    key: Input<string>;
    name?: Input<string>;
    optional?: Input<boolean>;
  }
  export interface SecretProjection {
    items?: Input<Input<core.v1.KeyToPath>[]>;
    name?: Input<string>;
    optional?: Input<boolean>;
  }
  export interface SecretReference {
    name?: Input<string>;
    namespace?: Input<string>;
  }
  export interface SecretVolumeSource {
    defaultMode?: Input<number>;
    defaultUser?: Input<number>;
    items?: Input<Input<core.v1.KeyToPath>[]>;
    optional?: Input<boolean>;
    secretName?: Input<string>;
  }
  export interface SecurityContext {
    allowPrivilegeEscalation?: Input<boolean>;
    appArmorProfile?: Input<core.v1.AppArmorProfile>;
    capabilities?: Input<core.v1.Capabilities>;
    privileged?: Input<boolean>;
    procMount?: Input<string>;
    readOnlyRootFilesystem?: Input<boolean>;
    runAsGroup?: Input<number>;
    runAsNonRoot?: Input<boolean>;
    runAsUser?: Input<number>;
    seLinuxOptions?: Input<core.v1.SELinuxOptions>;
    seccompProfile?: Input<core.v1.SeccompProfile>;
    windowsOptions?: Input<core.v1.WindowsSecurityContextOptions>;
  }
  export interface Service {
    apiVersion?: Input<"v1">;
    kind?: Input<"Service">;
    metadata?: Input<meta.v1.ObjectMeta>;
    spec?: Input<core.v1.ServiceSpec>;
    status?: Input<core.v1.ServiceStatus>;
  }
  export interface ServiceAccount {
    apiVersion?: Input<"v1">;
    kind?: Input<"ServiceAccount">;
    metadata?: Input<meta.v1.ObjectMeta>;
    automountServiceAccountToken?: Input<boolean>;
    imagePullSecrets?: Input<Input<core.v1.LocalObjectReference>[]>;
    secrets?: Input<Input<core.v1.ObjectReference>[]>;
  }
  export interface ServiceAccountTokenProjection {
    audience?: Input<string>;
    expirationSeconds?: Input<number>;
    path: Input<string>;
    user?: Input<number>;
  }
  export interface ServicePort {
    appProtocol?: Input<string>;
    name?: Input<string>;
    nodePort?: Input<number>;
    port: Input<number>;
    protocol?: Input<string>;
    targetPort?: Input<number | string>;
  }
  export interface ServiceSpec {
    allocateLoadBalancerNodePorts?: Input<boolean>;
    clusterIP?: Input<string>;
    clusterIPs?: Input<Input<string>[]>;
    externalIPs?: Input<Input<string>[]>;
    externalName?: Input<string>;
    externalTrafficPolicy?: Input<string>;
    healthCheckNodePort?: Input<number>;
    internalTrafficPolicy?: Input<string>;
    ipFamilies?: Input<Input<string>[]>;
    ipFamilyPolicy?: Input<string>;
    loadBalancerClass?: Input<string>;
    loadBalancerIP?: Input<string>;
    loadBalancerSourceRanges?: Input<Input<string>[]>;
    ports?: Input<Input<core.v1.ServicePort>[]>;
    publishNotReadyAddresses?: Input<boolean>;
    selector?: Input<{ [key: string]: Input<string> }>;
    sessionAffinity?: Input<string>;
    sessionAffinityConfig?: Input<core.v1.SessionAffinityConfig>;
    trafficDistribution?: Input<string>;
    type?: Input<string>;
  }
  export interface ServiceStatus {
    conditions?: Input<Input<meta.v1.Condition>[]>;
    loadBalancer?: Input<core.v1.LoadBalancerStatus>;
  }
  export interface SessionAffinityConfig {
    clientIP?: Input<core.v1.ClientIPConfig>;
  }
  export interface SleepAction {
    seconds: Input<number>;
  }
  export interface StorageOSPersistentVolumeSource {
    fsType?: Input<string>;
    readOnly?: Input<boolean>;
    secretRef?: Input<core.v1.ObjectReference>;
    volumeName?: Input<string>;
    volumeNamespace?: Input<string>;
  }
  export interface StorageOSVolumeSource {
    fsType?: Input<string>;
    readOnly?: Input<boolean>;
    secretRef?: Input<core.v1.LocalObjectReference>;
    volumeName?: Input<string>;
    volumeNamespace?: Input<string>;
  }
  export interface Sysctl {
    name: Input<string>;
    value: Input<string>;
  }
  export interface TCPSocketAction {
    host?: Input<string>;
    port: Input<number | string>;
  }
  export interface Taint {
    effect: Input<string>;
    key: Input<string>;
    timeAdded?: Input<string>;
    value?: Input<string>;
  }
  export interface Toleration {
    effect?: Input<string>;
    key?: Input<string>;
    operator?: Input<string>;
    tolerationSeconds?: Input<number>;
    value?: Input<string>;
  }
  export interface TopologySelectorLabelRequirement {
    key: Input<string>;
    values: Input<Input<string>[]>;
  }
  export interface TopologySelectorTerm {
    matchLabelExpressions?: Input<Input<core.v1.TopologySelectorLabelRequirement>[]>;
  }
  export interface TopologySpreadConstraint {
    labelSelector?: Input<meta.v1.LabelSelector>;
    matchLabelKeys?: Input<Input<string>[]>;
    maxSkew: Input<number>;
    minDomains?: Input<number>;
    nodeAffinityPolicy?: Input<string>;
    nodeTaintsPolicy?: Input<string>;
    topologyKey: Input<string>;
    whenUnsatisfiable: Input<string>;
  }
  export interface TypedLocalObjectReference {
    apiGroup?: Input<string>;
    kind: Input<string>;
    name: Input<string>;
  }
  export interface TypedObjectReference {
    apiGroup?: Input<string>;
    kind: Input<string>;
    name: Input<string>;
    namespace?: Input<string>;
  }
  export interface Volume {
    awsElasticBlockStore?: Input<core.v1.AWSElasticBlockStoreVolumeSource>;
    azureDisk?: Input<core.v1.AzureDiskVolumeSource>;
    azureFile?: Input<core.v1.AzureFileVolumeSource>;
    cephfs?: Input<core.v1.CephFSVolumeSource>;
    cinder?: Input<core.v1.CinderVolumeSource>;
    configMap?: Input<core.v1.ConfigMapVolumeSource>;
    csi?: Input<core.v1.CSIVolumeSource>;
    downwardAPI?: Input<core.v1.DownwardAPIVolumeSource>;
    emptyDir?: Input<core.v1.EmptyDirVolumeSource>;
    ephemeral?: Input<core.v1.EphemeralVolumeSource>;
    fc?: Input<core.v1.FCVolumeSource>;
    flexVolume?: Input<core.v1.FlexVolumeSource>;
    flocker?: Input<core.v1.FlockerVolumeSource>;
    gcePersistentDisk?: Input<core.v1.GCEPersistentDiskVolumeSource>;
    gitRepo?: Input<core.v1.GitRepoVolumeSource>;
    glusterfs?: Input<core.v1.GlusterfsVolumeSource>;
    hostPath?: Input<core.v1.HostPathVolumeSource>;
    image?: Input<core.v1.ImageVolumeSource>;
    iscsi?: Input<core.v1.ISCSIVolumeSource>;
    name: Input<string>;
    nfs?: Input<core.v1.NFSVolumeSource>;
    persistentVolumeClaim?: Input<core.v1.PersistentVolumeClaimVolumeSource>;
    photonPersistentDisk?: Input<core.v1.PhotonPersistentDiskVolumeSource>;
    portworxVolume?: Input<core.v1.PortworxVolumeSource>;
    projected?: Input<core.v1.ProjectedVolumeSource>;
    quobyte?: Input<core.v1.QuobyteVolumeSource>;
    rbd?: Input<core.v1.RBDVolumeSource>;
    scaleIO?: Input<core.v1.ScaleIOVolumeSource>;
    secret?: Input<core.v1.SecretVolumeSource>;
    storageos?: Input<core.v1.StorageOSVolumeSource>;
    vsphereVolume?: Input<core.v1.VsphereVirtualDiskVolumeSource>;
  }
  export interface VolumeDevice {
    devicePath: Input<string>;
    name: Input<string>;
  }
  export interface VolumeHealthCondition {
    message?: Input<string>;
    reason: Input<string>;
    status: Input<string>;
  }
  export interface VolumeHealthStatus {
    healthConditions?: Input<Input<core.v1.VolumeHealthCondition>[]>;
    lastTransitionTime?: Input<string>;
  }
  export interface VolumeMount {
    bindMountOptions?: Input<Input<string>[]>;
    mountPath: Input<string>;
    mountPropagation?: Input<string>;
    name: Input<string>;
    readOnly?: Input<boolean>;
    recursiveReadOnly?: Input<string>;
    subPath?: Input<string>;
    subPathExpr?: Input<string>;
  }
  export interface VolumeMountStatus {
    mountPath: Input<string>;
    name: Input<string>;
    readOnly?: Input<boolean>;
    recursiveReadOnly?: Input<string>;
    volumeStatus?: Input<core.v1.VolumeStatus>;
  }
  export interface VolumeNodeAffinity {
    required?: Input<core.v1.NodeSelector>;
  }
  export interface VolumeProjection {
    clusterTrustBundle?: Input<core.v1.ClusterTrustBundleProjection>;
    configMap?: Input<core.v1.ConfigMapProjection>;
    downwardAPI?: Input<core.v1.DownwardAPIProjection>;
    podCertificate?: Input<core.v1.PodCertificateProjection>;
    secret?: Input<core.v1.SecretProjection>;
    serviceAccountToken?: Input<core.v1.ServiceAccountTokenProjection>;
  }
  export interface VolumeResourceRequirements {
    limits?: Input<{ [key: string]: Input<number | string> }>;
    requests?: Input<{ [key: string]: Input<number | string> }>;
  }
  export interface VolumeStatus {
    image?: Input<core.v1.ImageVolumeStatus>;
  }
  export interface VsphereVirtualDiskVolumeSource {
    fsType?: Input<string>;
    storagePolicyID?: Input<string>;
    storagePolicyName?: Input<string>;
    volumePath: Input<string>;
  }
  export interface WeightedPodAffinityTerm {
    podAffinityTerm: Input<core.v1.PodAffinityTerm>;
    weight: Input<number>;
  }
  export interface WindowsSecurityContextOptions {
    gmsaCredentialSpec?: Input<string>;
    gmsaCredentialSpecName?: Input<string>;
    hostProcess?: Input<boolean>;
    runAsUserName?: Input<string>;
  }
}
export namespace discovery.v1 {
  export interface Endpoint {
    addresses: Input<Input<string>[]>;
    conditions?: Input<discovery.v1.EndpointConditions>;
    deprecatedTopology?: Input<{ [key: string]: Input<string> }>;
    hints?: Input<discovery.v1.EndpointHints>;
    hostname?: Input<string>;
    nodeName?: Input<string>;
    targetRef?: Input<core.v1.ObjectReference>;
    zone?: Input<string>;
  }
  export interface EndpointConditions {
    ready?: Input<boolean>;
    serving?: Input<boolean>;
    terminating?: Input<boolean>;
  }
  export interface EndpointHints {
    forNodes?: Input<Input<discovery.v1.ForNode>[]>;
    forZones?: Input<Input<discovery.v1.ForZone>[]>;
  }
  export interface EndpointPort {
    appProtocol?: Input<string>;
    name?: Input<string>;
    port?: Input<number>;
    protocol?: Input<string>;
  }
  export interface EndpointSlice {
    apiVersion?: Input<"discovery.k8s.io/v1">;
    kind?: Input<"EndpointSlice">;
    metadata?: Input<meta.v1.ObjectMeta>;
    addressType: Input<string>;
    endpoints?: Input<Input<discovery.v1.Endpoint>[]>;
    ports?: Input<Input<discovery.v1.EndpointPort>[]>;
  }
  export interface ForNode {
    name: Input<string>;
  }
  export interface ForZone {
    name: Input<string>;
  }
}
export namespace events.v1 {
  export interface Event {
    apiVersion?: Input<"events.k8s.io/v1">;
    kind?: Input<"Event">;
    metadata?: Input<meta.v1.ObjectMeta>;
    action?: Input<string>;
    deprecatedCount?: Input<number>;
    deprecatedFirstTimestamp?: Input<string>;
    deprecatedLastTimestamp?: Input<string>;
    deprecatedSource?: Input<core.v1.EventSource>;
    eventTime: Input<string>;
    note?: Input<string>;
    reason?: Input<string>;
    regarding?: Input<core.v1.ObjectReference>;
    related?: Input<core.v1.ObjectReference>;
    reportingController?: Input<string>;
    reportingInstance?: Input<string>;
    series?: Input<events.v1.EventSeries>;
    type?: Input<string>;
  }
  export interface EventSeries {
    count: Input<number>;
    lastObservedTime: Input<string>;
  }
}
export namespace flowcontrol.v1 {
  export interface ExemptPriorityLevelConfiguration {
    lendablePercent?: Input<number>;
    nominalConcurrencyShares?: Input<number>;
  }
  export interface FlowDistinguisherMethod {
    type: Input<string>;
  }
  export interface FlowSchema {
    apiVersion?: Input<"flowcontrol.apiserver.k8s.io/v1">;
    kind?: Input<"FlowSchema">;
    metadata?: Input<meta.v1.ObjectMeta>;
    spec: Input<flowcontrol.v1.FlowSchemaSpec>;
    status?: Input<flowcontrol.v1.FlowSchemaStatus>;
  }
  export interface FlowSchemaCondition {
    lastTransitionTime?: Input<string>;
    message?: Input<string>;
    reason?: Input<string>;
    status?: Input<string>;
    type: Input<string>;
  }
  export interface FlowSchemaSpec {
    distinguisherMethod?: Input<flowcontrol.v1.FlowDistinguisherMethod>;
    matchingPrecedence?: Input<number>;
    priorityLevelConfiguration: Input<flowcontrol.v1.PriorityLevelConfigurationReference>;
    rules?: Input<Input<flowcontrol.v1.PolicyRulesWithSubjects>[]>;
  }
  export interface FlowSchemaStatus {
    conditions?: Input<Input<flowcontrol.v1.FlowSchemaCondition>[]>;
  }
  export interface GroupSubject {
    name: Input<string>;
  }
  export interface LimitResponse {
    queuing?: Input<flowcontrol.v1.QueuingConfiguration>;
    type: Input<string>;
  }
  export interface LimitedPriorityLevelConfiguration {
    borrowingLimitPercent?: Input<number>;
    lendablePercent?: Input<number>;
    limitResponse: Input<flowcontrol.v1.LimitResponse>;
    nominalConcurrencyShares?: Input<number>;
  }
  export interface NonResourcePolicyRule {
    nonResourceURLs: Input<Input<string>[]>;
    verbs: Input<Input<string>[]>;
  }
  export interface PolicyRulesWithSubjects {
    nonResourceRules?: Input<Input<flowcontrol.v1.NonResourcePolicyRule>[]>;
    resourceRules?: Input<Input<flowcontrol.v1.ResourcePolicyRule>[]>;
    subjects: Input<Input<flowcontrol.v1.Subject>[]>;
  }
  export interface PriorityLevelConfiguration {
    apiVersion?: Input<"flowcontrol.apiserver.k8s.io/v1">;
    kind?: Input<"PriorityLevelConfiguration">;
    metadata?: Input<meta.v1.ObjectMeta>;
    spec: Input<flowcontrol.v1.PriorityLevelConfigurationSpec>;
    status?: Input<flowcontrol.v1.PriorityLevelConfigurationStatus>;
  }
  export interface PriorityLevelConfigurationCondition {
    lastTransitionTime?: Input<string>;
    message?: Input<string>;
    reason?: Input<string>;
    status?: Input<string>;
    type: Input<string>;
  }
  export interface PriorityLevelConfigurationReference {
    name: Input<string>;
  }
  export interface PriorityLevelConfigurationSpec {
    exempt?: Input<flowcontrol.v1.ExemptPriorityLevelConfiguration>;
    limited?: Input<flowcontrol.v1.LimitedPriorityLevelConfiguration>;
    type: Input<string>;
  }
  export interface PriorityLevelConfigurationStatus {
    conditions?: Input<Input<flowcontrol.v1.PriorityLevelConfigurationCondition>[]>;
  }
  export interface QueuingConfiguration {
    handSize?: Input<number>;
    queueLengthLimit?: Input<number>;
    queues?: Input<number>;
  }
  export interface ResourcePolicyRule {
    apiGroups: Input<Input<string>[]>;
    clusterScope?: Input<boolean>;
    namespaces?: Input<Input<string>[]>;
    resources: Input<Input<string>[]>;
    verbs: Input<Input<string>[]>;
  }
  export interface ServiceAccountSubject {
    name: Input<string>;
    namespace: Input<string>;
  }
  export interface Subject {
    group?: Input<flowcontrol.v1.GroupSubject>;
    kind: Input<string>;
    serviceAccount?: Input<flowcontrol.v1.ServiceAccountSubject>;
    user?: Input<flowcontrol.v1.UserSubject>;
  }
  export interface UserSubject {
    name: Input<string>;
  }
}
export namespace meta.v1 {
  export interface Condition {
    lastTransitionTime: Input<string>;
    message: Input<string>;
    observedGeneration?: Input<number>;
    reason: Input<string>;
    status: Input<string>;
    type: Input<string>;
  }
  export interface GroupResource {
    group: Input<string>;
    resource: Input<string>;
  }
  export interface LabelSelector {
    matchExpressions?: Input<Input<meta.v1.LabelSelectorRequirement>[]>;
    matchLabels?: Input<{ [key: string]: Input<string> }>;
  }
  export interface LabelSelectorRequirement {
    key: Input<string>;
    operator: Input<string>;
    values?: Input<Input<string>[]>;
  }
  export interface ManagedFieldsEntry {
    apiVersion?: Input<string>;
    fieldsType?: Input<string>;
    fieldsV1?: Input<{ [key: string]: unknown }>;
    manager?: Input<string>;
    operation?: Input<string>;
    subresource?: Input<string>;
    time?: Input<string>;
  }
  export interface ObjectMeta {
    annotations?: Input<{ [key: string]: Input<string> }>;
    creationTimestamp?: Input<string>;
    deletionGracePeriodSeconds?: Input<number>;
    deletionTimestamp?: Input<string>;
    finalizers?: Input<Input<string>[]>;
    generateName?: Input<string>;
    generation?: Input<number>;
    labels?: Input<{ [key: string]: Input<string> }>;
    managedFields?: Input<Input<meta.v1.ManagedFieldsEntry>[]>;
    name?: Input<string>;
    namespace?: Input<string>;
    ownerReferences?: Input<Input<meta.v1.OwnerReference>[]>;
    resourceVersion?: Input<string>;
    selfLink?: Input<string>;
    uid?: Input<string>;
  }
  export interface OwnerReference {
    apiVersion: Input<string>;
    blockOwnerDeletion?: Input<boolean>;
    controller?: Input<boolean>;
    kind: Input<string>;
    name: Input<string>;
    uid: Input<string>;
  }
}
export namespace networking.v1 {
  export interface HTTPIngressPath {
    backend: Input<networking.v1.IngressBackend>;
    path?: Input<string>;
    pathType: Input<string>;
  }
  export interface HTTPIngressRuleValue {
    paths: Input<Input<networking.v1.HTTPIngressPath>[]>;
  }
  export interface IPAddress {
    apiVersion?: Input<"networking.k8s.io/v1">;
    kind?: Input<"IPAddress">;
    metadata?: Input<meta.v1.ObjectMeta>;
    spec: Input<networking.v1.IPAddressSpec>;
  }
  export interface IPAddressSpec {
    parentRef: Input<networking.v1.ParentReference>;
  }
  export interface IPBlock {
    cidr: Input<string>;
    except?: Input<Input<string>[]>;
  }
  export interface Ingress {
    apiVersion?: Input<"networking.k8s.io/v1">;
    kind?: Input<"Ingress">;
    metadata?: Input<meta.v1.ObjectMeta>;
    spec?: Input<networking.v1.IngressSpec>;
    status?: Input<networking.v1.IngressStatus>;
  }
  export interface IngressBackend {
    resource?: Input<core.v1.TypedLocalObjectReference>;
    service?: Input<networking.v1.IngressServiceBackend>;
  }
  export interface IngressClass {
    apiVersion?: Input<"networking.k8s.io/v1">;
    kind?: Input<"IngressClass">;
    metadata?: Input<meta.v1.ObjectMeta>;
    spec?: Input<networking.v1.IngressClassSpec>;
  }
  export interface IngressClassParametersReference {
    apiGroup?: Input<string>;
    kind: Input<string>;
    name: Input<string>;
    namespace?: Input<string>;
    scope?: Input<string>;
  }
  export interface IngressClassSpec {
    controller?: Input<string>;
    parameters?: Input<networking.v1.IngressClassParametersReference>;
  }
  export interface IngressLoadBalancerIngress {
    hostname?: Input<string>;
    ip?: Input<string>;
    ports?: Input<Input<networking.v1.IngressPortStatus>[]>;
  }
  export interface IngressLoadBalancerStatus {
    ingress?: Input<Input<networking.v1.IngressLoadBalancerIngress>[]>;
  }
  export interface IngressPortStatus {
    error?: Input<string>;
    port: Input<number>;
    protocol: Input<string>;
  }
  export interface IngressRule {
    host?: Input<string>;
    http?: Input<networking.v1.HTTPIngressRuleValue>;
  }
  export interface IngressServiceBackend {
    name: Input<string>;
    port?: Input<networking.v1.ServiceBackendPort>;
  }
  export interface IngressSpec {
    defaultBackend?: Input<networking.v1.IngressBackend>;
    ingressClassName?: Input<string>;
    rules?: Input<Input<networking.v1.IngressRule>[]>;
    tls?: Input<Input<networking.v1.IngressTLS>[]>;
  }
  export interface IngressStatus {
    loadBalancer?: Input<networking.v1.IngressLoadBalancerStatus>;
  }
  export interface IngressTLS {
    hosts?: Input<Input<string>[]>;
    secretName?: Input<string>;
  }
  export interface NetworkPolicy {
    apiVersion?: Input<"networking.k8s.io/v1">;
    kind?: Input<"NetworkPolicy">;
    metadata?: Input<meta.v1.ObjectMeta>;
    spec?: Input<networking.v1.NetworkPolicySpec>;
  }
  export interface NetworkPolicyEgressRule {
    ports?: Input<Input<networking.v1.NetworkPolicyPort>[]>;
    to?: Input<Input<networking.v1.NetworkPolicyPeer>[]>;
  }
  export interface NetworkPolicyIngressRule {
    from?: Input<Input<networking.v1.NetworkPolicyPeer>[]>;
    ports?: Input<Input<networking.v1.NetworkPolicyPort>[]>;
  }
  export interface NetworkPolicyPeer {
    ipBlock?: Input<networking.v1.IPBlock>;
    namespaceSelector?: Input<meta.v1.LabelSelector>;
    podSelector?: Input<meta.v1.LabelSelector>;
  }
  export interface NetworkPolicyPort {
    endPort?: Input<number>;
    port?: Input<number | string>;
    protocol?: Input<string>;
  }
  export interface NetworkPolicySpec {
    egress?: Input<Input<networking.v1.NetworkPolicyEgressRule>[]>;
    ingress?: Input<Input<networking.v1.NetworkPolicyIngressRule>[]>;
    podSelector?: Input<meta.v1.LabelSelector>;
    policyTypes?: Input<Input<string>[]>;
  }
  export interface ParentReference {
    group?: Input<string>;
    name: Input<string>;
    namespace?: Input<string>;
    resource: Input<string>;
  }
  export interface ServiceBackendPort {
    name?: Input<string>;
    number?: Input<number>;
  }
  export interface ServiceCIDR {
    apiVersion?: Input<"networking.k8s.io/v1">;
    kind?: Input<"ServiceCIDR">;
    metadata?: Input<meta.v1.ObjectMeta>;
    spec?: Input<networking.v1.ServiceCIDRSpec>;
    status?: Input<networking.v1.ServiceCIDRStatus>;
  }
  export interface ServiceCIDRSpec {
    cidrs?: Input<Input<string>[]>;
  }
  export interface ServiceCIDRStatus {
    conditions?: Input<Input<meta.v1.Condition>[]>;
  }
}
export namespace node.v1 {
  export interface Overhead {
    podFixed?: Input<{ [key: string]: Input<number | string> }>;
  }
  export interface RuntimeClass {
    apiVersion?: Input<"node.k8s.io/v1">;
    kind?: Input<"RuntimeClass">;
    metadata?: Input<meta.v1.ObjectMeta>;
    handler: Input<string>;
    overhead?: Input<node.v1.Overhead>;
    scheduling?: Input<node.v1.Scheduling>;
  }
  export interface Scheduling {
    nodeSelector?: Input<{ [key: string]: Input<string> }>;
    tolerations?: Input<Input<core.v1.Toleration>[]>;
  }
}
export namespace policy.v1 {
  export interface PodDisruptionBudget {
    apiVersion?: Input<"policy/v1">;
    kind?: Input<"PodDisruptionBudget">;
    metadata?: Input<meta.v1.ObjectMeta>;
    spec?: Input<policy.v1.PodDisruptionBudgetSpec>;
    status?: Input<policy.v1.PodDisruptionBudgetStatus>;
  }
  export interface PodDisruptionBudgetSpec {
    maxUnavailable?: Input<number | string>;
    minAvailable?: Input<number | string>;
    selector?: Input<meta.v1.LabelSelector>;
    unhealthyPodEvictionPolicy?: Input<string>;
  }
  export interface PodDisruptionBudgetStatus {
    conditions?: Input<Input<meta.v1.Condition>[]>;
    currentHealthy?: Input<number>;
    desiredHealthy?: Input<number>;
    disruptedPods?: Input<{ [key: string]: Input<string> }>;
    disruptionsAllowed?: Input<number>;
    expectedPods?: Input<number>;
    observedGeneration?: Input<number>;
  }
}
export namespace rbac.v1 {
  export interface AggregationRule {
    clusterRoleSelectors?: Input<Input<meta.v1.LabelSelector>[]>;
  }
  export interface ClusterRole {
    apiVersion?: Input<"rbac.authorization.k8s.io/v1">;
    kind?: Input<"ClusterRole">;
    metadata?: Input<meta.v1.ObjectMeta>;
    aggregationRule?: Input<rbac.v1.AggregationRule>;
    rules?: Input<Input<rbac.v1.PolicyRule>[]>;
  }
  export interface ClusterRoleBinding {
    apiVersion?: Input<"rbac.authorization.k8s.io/v1">;
    kind?: Input<"ClusterRoleBinding">;
    metadata?: Input<meta.v1.ObjectMeta>;
    roleRef: Input<rbac.v1.RoleRef>;
    subjects?: Input<Input<rbac.v1.Subject>[]>;
  }
  export interface PolicyRule {
    apiGroups?: Input<Input<string>[]>;
    nonResourceURLs?: Input<Input<string>[]>;
    resourceNames?: Input<Input<string>[]>;
    resources?: Input<Input<string>[]>;
    verbs: Input<Input<string>[]>;
  }
  export interface Role {
    apiVersion?: Input<"rbac.authorization.k8s.io/v1">;
    kind?: Input<"Role">;
    metadata?: Input<meta.v1.ObjectMeta>;
    rules?: Input<Input<rbac.v1.PolicyRule>[]>;
  }
  export interface RoleBinding {
    apiVersion?: Input<"rbac.authorization.k8s.io/v1">;
    kind?: Input<"RoleBinding">;
    metadata?: Input<meta.v1.ObjectMeta>;
    roleRef: Input<rbac.v1.RoleRef>;
    subjects?: Input<Input<rbac.v1.Subject>[]>;
  }
  export interface RoleRef {
    apiGroup?: Input<string>;
    kind: Input<string>;
    name: Input<string>;
  }
  export interface Subject {
    apiGroup?: Input<string>;
    kind: Input<string>;
    name: Input<string>;
    namespace?: Input<string>;
  }
}
export namespace resource.v1 {
  export interface AllocatedDeviceStatus {
    conditions?: Input<Input<meta.v1.Condition>[]>;
    data?: Input<{ [key: string]: unknown }>;
    device: Input<string>;
    driver: Input<string>;
    networkData?: Input<resource.v1.NetworkDeviceData>;
    pool: Input<string>;
    shareID?: Input<string>;
  }
  export interface AllocationResult {
    allocationTimestamp?: Input<string>;
    devices?: Input<resource.v1.DeviceAllocationResult>;
    nodeSelector?: Input<core.v1.NodeSelector>;
  }
  export interface CELDeviceSelector {
    expression: Input<string>;
  }
  export interface CapacityRequestPolicy {
    default?: Input<number | string>;
    validRange?: Input<resource.v1.CapacityRequestPolicyRange>;
    validValues?: Input<Input<number | string>[]>;
  }
  export interface CapacityRequestPolicyRange {
    max?: Input<number | string>;
    min: Input<number | string>;
    step?: Input<number | string>;
  }
  export interface CapacityRequirements {
    requests?: Input<{ [key: string]: Input<number | string> }>;
  }
  export interface Counter {
    value: Input<number | string>;
  }
  export interface CounterSet {
    counters: Input<{ [key: string]: Input<resource.v1.Counter> }>;
    name: Input<string>;
  }
  export interface Device {
    allNodes?: Input<boolean>;
    allowMultipleAllocations?: Input<boolean>;
    attributes?: Input<{ [key: string]: Input<resource.v1.DeviceAttribute> }>;
    bindingConditions?: Input<Input<string>[]>;
    bindingFailureConditions?: Input<Input<string>[]>;
    bindsToNode?: Input<boolean>;
    capacity?: Input<{ [key: string]: Input<resource.v1.DeviceCapacity> }>;
    consumesCounters?: Input<Input<resource.v1.DeviceCounterConsumption>[]>;
    name: Input<string>;
    nodeAllocatableResources?: Input<{ [key: string]: Input<resource.v1.NodeAllocatableResource> }>;
    nodeName?: Input<string>;
    nodeSelector?: Input<core.v1.NodeSelector>;
    taints?: Input<Input<resource.v1.DeviceTaint>[]>;
  }
  export interface DeviceAllocationConfiguration {
    opaque?: Input<resource.v1.OpaqueDeviceConfiguration>;
    requests?: Input<Input<string>[]>;
    source: Input<string>;
  }
  export interface DeviceAllocationResult {
    config?: Input<Input<resource.v1.DeviceAllocationConfiguration>[]>;
    results?: Input<Input<resource.v1.DeviceRequestAllocationResult>[]>;
  }
  export interface DeviceAttribute {
    bool?: Input<boolean>;
    bools?: Input<Input<boolean>[]>;
    int?: Input<number>;
    ints?: Input<Input<number>[]>;
    string?: Input<string>;
    strings?: Input<Input<string>[]>;
    version?: Input<string>;
    versions?: Input<Input<string>[]>;
  }
  export interface DeviceCapacity {
    requestPolicy?: Input<resource.v1.CapacityRequestPolicy>;
    value: Input<number | string>;
  }
  export interface DeviceClaim {
    config?: Input<Input<resource.v1.DeviceClaimConfiguration>[]>;
    constraints?: Input<Input<resource.v1.DeviceConstraint>[]>;
    requests?: Input<Input<resource.v1.DeviceRequest>[]>;
  }
  export interface DeviceClaimConfiguration {
    opaque?: Input<resource.v1.OpaqueDeviceConfiguration>;
    requests?: Input<Input<string>[]>;
  }
  export interface DeviceClass {
    apiVersion?: Input<"resource.k8s.io/v1">;
    kind?: Input<"DeviceClass">;
    metadata?: Input<meta.v1.ObjectMeta>;
    spec?: Input<resource.v1.DeviceClassSpec>;
  }
  export interface DeviceClassConfiguration {
    opaque?: Input<resource.v1.OpaqueDeviceConfiguration>;
  }
  export interface DeviceClassSpec {
    config?: Input<Input<resource.v1.DeviceClassConfiguration>[]>;
    extendedResourceName?: Input<string>;
    selectors?: Input<Input<resource.v1.DeviceSelector>[]>;
  }
  export interface DeviceConstraint {
    distinctAttribute?: Input<string>;
    matchAttribute?: Input<string>;
    requests?: Input<Input<string>[]>;
  }
  export interface DeviceCounterConsumption {
    compatibilityGroups?: Input<Input<string>[]>;
    counterSet: Input<string>;
    counters: Input<{ [key: string]: Input<resource.v1.Counter> }>;
  }
  export interface DeviceDerivedAttribute {
    expression: Input<string>;
    name: Input<string>;
  }
  export interface DeviceRequest {
    exactly?: Input<resource.v1.ExactDeviceRequest>;
    firstAvailable?: Input<Input<resource.v1.DeviceSubRequest>[]>;
    name: Input<string>;
  }
  export interface DeviceRequestAllocationResult {
    adminAccess?: Input<boolean>;
    bindingConditions?: Input<Input<string>[]>;
    bindingFailureConditions?: Input<Input<string>[]>;
    consumedCapacity?: Input<{ [key: string]: Input<number | string> }>;
    device: Input<string>;
    driver: Input<string>;
    pool: Input<string>;
    request: Input<string>;
    shareID?: Input<string>;
    skipNodeOperations?: Input<Input<string>[]>;
    tolerations?: Input<Input<resource.v1.DeviceToleration>[]>;
  }
  export interface DeviceSelector {
    cel?: Input<resource.v1.CELDeviceSelector>;
  }
  export interface DeviceSubRequest {
    allocationMode?: Input<string>;
    capacity?: Input<resource.v1.CapacityRequirements>;
    count?: Input<number>;
    derivedAttributes?: Input<Input<resource.v1.DeviceDerivedAttribute>[]>;
    deviceClassName: Input<string>;
    name: Input<string>;
    selectors?: Input<Input<resource.v1.DeviceSelector>[]>;
    tolerations?: Input<Input<resource.v1.DeviceToleration>[]>;
  }
  export interface DeviceTaint {
    effect: Input<string>;
    key: Input<string>;
    timeAdded?: Input<string>;
    value?: Input<string>;
  }
  export interface DeviceTaintRule {
    apiVersion?: Input<"resource.k8s.io/v1">;
    kind?: Input<"DeviceTaintRule">;
    metadata?: Input<meta.v1.ObjectMeta>;
    spec: Input<resource.v1.DeviceTaintRuleSpec>;
    status?: Input<resource.v1.DeviceTaintRuleStatus>;
  }
  export interface DeviceTaintRuleSpec {
    deviceSelector?: Input<resource.v1.DeviceTaintSelector>;
    taint: Input<resource.v1.DeviceTaint>;
  }
  export interface DeviceTaintRuleStatus {
    conditions?: Input<Input<meta.v1.Condition>[]>;
  }
  export interface DeviceTaintSelector {
    device?: Input<string>;
    driver?: Input<string>;
    pool?: Input<string>;
  }
  export interface DeviceToleration {
    effect?: Input<string>;
    key?: Input<string>;
    operator?: Input<string>;
    tolerationSeconds?: Input<number>;
    value?: Input<string>;
  }
  export interface ExactDeviceRequest {
    adminAccess?: Input<boolean>;
    allocationMode?: Input<string>;
    capacity?: Input<resource.v1.CapacityRequirements>;
    count?: Input<number>;
    derivedAttributes?: Input<Input<resource.v1.DeviceDerivedAttribute>[]>;
    deviceClassName: Input<string>;
    selectors?: Input<Input<resource.v1.DeviceSelector>[]>;
    tolerations?: Input<Input<resource.v1.DeviceToleration>[]>;
  }
  export interface NetworkDeviceData {
    hardwareAddress?: Input<string>;
    interfaceName?: Input<string>;
    ips?: Input<Input<string>[]>;
  }
  export interface NodeAllocatableMapping {
    capacityKey?: Input<string>;
    capacityMultiplier?: Input<number | string>;
    deviceMultiplier?: Input<number | string>;
  }
  export interface NodeAllocatableOverhead {
    perContainer?: Input<number | string>;
    perPod?: Input<number | string>;
  }
  export interface NodeAllocatableResource {
    mapping?: Input<resource.v1.NodeAllocatableMapping>;
    overhead?: Input<resource.v1.NodeAllocatableOverhead>;
  }
  export interface OpaqueDeviceConfiguration {
    driver: Input<string>;
    parameters: Input<{ [key: string]: unknown }>;
  }
  export interface ResourceClaim {
    apiVersion?: Input<"resource.k8s.io/v1">;
    kind?: Input<"ResourceClaim">;
    metadata?: Input<meta.v1.ObjectMeta>;
    spec?: Input<resource.v1.ResourceClaimSpec>;
    status?: Input<resource.v1.ResourceClaimStatus>;
  }
  export interface ResourceClaimConsumerReference {
    apiGroup?: Input<string>;
    name: Input<string>;
    resource: Input<string>;
    uid: Input<string>;
  }
  export interface ResourceClaimSpec {
    devices?: Input<resource.v1.DeviceClaim>;
  }
  export interface ResourceClaimStatus {
    allocation?: Input<resource.v1.AllocationResult>;
    devices?: Input<Input<resource.v1.AllocatedDeviceStatus>[]>;
    reservedFor?: Input<Input<resource.v1.ResourceClaimConsumerReference>[]>;
  }
  export interface ResourceClaimTemplate {
    apiVersion?: Input<"resource.k8s.io/v1">;
    kind?: Input<"ResourceClaimTemplate">;
    metadata?: Input<meta.v1.ObjectMeta>;
    spec?: Input<resource.v1.ResourceClaimTemplateSpec>;
  }
  export interface ResourceClaimTemplateSpec {
    metadata?: Input<meta.v1.ObjectMeta>;
    spec?: Input<resource.v1.ResourceClaimSpec>;
  }
  export interface ResourcePool {
    generation: Input<number>;
    name: Input<string>;
    resourceSliceCount: Input<number>;
  }
  export interface ResourceSlice {
    apiVersion?: Input<"resource.k8s.io/v1">;
    kind?: Input<"ResourceSlice">;
    metadata?: Input<meta.v1.ObjectMeta>;
    spec: Input<resource.v1.ResourceSliceSpec>;
  }
  export interface ResourceSliceSpec {
    allNodes?: Input<boolean>;
    devices?: Input<Input<resource.v1.Device>[]>;
    driver: Input<string>;
    nodeName?: Input<string>;
    nodeSelector?: Input<core.v1.NodeSelector>;
    partitionTypeAttribute?: Input<string>;
    perDeviceNodeSelection?: Input<boolean>;
    pool: Input<resource.v1.ResourcePool>;
    sharedCounters?: Input<Input<resource.v1.CounterSet>[]>;
    skipNodeOperations?: Input<Input<string>[]>;
  }
}
export namespace scheduling.v1 {
  export interface PriorityClass {
    apiVersion?: Input<"scheduling.k8s.io/v1">;
    kind?: Input<"PriorityClass">;
    metadata?: Input<meta.v1.ObjectMeta>;
    description?: Input<string>;
    globalDefault?: Input<boolean>;
    preemptionPolicy?: Input<string>;
    value?: Input<number>;
  }
}
export namespace scheduling.v1alpha3 {
  export interface TopologyConstraint {
    key: Input<string>;
  }
  export interface WorkloadPodGroupDisruptionMode {
    all?: Input<{ [key: string]: unknown }>;
    single?: Input<{ [key: string]: unknown }>;
  }
  export interface WorkloadPodGroupGangSchedulingPolicy {
    minCount?: Input<number>;
  }
  export interface WorkloadPodGroupResourceClaim {
    name: Input<string>;
    resourceClaimName?: Input<string>;
    resourceClaimTemplateName?: Input<string>;
  }
  export interface WorkloadPodGroupSchedulingConstraints {
    topology?: Input<Input<scheduling.v1alpha3.TopologyConstraint>[]>;
  }
  export interface WorkloadPodGroupSchedulingPolicy {
    basic?: Input<{ [key: string]: unknown }>;
    gang?: Input<scheduling.v1alpha3.WorkloadPodGroupGangSchedulingPolicy>;
  }
}
export namespace storage.v1 {
  export interface CSIDriver {
    apiVersion?: Input<"storage.k8s.io/v1">;
    kind?: Input<"CSIDriver">;
    metadata?: Input<meta.v1.ObjectMeta>;
    spec: Input<storage.v1.CSIDriverSpec>;
  }
  export interface CSIDriverSpec {
    attachRequired?: Input<boolean>;
    fsGroupPolicy?: Input<string>;
    nodeAllocatableUpdatePeriodSeconds?: Input<number>;
    podInfoOnMount?: Input<boolean>;
    preventPodSchedulingIfMissing?: Input<boolean>;
    requiresRepublish?: Input<boolean>;
    seLinuxMount?: Input<boolean>;
    serviceAccountTokenInSecrets?: Input<boolean>;
    storageCapacity?: Input<boolean>;
    tokenRequests?: Input<Input<storage.v1.TokenRequest>[]>;
    volumeLifecycleModes?: Input<Input<string>[]>;
  }
  export interface CSINode {
    apiVersion?: Input<"storage.k8s.io/v1">;
    kind?: Input<"CSINode">;
    metadata?: Input<meta.v1.ObjectMeta>;
    spec: Input<storage.v1.CSINodeSpec>;
    status?: Input<storage.v1.CSINodeStatus>;
  }
  export interface CSINodeDriver {
    allocatable?: Input<storage.v1.VolumeNodeResources>;
    name: Input<string>;
    nodeID: Input<string>;
    topologyKeys?: Input<Input<string>[]>;
  }
  export interface CSINodeSpec {
    drivers: Input<Input<storage.v1.CSINodeDriver>[]>;
  }
  export interface CSINodeStatus {
    storageHealth?: Input<Input<storage.v1.StorageHealth>[]>;
  }
  export interface CSIStorageCapacity {
    apiVersion?: Input<"storage.k8s.io/v1">;
    kind?: Input<"CSIStorageCapacity">;
    metadata?: Input<meta.v1.ObjectMeta>;
    capacity?: Input<number | string>;
    maximumVolumeSize?: Input<number | string>;
    nodeTopology?: Input<meta.v1.LabelSelector>;
    storageClassName: Input<string>;
  }
  export interface StorageClass {
    apiVersion?: Input<"storage.k8s.io/v1">;
    kind?: Input<"StorageClass">;
    metadata?: Input<meta.v1.ObjectMeta>;
    allowVolumeExpansion?: Input<boolean>;
    allowedTopologies?: Input<Input<core.v1.TopologySelectorTerm>[]>;
    mountOptions?: Input<Input<string>[]>;
    parameters?: Input<{ [key: string]: Input<string> }>;
    provisioner: Input<string>;
    reclaimPolicy?: Input<string>;
    volumeBindingMode?: Input<string>;
  }
  export interface StorageHealth {
    healthConditions?: Input<Input<storage.v1.StorageHealthCondition>[]>;
    name: Input<string>;
  }
  export interface StorageHealthCondition {
    accessMode?: Input<string>;
    lastTransitionTime?: Input<string>;
    message?: Input<string>;
    reason: Input<string>;
    status: Input<string>;
    volumeMode?: Input<string>;
  }
  export interface TokenRequest {
    audience: Input<string>;
    expirationSeconds?: Input<number>;
  }
  export interface VolumeAttachment {
    apiVersion?: Input<"storage.k8s.io/v1">;
    kind?: Input<"VolumeAttachment">;
    metadata?: Input<meta.v1.ObjectMeta>;
    spec: Input<storage.v1.VolumeAttachmentSpec>;
    status?: Input<storage.v1.VolumeAttachmentStatus>;
  }
  export interface VolumeAttachmentSource {
    inlineVolumeSpec?: Input<core.v1.PersistentVolumeSpec>;
    persistentVolumeName?: Input<string>;
  }
  export interface VolumeAttachmentSpec {
    attacher: Input<string>;
    nodeName: Input<string>;
    source: Input<storage.v1.VolumeAttachmentSource>;
  }
  export interface VolumeAttachmentStatus {
    attachError?: Input<storage.v1.VolumeError>;
    attached: Input<boolean>;
    attachmentMetadata?: Input<{ [key: string]: Input<string> }>;
    detachError?: Input<storage.v1.VolumeError>;
  }
  export interface VolumeAttributesClass {
    apiVersion?: Input<"storage.k8s.io/v1">;
    kind?: Input<"VolumeAttributesClass">;
    metadata?: Input<meta.v1.ObjectMeta>;
    driverName: Input<string>;
    parameters?: Input<{ [key: string]: Input<string> }>;
  }
  export interface VolumeError {
    errorCode?: Input<number>;
    message?: Input<string>;
    time?: Input<string>;
  }
  export interface VolumeNodeResources {
    count?: Input<number>;
  }
}
export namespace storagemigration.v1 {
  export interface StorageVersionMigration {
    apiVersion?: Input<"storagemigration.k8s.io/v1">;
    kind?: Input<"StorageVersionMigration">;
    metadata?: Input<meta.v1.ObjectMeta>;
    spec?: Input<storagemigration.v1.StorageVersionMigrationSpec>;
    status?: Input<storagemigration.v1.StorageVersionMigrationStatus>;
  }
  export interface StorageVersionMigrationSpec {
    resource: Input<meta.v1.GroupResource>;
  }
  export interface StorageVersionMigrationStatus {
    conditions?: Input<Input<meta.v1.Condition>[]>;
    resourceVersion?: Input<string>;
  }
}
