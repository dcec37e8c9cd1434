import { carry } from "../plan/mask.js";
import { declaredOutput } from "../resource/declared-output.js";
import { KdeployError, type Problem } from "../resource/errors.js";
import { parseKey, refOf } from "../resource/identity.js";
import type { KubeObject } from "../resource/object.js";
import { at, withValue } from "../resource/path.js";
import type { ResolvedResource, StackOutput } from "../resource/resource.js";
import { SECRET } from "../resource/secrets.js";
import type { Entry, StateDocument } from "../state/document.js";
import type { Desired, Session } from "./session.js";

/** A revision in a file has no secret values, so the live ones stay. */
async function withLiveSecrets({ lookups }: Session, entry: Entry, warnings: Problem[]): Promise<KubeObject> {
  const { manifest, secretPaths = [] } = entry;
  const withheld = secretPaths.filter((path) => at(manifest, ...path) === SECRET);
  if (withheld.length === 0) return manifest;
  const { name, namespace } = manifest.metadata;
  const object = refOf({ kind: manifest.kind, name, namespace });
  const live = await lookups.get(manifest.apiVersion, manifest.kind, name, namespace);
  warnings.push({ object, message: "keeps its present secret values: a state file does not store them" });
  return withheld.reduce((filled, path) => {
    const [place, another] = live ? carry(path, entry, live) : [];
    if (place && !another) return withValue(filled, path, at(live, ...place));
    throw new KdeployError({
      object,
      message: "had secret values that are neither in the state file nor in the cluster",
      hint: "Deploy that revision's input with `up`.",
    });
  }, manifest);
}

/** What an earlier revision held, as something to deploy. */
export async function desiredFromRevision(
  session: Session,
  { history, stack }: StateDocument,
  number: number,
): Promise<Desired> {
  const listed = history.some(({ revision }) => revision === number);
  const stored = listed ? await session.state.readRevision(number) : undefined;
  if (!stored) {
    const message = listed
      ? `revision ${number} was not stored: its run did not finish`
      : `stack ${stack} has no revision ${number}`;
    throw new KdeployError({ message, hint: "`kdeploy stack history` lists the revisions." });
  }
  const warnings: Problem[] = [];
  const source = { file: `revision ${number}` };
  // An entry with no UID was never created, and a partial one has no manifest to go back to.
  const entries = Object.entries(stored.objects).filter(([, entry]) => entry.uid && !entry.partial);
  const objects = await Promise.all(
    entries.map(
      async ([key, entry]): Promise<ResolvedResource> => ({
        key,
        id: parseKey(key),
        manifest: await withLiveSecrets(session, entry, warnings),
        source,
        options: entry.options ?? {},
        needs: entry.needs ?? [],
        secretPaths: entry.secretPaths ?? [],
        declared: [],
      }),
    ),
  );
  const outputs = Object.entries(stored.outputs).map(
    ([name, output]): StackOutput =>
      output.declared
        ? declaredOutput(name, { ...output.declared, secret: output.secret }, source)
        : { name, evaluate: async () => output },
  );
  return { objects, outputs, warnings, stored: stored.stored };
}
