import type { Problem } from "../../resource/errors.js";
import type { HelmRevision } from "../../resource/helm-record.js";
import type { ReleaseRecord, ReleaseSecrets, ReleaseSettings } from "../../resource/release.js";
import type { Rendering } from "./analysis.js";
import type { Deployed } from "./deployed.js";
import type { Reader } from "./lookup.js";
import type { Rendered } from "./objects.js";
import type { Output, Renderer } from "./renderer.js";
import type { ChartSource } from "./source.js";

/** What working out one release's next revision needs. */
export interface ChartContext {
  name: string;
  namespace: string;
  /** That of its record among the stored values. */
  key: string;
  /** `namespace/stack`. */
  stack: string;
  source: ChartSource;
  renderer: Renderer;
  reader: Reader;
  deployed: Deployed;
  record?: ReleaseRecord;
  secrets?: ReleaseSecrets;
  settings?: ReleaseSettings;
  /** Those in Helm's record. Undefined where they cannot be read. */
  revisions?: HelmRevision[];
  /** False under `--offline`. */
  online: boolean;
}

/** What the release is to be after this run. */
export interface Revision {
  rendering: Rendering;
  /** The rendering's objects, with the generated values that stay. */
  objects: Rendered[];
  /** The rendering that has had the deployed results. */
  output: Output;
  record: ReleaseRecord;
  /** Undefined if the stored ones stay. */
  secrets?: ReleaseSecrets;
  /** Helm's record has this revision already. */
  isRecorded?: boolean;
  warnings?: Problem[];
  /** The ids of the Jobs that only an install renders. */
  installOnly?: Set<string>;
}

/** What a record says of a revision, apart from its objects. */
export type Header = Pick<ReleaseRecord, "revision" | "latest" | "event"> &
  Partial<Pick<ReleaseRecord, "status" | "token" | "migrated" | "takenAt">>;
