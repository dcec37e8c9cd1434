// The arguments that `list` and `watch` share.
import type { Cluster, ListQuery } from "../cluster/cluster.js";
import type { ApiKind } from "../cluster/discovery.js";
import { KdeployError } from "../resource/errors.js";
import { nearest, typeName } from "../resource/hints.js";
import { connection } from "./connection.js";
import { findKind } from "./kinds.js";

export interface ListOptions {
  /** By default, that of `-n` or of the context. A cluster-scoped kind ignores it. */
  namespace?: string;
  allNamespaces?: boolean;
  /** As for `kubectl -l`, or labels that must all match. */
  labelSelector?: string | Record<string, string>;
  /** As for `kubectl --field-selector`. */
  fieldSelector?: string;
}

export type Scope = [namespaceOrOptions?: string | ListOptions] | [namespace: string | undefined, options: ListOptions];

export interface Collection {
  cluster: Cluster;
  api: ApiKind;
  query: ListQuery;
}

/** As kubectl. */
const PAGE_SIZE = 500;

const TYPES = {
  namespace: ["a string"],
  allNamespaces: ["a boolean"],
  labelSelector: ["a string", "a map"],
  fieldSelector: ["a string"],
};

/** Programs run unchecked, and an option that was ignored would give a wrong answer. */
export function checkOptions(options: unknown, types: Record<string, string[]>): void {
  if (typeName(options) !== "a map") throw new KdeployError(`the options must be a map, not ${typeName(options)}`);
  for (const [name, value] of Object.entries(options as object)) {
    const allowed = Object.hasOwn(types, name) ? types[name] : undefined;
    if (!allowed) {
      const meant = nearest(name, Object.keys(types));
      const hint = meant ? `Did you mean ${meant}?` : `The options are ${Object.keys(types).join(", ")}.`;
      throw new KdeployError({ message: `there is no option ${name}`, hint });
    }
    if (value !== undefined && !allowed.includes(typeName(value)))
      throw new KdeployError(`${name} must be ${allowed.join(" or ")}, not ${typeName(value)}`);
  }
}

function optionsOf([first, second = {}]: Scope): ListOptions {
  const given = typeof first === "string" ? { namespace: first } : (first ?? {});
  for (const options of [given, second]) checkOptions(options, TYPES);
  const options: ListOptions = { ...second, ...given };
  if (options.namespace !== undefined && !/^[a-z\d]([a-z\d-]*[a-z\d])?$/.test(options.namespace)) {
    const hint = "For every namespace, pass { allNamespaces: true }.";
    throw new KdeployError({ message: `"${options.namespace}" cannot name a namespace`, hint });
  }
  if (options.namespace && options.allNamespaces) throw new KdeployError("give a namespace or allNamespaces, not both");
  return options;
}

/** Checks the arguments at once, and gives the function that looks the collection up. */
export function collection(apiVersion: string, kind: string, scope: Scope): () => Promise<Collection> {
  if (typeof apiVersion !== "string" || typeof kind !== "string")
    throw new KdeployError('give an apiVersion and a kind, such as "apps/v1", "Deployment"');
  const { namespace, allNamespaces, labelSelector: labels, fieldSelector } = optionsOf(scope);
  const labelSelector =
    typeof labels === "object"
      ? Object.entries(labels)
          .map((pair) => pair.join("="))
          .join(",")
      : labels;
  return async () => {
    const { cluster, signal, namespace: current } = connection();
    const where = allNamespaces ? undefined : (namespace ?? current);
    const api = await findKind(cluster, apiVersion, kind);
    return { cluster, api, query: { namespace: where, labelSelector, fieldSelector, signal, limit: PAGE_SIZE } };
  };
}
