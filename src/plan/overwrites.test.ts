import { expect, test } from "vitest";
import { blankedField, randomOverwrite } from "./overwrites.js";

const secret = (text) => ({ apiVersion: "v1", kind: "Secret", metadata: { name: "db" }, data: { url: btoa(text) } });
const write = (old, text) => ({ live: secret(old), manifest: secret(text), next: secret(text) });

test.for([
  ["hunter22", "", "data.url"],
  ["hunter22", "\n", "data.url"],
  ["pg://shop:hunter22@db", "pg://shop:@db", "data.url"],
  ["pg://shop:hunter22@db", "pg://shop:hunter23@db", undefined],
  ["pg://shop:hunter22@db", "pg://db", undefined],
  ["", "", undefined],
])("the field that is blanked where %j becomes %j", ([old, text, field]) => {
  expect(blankedField(write(old, text))).toBe(field);
});

test.for([
  ["DB_PASSWORD", "Xk29fqLm", {}, true],
  ["DATABASE_URL", "pg://shop:Xk29fqLm@db", { value: "pg://shop:@db" }, true],
  ["DB_PASSWORD", "Xk29fqLm", { value: "Yk29fqLm" }, false],
  ["DB_PASSWORD", "Xk29fqLm", { valueFrom: { secretKeyRef: { name: "db", key: "password" } } }, false],
  ["SORT_KEY", "name", {}, false],
  ["BUILD", "Xk29fqLm", {}, false],
])("the variable %s goes from %j to %j, blanked: %s", ([name, value, rest, blanked]) => {
  const pod = (item) => ({
    apiVersion: "v1",
    kind: "Pod",
    metadata: {},
    spec: { containers: [{ name: "main", env: [item] }] },
  });
  const next = pod({ name, ...rest });
  expect(blankedField({ live: pod({ name, value }), manifest: next, next })).toBe(
    blanked ? `the variable ${name}` : undefined,
  );
});

test("a field that keeps its live value, as under ignoreChanges, is not blanked", () => {
  expect(blankedField({ ...write("hunter22", ""), next: secret("hunter22") })).toBeUndefined();
});

test.for([
  { old: "pg://shop:hunter22@db", isNew: true, adopted: false, overwrites: true },
  { old: "pg://shop:hunter22@db", isNew: false, adopted: true, overwrites: true },
  { old: "pg://shop:hunter22@db", isNew: false, adopted: false, overwrites: false },
  { old: "pg://shop:Xk29fqLm@old-db", isNew: false, adopted: true, overwrites: false },
  { old: "", isNew: true, adopted: true, overwrites: false },
])("a random value over $old, new: $isNew, adopted: $adopted", ({ old, isNew, adopted, overwrites }) => {
  const generated = [{ title: "db", isNew, texts: new Map([["Xk29fqLm", "recipe"]]) }];
  expect(randomOverwrite(write(old, "pg://shop:Xk29fqLm@db"), generated, adopted)).toEqual(
    overwrites ? { field: "data.url", title: "db" } : undefined,
  );
});
