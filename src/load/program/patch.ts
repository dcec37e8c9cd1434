// Temporary changes to the process's globals, shared by all programs that run at once.

export type Undo = () => void;
type Method = (this: unknown, ...args: unknown[]) => unknown;

/**
 * Sends calls of `target[key]` to `handler`, which may pass them on. If somebody else wraps the method meanwhile,
 * undoing leaves that wrapper in place.
 */
export function intercept(
  target: object,
  key: string,
  handler: (args: unknown[], original: (args: unknown[]) => unknown) => unknown,
): Undo {
  const own = Object.hasOwn(target, key);
  const method = Reflect.get(target, key) as Method;
  const proxy = new Proxy(method, {
    apply: (_, self, args) => handler(args, (passed) => Reflect.apply(method, self, passed)),
  });
  Reflect.set(target, key, proxy);
  return () => {
    if (Reflect.get(target, key) !== proxy) return;
    if (own) Reflect.set(target, key, method);
    else Reflect.deleteProperty(target, key);
  };
}

/** Gives a function that takes a hold. The first hold runs `install`, and releasing the last one undoes it. */
export function shared(install: () => Undo): () => Undo {
  let holds = 0;
  let undo: Undo;
  return () => {
    if (holds++ === 0) undo = install();
    return () => {
      if (--holds === 0) undo();
    };
  };
}
