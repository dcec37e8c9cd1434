// What kdeploy and a program's process ask of each other. Functions do not cross, so numbers stand for what has any.
import type { Problem } from "../../resource/errors.js";
import type { GeneratedValue } from "../../resource/generated.js";
import type { KubeObject } from "../../resource/object.js";
import type { EdgeKind, Lookups, Observed, OutputValue, Resource } from "../../resource/resource.js";
import type { Collected } from "../../sdk/collect.js";
import type { ClusterAddress, Host, Manifests } from "../../sdk/runtime.js";

export type Start = Pick<Host, "stack" | "namespace" | "preview" | "config" | "connection"> & {
  /** The entry file, as seen from the working folder. */
  file: string;
  cluster: ClusterAddress | undefined;
  /** The names of the functions of `Lookups`. */
  lookups: LookupName[];
};

export type LookupName = Exclude<keyof Lookups, "secrets">;
export type Loaders = Pick<Host, "readFile" | "loadFiles" | "parseYaml" | "loadKustomization" | "loadChart">;

/** An object of a file or a chart. kdeploy keeps the rest of the object, under the number `loaded`. */
export type LoadedObject = Omit<Resource, "locate" | "needs" | "evaluate"> & { loaded?: number };
export type LoadedObjects = Omit<Manifests, "resources"> & { resources: LoadedObject[] };

/** Objects are numbered by their place in the program's list. */
export type NumberedGroup = { name: string; members: number[] };
export type ProgramObject = LoadedObject & { needs: { on: number | NumberedGroup; kind: EdgeKind }[]; late: boolean };

export type Loading = Omit<Collected, "resources" | "outputs"> & {
  resources: ProgramObject[];
  outputs: string[];
  configRead: Set<string>;
  /** The files that were compiled, as seen from the working folder. */
  compiled: string[];
};

/** The number of one EvaluationContext. */
export type World = { id: number; preview: boolean };
/** A late callback may derive more texts from the random values. */
export type Late<T> = { value: T; generated: GeneratedValue[] };

export interface ProgramSide {
  load(start: Start): Promise<Loading>;
  manifest(index: number, world: World): Promise<Late<KubeObject>>;
  output(index: number, world: World): Promise<Late<OutputValue>>;
}

export interface KdeploySide {
  deployed: Host["deployed"];
  resolveCluster: NonNullable<Host["cluster"]>["resolve"];
  load(loader: keyof Loaders, args: unknown[]): Promise<string | LoadedObjects>;
  /** With no world, as it is at load. */
  lookUp(world: number | undefined, name: LookupName, args: unknown[]): Promise<unknown>;
  read(world: number, index: number, when: EdgeKind): Promise<Observed>;
  noteSecret(text: string): void;
  print(text: string): void;
  /** An error that nothing caught, which ends the program. */
  fail(problems: Problem[]): void;
}
