import fc from "fast-check";
import { expect, test } from "vitest";
import { locate, patternOf } from "./holes.js";

const [FRESH, SECOND] = ["x7Kp2mQa", "Zt81bbWc"];
const pattern = (text: string, other = text.replace(new RegExp(`${FRESH}|${SECOND}`, "g"), "qqqqqqqq")) =>
  patternOf([text, [FRESH, SECOND]], [other, ["qqqqqqqq"]]);

test.each([
  ["a result, even inside a word", `r${FRESH}@db-1987`, undefined, ["r", "@db-1987"]],
  ["what is derived from a result", "key=x7kp2mqa;a", "key=qqqqqqqq;a", ["key=", ";a"]],
  ["a date that shares its month with the stand-in", "on 2027-06-05 at", "on 1987-06-05 at", ["on ", " at"]],
  ["base64 with its padding", "a+b/c9==", "cXFxcX==", ["", ""]],
])("a hole is %s", (_, text, other, fixed) => {
  expect(pattern(text, other).fixed).toEqual(fixed);
});

test.each([
  ["the same text", `db://app:${FRESH}@host`, "db://app:B4nd0zLe@host", ["B4nd0zLe"], true],
  ["a password of another length", `pass=${FRESH}\n`, "pass=short\n", ["short"], true],
  ["any text, if the hole is the whole value", FRESH, "chosen by hand!", ["chosen by hand!"], true],
  ["a changed host", `db://app:${FRESH}@new`, "db://app:B4nd0zLe@old", ["B4nd0zLe"], false],
  ["a changed user", `db://bob:${FRESH}@host`, "db://ann:B4nd0zLe@host", ["B4nd0zLe"], false],
  ["a dropped line, which the hole must not swallow", `pass=${FRESH}`, "pass=B4nd0zLe\ndebug=1", ["B4nd0zLe"], false],
  ["both sides changed", `db://bob:${FRESH}@new`, "db://ann:B4nd0zLe@old", [undefined], false],
])("with no outline: %s", (_, text, deployed, former, fits) => {
  expect(locate(pattern(text), deployed)).toMatchObject({ former, fits });
});

test("with no outline, a second password is new only if no line has gone", () => {
  const two = pattern(`a=${FRESH}\nb=${SECOND}`);
  expect(locate(two, "a=B4nd0zLe")).toEqual({ former: ["B4nd0zLe", undefined], fits: false, isComplete: true });
  expect(locate(two, "a=B4nd0zLe\nc=Other123").isComplete).toBe(false);
});

test("an outline finds a password whose surroundings have all changed, and each user keeps their own", () => {
  const outline = pattern(`db://ann:${FRESH}@old`);
  expect(locate(pattern(`db://bob:${FRESH}@new`), "db://ann:B4nd0zLe@old", outline).former).toEqual(["B4nd0zLe"]);
  const users = (a: string, b: string, one = FRESH, two = SECOND) =>
    `- name: ${a}\n  pass: ${one}\n- name: ${b}\n  pass: ${two}\n`;
  const deployed = users("ann", "bob", "AnnsPass", "BobsPass");
  expect(locate(pattern(users("bob", "ann")), deployed, pattern(users("ann", "bob"))).former).toEqual([
    "BobsPass",
    "AnnsPass",
  ]);
});

test.each([
  ["JSON with the name last", (users) => JSON.stringify(users.map(([username, password]) => ({ password, username })))],
  ["YAML with the name last", (users) => users.map(([name, pass]) => `- pass: ${pass}\n  name: ${name}\n`).join("")],
  ["YAML with the name first", (users) => users.map(([name, pass]) => `- name: ${name}\n  pass: ${pass}\n`).join("")],
  ["an INI file", (users) => users.map(([name, pass]) => `[${name}]\npass=${pass}\n`).join("")],
  ["a line for each user", (users) => users.map(([name, pass]) => `${pass} ${name}\n`).join("")],
])("in %s, users keep their own passwords as others leave, move or come", (_, format) => {
  const passwords = { alice: "AlicePwd", bob: "BobsPass", carol: "CarolPwd" };
  const deployed = format(Object.entries(passwords));
  const patternFor = (names) => pattern(format(names.map((name) => [name, FRESH])));
  for (const outline of [patternFor(Object.keys(passwords)), undefined])
    for (const names of [
      ["bob", "carol"],
      ["alice", "carol"],
      ["carol"],
      ["carol", "alice", "bob"],
      ["alice", "eve", "carol"],
    ])
      expect(locate(patternFor(names), deployed, outline).former).toEqual(names.map((name) => passwords[name]));
});

test("a password that is now given goes to nobody else, and one that is no longer given stays", () => {
  const outline = pattern(`admin_password=${FRESH}\nuser_password=given\n`);
  const deployed = "admin_password=B4nd0zLe\nuser_password=given\n";
  const after = (text: string, former = deployed) => locate(pattern(text), former, outline);
  expect(after(`admin_password=mine\nuser_password=${FRESH}\n`)).toMatchObject({ former: ["given"], isComplete: true });
  expect(after(`admin_password=mine\nmetrics_password=${FRESH}\n`)).toMatchObject({
    former: [undefined],
    isComplete: true,
  });
  expect(locate(pattern(`db://app:${FRESH}@a`), "db://app:my-own_pw.1@a").former).toEqual(["my-own_pw.1"]);
});

test("a given password that cannot be read is not replaced unseen", () => {
  const outline = pattern(`a=${FRESH}\nb=my own!\n`);
  expect(locate(pattern(`a=${FRESH}\nb=${SECOND}\n`), "a=B4nd0zLe\nb=my own!\n", outline).isComplete).toBe(false);
});

test("whatever lines come, go, move or change around it, each key keeps its own password and gets no other's", () => {
  const keys = fc.shuffledSubarray(["admin", "db_admin", "db", "user", "token", "api.token"], { minLength: 1 });
  const hosts = fc.constantFrom("", "@db-1987", "@new:5432/app?ssl=1");
  const password = (key: string) => `${key.replace(/\W|_/g, "")}Secret`.slice(0, 8).padEnd(8, "0");
  const textOf = (names: string[], host: string, value) =>
    `# for ${host}\n${names.map((name) => `${name} = ${value(name)}${host}\n`).join("")}`;
  fc.assert(
    fc.property(keys, keys, hosts, hosts, (before, after, oldHost, newHost) => {
      // A key that goes while another comes may have been renamed.
      fc.pre(before.every((key) => after.includes(key)) || after.every((key) => before.includes(key)));
      const [outline, now] = [textOf(before, oldHost, () => FRESH), textOf(after, newHost, () => FRESH)].map((text) =>
        pattern(text),
      );
      const { former } = locate(now, textOf(before, oldHost, password), outline);
      expect(former).toEqual(after.map((key) => (before.includes(key) ? password(key) : undefined)));
    }),
    { seed: 28, numRuns: 1000 },
  );
});
