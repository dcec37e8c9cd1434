import { createHmac } from "node:crypto";
import { type Desired, objectsAndPatches } from "../engine/request.js";
import { parseImageFlags, releasedImages } from "../load/image-reference.js";
import { Images } from "../load/images.js";
import type { LoadContext } from "../load/input.js";
import { loadInput } from "../load/load.js";
import { withoutLaterHooks } from "../load/plain-hooks.js";
import { refuseCiphertext } from "../load/sops/ciphertext.js";
import { checkOverrides, forStack, imagesOf } from "../load/stack-settings.js";
import { Credentials } from "../resource/credentials.js";
import { KdeployError } from "../resource/errors.js";
import { definedKind } from "../resource/kinds.js";
import { optionsWithoutEffect } from "../resource/option-kinds.js";
import { recordsIn } from "../resource/release.js";
import { type ResolveOptions, resolveResources } from "../resource/resolve.js";
import { type DeployedStack, type ResolvedResource, rewritten } from "../resource/resource.js";
import { entriesOf, type StateDocument } from "../state/document.js";
import type { Call } from "./call.js";
import { chartNamespaces, ownNamespace } from "./own-namespace.js";
import { replacesInput, type Selection } from "./selection.js";

/** A credential of one object is secret wherever else the input repeats it. */
function withCopiesMarked(objects: ResolvedResource[]): ResolvedResource[] {
  const credentials = new Credentials();
  for (const { manifest } of objects) credentials.addFrom(manifest);
  return objects.map((object) =>
    definedKind(object.manifest) ? object : rewritten(object, (manifest) => credentials.markCopies(manifest)),
  );
}

/** Loads the input and settles each object's identity. */
export async function loadDesired(
  selection: Selection,
  call: Call,
  context: Omit<LoadContext, "cwd" | "stack" | "images" | "print" | "atEnd">,
  scopes?: Promise<ResolveOptions["namespaced"]>,
): Promise<Desired> {
  const { project, stack, cwd, cli } = selection;
  const { print, atEnd } = call;
  const flagged = parseImageFlags(cli.image);
  const released = releasedImages(cli.image);
  const listed = project ? imagesOf(forStack(project, stack.stack), stack.stack) : [];
  const images = new Images(flagged, listed, released, cli.promoted);
  const input = await loadInput(project, cli, { ...context, cwd, stack, images, print, atEnd });
  // Pruning would empty the stack over a mistyped path or a generator that printed nothing.
  if (input.resources.length === 0 && (stack.named || input.outputs.length === 0)) {
    throw new KdeployError({
      message: "the input has no objects",
      hint: "Check the paths. To delete the whole stack, use `kdeploy destroy`.",
    });
  }
  const own = ownNamespace(selection, input.resources);
  // What `render` writes goes to a tool that knows these hooks.
  const deployable = scopes ? withoutLaterHooks(input.resources) : { resources: input.resources, warnings: [] };
  const resolved = resolveResources(
    [...own.resources, ...(await chartNamespaces(input, context)), ...deployable.resources],
    {
      stack: stack.name,
      namespace: context.namespace,
      onlyThisNamespace: input.fromFlagsOnly && Boolean(cli.namespace),
      namespaced: await scopes,
      overrides: input.overrides,
      patch: (resource, id) => input.patches?.inInput(resource, id) ?? resource,
    },
  );
  const idle = optionsWithoutEffect(resolved.objects, resolved.matches);
  if (idle.length > 0) throw new KdeployError(idle);
  const matchless = [...resolved.matches].flatMap(([override, { length }]) =>
    length > 0 || input.patches?.hasRendered(override) ? [] : override,
  );
  const isWhole = Boolean(scopes) && !replacesInput(selection);
  const unmatched = await checkOverrides(matchless, resolved.objects, context.deployed, isWhole);
  const { objects, warnings, stray } = images.inObjects(resolved.objects, selection.folder !== undefined);
  const whole = { objects: withCopiesMarked(objects), outputs: input.outputs, stored: input.stored };
  const state = scopes && input.resources.some(({ renderTo }) => renderTo) && (await context.deployed());
  const files = state && (await import("./files.js"));
  const divided = files ? await files.withRenderedFiles(selection, whole, context.lookups, state.stored) : whole;
  const names = files ? files.namesInFiles(stack.dir, divided.stored, state.stored) : {};
  // The program runs again with Pulumi's names, since other objects may read them.
  if (state && Object.keys(names).length > 0) {
    const deployed = async () => ({ ...state, stored: { ...state.stored, ...names } });
    return loadDesired(selection, call, { ...context, deployed }, scopes);
  }
  const set = [...flagged.filter(({ name }) => !stray?.includes(name)), ...images.promoted];
  return {
    ...divided,
    ...objectsAndPatches(divided.objects),
    images: set.length > 0 ? set : undefined,
    dropsKeptImages: cli.promoted !== undefined,
    releasedImages: released,
    strayImages: stray,
    generated: input.generated,
    checks: input.checks,
    warnings: [input, own, deployable, resolved]
      .flatMap((one) => one.warnings)
      .concat(unmatched, warnings, refuseCiphertext(objects)),
    async findUnread(pruned, document, { reads: now, checkout, takeOver = false }) {
      const [{ history, stored }, entries] = [document, entriesOf(document)];
      const before = history.at(-1)?.origin;
      return (await import("../load/unread.js")).findUnread(input, cwd, pruned, {
        byProject: now.input === "project" && before?.input !== "flags",
        replacesProject: now.input === "flags" && before?.input === "project",
        wasRecursive: before?.recursive !== false,
        dropsRelease: [...recordsIn(stored).keys()].some((key) => !input.stored?.[key]),
        moves: objects.map(({ key, source }) => ({ from: entries[key]?.source?.file, to: source.file })),
        sharesObject: objects.some(({ key, id }) => key in entries && id.kind !== "Namespace"),
        folder: (await checkout).folder ?? cwd,
        wasEmpty: (key) => stored?.[key] !== undefined,
        takeOver,
      });
    },
  };
}

export const checkInput = ({ checks = [] }: Desired) => Promise.all(checks.map((check) => check()));

export function deployedStack({ mode }: Selection, document: StateDocument | undefined): DeployedStack {
  const { objects = {}, stored = {}, planKey, serial } = document ?? {};
  const seed = planKey && createHmac("sha256", planKey).update(`seed ${serial}`).digest("base64");
  return { objects, stored, once: document?.journal?.once, keepsSecrets: mode === "cluster", seed };
}
