#!/usr/bin/env node
// CommonJS, by this folder's package.json: starting Node's ES module loader would add a sixth to `kdeploy --help`.
require("../dist/cli.cjs").main(process.argv);
