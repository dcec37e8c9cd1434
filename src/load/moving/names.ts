// The object or release that Pulumi has named for a resource: the resource's name, a dash and eight random characters.
import type { Problem } from "../../resource/errors.js";
import type { NameGuess } from "../../resource/guess.js";
import { groupKind, keyFor } from "../../resource/identity.js";
import type { KubeObject } from "../../resource/object.js";
import { leavesOf, textAt } from "../../resource/path.js";
import { isAutoNamed, isByPulumi } from "../../resource/pulumi.js";
import { recordKey, recordsIn } from "../../resource/release.js";
import { counterpart } from "../chart/deployed.js";
import { type Answer, isFree, type Survey } from "./survey.js";

/** The suffix is hexadecimal, or in earlier versions any letters and digits. `autonaming: verbatim` adds none. */
export const isNamedAfter = (name: string, stem: string) =>
  name.startsWith(stem) && /^(-[a-z\d]{8})?$/.test(name.slice(stem.length));

interface Wanted extends NameGuess {
  key: string;
  /** The name that was made up. */
  name: string;
  /** Empty for a cluster-scoped kind. */
  namespace: string;
}

/** Each candidate's name and subject. `isLoose`: its suffix could be a word. Undefined if the account may not list them. */
type Candidates = { name: string; subject: string; isLoose?: boolean }[] | undefined;

async function releasesFor({ known }: Survey, { name, namespace, stems }: Wanted): Promise<Candidates> {
  const records = recordsIn(known.input.stored);
  const chart = records.get(recordKey(namespace, name))?.chart?.name;
  const fitting = (await known.reads.releases(namespace))?.filter(
    (one) =>
      stems.some((stem) => one.name !== stem && isNamedAfter(one.name, stem)) &&
      !records.has(recordKey(namespace, one.name)),
  );
  const stored = await Promise.all(fitting?.map((one) => known.reads.release(one)) ?? []);
  return fitting
    ?.filter((_, index) => (textAt(stored[index], "chart", "metadata", "name") ?? chart) === chart)
    .map((one) => ({ name: one.name, subject: `${namespace}/${one.name}`, isLoose: !/-[\da-f]{8}$/.test(one.name) }));
}

/** What the live forms of the program's objects have where their manifests have this name. */
async function namesInPlaceOf(survey: Survey, name: string): Promise<unknown[]> {
  return (await survey.pairs()).flatMap(({ manifest, live }) =>
    live
      ? leavesOf(manifest).flatMap(([path, value]) => (value === name ? [counterpart(manifest, path, live)] : []))
      : [],
  );
}

async function objectsFor(
  survey: Survey,
  { name, namespace, stems, generateName }: Wanted,
  type: NonNullable<Wanted["type"]>,
  taken: Set<string>,
): Promise<Candidates> {
  const listed = await survey.known.reads.list(type, namespace);
  if (!listed) return undefined;
  if (listed.some(({ metadata }) => metadata.name === name)) return [];
  const free = listed.filter((one) => !taken.has(keyFor(one)));
  const those = (test: (one: KubeObject) => boolean) =>
    free.filter(test).map((one) => ({ name: one.metadata.name, subject: keyFor(one) }));
  if (generateName) return those((one) => isFree(one) && isByPulumi(one) && one.metadata.generateName === generateName);
  const isLeft = (one: KubeObject) => isAutoNamed(one) && isFree(one);
  // An adopted object has lost Pulumi's mark.
  const isMarked = (one: KubeObject) => isLeft(one) || (!stems.includes(one.metadata.name) && survey.isForgotten(one));
  const byStem = those((one) => isMarked(one) && stems.some((stem) => isNamedAfter(one.metadata.name, stem)));
  if (byStem.length > 0 || !free.some(isLeft)) return byStem;
  // Pulumi keeps a name through a rename, and can be told to name by another pattern.
  const used = await namesInPlaceOf(survey, name);
  return those((one) => isLeft(one) && used.includes(one.metadata.name));
}

