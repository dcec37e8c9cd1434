import type { Problem } from "../resource/errors.js";
import type { KubeconfigSource } from "./kubeconfig.js";

/** How a connection tells its caller things. The connection prints nothing itself. */
export interface Reporting {
  /** Something the user should hear at once, such as that contact is lost. */
  warn?(problem: Problem): void;
  /** One line for each request, with its status and time. A line never holds a header or a body. */
  trace?(line: string): void;
  /** What a credential plugin writes to stderr, as it comes: it may be a prompt with no newline. */
  print?(text: string): void;
  /**
   * A credential plugin starts, and may prompt: draw nothing until the function that this returns is called. With
   * this, the plugin writes to the process's stderr itself, and `print` is not used.
   */
  lendTerminal?(): () => void;
}

export interface ClientOptions extends KubeconfigSource, Reporting {
  /** The most requests in flight. */
  parallel?: number;
  /** Refuse to send anything but a GET. */
  readOnly?: boolean;
  /**
   * The run is being stopped. Requests are still sent, so that the run can save its state and release its lock,
   * but they no longer wait for a server that does not answer.
   */
  signal?: AbortSignal;
  /** How much longer a server that refuses connections, as during a restart, goes without a warning. */
  restartGraceMs?: number;
}
