import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { SECRET } from "../../resource/secret-marks.js";
import * as kdeploy from "../index.js";
import * as k8s from "../kubernetes/index.js";
import { deployments, evaluated, runBody, worldOf } from "../test-fixtures.js";
import { makeText, textArguments } from "./generate.js";
import * as random from "./index.js";
import { sourceFor } from "./source.js";

const password =
  (args: object = {}, options?: kdeploy.ResourceOptions, name = "db") =>
  () =>
    new random.RandomPassword(name, { length: 20, ...args }, options).result;

/** The value of each run of one stack. */
async function valuesOf(...makers: (() => unknown)[]): Promise<unknown[]> {
  const deploy = deployments();
  const values: unknown[] = [];
  for (const make of makers) {
    const { outputs } = await deploy(() => ({ value: make() }));
    values.push((await outputs[0]?.evaluate(worldOf(() => expect.unreachable())))?.value);
  }
  return values;
}

test.each<[string, () => unknown, number]>([
  ["the same arguments", password(), 1],
  ["a default that is written out", password({ special: true, number: true, minUpper: 0 }), 1],
  ["an alias", password({}, { aliases: [{ name: "db" }] }, "renamed"), 1],
  ["an ignored change", password({ length: 30 }, { ignoreChanges: ["length"] }), 1],
  ["another length", password({ length: 21 }), 2],
  ["a keeper", password({ keepers: { rotation: kdeploy.output("2") } }), 2],
  ["another name", password({}, {}, "renamed"), 2],
])("%s keeps the value, or makes it anew once", async (_, changed, distinct) => {
  expect(new Set(await valuesOf(password(), changed, changed)).size).toBe(distinct);
});

const IMPORTED = "twenty-from-pulumi-1";

test("an imported value is kept with the option and without it", async () => {
  const imports = password({}, { import: IMPORTED });
  expect(await valuesOf(imports, imports, password())).toEqual([IMPORTED, IMPORTED, IMPORTED]);
});

test("an import never stands for another value than the stack has", async () => {
  const [imports, rotated] = [{ import: IMPORTED }, { keepers: { round: "2" } }];
  await expect(valuesOf(password(), password({}, imports))).rejects.toThrow(
    "imports another value than the stack keeps",
  );
  await expect(valuesOf(password({}, imports), password(rotated, imports))).rejects.toThrow("imports the old one");
  expect((await valuesOf(password(), password(rotated, imports)))[1]).toBe(IMPORTED);
});

describe("an id", () => {
  const UUID = "aabbccdd-eeff-0011-2233-445566778899";
  const id = (text: string) => new random.RandomId("r", { byteLength: 4, prefix: "a,-" }, { import: text }).hex;
  const integer = (text: string) => new random.RandomInteger("r", { min: 1, max: 500 }, { import: text }).result;
  const uuid = (text: string) => new random.RandomUuid("r", {}, { import: text }).result;
  const pet = (text: string) => new random.RandomPet("r", { prefix: "db" }, { import: text }).id;
  const string = (text: string) => new random.RandomString("r", { length: 4 }, { import: text }).result;

  test.each<[string, (text: string) => unknown, unknown]>([
    ["p-9hUg", id, "a,-a7ef6152"],
    ["a,-,p-9hUg", id, "a,-a7ef6152"],
    ["153,1,500", integer, 153],
    ["153", integer, 153],
    [UUID.toUpperCase(), uuid, UUID],
    ["db-casual-mastodon", pet, "db-casual-mastodon"],
    ["a,bc", string, "a,bc"],
  ])("%s is taken, on every run", async (text, make, value) =>
    expect(
      await valuesOf(
        () => make(text),
        () => make(text),
      ),
    ).toEqual([value, value]),
  );

  test.each<[string, (text: string) => unknown, string]>([
    ["a7ef6152", id, "the id of 4 bytes"],
    ["b-,p-9hUg", id, "own prefix"],
    ["153,1,600", integer, "own arguments"],
    ["501", integer, "from 1 to 500"],
    ["aabbccdd", uuid, "a UUID"],
    ["casual-mastodon", pet, "with the prefix"],
    ["abcde", string, "4 characters long"],
  ])("%s is refused", (text, make, message) => expect(valuesOf(() => make(text))).rejects.toThrow(message));
});

test.each<[random.RandomPetArgs, RegExp]>([
  [{}, /^[a-z]+-[a-z]+$/],
  [{ length: 1 }, /^[a-z]+$/],
  [{ length: 4, prefix: "db", separator: "_" }, /^db(_[a-z]+){4}$/],
])("a pet of %j keeps its name", async (args, shape) => {
  const pet = () => new random.RandomPet("p", args).id;
  const [first, second] = await valuesOf(pet, pet);
  expect([first, second]).toEqual([expect.stringMatching(shape), first]);
});

