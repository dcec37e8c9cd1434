import { expect, test } from "vitest";
import { normalize } from "./normalize.js";
import { redact, Secrets } from "./secrets.js";

test("one line of a secret of several is blanked, and its bare syntax is not", () => {
  const secrets = new Secrets();
  secrets.add("db:\r\n  url: postgres://shop:hunter22@db\r\n  pool: {\n}\n");
  expect(secrets.scrub("db: bad line 2: url: postgres://shop:hunter22@db }")).toBe("db: bad line 2: (secret) }");
});

test("an exported Secret's copy of itself is as secret as its data", () => {
  const annotations = { "kapp.k14s.io/original": '{"stringData":{"password":"hunter22"}}', team: "shop" };
  const exported = {
    apiVersion: "v1",
    kind: "Secret",
    metadata: { name: "db", annotations },
    data: { password: "eA==" },
  };
  const { manifest, secretPaths } = normalize(exported);
  expect(redact(manifest, secretPaths).metadata.annotations).toEqual({
    "kapp.k14s.io/original": "(secret)",
    team: "shop",
  });
});