/**
 * Whether Pulumi has evidently never deployed this stack, so that what is cluster-wide is another stack's: the project
 * has others, and none of the objects exists that this one has in its namespaces.
 */
async function isNewStack(survey: Survey, wanted: Wanted[]): Promise<boolean> {
  if (survey.known.others.length === 0) return false;
  const namespaced = (await survey.pairs()).filter(({ manifest }) => manifest.metadata.namespace);
  const isUnknown = (namespace?: string) =>
    wanted.some(({ name, type }) => type?.kind === "Namespace" && name === namespace);
  return (
    namespaced.length > 0 &&
    namespaced.every(
      ({ manifest, live, isUnreadable }) => !live && !isUnreadable && !isUnknown(manifest.metadata.namespace),
    )
  );
}

async function match(survey: Survey, all: Wanted[]): Promise<Answer> {
  const taken = new Set(survey.items.map(({ key }) => key));
  const candidates = await Promise.all(
    all.map((one) => (one.type ? objectsFor(survey, one, one.type, taken) : releasesFor(survey, one))),
  );
  const wishes = new Map<string, number>();
  for (const one of candidates.flat()) if (one) wishes.set(one.subject, (wishes.get(one.subject) ?? 0) + 1);
  const answer: Answer = { found: [], problems: [] };
  for (const [index, { key, source, stems, type, namespace }] of all.entries()) {
    const own = candidates[index];
    const title = `${type?.kind ?? "Release"} "${stems[0]}"`;
    const idOf = ({ name }: { name: string }) => (namespace ? `${namespace}/${name}` : name);
    const refuse = (problem: Problem) => answer.problems.push({ source, ...problem });
    const [first] = own ?? [];
    // Once a stack has moved, a new resource is new, and an account that only previews need not list anything.
    if (!own && survey.isFirst)
      refuse({
        message: `Pulumi may have deployed ${title}, but this account may not list ${type ? groupKind(type) : "Helm's records"}${namespace && ` in namespace ${namespace}`}`,
        hint: "Run the first `up` with an account that may, or give the resource a name or the import option.",
      });
    else if (first && own?.length === 1 && wishes.get(first.subject) === 1)
      answer.found.push({
        key,
        stored: { value: first.name },
        claim: { source, title, id: idOf(first), subject: first.subject, isLoose: first.isLoose },
      });
    else if (own && first)
      refuse({
        message: `${title} cannot be adopted: ${own.length > 1 ? "Pulumi has deployed several by that name" : `another resource of that name may be ${first.name} too`}`,
        hint: [
          "Give it the option that is right, or a name of its own if it is new:",
          ...own.map((one) => `  { import: "${idOf(one)}" }`),
        ].join("\n"),
      });
  }
  return answer;
}

export async function findNames(survey: Survey): Promise<Answer> {
  const { guesses, reads, input } = survey.known;
  const inFiles = new Set<unknown>(
    input.resources.flatMap(({ renderTo, manifest }) => (renderTo ? manifest.metadata.name : [])),
  );
  const wanted = guesses.flatMap((guess): Wanted[] => {
    if (guess.is !== "name" || inFiles.has(guess.value)) return [];
    const namespace = guess.type ? reads.namespaceOf(guess.type, guess.namespace) : (guess.namespace ?? "");
    return [{ ...guess, name: String(guess.value), namespace }];
  });
  const namespaced = await match(
    survey,
    wanted.filter(({ namespace }) => namespace),
  );
  const wide = wanted.filter(({ namespace }) => !namespace);
  if (namespaced.found.length > 0 || wide.length === 0 || !survey.isFirst) return namespaced;
  if (namespaced.problems.length === 0 && (await isNewStack(survey, wide))) return namespaced;
  const { found, problems } = await match(survey, wide);
  return { found, problems: [...namespaced.problems, ...problems] };
}
