// The objects of a Provider with `renderYamlToDirectory` are files of the stack. Its stored values list them, so that a
// revision holds its files as it holds its objects, and `rollback` and `destroy` need no program.
import { deepEqual } from "./json.js";
import type { KubeObject } from "./object.js";
import type { ResourceOptions } from "./options.js";
import type { Path } from "./path.js";
import type { StoredValue } from "./resource.js";
import { markSecret, SECRET, secretsOf } from "./secret-marks.js";

export interface FileRecord
  extends Pick<ResourceOptions, "protect" | "retainOnDelete" | "hideDiffs" | "ignoreChanges"> {
  /** Of its object. */
  key: string;
  /** It depends on a deployed object, so it is written once the stack is ready. */
  late?: true;
  autoNamed?: true;
  secrets: readonly Path[];
  /** Where earlier forms had secret values. The file on disk may be any of those. */
  formerSecrets?: readonly Path[];
  /** Absent in a copy of the state that has no secret values, or no manifests. */
  manifest?: KubeObject;
}

const RECORD = "file/";
const CONTENT = "file-content/";

/** A file's key, in the stored values and in a plan. `path` starts at the stack's folder. */
export const fileKey = (path: string) => RECORD + path;
export const isFileContent = (key: string) => key.startsWith(CONTENT);
export const isOfFile = (key: string) => key.startsWith(RECORD) || isFileContent(key);

export function storedFile(
  path: string,
  manifest: KubeObject,
  record: Omit<FileRecord, "secrets">,
  before: FileRecord | undefined,
): [string, StoredValue][] {
  const secrets = secretsOf(manifest);
  const former = [...(before?.secrets ?? []), ...(before?.formerSecrets ?? [])].filter(
    (one) => !secrets.some((other) => deepEqual(one, other)),
  );
  const defined = Object.entries({ ...record, secrets, formerSecrets: former.length > 0 ? former : undefined }).filter(
    ([, value]) => value !== undefined,
  );
  return [
    [fileKey(path), { value: Object.fromEntries(defined) }],
    [CONTENT + path, { value: manifest, ...(secrets.length > 0 && { secret: true }) }],
  ];
}

/** By path. */
export function filesIn(stored: Record<string, StoredValue> = {}): Map<string, FileRecord> {
  return new Map(
    Object.entries(stored).flatMap(([key, { value }]) => {
      if (!key.startsWith(RECORD)) return [];
      const [path, record] = [key.slice(RECORD.length), value as FileRecord];
      const content = stored[CONTENT + path]?.value ?? SECRET;
      const manifest = content === SECRET ? undefined : markSecret(content as KubeObject, record.secrets);
      return [[path, { ...record, manifest }] as const];
    }),
  );
}

/** The keys of the objects that the files hold. */
export const renderedKeys = (stored?: Record<string, StoredValue>) =>
  new Set([...filesIn(stored).values()].map(({ key }) => key));

/** Why an object that a file has come to hold is not pruned: whatever applies that file is to take it over. */
export const NOW_RENDERED = "it is now rendered to a file";
