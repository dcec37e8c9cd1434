// Written by `npm run generate` from the test cluster's OpenAPI. Do not edit.
import type { Input } from "../../types.js";

export namespace admissionregistration.v1 {
  export interface ApplyConfiguration {
    expression?: Input<string | undefined>;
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
    expression?: Input<string | undefined>;
  }
  export interface MatchCondition {
    expression: Input<string>;
    name: Input<string>;
  }
  export interface MatchResources {
    excludeResourceRules?: Input<Input<admissionregistration.v1.NamedRuleWithOperations>[] | undefined>;
    matchPolicy?: Input<string | undefined>;
    namespaceSelector?: Input<meta.v1.LabelSelector | undefined>;
    objectSelector?: Input<meta.v1.LabelSelector | undefined>;
    resourceRules?: Input<Input<admissionregistration.v1.NamedRuleWithOperations>[] | undefined>;
  }
  export interface MutatingAdmissionPolicy {
    apiVersion?: Input<"admissionregistration.k8s.io/v1" | undefined>;
    kind?: Input<"MutatingAdmissionPolicy" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    spec?: Input<admissionregistration.v1.MutatingAdmissionPolicySpec | undefined>;
  }
  export interface MutatingAdmissionPolicyBinding {
    apiVersion?: Input<"admissionregistration.k8s.io/v1" | undefined>;
    kind?: Input<"MutatingAdmissionPolicyBinding" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    spec?: Input<admissionregistration.v1.MutatingAdmissionPolicyBindingSpec | undefined>;
  }
  export interface MutatingAdmissionPolicyBindingSpec {
    matchResources?: Input<admissionregistration.v1.MatchResources | undefined>;
    paramRef?: Input<admissionregistration.v1.ParamRef | undefined>;
    policyName?: Input<string | undefined>;
  }
  export interface MutatingAdmissionPolicySpec {
    failurePolicy?: Input<string | undefined>;
    matchConditions?: Input<Input<admissionregistration.v1.MatchCondition>[] | undefined>;
    matchConstraints?: Input<admissionregistration.v1.MatchResources | undefined>;
    mutations?: Input<Input<admissionregistration.v1.Mutation>[] | undefined>;
    paramKind?: Input<admissionregistration.v1.ParamKind | undefined>;
    reinvocationPolicy?: Input<string | undefined>;
    variables?: Input<Input<admissionregistration.v1.Variable>[] | undefined>;
  }
  export interface MutatingWebhook {
    admissionReviewVersions: Input<Input<string>[]>;
    clientConfig: Input<admissionregistration.v1.WebhookClientConfig>;
    failurePolicy?: Input<string | undefined>;
    matchConditions?: Input<Input<admissionregistration.v1.MatchCondition>[] | undefined>;
    matchPolicy?: Input<string | undefined>;
    name: Input<string>;
    namespaceSelector?: Input<meta.v1.LabelSelector | undefined>;
    objectSelector?: Input<meta.v1.LabelSelector | undefined>;
    reinvocationPolicy?: Input<string | undefined>;
    rules?: Input<Input<admissionregistration.v1.RuleWithOperations>[] | undefined>;
    sideEffects: Input<string>;
    timeoutSeconds?: Input<number | undefined>;
  }
  export interface MutatingWebhookConfiguration {
    apiVersion?: Input<"admissionregistration.k8s.io/v1" | undefined>;
    kind?: Input<"MutatingWebhookConfiguration" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    webhooks?: Input<Input<admissionregistration.v1.MutatingWebhook>[] | undefined>;
  }
  export interface Mutation {
    applyConfiguration?: Input<admissionregistration.v1.ApplyConfiguration | undefined>;
    jsonPatch?: Input<admissionregistration.v1.JSONPatch | undefined>;
    patchType: Input<string>;
  }
  export interface NamedRuleWithOperations {
    apiGroups?: Input<Input<string>[] | undefined>;
    apiVersions?: Input<Input<string>[] | undefined>;
    operations?: Input<Input<string>[] | undefined>;
    resourceNames?: Input<Input<string>[] | undefined>;
    resources?: Input<Input<string>[] | undefined>;
    scope?: Input<string | undefined>;
  }
  export interface ParamKind {
    apiVersion?: Input<string | undefined>;
    kind?: Input<string | undefined>;
  }
  export interface ParamRef {
    name?: Input<string | undefined>;
    namespace?: Input<string | undefined>;
    parameterNotFoundAction?: Input<string | undefined>;
    selector?: Input<meta.v1.LabelSelector | undefined>;
  }
  export interface RuleWithOperations {
    apiGroups?: Input<Input<string>[] | undefined>;
    apiVersions?: Input<Input<string>[] | undefined>;
    operations?: Input<Input<string>[] | undefined>;
    resources?: Input<Input<string>[] | undefined>;
    scope?: Input<string | undefined>;
  }
  export interface ServiceReference {
    name: Input<string>;
    namespace: Input<string>;
    path?: Input<string | undefined>;
    port?: Input<number | undefined>;
  }
  export interface TypeChecking {
    expressionWarnings?: Input<Input<admissionregistration.v1.ExpressionWarning>[] | undefined>;
  }
  export interface ValidatingAdmissionPolicy {
    apiVersion?: Input<"admissionregistration.k8s.io/v1" | undefined>;
    kind?: Input<"ValidatingAdmissionPolicy" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    spec?: Input<admissionregistration.v1.ValidatingAdmissionPolicySpec | undefined>;
    status?: Input<admissionregistration.v1.ValidatingAdmissionPolicyStatus | undefined>;
  }
  export interface ValidatingAdmissionPolicyBinding {
    apiVersion?: Input<"admissionregistration.k8s.io/v1" | undefined>;
    kind?: Input<"ValidatingAdmissionPolicyBinding" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    spec: Input<admissionregistration.v1.ValidatingAdmissionPolicyBindingSpec>;
  }
  export interface ValidatingAdmissionPolicyBindingSpec {
    matchResources?: Input<admissionregistration.v1.MatchResources | undefined>;
    paramRef?: Input<admissionregistration.v1.ParamRef | undefined>;
    policyName: Input<string>;
    validationActions: Input<Input<string>[]>;
  }
  export interface ValidatingAdmissionPolicySpec {
    auditAnnotations?: Input<Input<admissionregistration.v1.AuditAnnotation>[] | undefined>;
    failurePolicy?: Input<string | undefined>;
    matchConditions?: Input<Input<admissionregistration.v1.MatchCondition>[] | undefined>;
    matchConstraints?: Input<admissionregistration.v1.MatchResources | undefined>;
    paramKind?: Input<admissionregistration.v1.ParamKind | undefined>;
    validations?: Input<Input<admissionregistration.v1.Validation>[] | undefined>;
    variables?: Input<Input<admissionregistration.v1.Variable>[] | undefined>;
  }
  export interface ValidatingAdmissionPolicyStatus {
    conditions?: Input<Input<meta.v1.Condition>[] | undefined>;
    observedGeneration?: Input<number | undefined>;
    typeChecking?: Input<admissionregistration.v1.TypeChecking | undefined>;
  }
  export interface ValidatingWebhook {
    admissionReviewVersions: Input<Input<string>[]>;
    clientConfig: Input<admissionregistration.v1.WebhookClientConfig>;
    failurePolicy?: Input<string | undefined>;
    matchConditions?: Input<Input<admissionregistration.v1.MatchCondition>[] | undefined>;
    matchPolicy?: Input<string | undefined>;
    name: Input<string>;
    namespaceSelector?: Input<meta.v1.LabelSelector | undefined>;
    objectSelector?: Input<meta.v1.LabelSelector | undefined>;
    rules?: Input<Input<admissionregistration.v1.RuleWithOperations>[] | undefined>;
    sideEffects: Input<string>;
    timeoutSeconds?: Input<number | undefined>;
  }
  export interface ValidatingWebhookConfiguration {
    apiVersion?: Input<"admissionregistration.k8s.io/v1" | undefined>;
    kind?: Input<"ValidatingWebhookConfiguration" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    webhooks?: Input<Input<admissionregistration.v1.ValidatingWebhook>[] | undefined>;
  }
  export interface Validation {
    expression: Input<string>;
    message?: Input<string | undefined>;
    messageExpression?: Input<string | undefined>;
    reason?: Input<string | undefined>;
  }
  export interface Variable {
    expression: Input<string>;
    name: Input<string>;
  }
  export interface WebhookClientConfig {
    caBundle?: Input<string | undefined>;
    service?: Input<admissionregistration.v1.ServiceReference | undefined>;
    url?: Input<string | undefined>;
  }
}
export namespace apiextensions.v1 {
  export interface CustomResourceColumnDefinition {
    description?: Input<string | undefined>;
    format?: Input<string | undefined>;
    jsonPath: Input<string>;
    name: Input<string>;
    priority?: Input<number | undefined>;
    type: Input<string>;
  }
  export interface CustomResourceConversion {
    strategy: Input<string>;
    webhook?: Input<apiextensions.v1.WebhookConversion | undefined>;
  }
  export interface CustomResourceDefinition {
    apiVersion?: Input<"apiextensions.k8s.io/v1" | undefined>;
    kind?: Input<"CustomResourceDefinition" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    spec: Input<apiextensions.v1.CustomResourceDefinitionSpec>;
    status?: Input<apiextensions.v1.CustomResourceDefinitionStatus | undefined>;
  }
  export interface CustomResourceDefinitionCondition {
    lastTransitionTime?: Input<string | undefined>;
    message?: Input<string | undefined>;
    observedGeneration?: Input<number | undefined>;
    reason?: Input<string | undefined>;
    status: Input<string>;
    type: Input<string>;
  }
  export interface CustomResourceDefinitionNames {
    categories?: Input<Input<string>[] | undefined>;
    kind: Input<string>;
    listKind?: Input<string | undefined>;
    plural: Input<string>;
    shortNames?: Input<Input<string>[] | undefined>;
    singular?: Input<string | undefined>;
  }
  export interface CustomResourceDefinitionSpec {
    conversion?: Input<apiextensions.v1.CustomResourceConversion | undefined>;
    group: Input<string>;
    names: Input<apiextensions.v1.CustomResourceDefinitionNames>;
    preserveUnknownFields?: Input<boolean | undefined>;
    scope: Input<string>;
    versions: Input<Input<apiextensions.v1.CustomResourceDefinitionVersion>[]>;
  }
  export interface CustomResourceDefinitionStatus {
    acceptedNames?: Input<apiextensions.v1.CustomResourceDefinitionNames | undefined>;
    conditions?: Input<Input<apiextensions.v1.CustomResourceDefinitionCondition>[] | undefined>;
    observedGeneration?: Input<number | undefined>;
    storedVersions?: Input<Input<string>[] | undefined>;
  }
  export interface CustomResourceDefinitionVersion {
    additionalPrinterColumns?: Input<Input<apiextensions.v1.CustomResourceColumnDefinition>[] | undefined>;
    deprecated?: Input<boolean | undefined>;
    deprecationWarning?: Input<string | undefined>;
    name: Input<string>;
    schema?: Input<apiextensions.v1.CustomResourceValidation | undefined>;
    selectableFields?: Input<Input<apiextensions.v1.SelectableField>[] | undefined>;
    served: Input<boolean>;
    storage: Input<boolean>;
    subresources?: Input<apiextensions.v1.CustomResourceSubresources | undefined>;
  }
  export interface CustomResourceSubresourceScale {
    labelSelectorPath?: Input<string | undefined>;
    specReplicasPath: Input<string>;
    statusReplicasPath: Input<string>;
  }
  export interface CustomResourceSubresources {
    scale?: Input<apiextensions.v1.CustomResourceSubresourceScale | undefined>;
    status?: Input<{ [key: string]: unknown } | undefined>;
  }
  export interface CustomResourceValidation {
    openAPIV3Schema?: Input<apiextensions.v1.JSONSchemaProps | undefined>;
  }
  export interface ExternalDocumentation {
    description?: Input<string | undefined>;
    url?: Input<string | undefined>;
  }
  export interface JSONSchemaProps {
    $ref?: Input<string | undefined>;
    $schema?: Input<string | undefined>;
    additionalItems?: unknown;
    additionalProperties?: unknown;
    allOf?: Input<Input<apiextensions.v1.JSONSchemaProps>[] | undefined>;
    anyOf?: Input<Input<apiextensions.v1.JSONSchemaProps>[] | undefined>;
    default?: unknown;
    definitions?: Input<{ [key: string]: Input<apiextensions.v1.JSONSchemaProps> } | undefined>;
    dependencies?: Input<{ [key: string]: unknown } | undefined>;
    description?: Input<string | undefined>;
    enum?: Input<unknown[] | undefined>;
    example?: unknown;
    exclusiveMaximum?: Input<boolean | undefined>;
    exclusiveMinimum?: Input<boolean | undefined>;
    externalDocs?: Input<apiextensions.v1.ExternalDocumentation | undefined>;
    format?: Input<string | undefined>;
    id?: Input<string | undefined>;
    items?: unknown;
    maxItems?: Input<number | undefined>;
    maxLength?: Input<number | undefined>;
    maxProperties?: Input<number | undefined>;
    maximum?: Input<number | undefined>;
    minItems?: Input<number | undefined>;
    minLength?: Input<number | undefined>;
    minProperties?: Input<number | undefined>;
    minimum?: Input<number | undefined>;
    multipleOf?: Input<number | undefined>;
    not?: Input<apiextensions.v1.JSONSchemaProps | undefined>;
    nullable?: Input<boolean | undefined>;
    oneOf?: Input<Input<apiextensions.v1.JSONSchemaProps>[] | undefined>;
    pattern?: Input<string | undefined>;
    patternProperties?: Input<{ [key: string]: Input<apiextensions.v1.JSONSchemaProps> } | undefined>;
    properties?: Input<{ [key: string]: Input<apiextensions.v1.JSONSchemaProps> } | undefined>;
    required?: Input<Input<string>[] | undefined>;
    title?: Input<string | undefined>;
    type?: Input<string | undefined>;
    uniqueItems?: Input<boolean | undefined>;
    "x-kubernetes-embedded-resource"?: Input<boolean | undefined>;
    x_kubernetes_embedded_resource?: Input<boolean | undefined>;
    "x-kubernetes-int-or-string"?: Input<boolean | undefined>;
    x_kubernetes_int_or_string?: Input<boolean | undefined>;
    "x-kubernetes-list-map-keys"?: Input<Input<string>[] | undefined>;
    x_kubernetes_list_map_keys?: Input<Input<string>[] | undefined>;
    "x-kubernetes-list-type"?: Input<string | undefined>;
    x_kubernetes_list_type?: Input<string | undefined>;
    "x-kubernetes-map-type"?: Input<string | undefined>;
    x_kubernetes_map_type?: Input<string | undefined>;
    "x-kubernetes-preserve-unknown-fields"?: Input<boolean | undefined>;
    x_kubernetes_preserve_unknown_fields?: Input<boolean | undefined>;
    "x-kubernetes-validations"?: Input<Input<apiextensions.v1.ValidationRule>[] | undefined>;
    x_kubernetes_validations?: Input<Input<apiextensions.v1.ValidationRule>[] | undefined>;
  }
  export interface SelectableField {
    jsonPath: Input<string>;
  }
  export interface ServiceReference {
    name: Input<string>;
    namespace: Input<string>;
    path?: Input<string | undefined>;
    port?: Input<number | undefined>;
  }
  export interface ValidationRule {
    fieldPath?: Input<string | undefined>;
    message?: Input<string | undefined>;
    messageExpression?: Input<string | undefined>;
    optionalOldSelf?: Input<boolean | undefined>;
    reason?: Input<string | undefined>;
    rule: Input<string>;
  }
  export interface WebhookClientConfig {
    caBundle?: Input<string | undefined>;
    service?: Input<apiextensions.v1.ServiceReference | undefined>;
    url?: Input<string | undefined>;
  }
  export interface WebhookConversion {
    clientConfig?: Input<apiextensions.v1.WebhookClientConfig | undefined>;
    conversionReviewVersions: Input<Input<string>[]>;
  }
}
export namespace apiregistration.v1 {
  export interface APIService {
    apiVersion?: Input<"apiregistration.k8s.io/v1" | undefined>;
    kind?: Input<"APIService" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    spec?: Input<apiregistration.v1.APIServiceSpec | undefined>;
    status?: Input<apiregistration.v1.APIServiceStatus | undefined>;
  }
  export interface APIServiceCondition {
    lastTransitionTime?: Input<string | undefined>;
    message?: Input<string | undefined>;
    reason?: Input<string | undefined>;
    status: Input<string>;
    type: Input<string>;
  }
  export interface APIServiceSpec {
    caBundle?: Input<string | undefined>;
    group?: Input<string | undefined>;
    groupPriorityMinimum: Input<number>;
    insecureSkipTLSVerify?: Input<boolean | undefined>;
    service?: Input<apiregistration.v1.ServiceReference | undefined>;
    version?: Input<string | undefined>;
    versionPriority: Input<number>;
  }
  export interface APIServiceStatus {
    conditions?: Input<Input<apiregistration.v1.APIServiceCondition>[] | undefined>;
  }
  export interface ServiceReference {
    name?: Input<string | undefined>;
    namespace?: Input<string | undefined>;
    port?: Input<number | undefined>;
  }
}
export namespace apps.v1 {
  export interface ControllerRevision {
    apiVersion?: Input<"apps/v1" | undefined>;
    kind?: Input<"ControllerRevision" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    data: Input<{ [key: string]: unknown }>;
    revision?: Input<number | undefined>;
  }
  export interface DaemonSet {
    apiVersion?: Input<"apps/v1" | undefined>;
    kind?: Input<"DaemonSet" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    spec: Input<apps.v1.DaemonSetSpec>;
    status?: Input<apps.v1.DaemonSetStatus | undefined>;
  }
  export interface DaemonSetCondition {
    lastTransitionTime?: Input<string | undefined>;
    message?: Input<string | undefined>;
    reason?: Input<string | undefined>;
    status?: Input<string | undefined>;
    type?: Input<string | undefined>;
  }
  export interface DaemonSetSpec {
    minReadySeconds?: Input<number | undefined>;
    revisionHistoryLimit?: Input<number | undefined>;
    selector: Input<meta.v1.LabelSelector>;
    template: Input<core.v1.PodTemplateSpec>;
    updateStrategy?: Input<apps.v1.DaemonSetUpdateStrategy | undefined>;
  }
  export interface DaemonSetStatus {
    collisionCount?: Input<number | undefined>;
    conditions?: Input<Input<apps.v1.DaemonSetCondition>[] | undefined>;
    currentNumberScheduled: Input<number>;
    desiredNumberScheduled: Input<number>;
    numberAvailable?: Input<number | undefined>;
    numberMisscheduled: Input<number>;
    numberReady: Input<number>;
    numberUnavailable?: Input<number | undefined>;
    observedGeneration?: Input<number | undefined>;
    updatedNumberScheduled?: Input<number | undefined>;
  }
  export interface DaemonSetUpdateStrategy {
    rollingUpdate?: Input<apps.v1.RollingUpdateDaemonSet | undefined>;
    type?: Input<string | undefined>;
  }
  export interface Deployment {
    apiVersion?: Input<"apps/v1" | undefined>;
    kind?: Input<"Deployment" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    spec: Input<apps.v1.DeploymentSpec>;
    status?: Input<apps.v1.DeploymentStatus | undefined>;
  }
  export interface DeploymentCondition {
    lastTransitionTime?: Input<string | undefined>;
    lastUpdateTime?: Input<string | undefined>;
    message?: Input<string | undefined>;
    reason?: Input<string | undefined>;
    status?: Input<string | undefined>;
    type?: Input<string | undefined>;
  }
  export interface DeploymentSpec {
    minReadySeconds?: Input<number | undefined>;
    paused?: Input<boolean | undefined>;
    progressDeadlineSeconds?: Input<number | undefined>;
    replicas?: Input<number | undefined>;
    revisionHistoryLimit?: Input<number | undefined>;
    selector: Input<meta.v1.LabelSelector>;
    strategy?: Input<apps.v1.DeploymentStrategy | undefined>;
    template: Input<core.v1.PodTemplateSpec>;
  }
  export interface DeploymentStatus {
    availableReplicas?: Input<number | undefined>;
    collisionCount?: Input<number | undefined>;
    conditions?: Input<Input<apps.v1.DeploymentCondition>[] | undefined>;
    observedGeneration?: Input<number | undefined>;
    readyReplicas?: Input<number | undefined>;
    replicas?: Input<number | undefined>;
    terminatingReplicas?: Input<number | undefined>;
    unavailableReplicas?: Input<number | undefined>;
    updatedReplicas?: Input<number | undefined>;
  }
  export interface DeploymentStrategy {
    rollingUpdate?: Input<apps.v1.RollingUpdateDeployment | undefined>;
    type?: Input<string | undefined>;
  }
  export interface ReplicaSet {
    apiVersion?: Input<"apps/v1" | undefined>;
    kind?: Input<"ReplicaSet" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    spec: Input<apps.v1.ReplicaSetSpec>;
    status?: Input<apps.v1.ReplicaSetStatus | undefined>;
  }
  export interface ReplicaSetCondition {
    lastTransitionTime?: Input<string | undefined>;
    message?: Input<string | undefined>;
    reason?: Input<string | undefined>;
    status?: Input<string | undefined>;
    type?: Input<string | undefined>;
  }
  export interface ReplicaSetSpec {
    minReadySeconds?: Input<number | undefined>;
    replicas?: Input<number | undefined>;
    selector: Input<meta.v1.LabelSelector>;
    template?: Input<core.v1.PodTemplateSpec | undefined>;
  }
  export interface ReplicaSetStatus {
    availableReplicas?: Input<number | undefined>;
    conditions?: Input<Input<apps.v1.ReplicaSetCondition>[] | undefined>;
    fullyLabeledReplicas?: Input<number | undefined>;
    observedGeneration?: Input<number | undefined>;
    readyReplicas?: Input<number | undefined>;
    replicas: Input<number>;
    terminatingReplicas?: Input<number | undefined>;
  }
  export interface RollingUpdateDaemonSet {
    maxSurge?: Input<number | string | undefined>;
    maxUnavailable?: Input<number | string | undefined>;
  }
  export interface RollingUpdateDeployment {
    maxSurge?: Input<number | string | undefined>;
    maxUnavailable?: Input<number | string | undefined>;
  }
  export interface RollingUpdateStatefulSetStrategy {
    maxUnavailable?: Input<number | string | undefined>;
    partition?: Input<number | undefined>;
  }
  export interface StatefulSet {
    apiVersion?: Input<"apps/v1" | undefined>;
    kind?: Input<"StatefulSet" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    spec: Input<apps.v1.StatefulSetSpec>;
    status?: Input<apps.v1.StatefulSetStatus | undefined>;
  }
  export interface StatefulSetCondition {
    lastTransitionTime?: Input<string | undefined>;
    message?: Input<string | undefined>;
    reason?: Input<string | undefined>;
    status?: Input<string | undefined>;
    type?: Input<string | undefined>;
  }
  export interface StatefulSetOrdinals {
    start?: Input<number | undefined>;
  }
  export interface StatefulSetPersistentVolumeClaimRetentionPolicy {
    whenDeleted?: Input<string | undefined>;
    whenScaled?: Input<string | undefined>;
  }
  export interface StatefulSetSpec {
    minReadySeconds?: Input<number | undefined>;
    ordinals?: Input<apps.v1.StatefulSetOrdinals | undefined>;
    persistentVolumeClaimRetentionPolicy?: Input<apps.v1.StatefulSetPersistentVolumeClaimRetentionPolicy | undefined>;
    podManagementPolicy?: Input<string | undefined>;
    replicas?: Input<number | undefined>;
    revisionHistoryLimit?: Input<number | undefined>;
    selector: Input<meta.v1.LabelSelector>;
    serviceName?: Input<string | undefined>;
    template: Input<core.v1.PodTemplateSpec>;
    updateStrategy?: Input<apps.v1.StatefulSetUpdateStrategy | undefined>;
    volumeClaimTemplates?: Input<Input<core.v1.PersistentVolumeClaim>[] | undefined>;
  }
  export interface StatefulSetStatus {
    availableReplicas?: Input<number | undefined>;
    collisionCount?: Input<number | undefined>;
    conditions?: Input<Input<apps.v1.StatefulSetCondition>[] | undefined>;
    currentReplicas?: Input<number | undefined>;
    currentRevision?: Input<string | undefined>;
    observedGeneration?: Input<number | undefined>;
    readyReplicas?: Input<number | undefined>;
    replicas: Input<number>;
    updateRevision?: Input<string | undefined>;
    updatedReplicas?: Input<number | undefined>;
  }
  export interface StatefulSetUpdateStrategy {
    rollingUpdate?: Input<apps.v1.RollingUpdateStatefulSetStrategy | undefined>;
    type?: Input<string | undefined>;
  }
}
export namespace autoscaling.v1 {
  export interface CrossVersionObjectReference {
    apiVersion?: Input<string | undefined>;
    kind: Input<string>;
    name: Input<string>;
  }
  export interface HorizontalPodAutoscaler {
    apiVersion?: Input<"autoscaling/v1" | undefined>;
    kind?: Input<"HorizontalPodAutoscaler" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    spec: Input<autoscaling.v1.HorizontalPodAutoscalerSpec>;
    status?: Input<autoscaling.v1.HorizontalPodAutoscalerStatus | undefined>;
  }
  export interface HorizontalPodAutoscalerSpec {
    maxReplicas: Input<number>;
    minReplicas?: Input<number | undefined>;
    scaleTargetRef: Input<autoscaling.v1.CrossVersionObjectReference>;
    targetCPUUtilizationPercentage?: Input<number | undefined>;
  }
  export interface HorizontalPodAutoscalerStatus {
    currentCPUUtilizationPercentage?: Input<number | undefined>;
    currentReplicas: Input<number>;
    desiredReplicas: Input<number>;
    lastScaleTime?: Input<string | undefined>;
    observedGeneration?: Input<number | undefined>;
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
    apiVersion?: Input<string | undefined>;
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
    policies?: Input<Input<autoscaling.v2.HPAScalingPolicy>[] | undefined>;
    selectPolicy?: Input<string | undefined>;
    stabilizationWindowSeconds?: Input<number | undefined>;
    tolerance?: Input<number | string | undefined>;
  }
  export interface HorizontalPodAutoscaler {
    apiVersion?: Input<"autoscaling/v2" | undefined>;
    kind?: Input<"HorizontalPodAutoscaler" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    spec: Input<autoscaling.v2.HorizontalPodAutoscalerSpec>;
    status?: Input<autoscaling.v2.HorizontalPodAutoscalerStatus | undefined>;
  }
  export interface HorizontalPodAutoscalerBehavior {
    scaleDown?: Input<autoscaling.v2.HPAScalingRules | undefined>;
    scaleUp?: Input<autoscaling.v2.HPAScalingRules | undefined>;
  }
  export interface HorizontalPodAutoscalerCondition {
    lastTransitionTime?: Input<string | undefined>;
    message?: Input<string | undefined>;
    observedGeneration?: Input<number | undefined>;
    reason?: Input<string | undefined>;
    status: Input<string>;
    type: Input<string>;
  }
  export interface HorizontalPodAutoscalerSpec {
    behavior?: Input<autoscaling.v2.HorizontalPodAutoscalerBehavior | undefined>;
    maxReplicas: Input<number>;
    metrics?: Input<Input<autoscaling.v2.MetricSpec>[] | undefined>;
    minReplicas?: Input<number | undefined>;
    scaleTargetRef: Input<autoscaling.v2.CrossVersionObjectReference>;
  }
  export interface HorizontalPodAutoscalerStatus {
    conditions?: Input<Input<autoscaling.v2.HorizontalPodAutoscalerCondition>[] | undefined>;
    currentMetrics?: Input<Input<autoscaling.v2.MetricStatus>[] | undefined>;
    currentReplicas?: Input<number | undefined>;
    desiredReplicas: Input<number>;
    lastScaleTime?: Input<string | undefined>;
    observedGeneration?: Input<number | undefined>;
  }
  export interface MetricIdentifier {
    name: Input<string>;
    selector?: Input<meta.v1.LabelSelector | undefined>;
  }
  export interface MetricSpec {
    containerResource?: Input<autoscaling.v2.ContainerResourceMetricSource | undefined>;
    external?: Input<autoscaling.v2.ExternalMetricSource | undefined>;
    object?: Input<autoscaling.v2.ObjectMetricSource | undefined>;
    pods?: Input<autoscaling.v2.PodsMetricSource | undefined>;
    resource?: Input<autoscaling.v2.ResourceMetricSource | undefined>;
    type: Input<string>;
  }
  export interface MetricStatus {
    containerResource?: Input<autoscaling.v2.ContainerResourceMetricStatus | undefined>;
    external?: Input<autoscaling.v2.ExternalMetricStatus | undefined>;
    object?: Input<autoscaling.v2.ObjectMetricStatus | undefined>;
    pods?: Input<autoscaling.v2.PodsMetricStatus | undefined>;
    resource?: Input<autoscaling.v2.ResourceMetricStatus | undefined>;
    type: Input<string>;
  }
  export interface MetricTarget {
    averageUtilization?: Input<number | undefined>;
    averageValue?: Input<number | string | undefined>;
    type: Input<string>;
    value?: Input<number | string | undefined>;
  }
  export interface MetricValueStatus {
    averageUtilization?: Input<number | undefined>;
    averageValue?: Input<number | string | undefined>;
    value?: Input<number | string | undefined>;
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
    apiVersion?: Input<"batch/v1" | undefined>;
    kind?: Input<"CronJob" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    spec: Input<batch.v1.CronJobSpec>;
    status?: Input<batch.v1.CronJobStatus | undefined>;
  }
  export interface CronJobSpec {
    concurrencyPolicy?: Input<string | undefined>;
    failedJobsHistoryLimit?: Input<number | undefined>;
    jobTemplate: Input<batch.v1.JobTemplateSpec>;
    schedule: Input<string>;
    startingDeadlineSeconds?: Input<number | undefined>;
    successfulJobsHistoryLimit?: Input<number | undefined>;
    suspend?: Input<boolean | undefined>;
    timeZone?: Input<string | undefined>;
  }
  export interface CronJobStatus {
    active?: Input<Input<core.v1.ObjectReference>[] | undefined>;
    lastScheduleTime?: Input<string | undefined>;
    lastSuccessfulTime?: Input<string | undefined>;
  }
  export interface Job {
    apiVersion?: Input<"batch/v1" | undefined>;
    kind?: Input<"Job" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    spec?: Input<batch.v1.JobSpec | undefined>;
    status?: Input<batch.v1.JobStatus | undefined>;
  }
  export interface JobCondition {
    lastProbeTime?: Input<string | undefined>;
    lastTransitionTime?: Input<string | undefined>;
    message?: Input<string | undefined>;
    reason?: Input<string | undefined>;
    status: Input<string>;
    type: Input<string>;
  }
  export interface JobSchedulingConfiguration {
    disruptionMode?: Input<scheduling.v1alpha3.WorkloadPodGroupDisruptionMode | undefined>;
    resourceClaims?: Input<Input<scheduling.v1alpha3.WorkloadPodGroupResourceClaim>[] | undefined>;
    schedulingConstraints?: Input<scheduling.v1alpha3.WorkloadPodGroupSchedulingConstraints | undefined>;
    schedulingPolicy?: Input<scheduling.v1alpha3.WorkloadPodGroupSchedulingPolicy | undefined>;
  }
  export interface JobSpec {
    activeDeadlineSeconds?: Input<number | undefined>;
    backoffLimit?: Input<number | undefined>;
    backoffLimitPerIndex?: Input<number | undefined>;
    completionMode?: Input<string | undefined>;
    completions?: Input<number | undefined>;
    managedBy?: Input<string | undefined>;
    manualSelector?: Input<boolean | undefined>;
    maxFailedIndexes?: Input<number | undefined>;
    parallelism?: Input<number | undefined>;
    podFailurePolicy?: Input<batch.v1.PodFailurePolicy | undefined>;
    podReplacementPolicy?: Input<string | undefined>;
    scheduling?: Input<batch.v1.JobSchedulingConfiguration | undefined>;
    selector?: Input<meta.v1.LabelSelector | undefined>;
    successPolicy?: Input<batch.v1.SuccessPolicy | undefined>;
    suspend?: Input<boolean | undefined>;
    template: Input<core.v1.PodTemplateSpec>;
    ttlSecondsAfterFinished?: Input<number | undefined>;
  }
  export interface JobStatus {
    active?: Input<number | undefined>;
    completedIndexes?: Input<string | undefined>;
    completionTime?: Input<string | undefined>;
    conditions?: Input<Input<batch.v1.JobCondition>[] | undefined>;
    failed?: Input<number | undefined>;
    failedIndexes?: Input<string | undefined>;
    ready?: Input<number | undefined>;
    startTime?: Input<string | undefined>;
    succeeded?: Input<number | undefined>;
    terminating?: Input<number | undefined>;
    uncountedTerminatedPods?: Input<batch.v1.UncountedTerminatedPods | undefined>;
  }
  export interface JobTemplateSpec {
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    spec?: Input<batch.v1.JobSpec | undefined>;
  }
  export interface PodFailurePolicy {
    rules: Input<Input<batch.v1.PodFailurePolicyRule>[]>;
  }
  export interface PodFailurePolicyOnExitCodesRequirement {
    containerName?: Input<string | undefined>;
    operator: Input<string>;
    values: Input<Input<number>[]>;
  }
  export interface PodFailurePolicyOnPodConditionsPattern {
    status?: Input<string | undefined>;
    type: Input<string>;
  }
  export interface PodFailurePolicyRule {
    action: Input<string>;
    onExitCodes?: Input<batch.v1.PodFailurePolicyOnExitCodesRequirement | undefined>;
    onPodConditions?: Input<Input<batch.v1.PodFailurePolicyOnPodConditionsPattern>[] | undefined>;
  }
  export interface SuccessPolicy {
    rules: Input<Input<batch.v1.SuccessPolicyRule>[]>;
  }
  export interface SuccessPolicyRule {
    succeededCount?: Input<number | undefined>;
    succeededIndexes?: Input<string | undefined>;
  }
  export interface UncountedTerminatedPods {
    failed?: Input<Input<string>[] | undefined>;
    succeeded?: Input<Input<string>[] | undefined>;
  }
}
export namespace certificates.v1 {
  export interface CertificateSigningRequest {
    apiVersion?: Input<"certificates.k8s.io/v1" | undefined>;
    kind?: Input<"CertificateSigningRequest" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    spec: Input<certificates.v1.CertificateSigningRequestSpec>;
    status?: Input<certificates.v1.CertificateSigningRequestStatus | undefined>;
  }
  export interface CertificateSigningRequestCondition {
    lastTransitionTime?: Input<string | undefined>;
    lastUpdateTime?: Input<string | undefined>;
    message?: Input<string | undefined>;
    reason?: Input<string | undefined>;
    status: Input<string>;
    type: Input<string>;
  }
  export interface CertificateSigningRequestSpec {
    expirationSeconds?: Input<number | undefined>;
    extra?: Input<{ [key: string]: Input<Input<string>[]> } | undefined>;
    groups?: Input<Input<string>[] | undefined>;
    request: Input<string>;
    signerName: Input<string>;
    uid?: Input<string | undefined>;
    usages?: Input<Input<string>[] | undefined>;
    username?: Input<string | undefined>;
  }
  export interface CertificateSigningRequestStatus {
    certificate?: Input<string | undefined>;
    conditions?: Input<Input<certificates.v1.CertificateSigningRequestCondition>[] | undefined>;
  }
  export interface ClusterTrustBundle {
    apiVersion?: Input<"certificates.k8s.io/v1" | undefined>;
    kind?: Input<"ClusterTrustBundle" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    spec: Input<certificates.v1.ClusterTrustBundleSpec>;
  }
  export interface ClusterTrustBundleSpec {
    signerName?: Input<string | undefined>;
    trustBundle: Input<string>;
  }
  export interface PodCertificateRequest {
    apiVersion?: Input<"certificates.k8s.io/v1" | undefined>;
    kind?: Input<"PodCertificateRequest" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    spec: Input<certificates.v1.PodCertificateRequestSpec>;
    status?: Input<certificates.v1.PodCertificateRequestStatus | undefined>;
  }
  export interface PodCertificateRequestSpec {
    maxExpirationSeconds?: Input<number | undefined>;
    nodeName: Input<string>;
    nodeUID: Input<string>;
    podName: Input<string>;
    podUID: Input<string>;
    serviceAccountName: Input<string>;
    serviceAccountUID: Input<string>;
    signerName: Input<string>;
    stubPKCS10Request: Input<string>;
    unverifiedUserAnnotations?: Input<{ [key: string]: Input<string> } | undefined>;
  }
  export interface PodCertificateRequestStatus {
    beginRefreshAt?: Input<string | undefined>;
    certificateChain?: Input<string | undefined>;
    conditions?: Input<Input<meta.v1.Condition>[] | undefined>;
    notAfter?: Input<string | undefined>;
    notBefore?: Input<string | undefined>;
  }
}
export namespace coordination.v1 {
  export interface Lease {
    apiVersion?: Input<"coordination.k8s.io/v1" | undefined>;
    kind?: Input<"Lease" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    spec?: Input<coordination.v1.LeaseSpec | undefined>;
  }
  export interface LeaseSpec {
    acquireTime?: Input<string | undefined>;
    holderIdentity?: Input<string | undefined>;
    leaseDurationSeconds?: Input<number | undefined>;
    leaseTransitions?: Input<number | undefined>;
    preferredHolder?: Input<string | undefined>;
    renewTime?: Input<string | undefined>;
    strategy?: Input<string | undefined>;
  }
}
export namespace core.v1 {
  export interface AWSElasticBlockStoreVolumeSource {
    fsType?: Input<string | undefined>;
    partition?: Input<number | undefined>;
    readOnly?: Input<boolean | undefined>;
    volumeID: Input<string>;
  }
  export interface Affinity {
    nodeAffinity?: Input<core.v1.NodeAffinity | undefined>;
    podAffinity?: Input<core.v1.PodAffinity | undefined>;
    podAntiAffinity?: Input<core.v1.PodAntiAffinity | undefined>;
  }
  export interface AppArmorProfile {
    localhostProfile?: Input<string | undefined>;
    type: Input<string>;
  }
  export interface AttachedVolume {
    devicePath: Input<string>;
    name: Input<string>;
  }
  export interface AzureDiskVolumeSource {
    cachingMode?: Input<string | undefined>;
    diskName: Input<string>;
    diskURI: Input<string>;
    fsType?: Input<string | undefined>;
    kind?: Input<string | undefined>;
    readOnly?: Input<boolean | undefined>;
  }
  export interface AzureFilePersistentVolumeSource {
    readOnly?: Input<boolean | undefined>;
    secretName: Input<string>;
    secretNamespace?: Input<string | undefined>;
    shareName: Input<string>;
  }
  export interface AzureFileVolumeSource {
    readOnly?: Input<boolean | undefined>;
    secretName: Input<string>;
    shareName: Input<string>;
  }
  export interface CSIPersistentVolumeSource {
    controllerExpandSecretRef?: Input<core.v1.SecretReference | undefined>;
    controllerPublishSecretRef?: Input<core.v1.SecretReference | undefined>;
    driver: Input<string>;
    fsType?: Input<string | undefined>;
    nodeExpandSecretRef?: Input<core.v1.SecretReference | undefined>;
    nodePublishSecretRef?: Input<core.v1.SecretReference | undefined>;
    nodeStageSecretRef?: Input<core.v1.SecretReference | undefined>;
    readOnly?: Input<boolean | undefined>;
    volumeAttributes?: Input<{ [key: string]: Input<string> } | undefined>;
    volumeHandle: Input<string>;
  }
  export interface CSIVolumeSource {
    driver: Input<string>;
    fsType?: Input<string | undefined>;
    nodePublishSecretRef?: Input<core.v1.LocalObjectReference | undefined>;
    readOnly?: Input<boolean | undefined>;
    volumeAttributes?: Input<{ [key: string]: Input<string> } | undefined>;
  }
  export interface Capabilities {
    add?: Input<Input<string>[] | undefined>;
    drop?: Input<Input<string>[] | undefined>;
  }
  export interface CephFSPersistentVolumeSource {
    monitors: Input<Input<string>[]>;
    path?: Input<string | undefined>;
    readOnly?: Input<boolean | undefined>;
    secretFile?: Input<string | undefined>;
    secretRef?: Input<core.v1.SecretReference | undefined>;
    user?: Input<string | undefined>;
  }
  export interface CephFSVolumeSource {
    monitors: Input<Input<string>[]>;
    path?: Input<string | undefined>;
    readOnly?: Input<boolean | undefined>;
    secretFile?: Input<string | undefined>;
    secretRef?: Input<core.v1.LocalObjectReference | undefined>;
    user?: Input<string | undefined>;
  }
  export interface CinderPersistentVolumeSource {
    fsType?: Input<string | undefined>;
    readOnly?: Input<boolean | undefined>;
    secretRef?: Input<core.v1.SecretReference | undefined>;
    volumeID: Input<string>;
  }
  export interface CinderVolumeSource {
    fsType?: Input<string | undefined>;
    readOnly?: Input<boolean | undefined>;
    secretRef?: Input<core.v1.LocalObjectReference | undefined>;
    volumeID: Input<string>;
  }
  export interface ClientIPConfig {
    timeoutSeconds?: Input<number | undefined>;
  }
  export interface ClusterTrustBundleProjection {
    labelSelector?: Input<meta.v1.LabelSelector | undefined>;
    name?: Input<string | undefined>;
    optional?: Input<boolean | undefined>;
    path: Input<string>;
    signerName?: Input<string | undefined>;
    user?: Input<number | undefined>;
  }
  export interface ComponentCondition {
    error?: Input<string | undefined>;
    message?: Input<string | undefined>;
    status: Input<string>;
    type: Input<string>;
  }
  export interface ComponentStatus {
    apiVersion?: Input<"v1" | undefined>;
    kind?: Input<"ComponentStatus" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    conditions?: Input<Input<core.v1.ComponentCondition>[] | undefined>;
  }
  export interface ConfigMap {
    apiVersion?: Input<"v1" | undefined>;
    kind?: Input<"ConfigMap" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    binaryData?: Input<{ [key: string]: Input<string> } | undefined>;
    data?: Input<{ [key: string]: Input<string> } | undefined>;
    immutable?: Input<boolean | undefined>;
  }
  export interface ConfigMapEnvSource {
    name?: Input<string | undefined>;
    optional?: Input<boolean | undefined>;
  }
  export interface ConfigMapKeySelector {
    key: Input<string>;
    name?: Input<string | undefined>;
    optional?: Input<boolean | undefined>;
  }
  export interface ConfigMapNodeConfigSource {
    kubeletConfigKey: Input<string>;
    name: Input<string>;
    namespace: Input<string>;
    resourceVersion?: Input<string | undefined>;
    uid?: Input<string | undefined>;
  }
  export interface ConfigMapProjection {
    items?: Input<Input<core.v1.KeyToPath>[] | undefined>;
    name?: Input<string | undefined>;
    optional?: Input<boolean | undefined>;
  }
  export interface ConfigMapVolumeSource {
    defaultMode?: Input<number | undefined>;
    defaultUser?: Input<number | undefined>;
    items?: Input<Input<core.v1.KeyToPath>[] | undefined>;
    name?: Input<string | undefined>;
    optional?: Input<boolean | undefined>;
  }
  export interface Container {
    args?: Input<Input<string>[] | undefined>;
    command?: Input<Input<string>[] | undefined>;
    env?: Input<Input<core.v1.EnvVar>[] | undefined>;
    envFrom?: Input<Input<core.v1.EnvFromSource>[] | undefined>;
    image?: Input<string | undefined>;
    imagePullPolicy?: Input<string | undefined>;
    lifecycle?: Input<core.v1.Lifecycle | undefined>;
    livenessProbe?: Input<core.v1.Probe | undefined>;
    name: Input<string>;
    ports?: Input<Input<core.v1.ContainerPort>[] | undefined>;
    readinessProbe?: Input<core.v1.Probe | undefined>;
    resizePolicy?: Input<Input<core.v1.ContainerResizePolicy>[] | undefined>;
    resources?: Input<core.v1.ResourceRequirements | undefined>;
    restartPolicy?: Input<string | undefined>;
    restartPolicyRules?: Input<Input<core.v1.ContainerRestartRule>[] | undefined>;
    securityContext?: Input<core.v1.SecurityContext | undefined>;
    startupProbe?: Input<core.v1.Probe | undefined>;
    stdin?: Input<boolean | undefined>;
    stdinOnce?: Input<boolean | undefined>;
    terminationMessagePath?: Input<string | undefined>;
    terminationMessagePolicy?: Input<string | undefined>;
    tty?: Input<boolean | undefined>;
    volumeDevices?: Input<Input<core.v1.VolumeDevice>[] | undefined>;
    volumeMounts?: Input<Input<core.v1.VolumeMount>[] | undefined>;
    workingDir?: Input<string | undefined>;
  }
  export interface ContainerExtendedResourceRequest {
    containerName: Input<string>;
    requestName: Input<string>;
    resourceName: Input<string>;
  }
  export interface ContainerImage {
    names?: Input<Input<string>[] | undefined>;
    sizeBytes?: Input<number | undefined>;
  }
  export interface ContainerPort {
    containerPort: Input<number>;
    hostIP?: Input<string | undefined>;
    hostPort?: Input<number | undefined>;
    name?: Input<string | undefined>;
    protocol?: Input<string | undefined>;
  }
  export interface ContainerResizePolicy {
    resourceName: Input<string>;
    restartPolicy: Input<string>;
  }
  export interface ContainerRestartRule {
    action: Input<string>;
    exitCodes?: Input<core.v1.ContainerRestartRuleOnExitCodes | undefined>;
  }
  export interface ContainerRestartRuleOnExitCodes {
    operator: Input<string>;
    values?: Input<Input<number>[] | undefined>;
  }
  export interface ContainerState {
    running?: Input<core.v1.ContainerStateRunning | undefined>;
    terminated?: Input<core.v1.ContainerStateTerminated | undefined>;
    waiting?: Input<core.v1.ContainerStateWaiting | undefined>;
  }
  export interface ContainerStateRunning {
    startedAt?: Input<string | undefined>;
  }
  export interface ContainerStateTerminated {
    containerID?: Input<string | undefined>;
    exitCode: Input<number>;
    finishedAt?: Input<string | undefined>;
    message?: Input<string | undefined>;
    reason?: Input<string | undefined>;
    signal?: Input<number | undefined>;
    startedAt?: Input<string | undefined>;
  }
  export interface ContainerStateWaiting {
    message?: Input<string | undefined>;
    reason?: Input<string | undefined>;
  }
  export interface ContainerStatus {
    allocatedResources?: Input<{ [key: string]: Input<number | string> } | undefined>;
    allocatedResourcesStatus?: Input<Input<core.v1.ResourceStatus>[] | undefined>;
    containerID?: Input<string | undefined>;
    image: Input<string>;
    imageID: Input<string>;
    lastState?: Input<core.v1.ContainerState | undefined>;
    name: Input<string>;
    ready: Input<boolean>;
    resources?: Input<core.v1.ResourceRequirements | undefined>;
    restartCount: Input<number>;
    started?: Input<boolean | undefined>;
    state?: Input<core.v1.ContainerState | undefined>;
    stopSignal?: Input<string | undefined>;
    user?: Input<core.v1.ContainerUser | undefined>;
    volumeMounts?: Input<Input<core.v1.VolumeMountStatus>[] | undefined>;
  }
  export interface ContainerUser {
    linux?: Input<core.v1.LinuxContainerUser | undefined>;
  }
  export interface DaemonEndpoint {
    Port: Input<number>;
  }
  export interface DownwardAPIProjection {
    items?: Input<Input<core.v1.DownwardAPIVolumeFile>[] | undefined>;
  }
  export interface DownwardAPIVolumeFile {
    fieldRef?: Input<core.v1.ObjectFieldSelector | undefined>;
    mode?: Input<number | undefined>;
    path: Input<string>;
    resourceFieldRef?: Input<core.v1.ResourceFieldSelector | undefined>;
    user?: Input<number | undefined>;
  }
  export interface DownwardAPIVolumeSource {
    defaultMode?: Input<number | undefined>;
    defaultUser?: Input<number | undefined>;
    items?: Input<Input<core.v1.DownwardAPIVolumeFile>[] | undefined>;
  }
  export interface EmptyDirVolumeSource {
    medium?: Input<string | undefined>;
    mode?: Input<number | undefined>;
    sizeLimit?: Input<number | string | undefined>;
  }
  export interface EndpointAddress {
    hostname?: Input<string | undefined>;
    ip: Input<string>;
    nodeName?: Input<string | undefined>;
    targetRef?: Input<core.v1.ObjectReference | undefined>;
  }
  export interface EndpointPort {
    appProtocol?: Input<string | undefined>;
    name?: Input<string | undefined>;
    port: Input<number>;
    protocol?: Input<string | undefined>;
  }
  export interface EndpointSubset {
    addresses?: Input<Input<core.v1.EndpointAddress>[] | undefined>;
    notReadyAddresses?: Input<Input<core.v1.EndpointAddress>[] | undefined>;
    ports?: Input<Input<core.v1.EndpointPort>[] | undefined>;
  }
  export interface Endpoints {
    apiVersion?: Input<"v1" | undefined>;
    kind?: Input<"Endpoints" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    subsets?: Input<Input<core.v1.EndpointSubset>[] | undefined>;
  }
  export interface EnvFromSource {
    configMapRef?: Input<core.v1.ConfigMapEnvSource | undefined>;
    prefix?: Input<string | undefined>;
    secretRef?: Input<core.v1.SecretEnvSource | undefined>;
  }
  export interface EnvVar {
    name: Input<string>;
    value?: Input<string | undefined>;
    valueFrom?: Input<core.v1.EnvVarSource | undefined>;
  }
  export interface EnvVarSource {
    configMapKeyRef?: Input<core.v1.ConfigMapKeySelector | undefined>;
    fieldRef?: Input<core.v1.ObjectFieldSelector | undefined>;
    fileKeyRef?: Input<core.v1.FileKeySelector | undefined>;
    resourceFieldRef?: Input<core.v1.ResourceFieldSelector | undefined>;
    secretKeyRef?: Input<core.v1.SecretKeySelector | undefined>;
  }
  export interface EphemeralContainer {
    args?: Input<Input<string>[] | undefined>;
    command?: Input<Input<string>[] | undefined>;
    env?: Input<Input<core.v1.EnvVar>[] | undefined>;
    envFrom?: Input<Input<core.v1.EnvFromSource>[] | undefined>;
    image?: Input<string | undefined>;
    imagePullPolicy?: Input<string | undefined>;
    lifecycle?: Input<core.v1.Lifecycle | undefined>;
    livenessProbe?: Input<core.v1.Probe | undefined>;
    name: Input<string>;
    ports?: Input<Input<core.v1.ContainerPort>[] | undefined>;
    readinessProbe?: Input<core.v1.Probe | undefined>;
    resizePolicy?: Input<Input<core.v1.ContainerResizePolicy>[] | undefined>;
    resources?: Input<core.v1.ResourceRequirements | undefined>;
    restartPolicy?: Input<string | undefined>;
    restartPolicyRules?: Input<Input<core.v1.ContainerRestartRule>[] | undefined>;
    securityContext?: Input<core.v1.SecurityContext | undefined>;
    startupProbe?: Input<core.v1.Probe | undefined>;
    stdin?: Input<boolean | undefined>;
    stdinOnce?: Input<boolean | undefined>;
    targetContainerName?: Input<string | undefined>;
    terminationMessagePath?: Input<string | undefined>;
    terminationMessagePolicy?: Input<string | undefined>;
    tty?: Input<boolean | undefined>;
    volumeDevices?: Input<Input<core.v1.VolumeDevice>[] | undefined>;
    volumeMounts?: Input<Input<core.v1.VolumeMount>[] | undefined>;
    workingDir?: Input<string | undefined>;
  }
  export interface EphemeralVolumeSource {
    volumeClaimTemplate?: Input<core.v1.PersistentVolumeClaimTemplate | undefined>;
  }
  export interface Event {
    apiVersion?: Input<"v1" | undefined>;
    kind?: Input<"Event" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    action?: Input<string | undefined>;
    count?: Input<number | undefined>;
    eventTime?: Input<string | undefined>;
    firstTimestamp?: Input<string | undefined>;
    involvedObject: Input<core.v1.ObjectReference>;
    lastTimestamp?: Input<string | undefined>;
    message?: Input<string | undefined>;
    reason?: Input<string | undefined>;
    related?: Input<core.v1.ObjectReference | undefined>;
    reportingComponent?: Input<string | undefined>;
    reportingInstance?: Input<string | undefined>;
    series?: Input<core.v1.EventSeries | undefined>;
    source?: Input<core.v1.EventSource | undefined>;
    type?: Input<string | undefined>;
  }
  export interface EventSeries {
    count?: Input<number | undefined>;
    lastObservedTime?: Input<string | undefined>;
  }
  export interface EventSource {
    component?: Input<string | undefined>;
    host?: Input<string | undefined>;
  }
  export interface EvictionResponder {
    name: Input<string>;
    priority: Input<number>;
  }
  export interface ExecAction {
    command?: Input<Input<string>[] | undefined>;
  }
  export interface FCVolumeSource {
    fsType?: Input<string | undefined>;
    lun?: Input<number | undefined>;
    readOnly?: Input<boolean | undefined>;
    targetWWNs?: Input<Input<string>[] | undefined>;
    wwids?: Input<Input<string>[] | undefined>;
  }
  export interface FileKeySelector {
    key: Input<string>;
    optional?: Input<boolean | undefined>;
    path: Input<string>;
    volumeName: Input<string>;
  }
  export interface FlexPersistentVolumeSource {
    driver: Input<string>;
    fsType?: Input<string | undefined>;
    options?: Input<{ [key: string]: Input<string> } | undefined>;
    readOnly?: Input<boolean | undefined>;
    secretRef?: Input<core.v1.SecretReference | undefined>;
  }
  export interface FlexVolumeSource {
    driver: Input<string>;
    fsType?: Input<string | undefined>;
    options?: Input<{ [key: string]: Input<string> } | undefined>;
    readOnly?: Input<boolean | undefined>;
    secretRef?: Input<core.v1.LocalObjectReference | undefined>;
  }
  export interface FlockerVolumeSource {
    datasetName?: Input<string | undefined>;
    datasetUUID?: Input<string | undefined>;
  }
  export interface GCEPersistentDiskVolumeSource {
    fsType?: Input<string | undefined>;
    partition?: Input<number | undefined>;
    pdName: Input<string>;
    readOnly?: Input<boolean | undefined>;
  }
  export interface GRPCAction {
    mode?: Input<string | undefined>;
    port: Input<number>;
    service?: Input<string | undefined>;
  }
  export interface GitRepoVolumeSource {
    directory?: Input<string | undefined>;
    repository: Input<string>;
    revision?: Input<string | undefined>;
  }
  export interface GlusterfsPersistentVolumeSource {
    endpoints: Input<string>;
    endpointsNamespace?: Input<string | undefined>;
    path: Input<string>;
    readOnly?: Input<boolean | undefined>;
  }
  export interface GlusterfsVolumeSource {
    endpoints: Input<string>;
    path: Input<string>;
    readOnly?: Input<boolean | undefined>;
  }
  export interface HTTPGetAction {
    host?: Input<string | undefined>;
    httpHeaders?: Input<Input<core.v1.HTTPHeader>[] | undefined>;
    path?: Input<string | undefined>;
    port: Input<number | string>;
    protocol?: Input<string | undefined>;
    scheme?: Input<string | undefined>;
  }
  export interface HTTPHeader {
    name: Input<string>;
    value: Input<string>;
  }
  export interface HostAlias {
    hostnames?: Input<Input<string>[] | undefined>;
    ip: Input<string>;
  }
  export interface HostIP {
    ip: Input<string>;
  }
  export interface HostPathVolumeSource {
    path: Input<string>;
    type?: Input<string | undefined>;
  }
  export interface ISCSIPersistentVolumeSource {
    chapAuthDiscovery?: Input<boolean | undefined>;
    chapAuthSession?: Input<boolean | undefined>;
    fsType?: Input<string | undefined>;
    initiatorName?: Input<string | undefined>;
    iqn: Input<string>;
    iscsiInterface?: Input<string | undefined>;
    lun: Input<number>;
    portals?: Input<Input<string>[] | undefined>;
    readOnly?: Input<boolean | undefined>;
    secretRef?: Input<core.v1.SecretReference | undefined>;
    targetPortal: Input<string>;
  }
  export interface ISCSIVolumeSource {
    chapAuthDiscovery?: Input<boolean | undefined>;
    chapAuthSession?: Input<boolean | undefined>;
    fsType?: Input<string | undefined>;
    initiatorName?: Input<string | undefined>;
    iqn: Input<string>;
    iscsiInterface?: Input<string | undefined>;
    lun: Input<number>;
    portals?: Input<Input<string>[] | undefined>;
    readOnly?: Input<boolean | undefined>;
    secretRef?: Input<core.v1.LocalObjectReference | undefined>;
    targetPortal: Input<string>;
  }
  export interface ImageVolumeSource {
    pullPolicy?: Input<string | undefined>;
    reference?: Input<string | undefined>;
  }
  export interface ImageVolumeStatus {
    imageRef: Input<string>;
  }
  export interface KeyToPath {
    key: Input<string>;
    mode?: Input<number | undefined>;
    path: Input<string>;
    user?: Input<number | undefined>;
  }
  export interface Lifecycle {
    postStart?: Input<core.v1.LifecycleHandler | undefined>;
    preStop?: Input<core.v1.LifecycleHandler | undefined>;
    stopSignal?: Input<string | undefined>;
  }
  export interface LifecycleHandler {
    exec?: Input<core.v1.ExecAction | undefined>;
    httpGet?: Input<core.v1.HTTPGetAction | undefined>;
    sleep?: Input<core.v1.SleepAction | undefined>;
    tcpSocket?: Input<core.v1.TCPSocketAction | undefined>;
  }
  export interface LimitRange {
    apiVersion?: Input<"v1" | undefined>;
    kind?: Input<"LimitRange" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    spec?: Input<core.v1.LimitRangeSpec | undefined>;
  }
  export interface LimitRangeItem {
    default?: Input<{ [key: string]: Input<number | string> } | undefined>;
    defaultRequest?: Input<{ [key: string]: Input<number | string> } | undefined>;
    max?: Input<{ [key: string]: Input<number | string> } | undefined>;
    maxLimitRequestRatio?: Input<{ [key: string]: Input<number | string> } | undefined>;
    min?: Input<{ [key: string]: Input<number | string> } | undefined>;
    type: Input<string>;
  }
  export interface LimitRangeSpec {
    limits: Input<Input<core.v1.LimitRangeItem>[]>;
  }
  export interface LinuxContainerUser {
    gid: Input<number>;
    supplementalGroups?: Input<Input<number>[] | undefined>;
    uid: Input<number>;
  }
  export interface LoadBalancerIngress {
    hostname?: Input<string | undefined>;
    ip?: Input<string | undefined>;
    ipMode?: Input<string | undefined>;
    ports?: Input<Input<core.v1.PortStatus>[] | undefined>;
  }
  export interface LoadBalancerStatus {
    ingress?: Input<Input<core.v1.LoadBalancerIngress>[] | undefined>;
  }
  export interface LocalObjectReference {
    name?: Input<string | undefined>;
  }
  export interface LocalVolumeSource {
    fsType?: Input<string | undefined>;
    path: Input<string>;
  }
  export interface ModifyVolumeStatus {
    status: Input<string>;
    targetVolumeAttributesClassName?: Input<string | undefined>;
  }
  export interface NFSVolumeSource {
    path: Input<string>;
    readOnly?: Input<boolean | undefined>;
    server: Input<string>;
  }
  export interface Namespace {
    apiVersion?: Input<"v1" | undefined>;
    kind?: Input<"Namespace" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    spec?: Input<core.v1.NamespaceSpec | undefined>;
    status?: Input<core.v1.NamespaceStatus | undefined>;
  }
  export interface NamespaceCondition {
    lastTransitionTime?: Input<string | undefined>;
    message?: Input<string | undefined>;
    reason?: Input<string | undefined>;
    status: Input<string>;
    type: Input<string>;
  }
  export interface NamespaceSpec {
    finalizers?: Input<Input<string>[] | undefined>;
  }
  export interface NamespaceStatus {
    conditions?: Input<Input<core.v1.NamespaceCondition>[] | undefined>;
    phase?: Input<string | undefined>;
  }
  export interface Node {
    apiVersion?: Input<"v1" | undefined>;
    kind?: Input<"Node" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    spec?: Input<core.v1.NodeSpec | undefined>;
    status?: Input<core.v1.NodeStatus | undefined>;
  }
  export interface NodeAddress {
    address: Input<string>;
    type: Input<string>;
  }
  export interface NodeAffinity {
    preferredDuringSchedulingIgnoredDuringExecution?: Input<Input<core.v1.PreferredSchedulingTerm>[] | undefined>;
    requiredDuringSchedulingIgnoredDuringExecution?: Input<core.v1.NodeSelector | undefined>;
  }
  export interface NodeAllocatableMappedResources {
    name: Input<string>;
    quantity: Input<number | string>;
  }
  export interface NodeAllocatableOverheadResources {
    name: Input<string>;
    perContainer?: Input<number | string | undefined>;
    perPod?: Input<number | string | undefined>;
  }
  export interface NodeAllocatableResourceClaimStatus {
    containers?: Input<Input<string>[] | undefined>;
    mapping?: Input<Input<core.v1.NodeAllocatableMappedResources>[] | undefined>;
    overhead?: Input<Input<core.v1.NodeAllocatableOverheadResources>[] | undefined>;
    resourceClaimName: Input<string>;
  }
  export interface NodeCondition {
    lastHeartbeatTime?: Input<string | undefined>;
    lastTransitionTime?: Input<string | undefined>;
    message?: Input<string | undefined>;
    reason?: Input<string | undefined>;
    status: Input<string>;
    type: Input<string>;
  }
  export interface NodeConfigSource {
    configMap?: Input<core.v1.ConfigMapNodeConfigSource | undefined>;
  }
  export interface NodeConfigStatus {
    active?: Input<core.v1.NodeConfigSource | undefined>;
    assigned?: Input<core.v1.NodeConfigSource | undefined>;
    error?: Input<string | undefined>;
    lastKnownGood?: Input<core.v1.NodeConfigSource | undefined>;
  }
  export interface NodeDaemonEndpoints {
    kubeletEndpoint?: Input<core.v1.DaemonEndpoint | undefined>;
  }
  export interface NodeFeatures {
    supplementalGroupsPolicy?: Input<boolean | undefined>;
  }
  export interface NodePodPreemptionPolicy {
    disableResizePreemption?: Input<Input<string>[] | undefined>;
  }
  export interface NodeRuntimeHandler {
    features?: Input<core.v1.NodeRuntimeHandlerFeatures | undefined>;
    name?: Input<string | undefined>;
  }
  export interface NodeRuntimeHandlerFeatures {
    recursiveReadOnlyMounts?: Input<boolean | undefined>;
    userNamespaces?: Input<boolean | undefined>;
  }
  export interface NodeSelector {
    nodeSelectorTerms: Input<Input<core.v1.NodeSelectorTerm>[]>;
  }
  export interface NodeSelectorRequirement {
    key: Input<string>;
    operator: Input<string>;
    values?: Input<Input<string>[] | undefined>;
  }
  export interface NodeSelectorTerm {
    matchExpressions?: Input<Input<core.v1.NodeSelectorRequirement>[] | undefined>;
    matchFields?: Input<Input<core.v1.NodeSelectorRequirement>[] | undefined>;
  }
  export interface NodeSpec {
    configSource?: Input<core.v1.NodeConfigSource | undefined>;
    externalID?: Input<string | undefined>;
    podCIDR?: Input<string | undefined>;
    podCIDRs?: Input<Input<string>[] | undefined>;
    podPreemptionPolicy?: Input<core.v1.NodePodPreemptionPolicy | undefined>;
    providerID?: Input<string | undefined>;
    taints?: Input<Input<core.v1.Taint>[] | undefined>;
    unschedulable?: Input<boolean | undefined>;
  }
  export interface NodeStatus {
    addresses?: Input<Input<core.v1.NodeAddress>[] | undefined>;
    allocatable?: Input<{ [key: string]: Input<number | string> } | undefined>;
    capacity?: Input<{ [key: string]: Input<number | string> } | undefined>;
    conditions?: Input<Input<core.v1.NodeCondition>[] | undefined>;
    config?: Input<core.v1.NodeConfigStatus | undefined>;
    daemonEndpoints?: Input<core.v1.NodeDaemonEndpoints | undefined>;
    declaredFeatures?: Input<Input<string>[] | undefined>;
    features?: Input<core.v1.NodeFeatures | undefined>;
    images?: Input<Input<core.v1.ContainerImage>[] | undefined>;
    nodeInfo?: Input<core.v1.NodeSystemInfo | undefined>;
    phase?: Input<string | undefined>;
    runtimeHandlers?: Input<Input<core.v1.NodeRuntimeHandler>[] | undefined>;
    volumesAttached?: Input<Input<core.v1.AttachedVolume>[] | undefined>;
    volumesInUse?: Input<Input<string>[] | undefined>;
  }
  export interface NodeSwapStatus {
    capacity?: Input<number | undefined>;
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
    runningInUserNamespace?: Input<boolean | undefined>;
    swap?: Input<core.v1.NodeSwapStatus | undefined>;
    systemUUID: Input<string>;
  }
  export interface ObjectFieldSelector {
    apiVersion?: Input<string | undefined>;
    fieldPath: Input<string>;
  }
  export interface ObjectReference {
    apiVersion?: Input<string | undefined>;
    fieldPath?: Input<string | undefined>;
    kind?: Input<string | undefined>;
    name?: Input<string | undefined>;
    namespace?: Input<string | undefined>;
    resourceVersion?: Input<string | undefined>;
    uid?: Input<string | undefined>;
  }
  export interface PersistentVolume {
    apiVersion?: Input<"v1" | undefined>;
    kind?: Input<"PersistentVolume" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    spec?: Input<core.v1.PersistentVolumeSpec | undefined>;
    status?: Input<core.v1.PersistentVolumeStatus | undefined>;
  }
  export interface PersistentVolumeClaim {
    apiVersion?: Input<"v1" | undefined>;
    kind?: Input<"PersistentVolumeClaim" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    spec?: Input<core.v1.PersistentVolumeClaimSpec | undefined>;
    status?: Input<core.v1.PersistentVolumeClaimStatus | undefined>;
  }
  export interface PersistentVolumeClaimCondition {
    lastProbeTime?: Input<string | undefined>;
    lastTransitionTime?: Input<string | undefined>;
    message?: Input<string | undefined>;
    reason?: Input<string | undefined>;
    status: Input<string>;
    type: Input<string>;
  }
  export interface PersistentVolumeClaimSpec {
    accessModes?: Input<Input<string>[] | undefined>;
    dataSource?: Input<core.v1.TypedLocalObjectReference | undefined>;
    dataSourceRef?: Input<core.v1.TypedObjectReference | undefined>;
    resources?: Input<core.v1.VolumeResourceRequirements | undefined>;
    selector?: Input<meta.v1.LabelSelector | undefined>;
    storageClassName?: Input<string | undefined>;
    volumeAttributesClassName?: Input<string | undefined>;
    volumeMode?: Input<string | undefined>;
    volumeName?: Input<string | undefined>;
  }
  export interface PersistentVolumeClaimStatus {
    accessModes?: Input<Input<string>[] | undefined>;
    allocatedResourceStatuses?: Input<{ [key: string]: Input<"ControllerResizeInProgress" | "ControllerResizeInfeasible" | "NodeResizeInProgress" | "NodeResizeInfeasible" | "NodeResizePending"> } | undefined>;
    allocatedResources?: Input<{ [key: string]: Input<number | string> } | undefined>;
    capacity?: Input<{ [key: string]: Input<number | string> } | undefined>;
    conditions?: Input<Input<core.v1.PersistentVolumeClaimCondition>[] | undefined>;
    currentVolumeAttributesClassName?: Input<string | undefined>;
    healthStatus?: Input<core.v1.VolumeHealthStatus | undefined>;
    modifyVolumeStatus?: Input<core.v1.ModifyVolumeStatus | undefined>;
    phase?: Input<string | undefined>;
  }
  export interface PersistentVolumeClaimTemplate {
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    spec: Input<core.v1.PersistentVolumeClaimSpec>;
  }
  export interface PersistentVolumeClaimVolumeSource {
    claimName: Input<string>;
    readOnly?: Input<boolean | undefined>;
  }
  export interface PersistentVolumeSpec {
    accessModes?: Input<Input<string>[] | undefined>;
    awsElasticBlockStore?: Input<core.v1.AWSElasticBlockStoreVolumeSource | undefined>;
    azureDisk?: Input<core.v1.AzureDiskVolumeSource | undefined>;
    azureFile?: Input<core.v1.AzureFilePersistentVolumeSource | undefined>;
    capacity?: Input<{ [key: string]: Input<number | string> } | undefined>;
    cephfs?: Input<core.v1.CephFSPersistentVolumeSource | undefined>;
    cinder?: Input<core.v1.CinderPersistentVolumeSource | undefined>;
    claimRef?: Input<core.v1.ObjectReference | undefined>;
    csi?: Input<core.v1.CSIPersistentVolumeSource | undefined>;
    fc?: Input<core.v1.FCVolumeSource | undefined>;
    flexVolume?: Input<core.v1.FlexPersistentVolumeSource | undefined>;
    flocker?: Input<core.v1.FlockerVolumeSource | undefined>;
    gcePersistentDisk?: Input<core.v1.GCEPersistentDiskVolumeSource | undefined>;
    glusterfs?: Input<core.v1.GlusterfsPersistentVolumeSource | undefined>;
    hostPath?: Input<core.v1.HostPathVolumeSource | undefined>;
    iscsi?: Input<core.v1.ISCSIPersistentVolumeSource | undefined>;
    local?: Input<core.v1.LocalVolumeSource | undefined>;
    mountOptions?: Input<Input<string>[] | undefined>;
    nfs?: Input<core.v1.NFSVolumeSource | undefined>;
    nodeAffinity?: Input<core.v1.VolumeNodeAffinity | undefined>;
    persistentVolumeReclaimPolicy?: Input<string | undefined>;
    photonPersistentDisk?: Input<core.v1.PhotonPersistentDiskVolumeSource | undefined>;
    portworxVolume?: Input<core.v1.PortworxVolumeSource | undefined>;
    quobyte?: Input<core.v1.QuobyteVolumeSource | undefined>;
    rbd?: Input<core.v1.RBDPersistentVolumeSource | undefined>;
    scaleIO?: Input<core.v1.ScaleIOPersistentVolumeSource | undefined>;
    storageClassName?: Input<string | undefined>;
    storageos?: Input<core.v1.StorageOSPersistentVolumeSource | undefined>;
    volumeAttributesClassName?: Input<string | undefined>;
    volumeMode?: Input<string | undefined>;
    vsphereVolume?: Input<core.v1.VsphereVirtualDiskVolumeSource | undefined>;
  }
  export interface PersistentVolumeStatus {
    lastPhaseTransitionTime?: Input<string | undefined>;
    message?: Input<string | undefined>;
    phase?: Input<string | undefined>;
    reason?: Input<string | undefined>;
  }
  export interface PhotonPersistentDiskVolumeSource {
    fsType?: Input<string | undefined>;
    pdID: Input<string>;
  }
  export interface Pod {
    apiVersion?: Input<"v1" | undefined>;
    kind?: Input<"Pod" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    spec?: Input<core.v1.PodSpec | undefined>;
    status?: Input<core.v1.PodStatus | undefined>;
  }
  export interface PodAffinity {
    preferredDuringSchedulingIgnoredDuringExecution?: Input<Input<core.v1.WeightedPodAffinityTerm>[] | undefined>;
    requiredDuringSchedulingIgnoredDuringExecution?: Input<Input<core.v1.PodAffinityTerm>[] | undefined>;
  }
  export interface PodAffinityTerm {
    labelSelector?: Input<meta.v1.LabelSelector | undefined>;
    matchLabelKeys?: Input<Input<string>[] | undefined>;
    mismatchLabelKeys?: Input<Input<string>[] | undefined>;
    namespaceSelector?: Input<meta.v1.LabelSelector | undefined>;
    namespaces?: Input<Input<string>[] | undefined>;
    topologyKey: Input<string>;
  }
  export interface PodAntiAffinity {
    preferredDuringSchedulingIgnoredDuringExecution?: Input<Input<core.v1.WeightedPodAffinityTerm>[] | undefined>;
    requiredDuringSchedulingIgnoredDuringExecution?: Input<Input<core.v1.PodAffinityTerm>[] | undefined>;
  }
  export interface PodCertificateProjection {
    certificateChainPath?: Input<string | undefined>;
    credentialBundlePath?: Input<string | undefined>;
    keyPath?: Input<string | undefined>;
    keyType: Input<string>;
    maxExpirationSeconds?: Input<number | undefined>;
    signerName: Input<string>;
    user?: Input<number | undefined>;
    userAnnotations?: Input<{ [key: string]: Input<string> } | undefined>;
  }
  export interface PodCondition {
    lastProbeTime?: Input<string | undefined>;
    lastTransitionTime?: Input<string | undefined>;
    message?: Input<string | undefined>;
    observedGeneration?: Input<number | undefined>;
    reason?: Input<string | undefined>;
    status: Input<string>;
    type: Input<string>;
  }
  export interface PodDNSConfig {
    nameservers?: Input<Input<string>[] | undefined>;
    options?: Input<Input<core.v1.PodDNSConfigOption>[] | undefined>;
    searches?: Input<Input<string>[] | undefined>;
  }
  export interface PodDNSConfigOption {
    name?: Input<string | undefined>;
    value?: Input<string | undefined>;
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
    resourceClaimName?: Input<string | undefined>;
    resourceClaimTemplateName?: Input<string | undefined>;
  }
  export interface PodResourceClaimStatus {
    name: Input<string>;
    resourceClaimName?: Input<string | undefined>;
  }
  export interface PodSchedulingGate {
    name: Input<string>;
  }
  export interface PodSchedulingGroup {
    podGroupName?: Input<string | undefined>;
  }
  export interface PodSecurityContext {
    appArmorProfile?: Input<core.v1.AppArmorProfile | undefined>;
    fsGroup?: Input<number | undefined>;
    fsGroupChangePolicy?: Input<string | undefined>;
    runAsGroup?: Input<number | undefined>;
    runAsNonRoot?: Input<boolean | undefined>;
    runAsUser?: Input<number | undefined>;
    seLinuxChangePolicy?: Input<string | undefined>;
    seLinuxOptions?: Input<core.v1.SELinuxOptions | undefined>;
    seccompProfile?: Input<core.v1.SeccompProfile | undefined>;
    supplementalGroups?: Input<Input<number>[] | undefined>;
    supplementalGroupsPolicy?: Input<string | undefined>;
    sysctls?: Input<Input<core.v1.Sysctl>[] | undefined>;
    windowsOptions?: Input<core.v1.WindowsSecurityContextOptions | undefined>;
  }
  export interface PodSpec {
    activeDeadlineSeconds?: Input<number | undefined>;
    affinity?: Input<core.v1.Affinity | undefined>;
    automountServiceAccountToken?: Input<boolean | undefined>;
    containers: Input<Input<core.v1.Container>[]>;
    dnsConfig?: Input<core.v1.PodDNSConfig | undefined>;
    dnsPolicy?: Input<string | undefined>;
    enableServiceLinks?: Input<boolean | undefined>;
    ephemeralContainers?: Input<Input<core.v1.EphemeralContainer>[] | undefined>;
    evictionResponders?: Input<Input<core.v1.EvictionResponder>[] | undefined>;
    hostAliases?: Input<Input<core.v1.HostAlias>[] | undefined>;
    hostIPC?: Input<boolean | undefined>;
    hostNetwork?: Input<boolean | undefined>;
    hostPID?: Input<boolean | undefined>;
    hostUsers?: Input<boolean | undefined>;
    hostname?: Input<string | undefined>;
    hostnameOverride?: Input<string | undefined>;
    imagePullSecrets?: Input<Input<core.v1.LocalObjectReference>[] | undefined>;
    initContainers?: Input<Input<core.v1.Container>[] | undefined>;
    nodeName?: Input<string | undefined>;
    nodeSelector?: Input<{ [key: string]: Input<string> } | undefined>;
    os?: Input<core.v1.PodOS | undefined>;
    overhead?: Input<{ [key: string]: Input<number | string> } | undefined>;
    preemptionPolicy?: Input<string | undefined>;
    priority?: Input<number | undefined>;
    priorityClassName?: Input<string | undefined>;
    readinessGates?: Input<Input<core.v1.PodReadinessGate>[] | undefined>;
    resourceClaims?: Input<Input<core.v1.PodResourceClaim>[] | undefined>;
    resources?: Input<core.v1.ResourceRequirements | undefined>;
    restartPolicy?: Input<string | undefined>;
    runtimeClassName?: Input<string | undefined>;
    schedulerName?: Input<string | undefined>;
    schedulingGates?: Input<Input<core.v1.PodSchedulingGate>[] | undefined>;
    schedulingGroup?: Input<core.v1.PodSchedulingGroup | undefined>;
    securityContext?: Input<core.v1.PodSecurityContext | undefined>;
    serviceAccount?: Input<string | undefined>;
    serviceAccountName?: Input<string | undefined>;
    setHostnameAsFQDN?: Input<boolean | undefined>;
    shareProcessNamespace?: Input<boolean | undefined>;
    subdomain?: Input<string | undefined>;
    terminationGracePeriodSeconds?: Input<number | undefined>;
    tolerations?: Input<Input<core.v1.Toleration>[] | undefined>;
    topologySpreadConstraints?: Input<Input<core.v1.TopologySpreadConstraint>[] | undefined>;
    volumes?: Input<Input<core.v1.Volume>[] | undefined>;
  }
  export interface PodStatus {
    allocatedResources?: Input<{ [key: string]: Input<number | string> } | undefined>;
    conditions?: Input<Input<core.v1.PodCondition>[] | undefined>;
    containerStatuses?: Input<Input<core.v1.ContainerStatus>[] | undefined>;
    ephemeralContainerStatuses?: Input<Input<core.v1.ContainerStatus>[] | undefined>;
    extendedResourceClaimStatus?: Input<core.v1.PodExtendedResourceClaimStatus | undefined>;
    hostIP?: Input<string | undefined>;
    hostIPs?: Input<Input<core.v1.HostIP>[] | undefined>;
    initContainerStatuses?: Input<Input<core.v1.ContainerStatus>[] | undefined>;
    message?: Input<string | undefined>;
    nodeAllocatableResourceClaimStatuses?: Input<Input<core.v1.NodeAllocatableResourceClaimStatus>[] | undefined>;
    nominatedNodeName?: Input<string | undefined>;
    observedGeneration?: Input<number | undefined>;
    phase?: Input<string | undefined>;
    podIP?: Input<string | undefined>;
    podIPs?: Input<Input<core.v1.PodIP>[] | undefined>;
    qosClass?: Input<string | undefined>;
    reason?: Input<string | undefined>;
    resize?: Input<string | undefined>;
    resourceClaimStatuses?: Input<Input<core.v1.PodResourceClaimStatus>[] | undefined>;
    resources?: Input<core.v1.ResourceRequirements | undefined>;
    startTime?: Input<string | undefined>;
    volumeHealth?: Input<Input<core.v1.PodVolumeHealth>[] | undefined>;
  }
  export interface PodTemplate {
    apiVersion?: Input<"v1" | undefined>;
    kind?: Input<"PodTemplate" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    template?: Input<core.v1.PodTemplateSpec | undefined>;
  }
  export interface PodTemplateSpec {
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    spec?: Input<core.v1.PodSpec | undefined>;
  }
  export interface PodVolumeHealth {
    healthConditions?: Input<Input<core.v1.VolumeHealthCondition>[] | undefined>;
    lastTransitionTime?: Input<string | undefined>;
    name: Input<string>;
  }
  export interface PortStatus {
    error?: Input<string | undefined>;
    port: Input<number>;
    protocol: Input<string>;
  }
  export interface PortworxVolumeSource {
    fsType?: Input<string | undefined>;
    readOnly?: Input<boolean | undefined>;
    volumeID: Input<string>;
  }
  export interface PreferredSchedulingTerm {
    preference: Input<core.v1.NodeSelectorTerm>;
    weight: Input<number>;
  }
  export interface Probe {
    exec?: Input<core.v1.ExecAction | undefined>;
    failureThreshold?: Input<number | undefined>;
    grpc?: Input<core.v1.GRPCAction | undefined>;
    httpGet?: Input<core.v1.HTTPGetAction | undefined>;
    initialDelaySeconds?: Input<number | undefined>;
    periodSeconds?: Input<number | undefined>;
    successThreshold?: Input<number | undefined>;
    tcpSocket?: Input<core.v1.TCPSocketAction | undefined>;
    terminationGracePeriodSeconds?: Input<number | undefined>;
    timeoutSeconds?: Input<number | undefined>;
  }
  export interface ProjectedVolumeSource {
    defaultMode?: Input<number | undefined>;
    defaultUser?: Input<number | undefined>;
    sources?: Input<Input<core.v1.VolumeProjection>[] | undefined>;
  }
  export interface QuobyteVolumeSource {
    group?: Input<string | undefined>;
    readOnly?: Input<boolean | undefined>;
    registry: Input<string>;
    tenant?: Input<string | undefined>;
    user?: Input<string | undefined>;
    volume: Input<string>;
  }
  export interface RBDPersistentVolumeSource {
    fsType?: Input<string | undefined>;
    image: Input<string>;
    keyring?: Input<string | undefined>;
    monitors: Input<Input<string>[]>;
    pool?: Input<string | undefined>;
    readOnly?: Input<boolean | undefined>;
    secretRef?: Input<core.v1.SecretReference | undefined>;
    user?: Input<string | undefined>;
  }
  export interface RBDVolumeSource {
    fsType?: Input<string | undefined>;
    image: Input<string>;
    keyring?: Input<string | undefined>;
    monitors: Input<Input<string>[]>;
    pool?: Input<string | undefined>;
    readOnly?: Input<boolean | undefined>;
    secretRef?: Input<core.v1.LocalObjectReference | undefined>;
    user?: Input<string | undefined>;
  }
  export interface ReplicationController {
    apiVersion?: Input<"v1" | undefined>;
    kind?: Input<"ReplicationController" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    spec?: Input<core.v1.ReplicationControllerSpec | undefined>;
    status?: Input<core.v1.ReplicationControllerStatus | undefined>;
  }
  export interface ReplicationControllerCondition {
    lastTransitionTime?: Input<string | undefined>;
    message?: Input<string | undefined>;
    reason?: Input<string | undefined>;
    status: Input<string>;
    type: Input<string>;
  }
  export interface ReplicationControllerSpec {
    minReadySeconds?: Input<number | undefined>;
    replicas?: Input<number | undefined>;
    selector?: Input<{ [key: string]: Input<string> } | undefined>;
    template?: Input<core.v1.PodTemplateSpec | undefined>;
  }
  export interface ReplicationControllerStatus {
    availableReplicas?: Input<number | undefined>;
    conditions?: Input<Input<core.v1.ReplicationControllerCondition>[] | undefined>;
    fullyLabeledReplicas?: Input<number | undefined>;
    observedGeneration?: Input<number | undefined>;
    readyReplicas?: Input<number | undefined>;
    replicas: Input<number>;
  }
  export interface ResourceClaim {
    name: Input<string>;
    request?: Input<string | undefined>;
  }
  export interface ResourceFieldSelector {
    containerName?: Input<string | undefined>;
    divisor?: Input<number | string | undefined>;
    resource: Input<string>;
  }
  export interface ResourceHealth {
    health?: Input<string | undefined>;
    message?: Input<string | undefined>;
    resourceID: Input<string>;
  }
  export interface ResourceQuota {
    apiVersion?: Input<"v1" | undefined>;
    kind?: Input<"ResourceQuota" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    spec?: Input<core.v1.ResourceQuotaSpec | undefined>;
    status?: Input<core.v1.ResourceQuotaStatus | undefined>;
  }
  export interface ResourceQuotaSpec {
    hard?: Input<{ [key: string]: Input<number | string> } | undefined>;
    scopeSelector?: Input<core.v1.ScopeSelector | undefined>;
    scopes?: Input<Input<string>[] | undefined>;
  }
  export interface ResourceQuotaStatus {
    hard?: Input<{ [key: string]: Input<number | string> } | undefined>;
    used?: Input<{ [key: string]: Input<number | string> } | undefined>;
  }
  export interface ResourceRequirements {
    claims?: Input<Input<core.v1.ResourceClaim>[] | undefined>;
    limits?: Input<{ [key: string]: Input<number | string> } | undefined>;
    requests?: Input<{ [key: string]: Input<number | string> } | undefined>;
  }
  export interface ResourceStatus {
    name: Input<string>;
    resources?: Input<Input<core.v1.ResourceHealth>[] | undefined>;
  }
  export interface SELinuxOptions {
    level?: Input<string | undefined>;
    role?: Input<string | undefined>;
    type?: Input<string | undefined>;
    user?: Input<string | undefined>;
  }
  export interface ScaleIOPersistentVolumeSource {
    fsType?: Input<string | undefined>;
    gateway: Input<string>;
    protectionDomain?: Input<string | undefined>;
    readOnly?: Input<boolean | undefined>;
    secretRef: Input<core.v1.SecretReference>;
    sslEnabled?: Input<boolean | undefined>;
    storageMode?: Input<string | undefined>;
    storagePool?: Input<string | undefined>;
    system: Input<string>;
    volumeName?: Input<string | undefined>;
  }
  export interface ScaleIOVolumeSource {
    fsType?: Input<string | undefined>;
    gateway: Input<string>;
    protectionDomain?: Input<string | undefined>;
    readOnly?: Input<boolean | undefined>;
    secretRef: Input<core.v1.LocalObjectReference>;
    sslEnabled?: Input<boolean | undefined>;
    storageMode?: Input<string | undefined>;
    storagePool?: Input<string | undefined>;
    system: Input<string>;
    volumeName?: Input<string | undefined>;
  }
  export interface ScopeSelector {
    matchExpressions?: Input<Input<core.v1.ScopedResourceSelectorRequirement>[] | undefined>;
  }
  export interface ScopedResourceSelectorRequirement {
    operator: Input<string>;
    scopeName: Input<string>;
    values?: Input<Input<string>[] | undefined>;
  }
  export interface SeccompProfile {
    localhostProfile?: Input<string | undefined>;
    type: Input<string>;
  }
  export interface Secret {
    apiVersion?: Input<"v1" | undefined>;
    kind?: Input<"Secret" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    data?: Input<{ [key: string]: Input<string> } | undefined>;
    immutable?: Input<boolean | undefined>;
    stringData?: Input<{ [key: string]: Input<string> } | undefined>;
    type?: Input<string | undefined>;
  }
  export interface SecretEnvSource {
    name?: Input<string | undefined>;
    optional?: Input<boolean | undefined>;
  }
  export interface SecretKeySelector {
    key: Input<string>;
    name?: Input<string | undefined>;
    optional?: Input<boolean | undefined>;
  }
  export interface SecretProjection {
    items?: Input<Input<core.v1.KeyToPath>[] | undefined>;
    name?: Input<string | undefined>;
    optional?: Input<boolean | undefined>;
  }
  export interface SecretReference {
    name?: Input<string | undefined>;
    namespace?: Input<string | undefined>;
  }
  export interface SecretVolumeSource {
    defaultMode?: Input<number | undefined>;
    defaultUser?: Input<number | undefined>;
    items?: Input<Input<core.v1.KeyToPath>[] | undefined>;
    optional?: Input<boolean | undefined>;
    secretName?: Input<string | undefined>;
  }
  export interface SecurityContext {
    allowPrivilegeEscalation?: Input<boolean | undefined>;
    appArmorProfile?: Input<core.v1.AppArmorProfile | undefined>;
    capabilities?: Input<core.v1.Capabilities | undefined>;
    privileged?: Input<boolean | undefined>;
    procMount?: Input<string | undefined>;
    readOnlyRootFilesystem?: Input<boolean | undefined>;
    runAsGroup?: Input<number | undefined>;
    runAsNonRoot?: Input<boolean | undefined>;
    runAsUser?: Input<number | undefined>;
    seLinuxOptions?: Input<core.v1.SELinuxOptions | undefined>;
    seccompProfile?: Input<core.v1.SeccompProfile | undefined>;
    windowsOptions?: Input<core.v1.WindowsSecurityContextOptions | undefined>;
  }
  export interface Service {
    apiVersion?: Input<"v1" | undefined>;
    kind?: Input<"Service" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    spec?: Input<core.v1.ServiceSpec | undefined>;
    status?: Input<core.v1.ServiceStatus | undefined>;
  }
  export interface ServiceAccount {
    apiVersion?: Input<"v1" | undefined>;
    kind?: Input<"ServiceAccount" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    automountServiceAccountToken?: Input<boolean | undefined>;
    imagePullSecrets?: Input<Input<core.v1.LocalObjectReference>[] | undefined>;
    secrets?: Input<Input<core.v1.ObjectReference>[] | undefined>;
  }
  export interface ServiceAccountTokenProjection {
    audience?: Input<string | undefined>;
    expirationSeconds?: Input<number | undefined>;
    path: Input<string>;
    user?: Input<number | undefined>;
  }
  export interface ServicePort {
    appProtocol?: Input<string | undefined>;
    name?: Input<string | undefined>;
    nodePort?: Input<number | undefined>;
    port: Input<number>;
    protocol?: Input<string | undefined>;
    targetPort?: Input<number | string | undefined>;
  }
  export interface ServiceSpec {
    allocateLoadBalancerNodePorts?: Input<boolean | undefined>;
    clusterIP?: Input<string | undefined>;
    clusterIPs?: Input<Input<string>[] | undefined>;
    externalIPs?: Input<Input<string>[] | undefined>;
    externalName?: Input<string | undefined>;
    externalTrafficPolicy?: Input<string | undefined>;
    healthCheckNodePort?: Input<number | undefined>;
    internalTrafficPolicy?: Input<string | undefined>;
    ipFamilies?: Input<Input<string>[] | undefined>;
    ipFamilyPolicy?: Input<string | undefined>;
    loadBalancerClass?: Input<string | undefined>;
    loadBalancerIP?: Input<string | undefined>;
    loadBalancerSourceRanges?: Input<Input<string>[] | undefined>;
    ports?: Input<Input<core.v1.ServicePort>[] | undefined>;
    publishNotReadyAddresses?: Input<boolean | undefined>;
    selector?: Input<{ [key: string]: Input<string> } | undefined>;
    sessionAffinity?: Input<string | undefined>;
    sessionAffinityConfig?: Input<core.v1.SessionAffinityConfig | undefined>;
    trafficDistribution?: Input<string | undefined>;
    type?: Input<string | undefined>;
  }
  export interface ServiceStatus {
    conditions?: Input<Input<meta.v1.Condition>[] | undefined>;
    loadBalancer?: Input<core.v1.LoadBalancerStatus | undefined>;
  }
  export interface SessionAffinityConfig {
    clientIP?: Input<core.v1.ClientIPConfig | undefined>;
  }
  export interface SleepAction {
    seconds: Input<number>;
  }
  export interface StorageOSPersistentVolumeSource {
    fsType?: Input<string | undefined>;
    readOnly?: Input<boolean | undefined>;
    secretRef?: Input<core.v1.ObjectReference | undefined>;
    volumeName?: Input<string | undefined>;
    volumeNamespace?: Input<string | undefined>;
  }
  export interface StorageOSVolumeSource {
    fsType?: Input<string | undefined>;
    readOnly?: Input<boolean | undefined>;
    secretRef?: Input<core.v1.LocalObjectReference | undefined>;
    volumeName?: Input<string | undefined>;
    volumeNamespace?: Input<string | undefined>;
  }
  export interface Sysctl {
    name: Input<string>;
    value: Input<string>;
  }
  export interface TCPSocketAction {
    host?: Input<string | undefined>;
    port: Input<number | string>;
  }
  export interface Taint {
    effect: Input<string>;
    key: Input<string>;
    timeAdded?: Input<string | undefined>;
    value?: Input<string | undefined>;
  }
  export interface Toleration {
    effect?: Input<string | undefined>;
    key?: Input<string | undefined>;
    operator?: Input<string | undefined>;
    tolerationSeconds?: Input<number | undefined>;
    value?: Input<string | undefined>;
  }
  export interface TopologySelectorLabelRequirement {
    key: Input<string>;
    values: Input<Input<string>[]>;
  }
  export interface TopologySelectorTerm {
    matchLabelExpressions?: Input<Input<core.v1.TopologySelectorLabelRequirement>[] | undefined>;
  }
  export interface TopologySpreadConstraint {
    labelSelector?: Input<meta.v1.LabelSelector | undefined>;
    matchLabelKeys?: Input<Input<string>[] | undefined>;
    maxSkew: Input<number>;
    minDomains?: Input<number | undefined>;
    nodeAffinityPolicy?: Input<string | undefined>;
    nodeTaintsPolicy?: Input<string | undefined>;
    topologyKey: Input<string>;
    whenUnsatisfiable: Input<string>;
  }
  export interface TypedLocalObjectReference {
    apiGroup?: Input<string | undefined>;
    kind: Input<string>;
    name: Input<string>;
  }
  export interface TypedObjectReference {
    apiGroup?: Input<string | undefined>;
    kind: Input<string>;
    name: Input<string>;
    namespace?: Input<string | undefined>;
  }
  export interface Volume {
    awsElasticBlockStore?: Input<core.v1.AWSElasticBlockStoreVolumeSource | undefined>;
    azureDisk?: Input<core.v1.AzureDiskVolumeSource | undefined>;
    azureFile?: Input<core.v1.AzureFileVolumeSource | undefined>;
    cephfs?: Input<core.v1.CephFSVolumeSource | undefined>;
    cinder?: Input<core.v1.CinderVolumeSource | undefined>;
    configMap?: Input<core.v1.ConfigMapVolumeSource | undefined>;
    csi?: Input<core.v1.CSIVolumeSource | undefined>;
    downwardAPI?: Input<core.v1.DownwardAPIVolumeSource | undefined>;
    emptyDir?: Input<core.v1.EmptyDirVolumeSource | undefined>;
    ephemeral?: Input<core.v1.EphemeralVolumeSource | undefined>;
    fc?: Input<core.v1.FCVolumeSource | undefined>;
    flexVolume?: Input<core.v1.FlexVolumeSource | undefined>;
    flocker?: Input<core.v1.FlockerVolumeSource | undefined>;
    gcePersistentDisk?: Input<core.v1.GCEPersistentDiskVolumeSource | undefined>;
    gitRepo?: Input<core.v1.GitRepoVolumeSource | undefined>;
    glusterfs?: Input<core.v1.GlusterfsVolumeSource | undefined>;
    hostPath?: Input<core.v1.HostPathVolumeSource | undefined>;
    image?: Input<core.v1.ImageVolumeSource | undefined>;
    iscsi?: Input<core.v1.ISCSIVolumeSource | undefined>;
    name: Input<string>;
    nfs?: Input<core.v1.NFSVolumeSource | undefined>;
    persistentVolumeClaim?: Input<core.v1.PersistentVolumeClaimVolumeSource | undefined>;
    photonPersistentDisk?: Input<core.v1.PhotonPersistentDiskVolumeSource | undefined>;
    portworxVolume?: Input<core.v1.PortworxVolumeSource | undefined>;
    projected?: Input<core.v1.ProjectedVolumeSource | undefined>;
    quobyte?: Input<core.v1.QuobyteVolumeSource | undefined>;
    rbd?: Input<core.v1.RBDVolumeSource | undefined>;
    scaleIO?: Input<core.v1.ScaleIOVolumeSource | undefined>;
    secret?: Input<core.v1.SecretVolumeSource | undefined>;
    storageos?: Input<core.v1.StorageOSVolumeSource | undefined>;
    vsphereVolume?: Input<core.v1.VsphereVirtualDiskVolumeSource | undefined>;
  }
  export interface VolumeDevice {
    devicePath: Input<string>;
    name: Input<string>;
  }
  export interface VolumeHealthCondition {
    message?: Input<string | undefined>;
    reason: Input<string>;
    status: Input<string>;
  }
  export interface VolumeHealthStatus {
    healthConditions?: Input<Input<core.v1.VolumeHealthCondition>[] | undefined>;
    lastTransitionTime?: Input<string | undefined>;
  }
  export interface VolumeMount {
    bindMountOptions?: Input<Input<string>[] | undefined>;
    mountPath: Input<string>;
    mountPropagation?: Input<string | undefined>;
    name: Input<string>;
    readOnly?: Input<boolean | undefined>;
    recursiveReadOnly?: Input<string | undefined>;
    subPath?: Input<string | undefined>;
    subPathExpr?: Input<string | undefined>;
  }
  export interface VolumeMountStatus {
    mountPath: Input<string>;
    name: Input<string>;
    readOnly?: Input<boolean | undefined>;
    recursiveReadOnly?: Input<string | undefined>;
    volumeStatus?: Input<core.v1.VolumeStatus | undefined>;
  }
  export interface VolumeNodeAffinity {
    required?: Input<core.v1.NodeSelector | undefined>;
  }
  export interface VolumeProjection {
    clusterTrustBundle?: Input<core.v1.ClusterTrustBundleProjection | undefined>;
    configMap?: Input<core.v1.ConfigMapProjection | undefined>;
    downwardAPI?: Input<core.v1.DownwardAPIProjection | undefined>;
    podCertificate?: Input<core.v1.PodCertificateProjection | undefined>;
    secret?: Input<core.v1.SecretProjection | undefined>;
    serviceAccountToken?: Input<core.v1.ServiceAccountTokenProjection | undefined>;
  }
  export interface VolumeResourceRequirements {
    limits?: Input<{ [key: string]: Input<number | string> } | undefined>;
    requests?: Input<{ [key: string]: Input<number | string> } | undefined>;
  }
  export interface VolumeStatus {
    image?: Input<core.v1.ImageVolumeStatus | undefined>;
  }
  export interface VsphereVirtualDiskVolumeSource {
    fsType?: Input<string | undefined>;
    storagePolicyID?: Input<string | undefined>;
    storagePolicyName?: Input<string | undefined>;
    volumePath: Input<string>;
  }
  export interface WeightedPodAffinityTerm {
    podAffinityTerm: Input<core.v1.PodAffinityTerm>;
    weight: Input<number>;
  }
  export interface WindowsSecurityContextOptions {
    gmsaCredentialSpec?: Input<string | undefined>;
    gmsaCredentialSpecName?: Input<string | undefined>;
    hostProcess?: Input<boolean | undefined>;
    runAsUserName?: Input<string | undefined>;
  }
}
export namespace discovery.v1 {
  export interface Endpoint {
    addresses: Input<Input<string>[]>;
    conditions?: Input<discovery.v1.EndpointConditions | undefined>;
    deprecatedTopology?: Input<{ [key: string]: Input<string> } | undefined>;
    hints?: Input<discovery.v1.EndpointHints | undefined>;
    hostname?: Input<string | undefined>;
    nodeName?: Input<string | undefined>;
    targetRef?: Input<core.v1.ObjectReference | undefined>;
    zone?: Input<string | undefined>;
  }
  export interface EndpointConditions {
    ready?: Input<boolean | undefined>;
    serving?: Input<boolean | undefined>;
    terminating?: Input<boolean | undefined>;
  }
  export interface EndpointHints {
    forNodes?: Input<Input<discovery.v1.ForNode>[] | undefined>;
    forZones?: Input<Input<discovery.v1.ForZone>[] | undefined>;
  }
  export interface EndpointPort {
    appProtocol?: Input<string | undefined>;
    name?: Input<string | undefined>;
    port?: Input<number | undefined>;
    protocol?: Input<string | undefined>;
  }
  export interface EndpointSlice {
    apiVersion?: Input<"discovery.k8s.io/v1" | undefined>;
    kind?: Input<"EndpointSlice" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    addressType: Input<string>;
    endpoints?: Input<Input<discovery.v1.Endpoint>[] | undefined>;
    ports?: Input<Input<discovery.v1.EndpointPort>[] | undefined>;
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
    apiVersion?: Input<"events.k8s.io/v1" | undefined>;
    kind?: Input<"Event" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    action?: Input<string | undefined>;
    deprecatedCount?: Input<number | undefined>;
    deprecatedFirstTimestamp?: Input<string | undefined>;
    deprecatedLastTimestamp?: Input<string | undefined>;
    deprecatedSource?: Input<core.v1.EventSource | undefined>;
    eventTime: Input<string>;
    note?: Input<string | undefined>;
    reason?: Input<string | undefined>;
    regarding?: Input<core.v1.ObjectReference | undefined>;
    related?: Input<core.v1.ObjectReference | undefined>;
    reportingController?: Input<string | undefined>;
    reportingInstance?: Input<string | undefined>;
    series?: Input<events.v1.EventSeries | undefined>;
    type?: Input<string | undefined>;
  }
  export interface EventSeries {
    count: Input<number>;
    lastObservedTime: Input<string>;
  }
}
export namespace flowcontrol.v1 {
  export interface ExemptPriorityLevelConfiguration {
    lendablePercent?: Input<number | undefined>;
    nominalConcurrencyShares?: Input<number | undefined>;
  }
  export interface FlowDistinguisherMethod {
    type: Input<string>;
  }
  export interface FlowSchema {
    apiVersion?: Input<"flowcontrol.apiserver.k8s.io/v1" | undefined>;
    kind?: Input<"FlowSchema" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    spec: Input<flowcontrol.v1.FlowSchemaSpec>;
    status?: Input<flowcontrol.v1.FlowSchemaStatus | undefined>;
  }
  export interface FlowSchemaCondition {
    lastTransitionTime?: Input<string | undefined>;
    message?: Input<string | undefined>;
    reason?: Input<string | undefined>;
    status?: Input<string | undefined>;
    type: Input<string>;
  }
  export interface FlowSchemaSpec {
    distinguisherMethod?: Input<flowcontrol.v1.FlowDistinguisherMethod | undefined>;
    matchingPrecedence?: Input<number | undefined>;
    priorityLevelConfiguration: Input<flowcontrol.v1.PriorityLevelConfigurationReference>;
    rules?: Input<Input<flowcontrol.v1.PolicyRulesWithSubjects>[] | undefined>;
  }
  export interface FlowSchemaStatus {
    conditions?: Input<Input<flowcontrol.v1.FlowSchemaCondition>[] | undefined>;
  }
  export interface GroupSubject {
    name: Input<string>;
  }
  export interface LimitResponse {
    queuing?: Input<flowcontrol.v1.QueuingConfiguration | undefined>;
    type: Input<string>;
  }
  export interface LimitedPriorityLevelConfiguration {
    borrowingLimitPercent?: Input<number | undefined>;
    lendablePercent?: Input<number | undefined>;
    limitResponse: Input<flowcontrol.v1.LimitResponse>;
    nominalConcurrencyShares?: Input<number | undefined>;
  }
  export interface NonResourcePolicyRule {
    nonResourceURLs: Input<Input<string>[]>;
    verbs: Input<Input<string>[]>;
  }
  export interface PolicyRulesWithSubjects {
    nonResourceRules?: Input<Input<flowcontrol.v1.NonResourcePolicyRule>[] | undefined>;
    resourceRules?: Input<Input<flowcontrol.v1.ResourcePolicyRule>[] | undefined>;
    subjects: Input<Input<flowcontrol.v1.Subject>[]>;
  }
  export interface PriorityLevelConfiguration {
    apiVersion?: Input<"flowcontrol.apiserver.k8s.io/v1" | undefined>;
    kind?: Input<"PriorityLevelConfiguration" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    spec: Input<flowcontrol.v1.PriorityLevelConfigurationSpec>;
    status?: Input<flowcontrol.v1.PriorityLevelConfigurationStatus | undefined>;
  }
  export interface PriorityLevelConfigurationCondition {
    lastTransitionTime?: Input<string | undefined>;
    message?: Input<string | undefined>;
    reason?: Input<string | undefined>;
    status?: Input<string | undefined>;
    type: Input<string>;
  }
  export interface PriorityLevelConfigurationReference {
    name: Input<string>;
  }
  export interface PriorityLevelConfigurationSpec {
    exempt?: Input<flowcontrol.v1.ExemptPriorityLevelConfiguration | undefined>;
    limited?: Input<flowcontrol.v1.LimitedPriorityLevelConfiguration | undefined>;
    type: Input<string>;
  }
  export interface PriorityLevelConfigurationStatus {
    conditions?: Input<Input<flowcontrol.v1.PriorityLevelConfigurationCondition>[] | undefined>;
  }
  export interface QueuingConfiguration {
    handSize?: Input<number | undefined>;
    queueLengthLimit?: Input<number | undefined>;
    queues?: Input<number | undefined>;
  }
  export interface ResourcePolicyRule {
    apiGroups: Input<Input<string>[]>;
    clusterScope?: Input<boolean | undefined>;
    namespaces?: Input<Input<string>[] | undefined>;
    resources: Input<Input<string>[]>;
    verbs: Input<Input<string>[]>;
  }
  export interface ServiceAccountSubject {
    name: Input<string>;
    namespace: Input<string>;
  }
  export interface Subject {
    group?: Input<flowcontrol.v1.GroupSubject | undefined>;
    kind: Input<string>;
    serviceAccount?: Input<flowcontrol.v1.ServiceAccountSubject | undefined>;
    user?: Input<flowcontrol.v1.UserSubject | undefined>;
  }
  export interface UserSubject {
    name: Input<string>;
  }
}
export namespace meta.v1 {
  export interface Condition {
    lastTransitionTime: Input<string>;
    message: Input<string>;
    observedGeneration?: Input<number | undefined>;
    reason: Input<string>;
    status: Input<string>;
    type: Input<string>;
  }
  export interface GroupResource {
    group: Input<string>;
    resource: Input<string>;
  }
  export interface LabelSelector {
    matchExpressions?: Input<Input<meta.v1.LabelSelectorRequirement>[] | undefined>;
    matchLabels?: Input<{ [key: string]: Input<string> } | undefined>;
  }
  export interface LabelSelectorRequirement {
    key: Input<string>;
    operator: Input<string>;
    values?: Input<Input<string>[] | undefined>;
  }
  export interface ManagedFieldsEntry {
    apiVersion?: Input<string | undefined>;
    fieldsType?: Input<string | undefined>;
    fieldsV1?: Input<{ [key: string]: unknown } | undefined>;
    manager?: Input<string | undefined>;
    operation?: Input<string | undefined>;
    subresource?: Input<string | undefined>;
    time?: Input<string | undefined>;
  }
  export interface ObjectMeta {
    annotations?: Input<{ [key: string]: Input<string> } | undefined>;
    creationTimestamp?: Input<string | undefined>;
    deletionGracePeriodSeconds?: Input<number | undefined>;
    deletionTimestamp?: Input<string | undefined>;
    finalizers?: Input<Input<string>[] | undefined>;
    generateName?: Input<string | undefined>;
    generation?: Input<number | undefined>;
    labels?: Input<{ [key: string]: Input<string> } | undefined>;
    managedFields?: Input<Input<meta.v1.ManagedFieldsEntry>[] | undefined>;
    name?: Input<string | undefined>;
    namespace?: Input<string | undefined>;
    ownerReferences?: Input<Input<meta.v1.OwnerReference>[] | undefined>;
    resourceVersion?: Input<string | undefined>;
    selfLink?: Input<string | undefined>;
    uid?: Input<string | undefined>;
  }
  export interface OwnerReference {
    apiVersion: Input<string>;
    blockOwnerDeletion?: Input<boolean | undefined>;
    controller?: Input<boolean | undefined>;
    kind: Input<string>;
    name: Input<string>;
    uid: Input<string>;
  }
}
export namespace networking.v1 {
  export interface HTTPIngressPath {
    backend: Input<networking.v1.IngressBackend>;
    path?: Input<string | undefined>;
    pathType: Input<string>;
  }
  export interface HTTPIngressRuleValue {
    paths: Input<Input<networking.v1.HTTPIngressPath>[]>;
  }
  export interface IPAddress {
    apiVersion?: Input<"networking.k8s.io/v1" | undefined>;
    kind?: Input<"IPAddress" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    spec: Input<networking.v1.IPAddressSpec>;
  }
  export interface IPAddressSpec {
    parentRef: Input<networking.v1.ParentReference>;
  }
  export interface IPBlock {
    cidr: Input<string>;
    except?: Input<Input<string>[] | undefined>;
  }
  export interface Ingress {
    apiVersion?: Input<"networking.k8s.io/v1" | undefined>;
    kind?: Input<"Ingress" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    spec?: Input<networking.v1.IngressSpec | undefined>;
    status?: Input<networking.v1.IngressStatus | undefined>;
  }
  export interface IngressBackend {
    resource?: Input<core.v1.TypedLocalObjectReference | undefined>;
    service?: Input<networking.v1.IngressServiceBackend | undefined>;
  }
  export interface IngressClass {
    apiVersion?: Input<"networking.k8s.io/v1" | undefined>;
    kind?: Input<"IngressClass" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    spec?: Input<networking.v1.IngressClassSpec | undefined>;
  }
  export interface IngressClassParametersReference {
    apiGroup?: Input<string | undefined>;
    kind: Input<string>;
    name: Input<string>;
    namespace?: Input<string | undefined>;
    scope?: Input<string | undefined>;
  }
  export interface IngressClassSpec {
    controller?: Input<string | undefined>;
    parameters?: Input<networking.v1.IngressClassParametersReference | undefined>;
  }
  export interface IngressLoadBalancerIngress {
    hostname?: Input<string | undefined>;
    ip?: Input<string | undefined>;
    ports?: Input<Input<networking.v1.IngressPortStatus>[] | undefined>;
  }
  export interface IngressLoadBalancerStatus {
    ingress?: Input<Input<networking.v1.IngressLoadBalancerIngress>[] | undefined>;
  }
  export interface IngressPortStatus {
    error?: Input<string | undefined>;
    port: Input<number>;
    protocol: Input<string>;
  }
  export interface IngressRule {
    host?: Input<string | undefined>;
    http?: Input<networking.v1.HTTPIngressRuleValue | undefined>;
  }
  export interface IngressServiceBackend {
    name: Input<string>;
    port?: Input<networking.v1.ServiceBackendPort | undefined>;
  }
  export interface IngressSpec {
    defaultBackend?: Input<networking.v1.IngressBackend | undefined>;
    ingressClassName?: Input<string | undefined>;
    rules?: Input<Input<networking.v1.IngressRule>[] | undefined>;
    tls?: Input<Input<networking.v1.IngressTLS>[] | undefined>;
  }
  export interface IngressStatus {
    loadBalancer?: Input<networking.v1.IngressLoadBalancerStatus | undefined>;
  }
  export interface IngressTLS {
    hosts?: Input<Input<string>[] | undefined>;
    secretName?: Input<string | undefined>;
  }
  export interface NetworkPolicy {
    apiVersion?: Input<"networking.k8s.io/v1" | undefined>;
    kind?: Input<"NetworkPolicy" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    spec?: Input<networking.v1.NetworkPolicySpec | undefined>;
  }
  export interface NetworkPolicyEgressRule {
    ports?: Input<Input<networking.v1.NetworkPolicyPort>[] | undefined>;
    to?: Input<Input<networking.v1.NetworkPolicyPeer>[] | undefined>;
  }
  export interface NetworkPolicyIngressRule {
    from?: Input<Input<networking.v1.NetworkPolicyPeer>[] | undefined>;
    ports?: Input<Input<networking.v1.NetworkPolicyPort>[] | undefined>;
  }
  export interface NetworkPolicyPeer {
    ipBlock?: Input<networking.v1.IPBlock | undefined>;
    namespaceSelector?: Input<meta.v1.LabelSelector | undefined>;
    podSelector?: Input<meta.v1.LabelSelector | undefined>;
  }
  export interface NetworkPolicyPort {
    endPort?: Input<number | undefined>;
    port?: Input<number | string | undefined>;
    protocol?: Input<string | undefined>;
  }
  export interface NetworkPolicySpec {
    egress?: Input<Input<networking.v1.NetworkPolicyEgressRule>[] | undefined>;
    ingress?: Input<Input<networking.v1.NetworkPolicyIngressRule>[] | undefined>;
    podSelector?: Input<meta.v1.LabelSelector | undefined>;
    policyTypes?: Input<Input<string>[] | undefined>;
  }
  export interface ParentReference {
    group?: Input<string | undefined>;
    name: Input<string>;
    namespace?: Input<string | undefined>;
    resource: Input<string>;
  }
  export interface ServiceBackendPort {
    name?: Input<string | undefined>;
    number?: Input<number | undefined>;
  }
  export interface ServiceCIDR {
    apiVersion?: Input<"networking.k8s.io/v1" | undefined>;
    kind?: Input<"ServiceCIDR" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    spec?: Input<networking.v1.ServiceCIDRSpec | undefined>;
    status?: Input<networking.v1.ServiceCIDRStatus | undefined>;
  }
  export interface ServiceCIDRSpec {
    cidrs?: Input<Input<string>[] | undefined>;
  }
  export interface ServiceCIDRStatus {
    conditions?: Input<Input<meta.v1.Condition>[] | undefined>;
  }
}
export namespace node.v1 {
  export interface Overhead {
    podFixed?: Input<{ [key: string]: Input<number | string> } | undefined>;
  }
  export interface RuntimeClass {
    apiVersion?: Input<"node.k8s.io/v1" | undefined>;
    kind?: Input<"RuntimeClass" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    handler: Input<string>;
    overhead?: Input<node.v1.Overhead | undefined>;
    scheduling?: Input<node.v1.Scheduling | undefined>;
  }
  export interface Scheduling {
    nodeSelector?: Input<{ [key: string]: Input<string> } | undefined>;
    tolerations?: Input<Input<core.v1.Toleration>[] | undefined>;
  }
}
export namespace policy.v1 {
  export interface PodDisruptionBudget {
    apiVersion?: Input<"policy/v1" | undefined>;
    kind?: Input<"PodDisruptionBudget" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    spec?: Input<policy.v1.PodDisruptionBudgetSpec | undefined>;
    status?: Input<policy.v1.PodDisruptionBudgetStatus | undefined>;
  }
  export interface PodDisruptionBudgetSpec {
    maxUnavailable?: Input<number | string | undefined>;
    minAvailable?: Input<number | string | undefined>;
    selector?: Input<meta.v1.LabelSelector | undefined>;
    unhealthyPodEvictionPolicy?: Input<string | undefined>;
  }
  export interface PodDisruptionBudgetStatus {
    conditions?: Input<Input<meta.v1.Condition>[] | undefined>;
    currentHealthy?: Input<number | undefined>;
    desiredHealthy?: Input<number | undefined>;
    disruptedPods?: Input<{ [key: string]: Input<string> } | undefined>;
    disruptionsAllowed?: Input<number | undefined>;
    expectedPods?: Input<number | undefined>;
    observedGeneration?: Input<number | undefined>;
  }
}
export namespace rbac.v1 {
  export interface AggregationRule {
    clusterRoleSelectors?: Input<Input<meta.v1.LabelSelector>[] | undefined>;
  }
  export interface ClusterRole {
    apiVersion?: Input<"rbac.authorization.k8s.io/v1" | undefined>;
    kind?: Input<"ClusterRole" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    aggregationRule?: Input<rbac.v1.AggregationRule | undefined>;
    rules?: Input<Input<rbac.v1.PolicyRule>[] | undefined>;
  }
  export interface ClusterRoleBinding {
    apiVersion?: Input<"rbac.authorization.k8s.io/v1" | undefined>;
    kind?: Input<"ClusterRoleBinding" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    roleRef: Input<rbac.v1.RoleRef>;
    subjects?: Input<Input<rbac.v1.Subject>[] | undefined>;
  }
  export interface PolicyRule {
    apiGroups?: Input<Input<string>[] | undefined>;
    nonResourceURLs?: Input<Input<string>[] | undefined>;
    resourceNames?: Input<Input<string>[] | undefined>;
    resources?: Input<Input<string>[] | undefined>;
    verbs: Input<Input<string>[]>;
  }
  export interface Role {
    apiVersion?: Input<"rbac.authorization.k8s.io/v1" | undefined>;
    kind?: Input<"Role" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    rules?: Input<Input<rbac.v1.PolicyRule>[] | undefined>;
  }
  export interface RoleBinding {
    apiVersion?: Input<"rbac.authorization.k8s.io/v1" | undefined>;
    kind?: Input<"RoleBinding" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    roleRef: Input<rbac.v1.RoleRef>;
    subjects?: Input<Input<rbac.v1.Subject>[] | undefined>;
  }
  export interface RoleRef {
    apiGroup?: Input<string | undefined>;
    kind: Input<string>;
    name: Input<string>;
  }
  export interface Subject {
    apiGroup?: Input<string | undefined>;
    kind: Input<string>;
    name: Input<string>;
    namespace?: Input<string | undefined>;
  }
}
export namespace resource.v1 {
  export interface AllocatedDeviceStatus {
    conditions?: Input<Input<meta.v1.Condition>[] | undefined>;
    data?: Input<{ [key: string]: unknown } | undefined>;
    device: Input<string>;
    driver: Input<string>;
    networkData?: Input<resource.v1.NetworkDeviceData | undefined>;
    pool: Input<string>;
    shareID?: Input<string | undefined>;
  }
  export interface AllocationResult {
    allocationTimestamp?: Input<string | undefined>;
    devices?: Input<resource.v1.DeviceAllocationResult | undefined>;
    nodeSelector?: Input<core.v1.NodeSelector | undefined>;
  }
  export interface CELDeviceSelector {
    expression: Input<string>;
  }
  export interface CapacityRequestPolicy {
    default?: Input<number | string | undefined>;
    validRange?: Input<resource.v1.CapacityRequestPolicyRange | undefined>;
    validValues?: Input<Input<number | string>[] | undefined>;
  }
  export interface CapacityRequestPolicyRange {
    max?: Input<number | string | undefined>;
    min: Input<number | string>;
    step?: Input<number | string | undefined>;
  }
  export interface CapacityRequirements {
    requests?: Input<{ [key: string]: Input<number | string> } | undefined>;
  }
  export interface Counter {
    value: Input<number | string>;
  }
  export interface CounterSet {
    counters: Input<{ [key: string]: Input<resource.v1.Counter> }>;
    name: Input<string>;
  }
  export interface Device {
    allNodes?: Input<boolean | undefined>;
    allowMultipleAllocations?: Input<boolean | undefined>;
    attributes?: Input<{ [key: string]: Input<resource.v1.DeviceAttribute> } | undefined>;
    bindingConditions?: Input<Input<string>[] | undefined>;
    bindingFailureConditions?: Input<Input<string>[] | undefined>;
    bindsToNode?: Input<boolean | undefined>;
    capacity?: Input<{ [key: string]: Input<resource.v1.DeviceCapacity> } | undefined>;
    consumesCounters?: Input<Input<resource.v1.DeviceCounterConsumption>[] | undefined>;
    name: Input<string>;
    nodeAllocatableResources?: Input<{ [key: string]: Input<resource.v1.NodeAllocatableResource> } | undefined>;
    nodeName?: Input<string | undefined>;
    nodeSelector?: Input<core.v1.NodeSelector | undefined>;
    taints?: Input<Input<resource.v1.DeviceTaint>[] | undefined>;
  }
  export interface DeviceAllocationConfiguration {
    opaque?: Input<resource.v1.OpaqueDeviceConfiguration | undefined>;
    requests?: Input<Input<string>[] | undefined>;
    source: Input<string>;
  }
  export interface DeviceAllocationResult {
    config?: Input<Input<resource.v1.DeviceAllocationConfiguration>[] | undefined>;
    results?: Input<Input<resource.v1.DeviceRequestAllocationResult>[] | undefined>;
  }
  export interface DeviceAttribute {
    bool?: Input<boolean | undefined>;
    bools?: Input<Input<boolean>[] | undefined>;
    int?: Input<number | undefined>;
    ints?: Input<Input<number>[] | undefined>;
    string?: Input<string | undefined>;
    strings?: Input<Input<string>[] | undefined>;
    version?: Input<string | undefined>;
    versions?: Input<Input<string>[] | undefined>;
  }
  export interface DeviceCapacity {
    requestPolicy?: Input<resource.v1.CapacityRequestPolicy | undefined>;
    value: Input<number | string>;
  }
  export interface DeviceClaim {
    config?: Input<Input<resource.v1.DeviceClaimConfiguration>[] | undefined>;
    constraints?: Input<Input<resource.v1.DeviceConstraint>[] | undefined>;
    requests?: Input<Input<resource.v1.DeviceRequest>[] | undefined>;
  }
  export interface DeviceClaimConfiguration {
    opaque?: Input<resource.v1.OpaqueDeviceConfiguration | undefined>;
    requests?: Input<Input<string>[] | undefined>;
  }
  export interface DeviceClass {
    apiVersion?: Input<"resource.k8s.io/v1" | undefined>;
    kind?: Input<"DeviceClass" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    spec?: Input<resource.v1.DeviceClassSpec | undefined>;
  }
  export interface DeviceClassConfiguration {
    opaque?: Input<resource.v1.OpaqueDeviceConfiguration | undefined>;
  }
  export interface DeviceClassSpec {
    config?: Input<Input<resource.v1.DeviceClassConfiguration>[] | undefined>;
    extendedResourceName?: Input<string | undefined>;
    selectors?: Input<Input<resource.v1.DeviceSelector>[] | undefined>;
  }
  export interface DeviceConstraint {
    distinctAttribute?: Input<string | undefined>;
    matchAttribute?: Input<string | undefined>;
    requests?: Input<Input<string>[] | undefined>;
  }
  export interface DeviceCounterConsumption {
    compatibilityGroups?: Input<Input<string>[] | undefined>;
    counterSet: Input<string>;
    counters: Input<{ [key: string]: Input<resource.v1.Counter> }>;
  }
  export interface DeviceDerivedAttribute {
    expression: Input<string>;
    name: Input<string>;
  }
  export interface DeviceRequest {
    exactly?: Input<resource.v1.ExactDeviceRequest | undefined>;
    firstAvailable?: Input<Input<resource.v1.DeviceSubRequest>[] | undefined>;
    name: Input<string>;
  }
  export interface DeviceRequestAllocationResult {
    adminAccess?: Input<boolean | undefined>;
    bindingConditions?: Input<Input<string>[] | undefined>;
    bindingFailureConditions?: Input<Input<string>[] | undefined>;
    consumedCapacity?: Input<{ [key: string]: Input<number | string> } | undefined>;
    device: Input<string>;
    driver: Input<string>;
    pool: Input<string>;
    request: Input<string>;
    shareID?: Input<string | undefined>;
    skipNodeOperations?: Input<Input<string>[] | undefined>;
    tolerations?: Input<Input<resource.v1.DeviceToleration>[] | undefined>;
  }
  export interface DeviceSelector {
    cel?: Input<resource.v1.CELDeviceSelector | undefined>;
  }
  export interface DeviceSubRequest {
    allocationMode?: Input<string | undefined>;
    capacity?: Input<resource.v1.CapacityRequirements | undefined>;
    count?: Input<number | undefined>;
    derivedAttributes?: Input<Input<resource.v1.DeviceDerivedAttribute>[] | undefined>;
    deviceClassName: Input<string>;
    name: Input<string>;
    selectors?: Input<Input<resource.v1.DeviceSelector>[] | undefined>;
    tolerations?: Input<Input<resource.v1.DeviceToleration>[] | undefined>;
  }
  export interface DeviceTaint {
    effect: Input<string>;
    key: Input<string>;
    timeAdded?: Input<string | undefined>;
    value?: Input<string | undefined>;
  }
  export interface DeviceTaintRule {
    apiVersion?: Input<"resource.k8s.io/v1" | undefined>;
    kind?: Input<"DeviceTaintRule" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    spec: Input<resource.v1.DeviceTaintRuleSpec>;
    status?: Input<resource.v1.DeviceTaintRuleStatus | undefined>;
  }
  export interface DeviceTaintRuleSpec {
    deviceSelector?: Input<resource.v1.DeviceTaintSelector | undefined>;
    taint: Input<resource.v1.DeviceTaint>;
  }
  export interface DeviceTaintRuleStatus {
    conditions?: Input<Input<meta.v1.Condition>[] | undefined>;
  }
  export interface DeviceTaintSelector {
    device?: Input<string | undefined>;
    driver?: Input<string | undefined>;
    pool?: Input<string | undefined>;
  }
  export interface DeviceToleration {
    effect?: Input<string | undefined>;
    key?: Input<string | undefined>;
    operator?: Input<string | undefined>;
    tolerationSeconds?: Input<number | undefined>;
    value?: Input<string | undefined>;
  }
  export interface ExactDeviceRequest {
    adminAccess?: Input<boolean | undefined>;
    allocationMode?: Input<string | undefined>;
    capacity?: Input<resource.v1.CapacityRequirements | undefined>;
    count?: Input<number | undefined>;
    derivedAttributes?: Input<Input<resource.v1.DeviceDerivedAttribute>[] | undefined>;
    deviceClassName: Input<string>;
    selectors?: Input<Input<resource.v1.DeviceSelector>[] | undefined>;
    tolerations?: Input<Input<resource.v1.DeviceToleration>[] | undefined>;
  }
  export interface NetworkDeviceData {
    hardwareAddress?: Input<string | undefined>;
    interfaceName?: Input<string | undefined>;
    ips?: Input<Input<string>[] | undefined>;
  }
  export interface NodeAllocatableMapping {
    capacityKey?: Input<string | undefined>;
    capacityMultiplier?: Input<number | string | undefined>;
    deviceMultiplier?: Input<number | string | undefined>;
  }
  export interface NodeAllocatableOverhead {
    perContainer?: Input<number | string | undefined>;
    perPod?: Input<number | string | undefined>;
  }
  export interface NodeAllocatableResource {
    mapping?: Input<resource.v1.NodeAllocatableMapping | undefined>;
    overhead?: Input<resource.v1.NodeAllocatableOverhead | undefined>;
  }
  export interface OpaqueDeviceConfiguration {
    driver: Input<string>;
    parameters: Input<{ [key: string]: unknown }>;
  }
  export interface ResourceClaim {
    apiVersion?: Input<"resource.k8s.io/v1" | undefined>;
    kind?: Input<"ResourceClaim" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    spec?: Input<resource.v1.ResourceClaimSpec | undefined>;
    status?: Input<resource.v1.ResourceClaimStatus | undefined>;
  }
  export interface ResourceClaimConsumerReference {
    apiGroup?: Input<string | undefined>;
    name: Input<string>;
    resource: Input<string>;
    uid: Input<string>;
  }
  export interface ResourceClaimSpec {
    devices?: Input<resource.v1.DeviceClaim | undefined>;
  }
  export interface ResourceClaimStatus {
    allocation?: Input<resource.v1.AllocationResult | undefined>;
    devices?: Input<Input<resource.v1.AllocatedDeviceStatus>[] | undefined>;
    reservedFor?: Input<Input<resource.v1.ResourceClaimConsumerReference>[] | undefined>;
  }
  export interface ResourceClaimTemplate {
    apiVersion?: Input<"resource.k8s.io/v1" | undefined>;
    kind?: Input<"ResourceClaimTemplate" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    spec?: Input<resource.v1.ResourceClaimTemplateSpec | undefined>;
  }
  export interface ResourceClaimTemplateSpec {
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    spec?: Input<resource.v1.ResourceClaimSpec | undefined>;
  }
  export interface ResourcePool {
    generation: Input<number>;
    name: Input<string>;
    resourceSliceCount: Input<number>;
  }
  export interface ResourceSlice {
    apiVersion?: Input<"resource.k8s.io/v1" | undefined>;
    kind?: Input<"ResourceSlice" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    spec: Input<resource.v1.ResourceSliceSpec>;
  }
  export interface ResourceSliceSpec {
    allNodes?: Input<boolean | undefined>;
    devices?: Input<Input<resource.v1.Device>[] | undefined>;
    driver: Input<string>;
    nodeName?: Input<string | undefined>;
    nodeSelector?: Input<core.v1.NodeSelector | undefined>;
    partitionTypeAttribute?: Input<string | undefined>;
    perDeviceNodeSelection?: Input<boolean | undefined>;
    pool: Input<resource.v1.ResourcePool>;
    sharedCounters?: Input<Input<resource.v1.CounterSet>[] | undefined>;
    skipNodeOperations?: Input<Input<string>[] | undefined>;
  }
}
export namespace scheduling.v1 {
  export interface PriorityClass {
    apiVersion?: Input<"scheduling.k8s.io/v1" | undefined>;
    kind?: Input<"PriorityClass" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    description?: Input<string | undefined>;
    globalDefault?: Input<boolean | undefined>;
    preemptionPolicy?: Input<string | undefined>;
    value?: Input<number | undefined>;
  }
}
export namespace scheduling.v1alpha3 {
  export interface TopologyConstraint {
    key: Input<string>;
  }
  export interface WorkloadPodGroupDisruptionMode {
    all?: Input<{ [key: string]: unknown } | undefined>;
    single?: Input<{ [key: string]: unknown } | undefined>;
  }
  export interface WorkloadPodGroupGangSchedulingPolicy {
    minCount?: Input<number | undefined>;
  }
  export interface WorkloadPodGroupResourceClaim {
    name: Input<string>;
    resourceClaimName?: Input<string | undefined>;
    resourceClaimTemplateName?: Input<string | undefined>;
  }
  export interface WorkloadPodGroupSchedulingConstraints {
    topology?: Input<Input<scheduling.v1alpha3.TopologyConstraint>[] | undefined>;
  }
  export interface WorkloadPodGroupSchedulingPolicy {
    basic?: Input<{ [key: string]: unknown } | undefined>;
    gang?: Input<scheduling.v1alpha3.WorkloadPodGroupGangSchedulingPolicy | undefined>;
  }
}
export namespace storage.v1 {
  export interface CSIDriver {
    apiVersion?: Input<"storage.k8s.io/v1" | undefined>;
    kind?: Input<"CSIDriver" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    spec: Input<storage.v1.CSIDriverSpec>;
  }
  export interface CSIDriverSpec {
    attachRequired?: Input<boolean | undefined>;
    fsGroupPolicy?: Input<string | undefined>;
    nodeAllocatableUpdatePeriodSeconds?: Input<number | undefined>;
    podInfoOnMount?: Input<boolean | undefined>;
    preventPodSchedulingIfMissing?: Input<boolean | undefined>;
    requiresRepublish?: Input<boolean | undefined>;
    seLinuxMount?: Input<boolean | undefined>;
    serviceAccountTokenInSecrets?: Input<boolean | undefined>;
    storageCapacity?: Input<boolean | undefined>;
    tokenRequests?: Input<Input<storage.v1.TokenRequest>[] | undefined>;
    volumeLifecycleModes?: Input<Input<string>[] | undefined>;
  }
  export interface CSINode {
    apiVersion?: Input<"storage.k8s.io/v1" | undefined>;
    kind?: Input<"CSINode" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    spec: Input<storage.v1.CSINodeSpec>;
    status?: Input<storage.v1.CSINodeStatus | undefined>;
  }
  export interface CSINodeDriver {
    allocatable?: Input<storage.v1.VolumeNodeResources | undefined>;
    name: Input<string>;
    nodeID: Input<string>;
    topologyKeys?: Input<Input<string>[] | undefined>;
  }
  export interface CSINodeSpec {
    drivers: Input<Input<storage.v1.CSINodeDriver>[]>;
  }
  export interface CSINodeStatus {
    storageHealth?: Input<Input<storage.v1.StorageHealth>[] | undefined>;
  }
  export interface CSIStorageCapacity {
    apiVersion?: Input<"storage.k8s.io/v1" | undefined>;
    kind?: Input<"CSIStorageCapacity" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    capacity?: Input<number | string | undefined>;
    maximumVolumeSize?: Input<number | string | undefined>;
    nodeTopology?: Input<meta.v1.LabelSelector | undefined>;
    storageClassName: Input<string>;
  }
  export interface StorageClass {
    apiVersion?: Input<"storage.k8s.io/v1" | undefined>;
    kind?: Input<"StorageClass" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    allowVolumeExpansion?: Input<boolean | undefined>;
    allowedTopologies?: Input<Input<core.v1.TopologySelectorTerm>[] | undefined>;
    mountOptions?: Input<Input<string>[] | undefined>;
    parameters?: Input<{ [key: string]: Input<string> } | undefined>;
    provisioner: Input<string>;
    reclaimPolicy?: Input<string | undefined>;
    volumeBindingMode?: Input<string | undefined>;
  }
  export interface StorageHealth {
    healthConditions?: Input<Input<storage.v1.StorageHealthCondition>[] | undefined>;
    name: Input<string>;
  }
  export interface StorageHealthCondition {
    accessMode?: Input<string | undefined>;
    lastTransitionTime?: Input<string | undefined>;
    message?: Input<string | undefined>;
    reason: Input<string>;
    status: Input<string>;
    volumeMode?: Input<string | undefined>;
  }
  export interface TokenRequest {
    audience: Input<string>;
    expirationSeconds?: Input<number | undefined>;
  }
  export interface VolumeAttachment {
    apiVersion?: Input<"storage.k8s.io/v1" | undefined>;
    kind?: Input<"VolumeAttachment" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    spec: Input<storage.v1.VolumeAttachmentSpec>;
    status?: Input<storage.v1.VolumeAttachmentStatus | undefined>;
  }
  export interface VolumeAttachmentSource {
    inlineVolumeSpec?: Input<core.v1.PersistentVolumeSpec | undefined>;
    persistentVolumeName?: Input<string | undefined>;
  }
  export interface VolumeAttachmentSpec {
    attacher: Input<string>;
    nodeName: Input<string>;
    source: Input<storage.v1.VolumeAttachmentSource>;
  }
  export interface VolumeAttachmentStatus {
    attachError?: Input<storage.v1.VolumeError | undefined>;
    attached: Input<boolean>;
    attachmentMetadata?: Input<{ [key: string]: Input<string> } | undefined>;
    detachError?: Input<storage.v1.VolumeError | undefined>;
  }
  export interface VolumeAttributesClass {
    apiVersion?: Input<"storage.k8s.io/v1" | undefined>;
    kind?: Input<"VolumeAttributesClass" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    driverName: Input<string>;
    parameters?: Input<{ [key: string]: Input<string> } | undefined>;
  }
  export interface VolumeError {
    errorCode?: Input<number | undefined>;
    message?: Input<string | undefined>;
    time?: Input<string | undefined>;
  }
  export interface VolumeNodeResources {
    count?: Input<number | undefined>;
  }
}
export namespace storagemigration.v1 {
  export interface StorageVersionMigration {
    apiVersion?: Input<"storagemigration.k8s.io/v1" | undefined>;
    kind?: Input<"StorageVersionMigration" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    spec?: Input<storagemigration.v1.StorageVersionMigrationSpec | undefined>;
    status?: Input<storagemigration.v1.StorageVersionMigrationStatus | undefined>;
  }
  export interface StorageVersionMigrationSpec {
    resource: Input<meta.v1.GroupResource>;
  }
  export interface StorageVersionMigrationStatus {
    conditions?: Input<Input<meta.v1.Condition>[] | undefined>;
    resourceVersion?: Input<string | undefined>;
  }
}
