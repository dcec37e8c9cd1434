// One container of a pod: pull, configure, run, back off, run again.
import { setTimeout as sleep } from "node:timers/promises";
import type { Json } from "../api.js";
import { environmentOf } from "./environment.js";
import { Files } from "./files.js";
import { Instance } from "./instance.js";
import type { PodWorker } from "./pod.js";
import { runProbes } from "./probes.js";
import { NotStartable, readData } from "./references.js";
import { fullName, invalidName, pullError, pullTime } from "./registry.js";

/** How long the runtime takes to start a container. A task that ends sooner is never seen running. */
const START_MS = 100;
/** The kubelet learns of a change in the runtime at its next relist. */
const RELIST_MS = 1000;
/** After a failed sync the kubelet waits this long, and only the next sync reports a back-off. */
const RESYNC_MS = 10_000;
const backOffSeconds = (failures: number) => Math.min(10 * 2 ** (failures - 1), 300);

export type ContainerKind = "init" | "sidecar" | "regular";

export class ContainerWorker {
  readonly status: Json;
  /** The latest run and the one before it, whose logs the kubelet keeps. */
  readonly instances: Instance[] = [];
  /** Resolves when the next init container may start. */
  readonly started: Promise<void>;
  private markStarted = () => {};
  private wake = () => {};
  private stopping = false;
  private pulled?: string;
  private restartAtOnce = false;

  constructor(
    private readonly worker: PodWorker,
    public spec: Json,
    readonly kind: ContainerKind,
  ) {
    const reason = worker.pod.spec.initContainers?.length ? "PodInitializing" : "ContainerCreating";
    const { name, image } = spec;
    this.status = {
      name,
      image,
      imageID: "",
      ready: false,
      started: false,
      restartCount: 0,
      state: { waiting: { reason } },
    };
    this.started = new Promise((resolve) => {
      this.markStarted = resolve;
    });
  }

  get succeeded(): boolean {
    return this.status.state.terminated?.exitCode === 0;
  }

  /** Resolves when the container has ended for good. */
  async run(): Promise<void> {
    for (let failures = 0; ; failures++) {
      const env = await this.prepare();
      if (!env) return;
      await this.runOnce(env);
      if (this.stopping || !this.restarts()) return;
      if (this.restartAtOnce) failures = -1;
      else await this.backOff(failures);
      this.restartAtOnce = false;
    }
  }

  /** Takes a new image for a container that may be running or backing off. */
  update(spec: Json): void {
    if (spec.image === this.spec.image) return;
    this.spec = spec;
    this.restartAtOnce = Boolean(this.instances[0]?.running);
    this.kill(`Container ${spec.name} definition changed, will be restarted`);
    this.wake();
  }

  async stop(graceSeconds: number): Promise<void> {
    this.stopping = true;
    this.wake();
    await this.instances[0]?.stop(graceSeconds);
  }

  private restarts(): boolean {
    if (this.kind === "sidecar" || this.restartAtOnce) return true;
    const policy = this.spec.restartPolicy ?? this.worker.pod.spec.restartPolicy;
    return policy !== "Never" && (!this.succeeded || (policy === "Always" && this.kind === "regular"));
  }

  /** Gives the environment once nothing holds the container back, or undefined if it is stopped first. */
  private async prepare(): Promise<Record<string, string> | undefined> {
    for (let pulls = 0, configurations = 0; !this.stopping; ) {
      if (this.pulled !== this.spec.image) {
        await this.pull(++pulls);
        continue;
      }
      try {
        const env = await environmentOf(this.worker.world.api, this.worker.pod, this.spec);
        return this.stopping ? undefined : env;
      } catch (error) {
        if (!(error instanceof NotStartable)) throw error;
        this.event("Warning", "Failed", `Error: ${error.message}`);
        this.wait("CreateContainerConfigError", error.message);
        await this.pause(configurations++ ? RESYNC_MS : RELIST_MS);
      }
    }
  }

  private async pull(attempt: number): Promise<void> {
    const { image, imagePullPolicy } = this.spec;
    const invalid = invalidName(image);
    if (invalid) return this.refuse("InspectFailed", "InvalidImageName", invalid, RESYNC_MS);
    const error = await pullError(image, attempt, () => this.hasPullSecret());
    if (error && imagePullPolicy === "Never") {
      const message = `Container image "${image}" is not present with pull policy of Never`;
      return this.refuse("ErrImageNeverPull", "ErrImageNeverPull", message, RESYNC_MS);
    }
    if (error || pullTime(image)) {
      this.event("Normal", "Pulling", `Pulling image "${image}"`);
      this.worker.changed();
      await this.pause(pullTime(image));
    }
    if (!error) {
      this.pulled = image;
      return;
    }
    this.event("Warning", "Failed", `Failed to pull image "${image}": ${error}`);
    const backOffMs = backOffSeconds(attempt) * 1000;
    const unreportedMs = Math.min(RESYNC_MS, backOffMs - RELIST_MS);
    await this.refuse(undefined, "ErrImagePull", error, unreportedMs);
    if (this.stopping || image !== this.spec.image) return;
    const backingOff = `Back-off pulling image "${image}"`;
    this.event("Normal", "BackOff", backingOff);
    await this.refuse(undefined, "ImagePullBackOff", `${backingOff}: ErrImagePull: ${error}`, backOffMs - unreportedMs);
  }

