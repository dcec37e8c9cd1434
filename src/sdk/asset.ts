// `asset`: files and texts, for a chart's values.
import { unsupported } from "./unsupported.js";

export abstract class Asset {
  static isInstance(value: unknown): value is Asset {
    return value instanceof Asset;
  }

  /** Keeps it from being taken for plain data. */
  get [Symbol.toStringTag](): string {
    return "Asset";
  }
}

/** The path starts at the program's folder. */
export class FileAsset extends Asset {
  readonly path: Promise<string>;

  constructor(path: string | Promise<string>) {
    super();
    this.path = Promise.resolve(path);
  }
}

export class StringAsset extends Asset {
  readonly text: Promise<string>;

  constructor(text: string | Promise<string>) {
    super();
    this.text = Promise.resolve(text);
  }
}

export const RemoteAsset = unsupported("asset.RemoteAsset", "Fetch the text, and pass it to asset.StringAsset.");

const ARCHIVE = "Pass each file as an asset.FileAsset.";
export const Archive = unsupported("asset.Archive", ARCHIVE);
export const AssetArchive = unsupported("asset.AssetArchive", ARCHIVE);
export const FileArchive = unsupported("asset.FileArchive", ARCHIVE);
export const RemoteArchive = unsupported("asset.RemoteArchive", ARCHIVE);
