// What a program's export is as a stack output. A resource in it, at any depth, is an object with its fields.
import { LAST_APPLIED } from "../resource/normalize.js";
import { UNKNOWN } from "../resource/object.js";
import { mapAt, withValue } from "../resource/path.js";
import { isResource, STATE } from "./output/data.js";
import { unwrap } from "./output/unwrap.js";
import { covers, known, type Lazy, needsOf } from "./output/value.js";
import type { Resource } from "./state.js";

/** Without the metadata that changes while the object does not, repeats the object or is kdeploy's own. */
function withoutBookkeeping(object: unknown): unknown {
  const names = Object.keys(mapAt(object, "metadata", "annotations"));
  const annotations = names.filter((name) => name === LAST_APPLIED || name.startsWith("kdeploy.dev/"));
  const paths = [["managedFields"], ["resourceVersion"], ...annotations.map((name) => ["annotations", name])];
  return paths.reduce((rest, path) => withValue(rest, ["metadata", ...path], undefined), object);
}

/** `around`: the resources whose fields hold the value. One that holds itself is only its `urn` there. */
export function exported(value: unknown, around: Resource[] = []): Lazy {
  const given = unwrap(value);
  const forms = new Map<object, Lazy>();
  function formOf(item: object): Lazy | undefined {
    // A component's class may keep anything in a field.
    if (!isResource(item))
      return around.length > 0 && !(item instanceof Date || item instanceof URL) ? unwrap(undefined) : undefined;
    const resource = item as Resource;
    const form = around.includes(resource) ? unwrap({ urn: resource.urn }) : fieldsOf(resource, [...around, resource]);
    return forms.get(item) ?? forms.set(item, form).get(item);
  }
  return async (scope) => {
    const outer = await scope.get(given);
    const inner = await scope.get(unwrap(outer.data, formOf));
    const secrets = [...outer.secrets, ...inner.secrets.filter((path) => !covers(outer.secrets, path))];
    return { ...outer, data: inner.data, secrets, needs: needsOf([outer, inner]) };
  };
}

function fieldsOf(resource: Resource, around: Resource[]): Lazy {
  const { object, outputs } = resource[STATE];
  const fields = exported({ urn: resource.urn, id: Reflect.get(resource, "id"), ...(resource as object) }, around);
  const registered = exported(outputs, around);
  return async (scope) => {
    const own = await scope.get(registered);
    if (Object.keys(own.data ?? {}).length > 0) return own;
    if (object && !scope.world) return { ...known(UNKNOWN), needs: [object.ready] };
    const value = await scope.live(fields);
    // A field that the object lacks is left out.
    return { ...value, data: withoutBookkeeping(value.data), open: [], unfilled: [] };
  };
}
