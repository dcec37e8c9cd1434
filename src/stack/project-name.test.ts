import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { folderWith } from "../load/test-fixtures.js";
import { projectNameFor } from "./project-name.js";

vi.stubEnv("GITHUB_REPOSITORY", "");
vi.stubEnv("CI_PROJECT_URL", undefined);

test("a folder that many repositories have does not name a project alone", async () => {
  const dir = folderWith({ "billing/deploy/k8s/a": "", "checkout/deploy/a": "" });
  expect(await projectNameFor(join(dir, "billing"))).toBe("billing");
  expect(await projectNameFor(join(dir, "billing/deploy/k8s"))).toBe("billing-deploy-k8s");
  for (const args of ["init -q", "remote add origin git@git.example.invalid:acme/search.git"])
    execFileSync("git", args.split(" "), { cwd: join(dir, "checkout") });
  expect(await projectNameFor(join(dir, "checkout/deploy"))).toBe("search-deploy");
  expect(await projectNameFor(join(dir, "checkout/k8s-manifests"))).toBe("search-k8s-manifests");
});
