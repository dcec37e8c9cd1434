// Written by `npm run generate` from the test cluster's OpenAPI. Do not edit.
import type { Described } from "../shapes.js";
import type * as input from "./input.js";
export namespace admissionregistration.v1 {
  export interface ApplyConfiguration extends Described<input.admissionregistration.v1.ApplyConfiguration> {
    expression: string;
  }
  export type ApplyConfigurationPatch = ApplyConfiguration;
  export interface AuditAnnotation extends Described<input.admissionregistration.v1.AuditAnnotation> {
    key: string;
    valueExpression: string;
  }
  export type AuditAnnotationPatch = AuditAnnotation;
  export interface ExpressionWarning extends Described<input.admissionregistration.v1.ExpressionWarning> {
    fieldRef: string;
    warning: string;
  }
  export type ExpressionWarningPatch = ExpressionWarning;
  export interface JSONPatch extends Described<input.admissionregistration.v1.JSONPatch> {
    expression: string;
  }
  export type JSONPatchPatch = JSONPatch;
  export interface MatchCondition extends Described<input.admissionregistration.v1.MatchCondition> {
    expression: string;
    name: string;
  }
  export type MatchConditionPatch = MatchCondition;
  export interface MatchResources extends Described<input.admissionregistration.v1.MatchResources> {
    excludeResourceRules: admissionregistration.v1.NamedRuleWithOperations[];
    matchPolicy: string;
    namespaceSelector: meta.v1.LabelSelector;
    objectSelector: meta.v1.LabelSelector;
    resourceRules: admissionregistration.v1.NamedRuleWithOperations[];
  }
  export type MatchResourcesPatch = MatchResources;
  export interface MutatingAdmissionPolicy extends Described<input.admissionregistration.v1.MutatingAdmissionPolicy> {
    apiVersion: "admissionregistration.k8s.io/v1";
    kind: "MutatingAdmissionPolicy";
    metadata: meta.v1.ObjectMeta;
    spec: admissionregistration.v1.MutatingAdmissionPolicySpec;
  }
  export type MutatingAdmissionPolicyPatch = MutatingAdmissionPolicy;
  export interface MutatingAdmissionPolicyBinding extends Described<input.admissionregistration.v1.MutatingAdmissionPolicyBinding> {
    apiVersion: "admissionregistration.k8s.io/v1";
    kind: "MutatingAdmissionPolicyBinding";
    metadata: meta.v1.ObjectMeta;
    spec: admissionregistration.v1.MutatingAdmissionPolicyBindingSpec;
  }
  export type MutatingAdmissionPolicyBindingPatch = MutatingAdmissionPolicyBinding;
  export interface MutatingAdmissionPolicyBindingSpec extends Described<input.admissionregistration.v1.MutatingAdmissionPolicyBindingSpec> {
    matchResources: admissionregistration.v1.MatchResources;
    paramRef: admissionregistration.v1.ParamRef;
    policyName: string;
  }
  export type MutatingAdmissionPolicyBindingSpecPatch = MutatingAdmissionPolicyBindingSpec;
  export interface MutatingAdmissionPolicySpec extends Described<input.admissionregistration.v1.MutatingAdmissionPolicySpec> {
    failurePolicy: string;
    matchConditions: admissionregistration.v1.MatchCondition[];
    matchConstraints: admissionregistration.v1.MatchResources;
    mutations: admissionregistration.v1.Mutation[];
    paramKind: admissionregistration.v1.ParamKind;
    reinvocationPolicy: string;
    variables: admissionregistration.v1.Variable[];
  }
  export type MutatingAdmissionPolicySpecPatch = MutatingAdmissionPolicySpec;
  export interface MutatingWebhook extends Described<input.admissionregistration.v1.MutatingWebhook> {
    admissionReviewVersions: string[];
    clientConfig: admissionregistration.v1.WebhookClientConfig;
    failurePolicy: string;
    matchConditions: admissionregistration.v1.MatchCondition[];
    matchPolicy: string;
    name: string;
    namespaceSelector: meta.v1.LabelSelector;
    objectSelector: meta.v1.LabelSelector;
    reinvocationPolicy: string;
    rules: admissionregistration.v1.RuleWithOperations[];
    sideEffects: string;
    timeoutSeconds: number;
  }
  export type MutatingWebhookPatch = MutatingWebhook;
  export interface MutatingWebhookConfiguration extends Described<input.admissionregistration.v1.MutatingWebhookConfiguration> {
    apiVersion: "admissionregistration.k8s.io/v1";
    kind: "MutatingWebhookConfiguration";
    metadata: meta.v1.ObjectMeta;
    webhooks: admissionregistration.v1.MutatingWebhook[];
  }
  export type MutatingWebhookConfigurationPatch = MutatingWebhookConfiguration;
  export interface Mutation extends Described<input.admissionregistration.v1.Mutation> {
    applyConfiguration: admissionregistration.v1.ApplyConfiguration;
    jsonPatch: admissionregistration.v1.JSONPatch;
    patchType: string;
  }
  export type MutationPatch = Mutation;
  export interface NamedRuleWithOperations extends Described<input.admissionregistration.v1.NamedRuleWithOperations> {
    apiGroups: string[];
    apiVersions: string[];
    operations: string[];
    resourceNames: string[];
    resources: string[];
    scope: string;
  }
  export type NamedRuleWithOperationsPatch = NamedRuleWithOperations;
  export interface ParamKind extends Described<input.admissionregistration.v1.ParamKind> {
    apiVersion: string;
    kind: string;
  }
  export type ParamKindPatch = ParamKind;
  export interface ParamRef extends Described<input.admissionregistration.v1.ParamRef> {
    name: string;
    namespace: string;
    parameterNotFoundAction: string;
    selector: meta.v1.LabelSelector;
  }
  export type ParamRefPatch = ParamRef;
  export interface RuleWithOperations extends Described<input.admissionregistration.v1.RuleWithOperations> {
    apiGroups: string[];
    apiVersions: string[];
    operations: string[];
    resources: string[];
    scope: string;
  }
  export type RuleWithOperationsPatch = RuleWithOperations;
  export interface ServiceReference extends Described<input.admissionregistration.v1.ServiceReference> {
    name: string;
    namespace: string;
    path: string;
    port: number;
  }
  export type ServiceReferencePatch = ServiceReference;
  export interface TypeChecking extends Described<input.admissionregistration.v1.TypeChecking> {
    expressionWarnings: admissionregistration.v1.ExpressionWarning[];
  }
  export type TypeCheckingPatch = TypeChecking;
  export interface ValidatingAdmissionPolicy extends Described<input.admissionregistration.v1.ValidatingAdmissionPolicy> {
    apiVersion: "admissionregistration.k8s.io/v1";
    kind: "ValidatingAdmissionPolicy";
    metadata: meta.v1.ObjectMeta;
    spec: admissionregistration.v1.ValidatingAdmissionPolicySpec;
    status: admissionregistration.v1.ValidatingAdmissionPolicyStatus;
  }
  export type ValidatingAdmissionPolicyPatch = ValidatingAdmissionPolicy;
  export interface ValidatingAdmissionPolicyBinding extends Described<input.admissionregistration.v1.ValidatingAdmissionPolicyBinding> {
    apiVersion: "admissionregistration.k8s.io/v1";
    kind: "ValidatingAdmissionPolicyBinding";
    metadata: meta.v1.ObjectMeta;
    spec: admissionregistration.v1.ValidatingAdmissionPolicyBindingSpec;
  }
  export type ValidatingAdmissionPolicyBindingPatch = ValidatingAdmissionPolicyBinding;
  export interface ValidatingAdmissionPolicyBindingSpec extends Described<input.admissionregistration.v1.ValidatingAdmissionPolicyBindingSpec> {
    matchResources: admissionregistration.v1.MatchResources;
    paramRef: admissionregistration.v1.ParamRef;
    policyName: string;
    validationActions: string[];
  }
  export type ValidatingAdmissionPolicyBindingSpecPatch = ValidatingAdmissionPolicyBindingSpec;
  export interface ValidatingAdmissionPolicySpec extends Described<input.admissionregistration.v1.ValidatingAdmissionPolicySpec> {
    auditAnnotations: admissionregistration.v1.AuditAnnotation[];
    failurePolicy: string;
    matchConditions: admissionregistration.v1.MatchCondition[];
    matchConstraints: admissionregistration.v1.MatchResources;
    paramKind: admissionregistration.v1.ParamKind;
    validations: admissionregistration.v1.Validation[];
    variables: admissionregistration.v1.Variable[];
  }
  export type ValidatingAdmissionPolicySpecPatch = ValidatingAdmissionPolicySpec;
  export interface ValidatingAdmissionPolicyStatus extends Described<input.admissionregistration.v1.ValidatingAdmissionPolicyStatus> {
    conditions: meta.v1.Condition[];
    observedGeneration: number;
    typeChecking: admissionregistration.v1.TypeChecking;
  }
  export type ValidatingAdmissionPolicyStatusPatch = ValidatingAdmissionPolicyStatus;
  export interface ValidatingWebhook extends Described<input.admissionregistration.v1.ValidatingWebhook> {
    admissionReviewVersions: string[];
    clientConfig: admissionregistration.v1.WebhookClientConfig;
    failurePolicy: string;
    matchConditions: admissionregistration.v1.MatchCondition[];
    matchPolicy: string;
    name: string;
    namespaceSelector: meta.v1.LabelSelector;
    objectSelector: meta.v1.LabelSelector;
    rules: admissionregistration.v1.RuleWithOperations[];
    sideEffects: string;
    timeoutSeconds: number;
  }
  export type ValidatingWebhookPatch = ValidatingWebhook;
  export interface ValidatingWebhookConfiguration extends Described<input.admissionregistration.v1.ValidatingWebhookConfiguration> {
    apiVersion: "admissionregistration.k8s.io/v1";
    kind: "ValidatingWebhookConfiguration";
    metadata: meta.v1.ObjectMeta;
    webhooks: admissionregistration.v1.ValidatingWebhook[];
  }
  export type ValidatingWebhookConfigurationPatch = ValidatingWebhookConfiguration;
  export interface Validation extends Described<input.admissionregistration.v1.Validation> {
    expression: string;
    message: string;
    messageExpression: string;
    reason: string;
  }
  export type ValidationPatch = Validation;
  export interface Variable extends Described<input.admissionregistration.v1.Variable> {
    expression: string;
    name: string;
  }
  export type VariablePatch = Variable;
  export interface WebhookClientConfig extends Described<input.admissionregistration.v1.WebhookClientConfig> {
    caBundle: string;
    service: admissionregistration.v1.ServiceReference;
    url: string;
  }
  export type WebhookClientConfigPatch = WebhookClientConfig;
}
export namespace apiextensions.v1 {
  export interface CustomResourceColumnDefinition extends Described<input.apiextensions.v1.CustomResourceColumnDefinition> {
    description: string;
    format: string;
    jsonPath: string;
    name: string;
    priority: number;
    type: string;
  }
  export type CustomResourceColumnDefinitionPatch = CustomResourceColumnDefinition;
  export interface CustomResourceConversion extends Described<input.apiextensions.v1.CustomResourceConversion> {
    strategy: string;
    webhook: apiextensions.v1.WebhookConversion;
  }
  export type CustomResourceConversionPatch = CustomResourceConversion;
  export interface CustomResourceDefinition extends Described<input.apiextensions.v1.CustomResourceDefinition> {
    apiVersion: "apiextensions.k8s.io/v1";
    kind: "CustomResourceDefinition";
    metadata: meta.v1.ObjectMeta;
    spec: apiextensions.v1.CustomResourceDefinitionSpec;
    status: apiextensions.v1.CustomResourceDefinitionStatus;
  }
  export type CustomResourceDefinitionPatch = CustomResourceDefinition;
  export interface CustomResourceDefinitionCondition extends Described<input.apiextensions.v1.CustomResourceDefinitionCondition> {
    lastTransitionTime: string;
    message: string;
    observedGeneration: number;
    reason: string;
    status: string;
    type: string;
  }
  export type CustomResourceDefinitionConditionPatch = CustomResourceDefinitionCondition;
  export interface CustomResourceDefinitionNames extends Described<input.apiextensions.v1.CustomResourceDefinitionNames> {
    categories: string[];
    kind: string;
    listKind: string;
    plural: string;
    shortNames: string[];
    singular: string;
  }
  export type CustomResourceDefinitionNamesPatch = CustomResourceDefinitionNames;
  export interface CustomResourceDefinitionSpec extends Described<input.apiextensions.v1.CustomResourceDefinitionSpec> {
    conversion: apiextensions.v1.CustomResourceConversion;
    group: string;
    names: apiextensions.v1.CustomResourceDefinitionNames;
    preserveUnknownFields: boolean;
    scope: string;
    versions: apiextensions.v1.CustomResourceDefinitionVersion[];
  }
  export type CustomResourceDefinitionSpecPatch = CustomResourceDefinitionSpec;
  export interface CustomResourceDefinitionStatus extends Described<input.apiextensions.v1.CustomResourceDefinitionStatus> {
    acceptedNames: apiextensions.v1.CustomResourceDefinitionNames;
    conditions: apiextensions.v1.CustomResourceDefinitionCondition[];
    observedGeneration: number;
    storedVersions: string[];
  }
  export type CustomResourceDefinitionStatusPatch = CustomResourceDefinitionStatus;
  export interface CustomResourceDefinitionVersion extends Described<input.apiextensions.v1.CustomResourceDefinitionVersion> {
    additionalPrinterColumns: apiextensions.v1.CustomResourceColumnDefinition[];
    deprecated: boolean;
    deprecationWarning: string;
    name: string;
    schema: apiextensions.v1.CustomResourceValidation;
    selectableFields: apiextensions.v1.SelectableField[];
    served: boolean;
    storage: boolean;
    subresources: apiextensions.v1.CustomResourceSubresources;
  }
  export type CustomResourceDefinitionVersionPatch = CustomResourceDefinitionVersion;
  export interface CustomResourceSubresourceScale extends Described<input.apiextensions.v1.CustomResourceSubresourceScale> {
    labelSelectorPath: string;
    specReplicasPath: string;
    statusReplicasPath: string;
  }
  export type CustomResourceSubresourceScalePatch = CustomResourceSubresourceScale;
  export interface CustomResourceSubresources extends Described<input.apiextensions.v1.CustomResourceSubresources> {
    scale: apiextensions.v1.CustomResourceSubresourceScale;
    status: { [key: string]: unknown };
  }
  export type CustomResourceSubresourcesPatch = CustomResourceSubresources;
  export interface CustomResourceValidation extends Described<input.apiextensions.v1.CustomResourceValidation> {
    openAPIV3Schema: apiextensions.v1.JSONSchemaProps;
  }
  export type CustomResourceValidationPatch = CustomResourceValidation;
  export interface ExternalDocumentation extends Described<input.apiextensions.v1.ExternalDocumentation> {
    description: string;
    url: string;
  }
  export type ExternalDocumentationPatch = ExternalDocumentation;
  export interface JSONSchemaProps extends Described<input.apiextensions.v1.JSONSchemaProps> {
    $ref: string;
    $schema: string;
    additionalItems: unknown;
    additionalProperties: unknown;
    allOf: apiextensions.v1.JSONSchemaProps[];
    anyOf: apiextensions.v1.JSONSchemaProps[];
    default: unknown;
    definitions: { [key: string]: apiextensions.v1.JSONSchemaProps };
    dependencies: { [key: string]: unknown };
    description: string;
    enum: unknown[];
    example: unknown;
    exclusiveMaximum: boolean;
    exclusiveMinimum: boolean;
    externalDocs: apiextensions.v1.ExternalDocumentation;
    format: string;
    id: string;
    items: unknown;
    maxItems: number;
    maxLength: number;
    maxProperties: number;
    maximum: number;
    minItems: number;
    minLength: number;
    minProperties: number;
    minimum: number;
    multipleOf: number;
    not: apiextensions.v1.JSONSchemaProps;
    nullable: boolean;
    oneOf: apiextensions.v1.JSONSchemaProps[];
    pattern: string;
    patternProperties: { [key: string]: apiextensions.v1.JSONSchemaProps };
    properties: { [key: string]: apiextensions.v1.JSONSchemaProps };
    required: string[];
    title: string;
    type: string;
    uniqueItems: boolean;
    "x-kubernetes-embedded-resource": boolean;
    "x-kubernetes-int-or-string": boolean;
    "x-kubernetes-list-map-keys": string[];
    "x-kubernetes-list-type": string;
    "x-kubernetes-map-type": string;
    "x-kubernetes-preserve-unknown-fields": boolean;
    "x-kubernetes-validations": apiextensions.v1.ValidationRule[];
  }
  export type JSONSchemaPropsPatch = JSONSchemaProps;
  export interface SelectableField extends Described<input.apiextensions.v1.SelectableField> {
    jsonPath: string;
  }
  export type SelectableFieldPatch = SelectableField;
  export interface ServiceReference extends Described<input.apiextensions.v1.ServiceReference> {
    name: string;
    namespace: string;
    path: string;
    port: number;
  }
  export type ServiceReferencePatch = ServiceReference;
  export interface ValidationRule extends Described<input.apiextensions.v1.ValidationRule> {
    fieldPath: string;
    message: string;
    messageExpression: string;
    optionalOldSelf: boolean;
    reason: string;
    rule: string;
  }
  export type ValidationRulePatch = ValidationRule;
  export interface WebhookClientConfig extends Described<input.apiextensions.v1.WebhookClientConfig> {
    caBundle: string;
    service: apiextensions.v1.ServiceReference;
    url: string;
  }
  export type WebhookClientConfigPatch = WebhookClientConfig;
  export interface WebhookConversion extends Described<input.apiextensions.v1.WebhookConversion> {
    clientConfig: apiextensions.v1.WebhookClientConfig;
    conversionReviewVersions: string[];
  }
  export type WebhookConversionPatch = WebhookConversion;
}
export namespace apiregistration.v1 {
  export interface APIService extends Described<input.apiregistration.v1.APIService> {
    apiVersion: "apiregistration.k8s.io/v1";
    kind: "APIService";
    metadata: meta.v1.ObjectMeta;
    spec: apiregistration.v1.APIServiceSpec;
    status: apiregistration.v1.APIServiceStatus;
  }
  export type APIServicePatch = APIService;
  export interface APIServiceCondition extends Described<input.apiregistration.v1.APIServiceCondition> {
    lastTransitionTime: string;
    message: string;
    reason: string;
    status: string;
    type: string;
  }
  export type APIServiceConditionPatch = APIServiceCondition;
  export interface APIServiceSpec extends Described<input.apiregistration.v1.APIServiceSpec> {
    caBundle: string;
    group: string;
    groupPriorityMinimum: number;
    insecureSkipTLSVerify: boolean;
    service: apiregistration.v1.ServiceReference;
    version: string;
    versionPriority: number;
  }
  export type APIServiceSpecPatch = APIServiceSpec;
  export interface APIServiceStatus extends Described<input.apiregistration.v1.APIServiceStatus> {
    conditions: apiregistration.v1.APIServiceCondition[];
  }
  export type APIServiceStatusPatch = APIServiceStatus;
  export interface ServiceReference extends Described<input.apiregistration.v1.ServiceReference> {
    name: string;
    namespace: string;
    port: number;
  }
  export type ServiceReferencePatch = ServiceReference;
}
export namespace apps.v1 {
  export interface ControllerRevision extends Described<input.apps.v1.ControllerRevision> {
    apiVersion: "apps/v1";
    kind: "ControllerRevision";
    metadata: meta.v1.ObjectMeta;
    data: { [key: string]: unknown };
    revision: number;
  }
  export type ControllerRevisionPatch = ControllerRevision;
  export interface DaemonSet extends Described<input.apps.v1.DaemonSet> {
    apiVersion: "apps/v1";
    kind: "DaemonSet";
    metadata: meta.v1.ObjectMeta;
    spec: apps.v1.DaemonSetSpec;
    status: apps.v1.DaemonSetStatus;
  }
  export type DaemonSetPatch = DaemonSet;
  export interface DaemonSetCondition extends Described<input.apps.v1.DaemonSetCondition> {
    lastTransitionTime: string;
    message: string;
    reason: string;
    status: string;
    type: string;
  }
  export type DaemonSetConditionPatch = DaemonSetCondition;
  export interface DaemonSetSpec extends Described<input.apps.v1.DaemonSetSpec> {
    minReadySeconds: number;
    revisionHistoryLimit: number;
    selector: meta.v1.LabelSelector;
    template: core.v1.PodTemplateSpec;
    updateStrategy: apps.v1.DaemonSetUpdateStrategy;
  }
  export type DaemonSetSpecPatch = DaemonSetSpec;
  export interface DaemonSetStatus extends Described<input.apps.v1.DaemonSetStatus> {
    collisionCount: number;
    conditions: apps.v1.DaemonSetCondition[];
    currentNumberScheduled: number;
    desiredNumberScheduled: number;
    numberAvailable: number;
    numberMisscheduled: number;
    numberReady: number;
    numberUnavailable: number;
    observedGeneration: number;
    updatedNumberScheduled: number;
  }
  export type DaemonSetStatusPatch = DaemonSetStatus;
  export interface DaemonSetUpdateStrategy extends Described<input.apps.v1.DaemonSetUpdateStrategy> {
    rollingUpdate: apps.v1.RollingUpdateDaemonSet;
    type: string;
  }
  export type DaemonSetUpdateStrategyPatch = DaemonSetUpdateStrategy;
  export interface Deployment extends Described<input.apps.v1.Deployment> {
    apiVersion: "apps/v1";
    kind: "Deployment";
    metadata: meta.v1.ObjectMeta;
    spec: apps.v1.DeploymentSpec;
    status: apps.v1.DeploymentStatus;
  }
  export type DeploymentPatch = Deployment;
  export interface DeploymentCondition extends Described<input.apps.v1.DeploymentCondition> {
    lastTransitionTime: string;
    lastUpdateTime: string;
    message: string;
    reason: string;
    status: string;
    type: string;
  }
  export type DeploymentConditionPatch = DeploymentCondition;
  export interface DeploymentSpec extends Described<input.apps.v1.DeploymentSpec> {
    minReadySeconds: number;
    paused: boolean;
    progressDeadlineSeconds: number;
    replicas: number;
    revisionHistoryLimit: number;
    selector: meta.v1.LabelSelector;
    strategy: apps.v1.DeploymentStrategy;
    template: core.v1.PodTemplateSpec;
  }
  export type DeploymentSpecPatch = DeploymentSpec;
  export interface DeploymentStatus extends Described<input.apps.v1.DeploymentStatus> {
    availableReplicas: number;
    collisionCount: number;
    conditions: apps.v1.DeploymentCondition[];
    observedGeneration: number;
    readyReplicas: number;
    replicas: number;
    terminatingReplicas: number;
    unavailableReplicas: number;
    updatedReplicas: number;
  }
  export type DeploymentStatusPatch = DeploymentStatus;
  export interface DeploymentStrategy extends Described<input.apps.v1.DeploymentStrategy> {
    rollingUpdate: apps.v1.RollingUpdateDeployment;
    type: string;
  }
  export type DeploymentStrategyPatch = DeploymentStrategy;
  export interface ReplicaSet extends Described<input.apps.v1.ReplicaSet> {
    apiVersion: "apps/v1";
    kind: "ReplicaSet";
    metadata: meta.v1.ObjectMeta;
    spec: apps.v1.ReplicaSetSpec;
    status: apps.v1.ReplicaSetStatus;
  }
  export type ReplicaSetPatch = ReplicaSet;
  export interface ReplicaSetCondition extends Described<input.apps.v1.ReplicaSetCondition> {
    lastTransitionTime: string;
    message: string;
    reason: string;
    status: string;
    type: string;
  }
  export type ReplicaSetConditionPatch = ReplicaSetCondition;
  export interface ReplicaSetSpec extends Described<input.apps.v1.ReplicaSetSpec> {
    minReadySeconds: number;
    replicas: number;
    selector: meta.v1.LabelSelector;
    template: core.v1.PodTemplateSpec;
  }
  export type ReplicaSetSpecPatch = ReplicaSetSpec;
  export interface ReplicaSetStatus extends Described<input.apps.v1.ReplicaSetStatus> {
    availableReplicas: number;
    conditions: apps.v1.ReplicaSetCondition[];
    fullyLabeledReplicas: number;
    observedGeneration: number;
    readyReplicas: number;
    replicas: number;
    terminatingReplicas: number;
  }
  export type ReplicaSetStatusPatch = ReplicaSetStatus;
  export interface RollingUpdateDaemonSet extends Described<input.apps.v1.RollingUpdateDaemonSet> {
    maxSurge: number | string;
    maxUnavailable: number | string;
  }
  export type RollingUpdateDaemonSetPatch = RollingUpdateDaemonSet;
  export interface RollingUpdateDeployment extends Described<input.apps.v1.RollingUpdateDeployment> {
    maxSurge: number | string;
    maxUnavailable: number | string;
  }
  export type RollingUpdateDeploymentPatch = RollingUpdateDeployment;
  export interface RollingUpdateStatefulSetStrategy extends Described<input.apps.v1.RollingUpdateStatefulSetStrategy> {
    maxUnavailable: number | string;
    partition: number;
  }
  export type RollingUpdateStatefulSetStrategyPatch = RollingUpdateStatefulSetStrategy;
  export interface StatefulSet extends Described<input.apps.v1.StatefulSet> {
    apiVersion: "apps/v1";
    kind: "StatefulSet";
    metadata: meta.v1.ObjectMeta;
    spec: apps.v1.StatefulSetSpec;
    status: apps.v1.StatefulSetStatus;
  }
  export type StatefulSetPatch = StatefulSet;
  export interface StatefulSetCondition extends Described<input.apps.v1.StatefulSetCondition> {
    lastTransitionTime: string;
    message: string;
    reason: string;
    status: string;
    type: string;
  }
  export type StatefulSetConditionPatch = StatefulSetCondition;
  export interface StatefulSetOrdinals extends Described<input.apps.v1.StatefulSetOrdinals> {
    start: number;
  }
  export type StatefulSetOrdinalsPatch = StatefulSetOrdinals;
  export interface StatefulSetPersistentVolumeClaimRetentionPolicy extends Described<input.apps.v1.StatefulSetPersistentVolumeClaimRetentionPolicy> {
    whenDeleted: string;
    whenScaled: string;
  }
  export type StatefulSetPersistentVolumeClaimRetentionPolicyPatch = StatefulSetPersistentVolumeClaimRetentionPolicy;
  export interface StatefulSetSpec extends Described<input.apps.v1.StatefulSetSpec> {
    minReadySeconds: number;
    ordinals: apps.v1.StatefulSetOrdinals;
    persistentVolumeClaimRetentionPolicy: apps.v1.StatefulSetPersistentVolumeClaimRetentionPolicy;
    podManagementPolicy: string;
    replicas: number;
    revisionHistoryLimit: number;
    selector: meta.v1.LabelSelector;
    serviceName: string;
    template: core.v1.PodTemplateSpec;
    updateStrategy: apps.v1.StatefulSetUpdateStrategy;
    volumeClaimTemplates: core.v1.PersistentVolumeClaim[];
  }
  export type StatefulSetSpecPatch = StatefulSetSpec;
  export interface StatefulSetStatus extends Described<input.apps.v1.StatefulSetStatus> {
    availableReplicas: number;
    collisionCount: number;
    conditions: apps.v1.StatefulSetCondition[];
    currentReplicas: number;
    currentRevision: string;
    observedGeneration: number;
    readyReplicas: number;
    replicas: number;
    updateRevision: string;
    updatedReplicas: number;
  }
  export type StatefulSetStatusPatch = StatefulSetStatus;
  export interface StatefulSetUpdateStrategy extends Described<input.apps.v1.StatefulSetUpdateStrategy> {
    rollingUpdate: apps.v1.RollingUpdateStatefulSetStrategy;
    type: string;
  }
  export type StatefulSetUpdateStrategyPatch = StatefulSetUpdateStrategy;
}
export namespace autoscaling.v1 {
  export interface CrossVersionObjectReference extends Described<input.autoscaling.v1.CrossVersionObjectReference> {
    apiVersion: string;
    kind: string;
    name: string;
  }
  export type CrossVersionObjectReferencePatch = CrossVersionObjectReference;
  export interface HorizontalPodAutoscaler extends Described<input.autoscaling.v1.HorizontalPodAutoscaler> {
    apiVersion: "autoscaling/v1";
    kind: "HorizontalPodAutoscaler";
    metadata: meta.v1.ObjectMeta;
    spec: autoscaling.v1.HorizontalPodAutoscalerSpec;
    status: autoscaling.v1.HorizontalPodAutoscalerStatus;
  }
  export type HorizontalPodAutoscalerPatch = HorizontalPodAutoscaler;
  export interface HorizontalPodAutoscalerSpec extends Described<input.autoscaling.v1.HorizontalPodAutoscalerSpec> {
    maxReplicas: number;
    minReplicas: number;
    scaleTargetRef: autoscaling.v1.CrossVersionObjectReference;
    targetCPUUtilizationPercentage: number;
  }
  export type HorizontalPodAutoscalerSpecPatch = HorizontalPodAutoscalerSpec;
  export interface HorizontalPodAutoscalerStatus extends Described<input.autoscaling.v1.HorizontalPodAutoscalerStatus> {
    currentCPUUtilizationPercentage: number;
    currentReplicas: number;
    desiredReplicas: number;
    lastScaleTime: string;
    observedGeneration: number;
  }
  export type HorizontalPodAutoscalerStatusPatch = HorizontalPodAutoscalerStatus;
}
export namespace autoscaling.v2 {
  export interface ContainerResourceMetricSource extends Described<input.autoscaling.v2.ContainerResourceMetricSource> {
    container: string;
    name: string;
    target: autoscaling.v2.MetricTarget;
  }
  export type ContainerResourceMetricSourcePatch = ContainerResourceMetricSource;
  export interface ContainerResourceMetricStatus extends Described<input.autoscaling.v2.ContainerResourceMetricStatus> {
    container: string;
    current: autoscaling.v2.MetricValueStatus;
    name: string;
  }
  export type ContainerResourceMetricStatusPatch = ContainerResourceMetricStatus;
  export interface CrossVersionObjectReference extends Described<input.autoscaling.v2.CrossVersionObjectReference> {
    apiVersion: string;
    kind: string;
    name: string;
  }
  export type CrossVersionObjectReferencePatch = CrossVersionObjectReference;
  export interface ExternalMetricSource extends Described<input.autoscaling.v2.ExternalMetricSource> {
    metric: autoscaling.v2.MetricIdentifier;
    target: autoscaling.v2.MetricTarget;
  }
  export type ExternalMetricSourcePatch = ExternalMetricSource;
  export interface ExternalMetricStatus extends Described<input.autoscaling.v2.ExternalMetricStatus> {
    current: autoscaling.v2.MetricValueStatus;
    metric: autoscaling.v2.MetricIdentifier;
  }
  export type ExternalMetricStatusPatch = ExternalMetricStatus;
  export interface HPAScalingPolicy extends Described<input.autoscaling.v2.HPAScalingPolicy> {
    periodSeconds: number;
    type: string;
    value: number;
  }
  export type HPAScalingPolicyPatch = HPAScalingPolicy;
  export interface HPAScalingRules extends Described<input.autoscaling.v2.HPAScalingRules> {
    policies: autoscaling.v2.HPAScalingPolicy[];
    selectPolicy: string;
    stabilizationWindowSeconds: number;
    tolerance: string;
  }
  export type HPAScalingRulesPatch = HPAScalingRules;
  export interface HorizontalPodAutoscaler extends Described<input.autoscaling.v2.HorizontalPodAutoscaler> {
    apiVersion: "autoscaling/v2";
    kind: "HorizontalPodAutoscaler";
    metadata: meta.v1.ObjectMeta;
    spec: autoscaling.v2.HorizontalPodAutoscalerSpec;
    status: autoscaling.v2.HorizontalPodAutoscalerStatus;
  }
  export type HorizontalPodAutoscalerPatch = HorizontalPodAutoscaler;
  export interface HorizontalPodAutoscalerBehavior extends Described<input.autoscaling.v2.HorizontalPodAutoscalerBehavior> {
    scaleDown: autoscaling.v2.HPAScalingRules;
    scaleUp: autoscaling.v2.HPAScalingRules;
  }
  export type HorizontalPodAutoscalerBehaviorPatch = HorizontalPodAutoscalerBehavior;
  export interface HorizontalPodAutoscalerCondition extends Described<input.autoscaling.v2.HorizontalPodAutoscalerCondition> {
    lastTransitionTime: string;
    message: string;
    observedGeneration: number;
    reason: string;
    status: string;
    type: string;
  }
  export type HorizontalPodAutoscalerConditionPatch = HorizontalPodAutoscalerCondition;
  export interface HorizontalPodAutoscalerSpec extends Described<input.autoscaling.v2.HorizontalPodAutoscalerSpec> {
    behavior: autoscaling.v2.HorizontalPodAutoscalerBehavior;
    maxReplicas: number;
    metrics: autoscaling.v2.MetricSpec[];
    minReplicas: number;
    scaleTargetRef: autoscaling.v2.CrossVersionObjectReference;
  }
  export type HorizontalPodAutoscalerSpecPatch = HorizontalPodAutoscalerSpec;
  export interface HorizontalPodAutoscalerStatus extends Described<input.autoscaling.v2.HorizontalPodAutoscalerStatus> {
    conditions: autoscaling.v2.HorizontalPodAutoscalerCondition[];
    currentMetrics: autoscaling.v2.MetricStatus[];
    currentReplicas: number;
    desiredReplicas: number;
    lastScaleTime: string;
    observedGeneration: number;
  }
  export type HorizontalPodAutoscalerStatusPatch = HorizontalPodAutoscalerStatus;
  export interface MetricIdentifier extends Described<input.autoscaling.v2.MetricIdentifier> {
    name: string;
    selector: meta.v1.LabelSelector;
  }
  export type MetricIdentifierPatch = MetricIdentifier;
  export interface MetricSpec extends Described<input.autoscaling.v2.MetricSpec> {
    containerResource: autoscaling.v2.ContainerResourceMetricSource;
    external: autoscaling.v2.ExternalMetricSource;
    object: autoscaling.v2.ObjectMetricSource;
    pods: autoscaling.v2.PodsMetricSource;
    resource: autoscaling.v2.ResourceMetricSource;
    type: string;
  }
  export type MetricSpecPatch = MetricSpec;
  export interface MetricStatus extends Described<input.autoscaling.v2.MetricStatus> {
    containerResource: autoscaling.v2.ContainerResourceMetricStatus;
    external: autoscaling.v2.ExternalMetricStatus;
    object: autoscaling.v2.ObjectMetricStatus;
    pods: autoscaling.v2.PodsMetricStatus;
    resource: autoscaling.v2.ResourceMetricStatus;
    type: string;
  }
  export type MetricStatusPatch = MetricStatus;
  export interface MetricTarget extends Described<input.autoscaling.v2.MetricTarget> {
    averageUtilization: number;
    averageValue: string;
    type: string;
    value: string;
  }
  export type MetricTargetPatch = MetricTarget;
  export interface MetricValueStatus extends Described<input.autoscaling.v2.MetricValueStatus> {
    averageUtilization: number;
    averageValue: string;
    value: string;
  }
  export type MetricValueStatusPatch = MetricValueStatus;
  export interface ObjectMetricSource extends Described<input.autoscaling.v2.ObjectMetricSource> {
    describedObject: autoscaling.v2.CrossVersionObjectReference;
    metric: autoscaling.v2.MetricIdentifier;
    target: autoscaling.v2.MetricTarget;
  }
  export type ObjectMetricSourcePatch = ObjectMetricSource;
  export interface ObjectMetricStatus extends Described<input.autoscaling.v2.ObjectMetricStatus> {
    current: autoscaling.v2.MetricValueStatus;
    describedObject: autoscaling.v2.CrossVersionObjectReference;
    metric: autoscaling.v2.MetricIdentifier;
  }
  export type ObjectMetricStatusPatch = ObjectMetricStatus;
  export interface PodsMetricSource extends Described<input.autoscaling.v2.PodsMetricSource> {
    metric: autoscaling.v2.MetricIdentifier;
    target: autoscaling.v2.MetricTarget;
  }
  export type PodsMetricSourcePatch = PodsMetricSource;
  export interface PodsMetricStatus extends Described<input.autoscaling.v2.PodsMetricStatus> {
    current: autoscaling.v2.MetricValueStatus;
    metric: autoscaling.v2.MetricIdentifier;
  }
  export type PodsMetricStatusPatch = PodsMetricStatus;
  export interface ResourceMetricSource extends Described<input.autoscaling.v2.ResourceMetricSource> {
    name: string;
    target: autoscaling.v2.MetricTarget;
  }
  export type ResourceMetricSourcePatch = ResourceMetricSource;
  export interface ResourceMetricStatus extends Described<input.autoscaling.v2.ResourceMetricStatus> {
    current: autoscaling.v2.MetricValueStatus;
    name: string;
  }
  export type ResourceMetricStatusPatch = ResourceMetricStatus;
}
export namespace batch.v1 {
  export interface CronJob extends Described<input.batch.v1.CronJob> {
    apiVersion: "batch/v1";
    kind: "CronJob";
    metadata: meta.v1.ObjectMeta;
    spec: batch.v1.CronJobSpec;
    status: batch.v1.CronJobStatus;
  }
  export type CronJobPatch = CronJob;
  export interface CronJobSpec extends Described<input.batch.v1.CronJobSpec> {
    concurrencyPolicy: string;
    failedJobsHistoryLimit: number;
    jobTemplate: batch.v1.JobTemplateSpec;
    schedule: string;
    startingDeadlineSeconds: number;
    successfulJobsHistoryLimit: number;
    suspend: boolean;
    timeZone: string;
  }
  export type CronJobSpecPatch = CronJobSpec;
  export interface CronJobStatus extends Described<input.batch.v1.CronJobStatus> {
    active: core.v1.ObjectReference[];
    lastScheduleTime: string;
    lastSuccessfulTime: string;
  }
  export type CronJobStatusPatch = CronJobStatus;
  export interface Job extends Described<input.batch.v1.Job> {
    apiVersion: "batch/v1";
    kind: "Job";
    metadata: meta.v1.ObjectMeta;
    spec: batch.v1.JobSpec;
    status: batch.v1.JobStatus;
  }
  export type JobPatch = Job;
  export interface JobCondition extends Described<input.batch.v1.JobCondition> {
    lastProbeTime: string;
    lastTransitionTime: string;
    message: string;
    reason: string;
    status: string;
    type: string;
  }
  export type JobConditionPatch = JobCondition;
  export interface JobSchedulingConfiguration extends Described<input.batch.v1.JobSchedulingConfiguration> {
    disruptionMode: scheduling.v1alpha3.WorkloadPodGroupDisruptionMode;
    resourceClaims: scheduling.v1alpha3.WorkloadPodGroupResourceClaim[];
    schedulingConstraints: scheduling.v1alpha3.WorkloadPodGroupSchedulingConstraints;
    schedulingPolicy: scheduling.v1alpha3.WorkloadPodGroupSchedulingPolicy;
  }
  export type JobSchedulingConfigurationPatch = JobSchedulingConfiguration;
  export interface JobSpec extends Described<input.batch.v1.JobSpec> {
    activeDeadlineSeconds: number;
    backoffLimit: number;
    backoffLimitPerIndex: number;
    completionMode: string;
    completions: number;
    managedBy: string;
    manualSelector: boolean;
    maxFailedIndexes: number;
    parallelism: number;
    podFailurePolicy: batch.v1.PodFailurePolicy;
    podReplacementPolicy: string;
    scheduling: batch.v1.JobSchedulingConfiguration;
    selector: meta.v1.LabelSelector;
    successPolicy: batch.v1.SuccessPolicy;
    suspend: boolean;
    template: core.v1.PodTemplateSpec;
    ttlSecondsAfterFinished: number;
  }
  export type JobSpecPatch = JobSpec;
  export interface JobStatus extends Described<input.batch.v1.JobStatus> {
    active: number;
    completedIndexes: string;
    completionTime: string;
    conditions: batch.v1.JobCondition[];
    failed: number;
    failedIndexes: string;
    ready: number;
    startTime: string;
    succeeded: number;
    terminating: number;
    uncountedTerminatedPods: batch.v1.UncountedTerminatedPods;
  }
  export type JobStatusPatch = JobStatus;
  export interface JobTemplateSpec extends Described<input.batch.v1.JobTemplateSpec> {
    metadata: meta.v1.ObjectMeta;
    spec: batch.v1.JobSpec;
  }
  export type JobTemplateSpecPatch = JobTemplateSpec;
  export interface PodFailurePolicy extends Described<input.batch.v1.PodFailurePolicy> {
    rules: batch.v1.PodFailurePolicyRule[];
  }
  export type PodFailurePolicyPatch = PodFailurePolicy;
  export interface PodFailurePolicyOnExitCodesRequirement extends Described<input.batch.v1.PodFailurePolicyOnExitCodesRequirement> {
    containerName: string;
    operator: string;
    values: number[];
  }
  export type PodFailurePolicyOnExitCodesRequirementPatch = PodFailurePolicyOnExitCodesRequirement;
  export interface PodFailurePolicyOnPodConditionsPattern extends Described<input.batch.v1.PodFailurePolicyOnPodConditionsPattern> {
    status: string;
    type: string;
  }
  export type PodFailurePolicyOnPodConditionsPatternPatch = PodFailurePolicyOnPodConditionsPattern;
  export interface PodFailurePolicyRule extends Described<input.batch.v1.PodFailurePolicyRule> {
    action: string;
    onExitCodes: batch.v1.PodFailurePolicyOnExitCodesRequirement;
    onPodConditions: batch.v1.PodFailurePolicyOnPodConditionsPattern[];
  }
  export type PodFailurePolicyRulePatch = PodFailurePolicyRule;
  export interface SuccessPolicy extends Described<input.batch.v1.SuccessPolicy> {
    rules: batch.v1.SuccessPolicyRule[];
  }
  export type SuccessPolicyPatch = SuccessPolicy;
  export interface SuccessPolicyRule extends Described<input.batch.v1.SuccessPolicyRule> {
    succeededCount: number;
    succeededIndexes: string;
  }
  export type SuccessPolicyRulePatch = SuccessPolicyRule;
  export interface UncountedTerminatedPods extends Described<input.batch.v1.UncountedTerminatedPods> {
    failed: string[];
    succeeded: string[];
  }
  export type UncountedTerminatedPodsPatch = UncountedTerminatedPods;
}
export namespace certificates.v1 {
  export interface CertificateSigningRequest extends Described<input.certificates.v1.CertificateSigningRequest> {
    apiVersion: "certificates.k8s.io/v1";
    kind: "CertificateSigningRequest";
    metadata: meta.v1.ObjectMeta;
    spec: certificates.v1.CertificateSigningRequestSpec;
    status: certificates.v1.CertificateSigningRequestStatus;
  }
  export type CertificateSigningRequestPatch = CertificateSigningRequest;
  export interface CertificateSigningRequestCondition extends Described<input.certificates.v1.CertificateSigningRequestCondition> {
    lastTransitionTime: string;
    lastUpdateTime: string;
    message: string;
    reason: string;
    status: string;
    type: string;
  }
  export type CertificateSigningRequestConditionPatch = CertificateSigningRequestCondition;
  export interface CertificateSigningRequestSpec extends Described<input.certificates.v1.CertificateSigningRequestSpec> {
    expirationSeconds: number;
    extra: { [key: string]: string[] };
    groups: string[];
    request: string;
    signerName: string;
    uid: string;
    usages: string[];
    username: string;
  }
  export type CertificateSigningRequestSpecPatch = CertificateSigningRequestSpec;
  export interface CertificateSigningRequestStatus extends Described<input.certificates.v1.CertificateSigningRequestStatus> {
    certificate: string;
    conditions: certificates.v1.CertificateSigningRequestCondition[];
  }
  export type CertificateSigningRequestStatusPatch = CertificateSigningRequestStatus;
  export interface ClusterTrustBundle extends Described<input.certificates.v1.ClusterTrustBundle> {
    apiVersion: "certificates.k8s.io/v1";
    kind: "ClusterTrustBundle";
    metadata: meta.v1.ObjectMeta;
    spec: certificates.v1.ClusterTrustBundleSpec;
  }
  export type ClusterTrustBundlePatch = ClusterTrustBundle;
  export interface ClusterTrustBundleSpec extends Described<input.certificates.v1.ClusterTrustBundleSpec> {
    signerName: string;
    trustBundle: string;
  }
  export type ClusterTrustBundleSpecPatch = ClusterTrustBundleSpec;
  export interface PodCertificateRequest extends Described<input.certificates.v1.PodCertificateRequest> {
    apiVersion: "certificates.k8s.io/v1";
    kind: "PodCertificateRequest";
    metadata: meta.v1.ObjectMeta;
    spec: certificates.v1.PodCertificateRequestSpec;
    status: certificates.v1.PodCertificateRequestStatus;
  }
  export type PodCertificateRequestPatch = PodCertificateRequest;
  export interface PodCertificateRequestSpec extends Described<input.certificates.v1.PodCertificateRequestSpec> {
    maxExpirationSeconds: number;
    nodeName: string;
    nodeUID: string;
    podName: string;
    podUID: string;
    serviceAccountName: string;
    serviceAccountUID: string;
    signerName: string;
    stubPKCS10Request: string;
    unverifiedUserAnnotations: { [key: string]: string };
  }
  export type PodCertificateRequestSpecPatch = PodCertificateRequestSpec;
  export interface PodCertificateRequestStatus extends Described<input.certificates.v1.PodCertificateRequestStatus> {
    beginRefreshAt: string;
    certificateChain: string;
    conditions: meta.v1.Condition[];
    notAfter: string;
    notBefore: string;
  }
  export type PodCertificateRequestStatusPatch = PodCertificateRequestStatus;
}
export namespace coordination.v1 {
  export interface Lease extends Described<input.coordination.v1.Lease> {
    apiVersion: "coordination.k8s.io/v1";
    kind: "Lease";
    metadata: meta.v1.ObjectMeta;
    spec: coordination.v1.LeaseSpec;
  }
  export type LeasePatch = Lease;
  export interface LeaseSpec extends Described<input.coordination.v1.LeaseSpec> {
    acquireTime: string;
    holderIdentity: string;
    leaseDurationSeconds: number;
    leaseTransitions: number;
    preferredHolder: string;
    renewTime: string;
    strategy: string;
  }
  export type LeaseSpecPatch = LeaseSpec;
}
export namespace core.v1 {
  export interface AWSElasticBlockStoreVolumeSource extends Described<input.core.v1.AWSElasticBlockStoreVolumeSource> {
    fsType: string;
    partition: number;
    readOnly: boolean;
    volumeID: string;
  }
  export type AWSElasticBlockStoreVolumeSourcePatch = AWSElasticBlockStoreVolumeSource;
  export interface Affinity extends Described<input.core.v1.Affinity> {
    nodeAffinity: core.v1.NodeAffinity;
    podAffinity: core.v1.PodAffinity;
    podAntiAffinity: core.v1.PodAntiAffinity;
  }
  export type AffinityPatch = Affinity;
  export interface AppArmorProfile extends Described<input.core.v1.AppArmorProfile> {
    localhostProfile: string;
    type: string;
  }
  export type AppArmorProfilePatch = AppArmorProfile;
  export interface AttachedVolume extends Described<input.core.v1.AttachedVolume> {
    devicePath: string;
    name: string;
  }
  export type AttachedVolumePatch = AttachedVolume;
  export interface AzureDiskVolumeSource extends Described<input.core.v1.AzureDiskVolumeSource> {
    cachingMode: string;
    diskName: string;
    diskURI: string;
    fsType: string;
    kind: string;
    readOnly: boolean;
  }
  export type AzureDiskVolumeSourcePatch = AzureDiskVolumeSource;
  export interface AzureFilePersistentVolumeSource extends Described<input.core.v1.AzureFilePersistentVolumeSource> {
    readOnly: boolean;
    secretName: string;
    secretNamespace: string;
    shareName: string;
  }
  export type AzureFilePersistentVolumeSourcePatch = AzureFilePersistentVolumeSource;
  export interface AzureFileVolumeSource extends Described<input.core.v1.AzureFileVolumeSource> {
    readOnly: boolean;
    secretName: string;
    shareName: string;
  }
  export type AzureFileVolumeSourcePatch = AzureFileVolumeSource;
  export interface CSIPersistentVolumeSource extends Described<input.core.v1.CSIPersistentVolumeSource> {
    controllerExpandSecretRef: core.v1.SecretReference;
    controllerPublishSecretRef: core.v1.SecretReference;
    driver: string;
    fsType: string;
    nodeExpandSecretRef: core.v1.SecretReference;
    nodePublishSecretRef: core.v1.SecretReference;
    nodeStageSecretRef: core.v1.SecretReference;
    readOnly: boolean;
    volumeAttributes: { [key: string]: string };
    volumeHandle: string;
  }
  export type CSIPersistentVolumeSourcePatch = CSIPersistentVolumeSource;
  export interface CSIVolumeSource extends Described<input.core.v1.CSIVolumeSource> {
    driver: string;
    fsType: string;
    nodePublishSecretRef: core.v1.LocalObjectReference;
    readOnly: boolean;
    volumeAttributes: { [key: string]: string };
  }
  export type CSIVolumeSourcePatch = CSIVolumeSource;
  export interface Capabilities extends Described<input.core.v1.Capabilities> {
    add: string[];
    drop: string[];
  }
  export type CapabilitiesPatch = Capabilities;
  export interface CephFSPersistentVolumeSource extends Described<input.core.v1.CephFSPersistentVolumeSource> {
    monitors: string[];
    path: string;
    readOnly: boolean;
    secretFile: string;
    secretRef: core.v1.SecretReference;
    user: string;
  }
  export type CephFSPersistentVolumeSourcePatch = CephFSPersistentVolumeSource;
  export interface CephFSVolumeSource extends Described<input.core.v1.CephFSVolumeSource> {
    monitors: string[];
    path: string;
    readOnly: boolean;
    secretFile: string;
    secretRef: core.v1.LocalObjectReference;
    user: string;
  }
  export type CephFSVolumeSourcePatch = CephFSVolumeSource;
  export interface CinderPersistentVolumeSource extends Described<input.core.v1.CinderPersistentVolumeSource> {
    fsType: string;
    readOnly: boolean;
    secretRef: core.v1.SecretReference;
    volumeID: string;
  }
  export type CinderPersistentVolumeSourcePatch = CinderPersistentVolumeSource;
  export interface CinderVolumeSource extends Described<input.core.v1.CinderVolumeSource> {
    fsType: string;
    readOnly: boolean;
    secretRef: core.v1.LocalObjectReference;
    volumeID: string;
  }
  export type CinderVolumeSourcePatch = CinderVolumeSource;
  export interface ClientIPConfig extends Described<input.core.v1.ClientIPConfig> {
    timeoutSeconds: number;
  }
  export type ClientIPConfigPatch = ClientIPConfig;
  export interface ClusterTrustBundleProjection extends Described<input.core.v1.ClusterTrustBundleProjection> {
    labelSelector: meta.v1.LabelSelector;
    name: string;
    optional: boolean;
    path: string;
    signerName: string;
    user: number;
  }
  export type ClusterTrustBundleProjectionPatch = ClusterTrustBundleProjection;
  export interface ComponentCondition extends Described<input.core.v1.ComponentCondition> {
    error: string;
    message: string;
    status: string;
    type: string;
  }
  export type ComponentConditionPatch = ComponentCondition;
  export interface ComponentStatus extends Described<input.core.v1.ComponentStatus> {
    apiVersion: "v1";
    kind: "ComponentStatus";
    metadata: meta.v1.ObjectMeta;
    conditions: core.v1.ComponentCondition[];
  }
  export type ComponentStatusPatch = ComponentStatus;
  export interface ConfigMap extends Described<input.core.v1.ConfigMap> {
    apiVersion: "v1";
    kind: "ConfigMap";
    metadata: meta.v1.ObjectMeta;
    binaryData: { [key: string]: string };
    data: { [key: string]: string };
    immutable: boolean;
  }
  export type ConfigMapPatch = ConfigMap;
  export interface ConfigMapEnvSource extends Described<input.core.v1.ConfigMapEnvSource> {
    name: string;
    optional: boolean;
  }
  export type ConfigMapEnvSourcePatch = ConfigMapEnvSource;
  export interface ConfigMapKeySelector extends Described<input.core.v1.ConfigMapKeySelector> {
    key: string;
    name: string;
    optional: boolean;
  }
  export type ConfigMapKeySelectorPatch = ConfigMapKeySelector;
  export interface ConfigMapNodeConfigSource extends Described<input.core.v1.ConfigMapNodeConfigSource> {
    kubeletConfigKey: string;
    name: string;
    namespace: string;
    resourceVersion: string;
    uid: string;
  }
  export type ConfigMapNodeConfigSourcePatch = ConfigMapNodeConfigSource;
  export interface ConfigMapProjection extends Described<input.core.v1.ConfigMapProjection> {
    items: core.v1.KeyToPath[];
    name: string;
    optional: boolean;
  }
  export type ConfigMapProjectionPatch = ConfigMapProjection;
  export interface ConfigMapVolumeSource extends Described<input.core.v1.ConfigMapVolumeSource> {
    defaultMode: number;
    defaultUser: number;
    items: core.v1.KeyToPath[];
    name: string;
    optional: boolean;
  }
  export type ConfigMapVolumeSourcePatch = ConfigMapVolumeSource;
  export interface Container extends Described<input.core.v1.Container> {
    args: string[];
    command: string[];
    env: core.v1.EnvVar[];
    envFrom: core.v1.EnvFromSource[];
    image: string;
    imagePullPolicy: string;
    lifecycle: core.v1.Lifecycle;
    livenessProbe: core.v1.Probe;
    name: string;
    ports: core.v1.ContainerPort[];
    readinessProbe: core.v1.Probe;
    resizePolicy: core.v1.ContainerResizePolicy[];
    resources: core.v1.ResourceRequirements;
    restartPolicy: string;
    restartPolicyRules: core.v1.ContainerRestartRule[];
    securityContext: core.v1.SecurityContext;
    startupProbe: core.v1.Probe;
    stdin: boolean;
    stdinOnce: boolean;
    terminationMessagePath: string;
    terminationMessagePolicy: string;
    tty: boolean;
    volumeDevices: core.v1.VolumeDevice[];
    volumeMounts: core.v1.VolumeMount[];
    workingDir: string;
  }
  export type ContainerPatch = Container;
  export interface ContainerExtendedResourceRequest extends Described<input.core.v1.ContainerExtendedResourceRequest> {
    containerName: string;
    requestName: string;
    resourceName: string;
  }
  export type ContainerExtendedResourceRequestPatch = ContainerExtendedResourceRequest;
  export interface ContainerImage extends Described<input.core.v1.ContainerImage> {
    names: string[];
    sizeBytes: number;
  }
  export type ContainerImagePatch = ContainerImage;
  export interface ContainerPort extends Described<input.core.v1.ContainerPort> {
    containerPort: number;
    hostIP: string;
    hostPort: number;
    name: string;
    protocol: string;
  }
  export type ContainerPortPatch = ContainerPort;
  export interface ContainerResizePolicy extends Described<input.core.v1.ContainerResizePolicy> {
    resourceName: string;
    restartPolicy: string;
  }
  export type ContainerResizePolicyPatch = ContainerResizePolicy;
  export interface ContainerRestartRule extends Described<input.core.v1.ContainerRestartRule> {
    action: string;
    exitCodes: core.v1.ContainerRestartRuleOnExitCodes;
  }
  export type ContainerRestartRulePatch = ContainerRestartRule;
  export interface ContainerRestartRuleOnExitCodes extends Described<input.core.v1.ContainerRestartRuleOnExitCodes> {
    operator: string;
    values: number[];
  }
  export type ContainerRestartRuleOnExitCodesPatch = ContainerRestartRuleOnExitCodes;
  export interface ContainerState extends Described<input.core.v1.ContainerState> {
    running: core.v1.ContainerStateRunning;
    terminated: core.v1.ContainerStateTerminated;
    waiting: core.v1.ContainerStateWaiting;
  }
  export type ContainerStatePatch = ContainerState;
  export interface ContainerStateRunning extends Described<input.core.v1.ContainerStateRunning> {
    startedAt: string;
  }
  export type ContainerStateRunningPatch = ContainerStateRunning;
  export interface ContainerStateTerminated extends Described<input.core.v1.ContainerStateTerminated> {
    containerID: string;
    exitCode: number;
    finishedAt: string;
    message: string;
    reason: string;
    signal: number;
    startedAt: string;
  }
  export type ContainerStateTerminatedPatch = ContainerStateTerminated;
  export interface ContainerStateWaiting extends Described<input.core.v1.ContainerStateWaiting> {
    message: string;
    reason: string;
  }
  export type ContainerStateWaitingPatch = ContainerStateWaiting;
  export interface ContainerStatus extends Described<input.core.v1.ContainerStatus> {
    allocatedResources: { [key: string]: string };
    allocatedResourcesStatus: core.v1.ResourceStatus[];
    containerID: string;
    image: string;
    imageID: string;
    lastState: core.v1.ContainerState;
    name: string;
    ready: boolean;
    resources: core.v1.ResourceRequirements;
    restartCount: number;
    started: boolean;
    state: core.v1.ContainerState;
    stopSignal: string;
    user: core.v1.ContainerUser;
    volumeMounts: core.v1.VolumeMountStatus[];
  }
  export type ContainerStatusPatch = ContainerStatus;
  export interface ContainerUser extends Described<input.core.v1.ContainerUser> {
    linux: core.v1.LinuxContainerUser;
  }
  export type ContainerUserPatch = ContainerUser;
  export interface DaemonEndpoint extends Described<input.core.v1.DaemonEndpoint> {
    Port: number;
  }
  export type DaemonEndpointPatch = DaemonEndpoint;
  export interface DownwardAPIProjection extends Described<input.core.v1.DownwardAPIProjection> {
    items: core.v1.DownwardAPIVolumeFile[];
  }
  export type DownwardAPIProjectionPatch = DownwardAPIProjection;
  export interface DownwardAPIVolumeFile extends Described<input.core.v1.DownwardAPIVolumeFile> {
    fieldRef: core.v1.ObjectFieldSelector;
    mode: number;
    path: string;
    resourceFieldRef: core.v1.ResourceFieldSelector;
    user: number;
  }
  export type DownwardAPIVolumeFilePatch = DownwardAPIVolumeFile;
  export interface DownwardAPIVolumeSource extends Described<input.core.v1.DownwardAPIVolumeSource> {
    defaultMode: number;
    defaultUser: number;
    items: core.v1.DownwardAPIVolumeFile[];
  }
  export type DownwardAPIVolumeSourcePatch = DownwardAPIVolumeSource;
  export interface EmptyDirVolumeSource extends Described<input.core.v1.EmptyDirVolumeSource> {
    medium: string;
    mode: number;
    sizeLimit: string;
  }
  export type EmptyDirVolumeSourcePatch = EmptyDirVolumeSource;
  export interface EndpointAddress extends Described<input.core.v1.EndpointAddress> {
    hostname: string;
    ip: string;
    nodeName: string;
    targetRef: core.v1.ObjectReference;
  }
  export type EndpointAddressPatch = EndpointAddress;
  export interface EndpointPort extends Described<input.core.v1.EndpointPort> {
    appProtocol: string;
    name: string;
    port: number;
    protocol: string;
  }
  export type EndpointPortPatch = EndpointPort;
  export interface EndpointSubset extends Described<input.core.v1.EndpointSubset> {
    addresses: core.v1.EndpointAddress[];
    notReadyAddresses: core.v1.EndpointAddress[];
    ports: core.v1.EndpointPort[];
  }
  export type EndpointSubsetPatch = EndpointSubset;
  export interface Endpoints extends Described<input.core.v1.Endpoints> {
    apiVersion: "v1";
    kind: "Endpoints";
    metadata: meta.v1.ObjectMeta;
    subsets: core.v1.EndpointSubset[];
  }
  export type EndpointsPatch = Endpoints;
  export interface EnvFromSource extends Described<input.core.v1.EnvFromSource> {
    configMapRef: core.v1.ConfigMapEnvSource;
    prefix: string;
    secretRef: core.v1.SecretEnvSource;
  }
  export type EnvFromSourcePatch = EnvFromSource;
  export interface EnvVar extends Described<input.core.v1.EnvVar> {
    name: string;
    value: string;
    valueFrom: core.v1.EnvVarSource;
  }
  export type EnvVarPatch = EnvVar;
  export interface EnvVarSource extends Described<input.core.v1.EnvVarSource> {
    configMapKeyRef: core.v1.ConfigMapKeySelector;
    fieldRef: core.v1.ObjectFieldSelector;
    fileKeyRef: core.v1.FileKeySelector;
    resourceFieldRef: core.v1.ResourceFieldSelector;
    secretKeyRef: core.v1.SecretKeySelector;
  }
  export type EnvVarSourcePatch = EnvVarSource;
  export interface EphemeralContainer extends Described<input.core.v1.EphemeralContainer> {
    args: string[];
    command: string[];
    env: core.v1.EnvVar[];
    envFrom: core.v1.EnvFromSource[];
    image: string;
    imagePullPolicy: string;
    lifecycle: core.v1.Lifecycle;
    livenessProbe: core.v1.Probe;
    name: string;
    ports: core.v1.ContainerPort[];
    readinessProbe: core.v1.Probe;
    resizePolicy: core.v1.ContainerResizePolicy[];
    resources: core.v1.ResourceRequirements;
    restartPolicy: string;
    restartPolicyRules: core.v1.ContainerRestartRule[];
    securityContext: core.v1.SecurityContext;
    startupProbe: core.v1.Probe;
    stdin: boolean;
    stdinOnce: boolean;
    targetContainerName: string;
    terminationMessagePath: string;
    terminationMessagePolicy: string;
    tty: boolean;
    volumeDevices: core.v1.VolumeDevice[];
    volumeMounts: core.v1.VolumeMount[];
    workingDir: string;
  }
  export type EphemeralContainerPatch = EphemeralContainer;
  export interface EphemeralVolumeSource extends Described<input.core.v1.EphemeralVolumeSource> {
    volumeClaimTemplate: core.v1.PersistentVolumeClaimTemplate;
  }
  export type EphemeralVolumeSourcePatch = EphemeralVolumeSource;
  export interface Event extends Described<input.core.v1.Event> {
    apiVersion: "v1";
    kind: "Event";
    metadata: meta.v1.ObjectMeta;
    action: string;
    count: number;
    eventTime: string;
    firstTimestamp: string;
    involvedObject: core.v1.ObjectReference;
    lastTimestamp: string;
    message: string;
    reason: string;
    related: core.v1.ObjectReference;
    reportingComponent: string;
    reportingInstance: string;
    series: core.v1.EventSeries;
    source: core.v1.EventSource;
    type: string;
  }
  export type EventPatch = Event;
  export interface EventSeries extends Described<input.core.v1.EventSeries> {
    count: number;
    lastObservedTime: string;
  }
  export type EventSeriesPatch = EventSeries;
  export interface EventSource extends Described<input.core.v1.EventSource> {
    component: string;
    host: string;
  }
  export type EventSourcePatch = EventSource;
  export interface EvictionResponder extends Described<input.core.v1.EvictionResponder> {
    name: string;
    priority: number;
  }
  export type EvictionResponderPatch = EvictionResponder;
  export interface ExecAction extends Described<input.core.v1.ExecAction> {
    command: string[];
  }
  export type ExecActionPatch = ExecAction;
  export interface FCVolumeSource extends Described<input.core.v1.FCVolumeSource> {
    fsType: string;
    lun: number;
    readOnly: boolean;
    targetWWNs: string[];
    wwids: string[];
  }
  export type FCVolumeSourcePatch = FCVolumeSource;
  export interface FileKeySelector extends Described<input.core.v1.FileKeySelector> {
    key: string;
    optional: boolean;
    path: string;
    volumeName: string;
  }
  export type FileKeySelectorPatch = FileKeySelector;
  export interface FlexPersistentVolumeSource extends Described<input.core.v1.FlexPersistentVolumeSource> {
    driver: string;
    fsType: string;
    options: { [key: string]: string };
    readOnly: boolean;
    secretRef: core.v1.SecretReference;
  }
  export type FlexPersistentVolumeSourcePatch = FlexPersistentVolumeSource;
  export interface FlexVolumeSource extends Described<input.core.v1.FlexVolumeSource> {
    driver: string;
    fsType: string;
    options: { [key: string]: string };
    readOnly: boolean;
    secretRef: core.v1.LocalObjectReference;
  }
  export type FlexVolumeSourcePatch = FlexVolumeSource;
  export interface FlockerVolumeSource extends Described<input.core.v1.FlockerVolumeSource> {
    datasetName: string;
    datasetUUID: string;
  }
  export type FlockerVolumeSourcePatch = FlockerVolumeSource;
  export interface GCEPersistentDiskVolumeSource extends Described<input.core.v1.GCEPersistentDiskVolumeSource> {
    fsType: string;
    partition: number;
    pdName: string;
    readOnly: boolean;
  }
  export type GCEPersistentDiskVolumeSourcePatch = GCEPersistentDiskVolumeSource;
  export interface GRPCAction extends Described<input.core.v1.GRPCAction> {
    mode: string;
    port: number;
    service: string;
  }
  export type GRPCActionPatch = GRPCAction;
  export interface GitRepoVolumeSource extends Described<input.core.v1.GitRepoVolumeSource> {
    directory: string;
    repository: string;
    revision: string;
  }
  export type GitRepoVolumeSourcePatch = GitRepoVolumeSource;
  export interface GlusterfsPersistentVolumeSource extends Described<input.core.v1.GlusterfsPersistentVolumeSource> {
    endpoints: string;
    endpointsNamespace: string;
    path: string;
    readOnly: boolean;
  }
  export type GlusterfsPersistentVolumeSourcePatch = GlusterfsPersistentVolumeSource;
  export interface GlusterfsVolumeSource extends Described<input.core.v1.GlusterfsVolumeSource> {
    endpoints: string;
    path: string;
    readOnly: boolean;
  }
  export type GlusterfsVolumeSourcePatch = GlusterfsVolumeSource;
  export interface HTTPGetAction extends Described<input.core.v1.HTTPGetAction> {
    host: string;
    httpHeaders: core.v1.HTTPHeader[];
    path: string;
    port: number | string;
    protocol: string;
    scheme: string;
  }
  export type HTTPGetActionPatch = HTTPGetAction;
  export interface HTTPHeader extends Described<input.core.v1.HTTPHeader> {
    name: string;
    value: string;
  }
  export type HTTPHeaderPatch = HTTPHeader;
  export interface HostAlias extends Described<input.core.v1.HostAlias> {
    hostnames: string[];
    ip: string;
  }
  export type HostAliasPatch = HostAlias;
  export interface HostIP extends Described<input.core.v1.HostIP> {
    ip: string;
  }
  export type HostIPPatch = HostIP;
  export interface HostPathVolumeSource extends Described<input.core.v1.HostPathVolumeSource> {
    path: string;
    type: string;
  }
  export type HostPathVolumeSourcePatch = HostPathVolumeSource;
  export interface ISCSIPersistentVolumeSource extends Described<input.core.v1.ISCSIPersistentVolumeSource> {
    chapAuthDiscovery: boolean;
    chapAuthSession: boolean;
    fsType: string;
    initiatorName: string;
    iqn: string;
    iscsiInterface: string;
    lun: number;
    portals: string[];
    readOnly: boolean;
    secretRef: core.v1.SecretReference;
    targetPortal: string;
  }
  export type ISCSIPersistentVolumeSourcePatch = ISCSIPersistentVolumeSource;
  export interface ISCSIVolumeSource extends Described<input.core.v1.ISCSIVolumeSource> {
    chapAuthDiscovery: boolean;
    chapAuthSession: boolean;
    fsType: string;
    initiatorName: string;
    iqn: string;
    iscsiInterface: string;
    lun: number;
    portals: string[];
    readOnly: boolean;
    secretRef: core.v1.LocalObjectReference;
    targetPortal: string;
  }
  export type ISCSIVolumeSourcePatch = ISCSIVolumeSource;
  export interface ImageVolumeSource extends Described<input.core.v1.ImageVolumeSource> {
    pullPolicy: string;
    reference: string;
  }
  export type ImageVolumeSourcePatch = ImageVolumeSource;
  export interface ImageVolumeStatus extends Described<input.core.v1.ImageVolumeStatus> {
    imageRef: string;
  }
  export type ImageVolumeStatusPatch = ImageVolumeStatus;
  export interface KeyToPath extends Described<input.core.v1.KeyToPath> {
    key: string;
    mode: number;
    path: string;
    user: number;
  }
  export type KeyToPathPatch = KeyToPath;
  export interface Lifecycle extends Described<input.core.v1.Lifecycle> {
    postStart: core.v1.LifecycleHandler;
    preStop: core.v1.LifecycleHandler;
    stopSignal: string;
  }
  export type LifecyclePatch = Lifecycle;
  export interface LifecycleHandler extends Described<input.core.v1.LifecycleHandler> {
    exec: core.v1.ExecAction;
    httpGet: core.v1.HTTPGetAction;
    sleep: core.v1.SleepAction;
    tcpSocket: core.v1.TCPSocketAction;
  }
  export type LifecycleHandlerPatch = LifecycleHandler;
  export interface LimitRange extends Described<input.core.v1.LimitRange> {
    apiVersion: "v1";
    kind: "LimitRange";
    metadata: meta.v1.ObjectMeta;
    spec: core.v1.LimitRangeSpec;
  }
  export type LimitRangePatch = LimitRange;
  export interface LimitRangeItem extends Described<input.core.v1.LimitRangeItem> {
    default: { [key: string]: string };
    defaultRequest: { [key: string]: string };
    max: { [key: string]: string };
    maxLimitRequestRatio: { [key: string]: string };
    min: { [key: string]: string };
    type: string;
  }
  export type LimitRangeItemPatch = LimitRangeItem;
  export interface LimitRangeSpec extends Described<input.core.v1.LimitRangeSpec> {
    limits: core.v1.LimitRangeItem[];
  }
  export type LimitRangeSpecPatch = LimitRangeSpec;
  export interface LinuxContainerUser extends Described<input.core.v1.LinuxContainerUser> {
    gid: number;
    supplementalGroups: number[];
    uid: number;
  }
  export type LinuxContainerUserPatch = LinuxContainerUser;
  export interface LoadBalancerIngress extends Described<input.core.v1.LoadBalancerIngress> {
    hostname: string;
    ip: string;
    ipMode: string;
    ports: core.v1.PortStatus[];
  }
  export type LoadBalancerIngressPatch = LoadBalancerIngress;
  export interface LoadBalancerStatus extends Described<input.core.v1.LoadBalancerStatus> {
    ingress: core.v1.LoadBalancerIngress[];
  }
  export type LoadBalancerStatusPatch = LoadBalancerStatus;
  export interface LocalObjectReference extends Described<input.core.v1.LocalObjectReference> {
    name: string;
  }
  export type LocalObjectReferencePatch = LocalObjectReference;
  export interface LocalVolumeSource extends Described<input.core.v1.LocalVolumeSource> {
    fsType: string;
    path: string;
  }
  export type LocalVolumeSourcePatch = LocalVolumeSource;
  export interface ModifyVolumeStatus extends Described<input.core.v1.ModifyVolumeStatus> {
    status: string;
    targetVolumeAttributesClassName: string;
  }
  export type ModifyVolumeStatusPatch = ModifyVolumeStatus;
  export interface NFSVolumeSource extends Described<input.core.v1.NFSVolumeSource> {
    path: string;
    readOnly: boolean;
    server: string;
  }
  export type NFSVolumeSourcePatch = NFSVolumeSource;
  export interface Namespace extends Described<input.core.v1.Namespace> {
    apiVersion: "v1";
    kind: "Namespace";
    metadata: meta.v1.ObjectMeta;
    spec: core.v1.NamespaceSpec;
    status: core.v1.NamespaceStatus;
  }
  export type NamespacePatch = Namespace;
  export interface NamespaceCondition extends Described<input.core.v1.NamespaceCondition> {
    lastTransitionTime: string;
    message: string;
    reason: string;
    status: string;
    type: string;
  }
  export type NamespaceConditionPatch = NamespaceCondition;
  export interface NamespaceSpec extends Described<input.core.v1.NamespaceSpec> {
    finalizers: string[];
  }
  export type NamespaceSpecPatch = NamespaceSpec;
  export interface NamespaceStatus extends Described<input.core.v1.NamespaceStatus> {
    conditions: core.v1.NamespaceCondition[];
    phase: string;
  }
  export type NamespaceStatusPatch = NamespaceStatus;
  export interface Node extends Described<input.core.v1.Node> {
    apiVersion: "v1";
    kind: "Node";
    metadata: meta.v1.ObjectMeta;
    spec: core.v1.NodeSpec;
    status: core.v1.NodeStatus;
  }
  export type NodePatch = Node;
  export interface NodeAddress extends Described<input.core.v1.NodeAddress> {
    address: string;
    type: string;
  }
  export type NodeAddressPatch = NodeAddress;
  export interface NodeAffinity extends Described<input.core.v1.NodeAffinity> {
    preferredDuringSchedulingIgnoredDuringExecution: core.v1.PreferredSchedulingTerm[];
    requiredDuringSchedulingIgnoredDuringExecution: core.v1.NodeSelector;
  }
  export type NodeAffinityPatch = NodeAffinity;
  export interface NodeAllocatableMappedResources extends Described<input.core.v1.NodeAllocatableMappedResources> {
    name: string;
    quantity: string;
  }
  export type NodeAllocatableMappedResourcesPatch = NodeAllocatableMappedResources;
  export interface NodeAllocatableOverheadResources extends Described<input.core.v1.NodeAllocatableOverheadResources> {
    name: string;
    perContainer: string;
    perPod: string;
  }
  export type NodeAllocatableOverheadResourcesPatch = NodeAllocatableOverheadResources;
  export interface NodeAllocatableResourceClaimStatus extends Described<input.core.v1.NodeAllocatableResourceClaimStatus> {
    containers: string[];
    mapping: core.v1.NodeAllocatableMappedResources[];
    overhead: core.v1.NodeAllocatableOverheadResources[];
    resourceClaimName: string;
  }
  export type NodeAllocatableResourceClaimStatusPatch = NodeAllocatableResourceClaimStatus;
  export interface NodeCondition extends Described<input.core.v1.NodeCondition> {
    lastHeartbeatTime: string;
    lastTransitionTime: string;
    message: string;
    reason: string;
    status: string;
    type: string;
  }
  export type NodeConditionPatch = NodeCondition;
  export interface NodeConfigSource extends Described<input.core.v1.NodeConfigSource> {
    configMap: core.v1.ConfigMapNodeConfigSource;
  }
  export type NodeConfigSourcePatch = NodeConfigSource;
  export interface NodeConfigStatus extends Described<input.core.v1.NodeConfigStatus> {
    active: core.v1.NodeConfigSource;
    assigned: core.v1.NodeConfigSource;
    error: string;
    lastKnownGood: core.v1.NodeConfigSource;
  }
  export type NodeConfigStatusPatch = NodeConfigStatus;
  export interface NodeDaemonEndpoints extends Described<input.core.v1.NodeDaemonEndpoints> {
    kubeletEndpoint: core.v1.DaemonEndpoint;
  }
  export type NodeDaemonEndpointsPatch = NodeDaemonEndpoints;
  export interface NodeFeatures extends Described<input.core.v1.NodeFeatures> {
    supplementalGroupsPolicy: boolean;
  }
  export type NodeFeaturesPatch = NodeFeatures;
  export interface NodePodPreemptionPolicy extends Described<input.core.v1.NodePodPreemptionPolicy> {
    disableResizePreemption: string[];
  }
  export type NodePodPreemptionPolicyPatch = NodePodPreemptionPolicy;
  export interface NodeRuntimeHandler extends Described<input.core.v1.NodeRuntimeHandler> {
    features: core.v1.NodeRuntimeHandlerFeatures;
    name: string;
  }
  export type NodeRuntimeHandlerPatch = NodeRuntimeHandler;
  export interface NodeRuntimeHandlerFeatures extends Described<input.core.v1.NodeRuntimeHandlerFeatures> {
    recursiveReadOnlyMounts: boolean;
    userNamespaces: boolean;
  }
  export type NodeRuntimeHandlerFeaturesPatch = NodeRuntimeHandlerFeatures;
  export interface NodeSelector extends Described<input.core.v1.NodeSelector> {
    nodeSelectorTerms: core.v1.NodeSelectorTerm[];
  }
  export type NodeSelectorPatch = NodeSelector;
  export interface NodeSelectorRequirement extends Described<input.core.v1.NodeSelectorRequirement> {
    key: string;
    operator: string;
    values: string[];
  }
  export type NodeSelectorRequirementPatch = NodeSelectorRequirement;
  export interface NodeSelectorTerm extends Described<input.core.v1.NodeSelectorTerm> {
    matchExpressions: core.v1.NodeSelectorRequirement[];
    matchFields: core.v1.NodeSelectorRequirement[];
  }
  export type NodeSelectorTermPatch = NodeSelectorTerm;
  export interface NodeSpec extends Described<input.core.v1.NodeSpec> {
    configSource: core.v1.NodeConfigSource;
    externalID: string;
    podCIDR: string;
    podCIDRs: string[];
    podPreemptionPolicy: core.v1.NodePodPreemptionPolicy;
    providerID: string;
    taints: core.v1.Taint[];
    unschedulable: boolean;
  }
  export type NodeSpecPatch = NodeSpec;
  export interface NodeStatus extends Described<input.core.v1.NodeStatus> {
    addresses: core.v1.NodeAddress[];
    allocatable: { [key: string]: string };
    capacity: { [key: string]: string };
    conditions: core.v1.NodeCondition[];
    config: core.v1.NodeConfigStatus;
    daemonEndpoints: core.v1.NodeDaemonEndpoints;
    declaredFeatures: string[];
    features: core.v1.NodeFeatures;
    images: core.v1.ContainerImage[];
    nodeInfo: core.v1.NodeSystemInfo;
    phase: string;
    runtimeHandlers: core.v1.NodeRuntimeHandler[];
    volumesAttached: core.v1.AttachedVolume[];
    volumesInUse: string[];
  }
  export type NodeStatusPatch = NodeStatus;
  export interface NodeSwapStatus extends Described<input.core.v1.NodeSwapStatus> {
    capacity: number;
  }
  export type NodeSwapStatusPatch = NodeSwapStatus;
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
    runningInUserNamespace: boolean;
    swap: core.v1.NodeSwapStatus;
    systemUUID: string;
  }
  export type NodeSystemInfoPatch = NodeSystemInfo;
  export interface ObjectFieldSelector extends Described<input.core.v1.ObjectFieldSelector> {
    apiVersion: string;
    fieldPath: string;
  }
  export type ObjectFieldSelectorPatch = ObjectFieldSelector;
  export interface ObjectReference extends Described<input.core.v1.ObjectReference> {
    apiVersion: string;
    fieldPath: string;
    kind: string;
    name: string;
    namespace: string;
    resourceVersion: string;
    uid: string;
  }
  export type ObjectReferencePatch = ObjectReference;
  export interface PersistentVolume extends Described<input.core.v1.PersistentVolume> {
    apiVersion: "v1";
    kind: "PersistentVolume";
    metadata: meta.v1.ObjectMeta;
    spec: core.v1.PersistentVolumeSpec;
    status: core.v1.PersistentVolumeStatus;
  }
  export type PersistentVolumePatch = PersistentVolume;
  export interface PersistentVolumeClaim extends Described<input.core.v1.PersistentVolumeClaim> {
    apiVersion: "v1";
    kind: "PersistentVolumeClaim";
    metadata: meta.v1.ObjectMeta;
    spec: core.v1.PersistentVolumeClaimSpec;
    status: core.v1.PersistentVolumeClaimStatus;
  }
  export type PersistentVolumeClaimPatch = PersistentVolumeClaim;
  export interface PersistentVolumeClaimCondition extends Described<input.core.v1.PersistentVolumeClaimCondition> {
    lastProbeTime: string;
    lastTransitionTime: string;
    message: string;
    reason: string;
    status: string;
    type: string;
  }
  export type PersistentVolumeClaimConditionPatch = PersistentVolumeClaimCondition;
  export interface PersistentVolumeClaimSpec extends Described<input.core.v1.PersistentVolumeClaimSpec> {
    accessModes: string[];
    dataSource: core.v1.TypedLocalObjectReference;
    dataSourceRef: core.v1.TypedObjectReference;
    resources: core.v1.VolumeResourceRequirements;
    selector: meta.v1.LabelSelector;
    storageClassName: string;
    volumeAttributesClassName: string;
    volumeMode: string;
    volumeName: string;
  }
  export type PersistentVolumeClaimSpecPatch = PersistentVolumeClaimSpec;
  export interface PersistentVolumeClaimStatus extends Described<input.core.v1.PersistentVolumeClaimStatus> {
    accessModes: string[];
    allocatedResourceStatuses: { [key: string]: "ControllerResizeInProgress" | "ControllerResizeInfeasible" | "NodeResizeInProgress" | "NodeResizeInfeasible" | "NodeResizePending" };
    allocatedResources: { [key: string]: string };
    capacity: { [key: string]: string };
    conditions: core.v1.PersistentVolumeClaimCondition[];
    currentVolumeAttributesClassName: string;
    healthStatus: core.v1.VolumeHealthStatus;
    modifyVolumeStatus: core.v1.ModifyVolumeStatus;
    phase: string;
  }
  export type PersistentVolumeClaimStatusPatch = PersistentVolumeClaimStatus;
  export interface PersistentVolumeClaimTemplate extends Described<input.core.v1.PersistentVolumeClaimTemplate> {
    metadata: meta.v1.ObjectMeta;
    spec: core.v1.PersistentVolumeClaimSpec;
  }
  export type PersistentVolumeClaimTemplatePatch = PersistentVolumeClaimTemplate;
  export interface PersistentVolumeClaimVolumeSource extends Described<input.core.v1.PersistentVolumeClaimVolumeSource> {
    claimName: string;
    readOnly: boolean;
  }
  export type PersistentVolumeClaimVolumeSourcePatch = PersistentVolumeClaimVolumeSource;
  export interface PersistentVolumeSpec extends Described<input.core.v1.PersistentVolumeSpec> {
    accessModes: string[];
    awsElasticBlockStore: core.v1.AWSElasticBlockStoreVolumeSource;
    azureDisk: core.v1.AzureDiskVolumeSource;
    azureFile: core.v1.AzureFilePersistentVolumeSource;
    capacity: { [key: string]: string };
    cephfs: core.v1.CephFSPersistentVolumeSource;
    cinder: core.v1.CinderPersistentVolumeSource;
    claimRef: core.v1.ObjectReference;
    csi: core.v1.CSIPersistentVolumeSource;
    fc: core.v1.FCVolumeSource;
    flexVolume: core.v1.FlexPersistentVolumeSource;
    flocker: core.v1.FlockerVolumeSource;
    gcePersistentDisk: core.v1.GCEPersistentDiskVolumeSource;
    glusterfs: core.v1.GlusterfsPersistentVolumeSource;
    hostPath: core.v1.HostPathVolumeSource;
    iscsi: core.v1.ISCSIPersistentVolumeSource;
    local: core.v1.LocalVolumeSource;
    mountOptions: string[];
    nfs: core.v1.NFSVolumeSource;
    nodeAffinity: core.v1.VolumeNodeAffinity;
    persistentVolumeReclaimPolicy: string;
    photonPersistentDisk: core.v1.PhotonPersistentDiskVolumeSource;
    portworxVolume: core.v1.PortworxVolumeSource;
    quobyte: core.v1.QuobyteVolumeSource;
    rbd: core.v1.RBDPersistentVolumeSource;
    scaleIO: core.v1.ScaleIOPersistentVolumeSource;
    storageClassName: string;
    storageos: core.v1.StorageOSPersistentVolumeSource;
    volumeAttributesClassName: string;
    volumeMode: string;
    vsphereVolume: core.v1.VsphereVirtualDiskVolumeSource;
  }
  export type PersistentVolumeSpecPatch = PersistentVolumeSpec;
  export interface PersistentVolumeStatus extends Described<input.core.v1.PersistentVolumeStatus> {
    lastPhaseTransitionTime: string;
    message: string;
    phase: string;
    reason: string;
  }
  export type PersistentVolumeStatusPatch = PersistentVolumeStatus;
  export interface PhotonPersistentDiskVolumeSource extends Described<input.core.v1.PhotonPersistentDiskVolumeSource> {
    fsType: string;
    pdID: string;
  }
  export type PhotonPersistentDiskVolumeSourcePatch = PhotonPersistentDiskVolumeSource;
  export interface Pod extends Described<input.core.v1.Pod> {
    apiVersion: "v1";
    kind: "Pod";
    metadata: meta.v1.ObjectMeta;
    spec: core.v1.PodSpec;
    status: core.v1.PodStatus;
  }
  export type PodPatch = Pod;
  export interface PodAffinity extends Described<input.core.v1.PodAffinity> {
    preferredDuringSchedulingIgnoredDuringExecution: core.v1.WeightedPodAffinityTerm[];
    requiredDuringSchedulingIgnoredDuringExecution: core.v1.PodAffinityTerm[];
  }
  export type PodAffinityPatch = PodAffinity;
  export interface PodAffinityTerm extends Described<input.core.v1.PodAffinityTerm> {
    labelSelector: meta.v1.LabelSelector;
    matchLabelKeys: string[];
    mismatchLabelKeys: string[];
    namespaceSelector: meta.v1.LabelSelector;
    namespaces: string[];
    topologyKey: string;
  }
  export type PodAffinityTermPatch = PodAffinityTerm;
  export interface PodAntiAffinity extends Described<input.core.v1.PodAntiAffinity> {
    preferredDuringSchedulingIgnoredDuringExecution: core.v1.WeightedPodAffinityTerm[];
    requiredDuringSchedulingIgnoredDuringExecution: core.v1.PodAffinityTerm[];
  }
  export type PodAntiAffinityPatch = PodAntiAffinity;
  export interface PodCertificateProjection extends Described<input.core.v1.PodCertificateProjection> {
    certificateChainPath: string;
    credentialBundlePath: string;
    keyPath: string;
    keyType: string;
    maxExpirationSeconds: number;
    signerName: string;
    user: number;
    userAnnotations: { [key: string]: string };
  }
  export type PodCertificateProjectionPatch = PodCertificateProjection;
  export interface PodCondition extends Described<input.core.v1.PodCondition> {
    lastProbeTime: string;
    lastTransitionTime: string;
    message: string;
    observedGeneration: number;
    reason: string;
    status: string;
    type: string;
  }
  export type PodConditionPatch = PodCondition;
  export interface PodDNSConfig extends Described<input.core.v1.PodDNSConfig> {
    nameservers: string[];
    options: core.v1.PodDNSConfigOption[];
    searches: string[];
  }
  export type PodDNSConfigPatch = PodDNSConfig;
  export interface PodDNSConfigOption extends Described<input.core.v1.PodDNSConfigOption> {
    name: string;
    value: string;
  }
  export type PodDNSConfigOptionPatch = PodDNSConfigOption;
  export interface PodExtendedResourceClaimStatus extends Described<input.core.v1.PodExtendedResourceClaimStatus> {
    requestMappings: core.v1.ContainerExtendedResourceRequest[];
    resourceClaimName: string;
  }
  export type PodExtendedResourceClaimStatusPatch = PodExtendedResourceClaimStatus;
  export interface PodIP extends Described<input.core.v1.PodIP> {
    ip: string;
  }
  export type PodIPPatch = PodIP;
  export interface PodOS extends Described<input.core.v1.PodOS> {
    name: string;
  }
  export type PodOSPatch = PodOS;
  export interface PodReadinessGate extends Described<input.core.v1.PodReadinessGate> {
    conditionType: string;
  }
  export type PodReadinessGatePatch = PodReadinessGate;
  export interface PodResourceClaim extends Described<input.core.v1.PodResourceClaim> {
    name: string;
    resourceClaimName: string;
    resourceClaimTemplateName: string;
  }
  export type PodResourceClaimPatch = PodResourceClaim;
  export interface PodResourceClaimStatus extends Described<input.core.v1.PodResourceClaimStatus> {
    name: string;
    resourceClaimName: string;
  }
  export type PodResourceClaimStatusPatch = PodResourceClaimStatus;
  export interface PodSchedulingGate extends Described<input.core.v1.PodSchedulingGate> {
    name: string;
  }
  export type PodSchedulingGatePatch = PodSchedulingGate;
  export interface PodSchedulingGroup extends Described<input.core.v1.PodSchedulingGroup> {
    podGroupName: string;
  }
  export type PodSchedulingGroupPatch = PodSchedulingGroup;
  export interface PodSecurityContext extends Described<input.core.v1.PodSecurityContext> {
    appArmorProfile: core.v1.AppArmorProfile;
    fsGroup: number;
    fsGroupChangePolicy: string;
    runAsGroup: number;
    runAsNonRoot: boolean;
    runAsUser: number;
    seLinuxChangePolicy: string;
    seLinuxOptions: core.v1.SELinuxOptions;
    seccompProfile: core.v1.SeccompProfile;
    supplementalGroups: number[];
    supplementalGroupsPolicy: string;
    sysctls: core.v1.Sysctl[];
    windowsOptions: core.v1.WindowsSecurityContextOptions;
  }
  export type PodSecurityContextPatch = PodSecurityContext;
  export interface PodSpec extends Described<input.core.v1.PodSpec> {
    activeDeadlineSeconds: number;
    affinity: core.v1.Affinity;
    automountServiceAccountToken: boolean;
    containers: core.v1.Container[];
    dnsConfig: core.v1.PodDNSConfig;
    dnsPolicy: string;
    enableServiceLinks: boolean;
    ephemeralContainers: core.v1.EphemeralContainer[];
    evictionResponders: core.v1.EvictionResponder[];
    hostAliases: core.v1.HostAlias[];
    hostIPC: boolean;
    hostNetwork: boolean;
    hostPID: boolean;
    hostUsers: boolean;
    hostname: string;
    hostnameOverride: string;
    imagePullSecrets: core.v1.LocalObjectReference[];
    initContainers: core.v1.Container[];
    nodeName: string;
    nodeSelector: { [key: string]: string };
    os: core.v1.PodOS;
    overhead: { [key: string]: string };
    preemptionPolicy: string;
    priority: number;
    priorityClassName: string;
    readinessGates: core.v1.PodReadinessGate[];
    resourceClaims: core.v1.PodResourceClaim[];
    resources: core.v1.ResourceRequirements;
    restartPolicy: string;
    runtimeClassName: string;
    schedulerName: string;
    schedulingGates: core.v1.PodSchedulingGate[];
    schedulingGroup: core.v1.PodSchedulingGroup;
    securityContext: core.v1.PodSecurityContext;
    serviceAccount: string;
    serviceAccountName: string;
    setHostnameAsFQDN: boolean;
    shareProcessNamespace: boolean;
    subdomain: string;
    terminationGracePeriodSeconds: number;
    tolerations: core.v1.Toleration[];
    topologySpreadConstraints: core.v1.TopologySpreadConstraint[];
    volumes: core.v1.Volume[];
  }
  export type PodSpecPatch = PodSpec;
  export interface PodStatus extends Described<input.core.v1.PodStatus> {
    allocatedResources: { [key: string]: string };
    conditions: core.v1.PodCondition[];
    containerStatuses: core.v1.ContainerStatus[];
    ephemeralContainerStatuses: core.v1.ContainerStatus[];
    extendedResourceClaimStatus: core.v1.PodExtendedResourceClaimStatus;
    hostIP: string;
    hostIPs: core.v1.HostIP[];
    initContainerStatuses: core.v1.ContainerStatus[];
    message: string;
    nodeAllocatableResourceClaimStatuses: core.v1.NodeAllocatableResourceClaimStatus[];
    nominatedNodeName: string;
    observedGeneration: number;
    phase: string;
    podIP: string;
    podIPs: core.v1.PodIP[];
    qosClass: string;
    reason: string;
    resize: string;
    resourceClaimStatuses: core.v1.PodResourceClaimStatus[];
    resources: core.v1.ResourceRequirements;
    startTime: string;
    volumeHealth: core.v1.PodVolumeHealth[];
  }
  export type PodStatusPatch = PodStatus;
  export interface PodTemplate extends Described<input.core.v1.PodTemplate> {
    apiVersion: "v1";
    kind: "PodTemplate";
    metadata: meta.v1.ObjectMeta;
    template: core.v1.PodTemplateSpec;
  }
  export type PodTemplatePatch = PodTemplate;
  export interface PodTemplateSpec extends Described<input.core.v1.PodTemplateSpec> {
    metadata: meta.v1.ObjectMeta;
    spec: core.v1.PodSpec;
  }
  export type PodTemplateSpecPatch = PodTemplateSpec;
  export interface PodVolumeHealth extends Described<input.core.v1.PodVolumeHealth> {
    healthConditions: core.v1.VolumeHealthCondition[];
    lastTransitionTime: string;
    name: string;
  }
  export type PodVolumeHealthPatch = PodVolumeHealth;
  export interface PortStatus extends Described<input.core.v1.PortStatus> {
    error: string;
    port: number;
    protocol: string;
  }
  export type PortStatusPatch = PortStatus;
  export interface PortworxVolumeSource extends Described<input.core.v1.PortworxVolumeSource> {
    fsType: string;
    readOnly: boolean;
    volumeID: string;
  }
  export type PortworxVolumeSourcePatch = PortworxVolumeSource;
  export interface PreferredSchedulingTerm extends Described<input.core.v1.PreferredSchedulingTerm> {
    preference: core.v1.NodeSelectorTerm;
    weight: number;
  }
  export type PreferredSchedulingTermPatch = PreferredSchedulingTerm;
  export interface Probe extends Described<input.core.v1.Probe> {
    exec: core.v1.ExecAction;
    failureThreshold: number;
    grpc: core.v1.GRPCAction;
    httpGet: core.v1.HTTPGetAction;
    initialDelaySeconds: number;
    periodSeconds: number;
    successThreshold: number;
    tcpSocket: core.v1.TCPSocketAction;
    terminationGracePeriodSeconds: number;
    timeoutSeconds: number;
  }
  export type ProbePatch = Probe;
  export interface ProjectedVolumeSource extends Described<input.core.v1.ProjectedVolumeSource> {
    defaultMode: number;
    defaultUser: number;
    sources: core.v1.VolumeProjection[];
  }
  export type ProjectedVolumeSourcePatch = ProjectedVolumeSource;
  export interface QuobyteVolumeSource extends Described<input.core.v1.QuobyteVolumeSource> {
    group: string;
    readOnly: boolean;
    registry: string;
    tenant: string;
    user: string;
    volume: string;
  }
  export type QuobyteVolumeSourcePatch = QuobyteVolumeSource;
  export interface RBDPersistentVolumeSource extends Described<input.core.v1.RBDPersistentVolumeSource> {
    fsType: string;
    image: string;
    keyring: string;
    monitors: string[];
    pool: string;
    readOnly: boolean;
    secretRef: core.v1.SecretReference;
    user: string;
  }
  export type RBDPersistentVolumeSourcePatch = RBDPersistentVolumeSource;
  export interface RBDVolumeSource extends Described<input.core.v1.RBDVolumeSource> {
    fsType: string;
    image: string;
    keyring: string;
    monitors: string[];
    pool: string;
    readOnly: boolean;
    secretRef: core.v1.LocalObjectReference;
    user: string;
  }
  export type RBDVolumeSourcePatch = RBDVolumeSource;
  export interface ReplicationController extends Described<input.core.v1.ReplicationController> {
    apiVersion: "v1";
    kind: "ReplicationController";
    metadata: meta.v1.ObjectMeta;
    spec: core.v1.ReplicationControllerSpec;
    status: core.v1.ReplicationControllerStatus;
  }
  export type ReplicationControllerPatch = ReplicationController;
  export interface ReplicationControllerCondition extends Described<input.core.v1.ReplicationControllerCondition> {
    lastTransitionTime: string;
    message: string;
    reason: string;
    status: string;
    type: string;
  }
  export type ReplicationControllerConditionPatch = ReplicationControllerCondition;
  export interface ReplicationControllerSpec extends Described<input.core.v1.ReplicationControllerSpec> {
    minReadySeconds: number;
    replicas: number;
    selector: { [key: string]: string };
    template: core.v1.PodTemplateSpec;
  }
  export type ReplicationControllerSpecPatch = ReplicationControllerSpec;
  export interface ReplicationControllerStatus extends Described<input.core.v1.ReplicationControllerStatus> {
    availableReplicas: number;
    conditions: core.v1.ReplicationControllerCondition[];
    fullyLabeledReplicas: number;
    observedGeneration: number;
    readyReplicas: number;
    replicas: number;
  }
  export type ReplicationControllerStatusPatch = ReplicationControllerStatus;
  export interface ResourceClaim extends Described<input.core.v1.ResourceClaim> {
    name: string;
    request: string;
  }
  export type ResourceClaimPatch = ResourceClaim;
  export interface ResourceFieldSelector extends Described<input.core.v1.ResourceFieldSelector> {
    containerName: string;
    divisor: string;
    resource: string;
  }
  export type ResourceFieldSelectorPatch = ResourceFieldSelector;
  export interface ResourceHealth extends Described<input.core.v1.ResourceHealth> {
    health: string;
    message: string;
    resourceID: string;
  }
  export type ResourceHealthPatch = ResourceHealth;
  export interface ResourceQuota extends Described<input.core.v1.ResourceQuota> {
    apiVersion: "v1";
    kind: "ResourceQuota";
    metadata: meta.v1.ObjectMeta;
    spec: core.v1.ResourceQuotaSpec;
    status: core.v1.ResourceQuotaStatus;
  }
  export type ResourceQuotaPatch = ResourceQuota;
  export interface ResourceQuotaSpec extends Described<input.core.v1.ResourceQuotaSpec> {
    hard: { [key: string]: string };
    scopeSelector: core.v1.ScopeSelector;
    scopes: string[];
  }
  export type ResourceQuotaSpecPatch = ResourceQuotaSpec;
  export interface ResourceQuotaStatus extends Described<input.core.v1.ResourceQuotaStatus> {
    hard: { [key: string]: string };
    used: { [key: string]: string };
  }
  export type ResourceQuotaStatusPatch = ResourceQuotaStatus;
  export interface ResourceRequirements extends Described<input.core.v1.ResourceRequirements> {
    claims: core.v1.ResourceClaim[];
    limits: { [key: string]: string };
    requests: { [key: string]: string };
  }
  export type ResourceRequirementsPatch = ResourceRequirements;
  export interface ResourceStatus extends Described<input.core.v1.ResourceStatus> {
    name: string;
    resources: core.v1.ResourceHealth[];
  }
  export type ResourceStatusPatch = ResourceStatus;
  export interface SELinuxOptions extends Described<input.core.v1.SELinuxOptions> {
    level: string;
    role: string;
    type: string;
    user: string;
  }
  export type SELinuxOptionsPatch = SELinuxOptions;
  export interface ScaleIOPersistentVolumeSource extends Described<input.core.v1.ScaleIOPersistentVolumeSource> {
    fsType: string;
    gateway: string;
    protectionDomain: string;
    readOnly: boolean;
    secretRef: core.v1.SecretReference;
    sslEnabled: boolean;
    storageMode: string;
    storagePool: string;
    system: string;
    volumeName: string;
  }
  export type ScaleIOPersistentVolumeSourcePatch = ScaleIOPersistentVolumeSource;
  export interface ScaleIOVolumeSource extends Described<input.core.v1.ScaleIOVolumeSource> {
    fsType: string;
    gateway: string;
    protectionDomain: string;
    readOnly: boolean;
    secretRef: core.v1.LocalObjectReference;
    sslEnabled: boolean;
    storageMode: string;
    storagePool: string;
    system: string;
    volumeName: string;
  }
  export type ScaleIOVolumeSourcePatch = ScaleIOVolumeSource;
  export interface ScopeSelector extends Described<input.core.v1.ScopeSelector> {
    matchExpressions: core.v1.ScopedResourceSelectorRequirement[];
  }
  export type ScopeSelectorPatch = ScopeSelector;
  export interface ScopedResourceSelectorRequirement extends Described<input.core.v1.ScopedResourceSelectorRequirement> {
    operator: string;
    scopeName: string;
    values: string[];
  }
  export type ScopedResourceSelectorRequirementPatch = ScopedResourceSelectorRequirement;
  export interface SeccompProfile extends Described<input.core.v1.SeccompProfile> {
    localhostProfile: string;
    type: string;
  }
  export type SeccompProfilePatch = SeccompProfile;
  export interface Secret extends Described<input.core.v1.Secret> {
    apiVersion: "v1";
    kind: "Secret";
    metadata: meta.v1.ObjectMeta;
    data: { [key: string]: string };
    immutable: boolean;
    stringData: { [key: string]: string };
    type: string;
  }
  export type SecretPatch = Secret;
  export interface SecretEnvSource extends Described<input.core.v1.SecretEnvSource> {
    name: string;
    optional: boolean;
  }
  export type SecretEnvSourcePatch = SecretEnvSource;
  export interface SecretKeySelector extends Described<input.core.v1.SecretKeySelector> {
    key: string;
    name: string;
    optional: boolean;
  }
  export type SecretKeySelectorPatch = SecretKeySelector;
  export interface SecretProjection extends Described<input.core.v1.SecretProjection> {
    items: core.v1.KeyToPath[];
    name: string;
    optional: boolean;
  }
  export type SecretProjectionPatch = SecretProjection;
  export interface SecretReference extends Described<input.core.v1.SecretReference> {
    name: string;
    namespace: string;
  }
  export type SecretReferencePatch = SecretReference;
  export interface SecretVolumeSource extends Described<input.core.v1.SecretVolumeSource> {
    defaultMode: number;
    defaultUser: number;
    items: core.v1.KeyToPath[];
    optional: boolean;
    secretName: string;
  }
  export type SecretVolumeSourcePatch = SecretVolumeSource;
  export interface SecurityContext extends Described<input.core.v1.SecurityContext> {
    allowPrivilegeEscalation: boolean;
    appArmorProfile: core.v1.AppArmorProfile;
    capabilities: core.v1.Capabilities;
    privileged: boolean;
    procMount: string;
    readOnlyRootFilesystem: boolean;
    runAsGroup: number;
    runAsNonRoot: boolean;
    runAsUser: number;
    seLinuxOptions: core.v1.SELinuxOptions;
    seccompProfile: core.v1.SeccompProfile;
    windowsOptions: core.v1.WindowsSecurityContextOptions;
  }
  export type SecurityContextPatch = SecurityContext;
  export interface Service extends Described<input.core.v1.Service> {
    apiVersion: "v1";
    kind: "Service";
    metadata: meta.v1.ObjectMeta;
    spec: core.v1.ServiceSpec;
    status: core.v1.ServiceStatus;
  }
  export type ServicePatch = Service;
  export interface ServiceAccount extends Described<input.core.v1.ServiceAccount> {
    apiVersion: "v1";
    kind: "ServiceAccount";
    metadata: meta.v1.ObjectMeta;
    automountServiceAccountToken: boolean;
    imagePullSecrets: core.v1.LocalObjectReference[];
    secrets: core.v1.ObjectReference[];
  }
  export type ServiceAccountPatch = ServiceAccount;
  export interface ServiceAccountTokenProjection extends Described<input.core.v1.ServiceAccountTokenProjection> {
    audience: string;
    expirationSeconds: number;
    path: string;
    user: number;
  }
  export type ServiceAccountTokenProjectionPatch = ServiceAccountTokenProjection;
  export interface ServicePort extends Described<input.core.v1.ServicePort> {
    appProtocol: string;
    name: string;
    nodePort: number;
    port: number;
    protocol: string;
    targetPort: number | string;
  }
  export type ServicePortPatch = ServicePort;
  export interface ServiceSpec extends Described<input.core.v1.ServiceSpec> {
    allocateLoadBalancerNodePorts: boolean;
    clusterIP: string;
    clusterIPs: string[];
    externalIPs: string[];
    externalName: string;
    externalTrafficPolicy: string;
    healthCheckNodePort: number;
    internalTrafficPolicy: string;
    ipFamilies: string[];
    ipFamilyPolicy: string;
    loadBalancerClass: string;
    loadBalancerIP: string;
    loadBalancerSourceRanges: string[];
    ports: core.v1.ServicePort[];
    publishNotReadyAddresses: boolean;
    selector: { [key: string]: string };
    sessionAffinity: string;
    sessionAffinityConfig: core.v1.SessionAffinityConfig;
    trafficDistribution: string;
    type: string;
  }
  export type ServiceSpecPatch = ServiceSpec;
  export interface ServiceStatus extends Described<input.core.v1.ServiceStatus> {
    conditions: meta.v1.Condition[];
    loadBalancer: core.v1.LoadBalancerStatus;
  }
  export type ServiceStatusPatch = ServiceStatus;
  export interface SessionAffinityConfig extends Described<input.core.v1.SessionAffinityConfig> {
    clientIP: core.v1.ClientIPConfig;
  }
  export type SessionAffinityConfigPatch = SessionAffinityConfig;
  export interface SleepAction extends Described<input.core.v1.SleepAction> {
    seconds: number;
  }
  export type SleepActionPatch = SleepAction;
  export interface StorageOSPersistentVolumeSource extends Described<input.core.v1.StorageOSPersistentVolumeSource> {
    fsType: string;
    readOnly: boolean;
    secretRef: core.v1.ObjectReference;
    volumeName: string;
    volumeNamespace: string;
  }
  export type StorageOSPersistentVolumeSourcePatch = StorageOSPersistentVolumeSource;
  export interface StorageOSVolumeSource extends Described<input.core.v1.StorageOSVolumeSource> {
    fsType: string;
    readOnly: boolean;
    secretRef: core.v1.LocalObjectReference;
    volumeName: string;
    volumeNamespace: string;
  }
  export type StorageOSVolumeSourcePatch = StorageOSVolumeSource;
  export interface Sysctl extends Described<input.core.v1.Sysctl> {
    name: string;
    value: string;
  }
  export type SysctlPatch = Sysctl;
  export interface TCPSocketAction extends Described<input.core.v1.TCPSocketAction> {
    host: string;
    port: number | string;
  }
  export type TCPSocketActionPatch = TCPSocketAction;
  export interface Taint extends Described<input.core.v1.Taint> {
    effect: string;
    key: string;
    timeAdded: string;
    value: string;
  }
  export type TaintPatch = Taint;
  export interface Toleration extends Described<input.core.v1.Toleration> {
    effect: string;
    key: string;
    operator: string;
    tolerationSeconds: number;
    value: string;
  }
  export type TolerationPatch = Toleration;
  export interface TopologySelectorLabelRequirement extends Described<input.core.v1.TopologySelectorLabelRequirement> {
    key: string;
    values: string[];
  }
  export type TopologySelectorLabelRequirementPatch = TopologySelectorLabelRequirement;
  export interface TopologySelectorTerm extends Described<input.core.v1.TopologySelectorTerm> {
    matchLabelExpressions: core.v1.TopologySelectorLabelRequirement[];
  }
  export type TopologySelectorTermPatch = TopologySelectorTerm;
  export interface TopologySpreadConstraint extends Described<input.core.v1.TopologySpreadConstraint> {
    labelSelector: meta.v1.LabelSelector;
    matchLabelKeys: string[];
    maxSkew: number;
    minDomains: number;
    nodeAffinityPolicy: string;
    nodeTaintsPolicy: string;
    topologyKey: string;
    whenUnsatisfiable: string;
  }
  export type TopologySpreadConstraintPatch = TopologySpreadConstraint;
  export interface TypedLocalObjectReference extends Described<input.core.v1.TypedLocalObjectReference> {
    apiGroup: string;
    kind: string;
    name: string;
  }
  export type TypedLocalObjectReferencePatch = TypedLocalObjectReference;
  export interface TypedObjectReference extends Described<input.core.v1.TypedObjectReference> {
    apiGroup: string;
    kind: string;
    name: string;
    namespace: string;
  }
  export type TypedObjectReferencePatch = TypedObjectReference;
  export interface Volume extends Described<input.core.v1.Volume> {
    awsElasticBlockStore: core.v1.AWSElasticBlockStoreVolumeSource;
    azureDisk: core.v1.AzureDiskVolumeSource;
    azureFile: core.v1.AzureFileVolumeSource;
    cephfs: core.v1.CephFSVolumeSource;
    cinder: core.v1.CinderVolumeSource;
    configMap: core.v1.ConfigMapVolumeSource;
    csi: core.v1.CSIVolumeSource;
    downwardAPI: core.v1.DownwardAPIVolumeSource;
    emptyDir: core.v1.EmptyDirVolumeSource;
    ephemeral: core.v1.EphemeralVolumeSource;
    fc: core.v1.FCVolumeSource;
    flexVolume: core.v1.FlexVolumeSource;
    flocker: core.v1.FlockerVolumeSource;
    gcePersistentDisk: core.v1.GCEPersistentDiskVolumeSource;
    gitRepo: core.v1.GitRepoVolumeSource;
    glusterfs: core.v1.GlusterfsVolumeSource;
    hostPath: core.v1.HostPathVolumeSource;
    image: core.v1.ImageVolumeSource;
    iscsi: core.v1.ISCSIVolumeSource;
    name: string;
    nfs: core.v1.NFSVolumeSource;
    persistentVolumeClaim: core.v1.PersistentVolumeClaimVolumeSource;
    photonPersistentDisk: core.v1.PhotonPersistentDiskVolumeSource;
    portworxVolume: core.v1.PortworxVolumeSource;
    projected: core.v1.ProjectedVolumeSource;
    quobyte: core.v1.QuobyteVolumeSource;
    rbd: core.v1.RBDVolumeSource;
    scaleIO: core.v1.ScaleIOVolumeSource;
    secret: core.v1.SecretVolumeSource;
    storageos: core.v1.StorageOSVolumeSource;
    vsphereVolume: core.v1.VsphereVirtualDiskVolumeSource;
  }
  export type VolumePatch = Volume;
  export interface VolumeDevice extends Described<input.core.v1.VolumeDevice> {
    devicePath: string;
    name: string;
  }
  export type VolumeDevicePatch = VolumeDevice;
  export interface VolumeHealthCondition extends Described<input.core.v1.VolumeHealthCondition> {
    message: string;
    reason: string;
    status: string;
  }
  export type VolumeHealthConditionPatch = VolumeHealthCondition;
  export interface VolumeHealthStatus extends Described<input.core.v1.VolumeHealthStatus> {
    healthConditions: core.v1.VolumeHealthCondition[];
    lastTransitionTime: string;
  }
  export type VolumeHealthStatusPatch = VolumeHealthStatus;
  export interface VolumeMount extends Described<input.core.v1.VolumeMount> {
    bindMountOptions: string[];
    mountPath: string;
    mountPropagation: string;
    name: string;
    readOnly: boolean;
    recursiveReadOnly: string;
    subPath: string;
    subPathExpr: string;
  }
  export type VolumeMountPatch = VolumeMount;
  export interface VolumeMountStatus extends Described<input.core.v1.VolumeMountStatus> {
    mountPath: string;
    name: string;
    readOnly: boolean;
    recursiveReadOnly: string;
    volumeStatus: core.v1.VolumeStatus;
  }
  export type VolumeMountStatusPatch = VolumeMountStatus;
  export interface VolumeNodeAffinity extends Described<input.core.v1.VolumeNodeAffinity> {
    required: core.v1.NodeSelector;
  }
  export type VolumeNodeAffinityPatch = VolumeNodeAffinity;
  export interface VolumeProjection extends Described<input.core.v1.VolumeProjection> {
    clusterTrustBundle: core.v1.ClusterTrustBundleProjection;
    configMap: core.v1.ConfigMapProjection;
    downwardAPI: core.v1.DownwardAPIProjection;
    podCertificate: core.v1.PodCertificateProjection;
    secret: core.v1.SecretProjection;
    serviceAccountToken: core.v1.ServiceAccountTokenProjection;
  }
  export type VolumeProjectionPatch = VolumeProjection;
  export interface VolumeResourceRequirements extends Described<input.core.v1.VolumeResourceRequirements> {
    limits: { [key: string]: string };
    requests: { [key: string]: string };
  }
  export type VolumeResourceRequirementsPatch = VolumeResourceRequirements;
  export interface VolumeStatus extends Described<input.core.v1.VolumeStatus> {
    image: core.v1.ImageVolumeStatus;
  }
  export type VolumeStatusPatch = VolumeStatus;
  export interface VsphereVirtualDiskVolumeSource extends Described<input.core.v1.VsphereVirtualDiskVolumeSource> {
    fsType: string;
    storagePolicyID: string;
    storagePolicyName: string;
    volumePath: string;
  }
  export type VsphereVirtualDiskVolumeSourcePatch = VsphereVirtualDiskVolumeSource;
  export interface WeightedPodAffinityTerm extends Described<input.core.v1.WeightedPodAffinityTerm> {
    podAffinityTerm: core.v1.PodAffinityTerm;
    weight: number;
  }
  export type WeightedPodAffinityTermPatch = WeightedPodAffinityTerm;
  export interface WindowsSecurityContextOptions extends Described<input.core.v1.WindowsSecurityContextOptions> {
    gmsaCredentialSpec: string;
    gmsaCredentialSpecName: string;
    hostProcess: boolean;
    runAsUserName: string;
  }
  export type WindowsSecurityContextOptionsPatch = WindowsSecurityContextOptions;
}
export namespace discovery.v1 {
  export interface Endpoint extends Described<input.discovery.v1.Endpoint> {
    addresses: string[];
    conditions: discovery.v1.EndpointConditions;
    deprecatedTopology: { [key: string]: string };
    hints: discovery.v1.EndpointHints;
    hostname: string;
    nodeName: string;
    targetRef: core.v1.ObjectReference;
    zone: string;
  }
  export type EndpointPatch = Endpoint;
  export interface EndpointConditions extends Described<input.discovery.v1.EndpointConditions> {
    ready: boolean;
    serving: boolean;
    terminating: boolean;
  }
  export type EndpointConditionsPatch = EndpointConditions;
  export interface EndpointHints extends Described<input.discovery.v1.EndpointHints> {
    forNodes: discovery.v1.ForNode[];
    forZones: discovery.v1.ForZone[];
  }
  export type EndpointHintsPatch = EndpointHints;
  export interface EndpointPort extends Described<input.discovery.v1.EndpointPort> {
    appProtocol: string;
    name: string;
    port: number;
    protocol: string;
  }
  export type EndpointPortPatch = EndpointPort;
  export interface EndpointSlice extends Described<input.discovery.v1.EndpointSlice> {
    apiVersion: "discovery.k8s.io/v1";
    kind: "EndpointSlice";
    metadata: meta.v1.ObjectMeta;
    addressType: string;
    endpoints: discovery.v1.Endpoint[];
    ports: discovery.v1.EndpointPort[];
  }
  export type EndpointSlicePatch = EndpointSlice;
  export interface ForNode extends Described<input.discovery.v1.ForNode> {
    name: string;
  }
  export type ForNodePatch = ForNode;
  export interface ForZone extends Described<input.discovery.v1.ForZone> {
    name: string;
  }
  export type ForZonePatch = ForZone;
}
export namespace events.v1 {
  export interface Event extends Described<input.events.v1.Event> {
    apiVersion: "events.k8s.io/v1";
    kind: "Event";
    metadata: meta.v1.ObjectMeta;
    action: string;
    deprecatedCount: number;
    deprecatedFirstTimestamp: string;
    deprecatedLastTimestamp: string;
    deprecatedSource: core.v1.EventSource;
    eventTime: string;
    note: string;
    reason: string;
    regarding: core.v1.ObjectReference;
    related: core.v1.ObjectReference;
    reportingController: string;
    reportingInstance: string;
    series: events.v1.EventSeries;
    type: string;
  }
  export type EventPatch = Event;
  export interface EventSeries extends Described<input.events.v1.EventSeries> {
    count: number;
    lastObservedTime: string;
  }
  export type EventSeriesPatch = EventSeries;
}
export namespace flowcontrol.v1 {
  export interface ExemptPriorityLevelConfiguration extends Described<input.flowcontrol.v1.ExemptPriorityLevelConfiguration> {
    lendablePercent: number;
    nominalConcurrencyShares: number;
  }
  export type ExemptPriorityLevelConfigurationPatch = ExemptPriorityLevelConfiguration;
  export interface FlowDistinguisherMethod extends Described<input.flowcontrol.v1.FlowDistinguisherMethod> {
    type: string;
  }
  export type FlowDistinguisherMethodPatch = FlowDistinguisherMethod;
  export interface FlowSchema extends Described<input.flowcontrol.v1.FlowSchema> {
    apiVersion: "flowcontrol.apiserver.k8s.io/v1";
    kind: "FlowSchema";
    metadata: meta.v1.ObjectMeta;
    spec: flowcontrol.v1.FlowSchemaSpec;
    status: flowcontrol.v1.FlowSchemaStatus;
  }
  export type FlowSchemaPatch = FlowSchema;
  export interface FlowSchemaCondition extends Described<input.flowcontrol.v1.FlowSchemaCondition> {
    lastTransitionTime: string;
    message: string;
    reason: string;
    status: string;
    type: string;
  }
  export type FlowSchemaConditionPatch = FlowSchemaCondition;
  export interface FlowSchemaSpec extends Described<input.flowcontrol.v1.FlowSchemaSpec> {
    distinguisherMethod: flowcontrol.v1.FlowDistinguisherMethod;
    matchingPrecedence: number;
    priorityLevelConfiguration: flowcontrol.v1.PriorityLevelConfigurationReference;
    rules: flowcontrol.v1.PolicyRulesWithSubjects[];
  }
  export type FlowSchemaSpecPatch = FlowSchemaSpec;
  export interface FlowSchemaStatus extends Described<input.flowcontrol.v1.FlowSchemaStatus> {
    conditions: flowcontrol.v1.FlowSchemaCondition[];
  }
  export type FlowSchemaStatusPatch = FlowSchemaStatus;
  export interface GroupSubject extends Described<input.flowcontrol.v1.GroupSubject> {
    name: string;
  }
  export type GroupSubjectPatch = GroupSubject;
  export interface LimitResponse extends Described<input.flowcontrol.v1.LimitResponse> {
    queuing: flowcontrol.v1.QueuingConfiguration;
    type: string;
  }
  export type LimitResponsePatch = LimitResponse;
  export interface LimitedPriorityLevelConfiguration extends Described<input.flowcontrol.v1.LimitedPriorityLevelConfiguration> {
    borrowingLimitPercent: number;
    lendablePercent: number;
    limitResponse: flowcontrol.v1.LimitResponse;
    nominalConcurrencyShares: number;
  }
  export type LimitedPriorityLevelConfigurationPatch = LimitedPriorityLevelConfiguration;
  export interface NonResourcePolicyRule extends Described<input.flowcontrol.v1.NonResourcePolicyRule> {
    nonResourceURLs: string[];
    verbs: string[];
  }
  export type NonResourcePolicyRulePatch = NonResourcePolicyRule;
  export interface PolicyRulesWithSubjects extends Described<input.flowcontrol.v1.PolicyRulesWithSubjects> {
    nonResourceRules: flowcontrol.v1.NonResourcePolicyRule[];
    resourceRules: flowcontrol.v1.ResourcePolicyRule[];
    subjects: flowcontrol.v1.Subject[];
  }
  export type PolicyRulesWithSubjectsPatch = PolicyRulesWithSubjects;
  export interface PriorityLevelConfiguration extends Described<input.flowcontrol.v1.PriorityLevelConfiguration> {
    apiVersion: "flowcontrol.apiserver.k8s.io/v1";
    kind: "PriorityLevelConfiguration";
    metadata: meta.v1.ObjectMeta;
    spec: flowcontrol.v1.PriorityLevelConfigurationSpec;
    status: flowcontrol.v1.PriorityLevelConfigurationStatus;
  }
  export type PriorityLevelConfigurationPatch = PriorityLevelConfiguration;
  export interface PriorityLevelConfigurationCondition extends Described<input.flowcontrol.v1.PriorityLevelConfigurationCondition> {
    lastTransitionTime: string;
    message: string;
    reason: string;
    status: string;
    type: string;
  }
  export type PriorityLevelConfigurationConditionPatch = PriorityLevelConfigurationCondition;
  export interface PriorityLevelConfigurationReference extends Described<input.flowcontrol.v1.PriorityLevelConfigurationReference> {
    name: string;
  }
  export type PriorityLevelConfigurationReferencePatch = PriorityLevelConfigurationReference;
  export interface PriorityLevelConfigurationSpec extends Described<input.flowcontrol.v1.PriorityLevelConfigurationSpec> {
    exempt: flowcontrol.v1.ExemptPriorityLevelConfiguration;
    limited: flowcontrol.v1.LimitedPriorityLevelConfiguration;
    type: string;
  }
  export type PriorityLevelConfigurationSpecPatch = PriorityLevelConfigurationSpec;
  export interface PriorityLevelConfigurationStatus extends Described<input.flowcontrol.v1.PriorityLevelConfigurationStatus> {
    conditions: flowcontrol.v1.PriorityLevelConfigurationCondition[];
  }
  export type PriorityLevelConfigurationStatusPatch = PriorityLevelConfigurationStatus;
  export interface QueuingConfiguration extends Described<input.flowcontrol.v1.QueuingConfiguration> {
    handSize: number;
    queueLengthLimit: number;
    queues: number;
  }
  export type QueuingConfigurationPatch = QueuingConfiguration;
  export interface ResourcePolicyRule extends Described<input.flowcontrol.v1.ResourcePolicyRule> {
    apiGroups: string[];
    clusterScope: boolean;
    namespaces: string[];
    resources: string[];
    verbs: string[];
  }
  export type ResourcePolicyRulePatch = ResourcePolicyRule;
  export interface ServiceAccountSubject extends Described<input.flowcontrol.v1.ServiceAccountSubject> {
    name: string;
    namespace: string;
  }
  export type ServiceAccountSubjectPatch = ServiceAccountSubject;
  export interface Subject extends Described<input.flowcontrol.v1.Subject> {
    group: flowcontrol.v1.GroupSubject;
    kind: string;
    serviceAccount: flowcontrol.v1.ServiceAccountSubject;
    user: flowcontrol.v1.UserSubject;
  }
  export type SubjectPatch = Subject;
  export interface UserSubject extends Described<input.flowcontrol.v1.UserSubject> {
    name: string;
  }
  export type UserSubjectPatch = UserSubject;
}
export namespace meta.v1 {
  export interface Condition extends Described<input.meta.v1.Condition> {
    lastTransitionTime: string;
    message: string;
    observedGeneration: number;
    reason: string;
    status: string;
    type: string;
  }
  export type ConditionPatch = Condition;
  export interface GroupResource extends Described<input.meta.v1.GroupResource> {
    group: string;
    resource: string;
  }
  export type GroupResourcePatch = GroupResource;
  export interface LabelSelector extends Described<input.meta.v1.LabelSelector> {
    matchExpressions: meta.v1.LabelSelectorRequirement[];
    matchLabels: { [key: string]: string };
  }
  export type LabelSelectorPatch = LabelSelector;
  export interface LabelSelectorRequirement extends Described<input.meta.v1.LabelSelectorRequirement> {
    key: string;
    operator: string;
    values: string[];
  }
  export type LabelSelectorRequirementPatch = LabelSelectorRequirement;
  export interface ManagedFieldsEntry extends Described<input.meta.v1.ManagedFieldsEntry> {
    apiVersion: string;
    fieldsType: string;
    fieldsV1: { [key: string]: unknown };
    manager: string;
    operation: string;
    subresource: string;
    time: string;
  }
  export type ManagedFieldsEntryPatch = ManagedFieldsEntry;
  export interface ObjectMeta extends Described<input.meta.v1.ObjectMeta> {
    annotations: { [key: string]: string };
    creationTimestamp: string;
    deletionGracePeriodSeconds: number;
    deletionTimestamp: string;
    finalizers: string[];
    generateName: string;
    generation: number;
    labels: { [key: string]: string };
    managedFields: meta.v1.ManagedFieldsEntry[];
    name: string;
    namespace: string;
    ownerReferences: meta.v1.OwnerReference[];
    resourceVersion: string;
    selfLink: string;
    uid: string;
  }
  export type ObjectMetaPatch = ObjectMeta;
  export interface OwnerReference extends Described<input.meta.v1.OwnerReference> {
    apiVersion: string;
    blockOwnerDeletion: boolean;
    controller: boolean;
    kind: string;
    name: string;
    uid: string;
  }
  export type OwnerReferencePatch = OwnerReference;
}
export namespace networking.v1 {
  export interface HTTPIngressPath extends Described<input.networking.v1.HTTPIngressPath> {
    backend: networking.v1.IngressBackend;
    path: string;
    pathType: string;
  }
  export type HTTPIngressPathPatch = HTTPIngressPath;
  export interface HTTPIngressRuleValue extends Described<input.networking.v1.HTTPIngressRuleValue> {
    paths: networking.v1.HTTPIngressPath[];
  }
  export type HTTPIngressRuleValuePatch = HTTPIngressRuleValue;
  export interface IPAddress extends Described<input.networking.v1.IPAddress> {
    apiVersion: "networking.k8s.io/v1";
    kind: "IPAddress";
    metadata: meta.v1.ObjectMeta;
    spec: networking.v1.IPAddressSpec;
  }
  export type IPAddressPatch = IPAddress;
  export interface IPAddressSpec extends Described<input.networking.v1.IPAddressSpec> {
    parentRef: networking.v1.ParentReference;
  }
  export type IPAddressSpecPatch = IPAddressSpec;
  export interface IPBlock extends Described<input.networking.v1.IPBlock> {
    cidr: string;
    except: string[];
  }
  export type IPBlockPatch = IPBlock;
  export interface Ingress extends Described<input.networking.v1.Ingress> {
    apiVersion: "networking.k8s.io/v1";
    kind: "Ingress";
    metadata: meta.v1.ObjectMeta;
    spec: networking.v1.IngressSpec;
    status: networking.v1.IngressStatus;
  }
  export type IngressPatch = Ingress;
  export interface IngressBackend extends Described<input.networking.v1.IngressBackend> {
    resource: core.v1.TypedLocalObjectReference;
    service: networking.v1.IngressServiceBackend;
  }
  export type IngressBackendPatch = IngressBackend;
  export interface IngressClass extends Described<input.networking.v1.IngressClass> {
    apiVersion: "networking.k8s.io/v1";
    kind: "IngressClass";
    metadata: meta.v1.ObjectMeta;
    spec: networking.v1.IngressClassSpec;
  }
  export type IngressClassPatch = IngressClass;
  export interface IngressClassParametersReference extends Described<input.networking.v1.IngressClassParametersReference> {
    apiGroup: string;
    kind: string;
    name: string;
    namespace: string;
    scope: string;
  }
  export type IngressClassParametersReferencePatch = IngressClassParametersReference;
  export interface IngressClassSpec extends Described<input.networking.v1.IngressClassSpec> {
    controller: string;
    parameters: networking.v1.IngressClassParametersReference;
  }
  export type IngressClassSpecPatch = IngressClassSpec;
  export interface IngressLoadBalancerIngress extends Described<input.networking.v1.IngressLoadBalancerIngress> {
    hostname: string;
    ip: string;
    ports: networking.v1.IngressPortStatus[];
  }
  export type IngressLoadBalancerIngressPatch = IngressLoadBalancerIngress;
  export interface IngressLoadBalancerStatus extends Described<input.networking.v1.IngressLoadBalancerStatus> {
    ingress: networking.v1.IngressLoadBalancerIngress[];
  }
  export type IngressLoadBalancerStatusPatch = IngressLoadBalancerStatus;
  export interface IngressPortStatus extends Described<input.networking.v1.IngressPortStatus> {
    error: string;
    port: number;
    protocol: string;
  }
  export type IngressPortStatusPatch = IngressPortStatus;
  export interface IngressRule extends Described<input.networking.v1.IngressRule> {
    host: string;
    http: networking.v1.HTTPIngressRuleValue;
  }
  export type IngressRulePatch = IngressRule;
  export interface IngressServiceBackend extends Described<input.networking.v1.IngressServiceBackend> {
    name: string;
    port: networking.v1.ServiceBackendPort;
  }
  export type IngressServiceBackendPatch = IngressServiceBackend;
  export interface IngressSpec extends Described<input.networking.v1.IngressSpec> {
    defaultBackend: networking.v1.IngressBackend;
    ingressClassName: string;
    rules: networking.v1.IngressRule[];
    tls: networking.v1.IngressTLS[];
  }
  export type IngressSpecPatch = IngressSpec;
  export interface IngressStatus extends Described<input.networking.v1.IngressStatus> {
    loadBalancer: networking.v1.IngressLoadBalancerStatus;
  }
  export type IngressStatusPatch = IngressStatus;
  export interface IngressTLS extends Described<input.networking.v1.IngressTLS> {
    hosts: string[];
    secretName: string;
  }
  export type IngressTLSPatch = IngressTLS;
  export interface NetworkPolicy extends Described<input.networking.v1.NetworkPolicy> {
    apiVersion: "networking.k8s.io/v1";
    kind: "NetworkPolicy";
    metadata: meta.v1.ObjectMeta;
    spec: networking.v1.NetworkPolicySpec;
  }
  export type NetworkPolicyPatch = NetworkPolicy;
  export interface NetworkPolicyEgressRule extends Described<input.networking.v1.NetworkPolicyEgressRule> {
    ports: networking.v1.NetworkPolicyPort[];
    to: networking.v1.NetworkPolicyPeer[];
  }
  export type NetworkPolicyEgressRulePatch = NetworkPolicyEgressRule;
  export interface NetworkPolicyIngressRule extends Described<input.networking.v1.NetworkPolicyIngressRule> {
    from: networking.v1.NetworkPolicyPeer[];
    ports: networking.v1.NetworkPolicyPort[];
  }
  export type NetworkPolicyIngressRulePatch = NetworkPolicyIngressRule;
  export interface NetworkPolicyPeer extends Described<input.networking.v1.NetworkPolicyPeer> {
    ipBlock: networking.v1.IPBlock;
    namespaceSelector: meta.v1.LabelSelector;
    podSelector: meta.v1.LabelSelector;
  }
  export type NetworkPolicyPeerPatch = NetworkPolicyPeer;
  export interface NetworkPolicyPort extends Described<input.networking.v1.NetworkPolicyPort> {
    endPort: number;
    port: number | string;
    protocol: string;
  }
  export type NetworkPolicyPortPatch = NetworkPolicyPort;
  export interface NetworkPolicySpec extends Described<input.networking.v1.NetworkPolicySpec> {
    egress: networking.v1.NetworkPolicyEgressRule[];
    ingress: networking.v1.NetworkPolicyIngressRule[];
    podSelector: meta.v1.LabelSelector;
    policyTypes: string[];
  }
  export type NetworkPolicySpecPatch = NetworkPolicySpec;
  export interface ParentReference extends Described<input.networking.v1.ParentReference> {
    group: string;
    name: string;
    namespace: string;
    resource: string;
  }
  export type ParentReferencePatch = ParentReference;
  export interface ServiceBackendPort extends Described<input.networking.v1.ServiceBackendPort> {
    name: string;
    number: number;
  }
  export type ServiceBackendPortPatch = ServiceBackendPort;
  export interface ServiceCIDR extends Described<input.networking.v1.ServiceCIDR> {
    apiVersion: "networking.k8s.io/v1";
    kind: "ServiceCIDR";
    metadata: meta.v1.ObjectMeta;
    spec: networking.v1.ServiceCIDRSpec;
    status: networking.v1.ServiceCIDRStatus;
  }
  export type ServiceCIDRPatch = ServiceCIDR;
  export interface ServiceCIDRSpec extends Described<input.networking.v1.ServiceCIDRSpec> {
    cidrs: string[];
  }
  export type ServiceCIDRSpecPatch = ServiceCIDRSpec;
  export interface ServiceCIDRStatus extends Described<input.networking.v1.ServiceCIDRStatus> {
    conditions: meta.v1.Condition[];
  }
  export type ServiceCIDRStatusPatch = ServiceCIDRStatus;
}
export namespace node.v1 {
  export interface Overhead extends Described<input.node.v1.Overhead> {
    podFixed: { [key: string]: string };
  }
  export type OverheadPatch = Overhead;
  export interface RuntimeClass extends Described<input.node.v1.RuntimeClass> {
    apiVersion: "node.k8s.io/v1";
    kind: "RuntimeClass";
    metadata: meta.v1.ObjectMeta;
    handler: string;
    overhead: node.v1.Overhead;
    scheduling: node.v1.Scheduling;
  }
  export type RuntimeClassPatch = RuntimeClass;
  export interface Scheduling extends Described<input.node.v1.Scheduling> {
    nodeSelector: { [key: string]: string };
    tolerations: core.v1.Toleration[];
  }
  export type SchedulingPatch = Scheduling;
}
export namespace policy.v1 {
  export interface PodDisruptionBudget extends Described<input.policy.v1.PodDisruptionBudget> {
    apiVersion: "policy/v1";
    kind: "PodDisruptionBudget";
    metadata: meta.v1.ObjectMeta;
    spec: policy.v1.PodDisruptionBudgetSpec;
    status: policy.v1.PodDisruptionBudgetStatus;
  }
  export type PodDisruptionBudgetPatch = PodDisruptionBudget;
  export interface PodDisruptionBudgetSpec extends Described<input.policy.v1.PodDisruptionBudgetSpec> {
    maxUnavailable: number | string;
    minAvailable: number | string;
    selector: meta.v1.LabelSelector;
    unhealthyPodEvictionPolicy: string;
  }
  export type PodDisruptionBudgetSpecPatch = PodDisruptionBudgetSpec;
  export interface PodDisruptionBudgetStatus extends Described<input.policy.v1.PodDisruptionBudgetStatus> {
    conditions: meta.v1.Condition[];
    currentHealthy: number;
    desiredHealthy: number;
    disruptedPods: { [key: string]: string };
    disruptionsAllowed: number;
    expectedPods: number;
    observedGeneration: number;
  }
  export type PodDisruptionBudgetStatusPatch = PodDisruptionBudgetStatus;
}
export namespace rbac.v1 {
  export interface AggregationRule extends Described<input.rbac.v1.AggregationRule> {
    clusterRoleSelectors: meta.v1.LabelSelector[];
  }
  export type AggregationRulePatch = AggregationRule;
  export interface ClusterRole extends Described<input.rbac.v1.ClusterRole> {
    apiVersion: "rbac.authorization.k8s.io/v1";
    kind: "ClusterRole";
    metadata: meta.v1.ObjectMeta;
    aggregationRule: rbac.v1.AggregationRule;
    rules: rbac.v1.PolicyRule[];
  }
  export type ClusterRolePatch = ClusterRole;
  export interface ClusterRoleBinding extends Described<input.rbac.v1.ClusterRoleBinding> {
    apiVersion: "rbac.authorization.k8s.io/v1";
    kind: "ClusterRoleBinding";
    metadata: meta.v1.ObjectMeta;
    roleRef: rbac.v1.RoleRef;
    subjects: rbac.v1.Subject[];
  }
  export type ClusterRoleBindingPatch = ClusterRoleBinding;
  export interface PolicyRule extends Described<input.rbac.v1.PolicyRule> {
    apiGroups: string[];
    nonResourceURLs: string[];
    resourceNames: string[];
    resources: string[];
    verbs: string[];
  }
  export type PolicyRulePatch = PolicyRule;
  export interface Role extends Described<input.rbac.v1.Role> {
    apiVersion: "rbac.authorization.k8s.io/v1";
    kind: "Role";
    metadata: meta.v1.ObjectMeta;
    rules: rbac.v1.PolicyRule[];
  }
  export type RolePatch = Role;
  export interface RoleBinding extends Described<input.rbac.v1.RoleBinding> {
    apiVersion: "rbac.authorization.k8s.io/v1";
    kind: "RoleBinding";
    metadata: meta.v1.ObjectMeta;
    roleRef: rbac.v1.RoleRef;
    subjects: rbac.v1.Subject[];
  }
  export type RoleBindingPatch = RoleBinding;
  export interface RoleRef extends Described<input.rbac.v1.RoleRef> {
    apiGroup: string;
    kind: string;
    name: string;
  }
  export type RoleRefPatch = RoleRef;
  export interface Subject extends Described<input.rbac.v1.Subject> {
    apiGroup: string;
    kind: string;
    name: string;
    namespace: string;
  }
  export type SubjectPatch = Subject;
}
export namespace resource.v1 {
  export interface AllocatedDeviceStatus extends Described<input.resource.v1.AllocatedDeviceStatus> {
    conditions: meta.v1.Condition[];
    data: { [key: string]: unknown };
    device: string;
    driver: string;
    networkData: resource.v1.NetworkDeviceData;
    pool: string;
    shareID: string;
  }
  export type AllocatedDeviceStatusPatch = AllocatedDeviceStatus;
  export interface AllocationResult extends Described<input.resource.v1.AllocationResult> {
    allocationTimestamp: string;
    devices: resource.v1.DeviceAllocationResult;
    nodeSelector: core.v1.NodeSelector;
  }
  export type AllocationResultPatch = AllocationResult;
  export interface CELDeviceSelector extends Described<input.resource.v1.CELDeviceSelector> {
    expression: string;
  }
  export type CELDeviceSelectorPatch = CELDeviceSelector;
  export interface CapacityRequestPolicy extends Described<input.resource.v1.CapacityRequestPolicy> {
    default: string;
    validRange: resource.v1.CapacityRequestPolicyRange;
    validValues: string[];
  }
  export type CapacityRequestPolicyPatch = CapacityRequestPolicy;
  export interface CapacityRequestPolicyRange extends Described<input.resource.v1.CapacityRequestPolicyRange> {
    max: string;
    min: string;
    step: string;
  }
  export type CapacityRequestPolicyRangePatch = CapacityRequestPolicyRange;
  export interface CapacityRequirements extends Described<input.resource.v1.CapacityRequirements> {
    requests: { [key: string]: string };
  }
  export type CapacityRequirementsPatch = CapacityRequirements;
  export interface Counter extends Described<input.resource.v1.Counter> {
    value: string;
  }
  export type CounterPatch = Counter;
  export interface CounterSet extends Described<input.resource.v1.CounterSet> {
    counters: { [key: string]: resource.v1.Counter };
    name: string;
  }
  export type CounterSetPatch = CounterSet;
  export interface Device extends Described<input.resource.v1.Device> {
    allNodes: boolean;
    allowMultipleAllocations: boolean;
    attributes: { [key: string]: resource.v1.DeviceAttribute };
    bindingConditions: string[];
    bindingFailureConditions: string[];
    bindsToNode: boolean;
    capacity: { [key: string]: resource.v1.DeviceCapacity };
    consumesCounters: resource.v1.DeviceCounterConsumption[];
    name: string;
    nodeAllocatableResources: { [key: string]: resource.v1.NodeAllocatableResource };
    nodeName: string;
    nodeSelector: core.v1.NodeSelector;
    taints: resource.v1.DeviceTaint[];
  }
  export type DevicePatch = Device;
  export interface DeviceAllocationConfiguration extends Described<input.resource.v1.DeviceAllocationConfiguration> {
    opaque: resource.v1.OpaqueDeviceConfiguration;
    requests: string[];
    source: string;
  }
  export type DeviceAllocationConfigurationPatch = DeviceAllocationConfiguration;
  export interface DeviceAllocationResult extends Described<input.resource.v1.DeviceAllocationResult> {
    config: resource.v1.DeviceAllocationConfiguration[];
    results: resource.v1.DeviceRequestAllocationResult[];
  }
  export type DeviceAllocationResultPatch = DeviceAllocationResult;
  export interface DeviceAttribute extends Described<input.resource.v1.DeviceAttribute> {
    bool: boolean;
    bools: boolean[];
    int: number;
    ints: number[];
    string: string;
    strings: string[];
    version: string;
    versions: string[];
  }
  export type DeviceAttributePatch = DeviceAttribute;
  export interface DeviceCapacity extends Described<input.resource.v1.DeviceCapacity> {
    requestPolicy: resource.v1.CapacityRequestPolicy;
    value: string;
  }
  export type DeviceCapacityPatch = DeviceCapacity;
  export interface DeviceClaim extends Described<input.resource.v1.DeviceClaim> {
    config: resource.v1.DeviceClaimConfiguration[];
    constraints: resource.v1.DeviceConstraint[];
    requests: resource.v1.DeviceRequest[];
  }
  export type DeviceClaimPatch = DeviceClaim;
  export interface DeviceClaimConfiguration extends Described<input.resource.v1.DeviceClaimConfiguration> {
    opaque: resource.v1.OpaqueDeviceConfiguration;
    requests: string[];
  }
  export type DeviceClaimConfigurationPatch = DeviceClaimConfiguration;
  export interface DeviceClass extends Described<input.resource.v1.DeviceClass> {
    apiVersion: "resource.k8s.io/v1";
    kind: "DeviceClass";
    metadata: meta.v1.ObjectMeta;
    spec: resource.v1.DeviceClassSpec;
  }
  export type DeviceClassPatch = DeviceClass;
  export interface DeviceClassConfiguration extends Described<input.resource.v1.DeviceClassConfiguration> {
    opaque: resource.v1.OpaqueDeviceConfiguration;
  }
  export type DeviceClassConfigurationPatch = DeviceClassConfiguration;
  export interface DeviceClassSpec extends Described<input.resource.v1.DeviceClassSpec> {
    config: resource.v1.DeviceClassConfiguration[];
    extendedResourceName: string;
    selectors: resource.v1.DeviceSelector[];
  }
  export type DeviceClassSpecPatch = DeviceClassSpec;
  export interface DeviceConstraint extends Described<input.resource.v1.DeviceConstraint> {
    distinctAttribute: string;
    matchAttribute: string;
    requests: string[];
  }
  export type DeviceConstraintPatch = DeviceConstraint;
  export interface DeviceCounterConsumption extends Described<input.resource.v1.DeviceCounterConsumption> {
    compatibilityGroups: string[];
    counterSet: string;
    counters: { [key: string]: resource.v1.Counter };
  }
  export type DeviceCounterConsumptionPatch = DeviceCounterConsumption;
  export interface DeviceDerivedAttribute extends Described<input.resource.v1.DeviceDerivedAttribute> {
    expression: string;
    name: string;
  }
  export type DeviceDerivedAttributePatch = DeviceDerivedAttribute;
  export interface DeviceRequest extends Described<input.resource.v1.DeviceRequest> {
    exactly: resource.v1.ExactDeviceRequest;
    firstAvailable: resource.v1.DeviceSubRequest[];
    name: string;
  }
  export type DeviceRequestPatch = DeviceRequest;
  export interface DeviceRequestAllocationResult extends Described<input.resource.v1.DeviceRequestAllocationResult> {
    adminAccess: boolean;
    bindingConditions: string[];
    bindingFailureConditions: string[];
    consumedCapacity: { [key: string]: string };
    device: string;
    driver: string;
    pool: string;
    request: string;
    shareID: string;
    skipNodeOperations: string[];
    tolerations: resource.v1.DeviceToleration[];
  }
  export type DeviceRequestAllocationResultPatch = DeviceRequestAllocationResult;
  export interface DeviceSelector extends Described<input.resource.v1.DeviceSelector> {
    cel: resource.v1.CELDeviceSelector;
  }
  export type DeviceSelectorPatch = DeviceSelector;
  export interface DeviceSubRequest extends Described<input.resource.v1.DeviceSubRequest> {
    allocationMode: string;
    capacity: resource.v1.CapacityRequirements;
    count: number;
    derivedAttributes: resource.v1.DeviceDerivedAttribute[];
    deviceClassName: string;
    name: string;
    selectors: resource.v1.DeviceSelector[];
    tolerations: resource.v1.DeviceToleration[];
  }
  export type DeviceSubRequestPatch = DeviceSubRequest;
  export interface DeviceTaint extends Described<input.resource.v1.DeviceTaint> {
    effect: string;
    key: string;
    timeAdded: string;
    value: string;
  }
  export type DeviceTaintPatch = DeviceTaint;
  export interface DeviceTaintRule extends Described<input.resource.v1.DeviceTaintRule> {
    apiVersion: "resource.k8s.io/v1";
    kind: "DeviceTaintRule";
    metadata: meta.v1.ObjectMeta;
    spec: resource.v1.DeviceTaintRuleSpec;
    status: resource.v1.DeviceTaintRuleStatus;
  }
  export type DeviceTaintRulePatch = DeviceTaintRule;
  export interface DeviceTaintRuleSpec extends Described<input.resource.v1.DeviceTaintRuleSpec> {
    deviceSelector: resource.v1.DeviceTaintSelector;
    taint: resource.v1.DeviceTaint;
  }
  export type DeviceTaintRuleSpecPatch = DeviceTaintRuleSpec;
  export interface DeviceTaintRuleStatus extends Described<input.resource.v1.DeviceTaintRuleStatus> {
    conditions: meta.v1.Condition[];
  }
  export type DeviceTaintRuleStatusPatch = DeviceTaintRuleStatus;
  export interface DeviceTaintSelector extends Described<input.resource.v1.DeviceTaintSelector> {
    device: string;
    driver: string;
    pool: string;
  }
  export type DeviceTaintSelectorPatch = DeviceTaintSelector;
  export interface DeviceToleration extends Described<input.resource.v1.DeviceToleration> {
    effect: string;
    key: string;
    operator: string;
    tolerationSeconds: number;
    value: string;
  }
  export type DeviceTolerationPatch = DeviceToleration;
  export interface ExactDeviceRequest extends Described<input.resource.v1.ExactDeviceRequest> {
    adminAccess: boolean;
    allocationMode: string;
    capacity: resource.v1.CapacityRequirements;
    count: number;
    derivedAttributes: resource.v1.DeviceDerivedAttribute[];
    deviceClassName: string;
    selectors: resource.v1.DeviceSelector[];
    tolerations: resource.v1.DeviceToleration[];
  }
  export type ExactDeviceRequestPatch = ExactDeviceRequest;
  export interface NetworkDeviceData extends Described<input.resource.v1.NetworkDeviceData> {
    hardwareAddress: string;
    interfaceName: string;
    ips: string[];
  }
  export type NetworkDeviceDataPatch = NetworkDeviceData;
  export interface NodeAllocatableMapping extends Described<input.resource.v1.NodeAllocatableMapping> {
    capacityKey: string;
    capacityMultiplier: string;
    deviceMultiplier: string;
  }
  export type NodeAllocatableMappingPatch = NodeAllocatableMapping;
  export interface NodeAllocatableOverhead extends Described<input.resource.v1.NodeAllocatableOverhead> {
    perContainer: string;
    perPod: string;
  }
  export type NodeAllocatableOverheadPatch = NodeAllocatableOverhead;
  export interface NodeAllocatableResource extends Described<input.resource.v1.NodeAllocatableResource> {
    mapping: resource.v1.NodeAllocatableMapping;
    overhead: resource.v1.NodeAllocatableOverhead;
  }
  export type NodeAllocatableResourcePatch = NodeAllocatableResource;
  export interface OpaqueDeviceConfiguration extends Described<input.resource.v1.OpaqueDeviceConfiguration> {
    driver: string;
    parameters: { [key: string]: unknown };
  }
  export type OpaqueDeviceConfigurationPatch = OpaqueDeviceConfiguration;
  export interface ResourceClaim extends Described<input.resource.v1.ResourceClaim> {
    apiVersion: "resource.k8s.io/v1";
    kind: "ResourceClaim";
    metadata: meta.v1.ObjectMeta;
    spec: resource.v1.ResourceClaimSpec;
    status: resource.v1.ResourceClaimStatus;
  }
  export type ResourceClaimPatch = ResourceClaim;
  export interface ResourceClaimConsumerReference extends Described<input.resource.v1.ResourceClaimConsumerReference> {
    apiGroup: string;
    name: string;
    resource: string;
    uid: string;
  }
  export type ResourceClaimConsumerReferencePatch = ResourceClaimConsumerReference;
  export interface ResourceClaimSpec extends Described<input.resource.v1.ResourceClaimSpec> {
    devices: resource.v1.DeviceClaim;
  }
  export type ResourceClaimSpecPatch = ResourceClaimSpec;
  export interface ResourceClaimStatus extends Described<input.resource.v1.ResourceClaimStatus> {
    allocation: resource.v1.AllocationResult;
    devices: resource.v1.AllocatedDeviceStatus[];
    reservedFor: resource.v1.ResourceClaimConsumerReference[];
  }
  export type ResourceClaimStatusPatch = ResourceClaimStatus;
  export interface ResourceClaimTemplate extends Described<input.resource.v1.ResourceClaimTemplate> {
    apiVersion: "resource.k8s.io/v1";
    kind: "ResourceClaimTemplate";
    metadata: meta.v1.ObjectMeta;
    spec: resource.v1.ResourceClaimTemplateSpec;
  }
  export type ResourceClaimTemplatePatch = ResourceClaimTemplate;
  export interface ResourceClaimTemplateSpec extends Described<input.resource.v1.ResourceClaimTemplateSpec> {
    metadata: meta.v1.ObjectMeta;
    spec: resource.v1.ResourceClaimSpec;
  }
  export type ResourceClaimTemplateSpecPatch = ResourceClaimTemplateSpec;
  export interface ResourcePool extends Described<input.resource.v1.ResourcePool> {
    generation: number;
    name: string;
    resourceSliceCount: number;
  }
  export type ResourcePoolPatch = ResourcePool;
  export interface ResourceSlice extends Described<input.resource.v1.ResourceSlice> {
    apiVersion: "resource.k8s.io/v1";
    kind: "ResourceSlice";
    metadata: meta.v1.ObjectMeta;
    spec: resource.v1.ResourceSliceSpec;
  }
  export type ResourceSlicePatch = ResourceSlice;
  export interface ResourceSliceSpec extends Described<input.resource.v1.ResourceSliceSpec> {
    allNodes: boolean;
    devices: resource.v1.Device[];
    driver: string;
    nodeName: string;
    nodeSelector: core.v1.NodeSelector;
    partitionTypeAttribute: string;
    perDeviceNodeSelection: boolean;
    pool: resource.v1.ResourcePool;
    sharedCounters: resource.v1.CounterSet[];
    skipNodeOperations: string[];
  }
  export type ResourceSliceSpecPatch = ResourceSliceSpec;
}
export namespace scheduling.v1 {
  export interface PriorityClass extends Described<input.scheduling.v1.PriorityClass> {
    apiVersion: "scheduling.k8s.io/v1";
    kind: "PriorityClass";
    metadata: meta.v1.ObjectMeta;
    description: string;
    globalDefault: boolean;
    preemptionPolicy: string;
    value: number;
  }
  export type PriorityClassPatch = PriorityClass;
}
export namespace scheduling.v1alpha3 {
  export interface TopologyConstraint extends Described<input.scheduling.v1alpha3.TopologyConstraint> {
    key: string;
  }
  export type TopologyConstraintPatch = TopologyConstraint;
  export interface WorkloadPodGroupDisruptionMode extends Described<input.scheduling.v1alpha3.WorkloadPodGroupDisruptionMode> {
    all: { [key: string]: unknown };
    single: { [key: string]: unknown };
  }
  export type WorkloadPodGroupDisruptionModePatch = WorkloadPodGroupDisruptionMode;
  export interface WorkloadPodGroupGangSchedulingPolicy extends Described<input.scheduling.v1alpha3.WorkloadPodGroupGangSchedulingPolicy> {
    minCount: number;
  }
  export type WorkloadPodGroupGangSchedulingPolicyPatch = WorkloadPodGroupGangSchedulingPolicy;
  export interface WorkloadPodGroupResourceClaim extends Described<input.scheduling.v1alpha3.WorkloadPodGroupResourceClaim> {
    name: string;
    resourceClaimName: string;
    resourceClaimTemplateName: string;
  }
  export type WorkloadPodGroupResourceClaimPatch = WorkloadPodGroupResourceClaim;
  export interface WorkloadPodGroupSchedulingConstraints extends Described<input.scheduling.v1alpha3.WorkloadPodGroupSchedulingConstraints> {
    topology: scheduling.v1alpha3.TopologyConstraint[];
  }
  export type WorkloadPodGroupSchedulingConstraintsPatch = WorkloadPodGroupSchedulingConstraints;
  export interface WorkloadPodGroupSchedulingPolicy extends Described<input.scheduling.v1alpha3.WorkloadPodGroupSchedulingPolicy> {
    basic: { [key: string]: unknown };
    gang: scheduling.v1alpha3.WorkloadPodGroupGangSchedulingPolicy;
  }
  export type WorkloadPodGroupSchedulingPolicyPatch = WorkloadPodGroupSchedulingPolicy;
}
export namespace storage.v1 {
  export interface CSIDriver extends Described<input.storage.v1.CSIDriver> {
    apiVersion: "storage.k8s.io/v1";
    kind: "CSIDriver";
    metadata: meta.v1.ObjectMeta;
    spec: storage.v1.CSIDriverSpec;
  }
  export type CSIDriverPatch = CSIDriver;
  export interface CSIDriverSpec extends Described<input.storage.v1.CSIDriverSpec> {
    attachRequired: boolean;
    fsGroupPolicy: string;
    nodeAllocatableUpdatePeriodSeconds: number;
    podInfoOnMount: boolean;
    preventPodSchedulingIfMissing: boolean;
    requiresRepublish: boolean;
    seLinuxMount: boolean;
    serviceAccountTokenInSecrets: boolean;
    storageCapacity: boolean;
    tokenRequests: storage.v1.TokenRequest[];
    volumeLifecycleModes: string[];
  }
  export type CSIDriverSpecPatch = CSIDriverSpec;
  export interface CSINode extends Described<input.storage.v1.CSINode> {
    apiVersion: "storage.k8s.io/v1";
    kind: "CSINode";
    metadata: meta.v1.ObjectMeta;
    spec: storage.v1.CSINodeSpec;
    status: storage.v1.CSINodeStatus;
  }
  export type CSINodePatch = CSINode;
  export interface CSINodeDriver extends Described<input.storage.v1.CSINodeDriver> {
    allocatable: storage.v1.VolumeNodeResources;
    name: string;
    nodeID: string;
    topologyKeys: string[];
  }
  export type CSINodeDriverPatch = CSINodeDriver;
  export interface CSINodeSpec extends Described<input.storage.v1.CSINodeSpec> {
    drivers: storage.v1.CSINodeDriver[];
  }
  export type CSINodeSpecPatch = CSINodeSpec;
  export interface CSINodeStatus extends Described<input.storage.v1.CSINodeStatus> {
    storageHealth: storage.v1.StorageHealth[];
  }
  export type CSINodeStatusPatch = CSINodeStatus;
  export interface CSIStorageCapacity extends Described<input.storage.v1.CSIStorageCapacity> {
    apiVersion: "storage.k8s.io/v1";
    kind: "CSIStorageCapacity";
    metadata: meta.v1.ObjectMeta;
    capacity: string;
    maximumVolumeSize: string;
    nodeTopology: meta.v1.LabelSelector;
    storageClassName: string;
  }
  export type CSIStorageCapacityPatch = CSIStorageCapacity;
  export interface StorageClass extends Described<input.storage.v1.StorageClass> {
    apiVersion: "storage.k8s.io/v1";
    kind: "StorageClass";
    metadata: meta.v1.ObjectMeta;
    allowVolumeExpansion: boolean;
    allowedTopologies: core.v1.TopologySelectorTerm[];
    mountOptions: string[];
    parameters: { [key: string]: string };
    provisioner: string;
    reclaimPolicy: string;
    volumeBindingMode: string;
  }
  export type StorageClassPatch = StorageClass;
  export interface StorageHealth extends Described<input.storage.v1.StorageHealth> {
    healthConditions: storage.v1.StorageHealthCondition[];
    name: string;
  }
  export type StorageHealthPatch = StorageHealth;
  export interface StorageHealthCondition extends Described<input.storage.v1.StorageHealthCondition> {
    accessMode: string;
    lastTransitionTime: string;
    message: string;
    reason: string;
    status: string;
    volumeMode: string;
  }
  export type StorageHealthConditionPatch = StorageHealthCondition;
  export interface TokenRequest extends Described<input.storage.v1.TokenRequest> {
    audience: string;
    expirationSeconds: number;
  }
  export type TokenRequestPatch = TokenRequest;
  export interface VolumeAttachment extends Described<input.storage.v1.VolumeAttachment> {
    apiVersion: "storage.k8s.io/v1";
    kind: "VolumeAttachment";
    metadata: meta.v1.ObjectMeta;
    spec: storage.v1.VolumeAttachmentSpec;
    status: storage.v1.VolumeAttachmentStatus;
  }
  export type VolumeAttachmentPatch = VolumeAttachment;
  export interface VolumeAttachmentSource extends Described<input.storage.v1.VolumeAttachmentSource> {
    inlineVolumeSpec: core.v1.PersistentVolumeSpec;
    persistentVolumeName: string;
  }
  export type VolumeAttachmentSourcePatch = VolumeAttachmentSource;
  export interface VolumeAttachmentSpec extends Described<input.storage.v1.VolumeAttachmentSpec> {
    attacher: string;
    nodeName: string;
    source: storage.v1.VolumeAttachmentSource;
  }
  export type VolumeAttachmentSpecPatch = VolumeAttachmentSpec;
  export interface VolumeAttachmentStatus extends Described<input.storage.v1.VolumeAttachmentStatus> {
    attachError: storage.v1.VolumeError;
    attached: boolean;
    attachmentMetadata: { [key: string]: string };
    detachError: storage.v1.VolumeError;
  }
  export type VolumeAttachmentStatusPatch = VolumeAttachmentStatus;
  export interface VolumeAttributesClass extends Described<input.storage.v1.VolumeAttributesClass> {
    apiVersion: "storage.k8s.io/v1";
    kind: "VolumeAttributesClass";
    metadata: meta.v1.ObjectMeta;
    driverName: string;
    parameters: { [key: string]: string };
  }
  export type VolumeAttributesClassPatch = VolumeAttributesClass;
  export interface VolumeError extends Described<input.storage.v1.VolumeError> {
    errorCode: number;
    message: string;
    time: string;
  }
  export type VolumeErrorPatch = VolumeError;
  export interface VolumeNodeResources extends Described<input.storage.v1.VolumeNodeResources> {
    count: number;
  }
  export type VolumeNodeResourcesPatch = VolumeNodeResources;
}
export namespace storagemigration.v1 {
  export interface StorageVersionMigration extends Described<input.storagemigration.v1.StorageVersionMigration> {
    apiVersion: "storagemigration.k8s.io/v1";
    kind: "StorageVersionMigration";
    metadata: meta.v1.ObjectMeta;
    spec: storagemigration.v1.StorageVersionMigrationSpec;
    status: storagemigration.v1.StorageVersionMigrationStatus;
  }
  export type StorageVersionMigrationPatch = StorageVersionMigration;
  export interface StorageVersionMigrationSpec extends Described<input.storagemigration.v1.StorageVersionMigrationSpec> {
    resource: meta.v1.GroupResource;
  }
  export type StorageVersionMigrationSpecPatch = StorageVersionMigrationSpec;
  export interface StorageVersionMigrationStatus extends Described<input.storagemigration.v1.StorageVersionMigrationStatus> {
    conditions: meta.v1.Condition[];
    resourceVersion: string;
  }
  export type StorageVersionMigrationStatusPatch = StorageVersionMigrationStatus;
}
