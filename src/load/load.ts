import { declaredOutput } from "../resource/declared-output.js";
import { KdeployError, problemsOf } from "../resource/errors.js";
import { nearest } from "../resource/hints.js";
import { at, type Path, withValue } from "../resource/path.js";
import type { StackOutput } from "../resource/resource.js";
import type { ChartSpec } from "../sdk/runtime.js";
import { chartsOfFlags } from "./chart-flags.js";
import { type Config, resolveConfig } from "./config.js";
import { checkEmptySecrets, checkUnreadConfig } from "./config-checks.js";
import { gather } from "./gather.js";
import type { Input, InputFlags, LoadContext, Loaded } from "./input.js";
import { loadManifests } from "./manifests.js";
import type { Project } from "./project.js";
import type { ProjectFile } from "./project-file.js";
import { isPulumiProgram, otherStacks } from "./pulumi.js";
import { withDecryptedConfig } from "./sops/config.js";
import { StackKinds } from "./stack-kinds.js";
import { forStack, overridesOf } from "./stack-settings.js";

type Sources = Pick<ProjectFile, "files" | "kustomize" | "charts" | "main">;
type Chart = NonNullable<Sources["charts"]>[number];

const isProgram = (entry: string) => /\.m?[jt]s$/i.test(entry) && !/^https?:\/\/|^!|\*/i.test(entry);

/** Loads what the flags name, or else what kdeploy.yaml lists. Throws the errors of all sources together. */
export async function loadInput(project: Project | undefined, flags: InputFlags, context: LoadContext): Promise<Input> {
  const stackKinds = new StackKinds();
  async function load(given: LoadContext): Promise<Input> {
    for (;;) {
      const [result] = await Promise.allSettled([loadSources(project, flags, { ...given, stackKinds })]);
      if (stackKinds.takeMissed()) continue;
      return result.status === "fulfilled" ? result.value : Promise.reject(result.reason);
    }
  }
  const { programs } = sourcesOf(project && forStack(project, context.stack.stack), flags, context);
  const program = context.list && programs.find((file) => isPulumiProgram(file, context.cwd));
  if (!program) return load(context);
  return (await import("./moving/move.js")).loadMoving(
    load,
    context,
    () => otherStacks(project, program, context),
    project?.ifMoving,
  );
}

function sourcesOf(project: Project | undefined, flags: InputFlags, { cwd, stack }: LoadContext) {
  const settings = project?.settings ?? {};
  const fromFlags = Boolean(flags.filename?.length || flags.kustomize?.length);
  const own = settings.stacks?.[stack.stack];
  const flagged = chartsOfFlags(flags, stack.name, cwd);
  const sources: Sources = fromFlags
    ? {
        files: flags.filename?.filter((entry) => entry !== flagged[0]?.chart),
        kustomize: flags.kustomize,
        charts: flagged,
      }
    : {
        files: own?.files ?? settings.files,
        kustomize: own?.kustomize ?? settings.kustomize,
        charts: own?.charts ?? settings.charts,
        main: own?.main ?? settings.main,
      };
  const { files = [], kustomize = [], charts = [], main } = sources;
  const programs = [...new Set([...files.filter(isProgram), ...(main ? [main] : [])])];
  return { fromFlags, own, files, kustomize, charts, main, programs };
}

