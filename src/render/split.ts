// Divides an input into what is deployed and what a Provider with `renderYamlToDirectory` writes to files instead.
import { Graph } from "../graph/graph.js";
import { getOrCreate } from "../resource/maps.js";
import { type FileRecord, storedFile } from "../resource/rendered-files.js";
import {
  type EvaluationContext,
  isGroupKey,
  type Lookups,
  type ResolvedResource,
  type StackOutput,
  type StoredValue,
} from "../resource/resource.js";
import { byPulumiPath } from "./file-names.js";
import { settleLateValues } from "./late-values.js";

export interface Input {
  objects: ResolvedResource[];
  outputs: StackOutput[];
  stored?: Record<string, StoredValue>;
}

const folderOf = ({ declared }: ResolvedResource) => declared[0]?.renderTo;

interface Surroundings {
  lookups: Lookups;
  /** Gives a folder as the state is to name it. */
  place(folder: string): string;
  recorded: Map<string, FileRecord>;
}

/** The input with its rendered objects as stored files. */
export async function splitRendered(input: Input, { lookups, place, recorded }: Surroundings): Promise<Input> {
  if (!input.objects.some(folderOf)) return input;
  const deployed = input.objects.filter((object) => !folderOf(object));
  const hint = "Write the value in the program or pass it with --config, or give the object a Provider that deploys.";
  const rendered = await settleLateValues(input.objects, new Graph(input.objects), lookups, { only: folderOf, hint });

  // A file is there at once and has no status, so nothing waits for it, and it is all that can be read of its object.
  const renderedKeys = new Set(rendered.map(({ key }) => key));
  const groups = new Set(deployed.flatMap((object) => object.groups ?? []));
  const isInCluster = ({ key }: { key: string }) => (isGroupKey(key) ? groups.has(key) : !renderedKeys.has(key));
  const manifests = new Map(rendered.flatMap(({ declared, manifest }) => declared.map((one) => [one, manifest])));
  const withFiles = (world: EvaluationContext): EvaluationContext => ({
    ...world,
    async read(resource, when) {
      const object = manifests.get(resource);
      return object ? { object, complete: true } : world.read(resource, when);
    },
  });

  const folders = new Map<string, ResolvedResource[]>();
  for (const object of rendered) {
    lookups.secrets.addFrom(object.manifest);
    getOrCreate(folders, place(folderOf(object) ?? ""), () => []).push(object);
  }
  const files = [...folders].flatMap(([folder, objects]) =>
    byPulumiPath(objects).flatMap(([path, { key, manifest, needs, options, declared }]) => {
      const { protect, retainOnDelete, hideDiffs, ignoreChanges } = options;
      const late = needs.some((need) => need.kind === "ready" && isInCluster(need)) || undefined;
      const autoNamed = declared[0]?.autoNamed || undefined;
      const file = `${folder}/${path}`;
      return storedFile(
        file,
        manifest,
        { key, late, autoNamed, protect, retainOnDelete, hideDiffs, ignoreChanges },
        recorded.get(file),
      );
    }),
  );
  return {
    objects: deployed.map(({ evaluate, ...object }) => ({
      ...object,
      needs: object.needs.filter(isInCluster),
      evaluate: evaluate && ((world) => evaluate(withFiles(world))),
    })),
    outputs: input.outputs.map((output) => ({ ...output, evaluate: (world) => output.evaluate(withFiles(world)) })),
    stored: { ...input.stored, ...Object.fromEntries(files) },
  };
}
