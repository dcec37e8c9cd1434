import { load } from "js-yaml";
import { expect, test } from "vitest";
import { withProviderField } from "./kubeconfig-update.js";

const NEW = "eyJnew.token-value_1";
const user = (name, lines) =>
  `- name: ${name}\n  user:\n    auth-provider:\n      name: oidc\n      config:\n${lines.map((line) => `        ${line}\n`).join("")}`;
const file = (lines) =>
  `# id-token: in a comment\nusers:\n${user("other", ["id-token: old", "refresh-token: r"])}${user("me", lines)}`;
const json = (config, indent) =>
  JSON.stringify({ users: [{ name: "me", user: { "auth-provider": { config } } }] }, undefined, indent);

test.for([
  ["a plain value", file(["id-token: old # mine"]), file([`id-token: ${NEW} # mine`])],
  ["a quoted value", file(["id-token: 'old'"]), file([`id-token: "${NEW}"`])],
  ["an empty value", file(["id-token:", "a: b"]), file([`id-token: ${NEW}`, "a: b"])],
  ["a missing field", file(["refresh-token: r"]), file([`id-token: ${NEW}`, "refresh-token: r"])],
  [
    "Windows line ends",
    file(["refresh-token: r"]).replaceAll("\n", "\r\n"),
    file([`id-token: ${NEW}`, "refresh-token: r"]).replaceAll("\n", "\r\n"),
  ],
  ["JSON", json({ "id-token": "old" }), json({ "id-token": NEW })],
  ["a field missing from JSON", json({ "refresh-token": "r" }, 2), json({ "id-token": NEW, "refresh-token": "r" }, 2)],
])("%s: only that user's field changes", ([, before, after]) => {
  expect(withProviderField(before, "me", "id-token", NEW)).toBe(after);
});

test.for(["12345678", "a: b # c", "$&", "true"])("the token %j stays text", (token) => {
  const updated = load(withProviderField(file(["id-token: old"]), "me", "id-token", token));
  expect(updated).toEqual(load(file([`id-token: ${JSON.stringify(token)}`])));
});

test("a folded value is replaced whole", () => {
  const updated = withProviderField(file(["id-token: >-", "  old"]), "me", "id-token", NEW);
  expect(load(updated)).toEqual(load(file([`id-token: ${NEW}`])));
});
