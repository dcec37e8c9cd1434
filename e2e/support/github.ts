// A stand-in for the part of GitHub that the action uses: the runner's files, and the API for comments.
import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { load } from "js-yaml";
import { type Project, ROOT } from "./project.js";

export const TOKEN = "token-of-the-job";
export const ACTION = load(readFileSync(join(ROOT, "action.yml"), "utf8")) as {
  inputs: Record<string, { default?: string }>;
  runs: { main: string };
};

export interface Comment {
  id: number;
  body: string;
  user: { login: string; type: "Bot" | "User" };
}

function parseOutputs(text: string): Record<string, string> {
  const entry = /([^\n<]+)<<(.+)\n([\s\S]*?)\n\2\n/g;
  if (text.replace(entry, "")) throw new Error(`The runner could not read these outputs:\n${text}`);
  return Object.fromEntries([...text.matchAll(entry)].map(([, name, , value]) => [name, value]));
}

export class GitHub {
  /** Those of pull request 7 in example/shop. */
  readonly comments: Comment[] = [];
  /** As the token of a pull request from a fork is. */
  readOnly = false;

  private readonly server = createServer(async (request, response) => {
    const url = new URL(request.url ?? "", "http://127.0.0.1");
    const body = request.method === "GET" ? "" : ((await json(request)) as { body: string }).body;
    const [status, answer] =
      request.headers.authorization === `Bearer ${TOKEN}` ? this.answer(request.method ?? "", url, body) : [401];
    response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(answer ?? {}));
  });

  async listen(): Promise<this> {
    await new Promise<void>((resolve) => this.server.listen(0, "127.0.0.1", resolve));
    return this;
  }

  close(): void {
    this.server.close();
  }

  /** Starts the action as the runner would, for a pull request unless `event` says otherwise. */
  start(
    project: Project,
    inputs: Record<string, string>,
    options: { event?: object; root?: string; env?: NodeJS.ProcessEnv } = {},
  ) {
    const temp = mkdtempSync(join(project.dir, "../runner-"));
    const file = (name: string, content = "") => {
      writeFileSync(join(temp, name), content);
      return join(temp, name);
    };
    const unknown = Object.keys(inputs).filter((name) => !ACTION.inputs[name]);
    if (unknown.length > 0) throw new Error(`action.yml has no input ${unknown}`);
    const given = Object.entries(ACTION.inputs).map(([name, input]) => [
      `INPUT_${name.toUpperCase()}`,
      inputs[name] ?? (name === "github-token" ? TOKEN : input.default) ?? "",
    ]);
    const env = {
      ...Object.fromEntries(given),
      CI: "true",
      RUNNER_TEMP: temp,
      GITHUB_API_URL: `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`,
      GITHUB_REPOSITORY: "example/shop",
      GITHUB_EVENT_PATH: file("event.json", JSON.stringify(options.event ?? { pull_request: { number: 7 } })),
      GITHUB_OUTPUT: file("output"),
      GITHUB_STEP_SUMMARY: file("summary"),
      ...options.env,
    };
    const running = project.spawn(process.execPath, [join(options.root ?? ROOT, ACTION.runs.main)], { env, input: "" });
    const done = running.done.then((result) => ({
      ...result,
      temp,
      outputs: parseOutputs(readFileSync(env.GITHUB_OUTPUT, "utf8")),
      summary: readFileSync(env.GITHUB_STEP_SUMMARY, "utf8"),
    }));
    return { ...running, done };
  }

  run(...args: Parameters<GitHub["start"]>) {
    return this.start(...args).done;
  }

  private answer(method: string, { pathname, searchParams }: URL, body: string): [number, unknown?] {
    if (pathname === "/user" || (method !== "GET" && this.readOnly)) return [403];
    if (body.length > 65_536) return [422];
    const route = `${method} ${pathname.replace("/repos/example/shop/issues/", "")}`;
    if (route === "GET 7/comments") {
      const [size, page] = [Number(searchParams.get("per_page") ?? 30), Number(searchParams.get("page") ?? 1)];
      return [200, this.comments.slice((page - 1) * size, page * size)];
    }
    if (route === "POST 7/comments") {
      this.comments.push({ id: this.comments.length + 1, body, user: { login: "github-actions[bot]", type: "Bot" } });
      return [201, this.comments.at(-1)];
    }
    const edited = this.comments.find(({ id }) => route === `PATCH comments/${id}`);
    return edited ? [200, Object.assign(edited, { body })] : [404];
  }
}
