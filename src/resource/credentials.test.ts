import { expect, test } from "vitest";
import { Credentials, holdsPassword, isPlainSetting } from "./credentials.js";

function credentialsOf(stringData) {
  const credentials = new Credentials();
  credentials.addFrom({ apiVersion: "v1", kind: "Secret", metadata: { name: "db" }, stringData });
  return credentials;
}

test.for([
  [{ password: "Pa55word/x" }, "DATABASE_URL", "postgres://shop:Pa55word%2Fx@db/shop"],
  [{ password: "Pa55word" }, "ARGS", "--login=Pa55word --verbose"],
  [{ password: "Pa55word" }, "ENCODED", btoa("Pa55word")],
  [{ url: "postgres://shop:Pa55word@db/shop" }, "DB", "Pa55word"],
  [{ stripe: "sk_4eC39HqLyjWDarjtT1zd" }, "BILLING", "Bearer sk_4eC39HqLyjWDarjtT1zd"],
  [{ password: "postgres" }, "DB_PASSWORD", "postgres"],
  [{ password: "postgres" }, "DATABASE_URL", "pg://shop:postgres@db/shop"],
])("the credential in %j is masked in %s", ([data, name, value]) => {
  expect(credentialsOf(data).copiesIn({ env: [{ name, value }] })).toEqual([["env", 0, "value"]]);
});

test.for([
  [{ password: "postgres" }, { image: "postgres:17", labels: { app: "postgres" }, host: "postgres.shop.svc" }],
  [
    { user: "shopadmin", host: "db.shop.svc.cluster.local" },
    { owner: "shopadmin", url: "db.shop.svc.cluster.local:5432" },
  ],
  [
    { auth: "true", token: "" },
    { auth: "true", token: "" },
  ],
])("nothing of %j is masked in plain settings", ([data, settings]) => {
  expect(credentialsOf(data).copiesIn(settings)).toEqual([]);
});

test.for([
  ["LOG_LEVEL", "debug", true],
  ["API", "http://api.shop:8080/v2", true],
  ["USE_AUTH", "false", true],
  ["DB_PASSWORD", "letmein", false],
  ["DB", "postgres://shop:letmein@db", false],
  ["VENDOR", "4eC39HqLyjWDarjtT1zd", false],
])("whether %s=%s is a plain setting: %s", ([name, text, plain]) => {
  expect(isPlainSetting(name, text)).toBe(plain);
});

test.for([
  ["DB_PASSWORD", "Xk29fqLm", true],
  ["DATABASE_URL", "pg://shop:Xk29fqLm@db", true],
  ["DATABASE_URL", "pg://shop:$(DB_PASSWORD_V2X9Z)@db", false],
  ["TLS_SECRET", "shop-tls", false],
  ["COMMIT", "9f3ab41c77", false],
])("the variable %s=%s holds a password: %s", ([name, text, holds]) => {
  expect(holdsPassword(name, text)).toBe(holds);
});
