import type { Cluster } from "../cluster/cluster.js";
import { KdeployError } from "../resource/errors.js";
import { groupOf } from "../resource/identity.js";
import type { Lookups } from "../resource/resource.js";
import { secretValuesOf } from "../resource/secret-marks.js";
import { Secrets } from "../resource/secrets.js";
import { State, type StateAddress } from "../state/state.js";

/** What a program may read of the cluster. */
export function clusterLookups(cluster: Cluster, address: StateAddress, secrets: Secrets): Lookups {
  return {
    secrets,
    async get(apiVersion, kind, name, namespace = address.namespace) {
      const discovery = await cluster.discovery();
      const api = discovery.find(apiVersion, kind) ?? discovery.preferred(groupOf(apiVersion), kind);
      if (!api) throw new KdeployError(`the cluster serves no ${kind} in ${apiVersion}`);
      const object = await cluster.get(api, { namespace, name });
      if (object) secrets.addFrom(object);
      return object;
    },
    async stackOutputs(name) {
      const [stack = "", namespace = address.namespace] = name.split("/").reverse();
      const { document } = await new State(cluster, { ...address, stack, namespace }, () => {}).read();
      if (document.serial === 0) {
        throw new KdeployError({
          message: `there is no stack ${stack} in namespace ${namespace}`,
          hint: "Name it as `stack` or `namespace/stack`, as `kdeploy stack ls` shows it.",
        });
      }
      secrets.add(Object.values(document.outputs).map(secretValuesOf));
      return document.outputs;
    },
  };
}

/** For commands that work without a cluster. `why` names the command or flag. */
export function noLookups(why: string, secrets = new Secrets(), hint?: string): Lookups {
  const refuse = (what: string) =>
    Promise.reject(
      new KdeployError({ message: `${what} can only be read from a cluster, and ${why} uses none`, hint }),
    );
  return {
    secrets,
    get: (_, kind, name) => refuse(`${kind}/${name}`),
    stackOutputs: (stack) => refuse(`the outputs of stack ${stack}`),
  };
}
