import { expect, test } from "vitest";
import { diffObjects } from "./diff.js";

const secret = (password: string, annotations: Record<string, string>) => ({
  apiVersion: "v1",
  kind: "Secret",
  metadata: { name: "s", annotations },
  data: { password: btoa(password) },
});

test("an annotation that copies a Secret's values is masked, and any other is shown", () => {
  const before = secret("old-value", {
    "kapp.k14s.io/original": '{"stringData":{"password":"older-value"}}',
    "example.com/url": "postgres://app:old-value@db",
    team: "shop",
  });
  expect(diffObjects(before, secret("old-value", {}), []).map((change) => change.before)).toEqual([
    "(secret)",
    "(secret)",
    "shop",
  ]);
});

test("an unchanged annotation is no change, though it holds the value on one side only", () => {
  const annotations = { owner: "old-value" };
  const changes = diffObjects(secret("old-value", annotations), secret("new-value", annotations), []);
  expect(changes.map(({ path }) => path)).toEqual(["data.password"]);
});
