import { expect, test } from "vitest";
import { KdeployError } from "../resource/errors.js";
import { Secrets } from "../resource/secrets.js";
import { combinedError } from "./combine.js";

test("a problem that one cluster has twice is not taken for one of all clusters", () => {
  const value = new KdeployError([{ message: "no access" }, { message: "no access" }]);
  const asked = [{ context: "eu" }, { context: "us" }];
  const { problems } = combinedError([{ context: "eu", value }], asked, { secrets: new Secrets() });
  expect(problems).toEqual([{ message: "no access (context eu)" }]);
});
