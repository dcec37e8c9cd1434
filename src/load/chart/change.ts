import { normalize } from "../../resource/normalize.js";
import { at, withValue } from "../../resource/path.js";
import { analyse, type Rendering } from "./analysis.js";
import type { ChartContext, Header, Revision } from "./context.js";
import { isPodAnnotation, keepGenerated } from "./generated.js";
import { objectKey, type Rendered } from "./objects.js";
import { recordOf } from "./record.js";
import { type Memory, slotsOf } from "./slots.js";

/**
 * A checksum annotation often renders its Secret a second time, and with it another password than the deployed one.
 * The next upgrade would correct it and restart the pods. So it is taken from a rendering in which `lookup` finds the
 * release's objects as they are about to be.
 */
async function withTrueChecksums({ renderer, reader }: ChartContext, { moment, view }: Rendering, objects: Rendered[]) {
  const overlay = new Map(
    objects.flatMap(({ manifest, generated }) => {
      const path = reader.pathOf(manifest);
      return path && path in view.seen && generated.length > 0 ? [[path, normalize(manifest).manifest] as const] : [];
    }),
  );
  if (overlay.size === 0 || !objects.some(({ generated }) => generated.some(isPodAnnotation))) return objects;
  const { resources } = await renderer.render({ ...moment, view: { overlay } });
  return objects.map((object) => {
    const settled = resources.find(({ manifest }) => objectKey(manifest) === objectKey(object.manifest))?.manifest;
    const manifest = object.generated
      .filter(isPodAnnotation)
      .reduce((result, path) => withValue(result, path, at(settled, ...path) ?? at(result, ...path)), object.manifest);
    return { ...object, manifest };
  });
}

/** A new revision: the chart as Helm would render it now. `replayed` is the same input at the deployed revision. */
export async function change(
  chart: ChartContext,
  header: Header,
  { memory = {}, replayed }: { memory?: Memory; replayed?: Rendering } = {},
): Promise<Revision> {
  const rendering = await analyse(chart.renderer, { event: header.event, revision: header.revision });
  const slots = await slotsOf(rendering.objects, chart.deployed, memory, replayed?.objects);
  const kept = keepGenerated(rendering.objects, slots, true);
  const objects = await withTrueChecksums(chart, rendering, kept.objects);
  const recorded = await recordOf(chart, rendering, objects, header, memory.record);
  return { rendering, objects, warnings: kept.warnings, ...recorded };
}
