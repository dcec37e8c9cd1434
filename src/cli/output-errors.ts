/** A reader that has had enough, such as `head`, must not stop a deploy halfway. */
export const isClosedPipe = ({ code }: NodeJS.ErrnoException) => code === "EPIPE" || code === "EIO";

/** Turns a failure to write stdout, as on a full disk, into one line and exit 1. A failure of stderr stops nothing. */
export function handleOutputErrors(): void {
  let failed = false;
  process.stderr.on("error", () => {});
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (failed || isClosedPipe(error)) return;
    failed = true;
    const reason = error.code === "ENOSPC" ? "the disk is full (no space left on device)" : error.message;
    process.stderr.write(`error: cannot write to standard output: ${reason}\n`);
    process.on("exit", () => {
      process.exitCode = 1;
    });
  });
}
