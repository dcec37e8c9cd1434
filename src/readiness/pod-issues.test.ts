import fc from "fast-check";
import { describe, expect, test } from "vitest";
import type { JsonObject } from "../resource/json.js";
import type { Facts } from "./facts.js";
import { viewPod } from "./pod-history.js";
import { podIssues } from "./pod-issues.js";
import { containerStatuses, trimPod } from "./pod-view.js";
import { crashing, exit, facts, pod, stamp, stuck, T0 } from "./test-fixtures.js";
import { distinct } from "./verdict.js";

const issueOf = (status: JsonObject, more?: Partial<Facts>) => podIssues(trimPod(pod(status)), facts(more))[0];

describe("a failed pull", () => {
  test.each([
    ["certain", 'rpc error: code = NotFound desc = failed to resolve reference "docker.io/shop/app:1": not found'],
    ["certain", "reading manifest 1 in quay.io/shop/app: manifest unknown"],
    ["certain", "no match for platform in manifest: not found"],
    ["certain", "failed to pull and unpack image: failed to resolve image: docker.io/shop/app:1: not found"],
    ["certain", 'choosing image instance: no image found in manifest list for architecture arm64, variant "v8"'],
    ["certain", "reading manifest 1 in quay.io/shop/app: unknown: Tag 1 was deleted or has expired"],
    ["certain", "Error response from daemon: unknown: artifact shop/app:1 not found"],
    ["certain", "short name mode is enforcing, but image name shop/app:1 returns ambiguous list"],
    ["certain", "reading manifest 1 in registry.example:500/shop/app-503: manifest unknown"],
    ["transient", "rpc error: code = NotFound desc = parent snapshot sha256:ab does not exist: not found"],
    ["suspect", "pull access denied, repository does not exist or may require authorization"],
    ["suspect", "unexpected status from HEAD request: 401 Unauthorized"],
    ["suspect", "dial tcp: lookup registry.example: no such host"],
    ["transient", "unexpected status from HEAD request: 503 Service Unavailable"],
    ["transient", "toomanyrequests: You have reached your pull rate limit"],
    ["transient", "pull QPS exceeded"],
  ])("is %s when the answer is: %s", (severity, answer) => {
    expect(issueOf(stuck("ErrImagePull", answer))?.severity).toBe(severity);
    expect(issueOf(stuck("ErrImagePull", answer))?.cause.message).toContain(answer);
    const backOff = `Back-off pulling image "shop/app:1": ErrImagePull: ${answer}`;
    expect(issueOf(stuck("ImagePullBackOff", backOff))?.severity).toBe(severity);
  });

  test("takes the registry's answer from the events where an older kubelet leaves it out", () => {
    const status = stuck("ImagePullBackOff", 'Back-off pulling image "shop/app:1"');
    const message = 'Failed to pull image "shop/app:1": code = NotFound desc = failed to resolve reference: not found';
    expect(issueOf(status, { warnings: () => [{ reason: "Failed", message, at: T0 }] })?.severity).toBe("certain");
    expect(issueOf(status, { warnings: () => "forbidden" })?.severity).toBe("transient");
  });

  test.each([
    ["ImageInspectError", "Failed to inspect image: short name mode is enforcing, but image name is ambiguous"],
    ["SignatureValidationFailed", "image pull failed for shop/app:1 because the signature validation failed"],
  ])("with CRI-O's %s is certain, in the runtime's words", (reason, answer) => {
    expect(issueOf(stuck(reason, answer))).toMatchObject({
      severity: "certain",
      cause: { reason, message: expect.stringContaining(answer) },
    });
  });

  test.each(["[401 Unauthorized, 503 Service Unavailable]", "[i/o timeout, manifest unknown]", "no such host"])(
    "with the answer %s needs a second pull, however old the pod is",
    (answer) => {
      const first = viewPod(pod(stuck("ErrImagePull", answer)), pod(stuck("ContainerCreating")), T0 + 90_000);
      const issueWith = (...times: number[]) => {
        const message = `Failed to pull image "shop/app:1": ${answer}`;
        const warnings = () => times.map((at) => ({ reason: "Failed", message, at: T0 + at }));
        return podIssues(first, facts({ now: T0 + 105_000, warnings }))[0];
      };
      expect(issueWith(90_000)?.severity).toBe("suspect");
      expect(issueWith(90_000)?.triedAt).toBeUndefined();
      expect(issueWith(90_000, 103_000)?.triedAt).toBe(T0 + 103_000);
    },
  );

  test("for an unknown host counts only from the second try", () => {
    const failure = pod(stuck("ErrImagePull", "no such host"));
    expect(podIssues(failure, facts())[0]?.triedAt).toBeUndefined();
    const again = viewPod(failure, pod(stuck("ImagePullBackOff")), T0 + 10_000);
    expect(podIssues(again, facts())[0]?.triedAt).toBe(T0 + 10_000);
  });
});

