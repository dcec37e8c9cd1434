import { createHash } from "node:crypto";
import { annotatedOptions, misspeltAnnotations, unknownPulumiAnnotations } from "./annotations.js";
import { formatSource, KdeployError, type Problem, problemsOf } from "./errors.js";
import {
  canonicalGroup,
  findRef,
  groupKind,
  groupOf,
  type Identity,
  identityOf,
  keyOf,
  matchesRef,
  namesRelease,
  parseKey,
  parseRef,
  refOf,
} from "./identity.js";
import { deepEqual } from "./json.js";
import { definedKind, isBuiltInNamespaced } from "./kinds.js";
import { getOrCreate } from "./maps.js";
import { normalize } from "./normalize.js";
import type { KubeObject } from "./object.js";
import { checkOptions, mergeOptions, type Override } from "./options.js";
import { patchIdentity } from "./patch.js";
import { type Path, textAt, withValue } from "./path.js";
import type { Release } from "./release.js";
import type { AwaitedGroup, EdgeKind } from "./resource.js";
import { groupKey, type ResolvedResource, type Resource, sourceOf } from "./resource.js";

export interface ResolveOptions {
  stack: string;
  /** Given to namespaced objects that name none. Without it, as in `render`, they stay without one. */
  namespace?: string;
  /** Refuse objects that name another namespace, as kubectl does under `-n`. */
  onlyThisNamespace?: boolean;
  /** What the cluster says of a kind's scope, if it knows the kind. */
  namespaced?(apiVersion: string, kind: string): boolean | undefined;
  overrides?: Override[];
  /** Applies the patches of `overrides`. */
  patch?(resource: Resource, id: Identity): Resource;
}

/**
 * Settles each resource's identity and options, and folds identical duplicates. Throws all errors together.
 * `matches`: the objects that each override matches.
 */
export function resolveResources(
  resources: Resource[],
  options: ResolveOptions,
): { objects: ResolvedResource[]; warnings: Problem[]; matches: Map<Override, ResolvedResource[]> } {
  const errors: Problem[] = [];
  const warnings: Problem[] = [];
  const byKey = new Map<string, ResolvedResource>();
  const byResource = new Map<Resource, ResolvedResource>();
  const settle = settler(resources, options);

  for (const resource of resources) {
    try {
      const settled = settle(resource);
      const id = identityOf(settled);
      const stack = `${options.namespace}/${options.stack}`;
      const patch = resource.patch === undefined ? undefined : patchIdentity(settled, resource.patch, stack);
      const key = patch?.key ?? keyOf(id);
      const patched = options.patch?.({ ...resource, manifest: settled }, parseKey(key));
      const { source, evaluate } = patched ?? resource;
      const normalized = normalize(patched?.manifest ?? settled);
      const { manifest } = normalized;
      const object = refOf(id);
      const twin = byKey.get(key);
      if (twin && (resource.release?.crd || twin.declared.every(({ release }) => release?.crd))) {
        // As under Helm, a chart's `crds/` give way to a copy that is there already.
        const [used, unused] = resource.release?.crd ? [twin.source, resource.source] : [resource.source, twin.source];
        if (!deepEqual(twin.manifest, manifest))
          warnings.push({ object, source: unused, message: `is left out for the copy in ${used.file}, which differs` });
        if (!resource.release?.crd) Object.assign(twin, { manifest, source, evaluate });
      } else if (twin && (!deepEqual(twin.manifest, manifest) || resource.evaluate)) {
        const message = `is defined twice, and differently: the other is at ${formatSource(twin.source)}`;
        throw new KdeployError({ object, message, hint: "Remove one, or give it another name." });
      }
      const locate = (path: Path) => sourceOf(patched ?? resource, normalized.writtenPath(path));
      const resolved = twin ?? {
        ...patch,
        key,
        id,
        manifest,
        source,
        locate,
        evaluate,
        options: {},
        needs: [],
        declared: [],
      };
      resolved.options = mergeOptions(mergeOptions(annotatedOptions(resolved), resolved.options), resource.options);
      checkOptions(resolved.options);
      errors.push(...misspeltAnnotations(resolved));
      warnings.push(...unknownPulumiAnnotations(resolved));
      resolved.declared.push(resource);
      byKey.set(key, resolved);
      byResource.set(resource, resolved);
      for (const { message, path } of normalized.warnings)
        warnings.push({ message, object, source: sourceOf(resource, path) });
    } catch (error) {
      errors.push(...problemsOf(error, { source: resource.source }));
    }
  }

  const objects = [...byKey.values()];
  const matches = new Map<Override, ResolvedResource[]>();
  for (const override of options.overrides ?? []) {
    try {
      checkOptions(override.options);
      const ref = parseRef(override.match);
      const matched = objects.filter((object) => matchesRef(ref, parseKey(object.key), partOf(object)?.release));
      for (const object of matched) object.options = mergeOptions(object.options, override.options);
      matches.set(override, matched);
    } catch (error) {
      errors.push(...problemsOf(error, { source: override.source }));
    }
  }
  if (errors.length === 0) errors.push(...resolveNeeds(objects, byResource, matches));
  if (errors.length > 0) throw new KdeployError(errors);
  return { objects, warnings, matches };
}

