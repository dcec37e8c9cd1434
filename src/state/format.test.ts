import { expect, test } from "vitest";
import { parseDocument } from "./format.js";

test("an on-release Job that a killed run of format 2 had not reached is still owed", () => {
  const job = (name, more) => ({
    manifest: { apiVersion: "batch/v1", kind: "Job", metadata: { name } },
    uid: name,
    options: { run: "on-release" },
    ...more,
  });
  const objects = { "batch/Job/ns/owed": job("owed"), "batch/Job/ns/ran": job("ran", { stamp: "s" }) };
  const journalIn = (version) =>
    parseDocument(
      JSON.stringify({
        version,
        stack: "s",
        namespace: "ns",
        lineage: "l",
        serial: 2,
        history: [],
        outputs: {},
        objects,
      }),
      {},
    ).journal;
  expect([journalIn(2), journalIn(3)]).toEqual([
    { once: { "on-release batch/Job/ns/owed": { release: "", uid: "owed" } } },
    undefined,
  ]);
});
