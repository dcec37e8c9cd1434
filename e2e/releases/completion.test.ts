// The completion scripts, each in its own shell.
import { execFile, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { promisify } from "node:util";
import { afterAll, describe, expect, test } from "vitest";
import { KDEPLOY } from "../support/harness.js";

const dir = mkdtempSync(join(tmpdir(), "kdeploy-completion-"));
symlinkSync(KDEPLOY, join(dir, "kdeploy"));
writeFileSync(
  join(dir, "kdeploy.yaml"),
  'stacks:\n  prod: {context: [canary, "arn:eu"]}\n  preview:\n  "pr-*":\n  "p$(id)":\n',
);
afterAll(() => rmSync(dir, { recursive: true }));

/** Each prints what the shell would offer for the line in $LINE. */
const DRIVERS = {
  bash: `source <(kdeploy completion bash); COMP_LINE=$LINE COMP_POINT=\${#LINE}; _kdeploy; printf "%s\\n" "\${COMPREPLY[@]}"`,
  // zsh completes only in a terminal, so the function that lists the candidates is replaced.
  zsh: `compdef() {}; _describe() { print -rl -- \${(P)2} }; source <(kdeploy completion zsh); words=("\${(@s: :)LINE}"); CURRENT=$#words; _kdeploy`,
  fish: "kdeploy completion fish | source; complete -C $LINE",
};

describe.for(Object.entries(DRIVERS))("%s", ([shell, driver]) => {
  const missing = spawnSync(shell, ["--version"]).status !== 0;
  test.skipIf(missing).for([
    ["kdeploy ro", ["rollback"]],
    ["kdeploy stack d", ["diff"]],
    ["kdeploy apply -f a.yaml --ima", ["--image", "--images-from"]],
    ["kdeploy up --stack p", ["preview", "prod"]],
    ["kdeploy stack status -o ", ["json", "text"]],
    ["kdeploy up --context c", ["canary"]],
    ["kdeploy up --stack=pro", [shell === "bash" ? "prod" : "--stack=prod"]],
  ])("completes `%s`", async ([line, expected]) => {
    const env = { PATH: `${dir}${delimiter}${process.env.PATH}`, HOME: dir, LINE: String(line) };
    const { stdout } = await promisify(execFile)(shell, ["-c", driver], { cwd: dir, env });
    expect(
      stdout
        .trim()
        .split("\n")
        .map((one) => one.split(/[\t:]/)[0])
        .sort(),
    ).toEqual(expected);
  });
});
