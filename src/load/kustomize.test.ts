import { expect, test } from "vitest";
import { asGitUrl } from "./kustomize.js";

test.each([
  ["https://github.com/acme/shop/tree/v1/deploy/base", "https://github.com/acme/shop//deploy/base?ref=v1"],
  ["https://github.com/acme/shop//tree/base?ref=v1", "https://github.com/acme/shop//tree/base?ref=v1"],
  ["https://github.com/acme/shop/tree/base?ref=v1", "https://github.com/acme/shop/tree/base?ref=v1"],
])("%s is built as %s", (given, built) => {
  expect(asGitUrl(given)).toBe(built);
});
