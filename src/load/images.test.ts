import { expect, test } from "vitest";
import { imageName } from "../resource/images.js";
import { resolveResources } from "../resource/resolve.js";
import { parseImageFlags } from "./image-reference.js";
import { Images } from "./images.js";

const DIGEST = `sha256:${"a".repeat(64)}`;

function deployed(spec, flags, listed = [], promotion = undefined) {
  const manifest = { apiVersion: "example.com/v1", kind: "Widget", metadata: { name: "a" }, spec };
  const { objects } = resolveResources([{ manifest, source: { file: "a.yaml" } }], { stack: "s" });
  const result = new Images(parseImageFlags(flags), listed, [], promotion).inObjects(objects);
  return { spec: result.objects[0].manifest.spec, warnings: result.warnings };
}
const running = (...images) => ({ containers: images.map((image) => ({ image })) });

test.for([
  ["web", "web"],
  ["web:1", "web"],
  ["localhost:5000/web", "localhost:5000/web"],
  ["localhost:5000/a/web:1.4", "localhost:5000/a/web"],
  [`ghcr.io/web@${DIGEST}`, "ghcr.io/web"],
  [`[::1]:5000/web:1@${DIGEST}`, "[::1]:5000/web"],
])("%s has the name %s", ([reference, name]) => {
  expect(imageName(reference)).toBe(name);
  expect(parseImageFlags([reference])).toEqual([{ name, ref: reference, flag: reference }]);
});

test.for([
  [""],
  ["web:"],
  ["web@"],
  ["web="],
  ["=web:1"],
  ["web:1=web:2"],
  ["web:a b"],
  ["web:feature/x"],
  ["web:1", "web:2"],
])("refuses %j", (flags) => expect(() => parseImageFlags(flags)).toThrow(/image/));

test("names match whole", () => {
  const others = ["acme/web-admin:1", "ghcr.io/acme/web:1", "web:1", "acme/web/api:1"];
  expect(deployed(running("acme/web", `acme/web:1@${DIGEST}`, ...others), ["acme/web:2"]).spec).toEqual(
    running("acme/web:2", "acme/web:2", ...others),
  );
});

test("reaches containers at any depth, and no other field named image", () => {
  const spec = (image) => ({
    logo: { image: "web:1" },
    groups: [{ template: { spec: { initContainers: [{ image }], ...running(image) } } }],
  });
  expect(deployed(spec("web:1"), ["web:2"]).spec).toEqual(spec("web:2"));
});

test("a flag wins over images:, by the name before or after it", () => {
  const listed = [{ name: "web", ref: "ghcr.io/web:1" }];
  const image = (...flags) => deployed(running("web"), flags, listed).spec;
  expect([image(), image("ghcr.io/web:2"), image("web=other:3")]).toEqual(
    ["ghcr.io/web:1", "ghcr.io/web:2", "other:3"].map((one) => running(one)),
  );
});

test("two flags may swap images", () => {
  expect(deployed(running("a:1", "b:1"), ["a=b:2", "b=a:2"]).spec).toEqual(running("b:2", "a:2"));
});

test("an image that was set in a chart's rendering counts as matched, and is not set again", () => {
  const images = new Images(parseImageFlags(["a=b:2", "b=c:2"]), []);
  const widget = { apiVersion: "example.com/v1", kind: "Widget", metadata: { name: "a" }, spec: running("a:1", "b:1") };
  const resource = { manifest: images.inRendering(widget), source: { file: "a.yaml" }, release: { stage: "body" } };
  const { objects, warnings } = images.inObjects(resolveResources([resource], { stack: "s" }).objects);
  expect([objects[0].manifest.spec, warnings]).toEqual([running("b:2", "c:2"), []]);
});

test("a flag that matches nothing is an error with the nearest name, as is an entry that misses narrowly", () => {
  const spec = running("redis:7", "ghcr.io/acme/web:1");
  const problems = [expect.objectContaining({ hint: "The nearest is ghcr.io/acme/web." })];
  for (const flag of ["web:2", "ghcr.io/acme/wbe:2"])
    expect(() => deployed(spec, [flag])).toThrow(expect.objectContaining({ problems }));
  expect(() => deployed(spec, [], [{ name: "web", ref: "web:2" }])).toThrow(expect.objectContaining({ problems }));
  for (const name of ["worker", "quay.io/other/web"])
    expect(deployed(spec, [], [{ name, ref: "new:2" }])).toEqual({ spec, warnings: [expect.anything()] });
});

test.for(["nginx:1", "library/nginx:1", "docker.io/nginx:1", "index.docker.io/library/nginx:1"])(
  "%s is the image nginx",
  (image) => {
    expect(deployed(running(image), ["nginx:2"]).spec).toEqual(running("nginx:2"));
  },
);

test("a promoted image that matches nothing is a warning, unless it misses narrowly or none matches", () => {
  const promote = (...refs) => {
    const images = refs.map((ref) => ({ name: imageName(ref), ref, except: ["redis:6"] }));
    return deployed(running("acme/web:1", "redis:6", "redis:7"), [], [], { from: "staging", images });
  };
  expect(promote("redis:8", "debugger:1")).toMatchObject({
    spec: running("acme/web:1", "redis:6", "redis:8"),
    warnings: [{ message: "--images-from staging: its image debugger matches no container" }],
  });
  expect(() => promote("debugger:1")).toThrow(/matches no container/);
  expect(() => promote("redis:8", "ghcr.io/acme/web:2")).toThrow(/matches no container/);
});
