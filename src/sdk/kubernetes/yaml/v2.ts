import { KdeployError, problemsOf, type Source } from "../../../resource/errors.js";
import type { KubeObject } from "../../../resource/object.js";
import { at } from "../../../resource/path.js";
import { markSecret } from "../../../resource/secret-marks.js";
import { supported } from "../../arguments.js";
import { checkTexts, knownArgs } from "../../known.js";
import { isContainer, leaves } from "../../output/data.js";
import { unwrap } from "../../output/unwrap.js";
import { isPrefix, type Lazy, type Scope } from "../../output/value.js";
import type { ResourceOptions } from "../../state.js";
import type { Input, Output } from "../../types.js";
import { GROUP_RULES, Group, type GroupArgs, type GroupKind, type Member, membersOf } from "../group.js";
import { secretName, secretsIn } from "../secret-scan.js";

type OneOrMany<T> = Input<T> | Input<readonly Input<T>[]>;

export interface ConfigGroupArgs extends GroupArgs {
  /** Files, folders, globs and URLs, as `-f` takes them. Paths start at the program's folder. */
  files?: OneOrMany<string>;
  yaml?: OneOrMany<string>;
  /** Manifests as objects. They may hold Outputs. */
  objs?: OneOrMany<object>;
}

const CONFIG_GROUP: GroupKind = {
  type: "kubernetes:yaml/v2:ConfigGroup",
  rules: { files: supported, yaml: supported, objs: supported, ...GROUP_RULES },
  async load(scope, { files, yaml, objs }, { source }) {
    const parts = await Promise.all([
      fromFiles(scope, unwrap({ files })),
      ...[yaml ?? []].flat().map((text) => fromText(scope, unwrap({ yaml: text }), source)),
      ...[objs ?? []].flat().map((object) => fromObject(scope, object, source)),
    ]);
    return parts.flat();
  },
};

/** Any mix of files, YAML text and objects. */
export class ConfigGroup extends Group {
  declare readonly files: Output<string | string[] | undefined>;
  declare readonly yaml: Output<string | string[] | undefined>;
  declare readonly objs: Output<unknown>;

  constructor(name: string, args?: ConfigGroupArgs, options?: ResourceOptions) {
    super(CONFIG_GROUP, name, args, options);
  }
}

export interface ConfigFileArgs extends GroupArgs {
  /** A path or a URL. Without it, the resource's name is taken as one. */
  file?: Input<string>;
}

const CONFIG_FILE: GroupKind = {
  type: "kubernetes:yaml/v2:ConfigFile",
  rules: { file: supported, ...GROUP_RULES },
  load: (scope, { file }) => fromFiles(scope, unwrap({ files: file })),
};

export class ConfigFile extends Group {
  declare readonly file: Output<string>;

  constructor(name: string, args?: ConfigFileArgs, options?: ResourceOptions) {
    super(CONFIG_FILE, name, { ...args, file: args?.file ?? name }, options);
  }
}

async function fromFiles(scope: Scope, files: Lazy): Promise<Member[]> {
  const args = await knownArgs<{ files?: string | string[] }>(scope, files);
  checkTexts(args.data);
  const entries = [args.data.files ?? []].flat();
  return entries.length > 0 ? membersOf(scope, await scope.run.host.loadFiles(entries), args) : [];
}

async function fromText(scope: Scope, text: Lazy, source: Source): Promise<Member[]> {
  const args = await knownArgs<{ yaml?: string | string[] }>(scope, text);
  checkTexts(args.data);
  const secret = args.secrets.length > 0;
  const parse = (yaml: string) =>
    scope.run.host.parseYaml(yaml, "yaml").catch((error) => {
      throw new KdeployError(
        problemsOf(error).map((problem) => ({
          source,
          message: `line ${problem.source?.line ?? 1} of the yaml: ${secret ? "it is not valid (the text is secret)" : problem.message}`,
          hint: secret ? undefined : problem.hint,
        })),
      );
    });
  const parsed = await Promise.all([args.data.yaml ?? []].flat().map(parse));
  return parsed.flatMap(({ resources, warnings }) => {
    const placed = resources.map(({ manifest }) => {
      // Nothing tells which part of a secret text is the secret, so all of it is but the object's identity.
      if (secret) checkName(scope, manifest);
      return { manifest: markSecret(manifest, secret ? leaves(manifest).map(([path]) => path) : []), source };
    });
    return membersOf(scope, { resources: placed, warnings: warnings.map((warning) => ({ ...warning, source })) }, args);
  });
}

async function fromObject(scope: Scope, object: unknown, source: Source): Promise<Member[]> {
  if (isContainer(object)) {
    const items = object.kind === "List" && Array.isArray(object.items) ? object.items : undefined;
    if (items) return (await Promise.all(items.map((item) => fromObject(scope, item, source)))).flat();
    return [{ resource: { manifest: object as KubeObject, source }, needs: [], secret: false }];
  }
  const args = await knownArgs<{ objs?: unknown }>(scope, unwrap({ objs: object }));
  const { objs = [] } = args.data;
  const resources = (Array.isArray(objs) ? [...objs.keys()].map((index) => ["objs", index]) : [["objs"]]).map(
    (prefix) => {
      const manifest = at(args.data, ...prefix) as KubeObject;
      const secrets = args.secrets.filter((path) => isPrefix(prefix, path)).map((path) => path.slice(prefix.length));
      if (secrets.length > 0) checkName(scope, manifest);
      return { source, manifest: markSecret(manifest, secrets) };
    },
  );
  return membersOf(scope, { resources, warnings: [] }, args);
}

function checkName({ run }: Scope, manifest: KubeObject): void {
  if (secretsIn(run, at(manifest, "metadata", "name")).length > 0) throw secretName("metadata.name");
}
