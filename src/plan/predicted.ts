import { groupKind } from "../resource/identity.js";
import { type KubeObject, UNKNOWN } from "../resource/object.js";
import { at, objectsAt, type Path, withValue } from "../resource/path.js";

const METADATA: Path[] = ["uid", "resourceVersion", "creationTimestamp"].map((field) => ["metadata", field]);

/** A dry run's result, with what the server made up for it marked as unknown. */
export function withUnknowns(result: KubeObject, live: KubeObject | undefined, sent: KubeObject): KubeObject {
  const invented: Path[] = [...METADATA];
  if (groupKind(result) === "Service") {
    if (at(result, "spec", "clusterIP") !== "None") invented.push(["spec", "clusterIP"], ["spec", "clusterIPs"]);
    invented.push(
      ["spec", "healthCheckNodePort"],
      ...objectsAt(result, "spec", "ports").map((_, index) => ["spec", "ports", index, "nodePort"]),
    );
  }
  const given = (path: Path) => {
    const value = at(result, ...path);
    const held =
      path.at(-1) === "nodePort"
        ? objectsAt(live, "spec", "ports").some(({ nodePort }) => nodePort === value)
        : at(live, ...path) !== undefined;
    return value === undefined || held || at(sent, ...path) !== undefined;
  };
  return [["status"], ...invented.filter((path) => !given(path))].reduce(
    (object, path) => withValue(object, path, UNKNOWN),
    result,
  );
}
