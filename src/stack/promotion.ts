// `--images-from`: the images that another stack of the project keeps.

import { type ImageUse, imageUses } from "../engine/kept-images.js";
import { type Promotion, parseImageFlags, releasedImages } from "../load/image-reference.js";
import { hasStack, loadProject } from "../load/project.js";
import { chooseProjectAndStack } from "../load/pulumi.js";
import { forStack, imagesOf } from "../load/stack-settings.js";
import { KdeployError, problemsOf, RefusedError } from "../resource/errors.js";
import { imageName, repositoryOf } from "../resource/images.js";
import { UNRECORDED } from "../resource/resource.js";
import { shellWord } from "../resource/shell.js";
import type { StateDocument } from "../state/document.js";
import { imagesInForce, isGood, neverSeenReady } from "../state/history.js";
import type { Call } from "./call.js";
import type { SavedPlan } from "./plan-file.js";
import { checkNamespace, type Selection } from "./selection.js";
import { inEach, inEachTarget, type Target } from "./target.js";

/** Where kdeploy.yaml gives that stack no context or namespace, it has those that the call was given. */
async function selectSource(selection: Selection, name: string): Promise<Selection> {
  const { cwd, cli, connection } = selection;
  // A script's settings say where its own stack is, so they count only where the file is silent.
  const onDisk = await loadProject(cwd);
  const choice = { cwd, stackFlag: name, inputs: [cli.filename ?? [], cli.kustomize ?? []].flat() };
  const { project, stack } = await chooseProjectAndStack(onDisk, choice, (found) => {
    if (!found) return selection.project;
    const { name, context, namespace, stacks } = selection.project?.settings ?? {};
    const all = { ...stacks, ...found.settings.stacks };
    return { ...found, settings: { context, namespace, ...found.settings, name, stacks: all } };
  }).catch((error) => {
    const fault = (one: { message: string }) => `--images-from ${name}: ${one.message}`;
    throw new KdeployError(
      problemsOf(error).map((one) => ({
        ...one,
        message: fault(one),
        hint: one.hint?.replace("--stack", "--images-from"),
      })),
    );
  });
  if (stack.name === selection.stack.name) {
    const message = `--images-from ${name} names the stack that is being deployed`;
    throw new KdeployError({ message, hint: "Choose the stack that gets the images with --stack." });
  }
  const namespace = stack.namespace || cli.namespace;
  return {
    ...selection,
    project,
    stack,
    stackOption: name,
    folder: undefined,
    namespace: namespace && checkNamespace(namespace),
    connection: { ...connection, context: stack.waves ? undefined : stack.context || cli.context || undefined },
    waves: stack.waves,
    filePerContext: stack.waves !== undefined,
  };
}

/** The state of a run that did not succeed holds what that run wanted, and not what runs. */
async function readProven({ state, selection, cluster }: Target): Promise<StateDocument> {
  const { document, unshared } = await state.read();
  const { history, stored, namespace, serial } = document;
  const refuse = (why: string, hint: string) =>
    new RefusedError({ message: `--images-from ${selection.stackOption}: ${why}`, hint });
  const last = history.at(-1);
  if (serial === 0 || unshared) {
    const why = `there is no stack ${document.stack} in namespace ${namespace} of context ${cluster.context}`;
    throw refuse(why, "Deploy it first, or give it its context and namespace in kdeploy.yaml.");
  }
  if (last && !isGood(last)) {
    const why = `its revision ${last.revision} ${last.result === "succeeded" ? "was found broken" : `did not succeed (${last.result})`}`;
    throw refuse(why, "Promote once an `up` or a `rollback` of that stack has succeeded.");
  }
  const unseen = neverSeenReady(history);
  if (unseen) {
    const command = `kdeploy up --stack ${shellWord(selection.stackOption ?? "")}`;
    throw refuse(
      `its revision ${unseen.revision} was never seen ready`,
      `Run \`${command}\` without --skip-await and --target. It waits for the whole stack, even if nothing changes.`,
    );
  }
  if (stored?.[UNRECORDED.images] && imagesInForce(history).length > 0)
    throw refuse("an earlier kdeploy set its images, and kept none", "Deploy that stack once more, with its --image.");
  return document;
}

type Use = ImageUse & { context?: string };

