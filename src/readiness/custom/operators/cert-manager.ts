import { GRACE_MS } from "../../certainty.js";
import { findCondition, isCurrent, obstacleOf, requireConditions } from "../conditions.js";
import { failsWith, type OperatorRule } from "../reading.js";

const KINDS = ["Certificate", "CertificateRequest", "Issuer", "ClusterIssuer"];

/** `Issuing` is written apart from `Ready`, and may come first. Beside `Ready=True` it is a renewal. */
export const readCertManager: OperatorRule = (object) => {
  if (!KINDS.includes(object.kind)) return undefined;
  const reading = requireConditions(object, "Ready");
  const issuing = findCondition(object, "Issuing");
  const gaveUp = issuing?.status === "False" && issuing.reason === "Failed" && isCurrent(object, issuing);
  // After a failed issuance, cert-manager tries again only in an hour, or when the spec changes.
  return reading.state === "waiting" && gaveUp ? failsWith(obstacleOf(issuing), GRACE_MS) : reading;
};
