import type { Problem } from "../../resource/errors.js";
import type { ReleaseRecord, ReleaseSecrets } from "../../resource/release.js";
import type { Rendering } from "./analysis.js";
import type { Deployed } from "./deployed.js";
import type { Rendered } from "./objects.js";
import type { Reader } from "./reader.js";
import type { Renderer } from "./renderer.js";
import type { ChartSource } from "./source.js";

/** What working out one release's next revision needs. */
export interface ChartContext {
  name: string;
  namespace: string;
  source: ChartSource;
  renderer: Renderer;
  reader: Reader;
  deployed: Deployed;
  /** False under `--offline`. */
  online: boolean;
}

/** What the release is to be after this run. */
export interface Revision {
  rendering: Rendering;
  /** The rendering's objects, with the generated values that stay. */
  objects: Rendered[];
  record: ReleaseRecord;
  /** Undefined if the stored ones stay. */
  secrets?: ReleaseSecrets;
  warnings: Problem[];
  /** The ids of the objects that only an install renders. */
  installOnly?: Set<string>;
  /** The release is taken over from Helm in this run. */
  takenOver?: boolean;
}

/** What a record says of a revision, apart from its objects. */
export type Header = Pick<ReleaseRecord, "revision" | "latest" | "event"> &
  Partial<Pick<ReleaseRecord, "status" | "token" | "migrated" | "leftovers">>;
