// Programs that listen on a port or dial one.
import type { Json } from "../../api.js";
import { type Command, optionValues, type Process, pass } from "./process.js";

export const network: Record<string, Command> = {
  nginx: (_, process) => serveWeb(80, process),
  httpd: (args, process) => serveWeb(Number(optionValues(args, "-p")[0] ?? 80), process),
  "httpd-foreground": (_, process) => serveWeb(80, process),
  "redis-server": (args, process) => serve(Number(optionValues(args, "--port")[0] ?? 6379), process),
  pause: (_, process) => pass(Infinity, process),

  nc(args, process) {
    const operands = args.filter((arg, index) => !arg.startsWith("-") && !/^-\w*w$/.test(args[index - 1] ?? ""));
    if (args.some((arg) => /^-\w*l/.test(arg))) {
      process.listeners.set(Number(operands.find((arg) => /^\d+$/.test(arg))), () => true);
      return pass(Infinity, process);
    }
    const [host = "", port] = operands;
    if (host === "localhost" || host === "127.0.0.1") return listenerAt(Number(port), process) ? 0 : 1;
    const service = process.world.services.resolve(host, process.pod.metadata.namespace);
    if (!service) process.stderr(`nc: bad address '${host}'\n`);
    return service && process.world.services.backend(service, Number(port)) ? 0 : 1;
  },
};

export function listenerAt(port: number, { listeners }: Process) {
  return listeners.get(port) ?? listeners.get("any");
}

/** A mounted volume may hold pages or a configuration, so any path may exist then. */
function serveWeb(port: number, process: Process): Promise<number> {
  const mounts: Json[] = process.container.volumeMounts ?? [];
  const stock = mounts.every(({ name }) => name.startsWith("kube-api-access-"));
  return serve(port, process, (path) => !stock || path === "/" || path === "/index.html");
}

function serve(port: number, process: Process, hasPath = (_path: string) => true): Promise<number> {
  const declared: Json[] = process.container.ports ?? [];
  for (const each of [port, ...declared.map(({ containerPort }) => containerPort)])
    process.listeners.set(each, hasPath);
  return pass(Infinity, process);
}
