import { expect, test } from "vitest";
import { compileTemplate } from "./jsonpath.js";

const object = {
  metadata: { labels: { "a.b/c": "x" } },
  ports: [
    { name: "http", port: 80 },
    { name: "https", port: 443 },
  ],
};

test.for([
  ["{.ports[0].port}", 80],
  ["ports[-1].name", "https"],
  ["{.ports[*].port}", [80, 443]],
  ["{..port}", [80, 443]],
  ["{.ports[1:].port}", 443],
  ['{.ports[?(@.name=="https")].port}', 443],
  ["{.ports[?(@.port<100)].name}", "http"],
  ["ports[name=http].port", 80],
  ["{.metadata.labels.a\\.b/c}", "x"],
  ["{.metadata.labels['a.b/c']}", "x"],
  ["{.ports[0].name}://host:{.ports[0].port}", "http://host:80"],
  ["host:{.ports[5].port}", undefined],
])("%s gives %j", ([template, expected]) => {
  expect(compileTemplate(template)(object)).toEqual(expected);
});

test("a path that cannot be read says from where", () => {
  expect(() => compileTemplate("{.ports[oops}")).toThrow('from "[oops" on');
});
