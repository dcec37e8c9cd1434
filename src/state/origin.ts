/** Where a run took place. */
export interface Checkout {
  /** `host/path` of the git remote. */
  repository?: string;
  /** The working folder, from the root of its git repository. Outside git, it is absolute. */
  folder?: string;
}

/** Where a revision's input came from. */
export interface InputOrigin extends Pick<Checkout, "repository"> {
  /** `project`: what kdeploy.yaml lists. `flags`: `-f` or `-k`. */
  input: "project" | "flags";
  /** `-R` was given. */
  recursive?: boolean;
}

/** A git remote as `host/path`: the same for its HTTPS and SSH spellings, and without credentials. */
export function repositoryName(remote: string): string {
  const url = /^[\w+]+:\/\/(?:[^/]*@)?([^/:]*)(?::\d*)?(\/[^?#]*)?/.exec(remote);
  const [, host = "", path = remote] = url ?? /^(?:[^/]*@)?([^/:]{2,}):(.*)$/.exec(remote) ?? [];
  // Azure DevOps and Bitbucket Server put these words into only one of the spellings.
  const parts = path
    .replace(/\.git\/*$/i, "")
    .replace(/^\/?(v3|scm)\//, "")
    .split("/");
  return [host, ...parts.filter((part) => part && part !== "_git")].join("/").toLowerCase();
}

/** Whether two repositories are both known, and are not the same. */
export function isOtherRepository(a: string | undefined, b: string | undefined): boolean {
  if (a === undefined || b === undefined) return false;
  const [[hostA = "", ...pathA], [hostB = "", ...pathB]] = [a.split("/"), b.split("/")];
  // SSH often has a host of its own (ssh.github.com), or an alias from ~/.ssh/config (work, github.com-work).
  const related = (one: string, other: string) => !one.includes(".") || one.includes(other);
  return pathA.join("/") !== pathB.join("/") || !(related(hostA, hostB) || related(hostB, hostA));
}
