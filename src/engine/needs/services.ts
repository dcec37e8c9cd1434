// Which Services have pods today and would have none, or none with the port that they ask for.

import { labelsOf, portNamesOf, selectorOf, targetNameOf, templatesOf } from "../../graph/selectors.js";
import { runningPods } from "../../plan/blast-radius.js";
import { groupKind, keyFor } from "../../resource/identity.js";
import { deepEqual, type JsonObject } from "../../resource/json.js";
import { isCustom } from "../../resource/kinds.js";
import { hasUnknown, type KubeObject } from "../../resource/object.js";
import { at, objectsAt, textAt } from "../../resource/path.js";
import { matchesSelector, podsWanted, readyPods, serviceSelects, WORKLOAD_KINDS } from "../../resource/pods.js";
import { type Aftermath, type Gone, nextOf } from "./aftermath.js";

/** The labels that controllers give to the pods of a template. */
const CONTROLLER_LABELS =
  /^(statefulset\.kubernetes\.io\/|apps\.kubernetes\.io\/|batch\.kubernetes\.io\/|job-name$|controller-|(rollouts-)?pod-template-)/;

const isService = (object: KubeObject) => groupKind(object) === "Service";
const portsOf = (service: KubeObject) => objectsAt(service, "spec", "ports");
const wantsOf = (service: KubeObject) => [selectorOf(service), portsOf(service).map(targetNameOf)];
const offersOf = (object: KubeObject) =>
  templatesOf(object).map((template) => ({ labels: labelsOf(template), ports: portNamesOf(template) }));

/** Reads the Services that the plan may leave unserved, with the pods of their namespaces. Gives their keys. */
export async function readServicesAtRisk(aftermath: Aftermath): Promise<string[]> {
  const edits = aftermath.changes.flatMap((one) => (one.live ? { live: one.live, next: nextOf(one) } : []));
  const losses = [
    ...edits.map(({ live, next }) => ({ live, before: offersOf(live), after: offersOf(next) })),
    ...[...aftermath.deletions.values()].flatMap(({ live }) =>
      live ? { live, before: offersOf(live), after: [] } : [],
    ),
  ].filter(({ live, before, after }) => readyPods(live) > 0 && !deepEqual(before, after));
  const owners = [...aftermath.deletions.values()].flatMap(({ live, cascade }) => (live && cascade?.pods ? live : []));
  const namespacesOf = (objects: KubeObject[]) => new Set(objects.map(({ metadata }) => metadata.namespace ?? ""));
  const searched = namespacesOf([...losses.map(({ live }) => live), ...owners]);
  await Promise.all([...searched].map((namespace) => aftermath.read(["Service"], namespace)));

  const edited = edits.filter(({ live, next }) => isService(live) && !deepEqual(wantsOf(live), wantsOf(next)));
  const lostLabels = new Set(
    losses.flatMap(({ live, before, after: [next] }) =>
      before.flatMap(({ labels, ports }) =>
        Object.entries(labels)
          .filter(([key, value]) => next?.labels[key] !== value || !deepEqual(ports, next?.ports))
          .map(([key, value]) => `${live.metadata.namespace} ${key}=${value}`),
      ),
    ),
  );
  const owned = namespacesOf(owners);
  const mayLose = (service: KubeObject) =>
    owned.has(service.metadata.namespace ?? "") ||
    Object.entries(selectorOf(service)).some(([key, value]) =>
      lostLabels.has(`${service.metadata.namespace} ${key}=${value}`),
    );
  // A Service that is to be pruned counts too, since it may be kept.
  const others = [...aftermath.before.values()].filter(isService);
  const services = [...edited.map(({ live }) => live), ...others.filter(mayLose)];
  await Promise.all([...namespacesOf(services)].map((namespace) => aftermath.read(WORKLOAD_KINDS, namespace)));
  return [...new Set(services.map(keyFor))];
}

export interface Unserved {
  key: string;
  /** The keys of what serves the Service today. */
  backends: string[];
  /** What the Service would find nowhere. */
  lacks: string;
}

/**
 * Those of these Services that the plan leaves unserved. `aftermath.standing(gone)` is what could serve them.
 * `former`: the key of the Service whose place they take.
 */
