// One child process of the cluster.
import { type ChildProcess, spawn } from "node:child_process";
import { closeSync, openSync, readFileSync } from "node:fs";
import { join } from "node:path";

export class Server {
  private readonly child: ChildProcess;
  private readonly ended: Promise<void>;
  private readonly log: string;
  private running = true;

  constructor(
    readonly name: string,
    folder: string,
    program: string,
    args: string[],
  ) {
    this.log = join(folder, `${name}.log`);
    const log = openSync(this.log, "a");
    this.child = spawn(program, args, {
      cwd: folder,
      // No proxy variable gets through, and the only authority that a server trusts is the cluster's own.
      env: {
        PATH: process.env.PATH,
        LD_LIBRARY_PATH: process.env.LD_LIBRARY_PATH,
        HOME: folder,
        SSL_CERT_FILE: join(folder, "ca.crt"),
        SSL_CERT_DIR: folder,
      },
      // The end of this pipe tells the process that the launcher has ended.
      stdio: ["pipe", log, log],
      // In a process group of its own, so that a launcher can still use the cluster after Ctrl-C.
      detached: true,
    });
    closeSync(log);
    this.ended = new Promise<void>((resolve) => {
      this.child.on("exit", () => resolve()).on("error", () => resolve());
    }).then(() => {
      this.running = false;
    });
  }

  assertRunning(): void {
    if (this.running) return;
    const tail = readFileSync(this.log, "utf8").split("\n").slice(-15).join("\n");
    throw new Error(`The test cluster's ${this.name} ended. Its last lines:\n${tail}`);
  }

  async stop(): Promise<void> {
    this.child.kill("SIGKILL");
    await this.ended;
  }
}
