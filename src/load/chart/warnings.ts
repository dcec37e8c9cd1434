import { type Problem, RefusedError } from "../../resource/errors.js";
import { identityOf, refOf } from "../../resource/identity.js";
import { formatPath } from "../../resource/path.js";
import { hookEvents } from "../../resource/release.js";
import type { Rendering } from "./analysis.js";
import type { ChartContext } from "./context.js";

/** What rendered files cannot do that a deploy does. */
export function renderWarnings({ objects }: Rendering): Problem[] {
  return objects.flatMap(({ source, manifest, generated }) => {
    const [about, events] = [
      { source: { file: source.file }, object: refOf(identityOf(manifest)) },
      hookEvents(manifest),
    ];
    if (events.length > 0 && !events.some((event) => event.endsWith("-install")))
      return {
        ...about,
        message: `this ${events.join(" and ")} hook is left out`,
        hint: "If that step matters, do it by hand.",
      };
    const message = `the chart generates a new ${generated.map(formatPath).join(", ")} each time`;
    return generated.length > 0
      ? { ...about, message, hint: "To choose it yourself, set it in the chart's values." }
      : [];
  });
}

/** Says so if `lookup` could not read. A run stops then, as Helm does: the chart would deploy its fallback. */
export function lookupWarnings(file: string, { source, online, reader }: ChartContext, preview: boolean): Problem[] {
  const paths = [...reader.forbidden].map((path) =>
    path.replace(/^\/(api|apis\/[^/]+)\/[^/]+\/(namespaces\/(?=[^/]+\/))?/, ""),
  );
  const named = paths.sort().slice(0, 3).join(", ") + (paths.length > 3 ? ` and ${paths.length - 3} more` : "");
  if (online ? paths.length === 0 : !source.uses(/(?<![\w.$"])lookup\s/)) return [];
  if (online && !preview) {
    const hint = "Nothing has been written. Grant `get` on that, or use another account.";
    const message = `the chart looks up what this account may not read: ${named}`;
    throw new RefusedError({ source: { file }, message, hint });
  }
  const why = online ? `where this account may not read: ${named}` : "without a cluster";
  return [{ source: { file }, message: `the chart's lookup finds nothing ${why}; deployed generated values are kept` }];
}
