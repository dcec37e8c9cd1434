import { type ChildProcess, type StdioOptions, spawn } from "node:child_process";
import { endsWithProcess } from "../host/leftovers.js";
import { KdeployError, messageOf } from "../resource/errors.js";
import { at, objectsAt, textAt, textsAt } from "../resource/path.js";
import { isTrue, readMaterial, type Target } from "./kubeconfig.js";
import type { Credential } from "./message.js";
import type { ClientOptions } from "./options.js";
import { pluginCommand } from "./plugin-command.js";

/** Once the run is being stopped, a plugin gets this long: enough for a refresh, but not for a login. */
const STOPPING_MS = 5000;

interface Result {
  /** Null if it was killed. */
  code: number | null;
  output: string;
}

function clusterInfo({ cluster }: Target): unknown {
  const { extensions: _, "certificate-authority": __, ...fields } = cluster.fields;
  return {
    ...fields,
    "certificate-authority-data": readMaterial(cluster, "certificate-authority")?.toString("base64"),
    config: objectsAt(cluster.fields, "extensions").find((e) => e.name === "client.authentication.k8s.io/exec")
      ?.extension,
  };
}

function outputOf(child: ChildProcess, { print, signal }: ClientOptions): Promise<Result> {
  let output = "";
  let timer: NodeJS.Timeout | undefined;
  const stop = () => {
    timer = setTimeout(() => {
      child.kill("SIGKILL");
      // The plugin's own children may hold the pipes open.
      for (const pipe of child.stdio) pipe?.destroy();
    }, STOPPING_MS);
  };
  if (signal?.aborted) stop();
  else signal?.addEventListener("abort", stop);
  child.stderr?.setEncoding("utf8").on("data", (text: string) => print?.(text));
  child.stdout?.setEncoding("utf8").on("data", (text: string) => {
    output += text;
  });
  return new Promise<Result>((resolve, reject) => {
    child.once("error", reject).once("close", (code) => resolve({ code, output }));
  }).finally(() => {
    clearTimeout(timer);
    signal?.removeEventListener("abort", stop);
  });
}

/** Runs a kubeconfig's credential plugin by the client.authentication.k8s.io protocol. */
export async function runExecPlugin(target: Target, options: ClientOptions): Promise<Credential> {
  const { exec } = target.user.fields;
  const command = textAt(exec, "command") ?? "";
  const interactive =
    Boolean(process.stdin.isTTY) && !process.stdin.isRaw && textAt(exec, "interactiveMode") !== "Never";
  const spec = { interactive, cluster: isTrue(at(exec, "provideClusterInfo")) ? clusterInfo(target) : undefined };
  const env = {
    ...process.env,
    ...Object.fromEntries(objectsAt(exec, "env").map(({ name, value }) => [name, String(value ?? "")])),
    KUBERNETES_EXEC_INFO: JSON.stringify({ apiVersion: textAt(exec, "apiVersion"), kind: "ExecCredential", spec }),
  };
  const failure = (what: string, hint?: string) =>
    new KdeployError({ message: `the credential plugin ${command} ${what}`, hint });

  const began = performance.now();
  const giveBack = options.lendTerminal?.();
  let result: Result;
  try {
    const { file, args, ...how } = pluginCommand(command, textsAt(exec, "args"), target.user.dir);
    // Its stderr is the user's: that is where a plugin shows a login link or a prompt.
    const stderr = giveBack || !options.print ? "inherit" : "pipe";
    const stdio: StdioOptions = [interactive ? "inherit" : "ignore", "pipe", stderr];
    result = await outputOf(endsWithProcess(spawn(file, args, { ...how, env, stdio, cwd: options.cwd })), options);
  } catch (error) {
    throw failure(`cannot be run: ${messageOf(error)}`, textAt(exec, "installHint"));
  } finally {
    giveBack?.();
  }
  const { code, output } = result;
  // Not its arguments, which may hold a client secret.
  options.trace?.(`the credential plugin ${command} ran for ${Math.round(performance.now() - began)} ms`);
  if (code === null) throw failure("was stopped");
  if (code !== 0) throw failure(`failed with exit code ${code}`, "Log in again, then retry.");

  let status: unknown;
  try {
    status = at(JSON.parse(output), "status");
  } catch {
    throw failure("did not print JSON");
  }
  const [token, cert, key, expiry] = ["token", "clientCertificateData", "clientKeyData", "expirationTimestamp"].map(
    (field) => textAt(status, field),
  );
  if (!token && !cert) throw failure("printed neither a token nor a certificate");
  if (!cert !== !key) throw failure("printed only one of a certificate and its key");
  // At least a second, or a clock that runs ahead would run the plugin for every request.
  const expires = expiry ? Math.max(Date.parse(expiry), Date.now() + 1000) : undefined;
  return { authorization: token && `Bearer ${token}`, cert, key, expires };
}
