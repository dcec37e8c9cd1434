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
  [{ DB_PASSWORD_PROD: "correct-horse-battery" }, "DB", "pg://shop:correct-horse-battery@db"],
  [{ SECRET_KEY_BASE: "tangerineelephant" }, "BASE", "tangerineelephant"],
  [{ login: "Summer-2024!" }, "DB", "Summer-2024!"],
  [{ licence: "AB12-CD34-EF56-GH78" }, "LICENCE", "AB12-CD34-EF56-GH78"],
  [{ pw2: "sunshine" }, "ARGS", "--password sunshine"],
  [{ password: "sunshine" }, "ARGS", "-psunshine"],
  [{ password: "sunshine" }, "XML", "<password>sunshine</password>"],
  [{ password: "sunshine" }, "JDBC", "jdbc:oracle:thin:app/sunshine@db"],
  ...["u", "us", "use"].map((user) => [{ password: "Pa55word" }, "HEADER", `Basic ${btoa(`${user}:Pa55word`)}`]),
  [{ password: "postgres" }, "DATABASE_URL", "pg://shop:postgres@db/shop"],
])("the credential in %j is masked in %s", ([data, name, value]) => {
  expect(credentialsOf(data).copiesIn({ env: [{ name, value }] })).toEqual([["env", 0, "value"]]);
});

test.for([
  [
    { PASSWORD_FILE: "/run/db/login", TOKEN_URL: "https://sso.shop/login" },
    { a: "/run/db/login", b: "https://sso.shop/login" },
  ],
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
