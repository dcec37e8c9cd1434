import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { at, type Path } from "../../resource/path.js";
import { secretsOf } from "../../resource/secret-marks.js";
import { all, concat, interpolate, jsonParse, jsonStringify, Output, output, secret, unsecret } from "../index.js";
import { apiextensions, core } from "../kubernetes/index.js";
import { evaluated, runBody } from "../test-fixtures.js";

/** Plain data, with a note at each level of how the program hides it. */
type Wrapping = "plain" | "promise" | "output" | "apply" | "async apply" | "secret" | "resource";
interface Tree {
  wrapping: Wrapping;
  data: string | number | boolean | Tree[] | { fields: [string, Tree][] };
}

const wrapping = fc.constantFrom<Wrapping>(
  "plain",
  "plain",
  "promise",
  "output",
  "apply",
  "async apply",
  "secret",
  "resource",
);
const key = fc.oneof(fc.string(), fc.constantFrom("apply", "then", "length", "__proto__", "constructor", "0"));
const { tree } = fc.letrec<{ tree: Tree }>((tie) => ({
  tree: fc.record({
    wrapping,
    data: fc.oneof(
      { maxDepth: 4, depthSize: "large" },
      fc.oneof(fc.string(), fc.integer(), fc.boolean()),
      fc.array(tie("tree"), { maxLength: 4 }),
      fc.record({ fields: fc.uniqueArray(fc.tuple(key, tie("tree")), { maxLength: 4, selector: ([name]) => name }) }),
    ),
  }),
}));

function mapped({ data }: Tree, each: (tree: Tree) => unknown): unknown {
  if (typeof data !== "object") return data;
  return Array.isArray(data)
    ? data.map(each)
    : Object.fromEntries(data.fields.map(([name, item]) => [name, each(item)]));
}

const plain = (node: Tree): unknown => mapped(node, plain);

function secretLeaves(node: Tree, path: Path, within: boolean): Path[] {
  const hidden = within || node.wrapping === "secret";
  const { data } = node;
  if (typeof data !== "object") return hidden ? [path] : [];
  const children = Array.isArray(data) ? [...data.entries()] : data.fields;
  return children.flatMap(([step, item]) => secretLeaves(item, [...path, step], hidden));
}

test("any nesting of promises and Outputs unwraps to the plain data, with every dependency and just its secrets", async () => {
  const property = fc.asyncProperty(tree, async (root) => {
    let sources = 0;
    const wrapped = (node: Tree): unknown => {
      const inner = mapped(node, wrapped);
      return {
        plain: () => inner,
        promise: () => Promise.resolve(inner),
        output: () => output(inner),
        apply: () => output(1).apply(() => inner),
        "async apply": () => output(1).apply(async () => inner),
        secret: () => secret(inner),
        resource: () => new core.v1.ConfigMap(`source-${sources++}`).metadata.name.apply(() => inner),
      }[node.wrapping]();
    };
    const { resources } = await runBody(() => {
      new apiextensions.CustomResource("sink", {
        apiVersion: "example.com/v1",
        kind: "Sink",
        spec: output(wrapped(root)),
      });
    });
    const sink = resources.at(-1);
    const sorted = (paths: Path[] = []) => paths.map((path) => JSON.stringify(path)).sort();
    expect(JSON.stringify(at(sink?.manifest, "spec"))).toBe(JSON.stringify(plain(root)));
    expect(new Set(sink?.needs?.map(({ on }) => on))).toEqual(new Set(resources.slice(0, -1)));
    expect(sorted([...secretsOf(sink.manifest)])).toEqual(sorted(secretLeaves(root, ["spec"], false)));
  });
  await fc.assert(property, { seed: 5, numRuns: 200 });
});