/** Gives the function that fills in a manifest's name and namespace. */
function settler(resources: Resource[], options: ResolveOptions): (resource: Resource) => KubeObject {
  const whole = resources.filter(({ patch }) => patch === undefined);
  const scopes = new Map(whole.map(({ manifest }) => [definedKind(manifest), textAt(manifest, "spec", "scope")]));
  const generated = new Map<string, number>();
  return (resource) => {
    let { manifest } = resource;
    const { apiVersion, kind } = manifest;
    const { name, generateName, namespace: written } = manifest.metadata;
    const scope = scopes.get(groupKind(manifest));
    const namespaced = scope
      ? scope !== "Cluster"
      : (options.namespaced?.(apiVersion, kind) ??
        isBuiltInNamespaced(groupOf(apiVersion), kind) ??
        resource.namespaced ??
        true);
    if (namespaced && written && options.onlyThisNamespace && written !== options.namespace) {
      throw new KdeployError({
        source: sourceOf(resource, ["metadata", "namespace"]),
        message: `${kind}/${name} is in namespace "${written}", but -n says "${options.namespace}"`,
        hint: "Leave out -n, or take the namespace out of the manifest.",
      });
    }
    const namespace = namespaced ? written || options.namespace : undefined;
    if (namespace !== written) manifest = withValue(manifest, ["metadata", "namespace"], namespace);
    if (name) return manifest;
    if (!generateName) throw new KdeployError({ message: `this ${kind} has no name`, hint: "Set metadata.name." });
    // Apply needs a name, and the stack needs the same one on every run.
    const family = `${groupKind(manifest)}/${written ?? ""}/${generateName}`;
    const count = generated.get(family) ?? 0;
    generated.set(family, count + 1);
    const suffix = createHash("sha256").update(`${options.stack}/${family}/${count}`).digest("hex").slice(0, 5);
    return withValue(manifest, ["metadata", "name"], generateName.slice(0, 58) + suffix);
  };
}

const partOf = ({ declared }: ResolvedResource) => declared.find(({ release }) => release)?.release;

/** Each release, with the group of all its objects. */
function releaseGroups(resources: Resource[]): Map<Release, AwaitedGroup> {
  const groups = new Map<Release, AwaitedGroup>();
  for (const resource of resources) {
    const { release } = resource.release ?? {};
    if (release)
      getOrCreate(groups, release, () => ({ name: `Release/${release.name}`, members: [] })).members.push(resource);
  }
  return groups;
}

