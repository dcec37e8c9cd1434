// Startup, liveness and readiness probes of one run of a container.
import type { Json } from "../api.js";
import { execute } from "./programs/execute.js";
import { listenerAt } from "./programs/network.js";
import { type Process, pass } from "./programs/process.js";

export interface ProbeReport {
  started(): void;
  ready(ready: boolean): void;
  failed(message: string): void;
  kill(probe: "startup" | "liveness"): void;
}

/** Probes until the process ends, and then rejects. */
export async function runProbes(process: Process, ip: string, report: ProbeReport): Promise<void> {
  const began = Date.now();

  /** Yields the verdict each time that a threshold is reached. */
  async function* verdicts(name: string, probe: Json) {
    const delay = (probe.initialDelaySeconds ?? 0) - (Date.now() - began) / 1000;
    if (delay > 0) await pass(delay, process);
    for (let streak = 0, last: boolean | undefined; ; await pass(probe.periodSeconds, process)) {
      const failure = await check(probe, process, ip);
      process.signal.throwIfAborted();
      const healthy = failure === undefined;
      if (!healthy) report.failed(`${name} probe failed: ${failure}`);
      streak = healthy === last ? streak + 1 : 1;
      last = healthy;
      if (streak === (healthy ? probe.successThreshold : probe.failureThreshold)) yield healthy;
    }
  }

  async function readiness(probe: Json) {
    if (!probe) return report.ready(true);
    for await (const healthy of verdicts("Readiness", probe)) report.ready(healthy);
  }

  async function liveness(probe: Json) {
    if (probe) for await (const healthy of verdicts("Liveness", probe)) if (!healthy) report.kill("liveness");
  }

  const { startupProbe, livenessProbe, readinessProbe } = process.container;
  if (startupProbe && !(await verdicts("Startup", startupProbe).next()).value) return report.kill("startup");
  report.started();
  await Promise.all([readiness(readinessProbe), liveness(livenessProbe)]);
}

/** Why the probe fails, or undefined if it passes. */
async function check({ exec, httpGet, tcpSocket, grpc, timeoutSeconds }: Json, process: Process, ip: string) {
  if (exec) {
    let output = "";
    const collect = (text: string) => {
      output += text;
    };
    const timeout = AbortSignal.timeout(timeoutSeconds * 1000);
    try {
      const probe = { ...process, role: "check" as const, signal: timeout, stdout: collect, stderr: collect };
      return (await execute(exec.command, probe)) === 0 ? undefined : output;
    } catch (error) {
      if (!timeout.aborted) throw error;
      return `command timed out: "${exec.command.join(" ")}" timed out after ${timeoutSeconds}s`;
    }
  }
  const named = (httpGet ?? tcpSocket ?? grpc).port;
  const port = process.container.ports?.find(({ name }: Json) => name === named)?.containerPort ?? named;
  const hasPath = listenerAt(port, process);
  if (hasPath) return !httpGet || hasPath(httpGet.path) ? undefined : "HTTP probe failed with statuscode: 404";
  if (grpc)
    return `timeout: failed to connect service "${ip}:${port}" within ${timeoutSeconds}s: context deadline exceeded`;
  const refused = `dial tcp ${ip}:${port}: connect: connection refused`;
  return httpGet ? `Get "${httpGet.scheme.toLowerCase()}://${ip}:${port}${httpGet.path}": ${refused}` : refused;
}
