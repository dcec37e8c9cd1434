import type { Result } from "../../engine/events.js";
import { emptyResult } from "../../engine/up.js";
import type { Plan } from "../../plan/plan.js";
import { deepEqual } from "../../resource/json.js";
import type { Call } from "../call.js";
import type { ClusterResult } from "../reports.js";
import { callIn } from "./each.js";

/** One cluster's run: it previews at once, and then waits for its turn, having written nothing. */
export class Member {
  /** Its first plan, once that has been made. A check may still refuse it. */
  plan: Plan | undefined;
  error: { reason: unknown } | undefined;
  /** Settles when the run waits for its turn, or has ended. */
  readonly previewed: Promise<void>;
  readonly #ended: Promise<void>;
  #result: Result | undefined;
  #released = false;
  #giveTurn!: (go: boolean) => void;

  constructor(
    readonly context: string,
    call: Call,
    run: (call: Call) => Promise<Result>,
  ) {
    const own = callIn(call, context);
    const { confirm } = call.observer;
    const turn = new Promise<boolean>((resolve) => {
      this.#giveTurn = resolve;
    });
    let arrive!: () => void;
    this.previewed = new Promise((resolve) => {
      arrive = resolve;
    });
    const agreed = ({ steps, released }: Plan) => deepEqual([steps, released], [this.plan?.steps, this.plan?.released]);
    const observer: Call["observer"] = {
      trace: own.observer.trace,
      emit: (event) => {
        // Until its turn, the plan and the result are reported for all clusters together.
        if (this.#released || (event.type !== "plan" && event.type !== "result")) own.observer.emit(event);
        else if (event.type === "plan") this.plan = event.plan;
      },
      awaitTurn() {
        arrive();
        return turn;
      },
      // The cluster may change while it waits, and is then previewed again.
      confirm: confirm && (async (plan) => agreed(plan) || confirm(plan)),
    };
    this.#ended = run({ ...own, observer })
      .then(
        (result) => {
          this.#result = result;
        },
        (reason) => {
          this.error = { reason };
        },
      )
      .finally(arrive);
  }

  /** Lets the run go on or, unless it has its turn already, ends it. Settles when it has ended. */
  finish(go: boolean): Promise<void> {
    this.#released ||= go;
    this.#giveTurn(go);
    return this.#ended;
  }

  get result(): ClusterResult {
    const { context } = this;
    if (!this.#released) return { context, ...emptyResult("declined"), status: "skipped" };
    return { context, ...(this.#result ?? emptyResult("failed")) };
  }
}
