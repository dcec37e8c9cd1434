import type { JsonObject } from "../../resource/json.js";
import type { KubeObject } from "../../resource/object.js";
import type { Condition } from "../status.js";
import { conditionSignals, standingConditions } from "./condition-signals.js";
import { findCondition, isCurrent, isStale, summaryOf, trueCondition } from "./conditions.js";
import { missingVerdict, promisedColumn, verdictColumns } from "./definition.js";
import { errorSignals, fieldSignals, flagSignals, isAboutOperation, nestedSignals } from "./field-signals.js";
import { blocks, NO_VERDICT, passesWith, pausedWith, READY, type Reading, type Signal, waitsFor } from "./reading.js";
import { replicaSignals } from "./replica-signals.js";

/** Kinds whose objects do one piece of work and end. */
const ONE_OFF = /^(?!.*(Cron|Schedul|Periodic|Continuous)).*(Backup|Restore|Build|Run|Migration)$/;

const isGood = ({ tone }: Signal) => tone === "good";
const isBad = ({ tone }: Signal) => tone === "bad";
const isWhole = ({ scope }: Signal) => scope === "whole";

/** Reads a status by the conventions that operators share. It never fails an object: most errors are retried. */
export function readByConvention(object: KubeObject, definition?: JsonObject): Reading {
  const paused = trueCondition(object, "Paused") ?? trueCondition(object, "Suspended");
  if (paused && !isStale(object, paused))
    return pausedWith(`it is ${paused.type.toLowerCase()}`, trueCondition(object, "Ready") !== undefined);

  // The summary may go by another name: the one that the CRD shows, or `ClusterReady` on a `Cluster`.
  const summary =
    summaryOf(object) ?? findCondition(object, promisedColumn(definition)?.condition ?? `${object.kind}Ready`);
  const signals = signalsOf(object, summary, definition);
  const whole = signals.filter(isWhole);
  const pause = whole.find(({ tone }) => tone === "paused");
  // What waits for a person stays unfinished for good. An error or an unready summary is no such wait.
  const isBroken = whole.some((signal) => isBad(signal) || (blocks(signal) && signal.source === summary?.type));
  // An object rests in other states, such as `Standby`, for reasons that no name in its manifest gives away.
  if (pause && !isBroken)
    return (/paus|suspend|hibernat/i.test(pause.message) ? pausedWith : passesWith)(pause.message);
  const obstacle =
    signals.find(isBad) ?? signals.find(blocks) ?? missingVerdict(object, whole.filter(isGood), definition);
  if (obstacle) return waitsFor(obstacle);
  const warning = signals.find(({ tone }) => tone === "warning");
  if (warning) return passesWith(warning.message);
  return whole.some(isGood) ? READY : NO_VERDICT;
}

/** The signals that count. The more that the controller says of the whole object, the less its parts matter. */
function signalsOf(object: KubeObject, summary: Condition | undefined, definition?: JsonObject): Signal[] {
  const { status, kind } = object;
  const conditions = signalsOfConditions(object, summary);
  const states = fieldSignals(status, definition).map((signal) => (ONE_OFF.test(kind) ? begunAsBusy(signal) : signal));
  if (summary?.type === "Ready" && summary.status === "True") {
    return [...conditions, ...states.filter(({ reason }) => !/^unknown$/i.test(reason))].filter(isWhole);
  }

  const shown = verdictColumns(definition).map(({ field }) => field);
  const fields = [...states, ...flagSignals(status, shown)];
  const replicas = replicaSignals(object, shown);
  // Available often means only that some replica serves, perhaps an old one.
  if (summary?.status === "True") return [...[...conditions, ...fields].filter(isWhole), ...replicas];
  if (["Succeeded", "Succeed", "Complete", "Completed"].some((type) => trueCondition(object, type))) {
    return conditions.filter((signal) => isWhole(signal) || isBad(signal));
  }

  const phase = fields.filter(isWhole).find(isGood);
  if (phase) {
    const telling = fields.filter((signal) => isWhole(signal) || isBad(signal) || isAboutOperation(signal));
    // A phase tells how far the operator has got, so a component's health adds to it.
    const health = nestedSignals(status).filter(({ source }) => /^\w+\.health$/.test(source));
    return [...conditions.map((signal) => waived(signal, phase)), ...telling, ...replicas, ...health];
  }
  if (conditions.filter(isWhole).some(isGood)) return [...conditions, ...fields, ...replicas];

  // With no good word on the whole object, its parts speak for it.
  const promoted = fields.map((signal): Signal => (isGood(signal) ? { ...signal, scope: "whole" } : signal));
  return [...conditions, ...promoted, ...replicas, ...errorSignals(status), ...nestedSignals(status)];
}

/** The summary comes first, since its message explains the most. */
function signalsOfConditions(object: KubeObject, summary: Condition | undefined): Signal[] {
  const others = standingConditions(object.status)
    .filter(({ type }) => type !== summary?.type)
    // Beside a current summary, a condition of an older generation is a leftover.
    .filter((condition) => !isCurrent(object, summary) || !isStale(object, condition));
  return conditionSignals(summary ? [summary, ...others] : others, summary);
}

const begunAsBusy = (signal: Signal): Signal =>
  /^(running|started|accepted|initiali[sz]ed)$/i.test(signal.reason) ? { ...signal, tone: "busy" } : signal;

/** A good phase shows that something missing is not needed, and the phase `Ready` that an unfinished part is not. */
function waived(signal: Signal, phase: Signal): Signal {
  const isOptional = /^(ready|healthy)$/i.test(phase.reason) && signal.tone === "busy" && !isWhole(signal);
  return isOptional || (isBad(signal) && signal.source.endsWith("Missing")) ? { ...signal, tone: "warning" } : signal;
}
