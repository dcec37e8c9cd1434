import { describeProxy } from "../net/proxy.js";
import { ExitCode, KdeployError, messageOf } from "../resource/errors.js";
import type { Target } from "./kubeconfig.js";
import { codeOf } from "./retry-budget.js";

/** The server could not be reached, for as long as it was tried. */
export class Unreachable extends KdeployError {
  constructor(target: Target, failure: unknown, hint = hintFor(target, failure), exitCode: number = ExitCode.failure) {
    const reason = messageOf(failure) || codeOf(failure);
    super({ message: `cannot reach ${describeCluster(target)}: ${reason}`, hint }, exitCode);
  }

  static whileStopping(target: Target): Unreachable {
    const hint = "Run again once the cluster answers: that finishes the job. The lock frees itself within 30 s.";
    return new Unreachable(target, "the run was stopped while the cluster did not answer", hint, ExitCode.interrupted);
  }
}

export function describeCluster({ server, context, proxy }: Target): string {
  return `the cluster at ${server.origin} (context ${context})${proxy ? ` through ${describeProxy(proxy)}` : ""}`;
}

function hintFor({ cluster, proxy, server }: Target, failure: unknown): string {
  if (/CERT|SIGNATURE|ALTNAME/.test(codeOf(failure))) {
    const hasAuthority = cluster.fields["certificate-authority"] || cluster.fields["certificate-authority-data"];
    return hasAuthority || /ALTNAME/.test(codeOf(failure))
      ? "Check the kubeconfig's certificate-authority and tls-server-name."
      : "Set the kubeconfig's certificate-authority, or name the authority's certificate in SSL_CERT_FILE or NODE_EXTRA_CA_CERTS.";
  }
  if (proxy?.source === "proxy-url") return "Check the kubeconfig's proxy-url, and that the cluster is running.";
  if (proxy) return `Check the proxy, or add ${server.hostname} to NO_PROXY to connect directly.`;
  const ignored = process.env.ALL_PROXY || process.env.all_proxy;
  return `Check that it is running, and that this is the context you mean.${ignored ? " As in kubectl, ALL_PROXY is not read: set HTTPS_PROXY." : ""}`;
}