  private refuse(eventReason: string | undefined, reason: string, message: string, ms: number): Promise<void> {
    if (eventReason) this.event("Warning", eventReason, message);
    this.event("Warning", "Failed", `Error: ${reason}`);
    this.wait(reason, message);
    return this.pause(ms);
  }

  private async hasPullSecret(): Promise<boolean> {
    const { world, pod } = this.worker;
    for (const { name } of pod.spec.imagePullSecrets ?? []) {
      if ((await readData(world.api, pod, "Secret", { name, optional: true })).size) return true;
    }
    return false;
  }

  private async runOnce(env: Record<string, string>): Promise<void> {
    const { world, pod, volumes } = this.worker;
    const serves = this.kind === "sidecar" || (this.kind === "regular" && pod.spec.restartPolicy === "Always");
    const files = new Files(this.spec, volumes);
    const instance = new Instance({ world, pod, container: this.spec, role: serves ? "server" : "task", env, files });
    const restartCount = this.status.restartCount + (this.instances.length ? 1 : 0);
    this.instances.unshift(instance);
    this.instances.splice(3);

    await sleep(START_MS);
    const image = fullName(this.spec.image);
    this.enter({ running: { startedAt: instance.startedAt } });
    this.set({ restartCount, image, imageID: image, containerID: instance.id });
    const firstRelist = sleep(RELIST_MS - START_MS);
    // Until that relist, a server that has already crashed counts as running, and as ready if it has no probe.
    const lingers = serves && instance.startable;
    if (instance.running) this.probe(instance);
    else if (lingers && !this.spec.startupProbe) this.start({ ready: !this.spec.readinessProbe });

    const terminated = await instance.ended;
    if (lingers && !this.stopping) await firstRelist;
    this.set({ state: { terminated }, started: false, ready: this.kind === "init" && terminated.exitCode === 0 });
    if (instance.startable) return;
    this.event("Warning", "Failed", `Error: ${terminated.message}`);
    if (this.restarts()) this.wait("RunContainerError", terminated.message);
  }

  private start(fields: Json = {}): void {
    this.set({ started: true, ...fields });
    this.markStarted();
  }

  private probe(instance: Instance): void {
    const ignoreEnd = (error: unknown) => instance.process.signal.aborted || console.error(error);
    runProbes(instance.process, this.worker.ip, {
      started: () => this.start(),
      ready: (ready) => this.set({ ready: ready && this.kind !== "init" }),
      failed: (message) => this.event("Warning", "Unhealthy", message),
      kill: (probe) => this.kill(`Container ${this.spec.name} failed ${probe} probe, will be restarted`),
    }).catch(ignoreEnd);
  }

  private kill(message: string): void {
    if (!this.instances[0]?.running || this.stopping) return;
    this.event("Normal", "Killing", message);
    this.instances[0].stop(this.worker.pod.spec.terminationGracePeriodSeconds);
  }

  /** The first restart has no back-off. From the second back-off on, the status shows it only just before it ends. */
  private async backOff(failures: number): Promise<void> {
    if (failures === 0) return this.pause(this.instances[0]?.startable ? START_MS : RELIST_MS);
    const { image } = this.spec;
    const { name, namespace, uid } = this.worker.pod.metadata;
    const pod = `${name}_${namespace}(${uid})`;
    const seconds = backOffSeconds(failures);
    const duration = seconds < 60 ? `${seconds}s` : `${Math.floor(seconds / 60)}m${seconds % 60}s`;
    this.event("Warning", "BackOff", `Back-off restarting failed container ${this.spec.name} in pod ${pod}`);
    const unreportedMs = failures === 1 ? RELIST_MS : seconds * 1000 - RELIST_MS;
    await this.pause(unreportedMs);
    if (this.stopping || image !== this.spec.image) return;
    this.wait("CrashLoopBackOff", `back-off ${duration} restarting failed container=${this.spec.name} pod=${pod}`);
    await this.pause(seconds * 1000 - unreportedMs);
  }

  private wait(reason: string, message: string): void {
    this.enter({ waiting: { reason, message } });
  }

  private enter(state: Json): void {
    this.set({ state, lastState: this.status.state.terminated ? this.status.state : this.status.lastState });
  }

  private set(fields: Json): void {
    Object.assign(this.status, fields);
    this.worker.changed();
  }

  private event(type: "Normal" | "Warning", reason: string, message: string): void {
    const list = this.kind === "regular" ? "containers" : "initContainers";
    this.worker.events.record(type, reason, message, `spec.${list}{${this.spec.name}}`);
  }

  /** Ends early if the container is stopped or its image changes. */
  private pause(ms: number): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, this.stopping ? 0 : ms);
      this.wake = () => resolve(clearTimeout(timer));
    });
  }
}
