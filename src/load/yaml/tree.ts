import { EVENT_ID, type Event, getScalarValue, SCALAR_STYLE } from "js-yaml";
import type { Path } from "../../resource/path.js";
import { resolveKey } from "../../resource/yaml-scalars.js";
import type { Parsed } from "./events.js";

/** Where a node starts; negative for one that is empty. */
export function startOf(event: Event | undefined): number {
  if (event?.type === EVENT_ID.ALIAS) return event.anchorStart - 1;
  if (event?.type !== EVENT_ID.SCALAR) return event && "start" in event ? event.start : -1;
  const quoted = event.style === SCALAR_STYLE.SINGLE_QUOTED || event.style === SCALAR_STYLE.DOUBLE_QUOTED;
  return event.tagStart >= 0 ? event.tagStart : event.valueStart - Number(quoted);
}

/** Finds values in parsed text by their path. A node is the index of its first event. */
export class Tree {
  readonly #children = new Map<number, number[]>();

  constructor(private readonly parsed: Parsed) {}

  /** The offset of a path's last key or item, or else of its nearest ancestor that is written. */
  find(root: number, path: Path): number {
    const { events, written } = this.parsed;
    let node = root;
    let offset = startOf(events[root]);
    for (const step of path) {
      const found = this.#child(this.#follow(node), step);
      if (!found) break;
      if (startOf(events[found.label]) >= 0) offset = startOf(events[found.label]);
      node = found.value;
    }
    return written(Math.max(0, offset));
  }

  /** The text of the scalar at a path, before it is read as a number or a boolean. */
  spelling(root: number, path: Path): string | undefined {
    let node: number | undefined = root;
    for (const step of path) node = node === undefined ? undefined : this.#child(this.#follow(node), step)?.value;
    const event = node === undefined ? undefined : this.parsed.events[this.#follow(node)];
    return event?.type === EVENT_ID.SCALAR ? getScalarValue(this.parsed.text, event) : undefined;
  }

  #child(node: number, step: string | number): { label: number; value: number } | undefined {
    const { events, text } = this.parsed;
    const children = this.#childrenOf(node);
    if (events[node]?.type === EVENT_ID.SEQUENCE) {
      const item = typeof step === "number" ? children[step] : undefined;
      return item === undefined ? undefined : { label: item, value: item };
    }
    // From the end, because the last one wins.
    for (let index = children.length - 2; index >= 0; index -= 2) {
      const [label = 0, value = 0] = children.slice(index, index + 2);
      const key = events[this.#follow(label)];
      if (key?.type !== EVENT_ID.SCALAR) continue;
      const name = getScalarValue(text, key);
      const plain = key.style === SCALAR_STYLE.PLAIN;
      if (plain && name === "<<") {
        for (const merged of events[value]?.type === EVENT_ID.SEQUENCE ? this.#childrenOf(value) : [value]) {
          const found = this.#child(this.#follow(merged), step);
          if (found) return found;
        }
      } else if ((plain ? resolveKey(name) : name) === step) return { label, value };
    }
    return undefined;
  }

  #childrenOf(node: number): number[] {
    let children = this.#children.get(node);
    if (children) return children;
    children = [];
    const opens = (index: number) => "start" in (this.parsed.events[index] ?? {});
    for (let index = node + 1, open = Number(opens(node)); open > 0; index++) {
      if (this.parsed.events[index]?.type === EVENT_ID.POP) open--;
      else if (open === 1) children.push(index);
      if (opens(index)) open++;
    }
    this.#children.set(node, children);
    return children;
  }

  /** The node that an alias stands for; any other node itself. */
  #follow(node: number): number {
    const { events, text } = this.parsed;
    const anchorOf = (event?: Event) =>
      event && "anchorStart" in event ? text.slice(event.anchorStart, event.anchorEnd) : "";
    if (events[node]?.type !== EVENT_ID.ALIAS) return node;
    const name = anchorOf(events[node]);
    return events.findLastIndex((e, index) => index < node && e.type !== EVENT_ID.ALIAS && anchorOf(e) === name);
  }
}
