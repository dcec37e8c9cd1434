// One pod's life on the node: mount, initialize, run, terminate, and report each step.
import { setTimeout as sleep } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import { type Json, tolerate } from "../api.js";
import { causesOf, type Progress, phaseOf } from "./conditions.js";
import { type ContainerKind, ContainerWorker } from "./container.js";
import { PodEvents } from "./events.js";
import { inBackground, persist } from "./mirror.js";
import { setUpVolume, type Volume } from "./mounts.js";
import { NotStartable } from "./references.js";
import { NODE_ADDRESS } from "./registration.js";
import type { World } from "./world.js";

/** Changes this close together become one write. */
const COALESCE_MS = 5;
const MOUNT_BACK_OFF_MS = { first: 500, last: 122_000 };

let serial = 0;

export class PodWorker {
  readonly ip = `10.244.${Math.floor(serial / 250) % 256}.${(serial++ % 250) + 2}`;
  readonly events: PodEvents;
  readonly volumes = new Map<string, Volume>();
  readonly containers: ContainerWorker[];
  ready = false;
  private readonly path: string;
  private readonly startTime = new Date().toISOString();
  private readonly progress: Progress = { mounted: false, finished: false };
  private readonly transitions = new Map<string, { status: string; lastTransitionTime: string }>();
  private readonly runs: Promise<void>[] = [];
  private stopped?: Promise<void>;
  private deleted = false;
  private gone = false;
  private reporting = Promise.resolve();
  private reportDue = false;
  private reported = "";

  constructor(
    readonly world: World,
    public pod: Json,
  ) {
    this.path = `/api/v1/namespaces/${pod.metadata.namespace}/pods/${pod.metadata.name}`;
    this.events = new PodEvents(world.api, pod);
    this.containers = [
      ...(pod.spec.initContainers ?? []).map((spec: Json) => {
        return new ContainerWorker(this, spec, spec.restartPolicy === "Always" ? "sidecar" : "init");
      }),
      ...pod.spec.containers.map((spec: Json) => new ContainerWorker(this, spec, "regular")),
    ];
    if (pod.spec.activeDeadlineSeconds)
      setTimeout(() => this.expire(), Math.min(pod.spec.activeDeadlineSeconds * 1000, 2 ** 31 - 1));
    if (pod.metadata.deletionTimestamp) this.delete();
    else this.live().then(() => this.stop());
  }

  update(pod: Json): void {
    // Before Kubernetes 1.34 a pod has no generation.
    const respecified = !isDeepStrictEqual(pod.spec, this.pod.spec);
    this.pod = pod;
    if (pod.metadata.deletionTimestamp) return void this.delete();
    if (respecified) {
      const specs = [...(pod.spec.initContainers ?? []), ...pod.spec.containers];
      for (const [index, container] of this.containers.entries()) container.update(specs[index]);
    }
    if (respecified || pod.spec.readinessGates) this.changed();
  }

  /** The pod's object has left the API server. */
  discard(): void {
    this.gone = true;
    this.stop();
  }

  changed(): void {
    if (this.reportDue) return;
    this.reportDue = true;
    this.reporting = this.reporting.then(async () => {
      await sleep(COALESCE_MS);
      this.reportDue = false;
      await this.report();
    });
  }

  private ofKind(kind: ContainerKind): ContainerWorker[] {
    return this.containers.filter((container) => container.kind === kind);
  }

  private async live(): Promise<void> {
    const specs = this.containers.flatMap(({ spec }) => [...(spec.volumeMounts ?? []), ...(spec.volumeDevices ?? [])]);
    const used = (this.pod.spec.volumes ?? []).filter((volume: Json) => specs.some(({ name }) => name === volume.name));
    await Promise.all(used.map((volume: Json) => this.mount(volume)));
    if (this.stopped) return;
    this.progress.mounted = true;

    const start = (container: ContainerWorker) => {
      const run = container.run();
      this.runs.push(run);
      return run;
    };
    for (const container of this.containers.filter(({ kind }) => kind !== "regular")) {
      const run = start(container);
      await (container.kind === "sidecar" ? Promise.race([container.started, run]) : run);
      if (this.stopped || (container.kind === "init" && !container.succeeded)) return;
    }
    await Promise.all(this.ofKind("regular").map(start));
  }

