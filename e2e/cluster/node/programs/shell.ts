// Runs a parsed script.
import { Exit, type Process, pass, splitPair } from "./process.js";
import type { Redirect, Statement } from "./syntax.js";
import type { Token } from "./tokens.js";

type Execute = (argv: string[], process: Process) => Promise<number>;

const ASSIGNMENT = /^[A-Za-z_]\w*=/;

export class Shell {
  private readonly jobs: Promise<unknown>[] = [];

  constructor(
    private readonly execute: Execute,
    private exitOnError: boolean,
  ) {}

  /** Runs in a scope of its own, as a script or a subshell does. */
  async run(script: Statement, process: Process): Promise<number> {
    try {
      return await this.evaluate(script, { ...process, env: { "?": "0", ...process.env } }, false);
    } catch (thrown) {
      if (thrown instanceof Exit) return thrown.code;
      throw thrown;
    }
  }

  /** `tested` is true where a failure is a condition's answer, which `set -e` lets pass. */
  private async evaluate(node: Statement, process: Process, tested: boolean): Promise<number> {
    process.signal.throwIfAborted();
    const run = (body: Statement) => this.evaluate(body, process, tested);
    const test = (condition: Statement) => this.evaluate(condition, process, true);
    let code = 0;
    switch (node.type) {
      case "command":
      case "subshell":
        code = await (node.type === "command" ? this.command(node.words, process) : this.run(node.body, process));
        process.env["?"] = String(code);
        if (code !== 0 && this.exitOnError && !tested) throw new Exit(code);
        return code;
      case "list":
        for (const statement of node.statements) code = await run(statement);
        return code;
      case "&&":
        return (await test(node.left)) || run(node.right);
      case "||":
        return (await test(node.left)) && run(node.right);
      case "!":
        return (await test(node.body)) === 0 ? 1 : 0;
      case "&":
        this.jobs.push(this.run(node.body, process).catch(() => {}));
        return 0;
      case "redirect":
        return this.evaluate(node.body, node.redirects.reduce(redirect, process), tested);
      case "if":
        if ((await test(node.condition)) === 0) return run(node.body);
        return node.otherwise ? run(node.otherwise) : 0;
      case "while":
      case "until":
        while (((await test(node.condition)) === 0) === (node.type === "while")) {
          code = await run(node.body);
          // A loop that never sleeps must not stall the node.
          await pass(0.01, process);
        }
        return code;
      case "for":
        for (const value of node.words.flatMap((word) => fields(word, process))) {
          process.env[node.variable] = value;
          code = await run(node.body);
        }
        return code;
    }
  }

  private async command(words: Token[], process: Process): Promise<number> {
    const rest = words[0]?.source === "export" ? words.slice(1) : [...words];
    while (rest[0] && ASSIGNMENT.test(rest[0].source)) {
      const [name, value] = splitPair(expand(rest.shift() as Token, process));
      process.env[name] = value;
    }
    const argv = rest.flatMap((word) => fields(word, process));
    const [name, ...args] = argv;
    if (name === "exit") throw new Exit(Number(args[0] ?? process.env["?"]) & 255);
    if (name === "exec" && args.length) throw new Exit(await this.execute(args, process));
    if (name === "set")
      this.exitOnError = args.some((arg) => /^-\w*e/.test(arg)) || (this.exitOnError && !args.includes("+e"));
    else if (name === "wait") await Promise.all(this.jobs);
    else if (name && name !== "exec" && words[0]?.source !== "export") return this.execute(argv, process);
    return 0;
  }
}

function expand({ parts = [] }: Token, { env }: Process): string {
  return parts.map((part) => ("text" in part ? part.text : env[part.variable] || part.fallback)).join("");
}

function fields(word: Token, process: Process): string[] {
  const text = expand(word, process);
  return /['"\\]/.test(word.source) ? [text] : text.split(/\s+/).filter(Boolean);
}

function redirect(process: Process, { operator, target }: Redirect): Process {
  const stream = operator.startsWith("2") ? "stderr" : "stdout";
  const path = target && expand(target, process);
  if (!path) return { ...process, [stream]: operator.endsWith("2") ? process.stderr : process.stdout };
  if (path === "/dev/stderr" || path === "/dev/stdout") return process;
  if (path === "/dev/null") return { ...process, [stream]: () => {} };
  if (!operator.endsWith(">>")) process.files.write(path, "");
  return { ...process, [stream]: (text: string) => process.files.write(path, (process.files.read(path) ?? "") + text) };
}
