import { KdeployError, problemsOf, type Source, Unfilled } from "./errors.js";
import { isObject } from "./json.js";
import { compilePath, compileTemplate } from "./jsonpath.js";
import { hasUnknown, type KubeObject, UNKNOWN } from "./object.js";
import type { StackOutput } from "./resource.js";
import { isSecretObject } from "./secret-marks.js";

export interface OutputSpec {
  /** A REF. */
  from: string;
  /** A JSONPath, or text with JSONPaths in braces. */
  path: string;
  secret?: boolean;
}

/** An entry under `outputs` in kdeploy.yaml. */
export function declaredOutput(name: string, { from, path, secret = false }: OutputSpec, source: Source): StackOutput {
  const select = compileTemplate(path);
  const paths = path.match(/\{[^{}]*\}/g) ?? [path];
  // Anything that can reach into status waits for it, `..` and `*` included.
  const readsStatus = paths.some(
    (one) => compilePath(one)({ status: 0 }).length > 0 || /^\W*status\b|^[{\s$]*(\.\.|\.?\[?\*)/.test(one),
  );
  const onlyNames = paths.every((one) => /^\W*metadata\.(name|namespace)\W*$/.test(one));
  return {
    name,
    source,
    required: true,
    async evaluate(context) {
      const { object, complete } = await context.readRef(from, readsStatus ? "ready" : "exists").catch((error) => {
        throw new KdeployError(problemsOf(error, { source }));
      });
      const inSecret = isSecretObject(object);
      const value = select(inSecret ? decoded(object) : object);
      const hidden = secret || (inSecret && !onlyNames);
      const unknown = (one: string) => compilePath(one)(object).some((match) => hasUnknown(match.value));
      if (paths.some(unknown) || (value === undefined && context.preview && (!complete || hasUnknown(object))))
        return { value: UNKNOWN, secret: hidden };
      if (value === undefined) {
        const hint = `See what it has with: kubectl get ${object.kind.toLowerCase()}/${object.metadata.name} -o yaml`;
        throw new Unfilled({ source, message: `output ${name}: ${from} has nothing at ${path}`, hint });
      }
      if (hidden) context.secrets.add(value);
      return { value, secret: hidden, declared: { from, path } };
    },
  };
}

function decoded(secret: KubeObject): KubeObject {
  const entries = Object.entries(isObject(secret.data) ? secret.data : {});
  const data = Object.fromEntries(
    entries.map(([key, value]) => [key, Buffer.from(String(value), "base64").toString()]),
  );
  return { ...secret, data, stringData: data };
}
