import type { Api } from "../api.js";
import type { Access } from "../kubeconfig.js";
import type { Services } from "./services.js";

/** What every pod on the node shares. */
export interface World {
  api: Api;
  access: Access;
  services: Services;
  /** The cluster's folder, which holds its certificate authority. */
  folder: string;
  ca: string;
}
