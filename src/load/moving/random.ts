// Recovers the random values that Pulumi has made, from the objects and the releases that hold them.
import { releaseOf } from "../../resource/helm-record.js";
import { identityOf, keyFor, refOf } from "../../resource/identity.js";
import { normalize } from "../../resource/normalize.js";
import type { KubeObject } from "../../resource/object.js";
import { at, formatPath, leavesOf } from "../../resource/path.js";
import { isByPulumi } from "../../resource/pulumi.js";
import { isSecretObject } from "../../resource/secret-marks.js";
import type { Kept } from "../../sdk/random/kept.js";
import { escaped, KINDS } from "../../sdk/random/kinds.js";
import { counterpart } from "../chart/deployed.js";
import { decoded } from "../chart/lookup.js";
import { DISTINCT, type StandIn, StandIns } from "./stand-ins.js";
import { type Answer, expires, isFree, type Pair, type Survey } from "./survey.js";

/** A text of the input that holds a stand-in. */
interface Place {
  /** For messages. */
  where: string;
  text: string;
  /** Undefined where nothing is deployed. */
  live?: string;
  isUnreadable?: boolean;
}

interface Reading {
  of: StandIn;
  result: string;
  where: string;
  /** Set if it comes from this object's name. */
  name?: { subject: string; isLoose: boolean };
}

function placesIn(pair: Pair, standIns: StandIns): Place[] {
  const { manifest: written, live, isUnreadable } = pair;
  // A Job that has gone may not run again, and then a new value would reach nothing.
  if (!live && !isUnreadable && expires(pair)) return [];
  const { manifest } = normalize(written);
  return leavesOf(manifest).map(([path, value]) => {
    // A RandomId's base64 is the data itself, and decodes to no text.
    const isEncoded = isSecretObject(manifest) && path[0] === "data" && standIns.in(decoded(value)).length > 0;
    const textOf = (one: unknown) => (isEncoded ? decoded(one) : String(one));
    const other = live && isFree(live) ? counterpart(manifest, path, live) : undefined;
    // Its name may hold a stand-in.
    const where = `${formatPath(path)} of ${live ? refOf(identityOf(live)) : `a ${manifest.kind}`}`;
    return { where, text: textOf(value), live: other === undefined ? other : textOf(other), isUnreadable };
  });
}

/** An object that was applied with nothing but its name has no field manager. */
const mayBePulumis = (one: KubeObject, release: Pair["release"]) =>
  isFree(one) && (isByPulumi(one) || !one.metadata.managedFields?.length || Boolean(release && releaseOf(one)));

/** An object of Pulumi's whose name has the shape of one that a callback has cut or hashed from the value. */
async function namedAfter(survey: Survey, title: string, pairs: Pair[]): Promise<KubeObject | undefined> {
  const texts =
    survey.known.input.generated?.flatMap((one) => (one.title === title ? [...one.texts.keys()] : [])) ?? [];
  for (const { manifest, release, live } of pairs) {
    const { name = "", namespace = "" } = manifest.metadata;
    const text = live ? undefined : texts.find((one) => name.includes(one));
    if (!text) continue;
    const shape = new RegExp(`^${name.split(text).map(escaped).join(`.{${text.length}}`)}$`);
    const listed = await survey.known.reads.list(manifest, namespace);
    const found = listed?.find((one) => mayBePulumis(one, release) && shape.test(one.metadata.name));
    if (found) return found;
  }
  return undefined;
}

/** A name with a stand-in finds no object. So the objects of its kind are searched for a name of that shape. */
async function readNames(survey: Survey, standIns: StandIns, pairs: Pair[]) {
  const own = new Set(survey.items.map(({ key }) => key));
  const readings: Reading[] = [];
  const unlisted = new Map<StandIn, string>();
  for (const { manifest, release, live, autoNamed } of pairs) {
    const { name = "", namespace = "" } = manifest.metadata;
    if (live || autoNamed || standIns.in(name).length === 0) continue;
    const listed = await survey.known.reads.list(manifest, namespace);
    if (!listed) for (const one of standIns.in(name)) unlisted.set(one, `the name of each ${manifest.kind}`);
    for (const one of listed ?? []) {
      if (own.has(keyFor(one)) || !mayBePulumis(one, release)) continue;
      const where = `the name of ${refOf(identityOf(one))}`;
      for (const reading of standIns.read(name, one.metadata.name, { partly: false }))
        readings.push({ ...reading, where, name: { subject: keyFor(one), isLoose: standIns.isBare(name) } });
    }
  }
  return { readings, unlisted };
}

