// Plays many histories at once, in one kubectl call and one stack for each round.
import { createRequire } from "node:module";
import pLimit from "p-limit";
import { type Json, tolerate } from "../cluster/api.js";
import type { Project, TestCluster } from "../support/harness.js";
import { MEMBERS, stream } from "../support/objects.js";
import { checkDrift, checkFields, checkPreview, checkRefusal } from "./checks.js";
import { FLUX, type History, type Write } from "./history.js";
import { set } from "./kinds.js";

export const ROUNDS = 4;
/** The built package, loaded by Node itself. */
const engine = () => createRequire(import.meta.url)("../../dist/engine.js");
const nameIn = (text: string) => /\bh\d+\b/.exec(text)?.[0];

export class Batch {
  /** Each with the story that led to it. */
  readonly faults: string[] = [];
  readonly counts = { deploys: 0, conflicts: 0, replacements: 0, refusedByBoth: 0, refusedByKubectlAlone: 0 };
  readonly #limit = pLimit(16);
  #alive: History[];

  constructor(
    private readonly cluster: TestCluster,
    /** The namespaces of kdeploy, of kubectl, and one that stays empty. */
    private readonly projects: { ours: Project; theirs: Project; empty: Project },
    histories: History[],
  ) {
    this.#alive = histories;
  }

