import { DEFAULT_PARALLEL } from "../../cluster/client.js";
import type { Result } from "../../engine/events.js";
import { desiredFromRevision } from "../../engine/rollback.js";
import type { PlanOptions, RunOptions } from "../../engine/session.js";
import { deploy, type Job } from "../../engine/up.js";
import { ExitCode, KdeployError } from "../../resource/errors.js";
import { lastGoodBeforeCurrent } from "../../state/history.js";
import { desiredIn, planOptions } from "../desired.js";
import type { InputFlags, PlanFlags, RunFlags, StackFlags } from "../flags.js";
import type { PlanFile } from "../plan-file.js";
import { withUi } from "../with-ui.js";
import { inWorkspace, notDeployed, readDeployed } from "../workspace.js";

export type DeployFlags = StackFlags & PlanFlags & RunFlags;
export type UpFlags = DeployFlags & InputFlags & { plan?: string; rollbackOnFailure?: boolean };

const EXIT_CODES: Record<Result["status"], number> = {
  succeeded: ExitCode.ok,
  failed: ExitCode.failure,
  declined: ExitCode.failure,
  "timed-out": ExitCode.timeout,
  interrupted: ExitCode.interrupted,
};

async function gitCommit(): Promise<string | undefined> {
  const { execFile } = await import("node:child_process");
  const args = ["describe", "--always", "--dirty", "--abbrev=12", "--exclude=*"];
  const described = await new Promise<string>((resolve) =>
    execFile("git", args, { timeout: 3000 }, (error, stdout) => resolve(error ? "" : stdout)),
  );
  return described.trim() || (process.env.GITHUB_SHA ?? process.env.CI_COMMIT_SHA)?.slice(0, 12);
}

function runOptions(command: string, plan: PlanOptions, flags: DeployFlags): RunOptions {
  const {
    allowDataLoss,
    skipAwait,
    timeout: timeoutMs,
    lockTimeout: lockTimeoutMs,
    failFast = true,
    parallel = DEFAULT_PARALLEL,
  } = flags;
  return {
    ...plan,
    command,
    commit: gitCommit,
    allowDataLoss,
    skipAwait,
    timeoutMs,
    lockTimeoutMs,
    failFast,
    stabilizeMs: flags.stabilize,
    parallel,
  };
}

async function vetter(saved: PlanFile): Promise<Job["vet"]> {
  const { checkAgainstReviewed } = await import("../../engine/reviewed.js");
  return (proposal) => checkAgainstReviewed(proposal, saved, saved.basis);
}

export function up(given: UpFlags): Promise<void> {
  return withUi("up", given, async (context) => {
    const planFile = given.plan === undefined ? undefined : await import("../plan-file.js");
    const saved = planFile?.readPlanFile(given.plan ?? "");
    const flags = saved && planFile ? planFile.replayFlags(saved, given) : given;
    const vet = saved && (await vetter(saved));
    return inWorkspace(flags, { ...context, defaultNamespace: saved?.namespace }, async (workspace) => {
      const options = runOptions("up", planOptions(workspace.stack, flags), flags);
      const desired = desiredIn(workspace, flags, false);
      const job = { options, desired: () => desired, vet };
      // An error in the input is reported at once, and before any about the cluster.
      const deploying = deploy(workspace.session, job, flags);
      deploying.catch(() => {});
      await desired;
      const { status } = await deploying;
      return flags.rollbackOnFailure && status === "timed-out" ? ExitCode.failure : EXIT_CODES[status];
    });
  });
}

export function destroy(flags: DeployFlags): Promise<void> {
  return withUi("destroy", flags, (context) =>
    inWorkspace(flags, { ...context, existing: "writes" }, async ({ session }) => {
      const options = runOptions("destroy", { departed: "destroy", targets: flags.target }, flags);
      const desired: Job["desired"] = async (document) => {
        // Not an error: a clean-up step may run twice, or after a deploy that never began.
        const warnings = document.serial === 0 ? notDeployed(document).problems : [];
        return { objects: [], outputs: [], warnings };
      };
      return EXIT_CODES[(await deploy(session, { options, desired })).status];
    }),
  );
}

export function rollback(revision: number | undefined, flags: DeployFlags): Promise<void> {
  return withUi("rollback", flags, (context) =>
    inWorkspace(flags, { ...context, existing: "writes" }, async ({ session, stack }) => {
      const number = revision ?? lastGoodBeforeCurrent((await readDeployed(session)).history)?.revision;
      if (number === undefined) {
        throw new KdeployError({
          message: "there is no good revision before the current one",
          hint: "`kdeploy stack history` lists the revisions.",
        });
      }
      const options = runOptions(`rollback to ${number}`, planOptions(stack, flags), flags);
      return EXIT_CODES[
        (await deploy(session, { options, desired: (document) => desiredFromRevision(session, document, number) }))
          .status
      ];
    }),
  );
}
