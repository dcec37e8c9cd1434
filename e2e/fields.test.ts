// An unchanged deploy meets no false conflict, and "No changes" is true, whoever else writes to an object.
import { expect, test } from "vitest";
import { eventually, skipUnlessServed, useCluster } from "./support/harness.js";
import {
  changesOf,
  claim,
  configMap,
  deployment,
  job,
  MUTATING_POLICY,
  object,
  planOf,
  service,
  stackOf,
  stream,
  widgets,
} from "./support/objects.js";

const cluster = useCluster();

const up = (p, objects, flags = "") => p.write(stackOf(objects)).ok(`up --yes --skip-await ${flags}`);
const patch = (p, ref, manager, body, ...flags) =>
  p.kubectl([
    "patch",
    ref,
    `--field-manager=${manager}`,
    `--type=${Array.isArray(body) ? "json" : "merge"}`,
    "-p",
    JSON.stringify(body),
    ...flags,
  ]);
const create = (p, objects, command = "create") => p.kubectl(`${command} -f -`, { input: stream(objects) });
const warningsOf = (plan) => plan.warnings.map(({ message }) => message);
const pathsOf = ({ changes }) => changes.map(({ path }) => path);
/** Paused, so that it starts no pods. */
const web = ({ spec = {}, ...rest } = {}) => deployment("web", { ...rest, spec: { paused: true, ...spec } });

async function withWidgets(schemas) {
  const p = await cluster.project();
  const group = `${p.namespace}.example.com`;
  const crd = widgets(group, Object.keys(schemas));
  for (const version of crd.spec.versions)
    version.schema = widgets(group, ["v1"], schemas[version.name]).spec.versions[0].schema;
  await create(p, crd);
  await p.established(`widgets.${group}`);
  const widget = (spec, version = "v1") => object(`${group}/${version}`, "Widget", "w", { spec });
  return { p, crd, widget, ref: `widgets.${group}/w` };
}

test.concurrent("placeholders keep what was filled in, even under --force-conflicts", async () => {
  const p = await cluster.project();
  const name = p.namespace;
  const role = (suffix, rest) => object("rbac.authorization.k8s.io/v1", "ClusterRole", `${name}${suffix}`, rest);
  const rules = [{ apiGroups: [""], resources: ["pods"], verbs: ["get"] }];
  const hook = {
    name: "hook.example.com",
    clientConfig: { service: { namespace: name, name: "hook" }, caBundle: "Cg==" },
    failurePolicy: "Ignore",
    rules: [],
    namespaceSelector: { matchExpressions: [{ key: name, operator: "Exists" }] },
    sideEffects: "None",
    admissionReviewVersions: ["v1"],
  };
  const objects = (labels) => [
    role("", {
      metadata: { labels },
      aggregationRule: { clusterRoleSelectors: [{ matchLabels: { into: name } }] },
      rules: [],
    }),
    role("-part", { metadata: { labels: { into: name } }, rules }),
    object("admissionregistration.k8s.io/v1", "ValidatingWebhookConfiguration", name, {
      metadata: { labels },
      webhooks: [hook],
    }),
    object("v1", "Secret", "tls", {
      metadata: { labels },
      type: "kubernetes.io/tls",
      data: { "tls.crt": "", "tls.key": "" },
    }),
    object("v1", "ServiceAccount", "app", { metadata: { labels }, imagePullSecrets: [] }),
  ];
  await up(p, objects({}));
  const hooks = `validatingwebhookconfiguration/${name}`;
  const add = (path, value) => [{ op: "add", path: `/webhooks/0/${path}`, value }];
  await patch(p, hooks, "kubectl-patch", add("clientConfig/caBundle", btoa(cluster.ca)));
  await patch(p, hooks, "pilot-discovery", add("failurePolicy", "Fail"));
  await patch(
    p,
    hooks,
    "admissionsenforcer",
    add("namespaceSelector/matchExpressions/-", { key: "control-plane", operator: "DoesNotExist" }),
  );
  await patch(p, "secret/tls", "rotator", { data: { "tls.crt": btoa("certificate") } });
  await patch(p, "serviceaccount/app", "registry", { imagePullSecrets: [{ name: "pull" }] });
  await eventually(async () => expect((await p.get(`clusterrole/${name}`)).rules).toEqual(rules));
  const contents = async () =>
    (
      await Promise.all([`clusterrole/${name}`, hooks, "secret/tls", "serviceaccount/app"].map((ref) => p.get(ref)))
    ).map(({ metadata, ...rest }) => rest);
  const filled = await contents();
  expect(changesOf(await planOf(p))).toEqual([]);
  await up(p, objects({ new: "label" }), "--force-conflicts");
  expect(await contents()).toEqual(filled);
  await p.ok("destroy --yes --allow-data-loss");
});

