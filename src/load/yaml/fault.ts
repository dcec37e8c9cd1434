/** Something wrong at an offset in YAML text. Neither the message nor the hint quotes a value: it may be a secret. */
export class Fault extends Error {
  constructor(
    readonly offset: number,
    message: string,
    readonly hint?: string,
  ) {
    super(message);
  }
}
