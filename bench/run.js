// `npm run bench -- [--runs N] [--helm] [SUITE...]`. See docs/benchmark.md.
import { importTypeScript, setup } from "../scripts/setup.js";

setup();
await import("../scripts/build.js");
await (await importTypeScript("bench/main.ts")).main(process.argv.slice(2));
