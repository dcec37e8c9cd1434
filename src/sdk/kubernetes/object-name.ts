// The name of an object whose manifest has none, and the `import` option.
import { KdeployError } from "../../resource/errors.js";
import { groupKind, identityOf, keyOf, refOf } from "../../resource/identity.js";
import type { KubeObject } from "../../resource/object.js";
import { AT_LOAD, knownArgs } from "../known.js";
import { unwrap } from "../output/unwrap.js";
import type { Scope } from "../output/value.js";
import { lineage, identityOf as placeIdentity, placeText } from "../place.js";
import type { Definition } from "../run.js";
import type { State } from "../state.js";
import { autoName } from "./auto-name.js";
import { refuseImport, settleName } from "./naming.js";

/** The name in the `import` option, which must agree with the name and namespace that the resource has anyway. */
export async function importedName(
  scope: Scope,
  state: State,
  own: { name?: string; namespace?: string },
): Promise<string | undefined> {
  if (!state.options.import) return undefined;
  const { data } = await knownArgs<{ import: unknown }>(scope, unwrap({ import: state.options.import }), AT_LOAD);
  const id = String(data.import ?? "");
  if (!id) return undefined;
  const [, namespace, name] = /^(?:([^/]+)\/)?([^/]+)$/.exec(id) ?? [];
  if (!name) throw new KdeployError('the import option must be "name" or "namespace/name"');
  for (const [field, value] of [
    ["name", name],
    ["namespace", namespace],
  ] as const) {
    if (!value || !own[field] || own[field] === value) continue;
    const message = `it imports ${id}, but its ${field} is ${own[field]}`;
    await refuseImport(state, { message, hint: `Make the ${field} and the import option agree.` });
  }
  return name;
}

/** Refuses an import that is neither in the cluster nor in the stack. */
async function checkImport(state: State, object: KubeObject): Promise<void> {
  const { host } = state.run;
  const {
    apiVersion,
    kind,
    metadata: { name, namespace },
  } = object;
  const objects = host.cluster && (await host.deployed())?.objects;
  if (!objects) return;
  // A custom resource may have turned out to be cluster-scoped.
  const id = identityOf(object);
  if (objects[keyOf(id)] || objects[keyOf({ ...id, namespace: "" })]) return;
  if (await host.lookups.get(apiVersion, kind, name, namespace)) return;
  await refuseImport(state, {
    message: `there is no ${refOf({ kind, namespace, name })} to import`,
    hint: "Correct the import option, or remove it to create an object.",
  });
}

/** The name to give the manifest. Undefined if it has a name, or a generateName and nothing to import. */
export async function objectName(
  scope: Scope,
  state: State,
  definition: Definition,
  { apiVersion, kind, metadata }: KubeObject,
): Promise<string | undefined> {
  const { host } = state.run;
  const namespace = definition.namespaced ? metadata.namespace || host.namespace : undefined;
  const imported = await importedName(scope, state, { name: metadata.name, namespace });
  const { generateName } = metadata;
  const deployed = generateName && (await host.deployed());
  // A name that the server completes is stored only if it is adopted. "" says that there was none to adopt.
  const mayAdopt =
    deployed && !state.parent?.load && (deployed.moving || deployed.stored[`name/${placeIdentity(lineage(state))}`]);
  const name =
    metadata.name || (generateName && !imported && !mayAdopt)
      ? undefined
      : await settleName(scope, state, {
          field: "metadata.name",
          imported,
          where: { type: { apiVersion, kind }, namespace, generateName },
          at: (place) =>
            generateName ? "" : autoName(place.at(-1)?.name ?? "", definition.kind, host.stack.name, placeText(place)),
          isDeployed: (one, { kinds }) => kinds.get(groupKind({ apiVersion, kind }))?.names.has(one) ?? false,
        });
  if (imported) await checkImport(state, { apiVersion, kind, metadata: { name: imported, namespace } });
  return imported || name?.startsWith(generateName ?? "") ? name : undefined;
}
