// The file system of one run of a container: its mounts, over a layer that ends with it.
import { join, resolve } from "node:path/posix";
import type { Json } from "../api.js";
import type { Volume } from "./mounts.js";

export class Files {
  private readonly layer: Volume = { files: new Map() };

  constructor(
    private readonly container: Json,
    private readonly volumes: Map<string, Volume>,
  ) {}

  read(path: string): string | undefined {
    const { volume, name } = this.locate(path);
    volume.refresh?.();
    return volume.files.get(name);
  }

  write(path: string, content: string): void {
    const { volume, name } = this.locate(path);
    volume.files.set(name, content);
  }

  remove(path: string): void {
    const { volume, name } = this.locate(path);
    volume.files.delete(name);
  }

  private locate(path: string): { volume: Volume; name: string } {
    const absolute = resolve("/", this.container.workingDir ?? "", path);
    const [mount] = (this.container.volumeMounts ?? [])
      .filter(({ mountPath }: Json) => `${absolute}/`.startsWith(join(mountPath, "/")))
      .sort((a: Json, b: Json) => b.mountPath.length - a.mountPath.length);
    const volume = mount && this.volumes.get(mount.name);
    if (!volume) return { volume: this.layer, name: absolute };
    return { volume, name: join(".", mount.subPath ?? "", absolute.slice(mount.mountPath.length)) };
  }
}
