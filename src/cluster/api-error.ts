import { KdeployError } from "../resource/errors.js";
import { at, objectsAt, textAt } from "../resource/path.js";

export interface StatusCause {
  reason: string;
  field: string;
  message: string;
}

/** The API server's refusal. Its texts may quote the object that was sent, so scrub them before showing them. */
export class ApiError extends KdeployError {
  readonly code: number;
  readonly reason: string;
  readonly causes: StatusCause[];
  /** What a 404 or 409 is about, which need not be the object of the request. */
  readonly about: { kind?: string; name?: string };

  /** `status` is a Status object, or the text of an answer that was not one. */
  constructor(code: number, status: unknown) {
    const message =
      textAt(status, "message") ??
      `HTTP ${code}${typeof status === "string" && status ? `: ${status.trim().slice(0, 200)}` : ""}`;
    super(
      code === 401
        ? { message: "the cluster refused your credentials", hint: "Log in again, or check the kubeconfig's user." }
        : message,
    );
    this.code = code;
    this.reason = textAt(status, "reason") ?? "";
    this.about = { kind: textAt(status, "details", "kind"), name: textAt(status, "details", "name") };
    this.causes = objectsAt(at(status, "details"), "causes").map((cause) => ({
      reason: textAt(cause, "reason") ?? "",
      field: textAt(cause, "field") ?? "",
      message: textAt(cause, "message") ?? "",
    }));
  }

  /** The account lacks the right, as opposed to admission refusing the object. */
  get forbidden(): boolean {
    return this.code === 403 && /cannot \w+ (resource|path) "/.test(this.message);
  }

  /** A webhook could not be reached, as opposed to saying no. */
  get webhookDown(): boolean {
    return (
      // A watch cache that cannot convert its objects answers 429.
      (this.code >= 500 || this.code === 429) &&
      /failed calling webhook|conversion webhook for .* failed/.test(this.message) &&
      !/denied the request/.test(this.message)
    );
  }

  /** Admission lost a race to count the request against a quota. A write of the quota itself gets the same answer. */
  get quotaConflict(): boolean {
    return this.code === 409 && this.message.includes("Operation cannot be fulfilled on resourcequotas");
  }

  /** Whether the same request may well succeed in a moment. */
  get transient(): boolean {
    if (this.code === 429) return !this.webhookDown;
    // Server-side apply reports a manifest that does not fit the schema as a 500, and a webhook may deny with any code.
    const lasting =
      /failed to (create|convert) .*(typed|object)|denied the request|request is too large|larger than max|cannot be handled as a|field not declared in schema|failed to prune fields|request to convert CR/;
    return this.code >= 500 && this.code !== 501 && !this.webhookDown && !lasting.test(this.message);
  }
}

export function hasStatus(error: unknown, ...codes: number[]): error is ApiError {
  return error instanceof ApiError && codes.includes(error.code);
}

/** For `.catch`: turns these answers into undefined, and throws any other error again. */
export function ignoring(...codes: number[]): (error: unknown) => undefined {
  return (error) => {
    if (!hasStatus(error, ...codes)) throw error;
  };
}
