import type { KubeObject } from "../../resource/object.js";
import { conditionSignals } from "./condition-signals.js";
import { isCurrent, isStale, latestConditions, summaryOf, trueCondition } from "./conditions.js";
import { errorSignals, fieldSignals, isAboutOperation, nestedSignals } from "./field-signals.js";
import { blocks, NO_VERDICT, passesWith, READY, type Reading, type Signal, waitsFor } from "./reading.js";
import { replicaSignals } from "./replica-signals.js";

/** Reads a status by the conventions that operators share. It never fails an object: most errors are retried. */
export function readByConvention(object: KubeObject): Reading {
  const signals = signalsOf(object);
  const whole = signals.filter(({ scope }) => scope === "whole");
  const paused = trueCondition(object, "Paused") ?? trueCondition(object, "Suspended");
  if (paused && !isStale(object, paused)) return passesWith(`it is ${paused.type.toLowerCase()}`);

  const obstacle = signals.find(({ tone }) => tone === "bad") ?? signals.find(blocks);
  const pause = whole.find(({ tone }) => tone === "paused");
  // What waits for a person stays "in progress" for good. An error or a false summary is no such wait.
  const excused = pause && obstacle?.tone === "busy" && (summaryOf(object)?.status ?? "True") === "True";
  if (obstacle && !excused) return waitsFor(obstacle);
  const reservation = pause ?? signals.find(({ tone }) => tone === "warning");
  if (reservation) return passesWith(reservation.message);
  return whole.some(isGood) ? READY : NO_VERDICT;
}

const isGood = ({ tone }: Signal) => tone === "good";
const isWhole = ({ scope }: Signal) => scope === "whole";

/** The signals that count. The more that the controller says of the whole object, the less its parts matter. */
function signalsOf(object: KubeObject): Signal[] {
  const { status } = object;
  const summary = summaryOf(object);
  // Beside a current summary, a condition of an older generation is a leftover.
  const listed = latestConditions(status).filter((each) => !isCurrent(object, summary) || !isStale(object, each));
  const ordered = listed.toSorted((a, b) => Number(b.type === summary?.type) - Number(a.type === summary?.type));
  const conditions = conditionSignals(ordered, summary && ordered[0]);
  const fields = fieldSignals(status);
  const whole = [...conditions, ...fields].filter(isWhole);
  if (summary?.type === "Ready" && summary.status === "True") return whole;

  const replicas = replicaSignals(object);
  // Available often means only that some replica serves, perhaps an old one.
  if (summary?.status === "True") return [...whole, ...replicas];
  if (["Succeeded", "Complete", "Completed"].some((type) => trueCondition(object, type))) {
    return conditions.filter((signal) => isWhole(signal) || signal.tone === "bad");
  }

  const parts = fields.filter((signal) => !isWhole(signal));
  if (fields.some((signal) => isWhole(signal) && isGood(signal))) {
    const known = conditions.filter(({ message }) => !/^\S+ is Unknown/.test(message));
    const telling = parts.filter((signal) => signal.tone === "bad" || isAboutOperation(signal));
    return [...fields.filter(isWhole), ...known, ...telling, ...replicas, ...healthOfParts(object)];
  }
  if (whole.some(isGood)) return [...conditions, ...fields, ...replicas];

  // With no word on the whole object, its parts speak for it.
  const nested = nestedSignals(status);
  const promoted = (signal: Signal): Signal => (isGood(signal) ? { ...signal, scope: "whole" } : signal);
  return [...conditions, ...fields.map(promoted), ...replicas, ...errorSignals(status), ...nested];
}

/** A phase tells how far the operator has got, so a component's `health` adds to it. */
const healthOfParts = ({ status }: KubeObject): Signal[] =>
  nestedSignals(status).filter(({ message }) => /^\w+\.health is /.test(message));
