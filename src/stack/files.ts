// The steps for a stack's rendered files. As with objects, the input is compared with what is really there, and the state
// only says which files are the stack's.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { dirname, isAbsolute, join, posix, relative, resolve, sep } from "node:path";
import { overwritten } from "../engine/preview/secret-overwrites.js";
import type { Desired, FileChange, FilesRequest } from "../engine/request.js";
import { parseManifests } from "../load/manifests.js";
import { withIgnoredValues } from "../plan/body.js";
import { diffObjects } from "../plan/diff.js";
import type { Step } from "../plan/plan.js";
import { nameOf } from "../plan/summary.js";
import { FOLDERS, PULUMI_PATH } from "../render/file-names.js";
import { checkSubfolders, INDEX, onDisk, replace, statOf } from "../render/folder.js";
import { splitRendered } from "../render/split.js";
import { KdeployError, type Problem, RefusedError } from "../resource/errors.js";
import { identityOf, parseKey, refOf } from "../resource/identity.js";
import { deepEqual } from "../resource/json.js";
import { normalize } from "../resource/normalize.js";
import type { KubeObject } from "../resource/object.js";
import { type FileRecord, fileKey, filesIn } from "../resource/rendered-files.js";
import type { Lookups, StoredValue } from "../resource/resource.js";
import { hasSecrets, markSecret, redact } from "../resource/secret-marks.js";
import { dumpYaml } from "../resource/yaml-dump.js";
import type { Selection } from "./selection.js";

type Stored = Record<string, StoredValue>;

const folderOf = (path: string) => posix.dirname(posix.dirname(path));

/** The one object that a plain file holds. A syntax error is not reported, since its excerpt may be a secret. */
function objectIn(file: string): KubeObject | undefined {
  const text = statOf(file)?.isFile() ? readFileSync(file, "utf8") : "";
  try {
    const [only, another] = parseManifests(text, file).resources;
    return only && !another ? normalize(only.manifest).manifest : undefined;
  } catch {
    return undefined;
  }
}

/** Pulumi may have written it with no namespace. */
function isObjectOf({ key }: FileRecord, found: KubeObject | undefined): found is KubeObject {
  const [wanted, id] = [parseKey(key), found && identityOf(found)];
  return id !== undefined && deepEqual(wanted, { ...id, namespace: id.namespace || wanted.namespace });
}

type Records = Map<string, FileRecord>;

/** For a new file of an auto-named object: the names that Pulumi has given such an object in files beside it. */
function twinsOf(root: string, path: string, wanted: Records, recorded: Records): string[] {
  const folder = dirname(resolve(root, path));
  if (!wanted.get(path)?.autoNamed || recorded.has(path) || !statOf(folder)?.isDirectory()) return [];
  const stem = (name: string) => name.replace(/-[a-z\d]+\.yaml$/, "");
  return readdirSync(folder).flatMap((name) => {
    const other = `${posix.dirname(path)}/${name}`;
    if (stem(other) !== stem(path) || wanted.has(other) || recorded.has(other)) return [];
    const { metadata } = objectIn(join(folder, name)) ?? {};
    return metadata?.annotations?.["pulumi.com/autonamed"] ? metadata.name : [];
  });
}

/** The stored automatic names that are new in `stored`, with the name that Pulumi's files give instead, where that is clear. */
export function namesInFiles(root: string, stored: Stored = {}, before: Stored = {}): Stored {
  const [wanted, recorded] = [filesIn(stored), filesIn(before)];
  const found = [...wanted].flatMap(([path, { key }]) =>
    onDisk(folderOf(path), () => twinsOf(root, path, wanted, recorded)).map((twin) => ({ ...parseKey(key), twin })),
  );
  return Object.fromEntries(
    Object.entries(stored).flatMap(([key, { value }]) => {
      const own = key.startsWith("name/") && !(key in before) ? found.find(({ name }) => name === value) : undefined;
      const rivals = found.filter(({ name, twin }) => name === own?.name || twin === own?.twin);
      return own && rivals.length === 1 ? [[key, { value: own.twin }]] : [];
    }),
  );
}

class Files {
  readonly problems: Problem[] = [];
  readonly wanted: Map<string, FileRecord>;
  readonly recorded: Map<string, FileRecord>;

  constructor(
    private readonly root: string,
    private readonly request: FilesRequest,
  ) {
    this.wanted = filesIn(request.desired.stored);
    this.recorded = filesIn(request.recorded);
  }

  checkFolder(folder: string): void {
    checkSubfolders(resolve(this.root, folder));
    if (!existsSync(resolve(this.root, folder, INDEX))) return;
    this.problems.push({
      source: { file: `${folder}/${INDEX}` },
      message: "`kdeploy render` keeps this folder, and names its files in another way",
      hint: "To let `up` keep it, delete this list and the files that it names.",
    });
  }

