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

test.for([
  ["db_password", "Hh3dSs8Kk224", "(secret)"],
  ["db_password", "sesame", "(secret)"],
  ["url", "postgres://app:Hh3dSs8Kk224@db/app", "(secret)"],
  ["auth", "true", "true"],
  ["commit", "9f8e7d6c5b4a", "9f8e7d6c5b4a"],
])("a ConfigMap's key %s that was added by hand as %s shows as %s", ([key, value, shown]) => {
  const manifest = { apiVersion: "v1", kind: "ConfigMap", metadata: { name: "c" }, data: { a: "1" } };
  const live = { ...manifest, data: { a: "1", [key]: value } };
  expect(diffObjects(live, manifest, [manifest]).map(({ before }) => before)).toEqual([shown]);
});
