import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { type Project, useCluster } from "../support/harness.js";
import { changesOf, edit } from "../support/input.js";
import { writesIn } from "../support/objects.js";
import { program } from "../support/programs.js";
import { useSops } from "./support.js";

const cluster = useCluster();
const sops = useSops();

const VALUE = "tr0ub4dor-Xq7w";
const DATA = "^(data|stringData)$";
const secret = (name: string, value = VALUE) =>
  `apiVersion: v1\nkind: Secret\nmetadata:\n  name: ${name}\nstringData:\n  password: ${value}\n`;
const read = (p: Project, file: string) => readFileSync(join(p.dir, file), "utf8");
const passwordOf = async (p: Project, name: string) => atob((await p.get(`secret/${name}`)).data.password);

/** Deploys, and looks for the value in all that kdeploy prints and writes. */
async function deploy(p: Project, flags = "", input?: string) {
  const options = { env: sops.env(p), input };
  const texts = [
    (await p.ok(`preview --details --verbose --out plan.json ${flags}`, options)).output,
    (await p.ok(`up --yes -o json ${flags}`, options)).output,
    (await p.ok("stack export")).output,
    (await p.ok("stack diff --details")).output,
    read(p, "plan.json"),
    ...readdirSync(join(p.dir, ".kdeploy")).map((name) => read(p, `.kdeploy/${name}`)),
  ].join("\n");
  expect(texts).not.toMatch(new RegExp(`${VALUE}|${btoa(VALUE).slice(0, 16)}|ENC\\[`));
}

test.concurrent("manifests are decrypted, and each value that was encrypted is secret in any kind", async () => {
  const p = await cluster.project();
  const pod = `apiVersion: batch/v1
kind: CronJob
metadata: {name: report}
spec:
  schedule: "0 0 1 1 *"
  jobTemplate:
    spec:
      template:
        spec:
          restartPolicy: Never
          containers:
            - name: main
              image: busybox:1.37
              args:
                # SOPS makes this comment an item of the list.
                - first
                # And this one.
                - ${VALUE}
`;
  sops.write(
    p,
    "k8s/whole.yaml",
    `${secret("a")}  flag: "yes"\n---\napiVersion: v1\nkind: ConfigMap\nmetadata: {name: b}\ndata: {url: ${VALUE}}\n`,
  );
  sops.write(p, "k8s/part.yaml", pod, "^args$");
  sops.write(
    p,
    "k8s/c.json",
    JSON.stringify({ apiVersion: "v1", kind: "Secret", metadata: { name: "c" }, stringData: { password: VALUE } }),
    DATA,
  );
  await deploy(p, "-f k8s");
  expect((await p.get("secret/a")).data).toEqual({ password: btoa(VALUE), flag: btoa("yes") });
  expect(await passwordOf(p, "c")).toBe(VALUE);
  expect((await p.get("configmap/b")).data).toEqual({ url: VALUE });
  expect((await p.get("cronjob/report")).spec.jobTemplate.spec.template.spec.containers[0].args).toEqual([
    "first",
    VALUE,
  ]);
  expect((await p.ok("preview -f k8s", { env: sops.env(p) })).stdout).toContain("No changes.");
});

test.concurrent("files that were encrypted apart may be joined, with plain ones, on standard input", async () => {
  const p = await cluster.project();
  for (const name of ["a", "b"]) sops.write(p, `${name}.yaml`, secret(name), DATA);
  await deploy(p, "-f -", [read(p, "a.yaml"), secret("plain", "open"), read(p, "b.yaml")].join("---\n"));
  expect(await Promise.all(["a", "plain", "b"].map((name) => passwordOf(p, name)))).toEqual([VALUE, "open", VALUE]);
});

