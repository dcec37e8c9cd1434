// Real statuses, with the verdicts of Argo CD's contributors. KDEPLOY_CORPUS names their folder.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { groupOf } from "../../resource/identity.js";
import { judge } from "../judge.js";
import { facts } from "../test-fixtures.js";
import { outcomeOf } from "./test-fixtures.js";

const corpus = process.env.KDEPLOY_CORPUS;

const POPULAR =
  `argoproj.io bitnami.com cert-manager.io cnpg.io crossplane.io elastic.co external-secrets.io flagger.app
  fluxcd.io gateway.networking.k8s.io k8s.aws keda.sh knative.dev monitoring.coreos.com openshift.io rabbitmq.com
  strimzi.io upbound.io`.split(/\s+/);

const isPopular = ({ apiVersion }) => POPULAR.some((group) => `.${groupOf(apiVersion)}`.endsWith(`.${group}`));

function judged() {
  const lines = readFileSync(join(corpus, "statuses", "statuses.jsonl"), "utf8").trim();
  return lines.split("\n").map((line) => {
    const { verdict: label, from, object } = JSON.parse(line);
    const verdict = judge({ metadata: {}, ...object }, facts());
    return { label, from, object, verdict, outcome: outcomeOf(verdict), passed: verdict.state === "ready" };
  });
}

describe.skipIf(!corpus)("the statuses of real operators", () => {
  test.each([
    { name: "popular operators", popular: true, counts: [216, 104], passedShare: 0.1 },
    { name: "other operators", popular: false, counts: [194, 88], passedShare: 0.2 },
  ])("$name: few unhealthy ones pass, and few healthy ones wait", ({ name, popular, counts, passedShare }) => {
    const rows = judged().filter(({ object }) => isPopular(object) === popular);
    const unhealthy = rows.filter(({ label }) => label === "Degraded" || label === "Progressing");
    const healthy = rows.filter(({ label }) => label === "Healthy");
    const falsePasses = unhealthy.filter(({ passed }) => passed);
    const falseWaits = healthy.filter(({ passed }) => !passed);
    const noted = falsePasses.filter(({ outcome }) => outcome === "noted");
    console.log(
      `${name}: ${falsePasses.length} of ${unhealthy.length} unhealthy passed (${noted.length} with a note), ` +
        `${falseWaits.length} of ${healthy.length} healthy did not`,
    );
    expect([unhealthy.length, healthy.length]).toEqual(counts);
    expect(falsePasses.length).toBeLessThanOrEqual(passedShare * unhealthy.length);
    expect(falseWaits.length).toBeLessThanOrEqual(0.05 * healthy.length);
  });

  test("only a degraded one is called failed", () => {
    const failures = judged().filter(({ outcome }) => outcome === "failed" || outcome === "suspect");
    expect(new Set(failures.map(({ label }) => label))).toEqual(new Set(["Degraded"]));
  });

  test("a healthy one that waits is told of wait-for and skip-await", () => {
    const untold = judged()
      .filter(({ label, passed }) => label === "Healthy" && !passed)
      .filter(({ verdict }) => !verdict.issues.some(({ cause }) => /wait-for.*skip-await/.test(cause.hint)));
    expect(untold.map(({ from }) => from)).toEqual([]);
  });
});