  private async mount(volume: Json): Promise<void> {
    for (let pause = MOUNT_BACK_OFF_MS.first; !this.stopped; pause = Math.min(pause * 2, MOUNT_BACK_OFF_MS.last)) {
      try {
        this.volumes.set(volume.name, await setUpVolume(this.world.api, this.pod, volume));
        return;
      } catch (error) {
        if (!(error instanceof NotStartable)) throw error;
        this.events.record(
          "Warning",
          "FailedMount",
          `MountVolume.SetUp failed for volume "${volume.name}" : ${error.message}`,
        );
        this.changed();
        await sleep(pause);
      }
    }
  }

  /** Stops the sidecars after the rest, and then the pod has finished. */
  private stop(): Promise<void> {
    this.stopped ??= (async () => {
      const grace = this.pod.metadata.deletionGracePeriodSeconds ?? this.pod.spec.terminationGracePeriodSeconds;
      for (const group of [[...this.ofKind("init"), ...this.ofKind("regular")], this.ofKind("sidecar")]) {
        await Promise.all(group.map((container) => container.stop(this.gone ? 0 : grace)));
      }
      await Promise.all(this.runs);
      this.progress.finished = true;
      this.changed();
    })();
    return this.stopped;
  }

  private expire(): void {
    if (this.stopped) return;
    const message = "Pod was active on the node longer than the specified deadline";
    this.progress.failure = { reason: "DeadlineExceeded", message };
    this.events.record("Normal", "DeadlineExceeded", message);
    this.stop();
  }

  private async delete(): Promise<void> {
    if (this.deleted) return;
    this.deleted = true;
    await this.stop();
    await this.reporting;
    const options = { gracePeriodSeconds: 0, preconditions: { uid: this.pod.metadata.uid } };
    if (!this.gone) inBackground(() => this.world.api.delete(this.path, options));
  }

  private async report(): Promise<void> {
    if (this.gone) return;
    const { generation: observedGeneration, uid } = this.pod.metadata;
    const causes = causesOf(this.pod, this.containers, this.progress);
    this.ready = !causes.Ready;
    const conditions = Object.entries(causes).map(([type, cause]) => {
      const status = cause ? "False" : "True";
      if (this.transitions.get(type)?.status !== status) {
        this.transitions.set(type, { status, lastTransitionTime: new Date().toISOString() });
      }
      // In a patch, null removes the field.
      return { type, observedGeneration, reason: null, message: null, ...cause, ...this.transitions.get(type) };
    });
    const statuses = (regular: boolean) =>
      this.containers.filter(({ kind }) => (kind === "regular") === regular).map(({ status }) => ({ ...status }));
    const status = {
      observedGeneration,
      phase: phaseOf(this.containers, this.progress),
      ...(this.progress.finished && this.progress.failure),
      conditions,
      startTime: this.startTime,
      hostIP: NODE_ADDRESS,
      hostIPs: [{ ip: NODE_ADDRESS }],
      ...(this.progress.mounted && { podIP: this.ip, podIPs: [{ ip: this.ip }] }),
      initContainerStatuses: statuses(false),
      containerStatuses: statuses(true),
    };
    const text = JSON.stringify(status);
    if (text === this.reported) return;
    this.reported = text;
    // With the UID in it, the patch cannot land on a later pod of the same name.
    const write = () => this.world.api.patch(`${this.path}/status`, { metadata: { uid }, status }, "strategic-merge");
    await persist(write)
      .catch(tolerate(404, 409))
      .catch((error) => console.error(`status of ${this.path}: ${error.message}`));
  }
}