test.concurrent("a kustomization's encrypted resource is decrypted, and a generator's ciphertext is refused", async () => {
  const p = await cluster.project({
    "k/kustomization.yaml": "namePrefix: x-\nlabels: [{pairs: {a: b}}]\nresources: [db.yaml]\n",
  });
  sops.write(p, "k/db.yaml", secret("db"), DATA);
  await deploy(p, "-k k");
  expect(await passwordOf(p, "x-db")).toBe(VALUE);

  sops.write(p, "k/db.env", `password=${VALUE}\n`);
  for (const how of ["envs", "files"]) {
    p.write({ "k/kustomization.yaml": `secretGenerator: [{name: made, ${how}: [db.env]}]\n` });
    const refused = await p.kdeploy("up --yes -k k", { env: sops.env(p) });
    expect(refused).toMatchObject({ code: 1, stderr: expect.stringContaining("has SOPS ciphertext in data") });
  }
});

const OVERLAY = {
  "base/kustomization.yaml": "resources: [db.yaml, map.yaml]\n",
  "base/db.yaml": `${secret("db", "base-password")}  user: shop-user\n  old: dropped\n`,
  "base/map.yaml": "{apiVersion: v1, kind: ConfigMap, metadata: {name: map}, data: {url: 'x@db'}}\n",
  "prod/db.yaml": `${secret("db")}  old: null\n  port: "5432"\n`,
  "prod/kustomization.yaml": `resources: [../base]
namePrefix: prod-
patches:
  - path: db.yaml
  - {target: {kind: Secret}, patch: "- {op: move, from: /stringData/user, path: /stringData/login}"}
replacements:
  - source: {kind: Secret, fieldPath: stringData.password}
    targets: [{select: {kind: ConfigMap}, fieldPaths: [data.url], options: {delimiter: "@"}}]
`,
};

test.concurrent.for(["base", "prod", "base prod"])(
  "an overlay patches a Secret as for kubectl, with %s encrypted",
  async (folders) => {
    const p = await cluster.project(OVERLAY);
    p.write({ "built.yaml": await p.kubectl("kustomize prod") });
    for (const folder of folders.split(" ")) sops.write(p, `${folder}/db.yaml`, read(p, `${folder}/db.yaml`), DATA);
    await (folders === "base" ? p.ok("up -y -k prod", { env: sops.env(p) }) : deploy(p, "-k prod"));
    expect((await p.get("configmap/prod-map")).data.url).toBe(`${VALUE}@db`);
    expect(await changesOf(p, "-f built.yaml")).toEqual([]);
  },
);

