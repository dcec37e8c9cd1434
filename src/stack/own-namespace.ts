import { hasStatus } from "../cluster/api-error.js";
import type { LoadContext, Loaded } from "../load/input.js";
import { KdeployError, type Problem } from "../resource/errors.js";
import { groupKind, identityOf, keyOf } from "../resource/identity.js";
import { at } from "../resource/path.js";
import { recordsIn } from "../resource/release.js";
import type { Resource } from "../resource/resource.js";
import type { Selection } from "./selection.js";

const namespaceOf = (name: string) => ({ apiVersion: "v1", kind: "Namespace", metadata: { name } });
const declares = (input: Resource[], name: string) =>
  input.some(({ manifest, patch }) => !patch && groupKind(manifest) === "Namespace" && manifest.metadata.name === name);

/** The Namespace that `ownNamespace` adds to the input. As a member, it has every guard that others have. */
export function ownNamespace(
  { stack, namespace: name }: Selection,
  input: Resource[],
): { resources: Resource[]; warnings: Problem[] } {
  const source = stack.ownNamespace;
  if (!source) return { resources: [], warnings: [] };
  if (!name || name === "default" || /^kube-(system|public|node-lease)$/.test(name)) {
    throw new KdeployError({
      source,
      message: name ? `a stack cannot own the namespace ${name}` : "ownNamespace needs a namespace",
      hint: `Give the stack a namespace of its own, such as namespace: "${stack.project}-{stack}".`,
    });
  }
  // A stray -n must not hand a shared namespace to a stack whose destroy would delete it.
  if (stack.namespace && stack.namespace !== name) {
    const message = `ownNamespace is for ${stack.namespace}, so the stack does not own ${name}, which -n names`;
    return { resources: [], warnings: [{ source, message }] };
  }
  const added = { manifest: namespaceOf(name), source: { file: source.file, line: source.line } };
  return { resources: declares(input, name) ? [] : [added], warnings: [] };
}

/** The Namespaces that `--create-namespace` adds for the charts. They stay in the stack, and as under Helm outlive it. */
export async function chartNamespaces(
  { resources, stored }: Loaded,
  {
    namespace,
    createNamespace,
    lookups,
    deployed,
  }: Pick<LoadContext, "namespace" | "createNamespace" | "lookups" | "deployed">,
): Promise<Resource[]> {
  const source = { file: "--create-namespace" };
  const names = new Set([...recordsIn(stored).values()].map((record) => record.namespace));
  const wanted = [...names].filter((name) => name !== namespace && !declares(resources, name));
  const found = wanted.map(async (name) => {
    const isAdded =
      at((await deployed())?.objects[keyOf(identityOf(namespaceOf(name)))], "source", "file") === source.file;
    // An account that may not read a Namespace could not manage it either.
    const isMissing = async () =>
      !(await lookups.get("v1", "Namespace", name).catch((error) => hasStatus(error, 403) || Promise.reject(error)));
    return isAdded || (createNamespace && (await isMissing()))
      ? { manifest: namespaceOf(name), source, options: { retainOnDelete: true } }
      : [];
  });
  return (await Promise.all(found)).flat();
}