async function loadSources(whole: Project | undefined, flags: InputFlags, context: LoadContext): Promise<Input> {
  const { cwd, stack } = context;
  const project = whole && forStack(whole, stack.stack);
  if (project?.errors?.length) throw new KdeployError(project.errors);
  const settings = project?.settings ?? {};
  const { fromFlags, own, files, kustomize, charts, main, programs } = sourcesOf(project, flags, context);
  if (files.length + charts.length + programs.length + kustomize.length === 0) throw nothingToLoad(project);

  /** Gives errors that have no place the line of kdeploy.yaml that led to them. */
  const listedAt = async (path: Path, load: () => Promise<Loaded>) => {
    try {
      const loaded = await load();
      context.stackKinds?.add(loaded.resources.filter(({ release }) => !release));
      return loaded;
    } catch (error) {
      if (fromFlags || !project) throw error;
      const source = project.locate(at(own, ...path) === undefined ? path : ["stacks", stack.stack, ...path]);
      throw new KdeployError(problemsOf(error, { source }));
    }
  };
  const usesConfig = programs.length > 0 || charts.some((chart) => chart.valuesFromConfig);
  const decrypted = usesConfig && project ? await withDecryptedConfig(project, stack.stack, flags.config) : project;
  const config = usesConfig ? resolveConfig(decrypted, stack.stack, flags.config) : {};
  for (const { value, secret } of Object.values(config)) if (secret) context.lookups.secrets.add(value);
  const stored = await checkEmptySecrets(config, context);
  const outputs = Object.entries(settings.outputs ?? {}).map(([name, spec]) =>
    declaredOutput(name, spec, project?.locate(["outputs", name]) ?? { file: "kdeploy.yaml" }),
  );

  const configRead = charts.flatMap((chart) => Object.values(chart.valuesFromConfig ?? {}));
  const manifests = files.filter((entry) => !isProgram(entry));
  const loaded = await gather([
    listedAt(["files"], () => loadManifests(manifests, { cwd, recursive: flags.recursive })),
    ...[...new Set(kustomize)].map((dir) =>
      listedAt(["kustomize"], async () => (await import("./kustomize.js")).loadKustomization(dir, cwd)),
    ),
    ...charts.map((chart, index) =>
      listedAt(["charts", index], async () => {
        const [{ loadChart }, { withDecryptedValues }] = await Promise.all([
          import("./chart.js"),
          import("./sops/values.js"),
        ]);
        return loadChart(await withDecryptedValues(withConfig(chart, config), cwd), context);
      }),
    ),
    ...programs.map((file) =>
      listedAt([file === main ? "main" : "files"], async () => {
        const result = await (await import("./program/run.js")).runProgram(file, context, config);
        outputs.push(...result.outputs);
        configRead.push(...result.configRead);
        return result;
      }),
    ),
  ]);
  checkOutputNames(outputs);
  const unused = checkUnreadConfig(project, stack.stack, flags.config, configRead, charts.length > 0);
  return {
    ...loaded,
    stored: stored ? { ...loaded.stored, ...stored } : loaded.stored,
    warnings: [...(project?.warnings ?? []), ...unused, ...loaded.warnings],
    hasProgram: programs.length > 0,
    outputs,
    overrides: project ? overridesOf(project, stack.stack) : [],
    fromFlagsOnly: fromFlags && programs.length + charts.length === 0,
  };
}

function checkOutputNames(outputs: StackOutput[]): void {
  for (const output of outputs) {
    const first = outputs.find(({ name }) => name === output.name);
    if (!output.name || first === output) continue;
    const message = `the output ${output.name} is also defined in ${first?.source?.file}`;
    throw new KdeployError({ source: output.source, message, hint: "Rename one." });
  }
}

function withConfig({ valuesFromConfig = {}, ...chart }: Chart, config: Config): ChartSpec {
  const secretValues: Path[] = [];
  let values = chart.values ?? {};
  for (const [path, key] of Object.entries(valuesFromConfig)) {
    if (!Object.hasOwn(config, key)) {
      const meant = nearest(key, Object.keys(config));
      const hint = meant ? `Did you mean ${meant}?` : `Add it under config:, or pass --config ${key}=VALUE.`;
      throw new KdeployError({ message: `the release ${chart.name} needs the config ${key}, which is not set`, hint });
    }
    if (config[key]?.unreadable) throw new KdeployError(config[key].unreadable);
    const steps = path.split(/(?<!\\)\./).map((step) => step.replaceAll("\\.", "."));
    const { value, written = "" } = config[key] ?? {};
    // `1.10` is a version, which a number would turn into 1.1. `no` and `0644` keep their YAML meaning.
    values = withValue(values, steps, /^\d+\.\d*0$/.test(written) ? written : value);
    if (config[key]?.secret) secretValues.push(steps);
  }
  return { ...chart, values, secretValues };
}

function nothingToLoad(project: Project | undefined): KdeployError {
  return new KdeployError(
    project
      ? {
          message: `${project.locate([]).file} lists nothing to deploy`,
          hint: "Add files:, kustomize:, charts: or main:, or pass -f.",
        }
      : {
          message: "nothing to deploy: there is no -f, no -k and no kdeploy.yaml",
          hint: "Pass -f FILE, or start a project with: kdeploy init",
        },
  );
}
