import { findCondition, isCurrent, obstacleOf, requireConditions } from "../conditions.js";
import { failsWith, type OperatorRule } from "../reading.js";

const KINDS = ["Certificate", "CertificateRequest", "Issuer", "ClusterIssuer"];
/** After a failed issuance, cert-manager tries again only in an hour, or when the spec changes. */
const ISSUANCE_MS = 5000;

/** `Issuing` is written apart from `Ready`, and may come first. Beside `Ready=True` it is a renewal. */
export const readCertManager: OperatorRule = (object) => {
  if (!KINDS.includes(object.kind)) return undefined;
  const reading = requireConditions(object, "Ready");
  const issuing = findCondition(object, "Issuing");
  const gaveUp = issuing?.status === "False" && issuing.reason === "Failed" && isCurrent(object, issuing);
  return reading.state === "waiting" && gaveUp ? failsWith(obstacleOf(issuing), ISSUANCE_MS) : reading;
};
