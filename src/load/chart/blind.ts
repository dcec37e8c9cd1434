// Where `lookup` cannot read, a chart is rendered as an install: many charts refuse an upgrade that finds no password.
// What that rendering cannot know is taken from what is deployed.
import { at, type Path } from "../../resource/path.js";
import { type ReleaseRecord, runsToEnd } from "../../resource/release.js";
import { markSecret, secretsOf, withheldIn } from "../../resource/secret-marks.js";
import { analyse, type Rendering } from "./analysis.js";
import { missingFrom } from "./compare.js";
import type { ChartContext, Header, Revision } from "./context.js";
import { uniquePaths } from "./differences.js";
import { keepGenerated } from "./generated.js";
import { isHook, keyInId, matches, type Rendered } from "./objects.js";
import { BLIND, digestsOf, recordOf, sameObjects, sameSecrets } from "./record.js";
import { type Memory, slotsOf } from "./slots.js";

/** The object as the state has it, unless values of it are neither there nor in the cluster. */
async function asDeployed({ deployed }: ChartContext, id: string): Promise<Rendered | undefined> {
  const entry = deployed.entryAt(keyInId(id));
  if (!entry || entry.partial || isHook(entry) !== id.startsWith("hook:")) return undefined;
  const { manifest, source = { file: "the state" } } = entry;
  const withheld = withheldIn(manifest);
  if (withheld.length > 0 && !(await deployed.live(manifest))) return undefined;
  return { id, manifest, source, hidden: [...secretsOf(manifest)], generated: withheld, lookedUp: [] };
}

function keeping(object: Rendered, paths: Path[] = []): Rendered {
  const present = paths.filter((path) => at(object.manifest, ...path) !== undefined);
  const plus = (own: Path[] = []) => uniquePaths([...own, ...present]);
  const { generated, hidden } = object;
  // Recipes of a blind rendering cannot be compared with the deployed ones.
  return {
    ...object,
    recipe: undefined,
    lookedUp: present,
    generated: plus(generated),
    manifest: markSecret(object.manifest, present),
    hidden: plus(hidden),
  };
}

async function installOnly({ renderer, source }: ChartContext, rendering: Rendering): Promise<Set<string>> {
  const upgrade = await renderer.render({ ...BLIND, event: "upgrade", revision: 2 });
  if (!upgrade.errors) return missingFrom(upgrade.resources, rendering);
  const suspects = source.uses(/\.Is(Install|Upgrade)\b/) ? rendering.objects : [];
  return new Set(suspects.filter((one) => runsToEnd(one.manifest) && !isHook(one)).map(({ id }) => id));
}

export async function blindRevision(
  chart: ChartContext,
  memory: Memory & { record: ReleaseRecord },
  header: Header,
  forbidden: string[] = [],
): Promise<Revision> {
  const { record } = memory;
  const rendering = await analyse(chart.renderer, BLIND);
  for (const path of forbidden) rendering.view.forbidden.add(path);
  const before = record.blind ?? record.objects;
  const rendered = rendering.objects.map((object) => keeping(object, record.objects[object.id]?.lookedUp));
  const changing = !sameObjects(rendering.objects, before) || !(await sameSecrets(chart, rendered, { record }));
  const once = header.event === "upgrade" ? await installOnly(chart, rendering) : new Set<string>();

  const choose = async (object: Rendered): Promise<Rendered | undefined> => {
    const { id } = object;
    const recorded = record.objects[id];
    // The deployed revision left it out: only an install renders it, or `lookup` found it.
    if (!recorded && (id in before || once.has(id)) && !isHook(object)) return undefined;
    const asBefore = matches(object, before[id]) || (once.has(id) && runsToEnd(object.manifest));
    return asBefore && recorded && !matches(object, recorded) ? ((await asDeployed(chart, id)) ?? object) : object;
  };
  const unseen = Object.keys(record.objects).filter((id) => !(id in before));
  const all = await Promise.all([...rendered.map(choose), ...unseen.map((id) => asDeployed(chart, id))]);
  const chosen = all.filter((object) => object !== undefined);
  const slots = await slotsOf(chosen, chart.deployed, { record });
  const { objects } = keepGenerated(chosen, slots, false);
  if (!changing) return { rendering, objects, record, warnings: [], installOnly: once };
  const next = await recordOf(chart, rendering, objects, header, record);
  return {
    ...next,
    rendering,
    objects,
    record: { ...next.record, blind: digestsOf(rendering.objects) },
    warnings: [],
    installOnly: once,
  };
}
