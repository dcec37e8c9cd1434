import fc from "fast-check";
import { expect, test } from "vitest";
import { normalize } from "./normalize.js";
import { redact } from "./secret-marks.js";
import { Secrets } from "./secrets.js";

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
  expect(redact(normalize(exported).manifest).metadata.annotations).toEqual({
    "kapp.k14s.io/original": "(secret)",
    team: "shop",
  });
});

function holding(...values: string[]) {
  const secrets = new Secrets();
  secrets.add(values);
  return secrets;
}

test.each([
  ["postgres://shop:urlpass123@db/shop", "urlpass123"],
  ["redis://:p%40ss%2Fword@cache:6379", "p@ss/word"],
  ["amqp://shop:at@sign99@queue", "at@sign99"],
  ["shop:dsnpass77@tcp(db:3306)/shop", "dsnpass77"],
  ["https://api.example/v1?region=eu&access_token=qtoken-1&x=1", "qtoken-1"],
  ["DB_USER=shop\nDB_PASSWORD=envpass456\n", "envpass456"],
  ["DB_USER=shop\r\nDB_PASSWORD=envpass456\r\n", "envpass456"],
  ['export API_KEY="two words 9" # rotated', "two words 9"],
  ["[default]\naws_secret_access_key = inipass/11", "inipass/11"],
  ["db:\n  password: 'yamlpass22'\n", "yamlpass22"],
  ["Server=db;User Id=shop;Password=adopass33;", "adopass33"],
  ["host=db password=pqpass444 sslmode=require", "pqpass444"],
  ['{"token": "jsontoken789"}', "jsontoken789"],
  ['{"db": {"url": "postgres://shop:nested555@db"}}', "nested555"],
  [`{"auths": {"ghcr.io": {"auth": "${btoa("robot:pullpass66")}"}}}`, "pullpass66"],
  ["p@ss w/rd!", "p%40ss%20w%2Frd!"],
  ["p@ss w/rd!", "p%40ss+w%2Frd%21"],
])("of %j, the credential %s is blanked everywhere", (value, part) => {
  expect(holding(value).scrub(`refused ${part}.`)).toBe("refused (secret).");
  expect(holding(value).scrubLog(`refused ${part}.`)).toBe("refused (secret).");
});

test.each([
  ["postgres://postgres:postgres@db/shop", "postgres"],
  ["HOST=db.example.com\nPORT=5432", "db.example.com"],
  ['{"stripe": ["sk9live"]}', "sk9live"],
  ["https://ghp_abcdef@github.example/shop", "ghp_abcdef"],
])("of %j, the part %s is blanked in logs alone, since objects may share it", (value, part) => {
  expect(holding(value).scrubLog(`refused ${part}`)).toBe("refused (secret)");
  expect(holding(value).scrub(`refused ${part}`)).toBe(`refused ${part}`);
});

test("the short settings of a secret file stay readable", () => {
  const log = "shop listens on 5432: true";
  expect(holding("DB_USER=shop\nPORT=5432\nAUTH=true").scrubLog(log)).toBe(log);
});

test("values that overlap are blanked as one, and short ones can be spared", () => {
  expect(holding("abcdef", "defghi").scrub("x abcdefghi y")).toBe("x (secret) y");
  expect(holding("postgres", "a-long-password").scrub("postgres a-long-password", 12)).toBe("postgres (secret)");
});

test("a text that was scrubbed before a value was added is scrubbed anew", () => {
  const secrets = holding("first");
  expect(secrets.scrub("first second")).toBe("(secret) second");
  secrets.add("second");
  expect(secrets.scrub("first second")).toBe("(secret) (secret)");
});

test("any value is blanked, and scrubbing twice changes nothing", () => {
  const value = fc.oneof(fc.string({ unit: "binary", minLength: 4 }), fc.constantFrom("secret", "cret", "a=%zz%"));
  fc.assert(
    fc.property(value, (text) => {
      fc.pre(text.trim().length >= 4);
      const secrets = holding(text);
      const once = secrets.scrubLog(`<<${text.trim()}>>`);
      expect([once, secrets.scrub(once)]).toEqual(["<<(secret)>>", "<<(secret)>>"]);
    }),
    { seed: 5, numRuns: 300 },
  );
});
