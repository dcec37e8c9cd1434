import { UNKNOWN } from "../../resource/object.js";
import { isContainer, isResource } from "./data.js";
import { unwrap } from "./unwrap.js";
import { derived, type Lazy, needsOf, unfilledAt, type Value } from "./value.js";

/** One step of `svc.status.loadBalancer.ingress[0].ip`. The cluster is asked only for what was not written. */
export function property(source: Lazy, key: string): Lazy {
  return async (scope) => {
    let parent = await scope.get(source);
    if (isResource(parent.data)) {
      const field = await scope.get(unwrap(Reflect.get(parent.data as object, key)));
      return { ...field, needs: needsOf([parent, field]) };
    }
    if (mayBeSetLater(parent, key)) parent = await scope.live(source);
    return stepInto(parent, key);
  };
}

function mayBeSetLater({ data, open }: Value, key: string): boolean {
  return open === true && isContainer(data) && !(key in data);
}

export function stepInto(parent: Value, key: string): Value {
  const { data: container, origin } = parent;
  const step = Array.isArray(container) && /^\d+$/.test(key) ? Number(key) : key;
  const within = <T>(items: readonly T[], pathOf: (item: T) => Value["secrets"][number]) =>
    items.filter((item) => pathOf(item).length === 0 || String(pathOf(item)[0]) === key);
  const secrets = within(parent.secrets, (path) => path).map((path) => path.slice(1));
  if (container === UNKNOWN || mayBeSetLater(parent, key)) return { ...derived(UNKNOWN, parent), secrets };

  const present = container !== undefined && container !== null && key in Object(container);
  const data = present ? Reflect.get(Object(container), key) : undefined;
  const unfilled = within(parent.unfilled, ({ path }) => path).map((one) => ({ ...one, path: one.path.slice(1) }));
  const absence = present || unfilled.length > 0 ? undefined : unfilledAt(parent, [step]);
  return {
    data,
    secrets,
    needs: parent.needs,
    unfilled: absence ? [absence] : unfilled,
    open: parent.open && isContainer(data),
    origin: origin && data !== undefined ? { ...origin, path: [...origin.path, step] } : undefined,
  };
}
