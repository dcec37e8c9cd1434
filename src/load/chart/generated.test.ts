import { expect, test } from "vitest";
import { Secrets } from "../../resource/secrets.js";
import { Deployed } from "./deployed.js";
import { isOutdated, keepGenerated } from "./generated.js";
import { maskNotes } from "./notes.js";
import { Reader } from "./reader.js";
import { RANDOM } from "./recipes.js";
import { slotsOf } from "./slots.js";

const configMap = (data) => ({ apiVersion: "v1", kind: "ConfigMap", metadata: { name: "c", namespace: "n" }, data });

/** Each key has its fresh value, its recipe, the deployed value and that value's recipe. */
async function keep(keys) {
  const column = (index) => Object.fromEntries(Object.entries(keys).map(([key, row]) => [key, row[index]]));
  const generated = Object.keys(keys).map((key) => ["data", key]);
  const objects = [
    { id: "c", manifest: configMap(column(0)), recipe: configMap(column(1)), generated, source: { file: "c" } },
  ];
  const deployed = new Deployed({ "/ConfigMap/n/c": { manifest: configMap(column(2)) } }, new Reader(undefined, []));
  const recipes = { c: Object.fromEntries(Object.entries(column(3)).map(([key, recipe]) => [`data.${key}`, recipe])) };
  const slots = await slotsOf(objects, deployed, { secrets: { recipes, values: {} } });
  const kept = keepGenerated(objects, slots, true);
  return { data: kept.objects[0].manifest.data, outdated: isOutdated(slots), warnings: kept.warnings.length };
}

test("a changed text keeps its password, by its old recipe or by the text before the password", async () => {
  const expected = { data: { ini: "pass=OLDOLD\nhost=new" }, outdated: true, warnings: 0 };
  const row = ["pass=NEWNEW\nhost=new", `pass=${RANDOM}\nhost=new`, "pass=OLDOLD\nhost=old"];
  expect(await keep({ ini: [...row, `pass=${RANDOM}\nhost=old`] })).toEqual(expected);
  expect(await keep({ ini: row })).toEqual(expected);
});

test("a text whose password cannot be found again is kept, with a warning", async () => {
  expect(await keep({ url: ["bob:NEWNEW@new", `bob:${RANDOM}@new`, "ann:OLDOLD@old"] })).toEqual({
    data: { url: "ann:OLDOLD@old" },
    outdated: false,
    warnings: 1,
  });
});

test("a second password in a text is new, and the first stays", async () => {
  const { data } = await keep({
    ini: ["b=SECOND\na=NEWNEW\n", `b=${RANDOM}\na=${RANDOM}\n`, "a=OLDOLD\n", `a=${RANDOM}\n`],
  });
  expect(data).toEqual({ ini: "b=SECOND\na=OLDOLD\n" });
});

test("a hash of a generated password is kept, with a warning, when its user changes", async () => {
  const hash = (user) => `kdhash(${Buffer.from(`["${user}","${RANDOM}"]`).toString("base64")})`;
  expect(await keep({ users: ["bob:new", hash("bob"), "ann:old", hash("ann")] })).toMatchObject({
    data: { users: "ann:old" },
    warnings: 1,
  });
});

test("notes lose each word that another rendering changes", () => {
  expect(maskNotes("Log in with 123 as ann\n", ["Log in with aaa as ann\n", undefined], new Secrets())).toBe(
    "Log in with (secret) as ann",
  );
});
