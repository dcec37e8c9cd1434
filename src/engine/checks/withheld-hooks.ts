import { withheldIn } from "../../resource/secret-marks.js";
import { forgetHint, withheldMessage } from "../preview/hooks.js";
import type { Check } from "./check.js";
import { about } from "./check.js";

/** The outline has no secret values, and no large hooks. A run must not apply what stands in for them. */
export const withheldHooks: Check = ({ phases }) =>
  phases.flatMap(({ event, hooks }) =>
    hooks.flatMap(({ step, object }) =>
      step && withheldIn(object.manifest).length > 0
        ? { ...about(step), message: withheldMessage(event), hint: forgetHint(object.id) }
        : [],
    ),
  );
