import { spawn } from "node:child_process";
import { resolve } from "node:path";
import { text } from "node:stream/consumers";
import { KdeployError, messageOf } from "../resource/errors.js";
import { at, objectsAt, textAt, textsAt } from "../resource/path.js";
import type { Credential } from "./credentials.js";
import { readMaterial, type Target } from "./kubeconfig.js";
import type { Reporting } from "./options.js";

function clusterInfo({ cluster }: Target): unknown {
  const { extensions: _, "certificate-authority": __, ...fields } = cluster.fields;
  return {
    ...fields,
    "certificate-authority-data": readMaterial(cluster, "certificate-authority")?.toString("base64"),
    config: objectsAt(cluster.fields, "extensions").find((e) => e.name === "client.authentication.k8s.io/exec")
      ?.extension,
  };
}

/** Runs a kubeconfig's credential plugin by the client.authentication.k8s.io protocol. */
export async function runExecPlugin(target: Target, { print }: Reporting): Promise<Credential> {
  const { exec } = target.user.fields;
  const command = textAt(exec, "command") ?? "";
  const interactive =
    Boolean(process.stdin.isTTY) && !process.stdin.isRaw && textAt(exec, "interactiveMode") !== "Never";
  const spec = { interactive, cluster: at(exec, "provideClusterInfo") ? clusterInfo(target) : undefined };
  const env = {
    ...process.env,
    ...Object.fromEntries(objectsAt(exec, "env").map(({ name, value }) => [name, String(value)])),
    KUBERNETES_EXEC_INFO: JSON.stringify({ apiVersion: textAt(exec, "apiVersion"), kind: "ExecCredential", spec }),
  };
  const failure = (what: string, hint?: string) =>
    new KdeployError({ message: `the credential plugin ${command} ${what}`, hint });

  let output: string;
  let code: number | null;
  try {
    // Its stderr is the user's: that is where a plugin shows a login link.
    const child = spawn(/[/\\]/.test(command) ? resolve(target.user.dir, command) : command, textsAt(exec, "args"), {
      env,
      stdio: [interactive ? "inherit" : "ignore", "pipe", print ? "pipe" : "inherit"],
    });
    if (print) child.stderr?.setEncoding("utf8").on("data", print);
    const exited = new Promise<number | null>((done, fail) => child.once("error", fail).once("close", done));
    [code, output] = await Promise.all([exited, child.stdout ? text(child.stdout) : ""]);
  } catch (error) {
    throw failure(`cannot be run: ${messageOf(error)}`, textAt(exec, "installHint"));
  }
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
  // At least a second, or a clock that runs ahead would run the plugin for every request.
  const expires = expiry ? Math.max(Date.parse(expiry), Date.now() + 1000) : undefined;
  return { authorization: token && `Bearer ${token}`, cert, key, expires };
}
