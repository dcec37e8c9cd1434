// Takes one chart through its life with Helm in one namespace and with kdeploy in another, and lists what differs. On
// the way kdeploy hands its release to Helm, and takes it back.
import type { Project } from "../support/project.js";
import type { TestCluster } from "../support/test-cluster.js";
import { observe, withValues } from "./templates.js";

export interface Trial {
  /** `NAME` in a value stands for the name of the namespace and the release, which differs between the two sides. */
  values?: object;
  /** Laid over `values` for the upgrade. */
  changed: object;
  /** Other kinds to compare. */
  kinds?: string[];
  /** Only install, one unchanged run, one change, rollback and removal. */
  brief?: boolean;
  prepare?(p: Project): Promise<unknown>;
}

const KINDS = "cm,secret,sa,svc,pvc,pod,deploy,sts,ds,job,cronjob,role,rolebinding,netpol,pdb,hpa,ing";
const CLUSTER_KINDS = "clusterrole,clusterrolebinding,validatingwebhookconfiguration,mutatingwebhookconfiguration";

/** What the server, a controller or either tool adds. */
const NOISE = new RegExp(
  [
    "^(status|metadata\\.(uid|resourceVersion|generation|creationTimestamp|managedFields))",
    "kdeploy\\.dev/|applyset\\.|(deployment|pv|volume(\\.beta)?)\\.kubernetes\\.io/",
    "controller-uid|template\\.generation|^spec\\.(clusterIP|volumeName|ports\\.\\d+\\.nodePort|healthCheckNodePort)",
  ].join("|"),
);

/** What may be made up: compared by its shape, and by whether a step changed it. */
const GENERATED = /^Secret\S+ data\.|template\.metadata\.annotations\.|caBundle$/;
const shapeOf = (text: string) => text.replace(/-----BEGIN[\s\S]*-----\s*|[\w+/=.$]{10,}/g, "*");

function leaves(value: unknown, path = ""): [string, string][] {
  if (typeof value !== "object" || value === null) return [[path, String(value)]];
  return Object.entries(value).flatMap(([key, item]) => leaves(item, path ? `${path}.${key}` : key));
}

/** By `Kind/name path`, with the namespace, which also names the release, made the same on both sides. */
async function snapshot(p: Project, kinds: string[]): Promise<Map<string, string>> {
  const [own, shared] = await Promise.all([p.list([KINDS, ...kinds].join(",")), p.list(CLUSTER_KINDS)]);
  const fields = new Map<string, string>();
  for (const object of [...own, ...shared.filter(({ metadata }) => metadata.name.includes(p.namespace))]) {
    const { name, ownerReferences, annotations = {}, deletionTimestamp } = object.metadata;
    const records = /^(kdeploy[.-]|sh\.helm\.release\.)/.test(name);
    // The hook runs are compared instead of the finished Jobs, which kdeploy prunes and Helm leaves.
    const finished = annotations["helm.sh/hook"] && ["Job", "Pod"].includes(object.kind);
    if (
      records ||
      ownerReferences ||
      deletionTimestamp ||
      (finished && !annotations["helm.sh/hook-delete-policy"]?.includes("succeeded"))
    )
      continue;
    for (const [path, value] of leaves(object)) {
      const text =
        object.kind === "Secret" && path.startsWith("data.") ? Buffer.from(value, "base64").toString() : value;
      const neutral = (words: string) => words.replaceAll(p.namespace, "NAME");
      if (!NOISE.test(path)) fields.set(neutral(`${object.kind}/${name} ${path}`), neutral(text));
    }
  }
  return new Map([...fields, ...(await helmSays(p))]);
}

/** What Helm reads in the release's record. */
async function helmSays(p: Project): Promise<[string, string][]> {
  if ((await p.list("secrets", "owner=helm")).length === 0) return [];
  const ask = async (command: string) => (await p.helm(`${command} ${p.namespace}`)).replaceAll(p.namespace, "NAME");
  const [history, values, manifest, hooks] = await Promise.all(
    ["history -o json", "get values -o json", "get manifest", "get hooks"].map(ask),
  );
  const kindsIn = (text: string) => String(text.match(/^kind: \w+/gm)?.sort());
  return [
    [
      "Release history",
      String(JSON.parse(history).map(({ revision, status, chart }) => `${revision} ${status} ${chart}`)),
    ],
    ["Release values", values],
    ["Release objects", kindsIn(manifest.replaceAll('"', ""))],
    ["Release hooks", kindsIn(hooks.replaceAll('"', ""))],
  ];
}

type Side = { now: Map<string, string>; before: Map<string, string> };

