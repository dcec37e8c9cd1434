/** Why an object is not running, in enough detail to fix it. */
export interface Cause {
  /** A stable word for scripts, the kubelet's where it has one: `CrashLoopBackOff`, `OOMKilled`. */
  reason: string;
  message: string;
  /** One pod that shows it, and how many do. */
  pod?: string;
  podCount?: number;
  container?: string;
  exitCode?: number;
  /** Warning events, as `Reason: message`. */
  events?: string[];
  /** The last lines of the container's log. */
  log?: string[];
  /** What to try. */
  hint: string;
}
