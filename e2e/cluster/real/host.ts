// Makes the new namespaces look like a node: its own writable folders, name and network.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { NODE_ADDRESS, NODE_NAME } from "./configuration.js";
import { REGISTRIES } from "./registry.js";

const run = (program: string, ...args: string[]) => execFileSync(program, args, { stdio: "pipe" });

export function prepareHost(folder: string): void {
  assertIsolated();
  mountFolders(folder);
  run("busybox", "hostname", NODE_NAME);
  // The bridge has no port, so the default route leads nowhere.
  run("ip", "link", "set", "lo", "up");
  run("ip", "link", "add", "node0", "up", "type", "bridge");
  run("ip", "address", "add", `${NODE_ADDRESS}/24`, "dev", "node0");
  run("ip", "route", "add", "default", "dev", "node0");
  writeFileSync("/proc/sys/net/ipv4/ip_forward", "1");
}

/** What follows would damage a machine, so it runs only where the launcher put it. */
function assertIsolated(): void {
  const mapsRoot = /^\s*\d+\s+0\s/m.test(readFileSync("/proc/self/uid_map", "utf8"));
  if (mapsRoot || process.ppid !== 1)
    throw new Error("The real node runs only in the namespaces that its launcher makes.");
}

function mountFolders(folder: string): void {
  const files = [
    [realpathSync("/etc/hosts"), `127.0.0.1 localhost ${REGISTRIES.join(" ")}\n${NODE_ADDRESS} ${NODE_NAME}\n`],
    [realpathSync("/etc/resolv.conf"), `nameserver ${NODE_ADDRESS}\n`],
  ] as const;
  run("mount", "-n", "-t", "tmpfs", "tmpfs", "/run");
  for (const path of ["/var/lib", "/var/log"]) {
    mkdirSync(join(folder, path), { recursive: true });
    run("mount", "-n", "--bind", join(folder, path), path);
  }
  for (const [path, content] of files) {
    // Under systemd, resolv.conf is a link into /run, which is now the node's own and empty.
    const own = path.startsWith("/run/") ? path : join(folder, path);
    mkdirSync(dirname(own), { recursive: true });
    writeFileSync(own, content);
    if (own !== path) run("mount", "-n", "--bind", own, path);
  }
  // The kubelet needs shared mounts. They were made private first, so nothing propagates to the machine.
  run("mount", "-n", "--make-rshared", "/");
}
