import { Box, renderToString, Text } from "ink";
import { ACTIONS } from "../actions.js";
import { type Board, first, markOf, type Row, statusOf } from "../progress/board.js";
import type { Paint } from "../terminal.js";
import { duration } from "../text.js";
import { SPINNER } from "./spinner.js";

export interface Scene {
  board: Board;
  /** What the run as a whole is doing, if that is more than its steps. */
  activity?: string;
  now: number;
  columns: number;
  rows: number;
  paint: Paint;
}

const MOST_ROWS = 14;
/** Below this width, an action is only its sign. */
const ROOMY = 70;

const clock = (ms: number) => (ms < 10_000 ? `${Math.floor(ms / 1000)}s` : duration(Math.floor(ms / 1000)));

/** A small run keeps every row in its place. A large one shows what failed, then what has been at work longest. */
function visibleRows(board: Board, room: number): Row[] {
  if (board.total <= room) return board.rows();
  const failed = first(board.failed, Math.ceil(room / 2));
  // A Service mostly waits for its workload, whose row says more.
  const leading = first(board.working, room, ({ kind }) => kind !== "Service");
  const services = first(board.working, room - leading.length, ({ kind }) => kind === "Service");
  const busy = [...failed, ...leading, ...services, ...first(board.blocked, room)];
  return busy.slice(0, room - 1);
}

/** Accounts for every row that is not on the screen. */
function foldedLine(board: Board, shown: Row[]): string {
  const hidden = (rows: Set<Row>) => rows.size - shown.filter((row) => rows.has(row)).length;
  return Object.entries({
    "more failed": hidden(board.failed),
    "more in progress": hidden(board.working),
    "to start": board.total - board.finished - board.working.size - board.blocked.size + hidden(board.blocked),
    skipped: board.skipped,
    done: board.finished - board.failed.size - board.skipped,
  })
    .flatMap(([label, number]) => (number > 0 ? [`${number} ${label}`] : []))
    .join(", ");
}

function Overall({ board, activity, now, columns, paint }: Scene) {
  const width = Math.min(24, Math.floor(columns / 4));
  const filled = Math.floor((width * board.finished) / Math.max(1, board.total));
  const bar =
    paint[board.failed.size > 0 ? "red" : "green"]("━".repeat(filled)) + paint.dim("─".repeat(width - filled));
  const parts = [
    paint.bold(`${board.finished}/${board.total}`),
    clock(now - board.began),
    board.failed.size > 0 && paint.red(`${board.failed.size} failed`),
    activity && paint.yellow(activity),
  ];
  return <Text wrap="truncate-end">{`${bar} ${parts.filter(Boolean).join("  ")}`}</Text>;
}

function StepRow({ row, scene: { board, now, columns, paint } }: { row: Row; scene: Scene }) {
  const { sign, colour } = ACTIONS[row.action];
  const mark = markOf(row, paint) ?? (board.working.has(row) ? paint.cyan(SPINNER) : paint.dim("·"));
  const action = columns < ROOMY ? sign : row.action.padEnd(7);
  const time = row.began === undefined ? "" : clock((row.ended ?? now) - row.began);
  const tone = row.phase === "failed" ? paint.red : board.working.has(row) ? String : paint.dim;
  return (
    <Box columnGap={1} height={1} overflow="hidden">
      <Box flexShrink={0}>
        <Text>{`${mark} ${paint[colour](action)}`}</Text>
      </Box>
      <Box flexShrink={0} width={Math.min(board.longestName, Math.floor(columns * 0.4))}>
        <Text wrap="truncate-middle">{row.name}</Text>
      </Box>
      <Box flexShrink={0} marginRight={1}>
        <Text>{paint.dim(time.padStart(5))}</Text>
      </Box>
      <Box flexGrow={1} flexBasis={0}>
        <Text wrap="truncate-end">{tone(statusOf(row))}</Text>
      </Box>
    </Box>
  );
}

function Frame(whole: Scene) {
  const scene = whole.board.projects ? { ...whole, board: whole.board.byProject() } : whole;
  // Half the screen stays free for the plan and for warnings.
  const room = Math.min(whole.board.projects ? Infinity : MOST_ROWS, Math.floor(scene.rows / 2) - 1);
  const shown = room > 0 ? visibleRows(scene.board, room) : [];
  return (
    <Box flexDirection="column">
      <Overall {...whole} />
      {shown.map((row) => (
        <StepRow key={row.key} row={row} scene={scene} />
      ))}
      {room > 0 && shown.length < scene.board.total && (
        <Text wrap="truncate-end">{scene.paint.dim(`  ${foldedLine(scene.board, shown)}`)}</Text>
      )}
    </Box>
  );
}

/** The live view as lines that fit the terminal. Only rows that show are laid out. */
export function renderFrame(scene: Scene): string[] {
  // A character in the last column makes some terminals wrap.
  return renderToString(<Frame {...scene} />, { columns: Math.max(1, scene.columns - 1) }).split("\n");
}