describe("values", () => {
  test.each<[string, () => unknown, unknown]>([
    ["a tuple", () => all([output(1), Promise.resolve("a"), true]), [1, "a", true]],
    ["a record", () => all({ a: output(1), b: 2 }).apply(({ a, b }) => a + b), 3],
    ["a lifted path", () => output({ list: [{ ip: output("10.0.0.1") }] }).list[0]?.ip, "10.0.0.1"],
    ["a path through nothing", () => output<{ a?: { b: string } }>({}).a.b.apply((b) => b ?? "none"), "none"],
    ["a length", () => output([1, 2]).length, 2],
    ["interpolate", () => interpolate`a\t${output(1)}:${Promise.resolve("b")}`, "a\t1:b"],
    ["concat", () => concat("a", output(1)), "a1"],
    ["jsonStringify", () => jsonStringify({ a: output([1]) }), '{"a":[1]}'],
    ["jsonParse", () => jsonParse<{ a: number }>(output('{"a":1}')).a, 1],
    ["a date", () => output({ at: new Date(0) }), { at: "1970-01-01T00:00:00.000Z" }],
  ])("%s", async (_, make, value) => {
    expect(await evaluated(make)).toEqual({ value, secret: false });
  });

  test("changing an input afterwards, or a callback's argument, changes no Output", async () => {
    const make = () => {
      const list = [2, 1];
      const made = output(list);
      list.push(3);
      return all([made.apply((own) => own.sort()), made]);
    };
    expect((await evaluated(make))?.value).toEqual([
      [1, 2],
      [2, 1],
    ]);
  });

  test("a class instance keeps its methods", async () => {
    class Port {
      number = output(80);
      describe() {
        return `port ${this.number}`;
      }
    }
    expect((await evaluated(() => output(new Port()).apply((port) => port.describe())))?.value).toBe("port 80");
  });

  test("a chain of 10,000 callbacks runs each once", async () => {
    const step = vi.fn((count: number) => count + 1);
    const make = () => {
      let last = output(0);
      for (let index = 0; index < 10_000; index++) last = last.apply(step);
      return [last, last];
    };
    expect((await evaluated(make))?.value).toEqual([10_000, 10_000]);
    expect(step).toHaveBeenCalledTimes(10_000);
  });

  test("isInstance tells an Output from what looks like one", () => {
    expect([output(1), { apply() {} }, undefined].map((value) => Output.isInstance(value))).toEqual([
      true,
      false,
      false,
    ]);
  });
});

describe("secrecy", () => {
  test.each<[string, () => unknown, boolean]>([
    ["a callback's result", () => secret("hunter2").apply((text) => text.length), true],
    ["a text", () => interpolate`pass=${secret("hunter2")}`, true],
    ["a field of a secret", () => secret({ a: 1 }).a, true],
    ["a secret that a callback returns", () => output(1).apply(() => secret("hunter2")), true],
    ["the neighbour of a secret", () => output({ a: secret("hunter2"), b: 1 }).b, false],
    ["what unsecret is given", () => unsecret(secret("hunter2")), false],
  ])("%s", async (_, make, expected) => {
    expect((await evaluated(make))?.secret).toBe(expected);
  });

  test("derived values are scrubbed from messages too", async () => {
    const { secrets } = await runBody(() => ({ shouted: secret("hunter2").apply((text) => text.toUpperCase()) }));
    expect(secrets.scrub("hunter2 HUNTER2")).toBe("(secret) (secret)");
  });
});

describe("mistakes", () => {
  const value = output(["a"]) as unknown as string;
  test.each<[string, () => unknown, RegExp]>([
    ["a template literal", () => `${value}`, /used as a plain string/],
    ["a sum", () => value + 1, /used as a plain string/],
    ["JSON.stringify", () => JSON.stringify({ value }), /JSON\.stringify/],
    ["a spread list", () => [...value], /iterated/],
    ["a spread object", () => ({ ...(value as unknown as object) }), /spread/],
  ])("%s throws", (_, misuse, message) => {
    expect(misuse).toThrow(message);
  });

  test("data that contains itself is refused", () => {
    const loop: Record<string, unknown> = {};
    loop.next = loop;
    expect(() => output(loop)).toThrow(/contains itself/);
  });

  test("an Output that depends on itself is an error, not a hang", async () => {
    const make = () => {
      const first: Output<number> = output(1).apply(() => second);
      const second: Output<number> = output(2).apply(() => first);
      return [first, second];
    };
    await expect(evaluated(make)).rejects.toThrow(/depends on itself/);
  });

  test("a rejected promise is reported", async () => {
    await expect(evaluated(() => output(Promise.reject(new Error("no luck"))))).rejects.toThrow(/no luck/);
  });
});
