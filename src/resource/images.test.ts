import { expect, test } from "vitest";
import { KeptImages } from "./images.js";

const running = (image, own) => ({
  manifest: { apiVersion: "v1", kind: "Pod", metadata: {}, spec: { containers: [{ image }] } },
  images: own && { [own]: image },
});
const released = { web: running("app:7", "app:1"), proxy: running("envoy:1") };
const canary = { a: running("app:1"), canary: running("app:2", "app:1") };

test.for([
  ["an object keeps its image", released, "web", "app:1", "app:7"],
  ["another spelling is no change", released, "web", "docker.io/library/app:1", "app:7"],
  ["another tag in the input wins", released, "web", "app:2", undefined],
  ["a new object gets the usual image", released, "worker", "app:1", "app:7"],
  ["so does an object that is new to the repository", released, "proxy", "app:1", "app:7"],
  ["a canary stays ahead", canary, "canary", "app:1", "app:2"],
  ["a canary draws no other object along", canary, "a", "app:1", undefined],
  ["a new object is no canary", canary, "worker", "app:1", undefined],
])("%s", ([, entries, key, own, kept]) => {
  expect(new KeptImages(entries).of(key, own)).toBe(kept);
});
