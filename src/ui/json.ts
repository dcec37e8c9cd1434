import type { Step } from "../plan/plan.js";
import { stringifyJson } from "../resource/json.js";
import { UNKNOWN } from "../resource/object.js";
import type { StackEvent } from "../stack/reports.js";
import { escapeControls, placeLabel } from "./text.js";
import { KNOWN_LATER } from "./value.js";

/** Raised when a field of a JSON report changes its meaning or goes. */
export const REPORT_VERSION = 1;

/** Parses back to the same value, yet holds nothing that a terminal or a CI runner would act on. */
export function formatJson(value: unknown, indent?: number): string {
  const text = escapeControls(stringifyJson(value, indent) ?? "null");
  return `${text.replace(/##(?=(?:vso)?\[)/gi, "#\\u0023").replaceAll(UNKNOWN, KNOWN_LATER)}\n`;
}

/** Gives each event as one line that can be read without the lines before it. */
export function eventFormatter(): (event: StackEvent) => string {
  const steps = new Map<string, Step>();
  return (event) => {
    if (event.type === "plan")
      for (const step of event.plan.steps) steps.set(`${placeLabel({ ...event, ...step })} ${step.key}`, step);
    const step = event.type === "step" ? steps.get(`${placeLabel(event)} ${event.key}`) : undefined;
    const about = step && {
      action: step.action,
      apiVersion: step.apiVersion,
      kind: step.kind,
      namespace: step.namespace,
      name: step.name,
    };
    return formatJson({ version: REPORT_VERSION, time: new Date().toISOString(), ...event, ...about });
  };
}
