import type { Sample } from "./measure.js";

export interface Settings {
  runs: number;
  helm: boolean;
}

function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

const round = (value: number) => (value >= 100 ? value.toFixed(0) : value >= 10 ? value.toFixed(1) : value.toFixed(2));
const table = (head: string[], rows: string[][]) =>
  [head, head.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |\n`).join("");

/** Collects samples and targets, and prints their medians and ranges. */
export class Report {
  missed = false;
  private readonly samples = new Map<string, Sample[]>();
  private readonly targets: string[][] = [];

  add(work: string, tool: string, sample: Sample): void {
    console.error(
      `${work}, ${tool}: ${round(sample.seconds)} s, ${sample.requests} requests, ${Math.round(sample.megabytes)} MB`,
    );
    const key = `${work}\n${tool}`;
    this.samples.set(key, [...(this.samples.get(key) ?? []), sample]);
  }

  of(work: string, tool = "kdeploy"): Sample {
    const samples = this.samples.get(`${work}\n${tool}`);
    if (!samples) throw new Error(`Nothing was measured for ${work}, ${tool}`);
    const middle = (field: keyof Sample) => median(samples.map((sample) => sample[field]));
    return { seconds: middle("seconds"), requests: middle("requests"), megabytes: middle("megabytes") };
  }

  target(what: string, measured: number, bound: "at least" | "at most", wanted: number, unit: string): void {
    const met = bound === "at least" ? measured >= wanted : measured <= wanted;
    this.missed ||= !met;
    this.targets.push([
      what,
      `${Number.isInteger(measured) ? measured : round(measured)}${unit}`,
      `${bound} ${wanted}${unit}`,
      met ? "met" : "**missed**",
    ]);
  }

  markdown(): string {
    const works = [...new Set([...this.samples.keys()].map((key) => key.split("\n")[0]))];
    const rows = [...this.samples.keys()]
      .map((key) => key.split("\n"))
      .sort(([a], [b]) => works.indexOf(a) - works.indexOf(b))
      .map(([work, tool]) => {
        const { seconds, requests, megabytes } = this.of(work, tool);
        const times = (this.samples.get(`${work}\n${tool}`) ?? []).map((sample) => sample.seconds);
        return [
          work,
          tool,
          round(seconds),
          times.length > 1 ? `${round(Math.min(...times))}–${round(Math.max(...times))}` : "once",
          String(Math.round(requests)),
          megabytes ? String(Math.round(megabytes)) : "-",
        ];
      });
    return `${table(["target", "measured", "wanted", "result"], this.targets)}\n${table(["work", "tool", "seconds", "range", "requests", "peak MB"], rows)}`;
  }
}
