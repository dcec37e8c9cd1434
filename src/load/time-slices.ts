// Parsing a large input would otherwise hold up the TLS handshake and the first requests, which need the event loop.

const SLICE_MS = 3;

export function runAtOnce<T>(work: Generator<void, T>): T {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** One clock for all files, so that many small ones pause as a large one does. */
let sliceEnd = 0;
let pause: Promise<void> | undefined;

function nextSlice(): Promise<void> {
  pause ??= new Promise<void>((resolve) => setImmediate(resolve)).then(() => {
    [pause, sliceEnd] = [undefined, Date.now() + SLICE_MS];
  });
  return pause;
}

/** Lets the event loop run every few milliseconds, at a `yield` of the work. */
export async function runInSlices<T>(work: Generator<void, T>): Promise<T> {
  for (;;) {
    while (Date.now() > sliceEnd) await nextSlice();
    const step = work.next();
    if (step.done) return step.value;
  }
}
