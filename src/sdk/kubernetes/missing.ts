// The names of `@pulumi/kubernetes` that kdeploy refuses: removed API versions, and List resources.
import type { Problem } from "../../resource/errors.js";
import { nearest } from "../../resource/hints.js";
import { placeholder, withPlaceholders } from "../unsupported.js";
import * as kinds from "./generated/kinds.js";
import { LIST_HINT } from "./token-resource.js";

const groups: [string, Record<string, object>][] = Object.entries(kinds);

/** Each class, as `[group, version, kind]`. */
const classes = () =>
  groups.flatMap(([group, versions]) =>
    Object.entries(versions).flatMap(([version, members]) =>
      Object.keys(members).map((kind) => [group, version, kind]),
    ),
  );

function hintFor(group: string, kind: string): string {
  if (kind.endsWith("List")) return LIST_HINT;
  const all = classes();
  const meant = nearest(
    kind,
    all.map((path) => path[2] ?? ""),
  );
  const same = all.filter((path) => path[2] === meant);
  const served = same.findLast((path) => path[0] === group) ?? same.at(-1);
  const custom = "write new k8s.apiextensions.CustomResource(name, { apiVersion, kind, … }).";
  return served
    ? `Use k8s.${served.join(".")}. For a cluster that serves another version, ${custom}`
    : `Kubernetes does not serve it by default. If your cluster does, ${custom}`;
}

function explain(path: string[]): Problem {
  const [group = "", version, kind = version ?? ""] = path;
  return { message: `k8s.${path.slice(0, 3).join(".")} is not supported`, hint: hintFor(group, kind) };
}

/** Stands for a group, a version or a class that does not exist. */
export const missing = (...path: string[]): never => placeholder(explain, path);

for (const [group, versions] of groups) {
  withPlaceholders(versions, /^v\d/, (rest) => explain([group, ...rest]));
  for (const [version, members] of Object.entries(versions))
    withPlaceholders(members, /^[A-Z]/, (rest) => explain([group, version, ...rest]));
}
