import type { KubeObject } from "../../resource/object.js";
import { conditionSignals, standingConditions } from "./condition-signals.js";
import { isCurrent, isStale, summaryOf, trueCondition } from "./conditions.js";
import { errorSignals, fieldSignals, flagSignals, isAboutOperation, nestedSignals } from "./field-signals.js";
import { blocks, NO_VERDICT, passesWith, READY, type Reading, type Signal, waitsFor } from "./reading.js";
import { replicaSignals } from "./replica-signals.js";

const isGood = ({ tone }: Signal) => tone === "good";
const isBad = ({ tone }: Signal) => tone === "bad";
const isWhole = ({ scope }: Signal) => scope === "whole";

/** Reads a status by the conventions that operators share. It never fails an object: most errors are retried. */
export function readByConvention(object: KubeObject): Reading {
  const paused = trueCondition(object, "Paused") ?? trueCondition(object, "Suspended");
  if (paused && !isStale(object, paused)) return passesWith(`it is ${paused.type.toLowerCase()}`);

  const signals = signalsOf(object);
  const whole = signals.filter(isWhole);
  const pause = whole.find(({ tone }) => tone === "paused");
  // What waits for a person stays unfinished for good. An error or a false summary is no such wait.
  const awaitsPerson = pause && !whole.some(isBad) && (summaryOf(object)?.status ?? "True") === "True";
  const obstacle = signals.find(isBad) ?? signals.find(blocks);
  if (obstacle && !awaitsPerson) return waitsFor(obstacle);
  const reservation = pause ?? signals.find(({ tone }) => tone === "warning");
  if (reservation) return passesWith(reservation.message);
  return whole.some(isGood) ? READY : NO_VERDICT;
}

/** The signals that count. The more that the controller says of the whole object, the less its parts matter. */
function signalsOf(object: KubeObject): Signal[] {
  const { status } = object;
  const summary = summaryOf(object);
  const conditions = signalsOfConditions(object);
  const states = fieldSignals(status);
  if (summary?.type === "Ready" && summary.status === "True") {
    return [...conditions, ...states.filter(({ reason }) => !/^unknown$/i.test(reason))].filter(isWhole);
  }

  const fields = [...states, ...flagSignals(status)];
  const replicas = replicaSignals(object);
  // Available often means only that some replica serves, perhaps an old one.
  if (summary?.status === "True") return [...[...conditions, ...fields].filter(isWhole), ...replicas];
  if (["Succeeded", "Complete", "Completed"].some((type) => trueCondition(object, type))) {
    return conditions.filter((signal) => isWhole(signal) || isBad(signal));
  }

  if (fields.filter(isWhole).some(isGood)) {
    const telling = fields.filter((signal) => isWhole(signal) || isBad(signal) || isAboutOperation(signal));
    // A phase tells how far the operator has got, so a component's health adds to it.
    const health = nestedSignals(status).filter(({ source }) => /^\w+\.health$/.test(source));
    return [...conditions.map(missingAsWarning), ...telling, ...replicas, ...health];
  }
  if (conditions.filter(isWhole).some(isGood)) return [...conditions, ...fields, ...replicas];

  // With no good word on the whole object, its parts speak for it.
  const promoted = fields.map((signal): Signal => (isGood(signal) ? { ...signal, scope: "whole" } : signal));
  return [...conditions, ...promoted, ...replicas, ...errorSignals(status), ...nestedSignals(status)];
}

/** The summary comes first, since its message explains the most. */
function signalsOfConditions(object: KubeObject): Signal[] {
  const summary = summaryOf(object);
  const others = standingConditions(object.status)
    .filter(({ type }) => type !== summary?.type)
    // Beside a current summary, a condition of an older generation is a leftover.
    .filter((condition) => !isCurrent(object, summary) || !isStale(object, condition));
  return conditionSignals(summary ? [summary, ...others] : others, summary);
}

/** Something that is missing has not kept the object from reaching a good phase, so it is no longer needed. */
const missingAsWarning = (signal: Signal): Signal =>
  isBad(signal) && signal.source.endsWith("Missing") ? { ...signal, tone: "warning" } : signal;
