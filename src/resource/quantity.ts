/** `1Gi` or `250m` as a number; 0 for anything else. */
export function parseQuantity(value: unknown): number {
  const [, digits = "0", binary, decimal = " "] =
    /^([+-]?[\d.]+(?:[eE][+-]?\d+)?)(?:([KMGTPE])i|([numkMGTPE]))?$/.exec(String(value)) ?? [];
  const scale = binary ? 1024 ** ("KMGTPE".indexOf(binary) + 1) : 1000 ** ("num kMGTPE".indexOf(decimal) - 3);
  return Number(digits) * scale;
}

/** The amounts in a quota's refusal, for each resource that the request asks too much of. None for any other message. */
export function amountsOverQuota(
  message: string,
): { resource: string; requested: number; used: number; limited: number }[] {
  const [, ...lists] = /exceeded quota: .*?, requested: (\S+), used: (\S+), limited: (\S+)/.exec(message) ?? [];
  const [requested = [], used, limited] = lists.map(
    (list) => new Map(list.split(",").map((pair) => [pair.split("=")[0] ?? "", parseQuantity(pair.split("=")[1])])),
  );
  return [...requested].map(([resource, amount]) => ({
    resource,
    requested: amount,
    used: used?.get(resource) ?? 0,
    limited: limited?.get(resource) ?? 0,
  }));
}
