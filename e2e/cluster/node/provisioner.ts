// The default StorageClass, and a volume for each claim that the control plane hands to its provisioner.
import type { Api, Json } from "../api.js";
import { inBackground, mirror } from "./mirror.js";

// The class and the provisioner are named as kind's are, so that the same fixtures run there.
const PROVISIONER = "rancher.io/local-path";
const PROVISIONED_BY = "pv.kubernetes.io/provisioned-by";
const CLASSES = "/apis/storage.k8s.io/v1/storageclasses";
const VOLUMES = "/api/v1/persistentvolumes";

/** Gives the `hostPath` of the volume for the claim with this uid. */
type HostPath = (uid: string) => string;

export async function startProvisioner(api: Api, hostPath: HostPath): Promise<void> {
  mirror(api, "/api/v1/persistentvolumeclaims", {
    changed(claim) {
      const ours = claim.metadata.annotations?.["volume.kubernetes.io/storage-provisioner"] === PROVISIONER;
      if (ours && !claim.spec.volumeName && !claim.metadata.deletionTimestamp)
        inBackground(() => provision(api, claim, hostPath));
    },
  });
  mirror(api, VOLUMES, {
    changed({ metadata, spec, status }) {
      if (metadata.annotations?.[PROVISIONED_BY] !== PROVISIONER || metadata.deletionTimestamp) return;
      if (status.phase !== "Released" || spec.persistentVolumeReclaimPolicy !== "Delete") return;
      inBackground(() => api.delete(`${VOLUMES}/${metadata.name}`));
    },
  });
  await api.create(CLASSES, {
    metadata: { name: "standard", annotations: { "storageclass.kubernetes.io/is-default-class": "true" } },
    provisioner: PROVISIONER,
    volumeBindingMode: "WaitForFirstConsumer",
  });
}

async function provision(api: Api, { metadata, spec }: Json, hostPath: HostPath): Promise<void> {
  const { namespace, name, uid } = metadata;
  const storageClass = await api.send("GET", `${CLASSES}/${spec.storageClassName}`);
  await api.create(VOLUMES, {
    metadata: { name: `pvc-${uid}`, annotations: { [PROVISIONED_BY]: PROVISIONER } },
    spec: {
      capacity: { storage: spec.resources.requests.storage },
      accessModes: spec.accessModes,
      volumeMode: spec.volumeMode,
      storageClassName: spec.storageClassName,
      persistentVolumeReclaimPolicy: storageClass.reclaimPolicy,
      claimRef: { apiVersion: "v1", kind: "PersistentVolumeClaim", namespace, name, uid },
      hostPath: { path: hostPath(uid) },
    },
  });
}