test.concurrent("what kustomize would have to decrypt in order to build is refused", async () => {
  const pod = (value: string) =>
    `apiVersion: v1\nkind: Pod\nmetadata: {name: a}\nspec:\n  containers:\n    - name: main\n      image: nginx\n      env:\n        # A comment.\n        - {name: KEY, value: ${value}}\n`;
  const p = await cluster.project({
    "k/kustomization.yaml": "resources: [a.yaml]\npatches: [{path: b.yaml}]",
    "k/a.yaml": pod("old"),
  });
  const render = async () => (await p.kdeploy("render -k k --secrets include", { env: sops.env(p) })).output;
  sops.write(p, "k/b.yaml", pod(VALUE).replace(/ *#.*\n/, ""), "^env$");
  expect(await render()).toMatch(/Pod\/a.*env\[\d\].name is encrypted/);
  sops.write(p, "k/b.yaml", pod(VALUE), "^value$");
  expect(await render()).toMatch(new RegExp(`env:\\s+- name: KEY\\s+value: ${VALUE}\\s+image`));

  sops.write(p, "k/a.yaml", pod(VALUE), "^image$");
  p.write({ "k/kustomization.yaml": "resources: [a.yaml]\nimages: [{name: nginx, newTag: next}]" });
  expect(await render()).toMatch(/containers\[0\].image is encrypted/);
  p.write({ "k/kustomization.yaml": "resources: [a.yaml]\nimages: [{name: other, newTag: next}]" });
  expect(await render()).toContain("image: nginx\n");

  sops.write(p, "k/a.yaml", pod(VALUE));
  p.write({ "k/kustomization.yaml": "resources: [a.yaml]" });
  expect(await render()).toContain(`value: ${VALUE}`);
  p.write({ "k/kustomization.yaml": "resources: [a.yaml]\nnamePrefix: x-" });
  expect(await render()).toMatch(/encrypted whole.*--encrypted-regex/s);
  p.write({ "k/kustomization.yaml": "resources: [a.yaml]\npatches: [{path: b.yaml, target: {kind: Pod}}]" });
  expect(await render()).toMatch(/apiVersion is encrypted.*--encrypted-regex/s);

  p.write(OVERLAY);
  sops.write(p, "prod/db.yaml", secret("db"), DATA);
  edit(p, "prod/kustomization.yaml", "stringData.password}", "stringData.password, options: {delimiter: '-'}}");
  expect((await p.kdeploy("render -k prod --secrets include", { env: sops.env(p) })).stderr).toContain(
    "cannot split stringData.password",
  );
});

test.concurrent("a replacement splits no encrypted value, by whatever way it reaches one", async () => {
  const p = await cluster.project({
    "k/plain.yaml": secret("plain", "user@dev:1"),
    "k/map.yaml": "{apiVersion: v1, kind: ConfigMap, metadata: {name: map}, data: {host: prod, url: 'x@db', to: x}}",
  });
  sops.write(p, "k/db.yaml", secret("db", "user@dev:1"), DATA);
  const field = (name: string, fieldPath: string) => ({ name, fieldPath });
  const [host, url, db] = [field("map", "data.host"), field("map", "data.url"), field("db", "stringData.password")];
  const replace = (source: object, { name, fieldPath }: typeof db, delimiter?: string, index = 0) => ({
    source,
    targets: [{ select: { name }, fieldPaths: [fieldPath], options: { delimiter, index } }],
  });
  const render = async (...replacements: object[]) => {
    p.write({
      "k/kustomization.yaml": "resources: [db.yaml, plain.yaml, map.yaml]\nreplacements: [{path: r.yaml}]",
      "k/r.yaml": JSON.stringify(replacements),
    });
    return (await p.kdeploy("render -k k --secrets include", { env: sops.env(p) })).output;
  };
  const split = "a replacement cannot split";
  expect(await render(replace(host, db, ":"))).toContain(split);
  // No ciphertext holds an @, so kustomize would replace all of the value, and leave no trace of it.
  expect(await render(replace(host, db, "@"))).toContain(split);
  expect(await render(replace(db, url), replace(host, url, "@", 1))).toContain(split);
  const cut = /ConfigMap\/map.*part of its ciphertext in data/s;
  expect(await render(replace(db, url, "@"), replace(host, url, ":"))).toMatch(cut);
  for (const index of [0, 1]) {
    const piece = { ...url, options: { delimiter: ":", index } };
    expect(await render(replace(db, url, "@"), replace(piece, field("map", "data.to")))).toMatch(cut);
  }
  const harmless = await render(
    replace(db, url, "@"),
    replace(host, url, "@", 1),
    replace(host, { ...db, name: "plain" }, ":"),
  );
  expect(harmless).toContain("user@dev:1@prod");
  expect(harmless).toMatch(new RegExp(`password: (prod:1|${btoa("prod:1")})`));
});

test.concurrent("a $patch that kustomize cannot follow is refused, and one in the clear works", async () => {
  const pod = (env: string) =>
    `apiVersion: v1\nkind: Pod\nmetadata: {name: a}\nspec: {containers: [{name: main, image: nginx, env: [${env}]}]}\n`;
  const p = await cluster.project();
  const render = async (...patches: object[]) => {
    p.write({ "k/kustomization.yaml": JSON.stringify({ resources: ["a.yaml"], patches }) });
    return (await p.kdeploy("render -k k --secrets include", { env: sops.env(p) })).output;
  };
  const both = pod("{name: OLD, value: old}, {name: KEY, value: kept}");
  const deletion = pod("{name: OLD, $patch: delete}");
  sops.write(p, "k/a.yaml", both, "^env$");
  expect(await render({ patch: deletion })).toMatch(/Pod\/a.*env\[0\].name is encrypted/);
  sops.write(p, "k/a.yaml", both, "^value$");
  expect(await render({ patch: deletion })).toMatch(/env:\s+- name: KEY\s+value: kept\s+image/);
  sops.write(p, "k/b.yaml", deletion, "^env$");
  expect(await render({ path: "b.yaml" })).toMatch(/k\/b.yaml.*env\[0\].\$patch is encrypted/);

  sops.write(p, "k/a.yaml", `${secret("db")}  old: dropped\n`, DATA);
  sops.write(p, "k/b.yaml", `${secret("db")}  $patch: replace\n`, DATA);
  expect(await render({ path: "b.yaml" })).toMatch(/k\/b.yaml.*stringData.\$patch is encrypted.*set it to null/s);
  sops.write(p, "k/b.yaml", secret("db"), DATA);
  const emptying = "{apiVersion: v1, kind: Secret, metadata: {name: db}, stringData: null}";
  const replaced = await render({ patch: emptying }, { path: "b.yaml" });
  expect(replaced).toMatch(new RegExp(`password: (${VALUE}|${btoa(VALUE)})`));
  expect(replaced).not.toContain("old:");
});

test.concurrent("a remote base's encrypted Secret takes a plain patch, and says why not an encrypted one", async () => {
  const p = await cluster.project(OVERLAY);
  sops.write(p, "base/db.yaml", read(p, "base/db.yaml"), DATA);
  const git = (...args: string[]) =>
    execFileSync("git", ["-c", "user.name=a", "-c", "user.email=a@example.com", ...args], {
      cwd: join(p.dir, "base"),
      stdio: "pipe",
    });
  for (const args of [["init"], ["add", "."], ["commit", "-m", "base"]]) git(...args);
  p.write({ "prod/kustomization.yaml": `resources: ["file://${p.dir}/base"]\npatches: [{path: db.yaml}]` });
  const render = () => p.kdeploy("render -k prod --secrets include", { env: sops.env(p) });
  expect((await render()).output).toContain(btoa("shop-user"));
  sops.write(p, "prod/db.yaml", secret("db"), DATA);
  expect((await render()).stderr).toMatch(/Secret\/db.*a patch has moved or mixed/);
});

test.concurrent("a chart's encrypted values keep their place in the order, and what is made from them is secret", async () => {
  const p = await cluster.project({
    "kdeploy.yaml": "name: app\ncharts: [{name: app, chart: ./c, valuesFiles: [first.yaml, secret.yaml, last.yaml]}]\n",
    "c/Chart.yaml": "apiVersion: v2\nname: c\nversion: 1.0.0\n",
    "c/templates/a.yaml":
      'apiVersion: v1\nkind: ConfigMap\nmetadata: {name: a}\ndata:\n  url: "{{ .Values.db.user }}:{{ .Values.db.password }}@{{ .Values.db.host }}"\n  packed: {{ .Values.db.password | b64enc }}\n',
    "first.yaml": "db: {user: first, password: first, host: first}\n",
    "last.yaml": "db: {host: last}\n",
  });
  sops.write(p, "secret.yaml", `db:\n  password: ${VALUE}\n  host: second\n`);
  await deploy(p);
  expect((await p.get("configmap/a")).data).toEqual({ url: `first:${VALUE}@last`, packed: btoa(VALUE) });
});

test.concurrent("a config key is decrypted for a program, and needs no key where it is overridden", async () => {
  const p = await cluster.project({
    "kdeploy.yaml": "name: app\nmain: index.ts\nconfig:\n  apiKey: {sops: secrets.yaml, key: api.key}\n",
    "index.ts": program(
      `new k8s.core.v1.ConfigMap("a", { metadata: { name: "a" }, data: { key: new kdeploy.Config().requireSecret("apiKey") } });`,
    )["index.ts"],
  });
  sops.write(p, "secrets.yaml", `api:\n  key: ${VALUE}\n`);
  await deploy(p);
  expect((await p.get("configmap/a")).data.key).toBe(VALUE);
  const overridden = await p.ok("preview --config apiKey=given-by-flag");
  expect(overridden.stdout).toContain("1 to update");
  expect(overridden.output).not.toContain("given-by-flag");
  edit(p, "kdeploy.yaml", "api.key", "api.kye");
  expect((await p.kdeploy("preview", { env: sops.env(p) })).stderr).toMatch(
    /kdeploy.yaml:4.*has no key api.kye[\s\S]*Did you mean api.key\?/,
  );
});

test.concurrent("a missing program, another key or a changed file is an error before any write", async () => {
  const p = await cluster.project({ "k8s/plain.yaml": secret("plain", "open") });
  sops.write(p, "k8s/db.yaml", secret("db"), DATA);
  const refusal = async (env: NodeJS.ProcessEnv) => {
    const { code, stderr } = await p.kdeploy("up --yes -f k8s", { env });
    expect(code).toBe(1);
    return stderr;
  };
  const requests = await p.audit(async () => {
    expect(await refusal({ PATH: p.dir })).toMatch(/k8s\/db.yaml.*needs sops, which is not on the PATH/);
    expect(await refusal({ ...sops.env(p), SOPS_AGE_KEY: sops.newKey() })).toMatch(
      /k8s\/db.yaml.*cannot decrypt[\s\S]*SOPS_AGE_KEY/,
    );
    edit(p, "k8s/db.yaml", "name: db", "name: other");
    expect(await refusal(sops.env(p))).toMatch(/MAC mismatch\n.*changed after it was encrypted/);
    edit(p, "k8s/db.yaml", /^sops:[\s\S]*/m, "");
    expect(await refusal(sops.env(p))).toContain("has SOPS ciphertext in data.password");
  });
  expect(writesIn(requests)).toEqual([]);
});

test.concurrent("a SopsSecret goes through as it is, with no sops and no key", async () => {
  const p = await cluster.project();
  const group = `${p.namespace}.example.com`;
  const schema = { openAPIV3Schema: { type: "object", "x-kubernetes-preserve-unknown-fields": true } };
  const spec = {
    group,
    scope: "Namespaced",
    names: { kind: "SopsSecret", plural: "sopssecrets" },
    versions: [{ name: "v1", served: true, storage: true, schema }],
  };
  p.write({
    "k8s/crd.json": JSON.stringify({
      apiVersion: "apiextensions.k8s.io/v1",
      kind: "CustomResourceDefinition",
      metadata: { name: `sopssecrets.${group}` },
      spec,
    }),
  });
  sops.write(
    p,
    "k8s/db.yaml",
    `apiVersion: ${group}/v1\nkind: SopsSecret\nmetadata: {name: db}\nspec:\n  secretTemplates:\n    - {name: db, stringData: {password: ${VALUE}}}\n`,
    "Templates$",
  );
  await p.ok("up --yes -f k8s --skip-await", { env: { PATH: p.dir } });
  const live = await p.get(`sopssecrets.${group}/db`);
  for (const value of [live.sops.mac, live.spec.secretTemplates[0].stringData.password]) {
    expect(value).toMatch(/^ENC\[/);
    expect(read(p, "k8s/db.yaml")).toContain(value);
  }
  await p.ok("destroy --yes");
});

test.concurrent("what a chart derives from encrypted values is masked, though other values would not render it", async () => {
  const p = await cluster.project({
    "chart/Chart.yaml": "{apiVersion: v2, name: app, version: 1.0.0}",
    "chart/templates/app.yaml": `{{- if eq .Values.auth "basic" }}
{apiVersion: v1, kind: ConfigMap, metadata: {name: proxy}, data: {header: "Basic {{ printf "api:%s" .Values.key | b64enc }}"}}
{{- end }}`,
    "kdeploy.yaml": "name: app",
  });
  sops.write(p, "values.yaml", `auth: basic\nkey: ${VALUE}\n`);
  const flags = "-f chart --values values.yaml";
  const { output } = await p.ok(`preview -o markdown ${flags}`, { env: sops.env(p) });
  await deploy(p, flags);
  expect(output + read(p, ".kdeploy/app.json")).not.toContain(btoa(`api:${VALUE}`));
});
