// Runs a program as the root of new user, mount, network, PID, UTS and IPC namespaces.
// That root is never the machine's: a kubelet that is root outside changes the machine's sysctls and cgroups.
import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { text } from "node:stream/consumers";
import { RealNodeUnavailable, requireLinux, requirePrograms } from "./requirements.js";

const FIRST_ID = 100_000;
const ID_COUNT = 65_536;
const UNSHARE = "unshare --mount --net --pid --uts --ipc --fork --kill-child --mount-proc --propagation private";

const launchedByRoot = () => process.getuid?.() === 0;

/** The machine's id for the namespaces' root, unless that is the caller's own. */
export const mappedRoot = (): number | undefined => (launchedByRoot() ? FIRST_ID : undefined);

/** Throws unless the machine allows the namespaces. */
export async function requireNamespaces(): Promise<void> {
  requireLinux();
  requirePrograms(["unshare", "nsenter", "mount"], "util-linux");
  if (!launchedByRoot()) requirePrograms(["newuidmap", "newgidmap"], "the package uidmap");
  const trial = await spawnInUserNamespace(`${UNSHARE} true`, [], { cwd: "/", env: { PATH: process.env.PATH } });
  const [stderr, [code]] = await Promise.all([text(trial.stderr), once(trial, "close")]);
  if (code !== 0) throw refused(stderr);
}

/**
 * Runs `command` in `folder`. When it ends, the kernel ends every process and mount of the namespaces, and then the
 * folder is removed from inside the user namespace, whose root owns the files of all containers.
 */
export function spawnIsolated(folder: string, command: string[], env: NodeJS.ProcessEnv) {
  // The first process is a shell, because Node does not reap the orphans that it would inherit.
  const script = `folder=$1; shift; ${UNSHARE} sh -c '"$@"; exit' init "$@"; cd /; rm -rf "$folder"`;
  return spawnInUserNamespace(script, [folder, ...command], { cwd: folder, env });
}

async function spawnInUserNamespace(
  script: string,
  args: string[],
  { cwd, env }: { cwd: string; env: NodeJS.ProcessEnv },
): Promise<ChildProcessWithoutNullStreams> {
  const shell = ["sh", "-c", script, "sh", ...args];
  // Detached from the terminal's process group, so that Ctrl-C reaches the launcher alone.
  const options = { cwd, env, detached: true };
  if (!launchedByRoot()) return spawn("unshare", ["--map-auto", "--map-root-user", ...shell], options);

  // Root has no subordinate ids for unshare to map. So an idle process holds a new user namespace while the maps are
  // written, and nsenter joins it and drops the machine's root before the script starts.
  const holder = spawn("unshare", ["--user", "sh", "-c", "echo; read line"], { env });
  const stderr = text(holder.stderr);
  await once(holder.stdout, "readable");
  try {
    for (const map of ["uid_map", "gid_map"])
      writeFileSync(`/proc/${holder.pid}/${map}`, `0 ${FIRST_ID} ${ID_COUNT}\n`);
  } catch (error) {
    holder.kill();
    throw refused((await stderr) || (error as Error).message);
  }
  const enter = [`--user=/proc/${holder.pid}/ns/user`, "--setuid=0", "--setgid=0"];
  return spawn("nsenter", [...enter, ...shell], options).on("close", () => holder.kill());
}

function refused(detail: string): Error {
  return new RealNodeUnavailable(`it needs user namespaces with ${ID_COUNT} ids. ${detail.trim()}`);
}