test("an integer lies in its range, ends included, and follows its seed", async () => {
  const drawn = (args: random.RandomIntegerArgs) =>
    evaluated(() => Array.from({ length: 100 }, (_, index) => new random.RandomInteger(`i${index}`, args).result));
  expect(new Set((await drawn({ min: -1, max: 1 }))?.value as number[])).toEqual(new Set([-1, 0, 1]));
  expect(new Set((await drawn({ min: 0, max: 2 ** 50, seed: "s" }))?.value as number[]).size).toBe(1);
  await expect(drawn({ min: 2, max: 1 })).rejects.toThrow("min must not be above max");
});

test("a callback may take a random value beside a component that refers to itself", async () => {
  const length = () => {
    const app = new kdeploy.ComponentResource("shop:App", "app");
    Object.assign(app, { self: app });
    return kdeploy.all([password()(), { app }]).apply(([text]) => text.length);
  };
  expect(await valuesOf(length)).toEqual([20]);
});

test("a protected value is not made anew", () =>
  expect(valuesOf(password(), password({ length: 5 }, { protect: true }))).rejects.toThrow(/is protected/));

test("only a password is a secret Output, and the state keeps each as a secret", async () => {
  expect(await evaluated(password())).toMatchObject({ secret: true });
  const uuid = await evaluated(() => new random.RandomUuid("u").result);
  expect(uuid).toEqual({ secret: false, value: expect.stringMatching(/^\w{8}-\w{4}-4\w{3}-[89ab]\w{3}-\w{12}$/) });
  const { stored } = await runBody(() => void [password()(), new random.RandomString("unread", { length: 8 })]);
  expect(Object.values(stored).map(({ secret }) => secret)).toEqual([true, true]);
});

test("an id's forms are the same bytes", async () => {
  const forms = await evaluated(() => {
    const { hex, dec, b64Std, b64Url, id } = new random.RandomId(
      "i",
      { byteLength: 3, prefix: "p-" },
      { import: "-_8B" },
    );
    return { hex, dec, b64Std, b64Url, id };
  });
  expect(forms?.value).toEqual({ hex: "p-fbff01", dec: "p-16514817", b64Std: "p-+/8B", b64Url: "p--_8B", id: "-_8B" });
});

test("a seed gives the same value again, and another for another resource", async () => {
  const deployed = async () => ({ objects: {}, stored: {}, keepsSecrets: true, seed: "seed" });
  const made = await Promise.all(
    [password(), password(), password({}, {}, "other")].map((make) => evaluated(make, { deployed })),
  );
  expect(made[0]).toEqual(made[1]);
  expect(made[0]).not.toEqual(made[2]);
});

test("a value that cannot be read is never replaced", async () => {
  const [key = ""] = Object.keys((await runBody(() => void password()())).stored);
  const stored = { [key]: { value: SECRET, secret: true } };
  const deployed = async () => ({ objects: {}, stored, keepsSecrets: true });
  expect((await runBody(() => void password()(), { deployed })).stored).toEqual(stored);
  await expect(runBody(() => void password()(), { deployed, preview: false })).rejects.toThrow(/cannot be read/);
});

test.each([
  [{ length: 0 }, /length must be a whole number/],
  [{ length: 3, minUpper: 2, minLower: 2 }, /minimums add up to 4/],
  [{ upper: false, lower: false, numeric: false, special: false }, /must be true/],
  [{ specials: false }, /"specials" is not an argument/],
])("%j is refused", (args, message) => expect(valuesOf(password(args))).rejects.toThrow(message));

test("text has its length, its minimums and no other characters", () => {
  const least = fc.nat(4);
  const args = fc.record({
    extra: fc.integer({ min: 1, max: 20 }),
    minNumeric: least,
    minSpecial: least,
    upper: fc.boolean(),
  });
  const property = fc.property(args, fc.string(), ({ extra, ...given }, seed) => {
    const length = extra + given.minNumeric + given.minSpecial;
    const text = makeText(textArguments({ ...given, length, overrideSpecial: "_é" }), sourceFor(seed, "label"));
    expect(text).toMatch(new RegExp(`^[a-z\\d_é${given.upper ? "A-Z" : ""}]{${length}}$`));
    expect(text.replace(/\D/g, "").length).toBeGreaterThanOrEqual(given.minNumeric);
    expect(text.replace(/[^_é]/g, "").length).toBeGreaterThanOrEqual(given.minSpecial);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test("a value stays among the secrets unless a manifest shows it anyway", async () => {
  const { stored } = await runBody(() => {
    const [shown, inSecret] = ["shown", "in a Secret"].map((name) => new random.RandomId(name, { byteLength: 8 }).hex);
    new k8s.core.v1.Secret("s", { metadata: { name: shown }, stringData: { inSecret } });
    new k8s.core.v1.ConfigMap("c", { data: { password: password()() } });
  });
  const open = Object.keys(stored).filter((key) => key.startsWith("random/") && !stored[key]?.secret);
  expect(open).toEqual([expect.stringMatching(/::shown$/)]);
});
