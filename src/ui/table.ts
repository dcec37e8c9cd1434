import { isObject, stringifyJson } from "../resource/json.js";
import { paintFor } from "./terminal.js";
import { oneLine, paragraphs } from "./text.js";
import { padToWidth, widthOf } from "./wrap.js";

/** Cells lined up under each other. `style` colours a cell once it is padded. */
export function columns(rows: string[][], style = (cell: string, _row: number, _column: number) => cell): string[] {
  const widths: number[] = [];
  for (const row of rows) {
    for (const [column, cell] of row.entries()) widths[column] = Math.max(widths[column] ?? 0, widthOf(cell));
  }
  return rows.map((row, index) => {
    const last = row.findLastIndex((cell) => cell !== "");
    return row
      .slice(0, last + 1)
      .map((cell, column) => style(column === last ? cell : padToWidth(cell, widths[column] ?? 0), index, column))
      .join("   ");
  });
}

/** Leaves out as few of the `spare` columns, in their order, as make the table fit the width. */
export function headedLines(header: string[], rows: string[][], width = Infinity, spare: string[] = []): string[] {
  const paint = paintFor(process.stdout);
  const lines = columns(
    [header, ...rows].map((row) => row.map(oneLine)),
    (cell, row) => (row === 0 ? paint.bold(cell) : cell),
  );
  const [next, ...rest] = spare;
  if (next === undefined || lines.every((line) => widthOf(line) <= width)) return lines;
  const without = (row: string[]) => row.filter((_, column) => header[column] !== next);
  return headedLines(without(header), rows.map(without), width, rest);
}

function cellOf(value: unknown): string {
  if (value === undefined || value === null) return "";
  if (value instanceof Date) return value.toJSON() ?? "";
  if (value instanceof Set) return cellOf([...value]);
  if (value instanceof Map) return cellOf(Object.fromEntries(value));
  if (Array.isArray(value) && value.every((item) => typeof item !== "object")) return value.join(", ");
  return typeof value === "object" ? stringifyJson(value) : String(value);
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  isObject(value) && !(value instanceof Date || value instanceof Set || value instanceof Map);

/** A nested object's fields get columns of their own, one level down; anything deeper is JSON. */
function cellsOf(row: unknown): Map<string, string> {
  if (Array.isArray(row)) return new Map(row.map((item, index) => [String(index), cellOf(item)]));
  if (!isRecord(row)) return new Map([["value", cellOf(row)]]);
  const { kind, apiVersion, metadata } = row;
  if (typeof kind === "string" && typeof apiVersion === "string" && isObject(metadata)) {
    // A whole Kubernetes object would be hundreds of columns wide.
    return cellsOf({ kind, namespace: metadata.namespace, name: metadata.name, created: metadata.creationTimestamp });
  }
  return new Map(
    Object.entries(row).flatMap(([key, value]): [string, string][] =>
      isRecord(value)
        ? Object.entries(value).map(([inner, item]) => [`${key}.${inner}`, cellOf(item)])
        : [[key, cellOf(value)]],
    ),
  );
}

/** Objects become a table with a column for each field; scalars, a line each. No rows give no text. */
export function formatTable(rows: unknown[]): string {
  if (!rows.some((row) => isRecord(row) || Array.isArray(row))) {
    return rows.map((row) => `${oneLine(cellOf(row))}\n`).join("");
  }
  const cells = rows.map(cellsOf);
  const names = [...new Set(cells.flatMap((row) => [...row.keys()]))];
  const header = names.map((name) => name.toUpperCase());
  return paragraphs(
    headedLines(
      header,
      cells.map((row) => names.map((name) => row.get(name) ?? "")),
    ),
  );
}

/** For rows that never end: gives each one's line as it comes. Columns only widen, and a new one repeats the header. */
export function runningTable(): (row: unknown) => string {
  const widths = new Map<string, number>();
  const lineOf = (cell: (name: string) => string) =>
    [...widths]
      .map(([name, width]) => padToWidth(oneLine(cell(name)), width))
      .join("   ")
      .trimEnd();
  return (row) => {
    if (!isRecord(row) && !Array.isArray(row)) return formatTable([row]);
    const cells = cellsOf(row);
    const grew = [...cells.keys()].some((name) => !widths.has(name));
    for (const [name, cell] of cells) widths.set(name, Math.max(widths.get(name) ?? widthOf(name), widthOf(cell)));
    const header = grew ? `${paintFor(process.stdout).bold(lineOf((name) => name.toUpperCase()))}\n` : "";
    return `${header}${lineOf((name) => cells.get(name) ?? "")}\n`;
  };
}
