// What a Pulumi program has made up in one load, although Pulumi may have chosen otherwise. See load/moving/move.ts.
import type { Problem, Source } from "./errors.js";

/** An automatic name that the stack has not stored. */
export interface NameGuess {
  is: "name";
  source: Source;
  /** The resource's name, and then those of its aliases. */
  stems: string[];
  /** Absent for a Release. */
  type?: { apiVersion: string; kind: string };
  namespace?: string;
  /** Set if the server has completed the name. */
  generateName?: string;
}

export interface RandomGuess {
  is: "random";
  source: Source;
  /** Its class. */
  kind: string;
  title: string;
  /** The value is not made up, and is only to be compared with the live one. */
  isImported: boolean;
}

/** A refusal that may come only from another guess, as where an import lies in a Namespace whose name is made up. */
export interface Doubt {
  is: "doubt";
  problem: Problem;
}

export type Guess = NameGuess | RandomGuess | Doubt;

/** The stored value that reports a doubt. It never reaches the state. */
export const doubtOf = (problem: Problem) => ({
  [`doubt/${JSON.stringify(problem)}`]: { value: true, guess: { is: "doubt", problem } as Doubt },
});
