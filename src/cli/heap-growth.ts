/** A shorter run ends before its garbage matters. */
const LONG_RUN_MS = 2000;

/** V8 lets the heap grow to four times what is in use before it collects. A long run collects sooner. */
export function limitHeapGrowth(): void {
  setTimeout(async () => {
    const { setFlagsFromString } = await import("node:v8");
    setFlagsFromString("--heap-growing-percent=25");
    // The code cache is written at exit, and is valid only under the flags that the next run starts with.
    process.prependOnceListener("exit", () => setFlagsFromString("--heap-growing-percent=0"));
  }, LONG_RUN_MS).unref();
}
