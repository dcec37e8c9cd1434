import { KdeployError, type Problem } from "../resource/errors.js";
import type { Resource } from "../resource/resource.js";
import type { Selection } from "./selection.js";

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
  const manifest = { apiVersion: "v1", kind: "Namespace", metadata: { name } };
  const declared = input.some(
    ({ manifest: { apiVersion, kind, metadata } }) =>
      apiVersion === "v1" && kind === "Namespace" && metadata.name === name,
  );
  return { resources: declared ? [] : [{ manifest, source: { file: source.file, line: source.line } }], warnings: [] };
}
