/** `1Gi` or `250m` as a number; 0 for anything else. */
export function parseQuantity(value: unknown): number {
  const [, digits = "0", binary, decimal = " "] =
    /^([+-]?[\d.]+(?:[eE][+-]?\d+)?)(?:([KMGTPE])i|([numkMGTPE]))?$/.exec(String(value)) ?? [];
  const scale = binary ? 1024 ** ("KMGTPE".indexOf(binary) + 1) : 1000 ** ("num kMGTPE".indexOf(decimal) - 3);
  return Number(digits) * scale;
}
