// `npm test`: sets up a fresh clone, and runs the first tier of tests. Arguments go to vitest, and choose from all tiers.
import { requirePrograms, setup, vitest } from "./setup.js";

setup();
const args = process.argv.slice(2);
if (args.length === 0) await requirePrograms("kubernetes", "helm");
vitest(args.length === 0 ? ["--project=unit", "--project=promises"] : args);
