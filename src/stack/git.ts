import { existsSync } from "node:fs";
import { join } from "node:path";
import { endsWithProcess } from "../host/leftovers.js";
import { type Checkout, repositoryName } from "../state/origin.js";

/** Empty where git is missing or fails. */
export async function git(cwd: string, ...args: string[]): Promise<string> {
  const { execFile } = await import("node:child_process");
  return new Promise((resolve) =>
    endsWithProcess(
      execFile("git", args, { cwd, timeout: 3000 }, (error, stdout) => resolve(error ? "" : stdout.trim())),
    ),
  );
}

export async function gitCommit(cwd: string): Promise<string | undefined> {
  const described = await git(cwd, "describe", "--always", "--dirty", "--abbrev=12", "--exclude=*");
  return described || (process.env.GITHUB_SHA ?? process.env.CI_COMMIT_SHA)?.slice(0, 12);
}

/** The remote `origin`, or else the first remote, or else the repository that the CI system names. */
export async function gitRepository(cwd: string): Promise<string | undefined> {
  const remotes = [...(await git(cwd, "remote", "-v")).matchAll(/^(\S+)\t(.+) \(fetch\)/gm)];
  const { GITHUB_SERVER_URL, GITHUB_REPOSITORY, CI_PROJECT_URL } = process.env;
  const url =
    (remotes.find(([, name]) => name === "origin") ?? remotes[0])?.[2] ??
    (GITHUB_SERVER_URL && GITHUB_REPOSITORY ? `${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}` : CI_PROJECT_URL);
  return url && repositoryName(url);
}

export async function checkoutOf(cwd: string): Promise<Checkout> {
  const [repository, place] = await Promise.all([
    gitRepository(cwd),
    git(cwd, "rev-parse", "--is-inside-work-tree", "--show-prefix"),
  ]);
  const [isInside, prefix = ""] = place.split("\n");
  return { repository, folder: isInside === "true" ? prefix : cwd };
}

export interface Git {
  checkout(): Promise<Checkout>;
  commit(): Promise<string | undefined>;
}

/** For the folders below a root, which git is asked about once. Undefined for a folder in another checkout. */
export function gitBelow(root: string): (folder: string) => Git | undefined {
  let [checkout, commit]: [Promise<Checkout>?, Promise<string | undefined>?] = [];
  return (folder) => {
    const steps = folder.split("/");
    if (steps.some((step, index) => step === ".." || existsSync(join(root, ...steps.slice(0, index + 1), ".git"))))
      return undefined;
    return {
      async checkout() {
        checkout ??= checkoutOf(root);
        const { repository, folder: prefix = "" } = await checkout;
        return { repository, folder: prefix === root ? join(root, folder) : `${prefix}${folder}/` };
      },
      commit() {
        commit ??= gitCommit(root);
        return commit;
      },
    };
  };
}
