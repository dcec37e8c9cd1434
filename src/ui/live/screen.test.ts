import type { WriteStream } from "node:tty";
import xterm from "@xterm/headless";
import { expect, onTestFinished, test } from "vitest";
import { Screen } from "./screen.js";

/** A terminal that tells the screen nothing of its size, as in the moment between a resize and its signal. */
function open(cols: number, rows: number) {
  const terminal = new xterm.Terminal({ cols, rows, convertEol: true, allowProposedApi: true });
  const screen = new Screen({ write: (text: string) => terminal.write(text) } as unknown as WriteStream);
  onTestFinished(() => void process.off("exit", screen.erase));
  /** Every line that is not empty, with the scrollback. */
  async function text() {
    await new Promise<void>((resolve) => terminal.write("", resolve));
    const { active } = terminal.buffer;
    return Array.from({ length: active.length }, (_, at) => active.getLine(at)?.translateToString(true).trim()).filter(
      Boolean,
    );
  }
  terminal.write("the plan\n");
  return { terminal, screen, text };
}

const frame = (turn: number, rows: number, width = 0) => [
  "",
  ...Array.from({ length: rows }, (_, row) => `turn ${turn} row ${row}`.padEnd(width, ".")),
];

test("a frame takes the place of the last, at the foot of the terminal too, as it grows and shrinks", async () => {
  const { terminal, screen, text } = open(40, 8);
  terminal.write("\n".repeat(10));
  for (const [turn, rows] of [2, 6, 3, 6, 1].entries()) {
    screen.draw(frame(turn, rows));
    expect(await text()).toEqual(["the plan", ...frame(turn, rows).slice(1)]);
  }
});

test.for([
  ["taller", 15, 0],
  ["wider", 4, 100],
  ["taller and wider", 15, 100],
] as const)("frames that are %s than the terminal leave nothing behind", async ([, rows, width]) => {
  const { terminal, screen, text } = open(40, 10);
  for (const turn of [0, 1, 2]) screen.draw(frame(turn, rows + turn, width));
  screen.erase();
  expect(await text()).toEqual(["the plan"]);
  expect(terminal.modes.wraparoundMode).toBe(true);
});
