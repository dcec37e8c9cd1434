// Errors that a program throws to stop the command with a message.
import type { Resource } from "./resource.js";

export class RunError extends Error {
  static isInstance(value: unknown): value is RunError {
    return value instanceof RunError;
  }
}

export class ResourceError extends Error {
  static isInstance(value: unknown): value is ResourceError {
    return value instanceof ResourceError;
  }

  constructor(
    message: string,
    public resource: Resource | undefined,
    public hideStack?: boolean,
  ) {
    super(message);
  }
}