test.concurrent("an empty value that may be no placeholder is a warning, and an access rule is a conflict", async () => {
  const policy = object("networking.k8s.io/v1", "NetworkPolicy", "deny", { spec: { podSelector: {}, ingress: [] } });
  const p = await cluster.project();
  await up(p, [configMap("a", { leader: "" }), policy]);
  await patch(p, "configmap/a", "elector", { data: { leader: "pod-1" } });
  expect(warningsOf(await planOf(p))).toEqual([expect.stringMatching(/data\.leader is empty.*elector/)]);
  await patch(p, "networkpolicy/deny", "dashboard", { spec: { ingress: [{}] } });
  expect((await p.kdeploy("preview")).stderr).toContain("spec.ingress is managed by dashboard");
  await p.ok("up --yes --force-conflicts");
  expect((await p.get("configmap/a")).data).toEqual({ leader: "" });
});

test.concurrent("what an operator writes back in its own way is no change, and hinders no later change", async () => {
  const { p, widget, ref } = await withWidgets({ v1: undefined });
  const spec = (image) => ({ containers: [{ image, cpu: "1000m", tty: false }], every: "90m", paused: false });
  await up(p, [widget(spec("app:1")), service("web")]);
  await patch(p, ref, "operator", {
    spec: { containers: [{ image: "app:1", cpu: "1", name: "" }], every: "1h30m0s", paused: null },
  });
  await patch(p, "service/web", "operator", { spec: { selector: { hash: "abc" } } });
  expect(changesOf(await planOf(p))).toEqual([]);

  await up(p, [widget(spec("app:2")), service("web", { selector: { app: "other" } })]);
  expect((await p.get(ref)).spec.containers).toEqual(spec("app:2").containers);
  expect((await p.get("service/web")).spec.selector).toEqual({ app: "other", hash: "abc" });
  expect(changesOf(await planOf(p))).toEqual([]);
  await patch(p, ref, "operator", { spec: { every: "2h" } });
  expect((await p.kdeploy("preview")).stderr).toContain("spec.every is managed by operator");
});

test.concurrent("a claim that was grown is a warning, and one that drops its volume keeps it", async () => {
  const p = await cluster.project();
  const name = p.namespace;
  const spec = {
    storageClassName: name,
    accessModes: ["ReadWriteOnce"],
    capacity: { storage: "1Gi" },
    hostPath: { path: "/data" },
  };
  await create(p, [
    object("storage.k8s.io/v1", "StorageClass", name, { provisioner: "example.com/none", allowVolumeExpansion: true }),
    object("v1", "PersistentVolume", name, { spec }),
  ]);
  await up(p, claim("data", { storageClassName: name, volumeName: name }));
  await p.kubectl("wait pvc/data --for=jsonpath={.status.phase}=Bound --timeout=120s");
  await patch(p, "pvc/data", "kubectl-edit", { spec: { resources: { requests: { storage: "2Gi" } } } });
  await up(p, claim("data", { storageClassName: name }));
  const plan = await planOf(p);
  expect([changesOf(plan), warningsOf(plan)]).toEqual([[], [expect.stringContaining("grown to 2Gi")]]);
  expect((await p.get("pvc/data")).spec).toMatchObject({
    volumeName: name,
    resources: { requests: { storage: "2Gi" } },
  });
});

test.concurrent("a custom resource moves to a version with more fields, whoever wrote at the former", async () => {
  const properties = { a: { type: "string" }, theirs: { type: "string" }, dropped: { type: "string" } };
  const { p, widget, ref, crd } = await withWidgets({
    v1beta1: { type: "object", properties },
    v1: { type: "object", properties: { ...properties, b: { type: "string", default: "x" }, c: { type: "string" } } },
  });
  await up(p, widget({ a: "1", dropped: "1" }, "v1beta1"));
  await patch(p, `widgets.v1beta1.${crd.spec.group}/w`, "operator", { spec: { theirs: "1" } });
  const moved = widget({ a: "1", c: "new" });
  expect(pathsOf((await planOf(p.write(stackOf(moved)))).steps[0]).sort()).toEqual([
    "apiVersion",
    "spec.c",
    "spec.dropped",
  ]);
  await up(p, moved);
  expect((await p.get(ref)).spec).toEqual({ a: "1", b: "x", c: "new", theirs: "1" });
});

