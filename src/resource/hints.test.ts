import { expect, test } from "vitest";
import { nearMiss } from "./hints.js";

test.for([
  ["postgress", "postgres"],
  ["stagign", "staging"],
  ["prdo", "prod"],
  ["webb", "web"],
  ["dta", "data"],
  ["logLevel", "log-level"],
])("%s is a slip for %s", ([word, meant]) => {
  expect(nearMiss(word, ["other", meant])).toBe(meant);
});

test.for([
  ["web-eu", "web-us"],
  ["api", "app"],
  ["db", "dba"],
  ["test", "rest"],
  ["data-1", "data-2"],
  ["worker", "worker2"],
  ["prod", "prod"],
])("%s is no slip for %s", ([word, other]) => {
  expect(nearMiss(word, [other])).toBeUndefined();
});
