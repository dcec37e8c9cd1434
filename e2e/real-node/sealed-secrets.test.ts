// A running operator: the Sealed Secrets controller, installed by the same run that brings its resources.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { ensurePrograms } from "../cluster/programs.js";
import { type Json, type Project, useCluster } from "../support/harness.js";
import { object } from "../support/objects.js";
import { fromSecret, probeFor, runs, saying, serveAfter, shell, succeed, up, workload } from "../support/workloads.js";

const cluster = useCluster();
const RBAC = "rbac.authorization.k8s.io";
let [programs, image] = ["", ""];
const keyFile = (name: string) => join(cluster.scratch, name);

beforeAll(async () => {
  programs = await ensurePrograms("sealedSecrets");
  image = cluster.publishProgram("sealed-secrets", join(programs, "controller"));
  const key = ["-newkey", "rsa:2048", "-nodes", "-keyout", keyFile("tls.key"), "-out", keyFile("tls.crt")];
  execFileSync("openssl", ["req", "-x509", "-subj", "/CN=sealing", ...key], { stdio: "ignore" });
});

const crd = object("apiextensions.k8s.io/v1", "CustomResourceDefinition", "sealedsecrets.bitnami.com", {
  spec: {
    group: "bitnami.com",
    scope: "Namespaced",
    names: { kind: "SealedSecret", plural: "sealedsecrets" },
    versions: [
      {
        name: "v1alpha1",
        served: true,
        storage: true,
        subresources: { status: {} },
        schema: { openAPIV3Schema: { type: "object", "x-kubernetes-preserve-unknown-fields": true } },
      },
    ],
  },
});

/** It starts later than the grace that a resource with no status gets by itself. */
function operator(): Json[] {
  const stringData = Object.fromEntries(
    ["tls.key", "tls.crt"].map((name) => [name, readFileSync(keyFile(name), "utf8")]),
  );
  const labels = { "sealedsecrets.bitnami.com/sealed-secrets-key": "active" };
  const container = {
    image,
    args: ["--all-namespaces=false", "--key-renew-period=0"],
    env: [{ name: "POD_NAMESPACE", valueFrom: { fieldRef: { fieldPath: "metadata.namespace" } } }],
    readinessProbe: { httpGet: { path: "/healthz", port: 8080 }, periodSeconds: 1 },
  };
  const pod = { serviceAccountName: "sealer", initContainers: [{ name: "slow", ...shell("sleep 8") }] };
  return [
    object("v1", "Secret", "sealing-key", { type: "kubernetes.io/tls", stringData, metadata: { labels } }),
    object("v1", "ServiceAccount", "sealer"),
    object(`${RBAC}/v1`, "Role", "sealer", {
      rules: [
        { apiGroups: ["bitnami.com"], resources: ["sealedsecrets"], verbs: ["get", "list", "watch"] },
        { apiGroups: ["bitnami.com"], resources: ["sealedsecrets/status"], verbs: ["update"] },
        { apiGroups: [""], resources: ["secrets", "events"], verbs: ["*"] },
      ],
    }),
    object(`${RBAC}/v1`, "RoleBinding", "sealer", {
      roleRef: { apiGroup: RBAC, kind: "Role", name: "sealer" },
      subjects: [{ kind: "ServiceAccount", name: "sealer" }],
    }),
    workload("Deployment", "sealer", runs(container, pod)),
  ];
}

/** A value that is sealed for another name cannot be decrypted. */
function sealed(p: Project, password: string, sealedFor = "db"): Json {
  const args = ["--raw", "--cert", keyFile("tls.crt"), "--namespace", p.namespace, "--name", sealedFor];
  const options = { input: password, encoding: "utf8", env: p.env() } as const;
  const encryptedData = { password: execFileSync(join(programs, "kubeseal"), args, options) };
  return object("bitnami.com/v1alpha1", "SealedSecret", "db", { spec: { encryptedData } });
}

const undecryptable = [{ kind: "SealedSecret", causes: [{ message: saying("no key could decrypt") }] }];

test("one run installs the operator, its resource and the app that needs it; a wrong value does not pass", async () => {
  const p = await cluster.project();
  const check = serveAfter('test "$PASSWORD" = hunter22 && touch /tmp/up');
  const app = workload("Deployment", "web", runs({ ...fromSecret("db"), ...check, ...probeFor("/tmp/up") }));
  const first = await succeed(p, [crd, ...operator(), sealed(p, "hunter22"), app]);
  expect(first.last("SealedSecret", "db")).toEqual(expect.not.objectContaining({ message: expect.anything() }));

  const wrong = await up(p, [crd, ...operator(), sealed(p, "hunter22", "other"), app], "--timeout 6s");
  expect([wrong.code, wrong.failures], wrong.output).toMatchObject([3, undecryptable]);
  await succeed(p, [crd, ...operator(), sealed(p, "hunter22"), app]);
  await p.ok("destroy --yes --allow-data-loss");
});

test("a resource is not passed before the operator of the same run has started", async () => {
  const p = await cluster.project();
  const run = await up(p, [crd, ...operator(), sealed(p, "hunter22", "other")], "--timeout 25s");
  expect([run.code, run.failures], run.output).toMatchObject([3, undecryptable]);
  await p.ok("destroy --yes --allow-data-loss");
});
