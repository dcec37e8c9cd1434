import { expect, test } from "vitest";
import { immutableFields } from "./immutable.js";

test.for([
  'Invalid value: {"matchLabels":{"app":"b"}}: field is immutable',
  'Invalid value: ["None"]: may not change once set',
  "Forbidden: pod updates may not change fields other than `spec.containers[*].image`",
  "Forbidden: field is immutable when `immutable` is set",
  'Forbidden: spec is immutable after creation except resources.requests for bound claims\n  core.PersistentVolumeClaimSpec{\n- "a"',
  "Forbidden: updates to statefulset spec for fields other than 'replicas', 'template' are forbidden",
  "Forbidden: updates to parameters are forbidden.",
  'Invalid value: "string": Value is immutable',
])("%s forces a replacement", (message) => {
  expect(immutableFields([{ field: "spec", message }])).toEqual(["spec"]);
});

test.for([
  'Invalid value: "field is immutable": a valid label must be an empty string or consist of alphanumeric characters',
  "Forbidden: field can not be less than previous value",
  "Too long: may not be more than 262144 bytes",
  "Required value",
])("%s does not", (message) => {
  expect(immutableFields([{ field: "spec", message }])).toEqual([]);
});
