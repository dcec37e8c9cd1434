// A shell in a real pseudo-terminal: tmux, with a server of its own.
import { execFile } from "node:child_process";
import { mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { KDEPLOY, type Project } from "./project.js";

export interface TerminalOptions {
  columns?: number;
  rows?: number;
  env?: NodeJS.ProcessEnv;
  /** What `kdeploy` runs; by default the checkout's build. */
  executable?: string;
}

export class Terminal {
  private readonly home = mkdtempSync(join(tmpdir(), "kdeploy-tty-"));
  private readonly env: NodeJS.ProcessEnv;

  private constructor(project: Project, { env, executable = KDEPLOY }: TerminalOptions) {
    symlinkSync(executable, join(this.home, "kdeploy"));
    const base = project.env({ env });
    this.env = { ...base, PATH: `${this.home}${delimiter}${base.PATH}`, LC_ALL: "C.UTF-8", TMUX: undefined };
  }

  /** Opens in the project's folder, with `kdeploy` on the PATH. The prompt is `$ `. */
  static async open(project: Project, options: TerminalOptions = {}): Promise<Terminal> {
    const { columns = 80, rows = 24 } = options;
    const terminal = new Terminal(project, options);
    await terminal.tmux(
      ...["set", "-g", "status", "off", ";", "set", "-g", "history-limit", "20000", ";"],
      ...["new-session", "-d", "-x", `${columns}`, "-y", `${rows}`, "-c", project.dir],
      ...["env", "PS1=$ ", "ENV=", "HISTFILE=/dev/null", "sh", "-i"],
    );
    await terminal.waitFor(/^\$$/);
    return terminal;
  }

  async type(line: string): Promise<void> {
    await this.tmux("send-keys", "-l", "--", line);
    await this.press("Enter");
  }

  /** A key by tmux's name for it, such as `C-c`. */
  async press(key: string): Promise<void> {
    await this.tmux("send-keys", key);
  }

  async resize(columns: number, rows: number): Promise<void> {
    await this.tmux("resize-window", "-x", `${columns}`, "-y", `${rows}`);
  }

  /** What is on the screen; with `history`, also what has scrolled off it, and long lines in one piece. */
  async text({ history = false, colours = false } = {}): Promise<string> {
    const flags = [...(history ? ["-J", "-S", "-"] : []), ...(colours ? ["-e"] : [])];
    return (await this.tmux("capture-pane", "-p", ...flags)).replace(/ +$/gm, "").trimEnd();
  }

  /** Gives the screen once it matches. */
  async waitFor(expected: RegExp, ms = 120_000): Promise<string> {
    for (const deadline = Date.now() + ms; ; await sleep(100)) {
      const screen = await this.text();
      if (expected.test(screen)) return screen;
      if (Date.now() > deadline) throw new Error(`The screen never matched ${expected}:\n${screen}`);
    }
  }

  async cursorIsShown(): Promise<boolean> {
    return (await this.tmux("display-message", "-p", "#{cursor_flag}")).trim() === "1";
  }

  async close(): Promise<void> {
    await this.tmux("kill-server");
    rmSync(this.home, { recursive: true, force: true });
  }

  private async tmux(...args: string[]): Promise<string> {
    const own = ["-u", "-f", "/dev/null", "-S", join(this.home, "socket")];
    return (await promisify(execFile)("tmux", [...own, ...args], { env: this.env, maxBuffer: 2 ** 26 })).stdout;
  }
}