test.concurrent("a null is sent where the schema gives it a meaning, also by an account that may not read CRDs", async () => {
  const values = { type: "object", "x-kubernetes-preserve-unknown-fields": true };
  const properties = { ttl: { type: "string", nullable: true, default: "1h" }, plain: { type: "string" }, values };
  const { p, widget, ref, crd } = await withWidgets({ v1: { type: "object", properties } });
  const kubeconfig = await p.account({ rules: [{ apiGroups: ["*"], resources: ["*"], verbs: ["*"] }] });
  await eventually(() => p.kubectl(`get --raw /openapi/v3/apis/${crd.spec.group}/v1`));
  await p
    .write(stackOf(widget({ ttl: null, plain: null, values: { probe: null } })))
    .ok("up --yes --skip-await", { kubeconfig });
  expect((await p.get(ref)).spec).toEqual({ ttl: null, values: { probe: null } });
  const requests = await p.audit(async () => expect(changesOf(await planOf(p))).toEqual([]));
  expect(requests.filter(({ uri, dryRun }) => dryRun || /openapi|customresourcedefinitions/.test(uri))).toEqual([]);
});

test.concurrent("what others left behind goes if the manifest is invalid beside it, and nothing else does", async () => {
  const p = await cluster.project();
  const app = (env, volume) => web({ container: { env }, pod: { volumes: [{ name: "v", ...volume }] } });
  const ports = service("web", { ports: [{ name: "http", port: 80 }] });
  await create(
    p,
    app(
      [
        { name: "A", value: "1" },
        { name: "THEIRS", value: "1" },
      ],
      { emptyDir: {} },
    ),
  );
  const valueFrom = { fieldRef: { apiVersion: "v1", fieldPath: "metadata.name" } };
  await up(p, [app([{ name: "A", valueFrom }], { configMap: { name: "c" } }), ports]);
  const { containers, volumes } = (await p.get("deployment/web")).spec.template.spec;
  expect(containers[0].env).toEqual([
    { name: "A", valueFrom },
    { name: "THEIRS", value: "1" },
  ]);
  expect(volumes).toEqual([{ name: "v", configMap: { name: "c", defaultMode: 420 } }]);

  const movePort = (manager) =>
    patch(p, "service/web", manager, [{ op: "replace", path: "/spec/ports/0/port", value: 81 }]);
  await movePort("kubectl-patch");
  await p.ok("up --yes --skip-await");
  expect((await p.get("service/web")).spec.ports).toMatchObject([{ port: 80 }]);
  await movePort("dashboard");
  expect((await p.kdeploy("preview")).stderr).toMatch(/port=81.* is managed by dashboard/);
  await p.ok("up --yes --skip-await --force-conflicts");
  expect((await p.get("service/web")).spec.ports).toMatchObject([{ port: 80 }]);
});

test.concurrent("a count that no autoscaler set is a warning, then a conflict, and --force-conflicts ends both", async () => {
  const p = await cluster.project();
  const scale = () => patch(p, "deployment/web", "k9s", { spec: { replicas: 1 } }, "--subresource=scale");
  const count = async () => (await p.get("deployment/web")).spec.replicas;
  await up(p, web({ spec: { replicas: 2 } }));
  await scale();
  const plan = await planOf(p);
  expect([changesOf(plan), warningsOf(plan)]).toEqual([[], [expect.stringContaining("k9s")]]);
  const blind = await p.account({ rules: [{ apiGroups: ["", "apps"], resources: ["*"], verbs: ["*"] }] });
  expect(await planOf(p, "", { kubeconfig: blind })).toMatchObject({ warnings: [], steps: [{ action: "same" }] });
  await p.ok("up --yes --skip-await --force-conflicts");
  expect(await count()).toBe(2);

  await scale();
  p.write(stackOf(web({ spec: { replicas: 3 } })));
  expect((await p.kdeploy("preview")).stderr).toContain("spec.replicas is managed by k9s");
  await p.ok("up --yes --skip-await --force-conflicts");
  expect(await count()).toBe(3);
});

