// ServiceAccounts as the tests' users. Unlike static tokens, they can be made on any cluster.
import { type Api, type Json, tolerate } from "../cluster/api.js";

/** Every account in this namespace is a cluster admin. Each project has one, so the audit log tells them apart. */
export const ADMINS = "kdeploy-test-users";

const RBAC = "/apis/rbac.authorization.k8s.io/v1";

export interface Grant {
  clusterRole?: string;
  rules?: Json[];
  clusterWide?: boolean;
}

export interface Account {
  user: string;
  token: string;
}

export async function prepareAdmins(api: Api): Promise<void> {
  await api.create("/api/v1/namespaces", { metadata: { name: ADMINS } }).catch(tolerate(409));
  const binding = {
    metadata: { name: ADMINS },
    roleRef: { kind: "ClusterRole", name: "cluster-admin" },
    subjects: [{ kind: "Group", name: `system:serviceaccounts:${ADMINS}` }],
  };
  await api.create(`${RBAC}/clusterrolebindings`, binding).catch(tolerate(409));
}

export async function createAccount(api: Api, namespace: string, name: string): Promise<Account> {
  const accounts = `/api/v1/namespaces/${namespace}/serviceaccounts`;
  await api.create(accounts, { metadata: { name } });
  const { status } = await api.create(`${accounts}/${name}/token`, { spec: { expirationSeconds: 86_400 } });
  return { user: `system:serviceaccount:${namespace}:${name}`, token: status.token };
}

export async function grant(api: Api, namespace: string, name: string, { clusterRole, rules, clusterWide }: Grant) {
  const roles = clusterWide ? `${RBAC}/clusterroles` : `${RBAC}/namespaces/${namespace}/roles`;
  const bindings = clusterWide ? `${RBAC}/clusterrolebindings` : `${RBAC}/namespaces/${namespace}/rolebindings`;
  const subjects = [{ kind: "ServiceAccount", namespace, name }];
  if (clusterRole) {
    const roleRef = { kind: "ClusterRole", name: clusterRole };
    await api.create(bindings, { metadata: { name: `${name}-role` }, roleRef, subjects });
  }
  if (rules) {
    await api.create(roles, { metadata: { name }, rules });
    const roleRef = { kind: clusterWide ? "ClusterRole" : "Role", name };
    await api.create(bindings, { metadata: { name: `${name}-rules` }, roleRef, subjects });
  }
}
