import { problemsOf } from "../../resource/errors.js";
import type { ReleaseRecord } from "../../resource/release.js";
import { analyse, type Rendering } from "./analysis.js";
import { blindRevision } from "./blind.js";
import { change } from "./change.js";
import { missingFrom, onlyIn, rendersAlike, withLookedUpValues } from "./compare.js";
import type { ChartContext, Header, Revision } from "./context.js";
import { isOutdated, keepGenerated } from "./generated.js";
import { isHook } from "./objects.js";
import { inputsOf, sameObjects, sameSecrets } from "./record.js";
import type { Output } from "./renderer.js";
import { type Memory, slotsOf } from "./slots.js";
import { isSecretPath } from "./view.js";

type Known = Memory & { record: ReleaseRecord };

/** An install that has not finished is tried again as an install. */
export function nextHeader({ status, event, latest }: ReleaseRecord): Header {
  return status === "pending" && event === "install"
    ? { event, revision: 1, latest: latest + 1 }
    : { event: "upgrade", revision: latest + 1, latest: latest + 1 };
}

/** The deployed revision, if the input still renders as that. `upgrade` is what an upgrade would render instead. */
async function unchanged(
  chart: ChartContext,
  memory: Known,
  replayed: Rendering,
  upgrade: Output | undefined,
): Promise<Revision | undefined> {
  const { record, secrets } = memory;
  if (!sameObjects(replayed.objects, record.objects)) return undefined;
  const slots = await slotsOf(replayed.objects, chart.deployed, memory);
  if (isOutdated(slots) || !(await sameSecrets(chart, replayed.objects, memory))) return undefined;
  const kept = keepGenerated(replayed.objects, slots, false);
  const revision = { rendering: replayed, record, ...kept };
  if (!upgrade || upgrade.errors || record.status === "pending") return revision;
  // Some charts finish their install with an object that only an upgrade renders.
  if (onlyIn(upgrade.resources, replayed).some((one) => !isHook(one))) return undefined;
  // A new value may show only in what an upgrade renders.
  const otherInputs = secrets?.inputs !== undefined && secrets.inputs !== inputsOf(chart, replayed);
  if (otherInputs && !rendersAlike(upgrade.resources, replayed)) return undefined;
  const objects = await withLookedUpValues(chart, kept.objects, upgrade);
  return { ...revision, objects, installOnly: missingFrom(upgrade.resources, replayed) };
}

/** The next revision of a release that has a record: the deployed one, or a new one. */
export async function advance(chart: ChartContext, memory: Known): Promise<Revision> {
  const { renderer, online } = chart;
  const { record } = memory;
  const header = nextHeader(record);
  if (!online) return blindRevision(chart, memory, header);
  const overlay = new Map(Object.entries(memory.secrets?.found ?? {}));
  const moment = { event: record.renderedAs, revision: record.revision, view: { replay: record.seen, overlay } };
  const hides = record.renderedAs === "install" || Object.values(record.seen).includes(null) || overlay.size > 0;
  // An input that cannot be replayed has changed, and its upgrade reports its own errors.
  const [replayed, upgrade, { view }] = await Promise.all([
    analyse(renderer, moment).catch((error) => void problemsOf(error)),
    hides ? renderer.render({ event: "upgrade", revision: record.revision }) : undefined,
    renderer.render(moment),
  ]);
  const forbidden = [...view.forbidden];
  if (forbidden.length > 0) {
    const lacksSecrets = forbidden.some(isSecretPath);
    const blind = await blindRevision(chart, memory, header, forbidden).catch((error) =>
      lacksSecrets ? Promise.reject(error) : undefined,
    );
    if (blind && (lacksSecrets || blind.record === record)) return blind;
  }
  return (
    (replayed && (await unchanged(chart, memory, replayed, upgrade))) ?? change(chart, header, { memory, replayed })
  );
}
