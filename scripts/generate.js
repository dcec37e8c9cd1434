// `npm run generate`: writes the SDK's built-in kinds from the OpenAPI of the newest release of the test cluster.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { importTypeScript, root } from "./setup.js";

process.env.KDEPLOY_TEST_KUBERNETES = (await importTypeScript("e2e/cluster/programs.ts")).NEWEST_RELEASE;
const { TestCluster } = await importTypeScript("e2e/support/test-cluster.ts");
const { generateBuiltIn } = await importTypeScript("src/typegen/generate.ts");

const cluster = await new TestCluster().open();
try {
  const files = generateBuiltIn(await cluster.api.send("GET", "/openapi/v2"));
  for (const [name, text] of Object.entries(files))
    writeFileSync(join(root, "src/sdk/kubernetes/generated", name), text);
} finally {
  await cluster.close();
}
