import { deepEqual } from "../resource/json.js";
import { compilePath } from "../resource/jsonpath.js";
import type { KubeObject } from "../resource/object.js";
import { at, formatPath } from "../resource/path.js";
import { content } from "./diff.js";

/** The fields that `replaceOnChanges` names and that an update would change. */
export function replacingFields(expressions: string[] = [], live: KubeObject, next: KubeObject): string[] {
  if (expressions.length === 0) return [];
  const [before, after] = [content(live), content(next)];
  const paths = expressions
    // The server keeps a Secret's `stringData` as `data`.
    .map((expression) =>
      compilePath(live.kind === "Secret" ? expression.replace(/^\.?stringData/, "data") : expression),
    )
    .flatMap((select) => [...select(before), ...select(after)].map(({ path }) => path));
  return [...new Set(paths.filter((path) => !deepEqual(at(before, ...path), at(after, ...path))).map(formatPath))];
}
