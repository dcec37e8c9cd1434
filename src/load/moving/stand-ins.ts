// Reads a random value out of a live text, by where its stand-in lies in the text that the program gives now.
// With the stand-in `Xk29`, `pg://app:Xk29@db` and the live `pg://app:a7Qm@db` give `a7Qm`.
import type { Kept } from "../../sdk/random/kept.js";
import { escaped, type Form, type RandomKind } from "../../sdk/random/kinds.js";

/** How much of the text around a stand-in must be the same, where the whole is not. */
const CONTEXT = { before: 24, after: 3 };
/** A shorter stand-in occurs by chance too. */
export const DISTINCT = 7;

export interface StandIn extends Kept {
  key: string;
  kind: RandomKind;
}

/** A stand-in as one text. Several forms may give the same. */
interface Hole {
  of: StandIn;
  forms: Form[];
  pattern: string;
}

export class StandIns {
  readonly #holes = new Map<string, Hole>();
  readonly #finder: RegExp;

  constructor(all: StandIn[]) {
    for (const of of all) {
      for (const form of of.kind.forms(of.args)) {
        const text = form.write(of.result);
        const forms = [...(this.#holes.get(text)?.forms ?? []), form];
        this.#holes.set(text, { of, forms, pattern: forms.map((one) => one.pattern(of.args)).join("|") });
      }
    }
    const texts = [...this.#holes.keys()].sort((a, b) => b.length - a.length);
    const whole = (text: string) =>
      /^\d+$/.test(text) && text.length < DISTINCT ? `(?<!\\d)${text}(?!\\d)` : escaped(text);
    this.#finder = new RegExp(`(${texts.map(whole).join("|")})`, "u");
  }

  /** The stand-ins in a text, and the texts around them. */
  #split(text: string): { fixed: string[]; holes: Hole[] } {
    const parts = text.split(this.#finder);
    return {
      fixed: parts.filter((_, index) => index % 2 === 0),
      holes: parts.flatMap((part, index) => (index % 2 === 1 && this.#holes.get(part)) || []),
    };
  }

  in(text: string): StandIn[] {
    return this.#split(text).holes.map(({ of }) => of);
  }

  /** Whether the text is stand-ins and little else. */
  isBare(text: string): boolean {
    return !/\w/.test(this.#split(text).fixed.join(""));
  }

  /** The values that `live` has in place of the stand-ins in `text`. With `partly`, the two may differ elsewhere too. */
  read(text: string, live: string, { partly = true } = {}): { of: StandIn; result: string }[] {
    const { fixed, holes } = this.#split(text);
    const around = (before = "", { pattern }: Hole, after = "") => `${before}(${pattern})${after}`;
    const source = holes.map((hole, index) => around(escaped(fixed[index] ?? ""), hole)).join("");
    const whole = new RegExp(`^${source}${escaped(fixed.at(-1) ?? "")}$`, "u").exec(live);
    return holes.flatMap((hole, index) => {
      const [before = [], after = []] = [index, index + 1].map((at) => [...(fixed[at] ?? "")]);
      const nearby = () => {
        const start = index === 0 && before.length < CONTEXT.before ? "^" : "";
        const end = index === holes.length - 1 && after.length < CONTEXT.after ? "$" : "";
        const [left, right] = [before.slice(-CONTEXT.before), after.slice(0, CONTEXT.after)].map((one) =>
          escaped(one.join("")),
        );
        const matches = [...live.matchAll(new RegExp(around(start + left, hole, right + end), "gu"))];
        return matches.length === 1 && start + left && right + end ? matches[0]?.[1] : undefined;
      };
      const found = whole ? whole[index + 1] : partly ? nearby() : undefined;
      return found === undefined
        ? []
        : valuesIn(found, hole)
            .slice(0, 1)
            .map((result) => ({ of: hole.of, result }));
    });
  }
}

function valuesIn(text: string, { of, forms }: Hole): string[] {
  return forms.flatMap(({ read, write }) => {
    try {
      return write(read(text)) === text && of.kind.fits(read(text), of.args) ? read(text) : [];
    } catch {
      // The text is not in this encoding.
      return [];
    }
  });
}
