// What pulling an image comes to, in the words of the kubelet and containerd.

const COMPONENT = "[a-z0-9]+(?:(?:[._]|__|-+)[a-z0-9]+)*";
const REPOSITORY = new RegExp(`^${COMPONENT}(?:/${COMPONENT})*$`);
const REFERENCE = /^([^:@]+)(:\w[\w.-]{0,127})?(@[a-z0-9]+:[0-9a-f]{32,})?$/;
export const SLOW_PULL_MS = 15_000;
export const MISSING_IMAGE = /does-not-exist|nonexistent|no-such|missing/;

function split(image: string) {
  const [, host = "docker.io", rest = image] =
    /^([\w-]+(?:\.[\w-]+)+(?::\d+)?|[\w-]+:\d+|localhost)\/(.*)$/.exec(image) ?? [];
  const [, path = "", tag = "", digest = ""] = REFERENCE.exec(rest) ?? [];
  const repository = host === "docker.io" && !path.includes("/") ? `library/${path}` : path;
  return { host, repository, version: tag + digest || ":latest" };
}

/** As the runtime reports it: `nginx` is `docker.io/library/nginx:latest`. */
export function fullName(image: string): string {
  const { host, repository, version } = split(image);
  return `${host}/${repository}${version}`;
}

export function invalidName(image: string): string | undefined {
  const { repository } = split(image);
  if (REPOSITORY.test(repository)) return undefined;
  const detail = REPOSITORY.test(repository.toLowerCase()) ? `: repository name (${repository}) must be lowercase` : "";
  const name = JSON.stringify(image);
  return `Failed to apply default image tag ${name}: couldn't parse image name ${name}: invalid reference format${detail}`;
}

export const pullTime = (image: string) => (image.startsWith("slow.") ? SLOW_PULL_MS : 0);

/** Why this pod's `attempt`th pull fails, counting from 1, or undefined if it succeeds. */
export async function pullError(image: string, attempt: number, hasCredentials: () => Promise<boolean>) {
  const { host, repository, version } = split(image);
  const name = fullName(image);
  const reference = version.replace(/^.*@|^:/, "");
  const url = `https://${host}/v2/${repository}/manifests/${reference}`;
  const notPulled = `failed to pull and unpack image "${name}"`;
  const failed = `${notPulled}: failed to resolve reference "${name}"`;
  const refused = `${failed}: pulling from host ${host} failed with status code [manifests ${reference}]`;
  if (host.endsWith(".invalid")) {
    return `${failed}: failed to do request: Head "${url}": dial tcp: lookup ${host}: no such host`;
  }
  if (host.startsWith("down.") || (host.startsWith("flaky.") && attempt === 1)) {
    return `${refused}: 503 Service Unavailable`;
  }
  if (host.startsWith("limited.")) return `${refused}: 429 Too Many Requests`;
  if (host.startsWith("private.") && !(await hasCredentials())) {
    return `${refused}: 401 Unauthorized`;
  }
  if (MISSING_IMAGE.test(image)) {
    return `rpc error: code = NotFound desc = ${failed}: ${name}: not found`;
  }
  if (host.startsWith("other-platform.")) {
    return `rpc error: code = NotFound desc = ${notPulled}: no match for platform in manifest: not found`;
  }
}
