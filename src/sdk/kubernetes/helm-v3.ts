// Pulumi's two older ways to install a chart. Both are helm.v4.Chart under other arguments.

import { STATE } from "../output/data.js";
import { output, outputOf } from "../output/output.js";
import { concat } from "../output/text.js";
import { unwrap } from "../output/unwrap.js";
import { lineage } from "../resource.js";
import { currentRun } from "../run.js";
import type { ResourceOptions } from "../state.js";
import type { Input, Output } from "../types.js";
import { autoName } from "./auto-name.js";
import { core } from "./generated/kinds.js";
import * as v4 from "./helm.js";
import { providedNamespace, readiness } from "./inherit.js";

export interface ChartOpts extends Omit<v4.ChartArgs, "chart" | "name" | "repositoryOpts" | "skipCrds"> {
  chart?: Input<string>;
  /** A chart's folder, instead of `chart`. */
  path?: string;
  /** The name of a repository that `helm repo add` knows. */
  repo?: Input<string>;
  fetchOpts?: v4.ChartArgs["repositoryOpts"];
  skipCRDRendering?: boolean;
}

export class Chart extends v4.Chart {
  constructor(name: string, args: ChartOpts, options?: ResourceOptions) {
    const { chart = "", path, repo, fetchOpts, skipCRDRendering, ...rest } = args;
    const reference = path ?? (repo ? concat(repo, "/", chart) : chart);
    super(name, { ...rest, chart: reference, repositoryOpts: fetchOpts, skipCrds: skipCRDRendering }, options);
  }
}

export interface ReleaseArgs extends v4.ChartArgs {
  /** Adds the Namespace to the stack. As with Helm, `destroy` leaves it. */
  createNamespace?: boolean;
  /** In seconds, for each object. */
  timeout?: number;
}

/** A chart whose release is named as an object with no name would be. Helm keeps no record of it. */
export class Release extends v4.Chart {
  readonly name: Output<string>;
  readonly namespace: Output<string>;
  /** Reading it waits until all of the chart is ready. */
  readonly status: Output<{ name: string; namespace: string }>;

  constructor(name: string, { createNamespace, timeout, ...args }: ReleaseArgs, options: ResourceOptions = {}) {
    const { host } = currentRun("create a resource");
    const around = options.parent ? lineage(options.parent[STATE]).map((state) => state.name) : [];
    const release = args.name ?? autoName(name, "Release", host.stack.name, JSON.stringify([...around, name]));
    super(name, { ...args, name: release }, { timeout: timeout ? `${timeout}s` : undefined, ...options });
    const state = this[STATE];
    this.name = output(release);
    this.namespace = outputOf(providedNamespace(state, state.options) ?? unwrap(host.namespace));
    const status = unwrap({ name: this.name, namespace: this.namespace });
    this.status = outputOf(async (scope) => ({ ...(await scope.get(status)), needs: await readiness(scope, state) }));
    if (createNamespace && args.namespace) {
      new core.v1.Namespace(name, { metadata: { name: args.namespace } }, { parent: this, retainOnDelete: true });
    }
  }
}
