// The live view against plain lines. Both run under script(1), which gives them a terminal of 80x24.
import { KDEPLOY } from "../e2e/support/project.js";
import { APPS, filesOf, UP } from "./load.js";
import { Bench } from "./measure.js";
import type { Report, Settings } from "./report.js";

const WORK = "first deploy, by view";

export async function view(report: Report, { runs }: Settings): Promise<void> {
  for (let run = 0; run < runs; run++) {
    for (const [name, redirect] of [
      ["plain", ">log 2>&1"],
      ["Ink", ""],
    ]) {
      await Bench.with(0, async (bench) => {
        const command = `stty cols 80 rows 24; TERM=xterm-256color '${process.execPath}' '${KDEPLOY}' ${UP} ${redirect}`;
        bench.project.write(filesOf(APPS));
        report.add(WORK, name, { ...(await bench.measure("script", ["-qec", command, "/dev/null"])), megabytes: 0 });
      });
    }
  }
  report.target(
    "first deploy under the Ink view, against plain lines",
    report.of(WORK, "Ink").seconds / report.of(WORK, "plain").seconds,
    "at most",
    1.1,
    "x",
  );
}
