// The name of an object whose manifest has none, and the `import` option.
import { KdeployError } from "../../resource/errors.js";
import { groupKind, refOf } from "../../resource/identity.js";
import type { KubeObject } from "../../resource/object.js";
import { AT_LOAD, knownArgs } from "../known.js";
import { unwrap } from "../output/unwrap.js";
import type { Scope } from "../output/value.js";
import { placeText } from "../place.js";
import type { Definition } from "../run.js";
import type { State } from "../state.js";
import { autoName } from "./auto-name.js";
import { settleName } from "./naming.js";

/** The name in the `import` option, which must agree with the name and namespace that the resource has anyway. */
export async function importedName(
  scope: Scope,
  state: State,
  own: { name?: string; namespace?: string },
): Promise<string | undefined> {
  if (!state.options.import) return undefined;
  const { data } = await knownArgs<{ import: unknown }>(scope, unwrap({ import: state.options.import }), AT_LOAD);
  const id = String(data.import);
  const [, namespace, name] = /^(?:([^/]+)\/)?([^/]+)$/.exec(id) ?? [];
  if (!name) throw new KdeployError('the import option must be "name" or "namespace/name"');
  const differs = (field: string, value: string | undefined) =>
    new KdeployError({
      message: `it imports ${id}, but its ${field} is ${value}`,
      hint: `Make the ${field} and the import option agree.`,
    });
  if (own.name && own.name !== name) throw differs("name", own.name);
  if (namespace && own.namespace && own.namespace !== namespace) throw differs("namespace", own.namespace);
  return name;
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
  if (metadata.name) return undefined;
  if (metadata.generateName && !imported) return undefined;
  return settleName(scope, state, {
    field: "metadata.name",
    imported,
    at: (place) => autoName(place.at(-1)?.name ?? "", definition.kind, host.stack.name, placeText(place)),
    isDeployed: (name, { kinds }) => kinds.get(groupKind({ apiVersion, kind }))?.names.has(name) ?? false,
    async checkImport() {
      if (!imported || !host.cluster || (await host.lookups.get(apiVersion, kind, imported, namespace))) return;
      const message = `there is no ${refOf({ kind, namespace, name: imported })} to import`;
      throw new KdeployError({ message, hint: "Correct the import option, or remove it to create an object." });
    },
  });
}