test.concurrent("a ScaledObject outside the stack decides the count, even zero, until it goes", async () => {
  const p = await cluster.project();
  const crd = widgets("keda.sh", ["v1alpha1"]);
  crd.metadata.name = "scaledobjects.keda.sh";
  crd.spec.names = { kind: "ScaledObject", plural: "scaledobjects" };
  if (!(await p.get(`crd/${crd.metadata.name}`))) await create(p, crd, "apply --server-side");
  await p.established(crd.metadata.name);
  await up(p, web({ spec: { replicas: 2 } }));
  const scaleTo = async (replicas) => {
    await create(p, object("keda.sh/v1alpha1", "ScaledObject", "web", { spec: { scaleTargetRef: { name: "web" } } }));
    await patch(p, "deployment/web", "keda", { spec: { replicas } }, "--subresource=scale");
    expect(await planOf(p, "--force-conflicts")).toMatchObject({ warnings: [], steps: [{ action: "same" }] });
    await p.kubectl("delete scaledobjects.keda.sh/web");
  };
  await scaleTo(5);
  expect(warningsOf(await planOf(p))).toEqual([expect.stringContaining("keda")]);
  await scaleTo(0);
});

test.concurrent.for([
  "apply --server-side --field-manager=kustomize-controller",
  "apply --field-manager=argocd-controller",
])("a dropped field that `%s` keeps is named, and goes with --take-over", async (command) => {
  const p = await cluster.project();
  const debugging = web({ container: { env: [{ name: "DEBUG", value: "1" }] } });
  await create(p, debugging, command);
  await up(p, debugging);
  expect(warningsOf(await planOf(p.write(stackOf(web()))))).toEqual([
    expect.stringMatching(/env\[name=DEBUG\] has left the manifest.*-controller/),
  ]);
  await up(p, web(), "--take-over");
  await up(p, web({ container: { image: "nginx:1.28" } }));
  const [container] = (await p.get("deployment/web")).spec.template.spec.containers;
  expect([container.image, container.env]).toEqual(["nginx:1.28", undefined]);
});

test.concurrent("taking over from kapp keeps its label in the selector, and replaces nothing", async () => {
  const p = await cluster.project();
  const labels = { app: "web", "kapp.k14s.io/app": "1" };
  const labelled = web({ metadata: { labels }, spec: { selector: { matchLabels: labels } } });
  labelled.spec.template.metadata.labels = labels;
  await create(p, labelled, "create --field-manager=kapp");
  const [step] = (await planOf(p.write(stackOf(web())), "--take-over")).steps;
  expect([step.action, pathsOf(step).sort()]).toEqual([
    "adopt",
    ["metadata.labels.app", 'metadata.labels["kapp.k14s.io/app"]'],
  ]);
  await up(p, web(), "--take-over");
  const bumped = await planOf(p.write(stackOf(web({ container: { image: "nginx:1.28" } }))));
  expect(changesOf(bumped)).toEqual(["update Deployment/web"]);
});

test.concurrent("a dropped value that the server would keep goes, unless the server would assign one anyway", async () => {
  const p = await cluster.project();
  const policy = (spec) => object("networking.k8s.io/v1", "NetworkPolicy", "n", { spec: { podSelector: {}, ...spec } });
  const exposed = (port, spec) => service("exposed", { type: "NodePort", ports: [{ port: 80, ...port }], ...spec });
  const first = [service("headless", { clusterIP: "None" }), policy({ egress: [{}] })];
  await up(p, [...first, exposed({ name: "old" })]);
  const {
    clusterIP,
    ports: [{ nodePort }],
  } = (await p.get("service/exposed")).spec;
  await up(p, [...first, exposed({ name: "old", nodePort }, { clusterIP, ipFamilyPolicy: "PreferDualStack" })]);
  const last = [service("headless"), policy({}), exposed({ name: "new" })];
  expect(changesOf(await planOf(p.write(stackOf(last))))).toEqual([
    "replace Service/headless",
    "update NetworkPolicy/n",
    "update Service/exposed",
  ]);
  await up(p, last);
  expect((await p.get("service/headless")).spec.clusterIP).not.toBe("None");
  expect((await p.get("service/exposed")).spec).toMatchObject({
    clusterIP,
    ports: [{ nodePort }],
    ipFamilyPolicy: "SingleStack",
  });
  expect((await p.get("networkpolicy/n")).spec.policyTypes).toEqual(["Ingress"]);
});

