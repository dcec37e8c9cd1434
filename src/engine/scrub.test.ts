import { expect, test } from "vitest";
import { Secrets } from "../resource/secrets.js";
import { scrubbed } from "./scrub.js";

const secrets = new Secrets();
secrets.add(["postgres", "correct-horse-battery"]);

test("what the cluster said is scrubbed, and names and data are not", () => {
  const cause = { message: "bad password postgres", log: ["using postgres"], events: ["postgres"], pod: "postgres-0" };
  const failure = { key: "apps/StatefulSet/shop/postgres", name: "postgres", causes: [cause] };
  expect(scrubbed({ failures: [failure], outputs: { message: "postgres" } }, secrets)).toEqual({
    failures: [
      {
        ...failure,
        causes: [
          { message: "bad password (secret)", log: ["using (secret)"], events: ["(secret)"], pod: "postgres-0" },
        ],
      },
    ],
    outputs: { message: "postgres" },
  });
});

test("a hint keeps a command that a short secret would blank, and loses a long secret", () => {
  expect(scrubbed({ hint: "kubectl logs postgres-0; correct-horse-battery" }, secrets).hint).toBe(
    "kubectl logs postgres-0; (secret)",
  );
});