function compare(helm: Side, kdeploy: Side): string[] {
  const objects = ({ now }: Side) => new Set([...now.keys()].map((field) => field.split(" ")[0]));
  const [left, right] = [objects(helm), objects(kdeploy)];
  const found = [...new Set([...helm.now.keys(), ...kdeploy.now.keys()])].flatMap((field) => {
    const [name] = field.split(" ");
    if (!left.has(name) || !right.has(name)) return `only ${left.has(name) ? "Helm" : "kdeploy"} has ${name}`;
    const [a, b] = [helm.now.get(field), kdeploy.now.get(field)];
    if (a === b) return [];
    if (a === undefined || b === undefined || !GENERATED.test(field) || shapeOf(a) !== shapeOf(b))
      return `${field} is ${JSON.stringify(a)} with Helm and ${JSON.stringify(b)} with kdeploy`;
    const [byHelm, byKdeploy] = [helm, kdeploy].map(({ now, before }) => now.get(field) !== before.get(field));
    return byHelm === byKdeploy ? [] : `only ${byHelm ? "Helm" : "kdeploy"} changes ${field}`;
  });
  return [...new Set(found)].sort();
}

/** Both projects have the chart in `chart/`. Helm sits the unchanged run out, in which kdeploy must write nothing. */
export async function differential(cluster: TestCluster, [h, k]: Project[], trial: Trial, flags = "") {
  const { values = {}, kinds = [], prepare } = trial;
  const changed = { ...values, ...trial.changed };
  const textFor = (p: Project, given: object) => JSON.stringify(given).replaceAll("NAME", p.namespace);
  for (const p of [h, k]) p.write({ "first.json": textFor(p, values), "second.json": textFor(p, changed) });
  await Promise.all([prepare?.(h), prepare?.(k)]);
  const up =
    (given: object, more = "") =>
    () =>
      withValues(k, JSON.parse(textFor(k, given)), k.namespace).ok(`up -y ${flags} ${more}`);
  // A take-over names the objects that only Helm has rendered, and leaves their deletion to a person.
  const takeOver = async () => {
    const { output } = await up(values, "--take-over")();
    for (const [, ref] of output.matchAll(/(\w+\/[^/\s]+): is in the Helm release/g)) await k.kubectl(`delete ${ref}`);
  };
  const steps: [string, string | undefined, () => Promise<unknown>][] = [
    ["install", `install ${h.namespace} ./chart -f first.json`, up(values)],
    ["unchanged", undefined, up(values)],
    ["change", `upgrade ${h.namespace} ./chart -f second.json`, up(changed)],
    ["unchanged again", undefined, up(changed)],
    ["rollback", `rollback ${h.namespace}`, () => k.ok(`rollback -y ${flags}`)],
    ["unchanged after the rollback", undefined, up(values)],
    ["change again", `upgrade ${h.namespace} ./chart -f second.json`, up(changed)],
    [
      "Helm rolls back",
      `rollback ${h.namespace}`,
      () => k.ok("stack forget --all").then(() => k.helm(`rollback ${k.namespace}`)),
    ],
    [
      "Helm upgrades",
      `upgrade ${h.namespace} ./chart -f second.json`,
      () => k.helm(`upgrade ${k.namespace} ./chart -f second.json`),
    ],
    ["take over", `upgrade ${h.namespace} ./chart -f first.json --reset-values`, takeOver],
    ["unchanged after the take-over", undefined, up(values)],
    ["removal", `uninstall ${h.namespace}`, () => k.ok("destroy -y --allow-data-loss")],
  ];
  const differences: string[] = [];
  const ran: Record<string, (string | undefined)[]> = {};
  let before = [new Map<string, string>(), new Map<string, string>()];
  for (const [step, command, run] of steps.filter(([name]) => !trial.brief || !name.includes(" "))) {
    // kdeploy goes first, so that it is the one to meet a cluster without the chart's CRDs.
    const byKdeploy = await observe(cluster, k, run);
    if (!command) {
      differences.push(
        ...byKdeploy.writes.map(({ verb, resource, name }) => `${step}: kdeploy sends ${verb} ${resource}/${name}`),
      );
      continue;
    }
    const byHelm = await observe(cluster, h, () => h.helm(command));
    const [expected, actual] = [
      byHelm.ran.map((name) => name?.replace(h.namespace, "NAME")),
      byKdeploy.ran.map((name) => name?.replace(k.namespace, "NAME")),
    ];
    ran[step] = actual;
    if (String(expected) !== String(actual))
      differences.push(`${step}: Helm runs [${expected}] and kdeploy [${actual}]`);
    const now = await Promise.all([snapshot(h, kinds), snapshot(k, kinds)]);
    const [helm, kdeploy] = now.map((fields, index) => ({ now: fields, before: before[index] }));
    differences.push(...compare(helm, kdeploy).map((text) => `${step}: ${text}`));
    before = now;
  }
  return { differences, ran };
}
