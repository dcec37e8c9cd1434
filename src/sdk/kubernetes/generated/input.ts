// Written by `npm run generate` from the test cluster's OpenAPI. Do not edit.
// The descriptions are copyright The Kubernetes Authors, under the Apache License 2.0.
import type { Input } from "../../types.js";
import type { PatchOf } from "../shapes.js";

export namespace admissionregistration.v1 {
  /** ApplyConfiguration defines the desired configuration values of an object. */
  export interface ApplyConfiguration {
    /**
     * expression will be evaluated by CEL to create an apply configuration. ref: https://github.com/google/cel-spec
     *
     * Apply configurations are declared in CEL using object initialization. For example, this CEL expression returns an apply configuration to set a single field:
     *
     * 	Object{
     * 	  spec: Object.spec{
     * 	    serviceAccountName: "example"
     * 	  }
     * 	}
     *
     * Apply configurations may not modify atomic structs, maps or arrays due to the risk of accidental deletion of values not included in the apply configuration.
     *
     * CEL expressions have access to the object types needed to create apply configurations:
     *
     * - 'Object' - CEL type of the resource object. - 'Object.<fieldName>' - CEL type of object field (such as 'Object.spec') - 'Object.<fieldName1>.<fieldName2>...<fieldNameN>` - CEL type of nested field (such as 'Object.spec.containers')
     *
     * CEL expressions have access to the contents of the API request, organized into CEL variables as well as some other useful variables:
     *
     * - 'object' - The object from the incoming request. The value is null for DELETE requests. - 'oldObject' - The existing object. The value is null for CREATE requests. - 'request' - Attributes of the API request([ref](/pkg/apis/admission/types.go#AdmissionRequest)). - 'params' - Parameter resource referred to by the policy binding being evaluated. Only populated if the policy has a ParamKind. - 'namespaceObject' - The namespace object that the incoming object belongs to. The value is null for cluster-scoped resources. - 'variables' - Map of composited variables, from its name to its lazily evaluated value.
     *   For example, a variable named 'foo' can be accessed as 'variables.foo'.
     * - 'authorizer' - A CEL Authorizer. May be used to perform authorization checks for the principal (user or service account) of the request.
     *   See https://pkg.go.dev/k8s.io/apiserver/pkg/cel/library#Authz
     * - 'authorizer.requestResource' - A CEL ResourceCheck constructed from the 'authorizer' and configured with the
     *   request resource.
     *
     * The `apiVersion`, `kind`, `metadata.name` and `metadata.generateName` are always accessible from the root of the object. No other metadata properties are accessible.
     *
     * Only property names of the form `[a-zA-Z_.-/][a-zA-Z0-9_.-/]*` are accessible. Required.
     */
    expression?: Input<string | undefined>;
  }
  export type ApplyConfigurationPatch = PatchOf<ApplyConfiguration>;
  /** AuditAnnotation describes how to produce an audit annotation for an API request. */
  export interface AuditAnnotation {
    /**
     * key specifies the audit annotation key. The audit annotation keys of a ValidatingAdmissionPolicy must be unique. The key must be a qualified name ([A-Za-z0-9][-A-Za-z0-9_.]*) no more than 63 bytes in length.
     *
     * The key is combined with the resource name of the ValidatingAdmissionPolicy to construct an audit annotation key: "{ValidatingAdmissionPolicy name}/{key}".
     *
     * If an admission webhook uses the same resource name as this ValidatingAdmissionPolicy and the same audit annotation key, the annotation key will be identical. In this case, the first annotation written with the key will be included in the audit event and all subsequent annotations with the same key will be discarded.
     *
     * Required.
     */
    key: Input<string>;
    /**
     * valueExpression represents the expression which is evaluated by CEL to produce an audit annotation value. The expression must evaluate to either a string or null value. If the expression evaluates to a string, the audit annotation is included with the string value. If the expression evaluates to null or empty string the audit annotation will be omitted. The valueExpression may be no longer than 5kb in length. If the result of the valueExpression is more than 10kb in length, it will be truncated to 10kb.
     *
     * If multiple ValidatingAdmissionPolicyBinding resources match an API request, then the valueExpression will be evaluated for each binding. All unique values produced by the valueExpressions will be joined together in a comma-separated list.
     *
     * Required.
     */
    valueExpression: Input<string>;
  }
  export type AuditAnnotationPatch = PatchOf<AuditAnnotation>;
  /** ExpressionWarning is a warning information that targets a specific expression. */
  export interface ExpressionWarning {
    /** fieldRef is the path to the field that refers to the expression. For example, the reference to the expression of the first item of validations is "spec.validations[0].expression" */
    fieldRef: Input<string>;
    /** warning contains the content of type checking information in a human-readable form. Each line of the warning contains the type that the expression is checked against, followed by the type check error from the compiler. */
    warning: Input<string>;
  }
  export type ExpressionWarningPatch = PatchOf<ExpressionWarning>;
  /** JSONPatch defines a JSON Patch. */
  export interface JSONPatch {
    /**
     * expression will be evaluated by CEL to create a [JSON patch](https://jsonpatch.com/). ref: https://github.com/google/cel-spec
     *
     * expression must return an array of JSONPatch values.
     *
     * For example, this CEL expression returns a JSON patch to conditionally modify a value:
     *
     * 	  [
     * 	    JSONPatch{op: "test", path: "/spec/example", value: "Red"},
     * 	    JSONPatch{op: "replace", path: "/spec/example", value: "Green"}
     * 	  ]
     *
     * To define an object for the patch value, use Object types. For example:
     *
     * 	  [
     * 	    JSONPatch{
     * 	      op: "add",
     * 	      path: "/spec/selector",
     * 	      value: Object.spec.selector{matchLabels: {"environment": "test"}}
     * 	    }
     * 	  ]
     *
     * To use strings containing '/' and '~' as JSONPatch path keys, use "jsonpatch.escapeKey". For example:
     *
     * 	  [
     * 	    JSONPatch{
     * 	      op: "add",
     * 	      path: "/metadata/labels/" + jsonpatch.escapeKey("example.com/environment"),
     * 	      value: "test"
     * 	    },
     * 	  ]
     *
     * CEL expressions have access to the types needed to create JSON patches and objects:
     *
     * - 'JSONPatch' - CEL type of JSON Patch operations. JSONPatch has the fields 'op', 'from', 'path' and 'value'.
     *   See [JSON patch](https://jsonpatch.com/) for more details. The 'value' field may be set to any of: string,
     *   integer, array, map or object.  If set, the 'path' and 'from' fields must be set to a
     *   [JSON pointer](https://datatracker.ietf.org/doc/html/rfc6901/) string, where the 'jsonpatch.escapeKey()' CEL
     *   function may be used to escape path keys containing '/' and '~'.
     * - 'Object' - CEL type of the resource object. - 'Object.<fieldName>' - CEL type of object field (such as 'Object.spec') - 'Object.<fieldName1>.<fieldName2>...<fieldNameN>` - CEL type of nested field (such as 'Object.spec.containers')
     *
     * CEL expressions have access to the contents of the API request, organized into CEL variables as well as some other useful variables:
     *
     * - 'object' - The object from the incoming request. The value is null for DELETE requests. - 'oldObject' - The existing object. The value is null for CREATE requests. - 'request' - Attributes of the API request([ref](/pkg/apis/admission/types.go#AdmissionRequest)). - 'params' - Parameter resource referred to by the policy binding being evaluated. Only populated if the policy has a ParamKind. - 'namespaceObject' - The namespace object that the incoming object belongs to. The value is null for cluster-scoped resources. - 'variables' - Map of composited variables, from its name to its lazily evaluated value.
     *   For example, a variable named 'foo' can be accessed as 'variables.foo'.
     * - 'authorizer' - A CEL Authorizer. May be used to perform authorization checks for the principal (user or service account) of the request.
     *   See https://pkg.go.dev/k8s.io/apiserver/pkg/cel/library#Authz
     * - 'authorizer.requestResource' - A CEL ResourceCheck constructed from the 'authorizer' and configured with the
     *   request resource.
     *
     * CEL expressions have access to [Kubernetes CEL function libraries](https://kubernetes.io/docs/reference/using-api/cel/#cel-options-language-features-and-libraries) as well as:
     *
     * - 'jsonpatch.escapeKey' - Performs JSONPatch key escaping. '~' and  '/' are escaped as '~0' and `~1' respectively).
     *
     * Only property names of the form `[a-zA-Z_.-/][a-zA-Z0-9_.-/]*` are accessible. Required.
     */
    expression?: Input<string | undefined>;
  }
  export type JSONPatchPatch = PatchOf<JSONPatch>;
  /** MatchCondition represents a condition which must by fulfilled for a request to be sent to a webhook. */
  export interface MatchCondition {
    /**
     * expression represents the expression which will be evaluated by CEL. Must evaluate to bool. CEL expressions have access to the contents of the AdmissionRequest and Authorizer, organized into CEL variables:
     *
     * 'object' - The object from the incoming request. The value is null for DELETE requests. 'oldObject' - The existing object. The value is null for CREATE requests. 'request' - Attributes of the admission request(/pkg/apis/admission/types.go#AdmissionRequest). 'authorizer' - A CEL Authorizer. May be used to perform authorization checks for the principal (user or service account) of the request.
     *   See https://pkg.go.dev/k8s.io/apiserver/pkg/cel/library#Authz
     * 'authorizer.requestResource' - A CEL ResourceCheck constructed from the 'authorizer' and configured with the
     *   request resource.
     * Documentation on CEL: https://kubernetes.io/docs/reference/using-api/cel/
     *
     * Required.
     */
    expression: Input<string>;
    /**
     * name is an identifier for this match condition, used for strategic merging of MatchConditions, as well as providing an identifier for logging purposes. A good name should be descriptive of the associated expression. Name must be a qualified name consisting of alphanumeric characters, '-', '_' or '.', and must start and end with an alphanumeric character (e.g. 'MyName',  or 'my.name',  or '123-abc', regex used for validation is '([A-Za-z0-9][-A-Za-z0-9_.]*)?[A-Za-z0-9]') with an optional DNS subdomain prefix and '/' (e.g. 'example.com/MyName')
     *
     * Required.
     */
    name: Input<string>;
  }
  export type MatchConditionPatch = PatchOf<MatchCondition>;
  /** MatchResources decides whether to run the admission control policy on an object based on whether it meets the match criteria. The exclude rules take precedence over include rules (if a resource matches both, it is excluded) */
  export interface MatchResources {
    /** excludeResourceRules describes what operations on what resources/subresources the ValidatingAdmissionPolicy should not care about. The exclude rules take precedence over include rules (if a resource matches both, it is excluded) */
    excludeResourceRules?: Input<Input<admissionregistration.v1.NamedRuleWithOperations>[] | undefined>;
    /**
     * matchPolicy defines how the "MatchResources" list is used to match incoming requests. Allowed values are "Exact" or "Equivalent".
     *
     * - Exact: match a request only if it exactly matches a specified rule. For example, if deployments can be modified via apps/v1, apps/v1beta1, and extensions/v1beta1, but "rules" only included `apiGroups:["apps"], apiVersions:["v1"], resources: ["deployments"]`, a request to apps/v1beta1 or extensions/v1beta1 would not be sent to the ValidatingAdmissionPolicy.
     *
     * - Equivalent: match a request if modifies a resource listed in rules, even via another API group or version. For example, if deployments can be modified via apps/v1, apps/v1beta1, and extensions/v1beta1, and "rules" only included `apiGroups:["apps"], apiVersions:["v1"], resources: ["deployments"]`, a request to apps/v1beta1 or extensions/v1beta1 would be converted to apps/v1 and sent to the ValidatingAdmissionPolicy.
     *
     * Defaults to "Equivalent"
     *
     * Possible enum values:
     *  - `"Equivalent"` means requests should be sent to the webhook if they modify a resource listed in rules via another API group or version.
     *  - `"Exact"` means requests should only be sent to the webhook if they exactly match a given rule.
     */
    matchPolicy?: Input<string | undefined>;
    /**
     * namespaceSelector decides whether to run the admission control policy on an object based on whether the namespace for that object matches the selector. If the object itself is a namespace, the matching is performed on object.metadata.labels. If the object is another cluster scoped resource, it never skips the policy.
     *
     * For example, to run the webhook on any objects whose namespace is not associated with "runlevel" of "0" or "1";  you will set the selector as follows: "namespaceSelector": {
     *   "matchExpressions": [
     *     {
     *       "key": "runlevel",
     *       "operator": "NotIn",
     *       "values": [
     *         "0",
     *         "1"
     *       ]
     *     }
     *   ]
     * }
     *
     * If instead you want to only run the policy on any objects whose namespace is associated with the "environment" of "prod" or "staging"; you will set the selector as follows: "namespaceSelector": {
     *   "matchExpressions": [
     *     {
     *       "key": "environment",
     *       "operator": "In",
     *       "values": [
     *         "prod",
     *         "staging"
     *       ]
     *     }
     *   ]
     * }
     *
     * See https://kubernetes.io/docs/concepts/overview/working-with-objects/labels/ for more examples of label selectors.
     *
     * Default to the empty LabelSelector, which matches everything.
     */
    namespaceSelector?: Input<meta.v1.LabelSelector | undefined>;
    /** objectSelector decides whether to run the validation based on if the object has matching labels. objectSelector is evaluated against both the oldObject and newObject that would be sent to the cel validation, and is considered to match if either object matches the selector. A null object (oldObject in the case of create, or newObject in the case of delete) or an object that cannot have labels (like a DeploymentRollback or a PodProxyOptions object) is not considered to match. Use the object selector only if the webhook is opt-in, because end users may skip the admission webhook by setting the labels. Default to the empty LabelSelector, which matches everything. */
    objectSelector?: Input<meta.v1.LabelSelector | undefined>;
    /** resourceRules describes what operations on what resources/subresources the ValidatingAdmissionPolicy matches. The policy cares about an operation if it matches _any_ Rule. */
    resourceRules?: Input<Input<admissionregistration.v1.NamedRuleWithOperations>[] | undefined>;
  }
  export type MatchResourcesPatch = PatchOf<MatchResources>;
  /** MutatingAdmissionPolicy describes the definition of an admission mutation policy that mutates the object coming into admission chain. */
  export interface MutatingAdmissionPolicy {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"admissionregistration.k8s.io/v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"MutatingAdmissionPolicy" | undefined>;
    /** metadata is the standard object metadata; More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#metadata. */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /** spec defines the desired behavior of the MutatingAdmissionPolicy. */
    spec?: Input<admissionregistration.v1.MutatingAdmissionPolicySpec | undefined>;
  }
  export type MutatingAdmissionPolicyPatch = PatchOf<MutatingAdmissionPolicy>;
  /**
   * MutatingAdmissionPolicyBinding binds the MutatingAdmissionPolicy with parametrized resources. MutatingAdmissionPolicyBinding and the optional parameter resource together define how cluster administrators configure policies for clusters.
   *
   * For a given admission request, each binding will cause its policy to be evaluated N times, where N is 1 for policies/bindings that don't use params, otherwise N is the number of parameters selected by the binding. Each evaluation is constrained by a [runtime cost budget](https://kubernetes.io/docs/reference/using-api/cel/#runtime-cost-budget).
   *
   * Adding/removing policies, bindings, or params can not affect whether a given (policy, binding, param) combination is within its own CEL budget.
   */
  export interface MutatingAdmissionPolicyBinding {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"admissionregistration.k8s.io/v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"MutatingAdmissionPolicyBinding" | undefined>;
    /** metadata is the standard object metadata; More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#metadata. */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /** spec defines the desired behavior of the MutatingAdmissionPolicyBinding. */
    spec?: Input<admissionregistration.v1.MutatingAdmissionPolicyBindingSpec | undefined>;
  }
  export type MutatingAdmissionPolicyBindingPatch = PatchOf<MutatingAdmissionPolicyBinding>;
  /** MutatingAdmissionPolicyBindingSpec defines the specification of the MutatingAdmissionPolicyBinding. */
  export interface MutatingAdmissionPolicyBindingSpec {
    /** matchResources limits what resources match this binding and may be mutated by it. Note that if matchResources matches a resource, the resource must also match a policy's matchConstraints and matchConditions before the resource may be mutated. When matchResources is unset, it does not constrain resource matching, and only the policy's matchConstraints and matchConditions must match for the resource to be mutated. Additionally, matchResources.resourceRules are optional and do not constraint matching when unset. Note that this is differs from MutatingAdmissionPolicy matchConstraints, where resourceRules are required. The CREATE, UPDATE and CONNECT operations are allowed.  The DELETE operation may not be matched. '*' matches CREATE, UPDATE and CONNECT. */
    matchResources?: Input<admissionregistration.v1.MatchResources | undefined>;
    /** paramRef specifies the parameter resource used to configure the admission control policy. It should point to a resource of the type specified in spec.ParamKind of the bound MutatingAdmissionPolicy. If the policy specifies a ParamKind and the resource referred to by ParamRef does not exist, this binding is considered mis-configured and the FailurePolicy of the MutatingAdmissionPolicy applied. If the policy does not specify a ParamKind then this field is ignored, and the rules are evaluated without a param. */
    paramRef?: Input<admissionregistration.v1.ParamRef | undefined>;
    /** policyName references a MutatingAdmissionPolicy name which the MutatingAdmissionPolicyBinding binds to. If the referenced resource does not exist, this binding is considered invalid and will be ignored Required. */
    policyName?: Input<string | undefined>;
  }
  export type MutatingAdmissionPolicyBindingSpecPatch = PatchOf<MutatingAdmissionPolicyBindingSpec>;
  /** MutatingAdmissionPolicySpec defines the desired behavior of the admission policy. */
  export interface MutatingAdmissionPolicySpec {
    /**
     * failurePolicy defines how to handle failures for the admission policy. Failures can occur from CEL expression parse errors, type check errors, runtime errors and invalid or mis-configured policy definitions or bindings.
     *
     * A policy is invalid if paramKind refers to a non-existent Kind. A binding is invalid if paramRef.name refers to a non-existent resource.
     *
     * failurePolicy does not define how validations that evaluate to false are handled.
     *
     * Allowed values are Ignore or Fail. Defaults to Fail.
     *
     * Possible enum values:
     *  - `"Fail"` means that an error calling the webhook causes the admission to fail.
     *  - `"Ignore"` means that an error calling the webhook is ignored.
     */
    failurePolicy?: Input<string | undefined>;
    /**
     * matchConditions is a list of conditions that must be met for a request to be validated. Match conditions filter requests that have already been matched by the matchConstraints. An empty list of matchConditions matches all requests. There are a maximum of 64 match conditions allowed.
     *
     * If a parameter object is provided, it can be accessed via the `params` handle in the same manner as validation expressions.
     *
     * The exact matching logic is (in order):
     *   1. If ANY matchCondition evaluates to FALSE, the policy is skipped.
     *   2. If ALL matchConditions evaluate to TRUE, the policy is evaluated.
     *   3. If any matchCondition evaluates to an error (but none are FALSE):
     *      - If failurePolicy=Fail, reject the request
     *      - If failurePolicy=Ignore, the policy is skipped
     */
    matchConditions?: Input<Input<admissionregistration.v1.MatchCondition>[] | undefined>;
    /** matchConstraints specifies what resources this policy is designed to validate. The MutatingAdmissionPolicy cares about a request if it matches _all_ Constraints. However, in order to prevent clusters from being put into an unstable state that cannot be recovered from via the API MutatingAdmissionPolicy cannot match MutatingAdmissionPolicy and MutatingAdmissionPolicyBinding. The CREATE, UPDATE and CONNECT operations are allowed.  The DELETE operation may not be matched. '*' matches CREATE, UPDATE and CONNECT. Required. */
    matchConstraints?: Input<admissionregistration.v1.MatchResources | undefined>;
    /** mutations contain operations to perform on matching objects. mutations may not be empty; a minimum of one mutation is required. mutations are evaluated in order, and are reinvoked according to the reinvocationPolicy. The mutations of a policy are invoked for each binding of this policy and reinvocation of mutations occurs on a per binding basis. */
    mutations?: Input<Input<admissionregistration.v1.Mutation>[] | undefined>;
    /** paramKind specifies the kind of resources used to parameterize this policy. If absent, there are no parameters for this policy and the param CEL variable will not be provided to validation expressions. If paramKind refers to a non-existent kind, this policy definition is mis-configured and the FailurePolicy is applied. If paramKind is specified but paramRef is unset in MutatingAdmissionPolicyBinding, the params variable will be null. */
    paramKind?: Input<admissionregistration.v1.ParamKind | undefined>;
    /**
     * reinvocationPolicy indicates whether mutations may be called multiple times per MutatingAdmissionPolicyBinding as part of a single admission evaluation. Allowed values are "Never" and "IfNeeded".
     *
     * Never: These mutations will not be called more than once per binding in a single admission evaluation.
     *
     * IfNeeded: These mutations may be invoked more than once per binding for a single admission request and there is no guarantee of order with respect to other admission plugins, admission webhooks, bindings of this policy and admission policies.  Mutations are only reinvoked when mutations change the object after this mutation is invoked. Required.
     *
     * Possible enum values:
     *  - `"IfNeeded"` indicates that the mutation may be called at least one additional time as part of the admission evaluation if the object being admitted is modified by other admission plugins after the initial mutation call.
     *  - `"Never"` indicates that the mutation must not be called more than once in a single admission evaluation.
     */
    reinvocationPolicy?: Input<string | undefined>;
    /**
     * variables contain definitions of variables that can be used in composition of other expressions. Each variable is defined as a named CEL expression. The variables defined here will be available under `variables` in other expressions of the policy except matchConditions because matchConditions are evaluated before the rest of the policy.
     *
     * The expression of a variable can refer to other variables defined earlier in the list but not those after. Thus, variables must be sorted by the order of first appearance and acyclic.
     */
    variables?: Input<Input<admissionregistration.v1.Variable>[] | undefined>;
  }
  export type MutatingAdmissionPolicySpecPatch = PatchOf<MutatingAdmissionPolicySpec>;
  /** MutatingWebhook describes an admission webhook and the resources and operations it applies to. */
  export interface MutatingWebhook {
    /** admissionReviewVersions is an ordered list of preferred `AdmissionReview` versions the Webhook expects. API server will try to use first version in the list which it supports. If none of the versions specified in this list supported by API server, validation will fail for this object. If a persisted webhook configuration specifies allowed versions and does not include any versions known to the API Server, calls to the webhook will fail and be subject to the failure policy. */
    admissionReviewVersions: Input<Input<string>[]>;
    /** clientConfig defines how to communicate with the hook. Required */
    clientConfig: Input<admissionregistration.v1.WebhookClientConfig>;
    /**
     * failurePolicy defines how unrecognized errors from the admission endpoint are handled - allowed values are Ignore or Fail. Defaults to Fail.
     *
     * Possible enum values:
     *  - `"Fail"` means that an error calling the webhook causes the admission to fail.
     *  - `"Ignore"` means that an error calling the webhook is ignored.
     */
    failurePolicy?: Input<string | undefined>;
    /**
     * matchConditions is a list of conditions that must be met for a request to be sent to this webhook. Match conditions filter requests that have already been matched by the rules, namespaceSelector, and objectSelector. An empty list of matchConditions matches all requests. There are a maximum of 64 match conditions allowed.
     *
     * The exact matching logic is (in order):
     *   1. If ANY matchCondition evaluates to FALSE, the webhook is skipped.
     *   2. If ALL matchConditions evaluate to TRUE, the webhook is called.
     *   3. If any matchCondition evaluates to an error (but none are FALSE):
     *      - If failurePolicy=Fail, reject the request
     *      - If failurePolicy=Ignore, the error is ignored and the webhook is skipped
     */
    matchConditions?: Input<Input<admissionregistration.v1.MatchCondition>[] | undefined>;
    /**
     * matchPolicy defines how the "rules" list is used to match incoming requests. Allowed values are "Exact" or "Equivalent".
     *
     * - Exact: match a request only if it exactly matches a specified rule. For example, if deployments can be modified via apps/v1, apps/v1beta1, and extensions/v1beta1, but "rules" only included `apiGroups:["apps"], apiVersions:["v1"], resources: ["deployments"]`, a request to apps/v1beta1 or extensions/v1beta1 would not be sent to the webhook.
     *
     * - Equivalent: match a request if modifies a resource listed in rules, even via another API group or version. For example, if deployments can be modified via apps/v1, apps/v1beta1, and extensions/v1beta1, and "rules" only included `apiGroups:["apps"], apiVersions:["v1"], resources: ["deployments"]`, a request to apps/v1beta1 or extensions/v1beta1 would be converted to apps/v1 and sent to the webhook.
     *
     * Defaults to "Equivalent"
     *
     * Possible enum values:
     *  - `"Equivalent"` means requests should be sent to the webhook if they modify a resource listed in rules via another API group or version.
     *  - `"Exact"` means requests should only be sent to the webhook if they exactly match a given rule.
     */
    matchPolicy?: Input<string | undefined>;
    /** name is the name of the admission webhook. Name should be fully qualified, e.g., imagepolicy.kubernetes.io, where "imagepolicy" is the name of the webhook, and kubernetes.io is the name of the organization. Required. */
    name: Input<string>;
    /**
     * namespaceSelector decides whether to run the webhook on an object based on whether the namespace for that object matches the selector. If the object itself is a namespace, the matching is performed on object.metadata.labels. If the object is another cluster scoped resource, it never skips the webhook.
     *
     * For example, to run the webhook on any objects whose namespace is not associated with "runlevel" of "0" or "1";  you will set the selector as follows: "namespaceSelector": {
     *   "matchExpressions": [
     *     {
     *       "key": "runlevel",
     *       "operator": "NotIn",
     *       "values": [
     *         "0",
     *         "1"
     *       ]
     *     }
     *   ]
     * }
     *
     * If instead you want to only run the webhook on any objects whose namespace is associated with the "environment" of "prod" or "staging"; you will set the selector as follows: "namespaceSelector": {
     *   "matchExpressions": [
     *     {
     *       "key": "environment",
     *       "operator": "In",
     *       "values": [
     *         "prod",
     *         "staging"
     *       ]
     *     }
     *   ]
     * }
     *
     * See https://kubernetes.io/docs/concepts/overview/working-with-objects/labels/ for more examples of label selectors.
     *
     * Default to the empty LabelSelector, which matches everything.
     */
    namespaceSelector?: Input<meta.v1.LabelSelector | undefined>;
    /** objectSelector decides whether to run the webhook based on if the object has matching labels. objectSelector is evaluated against both the oldObject and newObject that would be sent to the webhook, and is considered to match if either object matches the selector. A null object (oldObject in the case of create, or newObject in the case of delete) or an object that cannot have labels (like a DeploymentRollback or a PodProxyOptions object) is not considered to match. Use the object selector only if the webhook is opt-in, because end users may skip the admission webhook by setting the labels. Default to the empty LabelSelector, which matches everything. */
    objectSelector?: Input<meta.v1.LabelSelector | undefined>;
    /**
     * reinvocationPolicy indicates whether this webhook should be called multiple times as part of a single admission evaluation. Allowed values are "Never" and "IfNeeded".
     *
     * Never: the webhook will not be called more than once in a single admission evaluation.
     *
     * IfNeeded: the webhook will be called at least one additional time as part of the admission evaluation if the object being admitted is modified by other admission plugins after the initial webhook call. Webhooks that specify this option *must* be idempotent, able to process objects they previously admitted. Note: * the number of additional invocations is not guaranteed to be exactly one. * if additional invocations result in further modifications to the object, webhooks are not guaranteed to be invoked again. * webhooks that use this option may be reordered to minimize the number of additional invocations. * to validate an object after all mutations are guaranteed complete, use a validating admission webhook instead.
     *
     * Defaults to "Never".
     *
     * Possible enum values:
     *  - `"IfNeeded"` indicates that the mutation may be called at least one additional time as part of the admission evaluation if the object being admitted is modified by other admission plugins after the initial mutation call.
     *  - `"Never"` indicates that the mutation must not be called more than once in a single admission evaluation.
     */
    reinvocationPolicy?: Input<string | undefined>;
    /** rules describes what operations on what resources/subresources the webhook cares about. The webhook cares about an operation if it matches _any_ Rule. However, in order to prevent ValidatingAdmissionWebhooks and MutatingAdmissionWebhooks from putting the cluster in a state which cannot be recovered from without completely disabling the plugin, ValidatingAdmissionWebhooks and MutatingAdmissionWebhooks are never called on admission requests for ValidatingWebhookConfiguration and MutatingWebhookConfiguration objects. */
    rules?: Input<Input<admissionregistration.v1.RuleWithOperations>[] | undefined>;
    /**
     * sideEffects states whether this webhook has side effects. Acceptable values are: None, NoneOnDryRun (webhooks created via v1beta1 may also specify Some or Unknown). Webhooks with side effects MUST implement a reconciliation system, since a request may be rejected by a future step in the admission chain and the side effects therefore need to be undone. Requests with the dryRun attribute will be auto-rejected if they match a webhook with sideEffects == Unknown or Some.
     *
     * Possible enum values:
     *  - `"None"` means that calling the webhook will have no side effects.
     *  - `"NoneOnDryRun"` means that calling the webhook will possibly have side effects, but if the request being reviewed has the dry-run attribute, the side effects will be suppressed.
     *  - `"Some"` means that calling the webhook will possibly have side effects. If a request with the dry-run attribute would trigger a call to this webhook, the request will instead fail.
     *  - `"Unknown"` means that no information is known about the side effects of calling the webhook. If a request with the dry-run attribute would trigger a call to this webhook, the request will instead fail.
     */
    sideEffects: Input<string>;
    /** timeoutSeconds specifies the timeout for this webhook. After the timeout passes, the webhook call will be ignored or the API call will fail based on the failure policy. The timeout value must be between 1 and 30 seconds. Default to 10 seconds. */
    timeoutSeconds?: Input<number | undefined>;
  }
  export type MutatingWebhookPatch = PatchOf<MutatingWebhook>;
  /** MutatingWebhookConfiguration describes the configuration of and admission webhook that accept or reject and may change the object. */
  export interface MutatingWebhookConfiguration {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"admissionregistration.k8s.io/v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"MutatingWebhookConfiguration" | undefined>;
    /** metadata is the standard object metadata; More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#metadata. */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /** webhooks is a list of webhooks and the affected resources and operations. */
    webhooks?: Input<Input<admissionregistration.v1.MutatingWebhook>[] | undefined>;
  }
  export type MutatingWebhookConfigurationPatch = PatchOf<MutatingWebhookConfiguration>;
  /** Mutation specifies the CEL expression which is used to apply the Mutation. */
  export interface Mutation {
    /** applyConfiguration defines the desired configuration values of an object. The configuration is applied to the admission object using [structured merge diff](https://github.com/kubernetes-sigs/structured-merge-diff). A CEL expression is used to create apply configuration. */
    applyConfiguration?: Input<admissionregistration.v1.ApplyConfiguration | undefined>;
    /** jsonPatch defines a [JSON patch](https://jsonpatch.com/) operation to perform a mutation to the object. A CEL expression is used to create the JSON patch. */
    jsonPatch?: Input<admissionregistration.v1.JSONPatch | undefined>;
    /**
     * patchType indicates the patch strategy used. Allowed values are "ApplyConfiguration" and "JSONPatch". Required.
     *
     *
     * Possible enum values:
     *  - `"ApplyConfiguration"` ApplyConfiguration indicates that the mutation is using apply configuration to mutate the object.
     *  - `"JSONPatch"` JSONPatch indicates that the object is mutated through JSON Patch.
     */
    patchType: Input<string>;
  }
  export type MutationPatch = PatchOf<Mutation>;
  /** NamedRuleWithOperations is a tuple of Operations and Resources with ResourceNames. */
  export interface NamedRuleWithOperations {
    /** apiGroups is the API groups the resources belong to. '*' is all groups. If '*' is present, the length of the slice must be one. Required. */
    apiGroups?: Input<Input<string>[] | undefined>;
    /** apiVersions is the API versions the resources belong to. '*' is all versions. If '*' is present, the length of the slice must be one. Required. */
    apiVersions?: Input<Input<string>[] | undefined>;
    /** operations is the operations the admission hook cares about - CREATE, UPDATE, DELETE, CONNECT or * for all of those operations and any future admission operations that are added. If '*' is present, the length of the slice must be one. Required. */
    operations?: Input<Input<string>[] | undefined>;
    /** resourceNames is an optional white list of names that the rule applies to.  An empty set means that everything is allowed. */
    resourceNames?: Input<Input<string>[] | undefined>;
    /**
     * resources is a list of resources this rule applies to.
     *
     * For example: 'pods' means pods. 'pods/log' means the log subresource of pods. '*' means all resources, but not subresources. 'pods/*' means all subresources of pods. '*\/scale' means all scale subresources. '*\/*' means all resources and their subresources.
     *
     * If wildcard is present, the validation rule will ensure resources do not overlap with each other.
     *
     * Depending on the enclosing object, subresources might not be allowed. Required.
     */
    resources?: Input<Input<string>[] | undefined>;
    /**
     * scope specifies the scope of this rule. Valid values are "Cluster", "Namespaced", and "*" "Cluster" means that only cluster-scoped resources will match this rule. Namespace API objects are cluster-scoped. "Namespaced" means that only namespaced resources will match this rule. "*" means that there are no scope restrictions. Subresources match the scope of their parent resource. Default is "*".
     *
     *
     * Possible enum values:
     *  - `"*"` means that all scopes are included.
     *  - `"Cluster"` means that scope is limited to cluster-scoped objects. Namespace objects are cluster-scoped.
     *  - `"Namespaced"` means that scope is limited to namespaced objects.
     */
    scope?: Input<string | undefined>;
  }
  export type NamedRuleWithOperationsPatch = PatchOf<NamedRuleWithOperations>;
  /** ParamKind is a tuple of Group Kind and Version. */
  export interface ParamKind {
    /** apiVersion is the API group version the resources belong to. In format of "group/version". Required. */
    apiVersion?: Input<string | undefined>;
    /** kind is the API kind the resources belong to. Required. */
    kind?: Input<string | undefined>;
  }
  export type ParamKindPatch = PatchOf<ParamKind>;
  /** ParamRef describes how to locate the params to be used as input to expressions of rules applied by a policy binding. */
  export interface ParamRef {
    /**
     * name is the name of the resource being referenced.
     *
     * One of `name` or `selector` must be set, but `name` and `selector` are mutually exclusive properties. If one is set, the other must be unset.
     *
     * A single parameter used for all admission requests can be configured by setting the `name` field, leaving `selector` blank, and setting namespace if `paramKind` is namespace-scoped.
     */
    name?: Input<string | undefined>;
    /**
     * namespace is the namespace of the referenced resource. Allows limiting the search for params to a specific namespace. Applies to both `name` and `selector` fields.
     *
     * A per-namespace parameter may be used by specifying a namespace-scoped `paramKind` in the policy and leaving this field empty.
     *
     * - If `paramKind` is cluster-scoped, this field MUST be unset. Setting this field results in a configuration error.
     *
     * - If `paramKind` is namespace-scoped, the namespace of the object being evaluated for admission will be used when this field is left unset. Take care that if this is left empty the binding must not match any cluster-scoped resources, which will result in an error.
     */
    namespace?: Input<string | undefined>;
    /**
     * parameterNotFoundAction controls the behavior of the binding when the resource exists, and name or selector is valid, but there are no parameters matched by the binding. If the value is set to `Allow`, then no matched parameters will be treated as successful validation by the binding. If set to `Deny`, then no matched parameters will be subject to the `failurePolicy` of the policy.
     *
     * Allowed values are `Allow` or `Deny`
     *
     * Required
     */
    parameterNotFoundAction?: Input<string | undefined>;
    /**
     * selector can be used to match multiple param objects based on their labels. Supply selector: {} to match all resources of the ParamKind.
     *
     * If multiple params are found, they are all evaluated with the policy expressions and the results are ANDed together.
     *
     * One of `name` or `selector` must be set, but `name` and `selector` are mutually exclusive properties. If one is set, the other must be unset.
     */
    selector?: Input<meta.v1.LabelSelector | undefined>;
  }
  export type ParamRefPatch = PatchOf<ParamRef>;
  /** RuleWithOperations is a tuple of Operations and Resources. It is recommended to make sure that all the tuple expansions are valid. */
  export interface RuleWithOperations {
    /** apiGroups is the API groups the resources belong to. '*' is all groups. If '*' is present, the length of the slice must be one. Required. */
    apiGroups?: Input<Input<string>[] | undefined>;
    /** apiVersions is the API versions the resources belong to. '*' is all versions. If '*' is present, the length of the slice must be one. Required. */
    apiVersions?: Input<Input<string>[] | undefined>;
    /** operations is the operations the admission hook cares about - CREATE, UPDATE, DELETE, CONNECT or * for all of those operations and any future admission operations that are added. If '*' is present, the length of the slice must be one. Required. */
    operations?: Input<Input<string>[] | undefined>;
    /**
     * resources is a list of resources this rule applies to.
     *
     * For example: 'pods' means pods. 'pods/log' means the log subresource of pods. '*' means all resources, but not subresources. 'pods/*' means all subresources of pods. '*\/scale' means all scale subresources. '*\/*' means all resources and their subresources.
     *
     * If wildcard is present, the validation rule will ensure resources do not overlap with each other.
     *
     * Depending on the enclosing object, subresources might not be allowed. Required.
     */
    resources?: Input<Input<string>[] | undefined>;
    /**
     * scope specifies the scope of this rule. Valid values are "Cluster", "Namespaced", and "*" "Cluster" means that only cluster-scoped resources will match this rule. Namespace API objects are cluster-scoped. "Namespaced" means that only namespaced resources will match this rule. "*" means that there are no scope restrictions. Subresources match the scope of their parent resource. Default is "*".
     *
     *
     * Possible enum values:
     *  - `"*"` means that all scopes are included.
     *  - `"Cluster"` means that scope is limited to cluster-scoped objects. Namespace objects are cluster-scoped.
     *  - `"Namespaced"` means that scope is limited to namespaced objects.
     */
    scope?: Input<string | undefined>;
  }
  export type RuleWithOperationsPatch = PatchOf<RuleWithOperations>;
  /** ServiceReference holds a reference to Service.legacy.k8s.io */
  export interface ServiceReference {
    /** name is the name of the service. Required */
    name: Input<string>;
    /** namespace is the namespace of the service. Required */
    namespace: Input<string>;
    /** path is an optional URL path which will be sent in any request to this service. */
    path?: Input<string | undefined>;
    /** port is the port on the service that hosts the webhook. Default to 443 for backward compatibility. `port` should be a valid port number (1-65535, inclusive). */
    port?: Input<number | undefined>;
  }
  export type ServiceReferencePatch = PatchOf<ServiceReference>;
  /** TypeChecking contains results of type checking the expressions in the ValidatingAdmissionPolicy */
  export interface TypeChecking {
    /** expressionWarnings contains the type checking warnings for each expression. */
    expressionWarnings?: Input<Input<admissionregistration.v1.ExpressionWarning>[] | undefined>;
  }
  export type TypeCheckingPatch = PatchOf<TypeChecking>;
  /** ValidatingAdmissionPolicy describes the definition of an admission validation policy that accepts or rejects an object without changing it. */
  export interface ValidatingAdmissionPolicy {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"admissionregistration.k8s.io/v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"ValidatingAdmissionPolicy" | undefined>;
    /** metadata is the standard object metadata; More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#metadata. */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /** spec defines the desired behavior of the ValidatingAdmissionPolicy. */
    spec?: Input<admissionregistration.v1.ValidatingAdmissionPolicySpec | undefined>;
    /** status represents the current status of the ValidatingAdmissionPolicy, including warnings that are useful to determine if the policy behaves in the expected way. Populated by the system. Read-only. */
    status?: Input<admissionregistration.v1.ValidatingAdmissionPolicyStatus | undefined>;
  }
  export type ValidatingAdmissionPolicyPatch = PatchOf<ValidatingAdmissionPolicy>;
  /**
   * ValidatingAdmissionPolicyBinding binds the ValidatingAdmissionPolicy with paramerized resources. ValidatingAdmissionPolicyBinding and parameter CRDs together define how cluster administrators configure policies for clusters.
   *
   * For a given admission request, each binding will cause its policy to be evaluated N times, where N is 1 for policies/bindings that don't use params, otherwise N is the number of parameters selected by the binding.
   *
   * The CEL expressions of a policy must have a computed CEL cost below the maximum CEL budget. Each evaluation of the policy is given an independent CEL cost budget. Adding/removing policies, bindings, or params can not affect whether a given (policy, binding, param) combination is within its own CEL budget.
   */
  export interface ValidatingAdmissionPolicyBinding {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"admissionregistration.k8s.io/v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"ValidatingAdmissionPolicyBinding" | undefined>;
    /** metadata is the standard object metadata; More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#metadata. */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /** spec defines the desired behavior of the ValidatingAdmissionPolicyBinding. */
    spec: Input<admissionregistration.v1.ValidatingAdmissionPolicyBindingSpec>;
  }
  export type ValidatingAdmissionPolicyBindingPatch = PatchOf<ValidatingAdmissionPolicyBinding>;
  /** ValidatingAdmissionPolicyBindingSpec is the specification of the ValidatingAdmissionPolicyBinding. */
  export interface ValidatingAdmissionPolicyBindingSpec {
    /** matchResources declares what resources match this binding and will be validated by it. Note that this is intersected with the policy's matchConstraints, so only requests that are matched by the policy can be selected by this. If this is unset, all resources matched by the policy are validated by this binding When resourceRules is unset, it does not constrain resource matching. If a resource is matched by the other fields of this object, it will be validated. Note that this is differs from ValidatingAdmissionPolicy matchConstraints, where resourceRules are required. */
    matchResources?: Input<admissionregistration.v1.MatchResources | undefined>;
    /** paramRef specifies the parameter resource used to configure the admission control policy. It should point to a resource of the type specified in ParamKind of the bound ValidatingAdmissionPolicy. If the policy specifies a ParamKind and the resource referred to by ParamRef does not exist, this binding is considered mis-configured and the FailurePolicy of the ValidatingAdmissionPolicy applied. If the policy does not specify a ParamKind then this field is ignored, and the rules are evaluated without a param. */
    paramRef?: Input<admissionregistration.v1.ParamRef | undefined>;
    /** policyName references a ValidatingAdmissionPolicy name which the ValidatingAdmissionPolicyBinding binds to. If the referenced resource does not exist, this binding is considered invalid and will be ignored Required. */
    policyName: Input<string>;
    /**
     * validationActions declares how Validations of the referenced ValidatingAdmissionPolicy are enforced. If a validation evaluates to false it is always enforced according to these actions.
     *
     * Failures defined by the ValidatingAdmissionPolicy's FailurePolicy are enforced according to these actions only if the FailurePolicy is set to Fail, otherwise the failures are ignored. This includes compilation errors, runtime errors and misconfigurations of the policy.
     *
     * validationActions is declared as a set of action values. Order does not matter. validationActions may not contain duplicates of the same action.
     *
     * The supported actions values are:
     *
     * "Deny" specifies that a validation failure results in a denied request.
     *
     * "Warn" specifies that a validation failure is reported to the request client in HTTP Warning headers, with a warning code of 299. Warnings can be sent both for allowed or denied admission responses.
     *
     * "Audit" specifies that a validation failure is included in the published audit event for the request. The audit event will contain a `validation.policy.admission.k8s.io/validation_failure` audit annotation with a value containing the details of the validation failures, formatted as a JSON list of objects, each with the following fields: - message: The validation failure message string - policy: The resource name of the ValidatingAdmissionPolicy - binding: The resource name of the ValidatingAdmissionPolicyBinding - expressionIndex: The index of the failed validations in the ValidatingAdmissionPolicy - validationActions: The enforcement actions enacted for the validation failure Example audit annotation: `"validation.policy.admission.k8s.io/validation_failure": "[{\"message\": \"Invalid value\", {\"policy\": \"policy.example.com\", {\"binding\": \"policybinding.example.com\", {\"expressionIndex\": \"1\", {\"validationActions\": [\"Audit\"]}]"`
     *
     * Clients should expect to handle additional values by ignoring any values not recognized.
     *
     * "Deny" and "Warn" may not be used together since this combination needlessly duplicates the validation failure both in the API response body and the HTTP warning headers.
     *
     * Required.
     */
    validationActions: Input<Input<string>[]>;
  }
  export type ValidatingAdmissionPolicyBindingSpecPatch = PatchOf<ValidatingAdmissionPolicyBindingSpec>;
  /** ValidatingAdmissionPolicySpec is the specification of the desired behavior of the AdmissionPolicy. */
  export interface ValidatingAdmissionPolicySpec {
    /** auditAnnotations contains CEL expressions which are used to produce audit annotations for the audit event of the API request. validations and auditAnnotations may not both be empty; a least one of validations or auditAnnotations is required. */
    auditAnnotations?: Input<Input<admissionregistration.v1.AuditAnnotation>[] | undefined>;
    /**
     * failurePolicy defines how to handle failures for the admission policy. Failures can occur from CEL expression parse errors, type check errors, runtime errors and invalid or mis-configured policy definitions or bindings.
     *
     * A policy is invalid if spec.paramKind refers to a non-existent Kind. A binding is invalid if spec.paramRef.name refers to a non-existent resource.
     *
     * failurePolicy does not define how validations that evaluate to false are handled.
     *
     * When failurePolicy is set to Fail, ValidatingAdmissionPolicyBinding validationActions define how failures are enforced.
     *
     * Allowed values are Ignore or Fail. Defaults to Fail.
     *
     * Possible enum values:
     *  - `"Fail"` means that an error calling the webhook causes the admission to fail.
     *  - `"Ignore"` means that an error calling the webhook is ignored.
     */
    failurePolicy?: Input<string | undefined>;
    /**
     * matchConditions is a list of conditions that must be met for a request to be validated. Match conditions filter requests that have already been matched by the rules, namespaceSelector, and objectSelector. An empty list of matchConditions matches all requests. There are a maximum of 64 match conditions allowed.
     *
     * If a parameter object is provided, it can be accessed via the `params` handle in the same manner as validation expressions.
     *
     * The exact matching logic is (in order):
     *   1. If ANY matchCondition evaluates to FALSE, the policy is skipped.
     *   2. If ALL matchConditions evaluate to TRUE, the policy is evaluated.
     *   3. If any matchCondition evaluates to an error (but none are FALSE):
     *      - If failurePolicy=Fail, reject the request
     *      - If failurePolicy=Ignore, the policy is skipped
     */
    matchConditions?: Input<Input<admissionregistration.v1.MatchCondition>[] | undefined>;
    /** matchConstraints specifies what resources this policy is designed to validate. The AdmissionPolicy cares about a request if it matches _all_ Constraints. However, in order to prevent clusters from being put into an unstable state that cannot be recovered from via the API ValidatingAdmissionPolicy cannot match ValidatingAdmissionPolicy and ValidatingAdmissionPolicyBinding. Required. */
    matchConstraints?: Input<admissionregistration.v1.MatchResources | undefined>;
    /** paramKind specifies the kind of resources used to parameterize this policy. If absent, there are no parameters for this policy and the param CEL variable will not be provided to validation expressions. If ParamKind refers to a non-existent kind, this policy definition is mis-configured and the FailurePolicy is applied. If paramKind is specified but paramRef is unset in ValidatingAdmissionPolicyBinding, the params variable will be null. */
    paramKind?: Input<admissionregistration.v1.ParamKind | undefined>;
    /** validations contain CEL expressions which is used to apply the validation. Validations and AuditAnnotations may not both be empty; a minimum of one Validations or AuditAnnotations is required. */
    validations?: Input<Input<admissionregistration.v1.Validation>[] | undefined>;
    /**
     * variables contain definitions of variables that can be used in composition of other expressions. Each variable is defined as a named CEL expression. The variables defined here will be available under `variables` in other expressions of the policy except MatchConditions because MatchConditions are evaluated before the rest of the policy.
     *
     * The expression of a variable can refer to other variables defined earlier in the list but not those after. Thus, Variables must be sorted by the order of first appearance and acyclic.
     */
    variables?: Input<Input<admissionregistration.v1.Variable>[] | undefined>;
  }
  export type ValidatingAdmissionPolicySpecPatch = PatchOf<ValidatingAdmissionPolicySpec>;
  /** ValidatingAdmissionPolicyStatus represents the status of an admission validation policy. */
  export interface ValidatingAdmissionPolicyStatus {
    /** conditions represent the latest available observations of a policy's current state. */
    conditions?: Input<Input<meta.v1.Condition>[] | undefined>;
    /** observedGeneration is the generation observed by the controller. */
    observedGeneration?: Input<number | undefined>;
    /** typeChecking contains the results of type checking for each expression. Presence of this field indicates the completion of the type checking. */
    typeChecking?: Input<admissionregistration.v1.TypeChecking | undefined>;
  }
  export type ValidatingAdmissionPolicyStatusPatch = PatchOf<ValidatingAdmissionPolicyStatus>;
  /** ValidatingWebhook describes an admission webhook and the resources and operations it applies to. */
  export interface ValidatingWebhook {
    /** admissionReviewVersions is an ordered list of preferred `AdmissionReview` versions the Webhook expects. API server will try to use first version in the list which it supports. If none of the versions specified in this list supported by API server, validation will fail for this object. If a persisted webhook configuration specifies allowed versions and does not include any versions known to the API Server, calls to the webhook will fail and be subject to the failure policy. */
    admissionReviewVersions: Input<Input<string>[]>;
    /** clientConfig defines how to communicate with the hook. Required */
    clientConfig: Input<admissionregistration.v1.WebhookClientConfig>;
    /**
     * failurePolicy defines how unrecognized errors from the admission endpoint are handled - allowed values are Ignore or Fail. Defaults to Fail.
     *
     * Possible enum values:
     *  - `"Fail"` means that an error calling the webhook causes the admission to fail.
     *  - `"Ignore"` means that an error calling the webhook is ignored.
     */
    failurePolicy?: Input<string | undefined>;
    /**
     * matchConditions is a list of conditions that must be met for a request to be sent to this webhook. Match conditions filter requests that have already been matched by the rules, namespaceSelector, and objectSelector. An empty list of matchConditions matches all requests. There are a maximum of 64 match conditions allowed.
     *
     * The exact matching logic is (in order):
     *   1. If ANY matchCondition evaluates to FALSE, the webhook is skipped.
     *   2. If ALL matchConditions evaluate to TRUE, the webhook is called.
     *   3. If any matchCondition evaluates to an error (but none are FALSE):
     *      - If failurePolicy=Fail, reject the request
     *      - If failurePolicy=Ignore, the error is ignored and the webhook is skipped
     */
    matchConditions?: Input<Input<admissionregistration.v1.MatchCondition>[] | undefined>;
    /**
     * matchPolicy defines how the "rules" list is used to match incoming requests. Allowed values are "Exact" or "Equivalent".
     *
     * - Exact: match a request only if it exactly matches a specified rule. For example, if deployments can be modified via apps/v1, apps/v1beta1, and extensions/v1beta1, but "rules" only included `apiGroups:["apps"], apiVersions:["v1"], resources: ["deployments"]`, a request to apps/v1beta1 or extensions/v1beta1 would not be sent to the webhook.
     *
     * - Equivalent: match a request if modifies a resource listed in rules, even via another API group or version. For example, if deployments can be modified via apps/v1, apps/v1beta1, and extensions/v1beta1, and "rules" only included `apiGroups:["apps"], apiVersions:["v1"], resources: ["deployments"]`, a request to apps/v1beta1 or extensions/v1beta1 would be converted to apps/v1 and sent to the webhook.
     *
     * Defaults to "Equivalent"
     *
     * Possible enum values:
     *  - `"Equivalent"` means requests should be sent to the webhook if they modify a resource listed in rules via another API group or version.
     *  - `"Exact"` means requests should only be sent to the webhook if they exactly match a given rule.
     */
    matchPolicy?: Input<string | undefined>;
    /** name is the name of the admission webhook. Name should be fully qualified, e.g., imagepolicy.kubernetes.io, where "imagepolicy" is the name of the webhook, and kubernetes.io is the name of the organization. Required. */
    name: Input<string>;
    /**
     * namespaceSelector decides whether to run the webhook on an object based on whether the namespace for that object matches the selector. If the object itself is a namespace, the matching is performed on object.metadata.labels. If the object is another cluster scoped resource, it never skips the webhook.
     *
     * For example, to run the webhook on any objects whose namespace is not associated with "runlevel" of "0" or "1";  you will set the selector as follows: "namespaceSelector": {
     *   "matchExpressions": [
     *     {
     *       "key": "runlevel",
     *       "operator": "NotIn",
     *       "values": [
     *         "0",
     *         "1"
     *       ]
     *     }
     *   ]
     * }
     *
     * If instead you want to only run the webhook on any objects whose namespace is associated with the "environment" of "prod" or "staging"; you will set the selector as follows: "namespaceSelector": {
     *   "matchExpressions": [
     *     {
     *       "key": "environment",
     *       "operator": "In",
     *       "values": [
     *         "prod",
     *         "staging"
     *       ]
     *     }
     *   ]
     * }
     *
     * See https://kubernetes.io/docs/concepts/overview/working-with-objects/labels for more examples of label selectors.
     *
     * Default to the empty LabelSelector, which matches everything.
     */
    namespaceSelector?: Input<meta.v1.LabelSelector | undefined>;
    /** objectSelector decides whether to run the webhook based on if the object has matching labels. objectSelector is evaluated against both the oldObject and newObject that would be sent to the webhook, and is considered to match if either object matches the selector. A null object (oldObject in the case of create, or newObject in the case of delete) or an object that cannot have labels (like a DeploymentRollback or a PodProxyOptions object) is not considered to match. Use the object selector only if the webhook is opt-in, because end users may skip the admission webhook by setting the labels. Default to the empty LabelSelector, which matches everything. */
    objectSelector?: Input<meta.v1.LabelSelector | undefined>;
    /** rules describes what operations on what resources/subresources the webhook cares about. The webhook cares about an operation if it matches _any_ Rule. However, in order to prevent ValidatingAdmissionWebhooks and MutatingAdmissionWebhooks from putting the cluster in a state which cannot be recovered from without completely disabling the plugin, ValidatingAdmissionWebhooks and MutatingAdmissionWebhooks are never called on admission requests for ValidatingWebhookConfiguration and MutatingWebhookConfiguration objects. */
    rules?: Input<Input<admissionregistration.v1.RuleWithOperations>[] | undefined>;
    /**
     * sideEffects states whether this webhook has side effects. Acceptable values are: None, NoneOnDryRun (webhooks created via v1beta1 may also specify Some or Unknown). Webhooks with side effects MUST implement a reconciliation system, since a request may be rejected by a future step in the admission chain and the side effects therefore need to be undone. Requests with the dryRun attribute will be auto-rejected if they match a webhook with sideEffects == Unknown or Some.
     *
     * Possible enum values:
     *  - `"None"` means that calling the webhook will have no side effects.
     *  - `"NoneOnDryRun"` means that calling the webhook will possibly have side effects, but if the request being reviewed has the dry-run attribute, the side effects will be suppressed.
     *  - `"Some"` means that calling the webhook will possibly have side effects. If a request with the dry-run attribute would trigger a call to this webhook, the request will instead fail.
     *  - `"Unknown"` means that no information is known about the side effects of calling the webhook. If a request with the dry-run attribute would trigger a call to this webhook, the request will instead fail.
     */
    sideEffects: Input<string>;
    /** timeoutSeconds specifies the timeout for this webhook. After the timeout passes, the webhook call will be ignored or the API call will fail based on the failure policy. The timeout value must be between 1 and 30 seconds. Default to 10 seconds. */
    timeoutSeconds?: Input<number | undefined>;
  }
  export type ValidatingWebhookPatch = PatchOf<ValidatingWebhook>;
  /** ValidatingWebhookConfiguration describes the configuration of and admission webhook that accept or reject and object without changing it. */
  export interface ValidatingWebhookConfiguration {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"admissionregistration.k8s.io/v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"ValidatingWebhookConfiguration" | undefined>;
    /** metadata is the standard object metadata; More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#metadata. */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /** webhooks is a list of webhooks and the affected resources and operations. */
    webhooks?: Input<Input<admissionregistration.v1.ValidatingWebhook>[] | undefined>;
  }
  export type ValidatingWebhookConfigurationPatch = PatchOf<ValidatingWebhookConfiguration>;
  /** Validation specifies the CEL expression which is used to apply the validation. */
  export interface Validation {
    /**
     * expression represents the expression which will be evaluated by CEL. ref: https://github.com/google/cel-spec CEL expressions have access to the contents of the API request/response, organized into CEL variables as well as some other useful variables:
     *
     * - 'object' - The object from the incoming request. The value is null for DELETE requests. - 'oldObject' - The existing object. The value is null for CREATE requests. - 'request' - Attributes of the API request([ref](/pkg/apis/admission/types.go#AdmissionRequest)). - 'params' - Parameter resource referred to by the policy binding being evaluated. Only populated if the policy has a ParamKind. - 'namespaceObject' - The namespace object that the incoming object belongs to. The value is null for cluster-scoped resources. - 'variables' - Map of composited variables, from its name to its lazily evaluated value.
     *   For example, a variable named 'foo' can be accessed as 'variables.foo'.
     * - 'authorizer' - A CEL Authorizer. May be used to perform authorization checks for the principal (user or service account) of the request.
     *   See https://pkg.go.dev/k8s.io/apiserver/pkg/cel/library#Authz
     * - 'authorizer.requestResource' - A CEL ResourceCheck constructed from the 'authorizer' and configured with the
     *   request resource.
     *
     * The `apiVersion`, `kind`, `metadata.name` and `metadata.generateName` are always accessible from the root of the object. No other metadata properties are accessible.
     *
     * Only property names of the form `[a-zA-Z_.-/][a-zA-Z0-9_.-/]*` are accessible. Accessible property names are escaped according to the following rules when accessed in the expression: - '__' escapes to '__underscores__' - '.' escapes to '__dot__' - '-' escapes to '__dash__' - '/' escapes to '__slash__' - Property names that exactly match a CEL RESERVED keyword escape to '__{keyword}__'. The keywords are:
     * 	  "true", "false", "null", "in", "as", "break", "const", "continue", "else", "for", "function", "if",
     * 	  "import", "let", "loop", "package", "namespace", "return".
     * Examples:
     *   - Expression accessing a property named "namespace": {"Expression": "object.__namespace__ > 0"}
     *   - Expression accessing a property named "x-prop": {"Expression": "object.x__dash__prop > 0"}
     *   - Expression accessing a property named "redact__d": {"Expression": "object.redact__underscores__d > 0"}
     *
     * Equality on arrays with list type of 'set' or 'map' ignores element order, i.e. [1, 2] == [2, 1]. Concatenation on arrays with x-kubernetes-list-type use the semantics of the list type:
     *   - 'set': `X + Y` performs a union where the array positions of all elements in `X` are preserved and
     *     non-intersecting elements in `Y` are appended, retaining their partial order.
     *   - 'map': `X + Y` performs a merge where the array positions of all keys in `X` are preserved but the values
     *     are overwritten by values in `Y` when the key sets of `X` and `Y` intersect. Elements in `Y` with
     *     non-intersecting keys are appended, retaining their partial order.
     * Required.
     */
    expression: Input<string>;
    /** message represents the message displayed when validation fails. The message is required if the Expression contains line breaks. The message must not contain line breaks. If unset, the message is "failed rule: {Rule}". e.g. "must be a URL with the host matching spec.host" If the Expression contains line breaks. Message is required. The message must not contain line breaks. If unset, the message is "failed Expression: {Expression}". */
    message?: Input<string | undefined>;
    /** messageExpression declares a CEL expression that evaluates to the validation failure message that is returned when this rule fails. Since messageExpression is used as a failure message, it must evaluate to a string. If both message and messageExpression are present on a validation, then messageExpression will be used if validation fails. If messageExpression results in a runtime error, the runtime error is logged, and the validation failure message is produced as if the messageExpression field were unset. If messageExpression evaluates to an empty string, a string with only spaces, or a string that contains line breaks, then the validation failure message will also be produced as if the messageExpression field were unset, and the fact that messageExpression produced an empty string/string with only spaces/string with line breaks will be logged. messageExpression has access to all the same variables as the `expression` except for 'authorizer' and 'authorizer.requestResource'. Example: "object.x must be less than max ("+string(params.max)+")" */
    messageExpression?: Input<string | undefined>;
    /** reason represents a machine-readable description of why this validation failed. If this is the first validation in the list to fail, this reason, as well as the corresponding HTTP response code, are used in the HTTP response to the client. The currently supported reasons are: "Unauthorized", "Forbidden", "Invalid", "RequestEntityTooLarge". If not set, StatusReasonInvalid is used in the response to the client. */
    reason?: Input<string | undefined>;
  }
  export type ValidationPatch = PatchOf<Validation>;
  /** Variable is the definition of a variable that is used for composition. A variable is defined as a named expression. */
  export interface Variable {
    /** expression is the expression that will be evaluated as the value of the variable. The CEL expression has access to the same identifiers as the CEL expressions in Validation. */
    expression: Input<string>;
    /** name is the name of the variable. The name must be a valid CEL identifier and unique among all variables. The variable can be accessed in other expressions through `variables` For example, if name is "foo", the variable will be available as `variables.foo` */
    name: Input<string>;
  }
  export type VariablePatch = PatchOf<Variable>;
  /** WebhookClientConfig contains the information to make a TLS connection with the webhook */
  export interface WebhookClientConfig {
    /** caBundle is a PEM encoded CA bundle which will be used to validate the webhook's server certificate. If unspecified, system trust roots on the apiserver are used. */
    caBundle?: Input<string | undefined>;
    /**
     * service is a reference to the service for this webhook. Either `service` or `url` must be specified.
     *
     * If the webhook is running within the cluster, then you should use `service`.
     */
    service?: Input<admissionregistration.v1.ServiceReference | undefined>;
    /**
     * url gives the location of the webhook, in standard URL form (`scheme://host:port/path`). Exactly one of `url` or `service` must be specified.
     *
     * The `host` should not refer to a service running in the cluster; use the `service` field instead. The host might be resolved via external DNS in some apiservers (e.g., `kube-apiserver` cannot resolve in-cluster DNS as that would be a layering violation). `host` may also be an IP address.
     *
     * Please note that using `localhost` or `127.0.0.1` as a `host` is risky unless you take great care to run this webhook on all hosts which run an apiserver which might need to make calls to this webhook. Such installs are likely to be non-portable, i.e., not easy to turn up in a new cluster.
     *
     * The scheme must be "https"; the URL must begin with "https://".
     *
     * A path is optional, and if present may be any string permissible in a URL. You may use the path to pass an arbitrary string to the webhook, for example, a cluster identifier.
     *
     * Attempting to use a user or basic auth e.g. "user:password@" is not allowed. Fragments ("#...") and query parameters ("?...") are not allowed, either.
     */
    url?: Input<string | undefined>;
  }
  export type WebhookClientConfigPatch = PatchOf<WebhookClientConfig>;
}
export namespace apiextensions.v1 {
  /** CustomResourceColumnDefinition specifies a column for server side printing. */
  export interface CustomResourceColumnDefinition {
    /** description is a human readable description of this column. */
    description?: Input<string | undefined>;
    /** format is an optional OpenAPI type definition for this column. The 'name' format is applied to the primary identifier column to assist in clients identifying column is the resource name. See https://github.com/OAI/OpenAPI-Specification/blob/master/versions/2.0.md#data-types for details. */
    format?: Input<string | undefined>;
    /** jsonPath is a simple JSON path (i.e. with array notation) which is evaluated against each custom resource to produce the value for this column. */
    jsonPath: Input<string>;
    /** name is a human readable name for the column. */
    name: Input<string>;
    /** priority is an integer defining the relative importance of this column compared to others. Lower numbers are considered higher priority. Columns that may be omitted in limited space scenarios should be given a priority greater than 0. */
    priority?: Input<number | undefined>;
    /** type is an OpenAPI type definition for this column. See https://github.com/OAI/OpenAPI-Specification/blob/master/versions/2.0.md#data-types for details. */
    type: Input<string>;
  }
  export type CustomResourceColumnDefinitionPatch = PatchOf<CustomResourceColumnDefinition>;
  /** CustomResourceConversion describes how to convert different versions of a CR. */
  export interface CustomResourceConversion {
    /**
     * strategy specifies how custom resources are converted between versions. Allowed values are: - `"None"`: The converter only change the apiVersion and would not touch any other field in the custom resource. - `"Webhook"`: API Server will call to an external webhook to do the conversion. Additional information
     *   is needed for this option. This requires spec.preserveUnknownFields to be false, and spec.conversion.webhook to be set.
     */
    strategy: Input<string>;
    /** webhook describes how to call the conversion webhook. Required when `strategy` is set to `"Webhook"`. */
    webhook?: Input<apiextensions.v1.WebhookConversion | undefined>;
  }
  export type CustomResourceConversionPatch = PatchOf<CustomResourceConversion>;
  /** CustomResourceDefinition represents a resource that should be exposed on the API server.  Its name MUST be in the format <.spec.name>.<.spec.group>. */
  export interface CustomResourceDefinition {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"apiextensions.k8s.io/v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"CustomResourceDefinition" | undefined>;
    /** Standard object's metadata More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#metadata */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /** spec describes how the user wants the resources to appear */
    spec: Input<apiextensions.v1.CustomResourceDefinitionSpec>;
    /** status indicates the actual state of the CustomResourceDefinition */
    status?: Input<apiextensions.v1.CustomResourceDefinitionStatus | undefined>;
  }
  export type CustomResourceDefinitionPatch = PatchOf<CustomResourceDefinition>;
  /** CustomResourceDefinitionCondition contains details for the current condition of this pod. */
  export interface CustomResourceDefinitionCondition {
    /** lastTransitionTime last time the condition transitioned from one status to another. */
    lastTransitionTime?: Input<string | undefined>;
    /** message is a human-readable message indicating details about last transition. */
    message?: Input<string | undefined>;
    /** observedGeneration represents the .metadata.generation that the condition was set based upon. For instance, if .metadata.generation is currently 12, but the .status.conditions[x].observedGeneration is 9, the condition is out of date with respect to the current state of the instance. */
    observedGeneration?: Input<number | undefined>;
    /** reason is a unique, one-word, CamelCase reason for the condition's last transition. */
    reason?: Input<string | undefined>;
    /** status is the status of the condition. Can be True, False, Unknown. */
    status: Input<string>;
    /** type is the type of the condition. Types include Established, NamesAccepted and Terminating. */
    type: Input<string>;
  }
  export type CustomResourceDefinitionConditionPatch = PatchOf<CustomResourceDefinitionCondition>;
  /** CustomResourceDefinitionNames indicates the names to serve this CustomResourceDefinition */
  export interface CustomResourceDefinitionNames {
    /** categories is a list of grouped resources this custom resource belongs to (e.g. 'all'). This is published in API discovery documents, and used by clients to support invocations like `kubectl get all`. */
    categories?: Input<Input<string>[] | undefined>;
    /** kind is the serialized kind of the resource. It is normally CamelCase and singular. Custom resource instances will use this value as the `kind` attribute in API calls. */
    kind: Input<string>;
    /** listKind is the serialized kind of the list for this resource. Defaults to "`kind`List". */
    listKind?: Input<string | undefined>;
    /** plural is the plural name of the resource to serve. The custom resources are served under `/apis/<group>/<version>/.../<plural>`. Must match the name of the CustomResourceDefinition (in the form `<names.plural>.<group>`). Must be all lowercase. */
    plural: Input<string>;
    /** shortNames are short names for the resource, exposed in API discovery documents, and used by clients to support invocations like `kubectl get <shortname>`. It must be all lowercase. */
    shortNames?: Input<Input<string>[] | undefined>;
    /** singular is the singular name of the resource. It must be all lowercase. Defaults to lowercased `kind`. */
    singular?: Input<string | undefined>;
  }
  export type CustomResourceDefinitionNamesPatch = PatchOf<CustomResourceDefinitionNames>;
  /** CustomResourceDefinitionSpec describes how a user wants their resource to appear */
  export interface CustomResourceDefinitionSpec {
    /** conversion defines conversion settings for the CRD. */
    conversion?: Input<apiextensions.v1.CustomResourceConversion | undefined>;
    /** group is the API group of the defined custom resource. The custom resources are served under `/apis/<group>/...`. Must match the name of the CustomResourceDefinition (in the form `<names.plural>.<group>`). */
    group: Input<string>;
    /** names specify the resource and kind names for the custom resource. */
    names: Input<apiextensions.v1.CustomResourceDefinitionNames>;
    /** preserveUnknownFields indicates that object fields which are not specified in the OpenAPI schema should be preserved when persisting to storage. apiVersion, kind, metadata and known fields inside metadata are always preserved. This field is deprecated in favor of setting `x-preserve-unknown-fields` to true in `spec.versions[*].schema.openAPIV3Schema`. See https://kubernetes.io/docs/tasks/extend-kubernetes/custom-resources/custom-resource-definitions/#field-pruning for details. */
    preserveUnknownFields?: Input<boolean | undefined>;
    /** scope indicates whether the defined custom resource is cluster- or namespace-scoped. Allowed values are `Cluster` and `Namespaced`. */
    scope: Input<string>;
    /** versions is the list of all API versions of the defined custom resource. Version names are used to compute the order in which served versions are listed in API discovery. If the version string is "kube-like", it will sort above non "kube-like" version strings, which are ordered lexicographically. "Kube-like" versions start with a "v", then are followed by a number (the major version), then optionally the string "alpha" or "beta" and another number (the minor version). These are sorted first by GA > beta > alpha (where GA is a version with no suffix such as beta or alpha), and then by comparing major version, then minor version. An example sorted list of versions: v10, v2, v1, v11beta2, v10beta3, v3beta1, v12alpha1, v11alpha2, foo1, foo10. */
    versions: Input<Input<apiextensions.v1.CustomResourceDefinitionVersion>[]>;
  }
  export type CustomResourceDefinitionSpecPatch = PatchOf<CustomResourceDefinitionSpec>;
  /** CustomResourceDefinitionStatus indicates the state of the CustomResourceDefinition */
  export interface CustomResourceDefinitionStatus {
    /** acceptedNames are the names that are actually being used to serve discovery. They may be different than the names in spec. */
    acceptedNames?: Input<apiextensions.v1.CustomResourceDefinitionNames | undefined>;
    /** conditions indicate state for particular aspects of a CustomResourceDefinition */
    conditions?: Input<Input<apiextensions.v1.CustomResourceDefinitionCondition>[] | undefined>;
    /** The generation observed by the CRD controller. */
    observedGeneration?: Input<number | undefined>;
    /** storedVersions lists all versions of CustomResources that were ever persisted. Tracking these versions allows a migration path for stored versions in etcd. The field is mutable so a migration controller can finish a migration to another version (ensuring no old objects are left in storage), and then remove the rest of the versions from this list. Versions may not be removed from `spec.versions` while they exist in this list. */
    storedVersions?: Input<Input<string>[] | undefined>;
  }
  export type CustomResourceDefinitionStatusPatch = PatchOf<CustomResourceDefinitionStatus>;
  /** CustomResourceDefinitionVersion describes a version for CRD. */
  export interface CustomResourceDefinitionVersion {
    /** additionalPrinterColumns specifies additional columns returned in Table output. See https://kubernetes.io/docs/reference/using-api/api-concepts/#receiving-resources-as-tables for details. If no columns are specified, a single column displaying the age of the custom resource is used. */
    additionalPrinterColumns?: Input<Input<apiextensions.v1.CustomResourceColumnDefinition>[] | undefined>;
    /** deprecated indicates this version of the custom resource API is deprecated. When set to true, API requests to this version receive a warning header in the server response. Defaults to false. */
    deprecated?: Input<boolean | undefined>;
    /** deprecationWarning overrides the default warning returned to API clients. May only be set when `deprecated` is true. The default warning indicates this version is deprecated and recommends use of the newest served version of equal or greater stability, if one exists. */
    deprecationWarning?: Input<string | undefined>;
    /** name is the version name, e.g. “v1”, “v2beta1”, etc. The custom resources are served under this version at `/apis/<group>/<version>/...` if `served` is true. */
    name: Input<string>;
    /** schema describes the schema used for validation, pruning, and defaulting of this version of the custom resource. */
    schema?: Input<apiextensions.v1.CustomResourceValidation | undefined>;
    /** selectableFields specifies paths to fields that may be used as field selectors. A maximum of 8 selectable fields are allowed. See https://kubernetes.io/docs/concepts/overview/working-with-objects/field-selectors */
    selectableFields?: Input<Input<apiextensions.v1.SelectableField>[] | undefined>;
    /** served is a flag enabling/disabling this version from being served via REST APIs */
    served: Input<boolean>;
    /** storage indicates this version should be used when persisting custom resources to storage. There must be exactly one version with storage=true. */
    storage: Input<boolean>;
    /** subresources specify what subresources this version of the defined custom resource have. */
    subresources?: Input<apiextensions.v1.CustomResourceSubresources | undefined>;
  }
  export type CustomResourceDefinitionVersionPatch = PatchOf<CustomResourceDefinitionVersion>;
  /** CustomResourceSubresourceScale defines how to serve the scale subresource for CustomResources. */
  export interface CustomResourceSubresourceScale {
    /** labelSelectorPath defines the JSON path inside of a custom resource that corresponds to Scale `status.selector`. Only JSON paths without the array notation are allowed. Must be a JSON Path under `.status` or `.spec`. Must be set to work with HorizontalPodAutoscaler. The field pointed by this JSON path must be a string field (not a complex selector struct) which contains a serialized label selector in string form. More info: https://kubernetes.io/docs/tasks/access-kubernetes-api/custom-resources/custom-resource-definitions#scale-subresource If there is no value under the given path in the custom resource, the `status.selector` value in the `/scale` subresource will default to the empty string. */
    labelSelectorPath?: Input<string | undefined>;
    /** specReplicasPath defines the JSON path inside of a custom resource that corresponds to Scale `spec.replicas`. Only JSON paths without the array notation are allowed. Must be a JSON Path under `.spec`. If there is no value under the given path in the custom resource, the `/scale` subresource will return an error on GET. */
    specReplicasPath: Input<string>;
    /** statusReplicasPath defines the JSON path inside of a custom resource that corresponds to Scale `status.replicas`. Only JSON paths without the array notation are allowed. Must be a JSON Path under `.status`. If there is no value under the given path in the custom resource, the `status.replicas` value in the `/scale` subresource will default to 0. */
    statusReplicasPath: Input<string>;
  }
  export type CustomResourceSubresourceScalePatch = PatchOf<CustomResourceSubresourceScale>;
  /** CustomResourceSubresources defines the status and scale subresources for CustomResources. */
  export interface CustomResourceSubresources {
    /** scale indicates the custom resource should serve a `/scale` subresource that returns an `autoscaling/v1` Scale object. */
    scale?: Input<apiextensions.v1.CustomResourceSubresourceScale | undefined>;
    /** status indicates the custom resource should serve a `/status` subresource. When enabled: 1. requests to the custom resource primary endpoint ignore changes to the `status` stanza of the object. 2. requests to the custom resource `/status` subresource ignore changes to anything other than the `status` stanza of the object. */
    status?: Input<{ [key: string]: unknown } | undefined>;
  }
  export type CustomResourceSubresourcesPatch = PatchOf<CustomResourceSubresources>;
  /** CustomResourceValidation is a list of validation methods for CustomResources. */
  export interface CustomResourceValidation {
    /** openAPIV3Schema is the OpenAPI v3 schema to use for validation and pruning. */
    openAPIV3Schema?: Input<apiextensions.v1.JSONSchemaProps | undefined>;
  }
  export type CustomResourceValidationPatch = PatchOf<CustomResourceValidation>;
  /** ExternalDocumentation allows referencing an external resource for extended documentation. */
  export interface ExternalDocumentation {
    description?: Input<string | undefined>;
    url?: Input<string | undefined>;
  }
  export type ExternalDocumentationPatch = PatchOf<ExternalDocumentation>;
  /** JSONSchemaProps is a JSON-Schema following Specification Draft 4 (http://json-schema.org/). */
  export interface JSONSchemaProps {
    $ref?: Input<string | undefined>;
    $schema?: Input<string | undefined>;
    additionalItems?: unknown;
    additionalProperties?: unknown;
    allOf?: Input<Input<apiextensions.v1.JSONSchemaProps>[] | undefined>;
    anyOf?: Input<Input<apiextensions.v1.JSONSchemaProps>[] | undefined>;
    /** default is a default value for undefined object fields. Defaulting is a beta feature under the CustomResourceDefaulting feature gate. Defaulting requires spec.preserveUnknownFields to be false. */
    default?: unknown;
    definitions?: Input<{ [key: string]: Input<apiextensions.v1.JSONSchemaProps> } | undefined>;
    dependencies?: Input<{ [key: string]: unknown } | undefined>;
    description?: Input<string | undefined>;
    enum?: Input<unknown[] | undefined>;
    example?: unknown;
    exclusiveMaximum?: Input<boolean | undefined>;
    exclusiveMinimum?: Input<boolean | undefined>;
    externalDocs?: Input<apiextensions.v1.ExternalDocumentation | undefined>;
    /**
     * format is an OpenAPI v3 format string. Unknown formats are ignored. The following formats are validated:
     *
     * - bsonobjectid: a bson object ID, i.e. a 24 characters hex string - uri: an URI as parsed by Golang net/url.ParseRequestURI - email: an email address as parsed by Golang net/mail.ParseAddress - hostname: a valid representation for an Internet host name, as defined by RFC 1034, section 3.1 [RFC1034]. - ipv4: an IPv4 IP as parsed by Golang net.ParseIP - ipv6: an IPv6 IP as parsed by Golang net.ParseIP - cidr: a CIDR as parsed by Golang net.ParseCIDR - mac: a MAC address as parsed by Golang net.ParseMAC - uuid: an UUID that allows uppercase defined by the regex (?i)^[0-9a-f]{8}-?[0-9a-f]{4}-?[0-9a-f]{4}-?[0-9a-f]{4}-?[0-9a-f]{12}$ - uuid3: an UUID3 that allows uppercase defined by the regex (?i)^[0-9a-f]{8}-?[0-9a-f]{4}-?3[0-9a-f]{3}-?[0-9a-f]{4}-?[0-9a-f]{12}$ - uuid4: an UUID4 that allows uppercase defined by the regex (?i)^[0-9a-f]{8}-?[0-9a-f]{4}-?4[0-9a-f]{3}-?[89ab][0-9a-f]{3}-?[0-9a-f]{12}$ - uuid5: an UUID5 that allows uppercase defined by the regex (?i)^[0-9a-f]{8}-?[0-9a-f]{4}-?5[0-9a-f]{3}-?[89ab][0-9a-f]{3}-?[0-9a-f]{12}$ - isbn: an ISBN10 or ISBN13 number string like "0321751043" or "978-0321751041" - isbn10: an ISBN10 number string like "0321751043" - isbn13: an ISBN13 number string like "978-0321751041" - creditcard: a credit card number defined by the regex ^(?:4[0-9]{12}(?:[0-9]{3})?|5[1-5][0-9]{14}|6(?:011|5[0-9][0-9])[0-9]{12}|3[47][0-9]{13}|3(?:0[0-5]|[68][0-9])[0-9]{11}|(?:2131|1800|35\\d{3})\\d{11})$ with any non digit characters mixed in - ssn: a U.S. social security number following the regex ^\\d{3}[- ]?\\d{2}[- ]?\\d{4}$ - hexcolor: an hexadecimal color code like "#FFFFFF: following the regex ^#?([0-9a-fA-F]{3}|[0-9a-fA-F]{6})$ - rgbcolor: an RGB color code like rgb like "rgb(255,255,2559" - byte: base64 encoded binary data - password: any kind of string - date: a date string like "2006-01-02" as defined by full-date in RFC3339 - duration: a duration string like "22 ns" as parsed by Golang time.ParseDuration or compatible with Scala duration format - datetime: a date time string like "2014-12-15T19:30:20.000Z" as defined by date-time in RFC3339.
     */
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
    /** x-kubernetes-embedded-resource defines that the value is an embedded Kubernetes runtime.Object, with TypeMeta and ObjectMeta. The type must be object. It is allowed to further restrict the embedded object. kind, apiVersion and metadata are validated automatically. x-kubernetes-preserve-unknown-fields is allowed to be true, but does not have to be if the object is fully specified (up to kind, apiVersion, metadata). */
    "x-kubernetes-embedded-resource"?: Input<boolean | undefined>;
    x_kubernetes_embedded_resource?: Input<boolean | undefined>;
    /**
     * x-kubernetes-int-or-string specifies that this value is either an integer or a string. If this is true, an empty type is allowed and type as child of anyOf is permitted if following one of the following patterns:
     *
     * 1) anyOf:
     *    - type: integer
     *    - type: string
     * 2) allOf:
     *    - anyOf:
     *      - type: integer
     *      - type: string
     *    - ... zero or more
     */
    "x-kubernetes-int-or-string"?: Input<boolean | undefined>;
    x_kubernetes_int_or_string?: Input<boolean | undefined>;
    /**
     * x-kubernetes-list-map-keys annotates an array with the x-kubernetes-list-type `map` by specifying the keys used as the index of the map.
     *
     * This tag MUST only be used on lists that have the "x-kubernetes-list-type" extension set to "map". Also, the values specified for this attribute must be a scalar typed field of the child structure (no nesting is supported).
     *
     * The properties specified must either be required or have a default value, to ensure those properties are present for all list items.
     */
    "x-kubernetes-list-map-keys"?: Input<Input<string>[] | undefined>;
    x_kubernetes_list_map_keys?: Input<Input<string>[] | undefined>;
    /**
     * x-kubernetes-list-type annotates an array to further describe its topology. This extension must only be used on lists and may have 3 possible values:
     *
     * 1) `atomic`: the list is treated as a single entity, like a scalar.
     *      Atomic lists will be entirely replaced when updated. This extension
     *      may be used on any type of list (struct, scalar, ...).
     * 2) `set`:
     *      Sets are lists that must not have multiple items with the same value. Each
     *      value must be a scalar, an object with x-kubernetes-map-type `atomic` or an
     *      array with x-kubernetes-list-type `atomic`.
     * 3) `map`:
     *      These lists are like maps in that their elements have a non-index key
     *      used to identify them. Order is preserved upon merge. The map tag
     *      must only be used on a list with elements of type object.
     * Defaults to atomic for arrays.
     */
    "x-kubernetes-list-type"?: Input<string | undefined>;
    x_kubernetes_list_type?: Input<string | undefined>;
    /**
     * x-kubernetes-map-type annotates an object to further describe its topology. This extension must only be used when type is object and may have 2 possible values:
     *
     * 1) `granular`:
     *      These maps are actual maps (key-value pairs) and each fields are independent
     *      from each other (they can each be manipulated by separate actors). This is
     *      the default behaviour for all maps.
     * 2) `atomic`: the list is treated as a single entity, like a scalar.
     *      Atomic maps will be entirely replaced when updated.
     */
    "x-kubernetes-map-type"?: Input<string | undefined>;
    x_kubernetes_map_type?: Input<string | undefined>;
    /** x-kubernetes-preserve-unknown-fields stops the API server decoding step from pruning fields which are not specified in the validation schema. This affects fields recursively, but switches back to normal pruning behaviour if nested properties or additionalProperties are specified in the schema. This can either be true or undefined. False is forbidden. */
    "x-kubernetes-preserve-unknown-fields"?: Input<boolean | undefined>;
    x_kubernetes_preserve_unknown_fields?: Input<boolean | undefined>;
    /** x-kubernetes-validations describes a list of validation rules written in the CEL expression language. */
    "x-kubernetes-validations"?: Input<Input<apiextensions.v1.ValidationRule>[] | undefined>;
    x_kubernetes_validations?: Input<Input<apiextensions.v1.ValidationRule>[] | undefined>;
  }
  export type JSONSchemaPropsPatch = PatchOf<JSONSchemaProps>;
  /** SelectableField specifies the JSON path of a field that may be used with field selectors. */
  export interface SelectableField {
    /** jsonPath is a simple JSON path which is evaluated against each custom resource to produce a field selector value. Only JSON paths without the array notation are allowed. Must point to a field of type string, boolean or integer. Types with enum values and strings with formats are allowed. If jsonPath refers to absent field in a resource, the jsonPath evaluates to an empty string. Must not point to metdata fields. Required. */
    jsonPath: Input<string>;
  }
  export type SelectableFieldPatch = PatchOf<SelectableField>;
  /** ServiceReference holds a reference to Service.legacy.k8s.io */
  export interface ServiceReference {
    /** name is the name of the service. Required */
    name: Input<string>;
    /** namespace is the namespace of the service. Required */
    namespace: Input<string>;
    /** path is an optional URL path at which the webhook will be contacted. */
    path?: Input<string | undefined>;
    /** port is an optional service port at which the webhook will be contacted. `port` should be a valid port number (1-65535, inclusive). Defaults to 443 for backward compatibility. */
    port?: Input<number | undefined>;
  }
  export type ServiceReferencePatch = PatchOf<ServiceReference>;
  /** ValidationRule describes a validation rule written in the CEL expression language. */
  export interface ValidationRule {
    /** fieldPath represents the field path returned when the validation fails. It must be a relative JSON path (i.e. with array notation) scoped to the location of this x-kubernetes-validations extension in the schema and refer to an existing field. e.g. when validation checks if a specific attribute `foo` under a map `testMap`, the fieldPath could be set to `.testMap.foo` If the validation checks two lists must have unique attributes, the fieldPath could be set to either of the list: e.g. `.testList` It does not support list numeric index. It supports child operation to refer to an existing field currently. Refer to [JSONPath support in Kubernetes](https://kubernetes.io/docs/reference/kubectl/jsonpath/) for more info. Numeric index of array is not supported. For field name which contains special characters, use `['specialName']` to refer the field name. e.g. for attribute `foo.34$` appears in a list `testList`, the fieldPath could be set to `.testList['foo.34$']` */
    fieldPath?: Input<string | undefined>;
    /** Message represents the message displayed when validation fails. The message is required if the Rule contains line breaks. The message must not contain line breaks. If unset, the message is "failed rule: {Rule}". e.g. "must be a URL with the host matching spec.host" */
    message?: Input<string | undefined>;
    /** MessageExpression declares a CEL expression that evaluates to the validation failure message that is returned when this rule fails. Since messageExpression is used as a failure message, it must evaluate to a string. If both message and messageExpression are present on a rule, then messageExpression will be used if validation fails. If messageExpression results in a runtime error, the runtime error is logged, and the validation failure message is produced as if the messageExpression field were unset. If messageExpression evaluates to an empty string, a string with only spaces, or a string that contains line breaks, then the validation failure message will also be produced as if the messageExpression field were unset, and the fact that messageExpression produced an empty string/string with only spaces/string with line breaks will be logged. messageExpression has access to all the same variables as the rule; the only difference is the return type. Example: "x must be less than max ("+string(self.max)+")" */
    messageExpression?: Input<string | undefined>;
    /**
     * optionalOldSelf is used to opt a transition rule into evaluation even when the object is first created, or if the old object is missing the value.
     *
     * When enabled `oldSelf` will be a CEL optional whose value will be `None` if there is no old value, or when the object is initially created.
     *
     * You may check for presence of oldSelf using `oldSelf.hasValue()` and unwrap it after checking using `oldSelf.value()`. Check the CEL documentation for Optional types for more information: https://pkg.go.dev/github.com/google/cel-go/cel#OptionalTypes
     *
     * May not be set unless `oldSelf` is used in `rule`.
     */
    optionalOldSelf?: Input<boolean | undefined>;
    /**
     * reason provides a machine-readable validation failure reason that is returned to the caller when a request fails this validation rule. The HTTP status code returned to the caller will match the reason of the reason of the first failed validation rule. The currently supported reasons are: "FieldValueInvalid", "FieldValueForbidden", "FieldValueRequired", "FieldValueDuplicate". If not set, default to use "FieldValueInvalid". All future added reasons must be accepted by clients when reading this value and unknown reasons should be treated as FieldValueInvalid.
     *
     * Possible enum values:
     *  - `"FieldValueDuplicate"` is used to report collisions of values that must be unique (e.g. unique IDs).
     *  - `"FieldValueForbidden"` is used to report valid (as per formatting rules) values which would be accepted under some conditions, but which are not permitted by the current conditions (such as security policy).
     *  - `"FieldValueInvalid"` is used to report malformed values (e.g. failed regex match, too long, out of bounds).
     *  - `"FieldValueRequired"` is used to report required values that are not provided (e.g. empty strings, null values, or empty arrays).
     */
    reason?: Input<string | undefined>;
    /**
     * Rule represents the expression which will be evaluated by CEL. ref: https://github.com/google/cel-spec The Rule is scoped to the location of the x-kubernetes-validations extension in the schema. The `self` variable in the CEL expression is bound to the scoped value. Example: - Rule scoped to the root of a resource with a status subresource: {"rule": "self.status.actual <= self.spec.maxDesired"}
     *
     * If the Rule is scoped to an object with properties, the accessible properties of the object are field selectable via `self.field` and field presence can be checked via `has(self.field)`. Null valued fields are treated as absent fields in CEL expressions. If the Rule is scoped to an object with additionalProperties (i.e. a map) the value of the map are accessible via `self[mapKey]`, map containment can be checked via `mapKey in self` and all entries of the map are accessible via CEL macros and functions such as `self.all(...)`. If the Rule is scoped to an array, the elements of the array are accessible via `self[i]` and also by macros and functions. If the Rule is scoped to a scalar, `self` is bound to the scalar value. Examples: - Rule scoped to a map of objects: {"rule": "self.components['Widget'].priority < 10"} - Rule scoped to a list of integers: {"rule": "self.values.all(value, value >= 0 && value < 100)"} - Rule scoped to a string value: {"rule": "self.startsWith('kube')"}
     *
     * The `apiVersion`, `kind`, `metadata.name` and `metadata.generateName` are always accessible from the root of the object and from any x-kubernetes-embedded-resource annotated objects. No other metadata properties are accessible.
     *
     * Unknown data preserved in custom resources via x-kubernetes-preserve-unknown-fields is not accessible in CEL expressions. This includes: - Unknown field values that are preserved by object schemas with x-kubernetes-preserve-unknown-fields. - Object properties where the property schema is of an "unknown type". An "unknown type" is recursively defined as:
     *   - A schema with no type and x-kubernetes-preserve-unknown-fields set to true
     *   - An array where the items schema is of an "unknown type"
     *   - An object where the additionalProperties schema is of an "unknown type"
     *
     * Only property names of the form `[a-zA-Z_.-/][a-zA-Z0-9_.-/]*` are accessible. Accessible property names are escaped according to the following rules when accessed in the expression: - '__' escapes to '__underscores__' - '.' escapes to '__dot__' - '-' escapes to '__dash__' - '/' escapes to '__slash__' - Property names that exactly match a CEL RESERVED keyword escape to '__{keyword}__'. The keywords are:
     * 	  "true", "false", "null", "in", "as", "break", "const", "continue", "else", "for", "function", "if",
     * 	  "import", "let", "loop", "package", "namespace", "return".
     * Examples:
     *   - Rule accessing a property named "namespace": {"rule": "self.__namespace__ > 0"}
     *   - Rule accessing a property named "x-prop": {"rule": "self.x__dash__prop > 0"}
     *   - Rule accessing a property named "redact__d": {"rule": "self.redact__underscores__d > 0"}
     *
     * Equality on arrays with x-kubernetes-list-type of 'set' or 'map' ignores element order, i.e. [1, 2] == [2, 1]. Concatenation on arrays with x-kubernetes-list-type use the semantics of the list type:
     *   - 'set': `X + Y` performs a union where the array positions of all elements in `X` are preserved and
     *     non-intersecting elements in `Y` are appended, retaining their partial order.
     *   - 'map': `X + Y` performs a merge where the array positions of all keys in `X` are preserved but the values
     *     are overwritten by values in `Y` when the key sets of `X` and `Y` intersect. Elements in `Y` with
     *     non-intersecting keys are appended, retaining their partial order.
     *
     * If `rule` makes use of the `oldSelf` variable it is implicitly a `transition rule`.
     *
     * By default, the `oldSelf` variable is the same type as `self`. When `optionalOldSelf` is true, the `oldSelf` variable is a CEL optional
     *  variable whose value() is the same type as `self`.
     * See the documentation for the `optionalOldSelf` field for details.
     *
     * Transition rules by default are applied only on UPDATE requests and are skipped if an old value could not be found. You can opt a transition rule into unconditional evaluation by setting `optionalOldSelf` to true.
     */
    rule: Input<string>;
  }
  export type ValidationRulePatch = PatchOf<ValidationRule>;
  /** WebhookClientConfig contains the information to make a TLS connection with the webhook. */
  export interface WebhookClientConfig {
    /** caBundle is a PEM encoded CA bundle which will be used to validate the webhook's server certificate. If unspecified, system trust roots on the apiserver are used. */
    caBundle?: Input<string | undefined>;
    /**
     * service is a reference to the service for this webhook. Either service or url must be specified.
     *
     * If the webhook is running within the cluster, then you should use `service`.
     */
    service?: Input<apiextensions.v1.ServiceReference | undefined>;
    /**
     * url gives the location of the webhook, in standard URL form (`scheme://host:port/path`). Exactly one of `url` or `service` must be specified.
     *
     * The `host` should not refer to a service running in the cluster; use the `service` field instead. The host might be resolved via external DNS in some apiservers (e.g., `kube-apiserver` cannot resolve in-cluster DNS as that would be a layering violation). `host` may also be an IP address.
     *
     * Please note that using `localhost` or `127.0.0.1` as a `host` is risky unless you take great care to run this webhook on all hosts which run an apiserver which might need to make calls to this webhook. Such installs are likely to be non-portable, i.e., not easy to turn up in a new cluster.
     *
     * The scheme must be "https"; the URL must begin with "https://".
     *
     * A path is optional, and if present may be any string permissible in a URL. You may use the path to pass an arbitrary string to the webhook, for example, a cluster identifier.
     *
     * Attempting to use a user or basic auth e.g. "user:password@" is not allowed. Fragments ("#...") and query parameters ("?...") are not allowed, either.
     */
    url?: Input<string | undefined>;
  }
  export type WebhookClientConfigPatch = PatchOf<WebhookClientConfig>;
  /** WebhookConversion describes how to call a conversion webhook */
  export interface WebhookConversion {
    /** clientConfig is the instructions for how to call the webhook if strategy is `Webhook`. */
    clientConfig?: Input<apiextensions.v1.WebhookClientConfig | undefined>;
    /** conversionReviewVersions is an ordered list of preferred `ConversionReview` versions the Webhook expects. The API server will use the first version in the list which it supports. If none of the versions specified in this list are supported by API server, conversion will fail for the custom resource. If a persisted Webhook configuration specifies allowed versions and does not include any versions known to the API Server, calls to the webhook will fail. */
    conversionReviewVersions: Input<Input<string>[]>;
  }
  export type WebhookConversionPatch = PatchOf<WebhookConversion>;
}
export namespace apiregistration.v1 {
  /** APIService represents a server for a particular GroupVersion. Name must be "version.group". */
  export interface APIService {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"apiregistration.k8s.io/v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"APIService" | undefined>;
    /** Standard object's metadata. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#metadata */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /** Spec contains information for locating and communicating with a server */
    spec?: Input<apiregistration.v1.APIServiceSpec | undefined>;
    /** Status contains derived information about an API server */
    status?: Input<apiregistration.v1.APIServiceStatus | undefined>;
  }
  export type APIServicePatch = PatchOf<APIService>;
  /** APIServiceCondition describes the state of an APIService at a particular point */
  export interface APIServiceCondition {
    /** Last time the condition transitioned from one status to another. */
    lastTransitionTime?: Input<string | undefined>;
    /** Human-readable message indicating details about last transition. */
    message?: Input<string | undefined>;
    /** Unique, one-word, CamelCase reason for the condition's last transition. */
    reason?: Input<string | undefined>;
    /** Status is the status of the condition. Can be True, False, Unknown. */
    status: Input<string>;
    /** Type is the type of the condition. */
    type: Input<string>;
  }
  export type APIServiceConditionPatch = PatchOf<APIServiceCondition>;
  /** APIServiceSpec contains information for locating and communicating with a server. Only https is supported, though you are able to disable certificate verification. */
  export interface APIServiceSpec {
    /** CABundle is a PEM encoded CA bundle which will be used to validate an API server's serving certificate. If unspecified, system trust roots on the apiserver are used. */
    caBundle?: Input<string | undefined>;
    /** Group is the API group name this server hosts */
    group?: Input<string | undefined>;
    /** GroupPriorityMinimum is the priority this group should have at least. Higher priority means that the group is preferred by clients over lower priority ones. Note that other versions of this group might specify even higher GroupPriorityMinimum values such that the whole group gets a higher priority. The primary sort is based on GroupPriorityMinimum, ordered highest number to lowest (20 before 10). The secondary sort is based on the alphabetical comparison of the name of the object.  (v1.bar before v1.foo) We'd recommend something like: *.k8s.io (except extensions) at 18000 and PaaSes (OpenShift, Deis) are recommended to be in the 2000s */
    groupPriorityMinimum: Input<number>;
    /** InsecureSkipTLSVerify disables TLS certificate verification when communicating with this server. This is strongly discouraged.  You should use the CABundle instead. */
    insecureSkipTLSVerify?: Input<boolean | undefined>;
    /** Service is a reference to the service for this API server.  It must communicate on port 443. If the Service is nil, that means the handling for the API groupversion is handled locally on this server. The call will simply delegate to the normal handler chain to be fulfilled. */
    service?: Input<apiregistration.v1.ServiceReference | undefined>;
    /** Version is the API version this server hosts.  For example, "v1" */
    version?: Input<string | undefined>;
    /** VersionPriority controls the ordering of this API version inside of its group.  Must be greater than zero. The primary sort is based on VersionPriority, ordered highest to lowest (20 before 10). Since it's inside of a group, the number can be small, probably in the 10s. In case of equal version priorities, the version string will be used to compute the order inside a group. If the version string is "kube-like", it will sort above non "kube-like" version strings, which are ordered lexicographically. "Kube-like" versions start with a "v", then are followed by a number (the major version), then optionally the string "alpha" or "beta" and another number (the minor version). These are sorted first by GA > beta > alpha (where GA is a version with no suffix such as beta or alpha), and then by comparing major version, then minor version. An example sorted list of versions: v10, v2, v1, v11beta2, v10beta3, v3beta1, v12alpha1, v11alpha2, foo1, foo10. */
    versionPriority: Input<number>;
  }
  export type APIServiceSpecPatch = PatchOf<APIServiceSpec>;
  /** APIServiceStatus contains derived information about an API server */
  export interface APIServiceStatus {
    /** Current service state of apiService. */
    conditions?: Input<Input<apiregistration.v1.APIServiceCondition>[] | undefined>;
  }
  export type APIServiceStatusPatch = PatchOf<APIServiceStatus>;
  /** ServiceReference holds a reference to Service.legacy.k8s.io */
  export interface ServiceReference {
    /** Name is the name of the service */
    name?: Input<string | undefined>;
    /** Namespace is the namespace of the service */
    namespace?: Input<string | undefined>;
    /** If specified, the port on the service that hosting webhook. Default to 443 for backward compatibility. `port` should be a valid port number (1-65535, inclusive). */
    port?: Input<number | undefined>;
  }
  export type ServiceReferencePatch = PatchOf<ServiceReference>;
}
export namespace apps.v1 {
  /** ControllerRevision implements an immutable snapshot of state data. Clients are responsible for serializing and deserializing the objects that contain their internal state. Once a ControllerRevision has been successfully created, it can not be updated. The API Server will fail validation of all requests that attempt to mutate the Data field. ControllerRevisions may, however, be deleted. Note that, due to its use by both the DaemonSet and StatefulSet controllers for update and rollback, this object is beta. However, it may be subject to name and representation changes in future releases, and clients should not depend on its stability. It is primarily for internal use by controllers. */
  export interface ControllerRevision {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"apps/v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"ControllerRevision" | undefined>;
    /** Standard object's metadata. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#metadata */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /** Data is the serialized representation of the state. */
    data: Input<{ [key: string]: unknown }>;
    /** Revision indicates the revision of the state represented by Data. */
    revision?: Input<number | undefined>;
  }
  export type ControllerRevisionPatch = PatchOf<ControllerRevision>;
  /** DaemonSet represents the configuration of a daemon set. */
  export interface DaemonSet {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"apps/v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"DaemonSet" | undefined>;
    /** Standard object's metadata. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#metadata */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /** The desired behavior of this daemon set. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#spec-and-status */
    spec: Input<apps.v1.DaemonSetSpec>;
    /** The current status of this daemon set. This data may be out of date by some window of time. Populated by the system. Read-only. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#spec-and-status */
    status?: Input<apps.v1.DaemonSetStatus | undefined>;
  }
  export type DaemonSetPatch = PatchOf<DaemonSet>;
  /** DaemonSetCondition describes the state of a DaemonSet at a certain point. */
  export interface DaemonSetCondition {
    /** Last time the condition transitioned from one status to another. */
    lastTransitionTime?: Input<string | undefined>;
    /** A human readable message indicating details about the transition. */
    message?: Input<string | undefined>;
    /** The reason for the condition's last transition. */
    reason?: Input<string | undefined>;
    /** Status of the condition, one of True, False, Unknown. */
    status?: Input<string | undefined>;
    /** Type of DaemonSet condition. */
    type?: Input<string | undefined>;
  }
  export type DaemonSetConditionPatch = PatchOf<DaemonSetCondition>;
  /** DaemonSetSpec is the specification of a daemon set. */
  export interface DaemonSetSpec {
    /** The minimum number of seconds for which a newly created DaemonSet pod should be ready without any of its container crashing, for it to be considered available. Defaults to 0 (pod will be considered available as soon as it is ready). */
    minReadySeconds?: Input<number | undefined>;
    /** The number of old history to retain to allow rollback. This is a pointer to distinguish between explicit zero and not specified. Defaults to 10. */
    revisionHistoryLimit?: Input<number | undefined>;
    /** A label query over pods that are managed by the daemon set. Must match in order to be controlled. It must match the pod template's labels. More info: https://kubernetes.io/docs/concepts/overview/working-with-objects/labels/#label-selectors */
    selector: Input<meta.v1.LabelSelector>;
    /** An object that describes the pod that will be created. The DaemonSet will create exactly one copy of this pod on every node that matches the template's node selector (or on every node if no node selector is specified). The only allowed template.spec.restartPolicy value is "Always". More info: https://kubernetes.io/docs/concepts/workloads/controllers/replicationcontroller#pod-template */
    template: Input<core.v1.PodTemplateSpec>;
    /** An update strategy to replace existing DaemonSet pods with new pods. */
    updateStrategy?: Input<apps.v1.DaemonSetUpdateStrategy | undefined>;
  }
  export type DaemonSetSpecPatch = PatchOf<DaemonSetSpec>;
  /** DaemonSetStatus represents the current status of a daemon set. */
  export interface DaemonSetStatus {
    /** Count of hash collisions for the DaemonSet. The DaemonSet controller uses this field as a collision avoidance mechanism when it needs to create the name for the newest ControllerRevision. */
    collisionCount?: Input<number | undefined>;
    /** Represents the latest available observations of a DaemonSet's current state. */
    conditions?: Input<Input<apps.v1.DaemonSetCondition>[] | undefined>;
    /** The number of nodes that are running at least 1 daemon pod and are supposed to run the daemon pod. More info: https://kubernetes.io/docs/concepts/workloads/controllers/daemonset/ */
    currentNumberScheduled: Input<number>;
    /** The total number of nodes that should be running the daemon pod (including nodes correctly running the daemon pod). More info: https://kubernetes.io/docs/concepts/workloads/controllers/daemonset/ */
    desiredNumberScheduled: Input<number>;
    /** The number of nodes that should be running the daemon pod and have one or more of the daemon pod running and available (ready for at least spec.minReadySeconds) */
    numberAvailable?: Input<number | undefined>;
    /** The number of nodes that are running the daemon pod, but are not supposed to run the daemon pod. More info: https://kubernetes.io/docs/concepts/workloads/controllers/daemonset/ */
    numberMisscheduled: Input<number>;
    /** numberReady is the number of nodes that should be running the daemon pod and have one or more of the daemon pod running with a Ready Condition. */
    numberReady: Input<number>;
    /** The number of nodes that should be running the daemon pod and have none of the daemon pod running and available (ready for at least spec.minReadySeconds) */
    numberUnavailable?: Input<number | undefined>;
    /** The most recent generation observed by the daemon set controller. */
    observedGeneration?: Input<number | undefined>;
    /** The total number of nodes that are running updated daemon pod */
    updatedNumberScheduled?: Input<number | undefined>;
  }
  export type DaemonSetStatusPatch = PatchOf<DaemonSetStatus>;
  /** DaemonSetUpdateStrategy is a struct used to control the update strategy for a DaemonSet. */
  export interface DaemonSetUpdateStrategy {
    /** Rolling update config params. Present only if type = "RollingUpdate". */
    rollingUpdate?: Input<apps.v1.RollingUpdateDaemonSet | undefined>;
    /**
     * Type of daemon set update. Can be "RollingUpdate" or "OnDelete". Default is RollingUpdate.
     *
     * Possible enum values:
     *  - `"OnDelete"` Replace the old daemons only when it's killed
     *  - `"RollingUpdate"` Replace the old daemons by new ones using rolling update i.e replace them on each node one after the other.
     */
    type?: Input<string | undefined>;
  }
  export type DaemonSetUpdateStrategyPatch = PatchOf<DaemonSetUpdateStrategy>;
  /** Deployment enables declarative updates for Pods and ReplicaSets. */
  export interface Deployment {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"apps/v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"Deployment" | undefined>;
    /** Standard object's metadata. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#metadata */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /** Specification of the desired behavior of the Deployment. */
    spec: Input<apps.v1.DeploymentSpec>;
    /** Most recently observed status of the Deployment. */
    status?: Input<apps.v1.DeploymentStatus | undefined>;
  }
  export type DeploymentPatch = PatchOf<Deployment>;
  /** DeploymentCondition describes the state of a deployment at a certain point. */
  export interface DeploymentCondition {
    /** Last time the condition transitioned from one status to another. */
    lastTransitionTime?: Input<string | undefined>;
    /** The last time this condition was updated. */
    lastUpdateTime?: Input<string | undefined>;
    /** A human readable message indicating details about the transition. */
    message?: Input<string | undefined>;
    /** The reason for the condition's last transition. */
    reason?: Input<string | undefined>;
    /** Status of the condition, one of True, False, Unknown. */
    status?: Input<string | undefined>;
    /** Type of deployment condition. */
    type?: Input<string | undefined>;
  }
  export type DeploymentConditionPatch = PatchOf<DeploymentCondition>;
  /** DeploymentSpec is the specification of the desired behavior of the Deployment. */
  export interface DeploymentSpec {
    /** Minimum number of seconds for which a newly created pod should be ready without any of its container crashing, for it to be considered available. Defaults to 0 (pod will be considered available as soon as it is ready) */
    minReadySeconds?: Input<number | undefined>;
    /** Indicates that the deployment is paused. */
    paused?: Input<boolean | undefined>;
    /** The maximum time in seconds for a deployment to make progress before it is considered to be failed. The deployment controller will continue to process failed deployments and a condition with a ProgressDeadlineExceeded reason will be surfaced in the deployment status. Note that progress will not be estimated during the time a deployment is paused. Defaults to 600s. */
    progressDeadlineSeconds?: Input<number | undefined>;
    /** Number of desired pods. This is a pointer to distinguish between explicit zero and not specified. Defaults to 1. */
    replicas?: Input<number | undefined>;
    /** The number of old ReplicaSets to retain to allow rollback. This is a pointer to distinguish between explicit zero and not specified. Defaults to 10. */
    revisionHistoryLimit?: Input<number | undefined>;
    /** Label selector for pods. Existing ReplicaSets whose pods are selected by this will be the ones affected by this deployment. It must match the pod template's labels. */
    selector: Input<meta.v1.LabelSelector>;
    /** The deployment strategy to use to replace existing pods with new ones. */
    strategy?: Input<apps.v1.DeploymentStrategy | undefined>;
    /** Template describes the pods that will be created. The only allowed template.spec.restartPolicy value is "Always". */
    template: Input<core.v1.PodTemplateSpec>;
  }
  export type DeploymentSpecPatch = PatchOf<DeploymentSpec>;
  /** DeploymentStatus is the most recently observed status of the Deployment. */
  export interface DeploymentStatus {
    /** Total number of available non-terminating pods (ready for at least minReadySeconds) targeted by this deployment. */
    availableReplicas?: Input<number | undefined>;
    /** Count of hash collisions for the Deployment. The Deployment controller uses this field as a collision avoidance mechanism when it needs to create the name for the newest ReplicaSet. */
    collisionCount?: Input<number | undefined>;
    /** Represents the latest available observations of a deployment's current state. */
    conditions?: Input<Input<apps.v1.DeploymentCondition>[] | undefined>;
    /** The generation observed by the deployment controller. */
    observedGeneration?: Input<number | undefined>;
    /** Total number of non-terminating pods targeted by this Deployment with a Ready Condition. */
    readyReplicas?: Input<number | undefined>;
    /** Total number of non-terminating pods targeted by this deployment (their labels match the selector). */
    replicas?: Input<number | undefined>;
    /**
     * Total number of terminating pods targeted by this deployment. Terminating pods have a non-null .metadata.deletionTimestamp and have not yet reached the Failed or Succeeded .status.phase.
     *
     * This is a beta field and requires enabling DeploymentReplicaSetTerminatingReplicas feature (enabled by default).
     */
    terminatingReplicas?: Input<number | undefined>;
    /** Total number of unavailable pods targeted by this deployment. This is the total number of pods that are still required for the deployment to have 100% available capacity. They may either be pods that are running but not yet available or pods that still have not been created. */
    unavailableReplicas?: Input<number | undefined>;
    /** Total number of non-terminating pods targeted by this deployment that have the desired template spec. */
    updatedReplicas?: Input<number | undefined>;
  }
  export type DeploymentStatusPatch = PatchOf<DeploymentStatus>;
  /** DeploymentStrategy describes how to replace existing pods with new ones. */
  export interface DeploymentStrategy {
    /** Rolling update config params. Present only if DeploymentStrategyType = RollingUpdate. */
    rollingUpdate?: Input<apps.v1.RollingUpdateDeployment | undefined>;
    /**
     * Type of deployment. Can be "Recreate" or "RollingUpdate". Default is RollingUpdate.
     *
     * Possible enum values:
     *  - `"Recreate"` Kill all existing pods before creating new ones.
     *  - `"RollingUpdate"` Replace the old ReplicaSets by new one using rolling update i.e gradually scale down the old ReplicaSets and scale up the new one.
     */
    type?: Input<string | undefined>;
  }
  export type DeploymentStrategyPatch = PatchOf<DeploymentStrategy>;
  /** ReplicaSet ensures that a specified number of pod replicas are running at any given time. */
  export interface ReplicaSet {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"apps/v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"ReplicaSet" | undefined>;
    /** If the Labels of a ReplicaSet are empty, they are defaulted to be the same as the Pod(s) that the ReplicaSet manages. Standard object's metadata. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#metadata */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /** Spec defines the specification of the desired behavior of the ReplicaSet. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#spec-and-status */
    spec: Input<apps.v1.ReplicaSetSpec>;
    /** Status is the most recently observed status of the ReplicaSet. This data may be out of date by some window of time. Populated by the system. Read-only. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#spec-and-status */
    status?: Input<apps.v1.ReplicaSetStatus | undefined>;
  }
  export type ReplicaSetPatch = PatchOf<ReplicaSet>;
  /** ReplicaSetCondition describes the state of a replica set at a certain point. */
  export interface ReplicaSetCondition {
    /** The last time the condition transitioned from one status to another. */
    lastTransitionTime?: Input<string | undefined>;
    /** A human readable message indicating details about the transition. */
    message?: Input<string | undefined>;
    /** The reason for the condition's last transition. */
    reason?: Input<string | undefined>;
    /** Status of the condition, one of True, False, Unknown. */
    status?: Input<string | undefined>;
    /** Type of replica set condition. */
    type?: Input<string | undefined>;
  }
  export type ReplicaSetConditionPatch = PatchOf<ReplicaSetCondition>;
  /** ReplicaSetSpec is the specification of a ReplicaSet. */
  export interface ReplicaSetSpec {
    /** Minimum number of seconds for which a newly created pod should be ready without any of its container crashing, for it to be considered available. Defaults to 0 (pod will be considered available as soon as it is ready) */
    minReadySeconds?: Input<number | undefined>;
    /** Replicas is the number of desired pods. This is a pointer to distinguish between explicit zero and unspecified. Defaults to 1. More info: https://kubernetes.io/docs/concepts/workloads/controllers/replicaset */
    replicas?: Input<number | undefined>;
    /** Selector is a label query over pods that should match the replica count. Label keys and values that must match in order to be controlled by this replica set. It must match the pod template's labels. More info: https://kubernetes.io/docs/concepts/overview/working-with-objects/labels/#label-selectors */
    selector: Input<meta.v1.LabelSelector>;
    /** Template is the object that describes the pod that will be created if insufficient replicas are detected. More info: https://kubernetes.io/docs/concepts/workloads/controllers/replicaset/#pod-template */
    template?: Input<core.v1.PodTemplateSpec | undefined>;
  }
  export type ReplicaSetSpecPatch = PatchOf<ReplicaSetSpec>;
  /** ReplicaSetStatus represents the current status of a ReplicaSet. */
  export interface ReplicaSetStatus {
    /** The number of available non-terminating pods (ready for at least minReadySeconds) for this replica set. */
    availableReplicas?: Input<number | undefined>;
    /** Represents the latest available observations of a replica set's current state. */
    conditions?: Input<Input<apps.v1.ReplicaSetCondition>[] | undefined>;
    /** The number of non-terminating pods that have labels matching the labels of the pod template of the replicaset. */
    fullyLabeledReplicas?: Input<number | undefined>;
    /** ObservedGeneration reflects the generation of the most recently observed ReplicaSet. */
    observedGeneration?: Input<number | undefined>;
    /** The number of non-terminating pods targeted by this ReplicaSet with a Ready Condition. */
    readyReplicas?: Input<number | undefined>;
    /** Replicas is the most recently observed number of non-terminating pods. More info: https://kubernetes.io/docs/concepts/workloads/controllers/replicaset */
    replicas: Input<number>;
    /**
     * The number of terminating pods for this replica set. Terminating pods have a non-null .metadata.deletionTimestamp and have not yet reached the Failed or Succeeded .status.phase.
     *
     * This is a beta field and requires enabling DeploymentReplicaSetTerminatingReplicas feature (enabled by default).
     */
    terminatingReplicas?: Input<number | undefined>;
  }
  export type ReplicaSetStatusPatch = PatchOf<ReplicaSetStatus>;
  /** Spec to control the desired behavior of daemon set rolling update. */
  export interface RollingUpdateDaemonSet {
    /** The maximum number of nodes with an existing available DaemonSet pod that can have an updated DaemonSet pod during during an update. Value can be an absolute number (ex: 5) or a percentage of desired pods (ex: 10%). This can not be 0 if MaxUnavailable is 0. Absolute number is calculated from percentage by rounding up to a minimum of 1. Default value is 0. Example: when this is set to 30%, at most 30% of the total number of nodes that should be running the daemon pod (i.e. status.desiredNumberScheduled) can have their a new pod created before the old pod is marked as deleted. The update starts by launching new pods on 30% of nodes. Once an updated pod is available (Ready for at least minReadySeconds) the old DaemonSet pod on that node is marked deleted. If the old pod becomes unavailable for any reason (Ready transitions to false, is evicted, or is drained) an updated pod is immediately created on that node without considering surge limits. Allowing surge implies the possibility that the resources consumed by the daemonset on any given node can double if the readiness check fails, and so resource intensive daemonsets should take into account that they may cause evictions during disruption. */
    maxSurge?: Input<number | string | undefined>;
    /** The maximum number of DaemonSet pods that can be unavailable during the update. Value can be an absolute number (ex: 5) or a percentage of total number of DaemonSet pods at the start of the update (ex: 10%). Absolute number is calculated from percentage by rounding up. This cannot be 0 if MaxSurge is 0 Default value is 1. Example: when this is set to 30%, at most 30% of the total number of nodes that should be running the daemon pod (i.e. status.desiredNumberScheduled) can have their pods stopped for an update at any given time. The update starts by stopping at most 30% of those DaemonSet pods and then brings up new DaemonSet pods in their place. Once the new pods are available, it then proceeds onto other DaemonSet pods, thus ensuring that at least 70% of original number of DaemonSet pods are available at all times during the update. */
    maxUnavailable?: Input<number | string | undefined>;
  }
  export type RollingUpdateDaemonSetPatch = PatchOf<RollingUpdateDaemonSet>;
  /** Spec to control the desired behavior of rolling update. */
  export interface RollingUpdateDeployment {
    /** The maximum number of pods that can be scheduled above the desired number of pods. Value can be an absolute number (ex: 5) or a percentage of desired pods (ex: 10%). This can not be 0 if MaxUnavailable is 0. Absolute number is calculated from percentage by rounding up. Defaults to 25%. Example: when this is set to 30%, the new ReplicaSet can be scaled up immediately when the rolling update starts, such that the total number of old and new pods do not exceed 130% of desired pods. Once old pods have been killed, new ReplicaSet can be scaled up further, ensuring that total number of pods running at any time during the update is at most 130% of desired pods. */
    maxSurge?: Input<number | string | undefined>;
    /** The maximum number of pods that can be unavailable during the update. Value can be an absolute number (ex: 5) or a percentage of desired pods (ex: 10%). Absolute number is calculated from percentage by rounding down. This can not be 0 if MaxSurge is 0. Defaults to 25%. Example: when this is set to 30%, the old ReplicaSet can be scaled down to 70% of desired pods immediately when the rolling update starts. Once new pods are ready, old ReplicaSet can be scaled down further, followed by scaling up the new ReplicaSet, ensuring that the total number of pods available at all times during the update is at least 70% of desired pods. */
    maxUnavailable?: Input<number | string | undefined>;
  }
  export type RollingUpdateDeploymentPatch = PatchOf<RollingUpdateDeployment>;
  /** RollingUpdateStatefulSetStrategy is used to communicate parameter for RollingUpdateStatefulSetStrategyType. */
  export interface RollingUpdateStatefulSetStrategy {
    /** The maximum number of pods that can be unavailable during the update. Value can be an absolute number (ex: 5) or a percentage of desired pods (ex: 10%). Absolute number is calculated from percentage by rounding up. This can not be 0. Defaults to 1. This field is beta-level and is enabled by default. The field applies to all pods in the range 0 to Replicas-1. That means if there is any unavailable pod in the range 0 to Replicas-1, it will be counted towards MaxUnavailable. This setting might not be effective for the OrderedReady podManagementPolicy. That policy ensures pods are created and become ready one at a time. */
    maxUnavailable?: Input<number | string | undefined>;
    /** Partition indicates the ordinal at which the StatefulSet should be partitioned for updates. During a rolling update, all pods from ordinal Replicas-1 to Partition are updated. All pods from ordinal Partition-1 to 0 remain untouched. This is helpful in being able to do a canary based deployment. The default value is 0. */
    partition?: Input<number | undefined>;
  }
  export type RollingUpdateStatefulSetStrategyPatch = PatchOf<RollingUpdateStatefulSetStrategy>;
  /**
   * StatefulSet represents a set of pods with consistent identities. Identities are defined as:
   *   - Network: A single stable DNS and hostname.
   *   - Storage: As many VolumeClaims as requested.
   *
   * The StatefulSet guarantees that a given network identity will always map to the same storage identity.
   */
  export interface StatefulSet {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"apps/v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"StatefulSet" | undefined>;
    /** Standard object's metadata. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#metadata */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /** Spec defines the desired identities of pods in this set. */
    spec: Input<apps.v1.StatefulSetSpec>;
    /** Status is the current status of Pods in this StatefulSet. This data may be out of date by some window of time. */
    status?: Input<apps.v1.StatefulSetStatus | undefined>;
  }
  export type StatefulSetPatch = PatchOf<StatefulSet>;
  /** StatefulSetCondition describes the state of a statefulset at a certain point. */
  export interface StatefulSetCondition {
    /** Last time the condition transitioned from one status to another. */
    lastTransitionTime?: Input<string | undefined>;
    /** A human readable message indicating details about the transition. */
    message?: Input<string | undefined>;
    /** The reason for the condition's last transition. */
    reason?: Input<string | undefined>;
    /** Status of the condition, one of True, False, Unknown. */
    status?: Input<string | undefined>;
    /** Type of statefulset condition. */
    type?: Input<string | undefined>;
  }
  export type StatefulSetConditionPatch = PatchOf<StatefulSetCondition>;
  /** StatefulSetOrdinals describes the policy used for replica ordinal assignment in this StatefulSet. */
  export interface StatefulSetOrdinals {
    /**
     * start is the number representing the first replica's index. It may be used to number replicas from an alternate index (eg: 1-indexed) over the default 0-indexed names, or to orchestrate progressive movement of replicas from one StatefulSet to another. If set, replica indices will be in the range:
     *   [.spec.ordinals.start, .spec.ordinals.start + .spec.replicas).
     * If unset, defaults to 0. Replica indices will be in the range:
     *   [0, .spec.replicas).
     */
    start?: Input<number | undefined>;
  }
  export type StatefulSetOrdinalsPatch = PatchOf<StatefulSetOrdinals>;
  /** StatefulSetPersistentVolumeClaimRetentionPolicy describes the policy used for PVCs created from the StatefulSet VolumeClaimTemplates. */
  export interface StatefulSetPersistentVolumeClaimRetentionPolicy {
    /** WhenDeleted specifies what happens to PVCs created from StatefulSet VolumeClaimTemplates when the StatefulSet is deleted. The default policy of `Retain` causes PVCs to not be affected by StatefulSet deletion. The `Delete` policy causes those PVCs to be deleted. */
    whenDeleted?: Input<string | undefined>;
    /** WhenScaled specifies what happens to PVCs created from StatefulSet VolumeClaimTemplates when the StatefulSet is scaled down. The default policy of `Retain` causes PVCs to not be affected by a scaledown. The `Delete` policy causes the associated PVCs for any excess pods above the replica count to be deleted. */
    whenScaled?: Input<string | undefined>;
  }
  export type StatefulSetPersistentVolumeClaimRetentionPolicyPatch = PatchOf<StatefulSetPersistentVolumeClaimRetentionPolicy>;
  /** A StatefulSetSpec is the specification of a StatefulSet. */
  export interface StatefulSetSpec {
    /** Minimum number of seconds for which a newly created pod should be ready without any of its container crashing for it to be considered available. Defaults to 0 (pod will be considered available as soon as it is ready) */
    minReadySeconds?: Input<number | undefined>;
    /** ordinals controls the numbering of replica indices in a StatefulSet. The default ordinals behavior assigns a "0" index to the first replica and increments the index by one for each additional replica requested. */
    ordinals?: Input<apps.v1.StatefulSetOrdinals | undefined>;
    /** persistentVolumeClaimRetentionPolicy describes the lifecycle of persistent volume claims created from volumeClaimTemplates. By default, all persistent volume claims are created as needed and retained until manually deleted. This policy allows the lifecycle to be altered, for example by deleting persistent volume claims when their stateful set is deleted, or when their pod is scaled down. */
    persistentVolumeClaimRetentionPolicy?: Input<apps.v1.StatefulSetPersistentVolumeClaimRetentionPolicy | undefined>;
    /**
     * podManagementPolicy controls how pods are created during initial scale up, when replacing pods on nodes, or when scaling down. The default policy is `OrderedReady`, where pods are created in increasing order (pod-0, then pod-1, etc) and the controller will wait until each pod is ready before continuing. When scaling down, the pods are removed in the opposite order. The alternative policy is `Parallel` which will create pods in parallel to match the desired scale without waiting, and on scale down will delete all pods at once.
     *
     * Possible enum values:
     *  - `"OrderedReady"` will create pods in strictly increasing order on scale up and strictly decreasing order on scale down, progressing only when the previous pod is ready or terminated. At most one pod will be changed at any time.
     *  - `"Parallel"` will create and delete pods as soon as the stateful set replica count is changed, and will not wait for pods to be ready or complete termination.
     */
    podManagementPolicy?: Input<string | undefined>;
    /** replicas is the desired number of replicas of the given Template. These are replicas in the sense that they are instantiations of the same Template, but individual replicas also have a consistent identity. If unspecified, defaults to 1. */
    replicas?: Input<number | undefined>;
    /** revisionHistoryLimit is the maximum number of revisions that will be maintained in the StatefulSet's revision history. The revision history consists of all revisions not represented by a currently applied StatefulSetSpec version. The default value is 10. */
    revisionHistoryLimit?: Input<number | undefined>;
    /** selector is a label query over pods that should match the replica count. It must match the pod template's labels. More info: https://kubernetes.io/docs/concepts/overview/working-with-objects/labels/#label-selectors */
    selector: Input<meta.v1.LabelSelector>;
    /** serviceName is the name of the service that governs this StatefulSet. This service must exist before the StatefulSet, and is responsible for the network identity of the set. Pods get DNS/hostnames that follow the pattern: pod-specific-string.serviceName.default.svc.cluster.local where "pod-specific-string" is managed by the StatefulSet controller. */
    serviceName?: Input<string | undefined>;
    /** template is the object that describes the pod that will be created if insufficient replicas are detected. Each pod stamped out by the StatefulSet will fulfill this Template, but have a unique identity from the rest of the StatefulSet. Each pod will be named with the format <statefulsetname>-<podindex>. For example, a pod in a StatefulSet named "web" with index number "3" would be named "web-3". The only allowed template.spec.restartPolicy value is "Always". */
    template: Input<core.v1.PodTemplateSpec>;
    /** updateStrategy indicates the StatefulSetUpdateStrategy that will be employed to update Pods in the StatefulSet when a revision is made to Template. */
    updateStrategy?: Input<apps.v1.StatefulSetUpdateStrategy | undefined>;
    /** volumeClaimTemplates is a list of claims that pods are allowed to reference. The StatefulSet controller is responsible for mapping network identities to claims in a way that maintains the identity of a pod. Every claim in this list must have at least one matching (by name) volumeMount in one container in the template. A claim in this list takes precedence over any volumes in the template, with the same name. */
    volumeClaimTemplates?: Input<Input<core.v1.PersistentVolumeClaim>[] | undefined>;
  }
  export type StatefulSetSpecPatch = PatchOf<StatefulSetSpec>;
  /** StatefulSetStatus represents the current state of a StatefulSet. */
  export interface StatefulSetStatus {
    /** Total number of available pods (ready for at least minReadySeconds) targeted by this statefulset. */
    availableReplicas?: Input<number | undefined>;
    /** collisionCount is the count of hash collisions for the StatefulSet. The StatefulSet controller uses this field as a collision avoidance mechanism when it needs to create the name for the newest ControllerRevision. */
    collisionCount?: Input<number | undefined>;
    /** Represents the latest available observations of a statefulset's current state. */
    conditions?: Input<Input<apps.v1.StatefulSetCondition>[] | undefined>;
    /** currentReplicas is the number of Pods created by the StatefulSet controller from the StatefulSet version indicated by currentRevision. */
    currentReplicas?: Input<number | undefined>;
    /** currentRevision, if not empty, indicates the version of the StatefulSet used to generate Pods in the sequence [0,currentReplicas). */
    currentRevision?: Input<string | undefined>;
    /** observedGeneration is the most recent generation observed for this StatefulSet. It corresponds to the StatefulSet's generation, which is updated on mutation by the API Server. */
    observedGeneration?: Input<number | undefined>;
    /** readyReplicas is the number of pods created for this StatefulSet with a Ready Condition. */
    readyReplicas?: Input<number | undefined>;
    /** replicas is the number of Pods created by the StatefulSet controller. */
    replicas: Input<number>;
    /** updateRevision, if not empty, indicates the version of the StatefulSet used to generate Pods in the sequence [replicas-updatedReplicas,replicas) */
    updateRevision?: Input<string | undefined>;
    /** updatedReplicas is the number of Pods created by the StatefulSet controller from the StatefulSet version indicated by updateRevision. */
    updatedReplicas?: Input<number | undefined>;
  }
  export type StatefulSetStatusPatch = PatchOf<StatefulSetStatus>;
  /** StatefulSetUpdateStrategy indicates the strategy that the StatefulSet controller will use to perform updates. It includes any additional parameters necessary to perform the update for the indicated strategy. */
  export interface StatefulSetUpdateStrategy {
    /** RollingUpdate is used to communicate parameters when Type is RollingUpdateStatefulSetStrategyType. */
    rollingUpdate?: Input<apps.v1.RollingUpdateStatefulSetStrategy | undefined>;
    /**
     * Type indicates the type of the StatefulSetUpdateStrategy. Default is RollingUpdate.
     *
     * Possible enum values:
     *  - `"OnDelete"` disables ordered rolling restarts. Version tracking is done on a best-effort basis - the controller will try to eventually converge StatefulSet's currentRevision with updateRevision. Pods are recreated from the StatefulSetSpec when they are manually deleted. When a scale operation is performed with this strategy, new Pods will be created from the specification version indicated by the StatefulSet's updateRevision.
     *  - `"Recreate"` indicates that all existing pods will be deleted and fully terminated before any new-revision pods are created. This ensures that old and new revision Pods never run at the same time. This is an alpha type and requires enabling StatefulSetRecreateStrategy feature gate. Switching to the Recreate strategy is allowed when the feature gate is enabled, and switching away from it to a different update strategy is also allowed. +featureGate=StatefulSetRecreateStrategy
     *  - `"RollingUpdate"` indicates that update will be applied to all Pods in the StatefulSet with respect to the StatefulSet ordering constraints. When a scale operation is performed with this strategy, new Pods will be created from the specification version indicated by the StatefulSet's updateRevision.
     */
    type?: Input<string | undefined>;
  }
  export type StatefulSetUpdateStrategyPatch = PatchOf<StatefulSetUpdateStrategy>;
}
export namespace autoscaling.v1 {
  /** CrossVersionObjectReference contains enough information to let you identify the referred resource. */
  export interface CrossVersionObjectReference {
    /** apiVersion is the API version of the referent */
    apiVersion?: Input<string | undefined>;
    /** kind is the kind of the referent; More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind: Input<string>;
    /** name is the name of the referent; More info: https://kubernetes.io/docs/concepts/overview/working-with-objects/names/#names */
    name: Input<string>;
  }
  export type CrossVersionObjectReferencePatch = PatchOf<CrossVersionObjectReference>;
  /** configuration of a horizontal pod autoscaler. */
  export interface HorizontalPodAutoscaler {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"autoscaling/v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"HorizontalPodAutoscaler" | undefined>;
    /** metadata is the standard object metadata. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#metadata */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /** spec defines the behaviour of autoscaler. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#spec-and-status. */
    spec: Input<autoscaling.v1.HorizontalPodAutoscalerSpec>;
    /** status is the current information about the autoscaler. */
    status?: Input<autoscaling.v1.HorizontalPodAutoscalerStatus | undefined>;
  }
  export type HorizontalPodAutoscalerPatch = PatchOf<HorizontalPodAutoscaler>;
  /** specification of a horizontal pod autoscaler. */
  export interface HorizontalPodAutoscalerSpec {
    /** maxReplicas is the upper limit for the number of pods that can be set by the autoscaler; cannot be smaller than MinReplicas. */
    maxReplicas: Input<number>;
    /** minReplicas is the lower limit for the number of replicas to which the autoscaler can scale down.  It defaults to 1 pod.  minReplicas is allowed to be 0 if the alpha feature gate HPAScaleToZero is enabled and at least one Object or External metric is configured.  Scaling is active as long as at least one metric value is available. */
    minReplicas?: Input<number | undefined>;
    /** scaleTargetRef is the reference to scaled resource; horizontal pod autoscaler will learn the current resource consumption and will set the desired number of pods by using its Scale subresource. */
    scaleTargetRef: Input<autoscaling.v1.CrossVersionObjectReference>;
    /** targetCPUUtilizationPercentage is the target average CPU utilization (represented as a percentage of requested CPU) over all the pods; if not specified the default autoscaling policy will be used. */
    targetCPUUtilizationPercentage?: Input<number | undefined>;
  }
  export type HorizontalPodAutoscalerSpecPatch = PatchOf<HorizontalPodAutoscalerSpec>;
  /** current status of a horizontal pod autoscaler */
  export interface HorizontalPodAutoscalerStatus {
    /** currentCPUUtilizationPercentage is the current average CPU utilization over all pods, represented as a percentage of requested CPU, e.g. 70 means that an average pod is using now 70% of its requested CPU. */
    currentCPUUtilizationPercentage?: Input<number | undefined>;
    /** currentReplicas is the current number of replicas of pods managed by this autoscaler. */
    currentReplicas: Input<number>;
    /** desiredReplicas is the  desired number of replicas of pods managed by this autoscaler. */
    desiredReplicas: Input<number>;
    /** lastScaleTime is the last time the HorizontalPodAutoscaler scaled the number of pods; used by the autoscaler to control how often the number of pods is changed. */
    lastScaleTime?: Input<string | undefined>;
    /** observedGeneration is the most recent generation observed by this autoscaler. */
    observedGeneration?: Input<number | undefined>;
  }
  export type HorizontalPodAutoscalerStatusPatch = PatchOf<HorizontalPodAutoscalerStatus>;
}
export namespace autoscaling.v2 {
  /** ContainerResourceMetricSource indicates how to scale on a resource metric known to Kubernetes, as specified in requests and limits, describing each pod in the current scale target (e.g. CPU or memory).  The values will be averaged together before being compared to the target.  Such metrics are built in to Kubernetes, and have special scaling options on top of those available to normal per-pod metrics using the "pods" source.  Only one "target" type should be set. */
  export interface ContainerResourceMetricSource {
    /** container is the name of the container in the pods of the scaling target */
    container: Input<string>;
    /** name is the name of the resource in question. */
    name: Input<string>;
    /** target specifies the target value for the given metric */
    target: Input<autoscaling.v2.MetricTarget>;
  }
  export type ContainerResourceMetricSourcePatch = PatchOf<ContainerResourceMetricSource>;
  /** ContainerResourceMetricStatus indicates the current value of a resource metric known to Kubernetes, as specified in requests and limits, describing a single container in each pod in the current scale target (e.g. CPU or memory).  Such metrics are built in to Kubernetes, and have special scaling options on top of those available to normal per-pod metrics using the "pods" source. */
  export interface ContainerResourceMetricStatus {
    /** container is the name of the container in the pods of the scaling target */
    container: Input<string>;
    /** current contains the current value for the given metric */
    current: Input<autoscaling.v2.MetricValueStatus>;
    /** name is the name of the resource in question. */
    name: Input<string>;
  }
  export type ContainerResourceMetricStatusPatch = PatchOf<ContainerResourceMetricStatus>;
  /** CrossVersionObjectReference contains enough information to let you identify the referred resource. */
  export interface CrossVersionObjectReference {
    /** apiVersion is the API version of the referent */
    apiVersion?: Input<string | undefined>;
    /** kind is the kind of the referent; More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind: Input<string>;
    /** name is the name of the referent; More info: https://kubernetes.io/docs/concepts/overview/working-with-objects/names/#names */
    name: Input<string>;
  }
  export type CrossVersionObjectReferencePatch = PatchOf<CrossVersionObjectReference>;
  /** ExternalMetricSource indicates how to scale on a metric not associated with any Kubernetes object (for example length of queue in cloud messaging service, or QPS from loadbalancer running outside of cluster). */
  export interface ExternalMetricSource {
    /** metric identifies the target metric by name and selector */
    metric: Input<autoscaling.v2.MetricIdentifier>;
    /** target specifies the target value for the given metric */
    target: Input<autoscaling.v2.MetricTarget>;
  }
  export type ExternalMetricSourcePatch = PatchOf<ExternalMetricSource>;
  /** ExternalMetricStatus indicates the current value of a global metric not associated with any Kubernetes object. */
  export interface ExternalMetricStatus {
    /** current contains the current value for the given metric */
    current: Input<autoscaling.v2.MetricValueStatus>;
    /** metric identifies the target metric by name and selector */
    metric: Input<autoscaling.v2.MetricIdentifier>;
  }
  export type ExternalMetricStatusPatch = PatchOf<ExternalMetricStatus>;
  /** HPAScalingPolicy is a single policy which must hold true for a specified past interval. */
  export interface HPAScalingPolicy {
    /** periodSeconds specifies the window of time for which the policy should hold true. PeriodSeconds must be greater than zero and less than or equal to 1800 (30 min). */
    periodSeconds: Input<number>;
    /** type is used to specify the scaling policy. */
    type: Input<string>;
    /** value contains the amount of change which is permitted by the policy. It must be greater than zero */
    value: Input<number>;
  }
  export type HPAScalingPolicyPatch = PatchOf<HPAScalingPolicy>;
  /**
   * HPAScalingRules configures the scaling behavior for one direction via scaling Policy Rules and a configurable metric tolerance.
   *
   * Scaling Policy Rules are applied after calculating DesiredReplicas from metrics for the HPA. They can limit the scaling velocity by specifying scaling policies. They can prevent flapping by specifying the stabilization window, so that the number of replicas is not set instantly, instead, the safest value from the stabilization window is chosen.
   *
   * The tolerance is applied to the metric values and prevents scaling too eagerly for small metric variations.
   */
  export interface HPAScalingRules {
    /** policies is a list of potential scaling polices which can be used during scaling. If not set, use the default values: - For scale up: allow doubling the number of pods, or an absolute change of 4 pods in a 15s window. - For scale down: allow all pods to be removed in a 15s window. */
    policies?: Input<Input<autoscaling.v2.HPAScalingPolicy>[] | undefined>;
    /** selectPolicy is used to specify which policy should be used. If not set, the default value Max is used. */
    selectPolicy?: Input<string | undefined>;
    /** stabilizationWindowSeconds is the number of seconds for which past recommendations should be considered while scaling up or scaling down. StabilizationWindowSeconds must be greater than or equal to zero and less than or equal to 3600 (one hour). If not set, use the default values: - For scale up: 0 (i.e. no stabilization is done). - For scale down: 300 (i.e. the stabilization window is 300 seconds long). */
    stabilizationWindowSeconds?: Input<number | undefined>;
    /**
     * tolerance is the tolerance on the ratio between the current and desired metric value under which no updates are made to the desired number of replicas (e.g. 0.01 for 1%). Must be greater than or equal to zero. If not set, the default cluster-wide tolerance is applied (by default 10%).
     *
     * For example, if autoscaling is configured with a memory consumption target of 100Mi, and scale-down and scale-up tolerances of 5% and 1% respectively, scaling will be triggered when the actual consumption falls below 95Mi or exceeds 101Mi.
     */
    tolerance?: Input<number | string | undefined>;
  }
  export type HPAScalingRulesPatch = PatchOf<HPAScalingRules>;
  /** HorizontalPodAutoscaler is the configuration for a horizontal pod autoscaler, which automatically manages the replica count of any resource implementing the scale subresource based on the metrics specified. */
  export interface HorizontalPodAutoscaler {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"autoscaling/v2" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"HorizontalPodAutoscaler" | undefined>;
    /** metadata is the standard object metadata. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#metadata */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /** spec is the specification for the behaviour of the autoscaler. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#spec-and-status. */
    spec: Input<autoscaling.v2.HorizontalPodAutoscalerSpec>;
    /** status is the current information about the autoscaler. */
    status?: Input<autoscaling.v2.HorizontalPodAutoscalerStatus | undefined>;
  }
  export type HorizontalPodAutoscalerPatch = PatchOf<HorizontalPodAutoscaler>;
  /** HorizontalPodAutoscalerBehavior configures the scaling behavior of the target in both Up and Down directions (scaleUp and scaleDown fields respectively). */
  export interface HorizontalPodAutoscalerBehavior {
    /** scaleDown is scaling policy for scaling Down. If not set, the default value is to allow to scale down to minReplicas pods, with a 300 second stabilization window (i.e., the highest recommendation for the last 300sec is used). */
    scaleDown?: Input<autoscaling.v2.HPAScalingRules | undefined>;
    /**
     * scaleUp is scaling policy for scaling Up. If not set, the default value is the higher of:
     *   * increase no more than 4 pods per 60 seconds
     *   * double the number of pods per 60 seconds
     * No stabilization is used.
     */
    scaleUp?: Input<autoscaling.v2.HPAScalingRules | undefined>;
  }
  export type HorizontalPodAutoscalerBehaviorPatch = PatchOf<HorizontalPodAutoscalerBehavior>;
  /** HorizontalPodAutoscalerCondition describes the state of a HorizontalPodAutoscaler at a certain point. */
  export interface HorizontalPodAutoscalerCondition {
    /** lastTransitionTime is the last time the condition transitioned from one status to another */
    lastTransitionTime?: Input<string | undefined>;
    /** message is a human-readable explanation containing details about the transition */
    message?: Input<string | undefined>;
    /** observedGeneration represents the .metadata.generation that the condition was set based upon. For instance, if .metadata.generation is currently 12, but the .status.conditions[x].observedGeneration is 9, the condition is out of date with respect to the current state of the instance. */
    observedGeneration?: Input<number | undefined>;
    /** reason is the reason for the condition's last transition. */
    reason?: Input<string | undefined>;
    /** status is the status of the condition (True, False, Unknown) */
    status: Input<string>;
    /** type describes the current condition */
    type: Input<string>;
  }
  export type HorizontalPodAutoscalerConditionPatch = PatchOf<HorizontalPodAutoscalerCondition>;
  /** HorizontalPodAutoscalerSpec describes the desired functionality of the HorizontalPodAutoscaler. */
  export interface HorizontalPodAutoscalerSpec {
    /** behavior configures the scaling behavior of the target in both Up and Down directions (scaleUp and scaleDown fields respectively). If not set, the default HPAScalingRules for scale up and scale down are used. */
    behavior?: Input<autoscaling.v2.HorizontalPodAutoscalerBehavior | undefined>;
    /** maxReplicas is the upper limit for the number of replicas to which the autoscaler can scale up. It cannot be less that minReplicas. */
    maxReplicas: Input<number>;
    /** metrics contains the specifications for which to use to calculate the desired replica count (the maximum replica count across all metrics will be used).  The desired replica count is calculated multiplying the ratio between the target value and the current value by the current number of pods.  Ergo, metrics used must decrease as the pod count is increased, and vice-versa.  See the individual metric source types for more information about how each type of metric must respond. If not set, the default metric will be set to 80% average CPU utilization. */
    metrics?: Input<Input<autoscaling.v2.MetricSpec>[] | undefined>;
    /** minReplicas is the lower limit for the number of replicas to which the autoscaler can scale down.  It defaults to 1 pod.  minReplicas is allowed to be 0 if the alpha feature gate HPAScaleToZero is enabled and at least one Object or External metric is configured.  Scaling is active as long as at least one metric value is available. */
    minReplicas?: Input<number | undefined>;
    /** scaleTargetRef points to the target resource to scale, and is used to the pods for which metrics should be collected, as well as to actually change the replica count. */
    scaleTargetRef: Input<autoscaling.v2.CrossVersionObjectReference>;
  }
  export type HorizontalPodAutoscalerSpecPatch = PatchOf<HorizontalPodAutoscalerSpec>;
  /** HorizontalPodAutoscalerStatus describes the current status of a horizontal pod autoscaler. */
  export interface HorizontalPodAutoscalerStatus {
    /** conditions is the set of conditions required for this autoscaler to scale its target, and indicates whether or not those conditions are met. */
    conditions?: Input<Input<autoscaling.v2.HorizontalPodAutoscalerCondition>[] | undefined>;
    /** currentMetrics is the last read state of the metrics used by this autoscaler. */
    currentMetrics?: Input<Input<autoscaling.v2.MetricStatus>[] | undefined>;
    /** currentReplicas is current number of replicas of pods managed by this autoscaler, as last seen by the autoscaler. */
    currentReplicas?: Input<number | undefined>;
    /** desiredReplicas is the desired number of replicas of pods managed by this autoscaler, as last calculated by the autoscaler. */
    desiredReplicas: Input<number>;
    /** lastScaleTime is the last time the HorizontalPodAutoscaler scaled the number of pods, used by the autoscaler to control how often the number of pods is changed. */
    lastScaleTime?: Input<string | undefined>;
    /** observedGeneration is the most recent generation observed by this autoscaler. */
    observedGeneration?: Input<number | undefined>;
  }
  export type HorizontalPodAutoscalerStatusPatch = PatchOf<HorizontalPodAutoscalerStatus>;
  /** MetricIdentifier defines the name and optionally selector for a metric */
  export interface MetricIdentifier {
    /** name is the name of the given metric */
    name: Input<string>;
    /** selector is the string-encoded form of a standard kubernetes label selector for the given metric When set, it is passed as an additional parameter to the metrics server for more specific metrics scoping. When unset, just the metricName will be used to gather metrics. */
    selector?: Input<meta.v1.LabelSelector | undefined>;
  }
  export type MetricIdentifierPatch = PatchOf<MetricIdentifier>;
  /** MetricSpec specifies how to scale based on a single metric (only `type` and one other matching field should be set at once). */
  export interface MetricSpec {
    /** containerResource refers to a resource metric (such as those specified in requests and limits) known to Kubernetes describing a single container in each pod of the current scale target (e.g. CPU or memory). Such metrics are built in to Kubernetes, and have special scaling options on top of those available to normal per-pod metrics using the "pods" source. */
    containerResource?: Input<autoscaling.v2.ContainerResourceMetricSource | undefined>;
    /** external refers to a global metric that is not associated with any Kubernetes object. It allows autoscaling based on information coming from components running outside of cluster (for example length of queue in cloud messaging service, or QPS from loadbalancer running outside of cluster). */
    external?: Input<autoscaling.v2.ExternalMetricSource | undefined>;
    /** object refers to a metric describing a single kubernetes object (for example, hits-per-second on an Ingress object). */
    object?: Input<autoscaling.v2.ObjectMetricSource | undefined>;
    /** pods refers to a metric describing each pod in the current scale target (for example, transactions-processed-per-second).  The values will be averaged together before being compared to the target value. */
    pods?: Input<autoscaling.v2.PodsMetricSource | undefined>;
    /** resource refers to a resource metric (such as those specified in requests and limits) known to Kubernetes describing each pod in the current scale target (e.g. CPU or memory). Such metrics are built in to Kubernetes, and have special scaling options on top of those available to normal per-pod metrics using the "pods" source. */
    resource?: Input<autoscaling.v2.ResourceMetricSource | undefined>;
    /** type is the type of metric source.  It should be one of "ContainerResource", "External", "Object", "Pods" or "Resource", each mapping to a matching field in the object. */
    type: Input<string>;
  }
  export type MetricSpecPatch = PatchOf<MetricSpec>;
  /** MetricStatus describes the last-read state of a single metric. */
  export interface MetricStatus {
    /** containerResource refers to a resource metric (such as those specified in requests and limits) known to Kubernetes describing a single container in each pod in the current scale target (e.g. CPU or memory). Such metrics are built in to Kubernetes, and have special scaling options on top of those available to normal per-pod metrics using the "pods" source. */
    containerResource?: Input<autoscaling.v2.ContainerResourceMetricStatus | undefined>;
    /** external refers to a global metric that is not associated with any Kubernetes object. It allows autoscaling based on information coming from components running outside of cluster (for example length of queue in cloud messaging service, or QPS from loadbalancer running outside of cluster). */
    external?: Input<autoscaling.v2.ExternalMetricStatus | undefined>;
    /** object refers to a metric describing a single kubernetes object (for example, hits-per-second on an Ingress object). */
    object?: Input<autoscaling.v2.ObjectMetricStatus | undefined>;
    /** pods refers to a metric describing each pod in the current scale target (for example, transactions-processed-per-second).  The values will be averaged together before being compared to the target value. */
    pods?: Input<autoscaling.v2.PodsMetricStatus | undefined>;
    /** resource refers to a resource metric (such as those specified in requests and limits) known to Kubernetes describing each pod in the current scale target (e.g. CPU or memory). Such metrics are built in to Kubernetes, and have special scaling options on top of those available to normal per-pod metrics using the "pods" source. */
    resource?: Input<autoscaling.v2.ResourceMetricStatus | undefined>;
    /** type is the type of metric source.  It will be one of "ContainerResource", "External", "Object", "Pods" or "Resource", each corresponds to a matching field in the object. */
    type: Input<string>;
  }
  export type MetricStatusPatch = PatchOf<MetricStatus>;
  /** MetricTarget defines the target value, average value, or average utilization of a specific metric */
  export interface MetricTarget {
    /** averageUtilization is the target value of the average of the resource metric across all relevant pods, represented as a percentage of the requested value of the resource for the pods. Currently only valid for Resource metric source type */
    averageUtilization?: Input<number | undefined>;
    /** averageValue is the target value of the average of the metric across all relevant pods (as a quantity) */
    averageValue?: Input<number | string | undefined>;
    /** type represents whether the metric type is Utilization, Value, or AverageValue */
    type: Input<string>;
    /** value is the target value of the metric (as a quantity). */
    value?: Input<number | string | undefined>;
  }
  export type MetricTargetPatch = PatchOf<MetricTarget>;
  /** MetricValueStatus holds the current value for a metric */
  export interface MetricValueStatus {
    /** averageUtilization is the current value of the average of the resource metric across all relevant pods, represented as a percentage of the requested value of the resource for the pods. */
    averageUtilization?: Input<number | undefined>;
    /** averageValue is the current value of the average of the metric across all relevant pods (as a quantity) */
    averageValue?: Input<number | string | undefined>;
    /** value is the current value of the metric (as a quantity). */
    value?: Input<number | string | undefined>;
  }
  export type MetricValueStatusPatch = PatchOf<MetricValueStatus>;
  /** ObjectMetricSource indicates how to scale on a metric describing a kubernetes object (for example, hits-per-second on an Ingress object). */
  export interface ObjectMetricSource {
    /** describedObject specifies the descriptions of a object,such as kind,name apiVersion */
    describedObject: Input<autoscaling.v2.CrossVersionObjectReference>;
    /** metric identifies the target metric by name and selector */
    metric: Input<autoscaling.v2.MetricIdentifier>;
    /** target specifies the target value for the given metric */
    target: Input<autoscaling.v2.MetricTarget>;
  }
  export type ObjectMetricSourcePatch = PatchOf<ObjectMetricSource>;
  /** ObjectMetricStatus indicates the current value of a metric describing a kubernetes object (for example, hits-per-second on an Ingress object). */
  export interface ObjectMetricStatus {
    /** current contains the current value for the given metric */
    current: Input<autoscaling.v2.MetricValueStatus>;
    /** describedObject specifies the descriptions of a object,such as kind,name apiVersion */
    describedObject: Input<autoscaling.v2.CrossVersionObjectReference>;
    /** metric identifies the target metric by name and selector */
    metric: Input<autoscaling.v2.MetricIdentifier>;
  }
  export type ObjectMetricStatusPatch = PatchOf<ObjectMetricStatus>;
  /** PodsMetricSource indicates how to scale on a metric describing each pod in the current scale target (for example, transactions-processed-per-second). The values will be averaged together before being compared to the target value. */
  export interface PodsMetricSource {
    /** metric identifies the target metric by name and selector */
    metric: Input<autoscaling.v2.MetricIdentifier>;
    /** target specifies the target value for the given metric */
    target: Input<autoscaling.v2.MetricTarget>;
  }
  export type PodsMetricSourcePatch = PatchOf<PodsMetricSource>;
  /** PodsMetricStatus indicates the current value of a metric describing each pod in the current scale target (for example, transactions-processed-per-second). */
  export interface PodsMetricStatus {
    /** current contains the current value for the given metric */
    current: Input<autoscaling.v2.MetricValueStatus>;
    /** metric identifies the target metric by name and selector */
    metric: Input<autoscaling.v2.MetricIdentifier>;
  }
  export type PodsMetricStatusPatch = PatchOf<PodsMetricStatus>;
  /** ResourceMetricSource indicates how to scale on a resource metric known to Kubernetes, as specified in requests and limits, describing each pod in the current scale target (e.g. CPU or memory).  The values will be averaged together before being compared to the target.  Such metrics are built in to Kubernetes, and have special scaling options on top of those available to normal per-pod metrics using the "pods" source.  Only one "target" type should be set. */
  export interface ResourceMetricSource {
    /** name is the name of the resource in question. */
    name: Input<string>;
    /** target specifies the target value for the given metric */
    target: Input<autoscaling.v2.MetricTarget>;
  }
  export type ResourceMetricSourcePatch = PatchOf<ResourceMetricSource>;
  /** ResourceMetricStatus indicates the current value of a resource metric known to Kubernetes, as specified in requests and limits, describing each pod in the current scale target (e.g. CPU or memory).  Such metrics are built in to Kubernetes, and have special scaling options on top of those available to normal per-pod metrics using the "pods" source. */
  export interface ResourceMetricStatus {
    /** current contains the current value for the given metric */
    current: Input<autoscaling.v2.MetricValueStatus>;
    /** name is the name of the resource in question. */
    name: Input<string>;
  }
  export type ResourceMetricStatusPatch = PatchOf<ResourceMetricStatus>;
}
export namespace batch.v1 {
  /** CronJob represents the configuration of a single cron job. */
  export interface CronJob {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"batch/v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"CronJob" | undefined>;
    /** Standard object's metadata. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#metadata */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /** Specification of the desired behavior of a cron job, including the schedule. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#spec-and-status */
    spec: Input<batch.v1.CronJobSpec>;
    /** Current status of a cron job. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#spec-and-status */
    status?: Input<batch.v1.CronJobStatus | undefined>;
  }
  export type CronJobPatch = PatchOf<CronJob>;
  /** CronJobSpec describes how the job execution will look like and when it will actually run. */
  export interface CronJobSpec {
    /**
     * Specifies how to treat concurrent executions of a Job. Valid values are:
     *
     * - "Allow" (default): allows CronJobs to run concurrently; - "Forbid": forbids concurrent runs, skipping next run if previous run hasn't finished yet; - "Replace": cancels currently running job and replaces it with a new one
     *
     * Possible enum values:
     *  - `"Allow"` allows CronJobs to run concurrently.
     *  - `"Forbid"` forbids concurrent runs, skipping next run if previous hasn't finished yet.
     *  - `"Replace"` cancels currently running job and replaces it with a new one.
     */
    concurrencyPolicy?: Input<string | undefined>;
    /** The number of failed finished jobs to retain. Value must be non-negative integer. Defaults to 1. */
    failedJobsHistoryLimit?: Input<number | undefined>;
    /** Specifies the job that will be created when executing a CronJob. */
    jobTemplate: Input<batch.v1.JobTemplateSpec>;
    /** The schedule in Cron format, see https://en.wikipedia.org/wiki/Cron. */
    schedule: Input<string>;
    /** Optional deadline in seconds for starting the job if it misses scheduled time for any reason.  Missed jobs executions will be counted as failed ones. */
    startingDeadlineSeconds?: Input<number | undefined>;
    /** The number of successful finished jobs to retain. Value must be non-negative integer. Defaults to 3. */
    successfulJobsHistoryLimit?: Input<number | undefined>;
    /** This flag tells the controller to suspend subsequent executions, it does not apply to already started executions.  Defaults to false. */
    suspend?: Input<boolean | undefined>;
    /** The time zone name for the given schedule, see https://en.wikipedia.org/wiki/List_of_tz_database_time_zones. If not specified, this will default to the time zone of the kube-controller-manager process. The set of valid time zone names and the time zone offset is loaded from the system-wide time zone database by the API server during CronJob validation and the controller manager during execution. If no system-wide time zone database can be found a bundled version of the database is used instead. If the time zone name becomes invalid during the lifetime of a CronJob or due to a change in host configuration, the controller will stop creating new new Jobs and will create a system event with the reason UnknownTimeZone. More information can be found in https://kubernetes.io/docs/concepts/workloads/controllers/cron-jobs/#time-zones */
    timeZone?: Input<string | undefined>;
  }
  export type CronJobSpecPatch = PatchOf<CronJobSpec>;
  /** CronJobStatus represents the current state of a cron job. */
  export interface CronJobStatus {
    /** A list of pointers to currently running jobs. */
    active?: Input<Input<core.v1.ObjectReference>[] | undefined>;
    /** Information when was the last time the job was successfully scheduled. */
    lastScheduleTime?: Input<string | undefined>;
    /** Information when was the last time the job successfully completed. */
    lastSuccessfulTime?: Input<string | undefined>;
  }
  export type CronJobStatusPatch = PatchOf<CronJobStatus>;
  /** Job represents the configuration of a single job. */
  export interface Job {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"batch/v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"Job" | undefined>;
    /** Standard object's metadata. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#metadata */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /** Specification of the desired behavior of a job. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#spec-and-status */
    spec?: Input<batch.v1.JobSpec | undefined>;
    /** Current status of a job. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#spec-and-status */
    status?: Input<batch.v1.JobStatus | undefined>;
  }
  export type JobPatch = PatchOf<Job>;
  /** JobCondition describes current state of a job. */
  export interface JobCondition {
    /** Last time the condition was checked. */
    lastProbeTime?: Input<string | undefined>;
    /** Last time the condition transit from one status to another. */
    lastTransitionTime?: Input<string | undefined>;
    /** Human readable message indicating details about last transition. */
    message?: Input<string | undefined>;
    /** (brief) reason for the condition's last transition. */
    reason?: Input<string | undefined>;
    /** Status of the condition, one of True, False, Unknown. */
    status: Input<string>;
    /** Type of job condition, Complete or Failed. */
    type: Input<string>;
  }
  export type JobConditionPatch = PatchOf<JobCondition>;
  /** JobSchedulingConfiguration composes the reusable workload-aware scheduling building blocks. */
  export interface JobSchedulingConfiguration {
    /** DisruptionMode defines the mode in which the Job's pods can be disrupted. One of Single, All. This field is immutable after creation: it may not be added or removed, and the selected mode may not be changed. */
    disruptionMode?: Input<scheduling.v1alpha3.WorkloadPodGroupDisruptionMode | undefined>;
    /** ResourceClaims defines which ResourceClaims may be shared among Pods in the Job. Pods consume the devices allocated to a PodGroup's claim by defining a claim in its own Spec.ResourceClaims that matches the PodGroup's claim exactly. The claim must have the same name and refer to the same ResourceClaim or ResourceClaimTemplate. At most 4 claims may be set, matching the limit on the resulting PodGroup. This list is immutable after creation: entries may neither be added, removed, nor modified. */
    resourceClaims?: Input<Input<scheduling.v1alpha3.WorkloadPodGroupResourceClaim>[] | undefined>;
    /** SchedulingConstraints defines scheduling constraints (e.g. topology) for the Job's pods. This field is immutable after creation. */
    schedulingConstraints?: Input<scheduling.v1alpha3.WorkloadPodGroupSchedulingConstraints | undefined>;
    /** SchedulingPolicy defines the scheduling policy for this Job. Exactly one of Basic or Gang must be set. This field is immutable after creation: the policy may not be added or removed. The policy variant (basic/gang) is frozen by hand-written validation; only schedulingPolicy.gang.minCount may be changed. */
    schedulingPolicy?: Input<scheduling.v1alpha3.WorkloadPodGroupSchedulingPolicy | undefined>;
  }
  export type JobSchedulingConfigurationPatch = PatchOf<JobSchedulingConfiguration>;
  /** JobSpec describes how the job execution will look like. */
  export interface JobSpec {
    /** Specifies the duration in seconds relative to the startTime that the job may be continuously active before the system tries to terminate it; value must be positive integer. If a Job is suspended (at creation or through an update), this timer will effectively be stopped and reset when the Job is resumed again. */
    activeDeadlineSeconds?: Input<number | undefined>;
    /** Specifies the number of retries before marking this job failed. Defaults to 6, unless backoffLimitPerIndex (only Indexed Job) is specified. When backoffLimitPerIndex is specified, backoffLimit defaults to 2147483647. */
    backoffLimit?: Input<number | undefined>;
    /** Specifies the limit for the number of retries within an index before marking this index as failed. When enabled the number of failures per index is kept in the pod's batch.kubernetes.io/job-index-failure-count annotation. It can only be set when Job's completionMode=Indexed, and the Pod's restart policy is Never. The field is immutable. */
    backoffLimitPerIndex?: Input<number | undefined>;
    /**
     * completionMode specifies how Pod completions are tracked. It can be `NonIndexed` (default) or `Indexed`.
     *
     * `NonIndexed` means that the Job is considered complete when there have been .spec.completions successfully completed Pods. Each Pod completion is homologous to each other.
     *
     * `Indexed` means that the Pods of a Job get an associated completion index from 0 to (.spec.completions - 1), available in the annotation batch.kubernetes.io/job-completion-index. The Job is considered complete when there is one successfully completed Pod for each index. When value is `Indexed`, .spec.completions must be specified and `.spec.parallelism` must be less than or equal to 10^5. In addition, The Pod name takes the form `$(job-name)-$(index)-$(random-string)`, the Pod hostname takes the form `$(job-name)-$(index)`.
     *
     * More completion modes can be added in the future. If the Job controller observes a mode that it doesn't recognize, which is possible during upgrades due to version skew, the controller skips updates for the Job.
     *
     * Possible enum values:
     *  - `"Indexed"` is a Job completion mode. In this mode, the Pods of a Job get an associated completion index from 0 to (.spec.completions - 1). The Job is considered complete when a Pod completes for each completion index.
     *  - `"NonIndexed"` is a Job completion mode. In this mode, the Job is considered complete when there have been .spec.completions successfully completed Pods. Pod completions are homologous to each other.
     */
    completionMode?: Input<string | undefined>;
    /** Specifies the desired number of successfully finished pods the job should be run with.  Setting to null means that the success of any pod signals the success of all pods, and allows parallelism to have any positive value.  Setting to 1 means that parallelism is limited to 1 and the success of that pod signals the success of the job. More info: https://kubernetes.io/docs/concepts/workloads/controllers/jobs-run-to-completion/ */
    completions?: Input<number | undefined>;
    /** ManagedBy field indicates the controller that manages a Job. The k8s Job controller reconciles jobs which don't have this field at all or the field value is the reserved string `kubernetes.io/job-controller`, but skips reconciling Jobs with a custom value for this field. The value must be a valid domain-prefixed path (e.g. acme.io/foo) - all characters before the first "/" must be a valid subdomain as defined by RFC 1123. All characters trailing the first "/" must be valid HTTP Path characters as defined by RFC 3986. The value cannot exceed 63 characters. This field is immutable. */
    managedBy?: Input<string | undefined>;
    /** manualSelector controls generation of pod labels and pod selectors. Leave `manualSelector` unset unless you are certain what you are doing. When false or unset, the system pick labels unique to this job and appends those labels to the pod template.  When true, the user is responsible for picking unique labels and specifying the selector.  Failure to pick a unique label may cause this and other jobs to not function correctly.  However, You may see `manualSelector=true` in jobs that were created with the old `extensions/v1beta1` API. More info: https://kubernetes.io/docs/concepts/workloads/controllers/jobs-run-to-completion/#specifying-your-own-pod-selector */
    manualSelector?: Input<boolean | undefined>;
    /** Specifies the maximal number of failed indexes before marking the Job as failed, when backoffLimitPerIndex is set. Once the number of failed indexes exceeds this number the entire Job is marked as Failed and its execution is terminated. When left as null the job continues execution of all of its indexes and is marked with the `Complete` Job condition. It can only be specified when backoffLimitPerIndex is set. It can be null or up to completions. It is required and must be less than or equal to 10^4 when is completions greater than 10^5. */
    maxFailedIndexes?: Input<number | undefined>;
    /** Specifies the maximum desired number of pods the job should run at any given time. The actual number of pods running in steady state will be less than this number when ((.spec.completions - .status.successful) < .spec.parallelism), i.e. when the work left to do is less than max parallelism. More info: https://kubernetes.io/docs/concepts/workloads/controllers/jobs-run-to-completion/ */
    parallelism?: Input<number | undefined>;
    /** Specifies the policy of handling failed pods. In particular, it allows to specify the set of actions and conditions which need to be satisfied to take the associated action. If empty, the default behaviour applies - the counter of failed pods, represented by the jobs's .status.failed field, is incremented and it is checked against the backoffLimit. This field cannot be used in combination with restartPolicy=OnFailure. */
    podFailurePolicy?: Input<batch.v1.PodFailurePolicy | undefined>;
    /**
     * podReplacementPolicy specifies when to create replacement Pods. Possible values are: - TerminatingOrFailed means that we recreate pods
     *   when they are terminating (has a metadata.deletionTimestamp) or failed.
     * - Failed means to wait until a previously created Pod is fully terminated (has phase
     *   Failed or Succeeded) before creating a replacement Pod.
     *
     * When using podFailurePolicy, Failed is the the only allowed value. TerminatingOrFailed and Failed are allowed values when podFailurePolicy is not in use.
     *
     * Possible enum values:
     *  - `"Failed"` means to wait until a previously created Pod is fully terminated (has phase Failed or Succeeded) before creating a replacement Pod.
     *  - `"TerminatingOrFailed"` means that we recreate pods when they are terminating (has a metadata.deletionTimestamp) or failed.
     */
    podReplacementPolicy?: Input<string | undefined>;
    /** scheduling defines the Workload-aware Scheduling configuration for this Job. When set, it specifies the scheduling policy (basic or gang), topology constraints, disruption mode, and shared resource claims. When omitted, the Job defaults to the basic scheduling policy, which behaves as standard pod-by-pod scheduling. This field is alpha-level and requires the WorkloadWithJob feature gate. This field is immutable, including whether it is set at all, only policy.gang.minCount may be changed after creation. */
    scheduling?: Input<batch.v1.JobSchedulingConfiguration | undefined>;
    /** A label query over pods that should match the pod count. Normally, the system sets this field for you. More info: https://kubernetes.io/docs/concepts/overview/working-with-objects/labels/#label-selectors */
    selector?: Input<meta.v1.LabelSelector | undefined>;
    /** successPolicy specifies the policy when the Job can be declared as succeeded. If empty, the default behavior applies - the Job is declared as succeeded only when the number of succeeded pods equals to the completions. When the field is specified, it must be immutable and works only for the Indexed Jobs. Once the Job meets the SuccessPolicy, the lingering pods are terminated. */
    successPolicy?: Input<batch.v1.SuccessPolicy | undefined>;
    /** suspend specifies whether the Job controller should create Pods or not. If a Job is created with suspend set to true, no Pods are created by the Job controller. If a Job is suspended after creation (i.e. the flag goes from false to true), the Job controller will delete all active Pods associated with this Job. Users must design their workload to gracefully handle this. Suspending a Job will reset the StartTime field of the Job, effectively resetting the ActiveDeadlineSeconds timer too. Defaults to false. */
    suspend?: Input<boolean | undefined>;
    /** Describes the pod that will be created when executing a job. The only allowed template.spec.restartPolicy values are "Never" or "OnFailure". More info: https://kubernetes.io/docs/concepts/workloads/controllers/jobs-run-to-completion/ */
    template: Input<core.v1.PodTemplateSpec>;
    /** ttlSecondsAfterFinished limits the lifetime of a Job that has finished execution (either Complete or Failed). If this field is set, ttlSecondsAfterFinished after the Job finishes, it is eligible to be automatically deleted. When the Job is being deleted, its lifecycle guarantees (e.g. finalizers) will be honored. If this field is unset, the Job won't be automatically deleted. If this field is set to zero, the Job becomes eligible to be deleted immediately after it finishes. */
    ttlSecondsAfterFinished?: Input<number | undefined>;
  }
  export type JobSpecPatch = PatchOf<JobSpec>;
  /** JobStatus represents the current state of a Job. */
  export interface JobStatus {
    /** The number of pending and running pods which are not terminating (without a deletionTimestamp). The value is zero for finished jobs. */
    active?: Input<number | undefined>;
    /** completedIndexes holds the completed indexes when .spec.completionMode = "Indexed" in a text format. The indexes are represented as decimal integers separated by commas. The numbers are listed in increasing order. Three or more consecutive numbers are compressed and represented by the first and last element of the series, separated by a hyphen. For example, if the completed indexes are 1, 3, 4, 5 and 7, they are represented as "1,3-5,7". */
    completedIndexes?: Input<string | undefined>;
    /** Represents time when the job was completed. It is not guaranteed to be set in happens-before order across separate operations. It is represented in RFC3339 form and is in UTC. The completion time is set when the job finishes successfully, and only then. The value cannot be updated or removed. The value indicates the same or later point in time as the startTime field. */
    completionTime?: Input<string | undefined>;
    /**
     * The latest available observations of an object's current state. When a Job fails, one of the conditions will have type "Failed" and status true. When a Job is suspended, one of the conditions will have type "Suspended" and status true; when the Job is resumed, the status of this condition will become false. When a Job is completed, one of the conditions will have type "Complete" and status true.
     *
     * A job is considered finished when it is in a terminal condition, either "Complete" or "Failed". A Job cannot have both the "Complete" and "Failed" conditions. Additionally, it cannot be in the "Complete" and "FailureTarget" conditions. The "Complete", "Failed" and "FailureTarget" conditions cannot be disabled.
     *
     * More info: https://kubernetes.io/docs/concepts/workloads/controllers/jobs-run-to-completion/
     */
    conditions?: Input<Input<batch.v1.JobCondition>[] | undefined>;
    /** The number of pods which reached phase Failed. The value increases monotonically. */
    failed?: Input<number | undefined>;
    /** FailedIndexes holds the failed indexes when spec.backoffLimitPerIndex is set. The indexes are represented in the text format analogous as for the `completedIndexes` field, ie. they are kept as decimal integers separated by commas. The numbers are listed in increasing order. Three or more consecutive numbers are compressed and represented by the first and last element of the series, separated by a hyphen. For example, if the failed indexes are 1, 3, 4, 5 and 7, they are represented as "1,3-5,7". The set of failed indexes cannot overlap with the set of completed indexes. */
    failedIndexes?: Input<string | undefined>;
    /** The number of active pods which have a Ready condition and are not terminating (without a deletionTimestamp). */
    ready?: Input<number | undefined>;
    /**
     * Represents time when the job controller started processing a job. When a Job is created in the suspended state, this field is not set until the first time it is resumed. This field is reset every time a Job is resumed from suspension. It is represented in RFC3339 form and is in UTC.
     *
     * Once set, the field can only be removed when the job is suspended. The field cannot be modified while the job is unsuspended or finished.
     */
    startTime?: Input<string | undefined>;
    /** The number of pods which reached phase Succeeded. The value increases monotonically for a given spec. However, it may decrease in reaction to scale down of elastic indexed jobs. */
    succeeded?: Input<number | undefined>;
    /** The number of pods which are terminating (in phase Pending or Running and have a deletionTimestamp). */
    terminating?: Input<number | undefined>;
    /**
     * uncountedTerminatedPods holds the UIDs of Pods that have terminated but the job controller hasn't yet accounted for in the status counters.
     *
     * The job controller creates pods with a finalizer. When a pod terminates (succeeded or failed), the controller does three steps to account for it in the job status:
     *
     * 1. Add the pod UID to the arrays in this field. 2. Remove the pod finalizer. 3. Remove the pod UID from the arrays while increasing the corresponding
     *     counter.
     *
     * Old jobs might not be tracked using this field, in which case the field remains null. The structure is empty for finished jobs.
     */
    uncountedTerminatedPods?: Input<batch.v1.UncountedTerminatedPods | undefined>;
  }
  export type JobStatusPatch = PatchOf<JobStatus>;
  /** JobTemplateSpec describes the data a Job should have when created from a template */
  export interface JobTemplateSpec {
    /** Standard object's metadata of the jobs created from this template. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#metadata */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /** Specification of the desired behavior of the job. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#spec-and-status */
    spec?: Input<batch.v1.JobSpec | undefined>;
  }
  export type JobTemplateSpecPatch = PatchOf<JobTemplateSpec>;
  /** PodFailurePolicy describes how failed pods influence the backoffLimit. */
  export interface PodFailurePolicy {
    /** A list of pod failure policy rules. The rules are evaluated in order. Once a rule matches a Pod failure, the remaining of the rules are ignored. When no rule matches the Pod failure, the default handling applies - the counter of pod failures is incremented and it is checked against the backoffLimit. At most 20 elements are allowed. */
    rules: Input<Input<batch.v1.PodFailurePolicyRule>[]>;
  }
  export type PodFailurePolicyPatch = PatchOf<PodFailurePolicy>;
  /** PodFailurePolicyOnExitCodesRequirement describes the requirement for handling a failed pod based on its container exit codes. In particular, it lookups the .state.terminated.exitCode for each app container and init container status, represented by the .status.containerStatuses and .status.initContainerStatuses fields in the Pod status, respectively. Containers completed with success (exit code 0) are excluded from the requirement check. */
  export interface PodFailurePolicyOnExitCodesRequirement {
    /** Restricts the check for exit codes to the container with the specified name. When null, the rule applies to all containers. When specified, it should match one the container or initContainer names in the pod template. */
    containerName?: Input<string | undefined>;
    /**
     * Represents the relationship between the container exit code(s) and the specified values. Containers completed with success (exit code 0) are excluded from the requirement check. Possible values are:
     *
     * - In: the requirement is satisfied if at least one container exit code
     *   (might be multiple if there are multiple containers not restricted
     *   by the 'containerName' field) is in the set of specified values.
     * - NotIn: the requirement is satisfied if at least one container exit code
     *   (might be multiple if there are multiple containers not restricted
     *   by the 'containerName' field) is not in the set of specified values.
     * Additional values are considered to be added in the future. Clients should react to an unknown operator by assuming the requirement is not satisfied.
     *
     * Possible enum values:
     *  - `"In"`
     *  - `"NotIn"`
     */
    operator: Input<string>;
    /** Specifies the set of values. Each returned container exit code (might be multiple in case of multiple containers) is checked against this set of values with respect to the operator. The list of values must be ordered and must not contain duplicates. Value '0' cannot be used for the In operator. At least one element is required. At most 255 elements are allowed. */
    values: Input<Input<number>[]>;
  }
  export type PodFailurePolicyOnExitCodesRequirementPatch = PatchOf<PodFailurePolicyOnExitCodesRequirement>;
  /** PodFailurePolicyOnPodConditionsPattern describes a pattern for matching an actual pod condition type. */
  export interface PodFailurePolicyOnPodConditionsPattern {
    /** Specifies the required Pod condition status. To match a pod condition it is required that the specified status equals the pod condition status. Defaults to True. */
    status?: Input<string | undefined>;
    /** Specifies the required Pod condition type. To match a pod condition it is required that specified type equals the pod condition type. */
    type: Input<string>;
  }
  export type PodFailurePolicyOnPodConditionsPatternPatch = PatchOf<PodFailurePolicyOnPodConditionsPattern>;
  /** PodFailurePolicyRule describes how a pod failure is handled when the requirements are met. One of onExitCodes and onPodConditions, but not both, can be used in each rule. */
  export interface PodFailurePolicyRule {
    /**
     * Specifies the action taken on a pod failure when the requirements are satisfied. Possible values are:
     *
     * - FailJob: indicates that the pod's job is marked as Failed and all
     *   running pods are terminated.
     * - FailIndex: indicates that the pod's index is marked as Failed and will
     *   not be restarted.
     * - Ignore: indicates that the counter towards the .backoffLimit is not
     *   incremented and a replacement pod is created.
     * - Count: indicates that the pod is handled in the default way - the
     *   counter towards the .backoffLimit is incremented.
     * Additional values are considered to be added in the future. Clients should react to an unknown action by skipping the rule.
     *
     * Possible enum values:
     *  - `"Count"` This is an action which might be taken on a pod failure - the pod failure is handled in the default way - the counter towards .backoffLimit, represented by the job's .status.failed field, is incremented.
     *  - `"FailIndex"` This is an action which might be taken on a pod failure - mark the Job's index as failed to avoid restarts within this index. This action can only be used when backoffLimitPerIndex is set.
     *  - `"FailJob"` This is an action which might be taken on a pod failure - mark the pod's job as Failed and terminate all running pods.
     *  - `"Ignore"` This is an action which might be taken on a pod failure - the counter towards .backoffLimit, represented by the job's .status.failed field, is not incremented and a replacement pod is created.
     */
    action: Input<string>;
    /** Represents the requirement on the container exit codes. */
    onExitCodes?: Input<batch.v1.PodFailurePolicyOnExitCodesRequirement | undefined>;
    /** Represents the requirement on the pod conditions. The requirement is represented as a list of pod condition patterns. The requirement is satisfied if at least one pattern matches an actual pod condition. At most 20 elements are allowed. */
    onPodConditions?: Input<Input<batch.v1.PodFailurePolicyOnPodConditionsPattern>[] | undefined>;
  }
  export type PodFailurePolicyRulePatch = PatchOf<PodFailurePolicyRule>;
  /** SuccessPolicy describes when a Job can be declared as succeeded based on the success of some indexes. */
  export interface SuccessPolicy {
    /** rules represents the list of alternative rules for the declaring the Jobs as successful before `.status.succeeded >= .spec.completions`. Once any of the rules are met, the "SuccessCriteriaMet" condition is added, and the lingering pods are removed. The terminal state for such a Job has the "Complete" condition. Additionally, these rules are evaluated in order; Once the Job meets one of the rules, other rules are ignored. At most 20 elements are allowed. */
    rules: Input<Input<batch.v1.SuccessPolicyRule>[]>;
  }
  export type SuccessPolicyPatch = PatchOf<SuccessPolicy>;
  /** SuccessPolicyRule describes rule for declaring a Job as succeeded. Each rule must have at least one of the "succeededIndexes" or "succeededCount" specified. */
  export interface SuccessPolicyRule {
    /** succeededCount specifies the minimal required size of the actual set of the succeeded indexes for the Job. When succeededCount is used along with succeededIndexes, the check is constrained only to the set of indexes specified by succeededIndexes. For example, given that succeededIndexes is "1-4", succeededCount is "3", and completed indexes are "1", "3", and "5", the Job isn't declared as succeeded because only "1" and "3" indexes are considered in that rules. When this field is null, this doesn't default to any value and is never evaluated at any time. When specified it needs to be a positive integer. */
    succeededCount?: Input<number | undefined>;
    /** succeededIndexes specifies the set of indexes which need to be contained in the actual set of the succeeded indexes for the Job. The list of indexes must be within 0 to ".spec.completions-1" and must not contain duplicates. At least one element is required. The indexes are represented as intervals separated by commas. The intervals can be a decimal integer or a pair of decimal integers separated by a hyphen. The number are listed in represented by the first and last element of the series, separated by a hyphen. For example, if the completed indexes are 1, 3, 4, 5 and 7, they are represented as "1,3-5,7". When this field is null, this field doesn't default to any value and is never evaluated at any time. */
    succeededIndexes?: Input<string | undefined>;
  }
  export type SuccessPolicyRulePatch = PatchOf<SuccessPolicyRule>;
  /** UncountedTerminatedPods holds UIDs of Pods that have terminated but haven't been accounted in Job status counters. */
  export interface UncountedTerminatedPods {
    /** failed holds UIDs of failed Pods. */
    failed?: Input<Input<string>[] | undefined>;
    /** succeeded holds UIDs of succeeded Pods. */
    succeeded?: Input<Input<string>[] | undefined>;
  }
  export type UncountedTerminatedPodsPatch = PatchOf<UncountedTerminatedPods>;
}
export namespace certificates.v1 {
  /**
   * CertificateSigningRequest objects provide a mechanism to obtain x509 certificates by submitting a certificate signing request, and having it asynchronously approved and issued.
   *
   * Kubelets use this API to obtain:
   *  1. client certificates to authenticate to kube-apiserver (with the "kubernetes.io/kube-apiserver-client-kubelet" signerName).
   *  2. serving certificates for TLS endpoints kube-apiserver can connect to securely (with the "kubernetes.io/kubelet-serving" signerName).
   *
   * This API can be used to request client certificates to authenticate to kube-apiserver (with the "kubernetes.io/kube-apiserver-client" signerName), or to obtain certificates from custom non-Kubernetes signers.
   */
  export interface CertificateSigningRequest {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"certificates.k8s.io/v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"CertificateSigningRequest" | undefined>;
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /** spec contains the certificate request, and is immutable after creation. Only the request, signerName, expirationSeconds, and usages fields can be set on creation. Other fields are derived by Kubernetes and cannot be modified by users. */
    spec: Input<certificates.v1.CertificateSigningRequestSpec>;
    /** status contains information about whether the request is approved or denied, and the certificate issued by the signer, or the failure condition indicating signer failure. */
    status?: Input<certificates.v1.CertificateSigningRequestStatus | undefined>;
  }
  export type CertificateSigningRequestPatch = PatchOf<CertificateSigningRequest>;
  /** CertificateSigningRequestCondition describes a condition of a CertificateSigningRequest object */
  export interface CertificateSigningRequestCondition {
    /** lastTransitionTime is the time the condition last transitioned from one status to another. If unset, when a new condition type is added or an existing condition's status is changed, the server defaults this to the current time. */
    lastTransitionTime?: Input<string | undefined>;
    /** lastUpdateTime is the time of the last update to this condition */
    lastUpdateTime?: Input<string | undefined>;
    /** message contains a human readable message with details about the request state */
    message?: Input<string | undefined>;
    /** reason indicates a brief reason for the request state */
    reason?: Input<string | undefined>;
    /** status of the condition, one of True, False, Unknown. Approved, Denied, and Failed conditions may not be "False" or "Unknown". */
    status: Input<string>;
    /**
     * type of the condition. Known conditions are "Approved", "Denied", and "Failed".
     *
     * An "Approved" condition is added via the /approval subresource, indicating the request was approved and should be issued by the signer.
     *
     * A "Denied" condition is added via the /approval subresource, indicating the request was denied and should not be issued by the signer.
     *
     * A "Failed" condition is added via the /status subresource, indicating the signer failed to issue the certificate.
     *
     * Approved and Denied conditions are mutually exclusive. Approved, Denied, and Failed conditions cannot be removed once added.
     *
     * Only one condition of a given type is allowed.
     */
    type: Input<string>;
  }
  export type CertificateSigningRequestConditionPatch = PatchOf<CertificateSigningRequestCondition>;
  /** CertificateSigningRequestSpec contains the certificate request. */
  export interface CertificateSigningRequestSpec {
    /**
     * expirationSeconds is the requested duration of validity of the issued certificate. The certificate signer may issue a certificate with a different validity duration so a client must check the delta between the notBefore and and notAfter fields in the issued certificate to determine the actual duration.
     *
     * The v1.22+ in-tree implementations of the well-known Kubernetes signers will honor this field as long as the requested duration is not greater than the maximum duration they will honor per the --cluster-signing-duration CLI flag to the Kubernetes controller manager.
     *
     * Certificate signers may not honor this field for various reasons:
     *
     *   1. Old signer that is unaware of the field (such as the in-tree
     *      implementations prior to v1.22)
     *   2. Signer whose configured maximum is shorter than the requested duration
     *   3. Signer whose configured minimum is longer than the requested duration
     *
     * The minimum valid value for expirationSeconds is 600, i.e. 10 minutes.
     */
    expirationSeconds?: Input<number | undefined>;
    /** extra contains extra attributes of the user that created the CertificateSigningRequest. Populated by the API server on creation and immutable. */
    extra?: Input<{ [key: string]: Input<Input<string>[]> } | undefined>;
    /** groups contains group membership of the user that created the CertificateSigningRequest. Populated by the API server on creation and immutable. */
    groups?: Input<Input<string>[] | undefined>;
    /** request contains an x509 certificate signing request encoded in a "CERTIFICATE REQUEST" PEM block. When serialized as JSON or YAML, the data is additionally base64-encoded. */
    request: Input<string>;
    /**
     * signerName indicates the requested signer, and is a qualified name.
     *
     * List/watch requests for CertificateSigningRequests can filter on this field using a "spec.signerName=NAME" fieldSelector.
     *
     * Well-known Kubernetes signers are:
     *  1. "kubernetes.io/kube-apiserver-client": issues client certificates that can be used to authenticate to kube-apiserver.
     *   Requests for this signer are never auto-approved by kube-controller-manager, can be issued by the "csrsigning" controller in kube-controller-manager.
     *  2. "kubernetes.io/kube-apiserver-client-kubelet": issues client certificates that kubelets use to authenticate to kube-apiserver.
     *   Requests for this signer can be auto-approved by the "csrapproving" controller in kube-controller-manager, and can be issued by the "csrsigning" controller in kube-controller-manager.
     *  3. "kubernetes.io/kubelet-serving" issues serving certificates that kubelets use to serve TLS endpoints, which kube-apiserver can connect to securely.
     *   Requests for this signer are never auto-approved by kube-controller-manager, and can be issued by the "csrsigning" controller in kube-controller-manager.
     *
     * More details are available at https://k8s.io/docs/reference/access-authn-authz/certificate-signing-requests/#kubernetes-signers
     *
     * Custom signerNames can also be specified. The signer defines:
     *  1. Trust distribution: how trust (CA bundles) are distributed.
     *  2. Permitted subjects: and behavior when a disallowed subject is requested.
     *  3. Required, permitted, or forbidden x509 extensions in the request (including whether subjectAltNames are allowed, which types, restrictions on allowed values) and behavior when a disallowed extension is requested.
     *  4. Required, permitted, or forbidden key usages / extended key usages.
     *  5. Expiration/certificate lifetime: whether it is fixed by the signer, configurable by the admin.
     *  6. Whether or not requests for CA certificates are allowed.
     */
    signerName: Input<string>;
    /** uid contains the uid of the user that created the CertificateSigningRequest. Populated by the API server on creation and immutable. */
    uid?: Input<string | undefined>;
    /**
     * usages specifies a set of key usages requested in the issued certificate.
     *
     * Requests for TLS client certificates typically request: "digital signature", "key encipherment", "client auth".
     *
     * Requests for TLS serving certificates typically request: "key encipherment", "digital signature", "server auth".
     *
     * Valid values are:
     *  "signing", "digital signature", "content commitment",
     *  "key encipherment", "key agreement", "data encipherment",
     *  "cert sign", "crl sign", "encipher only", "decipher only", "any",
     *  "server auth", "client auth",
     *  "code signing", "email protection", "s/mime",
     *  "ipsec end system", "ipsec tunnel", "ipsec user",
     *  "timestamping", "ocsp signing", "microsoft sgc", "netscape sgc"
     */
    usages?: Input<Input<string>[] | undefined>;
    /** username contains the name of the user that created the CertificateSigningRequest. Populated by the API server on creation and immutable. */
    username?: Input<string | undefined>;
  }
  export type CertificateSigningRequestSpecPatch = PatchOf<CertificateSigningRequestSpec>;
  /** CertificateSigningRequestStatus contains conditions used to indicate approved/denied/failed status of the request, and the issued certificate. */
  export interface CertificateSigningRequestStatus {
    /**
     * certificate is populated with an issued certificate by the signer after an Approved condition is present. This field is set via the /status subresource. Once populated, this field is immutable.
     *
     * If the certificate signing request is denied, a condition of type "Denied" is added and this field remains empty. If the signer cannot issue the certificate, a condition of type "Failed" is added and this field remains empty.
     *
     * Validation requirements:
     *  1. certificate must contain one or more PEM blocks.
     *  2. All PEM blocks must have the "CERTIFICATE" label, contain no headers, and the encoded data
     *   must be a BER-encoded ASN.1 Certificate structure as described in section 4 of RFC5280.
     *  3. Non-PEM content may appear before or after the "CERTIFICATE" PEM blocks and is unvalidated,
     *   to allow for explanatory text as described in section 5.2 of RFC7468.
     *
     * If more than one PEM block is present, and the definition of the requested spec.signerName does not indicate otherwise, the first block is the issued certificate, and subsequent blocks should be treated as intermediate certificates and presented in TLS handshakes.
     *
     * The certificate is encoded in PEM format.
     *
     * When serialized as JSON or YAML, the data is additionally base64-encoded, so it consists of:
     *
     *     base64(
     *     -----BEGIN CERTIFICATE-----
     *     ...
     *     -----END CERTIFICATE-----
     *     )
     */
    certificate?: Input<string | undefined>;
    /** conditions applied to the request. Known conditions are "Approved", "Denied", and "Failed". */
    conditions?: Input<Input<certificates.v1.CertificateSigningRequestCondition>[] | undefined>;
  }
  export type CertificateSigningRequestStatusPatch = PatchOf<CertificateSigningRequestStatus>;
  /**
   * ClusterTrustBundle is a cluster-scoped container for X.509 trust anchors (root certificates).
   *
   * ClusterTrustBundle objects are considered to be readable by any authenticated user in the cluster, because they can be mounted by pods using the `clusterTrustBundle` projection.  All service accounts have read access to ClusterTrustBundles by default.  Users who only have namespace-level access to a cluster can read ClusterTrustBundles by impersonating a serviceaccount that they have access to.
   *
   * It can be optionally associated with a particular signer, in which case it contains one valid set of trust anchors for that signer. Signers may have multiple associated ClusterTrustBundles; each is an independent set of trust anchors for that signer. Admission control is used to enforce that only users with permissions on the signer can create or modify the corresponding bundle.
   */
  export interface ClusterTrustBundle {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"certificates.k8s.io/v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"ClusterTrustBundle" | undefined>;
    /** metadata contains the object metadata. */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /** spec contains the signer (if any) and trust anchors. */
    spec: Input<certificates.v1.ClusterTrustBundleSpec>;
  }
  export type ClusterTrustBundlePatch = PatchOf<ClusterTrustBundle>;
  /** ClusterTrustBundleSpec contains the signer and trust anchors. */
  export interface ClusterTrustBundleSpec {
    /**
     * signerName indicates the associated signer, if any.
     *
     * In order to create or update a ClusterTrustBundle that sets signerName, you must have the following cluster-scoped permission: group=certificates.k8s.io resource=signers resourceName=<the signer name> verb=attest.
     *
     * If signerName is not empty, then the ClusterTrustBundle object must be named with the signer name as a prefix (translating slashes to colons). For example, for the signer name `example.com/foo`, valid ClusterTrustBundle object names include `example.com:foo:abc` and `example.com:foo:v1`.
     *
     * If signerName is empty, then the ClusterTrustBundle object's name must not have such a prefix.
     *
     * List/watch requests for ClusterTrustBundles can filter on this field using a `spec.signerName=NAME` field selector.
     */
    signerName?: Input<string | undefined>;
    /**
     * trustBundle contains the individual X.509 trust anchors for this bundle, as PEM bundle of PEM-wrapped, DER-formatted X.509 certificates.
     *
     * The data must consist only of PEM certificate blocks that parse as valid X.509 certificates.  Each certificate must include a basic constraints extension with the CA bit set.  The API server will reject objects that contain duplicate certificates, or that use PEM block headers.
     *
     * Users of ClusterTrustBundles, including Kubelet, are free to reorder and deduplicate certificate blocks in this file according to their own logic, as well as to drop PEM block headers and inter-block data.
     */
    trustBundle: Input<string>;
  }
  export type ClusterTrustBundleSpecPatch = PatchOf<ClusterTrustBundleSpec>;
  /**
   * PodCertificateRequest encodes a pod requesting a certificate from a given signer.
   *
   * Kubelets use this API to implement podCertificate projected volumes
   */
  export interface PodCertificateRequest {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"certificates.k8s.io/v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"PodCertificateRequest" | undefined>;
    /** metadata contains the object metadata. */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /** spec contains the details about the certificate being requested. */
    spec: Input<certificates.v1.PodCertificateRequestSpec>;
    /** status contains the issued certificate, and a standard set of conditions. */
    status?: Input<certificates.v1.PodCertificateRequestStatus | undefined>;
  }
  export type PodCertificateRequestPatch = PatchOf<PodCertificateRequest>;
  /** PodCertificateRequestSpec describes the certificate request.  All fields are immutable after creation. */
  export interface PodCertificateRequestSpec {
    /**
     * maxExpirationSeconds is the maximum lifetime permitted for the certificate.
     *
     * If omitted, kube-apiserver will set it to 86400(24 hours). kube-apiserver will reject values shorter than 3600 (1 hour).  The maximum allowable value is 7862400 (91 days).
     *
     * The signer implementation is then free to issue a certificate with any lifetime *shorter* than MaxExpirationSeconds, but no shorter than 3600 seconds (1 hour).  This constraint is enforced by kube-apiserver. `kubernetes.io` signers will never issue certificates with a lifetime longer than 24 hours.
     */
    maxExpirationSeconds?: Input<number | undefined>;
    /** nodeName is the name of the node the pod is assigned to. */
    nodeName: Input<string>;
    /** nodeUID is the UID of the node the pod is assigned to. */
    nodeUID: Input<string>;
    /** podName is the name of the pod into which the certificate will be mounted. */
    podName: Input<string>;
    /** podUID is the UID of the pod into which the certificate will be mounted. */
    podUID: Input<string>;
    /** serviceAccountName is the name of the service account the pod is running as. */
    serviceAccountName: Input<string>;
    /** serviceAccountUID is the UID of the service account the pod is running as. */
    serviceAccountUID: Input<string>;
    /**
     * signerName indicates the requested signer.
     *
     * All signer names beginning with `kubernetes.io` are reserved for use by the Kubernetes project.  There is currently one well-known signer documented by the Kubernetes project, `kubernetes.io/kube-apiserver-client-pod`, which will issue client certificates understood by kube-apiserver.  It is currently unimplemented.
     */
    signerName: Input<string>;
    /**
     * A PKCS#10 certificate signing request (DER-serialized) generated by Kubelet using the subject private key.
     *
     * Most signer implementations will ignore the contents of the CSR except to extract the subject public key. The API server automatically verifies the CSR signature during admission, so the signer does not need to repeat the verification.  CSRs generated by kubelet are completely empty.
     *
     * The subject public key must be one of RSA3072, RSA4096, ECDSAP256, ECDSAP384, ECDSAP521, or ED25519. Note that this list may be expanded in the future.
     *
     * Signer implementations do not need to support all key types supported by kube-apiserver and kubelet.  If a signer does not support the key type used for a given PodCertificateRequest, it must deny the request by setting a status.conditions entry with a type of "Denied" and a reason of "UnsupportedKeyType". It may also suggest a key type that it does support in the message field.
     */
    stubPKCS10Request: Input<string>;
    /**
     * unverifiedUserAnnotations allow pod authors to pass additional information to the signer implementation.  Kubernetes does not restrict or validate this metadata in any way.
     *
     * Entries are subject to the same validation as object metadata annotations, with the addition that all keys must be domain-prefixed. No restrictions are placed on values, except an overall size limitation on the entire field.
     *
     * Signers should document the keys and values they support.  Signers should deny requests that contain keys they do not recognize.
     */
    unverifiedUserAnnotations?: Input<{ [key: string]: Input<string> } | undefined>;
  }
  export type PodCertificateRequestSpecPatch = PatchOf<PodCertificateRequestSpec>;
  /** PodCertificateRequestStatus describes the status of the request, and holds the certificate data if the request is issued. */
  export interface PodCertificateRequestStatus {
    /**
     * beginRefreshAt is the time at which the kubelet should begin trying to refresh the certificate.  This field is set via the /status subresource, and must be set at the same time as certificateChain.  Once populated, this field is immutable.
     *
     * This field is only a hint.  Kubelet may start refreshing before or after this time if necessary.
     */
    beginRefreshAt?: Input<string | undefined>;
    /**
     * certificateChain is populated with an issued certificate by the signer. This field is set via the /status subresource. Once populated, this field is immutable.
     *
     * If the certificate signing request is denied, a condition of type "Denied" is added and this field remains empty. If the signer cannot issue the certificate, a condition of type "Failed" is added and this field remains empty.
     *
     * Validation requirements:
     *  1. certificateChain must consist of one or more PEM-formatted certificates.
     *  2. Each entry must be a valid PEM-wrapped, DER-encoded ASN.1 Certificate as
     *     described in section 4 of RFC5280.
     *
     * If more than one block is present, and the definition of the requested spec.signerName does not indicate otherwise, the first block is the issued certificate, and subsequent blocks should be treated as intermediate certificates and presented in TLS handshakes.  When projecting the chain into a pod volume, kubelet will drop any data in-between the PEM blocks, as well as any PEM block headers.
     */
    certificateChain?: Input<string | undefined>;
    /**
     * conditions applied to the request.
     *
     * The types "Issued", "Denied", and "Failed" have special handling.  At most one of these conditions may be present, and they must have status "True".
     *
     * If the request is denied with `Reason=UnsupportedKeyType`, the signer may suggest a key type that will work in the message field.
     */
    conditions?: Input<Input<meta.v1.Condition>[] | undefined>;
    /** notAfter is the time at which the certificate expires.  The value must be the same as the notAfter value in the leaf certificate in certificateChain.  This field is set via the /status subresource.  Once populated, it is immutable.  The signer must set this field at the same time it sets certificateChain. */
    notAfter?: Input<string | undefined>;
    /** notBefore is the time at which the certificate becomes valid.  The value must be the same as the notBefore value in the leaf certificate in certificateChain.  This field is set via the /status subresource.  Once populated, it is immutable. The signer must set this field at the same time it sets certificateChain. */
    notBefore?: Input<string | undefined>;
  }
  export type PodCertificateRequestStatusPatch = PatchOf<PodCertificateRequestStatus>;
}
export namespace coordination.v1 {
  /** Lease defines a lease concept. */
  export interface Lease {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"coordination.k8s.io/v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"Lease" | undefined>;
    /** metadata is the standard object metadata. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#metadata */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /** spec contains the specification of the Lease. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#spec-and-status */
    spec?: Input<coordination.v1.LeaseSpec | undefined>;
  }
  export type LeasePatch = PatchOf<Lease>;
  /** LeaseSpec is a specification of a Lease. */
  export interface LeaseSpec {
    /** acquireTime is a time when the current lease was acquired. */
    acquireTime?: Input<string | undefined>;
    /** holderIdentity contains the identity of the holder of a current lease. If Coordinated Leader Election is used, the holder identity must be equal to the elected LeaseCandidate.metadata.name field. */
    holderIdentity?: Input<string | undefined>;
    /** leaseDurationSeconds is a duration that candidates for a lease need to wait to force acquire it. This is measured against the time of last observed renewTime. */
    leaseDurationSeconds?: Input<number | undefined>;
    /** leaseTransitions is the number of transitions of a lease between holders. */
    leaseTransitions?: Input<number | undefined>;
    /** preferredHolder signals to a lease holder that the lease has a more optimal holder and should be given up. This field can only be set if Strategy is also set. */
    preferredHolder?: Input<string | undefined>;
    /** renewTime is a time when the current holder of a lease has last updated the lease. */
    renewTime?: Input<string | undefined>;
    /** strategy indicates the strategy for picking the leader for coordinated leader election. If the field is not specified, there is no active coordination for this lease. (Alpha) Using this field requires the CoordinatedLeaderElection feature gate to be enabled. */
    strategy?: Input<string | undefined>;
  }
  export type LeaseSpecPatch = PatchOf<LeaseSpec>;
}
export namespace core.v1 {
  /**
   * Represents a Persistent Disk resource in AWS.
   *
   * An AWS EBS disk must exist before mounting to a container. The disk must also be in the same AWS zone as the kubelet. An AWS EBS disk can only be mounted as read/write once. AWS EBS volumes support ownership management and SELinux relabeling.
   */
  export interface AWSElasticBlockStoreVolumeSource {
    /** fsType is the filesystem type of the volume that you want to mount. Tip: Ensure that the filesystem type is supported by the host operating system. Examples: "ext4", "xfs", "ntfs". Implicitly inferred to be "ext4" if unspecified. More info: https://kubernetes.io/docs/concepts/storage/volumes#awselasticblockstore */
    fsType?: Input<string | undefined>;
    /** partition is the partition in the volume that you want to mount. If omitted, the default is to mount by volume name. Examples: For volume /dev/sda1, you specify the partition as "1". Similarly, the volume partition for /dev/sda is "0" (or you can leave the property empty). */
    partition?: Input<number | undefined>;
    /** readOnly value true will force the readOnly setting in VolumeMounts. More info: https://kubernetes.io/docs/concepts/storage/volumes#awselasticblockstore */
    readOnly?: Input<boolean | undefined>;
    /** volumeID is unique ID of the persistent disk resource in AWS (Amazon EBS volume). More info: https://kubernetes.io/docs/concepts/storage/volumes#awselasticblockstore */
    volumeID: Input<string>;
  }
  export type AWSElasticBlockStoreVolumeSourcePatch = PatchOf<AWSElasticBlockStoreVolumeSource>;
  /** Affinity is a group of affinity scheduling rules. */
  export interface Affinity {
    /** Describes node affinity scheduling rules for the pod. */
    nodeAffinity?: Input<core.v1.NodeAffinity | undefined>;
    /** Describes pod affinity scheduling rules (e.g. co-locate this pod in the same node, zone, etc. as some other pod(s)). */
    podAffinity?: Input<core.v1.PodAffinity | undefined>;
    /** Describes pod anti-affinity scheduling rules (e.g. avoid putting this pod in the same node, zone, etc. as some other pod(s)). */
    podAntiAffinity?: Input<core.v1.PodAntiAffinity | undefined>;
  }
  export type AffinityPatch = PatchOf<Affinity>;
  /** AppArmorProfile defines a pod or container's AppArmor settings. */
  export interface AppArmorProfile {
    /** localhostProfile indicates a profile loaded on the node that should be used. The profile must be preconfigured on the node to work. Must match the loaded name of the profile. Must be set if and only if type is "Localhost". */
    localhostProfile?: Input<string | undefined>;
    /**
     * type indicates which kind of AppArmor profile will be applied. Valid options are:
     *   Localhost - a profile pre-loaded on the node.
     *   RuntimeDefault - the container runtime's default profile.
     *   Unconfined - no AppArmor enforcement.
     *
     * Possible enum values:
     *  - `"Localhost"` indicates that a profile pre-loaded on the node should be used.
     *  - `"RuntimeDefault"` indicates that the container runtime's default AppArmor profile should be used.
     *  - `"Unconfined"` indicates that no AppArmor profile should be enforced.
     */
    type: Input<string>;
  }
  export type AppArmorProfilePatch = PatchOf<AppArmorProfile>;
  /** AttachedVolume describes a volume attached to a node */
  export interface AttachedVolume {
    /** DevicePath represents the device path where the volume should be available */
    devicePath: Input<string>;
    /** Name of the attached volume */
    name: Input<string>;
  }
  export type AttachedVolumePatch = PatchOf<AttachedVolume>;
  /** AzureDisk represents an Azure Data Disk mount on the host and bind mount to the pod. */
  export interface AzureDiskVolumeSource {
    /**
     * cachingMode is the Host Caching mode: None, Read Only, Read Write.
     *
     * Possible enum values:
     *  - `"None"`
     *  - `"ReadOnly"`
     *  - `"ReadWrite"`
     */
    cachingMode?: Input<string | undefined>;
    /** diskName is the Name of the data disk in the blob storage */
    diskName: Input<string>;
    /** diskURI is the URI of data disk in the blob storage */
    diskURI: Input<string>;
    /** fsType is Filesystem type to mount. Must be a filesystem type supported by the host operating system. Ex. "ext4", "xfs", "ntfs". Implicitly inferred to be "ext4" if unspecified. */
    fsType?: Input<string | undefined>;
    /**
     * kind expected values are Shared: multiple blob disks per storage account  Dedicated: single blob disk per storage account  Managed: azure managed data disk (only in managed availability set). defaults to shared
     *
     * Possible enum values:
     *  - `"Dedicated"`
     *  - `"Managed"`
     *  - `"Shared"`
     */
    kind?: Input<string | undefined>;
    /** readOnly Defaults to false (read/write). ReadOnly here will force the ReadOnly setting in VolumeMounts. */
    readOnly?: Input<boolean | undefined>;
  }
  export type AzureDiskVolumeSourcePatch = PatchOf<AzureDiskVolumeSource>;
  /** AzureFile represents an Azure File Service mount on the host and bind mount to the pod. */
  export interface AzureFilePersistentVolumeSource {
    /** readOnly defaults to false (read/write). ReadOnly here will force the ReadOnly setting in VolumeMounts. */
    readOnly?: Input<boolean | undefined>;
    /** secretName is the name of secret that contains Azure Storage Account Name and Key */
    secretName: Input<string>;
    /** secretNamespace is the namespace of the secret that contains Azure Storage Account Name and Key default is the same as the Pod */
    secretNamespace?: Input<string | undefined>;
    /** shareName is the azure Share Name */
    shareName: Input<string>;
  }
  export type AzureFilePersistentVolumeSourcePatch = PatchOf<AzureFilePersistentVolumeSource>;
  /** AzureFile represents an Azure File Service mount on the host and bind mount to the pod. */
  export interface AzureFileVolumeSource {
    /** readOnly defaults to false (read/write). ReadOnly here will force the ReadOnly setting in VolumeMounts. */
    readOnly?: Input<boolean | undefined>;
    /** secretName is the  name of secret that contains Azure Storage Account Name and Key */
    secretName: Input<string>;
    /** shareName is the azure share Name */
    shareName: Input<string>;
  }
  export type AzureFileVolumeSourcePatch = PatchOf<AzureFileVolumeSource>;
  /** Represents storage that is managed by an external CSI volume driver */
  export interface CSIPersistentVolumeSource {
    /** controllerExpandSecretRef is a reference to the secret object containing sensitive information to pass to the CSI driver to complete the CSI ControllerExpandVolume call. This field is optional, and may be empty if no secret is required. If the secret object contains more than one secret, all secrets are passed. */
    controllerExpandSecretRef?: Input<core.v1.SecretReference | undefined>;
    /** controllerPublishSecretRef is a reference to the secret object containing sensitive information to pass to the CSI driver to complete the CSI ControllerPublishVolume and ControllerUnpublishVolume calls. This field is optional, and may be empty if no secret is required. If the secret object contains more than one secret, all secrets are passed. */
    controllerPublishSecretRef?: Input<core.v1.SecretReference | undefined>;
    /** driver is the name of the driver to use for this volume. Required. */
    driver: Input<string>;
    /** fsType to mount. Must be a filesystem type supported by the host operating system. Ex. "ext4", "xfs", "ntfs". */
    fsType?: Input<string | undefined>;
    /** nodeExpandSecretRef is a reference to the secret object containing sensitive information to pass to the CSI driver to complete the CSI NodeExpandVolume call. This field is optional, may be omitted if no secret is required. If the secret object contains more than one secret, all secrets are passed. */
    nodeExpandSecretRef?: Input<core.v1.SecretReference | undefined>;
    /** nodePublishSecretRef is a reference to the secret object containing sensitive information to pass to the CSI driver to complete the CSI NodePublishVolume and NodeUnpublishVolume calls. This field is optional, and may be empty if no secret is required. If the secret object contains more than one secret, all secrets are passed. */
    nodePublishSecretRef?: Input<core.v1.SecretReference | undefined>;
    /** nodeStageSecretRef is a reference to the secret object containing sensitive information to pass to the CSI driver to complete the CSI NodeStageVolume and NodeStageVolume and NodeUnstageVolume calls. This field is optional, and may be empty if no secret is required. If the secret object contains more than one secret, all secrets are passed. */
    nodeStageSecretRef?: Input<core.v1.SecretReference | undefined>;
    /** readOnly value to pass to ControllerPublishVolumeRequest. Defaults to false (read/write). */
    readOnly?: Input<boolean | undefined>;
    /** volumeAttributes of the volume to publish. */
    volumeAttributes?: Input<{ [key: string]: Input<string> } | undefined>;
    /** volumeHandle is the unique volume name returned by the CSI volume plugin’s CreateVolume to refer to the volume on all subsequent calls. Required. */
    volumeHandle: Input<string>;
  }
  export type CSIPersistentVolumeSourcePatch = PatchOf<CSIPersistentVolumeSource>;
  /** Represents a source location of a volume to mount, managed by an external CSI driver */
  export interface CSIVolumeSource {
    /** driver is the name of the CSI driver that handles this volume. Consult with your admin for the correct name as registered in the cluster. */
    driver: Input<string>;
    /** fsType to mount. Ex. "ext4", "xfs", "ntfs". If not provided, the empty value is passed to the associated CSI driver which will determine the default filesystem to apply. */
    fsType?: Input<string | undefined>;
    /** nodePublishSecretRef is a reference to the secret object containing sensitive information to pass to the CSI driver to complete the CSI NodePublishVolume and NodeUnpublishVolume calls. This field is optional, and  may be empty if no secret is required. If the secret object contains more than one secret, all secret references are passed. */
    nodePublishSecretRef?: Input<core.v1.LocalObjectReference | undefined>;
    /** readOnly specifies a read-only configuration for the volume. Defaults to false (read/write). */
    readOnly?: Input<boolean | undefined>;
    /** volumeAttributes stores driver-specific properties that are passed to the CSI driver. Consult your driver's documentation for supported values. */
    volumeAttributes?: Input<{ [key: string]: Input<string> } | undefined>;
  }
  export type CSIVolumeSourcePatch = PatchOf<CSIVolumeSource>;
  /** Adds and removes POSIX capabilities from running containers. */
  export interface Capabilities {
    /** Added capabilities */
    add?: Input<Input<string>[] | undefined>;
    /** Removed capabilities */
    drop?: Input<Input<string>[] | undefined>;
  }
  export type CapabilitiesPatch = PatchOf<Capabilities>;
  /** Represents a Ceph Filesystem mount that lasts the lifetime of a pod Cephfs volumes do not support ownership management or SELinux relabeling. */
  export interface CephFSPersistentVolumeSource {
    /** monitors is Required: Monitors is a collection of Ceph monitors More info: https://examples.k8s.io/volumes/cephfs/README.md#how-to-use-it */
    monitors: Input<Input<string>[]>;
    /** path is Optional: Used as the mounted root, rather than the full Ceph tree, default is / */
    path?: Input<string | undefined>;
    /** readOnly is Optional: Defaults to false (read/write). ReadOnly here will force the ReadOnly setting in VolumeMounts. More info: https://examples.k8s.io/volumes/cephfs/README.md#how-to-use-it */
    readOnly?: Input<boolean | undefined>;
    /** secretFile is Optional: SecretFile is the path to key ring for User, default is /etc/ceph/user.secret More info: https://examples.k8s.io/volumes/cephfs/README.md#how-to-use-it */
    secretFile?: Input<string | undefined>;
    /** secretRef is Optional: SecretRef is reference to the authentication secret for User, default is empty. More info: https://examples.k8s.io/volumes/cephfs/README.md#how-to-use-it */
    secretRef?: Input<core.v1.SecretReference | undefined>;
    /** user is Optional: User is the rados user name, default is admin More info: https://examples.k8s.io/volumes/cephfs/README.md#how-to-use-it */
    user?: Input<string | undefined>;
  }
  export type CephFSPersistentVolumeSourcePatch = PatchOf<CephFSPersistentVolumeSource>;
  /** Represents a Ceph Filesystem mount that lasts the lifetime of a pod Cephfs volumes do not support ownership management or SELinux relabeling. */
  export interface CephFSVolumeSource {
    /** monitors is Required: Monitors is a collection of Ceph monitors More info: https://examples.k8s.io/volumes/cephfs/README.md#how-to-use-it */
    monitors: Input<Input<string>[]>;
    /** path is Optional: Used as the mounted root, rather than the full Ceph tree, default is / */
    path?: Input<string | undefined>;
    /** readOnly is Optional: Defaults to false (read/write). ReadOnly here will force the ReadOnly setting in VolumeMounts. More info: https://examples.k8s.io/volumes/cephfs/README.md#how-to-use-it */
    readOnly?: Input<boolean | undefined>;
    /** secretFile is Optional: SecretFile is the path to key ring for User, default is /etc/ceph/user.secret More info: https://examples.k8s.io/volumes/cephfs/README.md#how-to-use-it */
    secretFile?: Input<string | undefined>;
    /** secretRef is Optional: SecretRef is reference to the authentication secret for User, default is empty. More info: https://examples.k8s.io/volumes/cephfs/README.md#how-to-use-it */
    secretRef?: Input<core.v1.LocalObjectReference | undefined>;
    /** user is optional: User is the rados user name, default is admin More info: https://examples.k8s.io/volumes/cephfs/README.md#how-to-use-it */
    user?: Input<string | undefined>;
  }
  export type CephFSVolumeSourcePatch = PatchOf<CephFSVolumeSource>;
  /** Represents a cinder volume resource in Openstack. A Cinder volume must exist before mounting to a container. The volume must also be in the same region as the kubelet. Cinder volumes support ownership management and SELinux relabeling. */
  export interface CinderPersistentVolumeSource {
    /** fsType Filesystem type to mount. Must be a filesystem type supported by the host operating system. Examples: "ext4", "xfs", "ntfs". Implicitly inferred to be "ext4" if unspecified. More info: https://examples.k8s.io/mysql-cinder-pd/README.md */
    fsType?: Input<string | undefined>;
    /** readOnly is Optional: Defaults to false (read/write). ReadOnly here will force the ReadOnly setting in VolumeMounts. More info: https://examples.k8s.io/mysql-cinder-pd/README.md */
    readOnly?: Input<boolean | undefined>;
    /** secretRef is Optional: points to a secret object containing parameters used to connect to OpenStack. */
    secretRef?: Input<core.v1.SecretReference | undefined>;
    /** volumeID used to identify the volume in cinder. More info: https://examples.k8s.io/mysql-cinder-pd/README.md */
    volumeID: Input<string>;
  }
  export type CinderPersistentVolumeSourcePatch = PatchOf<CinderPersistentVolumeSource>;
  /** Represents a cinder volume resource in Openstack. A Cinder volume must exist before mounting to a container. The volume must also be in the same region as the kubelet. Cinder volumes support ownership management and SELinux relabeling. */
  export interface CinderVolumeSource {
    /** fsType is the filesystem type to mount. Must be a filesystem type supported by the host operating system. Examples: "ext4", "xfs", "ntfs". Implicitly inferred to be "ext4" if unspecified. More info: https://examples.k8s.io/mysql-cinder-pd/README.md */
    fsType?: Input<string | undefined>;
    /** readOnly defaults to false (read/write). ReadOnly here will force the ReadOnly setting in VolumeMounts. More info: https://examples.k8s.io/mysql-cinder-pd/README.md */
    readOnly?: Input<boolean | undefined>;
    /** secretRef is optional: points to a secret object containing parameters used to connect to OpenStack. */
    secretRef?: Input<core.v1.LocalObjectReference | undefined>;
    /** volumeID used to identify the volume in cinder. More info: https://examples.k8s.io/mysql-cinder-pd/README.md */
    volumeID: Input<string>;
  }
  export type CinderVolumeSourcePatch = PatchOf<CinderVolumeSource>;
  /** ClientIPConfig represents the configurations of Client IP based session affinity. */
  export interface ClientIPConfig {
    /** timeoutSeconds specifies the seconds of ClientIP type session sticky time. The value must be >0 && <=86400(for 1 day) if ServiceAffinity == "ClientIP". Default value is 10800(for 3 hours). */
    timeoutSeconds?: Input<number | undefined>;
  }
  export type ClientIPConfigPatch = PatchOf<ClientIPConfig>;
  /** ClusterTrustBundleProjection describes how to select a set of ClusterTrustBundle objects and project their contents into the pod filesystem. */
  export interface ClusterTrustBundleProjection {
    /** Select all ClusterTrustBundles that match this label selector.  Only has effect if signerName is set.  Mutually-exclusive with name.  If unset, interpreted as "match nothing".  If set but empty, interpreted as "match everything". */
    labelSelector?: Input<meta.v1.LabelSelector | undefined>;
    /** Select a single ClusterTrustBundle by object name.  Mutually-exclusive with signerName and labelSelector. */
    name?: Input<string | undefined>;
    /** If true, don't block pod startup if the referenced ClusterTrustBundle(s) aren't available.  If using name, then the named ClusterTrustBundle is allowed not to exist.  If using signerName, then the combination of signerName and labelSelector is allowed to match zero ClusterTrustBundles. */
    optional?: Input<boolean | undefined>;
    /** Relative path from the volume root to write the bundle. */
    path: Input<string>;
    /** Select all ClusterTrustBundles that match this signer name. Mutually-exclusive with name.  The contents of all selected ClusterTrustBundles will be unified and deduplicated. */
    signerName?: Input<string | undefined>;
    /** user is Optional: The owner UID of the created file. If specified, the item-level user field takes precedence over defaultUser. (Alpha) This field requires the AtomicWriteVolumeUserFields feature gate to be enabled. */
    user?: Input<number | undefined>;
  }
  export type ClusterTrustBundleProjectionPatch = PatchOf<ClusterTrustBundleProjection>;
  /** Information about the condition of a component. */
  export interface ComponentCondition {
    /** Condition error code for a component. For example, a health check error code. */
    error?: Input<string | undefined>;
    /** Message about the condition for a component. For example, information about a health check. */
    message?: Input<string | undefined>;
    /** Status of the condition for a component. Valid values for "Healthy": "True", "False", or "Unknown". */
    status: Input<string>;
    /** Type of condition for a component. Valid value: "Healthy" */
    type: Input<string>;
  }
  export type ComponentConditionPatch = PatchOf<ComponentCondition>;
  /** ComponentStatus (and ComponentStatusList) holds the cluster validation info. Deprecated: This API is deprecated in v1.19+ */
  export interface ComponentStatus {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"ComponentStatus" | undefined>;
    /** Standard object's metadata. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#metadata */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /** List of component conditions observed */
    conditions?: Input<Input<core.v1.ComponentCondition>[] | undefined>;
  }
  export type ComponentStatusPatch = PatchOf<ComponentStatus>;
  /** ConfigMap holds configuration data for pods to consume. */
  export interface ConfigMap {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"ConfigMap" | undefined>;
    /** Standard object's metadata. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#metadata */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /** BinaryData contains the binary data. Each key must consist of alphanumeric characters, '-', '_' or '.'. BinaryData can contain byte sequences that are not in the UTF-8 range. The keys stored in BinaryData must not overlap with the ones in the Data field, this is enforced during validation process. Using this field will require 1.10+ apiserver and kubelet. Note: BinaryData keys are not currently propagated to container env vars via ConfigMapKeyRef or ConfigMapRef env sources; only Data keys are used. */
    binaryData?: Input<{ [key: string]: Input<string> } | undefined>;
    /** Data contains the configuration data. Each key must consist of alphanumeric characters, '-', '_' or '.'. Values with non-UTF-8 byte sequences must use the BinaryData field. The keys stored in Data must not overlap with the keys in the BinaryData field, this is enforced during validation process. */
    data?: Input<{ [key: string]: Input<string> } | undefined>;
    /** Immutable, if set to true, ensures that data stored in the ConfigMap cannot be updated (only object metadata can be modified). If not set to true, the field can be modified at any time. Defaulted to nil. */
    immutable?: Input<boolean | undefined>;
  }
  export type ConfigMapPatch = PatchOf<ConfigMap>;
  /**
   * ConfigMapEnvSource selects a ConfigMap to populate the environment variables with.
   *
   * The contents of the target ConfigMap's Data field will represent the key-value pairs as environment variables. Keys in the BinaryData field are not currently propagated to container env vars.
   */
  export interface ConfigMapEnvSource {
    /** Name of the referent. This field is effectively required, but due to backwards compatibility is allowed to be empty. Instances of this type with an empty value here are almost certainly wrong. More info: https://kubernetes.io/docs/concepts/overview/working-with-objects/names/#names */
    name?: Input<string | undefined>;
    /** Specify whether the ConfigMap must be defined */
    optional?: Input<boolean | undefined>;
  }
  export type ConfigMapEnvSourcePatch = PatchOf<ConfigMapEnvSource>;
  /** Selects a key from a ConfigMap. */
  export interface ConfigMapKeySelector {
    /** The key to select from the ConfigMap's Data field. Keys in the BinaryData field are not currently propagated to container env vars. */
    key: Input<string>;
    /** Name of the referent. This field is effectively required, but due to backwards compatibility is allowed to be empty. Instances of this type with an empty value here are almost certainly wrong. More info: https://kubernetes.io/docs/concepts/overview/working-with-objects/names/#names */
    name?: Input<string | undefined>;
    /** Specify whether the ConfigMap or its key must be defined */
    optional?: Input<boolean | undefined>;
  }
  export type ConfigMapKeySelectorPatch = PatchOf<ConfigMapKeySelector>;
  /** ConfigMapNodeConfigSource contains the information to reference a ConfigMap as a config source for the Node. This API is deprecated since 1.22: https://git.k8s.io/enhancements/keps/sig-node/281-dynamic-kubelet-configuration */
  export interface ConfigMapNodeConfigSource {
    /** KubeletConfigKey declares which key of the referenced ConfigMap corresponds to the KubeletConfiguration structure This field is required in all cases. */
    kubeletConfigKey: Input<string>;
    /** Name is the metadata.name of the referenced ConfigMap. This field is required in all cases. */
    name: Input<string>;
    /** Namespace is the metadata.namespace of the referenced ConfigMap. This field is required in all cases. */
    namespace: Input<string>;
    /** ResourceVersion is the metadata.ResourceVersion of the referenced ConfigMap. This field is forbidden in Node.Spec, and required in Node.Status. */
    resourceVersion?: Input<string | undefined>;
    /** UID is the metadata.UID of the referenced ConfigMap. This field is forbidden in Node.Spec, and required in Node.Status. */
    uid?: Input<string | undefined>;
  }
  export type ConfigMapNodeConfigSourcePatch = PatchOf<ConfigMapNodeConfigSource>;
  /**
   * Adapts a ConfigMap into a projected volume.
   *
   * The contents of the target ConfigMap's Data field will be presented in a projected volume as files using the keys in the Data field as the file names, unless the items element is populated with specific mappings of keys to paths. Note that this is identical to a configmap volume source without the default mode.
   */
  export interface ConfigMapProjection {
    /** items if unspecified, each key-value pair in the Data field of the referenced ConfigMap will be projected into the volume as a file whose name is the key and content is the value. If specified, the listed keys will be projected into the specified paths, and unlisted keys will not be present. If a key is specified which is not present in the ConfigMap, the volume setup will error unless it is marked optional. Paths must be relative and may not contain the '..' path or start with '..'. */
    items?: Input<Input<core.v1.KeyToPath>[] | undefined>;
    /** Name of the referent. This field is effectively required, but due to backwards compatibility is allowed to be empty. Instances of this type with an empty value here are almost certainly wrong. More info: https://kubernetes.io/docs/concepts/overview/working-with-objects/names/#names */
    name?: Input<string | undefined>;
    /** optional specify whether the ConfigMap or its keys must be defined */
    optional?: Input<boolean | undefined>;
  }
  export type ConfigMapProjectionPatch = PatchOf<ConfigMapProjection>;
  /**
   * Adapts a ConfigMap into a volume.
   *
   * The contents of the target ConfigMap's Data field will be presented in a volume as files using the keys in the Data field as the file names, unless the items element is populated with specific mappings of keys to paths. ConfigMap volumes support ownership management and SELinux relabeling.
   */
  export interface ConfigMapVolumeSource {
    /** defaultMode is optional: mode bits used to set permissions on created files by default. Must be an octal value between 0000 and 0777 or a decimal value between 0 and 511. YAML accepts both octal and decimal values, JSON requires decimal values for mode bits. Defaults to 0644. Directories within the path are not affected by this setting. This might be in conflict with other options that affect the file mode, like fsGroup, and the result can be other mode bits set. */
    defaultMode?: Input<number | undefined>;
    /** defaultUser is Optional: The owner UID of the created files by default. The defaultUser field is only used as a fallback when the item-level user field is unset. (Alpha) This field requires the AtomicWriteVolumeUserFields feature gate to be enabled. */
    defaultUser?: Input<number | undefined>;
    /** items if unspecified, each key-value pair in the Data field of the referenced ConfigMap will be projected into the volume as a file whose name is the key and content is the value. If specified, the listed keys will be projected into the specified paths, and unlisted keys will not be present. If a key is specified which is not present in the ConfigMap, the volume setup will error unless it is marked optional. Paths must be relative and may not contain the '..' path or start with '..'. */
    items?: Input<Input<core.v1.KeyToPath>[] | undefined>;
    /** Name of the referent. This field is effectively required, but due to backwards compatibility is allowed to be empty. Instances of this type with an empty value here are almost certainly wrong. More info: https://kubernetes.io/docs/concepts/overview/working-with-objects/names/#names */
    name?: Input<string | undefined>;
    /** optional specify whether the ConfigMap or its keys must be defined */
    optional?: Input<boolean | undefined>;
  }
  export type ConfigMapVolumeSourcePatch = PatchOf<ConfigMapVolumeSource>;
  /** A single application container that you want to run within a pod. */
  export interface Container {
    /** Arguments to the entrypoint. The container image's CMD is used if this is not provided. Variable references $(VAR_NAME) are expanded using the container's environment. If a variable cannot be resolved, the reference in the input string will be unchanged. Double $$ are reduced to a single $, which allows for escaping the $(VAR_NAME) syntax: i.e. "$$(VAR_NAME)" will produce the string literal "$(VAR_NAME)". Escaped references will never be expanded, regardless of whether the variable exists or not. Cannot be updated. More info: https://kubernetes.io/docs/tasks/inject-data-application/define-command-argument-container/#running-a-command-in-a-shell */
    args?: Input<Input<string>[] | undefined>;
    /** Entrypoint array. Not executed within a shell. The container image's ENTRYPOINT is used if this is not provided. Variable references $(VAR_NAME) are expanded using the container's environment. If a variable cannot be resolved, the reference in the input string will be unchanged. Double $$ are reduced to a single $, which allows for escaping the $(VAR_NAME) syntax: i.e. "$$(VAR_NAME)" will produce the string literal "$(VAR_NAME)". Escaped references will never be expanded, regardless of whether the variable exists or not. Cannot be updated. More info: https://kubernetes.io/docs/tasks/inject-data-application/define-command-argument-container/#running-a-command-in-a-shell */
    command?: Input<Input<string>[] | undefined>;
    /** List of environment variables to set in the container. Cannot be updated. */
    env?: Input<Input<core.v1.EnvVar>[] | undefined>;
    /** List of sources to populate environment variables in the container. The keys defined within a source may consist of any printable ASCII characters except '='. When a key exists in multiple sources, the value associated with the last source will take precedence. Values defined by an Env with a duplicate key will take precedence. Cannot be updated. */
    envFrom?: Input<Input<core.v1.EnvFromSource>[] | undefined>;
    /** Container image name. More info: https://kubernetes.io/docs/concepts/containers/images This field is optional to allow higher level config management to default or override container images in workload controllers like Deployments and StatefulSets. */
    image?: Input<string | undefined>;
    /**
     * Image pull policy. One of Always, Never, IfNotPresent. Defaults to Always if :latest tag is specified, or IfNotPresent otherwise. Cannot be updated. More info: https://kubernetes.io/docs/concepts/containers/images#updating-images
     *
     * Possible enum values:
     *  - `"Always"` means that kubelet always attempts to pull the latest image. Container will fail If the pull fails.
     *  - `"IfNotPresent"` means that kubelet pulls if the image isn't present on disk. Container will fail if the image isn't present and the pull fails.
     *  - `"Never"` means that kubelet never pulls an image, but only uses a local image. Container will fail if the image isn't present
     */
    imagePullPolicy?: Input<string | undefined>;
    /** Actions that the management system should take in response to container lifecycle events. Cannot be updated. */
    lifecycle?: Input<core.v1.Lifecycle | undefined>;
    /** Periodic probe of container liveness. Container will be restarted if the probe fails. Cannot be updated. More info: https://kubernetes.io/docs/concepts/workloads/pods/pod-lifecycle#container-probes */
    livenessProbe?: Input<core.v1.Probe | undefined>;
    /** Name of the container specified as a DNS_LABEL. Each container in a pod must have a unique name (DNS_LABEL). Cannot be updated. */
    name: Input<string>;
    /** List of ports to expose from the container. Not specifying a port here DOES NOT prevent that port from being exposed. Any port which is listening on the default "0.0.0.0" address inside a container will be accessible from the network. Modifying this array with strategic merge patch may corrupt the data. For more information See https://github.com/kubernetes/kubernetes/issues/108255. Cannot be updated. */
    ports?: Input<Input<core.v1.ContainerPort>[] | undefined>;
    /** Periodic probe of container service readiness. Container will be removed from service endpoints if the probe fails. Cannot be updated. More info: https://kubernetes.io/docs/concepts/workloads/pods/pod-lifecycle#container-probes */
    readinessProbe?: Input<core.v1.Probe | undefined>;
    /** Resources resize policy for the container. This field cannot be set on ephemeral containers. */
    resizePolicy?: Input<Input<core.v1.ContainerResizePolicy>[] | undefined>;
    /** Compute Resources required by this container. Cannot be updated. More info: https://kubernetes.io/docs/concepts/configuration/manage-resources-containers/ */
    resources?: Input<core.v1.ResourceRequirements | undefined>;
    /** RestartPolicy defines the restart behavior of individual containers in a pod. This overrides the pod-level restart policy. When this field is not specified, the restart behavior is defined by the Pod's restart policy and the container type. Additionally, setting the RestartPolicy as "Always" for the init container will have the following effect: this init container will be continually restarted on exit until all regular containers have terminated. Once all regular containers have completed, all init containers with restartPolicy "Always" will be shut down. This lifecycle differs from normal init containers and is often referred to as a "sidecar" container. Although this init container still starts in the init container sequence, it does not wait for the container to complete before proceeding to the next init container. Instead, the next init container starts immediately after this init container is started, or after any startupProbe has successfully completed. */
    restartPolicy?: Input<string | undefined>;
    /** Represents a list of rules to be checked to determine if the container should be restarted on exit. The rules are evaluated in order. Once a rule matches a container exit condition, the remaining rules are ignored. If no rule matches the container exit condition, the Container-level restart policy determines the whether the container is restarted or not. Constraints on the rules: - At most 20 rules are allowed. - Rules can have the same action. - Identical rules are not forbidden in validations. When rules are specified, container MUST set RestartPolicy explicitly even it if matches the Pod's RestartPolicy. */
    restartPolicyRules?: Input<Input<core.v1.ContainerRestartRule>[] | undefined>;
    /** SecurityContext defines the security options the container should be run with. If set, the fields of SecurityContext override the equivalent fields of PodSecurityContext. More info: https://kubernetes.io/docs/tasks/configure-pod-container/security-context/ */
    securityContext?: Input<core.v1.SecurityContext | undefined>;
    /** StartupProbe indicates that the Pod has successfully initialized. If specified, no other probes are executed until this completes successfully. If this probe fails, the Pod will be restarted, just as if the livenessProbe failed. This can be used to provide different probe parameters at the beginning of a Pod's lifecycle, when it might take a long time to load data or warm a cache, than during steady-state operation. This cannot be updated. More info: https://kubernetes.io/docs/concepts/workloads/pods/pod-lifecycle#container-probes */
    startupProbe?: Input<core.v1.Probe | undefined>;
    /** Whether this container should allocate a buffer for stdin in the container runtime. If this is not set, reads from stdin in the container will always result in EOF. Default is false. */
    stdin?: Input<boolean | undefined>;
    /** Whether the container runtime should close the stdin channel after it has been opened by a single attach. When stdin is true the stdin stream will remain open across multiple attach sessions. If stdinOnce is set to true, stdin is opened on container start, is empty until the first client attaches to stdin, and then remains open and accepts data until the client disconnects, at which time stdin is closed and remains closed until the container is restarted. If this flag is false, a container processes that reads from stdin will never receive an EOF. Default is false */
    stdinOnce?: Input<boolean | undefined>;
    /** Optional: Path at which the file to which the container's termination message will be written is mounted into the container's filesystem. Message written is intended to be brief final status, such as an assertion failure message. Will be truncated by the node if greater than 4096 bytes. The total message length across all containers will be limited to 12kb. Defaults to /dev/termination-log. Cannot be updated. */
    terminationMessagePath?: Input<string | undefined>;
    /**
     * Indicate how the termination message should be populated. File will use the contents of terminationMessagePath to populate the container status message on both success and failure. FallbackToLogsOnError will use the last chunk of container log output if the termination message file is empty and the container exited with an error. The log output is limited to 2048 bytes or 80 lines, whichever is smaller. Defaults to File. Cannot be updated.
     *
     * Possible enum values:
     *  - `"FallbackToLogsOnError"` will read the most recent contents of the container logs for the container status message when the container exits with an error and the terminationMessagePath has no contents.
     *  - `"File"` is the default behavior and will set the container status message to the contents of the container's terminationMessagePath when the container exits.
     */
    terminationMessagePolicy?: Input<string | undefined>;
    /** Whether this container should allocate a TTY for itself, also requires 'stdin' to be true. Default is false. */
    tty?: Input<boolean | undefined>;
    /** volumeDevices is the list of block devices to be used by the container. */
    volumeDevices?: Input<Input<core.v1.VolumeDevice>[] | undefined>;
    /** Pod volumes to mount into the container's filesystem. Cannot be updated. */
    volumeMounts?: Input<Input<core.v1.VolumeMount>[] | undefined>;
    /** Container's working directory. If not specified, the container runtime's default will be used, which might be configured in the container image. Cannot be updated. */
    workingDir?: Input<string | undefined>;
  }
  export type ContainerPatch = PatchOf<Container>;
  /** ContainerExtendedResourceRequest has the mapping of container name, extended resource name to the device request name. */
  export interface ContainerExtendedResourceRequest {
    /** The name of the container requesting resources. */
    containerName: Input<string>;
    /** The name of the request in the special ResourceClaim which corresponds to the extended resource. */
    requestName: Input<string>;
    /** The name of the extended resource in that container which gets backed by DRA. */
    resourceName: Input<string>;
  }
  export type ContainerExtendedResourceRequestPatch = PatchOf<ContainerExtendedResourceRequest>;
  /** Describe a container image */
  export interface ContainerImage {
    /** Names by which this image is known. e.g. ["kubernetes.example/hyperkube:v1.0.7", "cloud-vendor.registry.example/cloud-vendor/hyperkube:v1.0.7"] */
    names?: Input<Input<string>[] | undefined>;
    /** The size of the image in bytes. */
    sizeBytes?: Input<number | undefined>;
  }
  export type ContainerImagePatch = PatchOf<ContainerImage>;
  /** ContainerPort represents a network port in a single container. */
  export interface ContainerPort {
    /** Number of port to expose on the pod's IP address. This must be a valid port number, 0 < x < 65536. */
    containerPort: Input<number>;
    /** What host IP to bind the external port to. */
    hostIP?: Input<string | undefined>;
    /** Number of port to expose on the host. If specified, this must be a valid port number, 0 < x < 65536. If HostNetwork is specified, this must match ContainerPort. Most containers do not need this. */
    hostPort?: Input<number | undefined>;
    /** If specified, this must be an IANA_SVC_NAME and unique within the pod. Each named port in a pod must have a unique name. Name for the port that can be referred to by services. */
    name?: Input<string | undefined>;
    /**
     * Protocol for port. Must be UDP, TCP, or SCTP. Defaults to "TCP".
     *
     * Possible enum values:
     *  - `"SCTP"` is the SCTP protocol.
     *  - `"TCP"` is the TCP protocol.
     *  - `"UDP"` is the UDP protocol.
     */
    protocol?: Input<string | undefined>;
  }
  export type ContainerPortPatch = PatchOf<ContainerPort>;
  /** ContainerResizePolicy represents resource resize policy for the container. */
  export interface ContainerResizePolicy {
    /** Name of the resource to which this resource resize policy applies. Supported values: cpu, memory. */
    resourceName: Input<string>;
    /** Restart policy to apply when specified resource is resized. If not specified, it defaults to NotRequired. */
    restartPolicy: Input<string>;
  }
  export type ContainerResizePolicyPatch = PatchOf<ContainerResizePolicy>;
  /** ContainerRestartRule describes how a container exit is handled. */
  export interface ContainerRestartRule {
    /** Specifies the action taken on a container exit if the requirements are satisfied. The only possible value is "Restart" to restart the container. */
    action: Input<string>;
    /** Represents the exit codes to check on container exits. */
    exitCodes?: Input<core.v1.ContainerRestartRuleOnExitCodes | undefined>;
  }
  export type ContainerRestartRulePatch = PatchOf<ContainerRestartRule>;
  /** ContainerRestartRuleOnExitCodes describes the condition for handling an exited container based on its exit codes. */
  export interface ContainerRestartRuleOnExitCodes {
    /**
     * Represents the relationship between the container exit code(s) and the specified values. Possible values are: - In: the requirement is satisfied if the container exit code is in the
     *   set of specified values.
     * - NotIn: the requirement is satisfied if the container exit code is
     *   not in the set of specified values.
     */
    operator: Input<string>;
    /** Specifies the set of values to check for container exit codes. At most 255 elements are allowed. */
    values?: Input<Input<number>[] | undefined>;
  }
  export type ContainerRestartRuleOnExitCodesPatch = PatchOf<ContainerRestartRuleOnExitCodes>;
  /** ContainerState holds a possible state of container. Only one of its members may be specified. If none of them is specified, the default one is ContainerStateWaiting. */
  export interface ContainerState {
    /** Details about a running container */
    running?: Input<core.v1.ContainerStateRunning | undefined>;
    /** Details about a terminated container */
    terminated?: Input<core.v1.ContainerStateTerminated | undefined>;
    /** Details about a waiting container */
    waiting?: Input<core.v1.ContainerStateWaiting | undefined>;
  }
  export type ContainerStatePatch = PatchOf<ContainerState>;
  /** ContainerStateRunning is a running state of a container. */
  export interface ContainerStateRunning {
    /** Time at which the container was last (re-)started */
    startedAt?: Input<string | undefined>;
  }
  export type ContainerStateRunningPatch = PatchOf<ContainerStateRunning>;
  /** ContainerStateTerminated is a terminated state of a container. */
  export interface ContainerStateTerminated {
    /** Container's ID in the format '<type>://<container_id>' */
    containerID?: Input<string | undefined>;
    /** Exit status from the last termination of the container */
    exitCode: Input<number>;
    /** Time at which the container last terminated */
    finishedAt?: Input<string | undefined>;
    /** Message regarding the last termination of the container */
    message?: Input<string | undefined>;
    /** (brief) reason from the last termination of the container */
    reason?: Input<string | undefined>;
    /** Signal from the last termination of the container */
    signal?: Input<number | undefined>;
    /** Time at which previous execution of the container started */
    startedAt?: Input<string | undefined>;
  }
  export type ContainerStateTerminatedPatch = PatchOf<ContainerStateTerminated>;
  /** ContainerStateWaiting is a waiting state of a container. */
  export interface ContainerStateWaiting {
    /** Message regarding why the container is not yet running. */
    message?: Input<string | undefined>;
    /** (brief) reason the container is not yet running. */
    reason?: Input<string | undefined>;
  }
  export type ContainerStateWaitingPatch = PatchOf<ContainerStateWaiting>;
  /** ContainerStatus contains details for the current status of this container. */
  export interface ContainerStatus {
    /** AllocatedResources represents the compute resources allocated for this container by the node. Kubelet sets this value to Container.Resources.Requests upon successful pod admission and after successfully admitting desired pod resize. */
    allocatedResources?: Input<{ [key: string]: Input<number | string> } | undefined>;
    /** AllocatedResourcesStatus represents the status of various resources allocated for this Pod. */
    allocatedResourcesStatus?: Input<Input<core.v1.ResourceStatus>[] | undefined>;
    /** ContainerID is the ID of the container in the format '<type>://<container_id>'. Where type is a container runtime identifier, returned from Version call of CRI API (for example "containerd"). */
    containerID?: Input<string | undefined>;
    /** Image is the name of container image that the container is running. The container image may not match the image used in the PodSpec, as it may have been resolved by the runtime. More info: https://kubernetes.io/docs/concepts/containers/images. */
    image: Input<string>;
    /** ImageID is the image ID of the container's image. The image ID may not match the image ID of the image used in the PodSpec, as it may have been resolved by the runtime. */
    imageID: Input<string>;
    /** LastTerminationState holds the last termination state of the container to help debug container crashes and restarts. This field is not populated if the container is still running and RestartCount is 0. */
    lastState?: Input<core.v1.ContainerState | undefined>;
    /** Name is a DNS_LABEL representing the unique name of the container. Each container in a pod must have a unique name across all container types. Cannot be updated. */
    name: Input<string>;
    /**
     * Ready specifies whether the container is currently passing its readiness check. The value will change as readiness probes keep executing. If no readiness probes are specified, this field defaults to true once the container is fully started (see Started field).
     *
     * The value is typically used to determine whether a container is ready to accept traffic.
     */
    ready: Input<boolean>;
    /** Resources represents the compute resource requests and limits that have been successfully enacted on the running container after it has been started or has been successfully resized. */
    resources?: Input<core.v1.ResourceRequirements | undefined>;
    /** RestartCount holds the number of times the container has been restarted. Kubelet makes an effort to always increment the value, but there are cases when the state may be lost due to node restarts and then the value may be reset to 0. The value is never negative. */
    restartCount: Input<number>;
    /** Started indicates whether the container has finished its postStart lifecycle hook and passed its startup probe. Initialized as false, becomes true after startupProbe is considered successful. Resets to false when the container is restarted, or if kubelet loses state temporarily. In both cases, startup probes will run again. Is always true when no startupProbe is defined and container is running and has passed the postStart lifecycle hook. The null value must be treated the same as false. */
    started?: Input<boolean | undefined>;
    /** State holds details about the container's current condition. */
    state?: Input<core.v1.ContainerState | undefined>;
    /**
     * StopSignal reports the effective stop signal for this container
     *
     * Possible enum values:
     *  - `"SIGABRT"`
     *  - `"SIGALRM"`
     *  - `"SIGBUS"`
     *  - `"SIGCHLD"`
     *  - `"SIGCLD"`
     *  - `"SIGCONT"`
     *  - `"SIGFPE"`
     *  - `"SIGHUP"`
     *  - `"SIGILL"`
     *  - `"SIGINT"`
     *  - `"SIGIO"`
     *  - `"SIGIOT"`
     *  - `"SIGKILL"`
     *  - `"SIGPIPE"`
     *  - `"SIGPOLL"`
     *  - `"SIGPROF"`
     *  - `"SIGPWR"`
     *  - `"SIGQUIT"`
     *  - `"SIGRTMAX"`
     *  - `"SIGRTMAX-1"`
     *  - `"SIGRTMAX-10"`
     *  - `"SIGRTMAX-11"`
     *  - `"SIGRTMAX-12"`
     *  - `"SIGRTMAX-13"`
     *  - `"SIGRTMAX-14"`
     *  - `"SIGRTMAX-2"`
     *  - `"SIGRTMAX-3"`
     *  - `"SIGRTMAX-4"`
     *  - `"SIGRTMAX-5"`
     *  - `"SIGRTMAX-6"`
     *  - `"SIGRTMAX-7"`
     *  - `"SIGRTMAX-8"`
     *  - `"SIGRTMAX-9"`
     *  - `"SIGRTMIN"`
     *  - `"SIGRTMIN+1"`
     *  - `"SIGRTMIN+10"`
     *  - `"SIGRTMIN+11"`
     *  - `"SIGRTMIN+12"`
     *  - `"SIGRTMIN+13"`
     *  - `"SIGRTMIN+14"`
     *  - `"SIGRTMIN+15"`
     *  - `"SIGRTMIN+2"`
     *  - `"SIGRTMIN+3"`
     *  - `"SIGRTMIN+4"`
     *  - `"SIGRTMIN+5"`
     *  - `"SIGRTMIN+6"`
     *  - `"SIGRTMIN+7"`
     *  - `"SIGRTMIN+8"`
     *  - `"SIGRTMIN+9"`
     *  - `"SIGSEGV"`
     *  - `"SIGSTKFLT"`
     *  - `"SIGSTOP"`
     *  - `"SIGSYS"`
     *  - `"SIGTERM"`
     *  - `"SIGTRAP"`
     *  - `"SIGTSTP"`
     *  - `"SIGTTIN"`
     *  - `"SIGTTOU"`
     *  - `"SIGURG"`
     *  - `"SIGUSR1"`
     *  - `"SIGUSR2"`
     *  - `"SIGVTALRM"`
     *  - `"SIGWINCH"`
     *  - `"SIGXCPU"`
     *  - `"SIGXFSZ"`
     */
    stopSignal?: Input<string | undefined>;
    /** User represents user identity information initially attached to the first process of the container */
    user?: Input<core.v1.ContainerUser | undefined>;
    /** Status of volume mounts. */
    volumeMounts?: Input<Input<core.v1.VolumeMountStatus>[] | undefined>;
  }
  export type ContainerStatusPatch = PatchOf<ContainerStatus>;
  /** ContainerUser represents user identity information */
  export interface ContainerUser {
    /** Linux holds user identity information initially attached to the first process of the containers in Linux. Note that the actual running identity can be changed if the process has enough privilege to do so. */
    linux?: Input<core.v1.LinuxContainerUser | undefined>;
  }
  export type ContainerUserPatch = PatchOf<ContainerUser>;
  /** DaemonEndpoint contains information about a single Daemon endpoint. */
  export interface DaemonEndpoint {
    /** Port number of the given endpoint. */
    Port: Input<number>;
  }
  export type DaemonEndpointPatch = PatchOf<DaemonEndpoint>;
  /** Represents downward API info for projecting into a projected volume. Note that this is identical to a downwardAPI volume source without the default mode. */
  export interface DownwardAPIProjection {
    /** Items is a list of DownwardAPIVolume file */
    items?: Input<Input<core.v1.DownwardAPIVolumeFile>[] | undefined>;
  }
  export type DownwardAPIProjectionPatch = PatchOf<DownwardAPIProjection>;
  /** DownwardAPIVolumeFile represents information to create the file containing the pod field */
  export interface DownwardAPIVolumeFile {
    /** Required: Selects a field of the pod: only annotations, labels, name, namespace and uid are supported. */
    fieldRef?: Input<core.v1.ObjectFieldSelector | undefined>;
    /** Optional: mode bits used to set permissions on this file, must be an octal value between 0000 and 0777 or a decimal value between 0 and 511. YAML accepts both octal and decimal values, JSON requires decimal values for mode bits. If not specified, the volume defaultMode will be used. This might be in conflict with other options that affect the file mode, like fsGroup, and the result can be other mode bits set. */
    mode?: Input<number | undefined>;
    /** Required: Path is  the relative path name of the file to be created. Must not be absolute or contain the '..' path. Must be utf-8 encoded. The first item of the relative path must not start with '..' */
    path: Input<string>;
    /** Selects a resource of the container: only resources limits and requests (limits.cpu, limits.memory, requests.cpu and requests.memory) are currently supported. */
    resourceFieldRef?: Input<core.v1.ResourceFieldSelector | undefined>;
    /** user is Optional: The owner UID of the created file. If specified, the item-level user field takes precedence over defaultUser. (Alpha) This field requires the AtomicWriteVolumeUserFields feature gate to be enabled. */
    user?: Input<number | undefined>;
  }
  export type DownwardAPIVolumeFilePatch = PatchOf<DownwardAPIVolumeFile>;
  /** DownwardAPIVolumeSource represents a volume containing downward API info. Downward API volumes support ownership management and SELinux relabeling. */
  export interface DownwardAPIVolumeSource {
    /** Optional: mode bits to use on created files by default. Must be a Optional: mode bits used to set permissions on created files by default. Must be an octal value between 0000 and 0777 or a decimal value between 0 and 511. YAML accepts both octal and decimal values, JSON requires decimal values for mode bits. Defaults to 0644. Directories within the path are not affected by this setting. This might be in conflict with other options that affect the file mode, like fsGroup, and the result can be other mode bits set. */
    defaultMode?: Input<number | undefined>;
    /** defaultUser is Optional: The owner UID of the created files by default. The defaultUser field is only used as a fallback when the item-level user field is unset. (Alpha) This field requires the AtomicWriteVolumeUserFields feature gate to be enabled. */
    defaultUser?: Input<number | undefined>;
    /** Items is a list of downward API volume file */
    items?: Input<Input<core.v1.DownwardAPIVolumeFile>[] | undefined>;
  }
  export type DownwardAPIVolumeSourcePatch = PatchOf<DownwardAPIVolumeSource>;
  /** Represents an empty directory for a pod. Empty directory volumes support ownership management and SELinux relabeling. */
  export interface EmptyDirVolumeSource {
    /** medium represents what type of storage medium should back this directory. The default is "" which means to use the node's default medium. Must be an empty string (default) or Memory. More info: https://kubernetes.io/docs/concepts/storage/volumes#emptydir */
    medium?: Input<string | undefined>;
    /** mode specifies the permission bits for the emptyDir directory, in numeric notation (e.g., 0755, 01777). Must be a value between 0000 and 01777. If not specified, defaults to 0777. This might be in conflict with other options that affect the file mode, like fsGroup. If fsGroup is specified, the fsGroup permissions will override the mode specified here. This field has no effect on Windows. This field is alpha and requires EmptyDirVolumeMode featuregate to be enabled. */
    mode?: Input<number | undefined>;
    /** sizeLimit is the total amount of local storage required for this EmptyDir volume. The size limit is also applicable for memory medium. The maximum usage on memory medium EmptyDir would be the minimum value between the SizeLimit specified here and the sum of memory limits of all containers in a pod. The default is nil which means that the limit is undefined. More info: https://kubernetes.io/docs/concepts/storage/volumes#emptydir */
    sizeLimit?: Input<number | string | undefined>;
  }
  export type EmptyDirVolumeSourcePatch = PatchOf<EmptyDirVolumeSource>;
  /** EndpointAddress is a tuple that describes single IP address. Deprecated: This API is deprecated in v1.33+. */
  export interface EndpointAddress {
    /** The Hostname of this endpoint */
    hostname?: Input<string | undefined>;
    /** The IP of this endpoint. May not be loopback (127.0.0.0/8 or ::1), link-local (169.254.0.0/16 or fe80::/10), or link-local multicast (224.0.0.0/24 or ff02::/16). */
    ip: Input<string>;
    /** Optional: Node hosting this endpoint. This can be used to determine endpoints local to a node. */
    nodeName?: Input<string | undefined>;
    /** Reference to object providing the endpoint. */
    targetRef?: Input<core.v1.ObjectReference | undefined>;
  }
  export type EndpointAddressPatch = PatchOf<EndpointAddress>;
  /** EndpointPort is a tuple that describes a single port. Deprecated: This API is deprecated in v1.33+. */
  export interface EndpointPort {
    /**
     * The application protocol for this port. This is used as a hint for implementations to offer richer behavior for protocols that they understand. This field follows standard Kubernetes label syntax. Valid values are either:
     *
     * * Un-prefixed protocol names - reserved for IANA standard service names (as per RFC-6335 and https://www.iana.org/assignments/service-names).
     *
     * * Kubernetes-defined prefixed names:
     *   * 'kubernetes.io/h2c' - HTTP/2 prior knowledge over cleartext as described in https://www.rfc-editor.org/rfc/rfc9113.html#name-starting-http-2-with-prior-
     *   * 'kubernetes.io/ws'  - WebSocket over cleartext as described in https://www.rfc-editor.org/rfc/rfc6455
     *   * 'kubernetes.io/wss' - WebSocket over TLS as described in https://www.rfc-editor.org/rfc/rfc6455
     *
     * * Other protocols should use implementation-defined prefixed names such as mycompany.com/my-custom-protocol.
     */
    appProtocol?: Input<string | undefined>;
    /** The name of this port.  This must match the 'name' field in the corresponding ServicePort. Must be a DNS_LABEL. Optional only if one port is defined. */
    name?: Input<string | undefined>;
    /** The port number of the endpoint. */
    port: Input<number>;
    /**
     * The IP protocol for this port. Must be UDP, TCP, or SCTP. Default is TCP.
     *
     * Possible enum values:
     *  - `"SCTP"` is the SCTP protocol.
     *  - `"TCP"` is the TCP protocol.
     *  - `"UDP"` is the UDP protocol.
     */
    protocol?: Input<string | undefined>;
  }
  export type EndpointPortPatch = PatchOf<EndpointPort>;
  /**
   * EndpointSubset is a group of addresses with a common set of ports. The expanded set of endpoints is the Cartesian product of Addresses x Ports. For example, given:
   *
   * 	{
   * 	  Addresses: [{"ip": "10.10.1.1"}, {"ip": "10.10.2.2"}],
   * 	  Ports:     [{"name": "a", "port": 8675}, {"name": "b", "port": 309}]
   * 	}
   *
   * The resulting set of endpoints can be viewed as:
   *
   * 	a: [ 10.10.1.1:8675, 10.10.2.2:8675 ],
   * 	b: [ 10.10.1.1:309, 10.10.2.2:309 ]
   *
   * Deprecated: This API is deprecated in v1.33+.
   */
  export interface EndpointSubset {
    /** IP addresses which offer the related ports that are marked as ready. These endpoints should be considered safe for load balancers and clients to utilize. */
    addresses?: Input<Input<core.v1.EndpointAddress>[] | undefined>;
    /** IP addresses which offer the related ports but are not currently marked as ready because they have not yet finished starting, have recently failed a readiness check, or have recently failed a liveness check. */
    notReadyAddresses?: Input<Input<core.v1.EndpointAddress>[] | undefined>;
    /** Port numbers available on the related IP addresses. */
    ports?: Input<Input<core.v1.EndpointPort>[] | undefined>;
  }
  export type EndpointSubsetPatch = PatchOf<EndpointSubset>;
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
  export interface Endpoints {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"Endpoints" | undefined>;
    /** Standard object's metadata. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#metadata */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /** The set of all endpoints is the union of all subsets. Addresses are placed into subsets according to the IPs they share. A single address with multiple ports, some of which are ready and some of which are not (because they come from different containers) will result in the address being displayed in different subsets for the different ports. No address will appear in both Addresses and NotReadyAddresses in the same subset. Sets of addresses and ports that comprise a service. */
    subsets?: Input<Input<core.v1.EndpointSubset>[] | undefined>;
  }
  export type EndpointsPatch = PatchOf<Endpoints>;
  /** EnvFromSource represents the source of a set of ConfigMaps or Secrets */
  export interface EnvFromSource {
    /** The ConfigMap to select from */
    configMapRef?: Input<core.v1.ConfigMapEnvSource | undefined>;
    /** Optional text to prepend to the name of each environment variable. May consist of any printable ASCII characters except '='. */
    prefix?: Input<string | undefined>;
    /** The Secret to select from */
    secretRef?: Input<core.v1.SecretEnvSource | undefined>;
  }
  export type EnvFromSourcePatch = PatchOf<EnvFromSource>;
  /** EnvVar represents an environment variable present in a Container. */
  export interface EnvVar {
    /** Name of the environment variable. May consist of any printable ASCII characters except '='. */
    name: Input<string>;
    /** Variable references $(VAR_NAME) are expanded using the previously defined environment variables in the container and any service environment variables. If a variable cannot be resolved, the reference in the input string will be unchanged. Double $$ are reduced to a single $, which allows for escaping the $(VAR_NAME) syntax: i.e. "$$(VAR_NAME)" will produce the string literal "$(VAR_NAME)". Escaped references will never be expanded, regardless of whether the variable exists or not. Defaults to "". */
    value?: Input<string | undefined>;
    /** Source for the environment variable's value. Cannot be used if value is not empty. */
    valueFrom?: Input<core.v1.EnvVarSource | undefined>;
  }
  export type EnvVarPatch = PatchOf<EnvVar>;
  /** EnvVarSource represents a source for the value of an EnvVar. */
  export interface EnvVarSource {
    /** Selects a key of a ConfigMap. */
    configMapKeyRef?: Input<core.v1.ConfigMapKeySelector | undefined>;
    /** Selects a field of the pod: supports metadata.name, metadata.namespace, `metadata.labels['<KEY>']`, `metadata.annotations['<KEY>']`, spec.nodeName, spec.serviceAccountName, status.hostIP, status.podIP, status.podIPs. */
    fieldRef?: Input<core.v1.ObjectFieldSelector | undefined>;
    /** FileKeyRef selects a key of the env file. Requires the EnvFiles feature gate to be enabled. */
    fileKeyRef?: Input<core.v1.FileKeySelector | undefined>;
    /** Selects a resource of the container: only resources limits and requests (limits.cpu, limits.memory, limits.ephemeral-storage, requests.cpu, requests.memory and requests.ephemeral-storage) are currently supported. */
    resourceFieldRef?: Input<core.v1.ResourceFieldSelector | undefined>;
    /** Selects a key of a secret in the pod's namespace */
    secretKeyRef?: Input<core.v1.SecretKeySelector | undefined>;
  }
  export type EnvVarSourcePatch = PatchOf<EnvVarSource>;
  /**
   * An EphemeralContainer is a temporary container that you may add to an existing Pod for user-initiated activities such as debugging. Ephemeral containers have no resource or scheduling guarantees, and they will not be restarted when they exit or when a Pod is removed or restarted. The kubelet may evict a Pod if an ephemeral container causes the Pod to exceed its resource allocation.
   *
   * To add an ephemeral container, use the ephemeralcontainers subresource of an existing Pod. Ephemeral containers may not be removed or restarted.
   */
  export interface EphemeralContainer {
    /** Arguments to the entrypoint. The image's CMD is used if this is not provided. Variable references $(VAR_NAME) are expanded using the container's environment. If a variable cannot be resolved, the reference in the input string will be unchanged. Double $$ are reduced to a single $, which allows for escaping the $(VAR_NAME) syntax: i.e. "$$(VAR_NAME)" will produce the string literal "$(VAR_NAME)". Escaped references will never be expanded, regardless of whether the variable exists or not. Cannot be updated. More info: https://kubernetes.io/docs/tasks/inject-data-application/define-command-argument-container/#running-a-command-in-a-shell */
    args?: Input<Input<string>[] | undefined>;
    /** Entrypoint array. Not executed within a shell. The image's ENTRYPOINT is used if this is not provided. Variable references $(VAR_NAME) are expanded using the container's environment. If a variable cannot be resolved, the reference in the input string will be unchanged. Double $$ are reduced to a single $, which allows for escaping the $(VAR_NAME) syntax: i.e. "$$(VAR_NAME)" will produce the string literal "$(VAR_NAME)". Escaped references will never be expanded, regardless of whether the variable exists or not. Cannot be updated. More info: https://kubernetes.io/docs/tasks/inject-data-application/define-command-argument-container/#running-a-command-in-a-shell */
    command?: Input<Input<string>[] | undefined>;
    /** List of environment variables to set in the container. Cannot be updated. */
    env?: Input<Input<core.v1.EnvVar>[] | undefined>;
    /** List of sources to populate environment variables in the container. The keys defined within a source may consist of any printable ASCII characters except '='. When a key exists in multiple sources, the value associated with the last source will take precedence. Values defined by an Env with a duplicate key will take precedence. Cannot be updated. */
    envFrom?: Input<Input<core.v1.EnvFromSource>[] | undefined>;
    /** Container image name. More info: https://kubernetes.io/docs/concepts/containers/images */
    image?: Input<string | undefined>;
    /**
     * Image pull policy. One of Always, Never, IfNotPresent. Defaults to Always if :latest tag is specified, or IfNotPresent otherwise. Cannot be updated. More info: https://kubernetes.io/docs/concepts/containers/images#updating-images
     *
     * Possible enum values:
     *  - `"Always"` means that kubelet always attempts to pull the latest image. Container will fail If the pull fails.
     *  - `"IfNotPresent"` means that kubelet pulls if the image isn't present on disk. Container will fail if the image isn't present and the pull fails.
     *  - `"Never"` means that kubelet never pulls an image, but only uses a local image. Container will fail if the image isn't present
     */
    imagePullPolicy?: Input<string | undefined>;
    /** Lifecycle is not allowed for ephemeral containers. */
    lifecycle?: Input<core.v1.Lifecycle | undefined>;
    /** Probes are not allowed for ephemeral containers. */
    livenessProbe?: Input<core.v1.Probe | undefined>;
    /** Name of the ephemeral container specified as a DNS_LABEL. This name must be unique among all containers, init containers and ephemeral containers. */
    name: Input<string>;
    /** Ports are not allowed for ephemeral containers. */
    ports?: Input<Input<core.v1.ContainerPort>[] | undefined>;
    /** Probes are not allowed for ephemeral containers. */
    readinessProbe?: Input<core.v1.Probe | undefined>;
    /** Resources resize policy for the container. */
    resizePolicy?: Input<Input<core.v1.ContainerResizePolicy>[] | undefined>;
    /** Resources are not allowed for ephemeral containers. Ephemeral containers use spare resources already allocated to the pod. */
    resources?: Input<core.v1.ResourceRequirements | undefined>;
    /** Restart policy for the container to manage the restart behavior of each container within a pod. You cannot set this field on ephemeral containers. */
    restartPolicy?: Input<string | undefined>;
    /** Represents a list of rules to be checked to determine if the container should be restarted on exit. You cannot set this field on ephemeral containers. */
    restartPolicyRules?: Input<Input<core.v1.ContainerRestartRule>[] | undefined>;
    /** Optional: SecurityContext defines the security options the ephemeral container should be run with. If set, the fields of SecurityContext override the equivalent fields of PodSecurityContext. */
    securityContext?: Input<core.v1.SecurityContext | undefined>;
    /** Probes are not allowed for ephemeral containers. */
    startupProbe?: Input<core.v1.Probe | undefined>;
    /** Whether this container should allocate a buffer for stdin in the container runtime. If this is not set, reads from stdin in the container will always result in EOF. Default is false. */
    stdin?: Input<boolean | undefined>;
    /** Whether the container runtime should close the stdin channel after it has been opened by a single attach. When stdin is true the stdin stream will remain open across multiple attach sessions. If stdinOnce is set to true, stdin is opened on container start, is empty until the first client attaches to stdin, and then remains open and accepts data until the client disconnects, at which time stdin is closed and remains closed until the container is restarted. If this flag is false, a container processes that reads from stdin will never receive an EOF. Default is false */
    stdinOnce?: Input<boolean | undefined>;
    /**
     * If set, the name of the container from PodSpec that this ephemeral container targets. The ephemeral container will be run in the namespaces (IPC, PID, etc) of this container. If not set then the ephemeral container uses the namespaces configured in the Pod spec.
     *
     * The container runtime must implement support for this feature. If the runtime does not support namespace targeting then the result of setting this field is undefined.
     */
    targetContainerName?: Input<string | undefined>;
    /** Optional: Path at which the file to which the container's termination message will be written is mounted into the container's filesystem. Message written is intended to be brief final status, such as an assertion failure message. Will be truncated by the node if greater than 4096 bytes. The total message length across all containers will be limited to 12kb. Defaults to /dev/termination-log. Cannot be updated. */
    terminationMessagePath?: Input<string | undefined>;
    /**
     * Indicate how the termination message should be populated. File will use the contents of terminationMessagePath to populate the container status message on both success and failure. FallbackToLogsOnError will use the last chunk of container log output if the termination message file is empty and the container exited with an error. The log output is limited to 2048 bytes or 80 lines, whichever is smaller. Defaults to File. Cannot be updated.
     *
     * Possible enum values:
     *  - `"FallbackToLogsOnError"` will read the most recent contents of the container logs for the container status message when the container exits with an error and the terminationMessagePath has no contents.
     *  - `"File"` is the default behavior and will set the container status message to the contents of the container's terminationMessagePath when the container exits.
     */
    terminationMessagePolicy?: Input<string | undefined>;
    /** Whether this container should allocate a TTY for itself, also requires 'stdin' to be true. Default is false. */
    tty?: Input<boolean | undefined>;
    /** volumeDevices is the list of block devices to be used by the container. */
    volumeDevices?: Input<Input<core.v1.VolumeDevice>[] | undefined>;
    /** Pod volumes to mount into the container's filesystem. Subpath mounts are not allowed for ephemeral containers. Cannot be updated. */
    volumeMounts?: Input<Input<core.v1.VolumeMount>[] | undefined>;
    /** Container's working directory. If not specified, the container runtime's default will be used, which might be configured in the container image. Cannot be updated. */
    workingDir?: Input<string | undefined>;
  }
  export type EphemeralContainerPatch = PatchOf<EphemeralContainer>;
  /** Represents an ephemeral volume that is handled by a normal storage driver. */
  export interface EphemeralVolumeSource {
    /**
     * Will be used to create a stand-alone PVC to provision the volume. The pod in which this EphemeralVolumeSource is embedded will be the owner of the PVC, i.e. the PVC will be deleted together with the pod.  The name of the PVC will be `<pod name>-<volume name>` where `<volume name>` is the name from the `PodSpec.Volumes` array entry. Pod validation will reject the pod if the concatenated name is not valid for a PVC (for example, too long).
     *
     * An existing PVC with that name that is not owned by the pod will *not* be used for the pod to avoid using an unrelated volume by mistake. Starting the pod is then blocked until the unrelated PVC is removed. If such a pre-created PVC is meant to be used by the pod, the PVC has to updated with an owner reference to the pod once the pod exists. Normally this should not be necessary, but it may be useful when manually reconstructing a broken cluster.
     *
     * This field is read-only and no changes will be made by Kubernetes to the PVC after it has been created.
     *
     * Required, must not be nil.
     */
    volumeClaimTemplate?: Input<core.v1.PersistentVolumeClaimTemplate | undefined>;
  }
  export type EphemeralVolumeSourcePatch = PatchOf<EphemeralVolumeSource>;
  /** Event is a report of an event somewhere in the cluster.  Events have a limited retention time and triggers and messages may evolve with time.  Event consumers should not rely on the timing of an event with a given Reason reflecting a consistent underlying trigger, or the continued existence of events with that Reason.  Events should be treated as informative, best-effort, supplemental data. */
  export interface Event {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"Event" | undefined>;
    /** Standard object's metadata. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#metadata */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /** What action was taken/failed regarding to the Regarding object. */
    action?: Input<string | undefined>;
    /** The number of times this event has occurred. */
    count?: Input<number | undefined>;
    /** Time when this Event was first observed. */
    eventTime?: Input<string | undefined>;
    /** The time at which the event was first recorded. (Time of server receipt is in TypeMeta.) */
    firstTimestamp?: Input<string | undefined>;
    /** The object that this event is about. */
    involvedObject: Input<core.v1.ObjectReference>;
    /** The time at which the most recent occurrence of this event was recorded. */
    lastTimestamp?: Input<string | undefined>;
    /** A human-readable description of the status of this operation. */
    message?: Input<string | undefined>;
    /** This should be a short, machine understandable string that gives the reason for the transition into the object's current status. */
    reason?: Input<string | undefined>;
    /** Optional secondary object for more complex actions. */
    related?: Input<core.v1.ObjectReference | undefined>;
    /** Name of the controller that emitted this Event, e.g. `kubernetes.io/kubelet`. */
    reportingComponent?: Input<string | undefined>;
    /** ID of the controller instance, e.g. `kubelet-xyzf`. */
    reportingInstance?: Input<string | undefined>;
    /** Data about the Event series this event represents or nil if it's a singleton Event. */
    series?: Input<core.v1.EventSeries | undefined>;
    /** The component reporting this event. Should be a short machine understandable string. */
    source?: Input<core.v1.EventSource | undefined>;
    /** Type of this event (Normal, Warning), new types could be added in the future */
    type?: Input<string | undefined>;
  }
  export type EventPatch = PatchOf<Event>;
  /** EventSeries contain information on series of events, i.e. thing that was/is happening continuously for some time. */
  export interface EventSeries {
    /** Number of occurrences in this series up to the last heartbeat time */
    count?: Input<number | undefined>;
    /** Time of the last occurrence observed */
    lastObservedTime?: Input<string | undefined>;
  }
  export type EventSeriesPatch = PatchOf<EventSeries>;
  /** EventSource contains information for an event. */
  export interface EventSource {
    /** Component from which the event is generated. */
    component?: Input<string | undefined>;
    /** Node name on which the event is generated. */
    host?: Input<string | undefined>;
  }
  export type EventSourcePatch = PatchOf<EventSource>;
  /** EvictionResponder allows you to specify the responder reacting to an Eviction. Responders should observe and communicate through the Eviction Resource API to help with the graceful eviction of a target (e.g. termination of a pod). */
  export interface EvictionResponder {
    /**
     * name allows you to identify the responder responding to the Eviction.
     *
     * It must be a valid domain-prefixed key (such as "acme.io/foo"). Domain names *.k8s.io and *.kubernetes.io are reserved. This field must be unique for each responder. This field is required.
     */
    name: Input<string>;
    /**
     * priority for this responder. Higher priorities are selected first by the evictionrequest-controller. If there are responders with the same priority, the responder whose domain name comes first in the alphabetical higher domain order, will be picked. This means that the top domain labels are compared alphabetically first, followed by the lower domain labels. The key is compared last.
     *
     * The responder that is the managing controller of the pod should set the value of this field to 10000 to allow both for preemption or fallback registration by other responders.
     *
     * The minimum value is 0 and the maximum value is 100000. The interval 0-999 is reserved for responders with *.k8s.io suffix. This field is required.
     */
    priority: Input<number>;
  }
  export type EvictionResponderPatch = PatchOf<EvictionResponder>;
  /** ExecAction describes a "run in container" action. */
  export interface ExecAction {
    /** Command is the command line to execute inside the container, the working directory for the command  is root ('/') in the container's filesystem. The command is simply exec'd, it is not run inside a shell, so traditional shell instructions ('|', etc) won't work. To use a shell, you need to explicitly call out to that shell. Exit status of 0 is treated as live/healthy and non-zero is unhealthy. */
    command?: Input<Input<string>[] | undefined>;
  }
  export type ExecActionPatch = PatchOf<ExecAction>;
  /** Represents a Fibre Channel volume. Fibre Channel volumes can only be mounted as read/write once. Fibre Channel volumes support ownership management and SELinux relabeling. */
  export interface FCVolumeSource {
    /** fsType is the filesystem type to mount. Must be a filesystem type supported by the host operating system. Ex. "ext4", "xfs", "ntfs". Implicitly inferred to be "ext4" if unspecified. */
    fsType?: Input<string | undefined>;
    /** lun is Optional: FC target lun number */
    lun?: Input<number | undefined>;
    /** readOnly is Optional: Defaults to false (read/write). ReadOnly here will force the ReadOnly setting in VolumeMounts. */
    readOnly?: Input<boolean | undefined>;
    /** targetWWNs is Optional: FC target worldwide names (WWNs) */
    targetWWNs?: Input<Input<string>[] | undefined>;
    /** wwids Optional: FC volume world wide identifiers (wwids) Either wwids or combination of targetWWNs and lun must be set, but not both simultaneously. */
    wwids?: Input<Input<string>[] | undefined>;
  }
  export type FCVolumeSourcePatch = PatchOf<FCVolumeSource>;
  /** FileKeySelector selects a key of the env file. */
  export interface FileKeySelector {
    /** The key within the env file. An invalid key will prevent the pod from starting. The keys defined within a source may consist of any printable ASCII characters except '='. During Alpha stage of the EnvFiles feature gate, the key size is limited to 128 characters. */
    key: Input<string>;
    /**
     * Specify whether the file or its key must be defined. If the file or key does not exist, then the env var is not published. If optional is set to true and the specified key does not exist, the environment variable will not be set in the Pod's containers.
     *
     * If optional is set to false and the specified key does not exist, an error will be returned during Pod creation.
     */
    optional?: Input<boolean | undefined>;
    /** The path within the volume from which to select the file. Must be relative and may not contain the '..' path or start with '..'. */
    path: Input<string>;
    /** The name of the volume mount containing the env file. */
    volumeName: Input<string>;
  }
  export type FileKeySelectorPatch = PatchOf<FileKeySelector>;
  /** FlexPersistentVolumeSource represents a generic persistent volume resource that is provisioned/attached using an exec based plugin. */
  export interface FlexPersistentVolumeSource {
    /** driver is the name of the driver to use for this volume. */
    driver: Input<string>;
    /** fsType is the Filesystem type to mount. Must be a filesystem type supported by the host operating system. Ex. "ext4", "xfs", "ntfs". The default filesystem depends on FlexVolume script. */
    fsType?: Input<string | undefined>;
    /** options is Optional: this field holds extra command options if any. */
    options?: Input<{ [key: string]: Input<string> } | undefined>;
    /** readOnly is Optional: defaults to false (read/write). ReadOnly here will force the ReadOnly setting in VolumeMounts. */
    readOnly?: Input<boolean | undefined>;
    /** secretRef is Optional: SecretRef is reference to the secret object containing sensitive information to pass to the plugin scripts. This may be empty if no secret object is specified. If the secret object contains more than one secret, all secrets are passed to the plugin scripts. */
    secretRef?: Input<core.v1.SecretReference | undefined>;
  }
  export type FlexPersistentVolumeSourcePatch = PatchOf<FlexPersistentVolumeSource>;
  /** FlexVolume represents a generic volume resource that is provisioned/attached using an exec based plugin. */
  export interface FlexVolumeSource {
    /** driver is the name of the driver to use for this volume. */
    driver: Input<string>;
    /** fsType is the filesystem type to mount. Must be a filesystem type supported by the host operating system. Ex. "ext4", "xfs", "ntfs". The default filesystem depends on FlexVolume script. */
    fsType?: Input<string | undefined>;
    /** options is Optional: this field holds extra command options if any. */
    options?: Input<{ [key: string]: Input<string> } | undefined>;
    /** readOnly is Optional: defaults to false (read/write). ReadOnly here will force the ReadOnly setting in VolumeMounts. */
    readOnly?: Input<boolean | undefined>;
    /** secretRef is Optional: secretRef is reference to the secret object containing sensitive information to pass to the plugin scripts. This may be empty if no secret object is specified. If the secret object contains more than one secret, all secrets are passed to the plugin scripts. */
    secretRef?: Input<core.v1.LocalObjectReference | undefined>;
  }
  export type FlexVolumeSourcePatch = PatchOf<FlexVolumeSource>;
  /** Represents a Flocker volume mounted by the Flocker agent. One and only one of datasetName and datasetUUID should be set. Flocker volumes do not support ownership management or SELinux relabeling. */
  export interface FlockerVolumeSource {
    /** datasetName is Name of the dataset stored as metadata -> name on the dataset for Flocker should be considered as deprecated */
    datasetName?: Input<string | undefined>;
    /** datasetUUID is the UUID of the dataset. This is unique identifier of a Flocker dataset */
    datasetUUID?: Input<string | undefined>;
  }
  export type FlockerVolumeSourcePatch = PatchOf<FlockerVolumeSource>;
  /**
   * Represents a Persistent Disk resource in Google Compute Engine.
   *
   * A GCE PD must exist before mounting to a container. The disk must also be in the same GCE project and zone as the kubelet. A GCE PD can only be mounted as read/write once or read-only many times. GCE PDs support ownership management and SELinux relabeling.
   */
  export interface GCEPersistentDiskVolumeSource {
    /** fsType is filesystem type of the volume that you want to mount. Tip: Ensure that the filesystem type is supported by the host operating system. Examples: "ext4", "xfs", "ntfs". Implicitly inferred to be "ext4" if unspecified. More info: https://kubernetes.io/docs/concepts/storage/volumes#gcepersistentdisk */
    fsType?: Input<string | undefined>;
    /** partition is the partition in the volume that you want to mount. If omitted, the default is to mount by volume name. Examples: For volume /dev/sda1, you specify the partition as "1". Similarly, the volume partition for /dev/sda is "0" (or you can leave the property empty). More info: https://kubernetes.io/docs/concepts/storage/volumes#gcepersistentdisk */
    partition?: Input<number | undefined>;
    /** pdName is unique name of the PD resource in GCE. Used to identify the disk in GCE. More info: https://kubernetes.io/docs/concepts/storage/volumes#gcepersistentdisk */
    pdName: Input<string>;
    /** readOnly here will force the ReadOnly setting in VolumeMounts. Defaults to false. More info: https://kubernetes.io/docs/concepts/storage/volumes#gcepersistentdisk */
    readOnly?: Input<boolean | undefined>;
  }
  export type GCEPersistentDiskVolumeSourcePatch = PatchOf<GCEPersistentDiskVolumeSource>;
  /** GRPCAction specifies an action involving a GRPC service. */
  export interface GRPCAction {
    /**
     * mode specifies the connection mode for the gRPC health probe. Set to "TLS" to use TLS without certificate verification. Set to "Plaintext" to use a plaintext (insecure) connection explicitly. If not specified, the probe uses a plaintext (insecure) connection.
     *
     * Possible enum values:
     *  - `"Plaintext"` indicates that the probe should use a plaintext (insecure) gRPC connection.
     *  - `"TLS"` indicates that the probe should connect using TLS without certificate verification.
     */
    mode?: Input<string | undefined>;
    /** Port number of the gRPC service. Number must be in the range 1 to 65535. */
    port: Input<number>;
    /**
     * Service is the name of the service to place in the gRPC HealthCheckRequest (see https://github.com/grpc/grpc/blob/master/doc/health-checking.md).
     *
     * If this is not specified, the default behavior is defined by gRPC.
     */
    service?: Input<string | undefined>;
  }
  export type GRPCActionPatch = PatchOf<GRPCAction>;
  /**
   * Represents a volume that is populated with the contents of a git repository. Git repo volumes do not support ownership management. Git repo volumes support SELinux relabeling.
   *
   * DEPRECATED: GitRepo is deprecated. To provision a container with a git repo, mount an EmptyDir into an InitContainer that clones the repo using git, then mount the EmptyDir into the Pod's container.
   */
  export interface GitRepoVolumeSource {
    /** directory is the target directory name. Must not contain or start with '..'.  If '.' is supplied, the volume directory will be the git repository.  Otherwise, if specified, the volume will contain the git repository in the subdirectory with the given name. */
    directory?: Input<string | undefined>;
    /** repository is the URL */
    repository: Input<string>;
    /** revision is the commit hash for the specified revision. */
    revision?: Input<string | undefined>;
  }
  export type GitRepoVolumeSourcePatch = PatchOf<GitRepoVolumeSource>;
  /** Represents a Glusterfs mount that lasts the lifetime of a pod. Glusterfs volumes do not support ownership management or SELinux relabeling. */
  export interface GlusterfsPersistentVolumeSource {
    /** endpoints is the endpoint name that details Glusterfs topology. More info: https://examples.k8s.io/volumes/glusterfs/README.md#create-a-pod */
    endpoints: Input<string>;
    /** endpointsNamespace is the namespace that contains Glusterfs endpoint. If this field is empty, the EndpointNamespace defaults to the same namespace as the bound PVC. More info: https://examples.k8s.io/volumes/glusterfs/README.md#create-a-pod */
    endpointsNamespace?: Input<string | undefined>;
    /** path is the Glusterfs volume path. More info: https://examples.k8s.io/volumes/glusterfs/README.md#create-a-pod */
    path: Input<string>;
    /** readOnly here will force the Glusterfs volume to be mounted with read-only permissions. Defaults to false. More info: https://examples.k8s.io/volumes/glusterfs/README.md#create-a-pod */
    readOnly?: Input<boolean | undefined>;
  }
  export type GlusterfsPersistentVolumeSourcePatch = PatchOf<GlusterfsPersistentVolumeSource>;
  /** Represents a Glusterfs mount that lasts the lifetime of a pod. Glusterfs volumes do not support ownership management or SELinux relabeling. */
  export interface GlusterfsVolumeSource {
    /** endpoints is the endpoint name that details Glusterfs topology. */
    endpoints: Input<string>;
    /** path is the Glusterfs volume path. More info: https://examples.k8s.io/volumes/glusterfs/README.md#create-a-pod */
    path: Input<string>;
    /** readOnly here will force the Glusterfs volume to be mounted with read-only permissions. Defaults to false. More info: https://examples.k8s.io/volumes/glusterfs/README.md#create-a-pod */
    readOnly?: Input<boolean | undefined>;
  }
  export type GlusterfsVolumeSourcePatch = PatchOf<GlusterfsVolumeSource>;
  /** HTTPGetAction describes an action based on HTTP Get requests. */
  export interface HTTPGetAction {
    /** Host name to connect to, defaults to the pod IP. You probably want to set "Host" in httpHeaders instead. */
    host?: Input<string | undefined>;
    /** Custom headers to set in the request. HTTP allows repeated headers. */
    httpHeaders?: Input<Input<core.v1.HTTPHeader>[] | undefined>;
    /** Path to access on the HTTP server. */
    path?: Input<string | undefined>;
    /** Name or number of the port to access on the container. Number must be in the range 1 to 65535. Name must be an IANA_SVC_NAME. */
    port: Input<number | string>;
    /**
     * Protocol selects the wire protocol for the probe connection. Nil defaults to HTTP/1.1.
     *
     * Possible enum values:
     *  - `"HTTP1"` uses HTTP/1.1 (the existing default).
     *  - `"HTTP2"` uses HTTP/2. Currently, only cleartext with prior knowledge (h2c) is supported, and must be used with scheme HTTP.
     */
    protocol?: Input<string | undefined>;
    /**
     * Scheme to use for connecting to the host. Defaults to HTTP.
     *
     * Possible enum values:
     *  - `"HTTP"` means that the scheme used will be http://
     *  - `"HTTPS"` means that the scheme used will be https://
     */
    scheme?: Input<string | undefined>;
  }
  export type HTTPGetActionPatch = PatchOf<HTTPGetAction>;
  /** HTTPHeader describes a custom header to be used in HTTP probes */
  export interface HTTPHeader {
    /** The header field name. This will be canonicalized upon output, so case-variant names will be understood as the same header. */
    name: Input<string>;
    /** The header field value */
    value: Input<string>;
  }
  export type HTTPHeaderPatch = PatchOf<HTTPHeader>;
  /** HostAlias holds the mapping between IP and hostnames that will be injected as an entry in the pod's hosts file. */
  export interface HostAlias {
    /** Hostnames for the above IP address. */
    hostnames?: Input<Input<string>[] | undefined>;
    /** IP address of the host file entry. */
    ip: Input<string>;
  }
  export type HostAliasPatch = PatchOf<HostAlias>;
  /** HostIP represents a single IP address allocated to the host. */
  export interface HostIP {
    /** IP is the IP address assigned to the host */
    ip: Input<string>;
  }
  export type HostIPPatch = PatchOf<HostIP>;
  /** Represents a host path mapped into a pod. Host path volumes do not support ownership management or SELinux relabeling. */
  export interface HostPathVolumeSource {
    /** path of the directory on the host. If the path is a symlink, it will follow the link to the real path. More info: https://kubernetes.io/docs/concepts/storage/volumes#hostpath */
    path: Input<string>;
    /**
     * type for HostPath Volume Defaults to "" More info: https://kubernetes.io/docs/concepts/storage/volumes#hostpath
     *
     * Possible enum values:
     *  - `""` For backwards compatible, leave it empty if unset
     *  - `"BlockDevice"` A block device must exist at the given path
     *  - `"CharDevice"` A character device must exist at the given path
     *  - `"Directory"` A directory must exist at the given path
     *  - `"DirectoryOrCreate"` If nothing exists at the given path, an empty directory will be created there as needed with file mode 0755, having the same group and ownership with Kubelet.
     *  - `"File"` A file must exist at the given path
     *  - `"FileOrCreate"` If nothing exists at the given path, an empty file will be created there as needed with file mode 0644, having the same group and ownership with Kubelet.
     *  - `"Socket"` A UNIX socket must exist at the given path
     */
    type?: Input<string | undefined>;
  }
  export type HostPathVolumeSourcePatch = PatchOf<HostPathVolumeSource>;
  /** ISCSIPersistentVolumeSource represents an ISCSI disk. ISCSI volumes can only be mounted as read/write once. ISCSI volumes support ownership management and SELinux relabeling. */
  export interface ISCSIPersistentVolumeSource {
    /** chapAuthDiscovery defines whether support iSCSI Discovery CHAP authentication */
    chapAuthDiscovery?: Input<boolean | undefined>;
    /** chapAuthSession defines whether support iSCSI Session CHAP authentication */
    chapAuthSession?: Input<boolean | undefined>;
    /** fsType is the filesystem type of the volume that you want to mount. Tip: Ensure that the filesystem type is supported by the host operating system. Examples: "ext4", "xfs", "ntfs". Implicitly inferred to be "ext4" if unspecified. More info: https://kubernetes.io/docs/concepts/storage/volumes#iscsi */
    fsType?: Input<string | undefined>;
    /** initiatorName is the custom iSCSI Initiator Name. If initiatorName is specified with iscsiInterface simultaneously, new iSCSI interface <target portal>:<volume name> will be created for the connection. */
    initiatorName?: Input<string | undefined>;
    /** iqn is Target iSCSI Qualified Name. */
    iqn: Input<string>;
    /** iscsiInterface is the interface Name that uses an iSCSI transport. Defaults to 'default' (tcp). */
    iscsiInterface?: Input<string | undefined>;
    /** lun is iSCSI Target Lun number. */
    lun: Input<number>;
    /** portals is the iSCSI Target Portal List. The Portal is either an IP or ip_addr:port if the port is other than default (typically TCP ports 860 and 3260). */
    portals?: Input<Input<string>[] | undefined>;
    /** readOnly here will force the ReadOnly setting in VolumeMounts. Defaults to false. */
    readOnly?: Input<boolean | undefined>;
    /** secretRef is the CHAP Secret for iSCSI target and initiator authentication */
    secretRef?: Input<core.v1.SecretReference | undefined>;
    /** targetPortal is iSCSI Target Portal. The Portal is either an IP or ip_addr:port if the port is other than default (typically TCP ports 860 and 3260). */
    targetPortal: Input<string>;
  }
  export type ISCSIPersistentVolumeSourcePatch = PatchOf<ISCSIPersistentVolumeSource>;
  /** Represents an ISCSI disk. ISCSI volumes can only be mounted as read/write once. ISCSI volumes support ownership management and SELinux relabeling. */
  export interface ISCSIVolumeSource {
    /** chapAuthDiscovery defines whether support iSCSI Discovery CHAP authentication */
    chapAuthDiscovery?: Input<boolean | undefined>;
    /** chapAuthSession defines whether support iSCSI Session CHAP authentication */
    chapAuthSession?: Input<boolean | undefined>;
    /** fsType is the filesystem type of the volume that you want to mount. Tip: Ensure that the filesystem type is supported by the host operating system. Examples: "ext4", "xfs", "ntfs". Implicitly inferred to be "ext4" if unspecified. More info: https://kubernetes.io/docs/concepts/storage/volumes#iscsi */
    fsType?: Input<string | undefined>;
    /** initiatorName is the custom iSCSI Initiator Name. If initiatorName is specified with iscsiInterface simultaneously, new iSCSI interface <target portal>:<volume name> will be created for the connection. */
    initiatorName?: Input<string | undefined>;
    /** iqn is the target iSCSI Qualified Name. */
    iqn: Input<string>;
    /** iscsiInterface is the interface Name that uses an iSCSI transport. Defaults to 'default' (tcp). */
    iscsiInterface?: Input<string | undefined>;
    /** lun represents iSCSI Target Lun number. */
    lun: Input<number>;
    /** portals is the iSCSI Target Portal List. The portal is either an IP or ip_addr:port if the port is other than default (typically TCP ports 860 and 3260). */
    portals?: Input<Input<string>[] | undefined>;
    /** readOnly here will force the ReadOnly setting in VolumeMounts. Defaults to false. */
    readOnly?: Input<boolean | undefined>;
    /** secretRef is the CHAP Secret for iSCSI target and initiator authentication */
    secretRef?: Input<core.v1.LocalObjectReference | undefined>;
    /** targetPortal is iSCSI Target Portal. The Portal is either an IP or ip_addr:port if the port is other than default (typically TCP ports 860 and 3260). */
    targetPortal: Input<string>;
  }
  export type ISCSIVolumeSourcePatch = PatchOf<ISCSIVolumeSource>;
  /** ImageVolumeSource represents a image volume resource. */
  export interface ImageVolumeSource {
    /**
     * Policy for pulling OCI objects. Possible values are: Always: the kubelet always attempts to pull the reference. Container creation will fail If the pull fails. Never: the kubelet never pulls the reference and only uses a local image or artifact. Container creation will fail if the reference isn't present. IfNotPresent: the kubelet pulls if the reference isn't already present on disk. Container creation will fail if the reference isn't present and the pull fails. Defaults to Always if :latest tag is specified, or IfNotPresent otherwise.
     *
     * Possible enum values:
     *  - `"Always"` means that kubelet always attempts to pull the latest image. Container will fail If the pull fails.
     *  - `"IfNotPresent"` means that kubelet pulls if the image isn't present on disk. Container will fail if the image isn't present and the pull fails.
     *  - `"Never"` means that kubelet never pulls an image, but only uses a local image. Container will fail if the image isn't present
     */
    pullPolicy?: Input<string | undefined>;
    /** Required: Image or artifact reference to be used. Behaves in the same way as pod.spec.containers[*].image. Pull secrets will be assembled in the same way as for the container image by looking up node credentials, SA image pull secrets, and pod spec image pull secrets. More info: https://kubernetes.io/docs/concepts/containers/images This field is optional to allow higher level config management to default or override container images in workload controllers like Deployments and StatefulSets. */
    reference?: Input<string | undefined>;
  }
  export type ImageVolumeSourcePatch = PatchOf<ImageVolumeSource>;
  /** ImageVolumeStatus represents the image-based volume status. */
  export interface ImageVolumeStatus {
    /** ImageRef is the digest of the image used for this volume. It should have a value that's similar to the pod's status.containerStatuses[i].imageID. The ImageRef length should not exceed 256 characters. */
    imageRef: Input<string>;
  }
  export type ImageVolumeStatusPatch = PatchOf<ImageVolumeStatus>;
  /** Maps a string key to a path within a volume. */
  export interface KeyToPath {
    /** key is the key to project. */
    key: Input<string>;
    /** mode is Optional: mode bits used to set permissions on this file. Must be an octal value between 0000 and 0777 or a decimal value between 0 and 511. YAML accepts both octal and decimal values, JSON requires decimal values for mode bits. If not specified, the volume defaultMode will be used. This might be in conflict with other options that affect the file mode, like fsGroup, and the result can be other mode bits set. */
    mode?: Input<number | undefined>;
    /** path is the relative path of the file to map the key to. May not be an absolute path. May not contain the path element '..'. May not start with the string '..'. */
    path: Input<string>;
    /** user is Optional: The owner UID of the created file. If specified, the item-level user field takes precedence over defaultUser. (Alpha) This field requires the AtomicWriteVolumeUserFields feature gate to be enabled. */
    user?: Input<number | undefined>;
  }
  export type KeyToPathPatch = PatchOf<KeyToPath>;
  /** Lifecycle describes actions that the management system should take in response to container lifecycle events. For the PostStart and PreStop lifecycle handlers, management of the container blocks until the action is complete, unless the container process fails, in which case the handler is aborted. */
  export interface Lifecycle {
    /** PostStart is called immediately after a container is created. If the handler fails, the container is terminated and restarted according to its restart policy. Other management of the container blocks until the hook completes. More info: https://kubernetes.io/docs/concepts/containers/container-lifecycle-hooks/#container-hooks */
    postStart?: Input<core.v1.LifecycleHandler | undefined>;
    /** PreStop is called immediately before a container is terminated due to an API request or management event such as liveness/startup probe failure, preemption, resource contention, etc. The handler is not called if the container crashes or exits. The Pod's termination grace period countdown begins before the PreStop hook is executed. Regardless of the outcome of the handler, the container will eventually terminate within the Pod's termination grace period (unless delayed by finalizers). Other management of the container blocks until the hook completes or until the termination grace period is reached. More info: https://kubernetes.io/docs/concepts/containers/container-lifecycle-hooks/#container-hooks */
    preStop?: Input<core.v1.LifecycleHandler | undefined>;
    /**
     * StopSignal defines which signal will be sent to a container when it is being stopped. If not specified, the default is defined by the container runtime in use. StopSignal can only be set for Pods with a non-empty .spec.os.name
     *
     * Possible enum values:
     *  - `"SIGABRT"`
     *  - `"SIGALRM"`
     *  - `"SIGBUS"`
     *  - `"SIGCHLD"`
     *  - `"SIGCLD"`
     *  - `"SIGCONT"`
     *  - `"SIGFPE"`
     *  - `"SIGHUP"`
     *  - `"SIGILL"`
     *  - `"SIGINT"`
     *  - `"SIGIO"`
     *  - `"SIGIOT"`
     *  - `"SIGKILL"`
     *  - `"SIGPIPE"`
     *  - `"SIGPOLL"`
     *  - `"SIGPROF"`
     *  - `"SIGPWR"`
     *  - `"SIGQUIT"`
     *  - `"SIGRTMAX"`
     *  - `"SIGRTMAX-1"`
     *  - `"SIGRTMAX-10"`
     *  - `"SIGRTMAX-11"`
     *  - `"SIGRTMAX-12"`
     *  - `"SIGRTMAX-13"`
     *  - `"SIGRTMAX-14"`
     *  - `"SIGRTMAX-2"`
     *  - `"SIGRTMAX-3"`
     *  - `"SIGRTMAX-4"`
     *  - `"SIGRTMAX-5"`
     *  - `"SIGRTMAX-6"`
     *  - `"SIGRTMAX-7"`
     *  - `"SIGRTMAX-8"`
     *  - `"SIGRTMAX-9"`
     *  - `"SIGRTMIN"`
     *  - `"SIGRTMIN+1"`
     *  - `"SIGRTMIN+10"`
     *  - `"SIGRTMIN+11"`
     *  - `"SIGRTMIN+12"`
     *  - `"SIGRTMIN+13"`
     *  - `"SIGRTMIN+14"`
     *  - `"SIGRTMIN+15"`
     *  - `"SIGRTMIN+2"`
     *  - `"SIGRTMIN+3"`
     *  - `"SIGRTMIN+4"`
     *  - `"SIGRTMIN+5"`
     *  - `"SIGRTMIN+6"`
     *  - `"SIGRTMIN+7"`
     *  - `"SIGRTMIN+8"`
     *  - `"SIGRTMIN+9"`
     *  - `"SIGSEGV"`
     *  - `"SIGSTKFLT"`
     *  - `"SIGSTOP"`
     *  - `"SIGSYS"`
     *  - `"SIGTERM"`
     *  - `"SIGTRAP"`
     *  - `"SIGTSTP"`
     *  - `"SIGTTIN"`
     *  - `"SIGTTOU"`
     *  - `"SIGURG"`
     *  - `"SIGUSR1"`
     *  - `"SIGUSR2"`
     *  - `"SIGVTALRM"`
     *  - `"SIGWINCH"`
     *  - `"SIGXCPU"`
     *  - `"SIGXFSZ"`
     */
    stopSignal?: Input<string | undefined>;
  }
  export type LifecyclePatch = PatchOf<Lifecycle>;
  /** LifecycleHandler defines a specific action that should be taken in a lifecycle hook. One and only one of the fields, except TCPSocket must be specified. */
  export interface LifecycleHandler {
    /** Exec specifies a command to execute in the container. */
    exec?: Input<core.v1.ExecAction | undefined>;
    /** HTTPGet specifies an HTTP GET request to perform. */
    httpGet?: Input<core.v1.HTTPGetAction | undefined>;
    /** Sleep represents a duration that the container should sleep. */
    sleep?: Input<core.v1.SleepAction | undefined>;
    /** Deprecated. TCPSocket is NOT supported as a LifecycleHandler and kept for backward compatibility. There is no validation of this field and lifecycle hooks will fail at runtime when it is specified. */
    tcpSocket?: Input<core.v1.TCPSocketAction | undefined>;
  }
  export type LifecycleHandlerPatch = PatchOf<LifecycleHandler>;
  /** LimitRange sets resource usage limits for each kind of resource in a Namespace. */
  export interface LimitRange {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"LimitRange" | undefined>;
    /** Standard object's metadata. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#metadata */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /** Spec defines the limits enforced. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#spec-and-status */
    spec?: Input<core.v1.LimitRangeSpec | undefined>;
  }
  export type LimitRangePatch = PatchOf<LimitRange>;
  /** LimitRangeItem defines a min/max usage limit for any resource that matches on kind. */
  export interface LimitRangeItem {
    /** Default resource requirement limit value by resource name if resource limit is omitted. */
    default?: Input<{ [key: string]: Input<number | string> } | undefined>;
    /** DefaultRequest is the default resource requirement request value by resource name if resource request is omitted. */
    defaultRequest?: Input<{ [key: string]: Input<number | string> } | undefined>;
    /** Max usage constraints on this kind by resource name. */
    max?: Input<{ [key: string]: Input<number | string> } | undefined>;
    /** MaxLimitRequestRatio if specified, the named resource must have a request and limit that are both non-zero where limit divided by request is less than or equal to the enumerated value; this represents the max burst for the named resource. */
    maxLimitRequestRatio?: Input<{ [key: string]: Input<number | string> } | undefined>;
    /** Min usage constraints on this kind by resource name. */
    min?: Input<{ [key: string]: Input<number | string> } | undefined>;
    /** Type of resource that this limit applies to. */
    type: Input<string>;
  }
  export type LimitRangeItemPatch = PatchOf<LimitRangeItem>;
  /** LimitRangeSpec defines a min/max usage limit for resources that match on kind. */
  export interface LimitRangeSpec {
    /** Limits is the list of LimitRangeItem objects that are enforced. */
    limits: Input<Input<core.v1.LimitRangeItem>[]>;
  }
  export type LimitRangeSpecPatch = PatchOf<LimitRangeSpec>;
  /** LinuxContainerUser represents user identity information in Linux containers */
  export interface LinuxContainerUser {
    /** GID is the primary gid initially attached to the first process in the container */
    gid: Input<number>;
    /** SupplementalGroups are the supplemental groups initially attached to the first process in the container */
    supplementalGroups?: Input<Input<number>[] | undefined>;
    /** UID is the primary uid initially attached to the first process in the container */
    uid: Input<number>;
  }
  export type LinuxContainerUserPatch = PatchOf<LinuxContainerUser>;
  /** LoadBalancerIngress represents the status of a load-balancer ingress point: traffic intended for the service should be sent to an ingress point. */
  export interface LoadBalancerIngress {
    /** Hostname is set for load-balancer ingress points that are DNS based (typically AWS load-balancers) */
    hostname?: Input<string | undefined>;
    /** IP is set for load-balancer ingress points that are IP based (typically GCE or OpenStack load-balancers) */
    ip?: Input<string | undefined>;
    /** IPMode specifies how the load-balancer IP behaves, and may only be specified when the ip field is specified. Setting this to "VIP" indicates that traffic is delivered to the node with the destination set to the load-balancer's IP and port. Setting this to "Proxy" indicates that traffic is delivered to the node or pod with the destination set to the node's IP and node port or the pod's IP and port. Service implementations may use this information to adjust traffic routing. */
    ipMode?: Input<string | undefined>;
    /** Ports is a list of records of service ports If used, every port defined in the service should have an entry in it */
    ports?: Input<Input<core.v1.PortStatus>[] | undefined>;
  }
  export type LoadBalancerIngressPatch = PatchOf<LoadBalancerIngress>;
  /** LoadBalancerStatus represents the status of a load-balancer. */
  export interface LoadBalancerStatus {
    /** Ingress is a list containing ingress points for the load-balancer. Traffic intended for the service should be sent to these ingress points. */
    ingress?: Input<Input<core.v1.LoadBalancerIngress>[] | undefined>;
  }
  export type LoadBalancerStatusPatch = PatchOf<LoadBalancerStatus>;
  /** LocalObjectReference contains enough information to let you locate the referenced object inside the same namespace. */
  export interface LocalObjectReference {
    /** Name of the referent. This field is effectively required, but due to backwards compatibility is allowed to be empty. Instances of this type with an empty value here are almost certainly wrong. More info: https://kubernetes.io/docs/concepts/overview/working-with-objects/names/#names */
    name?: Input<string | undefined>;
  }
  export type LocalObjectReferencePatch = PatchOf<LocalObjectReference>;
  /** Local represents directly-attached storage with node affinity */
  export interface LocalVolumeSource {
    /** fsType is the filesystem type to mount. It applies only when the Path is a block device. Must be a filesystem type supported by the host operating system. Ex. "ext4", "xfs", "ntfs". The default value is to auto-select a filesystem if unspecified. */
    fsType?: Input<string | undefined>;
    /** path of the full path to the volume on the node. It can be either a directory or block device (disk, partition, ...). */
    path: Input<string>;
  }
  export type LocalVolumeSourcePatch = PatchOf<LocalVolumeSource>;
  /** ModifyVolumeStatus represents the status object of ControllerModifyVolume operation */
  export interface ModifyVolumeStatus {
    /**
     * status is the status of the ControllerModifyVolume operation. It can be in any of following states:
     *  - Pending
     *    Pending indicates that the PersistentVolumeClaim cannot be modified due to unmet requirements, such as
     *    the specified VolumeAttributesClass not existing.
     *  - InProgress
     *    InProgress indicates that the volume is being modified.
     *  - Infeasible
     *   Infeasible indicates that the request has been rejected as invalid by the CSI driver. To
     * 	  resolve the error, a valid VolumeAttributesClass needs to be specified.
     * Note: New statuses can be added in the future. Consumers should check for unknown statuses and fail appropriately.
     *
     * Possible enum values:
     *  - `"InProgress"` InProgress indicates that the volume is being modified
     *  - `"Infeasible"` Infeasible indicates that the request has been rejected as invalid by the CSI driver. To resolve the error, a valid VolumeAttributesClass needs to be specified
     *  - `"Pending"` Pending indicates that the PersistentVolumeClaim cannot be modified due to unmet requirements, such as the specified VolumeAttributesClass not existing
     */
    status: Input<string>;
    /** targetVolumeAttributesClassName is the name of the VolumeAttributesClass the PVC currently being reconciled */
    targetVolumeAttributesClassName?: Input<string | undefined>;
  }
  export type ModifyVolumeStatusPatch = PatchOf<ModifyVolumeStatus>;
  /** Represents an NFS mount that lasts the lifetime of a pod. NFS volumes do not support ownership management or SELinux relabeling. */
  export interface NFSVolumeSource {
    /** path that is exported by the NFS server. More info: https://kubernetes.io/docs/concepts/storage/volumes#nfs */
    path: Input<string>;
    /** readOnly here will force the NFS export to be mounted with read-only permissions. Defaults to false. More info: https://kubernetes.io/docs/concepts/storage/volumes#nfs */
    readOnly?: Input<boolean | undefined>;
    /** server is the hostname or IP address of the NFS server. More info: https://kubernetes.io/docs/concepts/storage/volumes#nfs */
    server: Input<string>;
  }
  export type NFSVolumeSourcePatch = PatchOf<NFSVolumeSource>;
  /** Namespace provides a scope for Names. Use of multiple namespaces is optional. */
  export interface Namespace {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"Namespace" | undefined>;
    /** Standard object's metadata. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#metadata */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /** Spec defines the behavior of the Namespace. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#spec-and-status */
    spec?: Input<core.v1.NamespaceSpec | undefined>;
    /** Status describes the current status of a Namespace. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#spec-and-status */
    status?: Input<core.v1.NamespaceStatus | undefined>;
  }
  export type NamespacePatch = PatchOf<Namespace>;
  /** NamespaceCondition contains details about state of namespace. */
  export interface NamespaceCondition {
    /** Last time the condition transitioned from one status to another. */
    lastTransitionTime?: Input<string | undefined>;
    /** Human-readable message indicating details about last transition. */
    message?: Input<string | undefined>;
    /** Unique, one-word, CamelCase reason for the condition's last transition. */
    reason?: Input<string | undefined>;
    /** Status of the condition, one of True, False, Unknown. */
    status: Input<string>;
    /** Type of namespace controller condition. */
    type: Input<string>;
  }
  export type NamespaceConditionPatch = PatchOf<NamespaceCondition>;
  /** NamespaceSpec describes the attributes on a Namespace. */
  export interface NamespaceSpec {
    /** Finalizers is an opaque list of values that must be empty to permanently remove object from storage. More info: https://kubernetes.io/docs/tasks/administer-cluster/namespaces/ */
    finalizers?: Input<Input<string>[] | undefined>;
  }
  export type NamespaceSpecPatch = PatchOf<NamespaceSpec>;
  /** NamespaceStatus is information about the current status of a Namespace. */
  export interface NamespaceStatus {
    /** Represents the latest available observations of a namespace's current state. */
    conditions?: Input<Input<core.v1.NamespaceCondition>[] | undefined>;
    /**
     * Phase is the current lifecycle phase of the namespace. More info: https://kubernetes.io/docs/tasks/administer-cluster/namespaces/
     *
     * Possible enum values:
     *  - `"Active"` means the namespace is available for use in the system
     *  - `"Terminating"` means the namespace is undergoing graceful termination
     */
    phase?: Input<string | undefined>;
  }
  export type NamespaceStatusPatch = PatchOf<NamespaceStatus>;
  /** Node is a worker node in Kubernetes. Each node will have a unique identifier in the cache (i.e. in etcd). */
  export interface Node {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"Node" | undefined>;
    /** Standard object's metadata. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#metadata */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /** Spec defines the behavior of a node. https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#spec-and-status */
    spec?: Input<core.v1.NodeSpec | undefined>;
    /** Most recently observed status of the node. Populated by the system. Read-only. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#spec-and-status */
    status?: Input<core.v1.NodeStatus | undefined>;
  }
  export type NodePatch = PatchOf<Node>;
  /** NodeAddress contains information for the node's address. */
  export interface NodeAddress {
    /** The node address. */
    address: Input<string>;
    /** Node address type, one of Hostname, ExternalIP or InternalIP. */
    type: Input<string>;
  }
  export type NodeAddressPatch = PatchOf<NodeAddress>;
  /** Node affinity is a group of node affinity scheduling rules. */
  export interface NodeAffinity {
    /** The scheduler will prefer to schedule pods to nodes that satisfy the affinity expressions specified by this field, but it may choose a node that violates one or more of the expressions. The node that is most preferred is the one with the greatest sum of weights, i.e. for each node that meets all of the scheduling requirements (resource request, requiredDuringScheduling affinity expressions, etc.), compute a sum by iterating through the elements of this field and adding "weight" to the sum if the node matches the corresponding matchExpressions; the node(s) with the highest sum are the most preferred. */
    preferredDuringSchedulingIgnoredDuringExecution?: Input<Input<core.v1.PreferredSchedulingTerm>[] | undefined>;
    /** If the affinity requirements specified by this field are not met at scheduling time, the pod will not be scheduled onto the node. If the affinity requirements specified by this field cease to be met at some point during pod execution (e.g. due to an update), the system may or may not try to eventually evict the pod from its node. */
    requiredDuringSchedulingIgnoredDuringExecution?: Input<core.v1.NodeSelector | undefined>;
  }
  export type NodeAffinityPatch = PatchOf<NodeAffinity>;
  /** NodeAllocatableMappedResources describes mapped node allocatable resource allocations. */
  export interface NodeAllocatableMappedResources {
    /** Name is the name of the resource (e.g., cpu, memory). */
    name: Input<string>;
    /** Quantity is the total node allocatable resource capacity allocated for the claim. This claim's allocated devices is shared by all the containers referencing the claim. Kubelet adds this value to both requests and limits at the pod-level cgroup, and to limits at the container-level cgroup for each container referencing the claim. */
    quantity: Input<number | string>;
  }
  export type NodeAllocatableMappedResourcesPatch = PatchOf<NodeAllocatableMappedResources>;
  /** NodeAllocatableOverheadResources describes auxiliary overhead resource allocations. */
  export interface NodeAllocatableOverheadResources {
    /** Name is the name of the resource (e.g., cpu, memory). */
    name: Input<string>;
    /** PerContainer is the variable overhead quantity applied for each container referencing the claim. The container references are recorded in `nodeAllocatableResourceClaimStatuses.containers`. The total overhead quantity allocated for the claim is computed as: Quantity = PerPod + (PerContainer * NumReferences) Kubelet accounts for this overhead in cgroups: - Pod-level cgroup (requests and limits): Kubelet adds PerPod + (PerContainer * NumReferences). - Container-level cgroup (limits only): Kubelet adds PerPod + PerContainer for each referencing container. This allows any single container to access the pod-level overhead, while the parent cgroup caps the total usage to account for PerPod exactly once. At least one of PerPod or PerContainer must be specified. Specifying neither is an invalid configuration. */
    perContainer?: Input<number | string | undefined>;
    /** PerPod is the flat overhead quantity allocated per pod. Adding to each container limit allows individual containers to utilize the overhead, while the parent pod-level cgroup limit caps the total usage at the pod boundary where the overhead is accounted for exactly once. At least one of PerPod or PerContainer must be specified. Specifying neither is an invalid configuration. */
    perPod?: Input<number | string | undefined>;
  }
  export type NodeAllocatableOverheadResourcesPatch = PatchOf<NodeAllocatableOverheadResources>;
  /** NodeAllocatableResourceClaimStatus describes the status of node allocatable resources allocated via DRA. */
  export interface NodeAllocatableResourceClaimStatus {
    /** Containers lists the names of all containers in this pod that reference the claim. */
    containers?: Input<Input<string>[] | undefined>;
    /** Mapping contains allocations through devices mapped in the device spec's `nodeAllocatableResources[...].mapping` field. This is used by kubelet for pod level and container-level cgroup enforcement. */
    mapping?: Input<Input<core.v1.NodeAllocatableMappedResources>[] | undefined>;
    /** Overhead contains allocations through devices mapped in the device spec's `nodeAllocatableResources[...].overhead` field. This is used by kubelet for pod level and container-level cgroup enforcement. */
    overhead?: Input<Input<core.v1.NodeAllocatableOverheadResources>[] | undefined>;
    /** ResourceClaimName is the resource claim referenced by the pod that resulted in this node allocatable resource allocation. */
    resourceClaimName: Input<string>;
  }
  export type NodeAllocatableResourceClaimStatusPatch = PatchOf<NodeAllocatableResourceClaimStatus>;
  /** NodeCondition contains condition information for a node. */
  export interface NodeCondition {
    /** Last time we got an update on a given condition. */
    lastHeartbeatTime?: Input<string | undefined>;
    /** Last time the condition transit from one status to another. */
    lastTransitionTime?: Input<string | undefined>;
    /** Human readable message indicating details about last transition. */
    message?: Input<string | undefined>;
    /** (brief) reason for the condition's last transition. */
    reason?: Input<string | undefined>;
    /** Status of the condition, one of True, False, Unknown. */
    status: Input<string>;
    /** Type of node condition. */
    type: Input<string>;
  }
  export type NodeConditionPatch = PatchOf<NodeCondition>;
  /** NodeConfigSource specifies a source of node configuration. Exactly one subfield (excluding metadata) must be non-nil. This API is deprecated since 1.22 */
  export interface NodeConfigSource {
    /** ConfigMap is a reference to a Node's ConfigMap */
    configMap?: Input<core.v1.ConfigMapNodeConfigSource | undefined>;
  }
  export type NodeConfigSourcePatch = PatchOf<NodeConfigSource>;
  /** NodeConfigStatus describes the status of the config assigned by Node.Spec.ConfigSource. */
  export interface NodeConfigStatus {
    /** Active reports the checkpointed config the node is actively using. Active will represent either the current version of the Assigned config, or the current LastKnownGood config, depending on whether attempting to use the Assigned config results in an error. */
    active?: Input<core.v1.NodeConfigSource | undefined>;
    /** Assigned reports the checkpointed config the node will try to use. When Node.Spec.ConfigSource is updated, the node checkpoints the associated config payload to local disk, along with a record indicating intended config. The node refers to this record to choose its config checkpoint, and reports this record in Assigned. Assigned only updates in the status after the record has been checkpointed to disk. When the Kubelet is restarted, it tries to make the Assigned config the Active config by loading and validating the checkpointed payload identified by Assigned. */
    assigned?: Input<core.v1.NodeConfigSource | undefined>;
    /** Error describes any problems reconciling the Spec.ConfigSource to the Active config. Errors may occur, for example, attempting to checkpoint Spec.ConfigSource to the local Assigned record, attempting to checkpoint the payload associated with Spec.ConfigSource, attempting to load or validate the Assigned config, etc. Errors may occur at different points while syncing config. Earlier errors (e.g. download or checkpointing errors) will not result in a rollback to LastKnownGood, and may resolve across Kubelet retries. Later errors (e.g. loading or validating a checkpointed config) will result in a rollback to LastKnownGood. In the latter case, it is usually possible to resolve the error by fixing the config assigned in Spec.ConfigSource. You can find additional information for debugging by searching the error message in the Kubelet log. Error is a human-readable description of the error state; machines can check whether or not Error is empty, but should not rely on the stability of the Error text across Kubelet versions. */
    error?: Input<string | undefined>;
    /** LastKnownGood reports the checkpointed config the node will fall back to when it encounters an error attempting to use the Assigned config. The Assigned config becomes the LastKnownGood config when the node determines that the Assigned config is stable and correct. This is currently implemented as a 10-minute soak period starting when the local record of Assigned config is updated. If the Assigned config is Active at the end of this period, it becomes the LastKnownGood. Note that if Spec.ConfigSource is reset to nil (use local defaults), the LastKnownGood is also immediately reset to nil, because the local default config is always assumed good. You should not make assumptions about the node's method of determining config stability and correctness, as this may change or become configurable in the future. */
    lastKnownGood?: Input<core.v1.NodeConfigSource | undefined>;
  }
  export type NodeConfigStatusPatch = PatchOf<NodeConfigStatus>;
  /** NodeDaemonEndpoints lists ports opened by daemons running on the Node. */
  export interface NodeDaemonEndpoints {
    /** Endpoint on which Kubelet is listening. */
    kubeletEndpoint?: Input<core.v1.DaemonEndpoint | undefined>;
  }
  export type NodeDaemonEndpointsPatch = PatchOf<NodeDaemonEndpoints>;
  /** NodeFeatures describes the set of features implemented by the CRI implementation. The features contained in the NodeFeatures should depend only on the cri implementation independent of runtime handlers. */
  export interface NodeFeatures {
    /** SupplementalGroupsPolicy is set to true if the runtime supports SupplementalGroupsPolicy and ContainerUser. */
    supplementalGroupsPolicy?: Input<boolean | undefined>;
  }
  export type NodeFeaturesPatch = PatchOf<NodeFeatures>;
  /** NodePodPreemptionPolicy defines the node-level policies governing preemption for pods on this node. */
  export interface NodePodPreemptionPolicy {
    /** DisableResizePreemption lists the owners (e.g., autoscalers, operators, administrators) that have requested to disable scheduler and Kubelet preemption for in-place pod resize on this node. If this list is non-empty, resize-induced preemption is disabled on this node. This is an alpha field and requires enabling the InPlacePodVerticalScalingSchedulerPreemption feature gate. */
    disableResizePreemption?: Input<Input<string>[] | undefined>;
  }
  export type NodePodPreemptionPolicyPatch = PatchOf<NodePodPreemptionPolicy>;
  /** NodeRuntimeHandler is a set of runtime handler information. */
  export interface NodeRuntimeHandler {
    /** Supported features. */
    features?: Input<core.v1.NodeRuntimeHandlerFeatures | undefined>;
    /** Runtime handler name. Empty for the default runtime handler. */
    name?: Input<string | undefined>;
  }
  export type NodeRuntimeHandlerPatch = PatchOf<NodeRuntimeHandler>;
  /** NodeRuntimeHandlerFeatures is a set of features implemented by the runtime handler. */
  export interface NodeRuntimeHandlerFeatures {
    /** RecursiveReadOnlyMounts is set to true if the runtime handler supports RecursiveReadOnlyMounts. */
    recursiveReadOnlyMounts?: Input<boolean | undefined>;
    /** UserNamespaces is set to true if the runtime handler supports UserNamespaces, including for volumes. */
    userNamespaces?: Input<boolean | undefined>;
  }
  export type NodeRuntimeHandlerFeaturesPatch = PatchOf<NodeRuntimeHandlerFeatures>;
  /** A node selector represents the union of the results of one or more label queries over a set of nodes; that is, it represents the OR of the selectors represented by the node selector terms. */
  export interface NodeSelector {
    /** Required. A list of node selector terms. The terms are ORed. */
    nodeSelectorTerms: Input<Input<core.v1.NodeSelectorTerm>[]>;
  }
  export type NodeSelectorPatch = PatchOf<NodeSelector>;
  /** A node selector requirement is a selector that contains values, a key, and an operator that relates the key and values. */
  export interface NodeSelectorRequirement {
    /** The label key that the selector applies to. */
    key: Input<string>;
    /**
     * Represents a key's relationship to a set of values. Valid operators are In, NotIn, Exists, DoesNotExist. Gt, and Lt.
     *
     * Possible enum values:
     *  - `"DoesNotExist"`
     *  - `"Exists"`
     *  - `"Gt"`
     *  - `"In"`
     *  - `"Lt"`
     *  - `"NotIn"`
     */
    operator: Input<string>;
    /** An array of string values. If the operator is In or NotIn, the values array must be non-empty. If the operator is Exists or DoesNotExist, the values array must be empty. If the operator is Gt or Lt, the values array must have a single element, which will be interpreted as an integer. This array is replaced during a strategic merge patch. */
    values?: Input<Input<string>[] | undefined>;
  }
  export type NodeSelectorRequirementPatch = PatchOf<NodeSelectorRequirement>;
  /** A null or empty node selector term matches no objects. The requirements of them are ANDed. The TopologySelectorTerm type implements a subset of the NodeSelectorTerm. */
  export interface NodeSelectorTerm {
    /** A list of node selector requirements by node's labels. */
    matchExpressions?: Input<Input<core.v1.NodeSelectorRequirement>[] | undefined>;
    /** A list of node selector requirements by node's fields. */
    matchFields?: Input<Input<core.v1.NodeSelectorRequirement>[] | undefined>;
  }
  export type NodeSelectorTermPatch = PatchOf<NodeSelectorTerm>;
  /** NodeSpec describes the attributes that a node is created with. */
  export interface NodeSpec {
    /** Deprecated: Previously used to specify the source of the node's configuration for the DynamicKubeletConfig feature. This feature is removed. */
    configSource?: Input<core.v1.NodeConfigSource | undefined>;
    /** Deprecated. Not all kubelets will set this field. Remove field after 1.13. see: https://issues.k8s.io/61966 */
    externalID?: Input<string | undefined>;
    /** PodCIDR represents the pod IP range assigned to the node. */
    podCIDR?: Input<string | undefined>;
    /** podCIDRs represents the IP ranges assigned to the node for usage by Pods on that node. If this field is specified, the 0th entry must match the podCIDR field. It may contain at most 1 value for each of IPv4 and IPv6. */
    podCIDRs?: Input<Input<string>[] | undefined>;
    /** PodPreemptionPolicy controls the node-level preemption behaviors for pods on this node. This is an alpha field and requires enabling the InPlacePodVerticalScalingSchedulerPreemption feature gate. */
    podPreemptionPolicy?: Input<core.v1.NodePodPreemptionPolicy | undefined>;
    /** ID of the node assigned by the cloud provider in the format: <ProviderName>://<ProviderSpecificNodeID> */
    providerID?: Input<string | undefined>;
    /** If specified, the node's taints. */
    taints?: Input<Input<core.v1.Taint>[] | undefined>;
    /** Unschedulable controls node schedulability of new pods. By default, node is schedulable. More info: https://kubernetes.io/docs/concepts/nodes/node/#manual-node-administration */
    unschedulable?: Input<boolean | undefined>;
  }
  export type NodeSpecPatch = PatchOf<NodeSpec>;
  /** NodeStatus is information about the current status of a node. */
  export interface NodeStatus {
    /** List of addresses reachable to the node. Queried from cloud provider, if available. More info: https://kubernetes.io/docs/reference/node/node-status/#addresses Note: This field is declared as mergeable, but the merge key is not sufficiently unique, which can cause data corruption when it is merged. Callers should instead use a full-replacement patch. See https://pr.k8s.io/79391 for an example. Consumers should assume that addresses can change during the lifetime of a Node. However, there are some exceptions where this may not be possible, such as Pods that inherit a Node's address in its own status or consumers of the downward API (status.hostIP). */
    addresses?: Input<Input<core.v1.NodeAddress>[] | undefined>;
    /** Allocatable represents the resources of a node that are available for scheduling. Defaults to Capacity. */
    allocatable?: Input<{ [key: string]: Input<number | string> } | undefined>;
    /** Capacity represents the total resources of a node. More info: https://kubernetes.io/docs/reference/node/node-status/#capacity */
    capacity?: Input<{ [key: string]: Input<number | string> } | undefined>;
    /** Conditions is an array of current observed node conditions. More info: https://kubernetes.io/docs/reference/node/node-status/#condition */
    conditions?: Input<Input<core.v1.NodeCondition>[] | undefined>;
    /** Status of the config assigned to the node via the dynamic Kubelet config feature. */
    config?: Input<core.v1.NodeConfigStatus | undefined>;
    /** Endpoints of daemons running on the Node. */
    daemonEndpoints?: Input<core.v1.NodeDaemonEndpoints | undefined>;
    /** DeclaredFeatures represents the features related to feature gates that are declared by the node. */
    declaredFeatures?: Input<Input<string>[] | undefined>;
    /** Features describes the set of features implemented by the CRI implementation. */
    features?: Input<core.v1.NodeFeatures | undefined>;
    /** List of container images on this node */
    images?: Input<Input<core.v1.ContainerImage>[] | undefined>;
    /** Set of ids/uuids to uniquely identify the node. More info: https://kubernetes.io/docs/reference/node/node-status/#info */
    nodeInfo?: Input<core.v1.NodeSystemInfo | undefined>;
    /**
     * NodePhase is the recently observed lifecycle phase of the node. More info: https://kubernetes.io/docs/concepts/nodes/node/#phase The field is never populated, and now is deprecated.
     *
     * Possible enum values:
     *  - `"Pending"` means the node has been created/added by the system, but not configured.
     *  - `"Running"` means the node has been configured and has Kubernetes components running.
     *  - `"Terminated"` means the node has been removed from the cluster.
     */
    phase?: Input<string | undefined>;
    /** The available runtime handlers. */
    runtimeHandlers?: Input<Input<core.v1.NodeRuntimeHandler>[] | undefined>;
    /** List of volumes that are attached to the node. */
    volumesAttached?: Input<Input<core.v1.AttachedVolume>[] | undefined>;
    /** List of attachable volumes in use (mounted) by the node. */
    volumesInUse?: Input<Input<string>[] | undefined>;
  }
  export type NodeStatusPatch = PatchOf<NodeStatus>;
  /** NodeSwapStatus represents swap memory information. */
  export interface NodeSwapStatus {
    /** Total amount of swap memory in bytes. */
    capacity?: Input<number | undefined>;
  }
  export type NodeSwapStatusPatch = PatchOf<NodeSwapStatus>;
  /** NodeSystemInfo is a set of ids/uuids to uniquely identify the node. */
  export interface NodeSystemInfo {
    /** The Architecture reported by the node */
    architecture: Input<string>;
    /** Boot ID reported by the node. */
    bootID: Input<string>;
    /** ContainerRuntime Version reported by the node through runtime remote API (e.g. containerd://1.4.2). */
    containerRuntimeVersion: Input<string>;
    /** Kernel Version reported by the node from 'uname -r' (e.g. 3.16.0-0.bpo.4-amd64). */
    kernelVersion: Input<string>;
    /** Deprecated: KubeProxy Version reported by the node. */
    kubeProxyVersion: Input<string>;
    /** Kubelet Version reported by the node. */
    kubeletVersion: Input<string>;
    /** MachineID reported by the node. For unique machine identification in the cluster this field is preferred. Learn more from man(5) machine-id: http://man7.org/linux/man-pages/man5/machine-id.5.html */
    machineID: Input<string>;
    /** The Operating System reported by the node */
    operatingSystem: Input<string>;
    /** OS Image reported by the node from /etc/os-release (e.g. Debian GNU/Linux 7 (wheezy)). */
    osImage: Input<string>;
    /** Whether the node is running in a user namespace. */
    runningInUserNamespace?: Input<boolean | undefined>;
    /** Swap Info reported by the node. */
    swap?: Input<core.v1.NodeSwapStatus | undefined>;
    /** SystemUUID reported by the node. For unique machine identification MachineID is preferred. This field is specific to Red Hat hosts https://access.redhat.com/documentation/en-us/red_hat_subscription_management/1/html/rhsm/uuid */
    systemUUID: Input<string>;
  }
  export type NodeSystemInfoPatch = PatchOf<NodeSystemInfo>;
  /** ObjectFieldSelector selects an APIVersioned field of an object. */
  export interface ObjectFieldSelector {
    /** Version of the schema the FieldPath is written in terms of, defaults to "v1". */
    apiVersion?: Input<string | undefined>;
    /** Path of the field to select in the specified API version. */
    fieldPath: Input<string>;
  }
  export type ObjectFieldSelectorPatch = PatchOf<ObjectFieldSelector>;
  /** ObjectReference contains enough information to let you inspect or modify the referred object. */
  export interface ObjectReference {
    /** API version of the referent. */
    apiVersion?: Input<string | undefined>;
    /** If referring to a piece of an object instead of an entire object, this string should contain a valid JSON/Go field access statement, such as desiredState.manifest.containers[2]. For example, if the object reference is to a container within a pod, this would take on a value like: "spec.containers{name}" (where "name" refers to the name of the container that triggered the event) or if no container name is specified "spec.containers[2]" (container with index 2 in this pod). This syntax is chosen only to have some well-defined way of referencing a part of an object. */
    fieldPath?: Input<string | undefined>;
    /** Kind of the referent. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<string | undefined>;
    /** Name of the referent. More info: https://kubernetes.io/docs/concepts/overview/working-with-objects/names/#names */
    name?: Input<string | undefined>;
    /** Namespace of the referent. More info: https://kubernetes.io/docs/concepts/overview/working-with-objects/namespaces/ */
    namespace?: Input<string | undefined>;
    /** Specific resourceVersion to which this reference is made, if any. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#concurrency-control-and-consistency */
    resourceVersion?: Input<string | undefined>;
    /** UID of the referent. More info: https://kubernetes.io/docs/concepts/overview/working-with-objects/names/#uids */
    uid?: Input<string | undefined>;
  }
  export type ObjectReferencePatch = PatchOf<ObjectReference>;
  /** PersistentVolume (PV) is a storage resource provisioned by an administrator. It is analogous to a node. More info: https://kubernetes.io/docs/concepts/storage/persistent-volumes */
  export interface PersistentVolume {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"PersistentVolume" | undefined>;
    /** Standard object's metadata. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#metadata */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /** spec defines a specification of a persistent volume owned by the cluster. Provisioned by an administrator. More info: https://kubernetes.io/docs/concepts/storage/persistent-volumes#persistent-volumes */
    spec?: Input<core.v1.PersistentVolumeSpec | undefined>;
    /** status represents the current information/status for the persistent volume. Populated by the system. Read-only. More info: https://kubernetes.io/docs/concepts/storage/persistent-volumes#persistent-volumes */
    status?: Input<core.v1.PersistentVolumeStatus | undefined>;
  }
  export type PersistentVolumePatch = PatchOf<PersistentVolume>;
  /** PersistentVolumeClaim is a user's request for and claim to a persistent volume */
  export interface PersistentVolumeClaim {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"PersistentVolumeClaim" | undefined>;
    /** Standard object's metadata. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#metadata */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /** spec defines the desired characteristics of a volume requested by a pod author. More info: https://kubernetes.io/docs/concepts/storage/persistent-volumes#persistentvolumeclaims */
    spec?: Input<core.v1.PersistentVolumeClaimSpec | undefined>;
    /** status represents the current information/status of a persistent volume claim. Read-only. More info: https://kubernetes.io/docs/concepts/storage/persistent-volumes#persistentvolumeclaims */
    status?: Input<core.v1.PersistentVolumeClaimStatus | undefined>;
  }
  export type PersistentVolumeClaimPatch = PatchOf<PersistentVolumeClaim>;
  /** PersistentVolumeClaimCondition contains details about state of pvc */
  export interface PersistentVolumeClaimCondition {
    /** lastProbeTime is the time we probed the condition. */
    lastProbeTime?: Input<string | undefined>;
    /** lastTransitionTime is the time the condition transitioned from one status to another. */
    lastTransitionTime?: Input<string | undefined>;
    /** message is the human-readable message indicating details about last transition. */
    message?: Input<string | undefined>;
    /** reason is a unique, this should be a short, machine understandable string that gives the reason for condition's last transition. If it reports "Resizing" that means the underlying persistent volume is being resized. */
    reason?: Input<string | undefined>;
    /** Status is the status of the condition. Can be True, False, Unknown. More info: https://kubernetes.io/docs/reference/kubernetes-api/config-and-storage-resources/persistent-volume-claim-v1/#:~:text=state%20of%20pvc-,conditions.status,-(string)%2C%20required */
    status: Input<string>;
    /** Type is the type of the condition. More info: https://kubernetes.io/docs/reference/kubernetes-api/config-and-storage-resources/persistent-volume-claim-v1/#:~:text=set%20to%20%27ResizeStarted%27.-,PersistentVolumeClaimCondition,-contains%20details%20about */
    type: Input<string>;
  }
  export type PersistentVolumeClaimConditionPatch = PatchOf<PersistentVolumeClaimCondition>;
  /** PersistentVolumeClaimSpec describes the common attributes of storage devices and allows a Source for provider-specific attributes */
  export interface PersistentVolumeClaimSpec {
    /** accessModes contains the desired access modes the volume should have. More info: https://kubernetes.io/docs/concepts/storage/persistent-volumes#access-modes-1 */
    accessModes?: Input<Input<string>[] | undefined>;
    /** dataSource field can be used to specify either: * An existing VolumeSnapshot object (snapshot.storage.k8s.io/VolumeSnapshot) * An existing PVC (PersistentVolumeClaim) If the provisioner or an external controller can support the specified data source, it will create a new volume based on the contents of the specified data source. dataSource contents will be copied to dataSourceRef, and dataSourceRef contents will be copied to dataSource when dataSourceRef.namespace is not specified. If the namespace is specified, then dataSourceRef will not be copied to dataSource. */
    dataSource?: Input<core.v1.TypedLocalObjectReference | undefined>;
    /**
     * dataSourceRef specifies the object from which to populate the volume with data, if a non-empty volume is desired. This may be any object from a non-empty API group (non core object) or a PersistentVolumeClaim object. When this field is specified, volume binding will only succeed if the type of the specified object matches some installed volume populator or dynamic provisioner. This field will replace the functionality of the dataSource field and as such if both fields are non-empty, they must have the same value. For backwards compatibility, when namespace isn't specified in dataSourceRef, both fields (dataSource and dataSourceRef) will be set to the same value automatically if one of them is empty and the other is non-empty. When namespace is specified in dataSourceRef, dataSource isn't set to the same value and must be empty. There are three important differences between dataSource and dataSourceRef: * While dataSource only allows two specific types of objects, dataSourceRef
     *   allows any non-core object, as well as PersistentVolumeClaim objects.
     * * While dataSource ignores disallowed values (dropping them), dataSourceRef
     *   preserves all values, and generates an error if a disallowed value is
     *   specified.
     * * While dataSource only allows local objects, dataSourceRef allows objects
     *   in any namespaces.
     * (Alpha) Using the namespace field of dataSourceRef requires the CrossNamespaceVolumeDataSource feature gate to be enabled.
     */
    dataSourceRef?: Input<core.v1.TypedObjectReference | undefined>;
    /** resources represents the minimum resources the volume should have. Users are allowed to specify resource requirements that are lower than previous value but must still be higher than capacity recorded in the status field of the claim. More info: https://kubernetes.io/docs/concepts/storage/persistent-volumes#resources */
    resources?: Input<core.v1.VolumeResourceRequirements | undefined>;
    /** selector is a label query over volumes to consider for binding. */
    selector?: Input<meta.v1.LabelSelector | undefined>;
    /** storageClassName is the name of the StorageClass required by the claim. More info: https://kubernetes.io/docs/concepts/storage/persistent-volumes#class-1 */
    storageClassName?: Input<string | undefined>;
    /** volumeAttributesClassName may be used to set the VolumeAttributesClass used by this claim. If specified, the CSI driver will create or update the volume with the attributes defined in the corresponding VolumeAttributesClass. This has a different purpose than storageClassName, it can be changed after the claim is created. An empty string or nil value indicates that no VolumeAttributesClass will be applied to the claim. If the claim enters an Infeasible error state, this field can be reset to its previous value (including nil) to cancel the modification. If the resource referred to by volumeAttributesClass does not exist, this PersistentVolumeClaim will be set to a Pending state, as reflected by the modifyVolumeStatus field, until such as a resource exists. More info: https://kubernetes.io/docs/concepts/storage/volume-attributes-classes/ */
    volumeAttributesClassName?: Input<string | undefined>;
    /**
     * volumeMode defines what type of volume is required by the claim. Value of Filesystem is implied when not included in claim spec.
     *
     * Possible enum values:
     *  - `"Block"` means the volume will not be formatted with a filesystem and will remain a raw block device.
     *  - `"Filesystem"` means the volume will be or is formatted with a filesystem.
     */
    volumeMode?: Input<string | undefined>;
    /** volumeName is the binding reference to the PersistentVolume backing this claim. */
    volumeName?: Input<string | undefined>;
  }
  export type PersistentVolumeClaimSpecPatch = PatchOf<PersistentVolumeClaimSpec>;
  /** PersistentVolumeClaimStatus is the current status of a persistent volume claim. */
  export interface PersistentVolumeClaimStatus {
    /** accessModes contains the actual access modes the volume backing the PVC has. More info: https://kubernetes.io/docs/concepts/storage/persistent-volumes#access-modes-1 */
    accessModes?: Input<Input<string>[] | undefined>;
    /**
     * allocatedResourceStatuses stores status of resource being resized for the given PVC. Key names follow standard Kubernetes label syntax. Valid values are either:
     * 	* Un-prefixed keys:
     * 		- storage - the capacity of the volume.
     * 	* Custom resources must use implementation-defined prefixed names such as "example.com/my-custom-resource"
     * Apart from above values - keys that are unprefixed or have kubernetes.io prefix are considered reserved and hence may not be used.
     *
     * ClaimResourceStatus can be in any of following states:
     * 	- ControllerResizeInProgress:
     * 		State set when resize controller starts resizing the volume in control-plane.
     * 	- ControllerResizeFailed:
     * 		State set when resize has failed in resize controller with a terminal error.
     * 	- NodeResizePending:
     * 		State set when resize controller has finished resizing the volume but further resizing of
     * 		volume is needed on the node.
     * 	- NodeResizeInProgress:
     * 		State set when kubelet starts resizing the volume.
     * 	- NodeResizeFailed:
     * 		State set when resizing has failed in kubelet with a terminal error. Transient errors don't set
     * 		NodeResizeFailed.
     * For example: if expanding a PVC for more capacity - this field can be one of the following states:
     * 	- pvc.status.allocatedResourceStatus['storage'] = "ControllerResizeInProgress"
     *      - pvc.status.allocatedResourceStatus['storage'] = "ControllerResizeFailed"
     *      - pvc.status.allocatedResourceStatus['storage'] = "NodeResizePending"
     *      - pvc.status.allocatedResourceStatus['storage'] = "NodeResizeInProgress"
     *      - pvc.status.allocatedResourceStatus['storage'] = "NodeResizeFailed"
     * When this field is not set, it means that no resize operation is in progress for the given PVC.
     *
     * A controller that receives PVC update with previously unknown resourceName or ClaimResourceStatus should ignore the update for the purpose it was designed. For example - a controller that only is responsible for resizing capacity of the volume, should ignore PVC updates that change other valid resources associated with PVC.
     */
    allocatedResourceStatuses?: Input<{ [key: string]: Input<"ControllerResizeInProgress" | "ControllerResizeInfeasible" | "NodeResizeInProgress" | "NodeResizeInfeasible" | "NodeResizePending"> } | undefined>;
    /**
     * allocatedResources tracks the resources allocated to a PVC including its capacity. Key names follow standard Kubernetes label syntax. Valid values are either:
     * 	* Un-prefixed keys:
     * 		- storage - the capacity of the volume.
     * 	* Custom resources must use implementation-defined prefixed names such as "example.com/my-custom-resource"
     * Apart from above values - keys that are unprefixed or have kubernetes.io prefix are considered reserved and hence may not be used.
     *
     * Capacity reported here may be larger than the actual capacity when a volume expansion operation is requested. For storage quota, the larger value from allocatedResources and PVC.spec.resources is used. If allocatedResources is not set, PVC.spec.resources alone is used for quota calculation. If a volume expansion capacity request is lowered, allocatedResources is only lowered if there are no expansion operations in progress and if the actual volume capacity is equal or lower than the requested capacity.
     *
     * A controller that receives PVC update with previously unknown resourceName should ignore the update for the purpose it was designed. For example - a controller that only is responsible for resizing capacity of the volume, should ignore PVC updates that change other valid resources associated with PVC.
     */
    allocatedResources?: Input<{ [key: string]: Input<number | string> } | undefined>;
    /** capacity represents the actual resources of the underlying volume. */
    capacity?: Input<{ [key: string]: Input<number | string> } | undefined>;
    /** conditions is the current Condition of persistent volume claim. If underlying persistent volume is being resized then the Condition will be set to 'Resizing'. */
    conditions?: Input<Input<core.v1.PersistentVolumeClaimCondition>[] | undefined>;
    /** currentVolumeAttributesClassName is the current name of the VolumeAttributesClass the PVC is using. When unset, there is no VolumeAttributeClass applied to this PersistentVolumeClaim */
    currentVolumeAttributesClassName?: Input<string | undefined>;
    /** healthStatus contains the latest controller-reported health information for the volume bound to this claim. */
    healthStatus?: Input<core.v1.VolumeHealthStatus | undefined>;
    /** ModifyVolumeStatus represents the status object of ControllerModifyVolume operation. When this is unset, there is no ModifyVolume operation being attempted. */
    modifyVolumeStatus?: Input<core.v1.ModifyVolumeStatus | undefined>;
    /**
     * phase represents the current phase of PersistentVolumeClaim.
     *
     * Possible enum values:
     *  - `"Bound"` used for PersistentVolumeClaims that are bound
     *  - `"Lost"` used for PersistentVolumeClaims that lost their underlying PersistentVolume. The claim was bound to a PersistentVolume and this volume does not exist any longer and all data on it was lost.
     *  - `"Pending"` used for PersistentVolumeClaims that are not yet bound
     */
    phase?: Input<string | undefined>;
  }
  export type PersistentVolumeClaimStatusPatch = PatchOf<PersistentVolumeClaimStatus>;
  /** PersistentVolumeClaimTemplate is used to produce PersistentVolumeClaim objects as part of an EphemeralVolumeSource. */
  export interface PersistentVolumeClaimTemplate {
    /** May contain labels and annotations that will be copied into the PVC when creating it. No other fields are allowed and will be rejected during validation. */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /** The specification for the PersistentVolumeClaim. The entire content is copied unchanged into the PVC that gets created from this template. The same fields as in a PersistentVolumeClaim are also valid here. */
    spec: Input<core.v1.PersistentVolumeClaimSpec>;
  }
  export type PersistentVolumeClaimTemplatePatch = PatchOf<PersistentVolumeClaimTemplate>;
  /** PersistentVolumeClaimVolumeSource references the user's PVC in the same namespace. This volume finds the bound PV and mounts that volume for the pod. A PersistentVolumeClaimVolumeSource is, essentially, a wrapper around another type of volume that is owned by someone else (the system). */
  export interface PersistentVolumeClaimVolumeSource {
    /** claimName is the name of a PersistentVolumeClaim in the same namespace as the pod using this volume. More info: https://kubernetes.io/docs/concepts/storage/persistent-volumes#persistentvolumeclaims */
    claimName: Input<string>;
    /** readOnly Will force the ReadOnly setting in VolumeMounts. Default false. */
    readOnly?: Input<boolean | undefined>;
  }
  export type PersistentVolumeClaimVolumeSourcePatch = PatchOf<PersistentVolumeClaimVolumeSource>;
  /** PersistentVolumeSpec is the specification of a persistent volume. */
  export interface PersistentVolumeSpec {
    /** accessModes contains all ways the volume can be mounted. More info: https://kubernetes.io/docs/concepts/storage/persistent-volumes#access-modes */
    accessModes?: Input<Input<string>[] | undefined>;
    /** awsElasticBlockStore represents an AWS Disk resource that is attached to a kubelet's host machine and then exposed to the pod. Deprecated: AWSElasticBlockStore is deprecated. All operations for the in-tree awsElasticBlockStore type are redirected to the ebs.csi.aws.com CSI driver. More info: https://kubernetes.io/docs/concepts/storage/volumes#awselasticblockstore */
    awsElasticBlockStore?: Input<core.v1.AWSElasticBlockStoreVolumeSource | undefined>;
    /** azureDisk represents an Azure Data Disk mount on the host and bind mount to the pod. Deprecated: AzureDisk is deprecated. All operations for the in-tree azureDisk type are redirected to the disk.csi.azure.com CSI driver. */
    azureDisk?: Input<core.v1.AzureDiskVolumeSource | undefined>;
    /** azureFile represents an Azure File Service mount on the host and bind mount to the pod. Deprecated: AzureFile is deprecated. All operations for the in-tree azureFile type are redirected to the file.csi.azure.com CSI driver. */
    azureFile?: Input<core.v1.AzureFilePersistentVolumeSource | undefined>;
    /** capacity is the description of the persistent volume's resources and capacity. More info: https://kubernetes.io/docs/concepts/storage/persistent-volumes#capacity */
    capacity?: Input<{ [key: string]: Input<number | string> } | undefined>;
    /** cephFS represents a Ceph FS mount on the host that shares a pod's lifetime. Deprecated: CephFS is deprecated and the in-tree cephfs type is no longer supported. */
    cephfs?: Input<core.v1.CephFSPersistentVolumeSource | undefined>;
    /** cinder represents a cinder volume attached and mounted on kubelets host machine. Deprecated: Cinder is deprecated. All operations for the in-tree cinder type are redirected to the cinder.csi.openstack.org CSI driver. More info: https://examples.k8s.io/mysql-cinder-pd/README.md */
    cinder?: Input<core.v1.CinderPersistentVolumeSource | undefined>;
    /** claimRef is part of a bi-directional binding between PersistentVolume and PersistentVolumeClaim. Expected to be non-nil when bound. claim.VolumeName is the authoritative bind between PV and PVC. More info: https://kubernetes.io/docs/concepts/storage/persistent-volumes#binding */
    claimRef?: Input<core.v1.ObjectReference | undefined>;
    /** csi represents storage that is handled by an external CSI driver. */
    csi?: Input<core.v1.CSIPersistentVolumeSource | undefined>;
    /** fc represents a Fibre Channel resource that is attached to a kubelet's host machine and then exposed to the pod. */
    fc?: Input<core.v1.FCVolumeSource | undefined>;
    /** flexVolume represents a generic volume resource that is provisioned/attached using an exec based plugin. Deprecated: FlexVolume is deprecated. Consider using a CSIDriver instead. */
    flexVolume?: Input<core.v1.FlexPersistentVolumeSource | undefined>;
    /** flocker represents a Flocker volume attached to a kubelet's host machine and exposed to the pod for its usage. This depends on the Flocker control service being running. Deprecated: Flocker is deprecated and the in-tree flocker type is no longer supported. */
    flocker?: Input<core.v1.FlockerVolumeSource | undefined>;
    /** gcePersistentDisk represents a GCE Disk resource that is attached to a kubelet's host machine and then exposed to the pod. Provisioned by an admin. Deprecated: GCEPersistentDisk is deprecated. All operations for the in-tree gcePersistentDisk type are redirected to the pd.csi.storage.gke.io CSI driver. More info: https://kubernetes.io/docs/concepts/storage/volumes#gcepersistentdisk */
    gcePersistentDisk?: Input<core.v1.GCEPersistentDiskVolumeSource | undefined>;
    /** glusterfs represents a Glusterfs volume that is attached to a host and exposed to the pod. Provisioned by an admin. Deprecated: Glusterfs is deprecated and the in-tree glusterfs type is no longer supported. More info: https://examples.k8s.io/volumes/glusterfs/README.md */
    glusterfs?: Input<core.v1.GlusterfsPersistentVolumeSource | undefined>;
    /** hostPath represents a directory on the host. Provisioned by a developer or tester. This is useful for single-node development and testing only! On-host storage is not supported in any way and WILL NOT WORK in a multi-node cluster. More info: https://kubernetes.io/docs/concepts/storage/volumes#hostpath */
    hostPath?: Input<core.v1.HostPathVolumeSource | undefined>;
    /** iscsi represents an ISCSI Disk resource that is attached to a kubelet's host machine and then exposed to the pod. Provisioned by an admin. */
    iscsi?: Input<core.v1.ISCSIPersistentVolumeSource | undefined>;
    /** local represents directly-attached storage with node affinity */
    local?: Input<core.v1.LocalVolumeSource | undefined>;
    /** mountOptions is the list of mount options, e.g. ["ro", "soft"]. Not validated - mount will simply fail if one is invalid. More info: https://kubernetes.io/docs/concepts/storage/persistent-volumes/#mount-options */
    mountOptions?: Input<Input<string>[] | undefined>;
    /** nfs represents an NFS mount on the host. Provisioned by an admin. More info: https://kubernetes.io/docs/concepts/storage/volumes#nfs */
    nfs?: Input<core.v1.NFSVolumeSource | undefined>;
    /** nodeAffinity defines constraints that limit what nodes this volume can be accessed from. This field influences the scheduling of pods that use this volume. This field is mutable if MutablePVNodeAffinity feature gate is enabled. */
    nodeAffinity?: Input<core.v1.VolumeNodeAffinity | undefined>;
    /**
     * persistentVolumeReclaimPolicy defines what happens to a persistent volume when released from its claim. Valid options are Retain (default for manually created PersistentVolumes), Delete (default for dynamically provisioned PersistentVolumes), and Recycle (deprecated). Recycle must be supported by the volume plugin underlying this PersistentVolume. More info: https://kubernetes.io/docs/concepts/storage/persistent-volumes#reclaiming
     *
     * Possible enum values:
     *  - `"Delete"` means the volume will be deleted from Kubernetes on release from its claim. The volume plugin must support Deletion.
     *  - `"Recycle"` means the volume will be recycled back into the pool of unbound persistent volumes on release from its claim. The volume plugin must support Recycling.
     *  - `"Retain"` means the volume will be left in its current phase (Released) for manual reclamation by the administrator. The default policy is Retain.
     */
    persistentVolumeReclaimPolicy?: Input<string | undefined>;
    /** photonPersistentDisk represents a PhotonController persistent disk attached and mounted on kubelets host machine. Deprecated: PhotonPersistentDisk is deprecated and the in-tree photonPersistentDisk type is no longer supported. */
    photonPersistentDisk?: Input<core.v1.PhotonPersistentDiskVolumeSource | undefined>;
    /** portworxVolume represents a portworx volume attached and mounted on kubelets host machine. Deprecated: PortworxVolume is deprecated. All operations for the in-tree portworxVolume type are redirected to the pxd.portworx.com CSI driver. */
    portworxVolume?: Input<core.v1.PortworxVolumeSource | undefined>;
    /** quobyte represents a Quobyte mount on the host that shares a pod's lifetime. Deprecated: Quobyte is deprecated and the in-tree quobyte type is no longer supported. */
    quobyte?: Input<core.v1.QuobyteVolumeSource | undefined>;
    /** rbd represents a Rados Block Device mount on the host that shares a pod's lifetime. Deprecated: RBD is deprecated and the in-tree rbd type is no longer supported. More info: https://examples.k8s.io/volumes/rbd/README.md */
    rbd?: Input<core.v1.RBDPersistentVolumeSource | undefined>;
    /** scaleIO represents a ScaleIO persistent volume attached and mounted on Kubernetes nodes. Deprecated: ScaleIO is deprecated and the in-tree scaleIO type is no longer supported. */
    scaleIO?: Input<core.v1.ScaleIOPersistentVolumeSource | undefined>;
    /** storageClassName is the name of StorageClass to which this persistent volume belongs. Empty value means that this volume does not belong to any StorageClass. */
    storageClassName?: Input<string | undefined>;
    /** storageOS represents a StorageOS volume that is attached to the kubelet's host machine and mounted into the pod. Deprecated: StorageOS is deprecated and the in-tree storageos type is no longer supported. More info: https://examples.k8s.io/volumes/storageos/README.md */
    storageos?: Input<core.v1.StorageOSPersistentVolumeSource | undefined>;
    /** Name of VolumeAttributesClass to which this persistent volume belongs. Empty value is not allowed. When this field is not set, it indicates that this volume does not belong to any VolumeAttributesClass. This field is mutable and can be changed by the CSI driver after a volume has been updated successfully to a new class. For an unbound PersistentVolume, the volumeAttributesClassName will be matched with unbound PersistentVolumeClaims during the binding process. */
    volumeAttributesClassName?: Input<string | undefined>;
    /**
     * volumeMode defines if a volume is intended to be used with a formatted filesystem or to remain in raw block state. Value of Filesystem is implied when not included in spec.
     *
     * Possible enum values:
     *  - `"Block"` means the volume will not be formatted with a filesystem and will remain a raw block device.
     *  - `"Filesystem"` means the volume will be or is formatted with a filesystem.
     */
    volumeMode?: Input<string | undefined>;
    /** vsphereVolume represents a vSphere volume attached and mounted on kubelets host machine. Deprecated: VsphereVolume is deprecated. All operations for the in-tree vsphereVolume type are redirected to the csi.vsphere.vmware.com CSI driver. */
    vsphereVolume?: Input<core.v1.VsphereVirtualDiskVolumeSource | undefined>;
  }
  export type PersistentVolumeSpecPatch = PatchOf<PersistentVolumeSpec>;
  /** PersistentVolumeStatus is the current status of a persistent volume. */
  export interface PersistentVolumeStatus {
    /** lastPhaseTransitionTime is the time the phase transitioned from one to another and automatically resets to current time everytime a volume phase transitions. */
    lastPhaseTransitionTime?: Input<string | undefined>;
    /** message is a human-readable message indicating details about why the volume is in this state. */
    message?: Input<string | undefined>;
    /**
     * phase indicates if a volume is available, bound to a claim, or released by a claim. More info: https://kubernetes.io/docs/concepts/storage/persistent-volumes#phase
     *
     * Possible enum values:
     *  - `"Available"` used for PersistentVolumes that are not yet bound Available volumes are held by the binder and matched to PersistentVolumeClaims
     *  - `"Bound"` used for PersistentVolumes that are bound
     *  - `"Failed"` used for PersistentVolumes that failed to be correctly recycled or deleted after being released from a claim
     *  - `"Pending"` used for PersistentVolumes that are not available
     *  - `"Released"` used for PersistentVolumes where the bound PersistentVolumeClaim was deleted released volumes must be recycled before becoming available again this phase is used by the persistent volume claim binder to signal to another process to reclaim the resource
     */
    phase?: Input<string | undefined>;
    /** reason is a brief CamelCase string that describes any failure and is meant for machine parsing and tidy display in the CLI. */
    reason?: Input<string | undefined>;
  }
  export type PersistentVolumeStatusPatch = PatchOf<PersistentVolumeStatus>;
  /** Represents a Photon Controller persistent disk resource. */
  export interface PhotonPersistentDiskVolumeSource {
    /** fsType is the filesystem type to mount. Must be a filesystem type supported by the host operating system. Ex. "ext4", "xfs", "ntfs". Implicitly inferred to be "ext4" if unspecified. */
    fsType?: Input<string | undefined>;
    /** pdID is the ID that identifies Photon Controller persistent disk */
    pdID: Input<string>;
  }
  export type PhotonPersistentDiskVolumeSourcePatch = PatchOf<PhotonPersistentDiskVolumeSource>;
  /** Pod is a collection of containers that can run on a host. This resource is created by clients and scheduled onto hosts. */
  export interface Pod {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"Pod" | undefined>;
    /** Standard object's metadata. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#metadata */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /** Specification of the desired behavior of the pod. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#spec-and-status */
    spec?: Input<core.v1.PodSpec | undefined>;
    /** Most recently observed status of the pod. This data may not be up to date. Populated by the system. Read-only. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#spec-and-status */
    status?: Input<core.v1.PodStatus | undefined>;
  }
  export type PodPatch = PatchOf<Pod>;
  /** Pod affinity is a group of inter pod affinity scheduling rules. */
  export interface PodAffinity {
    /** The scheduler will prefer to schedule pods to nodes that satisfy the affinity expressions specified by this field, but it may choose a node that violates one or more of the expressions. The node that is most preferred is the one with the greatest sum of weights, i.e. for each node that meets all of the scheduling requirements (resource request, requiredDuringScheduling affinity expressions, etc.), compute a sum by iterating through the elements of this field and adding "weight" to the sum if the node has pods which matches the corresponding podAffinityTerm; the node(s) with the highest sum are the most preferred. */
    preferredDuringSchedulingIgnoredDuringExecution?: Input<Input<core.v1.WeightedPodAffinityTerm>[] | undefined>;
    /** If the affinity requirements specified by this field are not met at scheduling time, the pod will not be scheduled onto the node. If the affinity requirements specified by this field cease to be met at some point during pod execution (e.g. due to a pod label update), the system may or may not try to eventually evict the pod from its node. When there are multiple elements, the lists of nodes corresponding to each podAffinityTerm are intersected, i.e. all terms must be satisfied. */
    requiredDuringSchedulingIgnoredDuringExecution?: Input<Input<core.v1.PodAffinityTerm>[] | undefined>;
  }
  export type PodAffinityPatch = PatchOf<PodAffinity>;
  /** Defines a set of pods (namely those matching the labelSelector relative to the given namespace(s)) that this pod should be co-located (affinity) or not co-located (anti-affinity) with, where co-located is defined as running on a node whose value of the label with key <topologyKey> matches that of any node on which a pod of the set of pods is running */
  export interface PodAffinityTerm {
    /** A label query over a set of resources, in this case pods. If it's null, this PodAffinityTerm matches with no Pods. */
    labelSelector?: Input<meta.v1.LabelSelector | undefined>;
    /** MatchLabelKeys is a set of pod label keys to select which pods will be taken into consideration. The keys are used to lookup values from the incoming pod labels, those key-value labels are merged with `labelSelector` as `key in (value)` to select the group of existing pods which pods will be taken into consideration for the incoming pod's pod (anti) affinity. Keys that don't exist in the incoming pod labels will be ignored. The default value is empty. The same key is forbidden to exist in both matchLabelKeys and labelSelector. Also, matchLabelKeys cannot be set when labelSelector isn't set. */
    matchLabelKeys?: Input<Input<string>[] | undefined>;
    /** MismatchLabelKeys is a set of pod label keys to select which pods will be taken into consideration. The keys are used to lookup values from the incoming pod labels, those key-value labels are merged with `labelSelector` as `key notin (value)` to select the group of existing pods which pods will be taken into consideration for the incoming pod's pod (anti) affinity. Keys that don't exist in the incoming pod labels will be ignored. The default value is empty. The same key is forbidden to exist in both mismatchLabelKeys and labelSelector. Also, mismatchLabelKeys cannot be set when labelSelector isn't set. */
    mismatchLabelKeys?: Input<Input<string>[] | undefined>;
    /** A label query over the set of namespaces that the term applies to. The term is applied to the union of the namespaces selected by this field and the ones listed in the namespaces field. null selector and null or empty namespaces list means "this pod's namespace". An empty selector ({}) matches all namespaces. */
    namespaceSelector?: Input<meta.v1.LabelSelector | undefined>;
    /** namespaces specifies a static list of namespace names that the term applies to. The term is applied to the union of the namespaces listed in this field and the ones selected by namespaceSelector. null or empty namespaces list and null namespaceSelector means "this pod's namespace". */
    namespaces?: Input<Input<string>[] | undefined>;
    /** This pod should be co-located (affinity) or not co-located (anti-affinity) with the pods matching the labelSelector in the specified namespaces, where co-located is defined as running on a node whose value of the label with key topologyKey matches that of any node on which any of the selected pods is running. Empty topologyKey is not allowed. */
    topologyKey: Input<string>;
  }
  export type PodAffinityTermPatch = PatchOf<PodAffinityTerm>;
  /** Pod anti affinity is a group of inter pod anti affinity scheduling rules. */
  export interface PodAntiAffinity {
    /** The scheduler will prefer to schedule pods to nodes that satisfy the anti-affinity expressions specified by this field, but it may choose a node that violates one or more of the expressions. The node that is most preferred is the one with the greatest sum of weights, i.e. for each node that meets all of the scheduling requirements (resource request, requiredDuringScheduling anti-affinity expressions, etc.), compute a sum by iterating through the elements of this field and subtracting "weight" from the sum if the node has pods which matches the corresponding podAffinityTerm; the node(s) with the highest sum are the most preferred. */
    preferredDuringSchedulingIgnoredDuringExecution?: Input<Input<core.v1.WeightedPodAffinityTerm>[] | undefined>;
    /** If the anti-affinity requirements specified by this field are not met at scheduling time, the pod will not be scheduled onto the node. If the anti-affinity requirements specified by this field cease to be met at some point during pod execution (e.g. due to a pod label update), the system may or may not try to eventually evict the pod from its node. When there are multiple elements, the lists of nodes corresponding to each podAffinityTerm are intersected, i.e. all terms must be satisfied. */
    requiredDuringSchedulingIgnoredDuringExecution?: Input<Input<core.v1.PodAffinityTerm>[] | undefined>;
  }
  export type PodAntiAffinityPatch = PatchOf<PodAntiAffinity>;
  /** PodCertificateProjection provides a private key and X.509 certificate in the pod filesystem. */
  export interface PodCertificateProjection {
    /**
     * Write the certificate chain at this path in the projected volume.
     *
     * Most applications should use credentialBundlePath.  When using keyPath and certificateChainPath, your application needs to check that the key and leaf certificate are consistent, because it is possible to read the files mid-rotation.
     */
    certificateChainPath?: Input<string | undefined>;
    /**
     * Write the credential bundle at this path in the projected volume.
     *
     * The credential bundle is a single file that contains multiple PEM blocks. The first PEM block is a PRIVATE KEY block, containing a PKCS#8 private key.
     *
     * The remaining blocks are CERTIFICATE blocks, containing the issued certificate chain from the signer (leaf and any intermediates).
     *
     * Using credentialBundlePath lets your Pod's application code make a single atomic read that retrieves a consistent key and certificate chain.  If you project them to separate files, your application code will need to additionally check that the leaf certificate was issued to the key.
     */
    credentialBundlePath?: Input<string | undefined>;
    /**
     * Write the key at this path in the projected volume.
     *
     * Most applications should use credentialBundlePath.  When using keyPath and certificateChainPath, your application needs to check that the key and leaf certificate are consistent, because it is possible to read the files mid-rotation.
     */
    keyPath?: Input<string | undefined>;
    /**
     * The type of keypair Kubelet will generate for the pod.
     *
     * Valid values are "RSA3072", "RSA4096", "ECDSAP256", "ECDSAP384", "ECDSAP521", and "ED25519".
     */
    keyType: Input<string>;
    /**
     * maxExpirationSeconds is the maximum lifetime permitted for the certificate.
     *
     * Kubelet copies this value verbatim into the PodCertificateRequests it generates for this projection.
     *
     * If omitted, kube-apiserver will set it to 86400(24 hours). kube-apiserver will reject values shorter than 3600 (1 hour).  The maximum allowable value is 7862400 (91 days).
     *
     * The signer implementation is then free to issue a certificate with any lifetime *shorter* than MaxExpirationSeconds, but no shorter than 3600 seconds (1 hour).  This constraint is enforced by kube-apiserver. `kubernetes.io` signers will never issue certificates with a lifetime longer than 24 hours.
     */
    maxExpirationSeconds?: Input<number | undefined>;
    /** Kubelet's generated CSRs will be addressed to this signer. */
    signerName: Input<string>;
    /** user is Optional: The owner UID of the created file. If specified, the item-level user field takes precedence over defaultUser. (Alpha) This field requires the AtomicWriteVolumeUserFields feature gate to be enabled. */
    user?: Input<number | undefined>;
    /**
     * userAnnotations allow pod authors to pass additional information to the signer implementation.  Kubernetes does not restrict or validate this metadata in any way.
     *
     * These values are copied verbatim into the `spec.unverifiedUserAnnotations` field of the PodCertificateRequest objects that Kubelet creates.
     *
     * Entries are subject to the same validation as object metadata annotations, with the addition that all keys must be domain-prefixed. No restrictions are placed on values, except an overall size limitation on the entire field.
     *
     * Signers should document the keys and values they support. Signers should deny requests that contain keys they do not recognize.
     */
    userAnnotations?: Input<{ [key: string]: Input<string> } | undefined>;
  }
  export type PodCertificateProjectionPatch = PatchOf<PodCertificateProjection>;
  /** PodCondition contains details for the current condition of this pod. */
  export interface PodCondition {
    /** Last time we probed the condition. */
    lastProbeTime?: Input<string | undefined>;
    /** Last time the condition transitioned from one status to another. */
    lastTransitionTime?: Input<string | undefined>;
    /** Human-readable message indicating details about last transition. */
    message?: Input<string | undefined>;
    /** If set, this represents the .metadata.generation that the pod condition was set based upon. */
    observedGeneration?: Input<number | undefined>;
    /** Unique, one-word, CamelCase reason for the condition's last transition. */
    reason?: Input<string | undefined>;
    /** Status is the status of the condition. Can be True, False, Unknown. More info: https://kubernetes.io/docs/concepts/workloads/pods/pod-lifecycle#pod-conditions */
    status: Input<string>;
    /** Type is the type of the condition. More info: https://kubernetes.io/docs/concepts/workloads/pods/pod-lifecycle#pod-conditions */
    type: Input<string>;
  }
  export type PodConditionPatch = PatchOf<PodCondition>;
  /** PodDNSConfig defines the DNS parameters of a pod in addition to those generated from DNSPolicy. */
  export interface PodDNSConfig {
    /** A list of DNS name server IP addresses. This will be appended to the base nameservers generated from DNSPolicy. Duplicated nameservers will be removed. */
    nameservers?: Input<Input<string>[] | undefined>;
    /** A list of DNS resolver options. This will be merged with the base options generated from DNSPolicy. Duplicated entries will be removed. Resolution options given in Options will override those that appear in the base DNSPolicy. */
    options?: Input<Input<core.v1.PodDNSConfigOption>[] | undefined>;
    /** A list of DNS search domains for host-name lookup. This will be appended to the base search paths generated from DNSPolicy. Duplicated search paths will be removed. */
    searches?: Input<Input<string>[] | undefined>;
  }
  export type PodDNSConfigPatch = PatchOf<PodDNSConfig>;
  /** PodDNSConfigOption defines DNS resolver options of a pod. */
  export interface PodDNSConfigOption {
    /** Name is this DNS resolver option's name. Required. */
    name?: Input<string | undefined>;
    /** Value is this DNS resolver option's value. */
    value?: Input<string | undefined>;
  }
  export type PodDNSConfigOptionPatch = PatchOf<PodDNSConfigOption>;
  /** PodExtendedResourceClaimStatus is stored in the PodStatus for the extended resource requests backed by DRA. It stores the generated name for the corresponding special ResourceClaim created by the scheduler. */
  export interface PodExtendedResourceClaimStatus {
    /** RequestMappings identifies the mapping of <container, extended resource backed by DRA> to  device request in the generated ResourceClaim. */
    requestMappings: Input<Input<core.v1.ContainerExtendedResourceRequest>[]>;
    /** ResourceClaimName is the name of the ResourceClaim that was generated for the Pod in the namespace of the Pod. */
    resourceClaimName: Input<string>;
  }
  export type PodExtendedResourceClaimStatusPatch = PatchOf<PodExtendedResourceClaimStatus>;
  /** PodIP represents a single IP address allocated to the pod. */
  export interface PodIP {
    /** IP is the IP address assigned to the pod */
    ip: Input<string>;
  }
  export type PodIPPatch = PatchOf<PodIP>;
  /** PodOS defines the OS parameters of a pod. */
  export interface PodOS {
    /** Name is the name of the operating system. The currently supported values are linux and windows. Additional value may be defined in future and can be one of: https://github.com/opencontainers/runtime-spec/blob/master/config.md#platform-specific-configuration Clients should expect to handle additional values and treat unrecognized values in this field as os: null */
    name: Input<string>;
  }
  export type PodOSPatch = PatchOf<PodOS>;
  /** PodReadinessGate contains the reference to a pod condition */
  export interface PodReadinessGate {
    /** ConditionType refers to a condition in the pod's condition list with matching type. */
    conditionType: Input<string>;
  }
  export type PodReadinessGatePatch = PatchOf<PodReadinessGate>;
  /**
   * PodResourceClaim references exactly one ResourceClaim, either directly or by naming a ResourceClaimTemplate which is then turned into a ResourceClaim for the pod.
   *
   * It adds a name to it that uniquely identifies the ResourceClaim inside the Pod. Containers that need access to the ResourceClaim reference it with this name.
   *
   * When the DRAWorkloadResourceClaims feature gate is enabled and this Pod belongs to a PodGroup, a PodResourceClaim is matched to a PodGroupResourceClaim if all of their fields are equal (Name, ResourceClaimName, and ResourceClaimTemplateName). A matched claim references a single ResourceClaim shared across all Pods in the PodGroup, reserved for the PodGroup in ResourceClaimStatus.ReservedFor rather than for individual Pods.
   */
  export interface PodResourceClaim {
    /** Name uniquely identifies this resource claim inside the pod. This must be a DNS_LABEL. */
    name: Input<string>;
    /**
     * ResourceClaimName is the name of a ResourceClaim object in the same namespace as this pod.
     *
     * Exactly one of ResourceClaimName and ResourceClaimTemplateName must be set.
     */
    resourceClaimName?: Input<string | undefined>;
    /**
     * ResourceClaimTemplateName is the name of a ResourceClaimTemplate object in the same namespace as this pod.
     *
     * The template will be used to create a new ResourceClaim, which will be bound to this pod. When this pod is deleted, the ResourceClaim will also be deleted. The pod name and resource name, along with a generated component, will be used to form a unique name for the ResourceClaim, which will be recorded in pod.status.resourceClaimStatuses.
     *
     * When the DRAWorkloadResourceClaims feature gate is enabled and the pod belongs to a PodGroup that defines a PodGroupResourceClaim with the same Name and ResourceClaimTemplateName, this PodResourceClaim resolves to the ResourceClaim generated for the PodGroup. All pods in the group that define an equivalent PodResourceClaim matching the PodGroupResourceClaim's Name and ResourceClaimTemplateName share the same generated ResourceClaim. ResourceClaims generated for a PodGroup are owned by the PodGroup and their lifecycles are tied to the PodGroup instead of any individual pod.
     *
     * This field is immutable and no changes will be made to the corresponding ResourceClaim by the control plane after creating the ResourceClaim.
     *
     * Exactly one of ResourceClaimName and ResourceClaimTemplateName must be set.
     */
    resourceClaimTemplateName?: Input<string | undefined>;
  }
  export type PodResourceClaimPatch = PatchOf<PodResourceClaim>;
  /** PodResourceClaimStatus is stored in the PodStatus for each PodResourceClaim which references a ResourceClaimTemplate. It stores the generated name for the corresponding ResourceClaim. */
  export interface PodResourceClaimStatus {
    /** Name uniquely identifies this resource claim inside the pod. This must match the name of an entry in pod.spec.resourceClaims, which implies that the string must be a DNS_LABEL. */
    name: Input<string>;
    /**
     * ResourceClaimName is the name of the ResourceClaim that was generated for the Pod in the namespace of the Pod.
     *
     * When the DRAWorkloadResourceClaims feature is enabled and the corresponding PodResourceClaim matches a PodGroupResourceClaim made by the Pod's PodGroup, then this is the name of the ResourceClaim generated and reserved for the PodGroup.
     *
     * If this is unset, then generating a ResourceClaim was not necessary. The pod.spec.resourceClaims entry can be ignored in this case.
     */
    resourceClaimName?: Input<string | undefined>;
  }
  export type PodResourceClaimStatusPatch = PatchOf<PodResourceClaimStatus>;
  /** PodSchedulingGate is associated to a Pod to guard its scheduling. */
  export interface PodSchedulingGate {
    /** Name of the scheduling gate. Each scheduling gate must have a unique name field. */
    name: Input<string>;
  }
  export type PodSchedulingGatePatch = PatchOf<PodSchedulingGate>;
  /** PodSchedulingGroup identifies the runtime scheduling group instance that a Pod belongs to. The scheduler uses this information to apply workload-aware scheduling semantics. Exactly one field must be specified. */
  export interface PodSchedulingGroup {
    /** PodGroupName specifies the name of the standalone PodGroup object that represents the runtime instance of this group. Must be a DNS subdomain. */
    podGroupName?: Input<string | undefined>;
  }
  export type PodSchedulingGroupPatch = PatchOf<PodSchedulingGroup>;
  /** PodSecurityContext holds pod-level security attributes and common container settings. Some fields are also present in container.securityContext.  Field values of container.securityContext take precedence over field values of PodSecurityContext. */
  export interface PodSecurityContext {
    /** appArmorProfile is the AppArmor options to use by the containers in this pod. Note that this field cannot be set when spec.os.name is windows. */
    appArmorProfile?: Input<core.v1.AppArmorProfile | undefined>;
    /**
     * A special supplemental group that applies to all containers in a pod. Some volume types allow the Kubelet to change the ownership of that volume to be owned by the pod:
     *
     * 1. The owning GID will be the FSGroup 2. The setgid bit is set (new files created in the volume will be owned by FSGroup) 3. The permission bits are OR'd with rw-rw----
     *
     * If unset, the Kubelet will not modify the ownership and permissions of any volume. Note that this field cannot be set when spec.os.name is windows.
     */
    fsGroup?: Input<number | undefined>;
    /**
     * fsGroupChangePolicy defines behavior of changing ownership and permission of the volume before being exposed inside Pod. This field will only apply to volume types which support fsGroup based ownership(and permissions). It will have no effect on ephemeral volume types such as: secret, configmaps and emptydir. Valid values are "OnRootMismatch" and "Always". If not specified, "Always" is used. Note that this field cannot be set when spec.os.name is windows.
     *
     * Possible enum values:
     *  - `"Always"` indicates that volume's ownership and permissions should always be changed whenever volume is mounted inside a Pod. This the default behavior.
     *  - `"OnRootMismatch"` indicates that volume's ownership and permissions will be changed only when permission and ownership of root directory does not match with expected permissions on the volume. This can help shorten the time it takes to change ownership and permissions of a volume.
     */
    fsGroupChangePolicy?: Input<string | undefined>;
    /** The GID to run the entrypoint of the container process. Uses runtime default if unset. May also be set in SecurityContext.  If set in both SecurityContext and PodSecurityContext, the value specified in SecurityContext takes precedence for that container. Note that this field cannot be set when spec.os.name is windows. */
    runAsGroup?: Input<number | undefined>;
    /** Indicates that the container must run as a non-root user. If true, the Kubelet will validate the image at runtime to ensure that it does not run as UID 0 (root) and fail to start the container if it does. If unset or false, no such validation will be performed. May also be set in SecurityContext.  If set in both SecurityContext and PodSecurityContext, the value specified in SecurityContext takes precedence. */
    runAsNonRoot?: Input<boolean | undefined>;
    /** The UID to run the entrypoint of the container process. Defaults to user specified in image metadata if unspecified. May also be set in SecurityContext.  If set in both SecurityContext and PodSecurityContext, the value specified in SecurityContext takes precedence for that container. Note that this field cannot be set when spec.os.name is windows. */
    runAsUser?: Input<number | undefined>;
    /**
     * seLinuxChangePolicy defines how the container's SELinux label is applied to all volumes used by the Pod. It has no effect on nodes that do not support SELinux or to volumes does not support SELinux. Valid values are "MountOption" and "Recursive".
     *
     * "Recursive" means relabeling of all files on all Pod volumes by the container runtime. This may be slow for large volumes, but allows mixing privileged and unprivileged Pods sharing the same volume on the same node.
     *
     * "MountOption" mounts all eligible Pod volumes with `-o context` mount option. This requires all Pods that share the same volume to use the same SELinux label. It is not possible to share the same volume among privileged and unprivileged Pods. Eligible volumes are in-tree FibreChannel and iSCSI volumes, and all CSI volumes whose CSI driver announces SELinux support by setting spec.seLinuxMount: true in their CSIDriver instance. Other volumes are always re-labelled recursively.
     *
     * If not specified, "MountOption" is used.
     *
     * This field affects only Pods that have SELinux label set, either in PodSecurityContext or in SecurityContext of all containers.
     *
     * All Pods that use the same volume should use the same seLinuxChangePolicy, otherwise some pods can get stuck in ContainerCreating state. Note that this field cannot be set when spec.os.name is windows.
     */
    seLinuxChangePolicy?: Input<string | undefined>;
    /** The SELinux context to be applied to all containers. If unspecified, the container runtime will allocate a random SELinux context for each container.  May also be set in SecurityContext.  If set in both SecurityContext and PodSecurityContext, the value specified in SecurityContext takes precedence for that container. Note that this field cannot be set when spec.os.name is windows. */
    seLinuxOptions?: Input<core.v1.SELinuxOptions | undefined>;
    /** The seccomp options to use by the containers in this pod. Note that this field cannot be set when spec.os.name is windows. */
    seccompProfile?: Input<core.v1.SeccompProfile | undefined>;
    /** A list of groups applied to the first process run in each container, in addition to the container's primary GID and fsGroup (if specified).  If the SupplementalGroupsPolicy feature is enabled, the supplementalGroupsPolicy field determines whether these are in addition to or instead of any group memberships defined in the container image. If unspecified, no additional groups are added, though group memberships defined in the container image may still be used, depending on the supplementalGroupsPolicy field. Note that this field cannot be set when spec.os.name is windows. */
    supplementalGroups?: Input<Input<number>[] | undefined>;
    /**
     * Defines how supplemental groups of the first container processes are calculated. Valid values are "Merge" and "Strict". If not specified, "Merge" is used. (Alpha) Using the field requires the SupplementalGroupsPolicy feature gate to be enabled and the container runtime must implement support for this feature. Note that this field cannot be set when spec.os.name is windows.
     *
     * Possible enum values:
     *  - `"Merge"` means that the container's provided SupplementalGroups and FsGroup (specified in SecurityContext) will be merged with the primary user's groups as defined in the container image (in /etc/group).
     *  - `"Strict"` means that the container's provided SupplementalGroups and FsGroup (specified in SecurityContext) will be used instead of any groups defined in the container image.
     */
    supplementalGroupsPolicy?: Input<string | undefined>;
    /** Sysctls hold a list of namespaced sysctls used for the pod. Pods with unsupported sysctls (by the container runtime) might fail to launch. Note that this field cannot be set when spec.os.name is windows. */
    sysctls?: Input<Input<core.v1.Sysctl>[] | undefined>;
    /** The Windows specific settings applied to all containers. If unspecified, the options within a container's SecurityContext will be used. If set in both SecurityContext and PodSecurityContext, the value specified in SecurityContext takes precedence. Note that this field cannot be set when spec.os.name is linux. */
    windowsOptions?: Input<core.v1.WindowsSecurityContextOptions | undefined>;
  }
  export type PodSecurityContextPatch = PatchOf<PodSecurityContext>;
  /** PodSpec is a description of a pod. */
  export interface PodSpec {
    /** Optional duration in seconds the pod may be active on the node relative to StartTime before the system will actively try to mark it failed and kill associated containers. Value must be a positive integer. */
    activeDeadlineSeconds?: Input<number | undefined>;
    /** If specified, the pod's scheduling constraints */
    affinity?: Input<core.v1.Affinity | undefined>;
    /** AutomountServiceAccountToken indicates whether a service account token should be automatically mounted. */
    automountServiceAccountToken?: Input<boolean | undefined>;
    /** List of containers belonging to the pod. Containers cannot currently be added or removed. There must be at least one container in a Pod. Cannot be updated. */
    containers: Input<Input<core.v1.Container>[]>;
    /** Specifies the DNS parameters of a pod. Parameters specified here will be merged to the generated DNS configuration based on DNSPolicy. */
    dnsConfig?: Input<core.v1.PodDNSConfig | undefined>;
    /**
     * Set DNS policy for the pod. Defaults to "ClusterFirst". Valid values are 'ClusterFirstWithHostNet', 'ClusterFirst', 'Default' or 'None'. DNS parameters given in DNSConfig will be merged with the policy selected with DNSPolicy. To have DNS options set along with hostNetwork, you have to specify DNS policy explicitly to 'ClusterFirstWithHostNet'.
     *
     * Possible enum values:
     *  - `"ClusterFirst"` indicates that the pod should use cluster DNS first unless hostNetwork is true, if it is available, then fall back on the default (as determined by kubelet) DNS settings.
     *  - `"ClusterFirstWithHostNet"` indicates that the pod should use cluster DNS first, if it is available, then fall back on the default (as determined by kubelet) DNS settings.
     *  - `"Default"` indicates that the pod should use the default (as determined by kubelet) DNS settings.
     *  - `"None"` indicates that the pod should use empty DNS settings. DNS parameters such as nameservers and search paths should be defined via DNSConfig.
     */
    dnsPolicy?: Input<string | undefined>;
    /** EnableServiceLinks indicates whether information about services should be injected into pod's environment variables, matching the syntax of Docker links. Optional: Defaults to true. */
    enableServiceLinks?: Input<boolean | undefined>;
    /** List of ephemeral containers run in this pod. Ephemeral containers may be run in an existing pod to perform user-initiated actions such as debugging. This list cannot be specified when creating a pod, and it cannot be modified by updating the pod spec. In order to add an ephemeral container to an existing pod, use the pod's ephemeralcontainers subresource. */
    ephemeralContainers?: Input<Input<core.v1.EphemeralContainer>[] | undefined>;
    /**
     * evictionResponders reference responders that react to Evictions based on EvictionRequests. Responders should observe and communicate through the Eviction Resource API to help with the graceful termination of a pod. The responders are selected sequentially, according to their specified priority.
     *
     * Responders should periodically report on an eviction progress by updating the .status.responders[].heartbeatTime field of the Eviction object. If this field is not updated within the heartbeat deadline defined by the Eviction API (currently 20 minutes), the eviction is passed over to the next responder with a lower priority. If there is no other responder, the last default imperative-eviction.k8s.io/evictor responder with a priority of 100 will evict the pod using the imperative Eviction API (pods/<name>/eviction subresource).
     *
     * The maximum length of the responders list is 10. Responders are not supported when the pod is part of a PodGroup (.spec.schedulingGroup is set). This field can only be set on creation and is immutable afterwards.
     */
    evictionResponders?: Input<Input<core.v1.EvictionResponder>[] | undefined>;
    /** HostAliases is an optional list of hosts and IPs that will be injected into the pod's hosts file if specified. */
    hostAliases?: Input<Input<core.v1.HostAlias>[] | undefined>;
    /** Use the host's ipc namespace. Optional: Default to false. */
    hostIPC?: Input<boolean | undefined>;
    /** Host networking requested for this pod. Use the host's network namespace. When using HostNetwork you should specify ports so the scheduler is aware. When `hostNetwork` is true, specified `hostPort` fields in port definitions must match `containerPort`, and unspecified `hostPort` fields in port definitions are defaulted to match `containerPort`. Default to false. */
    hostNetwork?: Input<boolean | undefined>;
    /** Use the host's pid namespace. Optional: Default to false. */
    hostPID?: Input<boolean | undefined>;
    /** Use the host's user namespace. Optional: Default to true. If set to true or not present, the pod will be run in the host user namespace, useful for when the pod needs a feature only available to the host user namespace, such as loading a kernel module with CAP_SYS_MODULE. When set to false, a new userns is created for the pod. Setting false is useful for mitigating container breakout vulnerabilities even allowing users to run their containers as root without actually having root privileges on the host. */
    hostUsers?: Input<boolean | undefined>;
    /** Specifies the hostname of the Pod If not specified, the pod's hostname will be set to a system-defined value. */
    hostname?: Input<string | undefined>;
    /**
     * HostnameOverride specifies an explicit override for the pod's hostname as perceived by the pod. This field only specifies the pod's hostname and does not affect its DNS records. When this field is set to a non-empty string: - It takes precedence over the values set in `hostname` and `subdomain`. - The Pod's hostname will be set to this value. - `setHostnameAsFQDN` must be nil or set to false. - `hostNetwork` must be set to false.
     *
     * This field must be a valid DNS subdomain as defined in RFC 1123 and contain at most 64 characters.
     */
    hostnameOverride?: Input<string | undefined>;
    /** ImagePullSecrets is an optional list of references to secrets in the same namespace to use for pulling any of the images used by this PodSpec. If specified, these secrets will be passed to individual puller implementations for them to use. More info: https://kubernetes.io/docs/concepts/containers/images#specifying-imagepullsecrets-on-a-pod */
    imagePullSecrets?: Input<Input<core.v1.LocalObjectReference>[] | undefined>;
    /** List of initialization containers belonging to the pod. Init containers are executed in order prior to containers being started. If any init container fails, the pod is considered to have failed and is handled according to its restartPolicy. The name for an init container or normal container must be unique among all containers. Init containers may not have Lifecycle actions, Readiness probes, Liveness probes, or Startup probes. The resourceRequirements of an init container are taken into account during scheduling by finding the highest request/limit for each resource type, and then using the max of that value or the sum of the normal containers. Limits are applied to init containers in a similar fashion. Init containers cannot currently be added or removed. Cannot be updated. More info: https://kubernetes.io/docs/concepts/workloads/pods/init-containers/ */
    initContainers?: Input<Input<core.v1.Container>[] | undefined>;
    /** NodeName indicates in which node this pod is scheduled. If empty, this pod is a candidate for scheduling by the scheduler defined in schedulerName. Once this field is set, the kubelet for this node becomes responsible for the lifecycle of this pod. This field should not be used to express a desire for the pod to be scheduled on a specific node. https://kubernetes.io/docs/concepts/scheduling-eviction/assign-pod-node/#nodename */
    nodeName?: Input<string | undefined>;
    /** NodeSelector is a selector which must be true for the pod to fit on a node. Selector which must match a node's labels for the pod to be scheduled on that node. More info: https://kubernetes.io/docs/concepts/configuration/assign-pod-node/ */
    nodeSelector?: Input<{ [key: string]: Input<string> } | undefined>;
    /**
     * Specifies the OS of the containers in the pod. Some pod and container fields are restricted if this is set.
     *
     * If the OS field is set to linux, the following fields must be unset: -securityContext.windowsOptions
     *
     * If the OS field is set to windows, following fields must be unset: - spec.hostPID - spec.hostIPC - spec.hostUsers - spec.resources - spec.securityContext.appArmorProfile - spec.securityContext.seLinuxOptions - spec.securityContext.seccompProfile - spec.securityContext.fsGroup - spec.securityContext.fsGroupChangePolicy - spec.securityContext.sysctls - spec.shareProcessNamespace - spec.securityContext.runAsUser - spec.securityContext.runAsGroup - spec.securityContext.supplementalGroups - spec.securityContext.supplementalGroupsPolicy - spec.containers[*].securityContext.appArmorProfile - spec.containers[*].securityContext.seLinuxOptions - spec.containers[*].securityContext.seccompProfile - spec.containers[*].securityContext.capabilities - spec.containers[*].securityContext.readOnlyRootFilesystem - spec.containers[*].securityContext.privileged - spec.containers[*].securityContext.allowPrivilegeEscalation - spec.containers[*].securityContext.procMount - spec.containers[*].securityContext.runAsUser - spec.containers[*].securityContext.runAsGroup
     */
    os?: Input<core.v1.PodOS | undefined>;
    /** Overhead represents the resource overhead associated with running a pod for a given RuntimeClass. This field will be autopopulated at admission time by the RuntimeClass admission controller. If the RuntimeClass admission controller is enabled, overhead must not be set in Pod create requests. The RuntimeClass admission controller will reject Pod create requests which have the overhead already set. If RuntimeClass is configured and selected in the PodSpec, Overhead will be set to the value defined in the corresponding RuntimeClass, otherwise it will remain unset and treated as zero. More info: https://git.k8s.io/enhancements/keps/sig-node/688-pod-overhead/README.md */
    overhead?: Input<{ [key: string]: Input<number | string> } | undefined>;
    /**
     * PreemptionPolicy is the Policy for preempting pods with lower priority. One of Never, PreemptLowerPriority. When Priority Admission Controller is enabled, it prevents users from setting this field. The admission controller populates this field from PriorityClassName. Defaults to PreemptLowerPriority if unset.
     *
     * Possible enum values:
     *  - `"Never"` means that pod never preempts other pods with lower priority.
     *  - `"PreemptLowerPriority"` means that pod can preempt other pods with lower priority.
     */
    preemptionPolicy?: Input<string | undefined>;
    /** The priority value. Various system components use this field to find the priority of the pod. When Priority Admission Controller is enabled, it prevents users from setting this field. The admission controller populates this field from PriorityClassName. The higher the value, the higher the priority. */
    priority?: Input<number | undefined>;
    /** If specified, indicates the pod's priority. "system-node-critical" and "system-cluster-critical" are two special keywords which indicate the highest priorities with the former being the highest priority. Any other name must be defined by creating a PriorityClass object with that name. If not specified, the pod priority will be default or zero if there is no default. */
    priorityClassName?: Input<string | undefined>;
    /** If specified, all readiness gates will be evaluated for pod readiness. A pod is ready when all its containers are ready AND all conditions specified in the readiness gates have status equal to "True" More info: https://git.k8s.io/enhancements/keps/sig-network/580-pod-readiness-gates */
    readinessGates?: Input<Input<core.v1.PodReadinessGate>[] | undefined>;
    /**
     * ResourceClaims defines which ResourceClaims must be allocated and reserved before the Pod is allowed to start. The resources will be made available to those containers which consume them by name.
     *
     * This is a stable field but requires that the DynamicResourceAllocation feature gate is enabled.
     *
     * This field is immutable.
     */
    resourceClaims?: Input<Input<core.v1.PodResourceClaim>[] | undefined>;
    /**
     * Resources is the total amount of CPU and Memory resources required by all containers in the pod. It supports specifying Requests and Limits for "cpu", "memory" and "hugepages-" resource names only. ResourceClaims are not supported.
     *
     * This field enables fine-grained control over resource allocation for the entire pod, allowing resource sharing among containers in a pod.
     *
     * This is an alpha field and requires enabling the PodLevelResources feature gate.
     */
    resources?: Input<core.v1.ResourceRequirements | undefined>;
    /**
     * Restart policy for all containers within the pod. One of Always, OnFailure, Never. In some contexts, only a subset of those values may be permitted. Default to Always. More info: https://kubernetes.io/docs/concepts/workloads/pods/pod-lifecycle/#restart-policy
     *
     * Possible enum values:
     *  - `"Always"`
     *  - `"Never"`
     *  - `"OnFailure"`
     */
    restartPolicy?: Input<string | undefined>;
    /** RuntimeClassName refers to a RuntimeClass object in the node.k8s.io group, which should be used to run this pod.  If no RuntimeClass resource matches the named class, the pod will not be run. If unset or empty, the "legacy" RuntimeClass will be used, which is an implicit class with an empty definition that uses the default runtime handler. More info: https://git.k8s.io/enhancements/keps/sig-node/585-runtime-class */
    runtimeClassName?: Input<string | undefined>;
    /** If specified, the pod will be dispatched by specified scheduler. If not specified, the pod will be dispatched by default scheduler. */
    schedulerName?: Input<string | undefined>;
    /**
     * SchedulingGates is an opaque list of values that if specified will block scheduling the pod. If schedulingGates is not empty, the pod will stay in the SchedulingGated state and the scheduler will not attempt to schedule the pod.
     *
     * SchedulingGates can only be set at pod creation time, and be removed only afterwards.
     */
    schedulingGates?: Input<Input<core.v1.PodSchedulingGate>[] | undefined>;
    /** SchedulingGroup provides a reference to the immediate scheduling runtime grouping object that this Pod belongs to. This field is used by the scheduler to identify the group and apply the correct group scheduling policies. The association with a group also impacts other lifecycle aspects of a Pod that are relevant in a wider context of scheduling like preemption, resource attachment, etc. If not specified, the Pod is treated as a single unit in all of these aspects. The group object referenced by this field may not exist at the time the Pod is created. This field is immutable, but a group object with the same name may be recreated with different policies. Doing this during pod scheduling may result in the placement not conforming to the expected policies. */
    schedulingGroup?: Input<core.v1.PodSchedulingGroup | undefined>;
    /** SecurityContext holds pod-level security attributes and common container settings. Optional: Defaults to empty.  See type description for default values of each field. */
    securityContext?: Input<core.v1.PodSecurityContext | undefined>;
    /** DeprecatedServiceAccount is a deprecated alias for ServiceAccountName. Deprecated: Use serviceAccountName instead. */
    serviceAccount?: Input<string | undefined>;
    /** ServiceAccountName is the name of the ServiceAccount to use to run this pod. More info: https://kubernetes.io/docs/tasks/configure-pod-container/configure-service-account/ */
    serviceAccountName?: Input<string | undefined>;
    /** If true the pod's hostname will be configured as the pod's FQDN, rather than the leaf name (the default). In Linux containers, this means setting the FQDN in the hostname field of the kernel (the nodename field of struct utsname). In Windows containers, this means setting the registry value of hostname for the registry key HKEY_LOCAL_MACHINE\\SYSTEM\\CurrentControlSet\\Services\\Tcpip\\Parameters to FQDN. If a pod does not have FQDN, this has no effect. Default to false. */
    setHostnameAsFQDN?: Input<boolean | undefined>;
    /** Share a single process namespace between all of the containers in a pod. When this is set containers will be able to view and signal processes from other containers in the same pod, and the first process in each container will not be assigned PID 1. HostPID and ShareProcessNamespace cannot both be set. Optional: Default to false. */
    shareProcessNamespace?: Input<boolean | undefined>;
    /** If specified, the fully qualified Pod hostname will be "<hostname>.<subdomain>.<pod namespace>.svc.<cluster domain>". If not specified, the pod will not have a domainname at all. */
    subdomain?: Input<string | undefined>;
    /** Optional duration in seconds the pod needs to terminate gracefully. May be decreased in delete request. Value must be non-negative integer. The value zero indicates stop immediately via the kill signal (no opportunity to shut down). If this value is nil, the default grace period will be used instead. The grace period is the duration in seconds after the processes running in the pod are sent a termination signal and the time when the processes are forcibly halted with a kill signal. Set this value longer than the expected cleanup time for your process. Defaults to 30 seconds. */
    terminationGracePeriodSeconds?: Input<number | undefined>;
    /** If specified, the pod's tolerations. */
    tolerations?: Input<Input<core.v1.Toleration>[] | undefined>;
    /** TopologySpreadConstraints describes how a group of pods ought to spread across topology domains. Scheduler will schedule pods in a way which abides by the constraints. All topologySpreadConstraints are ANDed. */
    topologySpreadConstraints?: Input<Input<core.v1.TopologySpreadConstraint>[] | undefined>;
    /** List of volumes that can be mounted by containers belonging to the pod. More info: https://kubernetes.io/docs/concepts/storage/volumes */
    volumes?: Input<Input<core.v1.Volume>[] | undefined>;
  }
  export type PodSpecPatch = PatchOf<PodSpec>;
  /** PodStatus represents information about the status of a pod. Status may trail the actual state of a system, especially if the node that hosts the pod cannot contact the control plane. */
  export interface PodStatus {
    /** AllocatedResources is the total requests allocated for this pod by the node. If pod-level requests are not set, this will be the total requests aggregated across containers in the pod. */
    allocatedResources?: Input<{ [key: string]: Input<number | string> } | undefined>;
    /** Current service state of pod. More info: https://kubernetes.io/docs/concepts/workloads/pods/pod-lifecycle#pod-conditions */
    conditions?: Input<Input<core.v1.PodCondition>[] | undefined>;
    /** Statuses of containers in this pod. Each container in the pod should have at most one status in this list, and all statuses should be for containers in the pod. However this is not enforced. If a status for a non-existent container is present in the list, or the list has duplicate names, the behavior of various Kubernetes components is not defined and those statuses might be ignored. More info: https://kubernetes.io/docs/concepts/workloads/pods/pod-lifecycle#pod-and-container-status */
    containerStatuses?: Input<Input<core.v1.ContainerStatus>[] | undefined>;
    /** Statuses for any ephemeral containers that have run in this pod. Each ephemeral container in the pod should have at most one status in this list, and all statuses should be for containers in the pod. However this is not enforced. If a status for a non-existent container is present in the list, or the list has duplicate names, the behavior of various Kubernetes components is not defined and those statuses might be ignored. More info: https://kubernetes.io/docs/concepts/workloads/pods/pod-lifecycle#pod-and-container-status */
    ephemeralContainerStatuses?: Input<Input<core.v1.ContainerStatus>[] | undefined>;
    /** Status of extended resource claim backed by DRA. */
    extendedResourceClaimStatus?: Input<core.v1.PodExtendedResourceClaimStatus | undefined>;
    /** hostIP holds the IP address of the host to which the pod is assigned. Empty if the pod has not started yet. A pod can be assigned to a node that has a problem in kubelet which in turns mean that HostIP will not be updated even if there is a node is assigned to pod */
    hostIP?: Input<string | undefined>;
    /** hostIPs holds the IP addresses allocated to the host. If this field is specified, the first entry must match the hostIP field. This list is empty if the pod has not started yet. A pod can be assigned to a node that has a problem in kubelet which in turns means that HostIPs will not be updated even if there is a node is assigned to this pod. */
    hostIPs?: Input<Input<core.v1.HostIP>[] | undefined>;
    /** Statuses of init containers in this pod. The most recent successful non-restartable init container will have ready = true, the most recently started container will have startTime set. Each init container in the pod should have at most one status in this list, and all statuses should be for containers in the pod. However this is not enforced. If a status for a non-existent container is present in the list, or the list has duplicate names, the behavior of various Kubernetes components is not defined and those statuses might be ignored. More info: https://kubernetes.io/docs/concepts/workloads/pods/pod-lifecycle/#pod-and-container-status */
    initContainerStatuses?: Input<Input<core.v1.ContainerStatus>[] | undefined>;
    /** A human readable message indicating details about why the pod is in this condition. */
    message?: Input<string | undefined>;
    /** NodeAllocatableResourceClaimStatuses contains the status of node-allocatable resources that were allocated for this pod through DRA claims. This includes resources currently reported in v1.Node `status.allocatable` that are not extended resources (see https://kubernetes.io/docs/concepts/configuration/manage-resources-containers/#extended-resources). Examples include "cpu", "memory", "ephemeral-storage", and hugepages. */
    nodeAllocatableResourceClaimStatuses?: Input<Input<core.v1.NodeAllocatableResourceClaimStatus>[] | undefined>;
    /** nominatedNodeName is set only when this pod preempts other pods on the node, but it cannot be scheduled right away as preemption victims receive their graceful termination periods. This field does not guarantee that the pod will be scheduled on this node. Scheduler may decide to place the pod elsewhere if other nodes become available sooner. Scheduler may also decide to give the resources on this node to a higher priority pod that is created after preemption. As a result, this field may be different than PodSpec.nodeName when the pod is scheduled. */
    nominatedNodeName?: Input<string | undefined>;
    /** If set, this represents the .metadata.generation that the pod status was set based upon. The PodObservedGenerationTracking feature gate must be enabled to use this field. */
    observedGeneration?: Input<number | undefined>;
    /**
     * The phase of a Pod is a simple, high-level summary of where the Pod is in its lifecycle. The conditions array, the reason and message fields, and the individual container status arrays contain more detail about the pod's status. There are five possible phase values:
     *
     * Pending: The pod has been accepted by the Kubernetes system, but one or more of the container images has not been created. This includes time before being scheduled as well as time spent downloading images over the network, which could take a while. Running: The pod has been bound to a node, and all of the containers have been created. At least one container is still running, or is in the process of starting or restarting. Succeeded: All containers in the pod have terminated in success, and will not be restarted. Failed: All containers in the pod have terminated, and at least one container has terminated in failure. The container either exited with non-zero status or was terminated by the system. Unknown: For some reason the state of the pod could not be obtained, typically due to an error in communicating with the host of the pod.
     *
     * More info: https://kubernetes.io/docs/concepts/workloads/pods/pod-lifecycle#pod-phase
     *
     * Possible enum values:
     *  - `"Failed"` means that all containers in the pod have terminated, and at least one container has terminated in a failure (exited with a non-zero exit code or was stopped by the system).
     *  - `"Pending"` means the pod has been accepted by the system, but one or more of the containers has not been started. This includes time before being bound to a node, as well as time spent pulling images onto the host.
     *  - `"Running"` means the pod has been bound to a node and all of the containers have been started. At least one container is still running or is in the process of being restarted.
     *  - `"Succeeded"` means that all containers in the pod have voluntarily terminated with a container exit code of 0, and the system is not going to restart any of these containers.
     *  - `"Unknown"` means that for some reason the state of the pod could not be obtained, typically due to an error in communicating with the host of the pod. Deprecated: It isn't being set since 2015 (74da3b14b0c0f658b3bb8d2def5094686d0e9095)
     */
    phase?: Input<string | undefined>;
    /** podIP address allocated to the pod. Routable at least within the cluster. Empty if not yet allocated. */
    podIP?: Input<string | undefined>;
    /** podIPs holds the IP addresses allocated to the pod. If this field is specified, the 0th entry must match the podIP field. Pods may be allocated at most 1 value for each of IPv4 and IPv6. This list is empty if no IPs have been allocated yet. */
    podIPs?: Input<Input<core.v1.PodIP>[] | undefined>;
    /**
     * The Quality of Service (QOS) classification assigned to the pod based on resource requirements See PodQOSClass type for available QOS classes More info: https://kubernetes.io/docs/concepts/workloads/pods/pod-qos/#quality-of-service-classes
     *
     * Possible enum values:
     *  - `"BestEffort"` is the BestEffort qos class.
     *  - `"Burstable"` is the Burstable qos class.
     *  - `"Guaranteed"` is the Guaranteed qos class.
     */
    qosClass?: Input<string | undefined>;
    /** A brief CamelCase message indicating details about why the pod is in this state. e.g. 'Evicted' */
    reason?: Input<string | undefined>;
    /** Status of resources resize desired for pod's containers. It is empty if no resources resize is pending. Any changes to container resources will automatically set this to "Proposed" Deprecated: Resize status is moved to two pod conditions PodResizePending and PodResizeInProgress. PodResizePending will track states where the spec has been resized, but the Kubelet has not yet allocated the resources. PodResizeInProgress will track in-progress resizes, and should be present whenever allocated resources != acknowledged resources. */
    resize?: Input<string | undefined>;
    /** Status of resource claims. */
    resourceClaimStatuses?: Input<Input<core.v1.PodResourceClaimStatus>[] | undefined>;
    /** Resources represents the compute resource requests and limits that have been applied at the pod level if pod-level requests or limits are set in PodSpec.Resources */
    resources?: Input<core.v1.ResourceRequirements | undefined>;
    /** RFC 3339 date and time at which the object was acknowledged by the Kubelet. This is before the Kubelet pulled the container image(s) for the pod. */
    startTime?: Input<string | undefined>;
    /** volumeHealth contains node-reported health for each volume the pod is using. Populated by the kubelet on the pod's node. */
    volumeHealth?: Input<Input<core.v1.PodVolumeHealth>[] | undefined>;
  }
  export type PodStatusPatch = PatchOf<PodStatus>;
  /** PodTemplate describes a template for creating copies of a predefined pod. */
  export interface PodTemplate {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"PodTemplate" | undefined>;
    /** Standard object's metadata. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#metadata */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /** Template defines the pods that will be created from this pod template. https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#spec-and-status */
    template?: Input<core.v1.PodTemplateSpec | undefined>;
  }
  export type PodTemplatePatch = PatchOf<PodTemplate>;
  /** PodTemplateSpec describes the data a pod should have when created from a template */
  export interface PodTemplateSpec {
    /** Standard object's metadata. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#metadata */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /** Specification of the desired behavior of the pod. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#spec-and-status */
    spec?: Input<core.v1.PodSpec | undefined>;
  }
  export type PodTemplateSpecPatch = PatchOf<PodTemplateSpec>;
  /** PodVolumeHealth contains health information for a volume used by a pod, reported by the CSI node plugin via the kubelet. */
  export interface PodVolumeHealth {
    /** conditions is the set of adverse conditions reported by the CSI node plugin for this volume on this node. At most 16 conditions may be reported. */
    healthConditions?: Input<Input<core.v1.VolumeHealthCondition>[] | undefined>;
    /** lastTransitionTime is when the current set of conditions first appeared. */
    lastTransitionTime?: Input<string | undefined>;
    /** name matches an entry in pod.spec.volumes. */
    name: Input<string>;
  }
  export type PodVolumeHealthPatch = PatchOf<PodVolumeHealth>;
  /** PortStatus represents the error condition of a service port */
  export interface PortStatus {
    /**
     * Error is to record the problem with the service port The format of the error shall comply with the following rules: - built-in error values shall be specified in this file and those shall use
     *   CamelCase names
     * - cloud provider specific error values must have names that comply with the
     *   format foo.example.com/CamelCase.
     */
    error?: Input<string | undefined>;
    /** Port is the port number of the service port of which status is recorded here */
    port: Input<number>;
    /**
     * Protocol is the protocol of the service port of which status is recorded here The supported values are: "TCP", "UDP", "SCTP"
     *
     * Possible enum values:
     *  - `"SCTP"` is the SCTP protocol.
     *  - `"TCP"` is the TCP protocol.
     *  - `"UDP"` is the UDP protocol.
     */
    protocol: Input<string>;
  }
  export type PortStatusPatch = PatchOf<PortStatus>;
  /** PortworxVolumeSource represents a Portworx volume resource. */
  export interface PortworxVolumeSource {
    /** fSType represents the filesystem type to mount Must be a filesystem type supported by the host operating system. Ex. "ext4", "xfs". Implicitly inferred to be "ext4" if unspecified. */
    fsType?: Input<string | undefined>;
    /** readOnly defaults to false (read/write). ReadOnly here will force the ReadOnly setting in VolumeMounts. */
    readOnly?: Input<boolean | undefined>;
    /** volumeID uniquely identifies a Portworx volume */
    volumeID: Input<string>;
  }
  export type PortworxVolumeSourcePatch = PatchOf<PortworxVolumeSource>;
  /** An empty preferred scheduling term matches all objects with implicit weight 0 (i.e. it's a no-op). A null preferred scheduling term matches no objects (i.e. is also a no-op). */
  export interface PreferredSchedulingTerm {
    /** A node selector term, associated with the corresponding weight. */
    preference: Input<core.v1.NodeSelectorTerm>;
    /** Weight associated with matching the corresponding nodeSelectorTerm, in the range 1-100. */
    weight: Input<number>;
  }
  export type PreferredSchedulingTermPatch = PatchOf<PreferredSchedulingTerm>;
  /** Probe describes a health check to be performed against a container to determine whether it is alive or ready to receive traffic. */
  export interface Probe {
    /** Exec specifies a command to execute in the container. */
    exec?: Input<core.v1.ExecAction | undefined>;
    /** Minimum consecutive failures for the probe to be considered failed after having succeeded. Defaults to 3. Minimum value is 1. */
    failureThreshold?: Input<number | undefined>;
    /** GRPC specifies a GRPC HealthCheckRequest. */
    grpc?: Input<core.v1.GRPCAction | undefined>;
    /** HTTPGet specifies an HTTP GET request to perform. */
    httpGet?: Input<core.v1.HTTPGetAction | undefined>;
    /** Number of seconds after the container has started before liveness probes are initiated. More info: https://kubernetes.io/docs/concepts/workloads/pods/pod-lifecycle#container-probes */
    initialDelaySeconds?: Input<number | undefined>;
    /** How often (in seconds) to perform the probe. Default to 10 seconds. Minimum value is 1. */
    periodSeconds?: Input<number | undefined>;
    /** Minimum consecutive successes for the probe to be considered successful after having failed. Defaults to 1. Must be 1 for liveness and startup. Minimum value is 1. */
    successThreshold?: Input<number | undefined>;
    /** TCPSocket specifies a connection to a TCP port. */
    tcpSocket?: Input<core.v1.TCPSocketAction | undefined>;
    /** Optional duration in seconds the pod needs to terminate gracefully upon probe failure. The grace period is the duration in seconds after the processes running in the pod are sent a termination signal and the time when the processes are forcibly halted with a kill signal. Set this value longer than the expected cleanup time for your process. If this value is nil, the pod's terminationGracePeriodSeconds will be used. Otherwise, this value overrides the value provided by the pod spec. Value must be non-negative integer. The value zero indicates stop immediately via the kill signal (no opportunity to shut down). This is a beta field and requires enabling ProbeTerminationGracePeriod feature gate. Minimum value is 1. spec.terminationGracePeriodSeconds is used if unset. */
    terminationGracePeriodSeconds?: Input<number | undefined>;
    /** Number of seconds after which the probe times out. Defaults to 1 second. Minimum value is 1. More info: https://kubernetes.io/docs/concepts/workloads/pods/pod-lifecycle#container-probes */
    timeoutSeconds?: Input<number | undefined>;
  }
  export type ProbePatch = PatchOf<Probe>;
  /** Represents a projected volume source */
  export interface ProjectedVolumeSource {
    /** defaultMode are the mode bits used to set permissions on created files by default. Must be an octal value between 0000 and 0777 or a decimal value between 0 and 511. YAML accepts both octal and decimal values, JSON requires decimal values for mode bits. Directories within the path are not affected by this setting. This might be in conflict with other options that affect the file mode, like fsGroup, and the result can be other mode bits set. */
    defaultMode?: Input<number | undefined>;
    /** defaultUser is Optional: The owner UID of the created files by default. The defaultUser field is only used as a fallback when the item-level user field is unset. (Alpha) This field requires the AtomicWriteVolumeUserFields feature gate to be enabled. */
    defaultUser?: Input<number | undefined>;
    /** sources is the list of volume projections. Each entry in this list handles one source. */
    sources?: Input<Input<core.v1.VolumeProjection>[] | undefined>;
  }
  export type ProjectedVolumeSourcePatch = PatchOf<ProjectedVolumeSource>;
  /** Represents a Quobyte mount that lasts the lifetime of a pod. Quobyte volumes do not support ownership management or SELinux relabeling. */
  export interface QuobyteVolumeSource {
    /** group to map volume access to Default is no group */
    group?: Input<string | undefined>;
    /** readOnly here will force the Quobyte volume to be mounted with read-only permissions. Defaults to false. */
    readOnly?: Input<boolean | undefined>;
    /** registry represents a single or multiple Quobyte Registry services specified as a string as host:port pair (multiple entries are separated with commas) which acts as the central registry for volumes */
    registry: Input<string>;
    /** tenant owning the given Quobyte volume in the Backend Used with dynamically provisioned Quobyte volumes, value is set by the plugin */
    tenant?: Input<string | undefined>;
    /** user to map volume access to Defaults to serivceaccount user */
    user?: Input<string | undefined>;
    /** volume is a string that references an already created Quobyte volume by name. */
    volume: Input<string>;
  }
  export type QuobyteVolumeSourcePatch = PatchOf<QuobyteVolumeSource>;
  /** Represents a Rados Block Device mount that lasts the lifetime of a pod. RBD volumes support ownership management and SELinux relabeling. */
  export interface RBDPersistentVolumeSource {
    /** fsType is the filesystem type of the volume that you want to mount. Tip: Ensure that the filesystem type is supported by the host operating system. Examples: "ext4", "xfs", "ntfs". Implicitly inferred to be "ext4" if unspecified. More info: https://kubernetes.io/docs/concepts/storage/volumes#rbd */
    fsType?: Input<string | undefined>;
    /** image is the rados image name. More info: https://examples.k8s.io/volumes/rbd/README.md#how-to-use-it */
    image: Input<string>;
    /** keyring is the path to key ring for RBDUser. Default is /etc/ceph/keyring. More info: https://examples.k8s.io/volumes/rbd/README.md#how-to-use-it */
    keyring?: Input<string | undefined>;
    /** monitors is a collection of Ceph monitors. More info: https://examples.k8s.io/volumes/rbd/README.md#how-to-use-it */
    monitors: Input<Input<string>[]>;
    /** pool is the rados pool name. Default is rbd. More info: https://examples.k8s.io/volumes/rbd/README.md#how-to-use-it */
    pool?: Input<string | undefined>;
    /** readOnly here will force the ReadOnly setting in VolumeMounts. Defaults to false. More info: https://examples.k8s.io/volumes/rbd/README.md#how-to-use-it */
    readOnly?: Input<boolean | undefined>;
    /** secretRef is name of the authentication secret for RBDUser. If provided overrides keyring. Default is nil. More info: https://examples.k8s.io/volumes/rbd/README.md#how-to-use-it */
    secretRef?: Input<core.v1.SecretReference | undefined>;
    /** user is the rados user name. Default is admin. More info: https://examples.k8s.io/volumes/rbd/README.md#how-to-use-it */
    user?: Input<string | undefined>;
  }
  export type RBDPersistentVolumeSourcePatch = PatchOf<RBDPersistentVolumeSource>;
  /** Represents a Rados Block Device mount that lasts the lifetime of a pod. RBD volumes support ownership management and SELinux relabeling. */
  export interface RBDVolumeSource {
    /** fsType is the filesystem type of the volume that you want to mount. Tip: Ensure that the filesystem type is supported by the host operating system. Examples: "ext4", "xfs", "ntfs". Implicitly inferred to be "ext4" if unspecified. More info: https://kubernetes.io/docs/concepts/storage/volumes#rbd */
    fsType?: Input<string | undefined>;
    /** image is the rados image name. More info: https://examples.k8s.io/volumes/rbd/README.md#how-to-use-it */
    image: Input<string>;
    /** keyring is the path to key ring for RBDUser. Default is /etc/ceph/keyring. More info: https://examples.k8s.io/volumes/rbd/README.md#how-to-use-it */
    keyring?: Input<string | undefined>;
    /** monitors is a collection of Ceph monitors. More info: https://examples.k8s.io/volumes/rbd/README.md#how-to-use-it */
    monitors: Input<Input<string>[]>;
    /** pool is the rados pool name. Default is rbd. More info: https://examples.k8s.io/volumes/rbd/README.md#how-to-use-it */
    pool?: Input<string | undefined>;
    /** readOnly here will force the ReadOnly setting in VolumeMounts. Defaults to false. More info: https://examples.k8s.io/volumes/rbd/README.md#how-to-use-it */
    readOnly?: Input<boolean | undefined>;
    /** secretRef is name of the authentication secret for RBDUser. If provided overrides keyring. Default is nil. More info: https://examples.k8s.io/volumes/rbd/README.md#how-to-use-it */
    secretRef?: Input<core.v1.LocalObjectReference | undefined>;
    /** user is the rados user name. Default is admin. More info: https://examples.k8s.io/volumes/rbd/README.md#how-to-use-it */
    user?: Input<string | undefined>;
  }
  export type RBDVolumeSourcePatch = PatchOf<RBDVolumeSource>;
  /** ReplicationController represents the configuration of a replication controller. */
  export interface ReplicationController {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"ReplicationController" | undefined>;
    /** If the Labels of a ReplicationController are empty, they are defaulted to be the same as the Pod(s) that the replication controller manages. Standard object's metadata. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#metadata */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /** Spec defines the specification of the desired behavior of the replication controller. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#spec-and-status */
    spec?: Input<core.v1.ReplicationControllerSpec | undefined>;
    /** Status is the most recently observed status of the replication controller. This data may be out of date by some window of time. Populated by the system. Read-only. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#spec-and-status */
    status?: Input<core.v1.ReplicationControllerStatus | undefined>;
  }
  export type ReplicationControllerPatch = PatchOf<ReplicationController>;
  /** ReplicationControllerCondition describes the state of a replication controller at a certain point. */
  export interface ReplicationControllerCondition {
    /** The last time the condition transitioned from one status to another. */
    lastTransitionTime?: Input<string | undefined>;
    /** A human readable message indicating details about the transition. */
    message?: Input<string | undefined>;
    /** The reason for the condition's last transition. */
    reason?: Input<string | undefined>;
    /** Status of the condition, one of True, False, Unknown. */
    status: Input<string>;
    /** Type of replication controller condition. */
    type: Input<string>;
  }
  export type ReplicationControllerConditionPatch = PatchOf<ReplicationControllerCondition>;
  /** ReplicationControllerSpec is the specification of a replication controller. */
  export interface ReplicationControllerSpec {
    /** Minimum number of seconds for which a newly created pod should be ready without any of its container crashing, for it to be considered available. Defaults to 0 (pod will be considered available as soon as it is ready) */
    minReadySeconds?: Input<number | undefined>;
    /** Replicas is the number of desired replicas. This is a pointer to distinguish between explicit zero and unspecified. Defaults to 1. More info: https://kubernetes.io/docs/concepts/workloads/controllers/replicationcontroller#what-is-a-replicationcontroller */
    replicas?: Input<number | undefined>;
    /** Selector is a label query over pods that should match the Replicas count. If Selector is empty, it is defaulted to the labels present on the Pod template. Label keys and values that must match in order to be controlled by this replication controller, if empty defaulted to labels on Pod template. More info: https://kubernetes.io/docs/concepts/overview/working-with-objects/labels/#label-selectors */
    selector?: Input<{ [key: string]: Input<string> } | undefined>;
    /** Template is the object that describes the pod that will be created if insufficient replicas are detected. This takes precedence over a TemplateRef. The only allowed template.spec.restartPolicy value is "Always". More info: https://kubernetes.io/docs/concepts/workloads/controllers/replicationcontroller#pod-template */
    template?: Input<core.v1.PodTemplateSpec | undefined>;
  }
  export type ReplicationControllerSpecPatch = PatchOf<ReplicationControllerSpec>;
  /** ReplicationControllerStatus represents the current status of a replication controller. */
  export interface ReplicationControllerStatus {
    /** The number of available replicas (ready for at least minReadySeconds) for this replication controller. */
    availableReplicas?: Input<number | undefined>;
    /** Represents the latest available observations of a replication controller's current state. */
    conditions?: Input<Input<core.v1.ReplicationControllerCondition>[] | undefined>;
    /** The number of pods that have labels matching the labels of the pod template of the replication controller. */
    fullyLabeledReplicas?: Input<number | undefined>;
    /** ObservedGeneration reflects the generation of the most recently observed replication controller. */
    observedGeneration?: Input<number | undefined>;
    /** The number of ready replicas for this replication controller. */
    readyReplicas?: Input<number | undefined>;
    /** Replicas is the most recently observed number of replicas. More info: https://kubernetes.io/docs/concepts/workloads/controllers/replicationcontroller#what-is-a-replicationcontroller */
    replicas: Input<number>;
  }
  export type ReplicationControllerStatusPatch = PatchOf<ReplicationControllerStatus>;
  /** ResourceClaim references one entry in PodSpec.ResourceClaims. */
  export interface ResourceClaim {
    /** Name must match the name of one entry in pod.spec.resourceClaims of the Pod where this field is used. It makes that resource available inside a container. */
    name: Input<string>;
    /** Request is the name chosen for a request in the referenced claim. If empty, everything from the claim is made available, otherwise only the result of this request. */
    request?: Input<string | undefined>;
  }
  export type ResourceClaimPatch = PatchOf<ResourceClaim>;
  /** ResourceFieldSelector represents container resources (cpu, memory) and their output format */
  export interface ResourceFieldSelector {
    /** Container name: required for volumes, optional for env vars */
    containerName?: Input<string | undefined>;
    /** Specifies the output format of the exposed resources, defaults to "1" */
    divisor?: Input<number | string | undefined>;
    /** Required: resource to select */
    resource: Input<string>;
  }
  export type ResourceFieldSelectorPatch = PatchOf<ResourceFieldSelector>;
  /** ResourceHealth represents the health of a resource. It has the latest device health information. This is a part of KEP https://kep.k8s.io/4680. */
  export interface ResourceHealth {
    /**
     * Health of the resource. can be one of:
     *  - Healthy: operates as normal
     *  - Unhealthy: reported unhealthy. We consider this a temporary health issue
     *               since we do not have a mechanism today to distinguish
     *               temporary and permanent issues.
     *  - Unknown: The status cannot be determined.
     *             For example, Device Plugin got unregistered and hasn't been re-registered since.
     *
     * In future we may want to introduce the PermanentlyUnhealthy Status.
     */
    health?: Input<string | undefined>;
    /** Message provides human-readable context for Health (e.g. "ECC error count exceeded threshold"). This field is populated by the kubelet when ResourceHealthStatusMessage is enabled if the DRA plugin returns a message, and is null otherwise. */
    message?: Input<string | undefined>;
    /** ResourceID is the unique identifier of the resource. See the ResourceID type for more information. */
    resourceID: Input<string>;
  }
  export type ResourceHealthPatch = PatchOf<ResourceHealth>;
  /** ResourceQuota sets aggregate quota restrictions enforced per namespace */
  export interface ResourceQuota {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"ResourceQuota" | undefined>;
    /** Standard object's metadata. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#metadata */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /** Spec defines the desired quota. https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#spec-and-status */
    spec?: Input<core.v1.ResourceQuotaSpec | undefined>;
    /** Status defines the actual enforced quota and its current usage. https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#spec-and-status */
    status?: Input<core.v1.ResourceQuotaStatus | undefined>;
  }
  export type ResourceQuotaPatch = PatchOf<ResourceQuota>;
  /** ResourceQuotaSpec defines the desired hard limits to enforce for Quota. */
  export interface ResourceQuotaSpec {
    /** hard is the set of desired hard limits for each named resource. More info: https://kubernetes.io/docs/concepts/policy/resource-quotas/ */
    hard?: Input<{ [key: string]: Input<number | string> } | undefined>;
    /** scopeSelector is also a collection of filters like scopes that must match each object tracked by a quota but expressed using ScopeSelectorOperator in combination with possible values. For a resource to match, both scopes AND scopeSelector (if specified in spec), must be matched. */
    scopeSelector?: Input<core.v1.ScopeSelector | undefined>;
    /** A collection of filters that must match each object tracked by a quota. If not specified, the quota matches all objects. */
    scopes?: Input<Input<string>[] | undefined>;
  }
  export type ResourceQuotaSpecPatch = PatchOf<ResourceQuotaSpec>;
  /** ResourceQuotaStatus defines the enforced hard limits and observed use. */
  export interface ResourceQuotaStatus {
    /** Hard is the set of enforced hard limits for each named resource. More info: https://kubernetes.io/docs/concepts/policy/resource-quotas/ */
    hard?: Input<{ [key: string]: Input<number | string> } | undefined>;
    /** Used is the current observed total usage of the resource in the namespace. */
    used?: Input<{ [key: string]: Input<number | string> } | undefined>;
  }
  export type ResourceQuotaStatusPatch = PatchOf<ResourceQuotaStatus>;
  /** ResourceRequirements describes the compute resource requirements. */
  export interface ResourceRequirements {
    /**
     * Claims lists the names of resources, defined in spec.resourceClaims, that are used by this container.
     *
     * This field depends on the DynamicResourceAllocation feature gate.
     *
     * This field is immutable. It can only be set for containers.
     */
    claims?: Input<Input<core.v1.ResourceClaim>[] | undefined>;
    /** Limits describes the maximum amount of compute resources allowed. More info: https://kubernetes.io/docs/concepts/configuration/manage-resources-containers/ */
    limits?: Input<{ [key: string]: Input<number | string> } | undefined>;
    /** Requests describes the minimum amount of compute resources required. If Requests is omitted for a container, it defaults to Limits if that is explicitly specified, otherwise to an implementation-defined value. Requests cannot exceed Limits. More info: https://kubernetes.io/docs/concepts/configuration/manage-resources-containers/ */
    requests?: Input<{ [key: string]: Input<number | string> } | undefined>;
  }
  export type ResourceRequirementsPatch = PatchOf<ResourceRequirements>;
  /** ResourceStatus represents the status of a single resource allocated to a Pod. */
  export interface ResourceStatus {
    /** Name of the resource. Must be unique within the pod and in case of non-DRA resource, match one of the resources from the pod spec. For DRA resources, the value must be "claim:<claim_name>/<request>" when container.resources.claims[*].request is set or "claim:<claim_name>" when container.resources.claims[*].request is empty. For DRA-backed extended resources, "claim:<claim_name>/<request>" is used when the claim name and request name are recorded in pod.status.extendedResourceClaimStatus. When this status is reported about a container, the "claim_name" and "request" must match one of the claims of this container. */
    name: Input<string>;
    /** List of unique resources health. Each element in the list contains an unique resource ID and its health. At a minimum, for the lifetime of a Pod, resource ID must uniquely identify the resource allocated to the Pod on the Node. If other Pod on the same Node reports the status with the same resource ID, it must be the same resource they share. See ResourceID type definition for a specific format it has in various use cases. */
    resources?: Input<Input<core.v1.ResourceHealth>[] | undefined>;
  }
  export type ResourceStatusPatch = PatchOf<ResourceStatus>;
  /** SELinuxOptions are the labels to be applied to the container */
  export interface SELinuxOptions {
    /** Level is SELinux level label that applies to the container. */
    level?: Input<string | undefined>;
    /** Role is a SELinux role label that applies to the container. */
    role?: Input<string | undefined>;
    /** Type is a SELinux type label that applies to the container. */
    type?: Input<string | undefined>;
    /** User is a SELinux user label that applies to the container. */
    user?: Input<string | undefined>;
  }
  export type SELinuxOptionsPatch = PatchOf<SELinuxOptions>;
  /** ScaleIOPersistentVolumeSource represents a persistent ScaleIO volume */
  export interface ScaleIOPersistentVolumeSource {
    /** fsType is the filesystem type to mount. Must be a filesystem type supported by the host operating system. Ex. "ext4", "xfs", "ntfs". Default is "xfs" */
    fsType?: Input<string | undefined>;
    /** gateway is the host address of the ScaleIO API Gateway. */
    gateway: Input<string>;
    /** protectionDomain is the name of the ScaleIO Protection Domain for the configured storage. */
    protectionDomain?: Input<string | undefined>;
    /** readOnly defaults to false (read/write). ReadOnly here will force the ReadOnly setting in VolumeMounts. */
    readOnly?: Input<boolean | undefined>;
    /** secretRef references to the secret for ScaleIO user and other sensitive information. If this is not provided, Login operation will fail. */
    secretRef: Input<core.v1.SecretReference>;
    /** sslEnabled is the flag to enable/disable SSL communication with Gateway, default false */
    sslEnabled?: Input<boolean | undefined>;
    /** storageMode indicates whether the storage for a volume should be ThickProvisioned or ThinProvisioned. Default is ThinProvisioned. */
    storageMode?: Input<string | undefined>;
    /** storagePool is the ScaleIO Storage Pool associated with the protection domain. */
    storagePool?: Input<string | undefined>;
    /** system is the name of the storage system as configured in ScaleIO. */
    system: Input<string>;
    /** volumeName is the name of a volume already created in the ScaleIO system that is associated with this volume source. */
    volumeName?: Input<string | undefined>;
  }
  export type ScaleIOPersistentVolumeSourcePatch = PatchOf<ScaleIOPersistentVolumeSource>;
  /** ScaleIOVolumeSource represents a persistent ScaleIO volume */
  export interface ScaleIOVolumeSource {
    /** fsType is the filesystem type to mount. Must be a filesystem type supported by the host operating system. Ex. "ext4", "xfs", "ntfs". Default is "xfs". */
    fsType?: Input<string | undefined>;
    /** gateway is the host address of the ScaleIO API Gateway. */
    gateway: Input<string>;
    /** protectionDomain is the name of the ScaleIO Protection Domain for the configured storage. */
    protectionDomain?: Input<string | undefined>;
    /** readOnly Defaults to false (read/write). ReadOnly here will force the ReadOnly setting in VolumeMounts. */
    readOnly?: Input<boolean | undefined>;
    /** secretRef references to the secret for ScaleIO user and other sensitive information. If this is not provided, Login operation will fail. */
    secretRef: Input<core.v1.LocalObjectReference>;
    /** sslEnabled Flag enable/disable SSL communication with Gateway, default false */
    sslEnabled?: Input<boolean | undefined>;
    /** storageMode indicates whether the storage for a volume should be ThickProvisioned or ThinProvisioned. Default is ThinProvisioned. */
    storageMode?: Input<string | undefined>;
    /** storagePool is the ScaleIO Storage Pool associated with the protection domain. */
    storagePool?: Input<string | undefined>;
    /** system is the name of the storage system as configured in ScaleIO. */
    system: Input<string>;
    /** volumeName is the name of a volume already created in the ScaleIO system that is associated with this volume source. */
    volumeName?: Input<string | undefined>;
  }
  export type ScaleIOVolumeSourcePatch = PatchOf<ScaleIOVolumeSource>;
  /** A scope selector represents the AND of the selectors represented by the scoped-resource selector requirements. */
  export interface ScopeSelector {
    /** A list of scope selector requirements by scope of the resources. */
    matchExpressions?: Input<Input<core.v1.ScopedResourceSelectorRequirement>[] | undefined>;
  }
  export type ScopeSelectorPatch = PatchOf<ScopeSelector>;
  /** A scoped-resource selector requirement is a selector that contains values, a scope name, and an operator that relates the scope name and values. */
  export interface ScopedResourceSelectorRequirement {
    /**
     * Represents a scope's relationship to a set of values. Valid operators are In, NotIn, Exists, DoesNotExist.
     *
     * Possible enum values:
     *  - `"DoesNotExist"`
     *  - `"Exists"`
     *  - `"In"`
     *  - `"NotIn"`
     */
    operator: Input<string>;
    /**
     * The name of the scope that the selector applies to.
     *
     * Possible enum values:
     *  - `"BestEffort"` Match all pod objects that have best effort quality of service
     *  - `"CrossNamespacePodAffinity"` Match all pod objects that have cross-namespace pod (anti)affinity mentioned.
     *  - `"NotBestEffort"` Match all pod objects that do not have best effort quality of service
     *  - `"NotTerminating"` Match all pod objects where spec.activeDeadlineSeconds is nil
     *  - `"PriorityClass"` Match all pod objects that have priority class mentioned
     *  - `"Terminating"` Match all pod objects where spec.activeDeadlineSeconds >=0
     *  - `"VolumeAttributesClass"` Match all pvc objects that have volume attributes class mentioned.
     */
    scopeName: Input<string>;
    /** An array of string values. If the operator is In or NotIn, the values array must be non-empty. If the operator is Exists or DoesNotExist, the values array must be empty. This array is replaced during a strategic merge patch. */
    values?: Input<Input<string>[] | undefined>;
  }
  export type ScopedResourceSelectorRequirementPatch = PatchOf<ScopedResourceSelectorRequirement>;
  /** SeccompProfile defines a pod/container's seccomp profile settings. Only one profile source may be set. */
  export interface SeccompProfile {
    /** localhostProfile indicates a profile defined in a file on the node should be used. The profile must be preconfigured on the node to work. Must be a descending path, relative to the kubelet's configured seccomp profile location. Must be set if type is "Localhost". Must NOT be set for any other type. */
    localhostProfile?: Input<string | undefined>;
    /**
     * type indicates which kind of seccomp profile will be applied. Valid options are:
     *
     * Localhost - a profile defined in a file on the node should be used. RuntimeDefault - the container runtime default profile should be used. Unconfined - no profile should be applied.
     *
     * Possible enum values:
     *  - `"Localhost"` indicates a profile defined in a file on the node should be used. The file's location relative to <kubelet-root-dir>/seccomp.
     *  - `"RuntimeDefault"` represents the default container runtime seccomp profile.
     *  - `"Unconfined"` indicates no seccomp profile is applied (A.K.A. unconfined).
     */
    type: Input<string>;
  }
  export type SeccompProfilePatch = PatchOf<SeccompProfile>;
  /** Secret holds secret data of a certain type. The total bytes of the values in the Data field must be less than MaxSecretSize bytes. */
  export interface Secret {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"Secret" | undefined>;
    /** Standard object's metadata. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#metadata */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /** Data contains the secret data. Each key must consist of alphanumeric characters, '-', '_' or '.'. The serialized form of the secret data is a base64 encoded string, representing the arbitrary (possibly non-string) data value here. Described in https://tools.ietf.org/html/rfc4648#section-4 */
    data?: Input<{ [key: string]: Input<string> } | undefined>;
    /** Immutable, if set to true, ensures that data stored in the Secret cannot be updated (only object metadata can be modified). If not set to true, the field can be modified at any time. Defaulted to nil. */
    immutable?: Input<boolean | undefined>;
    /** stringData allows specifying non-binary secret data in string form. It is provided as a write-only input field for convenience. All keys and values are merged into the data field on write, overwriting any existing values. The stringData field is never output when reading from the API. */
    stringData?: Input<{ [key: string]: Input<string> } | undefined>;
    /** Used to facilitate programmatic handling of secret data. More info: https://kubernetes.io/docs/concepts/configuration/secret/#secret-types */
    type?: Input<string | undefined>;
  }
  export type SecretPatch = PatchOf<Secret>;
  /**
   * SecretEnvSource selects a Secret to populate the environment variables with.
   *
   * The contents of the target Secret's Data field will represent the key-value pairs as environment variables.
   */
  export interface SecretEnvSource {
    /** Name of the referent. This field is effectively required, but due to backwards compatibility is allowed to be empty. Instances of this type with an empty value here are almost certainly wrong. More info: https://kubernetes.io/docs/concepts/overview/working-with-objects/names/#names */
    name?: Input<string | undefined>;
    /** Specify whether the Secret must be defined */
    optional?: Input<boolean | undefined>;
  }
  export type SecretEnvSourcePatch = PatchOf<SecretEnvSource>;
  /** SecretKeySelector selects a key of a Secret. */
  export interface SecretKeySelector {
    /** The key of the secret to select from.  Must be a valid secret key. */
    key: Input<string>;
    /** Name of the referent. This field is effectively required, but due to backwards compatibility is allowed to be empty. Instances of this type with an empty value here are almost certainly wrong. More info: https://kubernetes.io/docs/concepts/overview/working-with-objects/names/#names */
    name?: Input<string | undefined>;
    /** Specify whether the Secret or its key must be defined */
    optional?: Input<boolean | undefined>;
  }
  export type SecretKeySelectorPatch = PatchOf<SecretKeySelector>;
  /**
   * Adapts a secret into a projected volume.
   *
   * The contents of the target Secret's Data field will be presented in a projected volume as files using the keys in the Data field as the file names. Note that this is identical to a secret volume source without the default mode.
   */
  export interface SecretProjection {
    /** items if unspecified, each key-value pair in the Data field of the referenced Secret will be projected into the volume as a file whose name is the key and content is the value. If specified, the listed keys will be projected into the specified paths, and unlisted keys will not be present. If a key is specified which is not present in the Secret, the volume setup will error unless it is marked optional. Paths must be relative and may not contain the '..' path or start with '..'. */
    items?: Input<Input<core.v1.KeyToPath>[] | undefined>;
    /** Name of the referent. This field is effectively required, but due to backwards compatibility is allowed to be empty. Instances of this type with an empty value here are almost certainly wrong. More info: https://kubernetes.io/docs/concepts/overview/working-with-objects/names/#names */
    name?: Input<string | undefined>;
    /** optional field specify whether the Secret or its key must be defined */
    optional?: Input<boolean | undefined>;
  }
  export type SecretProjectionPatch = PatchOf<SecretProjection>;
  /** SecretReference represents a Secret Reference. It has enough information to retrieve secret in any namespace */
  export interface SecretReference {
    /** name is unique within a namespace to reference a secret resource. */
    name?: Input<string | undefined>;
    /** namespace defines the space within which the secret name must be unique. */
    namespace?: Input<string | undefined>;
  }
  export type SecretReferencePatch = PatchOf<SecretReference>;
  /**
   * Adapts a Secret into a volume.
   *
   * The contents of the target Secret's Data field will be presented in a volume as files using the keys in the Data field as the file names. Secret volumes support ownership management and SELinux relabeling.
   */
  export interface SecretVolumeSource {
    /** defaultMode is Optional: mode bits used to set permissions on created files by default. Must be an octal value between 0000 and 0777 or a decimal value between 0 and 511. YAML accepts both octal and decimal values, JSON requires decimal values for mode bits. Defaults to 0644. Directories within the path are not affected by this setting. This might be in conflict with other options that affect the file mode, like fsGroup, and the result can be other mode bits set. */
    defaultMode?: Input<number | undefined>;
    /** defaultUser is Optional: The owner UID of the created files by default. The defaultUser field is only used as a fallback when the item-level user field is unset. (Alpha) This field requires the AtomicWriteVolumeUserFields feature gate to be enabled. */
    defaultUser?: Input<number | undefined>;
    /** items If unspecified, each key-value pair in the Data field of the referenced Secret will be projected into the volume as a file whose name is the key and content is the value. If specified, the listed keys will be projected into the specified paths, and unlisted keys will not be present. If a key is specified which is not present in the Secret, the volume setup will error unless it is marked optional. Paths must be relative and may not contain the '..' path or start with '..'. */
    items?: Input<Input<core.v1.KeyToPath>[] | undefined>;
    /** optional field specify whether the Secret or its keys must be defined */
    optional?: Input<boolean | undefined>;
    /** secretName is the name of the secret in the pod's namespace to use. More info: https://kubernetes.io/docs/concepts/storage/volumes#secret */
    secretName?: Input<string | undefined>;
  }
  export type SecretVolumeSourcePatch = PatchOf<SecretVolumeSource>;
  /** SecurityContext holds security configuration that will be applied to a container. Some fields are present in both SecurityContext and PodSecurityContext.  When both are set, the values in SecurityContext take precedence. */
  export interface SecurityContext {
    /** AllowPrivilegeEscalation controls whether a process can gain more privileges than its parent process. This bool directly controls if the no_new_privs flag will be set on the container process. AllowPrivilegeEscalation is true always when the container is: 1) run as Privileged 2) has CAP_SYS_ADMIN Note that this field cannot be set when spec.os.name is windows. */
    allowPrivilegeEscalation?: Input<boolean | undefined>;
    /** appArmorProfile is the AppArmor options to use by this container. If set, this profile overrides the pod's appArmorProfile. Note that this field cannot be set when spec.os.name is windows. */
    appArmorProfile?: Input<core.v1.AppArmorProfile | undefined>;
    /** The capabilities to add/drop when running containers. Defaults to the default set of capabilities granted by the container runtime. Note that this field cannot be set when spec.os.name is windows. */
    capabilities?: Input<core.v1.Capabilities | undefined>;
    /** Run container in privileged mode. Processes in privileged containers are essentially equivalent to root on the host. Defaults to false. Note that this field cannot be set when spec.os.name is windows. */
    privileged?: Input<boolean | undefined>;
    /**
     * procMount denotes the type of proc mount to use for the containers. The default value is Default which uses the container runtime defaults for readonly paths and masked paths. Note that this field cannot be set when spec.os.name is windows.
     *
     * Possible enum values:
     *  - `"Default"` uses the container runtime defaults for readonly and masked paths for /proc. Most container runtimes mask certain paths in /proc to avoid accidental security exposure of special devices or information.
     *  - `"Unmasked"` bypasses the default masking behavior of the container runtime and ensures the newly created /proc the container stays in tact with no modifications.
     */
    procMount?: Input<string | undefined>;
    /** Whether this container has a read-only root filesystem. Default is false. Note that this field cannot be set when spec.os.name is windows. */
    readOnlyRootFilesystem?: Input<boolean | undefined>;
    /** The GID to run the entrypoint of the container process. Uses runtime default if unset. May also be set in PodSecurityContext.  If set in both SecurityContext and PodSecurityContext, the value specified in SecurityContext takes precedence. Note that this field cannot be set when spec.os.name is windows. */
    runAsGroup?: Input<number | undefined>;
    /** Indicates that the container must run as a non-root user. If true, the Kubelet will validate the image at runtime to ensure that it does not run as UID 0 (root) and fail to start the container if it does. If unset or false, no such validation will be performed. May also be set in PodSecurityContext.  If set in both SecurityContext and PodSecurityContext, the value specified in SecurityContext takes precedence. */
    runAsNonRoot?: Input<boolean | undefined>;
    /** The UID to run the entrypoint of the container process. Defaults to user specified in image metadata if unspecified. May also be set in PodSecurityContext.  If set in both SecurityContext and PodSecurityContext, the value specified in SecurityContext takes precedence. Note that this field cannot be set when spec.os.name is windows. */
    runAsUser?: Input<number | undefined>;
    /** The SELinux context to be applied to the container. If unspecified, the container runtime will allocate a random SELinux context for each container.  May also be set in PodSecurityContext.  If set in both SecurityContext and PodSecurityContext, the value specified in SecurityContext takes precedence. Note that this field cannot be set when spec.os.name is windows. */
    seLinuxOptions?: Input<core.v1.SELinuxOptions | undefined>;
    /** The seccomp options to use by this container. If seccomp options are provided at both the pod & container level, the container options override the pod options. Note that this field cannot be set when spec.os.name is windows. */
    seccompProfile?: Input<core.v1.SeccompProfile | undefined>;
    /** The Windows specific settings applied to all containers. If unspecified, the options from the PodSecurityContext will be used. If set in both SecurityContext and PodSecurityContext, the value specified in SecurityContext takes precedence. Note that this field cannot be set when spec.os.name is linux. */
    windowsOptions?: Input<core.v1.WindowsSecurityContextOptions | undefined>;
  }
  export type SecurityContextPatch = PatchOf<SecurityContext>;
  /** Service is a named abstraction of software service (for example, mysql) consisting of local port (for example 3306) that the proxy listens on, and the selector that determines which pods will answer requests sent through the proxy. */
  export interface Service {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"Service" | undefined>;
    /** Standard object's metadata. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#metadata */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /** Spec defines the behavior of a service. https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#spec-and-status */
    spec?: Input<core.v1.ServiceSpec | undefined>;
    /** Most recently observed status of the service. Populated by the system. Read-only. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#spec-and-status */
    status?: Input<core.v1.ServiceStatus | undefined>;
  }
  export type ServicePatch = PatchOf<Service>;
  /** ServiceAccount binds together: * a name, understood by users, and perhaps by peripheral systems, for an identity * a principal that can be authenticated and authorized * a set of secrets */
  export interface ServiceAccount {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"ServiceAccount" | undefined>;
    /** Standard object's metadata. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#metadata */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /** AutomountServiceAccountToken indicates whether pods running as this service account should have an API token automatically mounted. Can be overridden at the pod level. */
    automountServiceAccountToken?: Input<boolean | undefined>;
    /** ImagePullSecrets is a list of references to secrets in the same namespace to use for pulling any images in pods that reference this ServiceAccount. ImagePullSecrets are distinct from Secrets because Secrets can be mounted in the pod, but ImagePullSecrets are only accessed by the kubelet. More info: https://kubernetes.io/docs/concepts/containers/images/#specifying-imagepullsecrets-on-a-pod */
    imagePullSecrets?: Input<Input<core.v1.LocalObjectReference>[] | undefined>;
    /** Secrets is a list of the secrets in the same namespace that pods running using this ServiceAccount are allowed to use. Pods are only limited to this list if this service account has a "kubernetes.io/enforce-mountable-secrets" annotation set to "true". The "kubernetes.io/enforce-mountable-secrets" annotation is deprecated since v1.32. Prefer separate namespaces to isolate access to mounted secrets. This field should not be used to find auto-generated service account token secrets for use outside of pods. Instead, tokens can be requested directly using the TokenRequest API, or service account token secrets can be manually created. More info: https://kubernetes.io/docs/concepts/configuration/secret */
    secrets?: Input<Input<core.v1.ObjectReference>[] | undefined>;
  }
  export type ServiceAccountPatch = PatchOf<ServiceAccount>;
  /** ServiceAccountTokenProjection represents a projected service account token volume. This projection can be used to insert a service account token into the pods runtime filesystem for use against APIs (Kubernetes API Server or otherwise). */
  export interface ServiceAccountTokenProjection {
    /** audience is the intended audience of the token. A recipient of a token must identify itself with an identifier specified in the audience of the token, and otherwise should reject the token. The audience defaults to the identifier of the apiserver. */
    audience?: Input<string | undefined>;
    /** expirationSeconds is the requested duration of validity of the service account token. As the token approaches expiration, the kubelet volume plugin will proactively rotate the service account token. The kubelet will start trying to rotate the token if the token is older than 80 percent of its time to live or if the token is older than 24 hours.Defaults to 1 hour and must be at least 10 minutes. */
    expirationSeconds?: Input<number | undefined>;
    /** path is the path relative to the mount point of the file to project the token into. */
    path: Input<string>;
    /** user is Optional: The owner UID of the created file. If specified, the item-level user field takes precedence over defaultUser. (Alpha) This field requires the AtomicWriteVolumeUserFields feature gate to be enabled. */
    user?: Input<number | undefined>;
  }
  export type ServiceAccountTokenProjectionPatch = PatchOf<ServiceAccountTokenProjection>;
  /** ServicePort contains information on service's port. */
  export interface ServicePort {
    /**
     * The application protocol for this port. This is used as a hint for implementations to offer richer behavior for protocols that they understand. This field follows standard Kubernetes label syntax. Valid values are either:
     *
     * * Un-prefixed protocol names - reserved for IANA standard service names (as per RFC-6335 and https://www.iana.org/assignments/service-names).
     *
     * * Kubernetes-defined prefixed names:
     *   * 'kubernetes.io/h2c' - HTTP/2 prior knowledge over cleartext as described in https://www.rfc-editor.org/rfc/rfc9113.html#name-starting-http-2-with-prior-
     *   * 'kubernetes.io/ws'  - WebSocket over cleartext as described in https://www.rfc-editor.org/rfc/rfc6455
     *   * 'kubernetes.io/wss' - WebSocket over TLS as described in https://www.rfc-editor.org/rfc/rfc6455
     *
     * * Other protocols should use implementation-defined prefixed names such as mycompany.com/my-custom-protocol.
     */
    appProtocol?: Input<string | undefined>;
    /** The name of this port within the service. This must be a DNS_LABEL. All ports within a ServiceSpec must have unique names. When considering the endpoints for a Service, this must match the 'name' field in the EndpointPort. Optional if only one ServicePort is defined on this service. */
    name?: Input<string | undefined>;
    /** The port on each node on which this service is exposed when type is NodePort or LoadBalancer.  Usually assigned by the system. If a value is specified, in-range, and not in use it will be used, otherwise the operation will fail.  If not specified, a port will be allocated if this Service requires one.  If this field is specified when creating a Service which does not need it, creation will fail. This field will be wiped when updating a Service to no longer need it (e.g. changing type from NodePort to ClusterIP). More info: https://kubernetes.io/docs/concepts/services-networking/service/#type-nodeport */
    nodePort?: Input<number | undefined>;
    /** The port that will be exposed by this service. */
    port: Input<number>;
    /**
     * The IP protocol for this port. Supports "TCP", "UDP", and "SCTP". Default is TCP.
     *
     * Possible enum values:
     *  - `"SCTP"` is the SCTP protocol.
     *  - `"TCP"` is the TCP protocol.
     *  - `"UDP"` is the UDP protocol.
     */
    protocol?: Input<string | undefined>;
    /** Number or name of the port to access on the pods targeted by the service. Number must be in the range 1 to 65535. Name must be an IANA_SVC_NAME. If this is a string, it will be looked up as a named port in the target Pod's container ports. If this is not specified, the value of the 'port' field is used (an identity map). This field is ignored for services with clusterIP=None, and should be omitted or set equal to the 'port' field. More info: https://kubernetes.io/docs/concepts/services-networking/service/#defining-a-service */
    targetPort?: Input<number | string | undefined>;
  }
  export type ServicePortPatch = PatchOf<ServicePort>;
  /** ServiceSpec describes the attributes that a user creates on a service. */
  export interface ServiceSpec {
    /** allocateLoadBalancerNodePorts defines if NodePorts will be automatically allocated for services with type LoadBalancer.  Default is "true". It may be set to "false" if the cluster load-balancer does not rely on NodePorts.  If the caller requests specific NodePorts (by specifying a value), those requests will be respected, regardless of this field. This field may only be set for services with type LoadBalancer and will be cleared if the type is changed to any other type. */
    allocateLoadBalancerNodePorts?: Input<boolean | undefined>;
    /** clusterIP is the IP address of the service and is usually assigned randomly. If an address is specified manually, is in-range (as per system configuration), and is not in use, it will be allocated to the service; otherwise creation of the service will fail. This field may not be changed through updates unless the type field is also being changed to ExternalName (which requires this field to be blank) or the type field is being changed from ExternalName (in which case this field may optionally be specified, as describe above).  Valid values are "None", empty string (""), or a valid IP address. Setting this to "None" makes a "headless service" (no virtual IP), which is useful when direct endpoint connections are preferred and proxying is not required.  Only applies to types ClusterIP, NodePort, and LoadBalancer. If this field is specified when creating a Service of type ExternalName, creation will fail. This field will be wiped when updating a Service to type ExternalName. More info: https://kubernetes.io/docs/concepts/services-networking/service/#virtual-ips-and-service-proxies */
    clusterIP?: Input<string | undefined>;
    /**
     * ClusterIPs is a list of IP addresses assigned to this service, and are usually assigned randomly.  If an address is specified manually, is in-range (as per system configuration), and is not in use, it will be allocated to the service; otherwise creation of the service will fail. This field may not be changed through updates unless the type field is also being changed to ExternalName (which requires this field to be empty) or the type field is being changed from ExternalName (in which case this field may optionally be specified, as describe above).  Valid values are "None", empty string (""), or a valid IP address.  Setting this to "None" makes a "headless service" (no virtual IP), which is useful when direct endpoint connections are preferred and proxying is not required.  Only applies to types ClusterIP, NodePort, and LoadBalancer. If this field is specified when creating a Service of type ExternalName, creation will fail. This field will be wiped when updating a Service to type ExternalName.  If this field is not specified, it will be initialized from the clusterIP field.  If this field is specified, clients must ensure that clusterIPs[0] and clusterIP have the same value.
     *
     * This field may hold a maximum of two entries (dual-stack IPs, in either order). These IPs must correspond to the values of the ipFamilies field. Both clusterIPs and ipFamilies are governed by the ipFamilyPolicy field. More info: https://kubernetes.io/docs/concepts/services-networking/service/#virtual-ips-and-service-proxies
     */
    clusterIPs?: Input<Input<string>[] | undefined>;
    /** externalIPs is a list of IP addresses for which nodes in the cluster will also accept traffic for this service.  These IPs are not managed by Kubernetes.  The user is responsible for ensuring that traffic arrives at a node with this IP.  A common example is external load-balancers that are not part of the Kubernetes system. */
    externalIPs?: Input<Input<string>[] | undefined>;
    /** externalName is the external reference that discovery mechanisms will return as an alias for this service (e.g. a DNS CNAME record). No proxying will be involved.  Must be a lowercase RFC-1123 hostname (https://tools.ietf.org/html/rfc1123) and requires `type` to be "ExternalName". */
    externalName?: Input<string | undefined>;
    /**
     * externalTrafficPolicy describes how nodes distribute service traffic they receive on one of the Service's "externally-facing" addresses (NodePorts, ExternalIPs, and LoadBalancer IPs). If set to "Local", the proxy will configure the service in a way that assumes that external load balancers will take care of balancing the service traffic between nodes, and so each node will deliver traffic only to the node-local endpoints of the service, without masquerading the client source IP. (Traffic mistakenly sent to a node with no endpoints will be dropped.) The default value, "Cluster", uses the standard behavior of routing to all endpoints evenly (possibly modified by topology and other features). Note that traffic sent to an External IP or LoadBalancer IP from within the cluster will always get "Cluster" semantics, but clients sending to a NodePort from within the cluster may need to take traffic policy into account when picking a node.
     *
     * Possible enum values:
     *  - `"Cluster"` routes traffic to all endpoints.
     *  - `"Local"` preserves the source IP of the traffic by routing only to endpoints on the same node as the traffic was received on (dropping the traffic if there are no local endpoints).
     */
    externalTrafficPolicy?: Input<string | undefined>;
    /** healthCheckNodePort specifies the healthcheck nodePort for the service. This only applies when type is set to LoadBalancer and externalTrafficPolicy is set to Local. If a value is specified, is in-range, and is not in use, it will be used.  If not specified, a value will be automatically allocated.  External systems (e.g. load-balancers) can use this port to determine if a given node holds endpoints for this service or not.  If this field is specified when creating a Service which does not need it, creation will fail. This field will be wiped when updating a Service to no longer need it (e.g. changing type). This field cannot be updated once set. */
    healthCheckNodePort?: Input<number | undefined>;
    /**
     * InternalTrafficPolicy describes how nodes distribute service traffic they receive on the ClusterIP. If set to "Local", the proxy will assume that pods only want to talk to endpoints of the service on the same node as the pod, dropping the traffic if there are no local endpoints. The default value, "Cluster", uses the standard behavior of routing to all endpoints evenly (possibly modified by topology and other features).
     *
     * Possible enum values:
     *  - `"Cluster"` routes traffic to all endpoints.
     *  - `"Local"` routes traffic only to endpoints on the same node as the client pod (dropping the traffic if there are no local endpoints).
     */
    internalTrafficPolicy?: Input<string | undefined>;
    /**
     * IPFamilies is a list of IP families (e.g. IPv4, IPv6) assigned to this service. This field is usually assigned automatically based on cluster configuration and the ipFamilyPolicy field. If this field is specified manually, the requested family is available in the cluster, and ipFamilyPolicy allows it, it will be used; otherwise creation of the service will fail. This field is conditionally mutable: it allows for adding or removing a secondary IP family, but it does not allow changing the primary IP family of the Service. Valid values are "IPv4" and "IPv6".  This field only applies to Services of types ClusterIP, NodePort, and LoadBalancer, and does apply to "headless" services. This field will be wiped when updating a Service to type ExternalName.
     *
     * This field may hold a maximum of two entries (dual-stack families, in either order).  These families must correspond to the values of the clusterIPs field, if specified. Both clusterIPs and ipFamilies are governed by the ipFamilyPolicy field.
     */
    ipFamilies?: Input<Input<string>[] | undefined>;
    /**
     * IPFamilyPolicy represents the dual-stack-ness requested or required by this Service. If there is no value provided, then this field will be set to SingleStack. Services can be "SingleStack" (a single IP family), "PreferDualStack" (two IP families on dual-stack configured clusters or a single IP family on single-stack clusters), or "RequireDualStack" (two IP families on dual-stack configured clusters, otherwise fail). The ipFamilies and clusterIPs fields depend on the value of this field. This field will be wiped when updating a service to type ExternalName.
     *
     * Possible enum values:
     *  - `"PreferDualStack"` indicates that this service prefers dual-stack when the cluster is configured for dual-stack. If the cluster is not configured for dual-stack the service will be assigned a single IPFamily. If the IPFamily is not set in service.spec.ipFamilies then the service will be assigned the default IPFamily configured on the cluster
     *  - `"RequireDualStack"` indicates that this service requires dual-stack. Using IPFamilyPolicyRequireDualStack on a single stack cluster will result in validation errors. The IPFamilies (and their order) assigned to this service is based on service.spec.ipFamilies. If service.spec.ipFamilies was not provided then it will be assigned according to how they are configured on the cluster. If service.spec.ipFamilies has only one entry then the alternative IPFamily will be added by apiserver
     *  - `"SingleStack"` indicates that this service is required to have a single IPFamily. The IPFamily assigned is based on the default IPFamily used by the cluster or as identified by service.spec.ipFamilies field
     */
    ipFamilyPolicy?: Input<string | undefined>;
    /** loadBalancerClass is the class of the load balancer implementation this Service belongs to. If specified, the value of this field must be a label-style identifier, with an optional prefix, e.g. "internal-vip" or "example.com/internal-vip". Unprefixed names are reserved for end-users. This field can only be set when the Service type is 'LoadBalancer'. If not set, the default load balancer implementation is used, today this is typically done through the cloud provider integration, but should apply for any default implementation. If set, it is assumed that a load balancer implementation is watching for Services with a matching class. Any default load balancer implementation (e.g. cloud providers) should ignore Services that set this field. This field can only be set when creating or updating a Service to type 'LoadBalancer'. Once set, it can not be changed. This field will be wiped when a service is updated to a non 'LoadBalancer' type. */
    loadBalancerClass?: Input<string | undefined>;
    /** Only applies to Service Type: LoadBalancer. This feature depends on whether the underlying cloud-provider supports specifying the loadBalancerIP when a load balancer is created. This field will be ignored if the cloud-provider does not support the feature. Deprecated: This field was under-specified and its meaning varies across implementations. Using it is non-portable and it may not support dual-stack. Users are encouraged to use implementation-specific annotations when available. */
    loadBalancerIP?: Input<string | undefined>;
    /** If specified and supported by the platform, this will restrict traffic through the cloud-provider load-balancer will be restricted to the specified client IPs. This field will be ignored if the cloud-provider does not support the feature." More info: https://kubernetes.io/docs/tasks/access-application-cluster/create-external-load-balancer/ */
    loadBalancerSourceRanges?: Input<Input<string>[] | undefined>;
    /** The list of ports that are exposed by this service. More info: https://kubernetes.io/docs/concepts/services-networking/service/#virtual-ips-and-service-proxies */
    ports?: Input<Input<core.v1.ServicePort>[] | undefined>;
    /** publishNotReadyAddresses indicates that any agent which deals with endpoints for this Service should disregard any indications of ready/not-ready. The primary use case for setting this field is for a StatefulSet's Headless Service to propagate SRV DNS records for its Pods for the purpose of peer discovery. The Kubernetes controllers that generate Endpoints and EndpointSlice resources for Services interpret this to mean that all endpoints are considered "ready" even if the Pods themselves are not. Agents which consume only Kubernetes generated endpoints through the Endpoints or EndpointSlice resources can safely assume this behavior. */
    publishNotReadyAddresses?: Input<boolean | undefined>;
    /** Route service traffic to pods with label keys and values matching this selector. If empty or not present, the service is assumed to have an external process managing its endpoints, which Kubernetes will not modify. Only applies to types ClusterIP, NodePort, and LoadBalancer. Ignored if type is ExternalName. More info: https://kubernetes.io/docs/concepts/services-networking/service/ */
    selector?: Input<{ [key: string]: Input<string> } | undefined>;
    /**
     * Supports "ClientIP" and "None". Used to maintain session affinity. Enable client IP based session affinity. Must be ClientIP or None. Defaults to None. More info: https://kubernetes.io/docs/concepts/services-networking/service/#virtual-ips-and-service-proxies
     *
     * Possible enum values:
     *  - `"ClientIP"` is the Client IP based.
     *  - `"None"` - no session affinity.
     */
    sessionAffinity?: Input<string | undefined>;
    /** sessionAffinityConfig contains the configurations of session affinity. */
    sessionAffinityConfig?: Input<core.v1.SessionAffinityConfig | undefined>;
    /** TrafficDistribution offers a way to express preferences for how traffic is distributed to Service endpoints. Implementations can use this field as a hint, but are not required to guarantee strict adherence. If the field is not set, the implementation will apply its default routing strategy. If set to "PreferClose", implementations should prioritize endpoints that are in the same zone. */
    trafficDistribution?: Input<string | undefined>;
    /**
     * type determines how the Service is exposed. Defaults to ClusterIP. Valid options are ExternalName, ClusterIP, NodePort, and LoadBalancer. "ClusterIP" allocates a cluster-internal IP address for load-balancing to endpoints. Endpoints are determined by the selector or if that is not specified, by manual construction of an Endpoints object or EndpointSlice objects. If clusterIP is "None", no virtual IP is allocated and the endpoints are published as a set of endpoints rather than a virtual IP. "NodePort" builds on ClusterIP and allocates a port on every node which routes to the same endpoints as the clusterIP. "LoadBalancer" builds on NodePort and creates an external load-balancer (if supported in the current cloud) which routes to the same endpoints as the clusterIP. "ExternalName" aliases this service to the specified externalName. Several other fields do not apply to ExternalName services. More info: https://kubernetes.io/docs/concepts/services-networking/service/#publishing-services-service-types
     *
     * Possible enum values:
     *  - `"ClusterIP"` means a service will only be accessible inside the cluster, via the cluster IP.
     *  - `"ExternalName"` means a service consists of only a reference to an external name that kubedns or equivalent will return as a CNAME record, with no exposing or proxying of any pods involved.
     *  - `"LoadBalancer"` means a service will be exposed via an external load balancer (if the cloud provider supports it), in addition to 'NodePort' type.
     *  - `"NodePort"` means a service will be exposed on one port of every node, in addition to 'ClusterIP' type.
     */
    type?: Input<string | undefined>;
  }
  export type ServiceSpecPatch = PatchOf<ServiceSpec>;
  /** ServiceStatus represents the current status of a service. */
  export interface ServiceStatus {
    /** Current service state */
    conditions?: Input<Input<meta.v1.Condition>[] | undefined>;
    /** LoadBalancer contains the current status of the load-balancer, if one is present. */
    loadBalancer?: Input<core.v1.LoadBalancerStatus | undefined>;
  }
  export type ServiceStatusPatch = PatchOf<ServiceStatus>;
  /** SessionAffinityConfig represents the configurations of session affinity. */
  export interface SessionAffinityConfig {
    /** clientIP contains the configurations of Client IP based session affinity. */
    clientIP?: Input<core.v1.ClientIPConfig | undefined>;
  }
  export type SessionAffinityConfigPatch = PatchOf<SessionAffinityConfig>;
  /** SleepAction describes a "sleep" action. */
  export interface SleepAction {
    /** Seconds is the number of seconds to sleep. */
    seconds: Input<number>;
  }
  export type SleepActionPatch = PatchOf<SleepAction>;
  /** Represents a StorageOS persistent volume resource. */
  export interface StorageOSPersistentVolumeSource {
    /** fsType is the filesystem type to mount. Must be a filesystem type supported by the host operating system. Ex. "ext4", "xfs", "ntfs". Implicitly inferred to be "ext4" if unspecified. */
    fsType?: Input<string | undefined>;
    /** readOnly defaults to false (read/write). ReadOnly here will force the ReadOnly setting in VolumeMounts. */
    readOnly?: Input<boolean | undefined>;
    /** secretRef specifies the secret to use for obtaining the StorageOS API credentials.  If not specified, default values will be attempted. */
    secretRef?: Input<core.v1.ObjectReference | undefined>;
    /** volumeName is the human-readable name of the StorageOS volume.  Volume names are only unique within a namespace. */
    volumeName?: Input<string | undefined>;
    /** volumeNamespace specifies the scope of the volume within StorageOS.  If no namespace is specified then the Pod's namespace will be used.  This allows the Kubernetes name scoping to be mirrored within StorageOS for tighter integration. Set VolumeName to any name to override the default behaviour. Set to "default" if you are not using namespaces within StorageOS. Namespaces that do not pre-exist within StorageOS will be created. */
    volumeNamespace?: Input<string | undefined>;
  }
  export type StorageOSPersistentVolumeSourcePatch = PatchOf<StorageOSPersistentVolumeSource>;
  /** Represents a StorageOS persistent volume resource. */
  export interface StorageOSVolumeSource {
    /** fsType is the filesystem type to mount. Must be a filesystem type supported by the host operating system. Ex. "ext4", "xfs", "ntfs". Implicitly inferred to be "ext4" if unspecified. */
    fsType?: Input<string | undefined>;
    /** readOnly defaults to false (read/write). ReadOnly here will force the ReadOnly setting in VolumeMounts. */
    readOnly?: Input<boolean | undefined>;
    /** secretRef specifies the secret to use for obtaining the StorageOS API credentials.  If not specified, default values will be attempted. */
    secretRef?: Input<core.v1.LocalObjectReference | undefined>;
    /** volumeName is the human-readable name of the StorageOS volume.  Volume names are only unique within a namespace. */
    volumeName?: Input<string | undefined>;
    /** volumeNamespace specifies the scope of the volume within StorageOS.  If no namespace is specified then the Pod's namespace will be used.  This allows the Kubernetes name scoping to be mirrored within StorageOS for tighter integration. Set VolumeName to any name to override the default behaviour. Set to "default" if you are not using namespaces within StorageOS. Namespaces that do not pre-exist within StorageOS will be created. */
    volumeNamespace?: Input<string | undefined>;
  }
  export type StorageOSVolumeSourcePatch = PatchOf<StorageOSVolumeSource>;
  /** Sysctl defines a kernel parameter to be set */
  export interface Sysctl {
    /** Name of a property to set */
    name: Input<string>;
    /** Value of a property to set */
    value: Input<string>;
  }
  export type SysctlPatch = PatchOf<Sysctl>;
  /** TCPSocketAction describes an action based on opening a socket */
  export interface TCPSocketAction {
    /** Optional: Host name to connect to, defaults to the pod IP. */
    host?: Input<string | undefined>;
    /** Number or name of the port to access on the container. Number must be in the range 1 to 65535. Name must be an IANA_SVC_NAME. */
    port: Input<number | string>;
  }
  export type TCPSocketActionPatch = PatchOf<TCPSocketAction>;
  /** The node this Taint is attached to has the "effect" on any pod that does not tolerate the Taint. */
  export interface Taint {
    /**
     * Required. The effect of the taint on pods that do not tolerate the taint. Valid effects are NoSchedule, PreferNoSchedule and NoExecute.
     *
     * Possible enum values:
     *  - `"NoExecute"` Evict any already-running pods that do not tolerate the taint. Currently enforced by NodeController.
     *  - `"NoSchedule"` Do not allow new pods to schedule onto the node unless they tolerate the taint, but allow all pods submitted to Kubelet without going through the scheduler to start, and allow all already-running pods to continue running. Enforced by the scheduler.
     *  - `"PreferNoSchedule"` Like TaintEffectNoSchedule, but the scheduler tries not to schedule new pods onto the node, rather than prohibiting new pods from scheduling onto the node entirely. Enforced by the scheduler.
     */
    effect: Input<string>;
    /** Required. The taint key to be applied to a node. */
    key: Input<string>;
    /** TimeAdded represents the time at which the taint was added. */
    timeAdded?: Input<string | undefined>;
    /** The taint value corresponding to the taint key. */
    value?: Input<string | undefined>;
  }
  export type TaintPatch = PatchOf<Taint>;
  /** The pod this Toleration is attached to tolerates any taint that matches the triple <key,value,effect> using the matching operator <operator>. */
  export interface Toleration {
    /**
     * Effect indicates the taint effect to match. Empty means match all taint effects. When specified, allowed values are NoSchedule, PreferNoSchedule and NoExecute.
     *
     * Possible enum values:
     *  - `"NoExecute"` Evict any already-running pods that do not tolerate the taint. Currently enforced by NodeController.
     *  - `"NoSchedule"` Do not allow new pods to schedule onto the node unless they tolerate the taint, but allow all pods submitted to Kubelet without going through the scheduler to start, and allow all already-running pods to continue running. Enforced by the scheduler.
     *  - `"PreferNoSchedule"` Like TaintEffectNoSchedule, but the scheduler tries not to schedule new pods onto the node, rather than prohibiting new pods from scheduling onto the node entirely. Enforced by the scheduler.
     */
    effect?: Input<string | undefined>;
    /** Key is the taint key that the toleration applies to. Empty means match all taint keys. If the key is empty, operator must be Exists; this combination means to match all values and all keys. */
    key?: Input<string | undefined>;
    /**
     * Operator represents a key's relationship to the value. Valid operators are Exists, Equal, Lt, and Gt. Defaults to Equal. Exists is equivalent to wildcard for value, so that a pod can tolerate all taints of a particular category. Lt and Gt perform numeric comparisons (requires feature gate TaintTolerationComparisonOperators).
     *
     * Possible enum values:
     *  - `"Equal"`
     *  - `"Exists"`
     *  - `"Gt"`
     *  - `"Lt"`
     */
    operator?: Input<string | undefined>;
    /** TolerationSeconds represents the period of time the toleration (which must be of effect NoExecute, otherwise this field is ignored) tolerates the taint. By default, it is not set, which means tolerate the taint forever (do not evict). Zero and negative values will be treated as 0 (evict immediately) by the system. */
    tolerationSeconds?: Input<number | undefined>;
    /** Value is the taint value the toleration matches to. If the operator is Exists, the value should be empty, otherwise just a regular string. */
    value?: Input<string | undefined>;
  }
  export type TolerationPatch = PatchOf<Toleration>;
  /** A topology selector requirement is a selector that matches given label. This is an alpha feature and may change in the future. */
  export interface TopologySelectorLabelRequirement {
    /** The label key that the selector applies to. */
    key: Input<string>;
    /** An array of string values. One value must match the label to be selected. Each entry in Values is ORed. */
    values: Input<Input<string>[]>;
  }
  export type TopologySelectorLabelRequirementPatch = PatchOf<TopologySelectorLabelRequirement>;
  /** A topology selector term represents the result of label queries. A null or empty topology selector term matches no objects. The requirements of them are ANDed. It provides a subset of functionality as NodeSelectorTerm. This is an alpha feature and may change in the future. */
  export interface TopologySelectorTerm {
    /** A list of topology selector requirements by labels. */
    matchLabelExpressions?: Input<Input<core.v1.TopologySelectorLabelRequirement>[] | undefined>;
  }
  export type TopologySelectorTermPatch = PatchOf<TopologySelectorTerm>;
  /** TopologySpreadConstraint specifies how to spread matching pods among the given topology. */
  export interface TopologySpreadConstraint {
    /** LabelSelector is used to find matching pods. Pods that match this label selector are counted to determine the number of pods in their corresponding topology domain. */
    labelSelector?: Input<meta.v1.LabelSelector | undefined>;
    /**
     * MatchLabelKeys is a set of pod label keys to select the pods over which spreading will be calculated. The keys are used to lookup values from the incoming pod labels, those key-value labels are ANDed with labelSelector to select the group of existing pods over which spreading will be calculated for the incoming pod. The same key is forbidden to exist in both MatchLabelKeys and LabelSelector. MatchLabelKeys cannot be set when LabelSelector isn't set. Keys that don't exist in the incoming pod labels will be ignored. A null or empty list means only match against labelSelector.
     *
     * This is a beta field and requires the MatchLabelKeysInPodTopologySpread feature gate to be enabled (enabled by default).
     */
    matchLabelKeys?: Input<Input<string>[] | undefined>;
    /** MaxSkew describes the degree to which pods may be unevenly distributed. When `whenUnsatisfiable=DoNotSchedule`, it is the maximum permitted difference between the number of matching pods in the target topology and the global minimum. The global minimum is the minimum number of matching pods in an eligible domain or zero if the number of eligible domains is less than MinDomains. For example, in a 3-zone cluster, MaxSkew is set to 1, and pods with the same labelSelector spread as 2/2/1: In this case, the global minimum is 1. | zone1 | zone2 | zone3 | |  P P  |  P P  |   P   | - if MaxSkew is 1, incoming pod can only be scheduled to zone3 to become 2/2/2; scheduling it onto zone1(zone2) would make the ActualSkew(3-1) on zone1(zone2) violate MaxSkew(1). - if MaxSkew is 2, incoming pod can be scheduled onto any zone. When `whenUnsatisfiable=ScheduleAnyway`, it is used to give higher precedence to topologies that satisfy it. It's a required field. Default value is 1 and 0 is not allowed. */
    maxSkew: Input<number>;
    /**
     * MinDomains indicates a minimum number of eligible domains. When the number of eligible domains with matching topology keys is less than minDomains, Pod Topology Spread treats "global minimum" as 0, and then the calculation of Skew is performed. And when the number of eligible domains with matching topology keys equals or greater than minDomains, this value has no effect on scheduling. As a result, when the number of eligible domains is less than minDomains, scheduler won't schedule more than maxSkew Pods to those domains. If value is nil, the constraint behaves as if MinDomains is equal to 1. Valid values are integers greater than 0. When value is not nil, WhenUnsatisfiable must be DoNotSchedule.
     *
     * For example, in a 3-zone cluster, MaxSkew is set to 2, MinDomains is set to 5 and pods with the same labelSelector spread as 2/2/2: | zone1 | zone2 | zone3 | |  P P  |  P P  |  P P  | The number of domains is less than 5(MinDomains), so "global minimum" is treated as 0. In this situation, new pod with the same labelSelector cannot be scheduled, because computed skew will be 3(3 - 0) if new Pod is scheduled to any of the three zones, it will violate MaxSkew.
     */
    minDomains?: Input<number | undefined>;
    /**
     * NodeAffinityPolicy indicates how we will treat Pod's nodeAffinity/nodeSelector when calculating pod topology spread skew. Options are: - Honor: only nodes matching nodeAffinity/nodeSelector are included in the calculations. - Ignore: nodeAffinity/nodeSelector are ignored. All nodes are included in the calculations.
     *
     * If this value is nil, the behavior is equivalent to the Honor policy.
     *
     * Possible enum values:
     *  - `"Honor"` means use this scheduling directive when calculating pod topology spread skew.
     *  - `"Ignore"` means ignore this scheduling directive when calculating pod topology spread skew.
     */
    nodeAffinityPolicy?: Input<string | undefined>;
    /**
     * NodeTaintsPolicy indicates how we will treat node taints when calculating pod topology spread skew. Options are: - Honor: nodes without taints, along with tainted nodes for which the incoming pod has a toleration, are included. - Ignore: node taints are ignored. All nodes are included.
     *
     * If this value is nil, the behavior is equivalent to the Ignore policy.
     *
     * Possible enum values:
     *  - `"Honor"` means use this scheduling directive when calculating pod topology spread skew.
     *  - `"Ignore"` means ignore this scheduling directive when calculating pod topology spread skew.
     */
    nodeTaintsPolicy?: Input<string | undefined>;
    /** TopologyKey is the key of node labels. Nodes that have a label with this key and identical values are considered to be in the same topology. We consider each <key, value> as a "bucket", and try to put balanced number of pods into each bucket. We define a domain as a particular instance of a topology. Also, we define an eligible domain as a domain whose nodes meet the requirements of nodeAffinityPolicy and nodeTaintsPolicy. e.g. If TopologyKey is "kubernetes.io/hostname", each Node is a domain of that topology. And, if TopologyKey is "topology.kubernetes.io/zone", each zone is a domain of that topology. It's a required field. */
    topologyKey: Input<string>;
    /**
     * WhenUnsatisfiable indicates how to deal with a pod if it doesn't satisfy the spread constraint. - DoNotSchedule (default) tells the scheduler not to schedule it. - ScheduleAnyway tells the scheduler to schedule the pod in any location,
     *   but giving higher precedence to topologies that would help reduce the
     *   skew.
     * A constraint is considered "Unsatisfiable" for an incoming pod if and only if every possible node assignment for that pod would violate "MaxSkew" on some topology. For example, in a 3-zone cluster, MaxSkew is set to 1, and pods with the same labelSelector spread as 3/1/1: | zone1 | zone2 | zone3 | | P P P |   P   |   P   | If WhenUnsatisfiable is set to DoNotSchedule, incoming pod can only be scheduled to zone2(zone3) to become 3/2/1(3/1/2) as ActualSkew(2-1) on zone2(zone3) satisfies MaxSkew(1). In other words, the cluster can still be imbalanced, but scheduler won't make it *more* imbalanced. It's a required field.
     *
     * Possible enum values:
     *  - `"DoNotSchedule"` instructs the scheduler not to schedule the pod when constraints are not satisfied.
     *  - `"ScheduleAnyway"` instructs the scheduler to schedule the pod even if constraints are not satisfied.
     */
    whenUnsatisfiable: Input<string>;
  }
  export type TopologySpreadConstraintPatch = PatchOf<TopologySpreadConstraint>;
  /** TypedLocalObjectReference contains enough information to let you locate the typed referenced object inside the same namespace. */
  export interface TypedLocalObjectReference {
    /** APIGroup is the group for the resource being referenced. If APIGroup is not specified, the specified Kind must be in the core API group. For any other third-party types, APIGroup is required. */
    apiGroup?: Input<string | undefined>;
    /** Kind is the type of resource being referenced */
    kind: Input<string>;
    /** Name is the name of resource being referenced */
    name: Input<string>;
  }
  export type TypedLocalObjectReferencePatch = PatchOf<TypedLocalObjectReference>;
  /** TypedObjectReference contains enough information to let you locate the typed referenced object */
  export interface TypedObjectReference {
    /** APIGroup is the group for the resource being referenced. If APIGroup is not specified, the specified Kind must be in the core API group. For any other third-party types, APIGroup is required. */
    apiGroup?: Input<string | undefined>;
    /** Kind is the type of resource being referenced */
    kind: Input<string>;
    /** Name is the name of resource being referenced */
    name: Input<string>;
    /** Namespace is the namespace of resource being referenced Note that when a namespace is specified, a gateway.networking.k8s.io/ReferenceGrant object is required in the referent namespace to allow that namespace's owner to accept the reference. See the ReferenceGrant documentation for details. (Alpha) This field requires the CrossNamespaceVolumeDataSource feature gate to be enabled. */
    namespace?: Input<string | undefined>;
  }
  export type TypedObjectReferencePatch = PatchOf<TypedObjectReference>;
  /** Volume represents a named volume in a pod that may be accessed by any container in the pod. */
  export interface Volume {
    /** awsElasticBlockStore represents an AWS Disk resource that is attached to a kubelet's host machine and then exposed to the pod. Deprecated: AWSElasticBlockStore is deprecated. All operations for the in-tree awsElasticBlockStore type are redirected to the ebs.csi.aws.com CSI driver. More info: https://kubernetes.io/docs/concepts/storage/volumes#awselasticblockstore */
    awsElasticBlockStore?: Input<core.v1.AWSElasticBlockStoreVolumeSource | undefined>;
    /** azureDisk represents an Azure Data Disk mount on the host and bind mount to the pod. Deprecated: AzureDisk is deprecated. All operations for the in-tree azureDisk type are redirected to the disk.csi.azure.com CSI driver. */
    azureDisk?: Input<core.v1.AzureDiskVolumeSource | undefined>;
    /** azureFile represents an Azure File Service mount on the host and bind mount to the pod. Deprecated: AzureFile is deprecated. All operations for the in-tree azureFile type are redirected to the file.csi.azure.com CSI driver. */
    azureFile?: Input<core.v1.AzureFileVolumeSource | undefined>;
    /** cephFS represents a Ceph FS mount on the host that shares a pod's lifetime. Deprecated: CephFS is deprecated and the in-tree cephfs type is no longer supported. */
    cephfs?: Input<core.v1.CephFSVolumeSource | undefined>;
    /** cinder represents a cinder volume attached and mounted on kubelets host machine. Deprecated: Cinder is deprecated. All operations for the in-tree cinder type are redirected to the cinder.csi.openstack.org CSI driver. More info: https://examples.k8s.io/mysql-cinder-pd/README.md */
    cinder?: Input<core.v1.CinderVolumeSource | undefined>;
    /** configMap represents a configMap that should populate this volume */
    configMap?: Input<core.v1.ConfigMapVolumeSource | undefined>;
    /** csi (Container Storage Interface) represents ephemeral storage that is handled by certain external CSI drivers. */
    csi?: Input<core.v1.CSIVolumeSource | undefined>;
    /** downwardAPI represents downward API about the pod that should populate this volume */
    downwardAPI?: Input<core.v1.DownwardAPIVolumeSource | undefined>;
    /** emptyDir represents a temporary directory that shares a pod's lifetime. More info: https://kubernetes.io/docs/concepts/storage/volumes#emptydir */
    emptyDir?: Input<core.v1.EmptyDirVolumeSource | undefined>;
    /**
     * ephemeral represents a volume that is handled by a cluster storage driver. The volume's lifecycle is tied to the pod that defines it - it will be created before the pod starts, and deleted when the pod is removed.
     *
     * Use this if: a) the volume is only needed while the pod runs, b) features of normal volumes like restoring from snapshot or capacity
     *    tracking are needed,
     * c) the storage driver is specified through a storage class, and d) the storage driver supports dynamic volume provisioning through
     *    a PersistentVolumeClaim (see EphemeralVolumeSource for more
     *    information on the connection between this volume type
     *    and PersistentVolumeClaim).
     *
     * Use PersistentVolumeClaim or one of the vendor-specific APIs for volumes that persist for longer than the lifecycle of an individual pod.
     *
     * Use CSI for light-weight local ephemeral volumes if the CSI driver is meant to be used that way - see the documentation of the driver for more information.
     *
     * A pod can use both types of ephemeral volumes and persistent volumes at the same time.
     */
    ephemeral?: Input<core.v1.EphemeralVolumeSource | undefined>;
    /** fc represents a Fibre Channel resource that is attached to a kubelet's host machine and then exposed to the pod. */
    fc?: Input<core.v1.FCVolumeSource | undefined>;
    /** flexVolume represents a generic volume resource that is provisioned/attached using an exec based plugin. Deprecated: FlexVolume is deprecated. Consider using a CSIDriver instead. */
    flexVolume?: Input<core.v1.FlexVolumeSource | undefined>;
    /** flocker represents a Flocker volume attached to a kubelet's host machine. This depends on the Flocker control service being running. Deprecated: Flocker is deprecated and the in-tree flocker type is no longer supported. */
    flocker?: Input<core.v1.FlockerVolumeSource | undefined>;
    /** gcePersistentDisk represents a GCE Disk resource that is attached to a kubelet's host machine and then exposed to the pod. Deprecated: GCEPersistentDisk is deprecated. All operations for the in-tree gcePersistentDisk type are redirected to the pd.csi.storage.gke.io CSI driver. More info: https://kubernetes.io/docs/concepts/storage/volumes#gcepersistentdisk */
    gcePersistentDisk?: Input<core.v1.GCEPersistentDiskVolumeSource | undefined>;
    /** gitRepo represents a git repository at a particular revision. Deprecated: GitRepo is deprecated. To provision a container with a git repo, mount an EmptyDir into an InitContainer that clones the repo using git, then mount the EmptyDir into the Pod's container. */
    gitRepo?: Input<core.v1.GitRepoVolumeSource | undefined>;
    /** glusterfs represents a Glusterfs mount on the host that shares a pod's lifetime. Deprecated: Glusterfs is deprecated and the in-tree glusterfs type is no longer supported. */
    glusterfs?: Input<core.v1.GlusterfsVolumeSource | undefined>;
    /** hostPath represents a pre-existing file or directory on the host machine that is directly exposed to the container. This is generally used for system agents or other privileged things that are allowed to see the host machine. Most containers will NOT need this. More info: https://kubernetes.io/docs/concepts/storage/volumes#hostpath */
    hostPath?: Input<core.v1.HostPathVolumeSource | undefined>;
    /**
     * image represents an OCI object (a container image or artifact) pulled and mounted on the kubelet's host machine. The volume is resolved at pod startup depending on which PullPolicy value is provided:
     *
     * - Always: the kubelet always attempts to pull the reference. Container creation will fail If the pull fails. - Never: the kubelet never pulls the reference and only uses a local image or artifact. Container creation will fail if the reference isn't present. - IfNotPresent: the kubelet pulls if the reference isn't already present on disk. Container creation will fail if the reference isn't present and the pull fails.
     *
     * The volume gets re-resolved if the pod gets deleted and recreated, which means that new remote content will become available on pod recreation. A failure to resolve or pull the image during pod startup will block containers from starting and may add significant latency. Failures will be retried using normal volume backoff and will be reported on the pod reason and message. The types of objects that may be mounted by this volume are defined by the container runtime implementation on a host machine and at minimum must include all valid types supported by the container image field. The OCI object gets mounted in a single directory (spec.containers[*].volumeMounts.mountPath) by merging the manifest layers in the same way as for container images. The volume will be mounted read-only (ro). Sub path mounts for containers are not supported (spec.containers[*].volumeMounts.subpath) before 1.33. The field spec.securityContext.fsGroupChangePolicy has no effect on this volume type.
     */
    image?: Input<core.v1.ImageVolumeSource | undefined>;
    /** iscsi represents an ISCSI Disk resource that is attached to a kubelet's host machine and then exposed to the pod. More info: https://kubernetes.io/docs/concepts/storage/volumes/#iscsi */
    iscsi?: Input<core.v1.ISCSIVolumeSource | undefined>;
    /** name of the volume. Must be a DNS_LABEL and unique within the pod. More info: https://kubernetes.io/docs/concepts/overview/working-with-objects/names/#names */
    name: Input<string>;
    /** nfs represents an NFS mount on the host that shares a pod's lifetime More info: https://kubernetes.io/docs/concepts/storage/volumes#nfs */
    nfs?: Input<core.v1.NFSVolumeSource | undefined>;
    /** persistentVolumeClaimVolumeSource represents a reference to a PersistentVolumeClaim in the same namespace. More info: https://kubernetes.io/docs/concepts/storage/persistent-volumes#persistentvolumeclaims */
    persistentVolumeClaim?: Input<core.v1.PersistentVolumeClaimVolumeSource | undefined>;
    /** photonPersistentDisk represents a PhotonController persistent disk attached and mounted on kubelets host machine. Deprecated: PhotonPersistentDisk is deprecated and the in-tree photonPersistentDisk type is no longer supported. */
    photonPersistentDisk?: Input<core.v1.PhotonPersistentDiskVolumeSource | undefined>;
    /** portworxVolume represents a portworx volume attached and mounted on kubelets host machine. Deprecated: PortworxVolume is deprecated. All operations for the in-tree portworxVolume type are redirected to the pxd.portworx.com CSI driver. */
    portworxVolume?: Input<core.v1.PortworxVolumeSource | undefined>;
    /** projected items for all in one resources secrets, configmaps, and downward API */
    projected?: Input<core.v1.ProjectedVolumeSource | undefined>;
    /** quobyte represents a Quobyte mount on the host that shares a pod's lifetime. Deprecated: Quobyte is deprecated and the in-tree quobyte type is no longer supported. */
    quobyte?: Input<core.v1.QuobyteVolumeSource | undefined>;
    /** rbd represents a Rados Block Device mount on the host that shares a pod's lifetime. Deprecated: RBD is deprecated and the in-tree rbd type is no longer supported. */
    rbd?: Input<core.v1.RBDVolumeSource | undefined>;
    /** scaleIO represents a ScaleIO persistent volume attached and mounted on Kubernetes nodes. Deprecated: ScaleIO is deprecated and the in-tree scaleIO type is no longer supported. */
    scaleIO?: Input<core.v1.ScaleIOVolumeSource | undefined>;
    /** secret represents a secret that should populate this volume. More info: https://kubernetes.io/docs/concepts/storage/volumes#secret */
    secret?: Input<core.v1.SecretVolumeSource | undefined>;
    /** storageOS represents a StorageOS volume attached and mounted on Kubernetes nodes. Deprecated: StorageOS is deprecated and the in-tree storageos type is no longer supported. */
    storageos?: Input<core.v1.StorageOSVolumeSource | undefined>;
    /** vsphereVolume represents a vSphere volume attached and mounted on kubelets host machine. Deprecated: VsphereVolume is deprecated. All operations for the in-tree vsphereVolume type are redirected to the csi.vsphere.vmware.com CSI driver. */
    vsphereVolume?: Input<core.v1.VsphereVirtualDiskVolumeSource | undefined>;
  }
  export type VolumePatch = PatchOf<Volume>;
  /** volumeDevice describes a mapping of a raw block device within a container. */
  export interface VolumeDevice {
    /** devicePath is the path inside of the container that the device will be mapped to. */
    devicePath: Input<string>;
    /** name must match the name of a persistentVolumeClaim in the pod */
    name: Input<string>;
  }
  export type VolumeDevicePatch = PatchOf<VolumeDevice>;
  /** VolumeHealthCondition represents an adverse health condition reported for a volume. */
  export interface VolumeHealthCondition {
    /** message is a human-readable description. Maximum permitted length of a message is 1024 bytes. */
    message?: Input<string | undefined>;
    /** reason is a brief CamelCase machine-parseable reason. Together with status it forms the unique identity of a condition entry. Maximum permitted length of a reason is 256 bytes. */
    reason: Input<string>;
    /**
     * status is the machine-parseable health category. Possible values: - "Inaccessible": the volume cannot be accessed. - "DataLoss": data loss has been detected on the volume. - "Degraded": the volume is functioning with reduced capability.
     *
     * Possible enum values:
     *  - `"DataLoss"` indicates data loss has been detected on the volume.
     *  - `"Degraded"` indicates the volume is functioning but with reduced capability.
     *  - `"Inaccessible"` indicates the volume cannot be accessed.
     */
    status: Input<string>;
  }
  export type VolumeHealthConditionPatch = PatchOf<VolumeHealthCondition>;
  /** VolumeHealthStatus contains health information for a volume reported by the CSI controller plugin. */
  export interface VolumeHealthStatus {
    /** conditions is the set of adverse conditions reported by the CSI controller plugin. An empty list means no adverse condition. At most 16 conditions may be reported. */
    healthConditions?: Input<Input<core.v1.VolumeHealthCondition>[] | undefined>;
    /** lastTransitionTime is when the current set of conditions first appeared. */
    lastTransitionTime?: Input<string | undefined>;
  }
  export type VolumeHealthStatusPatch = PatchOf<VolumeHealthStatus>;
  /** VolumeMount describes a mounting of a Volume within a container. */
  export interface VolumeMount {
    /** bindMountOptions is the list of additional bind mount options to apply when mounting this volume into the container. Allowed values are noexec, nodev, and nosuid. These are Linux mount options and have no effect on Windows nodes. This field is not supported with image volumes. This is an alpha field and requires enabling the VolumeBindMountOptions feature gate. */
    bindMountOptions?: Input<Input<string>[] | undefined>;
    /** Path within the container at which the volume should be mounted. */
    mountPath: Input<string>;
    /**
     * mountPropagation determines how mounts are propagated from the host to container and the other way around. When not set, MountPropagationNone is used. This field is beta in 1.10. When RecursiveReadOnly is set to IfPossible or to Enabled, MountPropagation must be None or unspecified (which defaults to None).
     *
     * Possible enum values:
     *  - `"Bidirectional"` means that the volume in a container will receive new mounts from the host or other containers, and its own mounts will be propagated from the container to the host or other containers. Note that this mode is recursively applied to all mounts in the volume ("rshared" in Linux terminology).
     *  - `"HostToContainer"` means that the volume in a container will receive new mounts from the host or other containers, but filesystems mounted inside the container won't be propagated to the host or other containers. Note that this mode is recursively applied to all mounts in the volume ("rslave" in Linux terminology).
     *  - `"None"` means that the volume in a container will not receive new mounts from the host or other containers, and filesystems mounted inside the container won't be propagated to the host or other containers. Note that this mode corresponds to "private" in Linux terminology.
     */
    mountPropagation?: Input<string | undefined>;
    /** This must match the Name of a Volume. */
    name: Input<string>;
    /** Mounted read-only if true, read-write otherwise (false or unspecified). Defaults to false. */
    readOnly?: Input<boolean | undefined>;
    /**
     * RecursiveReadOnly specifies whether read-only mounts should be handled recursively.
     *
     * If ReadOnly is false, this field has no meaning and must be unspecified.
     *
     * If ReadOnly is true, and this field is set to Disabled, the mount is not made recursively read-only.  If this field is set to IfPossible, the mount is made recursively read-only, if it is supported by the container runtime.  If this field is set to Enabled, the mount is made recursively read-only if it is supported by the container runtime, otherwise the pod will not be started and an error will be generated to indicate the reason.
     *
     * If this field is set to IfPossible or Enabled, MountPropagation must be set to None (or be unspecified, which defaults to None).
     *
     * If this field is not specified, it is treated as an equivalent of Disabled.
     */
    recursiveReadOnly?: Input<string | undefined>;
    /** Path within the volume from which the container's volume should be mounted. Defaults to "" (volume's root). */
    subPath?: Input<string | undefined>;
    /** Expanded path within the volume from which the container's volume should be mounted. Behaves similarly to SubPath but environment variable references $(VAR_NAME) are expanded using the container's environment. Defaults to "" (volume's root). SubPathExpr and SubPath are mutually exclusive. */
    subPathExpr?: Input<string | undefined>;
  }
  export type VolumeMountPatch = PatchOf<VolumeMount>;
  /** VolumeMountStatus shows status of volume mounts. */
  export interface VolumeMountStatus {
    /** MountPath corresponds to the original VolumeMount. */
    mountPath: Input<string>;
    /** Name corresponds to the name of the original VolumeMount. */
    name: Input<string>;
    /** ReadOnly corresponds to the original VolumeMount. */
    readOnly?: Input<boolean | undefined>;
    /** RecursiveReadOnly must be set to Disabled, Enabled, or unspecified (for non-readonly mounts). An IfPossible value in the original VolumeMount must be translated to Disabled or Enabled, depending on the mount result. */
    recursiveReadOnly?: Input<string | undefined>;
    /** volumeStatus represents volume-type-specific status about the mounted volume. */
    volumeStatus?: Input<core.v1.VolumeStatus | undefined>;
  }
  export type VolumeMountStatusPatch = PatchOf<VolumeMountStatus>;
  /** VolumeNodeAffinity defines constraints that limit what nodes this volume can be accessed from. */
  export interface VolumeNodeAffinity {
    /** required specifies hard node constraints that must be met. */
    required?: Input<core.v1.NodeSelector | undefined>;
  }
  export type VolumeNodeAffinityPatch = PatchOf<VolumeNodeAffinity>;
  /** Projection that may be projected along with other supported volume types. Exactly one of these fields must be set. */
  export interface VolumeProjection {
    /**
     * ClusterTrustBundle allows a pod to access the `.spec.trustBundle` field of ClusterTrustBundle objects in an auto-updating file.
     *
     * Alpha, gated by the ClusterTrustBundleProjection feature gate.
     *
     * ClusterTrustBundle objects can either be selected by name, or by the combination of signer name and a label selector.
     *
     * Kubelet performs aggressive normalization of the PEM contents written into the pod filesystem.  Esoteric PEM features such as inter-block comments and block headers are stripped.  Certificates are deduplicated. The ordering of certificates within the file is arbitrary, and Kubelet may change the order over time.
     */
    clusterTrustBundle?: Input<core.v1.ClusterTrustBundleProjection | undefined>;
    /** configMap information about the configMap data to project */
    configMap?: Input<core.v1.ConfigMapProjection | undefined>;
    /** downwardAPI information about the downwardAPI data to project */
    downwardAPI?: Input<core.v1.DownwardAPIProjection | undefined>;
    /**
     * Projects an auto-rotating credential bundle (private key and certificate chain) that the pod can use either as a TLS client or server.
     *
     * Kubelet generates a private key and uses it to send a PodCertificateRequest to the named signer.  Once the signer approves the request and issues a certificate chain, Kubelet writes the key and certificate chain to the pod filesystem.  The pod does not start until certificates have been issued for each podCertificate projected volume source in its spec.
     *
     * Kubelet will begin trying to rotate the certificate at the time indicated by the signer using the PodCertificateRequest.Status.BeginRefreshAt timestamp.
     *
     * Kubelet can write a single file, indicated by the credentialBundlePath field, or separate files, indicated by the keyPath and certificateChainPath fields.
     *
     * The credential bundle is a single file in PEM format.  The first PEM entry is the private key (in PKCS#8 format), and the remaining PEM entries are the certificate chain issued by the signer (typically, signers will return their certificate chain in leaf-to-root order).
     *
     * Prefer using the credential bundle format, since your application code can read it atomically.  If you use keyPath and certificateChainPath, your application must make two separate file reads. If these coincide with a certificate rotation, it is possible that the private key and leaf certificate you read may not correspond to each other.  Your application will need to check for this condition, and re-read until they are consistent.
     *
     * The named signer controls chooses the format of the certificate it issues; consult the signer implementation's documentation to learn how to use the certificates it issues.
     */
    podCertificate?: Input<core.v1.PodCertificateProjection | undefined>;
    /** secret information about the secret data to project */
    secret?: Input<core.v1.SecretProjection | undefined>;
    /** serviceAccountToken is information about the serviceAccountToken data to project */
    serviceAccountToken?: Input<core.v1.ServiceAccountTokenProjection | undefined>;
  }
  export type VolumeProjectionPatch = PatchOf<VolumeProjection>;
  /** VolumeResourceRequirements describes the storage resource requirements for a volume. */
  export interface VolumeResourceRequirements {
    /** Limits describes the maximum amount of compute resources allowed. More info: https://kubernetes.io/docs/concepts/configuration/manage-resources-containers/ */
    limits?: Input<{ [key: string]: Input<number | string> } | undefined>;
    /** Requests describes the minimum amount of compute resources required. If Requests is omitted for a container, it defaults to Limits if that is explicitly specified, otherwise to an implementation-defined value. Requests cannot exceed Limits. More info: https://kubernetes.io/docs/concepts/configuration/manage-resources-containers/ */
    requests?: Input<{ [key: string]: Input<number | string> } | undefined>;
  }
  export type VolumeResourceRequirementsPatch = PatchOf<VolumeResourceRequirements>;
  /** VolumeStatus represents the status of a mounted volume. At most one of its members must be specified. */
  export interface VolumeStatus {
    /** image represents an OCI object (a container image or artifact) pulled and mounted on the kubelet's host machine. */
    image?: Input<core.v1.ImageVolumeStatus | undefined>;
  }
  export type VolumeStatusPatch = PatchOf<VolumeStatus>;
  /** Represents a vSphere volume resource. */
  export interface VsphereVirtualDiskVolumeSource {
    /** fsType is filesystem type to mount. Must be a filesystem type supported by the host operating system. Ex. "ext4", "xfs", "ntfs". Implicitly inferred to be "ext4" if unspecified. */
    fsType?: Input<string | undefined>;
    /** storagePolicyID is the storage Policy Based Management (SPBM) profile ID associated with the StoragePolicyName. */
    storagePolicyID?: Input<string | undefined>;
    /** storagePolicyName is the storage Policy Based Management (SPBM) profile name. */
    storagePolicyName?: Input<string | undefined>;
    /** volumePath is the path that identifies vSphere volume vmdk */
    volumePath: Input<string>;
  }
  export type VsphereVirtualDiskVolumeSourcePatch = PatchOf<VsphereVirtualDiskVolumeSource>;
  /** The weights of all of the matched WeightedPodAffinityTerm fields are added per-node to find the most preferred node(s) */
  export interface WeightedPodAffinityTerm {
    /** Required. A pod affinity term, associated with the corresponding weight. */
    podAffinityTerm: Input<core.v1.PodAffinityTerm>;
    /** weight associated with matching the corresponding podAffinityTerm, in the range 1-100. */
    weight: Input<number>;
  }
  export type WeightedPodAffinityTermPatch = PatchOf<WeightedPodAffinityTerm>;
  /** WindowsSecurityContextOptions contain Windows-specific options and credentials. */
  export interface WindowsSecurityContextOptions {
    /** GMSACredentialSpec is where the GMSA admission webhook (https://github.com/kubernetes-sigs/windows-gmsa) inlines the contents of the GMSA credential spec named by the GMSACredentialSpecName field. */
    gmsaCredentialSpec?: Input<string | undefined>;
    /** GMSACredentialSpecName is the name of the GMSA credential spec to use. */
    gmsaCredentialSpecName?: Input<string | undefined>;
    /** HostProcess determines if a container should be run as a 'Host Process' container. All of a Pod's containers must have the same effective HostProcess value (it is not allowed to have a mix of HostProcess containers and non-HostProcess containers). In addition, if HostProcess is true then HostNetwork must also be set to true. */
    hostProcess?: Input<boolean | undefined>;
    /** The UserName in Windows to run the entrypoint of the container process. Defaults to the user specified in image metadata if unspecified. May also be set in PodSecurityContext. If set in both SecurityContext and PodSecurityContext, the value specified in SecurityContext takes precedence. */
    runAsUserName?: Input<string | undefined>;
  }
  export type WindowsSecurityContextOptionsPatch = PatchOf<WindowsSecurityContextOptions>;
}
export namespace discovery.v1 {
  /** Endpoint represents a single logical "backend" implementing a service. */
  export interface Endpoint {
    /** addresses of this endpoint. For EndpointSlices of addressType "IPv4" or "IPv6", the values are IP addresses in canonical form. The syntax and semantics of other addressType values are not defined. This must contain at least one address but no more than 100. EndpointSlices generated by the EndpointSlice controller will always have exactly 1 address. No semantics are defined for additional addresses beyond the first, and kube-proxy does not look at them. */
    addresses: Input<Input<string>[]>;
    /** conditions contains information about the current status of the endpoint. */
    conditions?: Input<discovery.v1.EndpointConditions | undefined>;
    /** deprecatedTopology contains topology information part of the v1beta1 API. This field is deprecated, and will be removed when the v1beta1 API is removed (no sooner than kubernetes v1.24).  While this field can hold values, it is not writable through the v1 API, and any attempts to write to it will be silently ignored. Topology information can be found in the zone and nodeName fields instead. */
    deprecatedTopology?: Input<{ [key: string]: Input<string> } | undefined>;
    /** hints contains information associated with how an endpoint should be consumed. */
    hints?: Input<discovery.v1.EndpointHints | undefined>;
    /** hostname of this endpoint. This field may be used by consumers of endpoints to distinguish endpoints from each other (e.g. in DNS names). Multiple endpoints which use the same hostname should be considered fungible (e.g. multiple A values in DNS). Must be lowercase and pass DNS Label (RFC 1123) validation. */
    hostname?: Input<string | undefined>;
    /** nodeName represents the name of the Node hosting this endpoint. This can be used to determine endpoints local to a Node. */
    nodeName?: Input<string | undefined>;
    /** targetRef is a reference to a Kubernetes object that represents this endpoint. */
    targetRef?: Input<core.v1.ObjectReference | undefined>;
    /** zone is the name of the Zone this endpoint exists in. */
    zone?: Input<string | undefined>;
  }
  export type EndpointPatch = PatchOf<Endpoint>;
  /** EndpointConditions represents the current condition of an endpoint. */
  export interface EndpointConditions {
    /** ready indicates that this endpoint is ready to receive traffic, according to whatever system is managing the endpoint. A nil value should be interpreted as "true". In general, an endpoint should be marked ready if it is serving and not terminating, though this can be overridden in some cases, such as when the associated Service has set the publishNotReadyAddresses flag. */
    ready?: Input<boolean | undefined>;
    /** serving indicates that this endpoint is able to receive traffic, according to whatever system is managing the endpoint. For endpoints backed by pods, the EndpointSlice controller will mark the endpoint as serving if the pod's Ready condition is True. A nil value should be interpreted as "true". */
    serving?: Input<boolean | undefined>;
    /** terminating indicates that this endpoint is terminating. A nil value should be interpreted as "false". */
    terminating?: Input<boolean | undefined>;
  }
  export type EndpointConditionsPatch = PatchOf<EndpointConditions>;
  /** EndpointHints provides hints describing how an endpoint should be consumed. */
  export interface EndpointHints {
    /** forNodes indicates the node(s) this endpoint should be consumed by when using topology aware routing. May contain a maximum of 8 entries. */
    forNodes?: Input<Input<discovery.v1.ForNode>[] | undefined>;
    /** forZones indicates the zone(s) this endpoint should be consumed by when using topology aware routing. May contain a maximum of 8 entries. */
    forZones?: Input<Input<discovery.v1.ForZone>[] | undefined>;
  }
  export type EndpointHintsPatch = PatchOf<EndpointHints>;
  /** EndpointPort represents a Port used by an EndpointSlice */
  export interface EndpointPort {
    /**
     * The application protocol for this port. This is used as a hint for implementations to offer richer behavior for protocols that they understand. This field follows standard Kubernetes label syntax. Valid values are either:
     *
     * * Un-prefixed protocol names - reserved for IANA standard service names (as per RFC-6335 and https://www.iana.org/assignments/service-names).
     *
     * * Kubernetes-defined prefixed names:
     *   * 'kubernetes.io/h2c' - HTTP/2 prior knowledge over cleartext as described in https://www.rfc-editor.org/rfc/rfc9113.html#name-starting-http-2-with-prior-
     *   * 'kubernetes.io/ws'  - WebSocket over cleartext as described in https://www.rfc-editor.org/rfc/rfc6455
     *   * 'kubernetes.io/wss' - WebSocket over TLS as described in https://www.rfc-editor.org/rfc/rfc6455
     *
     * * Other protocols should use implementation-defined prefixed names such as mycompany.com/my-custom-protocol.
     */
    appProtocol?: Input<string | undefined>;
    /** name represents the name of this port. All ports in an EndpointSlice must have a unique name. If the EndpointSlice is derived from a Kubernetes service, this corresponds to the Service.ports[].name. Name must either be an empty string or pass DNS_LABEL validation: * must be no more than 63 characters long. * must consist of lower case alphanumeric characters or '-'. * must start and end with an alphanumeric character. Default is empty string. */
    name?: Input<string | undefined>;
    /** port represents the port number of the endpoint. If the EndpointSlice is derived from a Kubernetes service, this must be set to the service's target port. EndpointSlices used for other purposes may have a nil port. */
    port?: Input<number | undefined>;
    /**
     * protocol represents the IP protocol for this port. Must be UDP, TCP, or SCTP. Default is TCP.
     *
     * Possible enum values:
     *  - `"SCTP"` is the SCTP protocol.
     *  - `"TCP"` is the TCP protocol.
     *  - `"UDP"` is the UDP protocol.
     */
    protocol?: Input<string | undefined>;
  }
  export type EndpointPortPatch = PatchOf<EndpointPort>;
  /** EndpointSlice represents a set of service endpoints. Most EndpointSlices are created by the EndpointSlice controller to represent the Pods selected by Service objects. For a given service there may be multiple EndpointSlice objects which must be joined to produce the full set of endpoints; you can find all of the slices for a given service by listing EndpointSlices in the service's namespace whose `kubernetes.io/service-name` label contains the service's name. */
  export interface EndpointSlice {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"discovery.k8s.io/v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"EndpointSlice" | undefined>;
    /** Standard object's metadata. */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /**
     * addressType specifies the type of address carried by this EndpointSlice. All addresses in this slice must be the same type. This field is immutable after creation. The following address types are currently supported: * IPv4: Represents an IPv4 Address. * IPv6: Represents an IPv6 Address. * FQDN: Represents a Fully Qualified Domain Name. (Deprecated) The EndpointSlice controller only generates, and kube-proxy only processes, slices of addressType "IPv4" and "IPv6". No semantics are defined for the "FQDN" type.
     *
     * Possible enum values:
     *  - `"FQDN"` represents a FQDN.
     *  - `"IPv4"` represents an IPv4 Address.
     *  - `"IPv6"` represents an IPv6 Address.
     */
    addressType: Input<string>;
    /** endpoints is a list of unique endpoints in this slice. Each slice may include a maximum of 1000 endpoints. */
    endpoints?: Input<Input<discovery.v1.Endpoint>[] | undefined>;
    /** ports specifies the list of network ports exposed by each endpoint in this slice. Each port must have a unique name. Each slice may include a maximum of 100 ports. Services always have at least 1 port, so EndpointSlices generated by the EndpointSlice controller will likewise always have at least 1 port. EndpointSlices used for other purposes may have an empty ports list. */
    ports?: Input<Input<discovery.v1.EndpointPort>[] | undefined>;
  }
  export type EndpointSlicePatch = PatchOf<EndpointSlice>;
  /** ForNode provides information about which nodes should consume this endpoint. */
  export interface ForNode {
    /** name represents the name of the node. */
    name: Input<string>;
  }
  export type ForNodePatch = PatchOf<ForNode>;
  /** ForZone provides information about which zones should consume this endpoint. */
  export interface ForZone {
    /** name represents the name of the zone. */
    name: Input<string>;
  }
  export type ForZonePatch = PatchOf<ForZone>;
}
export namespace events.v1 {
  /** Event is a report of an event somewhere in the cluster. It generally denotes some state change in the system. Events have a limited retention time and triggers and messages may evolve with time.  Event consumers should not rely on the timing of an event with a given Reason reflecting a consistent underlying trigger, or the continued existence of events with that Reason.  Events should be treated as informative, best-effort, supplemental data. */
  export interface Event {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"events.k8s.io/v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"Event" | undefined>;
    /** metadata is the standard object's metadata. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#metadata */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /** action is what action was taken/failed regarding to the regarding object. It is machine-readable. This field cannot be empty for new Events and it can have at most 128 characters. */
    action?: Input<string | undefined>;
    /** deprecatedCount is the deprecated field assuring backward compatibility with core.v1 Event type. */
    deprecatedCount?: Input<number | undefined>;
    /** deprecatedFirstTimestamp is the deprecated field assuring backward compatibility with core.v1 Event type. */
    deprecatedFirstTimestamp?: Input<string | undefined>;
    /** deprecatedLastTimestamp is the deprecated field assuring backward compatibility with core.v1 Event type. */
    deprecatedLastTimestamp?: Input<string | undefined>;
    /** deprecatedSource is the deprecated field assuring backward compatibility with core.v1 Event type. */
    deprecatedSource?: Input<core.v1.EventSource | undefined>;
    /** eventTime is the time when this Event was first observed. It is required. */
    eventTime: Input<string>;
    /** note is a human-readable description of the status of this operation. Maximal length of the note is 1kB, but libraries should be prepared to handle values up to 64kB. */
    note?: Input<string | undefined>;
    /** reason is why the action was taken. It is human-readable. This field cannot be empty for new Events and it can have at most 128 characters. */
    reason?: Input<string | undefined>;
    /** regarding contains the object this Event is about. In most cases it's an Object reporting controller implements, e.g. ReplicaSetController implements ReplicaSets and this event is emitted because it acts on some changes in a ReplicaSet object. */
    regarding?: Input<core.v1.ObjectReference | undefined>;
    /** related is the optional secondary object for more complex actions. E.g. when regarding object triggers a creation or deletion of related object. */
    related?: Input<core.v1.ObjectReference | undefined>;
    /** reportingController is the name of the controller that emitted this Event, e.g. `kubernetes.io/kubelet`. This field cannot be empty for new Events. */
    reportingController?: Input<string | undefined>;
    /** reportingInstance is the ID of the controller instance, e.g. `kubelet-xyzf`. This field cannot be empty for new Events and it can have at most 128 characters. */
    reportingInstance?: Input<string | undefined>;
    /** series is data about the Event series this event represents or nil if it's a singleton Event. */
    series?: Input<events.v1.EventSeries | undefined>;
    /** type is the type of this event (Normal, Warning), new types could be added in the future. It is machine-readable. This field cannot be empty for new Events. */
    type?: Input<string | undefined>;
  }
  export type EventPatch = PatchOf<Event>;
  /** EventSeries contain information on series of events, i.e. thing that was/is happening continuously for some time. How often to update the EventSeries is up to the event reporters. The default event reporter in "k8s.io/client-go/tools/events/event_broadcaster.go" shows how this struct is updated on heartbeats and can guide customized reporter implementations. */
  export interface EventSeries {
    /** count is the number of occurrences in this series up to the last heartbeat time. */
    count: Input<number>;
    /** lastObservedTime is the time when last Event from the series was seen before last heartbeat. */
    lastObservedTime: Input<string>;
  }
  export type EventSeriesPatch = PatchOf<EventSeries>;
}
export namespace flowcontrol.v1 {
  /** ExemptPriorityLevelConfiguration describes the configurable aspects of the handling of exempt requests. In the mandatory exempt configuration object the values in the fields here can be modified by authorized users, unlike the rest of the `spec`. */
  export interface ExemptPriorityLevelConfiguration {
    /**
     * `lendablePercent` prescribes the fraction of the level's NominalCL that can be borrowed by other priority levels.  This value of this field must be between 0 and 100, inclusive, and it defaults to 0. The number of seats that other levels can borrow from this level, known as this level's LendableConcurrencyLimit (LendableCL), is defined as follows.
     *
     * LendableCL(i) = round( NominalCL(i) * lendablePercent(i)/100.0 )
     */
    lendablePercent?: Input<number | undefined>;
    /**
     * `nominalConcurrencyShares` (NCS) contributes to the computation of the NominalConcurrencyLimit (NominalCL) of this level. This is the number of execution seats nominally reserved for this priority level. This DOES NOT limit the dispatching from this priority level but affects the other priority levels through the borrowing mechanism. The server's concurrency limit (ServerCL) is divided among all the priority levels in proportion to their NCS values:
     *
     * NominalCL(i)  = ceil( ServerCL * NCS(i) / sum_ncs ) sum_ncs = sum[priority level k] NCS(k)
     *
     * Bigger numbers mean a larger nominal concurrency limit, at the expense of every other priority level. This field has a default value of zero.
     */
    nominalConcurrencyShares?: Input<number | undefined>;
  }
  export type ExemptPriorityLevelConfigurationPatch = PatchOf<ExemptPriorityLevelConfiguration>;
  /** FlowDistinguisherMethod specifies the method of a flow distinguisher. */
  export interface FlowDistinguisherMethod {
    /** `type` is the type of flow distinguisher method The supported types are "ByUser" and "ByNamespace". Required. */
    type: Input<string>;
  }
  export type FlowDistinguisherMethodPatch = PatchOf<FlowDistinguisherMethod>;
  /** FlowSchema defines the schema of a group of flows. Note that a flow is made up of a set of inbound API requests with similar attributes and is identified by a pair of strings: the name of the FlowSchema and a "flow distinguisher". */
  export interface FlowSchema {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"flowcontrol.apiserver.k8s.io/v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"FlowSchema" | undefined>;
    /** `metadata` is the standard object's metadata. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#metadata */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /** `spec` is the specification of the desired behavior of a FlowSchema. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#spec-and-status */
    spec: Input<flowcontrol.v1.FlowSchemaSpec>;
    /** `status` is the current status of a FlowSchema. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#spec-and-status */
    status?: Input<flowcontrol.v1.FlowSchemaStatus | undefined>;
  }
  export type FlowSchemaPatch = PatchOf<FlowSchema>;
  /** FlowSchemaCondition describes conditions for a FlowSchema. */
  export interface FlowSchemaCondition {
    /** `lastTransitionTime` is the last time the condition transitioned from one status to another. */
    lastTransitionTime?: Input<string | undefined>;
    /** `message` is a human-readable message indicating details about last transition. */
    message?: Input<string | undefined>;
    /** `reason` is a unique, one-word, CamelCase reason for the condition's last transition. */
    reason?: Input<string | undefined>;
    /** `status` is the status of the condition. Should be specified and set to one of True, False, Unknown. */
    status?: Input<string | undefined>;
    /** `type` is the type of the condition. Required. */
    type: Input<string>;
  }
  export type FlowSchemaConditionPatch = PatchOf<FlowSchemaCondition>;
  /** FlowSchemaSpec describes how the FlowSchema's specification looks like. */
  export interface FlowSchemaSpec {
    /** `distinguisherMethod` defines how to compute the flow distinguisher for requests that match this schema. `nil` specifies that the distinguisher is disabled and thus will always be the empty string. */
    distinguisherMethod?: Input<flowcontrol.v1.FlowDistinguisherMethod | undefined>;
    /** `matchingPrecedence` is used to choose among the FlowSchemas that match a given request. The chosen FlowSchema is among those with the numerically lowest (which we take to be logically highest) MatchingPrecedence.  Each MatchingPrecedence value must be ranged in [1,10000]. Note that if the precedence is not specified, it will be set to 1000 as default. */
    matchingPrecedence?: Input<number | undefined>;
    /** `priorityLevelConfiguration` should reference a PriorityLevelConfiguration in the cluster. If the reference cannot be resolved, the FlowSchema will be ignored and marked as invalid in its status. Required. */
    priorityLevelConfiguration: Input<flowcontrol.v1.PriorityLevelConfigurationReference>;
    /** `rules` describes which requests will match this flow schema. This FlowSchema matches a request if and only if at least one member of rules matches the request. if it is an empty slice, there will be no requests matching the FlowSchema. */
    rules?: Input<Input<flowcontrol.v1.PolicyRulesWithSubjects>[] | undefined>;
  }
  export type FlowSchemaSpecPatch = PatchOf<FlowSchemaSpec>;
  /** FlowSchemaStatus represents the current state of a FlowSchema. */
  export interface FlowSchemaStatus {
    /** `conditions` is a list of the current states of FlowSchema. */
    conditions?: Input<Input<flowcontrol.v1.FlowSchemaCondition>[] | undefined>;
  }
  export type FlowSchemaStatusPatch = PatchOf<FlowSchemaStatus>;
  /** GroupSubject holds detailed information for group-kind subject. */
  export interface GroupSubject {
    /** name is the user group that matches, or "*" to match all user groups. See https://github.com/kubernetes/apiserver/blob/master/pkg/authentication/user/user.go for some well-known group names. Required. */
    name: Input<string>;
  }
  export type GroupSubjectPatch = PatchOf<GroupSubject>;
  /** LimitResponse defines how to handle requests that can not be executed right now. */
  export interface LimitResponse {
    /** `queuing` holds the configuration parameters for queuing. This field may be non-empty only if `type` is `"Queue"`. */
    queuing?: Input<flowcontrol.v1.QueuingConfiguration | undefined>;
    /** `type` is "Queue" or "Reject". "Queue" means that requests that can not be executed upon arrival are held in a queue until they can be executed or a queuing limit is reached. "Reject" means that requests that can not be executed upon arrival are rejected. Required. */
    type: Input<string>;
  }
  export type LimitResponsePatch = PatchOf<LimitResponse>;
  /**
   * LimitedPriorityLevelConfiguration specifies how to handle requests that are subject to limits. It addresses two issues:
   *   - How are requests for this priority level limited?
   *   - What should be done with requests that exceed the limit?
   */
  export interface LimitedPriorityLevelConfiguration {
    /**
     * `borrowingLimitPercent`, if present, configures a limit on how many seats this priority level can borrow from other priority levels. The limit is known as this level's BorrowingConcurrencyLimit (BorrowingCL) and is a limit on the total number of seats that this level may borrow at any one time. This field holds the ratio of that limit to the level's nominal concurrency limit. When this field is non-nil, it must hold a non-negative integer and the limit is calculated as follows.
     *
     * BorrowingCL(i) = round( NominalCL(i) * borrowingLimitPercent(i)/100.0 )
     *
     * The value of this field can be more than 100, implying that this priority level can borrow a number of seats that is greater than its own nominal concurrency limit (NominalCL). When this field is left `nil`, the limit is effectively infinite.
     */
    borrowingLimitPercent?: Input<number | undefined>;
    /**
     * `lendablePercent` prescribes the fraction of the level's NominalCL that can be borrowed by other priority levels. The value of this field must be between 0 and 100, inclusive, and it defaults to 0. The number of seats that other levels can borrow from this level, known as this level's LendableConcurrencyLimit (LendableCL), is defined as follows.
     *
     * LendableCL(i) = round( NominalCL(i) * lendablePercent(i)/100.0 )
     */
    lendablePercent?: Input<number | undefined>;
    /** `limitResponse` indicates what to do with requests that can not be executed right now */
    limitResponse: Input<flowcontrol.v1.LimitResponse>;
    /**
     * `nominalConcurrencyShares` (NCS) contributes to the computation of the NominalConcurrencyLimit (NominalCL) of this level. This is the number of execution seats available at this priority level. This is used both for requests dispatched from this priority level as well as requests dispatched from other priority levels borrowing seats from this level. The server's concurrency limit (ServerCL) is divided among the Limited priority levels in proportion to their NCS values:
     *
     * NominalCL(i)  = ceil( ServerCL * NCS(i) / sum_ncs ) sum_ncs = sum[priority level k] NCS(k)
     *
     * Bigger numbers mean a larger nominal concurrency limit, at the expense of every other priority level.
     *
     * If not specified, this field defaults to a value of 30.
     *
     * Setting this field to zero supports the construction of a "jail" for this priority level that is used to hold some request(s)
     */
    nominalConcurrencyShares?: Input<number | undefined>;
  }
  export type LimitedPriorityLevelConfigurationPatch = PatchOf<LimitedPriorityLevelConfiguration>;
  /** NonResourcePolicyRule is a predicate that matches non-resource requests according to their verb and the target non-resource URL. A NonResourcePolicyRule matches a request if and only if both (a) at least one member of verbs matches the request and (b) at least one member of nonResourceURLs matches the request. */
  export interface NonResourcePolicyRule {
    /**
     * `nonResourceURLs` is a set of url prefixes that a user should have access to and may not be empty. For example:
     *   - "/healthz" is legal
     *   - "/hea*" is illegal
     *   - "/hea" is legal but matches nothing
     *   - "/hea/*" also matches nothing
     *   - "/healthz/*" matches all per-component health checks.
     * "*" matches all non-resource urls. if it is present, it must be the only entry. Required.
     */
    nonResourceURLs: Input<Input<string>[]>;
    /** `verbs` is a list of matching verbs and may not be empty. "*" matches all verbs. If it is present, it must be the only entry. Required. */
    verbs: Input<Input<string>[]>;
  }
  export type NonResourcePolicyRulePatch = PatchOf<NonResourcePolicyRule>;
  /** PolicyRulesWithSubjects prescribes a test that applies to a request to an apiserver. The test considers the subject making the request, the verb being requested, and the resource to be acted upon. This PolicyRulesWithSubjects matches a request if and only if both (a) at least one member of subjects matches the request and (b) at least one member of resourceRules or nonResourceRules matches the request. */
  export interface PolicyRulesWithSubjects {
    /** `nonResourceRules` is a list of NonResourcePolicyRules that identify matching requests according to their verb and the target non-resource URL. */
    nonResourceRules?: Input<Input<flowcontrol.v1.NonResourcePolicyRule>[] | undefined>;
    /** `resourceRules` is a slice of ResourcePolicyRules that identify matching requests according to their verb and the target resource. At least one of `resourceRules` and `nonResourceRules` has to be non-empty. */
    resourceRules?: Input<Input<flowcontrol.v1.ResourcePolicyRule>[] | undefined>;
    /** subjects is the list of normal user, serviceaccount, or group that this rule cares about. There must be at least one member in this slice. A slice that includes both the system:authenticated and system:unauthenticated user groups matches every request. Required. */
    subjects: Input<Input<flowcontrol.v1.Subject>[]>;
  }
  export type PolicyRulesWithSubjectsPatch = PatchOf<PolicyRulesWithSubjects>;
  /** PriorityLevelConfiguration represents the configuration of a priority level. */
  export interface PriorityLevelConfiguration {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"flowcontrol.apiserver.k8s.io/v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"PriorityLevelConfiguration" | undefined>;
    /** `metadata` is the standard object's metadata. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#metadata */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /** `spec` is the specification of the desired behavior of a "request-priority". More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#spec-and-status */
    spec: Input<flowcontrol.v1.PriorityLevelConfigurationSpec>;
    /** `status` is the current status of a "request-priority". More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#spec-and-status */
    status?: Input<flowcontrol.v1.PriorityLevelConfigurationStatus | undefined>;
  }
  export type PriorityLevelConfigurationPatch = PatchOf<PriorityLevelConfiguration>;
  /** PriorityLevelConfigurationCondition defines the condition of priority level. */
  export interface PriorityLevelConfigurationCondition {
    /** `lastTransitionTime` is the last time the condition transitioned from one status to another. */
    lastTransitionTime?: Input<string | undefined>;
    /** `message` is a human-readable message indicating details about last transition. */
    message?: Input<string | undefined>;
    /** `reason` is a unique, one-word, CamelCase reason for the condition's last transition. */
    reason?: Input<string | undefined>;
    /** `status` is the status of the condition. Should be specified and set to one of True, False, Unknown. */
    status?: Input<string | undefined>;
    /** `type` is the type of the condition. Required. */
    type: Input<string>;
  }
  export type PriorityLevelConfigurationConditionPatch = PatchOf<PriorityLevelConfigurationCondition>;
  /** PriorityLevelConfigurationReference contains information that points to the "request-priority" being used. */
  export interface PriorityLevelConfigurationReference {
    /** `name` is the name of the priority level configuration being referenced Required. */
    name: Input<string>;
  }
  export type PriorityLevelConfigurationReferencePatch = PatchOf<PriorityLevelConfigurationReference>;
  /** PriorityLevelConfigurationSpec specifies the configuration of a priority level. */
  export interface PriorityLevelConfigurationSpec {
    /** `exempt` specifies how requests are handled for an exempt priority level. This field MUST be empty if `type` is `"Limited"`. This field MAY be non-empty if `type` is `"Exempt"`. If empty and `type` is `"Exempt"` then the default values for `ExemptPriorityLevelConfiguration` apply. */
    exempt?: Input<flowcontrol.v1.ExemptPriorityLevelConfiguration | undefined>;
    /** `limited` specifies how requests are handled for a Limited priority level. This field must be non-empty if and only if `type` is `"Limited"`. */
    limited?: Input<flowcontrol.v1.LimitedPriorityLevelConfiguration | undefined>;
    /** `type` indicates whether this priority level is subject to limitation on request execution.  A value of `"Exempt"` means that requests of this priority level are not subject to a limit (and thus are never queued) and do not detract from the capacity made available to other priority levels.  A value of `"Limited"` means that (a) requests of this priority level _are_ subject to limits and (b) some of the server's limited capacity is made available exclusively to this priority level. Required. */
    type: Input<string>;
  }
  export type PriorityLevelConfigurationSpecPatch = PatchOf<PriorityLevelConfigurationSpec>;
  /** PriorityLevelConfigurationStatus represents the current state of a "request-priority". */
  export interface PriorityLevelConfigurationStatus {
    /** `conditions` is the current state of "request-priority". */
    conditions?: Input<Input<flowcontrol.v1.PriorityLevelConfigurationCondition>[] | undefined>;
  }
  export type PriorityLevelConfigurationStatusPatch = PatchOf<PriorityLevelConfigurationStatus>;
  /** QueuingConfiguration holds the configuration parameters for queuing */
  export interface QueuingConfiguration {
    /** `handSize` is a small positive number that configures the shuffle sharding of requests into queues.  When enqueuing a request at this priority level the request's flow identifier (a string pair) is hashed and the hash value is used to shuffle the list of queues and deal a hand of the size specified here.  The request is put into one of the shortest queues in that hand. `handSize` must be no larger than `queues`, and should be significantly smaller (so that a few heavy flows do not saturate most of the queues).  See the user-facing documentation for more extensive guidance on setting this field.  This field has a default value of 8. */
    handSize?: Input<number | undefined>;
    /** `queueLengthLimit` is the maximum number of requests allowed to be waiting in a given queue of this priority level at a time; excess requests are rejected.  This value must be positive.  If not specified, it will be defaulted to 50. */
    queueLengthLimit?: Input<number | undefined>;
    /** `queues` is the number of queues for this priority level. The queues exist independently at each apiserver. The value must be positive.  Setting it to 1 effectively precludes shufflesharding and thus makes the distinguisher method of associated flow schemas irrelevant.  This field has a default value of 64. */
    queues?: Input<number | undefined>;
  }
  export type QueuingConfigurationPatch = PatchOf<QueuingConfiguration>;
  /** ResourcePolicyRule is a predicate that matches some resource requests, testing the request's verb and the target resource. A ResourcePolicyRule matches a resource request if and only if: (a) at least one member of verbs matches the request, (b) at least one member of apiGroups matches the request, (c) at least one member of resources matches the request, and (d) either (d1) the request does not specify a namespace (i.e., `Namespace==""`) and clusterScope is true or (d2) the request specifies a namespace and least one member of namespaces matches the request's namespace. */
  export interface ResourcePolicyRule {
    /** `apiGroups` is a list of matching API groups and may not be empty. "*" matches all API groups and, if present, must be the only entry. Required. */
    apiGroups: Input<Input<string>[]>;
    /** `clusterScope` indicates whether to match requests that do not specify a namespace (which happens either because the resource is not namespaced or the request targets all namespaces). If this field is omitted or false then the `namespaces` field must contain a non-empty list. */
    clusterScope?: Input<boolean | undefined>;
    /** `namespaces` is a list of target namespaces that restricts matches.  A request that specifies a target namespace matches only if either (a) this list contains that target namespace or (b) this list contains "*".  Note that "*" matches any specified namespace but does not match a request that _does not specify_ a namespace (see the `clusterScope` field for that). This list may be empty, but only if `clusterScope` is true. */
    namespaces?: Input<Input<string>[] | undefined>;
    /** `resources` is a list of matching resources (i.e., lowercase and plural) with, if desired, subresource.  For example, [ "services", "nodes/status" ].  This list may not be empty. "*" matches all resources and, if present, must be the only entry. Required. */
    resources: Input<Input<string>[]>;
    /** `verbs` is a list of matching verbs and may not be empty. "*" matches all verbs and, if present, must be the only entry. Required. */
    verbs: Input<Input<string>[]>;
  }
  export type ResourcePolicyRulePatch = PatchOf<ResourcePolicyRule>;
  /** ServiceAccountSubject holds detailed information for service-account-kind subject. */
  export interface ServiceAccountSubject {
    /** `name` is the name of matching ServiceAccount objects, or "*" to match regardless of name. Required. */
    name: Input<string>;
    /** `namespace` is the namespace of matching ServiceAccount objects. Required. */
    namespace: Input<string>;
  }
  export type ServiceAccountSubjectPatch = PatchOf<ServiceAccountSubject>;
  /** Subject matches the originator of a request, as identified by the request authentication system. There are three ways of matching an originator; by user, group, or service account. */
  export interface Subject {
    /** `group` matches based on user group name. */
    group?: Input<flowcontrol.v1.GroupSubject | undefined>;
    /** `kind` indicates which one of the other fields is non-empty. Required */
    kind: Input<string>;
    /** `serviceAccount` matches ServiceAccounts. */
    serviceAccount?: Input<flowcontrol.v1.ServiceAccountSubject | undefined>;
    /** `user` matches based on username. */
    user?: Input<flowcontrol.v1.UserSubject | undefined>;
  }
  export type SubjectPatch = PatchOf<Subject>;
  /** UserSubject holds detailed information for user-kind subject. */
  export interface UserSubject {
    /** `name` is the username that matches, or "*" to match all usernames. Required. */
    name: Input<string>;
  }
  export type UserSubjectPatch = PatchOf<UserSubject>;
}
export namespace meta.v1 {
  /** Condition contains details for one aspect of the current state of this API Resource. */
  export interface Condition {
    /** lastTransitionTime is the last time the condition transitioned from one status to another. This should be when the underlying condition changed.  If that is not known, then using the time when the API field changed is acceptable. */
    lastTransitionTime: Input<string>;
    /** message is a human readable message indicating details about the transition. This may be an empty string. */
    message: Input<string>;
    /** observedGeneration represents the .metadata.generation that the condition was set based upon. For instance, if .metadata.generation is currently 12, but the .status.conditions[x].observedGeneration is 9, the condition is out of date with respect to the current state of the instance. */
    observedGeneration?: Input<number | undefined>;
    /** reason contains a programmatic identifier indicating the reason for the condition's last transition. Producers of specific condition types may define expected values and meanings for this field, and whether the values are considered a guaranteed API. The value should be a CamelCase string. This field may not be empty. */
    reason: Input<string>;
    /** status of the condition, one of True, False, Unknown. */
    status: Input<string>;
    /** type of condition in CamelCase or in foo.example.com/CamelCase. */
    type: Input<string>;
  }
  export type ConditionPatch = PatchOf<Condition>;
  /** GroupResource specifies a Group and a Resource, but does not force a version.  This is useful for identifying concepts during lookup stages without having partially valid types */
  export interface GroupResource {
    group: Input<string>;
    resource: Input<string>;
  }
  export type GroupResourcePatch = PatchOf<GroupResource>;
  /** A label selector is a label query over a set of resources. The result of matchLabels and matchExpressions are ANDed. An empty label selector matches all objects. A null label selector matches no objects. */
  export interface LabelSelector {
    /** matchExpressions is a list of label selector requirements. The requirements are ANDed. */
    matchExpressions?: Input<Input<meta.v1.LabelSelectorRequirement>[] | undefined>;
    /** matchLabels is a map of {key,value} pairs. A single {key,value} in the matchLabels map is equivalent to an element of matchExpressions, whose key field is "key", the operator is "In", and the values array contains only "value". The requirements are ANDed. */
    matchLabels?: Input<{ [key: string]: Input<string> } | undefined>;
  }
  export type LabelSelectorPatch = PatchOf<LabelSelector>;
  /** A label selector requirement is a selector that contains values, a key, and an operator that relates the key and values. */
  export interface LabelSelectorRequirement {
    /** key is the label key that the selector applies to. */
    key: Input<string>;
    /** operator represents a key's relationship to a set of values. Valid operators are In, NotIn, Exists and DoesNotExist. */
    operator: Input<string>;
    /** values is an array of string values. If the operator is In or NotIn, the values array must be non-empty. If the operator is Exists or DoesNotExist, the values array must be empty. This array is replaced during a strategic merge patch. */
    values?: Input<Input<string>[] | undefined>;
  }
  export type LabelSelectorRequirementPatch = PatchOf<LabelSelectorRequirement>;
  /** ManagedFieldsEntry is a workflow-id, a FieldSet and the group version of the resource that the fieldset applies to. */
  export interface ManagedFieldsEntry {
    /** APIVersion defines the version of this resource that this field set applies to. The format is "group/version" just like the top-level APIVersion field. It is necessary to track the version of a field set because it cannot be automatically converted. */
    apiVersion?: Input<string | undefined>;
    /** FieldsType is the discriminator for the different fields format and version. There is currently only one possible value: "FieldsV1" */
    fieldsType?: Input<string | undefined>;
    /** FieldsV1 holds the first JSON version format as described in the "FieldsV1" type. */
    fieldsV1?: Input<{ [key: string]: unknown } | undefined>;
    /** Manager is an identifier of the workflow managing these fields. */
    manager?: Input<string | undefined>;
    /** Operation is the type of operation which lead to this ManagedFieldsEntry being created. The only valid values for this field are 'Apply' and 'Update'. */
    operation?: Input<string | undefined>;
    /** Subresource is the name of the subresource used to update that object, or empty string if the object was updated through the main resource. The value of this field is used to distinguish between managers, even if they share the same name. For example, a status update will be distinct from a regular update using the same manager name. Note that the APIVersion field is not related to the Subresource field and it always corresponds to the version of the main resource. */
    subresource?: Input<string | undefined>;
    /** Time is the timestamp of when the ManagedFields entry was added. The timestamp will also be updated if a field is added, the manager changes any of the owned fields value or removes a field. The timestamp does not update when a field is removed from the entry because another manager took it over. */
    time?: Input<string | undefined>;
  }
  export type ManagedFieldsEntryPatch = PatchOf<ManagedFieldsEntry>;
  /** ObjectMeta is metadata that all persisted resources must have, which includes all objects users must create. */
  export interface ObjectMeta {
    /** Annotations is an unstructured key value map stored with a resource that may be set by external tools to store and retrieve arbitrary metadata. They are not queryable and should be preserved when modifying objects. More info: https://kubernetes.io/docs/concepts/overview/working-with-objects/annotations */
    annotations?: Input<{ [key: string]: Input<string> } | undefined>;
    /**
     * CreationTimestamp is a timestamp representing the server time when this object was created. It is not guaranteed to be set in happens-before order across separate operations. Clients may not set this value. It is represented in RFC3339 form and is in UTC.
     *
     * Populated by the system. Read-only. Null for lists. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#metadata
     */
    creationTimestamp?: Input<string | undefined>;
    /** Number of seconds allowed for this object to gracefully terminate before it will be removed from the system. Only set when deletionTimestamp is also set. May only be shortened. Read-only. */
    deletionGracePeriodSeconds?: Input<number | undefined>;
    /**
     * DeletionTimestamp is RFC 3339 date and time at which this resource will be deleted. This field is set by the server when a graceful deletion is requested by the user, and is not directly settable by a client. The resource is expected to be deleted (no longer visible from resource lists, and not reachable by name) after the time in this field, once the finalizers list is empty. As long as the finalizers list contains items, deletion is blocked. Once the deletionTimestamp is set, this value may not be unset or be set further into the future, although it may be shortened or the resource may be deleted prior to this time. For example, a user may request that a pod is deleted in 30 seconds. The Kubelet will react by sending a graceful termination signal to the containers in the pod. After that 30 seconds, the Kubelet will send a hard termination signal (SIGKILL) to the container and after cleanup, remove the pod from the API. In the presence of network partitions, this object may still exist after this timestamp, until an administrator or automated process can determine the resource is fully terminated. If not set, graceful deletion of the object has not been requested.
     *
     * Populated by the system when a graceful deletion is requested. Read-only. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#metadata
     */
    deletionTimestamp?: Input<string | undefined>;
    /** Must be empty before the object is deleted from the registry. Each entry is an identifier for the responsible component that will remove the entry from the list. If the deletionTimestamp of the object is non-nil, entries in this list can only be removed. Finalizers may be processed and removed in any order.  Order is NOT enforced because it introduces significant risk of stuck finalizers. finalizers is a shared field, any actor with permission can reorder it. If the finalizer list is processed in order, then this can lead to a situation in which the component responsible for the first finalizer in the list is waiting for a signal (field value, external system, or other) produced by a component responsible for a finalizer later in the list, resulting in a deadlock. Without enforced ordering finalizers are free to order amongst themselves and are not vulnerable to ordering changes in the list. */
    finalizers?: Input<Input<string>[] | undefined>;
    /**
     * GenerateName is an optional prefix, used by the server, to generate a unique name ONLY IF the Name field has not been provided. If this field is used, the name returned to the client will be different than the name passed. This value will also be combined with a unique suffix. The provided value has the same validation rules as the Name field, and may be truncated by the length of the suffix required to make the value unique on the server.
     *
     * If this field is specified and the generated name exists, the server will return a 409.
     *
     * Applied only if Name is not specified. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#idempotency
     */
    generateName?: Input<string | undefined>;
    /** A sequence number representing a specific generation of the desired state. Populated by the system. Read-only. */
    generation?: Input<number | undefined>;
    /** Map of string keys and values that can be used to organize and categorize (scope and select) objects. May match selectors of replication controllers and services. More info: https://kubernetes.io/docs/concepts/overview/working-with-objects/labels */
    labels?: Input<{ [key: string]: Input<string> } | undefined>;
    /** ManagedFields maps workflow-id and version to the set of fields that are managed by that workflow. This is mostly for internal housekeeping, and users typically shouldn't need to set or understand this field. A workflow can be the user's name, a controller's name, or the name of a specific apply path like "ci-cd". The set of fields is always in the version that the workflow used when modifying the object. */
    managedFields?: Input<Input<meta.v1.ManagedFieldsEntry>[] | undefined>;
    /** Name must be unique within a namespace. Is required when creating resources, although some resources may allow a client to request the generation of an appropriate name automatically. Name is primarily intended for creation idempotence and configuration definition. Cannot be updated. More info: https://kubernetes.io/docs/concepts/overview/working-with-objects/names#names */
    name?: Input<string | undefined>;
    /**
     * Namespace defines the space within which each name must be unique. An empty namespace is equivalent to the "default" namespace, but "default" is the canonical representation. Not all objects are required to be scoped to a namespace - the value of this field for those objects will be empty.
     *
     * Must be a DNS_LABEL. Cannot be updated. More info: https://kubernetes.io/docs/concepts/overview/working-with-objects/namespaces
     */
    namespace?: Input<string | undefined>;
    /** List of objects depended by this object. If ALL objects in the list have been deleted, this object will be garbage collected. If this object is managed by a controller, then an entry in this list will point to this controller, with the controller field set to true. There cannot be more than one managing controller. */
    ownerReferences?: Input<Input<meta.v1.OwnerReference>[] | undefined>;
    /**
     * An opaque value that represents the internal version of this object that can be used by clients to determine when objects have changed. May be used for optimistic concurrency, change detection, and the watch operation on a resource or set of resources. Clients must treat these values as opaque and passed unmodified back to the server. They may only be valid for a particular resource or set of resources.
     *
     * Populated by the system. Read-only. Value must be treated as opaque by clients and . More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#concurrency-control-and-consistency
     */
    resourceVersion?: Input<string | undefined>;
    /** Deprecated: selfLink is a legacy read-only field that is no longer populated by the system. */
    selfLink?: Input<string | undefined>;
    /**
     * UID is the unique in time and space value for this object. It is typically generated by the server on successful creation of a resource and is not allowed to change on PUT operations.
     *
     * Populated by the system. Read-only. More info: https://kubernetes.io/docs/concepts/overview/working-with-objects/names#uids
     */
    uid?: Input<string | undefined>;
  }
  export type ObjectMetaPatch = PatchOf<ObjectMeta>;
  /** OwnerReference contains enough information to let you identify an owning object. An owning object must be in the same namespace as the dependent, or be cluster-scoped, so there is no namespace field. */
  export interface OwnerReference {
    /** API version of the referent. */
    apiVersion: Input<string>;
    /** If true, AND if the owner has the "foregroundDeletion" finalizer, then the owner cannot be deleted from the key-value store until this reference is removed. See https://kubernetes.io/docs/concepts/architecture/garbage-collection/#foreground-deletion for how the garbage collector interacts with this field and enforces the foreground deletion. Defaults to false. To set this field, a user needs "delete" permission of the owner, otherwise 422 (Unprocessable Entity) will be returned. */
    blockOwnerDeletion?: Input<boolean | undefined>;
    /** If true, this reference points to the managing controller. */
    controller?: Input<boolean | undefined>;
    /** Kind of the referent. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind: Input<string>;
    /** Name of the referent. More info: https://kubernetes.io/docs/concepts/overview/working-with-objects/names#names */
    name: Input<string>;
    /** UID of the referent. More info: https://kubernetes.io/docs/concepts/overview/working-with-objects/names#uids */
    uid: Input<string>;
  }
  export type OwnerReferencePatch = PatchOf<OwnerReference>;
}
export namespace networking.v1 {
  /** HTTPIngressPath associates a path with a backend. Incoming urls matching the path are forwarded to the backend. */
  export interface HTTPIngressPath {
    /** backend defines the referenced service endpoint to which the traffic will be forwarded to. */
    backend: Input<networking.v1.IngressBackend>;
    /** path is matched against the path of an incoming request. Currently it can contain characters disallowed from the conventional "path" part of a URL as defined by RFC 3986. Paths must begin with a '/' and must be present when using PathType with value "Exact" or "Prefix". */
    path?: Input<string | undefined>;
    /**
     * pathType determines the interpretation of the path matching. PathType can be one of the following values: * Exact: Matches the URL path exactly. * Prefix: Matches based on a URL path prefix split by '/'. Matching is
     *   done on a path element by element basis. A path element refers is the
     *   list of labels in the path split by the '/' separator. A request is a
     *   match for path p if every p is an element-wise prefix of p of the
     *   request path. Note that if the last element of the path is a substring
     *   of the last element in request path, it is not a match (e.g. /foo/bar
     *   matches /foo/bar/baz, but does not match /foo/barbaz).
     * * ImplementationSpecific: Interpretation of the Path matching is up to
     *   the IngressClass. Implementations can treat this as a separate PathType
     *   or treat it identically to Prefix or Exact path types.
     * Implementations are required to support all path types.
     *
     * Possible enum values:
     *  - `"Exact"` matches the URL path exactly and with case sensitivity.
     *  - `"ImplementationSpecific"` matching is up to the IngressClass. Implementations can treat this as a separate PathType or treat it identically to Prefix or Exact path types.
     *  - `"Prefix"` matches based on a URL path prefix split by '/'. Matching is case sensitive and done on a path element by element basis. A path element refers to the list of labels in the path split by the '/' separator. A request is a match for path p if every p is an element-wise prefix of p of the request path. Note that if the last element of the path is a substring of the last element in request path, it is not a match (e.g. /foo/bar matches /foo/bar/baz, but does not match /foo/barbaz). If multiple matching paths exist in an Ingress spec, the longest matching path is given priority. Examples: - /foo/bar does not match requests to /foo/barbaz - /foo/bar matches request to /foo/bar and /foo/bar/baz - /foo and /foo/ both match requests to /foo and /foo/. If both paths are present in an Ingress spec, the longest matching path (/foo/) is given priority.
     */
    pathType: Input<string>;
  }
  export type HTTPIngressPathPatch = PatchOf<HTTPIngressPath>;
  /** HTTPIngressRuleValue is a list of http selectors pointing to backends. In the example: http://<host>/<path>?<searchpart> -> backend where where parts of the url correspond to RFC 3986, this resource will be used to match against everything after the last '/' and before the first '?' or '#'. */
  export interface HTTPIngressRuleValue {
    /** paths is a collection of paths that map requests to backends. */
    paths: Input<Input<networking.v1.HTTPIngressPath>[]>;
  }
  export type HTTPIngressRuleValuePatch = PatchOf<HTTPIngressRuleValue>;
  /** IPAddress represents a single IP of a single IP Family. The object is designed to be used by APIs that operate on IP addresses. The object is used by the Service core API for allocation of IP addresses. An IP address can be represented in different formats, to guarantee the uniqueness of the IP, the name of the object is the IP address in canonical format, four decimal digits separated by dots suppressing leading zeros for IPv4 and the representation defined by RFC 5952 for IPv6. Valid: 192.168.1.5 or 2001:db8::1 or 2001:db8:aaaa:bbbb:cccc:dddd:eeee:1 Invalid: 10.01.2.3 or 2001:db8:0:0:0::1 */
  export interface IPAddress {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"networking.k8s.io/v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"IPAddress" | undefined>;
    /** metadata is the standard object metadata. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#metadata */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /** spec is the desired state of the IPAddress. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#spec-and-status */
    spec: Input<networking.v1.IPAddressSpec>;
  }
  export type IPAddressPatch = PatchOf<IPAddress>;
  /** IPAddressSpec describe the attributes in an IP Address. */
  export interface IPAddressSpec {
    /** parentRef references the resource that an IPAddress is attached to. An IPAddress must reference a parent object. */
    parentRef: Input<networking.v1.ParentReference>;
  }
  export type IPAddressSpecPatch = PatchOf<IPAddressSpec>;
  /** IPBlock describes a particular CIDR (Ex. "192.168.1.0/24","2001:db8::/64") that is allowed to the pods matched by a NetworkPolicySpec's podSelector. The except entry describes CIDRs that should not be included within this rule. */
  export interface IPBlock {
    /** cidr is a string representing the IPBlock Valid examples are "192.168.1.0/24" or "2001:db8::/64" */
    cidr: Input<string>;
    /** except is a slice of CIDRs that should not be included within an IPBlock Valid examples are "192.168.1.0/24" or "2001:db8::/64" Except values will be rejected if they are outside the cidr range */
    except?: Input<Input<string>[] | undefined>;
  }
  export type IPBlockPatch = PatchOf<IPBlock>;
  /** Ingress is a collection of rules that allow inbound connections to reach the endpoints defined by a backend. An Ingress can be configured to give services externally-reachable urls, load balance traffic, terminate SSL, offer name based virtual hosting etc. */
  export interface Ingress {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"networking.k8s.io/v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"Ingress" | undefined>;
    /** metadata is the standard object metadata. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#metadata */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /** spec is the desired state of the Ingress. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#spec-and-status */
    spec?: Input<networking.v1.IngressSpec | undefined>;
    /** status is the current state of the Ingress. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#spec-and-status */
    status?: Input<networking.v1.IngressStatus | undefined>;
  }
  export type IngressPatch = PatchOf<Ingress>;
  /** IngressBackend describes all endpoints for a given service and port. */
  export interface IngressBackend {
    /** resource is an ObjectRef to another Kubernetes resource in the namespace of the Ingress object. If resource is specified, a service.Name and service.Port must not be specified. This is a mutually exclusive setting with "Service". */
    resource?: Input<core.v1.TypedLocalObjectReference | undefined>;
    /** service references a service as a backend. This is a mutually exclusive setting with "Resource". */
    service?: Input<networking.v1.IngressServiceBackend | undefined>;
  }
  export type IngressBackendPatch = PatchOf<IngressBackend>;
  /** IngressClass represents the class of the Ingress, referenced by the Ingress Spec. The `ingressclass.kubernetes.io/is-default-class` annotation can be used to indicate that an IngressClass should be considered default. When a single IngressClass resource has this annotation set to true, new Ingress resources without a class specified will be assigned this default class. */
  export interface IngressClass {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"networking.k8s.io/v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"IngressClass" | undefined>;
    /** metadata is the standard object metadata. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#metadata */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /** spec is the desired state of the IngressClass. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#spec-and-status */
    spec?: Input<networking.v1.IngressClassSpec | undefined>;
  }
  export type IngressClassPatch = PatchOf<IngressClass>;
  /** IngressClassParametersReference identifies an API object. This can be used to specify a cluster or namespace-scoped resource. */
  export interface IngressClassParametersReference {
    /** apiGroup is the group for the resource being referenced. If APIGroup is not specified, the specified Kind must be in the core API group. For any other third-party types, APIGroup is required. */
    apiGroup?: Input<string | undefined>;
    /** kind is the type of resource being referenced. */
    kind: Input<string>;
    /** name is the name of resource being referenced. */
    name: Input<string>;
    /** namespace is the namespace of the resource being referenced. This field is required when scope is set to "Namespace" and must be unset when scope is set to "Cluster". */
    namespace?: Input<string | undefined>;
    /** scope represents if this refers to a cluster or namespace scoped resource. This may be set to "Cluster" (default) or "Namespace". */
    scope?: Input<string | undefined>;
  }
  export type IngressClassParametersReferencePatch = PatchOf<IngressClassParametersReference>;
  /** IngressClassSpec provides information about the class of an Ingress. */
  export interface IngressClassSpec {
    /** controller refers to the name of the controller that should handle this class. This allows for different "flavors" that are controlled by the same controller. For example, you may have different parameters for the same implementing controller. This should be specified as a domain-prefixed path no more than 250 characters in length, e.g. "acme.io/ingress-controller". This field is immutable. */
    controller?: Input<string | undefined>;
    /** parameters is a link to a custom resource containing additional configuration for the controller. This is optional if the controller does not require extra parameters. */
    parameters?: Input<networking.v1.IngressClassParametersReference | undefined>;
  }
  export type IngressClassSpecPatch = PatchOf<IngressClassSpec>;
  /** IngressLoadBalancerIngress represents the status of a load-balancer ingress point. */
  export interface IngressLoadBalancerIngress {
    /** hostname is set for load-balancer ingress points that are DNS based. */
    hostname?: Input<string | undefined>;
    /** ip is set for load-balancer ingress points that are IP based. */
    ip?: Input<string | undefined>;
    /** ports provides information about the ports exposed by this LoadBalancer. */
    ports?: Input<Input<networking.v1.IngressPortStatus>[] | undefined>;
  }
  export type IngressLoadBalancerIngressPatch = PatchOf<IngressLoadBalancerIngress>;
  /** IngressLoadBalancerStatus represents the status of a load-balancer. */
  export interface IngressLoadBalancerStatus {
    /** ingress is a list containing ingress points for the load-balancer. */
    ingress?: Input<Input<networking.v1.IngressLoadBalancerIngress>[] | undefined>;
  }
  export type IngressLoadBalancerStatusPatch = PatchOf<IngressLoadBalancerStatus>;
  /** IngressPortStatus represents the error condition of a service port */
  export interface IngressPortStatus {
    /**
     * error is to record the problem with the service port The format of the error shall comply with the following rules: - built-in error values shall be specified in this file and those shall use
     *   CamelCase names
     * - cloud provider specific error values must have names that comply with the
     *   format foo.example.com/CamelCase.
     */
    error?: Input<string | undefined>;
    /** port is the port number of the ingress port. */
    port: Input<number>;
    /**
     * protocol is the protocol of the ingress port. The supported values are: "TCP", "UDP", "SCTP"
     *
     * Possible enum values:
     *  - `"SCTP"` is the SCTP protocol.
     *  - `"TCP"` is the TCP protocol.
     *  - `"UDP"` is the UDP protocol.
     */
    protocol: Input<string>;
  }
  export type IngressPortStatusPatch = PatchOf<IngressPortStatus>;
  /** IngressRule represents the rules mapping the paths under a specified host to the related backend services. Incoming requests are first evaluated for a host match, then routed to the backend associated with the matching IngressRuleValue. */
  export interface IngressRule {
    /**
     * host is the fully qualified domain name of a network host, as defined by RFC 3986. Note the following deviations from the "host" part of the URI as defined in RFC 3986: 1. IPs are not allowed. Currently an IngressRuleValue can only apply to
     *    the IP in the Spec of the parent Ingress.
     * 2. The `:` delimiter is not respected because ports are not allowed.
     * 	  Currently the port of an Ingress is implicitly :80 for http and
     * 	  :443 for https.
     * Both these may change in the future. Incoming requests are matched against the host before the IngressRuleValue. If the host is unspecified, the Ingress routes all traffic based on the specified IngressRuleValue.
     *
     * host can be "precise" which is a domain name without the terminating dot of a network host (e.g. "foo.bar.com") or "wildcard", which is a domain name prefixed with a single wildcard label (e.g. "*.foo.com"). The wildcard character '*' must appear by itself as the first DNS label and matches only a single label. You cannot have a wildcard label by itself (e.g. Host == "*"). Requests will be matched against the Host field in the following way: 1. If host is precise, the request matches this rule if the http host header is equal to Host. 2. If host is a wildcard, then the request matches this rule if the http host header is to equal to the suffix (removing the first label) of the wildcard rule.
     */
    host?: Input<string | undefined>;
    /** http is a HTTP IngressRuleValue, which contains a list of http selectors */
    http?: Input<networking.v1.HTTPIngressRuleValue | undefined>;
  }
  export type IngressRulePatch = PatchOf<IngressRule>;
  /** IngressServiceBackend references a Kubernetes Service as a Backend. */
  export interface IngressServiceBackend {
    /** name is the referenced service. The service must exist in the same namespace as the Ingress object. */
    name: Input<string>;
    /** port of the referenced service. A port name or port number is required for a IngressServiceBackend. */
    port?: Input<networking.v1.ServiceBackendPort | undefined>;
  }
  export type IngressServiceBackendPatch = PatchOf<IngressServiceBackend>;
  /** IngressSpec describes the Ingress the user wishes to exist. */
  export interface IngressSpec {
    /** defaultBackend is the backend that should handle requests that don't match any rule. If Rules are not specified, DefaultBackend must be specified. If DefaultBackend is not set, the handling of requests that do not match any of the rules will be up to the Ingress controller. */
    defaultBackend?: Input<networking.v1.IngressBackend | undefined>;
    /** ingressClassName is the name of an IngressClass cluster resource. Ingress controller implementations use this field to know whether they should be serving this Ingress resource, by a transitive connection (controller -> IngressClass -> Ingress resource). Although the `kubernetes.io/ingress.class` annotation (simple constant name) was never formally defined, it was widely supported by Ingress controllers to create a direct binding between Ingress controller and Ingress resources. Newly created Ingress resources should prefer using the field. However, even though the annotation is officially deprecated, for backwards compatibility reasons, ingress controllers should still honor that annotation if present. */
    ingressClassName?: Input<string | undefined>;
    /** rules is a list of host rules used to configure the Ingress. If unspecified, or no rule matches, all traffic is sent to the default backend. */
    rules?: Input<Input<networking.v1.IngressRule>[] | undefined>;
    /** tls represents the TLS configuration. Currently the Ingress only supports a single TLS port, 443. If multiple members of this list specify different hosts, they will be multiplexed on the same port according to the hostname specified through the SNI TLS extension, if the ingress controller fulfilling the ingress supports SNI. */
    tls?: Input<Input<networking.v1.IngressTLS>[] | undefined>;
  }
  export type IngressSpecPatch = PatchOf<IngressSpec>;
  /** IngressStatus describe the current state of the Ingress. */
  export interface IngressStatus {
    /** loadBalancer contains the current status of the load-balancer. */
    loadBalancer?: Input<networking.v1.IngressLoadBalancerStatus | undefined>;
  }
  export type IngressStatusPatch = PatchOf<IngressStatus>;
  /** IngressTLS describes the transport layer security associated with an ingress. */
  export interface IngressTLS {
    /** hosts is a list of hosts included in the TLS certificate. The values in this list must match the name/s used in the tlsSecret. Defaults to the wildcard host setting for the loadbalancer controller fulfilling this Ingress, if left unspecified. */
    hosts?: Input<Input<string>[] | undefined>;
    /** secretName is the name of the secret used to terminate TLS traffic on port 443. Field is left optional to allow TLS routing based on SNI hostname alone. If the SNI host in a listener conflicts with the "Host" header field used by an IngressRule, the SNI host is used for termination and value of the "Host" header is used for routing. */
    secretName?: Input<string | undefined>;
  }
  export type IngressTLSPatch = PatchOf<IngressTLS>;
  /** NetworkPolicy describes what network traffic is allowed for a set of Pods */
  export interface NetworkPolicy {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"networking.k8s.io/v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"NetworkPolicy" | undefined>;
    /** metadata is the standard object metadata. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#metadata */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /** spec represents the specification of the desired behavior for this NetworkPolicy. */
    spec?: Input<networking.v1.NetworkPolicySpec | undefined>;
  }
  export type NetworkPolicyPatch = PatchOf<NetworkPolicy>;
  /** NetworkPolicyEgressRule describes a particular set of traffic that is allowed out of pods matched by a NetworkPolicySpec's podSelector. The traffic must match both ports and to. This type is beta-level in 1.8 */
  export interface NetworkPolicyEgressRule {
    /** ports is a list of destination ports for outgoing traffic. Each item in this list is combined using a logical OR. If this field is empty or missing, this rule matches all ports (traffic not restricted by port). If this field is present and contains at least one item, then this rule allows traffic only if the traffic matches at least one port in the list. */
    ports?: Input<Input<networking.v1.NetworkPolicyPort>[] | undefined>;
    /** to is a list of destinations for outgoing traffic of pods selected for this rule. Items in this list are combined using a logical OR operation. If this field is empty or missing, this rule matches all destinations (traffic not restricted by destination). If this field is present and contains at least one item, this rule allows traffic only if the traffic matches at least one item in the to list. */
    to?: Input<Input<networking.v1.NetworkPolicyPeer>[] | undefined>;
  }
  export type NetworkPolicyEgressRulePatch = PatchOf<NetworkPolicyEgressRule>;
  /** NetworkPolicyIngressRule describes a particular set of traffic that is allowed to the pods matched by a NetworkPolicySpec's podSelector. The traffic must match both ports and from. */
  export interface NetworkPolicyIngressRule {
    /** from is a list of sources which should be able to access the pods selected for this rule. Items in this list are combined using a logical OR operation. If this field is empty or missing, this rule matches all sources (traffic not restricted by source). If this field is present and contains at least one item, this rule allows traffic only if the traffic matches at least one item in the from list. */
    from?: Input<Input<networking.v1.NetworkPolicyPeer>[] | undefined>;
    /** ports is a list of ports which should be made accessible on the pods selected for this rule. Each item in this list is combined using a logical OR. If this field is empty or missing, this rule matches all ports (traffic not restricted by port). If this field is present and contains at least one item, then this rule allows traffic only if the traffic matches at least one port in the list. */
    ports?: Input<Input<networking.v1.NetworkPolicyPort>[] | undefined>;
  }
  export type NetworkPolicyIngressRulePatch = PatchOf<NetworkPolicyIngressRule>;
  /** NetworkPolicyPeer describes a peer to allow traffic to/from. Only certain combinations of fields are allowed */
  export interface NetworkPolicyPeer {
    /** ipBlock defines policy on a particular IPBlock. If this field is set then neither of the other fields can be. */
    ipBlock?: Input<networking.v1.IPBlock | undefined>;
    /**
     * namespaceSelector selects namespaces using cluster-scoped labels. This field follows standard label selector semantics; if present but empty, it selects all namespaces.
     *
     * If podSelector is also set, then the NetworkPolicyPeer as a whole selects the pods matching podSelector in the namespaces selected by namespaceSelector. Otherwise it selects all pods in the namespaces selected by namespaceSelector.
     */
    namespaceSelector?: Input<meta.v1.LabelSelector | undefined>;
    /**
     * podSelector is a label selector which selects pods. This field follows standard label selector semantics; if present but empty, it selects all pods.
     *
     * If namespaceSelector is also set, then the NetworkPolicyPeer as a whole selects the pods matching podSelector in the Namespaces selected by NamespaceSelector. Otherwise it selects the pods matching podSelector in the policy's own namespace.
     */
    podSelector?: Input<meta.v1.LabelSelector | undefined>;
  }
  export type NetworkPolicyPeerPatch = PatchOf<NetworkPolicyPeer>;
  /** NetworkPolicyPort describes a port to allow traffic on */
  export interface NetworkPolicyPort {
    /** endPort indicates that the range of ports from port to endPort if set, inclusive, should be allowed by the policy. This field cannot be defined if the port field is not defined or if the port field is defined as a named (string) port. The endPort must be equal or greater than port. */
    endPort?: Input<number | undefined>;
    /** port represents the port on the given protocol. This can either be a numerical or named port on a pod. If this field is not provided, this matches all port names and numbers. If present, only traffic on the specified protocol AND port will be matched. */
    port?: Input<number | string | undefined>;
    /**
     * protocol represents the protocol (TCP, UDP, or SCTP) which traffic must match. If not specified, this field defaults to TCP.
     *
     * Possible enum values:
     *  - `"SCTP"` is the SCTP protocol.
     *  - `"TCP"` is the TCP protocol.
     *  - `"UDP"` is the UDP protocol.
     */
    protocol?: Input<string | undefined>;
  }
  export type NetworkPolicyPortPatch = PatchOf<NetworkPolicyPort>;
  /** NetworkPolicySpec provides the specification of a NetworkPolicy */
  export interface NetworkPolicySpec {
    /** egress is a list of egress rules to be applied to the selected pods. Outgoing traffic is allowed if there are no NetworkPolicies selecting the pod (and cluster policy otherwise allows the traffic), OR if the traffic matches at least one egress rule across all of the NetworkPolicy objects whose podSelector matches the pod. If this field is empty then this NetworkPolicy limits all outgoing traffic (and serves solely to ensure that the pods it selects are isolated by default). This field is beta-level in 1.8 */
    egress?: Input<Input<networking.v1.NetworkPolicyEgressRule>[] | undefined>;
    /** ingress is a list of ingress rules to be applied to the selected pods. Traffic is allowed to a pod if there are no NetworkPolicies selecting the pod (and cluster policy otherwise allows the traffic), OR if the traffic source is the pod's local node, OR if the traffic matches at least one ingress rule across all of the NetworkPolicy objects whose podSelector matches the pod. If this field is empty then this NetworkPolicy does not allow any traffic (and serves solely to ensure that the pods it selects are isolated by default) */
    ingress?: Input<Input<networking.v1.NetworkPolicyIngressRule>[] | undefined>;
    /** podSelector selects the pods to which this NetworkPolicy object applies. The array of rules is applied to any pods selected by this field. An empty selector matches all pods in the policy's namespace. Multiple network policies can select the same set of pods. In this case, the ingress rules for each are combined additively. This field is optional. If it is not specified, it defaults to an empty selector. */
    podSelector?: Input<meta.v1.LabelSelector | undefined>;
    /** policyTypes is a list of rule types that the NetworkPolicy relates to. Valid options are ["Ingress"], ["Egress"], or ["Ingress", "Egress"]. If this field is not specified, it will default based on the existence of ingress or egress rules; policies that contain an egress section are assumed to affect egress, and all policies (whether or not they contain an ingress section) are assumed to affect ingress. If you want to write an egress-only policy, you must explicitly specify policyTypes [ "Egress" ]. Likewise, if you want to write a policy that specifies that no egress is allowed, you must specify a policyTypes value that include "Egress" (since such a policy would not include an egress section and would otherwise default to just [ "Ingress" ]). This field is beta-level in 1.8 */
    policyTypes?: Input<Input<string>[] | undefined>;
  }
  export type NetworkPolicySpecPatch = PatchOf<NetworkPolicySpec>;
  /** ParentReference describes a reference to a parent object. */
  export interface ParentReference {
    /** group is the group of the object being referenced. */
    group?: Input<string | undefined>;
    /** name is the name of the object being referenced. */
    name: Input<string>;
    /** namespace is the namespace of the object being referenced. */
    namespace?: Input<string | undefined>;
    /** resource is the resource of the object being referenced. */
    resource: Input<string>;
  }
  export type ParentReferencePatch = PatchOf<ParentReference>;
  /** ServiceBackendPort is the service port being referenced. */
  export interface ServiceBackendPort {
    /** name is the name of the port on the Service. This is a mutually exclusive setting with "Number". */
    name?: Input<string | undefined>;
    /** number is the numerical port number (e.g. 80) on the Service. This is a mutually exclusive setting with "Name". */
    number?: Input<number | undefined>;
  }
  export type ServiceBackendPortPatch = PatchOf<ServiceBackendPort>;
  /** ServiceCIDR defines a range of IP addresses using CIDR format (e.g. 192.168.0.0/24 or 2001:db2::/64). This range is used to allocate ClusterIPs to Service objects. */
  export interface ServiceCIDR {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"networking.k8s.io/v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"ServiceCIDR" | undefined>;
    /** metadata is the standard object metadata. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#metadata */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /** spec is the desired state of the ServiceCIDR. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#spec-and-status */
    spec?: Input<networking.v1.ServiceCIDRSpec | undefined>;
    /** status represents the current state of the ServiceCIDR. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#spec-and-status */
    status?: Input<networking.v1.ServiceCIDRStatus | undefined>;
  }
  export type ServiceCIDRPatch = PatchOf<ServiceCIDR>;
  /** ServiceCIDRSpec define the CIDRs the user wants to use for allocating ClusterIPs for Services. */
  export interface ServiceCIDRSpec {
    /** cidrs defines the IP blocks in CIDR notation (e.g. "192.168.0.0/24" or "2001:db8::/64") from which to assign service cluster IPs. Max of two CIDRs is allowed, one of each IP family. This field is immutable. */
    cidrs?: Input<Input<string>[] | undefined>;
  }
  export type ServiceCIDRSpecPatch = PatchOf<ServiceCIDRSpec>;
  /** ServiceCIDRStatus describes the current state of the ServiceCIDR. */
  export interface ServiceCIDRStatus {
    /** conditions holds an array of metav1.Condition that describe the state of the ServiceCIDR. Current service state */
    conditions?: Input<Input<meta.v1.Condition>[] | undefined>;
  }
  export type ServiceCIDRStatusPatch = PatchOf<ServiceCIDRStatus>;
}
export namespace node.v1 {
  /** Overhead structure represents the resource overhead associated with running a pod. */
  export interface Overhead {
    /** podFixed represents the fixed resource overhead associated with running a pod. */
    podFixed?: Input<{ [key: string]: Input<number | string> } | undefined>;
  }
  export type OverheadPatch = PatchOf<Overhead>;
  /** RuntimeClass defines a class of container runtime supported in the cluster. The RuntimeClass is used to determine which container runtime is used to run all containers in a pod. RuntimeClasses are manually defined by a user or cluster provisioner, and referenced in the PodSpec. The Kubelet is responsible for resolving the RuntimeClassName reference before running the pod.  For more details, see https://kubernetes.io/docs/concepts/containers/runtime-class/ */
  export interface RuntimeClass {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"node.k8s.io/v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"RuntimeClass" | undefined>;
    /** metadata is the standard object metadata. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#metadata */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /** handler specifies the underlying runtime and configuration that the CRI implementation will use to handle pods of this class. The possible values are specific to the node & CRI configuration.  It is assumed that all handlers are available on every node, and handlers of the same name are equivalent on every node. For example, a handler called "runc" might specify that the runc OCI runtime (using native Linux containers) will be used to run the containers in a pod. The Handler must be lowercase, conform to the DNS Label (RFC 1123) requirements, and is immutable. */
    handler: Input<string>;
    /**
     * overhead represents the resource overhead associated with running a pod for a given RuntimeClass. For more details, see
     *  https://kubernetes.io/docs/concepts/scheduling-eviction/pod-overhead/
     */
    overhead?: Input<node.v1.Overhead | undefined>;
    /** scheduling holds the scheduling constraints to ensure that pods running with this RuntimeClass are scheduled to nodes that support it. If scheduling is nil, this RuntimeClass is assumed to be supported by all nodes. */
    scheduling?: Input<node.v1.Scheduling | undefined>;
  }
  export type RuntimeClassPatch = PatchOf<RuntimeClass>;
  /** Scheduling specifies the scheduling constraints for nodes supporting a RuntimeClass. */
  export interface Scheduling {
    /** nodeSelector lists labels that must be present on nodes that support this RuntimeClass. Pods using this RuntimeClass can only be scheduled to a node matched by this selector. The RuntimeClass nodeSelector is merged with a pod's existing nodeSelector. Any conflicts will cause the pod to be rejected in admission. */
    nodeSelector?: Input<{ [key: string]: Input<string> } | undefined>;
    /** tolerations are appended (excluding duplicates) to pods running with this RuntimeClass during admission, effectively unioning the set of nodes tolerated by the pod and the RuntimeClass. */
    tolerations?: Input<Input<core.v1.Toleration>[] | undefined>;
  }
  export type SchedulingPatch = PatchOf<Scheduling>;
}
export namespace policy.v1 {
  /** PodDisruptionBudget is an object to define the max disruption that can be caused to a collection of pods */
  export interface PodDisruptionBudget {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"policy/v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"PodDisruptionBudget" | undefined>;
    /** metadata is the standard object's metadata. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#metadata */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /** spec is the specification of the desired behavior of the PodDisruptionBudget. */
    spec?: Input<policy.v1.PodDisruptionBudgetSpec | undefined>;
    /** status is the most recently observed status of the PodDisruptionBudget. */
    status?: Input<policy.v1.PodDisruptionBudgetStatus | undefined>;
  }
  export type PodDisruptionBudgetPatch = PatchOf<PodDisruptionBudget>;
  /** PodDisruptionBudgetSpec is a description of a PodDisruptionBudget. */
  export interface PodDisruptionBudgetSpec {
    /** maxUnavailable indicates that an eviction is allowed if at most "maxUnavailable" pods selected by "selector" are unavailable after the eviction, i.e. even in absence of the evicted pod. For example, one can prevent all voluntary evictions by specifying 0. This is a mutually exclusive setting with "minAvailable". */
    maxUnavailable?: Input<number | string | undefined>;
    /** minAvailable indicates that an eviction is allowed if at least "minAvailable" pods selected by "selector" will still be available after the eviction, i.e. even in the absence of the evicted pod.  So for example you can prevent all voluntary evictions by specifying "100%". */
    minAvailable?: Input<number | string | undefined>;
    /** selector is a label query over pods whose evictions are managed by the disruption budget. A null selector will match no pods, while an empty ({}) selector will select all pods within the namespace. */
    selector?: Input<meta.v1.LabelSelector | undefined>;
    /**
     * unhealthyPodEvictionPolicy defines the criteria for when unhealthy pods should be considered for eviction. Current implementation considers healthy pods, as pods that have status.conditions item with type="Ready",status="True".
     *
     * Valid policies are IfHealthyBudget and AlwaysAllow. If no policy is specified, the default behavior will be used, which corresponds to the IfHealthyBudget policy.
     *
     * IfHealthyBudget policy means that running pods (status.phase="Running"), but not yet healthy can be evicted only if the guarded application is not disrupted (status.currentHealthy is at least equal to status.desiredHealthy). Healthy pods will be subject to the PDB for eviction.
     *
     * AlwaysAllow policy means that all running pods (status.phase="Running"), but not yet healthy are considered disrupted and can be evicted regardless of whether the criteria in a PDB is met. This means perspective running pods of a disrupted application might not get a chance to become healthy. Healthy pods will be subject to the PDB for eviction.
     *
     * Additional policies may be added in the future. Clients making eviction decisions should disallow eviction of unhealthy pods if they encounter an unrecognized policy in this field.
     *
     * Possible enum values:
     *  - `"AlwaysAllow"` policy means that all running pods (status.phase="Running"), but not yet healthy are considered disrupted and can be evicted regardless of whether the criteria in a PDB is met. This means perspective running pods of a disrupted application might not get a chance to become healthy. Healthy pods will be subject to the PDB for eviction.
     *  - `"IfHealthyBudget"` policy means that running pods (status.phase="Running"), but not yet healthy can be evicted only if the guarded application is not disrupted (status.currentHealthy is at least equal to status.desiredHealthy). Healthy pods will be subject to the PDB for eviction.
     */
    unhealthyPodEvictionPolicy?: Input<string | undefined>;
  }
  export type PodDisruptionBudgetSpecPatch = PatchOf<PodDisruptionBudgetSpec>;
  /** PodDisruptionBudgetStatus represents information about the status of a PodDisruptionBudget. Status may trail the actual state of a system. */
  export interface PodDisruptionBudgetStatus {
    /**
     * Conditions contain conditions for PDB. The disruption controller sets the DisruptionAllowed condition. The following are known values for the reason field (additional reasons could be added in the future): - SyncFailed: The controller encountered an error and wasn't able to compute
     *               the number of allowed disruptions. Therefore no disruptions are
     *               allowed and the status of the condition will be False.
     * - InsufficientPods: The number of pods are either at or below the number
     *                     required by the PodDisruptionBudget. No disruptions are
     *                     allowed and the status of the condition will be False.
     * - SufficientPods: There are more pods than required by the PodDisruptionBudget.
     *                   The condition will be True, and the number of allowed
     *                   disruptions are provided by the disruptionsAllowed property.
     */
    conditions?: Input<Input<meta.v1.Condition>[] | undefined>;
    /** current number of healthy pods */
    currentHealthy?: Input<number | undefined>;
    /** minimum desired number of healthy pods */
    desiredHealthy?: Input<number | undefined>;
    /** DisruptedPods contains information about pods whose eviction was processed by the API server eviction subresource handler but has not yet been observed by the PodDisruptionBudget controller. A pod will be in this map from the time when the API server processed the eviction request to the time when the pod is seen by PDB controller as having been marked for deletion (or after a timeout). The key in the map is the name of the pod and the value is the time when the API server processed the eviction request. If the deletion didn't occur and a pod is still there it will be removed from the list automatically by PodDisruptionBudget controller after some time. If everything goes smooth this map should be empty for the most of the time. Large number of entries in the map may indicate problems with pod deletions. */
    disruptedPods?: Input<{ [key: string]: Input<string> } | undefined>;
    /** Number of pod disruptions that are currently allowed. */
    disruptionsAllowed?: Input<number | undefined>;
    /** total number of pods counted by this disruption budget */
    expectedPods?: Input<number | undefined>;
    /** Most recent generation observed when updating this PDB status. DisruptionsAllowed and other status information is valid only if observedGeneration equals to PDB's object generation. */
    observedGeneration?: Input<number | undefined>;
  }
  export type PodDisruptionBudgetStatusPatch = PatchOf<PodDisruptionBudgetStatus>;
}
export namespace rbac.v1 {
  /** AggregationRule describes how to locate ClusterRoles to aggregate into the ClusterRole */
  export interface AggregationRule {
    /** clusterRoleSelectors holds a list of selectors which will be used to find ClusterRoles and create the rules. If any of the selectors match, then the ClusterRole's permissions will be added */
    clusterRoleSelectors?: Input<Input<meta.v1.LabelSelector>[] | undefined>;
  }
  export type AggregationRulePatch = PatchOf<AggregationRule>;
  /** ClusterRole is a cluster level, logical grouping of PolicyRules that can be referenced as a unit by a RoleBinding or ClusterRoleBinding. */
  export interface ClusterRole {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"rbac.authorization.k8s.io/v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"ClusterRole" | undefined>;
    /** metadata is the standard object's metadata. */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /** aggregationRule is an optional field that describes how to build the Rules for this ClusterRole. If AggregationRule is set, then the Rules are controller managed and direct changes to Rules will be stomped by the controller. */
    aggregationRule?: Input<rbac.v1.AggregationRule | undefined>;
    /** rules holds all the PolicyRules for this ClusterRole */
    rules?: Input<Input<rbac.v1.PolicyRule>[] | undefined>;
  }
  export type ClusterRolePatch = PatchOf<ClusterRole>;
  /** ClusterRoleBinding references a ClusterRole, but not contain it.  It can reference a ClusterRole in the global namespace, and adds who information via Subject. */
  export interface ClusterRoleBinding {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"rbac.authorization.k8s.io/v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"ClusterRoleBinding" | undefined>;
    /** metadata is the standard object's metadata. */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /** roleRef can only reference a ClusterRole in the global namespace. If the RoleRef cannot be resolved, the Authorizer must return an error. This field is immutable. */
    roleRef: Input<rbac.v1.RoleRef>;
    /** subjects holds references to the objects the role applies to. */
    subjects?: Input<Input<rbac.v1.Subject>[] | undefined>;
  }
  export type ClusterRoleBindingPatch = PatchOf<ClusterRoleBinding>;
  /** PolicyRule holds information that describes a policy rule, but does not contain information about who the rule applies to or which namespace the rule applies to. */
  export interface PolicyRule {
    /** apiGroups is the name of the APIGroup that contains the resources.  If multiple API groups are specified, any action requested against one of the enumerated resources in any API group will be allowed. "" represents the core API group and "*" represents all API groups. */
    apiGroups?: Input<Input<string>[] | undefined>;
    /** nonResourceURLs is a set of partial urls that a user should have access to.  *s are allowed, but only as the full, final step in the path Since non-resource URLs are not namespaced, this field is only applicable for ClusterRoles referenced from a ClusterRoleBinding. Rules can either apply to API resources (such as "pods" or "secrets") or non-resource URL paths (such as "/api"),  but not both. */
    nonResourceURLs?: Input<Input<string>[] | undefined>;
    /** resourceNames is an optional white list of names that the rule applies to.  An empty set means that everything is allowed. */
    resourceNames?: Input<Input<string>[] | undefined>;
    /** resources is a list of resources this rule applies to. '*' represents all resources. */
    resources?: Input<Input<string>[] | undefined>;
    /** verbs is a list of Verbs that apply to ALL the ResourceKinds contained in this rule. '*' represents all verbs. */
    verbs: Input<Input<string>[]>;
  }
  export type PolicyRulePatch = PatchOf<PolicyRule>;
  /** Role is a namespaced, logical grouping of PolicyRules that can be referenced as a unit by a RoleBinding. */
  export interface Role {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"rbac.authorization.k8s.io/v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"Role" | undefined>;
    /** metadata is the standard object's metadata. */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /** rules holds all the PolicyRules for this Role */
    rules?: Input<Input<rbac.v1.PolicyRule>[] | undefined>;
  }
  export type RolePatch = PatchOf<Role>;
  /** RoleBinding references a role, but does not contain it.  It can reference a Role in the same namespace or a ClusterRole in the global namespace. It adds who information via Subjects and namespace information by which namespace it exists in.  RoleBindings in a given namespace only have effect in that namespace. */
  export interface RoleBinding {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"rbac.authorization.k8s.io/v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"RoleBinding" | undefined>;
    /** metadata is the standard object's metadata. */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /** roleRef can reference a Role in the current namespace or a ClusterRole in the global namespace. If the RoleRef cannot be resolved, the Authorizer must return an error. This field is immutable. */
    roleRef: Input<rbac.v1.RoleRef>;
    /** subjects holds references to the objects the role applies to. */
    subjects?: Input<Input<rbac.v1.Subject>[] | undefined>;
  }
  export type RoleBindingPatch = PatchOf<RoleBinding>;
  /** RoleRef contains information that points to the role being used */
  export interface RoleRef {
    /** apiGroup is the group for the resource being referenced */
    apiGroup?: Input<string | undefined>;
    /** kind is the type of resource being referenced */
    kind: Input<string>;
    /** name is the name of resource being referenced */
    name: Input<string>;
  }
  export type RoleRefPatch = PatchOf<RoleRef>;
  /** Subject contains a reference to the object or user identities a role binding applies to.  This can either hold a direct API object reference, or a value for non-objects such as user and group names. */
  export interface Subject {
    /** apiGroup holds the API group of the referenced subject. Defaults to "" for ServiceAccount subjects. Defaults to "rbac.authorization.k8s.io" for User and Group subjects. */
    apiGroup?: Input<string | undefined>;
    /** kind of object being referenced. Values defined by this API group are "User", "Group", and "ServiceAccount". If the Authorizer does not recognized the kind value, the Authorizer should report an error. */
    kind: Input<string>;
    /** name of the object being referenced. */
    name: Input<string>;
    /** namespace of the referenced object.  If the object kind is non-namespace, such as "User" or "Group", and this value is not empty the Authorizer should report an error. */
    namespace?: Input<string | undefined>;
  }
  export type SubjectPatch = PatchOf<Subject>;
}
export namespace resource.v1 {
  /**
   * AllocatedDeviceStatus contains the status of an allocated device, if the driver chooses to report it. This may include driver-specific information.
   *
   * The combination of Driver, Pool, Device, and ShareID must match the corresponding key in Status.Allocation.Devices.
   */
  export interface AllocatedDeviceStatus {
    /**
     * Conditions contains the latest observation of the device's state. If the device has been configured according to the class and claim config references, the `Ready` condition should be True.
     *
     * Must not contain more than 8 entries.
     */
    conditions?: Input<Input<meta.v1.Condition>[] | undefined>;
    /**
     * Data contains arbitrary driver-specific data.
     *
     * The length of the raw data must be smaller or equal to 10 Ki.
     */
    data?: Input<{ [key: string]: unknown } | undefined>;
    /** Device references one device instance via its name in the driver's resource pool. It must be a DNS label. */
    device: Input<string>;
    /**
     * Driver specifies the name of the DRA driver whose kubelet plugin should be invoked to process the allocation once the claim is needed on a node.
     *
     * Must be a DNS subdomain and should end with a DNS domain owned by the vendor of the driver. It should use only lower case characters.
     */
    driver: Input<string>;
    /** NetworkData contains network-related information specific to the device. */
    networkData?: Input<resource.v1.NetworkDeviceData | undefined>;
    /**
     * This name together with the driver name and the device name field identify which device was allocated (`<driver name>/<pool name>/<device name>`).
     *
     * Must not be longer than 253 characters and may contain one or more DNS sub-domains separated by slashes.
     */
    pool: Input<string>;
    /** ShareID uniquely identifies an individual allocation share of the device. */
    shareID?: Input<string | undefined>;
  }
  export type AllocatedDeviceStatusPatch = PatchOf<AllocatedDeviceStatus>;
  /** AllocationResult contains attributes of an allocated resource. */
  export interface AllocationResult {
    /**
     * AllocationTimestamp stores the time when the resources were allocated. This field is not guaranteed to be set, in which case that time is unknown.
     *
     * This is a beta field and requires enabling the DRADeviceBindingConditions and DRAResourceClaimDeviceStatus feature gate.
     */
    allocationTimestamp?: Input<string | undefined>;
    /** Devices is the result of allocating devices. */
    devices?: Input<resource.v1.DeviceAllocationResult | undefined>;
    /** NodeSelector defines where the allocated resources are available. If unset, they are available everywhere. */
    nodeSelector?: Input<core.v1.NodeSelector | undefined>;
  }
  export type AllocationResultPatch = PatchOf<AllocationResult>;
  /** CELDeviceSelector contains a CEL expression for selecting a device. */
  export interface CELDeviceSelector {
    /**
     * Expression is a CEL expression which evaluates a single device. It must evaluate to true when the device under consideration satisfies the desired criteria, and false when it does not. Any other result is an error and causes allocation of devices to abort.
     *
     * The expression's input is an object named "device", which carries the following properties:
     *  - driver (string): the name of the driver which defines this device.
     *  - attributes (map[string]object): the device's attributes, grouped by prefix
     *    (e.g. device.attributes["dra.example.com"] evaluates to an object with all
     *    of the attributes which were prefixed by "dra.example.com").
     *  - capacity (map[string]object): the device's capacities, grouped by prefix.
     *  - allowMultipleAllocations (bool): the allowMultipleAllocations property of the device
     *    (v1.34+ with the DRAConsumableCapacity feature enabled).
     *
     * Example: Consider a device with driver="dra.example.com", which exposes two attributes named "model" and "ext.example.com/family" and which exposes one capacity named "modules". This input to this expression would have the following fields:
     *
     *     device.driver
     *     device.attributes["dra.example.com"].model
     *     device.attributes["ext.example.com"].family
     *     device.capacity["dra.example.com"].modules
     *
     * The device.driver field can be used to check for a specific driver, either as a high-level precondition (i.e. you only want to consider devices from this driver) or as part of a multi-clause expression that is meant to consider devices from different drivers.
     *
     * The value type of each attribute is defined by the device definition, and users who write these expressions must consult the documentation for their specific drivers. The value type of each capacity is Quantity.
     *
     * If an unknown prefix is used as a lookup in either device.attributes or device.capacity, an empty map will be returned. Any reference to an unknown field will cause an evaluation error and allocation to abort.
     *
     * A robust expression should check for the existence of attributes before referencing them.
     *
     * Common errors: - "no such key": Use optional chaining (.? followed by orValue())
     *   or guarding the check with has() for optional fields.
     *   See CEL Optional Types for details:
     *   https://pkg.go.dev/github.com/google/cel-go@v0.17.4/cel#OptionalTypes
     *
     * For more CEL expression syntax and examples, see: https://kubernetes.io/docs/reference/using-api/cel/
     *
     * For ease of use, the cel.bind() function is enabled, and can be used to simplify expressions that access multiple attributes with the same domain. For example:
     *
     *     cel.bind(dra, device.attributes["dra.example.com"], dra.someBool && dra.anotherBool)
     *
     * When the DRAListTypeAttributes feature gate is enabled, the includes() helper is available and it can work for both scalar and list-type attributes. It was introduced to support smooth migration from scalar attributes to list-type attributes while keeping CEL expressions simple. For example:
     *
     *     device.attributes["dra.example.com"].models.includes("some-model")
     *
     * The length of the expression must be smaller or equal to 10 Ki. The cost of evaluating it is also limited based on the estimated number of logical steps.
     */
    expression: Input<string>;
  }
  export type CELDeviceSelectorPatch = PatchOf<CELDeviceSelector>;
  /**
   * CapacityRequestPolicy defines how requests consume device capacity.
   *
   * Must not set more than one ValidRequestValues.
   */
  export interface CapacityRequestPolicy {
    /** Default specifies how much of this capacity is consumed by a request that does not contain an entry for it in DeviceRequest's Capacity. */
    default?: Input<number | string | undefined>;
    /**
     * ValidRange defines an acceptable quantity value range in consuming requests.
     *
     * If this field is set, Default must be defined and it must fall within the defined ValidRange.
     *
     * If the requested amount does not fall within the defined range, the request violates the policy, and this device cannot be allocated.
     *
     * If the request doesn't contain this capacity entry, Default value is used.
     */
    validRange?: Input<resource.v1.CapacityRequestPolicyRange | undefined>;
    /**
     * ValidValues defines a set of acceptable quantity values in consuming requests.
     *
     * Must not contain more than 10 entries. Must be sorted in ascending order.
     *
     * If this field is set, Default must be defined and it must be included in ValidValues list.
     *
     * If the requested amount does not match any valid value but smaller than some valid values, the scheduler calculates the smallest valid value that is greater than or equal to the request. That is: min(ceil(requestedValue) ∈ validValues), where requestedValue ≤ max(validValues).
     *
     * If the requested amount exceeds all valid values, the request violates the policy, and this device cannot be allocated.
     */
    validValues?: Input<Input<number | string>[] | undefined>;
  }
  export type CapacityRequestPolicyPatch = PatchOf<CapacityRequestPolicy>;
  /**
   * CapacityRequestPolicyRange defines a valid range for consumable capacity values.
   *
   * If the DRAFractionalCapacityRange feature gate is enabled and at least one of Min, Max, or Step is a fractional quantity (i.e. its value is not an integer), milli-unit arithmetic is used instead, supporting values with up to 3 decimal places (e.g. 100m = 0.1). The largest supported value then is 1000 times smaller compared to using 64-bit integers. Otherwise, all comparisons use 64-bit integer arithmetic via resource.Quantity.Value().
   *
   *   - If the requested amount is less than Min, it is rounded up to the Min value.
   *   - If Step is set and the requested amount is between Min and Max but not aligned with Step,
   *     it will be rounded up to the next value equal to Min + (n * Step).
   *   - If Step is not set, the requested amount is used as-is if it falls within the range Min to Max (if set).
   *   - If the requested or rounded amount exceeds Max (if set), the request does not satisfy the policy,
   *     and the device cannot be allocated.
   */
  export interface CapacityRequestPolicyRange {
    /**
     * Max defines the upper limit for capacity that can be requested.
     *
     * Max must be less than or equal to the capacity value. Min and requestPolicy.default must be less than or equal to the maximum.
     */
    max?: Input<number | string | undefined>;
    /**
     * Min specifies the minimum capacity allowed for a consumption request.
     *
     * Min must be greater than or equal to zero, and less than or equal to the capacity value. requestPolicy.default must be more than or equal to the minimum.
     */
    min: Input<number | string>;
    /**
     * Step defines the step size between valid capacity amounts within the range.
     *
     * Max (if set) and requestPolicy.default must be a multiple of Step. Min + Step must be less than or equal to the capacity value.
     */
    step?: Input<number | string | undefined>;
  }
  export type CapacityRequestPolicyRangePatch = PatchOf<CapacityRequestPolicyRange>;
  /** CapacityRequirements defines the capacity requirements for a specific device request. */
  export interface CapacityRequirements {
    /**
     * Requests represent individual device resource requests for distinct resources, all of which must be provided by the device.
     *
     * This value is used as an additional filtering condition against the available capacity on the device. This is semantically equivalent to a CEL selector with `device.capacity[<domain>].<name>.compareTo(quantity(<request quantity>)) >= 0`. For example, device.capacity['test-driver.cdi.k8s.io'].counters.compareTo(quantity('2')) >= 0.
     *
     * When a requestPolicy is defined, the requested amount is adjusted upward to the nearest valid value based on the policy. If the requested amount cannot be adjusted to a valid value—because it exceeds what the requestPolicy allows— the device is considered ineligible for allocation.
     *
     * For any capacity that is not explicitly requested: - If no requestPolicy is set, the default consumed capacity is equal to the full device capacity
     *   (i.e., the whole device is claimed).
     * - If a requestPolicy is set, the default consumed capacity is determined according to that policy.
     *
     * If the device allows multiple allocation, the aggregated amount across all requests must not exceed the capacity value. The consumed capacity, which may be adjusted based on the requestPolicy if defined, is recorded in the resource claim’s status.devices[*].consumedCapacity field.
     */
    requests?: Input<{ [key: string]: Input<number | string> } | undefined>;
  }
  export type CapacityRequirementsPatch = PatchOf<CapacityRequirements>;
  /** Counter describes a quantity associated with a device. */
  export interface Counter {
    /** Value defines how much of a certain device counter is available. */
    value: Input<number | string>;
  }
  export type CounterPatch = PatchOf<Counter>;
  /**
   * CounterSet defines a named set of counters that are available to be used by devices defined in the ResourcePool.
   *
   * The counters are not allocatable by themselves, but can be referenced by devices. When a device is allocated, the portion of counters it uses will no longer be available for use by other devices.
   */
  export interface CounterSet {
    /**
     * Counters defines the set of counters for this CounterSet The name of each counter must be unique in that set and must be a DNS label.
     *
     * The maximum number of counters is 32.
     */
    counters: Input<{ [key: string]: Input<resource.v1.Counter> }>;
    /** Name defines the name of the counter set. It must be a DNS label. */
    name: Input<string>;
  }
  export type CounterSetPatch = PatchOf<CounterSet>;
  /** Device represents one individual hardware instance that can be selected based on its attributes. Besides the name, exactly one field must be set. */
  export interface Device {
    /**
     * AllNodes indicates that all nodes have access to the device.
     *
     * Must only be set if Spec.PerDeviceNodeSelection is set to true. At most one of NodeName, NodeSelector and AllNodes can be set.
     */
    allNodes?: Input<boolean | undefined>;
    /**
     * AllowMultipleAllocations marks whether the device is allowed to be allocated to multiple DeviceRequests.
     *
     * If AllowMultipleAllocations is set to true, the device can be allocated more than once, and all of its capacity is consumable, regardless of whether the requestPolicy is defined or not.
     */
    allowMultipleAllocations?: Input<boolean | undefined>;
    /**
     * Attributes defines the set of attributes for this device. The name of each attribute must be unique in that set.
     *
     * The maximum number of attributes and capacities combined is 32.
     */
    attributes?: Input<{ [key: string]: Input<resource.v1.DeviceAttribute> } | undefined>;
    /**
     * BindingConditions defines the conditions for proceeding with binding. All of these conditions must be set in the per-device status conditions with a value of True to proceed with binding the pod to the node while scheduling the pod.
     *
     * The maximum number of binding conditions is 4.
     *
     * The conditions must be a valid condition type string.
     *
     * This is a beta field and requires enabling the DRADeviceBindingConditions and DRAResourceClaimDeviceStatus feature gates.
     */
    bindingConditions?: Input<Input<string>[] | undefined>;
    /**
     * BindingFailureConditions defines the conditions for binding failure. They may be set in the per-device status conditions. If any is set to "True", a binding failure occurred.
     *
     * The maximum number of binding failure conditions is 4.
     *
     * The conditions must be a valid condition type string.
     *
     * This is a beta field and requires enabling the DRADeviceBindingConditions and DRAResourceClaimDeviceStatus feature gates.
     */
    bindingFailureConditions?: Input<Input<string>[] | undefined>;
    /**
     * BindsToNode indicates if the usage of an allocation involving this device has to be limited to exactly the node that was chosen when allocating the claim. If set to true, the scheduler will set the ResourceClaim.Status.Allocation.NodeSelector to match the node where the allocation was made.
     *
     * This is a beta field and requires enabling the DRADeviceBindingConditions and DRAResourceClaimDeviceStatus feature gates.
     */
    bindsToNode?: Input<boolean | undefined>;
    /**
     * Capacity defines the set of capacities for this device. The name of each capacity must be unique in that set.
     *
     * The maximum number of attributes and capacities combined is 32.
     */
    capacity?: Input<{ [key: string]: Input<resource.v1.DeviceCapacity> } | undefined>;
    /**
     * ConsumesCounters defines a list of references to sharedCounters and the set of counters that the device will consume from those counter sets.
     *
     * There can only be a single entry per counterSet.
     *
     * The maximum number of device counter consumptions per device is 2.
     */
    consumesCounters?: Input<Input<resource.v1.DeviceCounterConsumption>[] | undefined>;
    /** Name is unique identifier among all devices managed by the driver in the pool. It must be a DNS label. */
    name: Input<string>;
    /** NodeAllocatableResources defines the mapping of node resources that are managed by the DRA driver exposing this device. This includes resources currently reported in v1.Node `status.allocatable` that are not extended resources (see https://kubernetes.io/docs/concepts/configuration/manage-resources-containers/#extended-resources). Examples include "cpu", "memory", "ephemeral-storage", and hugepages. In addition to standard requests made through the Pod `spec`, these resources can also be requested through claims and allocated by the DRA driver. For example, a CPU DRA driver might allocate exclusive CPUs or auxiliary node memory dependencies of an accelerator device. The keys of this map are the node-allocatable resource names (e.g., "cpu", "memory"). Extended resource names are not permitted as keys. */
    nodeAllocatableResources?: Input<{ [key: string]: Input<resource.v1.NodeAllocatableResource> } | undefined>;
    /**
     * NodeName identifies the node where the device is available.
     *
     * Must only be set if Spec.PerDeviceNodeSelection is set to true. At most one of NodeName, NodeSelector and AllNodes can be set.
     */
    nodeName?: Input<string | undefined>;
    /**
     * NodeSelector defines the nodes where the device is available.
     *
     * Must use exactly one term.
     *
     * Must only be set if Spec.PerDeviceNodeSelection is set to true. At most one of NodeName, NodeSelector and AllNodes can be set.
     */
    nodeSelector?: Input<core.v1.NodeSelector | undefined>;
    /**
     * If specified, these are the driver-defined taints.
     *
     * The maximum number of taints is 16. If taints are set for any device in a ResourceSlice, then the maximum number of allowed devices per ResourceSlice is 64 instead of 128.
     *
     * This is a beta field and requires enabling the DRADeviceTaints feature gate.
     */
    taints?: Input<Input<resource.v1.DeviceTaint>[] | undefined>;
  }
  export type DevicePatch = PatchOf<Device>;
  /** DeviceAllocationConfiguration gets embedded in an AllocationResult. */
  export interface DeviceAllocationConfiguration {
    /** Opaque provides driver-specific configuration parameters. */
    opaque?: Input<resource.v1.OpaqueDeviceConfiguration | undefined>;
    /**
     * Requests lists the names of requests where the configuration applies. If empty, its applies to all requests.
     *
     * References to subrequests must include the name of the main request and may include the subrequest using the format <main request>[/<subrequest>]. If just the main request is given, the configuration applies to all subrequests.
     */
    requests?: Input<Input<string>[] | undefined>;
    /**
     * Source records whether the configuration comes from a class and thus is not something that a normal user would have been able to set or from a claim.
     *
     *
     * Possible enum values:
     *  - `"FromClaim"`
     *  - `"FromClass"`
     */
    source: Input<string>;
  }
  export type DeviceAllocationConfigurationPatch = PatchOf<DeviceAllocationConfiguration>;
  /** DeviceAllocationResult is the result of allocating devices. */
  export interface DeviceAllocationResult {
    /**
     * This field is a combination of all the claim and class configuration parameters. Drivers can distinguish between those based on a flag.
     *
     * This includes configuration parameters for drivers which have no allocated devices in the result because it is up to the drivers which configuration parameters they support. They can silently ignore unknown configuration parameters.
     */
    config?: Input<Input<resource.v1.DeviceAllocationConfiguration>[] | undefined>;
    /** Results lists all allocated devices. */
    results?: Input<Input<resource.v1.DeviceRequestAllocationResult>[] | undefined>;
  }
  export type DeviceAllocationResultPatch = PatchOf<DeviceAllocationResult>;
  /** DeviceAttribute must have exactly one field set. */
  export interface DeviceAttribute {
    /** BoolValue is a true/false value. */
    bool?: Input<boolean | undefined>;
    /** BoolValues is a non-empty list of true/false values. */
    bools?: Input<Input<boolean>[] | undefined>;
    /** IntValue is a number. */
    int?: Input<number | undefined>;
    /**
     * IntValues is a non-empty list of numbers.
     *
     * This is an alpha field and requires enabling the DRAListTypeAttributes feature gate.
     */
    ints?: Input<Input<number>[] | undefined>;
    /** StringValue is a string. Must not be longer than 64 characters. */
    string?: Input<string | undefined>;
    /**
     * StringValues is a non-empty list of strings. Each string must not be longer than 64 characters.
     *
     * This is an alpha field and requires enabling the DRAListTypeAttributes feature gate.
     */
    strings?: Input<Input<string>[] | undefined>;
    /** VersionValue is a semantic version according to semver.org spec 2.0.0. Must not be longer than 64 characters. */
    version?: Input<string | undefined>;
    /**
     * VersionValues is a non-empty list of semantic versions according to semver.org spec 2.0.0. Each version string must not be longer than 64 characters.
     *
     * This is an alpha field and requires enabling the DRAListTypeAttributes feature gate.
     */
    versions?: Input<Input<string>[] | undefined>;
  }
  export type DeviceAttributePatch = PatchOf<DeviceAttribute>;
  /** DeviceCapacity describes a quantity associated with a device. */
  export interface DeviceCapacity {
    /**
     * RequestPolicy defines how this DeviceCapacity must be consumed when the device is allowed to be shared by multiple allocations.
     *
     * The Device must have allowMultipleAllocations set to true in order to set a requestPolicy.
     *
     * If unset, capacity requests are unconstrained: requests can consume any amount of capacity, as long as the total consumed across all allocations does not exceed the device's defined capacity. If request is also unset, default is the full capacity value.
     */
    requestPolicy?: Input<resource.v1.CapacityRequestPolicy | undefined>;
    /**
     * Value defines how much of a certain capacity that device has.
     *
     * This field reflects the fixed total capacity and does not change. The consumed amount is tracked separately by scheduler and does not affect this value.
     */
    value: Input<number | string>;
  }
  export type DeviceCapacityPatch = PatchOf<DeviceCapacity>;
  /** DeviceClaim defines how to request devices with a ResourceClaim. */
  export interface DeviceClaim {
    /** This field holds configuration for multiple potential drivers which could satisfy requests in this claim. It is ignored while allocating the claim. */
    config?: Input<Input<resource.v1.DeviceClaimConfiguration>[] | undefined>;
    /** These constraints must be satisfied by the set of devices that get allocated for the claim. */
    constraints?: Input<Input<resource.v1.DeviceConstraint>[] | undefined>;
    /** Requests represent individual requests for distinct devices which must all be satisfied. If empty, nothing needs to be allocated. */
    requests?: Input<Input<resource.v1.DeviceRequest>[] | undefined>;
  }
  export type DeviceClaimPatch = PatchOf<DeviceClaim>;
  /** DeviceClaimConfiguration is used for configuration parameters in DeviceClaim. */
  export interface DeviceClaimConfiguration {
    /** Opaque provides driver-specific configuration parameters. */
    opaque?: Input<resource.v1.OpaqueDeviceConfiguration | undefined>;
    /**
     * Requests lists the names of requests where the configuration applies. If empty, it applies to all requests.
     *
     * References to subrequests must include the name of the main request and may include the subrequest using the format <main request>[/<subrequest>]. If just the main request is given, the configuration applies to all subrequests.
     */
    requests?: Input<Input<string>[] | undefined>;
  }
  export type DeviceClaimConfigurationPatch = PatchOf<DeviceClaimConfiguration>;
  /** DeviceClass is a vendor- or admin-provided resource that contains device configuration and selectors. It can be referenced in the device requests of a claim to apply these presets. Cluster scoped. */
  export interface DeviceClass {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"resource.k8s.io/v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"DeviceClass" | undefined>;
    /** Standard object metadata */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /**
     * Spec defines what can be allocated and how to configure it.
     *
     * This is mutable. Consumers have to be prepared for classes changing at any time, either because they get updated or replaced. Claim allocations are done once based on whatever was set in classes at the time of allocation.
     *
     * Changing the spec automatically increments the metadata.generation number.
     */
    spec?: Input<resource.v1.DeviceClassSpec | undefined>;
  }
  export type DeviceClassPatch = PatchOf<DeviceClass>;
  /** DeviceClassConfiguration is used in DeviceClass. */
  export interface DeviceClassConfiguration {
    /** Opaque provides driver-specific configuration parameters. */
    opaque?: Input<resource.v1.OpaqueDeviceConfiguration | undefined>;
  }
  export type DeviceClassConfigurationPatch = PatchOf<DeviceClassConfiguration>;
  /** DeviceClassSpec is used in a [DeviceClass] to define what can be allocated and how to configure it. */
  export interface DeviceClassSpec {
    /**
     * Config defines configuration parameters that apply to each device that is claimed via this class. Some classses may potentially be satisfied by multiple drivers, so each instance of a vendor configuration applies to exactly one driver.
     *
     * They are passed to the driver, but are not considered while allocating the claim.
     */
    config?: Input<Input<resource.v1.DeviceClassConfiguration>[] | undefined>;
    /** ExtendedResourceName is the extended resource name for the devices of this class. The devices of this class can be used to satisfy a pod's extended resource requests. It has the same format as the name of a pod's extended resource. It should be unique among all the device classes in a cluster. If two device classes have the same name, then the class created later is picked to satisfy a pod's extended resource requests. If two classes are created at the same time, then the name of the class lexicographically sorted first is picked. */
    extendedResourceName?: Input<string | undefined>;
    /** Each selector must be satisfied by a device which is claimed via this class. */
    selectors?: Input<Input<resource.v1.DeviceSelector>[] | undefined>;
  }
  export type DeviceClassSpecPatch = PatchOf<DeviceClassSpec>;
  /** DeviceConstraint must have exactly one field set besides Requests. */
  export interface DeviceConstraint {
    /**
     * DistinctAttribute requires that all devices in question have this attribute and that its type and value are unique across those devices.
     *
     * When the DRAListTypeAttributes feature gate is enabled, comparison uses set semantics (i.e., element order and duplicates are ignored): list-valued attributes must be pairwise disjoint across devices. Scalar values are treated as singleton sets for backward compatibility.
     *
     * This acts as the inverse of MatchAttribute.
     *
     * This constraint is used to avoid allocating multiple requests to the same device by ensuring attribute-level differentiation.
     *
     * This is useful for scenarios where resource requests must be fulfilled by separate physical devices. For example, a container requests two network interfaces that must be allocated from two different physical NICs.
     */
    distinctAttribute?: Input<string | undefined>;
    /**
     * MatchAttribute requires that all devices in question have this attribute and that its type and value are the same across those devices.
     *
     * For example, if you specified "dra.example.com/numa" (a hypothetical example!), then only devices in the same NUMA node will be chosen. A device which does not have that attribute will not be chosen. All devices should use a value of the same type for this attribute because that is part of its specification, but if one device doesn't, then it also will not be chosen.
     *
     * When the DRAListTypeAttributes feature gate is enabled, comparison uses set semantics(i.e., element order and duplicates are ignored): list-valued attributes match when the intersection across all devices is non-empty. Scalar values are treated as single-element lists for backward compatibility.
     *
     * Must include the domain qualifier.
     */
    matchAttribute?: Input<string | undefined>;
    /**
     * Requests is a list of the one or more requests in this claim which must co-satisfy this constraint. If a request is fulfilled by multiple devices, then all of the devices must satisfy the constraint. If this is not specified, this constraint applies to all requests in this claim.
     *
     * References to subrequests must include the name of the main request and may include the subrequest using the format <main request>[/<subrequest>]. If just the main request is given, the constraint applies to all subrequests.
     */
    requests?: Input<Input<string>[] | undefined>;
  }
  export type DeviceConstraintPatch = PatchOf<DeviceConstraint>;
  /** DeviceCounterConsumption defines a set of counters that a device will consume from a CounterSet. */
  export interface DeviceCounterConsumption {
    /**
     * CompatibilityGroups is a list of opaque group names for this counter set consumption.
     *
     * Devices that consume counters from the same counter set may only be allocated at the same time ("co-allocated") if they all share at least one common group: the intersection of the CompatibilityGroups of all co-allocated devices on that counter set must be non-empty. Devices that consume from different counter sets are never compared via this field.
     *
     * An unset field, an explicit nil, and an empty list are equivalent and mean "no groups": such a device is only co-allocatable with sibling devices on the same counter set that also have no groups, and is never co-allocatable with a device that declares one or more groups.
     *
     * Group names are opaque and meaningful only within the publishing driver's pool.
     *
     * The maximum number of groups is 2, and the names must be unique.
     */
    compatibilityGroups?: Input<Input<string>[] | undefined>;
    /** CounterSet is the name of the set from which the counters defined will be consumed. */
    counterSet: Input<string>;
    /**
     * Counters defines the counters that will be consumed by the device.
     *
     * The maximum number of counters is 32.
     */
    counters: Input<{ [key: string]: Input<resource.v1.Counter> }>;
  }
  export type DeviceCounterConsumptionPatch = PatchOf<DeviceCounterConsumption>;
  /** DeviceDerivedAttribute defines a derived attribute computed via CEL. */
  export interface DeviceDerivedAttribute {
    /**
     * Expression is a CEL expression evaluated against each candidate device. The expression must evaluate to a primitive scalar (string, integer, boolean, or semver) or a list of these scalars ([]string, []int64, []bool, []semver) to act as a virtual grouping key. Any other return type is an error and causes CEL evaluation for the device to fail.
     *
     * The expression's input is an object named "device", which carries the same properties as in a CELDeviceSelector.
     *
     * When pod scheduling encounters CEL runtime errors (such as looking up an attribute that isn't defined) for some devices, it will abort allocation and fail scheduling for the Pod. Surfacing evaluation errors immediately prevents silent topology matching failures that are extremely hard to detect. A robust expression should, for example, check for the existence of attributes before referencing them to avoid runtime evaluation errors.
     *
     * The expression gets evaluated after a device has passed the other selector expressions for the request in which this expression is used. This allows writing expressions that are tailored towards the specific devices being requested (for example, by assuming the device is from a certain vendor and skipping those checks).
     *
     * The length of the expression must be smaller or equal to 10 Ki. The cost of evaluating it is also limited based on the estimated number of logical steps; the combined cost of all derived attributes in a claim is capped by a shared CEL cost budget.
     */
    expression: Input<string>;
    /**
     * Name is the identifier for this derived attribute, used in constraints.
     *
     * It must be a DNS subdomain followed by a slash ("/") followed by a C identifier (e.g. "example.com/numaNode" or "derived/numaNode").
     *
     * If the chosen name matches an existing physical attribute from a driver, the derived attribute's expression will shadow the physical attribute, and its evaluated value will be used in constraints instead. When the goal is to define a derived attribute that is only used within the ResourceClaim and not meant to shadow an existing attribute, use a domain prefix that no DRA driver should be using (e.g. "derived/myAttribute").
     *
     * It is not valid to define a derived attribute that isn't used in at least one constraint.
     */
    name: Input<string>;
  }
  export type DeviceDerivedAttributePatch = PatchOf<DeviceDerivedAttribute>;
  /** DeviceRequest is a request for devices required for a claim. This is typically a request for a single resource like a device, but can also ask for several identical devices. With FirstAvailable it is also possible to provide a prioritized list of requests. */
  export interface DeviceRequest {
    /**
     * Exactly specifies the details for a single request that must be met exactly for the request to be satisfied.
     *
     * One of Exactly or FirstAvailable must be set.
     */
    exactly?: Input<resource.v1.ExactDeviceRequest | undefined>;
    /**
     * FirstAvailable contains subrequests, of which exactly one will be selected by the scheduler. It tries to satisfy them in the order in which they are listed here. So if there are two entries in the list, the scheduler will only check the second one if it determines that the first one can not be used.
     *
     * DRA does not yet implement scoring, so the scheduler will select the first set of devices that satisfies all the requests in the claim. And if the requirements can be satisfied on more than one node, other scheduling features will determine which node is chosen. This means that the set of devices allocated to a claim might not be the optimal set available to the cluster. Scoring will be implemented later.
     */
    firstAvailable?: Input<Input<resource.v1.DeviceSubRequest>[] | undefined>;
    /**
     * Name can be used to reference this request in a pod.spec.containers[].resources.claims entry and in a constraint of the claim.
     *
     * References using the name in the DeviceRequest will uniquely identify a request when the Exactly field is set. When the FirstAvailable field is set, a reference to the name of the DeviceRequest will match whatever subrequest is chosen by the scheduler.
     *
     * Must be a DNS label.
     */
    name: Input<string>;
  }
  export type DeviceRequestPatch = PatchOf<DeviceRequest>;
  /** DeviceRequestAllocationResult contains the allocation result for one request. */
  export interface DeviceRequestAllocationResult {
    /**
     * AdminAccess indicates that this device was allocated for administrative access. See the corresponding request field for a definition of mode.
     *
     * Admin access is disabled if this field is unset or set to false, otherwise it is enabled.
     */
    adminAccess?: Input<boolean | undefined>;
    /**
     * BindingConditions contains a copy of the BindingConditions from the corresponding ResourceSlice at the time of allocation.
     *
     * This is a beta field and requires enabling the DRADeviceBindingConditions and DRAResourceClaimDeviceStatus feature gates.
     */
    bindingConditions?: Input<Input<string>[] | undefined>;
    /**
     * BindingFailureConditions contains a copy of the BindingFailureConditions from the corresponding ResourceSlice at the time of allocation.
     *
     * This is a beta field and requires enabling the DRADeviceBindingConditions and DRAResourceClaimDeviceStatus feature gates.
     */
    bindingFailureConditions?: Input<Input<string>[] | undefined>;
    /**
     * ConsumedCapacity tracks the amount of capacity consumed per device as part of the claim request. The consumed amount may differ from the requested amount: it is rounded up to the nearest valid value based on the device’s requestPolicy if applicable (i.e., may not be less than the requested amount).
     *
     * The total consumed capacity for each device must not exceed the DeviceCapacity's Value.
     *
     * This field is populated only for devices that allow multiple allocations. All capacity entries are included, even if the consumed amount is zero.
     */
    consumedCapacity?: Input<{ [key: string]: Input<number | string> } | undefined>;
    /** Device references one device instance via its name in the driver's resource pool. It must be a DNS label. */
    device: Input<string>;
    /**
     * Driver specifies the name of the DRA driver whose kubelet plugin should be invoked to process the allocation once the claim is needed on a node.
     *
     * Must be a DNS subdomain and should end with a DNS domain owned by the vendor of the driver. It should use only lower case characters.
     */
    driver: Input<string>;
    /**
     * This name together with the driver name and the device name field identify which device was allocated (`<driver name>/<pool name>/<device name>`).
     *
     * Must not be longer than 253 characters and may contain one or more DNS sub-domains separated by slashes.
     */
    pool: Input<string>;
    /**
     * Request is the name of the request in the claim which caused this device to be allocated. If it references a subrequest in the firstAvailable list on a DeviceRequest, this field must include both the name of the main request and the subrequest using the format <main request>/<subrequest>.
     *
     * Multiple devices may have been allocated per request.
     */
    request: Input<string>;
    /** ShareID uniquely identifies an individual allocation share of the device, used when the device supports multiple simultaneous allocations. It serves as an additional map key to differentiate concurrent shares of the same device. */
    shareID?: Input<string | undefined>;
    /** SkipNodeOperations lists node-local resource operations (gRPC calls) that will be skipped for this allocated device when determining whether operations are necessary on the node. If all allocated devices for a driver in a claim skip an operation, that gRPC call will be skipped. It is a copy of the ResourceSlice.spec.skipNodeOperations value at the time when the device was allocated. */
    skipNodeOperations?: Input<Input<string>[] | undefined>;
    /**
     * A copy of all tolerations specified in the request at the time when the device got allocated.
     *
     * The maximum number of tolerations is 16.
     *
     * This is a beta field and requires enabling the DRADeviceTaints feature gate.
     */
    tolerations?: Input<Input<resource.v1.DeviceToleration>[] | undefined>;
  }
  export type DeviceRequestAllocationResultPatch = PatchOf<DeviceRequestAllocationResult>;
  /** DeviceSelector must have exactly one field set. */
  export interface DeviceSelector {
    /** CEL contains a CEL expression for selecting a device. */
    cel?: Input<resource.v1.CELDeviceSelector | undefined>;
  }
  export type DeviceSelectorPatch = PatchOf<DeviceSelector>;
  /**
   * DeviceSubRequest describes a request for device provided in the claim.spec.devices.requests[].firstAvailable array. Each is typically a request for a single resource like a device, but can also ask for several identical devices.
   *
   * DeviceSubRequest is similar to ExactDeviceRequest, but doesn't expose the AdminAccess field as that one is only supported when requesting a specific device.
   */
  export interface DeviceSubRequest {
    /**
     * AllocationMode and its related fields define how devices are allocated to satisfy this subrequest. Supported values are:
     *
     * - ExactCount: This request is for a specific number of devices.
     *   This is the default. The exact number is provided in the
     *   count field.
     *
     * - All: This subrequest is for all of the matching devices in a pool.
     *   Allocation will fail if some devices are already allocated,
     *   unless adminAccess is requested.
     *
     * If AllocationMode is not specified, the default mode is ExactCount. If the mode is ExactCount and count is not specified, the default count is one. Any other subrequests must specify this field.
     *
     * More modes may get added in the future. Clients must refuse to handle requests with unknown modes.
     *
     *
     * Possible enum values:
     *  - `"All"`
     *  - `"ExactCount"`
     */
    allocationMode?: Input<string | undefined>;
    /**
     * Capacity define resource requirements against each capacity.
     *
     * If this field is unset and the device supports multiple allocations, the default value will be applied to each capacity according to requestPolicy. For the capacity that has no requestPolicy, default is the full capacity value.
     *
     * Applies to each device allocation. If Count > 1, the request fails if there aren't enough devices that meet the requirements. If AllocationMode is set to All, the request fails if there are devices that otherwise match the request, and have this capacity, with a value >= the requested amount, but which cannot be allocated to this request.
     */
    capacity?: Input<resource.v1.CapacityRequirements | undefined>;
    /** Count is used only when the count mode is "ExactCount". Must be greater than zero. If AllocationMode is ExactCount and this field is not specified, the default is one. */
    count?: Input<number | undefined>;
    /**
     * DerivedAttributes defines a set of virtual attributes computed via CEL expressions for each candidate device. These virtual attributes can be referenced in `.devices.constraints` to align and match different devices (e.g., co-allocating a GPU and a NIC on the same NUMA node) even if their drivers publish different attributes. Derived attributes are not available via `device.attributes` in the CEL environment when evaluating selector expressions.
     *
     * Derived attributes allow you to extract, transform, or normalize topology information (such as extracting a NUMA index from a complex topology string or renaming a vendor-specific attribute) into a common virtual attribute name at scheduling time. The scheduler then evaluates these virtual attributes exactly like static attributes when matching constraints.
     *
     * Every derived attribute defined in this list must be referenced by at least one MatchAttribute or DistinctAttribute constraint in the `.devices.constraints` list.
     *
     * The maximum number of derived attributes is 32.
     *
     * This is an alpha field and requires enabling the DRADerivedAttributes feature gate.
     */
    derivedAttributes?: Input<Input<resource.v1.DeviceDerivedAttribute>[] | undefined>;
    /**
     * DeviceClassName references a specific DeviceClass, which can define additional configuration and selectors to be inherited by this subrequest.
     *
     * A class is required. Which classes are available depends on the cluster.
     *
     * Administrators may use this to restrict which devices may get requested by only installing classes with selectors for permitted devices. If users are free to request anything without restrictions, then administrators can create an empty DeviceClass for users to reference.
     */
    deviceClassName: Input<string>;
    /**
     * Name can be used to reference this subrequest in the list of constraints or the list of configurations for the claim. References must use the format <main request>/<subrequest>.
     *
     * Must be a DNS label.
     */
    name: Input<string>;
    /** Selectors define criteria which must be satisfied by a specific device in order for that device to be considered for this subrequest. All selectors must be satisfied for a device to be considered. */
    selectors?: Input<Input<resource.v1.DeviceSelector>[] | undefined>;
    /**
     * If specified, the request's tolerations.
     *
     * Tolerations for NoSchedule are required to allocate a device which has a taint with that effect. The same applies to NoExecute.
     *
     * In addition, should any of the allocated devices get tainted with NoExecute after allocation and that effect is not tolerated, then all pods consuming the ResourceClaim get deleted to evict them. The scheduler will not let new pods reserve the claim while it has these tainted devices. Once all pods are evicted, the claim will get deallocated.
     *
     * The maximum number of tolerations is 16.
     *
     * This is a beta field and requires enabling the DRADeviceTaints feature gate.
     */
    tolerations?: Input<Input<resource.v1.DeviceToleration>[] | undefined>;
  }
  export type DeviceSubRequestPatch = PatchOf<DeviceSubRequest>;
  /** The device this taint is attached to has the "effect" on any claim which does not tolerate the taint and, through the claim, to pods using the claim. */
  export interface DeviceTaint {
    /**
     * The effect of the taint on claims that do not tolerate the taint and through such claims on the pods using them.
     *
     * Valid effects are None, NoSchedule and NoExecute. PreferNoSchedule as used for nodes is not valid here. More effects may get added in the future. Consumers must treat unknown effects like None.
     *
     *
     * Possible enum values:
     *  - `"NoExecute"` Evict any already-running pods that do not tolerate the device taint.
     *  - `"NoSchedule"` Do not allow new pods to schedule which use a tainted device unless they tolerate the taint, but allow all pods submitted to Kubelet without going through the scheduler to start, and allow all already-running pods to continue running.
     *  - `"None"` No effect, the taint is purely informational.
     */
    effect: Input<string>;
    /** The taint key to be applied to a device. Must be a label name. */
    key: Input<string>;
    /**
     * TimeAdded represents the time at which the taint was added or (only in a DeviceTaintRule) the effect was modified. Added automatically during create or update if not set.
     *
     * In addition, in a DeviceTaintRule a value provided during an update gets replaced with the current time if the provided value is the same as the old one and the new effect is different. Changing the key and/or value while keeping the effect unchanged is possible and does not update the time stamp because the eviction which uses it is either already started (NoExecute) or not started yet (NoEffect, NoSchedule).
     */
    timeAdded?: Input<string | undefined>;
    /** The taint value corresponding to the taint key. Must be a label value. */
    value?: Input<string | undefined>;
  }
  export type DeviceTaintPatch = PatchOf<DeviceTaint>;
  /** DeviceTaintRule adds one taint to all devices which match the selector. This has the same effect as if the taint was specified directly in the ResourceSlice by the DRA driver. */
  export interface DeviceTaintRule {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"resource.k8s.io/v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"DeviceTaintRule" | undefined>;
    /** Standard object metadata */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /**
     * Spec specifies the selector and one taint.
     *
     * Changing the spec automatically increments the metadata.generation number.
     */
    spec: Input<resource.v1.DeviceTaintRuleSpec>;
    /** Status provides information about what was requested in the spec. */
    status?: Input<resource.v1.DeviceTaintRuleStatus | undefined>;
  }
  export type DeviceTaintRulePatch = PatchOf<DeviceTaintRule>;
  /** DeviceTaintRuleSpec specifies the selector and one taint. */
  export interface DeviceTaintRuleSpec {
    /** DeviceSelector defines which device(s) the taint is applied to. All selector criteria must be satisfied for a device to match. The empty selector matches all devices. Without a selector, no devices are matches. */
    deviceSelector?: Input<resource.v1.DeviceTaintSelector | undefined>;
    /** The taint that gets applied to matching devices. */
    taint: Input<resource.v1.DeviceTaint>;
  }
  export type DeviceTaintRuleSpecPatch = PatchOf<DeviceTaintRuleSpec>;
  /** DeviceTaintRuleStatus provides information about an on-going pod eviction. */
  export interface DeviceTaintRuleStatus {
    /**
     * Conditions provide information about the state of the DeviceTaintRule and the cluster at some point in time, in a machine-readable and human-readable format.
     *
     * The following condition is currently defined as part of this API, more may get added: - Type: EvictionInProgress - Status: True if there are currently pods which need to be evicted, False otherwise
     *   (includes the effects which don't cause eviction).
     * - Reason: not specified, may change - Message: includes information about number of pending pods and already evicted pods
     *   in a human-readable format, updated periodically, may change
     *
     * For `effect: None`, the condition above gets set once for each change to the spec, with the message containing information about what would happen if the effect was `NoExecute`. This feedback can be used to decide whether changing the effect to `NoExecute` will work as intended. It only gets set once to avoid having to constantly update the status.
     *
     * Must have 8 or fewer entries.
     */
    conditions?: Input<Input<meta.v1.Condition>[] | undefined>;
  }
  export type DeviceTaintRuleStatusPatch = PatchOf<DeviceTaintRuleStatus>;
  /** DeviceTaintSelector defines which device(s) a DeviceTaintRule applies to. The empty selector matches all devices. Without a selector, no devices are matched. */
  export interface DeviceTaintSelector {
    /**
     * If device is set, only devices with that name are selected. This field corresponds to slice.spec.devices[].name.
     *
     * Setting also driver and pool may be required to avoid ambiguity, but is not required.
     */
    device?: Input<string | undefined>;
    /** If driver is set, only devices from that driver are selected. This fields corresponds to slice.spec.driver. */
    driver?: Input<string | undefined>;
    /**
     * If pool is set, only devices in that pool are selected.
     *
     * Also setting the driver name may be useful to avoid ambiguity when different drivers use the same pool name, but this is not required because selecting pools from different drivers may also be useful, for example when drivers with node-local devices use the node name as their pool name.
     */
    pool?: Input<string | undefined>;
  }
  export type DeviceTaintSelectorPatch = PatchOf<DeviceTaintSelector>;
  /** The ResourceClaim this DeviceToleration is attached to tolerates any taint that matches the triple <key,value,effect> using the matching operator <operator>. */
  export interface DeviceToleration {
    /**
     * Effect indicates the taint effect to match. Empty means match all taint effects. When specified, allowed values are NoSchedule and NoExecute.
     *
     *
     * Possible enum values:
     *  - `"NoExecute"` Evict any already-running pods that do not tolerate the device taint.
     *  - `"NoSchedule"` Do not allow new pods to schedule which use a tainted device unless they tolerate the taint, but allow all pods submitted to Kubelet without going through the scheduler to start, and allow all already-running pods to continue running.
     *  - `"None"` No effect, the taint is purely informational.
     */
    effect?: Input<string | undefined>;
    /** Key is the taint key that the toleration applies to. Empty means match all taint keys. If the key is empty, operator must be Exists; this combination means to match all values and all keys. Must be a label name. */
    key?: Input<string | undefined>;
    /**
     * Operator represents a key's relationship to the value. Valid operators are Exists and Equal. Defaults to Equal. Exists is equivalent to wildcard for value, so that a ResourceClaim can tolerate all taints of a particular category.
     *
     *
     * Possible enum values:
     *  - `"Equal"`
     *  - `"Exists"`
     */
    operator?: Input<string | undefined>;
    /** TolerationSeconds represents the period of time the toleration (which must be of effect NoExecute, otherwise this field is ignored) tolerates the taint. By default, it is not set, which means tolerate the taint forever (do not evict). Zero and negative values will be treated as 0 (evict immediately) by the system. If larger than zero, the time when the pod needs to be evicted is calculated as <time when taint was adedd> + <toleration seconds>. */
    tolerationSeconds?: Input<number | undefined>;
    /** Value is the taint value the toleration matches to. If the operator is Exists, the value must be empty, otherwise just a regular string. Must be a label value. */
    value?: Input<string | undefined>;
  }
  export type DeviceTolerationPatch = PatchOf<DeviceToleration>;
  /** ExactDeviceRequest is a request for one or more identical devices. */
  export interface ExactDeviceRequest {
    /**
     * AdminAccess indicates that this is a claim for administrative access to the device(s). Claims with AdminAccess are expected to be used for monitoring or other management services for a device.  They ignore all ordinary claims to the device with respect to access modes and any resource allocations.
     *
     * Admin access is disabled if this field is unset or set to false, otherwise it is enabled.
     */
    adminAccess?: Input<boolean | undefined>;
    /**
     * AllocationMode and its related fields define how devices are allocated to satisfy this request. Supported values are:
     *
     * - ExactCount: This request is for a specific number of devices.
     *   This is the default. The exact number is provided in the
     *   count field.
     *
     * - All: This request is for all of the matching devices in a pool.
     *   At least one device must exist on the node for the allocation to succeed.
     *   Allocation will fail if some devices are already allocated,
     *   unless adminAccess is requested.
     *
     * If AllocationMode is not specified, the default mode is ExactCount. If the mode is ExactCount and count is not specified, the default count is one. Any other requests must specify this field.
     *
     * More modes may get added in the future. Clients must refuse to handle requests with unknown modes.
     *
     *
     * Possible enum values:
     *  - `"All"`
     *  - `"ExactCount"`
     */
    allocationMode?: Input<string | undefined>;
    /**
     * Capacity define resource requirements against each capacity.
     *
     * If this field is unset and the device supports multiple allocations, the default value will be applied to each capacity according to requestPolicy. For the capacity that has no requestPolicy, default is the full capacity value.
     *
     * Applies to each device allocation. If Count > 1, the request fails if there aren't enough devices that meet the requirements. If AllocationMode is set to All, the request fails if there are devices that otherwise match the request, and have this capacity, with a value >= the requested amount, but which cannot be allocated to this request.
     */
    capacity?: Input<resource.v1.CapacityRequirements | undefined>;
    /** Count is used only when the count mode is "ExactCount". Must be greater than zero. If AllocationMode is ExactCount and this field is not specified, the default is one. */
    count?: Input<number | undefined>;
    /**
     * DerivedAttributes defines a set of virtual attributes computed via CEL expressions for each candidate device. These virtual attributes can be referenced in `.devices.constraints` to align and match different devices (e.g., co-allocating a GPU and a NIC on the same NUMA node) even if their drivers publish different attributes. Derived attributes are not available via `device.attributes` in the CEL environment when evaluating selector expressions.
     *
     * Derived attributes allow you to extract, transform, or normalize topology information (such as extracting a NUMA index from a complex topology string or renaming a vendor-specific attribute) into a common virtual attribute name at scheduling time. The scheduler then evaluates these virtual attributes exactly like static attributes when matching constraints.
     *
     * Every derived attribute defined in this list must be referenced by at least one MatchAttribute or DistinctAttribute constraint in the `.devices.constraints` list.
     *
     * The maximum number of derived attributes is 32.
     *
     * This is an alpha field and requires enabling the DRADerivedAttributes feature gate.
     */
    derivedAttributes?: Input<Input<resource.v1.DeviceDerivedAttribute>[] | undefined>;
    /**
     * DeviceClassName references a specific DeviceClass, which can define additional configuration and selectors to be inherited by this request.
     *
     * A DeviceClassName is required.
     *
     * Administrators may use this to restrict which devices may get requested by only installing classes with selectors for permitted devices. If users are free to request anything without restrictions, then administrators can create an empty DeviceClass for users to reference.
     */
    deviceClassName: Input<string>;
    /** Selectors define criteria which must be satisfied by a specific device in order for that device to be considered for this request. All selectors must be satisfied for a device to be considered. */
    selectors?: Input<Input<resource.v1.DeviceSelector>[] | undefined>;
    /**
     * If specified, the request's tolerations.
     *
     * Tolerations for NoSchedule are required to allocate a device which has a taint with that effect. The same applies to NoExecute.
     *
     * In addition, should any of the allocated devices get tainted with NoExecute after allocation and that effect is not tolerated, then all pods consuming the ResourceClaim get deleted to evict them. The scheduler will not let new pods reserve the claim while it has these tainted devices. Once all pods are evicted, the claim will get deallocated.
     *
     * The maximum number of tolerations is 16.
     *
     * This is a beta field and requires enabling the DRADeviceTaints feature gate.
     */
    tolerations?: Input<Input<resource.v1.DeviceToleration>[] | undefined>;
  }
  export type ExactDeviceRequestPatch = PatchOf<ExactDeviceRequest>;
  /** NetworkDeviceData provides network-related details for the allocated device. This information may be filled by drivers or other components to configure or identify the device within a network context. */
  export interface NetworkDeviceData {
    /**
     * HardwareAddress represents the hardware address (e.g. MAC Address) of the device's network interface.
     *
     * Must not be longer than 128 bytes.
     */
    hardwareAddress?: Input<string | undefined>;
    /**
     * InterfaceName specifies the name of the network interface associated with the allocated device. This might be the name of a physical or virtual network interface being configured in the pod.
     *
     * Must not be longer than 256 bytes.
     */
    interfaceName?: Input<string | undefined>;
    /** IPs lists the network addresses assigned to the device's network interface. This can include both IPv4 and IPv6 addresses. The IPs are in the CIDR notation, which includes both the address and the associated subnet mask. e.g.: "192.0.2.5/24" for IPv4 and "2001:db8::5/64" for IPv6. */
    ips?: Input<Input<string>[] | undefined>;
  }
  export type NetworkDeviceDataPatch = PatchOf<NetworkDeviceData>;
  /** NodeAllocatableMapping defines how a DRA allocation directly translates into a node allocatable resource quantity. The mapping can be derived from either the count of allocated devices (via deviceMultiplier) or the specific capacity consumed (via capacityKey and capacityMultiplier). These options are mutually exclusive. Kubelet adds this mapped resource quantity from claim to both requests and limits at the pod-level cgroup, and to limits at the container-level cgroup for each container referencing the claim. */
  export interface NodeAllocatableMapping {
    /** CapacityKey references a capacity name defined as a key in the `spec.devices[*].capacity` map. When this field is set, the value associated with this key in the `status.allocation.devices.results[*].consumedCapacity` map (for a specific claim allocation) determines the base quantity for the node allocatable resource. `capacityMultiplier` must also be set and is multiplied with the base quantity. For example, if `spec.devices[*].capacity` has an entry "dra.example.com/memory": "128Gi", and this field is set to "dra.example.com/memory", then for a claim allocation that consumes { "dra.example.com/memory": "4Gi" } the base quantity for the node allocatable resource mapping will be "4Gi". The final node allocatable resource amount is `consumedCapacity[capacityKey]` * `capacityMultiplier`. */
    capacityKey?: Input<string | undefined>;
    /** CapacityMultiplier is used as a multiplier for the allocated capacity consumed. It is only valid if `capacityKey` is set. The final node allocatable resource amount is `consumedCapacity[capacityKey]` * `capacityMultiplier`. For example, if a Device's capacity "dra.example.com/cores" is consumed, and each "core" provides 2 "cpu"s, the mapping would be: {ResourceName: "cpu", capacityKey: "dra.example.com/cores", capacityMultiplier: "2"}. If a claim consumes 8 "dra.example.com/cores", the CPU footprint is 8 * 2 = 16. */
    capacityMultiplier?: Input<number | string | undefined>;
    /** DeviceMultiplier is used as a multiplier for the allocated device count in the claim. The final node allocatable resource amount is `deviceCount` * `deviceMultiplier`. For example, a DRA driver representing each cache complex (CCX) as a device would have {ResourceName: "cpu", deviceMultiplier: "8"} in its `nodeAllocatableResources`. If 2 devices (CCX) are allocated to the claim, 2 * 8 = 16 CPUs would be considered as allocated. It is only valid when `capacityKey` and `capacityMultiplier` are not set. */
    deviceMultiplier?: Input<number | string | undefined>;
  }
  export type NodeAllocatableMappingPatch = PatchOf<NodeAllocatableMapping>;
  /** NodeAllocatableOverhead defines auxiliary resource overheads incurred when allocating a device. Overheads can be specified as a fixed cost per pod referencing the claim, a variable cost per container reference, or both. Kubelet accounts for this overhead by adding it to both the pod-level and container-level cgroups of referencing containers. */
  export interface NodeAllocatableOverhead {
    /** PerContainer is applied per container reference to the claim. This models overhead scaling linearly with the number of containers actively using the device. When both PerPod and PerContainer are specified, the total overhead allocated for each pod referencing the claim is computed as: Quantity = PerPod + (PerContainer * NumReferences) Kubelet accounts for this overhead in cgroups: - Pod-level cgroup (requests and limits): Kubelet adds PerPod + (PerContainer * NumReferences). - Container-level cgroup (limits only): Kubelet adds PerPod + PerContainer for each referencing container. This allows any single container to access the pod-level overhead, while the parent cgroup caps the total usage to account for PerPod exactly once. */
    perContainer?: Input<number | string | undefined>;
    /** PerPod is overhead applied once per pod referencing the claim on this node. This is a flat overhead incurred for every pod referencing the claim. */
    perPod?: Input<number | string | undefined>;
  }
  export type NodeAllocatableOverheadPatch = PatchOf<NodeAllocatableOverhead>;
  /** NodeAllocatableResource defines the translation between the DRA device/capacity units requested to the corresponding quantity of the node allocatable resource. At least one of Mapping or Overhead must be specified. Not specifying either is an invalid configuration. */
  export interface NodeAllocatableResource {
    /** Mapping is used when the device directly models a node allocatable resource like standard CPU or memory (e.g., with a CPU DRA driver). The calculated quantity is accounted for exactly once per claim instance on the node. To prevent node cgroup isolation friction, the scheduler explicitly blocks sharing mapped device claims across multiple pods. */
    mapping?: Input<resource.v1.NodeAllocatableMapping | undefined>;
    /** Overhead contains fields for modeling auxiliary overhead incurred on node allocatable resources when allocating devices that are not themselves modeling a node allocatable resource (e.g., host memory overhead for GPUs). Sharing overhead-mapped claims across multiple pods is allowed. The node allocatable overhead is accounted for individually for each pod referencing the claim. Overhead is always subtracted from the node's allocatable capacity for the resource, even when mapping is specified for the same resource. Eg: If a device models memory capacity per socket as a consumable capacity pool via Mapping (with CapacityKey), any overhead specified for the same resource will be subtracted from the node's general allocatable capacity and not from the per-socket capacity pool in Mapping. */
    overhead?: Input<resource.v1.NodeAllocatableOverhead | undefined>;
  }
  export type NodeAllocatableResourcePatch = PatchOf<NodeAllocatableResource>;
  /** OpaqueDeviceConfiguration contains configuration parameters for a driver in a format defined by the driver vendor. */
  export interface OpaqueDeviceConfiguration {
    /**
     * Driver is used to determine which kubelet plugin needs to be passed these configuration parameters.
     *
     * An admission policy provided by the driver developer could use this to decide whether it needs to validate them.
     *
     * Must be a DNS subdomain and should end with a DNS domain owned by the vendor of the driver. It should use only lower case characters.
     */
    driver: Input<string>;
    /**
     * Parameters can contain arbitrary data. It is the responsibility of the driver developer to handle validation and versioning. Typically this includes self-identification and a version ("kind" + "apiVersion" for Kubernetes types), with conversion between different versions.
     *
     * The length of the raw data must be smaller or equal to 10 Ki.
     */
    parameters: Input<{ [key: string]: unknown }>;
  }
  export type OpaqueDeviceConfigurationPatch = PatchOf<OpaqueDeviceConfiguration>;
  /** ResourceClaim describes a request for access to resources in the cluster, for use by workloads. For example, if a workload needs an accelerator device with specific properties, this is how that request is expressed. The status stanza tracks whether this claim has been satisfied and what specific resources have been allocated. */
  export interface ResourceClaim {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"resource.k8s.io/v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"ResourceClaim" | undefined>;
    /** Standard object metadata */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /** Spec describes what is being requested and how to configure it. The spec is immutable. */
    spec?: Input<resource.v1.ResourceClaimSpec | undefined>;
    /** Status describes whether the claim is ready to use and what has been allocated. */
    status?: Input<resource.v1.ResourceClaimStatus | undefined>;
  }
  export type ResourceClaimPatch = PatchOf<ResourceClaim>;
  /** ResourceClaimConsumerReference contains enough information to let you locate the consumer of a ResourceClaim. The user must be a resource in the same namespace as the ResourceClaim. */
  export interface ResourceClaimConsumerReference {
    /** APIGroup is the group for the resource being referenced. It is empty for the core API. This matches the group in the APIVersion that is used when creating the resources. */
    apiGroup?: Input<string | undefined>;
    /** Name is the name of resource being referenced. */
    name: Input<string>;
    /** Resource is the type of resource being referenced, for example "pods". */
    resource: Input<string>;
    /** UID identifies exactly one incarnation of the resource. */
    uid: Input<string>;
  }
  export type ResourceClaimConsumerReferencePatch = PatchOf<ResourceClaimConsumerReference>;
  /** ResourceClaimSpec defines what is being requested in a ResourceClaim and how to configure it. */
  export interface ResourceClaimSpec {
    /** Devices defines how to request devices. */
    devices?: Input<resource.v1.DeviceClaim | undefined>;
  }
  export type ResourceClaimSpecPatch = PatchOf<ResourceClaimSpec>;
  /** ResourceClaimStatus tracks whether the resource has been allocated and what the result of that was. */
  export interface ResourceClaimStatus {
    /** Allocation is set once the claim has been allocated successfully. */
    allocation?: Input<resource.v1.AllocationResult | undefined>;
    /** Devices contains the status of each device allocated for this claim, as reported by the driver. This can include driver-specific information. Entries are owned by their respective drivers. */
    devices?: Input<Input<resource.v1.AllocatedDeviceStatus>[] | undefined>;
    /**
     * ReservedFor indicates which entities are currently allowed to use the claim. A Pod which references a ResourceClaim which is not reserved for that Pod will not be started. A claim that is in use or might be in use because it has been reserved must not get deallocated.
     *
     * In a cluster with multiple scheduler instances, two pods might get scheduled concurrently by different schedulers. When they reference the same ResourceClaim which already has reached its maximum number of consumers, only one pod can be scheduled.
     *
     * Both schedulers try to add their pod to the claim.status.reservedFor field, but only the update that reaches the API server first gets stored. The other one fails with an error and the scheduler which issued it knows that it must put the pod back into the queue, waiting for the ResourceClaim to become usable again.
     *
     * There can be at most 256 such reservations. This may get increased in the future, but not reduced.
     */
    reservedFor?: Input<Input<resource.v1.ResourceClaimConsumerReference>[] | undefined>;
  }
  export type ResourceClaimStatusPatch = PatchOf<ResourceClaimStatus>;
  /** ResourceClaimTemplate is used to produce ResourceClaim objects. */
  export interface ResourceClaimTemplate {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"resource.k8s.io/v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"ResourceClaimTemplate" | undefined>;
    /** Standard object metadata */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /**
     * Describes the ResourceClaim that is to be generated.
     *
     * This field is immutable. A ResourceClaim will get created by the control plane for a Pod when needed and then not get updated anymore.
     */
    spec?: Input<resource.v1.ResourceClaimTemplateSpec | undefined>;
  }
  export type ResourceClaimTemplatePatch = PatchOf<ResourceClaimTemplate>;
  /** ResourceClaimTemplateSpec contains the metadata and fields for a ResourceClaim. */
  export interface ResourceClaimTemplateSpec {
    /** ObjectMeta may contain labels and annotations that will be copied into the ResourceClaim when creating it. No other fields are allowed and will be rejected during validation. */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /** Spec for the ResourceClaim. The entire content is copied unchanged into the ResourceClaim that gets created from this template. The same fields as in a ResourceClaim are also valid here. */
    spec?: Input<resource.v1.ResourceClaimSpec | undefined>;
  }
  export type ResourceClaimTemplateSpecPatch = PatchOf<ResourceClaimTemplateSpec>;
  /** ResourcePool describes the pool that ResourceSlices belong to. */
  export interface ResourcePool {
    /**
     * Generation tracks the change in a pool over time. Whenever a driver changes something about one or more of the resources in a pool, it must change the generation in all ResourceSlices which are part of that pool. Consumers of ResourceSlices should only consider resources from the pool with the highest generation number. The generation may be reset by drivers, which should be fine for consumers, assuming that all ResourceSlices in a pool are updated to match or deleted.
     *
     * Combined with ResourceSliceCount, this mechanism enables consumers to detect pools which are comprised of multiple ResourceSlices and are in an incomplete state.
     */
    generation: Input<number>;
    /**
     * Name is used to identify the pool. For node-local devices, this is often the node name, but this is not required. A field selector can be used to list only ResourceSlice objects belonging to a certain pool.
     *
     * It must not be longer than 253 characters and must consist of one or more DNS sub-domains separated by slashes. This field is immutable.
     */
    name: Input<string>;
    /**
     * ResourceSliceCount is the total number of ResourceSlices in the pool at this generation number. Must be greater than zero.
     *
     * Consumers can use this to check whether they have seen all ResourceSlices belonging to the same pool.
     */
    resourceSliceCount: Input<number>;
  }
  export type ResourcePoolPatch = PatchOf<ResourcePool>;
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
  export interface ResourceSlice {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"resource.k8s.io/v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"ResourceSlice" | undefined>;
    /** Standard object metadata */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /**
     * Contains the information published by the driver.
     *
     * Changing the spec automatically increments the metadata.generation number.
     */
    spec: Input<resource.v1.ResourceSliceSpec>;
  }
  export type ResourceSlicePatch = PatchOf<ResourceSlice>;
  /** ResourceSliceSpec contains the information published by the driver in one ResourceSlice. */
  export interface ResourceSliceSpec {
    /**
     * AllNodes indicates that all nodes have access to the resources in the pool.
     *
     * Exactly one of NodeName, NodeSelector, AllNodes, and PerDeviceNodeSelection must be set.
     */
    allNodes?: Input<boolean | undefined>;
    /**
     * Devices lists some or all of the devices in this pool.
     *
     * Must not have more than 128 entries. If any device uses taints or consumes counters the limit is 64.
     *
     * Only one of Devices and SharedCounters can be set in a ResourceSlice.
     */
    devices?: Input<Input<resource.v1.Device>[] | undefined>;
    /**
     * Driver identifies the DRA driver providing the capacity information. A field selector can be used to list only ResourceSlice objects with a certain driver name.
     *
     * Must be a DNS subdomain and should end with a DNS domain owned by the vendor of the driver. It should use only lower case characters. This field is immutable.
     */
    driver: Input<string>;
    /**
     * NodeName identifies the node which provides the resources in this pool. A field selector can be used to list only ResourceSlice objects belonging to a certain node.
     *
     * This field can be used to limit access from nodes to ResourceSlices with the same node name. It also indicates to autoscalers that adding new nodes of the same type as some old node might also make new resources available.
     *
     * Exactly one of NodeName, NodeSelector, AllNodes, and PerDeviceNodeSelection must be set. This field is immutable.
     */
    nodeName?: Input<string | undefined>;
    /**
     * NodeSelector defines which nodes have access to the resources in the pool, when that pool is not limited to a single node.
     *
     * Must use exactly one term.
     *
     * Exactly one of NodeName, NodeSelector, AllNodes, and PerDeviceNodeSelection must be set.
     */
    nodeSelector?: Input<core.v1.NodeSelector | undefined>;
    /**
     * PartitionTypeAttribute names a string device attribute (by fully qualified name, e.g. "gpu.example.com/profile") whose value labels each device with its partition type, such as "Full" or "Half" for a MIG-style GPU.
     *
     * When set, every partitionable device in the slice must carry the attribute and devices sharing a value must share the same ConsumesCounters cost.
     */
    partitionTypeAttribute?: Input<string | undefined>;
    /**
     * PerDeviceNodeSelection defines whether the access from nodes to resources in the pool is set on the ResourceSlice level or on each device. If it is set to true, every device defined the ResourceSlice must specify this individually.
     *
     * Exactly one of NodeName, NodeSelector, AllNodes, and PerDeviceNodeSelection must be set.
     */
    perDeviceNodeSelection?: Input<boolean | undefined>;
    /** Pool describes the pool that this ResourceSlice belongs to. */
    pool: Input<resource.v1.ResourcePool>;
    /**
     * SharedCounters defines a list of counter sets, each of which has a name and a list of counters available.
     *
     * The names of the counter sets must be unique in the ResourcePool.
     *
     * Only one of Devices and SharedCounters can be set in a ResourceSlice.
     *
     * The maximum number of counter sets is 8.
     */
    sharedCounters?: Input<Input<resource.v1.CounterSet>[] | undefined>;
    /**
     * SkipNodeOperations lists node-local resource operations (gRPC calls) that will be skipped for the devices in this slice when determining whether operations are necessary on the node. If all allocated devices for a driver in a claim skip an operation, that gRPC call will be skipped. Valid values are:
     *
     * - "NodePrepareResources": NodePrepareResources gRPC calls are skipped. This
     *   value cannot be specified unless "NodeUnprepareResources" is also listed
     *   (or "*" is specified).
     * - "NodeUnprepareResources": NodeUnprepareResources gRPC calls are skipped. - "*": All node-local resource operations are skipped.
     *
     * Other values may be added in the future. The kubelet must ignore unknown values.
     */
    skipNodeOperations?: Input<Input<string>[] | undefined>;
  }
  export type ResourceSliceSpecPatch = PatchOf<ResourceSliceSpec>;
}
export namespace scheduling.v1 {
  /** PriorityClass defines mapping from a priority class name to the priority integer value. The value can be any valid integer. */
  export interface PriorityClass {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"scheduling.k8s.io/v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"PriorityClass" | undefined>;
    /** metadata is the standard object metadata. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#metadata */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /** description is an arbitrary string that usually provides guidelines on when this priority class should be used. */
    description?: Input<string | undefined>;
    /** globalDefault specifies whether this PriorityClass should be considered as the default priority for pods that do not have any priority class. Only one PriorityClass can be marked as `globalDefault`. However, if more than one PriorityClasses exists with their `globalDefault` field set to true, the smallest value of such global default PriorityClasses will be used as the default priority. */
    globalDefault?: Input<boolean | undefined>;
    /**
     * preemptionPolicy is the Policy for preempting pods with lower priority. One of Never, PreemptLowerPriority. Defaults to PreemptLowerPriority if unset.
     *
     * Possible enum values:
     *  - `"Never"` means that pod never preempts other pods with lower priority.
     *  - `"PreemptLowerPriority"` means that pod can preempt other pods with lower priority.
     */
    preemptionPolicy?: Input<string | undefined>;
    /** value represents the integer value of this priority class. This is the actual priority that pods receive when they have the name of this class in their pod spec. */
    value?: Input<number | undefined>;
  }
  export type PriorityClassPatch = PatchOf<PriorityClass>;
}
export namespace scheduling.v1alpha3 {
  /** TopologyConstraint defines a topology constraint for a PodGroup. */
  export interface TopologyConstraint {
    /** key specifies the key of the node label representing the topology domain. All pods within the PodGroup must be colocated within the same domain instance. Different PodGroups can land on different domain instances even if they derive from the same PodGroupTemplate. Examples: "topology.kubernetes.io/rack" */
    key: Input<string>;
  }
  export type TopologyConstraintPatch = PatchOf<TopologyConstraint>;
  /** WorkloadPodGroupDisruptionMode defines how individual pods within a group can be disrupted. Exactly one mode must be set. */
  export interface WorkloadPodGroupDisruptionMode {
    /** all specifies that all pods in the group must be disrupted together. */
    all?: Input<{ [key: string]: unknown } | undefined>;
    /** single specifies that pods can be disrupted independently from each other. */
    single?: Input<{ [key: string]: unknown } | undefined>;
  }
  export type WorkloadPodGroupDisruptionModePatch = PatchOf<WorkloadPodGroupDisruptionMode>;
  /** WorkloadPodGroupGangSchedulingPolicy defines the parameters for gang (all-or-nothing) scheduling. */
  export interface WorkloadPodGroupGangSchedulingPolicy {
    /** minCount is the minimum number of pods that must be scheduled at the same time for the scheduler to admit the entire group. This field is optional. If it is not specified, the controller should inject a context-specific sane default (e.g., parallelism for a Job). If set, it must be a positive integer. */
    minCount?: Input<number | undefined>;
  }
  export type WorkloadPodGroupGangSchedulingPolicyPatch = PatchOf<WorkloadPodGroupGangSchedulingPolicy>;
  /** WorkloadPodGroupResourceClaim references a dynamic resource claim that is shared across pods in the group. */
  export interface WorkloadPodGroupResourceClaim {
    /** name uniquely identifies this resource claim inside the group. This field is required. It must be a DNS_LABEL. */
    name: Input<string>;
    /** resourceClaimName is the name of a ResourceClaim object in the same namespace. This field is optional. If it is not specified, no resource claim is used. If set, it must be a DNS subdomain. */
    resourceClaimName?: Input<string | undefined>;
    /** resourceClaimTemplateName is the name of a ResourceClaimTemplate object in the same namespace. This field is optional. If it is not specified, no resource claim template is used. If set, it must be a DNS subdomain. */
    resourceClaimTemplateName?: Input<string | undefined>;
  }
  export type WorkloadPodGroupResourceClaimPatch = PatchOf<WorkloadPodGroupResourceClaim>;
  /** WorkloadPodGroupSchedulingConstraints defines leaf-level scheduling constraints, such as topology. */
  export interface WorkloadPodGroupSchedulingConstraints {
    /** topology specifies desired topological placements for all pods within the pod group. If unset, no topology placement is requested. */
    topology?: Input<Input<scheduling.v1alpha3.TopologyConstraint>[] | undefined>;
  }
  export type WorkloadPodGroupSchedulingConstraintsPatch = PatchOf<WorkloadPodGroupSchedulingConstraints>;
  /** WorkloadPodGroupSchedulingPolicy defines the scheduling policy for a group of pods managed by a workload controller. Exactly one policy must be set. */
  export interface WorkloadPodGroupSchedulingPolicy {
    /** basic specifies that standard, pod-by-pod Kubernetes scheduling behavior should be used. */
    basic?: Input<{ [key: string]: unknown } | undefined>;
    /** gang specifies all-or-nothing scheduling semantics. */
    gang?: Input<scheduling.v1alpha3.WorkloadPodGroupGangSchedulingPolicy | undefined>;
  }
  export type WorkloadPodGroupSchedulingPolicyPatch = PatchOf<WorkloadPodGroupSchedulingPolicy>;
}
export namespace storage.v1 {
  /** CSIDriver captures information about a Container Storage Interface (CSI) volume driver deployed on the cluster. Kubernetes attach detach controller uses this object to determine whether attach is required. Kubelet uses this object to determine whether pod information needs to be passed on mount. CSIDriver objects are non-namespaced. */
  export interface CSIDriver {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"storage.k8s.io/v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"CSIDriver" | undefined>;
    /** metadata is the standard object metadata. metadata.Name indicates the name of the CSI driver that this object refers to; it MUST be the same name returned by the CSI GetPluginName() call for that driver. The driver name must be 63 characters or less, beginning and ending with an alphanumeric character ([a-z0-9A-Z]) with dashes (-), dots (.), and alphanumerics between. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#metadata */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /** spec represents the specification of the CSI Driver. */
    spec: Input<storage.v1.CSIDriverSpec>;
  }
  export type CSIDriverPatch = PatchOf<CSIDriver>;
  /** CSIDriverSpec is the specification of a CSIDriver. */
  export interface CSIDriverSpec {
    /**
     * attachRequired indicates this CSI volume driver requires an attach operation (because it implements the CSI ControllerPublishVolume() method), and that the Kubernetes attach detach controller should call the attach volume interface which checks the volumeattachment status and waits until the volume is attached before proceeding to mounting. The CSI external-attacher coordinates with CSI volume driver and updates the volumeattachment status when the attach operation is complete. If the value is specified to false, the attach operation will be skipped. Otherwise the attach operation will be called.
     *
     * This field is immutable.
     */
    attachRequired?: Input<boolean | undefined>;
    /**
     * fsGroupPolicy defines if the underlying volume supports changing ownership and permission of the volume before being mounted. Refer to the specific FSGroupPolicy values for additional details.
     *
     * This field was immutable in Kubernetes < 1.29 and now is mutable.
     *
     * Defaults to ReadWriteOnceWithFSType, which will examine each volume to determine if Kubernetes should modify ownership and permissions of the volume. With the default policy the defined fsGroup will only be applied if a fstype is defined and the volume's access mode contains ReadWriteOnce.
     */
    fsGroupPolicy?: Input<string | undefined>;
    /**
     * nodeAllocatableUpdatePeriodSeconds specifies the interval between periodic updates of the CSINode allocatable capacity for this driver. When set, both periodic updates and updates triggered by capacity-related failures are enabled. If not set, no updates occur (neither periodic nor upon detecting capacity-related failures), and the allocatable.count remains static. The minimum allowed value for this field is 10 seconds.
     *
     * This feature requires the MutableCSINodeAllocatableCount feature gate to be enabled.
     *
     * This field is mutable.
     */
    nodeAllocatableUpdatePeriodSeconds?: Input<number | undefined>;
    /**
     * podInfoOnMount indicates this CSI volume driver requires additional pod information (like podName, podUID, etc.) during mount operations, if set to true. If set to false, pod information will not be passed on mount. Default is false.
     *
     * The CSI driver specifies podInfoOnMount as part of driver deployment. If true, Kubelet will pass pod information as VolumeContext in the CSI NodePublishVolume() calls. The CSI driver is responsible for parsing and validating the information passed in as VolumeContext.
     *
     * The following VolumeContext will be passed if podInfoOnMount is set to true. This list might grow, but the prefix will be used. "csi.storage.k8s.io/pod.name": pod.Name "csi.storage.k8s.io/pod.namespace": pod.Namespace "csi.storage.k8s.io/pod.uid": string(pod.UID) "csi.storage.k8s.io/ephemeral": "true" if the volume is an ephemeral inline volume
     *                                 defined by a CSIVolumeSource, otherwise "false"
     *
     * "csi.storage.k8s.io/ephemeral" is a new feature in Kubernetes 1.16. It is only required for drivers which support both the "Persistent" and "Ephemeral" VolumeLifecycleMode. Other drivers can leave pod info disabled and/or ignore this field. As Kubernetes 1.15 doesn't support this field, drivers can only support one mode when deployed on such a cluster and the deployment determines which mode that is, for example via a command line parameter of the driver.
     *
     * This field was immutable in Kubernetes < 1.29 and now is mutable.
     */
    podInfoOnMount?: Input<boolean | undefined>;
    /**
     * preventPodSchedulingIfMissing indicates that the CSI driver wants to prevent pod scheduling if the CSI driver on the node is missing.
     *
     * Enabling this option will prevent the scheduler (or any other component which embeds default scheduler such as cluster-autoscaler) from scheduling pods to nodes where CSI driver is not installed.
     *
     * For components(such as cluster-autoscaler) that embed the scheduler and run pod placement simulations using scheduler plugins, they MUST be aware of CSI driver registration information via CSINode object. They must create simulated CSINode objects in addition to Node objects during scheduling simulation, otherwise if PreventPodSchedulingIfMissing is enabled globally for CSIDriver object, any newly created node may be rejected by the scheduler because of missing CSI driver information from the node.
     *
     * This is a beta feature and requires the VolumeLimitScaling feature gate to be enabled. Default is "false".
     */
    preventPodSchedulingIfMissing?: Input<boolean | undefined>;
    /**
     * requiresRepublish indicates the CSI driver wants `NodePublishVolume` being periodically called to reflect any possible change in the mounted volume. This field defaults to false.
     *
     * Note: After a successful initial NodePublishVolume call, subsequent calls to NodePublishVolume should only update the contents of the volume. New mount points will not be seen by a running container.
     */
    requiresRepublish?: Input<boolean | undefined>;
    /**
     * seLinuxMount specifies if the CSI driver supports "-o context" mount option.
     *
     * When "true", the CSI driver must ensure that all volumes provided by this CSI driver can be mounted separately with different `-o context` options. This is typical for storage backends that provide volumes as filesystems on block devices or as independent shared volumes. Kubernetes will call NodeStage / NodePublish with "-o context=xyz" mount option when mounting a ReadWriteOncePod volume used in Pod that has explicitly set SELinux context. In the future, it may be expanded to other volume AccessModes. In any case, Kubernetes will ensure that the volume is mounted only with a single SELinux context.
     *
     * When "false", Kubernetes won't pass any special SELinux mount options to the driver. This is typical for volumes that represent subdirectories of a bigger shared filesystem.
     *
     * Default is "false".
     */
    seLinuxMount?: Input<boolean | undefined>;
    /**
     * serviceAccountTokenInSecrets is an opt-in for CSI drivers to indicate that service account tokens should be passed via the Secrets field in NodePublishVolumeRequest instead of the VolumeContext field. The CSI specification provides a dedicated Secrets field for sensitive information like tokens, which is the appropriate mechanism for handling credentials. This addresses security concerns where sensitive tokens were being logged as part of volume context.
     *
     * When "true", kubelet will pass the tokens only in the Secrets field with the key "csi.storage.k8s.io/serviceAccount.tokens". The CSI driver must be updated to read tokens from the Secrets field instead of VolumeContext.
     *
     * When "false" or not set, kubelet will pass the tokens in VolumeContext with the key "csi.storage.k8s.io/serviceAccount.tokens" (existing behavior). This maintains backward compatibility with existing CSI drivers.
     *
     * This field can only be set when TokenRequests is configured. The API server will reject CSIDriver specs that set this field without TokenRequests.
     *
     * Default behavior if unset is to pass tokens in the VolumeContext field.
     */
    serviceAccountTokenInSecrets?: Input<boolean | undefined>;
    /**
     * storageCapacity indicates that the CSI volume driver wants pod scheduling to consider the storage capacity that the driver deployment will report by creating CSIStorageCapacity objects with capacity information, if set to true.
     *
     * The check can be enabled immediately when deploying a driver. In that case, provisioning new volumes with late binding will pause until the driver deployment has published some suitable CSIStorageCapacity object.
     *
     * Alternatively, the driver can be deployed with the field unset or false and it can be flipped later when storage capacity information has been published.
     *
     * This field was immutable in Kubernetes <= 1.22 and now is mutable.
     */
    storageCapacity?: Input<boolean | undefined>;
    /**
     * tokenRequests indicates the CSI driver needs pods' service account tokens it is mounting volume for to do necessary authentication. Kubelet will pass the tokens in VolumeContext in the CSI NodePublishVolume calls. The CSI driver should parse and validate the following VolumeContext: "csi.storage.k8s.io/serviceAccount.tokens": {
     *   "<audience>": {
     *     "token": <token>,
     *     "expirationTimestamp": <expiration timestamp in RFC3339>,
     *   },
     *   ...
     * }
     *
     * Note: Audience in each TokenRequest should be different and at most one token is empty string. To receive a new token after expiry, RequiresRepublish can be used to trigger NodePublishVolume periodically.
     */
    tokenRequests?: Input<Input<storage.v1.TokenRequest>[] | undefined>;
    /**
     * volumeLifecycleModes defines what kind of volumes this CSI volume driver supports. The default if the list is empty is "Persistent", which is the usage defined by the CSI specification and implemented in Kubernetes via the usual PV/PVC mechanism.
     *
     * The other mode is "Ephemeral". In this mode, volumes are defined inline inside the pod spec with CSIVolumeSource and their lifecycle is tied to the lifecycle of that pod. A driver has to be aware of this because it is only going to get a NodePublishVolume call for such a volume.
     *
     * For more information about implementing this mode, see https://kubernetes-csi.github.io/docs/ephemeral-local-volumes.html A driver can support one or more of these modes and more modes may be added in the future.
     *
     * This field is beta. This field is immutable.
     */
    volumeLifecycleModes?: Input<Input<string>[] | undefined>;
  }
  export type CSIDriverSpecPatch = PatchOf<CSIDriverSpec>;
  /** CSINode holds information about all CSI drivers installed on a node. CSI drivers do not need to create the CSINode object directly. As long as they use the node-driver-registrar sidecar container, the kubelet will automatically populate the CSINode object for the CSI driver as part of kubelet plugin registration. CSINode has the same name as a node. If the object is missing, it means either there are no CSI Drivers available on the node, or the Kubelet version is low enough that it doesn't create this object. CSINode has an OwnerReference that points to the corresponding node object. */
  export interface CSINode {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"storage.k8s.io/v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"CSINode" | undefined>;
    /** metadata is the standard object metadata. metadata.name must be the Kubernetes node name. */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /** spec is the specification of CSINode */
    spec: Input<storage.v1.CSINodeSpec>;
    /** status contains health and status information for the node's storage. */
    status?: Input<storage.v1.CSINodeStatus | undefined>;
  }
  export type CSINodePatch = PatchOf<CSINode>;
  /** CSINodeDriver holds information about the specification of one CSI driver installed on a node */
  export interface CSINodeDriver {
    /** allocatable represents the volume resources of a node that are available for scheduling. This field is beta. */
    allocatable?: Input<storage.v1.VolumeNodeResources | undefined>;
    /** name represents the name of the CSI driver that this object refers to. This MUST be the same name returned by the CSI GetPluginName() call for that driver. */
    name: Input<string>;
    /** nodeID of the node from the driver point of view. This field enables Kubernetes to communicate with storage systems that do not share the same nomenclature for nodes. For example, Kubernetes may refer to a given node as "node1", but the storage system may refer to the same node as "nodeA". When Kubernetes issues a command to the storage system to attach a volume to a specific node, it can use this field to refer to the node name using the ID that the storage system will understand, e.g. "nodeA" instead of "node1". This field is required. */
    nodeID: Input<string>;
    /** topologyKeys is the list of keys supported by the driver. When a driver is initialized on a cluster, it provides a set of topology keys that it understands (e.g. "company.com/zone", "company.com/region"). When a driver is initialized on a node, it provides the same topology keys along with values. Kubelet will expose these topology keys as labels on its own node object. When Kubernetes does topology aware provisioning, it can use this list to determine which labels it should retrieve from the node object and pass back to the driver. It is possible for different nodes to use different topology keys. This can be empty if driver does not support topology. */
    topologyKeys?: Input<Input<string>[] | undefined>;
  }
  export type CSINodeDriverPatch = PatchOf<CSINodeDriver>;
  /** CSINodeSpec holds information about the specification of all CSI drivers installed on a node */
  export interface CSINodeSpec {
    /** drivers is a list of information of all CSI Drivers existing on a node. If all drivers in the list are uninstalled, this can become empty. */
    drivers: Input<Input<storage.v1.CSINodeDriver>[]>;
  }
  export type CSINodeSpecPatch = PatchOf<CSINodeSpec>;
  /** CSINodeStatus contains health and status information for storage on a node. */
  export interface CSINodeStatus {
    /** storageHealth contains backend health reports for CSI drivers registered on the node. */
    storageHealth?: Input<Input<storage.v1.StorageHealth>[] | undefined>;
  }
  export type CSINodeStatusPatch = PatchOf<CSINodeStatus>;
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
  export interface CSIStorageCapacity {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"storage.k8s.io/v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"CSIStorageCapacity" | undefined>;
    /**
     * metadata is the standard object metadata. The name has no particular meaning. It must be a DNS subdomain (dots allowed, 253 characters). To ensure that there are no conflicts with other CSI drivers on the cluster, the recommendation is to use csisc-<uuid>, a generated name, or a reverse-domain name which ends with the unique CSI driver name.
     *
     * Objects are namespaced.
     *
     * More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#metadata
     */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /**
     * capacity is the value reported by the CSI driver in its GetCapacityResponse for a GetCapacityRequest with topology and parameters that match the previous fields.
     *
     * The semantic is currently (CSI spec 1.2) defined as: The available capacity, in bytes, of the storage that can be used to provision volumes. If not set, that information is currently unavailable.
     */
    capacity?: Input<number | string | undefined>;
    /**
     * maximumVolumeSize is the value reported by the CSI driver in its GetCapacityResponse for a GetCapacityRequest with topology and parameters that match the previous fields.
     *
     * This is defined since CSI spec 1.4.0 as the largest size that may be used in a CreateVolumeRequest.capacity_range.required_bytes field to create a volume with the same parameters as those in GetCapacityRequest. The corresponding value in the Kubernetes API is ResourceRequirements.Requests in a volume claim.
     */
    maximumVolumeSize?: Input<number | string | undefined>;
    /** nodeTopology defines which nodes have access to the storage for which capacity was reported. If not set, the storage is not accessible from any node in the cluster. If empty, the storage is accessible from all nodes. This field is immutable. */
    nodeTopology?: Input<meta.v1.LabelSelector | undefined>;
    /** storageClassName represents the name of the StorageClass that the reported capacity applies to. It must meet the same requirements as the name of a StorageClass object (non-empty, DNS subdomain). If that object no longer exists, the CSIStorageCapacity object is obsolete and should be removed by its creator. This field is immutable. */
    storageClassName: Input<string>;
  }
  export type CSIStorageCapacityPatch = PatchOf<CSIStorageCapacity>;
  /**
   * StorageClass describes the parameters for a class of storage for which PersistentVolumes can be dynamically provisioned.
   *
   * StorageClasses are non-namespaced; the name of the storage class according to etcd is in ObjectMeta.Name.
   */
  export interface StorageClass {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"storage.k8s.io/v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"StorageClass" | undefined>;
    /** metadata is the standard object metadata. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#metadata */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /** allowVolumeExpansion shows whether the storage class allow volume expand. */
    allowVolumeExpansion?: Input<boolean | undefined>;
    /** allowedTopologies restrict the node topologies where volumes can be dynamically provisioned. Each volume plugin defines its own supported topology specifications. An empty TopologySelectorTerm list means there is no topology restriction. This field is only honored by servers that enable the VolumeScheduling feature. */
    allowedTopologies?: Input<Input<core.v1.TopologySelectorTerm>[] | undefined>;
    /** mountOptions controls the mountOptions for dynamically provisioned PersistentVolumes of this storage class. e.g. ["ro", "soft"]. Not validated - mount of the PVs will simply fail if one is invalid. */
    mountOptions?: Input<Input<string>[] | undefined>;
    /** parameters holds the parameters for the provisioner that should create volumes of this storage class. */
    parameters?: Input<{ [key: string]: Input<string> } | undefined>;
    /** provisioner indicates the type of the provisioner. */
    provisioner: Input<string>;
    /**
     * reclaimPolicy controls the reclaimPolicy for dynamically provisioned PersistentVolumes of this storage class. Defaults to Delete.
     *
     * Possible enum values:
     *  - `"Delete"` means the volume will be deleted from Kubernetes on release from its claim. The volume plugin must support Deletion.
     *  - `"Recycle"` means the volume will be recycled back into the pool of unbound persistent volumes on release from its claim. The volume plugin must support Recycling.
     *  - `"Retain"` means the volume will be left in its current phase (Released) for manual reclamation by the administrator. The default policy is Retain.
     */
    reclaimPolicy?: Input<string | undefined>;
    /**
     * volumeBindingMode indicates how PersistentVolumeClaims should be provisioned and bound.  When unset, VolumeBindingImmediate is used. This field is only honored by servers that enable the VolumeScheduling feature.
     *
     * Possible enum values:
     *  - `"Immediate"` indicates that PersistentVolumeClaims should be immediately provisioned and bound. This is the default mode.
     *  - `"WaitForFirstConsumer"` indicates that PersistentVolumeClaims should not be provisioned and bound until the first Pod is created that references the PeristentVolumeClaim. The volume provisioning and binding will occur during Pod scheduing.
     */
    volumeBindingMode?: Input<string | undefined>;
  }
  export type StorageClassPatch = PatchOf<StorageClass>;
  /** StorageHealth contains storage backend health reported by a CSI driver on a node. */
  export interface StorageHealth {
    /** healthConditions are the adverse storage backend conditions reported by the CSI driver. At most 16 conditions may be reported. */
    healthConditions?: Input<Input<storage.v1.StorageHealthCondition>[] | undefined>;
    /** name is the CSI driver name, matching CSINodeDriver.name. */
    name: Input<string>;
  }
  export type StorageHealthPatch = PatchOf<StorageHealth>;
  /** StorageHealthCondition represents an adverse health condition reported by a CSI driver for its storage backend on a node. */
  export interface StorageHealthCondition {
    /**
     * accessMode is the access mode affected. Nil means all access modes are affected.
     *
     * Possible enum values:
     *  - `"ReadOnlyMany"` can be mounted in read-only mode to many hosts
     *  - `"ReadWriteMany"` can be mounted in read/write mode to many hosts
     *  - `"ReadWriteOnce"` can be mounted in read/write mode to exactly 1 host
     *  - `"ReadWriteOncePod"` can be mounted in read/write mode to exactly 1 pod cannot be used in combination with other access modes
     */
    accessMode?: Input<string | undefined>;
    /** lastTransitionTime is when this condition first appeared at its current state. */
    lastTransitionTime?: Input<string | undefined>;
    /** message is a human-readable description. Maximum permitted length of a message is 1024 characters. */
    message?: Input<string | undefined>;
    /** reason is a brief CamelCase machine-parseable reason. Maximum permitted length of a reason is 256 characters. */
    reason: Input<string>;
    /**
     * status is the health status category. One of "StorageUnreachable", "StorageDegraded".
     *
     * Possible enum values:
     *  - `"StorageDegraded"` indicates the storage backend is functioning with reduced capability.
     *  - `"StorageUnreachable"` indicates the storage backend is unreachable.
     */
    status: Input<string>;
    /**
     * volumeMode is the volume mode affected. Nil means both are affected.
     *
     * Possible enum values:
     *  - `"Block"` means the volume will not be formatted with a filesystem and will remain a raw block device.
     *  - `"Filesystem"` means the volume will be or is formatted with a filesystem.
     */
    volumeMode?: Input<string | undefined>;
  }
  export type StorageHealthConditionPatch = PatchOf<StorageHealthCondition>;
  /** TokenRequest contains parameters of a service account token. */
  export interface TokenRequest {
    /** audience is the intended audience of the token in "TokenRequestSpec". It will default to the audiences of kube apiserver. */
    audience: Input<string>;
    /** expirationSeconds is the duration of validity of the token in "TokenRequestSpec". It has the same default value of "ExpirationSeconds" in "TokenRequestSpec". */
    expirationSeconds?: Input<number | undefined>;
  }
  export type TokenRequestPatch = PatchOf<TokenRequest>;
  /**
   * VolumeAttachment captures the intent to attach or detach the specified volume to/from the specified node.
   *
   * VolumeAttachment objects are non-namespaced.
   */
  export interface VolumeAttachment {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"storage.k8s.io/v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"VolumeAttachment" | undefined>;
    /** metadata is the standard object metadata. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#metadata */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /** spec represents specification of the desired attach/detach volume behavior. Populated by the Kubernetes system. */
    spec: Input<storage.v1.VolumeAttachmentSpec>;
    /** status represents status of the VolumeAttachment request. Populated by the entity completing the attach or detach operation, i.e. the external-attacher. */
    status?: Input<storage.v1.VolumeAttachmentStatus | undefined>;
  }
  export type VolumeAttachmentPatch = PatchOf<VolumeAttachment>;
  /** VolumeAttachmentSource represents a volume that should be attached. Right now only PersistentVolumes can be attached via external attacher, in the future we may allow also inline volumes in pods. Exactly one member can be set. */
  export interface VolumeAttachmentSource {
    /** inlineVolumeSpec contains all the information necessary to attach a persistent volume defined by a pod's inline VolumeSource. This field is populated only for the CSIMigration feature. It contains translated fields from a pod's inline VolumeSource to a PersistentVolumeSpec. This field is beta-level and is only honored by servers that enabled the CSIMigration feature. */
    inlineVolumeSpec?: Input<core.v1.PersistentVolumeSpec | undefined>;
    /** persistentVolumeName represents the name of the persistent volume to attach. */
    persistentVolumeName?: Input<string | undefined>;
  }
  export type VolumeAttachmentSourcePatch = PatchOf<VolumeAttachmentSource>;
  /** VolumeAttachmentSpec is the specification of a VolumeAttachment request. */
  export interface VolumeAttachmentSpec {
    /** attacher indicates the name of the volume driver that MUST handle this request. This is the name returned by GetPluginName(). */
    attacher: Input<string>;
    /** nodeName represents the node that the volume should be attached to. */
    nodeName: Input<string>;
    /** source represents the volume that should be attached. */
    source: Input<storage.v1.VolumeAttachmentSource>;
  }
  export type VolumeAttachmentSpecPatch = PatchOf<VolumeAttachmentSpec>;
  /** VolumeAttachmentStatus is the status of a VolumeAttachment request. */
  export interface VolumeAttachmentStatus {
    /** attachError represents the last error encountered during attach operation, if any. This field must only be set by the entity completing the attach operation, i.e. the external-attacher. */
    attachError?: Input<storage.v1.VolumeError | undefined>;
    /** attached indicates the volume is successfully attached. This field must only be set by the entity completing the attach operation, i.e. the external-attacher. */
    attached: Input<boolean>;
    /** attachmentMetadata is populated with any information returned by the attach operation, upon successful attach, that must be passed into subsequent WaitForAttach or Mount calls. This field must only be set by the entity completing the attach operation, i.e. the external-attacher. */
    attachmentMetadata?: Input<{ [key: string]: Input<string> } | undefined>;
    /** detachError represents the last error encountered during detach operation, if any. This field must only be set by the entity completing the detach operation, i.e. the external-attacher. */
    detachError?: Input<storage.v1.VolumeError | undefined>;
  }
  export type VolumeAttachmentStatusPatch = PatchOf<VolumeAttachmentStatus>;
  /** VolumeAttributesClass represents a specification of mutable volume attributes defined by the CSI driver. The class can be specified during dynamic provisioning of PersistentVolumeClaims, and changed in the PersistentVolumeClaim spec after provisioning. */
  export interface VolumeAttributesClass {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"storage.k8s.io/v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"VolumeAttributesClass" | undefined>;
    /** metadata is the standard object metadata. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#metadata */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /** driverName is the name of the CSI driver This field is immutable. */
    driverName: Input<string>;
    /**
     * parameters hold volume attributes defined by the CSI driver. These values are opaque to the Kubernetes and are passed directly to the CSI driver. The underlying storage provider supports changing these attributes on an existing volume, however the parameters field itself is immutable. To invoke a volume update, a new VolumeAttributesClass should be created with new parameters, and the PersistentVolumeClaim should be updated to reference the new VolumeAttributesClass.
     *
     * This field is required and must contain at least one key/value pair. The keys cannot be empty, and the maximum number of parameters is 512, with a cumulative max size of 256K. If the CSI driver rejects invalid parameters, the target PersistentVolumeClaim will be set to an "Infeasible" state in the modifyVolumeStatus field.
     */
    parameters?: Input<{ [key: string]: Input<string> } | undefined>;
  }
  export type VolumeAttributesClassPatch = PatchOf<VolumeAttributesClass>;
  /** VolumeError captures an error encountered during a volume operation. */
  export interface VolumeError {
    /**
     * errorCode is a numeric gRPC code representing the error encountered during Attach or Detach operations.
     *
     * This field requires the MutableCSINodeAllocatableCount feature gate being enabled to be set.
     */
    errorCode?: Input<number | undefined>;
    /** message represents the error encountered during Attach or Detach operation. This string may be logged, so it should not contain sensitive information. */
    message?: Input<string | undefined>;
    /** time represents the time the error was encountered. */
    time?: Input<string | undefined>;
  }
  export type VolumeErrorPatch = PatchOf<VolumeError>;
  /** VolumeNodeResources is a set of resource limits for scheduling of volumes. */
  export interface VolumeNodeResources {
    /** count indicates the maximum number of unique volumes managed by the CSI driver that can be used on a node. A volume that is both attached and mounted on a node is considered to be used once, not twice. The same rule applies for a unique volume that is shared among multiple pods on the same node. If this field is not specified, then the supported number of volumes on this node is unbounded. */
    count?: Input<number | undefined>;
  }
  export type VolumeNodeResourcesPatch = PatchOf<VolumeNodeResources>;
}
export namespace storagemigration.v1 {
  /** StorageVersionMigration represents a migration of stored data to the latest storage version. */
  export interface StorageVersionMigration {
    /** APIVersion defines the versioned schema of this representation of an object. Servers should convert recognized schemas to the latest internal value, and may reject unrecognized values. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources */
    apiVersion?: Input<"storagemigration.k8s.io/v1" | undefined>;
    /** Kind is a string value representing the REST resource this object represents. Servers may infer this from the endpoint the client submits requests to. Cannot be updated. In CamelCase. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds */
    kind?: Input<"StorageVersionMigration" | undefined>;
    /** Standard object metadata. More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#metadata */
    metadata?: Input<meta.v1.ObjectMeta | undefined>;
    /** Specification of the migration. */
    spec?: Input<storagemigration.v1.StorageVersionMigrationSpec | undefined>;
    /** Status of the migration. */
    status?: Input<storagemigration.v1.StorageVersionMigrationStatus | undefined>;
  }
  export type StorageVersionMigrationPatch = PatchOf<StorageVersionMigration>;
  /** Spec of the storage version migration. */
  export interface StorageVersionMigrationSpec {
    /** The resource that is being migrated. The migrator sends requests to the endpoint serving the resource. Immutable. */
    resource: Input<meta.v1.GroupResource>;
  }
  export type StorageVersionMigrationSpecPatch = PatchOf<StorageVersionMigrationSpec>;
  /** Status of the storage version migration. */
  export interface StorageVersionMigrationStatus {
    /** The latest available observations of the migration's current state. */
    conditions?: Input<Input<meta.v1.Condition>[] | undefined>;
    /** ResourceVersion to compare with the GC cache for performing the migration. This is the current resource version of given group, version and resource when kube-controller-manager first observes this StorageVersionMigration resource. */
    resourceVersion?: Input<string | undefined>;
  }
  export type StorageVersionMigrationStatusPatch = PatchOf<StorageVersionMigrationStatus>;
}
