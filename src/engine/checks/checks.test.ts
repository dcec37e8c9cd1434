// Each case is a change that a check speaks of, and the nearest change that it lets pass.
import { expect, test } from "vitest";
import { scopeOf } from "../scope.js";
import { annotated, configMap, object, proposalFor } from "../test-fixtures.js";
import { runRunChecks } from "./checks.js";

/** The refusal, or else the warnings. */
async function findings(situation) {
  try {
    const proposal = await proposalFor(situation);
    return [...proposal.plan.warnings, ...(await runRunChecks(proposal))]
      .map(({ message }) => `warning: ${message}`)
      .join("\n");
  } catch (error) {
    return `refused: ${error.problems.map(({ message }) => message).join("\n")}`;
  }
}

const marked = (name) => annotated({ [`kdeploy.dev/${name}`]: "true" });
const claim = (metadata?) => object("v1", "PersistentVolumeClaim", "data", { spec: {} }, metadata);
const inOther = [object("v1", "Namespace", "other"), configMap("a", {}, { namespace: "other" })];
const targeting = (...targets) => ({ scope: scopeOf({ kind: "destroy" }, { targets }) });
const allowDataLoss = { allowDataLoss: true };
const fromShop = {
  history: [{ revision: 1, result: "succeeded", origin: { input: "project", repository: "git.test/shop" } }],
};
const inRepository = (repository) => ({ checkout: Promise.resolve({ repository }) });

test.for([
  [
    "refused: is protected",
    { deployed: [configMap("a", {}, marked("protect"))], request: allowDataLoss },
    { deployed: [configMap("a")] },
  ],
  ["refused: would be deleted, and", { deployed: [claim()] }, { deployed: [claim(marked("disposable"))] }],
  ["refused: would be deleted, and", { deployed: [claim()] }, { deployed: [claim()], request: allowDataLoss }],
  [
    "refused: cannot be deleted while it holds other/ConfigMap/a",
    { deployed: inOther, request: targeting("Namespace/other") },
    { deployed: inOther, request: targeting("Namespace/other", "ConfigMap/a") },
  ],
  [
    "refused: would be deleted, and it holds 1 object from outside the stack",
    { deployed: inOther, others: [configMap("b", {}, { namespace: "other" })] },
    {
      deployed: inOther,
      others: [
        configMap(
          "b",
          {},
          {
            namespace: "other",
            ...annotated({ "helm.sh/hook": "pre-delete" }),
            managedFields: [{ manager: "kdeploy", operation: "Apply" }],
          },
        ),
      ],
    },
  ],
  [
    "refused: the plan would delete 1 of the stack's objects",
    { deployed: [configMap("a")], document: fromShop, request: inRepository("git.test/blog") },
    { deployed: [configMap("a")], document: fromShop, request: inRepository("git.test/shop") },
  ],
  [
    "refused: this account may not",
    { input: [configMap("a")], readOnly: true },
    { input: [configMap("a")], deployed: [configMap("a")], readOnly: true },
  ],
  [
    "warning: kept, though not in this input",
    { deployed: [configMap("a")], request: { scope: scopeOf({ kind: "up" }, { keeps: "hint" }) } },
    { request: { scope: scopeOf({ kind: "up" }, { keeps: "hint" }) } },
  ],
])("%s (%#)", async ([expected, harmful, harmless]) => {
  expect([await findings(harmful), await findings(harmless)]).toEqual([expect.stringContaining(expected), ""]);
});
