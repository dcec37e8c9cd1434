import { KdeployError } from "../../resource/errors.js";
import { UNKNOWN } from "../../resource/object.js";
import type { Path } from "../../resource/path.js";
import { isContainer, isResource } from "./data.js";
import { unwrap } from "./unwrap.js";
import { covers, derived, type Lazy, needsOf, unfilledAt, type Value } from "./value.js";

/** One step of `svc.status.loadBalancer.ingress[0].ip`. The cluster is asked only for what was not written. */
export function property(source: Lazy, name: string): Lazy {
  return async (scope) => {
    let parent = await scope.get(source);
    const key = spellingIn(parent.data, name);
    if (isResource(parent.data)) {
      const field = await scope.get(unwrap(Reflect.get(parent.data as object, key)));
      return { ...field, needs: needsOf([parent, field]) };
    }
    if (mayBeSetLater(parent, key)) parent = await scope.live(source);
    return stepInto(parent, key);
  };
}

/** A CRD's `x_kubernetes_…` fields are sent, and so read back, with hyphens. */
function spellingIn(data: unknown, name: string): string {
  const isRenamed = name.startsWith("x_kubernetes_") && isContainer(data) && !(name in data);
  return isRenamed ? name.replaceAll("_", "-") : name;
}

function mayBeSetLater({ data, open }: Value, key: string): boolean {
  return covers(open, []) && isContainer(data) && !(key in data);
}

export function stepInto(parent: Value, key: string): Value {
  const { data: container, origin } = parent;
  const step = Array.isArray(container) && /^\d+$/.test(key) ? Number(key) : key;
  const leadsHere = (path: Path) => path.length === 0 || String(path[0]) === key;
  const secrets = parent.secrets.filter(leadsHere).map((path) => path.slice(1));
  if (container === UNKNOWN || mayBeSetLater(parent, key)) return { ...derived(UNKNOWN, parent), secrets };

  const present = container !== undefined && container !== null && key in Object(container);
  if (typeof container === "string" && !present && !/^\d+$/.test(key))
    throw new KdeployError(`the field ${key} is read of an Output that is text, which has no fields`);
  const data = present ? Reflect.get(Object(container), key) : undefined;
  const unfilled = parent.unfilled
    .filter(({ path }) => leadsHere(path))
    .map((one) => ({ ...one, path: one.path.slice(1) }));
  const absence = present || unfilled.length > 0 ? undefined : unfilledAt(parent, [step]);
  return {
    data,
    secrets,
    needs: parent.needs,
    unfilled: absence ? [absence] : unfilled,
    open: isContainer(data) ? parent.open.filter(leadsHere).map((path) => path.slice(1)) : [],
    origin: origin && data !== undefined ? { ...origin, path: [...origin.path, step] } : undefined,
  };
}
