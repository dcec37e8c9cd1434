// Charts that behave differently on their second day. Their objects' names differ, so they also work as one chart.
import type { Trial } from "./differential.js";
import {
  configMap,
  crd,
  deployment,
  documents,
  hook,
  job,
  lookUpPassword,
  object,
  secret,
  TAG,
  when,
} from "./templates.js";

export interface Case extends Trial {
  files: Record<string, string>;
}

/** Stands for an API group of the test's own. */
export const GROUP = "GROUP.test";

const one = (name: string, ...objects: string[]) => ({ [`${name}.yaml`]: documents(...objects) });

export const CASES: Record<string, Case> = {
  "a certificate that is added later": {
    files: {
      "certificates.yaml": `{{- $old := (lookup "v1" "Secret" .Release.Namespace "ca").data }}
{{- $ca := genCA "ca" 365 }}
{{- if $old }}{{ $ca = buildCustomCert $old.crt $old.key }}{{ end }}
${documents(secret("ca", { crt: "$ca.Cert", key: "$ca.Key" }))}
${when(".Values.client", secret("client", { crt: '(genSignedCert "client" nil nil 365 $ca).Cert' }))}`,
    },
    changed: { client: true },
  },
  "the checksum of a Secret with a generated password": {
    files: {
      "login.yaml":
        lookUpPassword("login") +
        documents(secret("login", { password: "$password", user: '.Values.user | default "old"' })),
      ...one(
        "web",
        deployment("web", { checksum: '{{ include (print .Template.BasePath "/login.yaml") . | sha256sum }}' }),
      ),
    },
    changed: { user: "new" },
  },
  "a setting beside a password": {
    files: {
      "settings.yaml":
        lookUpPassword("admin") +
        documents(
          secret("admin", { password: "$password" }),
          secret("settings", {
            "app.ini": 'printf "password=%s\\nhost=%s\\n" $password (.Values.host | default "old")',
          }),
        ),
    },
    changed: { host: "new" },
  },
  "a generated key that is new to its Secret": {
    files: {
      "db.yaml": `${lookUpPassword("db")}${documents(secret("db", { password: "$password" }))}{{- if .Values.replica }}
  replica: {{ get $old "replica" | default (randAlphaNum 16 | b64enc) }}
{{- end }}`,
    },
    changed: { replica: true },
  },
  "a lookup of another's Secret": {
    files: one(
      "copy",
      secret("copy", {
        password:
          'dig "data" "password" "" (lookup "v1" "Secret" .Release.Namespace "given") | b64dec | default "changeme"',
      }),
      configMap("copy"),
    ),
    prepare: (p) => p.kubectl("create secret generic given --from-literal password=mine"),
    changed: { tag: 2 },
  },
  "an upgrade hook after a Secret's change": {
    files: one(
      "url",
      secret("url", { url: '.Values.url | default "old"' }),
      job("migrate", hook("post-install,post-upgrade", undefined, 5)),
    ),
    changed: { url: "new" },
  },
  "a hook with the name of an ordinary object": {
    files: one(
      "twin",
      object("v1", "ServiceAccount", "twin", hook("pre-install", "hook-succeeded")),
      job("twin", hook("pre-install", undefined, 1), "true", "serviceAccountName: twin"),
      object("v1", "ServiceAccount", "twin"),
      configMap("twin"),
    ),
    changed: { tag: 2 },
  },
  "hook-delete-policy": {
    files: one(
      "policy",
      configMap("policy"),
      object(
        "rbac.authorization.k8s.io/v1",
        "RoleBinding",
        "set-up",
        hook("pre-install,pre-upgrade,post-upgrade", "hook-succeeded"),
        "roleRef: {apiGroup: rbac.authorization.k8s.io, kind: ClusterRole, name: admin}\nsubjects: [{kind: ServiceAccount, name: default}]",
      ),
      job("set-up", hook("pre-install,pre-upgrade,post-upgrade", "hook-succeeded", 2)),
    ),
    changed: { tag: 2 },
  },
  "delete and rollback hooks": {
    files: one(
      "later",
      configMap("later"),
      job("back-up", hook("pre-delete")),
      job("report", hook("post-delete", "hook-succeeded")),
      job("undo", hook("pre-rollback,pre-upgrade", undefined, 3)),
      job("undone", hook("post-rollback", "hook-succeeded")),
    ),
    changed: { tag: 2 },
  },
  "a Job that only an install renders": {
    files: one("once", configMap("once"), when(".Release.IsInstall", job("initialise"))),
    changed: { tag: 2 },
  },
  "an object that a value drops": {
    files: one("debug", configMap("plain"), when("not .Values.quiet", configMap("debug"))),
    changed: { quiet: true },
  },
  "the revision": {
    files: one(
      "revision",
      deployment("revision", { revision: '"{{ .Release.Revision }} {{ .Release.IsUpgrade }}"' }, `nginx:${TAG}`),
    ),
    changed: { tag: 2 },
  },
  "the chart's own CRD, and its notes": {
    files: {
      "crds/gadget.yaml": crd(GROUP, "Gadget"),
      "kinds.yaml": '{{ if not (.Capabilities.APIVersions.Has "apps/v1/Deployment") }}{{ fail "no kinds" }}{{ end }}',
      "NOTES.txt": "Next, unseal {{ .Release.Name }}.",
      ...one(
        "gadget",
        configMap("gadget"),
        configMap("owner", {
          marked: `"{{ hasKey (dig "metadata" "annotations" dict (lookup "apiextensions.k8s.io/v1" "CustomResourceDefinition" "" "gadgets.${GROUP}")) "meta.helm.sh/release-name" }}"`,
        }),
        when(`.Capabilities.APIVersions.Has "${GROUP}/v1"`, object(`${GROUP}/v1`, "Gadget", "one")),
      ),
    },
    kinds: [`gadgets.${GROUP}`],
    changed: { tag: 2 },
  },
};

export const ALL_IN_ONE: Case = {
  files: Object.assign({}, ...Object.values(CASES).map(({ files }) => files)),
  changed: Object.assign({}, ...Object.values(CASES).map(({ changed }) => changed)),
  kinds: Object.values(CASES).flatMap(({ kinds = [] }) => kinds),
  prepare: (p) => Promise.all(Object.values(CASES).map(({ prepare }) => prepare?.(p))),
};
