// An object's options as annotations.

import { KdeployError, type Problem, problemsOf } from "./errors.js";
import { nearest, nearMiss } from "./hints.js";
import { identityOf, refOf } from "./identity.js";
import { isObject } from "./json.js";
import { type KubeObject, UNKNOWN } from "./object.js";
import { checkOptions, FLUX_PRUNE, mergeOptions, OPTION_ANNOTATIONS, type ResourceOptions } from "./options.js";
import { at, type Path } from "./path.js";
import { rollsPods } from "./pods.js";
import { type Resource, sourceOf } from "./resource.js";

type Annotated = Pick<Resource, "manifest" | "source" | "locate">;

const placeOf = (object: Annotated, path: Path) => ({
  object: refOf(identityOf(object.manifest)),
  source: sourceOf(object, path),
});

/** The text that an object gives for an option's annotation. */
export function optionText({ metadata }: KubeObject, name: string): string | undefined {
  const text = at(metadata.annotations, name) ?? (name === FLUX_PRUNE ? at(metadata.labels, name) : undefined);
  return text === undefined || text === UNKNOWN ? undefined : String(text).trim();
}

/** The options that an object's annotations set. */
export function annotatedOptions(object: Annotated): ResourceOptions {
  let options: ResourceOptions = {};
  for (const [name, read] of OPTION_ANNOTATIONS) {
    const text = optionText(object.manifest, name);
    if (text === undefined) continue;
    try {
      const next = read(text);
      checkOptions(next);
      options = mergeOptions(options, next);
    } catch (error) {
      const problems = problemsOf(error, placeOf(object, ["metadata", "annotations", name]));
      throw new KdeployError(problems.map((problem) => ({ ...problem, message: `${name}: ${problem.message}` })));
    }
  }
  return options;
}

/** By the part after the slash. `depends-on` is the one option whose annotation has another domain. */
const OWN = new Map(
  [...OPTION_ANNOTATIONS.keys()]
    .filter((name) => /^kdeploy\.dev\/|\/depends-on$/.test(name))
    .map((name) => [name.replace(/.*\//, ""), name]),
);

/** Other tools' keep marks are left out: a chart that misspells one deploys under Helm. */
const KNOWN = [...OWN.values(), ...[...OPTION_ANNOTATIONS.keys()].filter((name) => name.startsWith("pulumi.com/"))];
const letters = (name: string) => name.replace(/\W/g, "").toLowerCase();
/** Users of other tools reach for these words. */
const SYNONYMS = new Map([
  ["keep", "retain"],
  ["restart", "restart-consumers"],
]);

function meantBy(name: string): string | undefined {
  if (!/^k\w{5,7}\b|^deploy\.dev|^pulumi|depends/i.test(name)) return undefined;
  const [, domain = "", option = ""] = /^([^/]+)\/(.+)$/.exec(name) ?? [];
  if (/^kdeploy(\.\w+)?$/i.test(domain) || nearMiss(domain, ["kdeploy.dev"])) {
    const near = nearest(option, OWN.keys()) ?? [...OWN.keys()].find((own) => own.length > 3 && option.startsWith(own));
    return OWN.get(near ?? SYNONYMS.get(option) ?? "");
  }
  const written = letters(name.replace(".k8s.io/", ".kubernetes.io/").replaceAll("_", ""));
  return KNOWN.find((known) => letters(known) === written || nearMiss(written, [letters(known)]));
}

/** Pulumi passes over these too, so they are only warnings. */
export function unknownPulumiAnnotations(object: Annotated): Problem[] {
  return Object.keys(object.manifest.metadata.annotations ?? {})
    .filter((name) => name.startsWith("pulumi.com/") && !OPTION_ANNOTATIONS.has(name))
    .map((name) => ({
      ...placeOf(object, ["metadata", "annotations", name]),
      message: `${name} has no effect: it is none of Pulumi's options`,
    }));
}

/** An option that is misspelt or misplaced would silently do nothing, and `protect` is one of them. */
export function misspeltAnnotations(object: Annotated): Problem[] {
  const { manifest } = object;
  return [
    { path: ["metadata", "annotations"], place: "" },
    { path: ["metadata", "labels"], place: " as a label" },
    { path: ["spec", "template", "metadata", "annotations"], place: " in a pod template" },
  ].flatMap(({ path, place }) => {
    const isTemplate = path[0] === "spec";
    const map = !isTemplate || rollsPods(manifest) || manifest.kind === "Job" ? at(manifest, ...path) : undefined;
    return Object.keys(isObject(map) ? map : {}).flatMap((name) => {
      const meant = meantBy(name);
      // kustomize's commonAnnotations go into pod templates too.
      if (!meant || (place ? optionText(manifest, meant) !== undefined : meant === name)) return [];
      if (isTemplate && !meant.startsWith("kdeploy.dev/")) return [];
      const hint = place ? `Write ${meant} under the object's metadata.annotations.` : `Did you mean ${meant}?`;
      return { ...placeOf(object, [...path, name]), message: `${name} has no effect${place}`, hint };
    });
  });
}
