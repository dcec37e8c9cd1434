// What becomes of each key of Pulumi.yaml and Pulumi.STACK.yaml, besides what is under `config`.
import type { Problem } from "../resource/errors.js";
import { nearest } from "../resource/hints.js";
import { at, mapAt, type Path, textAt } from "../resource/path.js";

/** Each is read, or concerns only Pulumi's own tools: its templates, backend, encryption and downloads. */
export const PROJECT_KEYS =
  "name runtime main config stackConfigDir description author website license template backend options packages plugins requiredPulumiVersion".split(
    " ",
  );
export const STACK_KEYS = "config environment secretsprovider encryptedkey encryptionsalt".split(" ");
const RUNTIME_KEYS = "typescript packagemanager nodeargs tsconfig".split(" ");

/** Node's flags that only set up TypeScript, memory, debugging or warnings. */
const HARMLESS_FLAGS =
  /(--(experimental-)?loader|--import|--require|-r)[= ]+["']?(ts-node|tsx|tsconfig-paths)\S*|--(max[-_]|no-warnings|no-deprecation|disable-warning|trace-|inspect|enable-source-maps|experimental-(specifier-resolution|strip-types|transform-types))\S*/g;

const REFUSED: { path: Path; when(value: unknown): unknown; hint: string }[] = [
  { path: ["config"], when: (value) => typeof value === "string", hint: "Give that folder as stackConfigDir." },
  {
    path: ["plugins", "analyzers"],
    when: (value) => at(value, 0),
    hint: "Remove it: kdeploy runs no policy pack. The cluster's admission policies apply to every preview.",
  },
  {
    path: ["runtime", "options", "nodeargs"],
    when: (value) => String(value).replace(HARMLESS_FLAGS, "").trim(),
    hint: "Import in the program what those flags would load.",
  },
  {
    path: ["runtime", "options", "tsconfig"],
    when: (value) => !/(^|\/)tsconfig\.json$/.test(String(value)),
    hint: "Remove it, and let a tsconfig.json beside the program extend that file.",
  },
];

type Found = Omit<Problem, "source"> & { path: Path };

/** Pulumi passes over an unknown key too, so it is only a warning. */
function unknownKeys(file: unknown, path: Path, known: string[]): Found[] {
  return Object.keys(mapAt(file, ...path))
    .filter((key) => !known.includes(key))
    .map((key) => {
      const meant = nearest(key, known);
      return { path: [...path, key], message: `the key ${key} has no effect`, hint: meant && `Did you mean ${meant}?` };
    });
}

/** A file as `pulumi-file.ts` has read it. */
interface File {
  file: string;
  document?: { value: unknown; locate(path: Path, ofValue: boolean): Problem["source"] };
}

export function checkPulumiKeys(project: File, stack: File | undefined): { errors: Problem[]; warnings: Problem[] } {
  const settings = project.document?.value;
  const placed = (from: File | undefined, found: Found[]) =>
    found.map(({ path, ...problem }) => ({ ...problem, source: from?.document?.locate(path, false) }));
  const refused = REFUSED.filter(({ path, when }) => at(settings, ...path) && when(at(settings, ...path))).map(
    ({ path, hint }) => ({
      path,
      message: `${path.join(".")} is not supported${textAt(settings, ...path) ? " with this value" : ""}`,
      hint,
    }),
  );
  const unknown = [
    ...unknownKeys(settings, [], PROJECT_KEYS),
    ...unknownKeys(settings, ["runtime", "options"], RUNTIME_KEYS),
  ];
  return {
    errors: placed(project, refused),
    warnings: [...placed(project, unknown), ...placed(stack, unknownKeys(stack?.document?.value, [], STACK_KEYS))],
  };
}
