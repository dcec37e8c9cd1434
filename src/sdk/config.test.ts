import { expect, test } from "vitest";
import { Config } from "./config.js";
import { evaluated } from "./test-fixtures.js";

const given = {
  text: "5",
  number: 5,
  no: "false",
  json: '{"a":1}',
  map: { a: 1 },
  empty: "",
  "db:host": "here",
  "shop:own": "x",
};
const config = {
  ...Object.fromEntries(Object.entries(given).map(([key, value]) => [key, { value, secret: false }])),
  password: { value: "hunter2", secret: true },
};
const read = (reader: (config: Config) => unknown) => evaluated(() => [reader(new Config())], { config });

test.each<[string, (config: Config) => unknown, unknown]>([
  ["a number as text", (c) => c.require("number"), "5"],
  ["text as a number", (c) => c.requireNumber("text"), 5],
  ["false", (c) => c.requireBoolean("no"), false],
  ["JSON", (c) => c.requireObject("json"), { a: 1 }],
  ["a map", (c) => c.getObject("map"), { a: 1 }],
  ["the empty text", (c) => c.require("empty"), ""],
  ["a key that is not set", (c) => c.get("constructor") ?? c.getSecret("other") ?? "unset", "unset"],
  ["another name's key", () => new Config("db").get("host"), "here"],
  ["a key with the project's name", (c) => c.get("own"), "x"],
])("reads %s", async (_, reader, value) => {
  expect(await read(reader)).toEqual({ value: [value], secret: false });
});

test("the secret forms make any value secret", async () => {
  expect(await read((c) => c.requireSecretNumber("text"))).toEqual({ value: [5], secret: true, secretPaths: [[0]] });
});

test.each<[(config: Config) => unknown, string]>([
  [(c) => c.require("other"), "config other is not set"],
  [(c) => c.getNumber("empty"), "config empty must be a number"],
  [(c) => c.getNumber("text", { max: 3 }), "config text must be at most 3"],
  [(c) => c.get("text", { allowedValues: ["a", "b"] }), "config text must be one of a, b"],
  [(c) => c.getSecretObject("password"), "config password must be JSON"],
  [(c) => c.get("password"), "config password is secret, and a plain value would expose it"],
])("refuses, without quoting the value: %#", async (reader, message) => {
  await expect(read(reader)).rejects.toMatchObject({ message });
});