export function unserved(aftermath: Aftermath, keys: string[], gone: Gone, former?: string): Unserved[] {
  if (keys.length === 0) return [];
  const offering = (objects: Map<string, KubeObject>) =>
    [...objects].flatMap(([key, object]) => offersOf(object).map((offer) => ({ key, object, ...offer })));
  const standing = aftermath.standing(gone);
  const [before, after] = [offering(aftermath.active()), offering(standing)];

  // What only running pods have is set at run time: a database's `role=primary`, or the port of an injected sidecar.
  const pods = offering(new Map([...aftermath.before].filter(([, live]) => groupKind(live) === "Pod")));
  const namesIn = (offers: typeof pods) =>
    offers.flatMap(({ object, labels, ports }) =>
      [...Object.keys(labels), ...ports.map((port) => `:${port}`)].map(
        (name) => `${object.metadata.namespace} ${name}`,
      ),
    );
  const declared = new Set(namesIn(before.filter(({ object }) => object.kind !== "Pod")));
  const controlled = pods.filter(
    ({ object }) => object.metadata.ownerReferences?.length && !standing.has(keyFor(object)),
  );
  const added = new Set(namesIn(controlled).filter((name) => !declared.has(name)));

  return keys.flatMap((key) => {
    const [live, next] = [aftermath.before.get(former ?? key), standing.get(key)];
    if (!live || !next || hasUnknown(at(next, "spec", "selector"))) return [];
    const { name, namespace } = next.metadata;
    const hasSelector = Object.keys(selectorOf(next)).length > 0;
    const isListed = ({ kind, metadata }: KubeObject) =>
      metadata.namespace === namespace &&
      (kind === "Endpoints" ? metadata.name : metadata.labels?.["kubernetes.io/service-name"]) === name;
    if (!hasSelector && (at(next, "spec", "type") === "ExternalName" || [...standing.values()].some(isListed)))
      return [];
    const selected = (service: KubeObject, offers: typeof before) => {
      const wanted = Object.entries(selectorOf(service));
      const matchLabels = Object.fromEntries(
        wanted.filter(([label]) => !CONTROLLER_LABELS.test(label) && !added.has(`${namespace} ${label}`)),
      );
      const podName = textAt(service, "spec", "selector", "statefulset.kubernetes.io/pod-name")?.replace(/-\d+$/, "");
      const matches = ({ object, labels }: (typeof offers)[number]) =>
        object.metadata.namespace === service.metadata.namespace &&
        (object.kind !== "StatefulSet" || (podName ?? object.metadata.name) === object.metadata.name) &&
        (matchesSelector({ matchLabels: object.kind === "Pod" ? selectorOf(service) : matchLabels }, labels) ||
          hasUnknown(labels));
      return wanted.length > 0 ? offers.filter(matches) : [];
    };
    const serving = selected(live, before).filter(({ object }) => readyPods(object) > 0);
    if (serving.length === 0) return [];
    const backends = [...new Set(serving.map((offer) => offer.key))];
    // Scaling a Service's own workload to zero is meant. Any other must run, or be about to.
    const starts = (object: KubeObject) => podsWanted(object) > 0 && !/^(Cron)?Job$/.test(object.kind);
    const coming = selected(next, after).filter(
      ({ key, object }) =>
        backends.includes(key) || (aftermath.decisions.has(key) ? starts(object) : readyPods(object) > 0),
    );
    if (!hasSelector) return { key, backends, lacks: "no pod, since it has no selector" };
    const text = Object.entries(selectorOf(next)).map(([label, value]) => `${label}=${value}`);
    if (coming.length === 0) return { key, backends, lacks: `no running pod with the labels ${text.join(",")}` };

    const reaches = (port: JsonObject, offers: typeof before) => {
      const name = targetNameOf(port);
      return !name || added.has(`${namespace} :${name}`) || offers.some(({ ports }) => ports.includes(name));
    };
    const wasServed = ({ port, name }: JsonObject) =>
      portsOf(live).some((old) => (old.port === port || old.name === name) && reaches(old, serving));
    const dead = portsOf(next).filter((port) => !reaches(port, coming));
    const losesAll = dead.length === portsOf(next).length && portsOf(live).some((old) => reaches(old, serving));
    const lost = dead.find((port) => losesAll || wasServed(port));
    return lost ? { key, backends, lacks: `no pod with a port named ${targetNameOf(lost)}` } : [];
  });
}

/** The new custom resource whose operator may bring the pods that a Service turns to: it labels them with its name. */
export function operatorBehind(aftermath: Aftermath, service: string): string | undefined {
  const decision = aftermath.decisions.get(service);
  if (!decision?.live || deepEqual(selectorOf(decision.live), selectorOf(nextOf(decision)))) return undefined;
  const values = Object.values(selectorOf(nextOf(decision))).map(String);
  return aftermath.changes.find(
    ({ object: { id, manifest }, outline }) =>
      outline.action === "create" &&
      isCustom(manifest) &&
      templatesOf(manifest).length === 0 &&
      id.namespace === decision.object.id.namespace &&
      values.some((value) => value.includes(id.name)),
  )?.object.key;
}

/**
 * A Service that turns away from a Deployment's pods waits until the new pods are ready, and the old pods wait for
 * that. `crowded`: the namespaces whose quota needs the old pods to go first.
 */
export function switchServicesLast(aftermath: Aftermath, crowded: Set<string>): void {
  const { context, retiring, deletions, decisions } = aftermath;
  const isDeployment = (object: KubeObject) => groupKind(object) === "Deployment.apps";
  const running = [...deletions.values(), ...decisions.values()].flatMap(({ live }) =>
    live && isDeployment(live) && runningPods(live) > 0 ? live : [],
  );
  for (const { object, live, next } of aftermath.changes) {
    if (!live || !next || !isService(live) || deepEqual(selectorOf(live), selectorOf(next))) continue;
    const drops = (workload: KubeObject) => serviceSelects(live, workload) && !serviceSelects(next, workload);
    const dropped = running.filter(drops).map(keyFor);
    const candidates = dropped.length > 0 ? [...decisions.values()].map((one) => one.object) : [];
    const successors = [
      ...retiring.filter(({ child }) => drops(child)).map(({ ownerKey }) => ownerKey),
      ...candidates
        .filter(({ manifest }) => isDeployment(manifest) && serviceSelects(next, manifest))
        .map(({ key }) => key),
      operatorBehind(aftermath, object.key) ?? [],
    ].flat();
    for (const to of successors) context.graph.reverse({ from: object.key, to, kind: "ready" });
    for (const from of crowded.has(object.id.namespace) ? [] : dropped.filter((key) => !successors.includes(key)))
      context.graph.reverse({ from, to: object.key, kind: "exists" });
  }
}
