import { count, oneLine } from "../text.js";

// Text that kdeploy did not write reaches Markdown only through `code` or `fenced`, where it cannot be markup,
// a link or a mention.

const LINE_LENGTH = 500;

export const bytes = (text: string) => Buffer.byteLength(text);

function shorten(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length).replace(/[\ud800-\udbff]$/, "")}…` : text;
}

function longerThanAnyRun(text: string, least: number): string {
  return "`".repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least));
}

/** Not for tables, whose cells end at a `|` even within code, nor for HTML blocks, which know no code spans. */
export function code(text: string): string {
  const content = shorten(oneLine(text), 300) || " ";
  const ticks = longerThanAnyRun(content, 1);
  return content.includes("`") ? `${ticks} ${content} ${ticks}` : `${ticks}${content}${ticks}`;
}

export function fenced(lines: string[], language = "text"): string {
  const content = lines.join("\n");
  const fence = longerThanAnyRun(content, 3);
  return `${fence}${language}\n${content}\n${fence}`;
}

/** The first lines that fit in about `limit` bytes, and then how many did not. */
export function within(lines: string[], limit: number): string[] {
  const kept: string[] = [];
  let room = limit;
  for (const line of lines) {
    const short = shorten(line, LINE_LENGTH);
    room -= bytes(short) + 1;
    if (room < 0) return [...kept, `… ${count(lines.length - kept.length, "more line")}`];
    kept.push(short);
  }
  return kept;
}

/** For a `<summary>`. GitHub makes no links or mentions within `<code>`. */
export function htmlCode(text: string): string {
  return `<code>${shorten(oneLine(text), 300).replace(/[&<>"`]/g, (character) => `&#${character.charCodeAt(0)};`)}</code>`;
}

export function folded(summaryHtml: string, body: string): string {
  return `<details><summary>${summaryHtml}</summary>\n\n${body}\n\n</details>`;
}