/** The one image that the source keeps for a repository. `except`: the input's images for which it keeps none. */
function agreedImage(from: string, all: Use[]): { own: string; ref: string; except: string[] } | undefined {
  // A Job has ended, so the workloads of the same repository say what runs.
  const uses = all.some(({ isJob }) => !isJob) ? all.filter(({ isJob }) => !isJob) : all;
  const kept = uses.filter(({ ref }) => ref);
  const [first] = kept;
  if (!first?.ref) return undefined;
  const isBehind = ({ own, context }: Use) =>
    kept.some((one) => one.own === own) || !kept.some((one) => one.context === context);
  const other = uses.find((use) => (use.ref ? use.ref !== first.ref : isBehind(use)));
  if (!other) return { own: first.own, ref: first.ref, except: uses.flatMap(({ own, ref }) => (ref ? [] : own)) };
  const told = ({ own, ref = own, object, context }: Use) =>
    `${ref} in ${object}${context ? ` of context ${context}` : ""}`;
  throw new RefusedError({
    message: `--images-from ${from}: that stack has both ${told(first)} and ${told(other)}`,
    hint: `Finish its rollout with \`kdeploy up\`, or choose one with --image ${imageName(first.own)}=REF.`,
  });
}

/**
 * The selection with the images of `imagesFrom`. A saved plan brings those that were reviewed as `promoted`, and they
 * stay, whatever that stack has come to keep. An `--image` wins for its name.
 */
export async function withPromotion(
  selection: Selection,
  call: Call,
  { imagesFrom, promoted, offline }: { imagesFrom?: string; promoted?: Promotion; offline?: boolean },
  saved?: SavedPlan,
): Promise<Selection> {
  const { cli, projects } = selection;
  if (projects) {
    // A project that lacks that stack has nothing to promote.
    const sourceFor = ({ project }: Selection) => (project && hasStack(project, imagesFrom) ? imagesFrom : undefined);
    if (imagesFrom !== undefined && projects.every((one) => sourceFor(one) === undefined))
      throw new KdeployError(`--images-from ${imagesFrom}: no project has that stack`);
    const parts = await inEach(
      projects.map((one, index) => ({ project: one.folder, one, index })),
      call,
      async ({ one, index }) => {
        const { promoted } = (saved && "projects" in saved && saved.projects[index]?.flags) || {};
        return withPromotion(one, call, { imagesFrom: sourceFor(one), promoted, offline });
      },
    );
    return { ...selection, projects: parts.map(({ value }) => value) };
  }
  if (imagesFrom === undefined || imagesFrom === promoted?.from) return { ...selection, cli: { ...cli, promoted } };
  if (typeof imagesFrom !== "string" || !imagesFrom) throw new KdeployError("imagesFrom must name a stack");
  if (offline) throw new KdeployError("offline cannot be used with imagesFrom");
  const source = await selectSource(selection, imagesFrom);
  const parts = await inEachTarget(source, call, { existing: "reads" }, readProven);
  const uses = parts.flatMap(({ context, value }) => imageUses(value).map((use) => ({ ...use, context })));

  // The stacks share their manifests, and not their `images:`. So an image goes by its name in the manifests.
  const { project, stack } = source;
  const listed = project ? imagesOf(forStack(project, stack.stack), stack.stack) : [];
  const flagged = [...parseImageFlags(cli.image).map(({ name }) => name), ...releasedImages(cli.image)];
  const images = [...new Set(uses.flatMap(({ own, ref }) => (ref ? repositoryOf(own) : [])))].flatMap((repository) => {
    const own = uses.filter((use) => repositoryOf(use.own) === repository);
    const written = listed.filter(({ ref }) => own.some((use) => use.own === ref)).map(({ name }) => name);
    const isFlagged = [repository, ...written].some((name) => flagged.map(repositoryOf).includes(repositoryOf(name)));
    const agreed = isFlagged ? undefined : agreedImage(imagesFrom, own);
    if (!agreed) return [];
    const except = agreed.except.length > 0 ? [...new Set(agreed.except)] : undefined;
    return (written.length > 0 ? written : [imageName(agreed.own)]).map((name) => ({ name, ref: agreed.ref, except }));
  });
  return { ...selection, cli: { ...cli, promoted: { from: imagesFrom, images } } };
}
