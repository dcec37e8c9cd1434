import fc from "fast-check";
import { expect, test } from "vitest";
import { withoutRepeats } from "./env.js";

/** The variables that the kubelet gives a container: each value may refer to those before it. */
function environmentOf(list) {
  const values = new Map();
  for (const { name, value = "", valueFrom } of list) {
    const expanded = value.replace(/\$\$|\$\(([^)]*)\)/g, (whole, other) =>
      whole === "$$" ? "$" : (values.get(other) ?? whole),
    );
    values.set(name, valueFrom ? `<${valueFrom}>` : expanded);
  }
  return values;
}

const listOf = (written) => withoutRepeats(written).items.map(({ item }) => item);

test("a literal that a later entry appends to is written into that entry", () => {
  const written = [
    { name: "OPTS", value: "-Xmx1g" },
    { name: "OPTS", value: "$(OPTS) -Dagent=on" },
  ];
  expect(withoutRepeats(written)).toEqual({
    items: [{ index: 1, item: { name: "OPTS", value: "-Xmx1g -Dagent=on" } }],
    overridden: [],
  });
});

test("an entry that nothing reads is reported as overridden", () => {
  expect(
    withoutRepeats([
      { name: "A", value: "1" },
      { name: "A", value: "$$(A)" },
    ]).overridden,
  ).toEqual([0]);
});

test("a fallback for an optional key is refused, since no list without repeats has one", () => {
  const from = (optional) => ({ name: "A", valueFrom: { secretKeyRef: { name: "db", key: "a", optional } } });
  expect(() => listOf([{ name: "A", value: "1" }, from(true)])).toThrow("env A falls back");
  expect(listOf([{ name: "A", value: "1" }, from(false)])).toEqual([from(false)]);
  expect(listOf([from(true), from(true)])).toEqual([from(true)]);
});

test("any list gives the container the same values, with each name once", () => {
  const name = fc.constantFrom("A", "B", "C");
  const value = fc
    .array(fc.constantFrom("x", " ", "$(A)", "$(B)", "$(C)", "$$(A)", "$$"))
    .map((parts) => parts.join(""));
  const item = fc.oneof(fc.record({ name, value }), fc.record({ name, valueFrom: fc.constantFrom("one", "two") }));
  const property = fc.property(fc.array(item, { maxLength: 8 }), (written) => {
    const sent = listOf(written);
    expect(new Set(sent.map(({ name }) => name)).size).toBe(sent.length);
    expect(Object.fromEntries(environmentOf(sent))).toMatchObject(Object.fromEntries(environmentOf(written)));
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});
