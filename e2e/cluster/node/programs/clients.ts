// Programs that write to the API server. They act as the pod's ServiceAccount, so a missing permission fails them.
import { randomBytes } from "node:crypto";
import { Api, ApiError, type Json } from "../../api.js";
import { issueCertificate } from "../../certificates.js";
import { base64 } from "../../kubeconfig.js";
import { persist } from "../mirror.js";
import { type Command, optionValues, type Process, pass, splitPair } from "./process.js";

/** Late enough that the pods which need the Secret are seen waiting for it. */
const SECRET_DELAY_SECONDS = 3;

/** The command for this command line, if it is one that the node acts out. */
export function clientFor(name: string, args: string[]): Command | undefined {
  const line = [name, ...args].join(" ");
  if (/^kubectl .*\bcreate (secret generic|configmap) /.test(line)) return kubectlCreate;
  if (line.startsWith("kube-webhook-certgen create")) return createCertificate;
  if (line.startsWith("kube-webhook-certgen patch")) return patchWebhooks;
  if (line.startsWith("argocd admin redis-initial-password")) return createRedisPassword;
}

function kubectlCreate(args: string[], process: Process): Promise<number> {
  const kind = args.includes("generic") ? "secret" : "configmap";
  const name = args[args.indexOf(kind === "secret" ? "generic" : kind) + 1];
  const data = Object.fromEntries(optionValues(args, "--from-literal").map(splitPair));
  return asPod(process, "kubectl-create", `error: failed to create ${kind} `, async (api) => {
    const object = { metadata: { name }, [kind === "secret" ? "stringData" : "data"]: data };
    await api.create(`${namespacePath(args, process)}/${kind}s`, object);
    process.stdout(`${kind}/${name} created\n`);
  });
}

async function createCertificate(args: string[], process: Process): Promise<number> {
  const hosts = optionValues(args, "--host").flatMap((list) => list.split(","));
  const { cert, key } = await issueCertificate(process.world.folder, hosts);
  const data = { ca: process.world.ca, cert, key };
  return ensureSecret(args, process, "kube-webhook-certgen", optionValues(args, "--secret-name")[0], data);
}

function createRedisPassword(args: string[], process: Process): Promise<number> {
  return ensureSecret(args, process, "argocd", "argocd-redis", { auth: randomBytes(8).toString("hex") });
}

async function ensureSecret(args: string[], process: Process, program: string, name: unknown, stringData: Json) {
  await pass(SECRET_DELAY_SECONDS, process);
  const secrets = `${namespacePath(args, process)}/secrets`;
  return asPod(process, program, "", async (api) => {
    if (!(await api.get(`${secrets}/${name}`))) await api.create(secrets, { metadata: { name }, stringData });
  });
}

function patchWebhooks(args: string[], process: Process): Promise<number> {
  const option = (name: string) => optionValues(args, `--${name}`)[0];
  return asPod(process, "kube-webhook-certgen", "", async (api) => {
    // The real program fails and is restarted until the Secret exists. Waiting a little first spares tests its back-off.
    const secret = `${namespacePath(args, process)}/secrets/${option("secret-name")}`;
    if (!(await api.get(secret))) await pass(SECRET_DELAY_SECONDS + 1, process);
    await api.send("GET", secret);
    for (const type of ["validating", "mutating"].filter((each) => option(`patch-${each}`) !== "false")) {
      const path = `/apis/admissionregistration.k8s.io/v1/${type}webhookconfigurations/${option("webhook-name")}`;
      const configuration = await api.send("GET", path);
      for (const webhook of configuration.webhooks ?? []) {
        webhook.clientConfig.caBundle = base64(process.world.ca);
        webhook.failurePolicy = option("patch-failure-policy") ?? webhook.failurePolicy;
      }
      await api.send("PUT", path, configuration);
    }
  });
}

function namespacePath(args: string[], { pod }: Process): string {
  const [namespace = pod.metadata.namespace] = [...optionValues(args, "--namespace"), ...optionValues(args, "-n")];
  return `/api/v1/namespaces/${namespace}`;
}

async function asPod(process: Process, program: string, prefix: string, act: (api: Api) => Promise<void>) {
  const { world, pod } = process;
  const account = `/api/v1/namespaces/${pod.metadata.namespace}/serviceaccounts/${pod.spec.serviceAccountName}`;
  let api: Api | undefined;
  try {
    const { status } = await persist(() => world.api.create(`${account}/token`, { spec: {} }));
    api = new Api({ cluster: world.access.cluster, user: { token: status.token } }, program);
    await act(api);
    return 0;
  } catch (error) {
    process.signal.throwIfAborted();
    process.stderr(`${error instanceof ApiError ? prefix : ""}${(error as Error).message}\n`);
    return 1;
  } finally {
    api?.close();
  }
}
