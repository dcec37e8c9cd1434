// An object's options as annotations.
import { distance } from "fastest-levenshtein";
import { KdeployError, type Problem, problemsOf } from "./errors.js";
import { nearest } from "./hints.js";
import { identityOf, refOf } from "./identity.js";
import { isObject } from "./json.js";
import { type KubeObject, UNKNOWN } from "./object.js";
import { checkOptions, FLUX_PRUNE, mergeOptions, OPTION_ANNOTATIONS, type ResourceOptions } from "./options.js";
import { at } from "./path.js";
import { type Resource, sourceOf } from "./resource.js";

type Annotated = Pick<Resource, "manifest" | "source" | "locate">;

const placeOf = (object: Annotated, field: string, name: string) => ({
  object: refOf(identityOf(object.manifest)),
  source: sourceOf(object, ["metadata", field, name]),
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
      const problems = problemsOf(error, placeOf(object, "annotations", name));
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

function meantBy(name: string): string | undefined {
  const [, domain, option] = /^([^/]+)\/(.+)$/.exec(name) ?? [];
  if (!domain || !option || distance(domain.replace(/\..*/, "").toLowerCase(), "kdeploy") > 1) return undefined;
  // `deploy.example.com` is somebody else's domain.
  if (/^deploy\b/.test(domain) && domain !== "deploy.dev") return undefined;
  const near = nearest(option, OWN.keys()) ?? [...OWN.keys()].find((own) => own.length > 3 && option.startsWith(own));
  return OWN.get(near ?? "");
}

/** An option that misses narrowly would silently do nothing, and `protect` is one of them. */
export function misspeltAnnotations(object: Annotated): Problem[] {
  return (["annotations", "labels"] as const).flatMap((field) => {
    const map = object.manifest.metadata[field];
    return Object.keys(isObject(map) ? map : {}).flatMap((name) => {
      const meant = meantBy(name);
      if (!meant || (field === "annotations" && meant === name)) return [];
      const [message, hint] =
        field === "labels"
          ? [`the label ${name} has no effect`, `Write ${meant} under annotations.`]
          : [`${name} has no effect`, `Did you mean ${meant}?`];
      return { ...placeOf(object, field, name), message, hint };
    });
  });
}