/** `tried` takes each short stand-in that the live objects seem to have already. Only another draw can tell if that is chance. */
export async function recoverValues(
  survey: Survey,
  tried: Record<string, string>,
): Promise<Answer & { isRetried?: boolean }> {
  const wanted = survey.known.guesses.flatMap((guess) =>
    guess.is === "random" ? { ...guess, ...(guess.value as Kept), kind: KINDS[guess.kind as keyof typeof KINDS] } : [],
  );
  const answer: Answer & { isRetried?: boolean } = { found: [], problems: [] };
  if (wanted.length === 0) return answer;
  const [pairs, releases] = await Promise.all([survey.pairs(), survey.releases()]);
  const standIns = new StandIns(wanted);
  const inValues = releases.flatMap(({ values, live }) =>
    leavesOf(values).map(([path, value]): Place => {
      const other = at(live, ...path);
      const where = `the value ${formatPath(path)} of a release`;
      return { where, text: String(value), live: other === undefined ? other : String(other) };
    }),
  );
  const deployed = survey.items.filter(({ key }) => survey.known.state.objects[key]);
  const places = [...[...pairs, ...deployed].flatMap((one) => placesIn(one, standIns)), ...inValues].filter(
    ({ text }) => standIns.in(text).length > 0,
  );
  const inFields = places.flatMap(({ text, live, where }): Reading[] =>
    live === undefined ? [] : standIns.read(text, live).map((reading) => ({ ...reading, where })),
  );
  const { readings: inNames, unlisted } = await readNames(survey, standIns, pairs);
  const isMoving = await survey.isMoving();

  for (const one of wanted) {
    const { key, args, source, title } = one;
    const refuse = (why: string) =>
      answer.problems.push({
        source,
        message: `the value that Pulumi may have made for ${title} cannot be recovered: ${why}`,
        hint: "Give it as the import option, from secret config. `pulumi stack export --show-secrets` has it. If the resource is new, add it after the first `up`.",
      });
    const own = places.filter(({ text }) => standIns.in(text).includes(one));
    const [fields = [], names = []] = [inFields, inNames].map((all) => all.filter(({ of }) => of === one));
    const changed = [fields, names]
      .map((all) => all.filter(({ result }) => result !== one.result))
      .find(({ length }) => length);
    const [first] = changed ?? [];
    const second = changed?.find(({ result }) => result !== first?.result);
    const unmatched = own.find(({ live, text }) => live !== undefined && live !== text);
    const hidden = survey.isFirst && (own.find(({ isUnreadable }) => isUnreadable)?.where ?? unlisted.get(one));
    // The arguments allow no other draw, or this one is too long to be there by chance.
    const isSame = fields.length > 0 && (tried[key] === one.result || one.result.length >= DISTINCT);
    if (one.isImported) {
      const message = `${title} imports another value than ${first?.where} holds`;
      if (first && !first.name && fields.every(({ result }) => result !== one.result))
        answer.problems.push({
          source,
          message,
          hint: "Correct the import option, or remove it to keep the live value.",
        });
    } else if (first && second) refuse(`${first.where} and ${second.where} disagree`);
    else if (first || (isSame && !unmatched)) {
      const result = first?.result ?? one.result;
      const claim = first?.name && { source, title, id: result, ...first.name };
      answer.found.push({ key, stored: { value: { args, result }, secret: true }, claim });
    } else if (fields.length > 0 && !tried[key]) {
      tried[key] = one.result;
      answer.isRetried = true;
    } else if (unmatched) refuse(`${unmatched.where} holds no value that its arguments could make`);
    else if (hidden) refuse(`this account may not read ${hidden}`);
    else if (isMoving && (own.length === 0 || tried[key])) refuse("no object holds it as it is");
    else if (survey.isFirst && own.length === 0) {
      const named = await namedAfter(survey, title, pairs);
      if (named) refuse(`the name of ${refOf(identityOf(named))} holds it only in part`);
    }
  }
  return answer;
}
