// What a program may ask about its stack, and the `runtime` namespace.
import { INTERNAL, OTHER_PROVIDER } from "./missing.js";
import { currentRun } from "./run.js";
import { addStackTransform } from "./transform.js";
import { withPlaceholders } from "./unsupported.js";

export const getProject = (): string => currentRun("read the project's name").host.stack.project;
export const getStack = (): string => currentRun("read the stack's name").host.stack.stack;
/** What Pulumi gives where no Pulumi Cloud account holds the state. */
export const getOrganization = (): string => "organization";
/** The project's folder. */
export const getRootDirectory = (): string => currentRun("read the project's folder").host.stack.dir;
/** There is no Pulumi CLI whose version could matter. */
export const requirePulumiVersion = async (_range: string): Promise<void> => {};

const HINTS: [RegExp, string][] = [
  [/mock/i, 'To test a program, call manifests() on the stack that openStack of "kdeploy/engine" gives.'],
  [/config/i, "Read config with new Config(), and set it in kdeploy.yaml or with --config."],
  [/^(invoke|call|registerInvoke)/, OTHER_PROVIDER],
];

/** Generated SDKs call these, so that Pulumi can rebuild resources that other languages send. */
const register = (..._args: unknown[]): void => {};

export const runtime = withPlaceholders(
  {
    /** True if the command will write nothing, as in `preview`. */
    isDryRun: (): boolean => currentRun("ask whether this is a dry run").host.preview,
    getProject,
    getStack,
    getOrganization,
    getRootDirectory,
    requirePulumiVersion,
    registerStackTransformation: addStackTransform,
    registerStackTransform: addStackTransform,
    registerResourceTransform: addStackTransform,
    registerResourceModule: register,
    registerResourcePackage: register,
  },
  /./,
  ([name = ""]) => ({
    message: `runtime.${name} is not supported`,
    hint: HINTS.find(([pattern]) => pattern.test(name))?.[1] ?? INTERNAL,
  }),
);
