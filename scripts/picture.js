// `npm run picture`: remakes docs/picture.svg from a real run, in tmux, on the test cluster.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { importTypeScript, root, setup } from "./setup.js";

const COLUMNS = 100;
/** The second is the mistake that fails the rollout. */
const EDITS = [
  ["1.36", "1.37"],
  ["value: db", "value: db-main"],
  ["workers 4", "workers 8"],
];

setup();
execFileSync(process.execPath, [join(root, "scripts/build.js")], { stdio: "inherit" });
const { TestCluster } = await importTypeScript("e2e/support/test-cluster.ts");
const { Terminal } = await importTypeScript("e2e/support/terminal.ts");
const { screenToSvg } = await import("./picture.svg.js");

const cluster = new TestCluster();
let terminal;
try {
  await cluster.open(process.env.KDEPLOY_TEST_KUBECONFIG);
  const project = (await cluster.project()).copy("shop");
  await project.kubectl("config set-context --current --namespace=shop");
  await project.ok("up --yes --create-namespace");
  let api = readFileSync(join(project.dir, "api.yaml"), "utf8");
  for (const [from, to] of EDITS) {
    if (!api.includes(from)) throw new Error(`fixtures/shop/api.yaml no longer holds "${from}".`);
    api = api.replace(from, to);
  }
  project.write({ "api.yaml": api });

  terminal = await Terminal.open(project, { columns: COLUMNS, rows: 70 });
  await terminal.type("kdeploy up");
  await terminal.waitFor(/details ›$/);
  await terminal.type("yes");
  await terminal.waitFor(/Failed after[\s\S]*\n\$$/);
  const screen = (await terminal.text({ colours: true })).replace(/\n[^\n]*$/, "");
  const title = "kdeploy up shows a diff, then names the cause of a crash loop with its log";
  writeFileSync(join(root, "docs/picture.svg"), screenToSvg(screen, { columns: COLUMNS, title }));
  await project.ok("destroy --yes");
  console.log("Wrote docs/picture.svg");
} finally {
  await terminal?.close();
  await cluster.close({ deleteNamespaces: true });
}