/** What `dependsOn: Release/NAME` makes an object wait for. */
function awaitedOf(object: ResolvedResource, release: Release, group: AwaitedGroup): (AwaitedGroup | Resource)[] {
  // The release cannot be installed before its namespace exists.
  if (groupKind(object.id) === "Namespace" && object.id.name === release.namespace) return [];
  if (!object.declared.some((one) => one.release?.release === release)) return [group];
  // Within the release, only a post hook can wait for the ordinary objects.
  return partOf(object)?.stage === "post" ? group.members.filter((one) => one.release?.stage === "body") : [];
}

function resolveNeeds(
  objects: ResolvedResource[],
  byResource: Map<Resource, ResolvedResource>,
  matches: Map<Override, ResolvedResource[]>,
): Problem[] {
  const errors = new Map<string, Problem>();
  const releases = [...releaseGroups([...byResource.keys()])];
  const byName = new Map<string, { key: string; id: Identity }[]>();
  for (const { key } of objects) getOrCreate(byName, parseKey(key).name, () => []).push({ key, id: parseKey(key) });
  const groups = new Map<AwaitedGroup, { key: string; members: Set<ResolvedResource> }>();
  const names = new Map<string, number>();
  const resolveGroup = (group: AwaitedGroup) =>
    getOrCreate(groups, group, () => {
      const count = (names.get(group.name) ?? 0) + 1;
      names.set(group.name, count);
      const key = groupKey(count > 1 ? `${group.name} (${count})` : group.name);
      const members = new Set(group.members.flatMap((member) => byResource.get(member) ?? []));
      for (const member of members) member.groups = [...(member.groups ?? []), key];
      return { key, members };
    });

  for (const object of objects) {
    if (object.patchManager && byName.get(object.id.name)?.some(({ key }) => key === keyOf(object.id)))
      object.needs.push({ key: keyOf(object.id), kind: "exists" });
    const need = (on: AwaitedGroup | Resource, kind: EdgeKind) => {
      const group = "members" in on ? resolveGroup(on) : undefined;
      // A duplicate can make an object a member of the group that it waits for.
      if (group && !group.members.has(object)) object.needs.push({ key: group.key, kind });
      else
        for (const target of "members" in on ? (group?.members ?? []) : [byResource.get(on)])
          if (target && target !== object) object.needs.push({ key: target.key, kind });
    };
    for (const { on, kind } of object.declared.flatMap((resource) => resource.needs ?? [])) need(on, kind);
    for (const text of object.options.dependsOn ?? []) {
      try {
        const ref = parseRef(text);
        const named = releases.filter(([release]) => namesRelease(ref, release));
        for (const on of named.flatMap((one) => awaitedOf(object, ...one))) need(on, "ready");
        if (named.length > 0) continue;
        const target = findRef(text, byName.get(ref.name) ?? [], object.id.namespace);
        const group = ref.group ?? ref.scope;
        if (!target && group === undefined) {
          const charts = releases.map(([, { name }]) => name).join(", ") || "none";
          throw new KdeployError({
            message: `depends on ${text}, which is not in the stack`,
            hint: /^release/i.test(ref.kind)
              ? `The stack's charts: ${charts}. For another project's, list that project under needs:.`
              : "Name an object outside the stack as GROUP/namespaces/NS/KIND/NAME or GROUP/KIND/NAME.",
          });
        }
        const outside = {
          group: canonicalGroup(group ?? "", ref.kind),
          kind: ref.kind,
          namespace: ref.namespace ?? "",
          name: ref.name,
        };
        object.needs.push({ key: target?.key ?? keyOf(outside), kind: "ready" });
      } catch (error) {
        const [override] =
          [...matches].find(
            ([{ options }, matched]) => options.dependsOn?.includes(text) && matched.includes(object),
          ) ?? [];
        const source =
          override?.source ?? sourceOf(object, ["metadata", "annotations", "config.kubernetes.io/depends-on"]);
        // An override's mistake is reported once, however many objects it matches.
        const place = `${override ? formatSource(source) : object.key} ${text}`;
        for (const problem of problemsOf(error, { source, object: refOf(object.id) })) errors.set(place, problem);
      }
    }
  }
  return [...errors.values()];
}