describe("a crash", () => {
  test("is no loop the first time, nor while the next try runs", () => {
    expect(issueOf({ state: exit(1) })).toMatchObject({ severity: "suspect", cause: { reason: "Error" } });
    expect(issueOf({ state: exit(1) })?.triedAt).toBeUndefined();
    expect(issueOf({ state: { running: {} }, lastState: exit(1), restartCount: 4 })?.triedAt).toBeUndefined();
  });

  test("is a loop the third time, with the exit code and the log of the run that failed", () => {
    expect(issueOf(crashing(1, exit(3)))?.triedAt).toBeUndefined();
    expect(issueOf(crashing(2, exit(3)))).toMatchObject({
      severity: "suspect",
      triedAt: T0 + 2000,
      log: { previous: true },
      cause: { reason: "CrashLoopBackOff", exitCode: 3, pod: "web-1", container: "app" },
    });
    expect(issueOf({ state: exit(3), lastState: exit(3), restartCount: 1 })?.log?.previous).toBe(false);
  });

  test("for lack of memory is certain the second time, and names the limit", () => {
    expect(issueOf({ state: exit(137, "OOMKilled") })?.severity).toBe("suspect");
    const issue = issueOf(crashing(1, exit(137, "OOMKilled")));
    expect(issue?.severity).toBe("certain");
    expect(issue?.cause.message).toBe("container app ran out of memory (limit 64Mi)");
  });

  test("by a failed liveness probe gets the probe's hint, also if the server exits with 0", () => {
    const warnings = () => [{ reason: "Unhealthy", message: "Liveness probe failed: 500", at: T0 + 2000 }];
    expect(issueOf(crashing(2, exit(0, "Completed")), { warnings })?.cause.hint).toContain("liveness probe failed");
  });

  test("does not count until the other containers of its pod have had time to come up", () => {
    const triedAt = (probed: boolean, ready: boolean, startedAt: number) => {
      const app = pod(crashing(2));
      const spec = { containers: [{ name: "app" }, { name: "proxy", ...(probed && { readinessProbe: {} }) }] };
      const proxy = { name: "proxy", ready, state: { running: { startedAt: stamp(startedAt) } } };
      const status = { containerStatuses: [...containerStatuses(app), proxy] };
      return podIssues(trimPod({ ...app, spec, status }), facts())[0]?.triedAt;
    };
    expect([triedAt(true, false, -30), triedAt(false, true, -10)]).toEqual([undefined, undefined]);
    expect([triedAt(true, true, 0), triedAt(false, true, -20), triedAt(true, false, -100)]).toEqual(
      Array(3).fill(T0 + 2000),
    );
  });

  test("includes exiting with 0, unless the container is meant to finish", () => {
    const status = { state: exit(0, "Completed"), restartCount: 1 };
    expect(issueOf(status)?.cause.hint).toContain("must keep running");
    expect(podIssues(pod(status, { init: true }), facts())).toEqual([]);
    expect(podIssues(pod(status, { restartPolicy: "OnFailure" }), facts())).toEqual([]);
  });
});

describe("missing configuration", () => {
  const status = stuck("CreateContainerConfigError", "couldn't find key url in ConfigMap shop/settings");

  test("is looked up by kind, name and key", () => {
    const asked: unknown[] = [];
    const absent: Facts["absent"] = (ref) => ({ absent: asked.push(ref) > 0, at: T0 + 7 });
    expect(issueOf(status, { absent })).toMatchObject({ severity: "suspect", triedAt: T0 + 7, creatable: true });
    expect(asked).toEqual([{ kind: "ConfigMap", name: "settings", key: "url" }]);
  });

  test("is over once it exists, although the kubelet has not tried again", () => {
    expect(issueOf(status, { absent: () => ({ absent: false, at: T0 }) })).toBeUndefined();
  });

  test("of a volume is found in the events, but only while the pod has not started", () => {
    const message = 'MountVolume.SetUp failed for volume "tls" : secret "cert" not found';
    const warnings = () => [{ reason: "FailedMount", message, at: T0 }];
    expect(issueOf(stuck("ContainerCreating"), { warnings })?.cause.message).toBe(
      "volume tls needs Secret cert, which does not exist",
    );
    expect(issueOf({ state: { running: {} } }, { warnings })).toBeUndefined();
  });
});

test("a kubelet's error counts from when it was first seen, and not from the pod's creation", () => {
  const seenAt = T0 + 120_000;
  const issueAt = (message: string, after: number) => {
    const view = viewPod(pod(stuck("CreateContainerConfigError", message)), pod({}), seenAt);
    return podIssues(view, facts({ now: seenAt + after }))[0];
  };
  expect(issueAt("failed to prepare subPath", 100)?.triedAt).toBeUndefined();
  expect(issueAt("failed to prepare subPath", 20_000)?.triedAt).toBeGreaterThan(seenAt);
  expect(issueAt("services have not yet been read at least once", 20_000)?.severity).toBe("transient");
});

test("a waiting reason that no rule knows is shown in the kubelet's words", () => {
  expect(issueOf(stuck("PreStartHookError", "no CPU set"))).toMatchObject({
    severity: "transient",
    cause: { reason: "PreStartHookError", message: "container app cannot start: no CPU set" },
  });
});

test("a probe that failed before the container's present run says nothing", () => {
  const status = { state: { running: { startedAt: stamp(5) } } };
  const failedAt = (at: number) => ({
    warnings: () => [{ reason: "Unhealthy", message: "Readiness probe failed: 500", at }],
  });
  expect(issueOf(status, failedAt(T0 + 6000))?.severity).toBe("transient");
  expect(issueOf(status, failedAt(T0 + 4000))).toBeUndefined();
});

test("each fault is reported once, with the number of replicas that have it", () => {
  const faults = [
    crashing(1),
    crashing(2, exit(2)),
    stuck("InvalidImageName"),
    stuck("ErrImagePull", "manifest unknown"),
  ];
  fc.assert(
    fc.property(fc.array(fc.nat(faults.length - 1), { maxLength: 40 }), (picks) => {
      const issues = picks.flatMap((pick, index) => podIssues(pod(faults[pick], { name: `web-${index}` }), facts()));
      const counts = [...new Set(picks)].map((pick) => picks.filter((each) => each === pick).length);
      const causes = distinct(issues).map(({ cause }) => cause);
      expect(causes.map(({ podCount }) => podCount).sort()).toEqual(counts.sort());
      expect(causes.filter(({ hint }) => !hint)).toEqual([]);
    }),
    { seed: 1 },
  );
});
