import {
  DEFAULT_SCALAR_STYLE_RULES,
  DUMP_SCHEMA,
  dump,
  intYaml11Tag,
  SCALAR_STYLE,
  type ScalarStyleRule,
} from "js-yaml";
import { resolvePlain } from "./yaml-scalars.js";

const intTag = {
  ...intYaml11Tag,
  identify: (value: unknown) => typeof value === "bigint" || intYaml11Tag.identify(value),
  represent: String,
};

/** The library quotes what YAML 1.1 or 1.2 would misread; kubectl's dialect has a few more such words. */
const quoteForKubectl: ScalarStyleRule = (layout) => {
  const { tag, value } = layout.node;
  if (!tag.endsWith(":str")) return;
  const misread = resolvePlain(value) !== value || value === "<<";
  // kubectl also takes these characters for line breaks, and cannot tell a block's indentation from a leading tab.
  if (misread || /[\u0085\u2028\u2029]|^\n*\t/.test(value)) layout.style = SCALAR_STYLE.DOUBLE_QUOTED;
};

const schema = DUMP_SCHEMA.withTags(intTag);
const scalarStyleRules = [quoteForKubectl, ...Object.values(DEFAULT_SCALAR_STYLE_RULES)];

/** One YAML document that kubectl reads back as the same value. Keys keep their order; undefined ones are left out. */
export function dumpYaml(value: unknown): string {
  return dump(value, {
    schema,
    scalarStyleRules,
    noRefs: true,
    lineWidth: -1,
    quoteStyle: "double",
    skipInvalid: true,
  });
}