  async play(): Promise<this> {
    for (let round = 0; round < ROUNDS && this.#alive.length > 0; round++) {
      await this.#writeFromOutside((history) => (round === 0 ? history.origin() : history.outsideWrite()));
      if (round > 0)
        await this.#writeFromOutside((history) => (history.chance(3) ? history.outsideWrite() : undefined));
      for (const history of this.#alive) {
        if (round > 0) history.edit();
        history.log.push("deploy");
      }
      const failed = await this.#kubectlApply(this.projects.theirs, this.#manifests());
      const fromFlux = round === 0 ? this.#alive.filter(({ rivals }) => rivals.has(FLUX)) : [];
      const takenOver = fromFlux.filter((history) => history.chance(2));
      for (const { log } of takenOver) log.push("with --take-over");
      await this.#deploy(takenOver, { takeOver: true }, failed);
      await this.#deploy(
        this.#alive.filter((history) => !takenOver.includes(history)),
        {},
        failed,
      );
      const { plan, errors = [] } = await this.#kdeploy("preview", this.#alive);
      for (const history of this.#alive) {
        const step = plan?.steps.find(({ name }) => name === history.name);
        const error = errors.find(({ object }) => nameIn(object) === history.name);
        if (error || (step && step.action !== "same"))
          this.#report(history, [`the next preview is not empty: ${JSON.stringify(error ?? step)}`]);
        history.deployed = history.manifest;
      }
    }
    return this;
  }

  #manifests = (histories = this.#alive) => histories.map(({ manifest }) => manifest);

  #retire(history: History): void {
    this.#alive = this.#alive.filter((other) => other !== history);
  }

  #report(history: History, faults: string[]): void {
    if (faults.length === 0) return;
    this.faults.push(
      [`${history.kind.kind} ${history.name}`, ...history.log, ...faults.map((f) => `!! ${f}`)].join("\n  "),
    );
    console.error(this.faults.at(-1));
    this.#retire(history);
  }

  async #writeFromOutside(draw: (history: History) => Write | Json | undefined): Promise<void> {
    const drawn = this.#alive.map((history) => ({ history, write: draw(history) }));
    const applied = drawn.filter(({ write }) => typeof write === "object").map(({ write }) => write);
    for (const project of [this.projects.ours, this.projects.theirs]) {
      await Promise.all([
        this.#kubectlApply(project, applied),
        ...drawn.map(({ history, write }) =>
          typeof write === "function"
            ? this.#limit(() => write(this.cluster.api, history.url(project.namespace)))
            : undefined,
        ),
      ]);
    }
  }

  /** The names of the objects that kubectl could not apply. */
  async #kubectlApply(project: Project, manifests: Json[]): Promise<Set<string>> {
    if (manifests.length === 0) return new Set();
    // With OpenAPI, kubectl parses the whole schema again for each object. Its built-in types give the same patch.
    const args = "apply --validate=false --openapi-patch=false -o name -f -";
    const { stdout } = await project.spawn(this.cluster.kubectl, args, { input: stream(manifests) }).done;
    const applied = new Set(stdout.split("\n").map(nameIn));
    return new Set(manifests.map(({ metadata }) => metadata.name).filter((name) => !applied.has(name)));
  }

  /** The plan, and the result of `up`; or the errors, if objects were refused. */
  async #kdeploy(call: "preview" | "up", histories: History[], options: Json = {}): Promise<Json> {
    if (histories.length === 0) return {};
    const { dir, kubeconfig } = this.projects.ours.write({ "app.json": stream(this.#manifests(histories)) });
    let plan: Json;
    const onEvent = (event) => {
      plan = event.plan ?? plan;
    };
    const stack = await engine().openStack({
      name: "app",
      files: "app.json",
      cwd: dir,
      kubeConfig: kubeconfig,
      onEvent,
    });
    try {
      const result = await stack[call]({ prune: false, ...options });
      return call === "up" ? { plan, result } : { plan: result };
    } catch (error) {
      if (!error.problems?.every(({ object }) => nameIn(object))) throw error;
      return { errors: error.problems };
    }
  }

  async #read(project: Project, histories: History[]): Promise<(history: History) => Json> {
    const urlOf = (history: History) => history.url(project.namespace, "");
    const lists = new Map<string, Json>();
    for (const url of new Set(histories.map(urlOf))) lists.set(url, await this.cluster.api.get(url));
    return (history) => {
      const found = lists.get(urlOf(history)).items.find(({ metadata }) => metadata.name === history.name);
      return found && { kind: history.kind.kind, ...found };
    };
  }

  /** A refusal stops the whole stack, so the refused histories are taken out; the conflicts go again, with force. */
  async #deploy(histories: History[], options: Json, failed: Set<string>): Promise<void> {
    if (histories.length === 0) return;
    const before = await this.#read(this.projects.ours, histories);
    const { errors, plan, result } = await this.#kdeploy("up", histories, { ...options, skipAwait: true });
    if (!errors) return this.#check(histories, { plan, result, before }, failed);
    const [accepted, conflicting]: History[][] = [[], []];
    for (const history of histories) {
      const messages = errors.filter(({ object }) => nameIn(object) === history.name).map(({ message }) => message);
      const conflict = messages.some((message) => message.includes("is managed by"));
      const faults = messages.flatMap((message) => checkRefusal(history, message, failed.has(history.name)));
      if (conflict && options.forceConflicts) faults.push(`force does not end: ${messages}`);
      if (faults.length > 0) this.#report(history, faults);
      else if (messages.length === 0) accepted.push(history);
      else if (conflict) {
        history.log.push(`with --force-conflicts, after: ${messages}`);
        conflicting.push(history);
      } else {
        this.counts.refusedByBoth++;
        this.#retire(history);
      }
    }
    this.counts.conflicts += conflicting.length;
    await this.#deploy(accepted, options, failed);
    await this.#deploy(conflicting, { ...options, forceConflicts: true }, failed);
  }

  async #check(histories: History[], { plan, result, before }: Json, failed: Set<string>): Promise<void> {
    const { ours, theirs, empty } = this.projects;
    const [after, twin] = [await this.#read(ours, histories), await this.#read(theirs, histories)];
    const checking = histories.map(async (history) => {
      const { name, manifest } = history;
      const failure = result.failures.find((one) => one.name === name);
      if (failure) return this.#report(history, [`the preview passed, but up failed: ${failure.message}`]);
      const url = `${history.url(empty.namespace, "")}?dryRun=All`;
      // A Job with no label of its own gets those of its pods, and kdeploy labels every object.
      const labelled = set(structuredClone(manifest), ["metadata", "labels", MEMBERS], "none");
      const fresh = await this.#limit(() => this.cluster.api.create(url, labelled).catch(tolerate(422)));
      const step = plan.steps.find((one) => one.name === name);
      const warnings = plan.warnings.filter(({ object }) => nameIn(object ?? "") === name);
      const said = [...(step.notes ?? []), ...warnings.map(({ message }) => message)];
      const deploy = { step, said, before: before(history), after: after(history), twin: twin(history), fresh };
      this.counts.deploys++;
      if (step.action === "replace") this.counts.replacements++;
      if (failed.has(name)) this.counts.refusedByKubectlAlone++;
      this.#report(history, [...checkFields(history, deploy), ...checkPreview(deploy), ...checkDrift(history, deploy)]);
    });
    await Promise.all(checking);
  }
}
