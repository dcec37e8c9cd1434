import { declaredOutput } from "../resource/declared-output.js";
import { KdeployError, problemsOf, type Source } from "../resource/errors.js";
import { type ReleaseName, releaseId } from "../resource/helm-record.js";
import { nearest } from "../resource/hints.js";
import { namesRelease, parseRef } from "../resource/identity.js";
import type { Override } from "../resource/options.js";
import { at, type Path, withValue } from "../resource/path.js";
import type { StackOutput } from "../resource/resource.js";
import type { ChartSpec } from "../sdk/runtime.js";
import { chartsOfFlags } from "./chart-flags.js";
import { type Config, resolveConfig } from "./config.js";
import { checkEmptySecrets, checkUnreadConfig } from "./config-checks.js";
import { isProgram } from "./files.js";
import { gather } from "./gather.js";
import type { ConfigValue, Input, InputFlags, LoadContext, Loaded } from "./input.js";
import { loadManifests } from "./manifests.js";
import type { Project } from "./project.js";
import type { ProjectFile } from "./project-file.js";
import { isPulumiProgram, otherStacks } from "./pulumi.js";
import { withDecryptedConfig } from "./sops/config.js";
import { StackKinds } from "./stack-kinds.js";
import { forStack, overridesOf } from "./stack-settings.js";

type Sources = Pick<ProjectFile, "files" | "kustomize" | "charts" | "main">;
type Chart = NonNullable<Sources["charts"]>[number];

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

async function loadSources(whole: Project | undefined, flags: InputFlags, given: LoadContext): Promise<Input> {
  const { cwd, stack } = given;
  const project = whole && forStack(whole, stack.stack);
  if (project?.errors?.length) throw new KdeployError(project.errors);
  const settings = project?.settings ?? {};
  const { fromFlags, own, files, kustomize, charts, main, programs } = sourcesOf(project, flags, given);
  if (files.length + charts.length + programs.length + kustomize.length === 0) throw nothingToLoad(project);

  const placeOf = (path: Path) => (at(own, ...path) === undefined ? path : ["stacks", stack.stack, ...path]);
  /** Gives errors that have no place the line of kdeploy.yaml that led to them. */
  const listedAt = async (path: Path, load: () => Promise<Loaded>) => {
    try {
      const loaded = await load();
      given.stackKinds?.add(loaded.resources.filter(({ release }) => !release));
      return loaded;
    } catch (error) {
      if (fromFlags || !project) throw error;
      throw new KdeployError(problemsOf(error, { source: project.locate(placeOf(path)) }));
    }
  };
  const overrides = project ? overridesOf(project, stack.stack) : [];
  const patchKeys = overrides.flatMap(({ patchFromConfig = {} }) => Object.values(patchFromConfig));
  const usesConfig = programs.length + patchKeys.length > 0 || charts.some((chart) => chart.valuesFromConfig);
  const decrypted = usesConfig && project ? await withDecryptedConfig(project, stack.stack, flags.config) : project;
  const config = usesConfig ? resolveConfig(decrypted, stack.stack, flags.config) : {};
  const patches = overrides.some(({ patch, patchFromConfig }) => patch ?? patchFromConfig)
    ? new (await import("./override-patches.js")).OverridePatches(overrides, (key) =>
        needed(config, key, "patchFromConfig"),
      )
    : undefined;
  const context = { ...given, patches };
  for (const { value, secret } of Object.values(config)) if (secret) context.lookups.secrets.add(value);
  const stored = await checkEmptySecrets(config, context);
  const outputs = Object.entries(settings.outputs ?? {}).map(([name, spec]) =>
    declaredOutput(name, spec, project?.locate(["outputs", name]) ?? { file: "kdeploy.yaml" }),
  );

  const configRead = [...patchKeys, ...charts.flatMap((chart) => Object.values(chart.valuesFromConfig ?? {}))];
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
    overrides: [
      ...chartDependencies(charts, loaded, given.namespace ?? "default", (index) =>
        project?.locate(placeOf(["charts", index, "dependsOn"])),
      ),
      ...overrides,
    ],
    patches,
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

/** Each chart's `dependsOn`, as an override for all of its objects. A chart that renders nothing has no part in it. */
function chartDependencies(
  charts: Chart[],
  { resources }: Loaded,
  namespace: string,
  place: (index: number) => Source | undefined,
): Override[] {
  const rendered = new Set(resources.flatMap(({ release }) => (release ? releaseId(release.release) : [])));
  const releases = charts.map((chart) => ({ ...chart, namespace: chart.namespace ?? namespace }));
  const empty = releases.filter((one) => !rendered.has(releaseId(one)));
  const names = (text: string, release: ReleaseName) => !text.includes("*") && namesRelease(parseRef(text), release);
  return releases.flatMap((release, index) => {
    const { name, dependsOn: written } = release;
    if (!written || empty.includes(release)) return [];
    const source = place(index);
    if (written.some((text) => names(text, release)))
      throw new KdeployError({ source, message: `the release ${name} depends on itself` });
    const dependsOn = written.filter((text) => !empty.some((one) => names(text, one)));
    return { match: `${release.namespace}/Release/${name}`, options: { dependsOn }, source };
  });
}

function needed(config: Config, key: string, reader: string): ConfigValue {
  const entry = Object.hasOwn(config, key) ? config[key] : undefined;
  if (entry?.unreadable) throw new KdeployError(entry.unreadable);
  if (entry) return entry;
  const meant = nearest(key, Object.keys(config));
  const hint = meant ? `Did you mean ${meant}?` : `Add it under config:, or pass --config ${key}=VALUE.`;
  throw new KdeployError({ message: `${reader} needs the config ${key}, which is not set`, hint });
}

function withConfig({ valuesFromConfig = {}, dependsOn: _, ...chart }: Chart, config: Config): ChartSpec {
  const secretValues: Path[] = [];
  let values = chart.values ?? {};
  for (const [path, key] of Object.entries(valuesFromConfig)) {
    const steps = path.split(/(?<!\\)\./).map((step) => step.replaceAll("\\.", "."));
    const { value, written = "", secret } = needed(config, key, `the release ${chart.name}`);
    // `1.10` is a version, which a number would turn into 1.1. `no` and `0644` keep their YAML meaning.
    values = withValue(values, steps, /^\d+\.\d*0$/.test(written) ? written : value);
    if (secret) secretValues.push(steps);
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
