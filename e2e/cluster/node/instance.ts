// One run of a container, from its start to its exit.
import { randomBytes } from "node:crypto";
import type { Json } from "../api.js";
import { substitute } from "./environment.js";
import { commandLine, execute, isAbsent } from "./programs/execute.js";
import { OutOfMemory, type Process, pass } from "./programs/process.js";

const LOG_LINES = 5000;

export class Instance {
  readonly id = `containerd://${randomBytes(32).toString("hex")}`;
  readonly startedAt = new Date().toISOString();
  readonly log: { time: string; text: string }[] = [];
  readonly process: Process;
  /** Resolves with the `terminated` state. */
  readonly ended: Promise<Json>;
  running = true;
  /** False if the runtime could not start the command. */
  startable = true;
  private readonly killer = new AbortController();

  constructor(setting: Pick<Process, "world" | "pod" | "container" | "role" | "env" | "files">) {
    const print = (text: string) => this.print(text);
    this.process = { ...setting, listeners: new Map(), signal: this.killer.signal, stdout: print, stderr: print };
    this.ended = this.run().then((outcome) => {
      this.running = false;
      this.killer.abort();
      return {
        reason: outcome.exitCode === 0 ? "Completed" : "Error",
        message: this.terminationMessage(outcome.exitCode),
        startedAt: this.startedAt,
        finishedAt: new Date().toISOString(),
        containerID: this.id,
        ...outcome,
      };
    });
  }

  /** Runs the `preStop` hook for at most the grace period, then ends the process. */
  async stop(graceSeconds: number): Promise<void> {
    const { exec, sleep } = this.process.container.lifecycle?.preStop ?? {};
    if (exec || sleep) {
      const hook = sleep
        ? pass(sleep.seconds, this.process)
        : execute(exec.command, { ...this.process, role: "check" });
      await Promise.race([hook, pass(graceSeconds, this.process), this.ended]).catch(() => {});
    }
    this.killer.abort();
    await this.ended;
  }

  private async run(): Promise<{ exitCode: number; reason?: string; message?: string; startedAt?: string }> {
    const argv = commandLine(this.process.container).map((word) => substitute(word, this.process.env));
    const [program = ""] = argv;
    if (isAbsent(program)) {
      this.startable = false;
      const why = program.includes("/")
        ? `stat ${program}: no such file or directory`
        : "executable file not found in $PATH";
      const message = `failed to create containerd task: failed to create shim task: OCI runtime create failed: runc create failed: unable to start container process: exec: "${program}": ${why}: unknown`;
      return { exitCode: 128, reason: "StartError", message, startedAt: new Date(0).toISOString() };
    }
    try {
      return { exitCode: await execute(argv, this.process) };
    } catch (thrown) {
      if (thrown instanceof OutOfMemory) return { exitCode: 137, reason: "OOMKilled" };
      // A server handles SIGTERM and exits cleanly; anything else dies of it.
      if (this.killer.signal.aborted) return { exitCode: this.process.listeners.size ? 0 : 143 };
      this.print(`simulated node: ${thrown}\n`);
      return { exitCode: 2 };
    }
  }

  private print(output: string): void {
    for (const text of output.split(/(?<=\n)/)) {
      const last = this.log.at(-1);
      if (last && !last.text.endsWith("\n")) last.text += text;
      else if (text && this.log.length < LOG_LINES) this.log.push({ time: new Date().toISOString(), text });
    }
  }

  private terminationMessage(exitCode: number): string | undefined {
    const { files, container } = this.process;
    const written = files.read(container.terminationMessagePath);
    if (written || exitCode === 0 || container.terminationMessagePolicy !== "FallbackToLogsOnError") return written;
    const lines = this.log.slice(-80).map(({ text }) => text);
    return lines.join("").slice(-2048);
  }
}
