// A saved plan masks secret values, so it vouches for them by digests, and `up --plan` writes no other value.
// A plain digest would let whoever has the plan guess a password. So the digests' key is agreed with the stack's public
// key, which even a read-only account can read, and only the stack's private key gives that key again. A first deploy,
// and a stack under --state file, has no key pair. There the key is scrypt of all the secret values together.

import { createHmac, randomBytes, scryptSync } from "node:crypto";
import { carry } from "../plan/mask.js";
import type { Basis, Vouched } from "../plan/plan.js";
import { withRecipes } from "../resource/generated.js";
import { canonicalJson, deepEqual } from "../resource/json.js";
import { at, formatPath, type Path } from "../resource/path.js";
import { plainTextAt } from "../resource/secret-marks.js";
import { newPlanKey, publicKeyOf, sharedKey } from "../state/plan-key.js";
import { allPlanned, type Planned, type PlannedPatch, type Proposal } from "./preview/proposal.js";
import { partOf, reviewedParts } from "./preview/release-parts.js";

/** OWASP's setting for 32 MiB of memory. */
const SCRYPT = { N: 2 ** 15, r: 8, p: 3, maxmem: 2 ** 26 };

type Values = Record<string, Record<string, unknown>>;

const hmac = (key: Buffer | string, value: unknown) =>
  createHmac("sha256", key).update(canonicalJson(value)).digest("base64url");

/** A chart makes up other values in the run that applies the plan, and from the same text around them. */
const recipesOf = (object: Planned["object"]) =>
  Object.entries(partOf(object)?.recipes ?? {}).map(([path, recipe]) => [`${path} (generated)`, recipe] as const);

/** By key and path, the secret values that a plan stands for. Of a generated value, that is how it is made. */
export function valuesOf(proposal: Proposal): Values {
  const { generated } = proposal;
  const entries = [...allPlanned(proposal)].flatMap(([key, { object }]) => {
    const values = reviewedParts(object).vouched.map((path) => {
      const text = plainTextAt(object.manifest, path);
      // Decoding loses bytes that are no UTF-8, so a value with no random part is taken as it is written.
      const recipe = text && withRecipes(text, generated);
      return [formatPath(path), recipe === text ? at(object.manifest, ...path) : recipe] as const;
    });
    const all = [...values, ...recipesOf(object)];
    return all.length > 0 ? [[key, Object.fromEntries(all)] as const] : [];
  });
  return Object.fromEntries(entries);
}

const keyFromValues = (values: Values, salt: string) => scryptSync(canonicalJson(values), salt, 32, SCRYPT);

export function vouchFor(proposal: Proposal): Vouched {
  const values = valuesOf(proposal);
  const { planKey, planPublicKey = planKey && publicKeyOf(planKey) } = proposal.document;
  if (planPublicKey) {
    const once = newPlanKey();
    return { publicKey: publicKeyOf(once), digests: digestsOf(values, sharedKey(once, planPublicKey)) };
  }
  const salt = randomBytes(16).toString("base64url");
  return { salt, digests: Object.keys(values).length > 0 ? digestsOf(values, keyFromValues(values, salt)) : {} };
}

function digestsOf(values: Values, secret: Buffer): Vouched["digests"] {
  const entries = Object.entries(values).map(([key, own]) => [
    key,
    Object.fromEntries(Object.entries(own).map(([path, value]) => [path, hmac(secret, [key, path, value])])),
  ]);
  return Object.fromEntries(entries);
}

/** Whether the step leaves the value at this path as the live object has it. */
function isLive({ object: { manifest }, live, step }: Planned | PlannedPatch, path: Path): boolean {
  if (step.action === "same" && !step.unread) return true;
  return carry(path, manifest, live).some((place) => deepEqual(at(live, ...place), at(manifest, ...path)));
}

/** By key and path, whether the plan's digest is that of today's value. */
function verify(vouched: Vouched, proposal: Proposal): (key: string, path: string) => boolean {
  const now = valuesOf(proposal);
  const listed = Object.fromEntries(
    Object.entries(vouched.digests).map(([key, own]) => [
      key,
      Object.fromEntries(Object.keys(own).map((path) => [path, now[key]?.[path]])),
    ]),
  );
  const { planKey } = proposal.document;
  if (Object.keys(listed).length === 0) return () => false;
  const secret =
    "salt" in vouched ? keyFromValues(listed, vouched.salt) : planKey && sharedKey(planKey, vouched.publicKey);
  const digests = secret ? digestsOf(listed, secret) : {};
  return (key, path) => digests[key]?.[path] === vouched.digests[key]?.[path];
}

/** The keys of the objects whose secret values are not those of the plan. */
export function unvouched({ vouched, secrets }: Basis, proposal: Proposal): Set<string> {
  const matches = vouched && verify(vouched, proposal);
  const { planKey } = proposal.document;
  const differing = [...allPlanned(proposal)].filter(([key, planned]) => {
    const paths = reviewedParts(planned.object).vouched;
    if (vouched && matches) {
      const isListed = (path: Path) => vouched.digests[key]?.[formatPath(path)] !== undefined;
      if (recipesOf(planned.object).some(([name]) => vouched.digests[key]?.[name] && !matches(key, name))) return true;
      return paths.some((path) => !(isListed(path) ? matches(key, formatPath(path)) : isLive(planned, path)));
    }
    // An older plan has one digest for each object, or none. With none, it may create the object but overwrite nothing.
    if (!planKey || !secrets[key])
      return planned.step.action !== "create" && !paths.every((path) => isLive(planned, path));
    return secrets[key] !== hmac(planKey, [key, paths.map((path) => at(planned.object.manifest, ...path))]);
  });
  return new Set(differing.map(([key]) => key));
}
