import { KdeployError, type Problem, problemsOf, type Source } from "../resource/errors.js";
import { quoteHint } from "../resource/hints.js";
import type { Loaded } from "./input.js";
import { parseManifests } from "./manifests.js";

/**
 * The objects in a tool's output. Its line numbers mean nothing to the user, so each place becomes the file that
 * `fileAt` names for the line, with the rendered line as its excerpt unless that holds a secret.
 */
export function parseRendered(text: string, fileAt: (line: number) => string, scrub = (line: string) => line): Loaded {
  const move = ({ line = 0, excerpt }: Source): Source =>
    excerpt === undefined || scrub(excerpt) !== excerpt ? { file: fileAt(line) } : { file: fileAt(line), excerpt };
  const moved = (problem: Problem): Problem => {
    if (!problem.source) return problem;
    const source = move(problem.source);
    // The hint for quotes repeats the line.
    return { ...problem, source, hint: problem.hint === quoteHint(problem.source) ? quoteHint(source) : problem.hint };
  };
  try {
    // Charts often repeat a label, Helm lets the last one win, and the user cannot edit the chart.
    const { resources, warnings } = parseManifests(text, "", { lastKeyWins: true });
    return {
      warnings: warnings.map(moved),
      resources: resources.map(({ manifest, source, locate }) => ({
        manifest,
        source: move(source),
        locate: (path) => move(locate?.(path) ?? source),
      })),
    };
  } catch (error) {
    throw new KdeployError(problemsOf(error).map(moved));
  }
}