  write(path: string, record: FileRecord): FileChange[] {
    const file = resolve(this.root, path);
    const [found, former] = [objectIn(file), this.recorded.get(path)];
    const { late, hideDiffs } = record;
    const manifest = record.manifest && found ? withIgnoredValues(record.manifest, found, record) : record.manifest;
    const stat = statOf(file);
    if (!manifest) {
      const hint = "Nothing has been written. Deploy that revision's input with `up`.";
      const message = "the file had secret values, which this copy of the state lacks";
      this.problems.push({ source: { file: path }, message, hint });
      return [];
    }
    if (stat && !(former ? !stat.isDirectory() : isObjectOf(record, found))) {
      const message = `the file is in the way: it does not hold ${refOf(identityOf(manifest))}`;
      this.problems.push({ source: { file: path }, message, hint: "Move it away." });
      return [];
    }
    // Whatever applies the folder would run the object twice.
    const twins = twinsOf(this.root, path, this.wanted, this.recorded).join(" or ");
    if (twins) {
      this.problems.push({
        source: { file: path },
        message: `Pulumi has written this ${manifest.kind} as ${twins}, and kdeploy cannot tell whose name that is`,
        hint: "Give each such resource its name as metadata.name, and delete any file that is left over.",
      });
    }

    const generated = this.request.desired.generated ?? [];
    const lost = found && !former && overwritten({ manifest, live: found, next: manifest }, generated, true);
    if (lost) this.problems.push({ source: { file: path }, message: lost.dataLoss ?? "", hint: lost.remedy });

    const text = dumpYaml(manifest);
    const name = { ...nameOf(manifest), key: fileKey(path), file: path };
    if (former && found && readFileSync(file, "utf8") === text) return [{ step: { action: "same", ...name } }];
    const forms = [
      manifest,
      ...(found && former ? [markSecret(found, [...former.secrets, ...(former.formerSecrets ?? [])])] : []),
    ];
    const step: Step = {
      action: !stat ? "create" : former ? "update" : "adopt",
      ...name,
      ...(found
        ? { changes: diffObjects(found, manifest, forms, undefined, hideDiffs) }
        : { manifest: redact(manifest) }),
      notes: hasSecrets(manifest) ? ["the file holds secret values, unencrypted"] : undefined,
    };
    const carryOut = () => {
      for (const folder of FOLDERS) mkdirSync(join(file, "../..", folder), { recursive: true });
      replace(file, text, hasSecrets(manifest) ? 0o600 : undefined);
    };
    return [{ step, late, carryOut: () => onDisk(folderOf(path), carryOut) }];
  }

  remove(path: string, record: FileRecord): FileChange[] {
    const file = resolve(this.root, path);
    const found = objectIn(file);
    // Anything else under that name is not what the stack wrote.
    if (!PULUMI_PATH.test(path) || !isObjectOf(record, found)) return [];
    const name = { ...nameOf(found), key: fileKey(path), file: path };
    const isDeployed = this.request.desired.objects.some(({ key }) => key === record.key);
    const stays = isDeployed || [...this.wanted.values()].some(({ key }) => key === record.key);
    if (record.retainOnDelete && !stays)
      return [
        { step: { action: "same", ...name, notes: ["it leaves the stack, and stays: it is marked to be retained"] } },
      ];
    if (record.protect && !stays) {
      const message = `${refOf(name)} is protected, and its file would be deleted`;
      this.problems.push({ source: { file: path }, message, hint: "Deploy it once with `protect` off." });
    }
    const notes = isDeployed
      ? ["its object is deployed instead: keep whatever applies this folder from pruning it"]
      : undefined;
    const carryOut = () => onDisk(folderOf(path), () => rmSync(file, { force: true }));
    // `destroy` may take the state with the stack's namespace, so the files go first.
    return [{ step: { action: "delete", ...name, notes }, late: !this.request.scope.removesStack, carryOut }];
  }
}

/** `root`: the folder that paths start at. Reads the files, and writes none. */
export function planFiles(root: string, request: FilesRequest): FileChange[] {
  const files = new Files(root, request);
  const { wanted, recorded, problems } = files;
  const stray = [...wanted.keys()].find((path) => !PULUMI_PATH.test(path));
  if (stray) throw new KdeployError(`the state lists ${stray}, and kdeploy writes no such file`);
  const gone = request.scope.keeps ? [] : [...recorded].filter(([path]) => !wanted.has(path));
  for (const folder of new Set([...wanted.keys()].map(folderOf))) onDisk(folder, () => files.checkFolder(folder));
  const changes = [
    ...[...wanted].flatMap(([path, record]) => onDisk(folderOf(path), () => files.write(path, record))),
    ...gone.flatMap(([path, record]) => onDisk(folderOf(path), () => files.remove(path, record))),
  ];
  if (problems.length > 0) throw new RefusedError(problems);
  return changes;
}

/** The input with its rendered objects as files. `recorded`: the state's stored values. */
export function withRenderedFiles(
  { cwd, stack, filePerContext }: Selection,
  input: Pick<Desired, "objects" | "outputs" | "stored">,
  lookups: Lookups,
  recorded: Stored | undefined,
) {
  if (filePerContext) {
    throw new KdeployError({
      message: "a stack with several clusters cannot use renderYamlToDirectory: each would write the same files",
      hint: "Give the rendered objects a stack of their own.",
    });
  }
  // Another checkout has the same folder in another place.
  const place = (folder: string) =>
    (isAbsolute(folder) ? resolve(folder) : relative(stack.dir, resolve(cwd, folder)) || ".").replaceAll(sep, "/");
  return splitRendered(input, { lookups, place, recorded: filesIn(recorded) });
}