test.concurrent("drift is marked field by field beside a change of the source, and status names a suspended CronJob", async () => {
  const p = await cluster.project();
  const cron = object("batch/v1", "CronJob", "nightly", {
    spec: { schedule: "0 0 29 2 *", jobTemplate: { spec: job("j").spec } },
  });
  await up(p, [web({ spec: { replicas: 0 } }), cron]);
  await p.kubectl("set env deployment/web FEATURE=off");
  await p.kubectl("scale deployment/web --replicas 3");
  await patch(p, "cronjob/nightly", "kubectl-patch", { spec: { suspend: true } });
  p.write(stackOf(web({ spec: { replicas: 0 }, container: { image: "nginx:1.28" } }), cron));
  const [step] = (await planOf(p)).steps;
  expect(step.drift).toBe(true);
  expect(Object.fromEntries(step.changes.map(({ path, drift }) => [path.split(".").at(-1), drift === true]))).toEqual({
    replicas: true,
    image: false,
    "env[name=FEATURE]": true,
  });
  expect((await p.kdeploy("stack status")).stdout).toMatch(/CronJob\/nightly +suspended by kubectl-patch/);
});

test.concurrent("what admission set at creation replaces nothing, and hides no real change", async (context) => {
  await skipUnlessServed(cluster, context, MUTATING_POLICY);
  const p = await cluster.project();
  const name = p.namespace;
  const expression =
    '[JSONPatch{op: "replace", path: "/spec/template/spec/containers/0/image", value: "mirror.test/busybox:1"}]';
  const matchConstraints = {
    namespaceSelector: { matchLabels: { "kubernetes.io/metadata.name": name } },
    resourceRules: [{ apiGroups: ["batch"], apiVersions: ["v1"], operations: ["CREATE"], resources: ["jobs"] }],
  };
  const mutations = [{ patchType: "JSONPatch", jsonPatch: { expression } }];
  await create(p, [
    object("admissionregistration.k8s.io/v1", "MutatingAdmissionPolicy", name, {
      spec: { matchConstraints, reinvocationPolicy: "Never", mutations },
    }),
    object("admissionregistration.k8s.io/v1", "MutatingAdmissionPolicyBinding", name, { spec: { policyName: name } }),
  ]);
  await eventually(async () =>
    expect(await create(p, job("j"), "create --dry-run=server -o json")).toContain("mirror.test"),
  );
  await p.write(stackOf(job("j"))).ok("up --yes");
  const reader = await p.account({ clusterRole: "view" });
  for (const kubeconfig of [p.kubeconfig, reader]) expect(changesOf(await planOf(p, "", { kubeconfig }))).toEqual([]);
  const labelled = job("j", { metadata: { labels: { a: "1" } } });
  expect(changesOf(await planOf(p.write(stackOf(labelled))))).toEqual(["update Job/j"]);
  await p.ok("up --yes");
  const changed = job("j", { metadata: { labels: { a: "1" } }, container: { command: ["echo"] } });
  const [step] = (await planOf(p.write(stackOf(changed)))).steps;
  expect([step.action, pathsOf(step)]).toEqual(["replace", ["spec.template.spec.containers[name=main].command"]]);
});

test.concurrent("the preview of a changed claim template shows only that change, with or without a dry run", async () => {
  const p = await cluster.project();
  const db = (storage) => {
    const volumeClaimTemplates = [
      { metadata: { name: "data" }, spec: claim("", { resources: { requests: { storage } } }).spec },
    ];
    return { ...deployment("db", { spec: { replicas: 0, volumeClaimTemplates } }), kind: "StatefulSet" };
  };
  await up(p, db("1Gi"));
  p.write(stackOf(db("2Gi")));
  for (const kubeconfig of [p.kubeconfig, await p.account({ clusterRole: "view" })]) {
    const [step] = (await planOf(p, "", { kubeconfig })).steps;
    expect(pathsOf(step)).toEqual(["spec.volumeClaimTemplates[0].spec.resources.requests.storage"]);
  }
});
