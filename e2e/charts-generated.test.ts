// Values that a chart makes up or looks up, on the second day.
import { createHash, createPrivateKey, X509Certificate } from "node:crypto";
import { chmodSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { compareSync } from "bcryptjs";
import { expect, test } from "vitest";
import { CASES } from "./charts/cases.js";
import {
  chartFiles,
  chartProject,
  configMap,
  dataOf,
  deployment,
  documents,
  job,
  lookUpPassword,
  namesOf,
  observe,
  secret,
  when,
  withValues,
} from "./charts/templates.js";
import { type Project, useCluster } from "./support/harness.js";
import { changesOf } from "./support/input.js";
import { program } from "./support/programs.js";

const cluster = useCluster();
const annotationsOf = async (p: Project, name: string) =>
  (await p.get(`deploy/${name}`)).spec.template.metadata.annotations;

async function expectNoWrites(p: Project, args = "") {
  expect((await observe(cluster, p, () => p.ok(`up -y ${args}`))).writes).toEqual([]);
}

test.concurrent("without lookup, a generated value is kept while what it is made from is unchanged", async () => {
  const p = await chartProject(cluster, {
    "all.yaml": `{{- $password := randAlphaNum 16 }}{{ $ca := genCA "ca" 365 }}
{{- $tls := genSignedCert "web" nil (list (.Values.host | default "old.test")) 365 $ca }}
{{- $other := genSelfSignedCert "other" nil nil 365 }}
${documents(
  secret("db", {
    password: "$password",
    url: 'printf "db://%s:%s@%s" (.Values.user | default "ann") $password (.Values.host | default "old.test")',
  }),
  secret("tls", { ca: "$ca.Cert", crt: "$tls.Cert", other: "$other.Cert" }),
  secret("users", { htpasswd: 'htpasswd "ann" (.Values.password | default "first")' }),
  deployment("web", { roll: "r{{ randAlphaNum 8 }}", time: "{{ now | quote }}" }),
)}`,
  });
  const read = async () => ({
    ...(await dataOf(p, "db")),
    ...(await dataOf(p, "tls")),
    ...(await dataOf(p, "users")),
    ...(await annotationsOf(p, "web")),
  });
  await p.ok("up -y");
  const first = await read();
  await expectNoWrites(p);

  await withValues(p, { host: "new.test", user: "bob" }).ok("preview --out plan.json");
  await p.ok("up -y --plan plan.json");
  const second = await read();
  expect(
    Object.keys(first)
      .filter((key) => first[key] !== second[key])
      .sort(),
  ).toEqual(["ca", "crt", "roll", "time", "url"]);
  expect(second.url).toBe(`db://bob:${first.password}@new.test`);
  const certificate = new X509Certificate(second.crt);
  expect([certificate.subjectAltName, certificate.verify(new X509Certificate(second.ca).publicKey)]).toEqual([
    "DNS:new.test",
    true,
  ]);

  withValues(p, { host: "new.test", user: "bob", password: "second" });
  expect(await changesOf(p)).toEqual(["update Deployment/web", "update Secret/users"]);
});

test.concurrent("with lookup, a later certificate verifies, and pods restart only for their own Secret", async () => {
  const p = await chartProject(cluster, {
    ...CASES["a certificate that is added later"].files,
    ...CASES["the checksum of a Secret with a generated password"].files,
  });
  await p.ok("up -y");
  const [before, login] = [await annotationsOf(p, "web"), await dataOf(p, "login")];
  await withValues(p, { client: true }).ok("up -y");
  expect(await annotationsOf(p, "web")).toEqual(before);
  const ca = new X509Certificate((await dataOf(p, "ca")).crt);
  expect(new X509Certificate((await dataOf(p, "client")).crt).verify(ca.publicKey)).toBe(true);
  await p.kubectl("delete secret login");
  expect(await changesOf(p)).toEqual(["create Secret/login"]);
  await p.ok("up -y");
  expect(await dataOf(p, "login")).toEqual(login);
});

test.concurrent("a certificate that a failed run did not write is written by the next", async () => {
  const p = await chartProject(cluster, {
    "all.yaml": documents(
      secret("tls", { crt: '(genSelfSignedCert (.Values.host | default "old") nil nil 365).Cert' }),
      job(
        "gate",
        { "helm.sh/hook": "pre-upgrade" },
        "test -f /gate/open",
        "volumes: [{name: gate, configMap: {name: gate}}]",
      ).replace("{name: main,", "{name: main, volumeMounts: [{name: gate, mountPath: /gate}],"),
    ),
  });
  await p.kubectl("create configmap gate");
  await p.ok("up -y --state file");
  expect((await withValues(p, { host: "new" }).kdeploy("up -y --state file")).code).toBe(1);
  await p.kubectl(["patch", "configmap", "gate", "-p", '{"data":{"open":"1"}}']);
  await p.ok("up -y --state file");
  expect(new X509Certificate((await dataOf(p, "tls")).crt).subject).toBe("CN=new");
  await expectNoWrites(p, "--state file");
});

test.concurrent("what lookup takes from a Secret stays secret, and a preview that cannot read it invents no change", async () => {
  const given = 'dig "data" "token" "" (lookup "v1" "Secret" .Release.Namespace "given") | b64dec | default "none"';
  const p = await chartProject(cluster, {
    "all.yaml": `${lookUpPassword("db")}
{{- if and .Release.IsUpgrade (not $old) }}{{ fail "give the present password" }}{{ end }}
${documents(
  secret("db", { password: "$password" }),
  configMap("derived", { upper: `{{ ${given} | upper }}`, revision: '"{{ .Release.Revision }}"' }),
  configMap("tag"),
)}${when(".Release.IsInstall", job("initialise"))}`,
    "NOTES.txt": `${lookUpPassword("db")}Log in with {{ $password }} and {{ ${given} | upper }} today.`,
  });
  await p.kubectl("create secret generic given --from-literal token=hunter-7f3a");
  const shown = [await p.ok("preview -o json"), await p.ok("up -y"), await withValues(p, { tag: 2 }).ok("up -y")];
  expect(shown[2].stdout).toContain("Log in with (secret) and (secret) today.");
  expect((await p.get("cm/derived")).data).toEqual({ upper: "HUNTER-7F3A", revision: "2" });
  const everything =
    JSON.stringify([shown, await p.list("cm", "!applyset.kubernetes.io/part-of")]) +
    readFileSync(join(p.dir, ".kdeploy/s.json"));
  expect(everything).not.toMatch(new RegExp(`hunter|${(await dataOf(p, "db")).password}`, "i"));

  const kubeconfig = await p.account({ clusterRole: "view" });
  const check = await p.clone().kdeploy("preview --detailed-exitcode", { kubeconfig });
  expect([check.code, check.output]).toEqual([
    2,
    expect.stringMatching(/1 object could not be compared.*lookup finds nothing.*may not read: \S+secrets\/db/s),
  ]);
  expect(await changesOf(p, `--offline -n ${p.namespace}`)).toEqual([]);
  expect(await changesOf(withValues(p, { tag: 3 }), "", { kubeconfig })).toEqual(["update ConfigMap/tag"]);
  expect((await p.ok("render --secrets omit")).stderr).toContain("lookup finds nothing without a cluster");
});

test.concurrent("an object that only an upgrade renders is a change, once", async () => {
  const p = await chartProject(cluster, {
    "all.yaml": documents(configMap("a")) + when(".Release.IsUpgrade", configMap("b")),
  });
  await p.ok("up -y");
  await p.ok("up -y");
  expect(await namesOf(p, "cm")).toEqual(expect.arrayContaining(["a", "b"]));
  await expectNoWrites(p);
});

test.concurrent("a chart that looks up its own last version is unchanged after an upgrade", async () => {
  const previous = '"{{ dig "data" "tag" "none" (lookup "v1" "ConfigMap" .Release.Namespace "app") }}"';
  const p = await chartProject(cluster, {
    "all.yaml": documents(configMap("app"), configMap("history", { previous })),
  });
  await p.ok("up -y");
  await withValues(p, { tag: 2 }).ok("up -y");
  await expectNoWrites(p);
  expect((await p.get("cm/history")).data).toEqual({ previous: "1" });
});

test.concurrent("a run that changes nothing makes no revision, so a rollback goes back", async () => {
  const p = await chartProject(cluster, {
    "all.yaml": documents(secret("db", { password: "randAlphaNum 20" }), configMap("app")),
  });
  await p.ok("up -y");
  const password = await dataOf(p, "db");
  await withValues(p, { tag: 2 }).ok("up -y");
  await expectNoWrites(p);
  await p.ok("rollback -y");
  expect([(await p.get("cm/app")).data, await dataOf(p, "db")]).toEqual([{ tag: "1" }, password]);
});

test.concurrent.for(["cluster", "file"])(
  "a change of the input is deployed and every password stays, under --state %s",
  async (state) => {
    const host = '(.Values.host | default "db-401987")';
    const p = await chartProject(cluster, {
      "all.yaml": `{{- $password := randAlphaNum 16 }}${documents(
        secret("db", {
          password: "$password",
          url: `printf "db://app:%s@%s/app" (randAlphaNum 20) ${host}`,
          dated: `printf "# %s\\nkey=%s\\nhost=%s" (now | date "2006-01-02") (uuidv4 | replace "-" "") ${host}`,
          templated: 'tpl (.Files.Get "crds/app.conf") .',
          users: `htpasswd ${host} $password`,
          given: `bcrypt ${host}`,
          digest: `print $password ${host} | sha256sum`,
          token: "randAlphaNum 32 | sha256sum",
        }),
        configMap("order", { keys: '{{ keys .Values.users | join "," }}', values: '"{{ values .Values.users }}"' }),
      )}`,
      "crds/app.conf": `host={{ ${host} }}\nsession={{ randAlphaNum 16 | lower }}`,
    });
    const users = Object.fromEntries([..."abcdefghij"].map((name, index) => [name, index]));
    const up = `up -y --state ${state}`;
    await withValues(p, { users }).ok(up);
    const first = await dataOf(p, "db");
    await expectNoWrites(p, `--state ${state}`);
    await withValues(p, { users: { z: 0, a: 1 } }).ok(up);
    expect([await dataOf(p, "db"), (await p.get("cm/order")).data]).toEqual([first, { keys: "a,z", values: "[1 0]" }]);

    await withValues(p, { users, host: "new" }).ok(up);
    const { users: entry, given, digest, ...texts } = await dataOf(p, "db");
    expect(texts).toEqual(
      Object.fromEntries(Object.keys(texts).map((key) => [key, first[key].replace("db-401987", "new")])),
    );
    expect([entry.split(":")[0], compareSync(first.password, entry.split(":")[1]), compareSync("new", given)]).toEqual([
      "new",
      true,
      true,
    ]);
    expect(digest).toBe(createHash("sha256").update(`${first.password}new`).digest("hex"));
    await expectNoWrites(p, `--state ${state}`);
  },
);

test.concurrent("input that goes into a hash of a random string which shows nowhere is a change that needs consent", async () => {
  const p = await chartProject(cluster, {
    "all.yaml": documents(
      secret("db", { token: "print (randAlphaNum 16) .Values.host | sha256sum" }),
      configMap("app"),
    ),
  });
  await p.ok("up -y");
  const first = await dataOf(p, "db");
  await withValues(p, { tag: 2 }).ok("up -y");
  const refused = await withValues(p, { host: "new" }).kdeploy("up -y");
  expect([refused.code, refused.stderr, await dataOf(p, "db")]).toEqual([
    1,
    expect.stringMatching(/data.token.*--allow-data-loss/s),
    first,
  ]);
  await p.ok("up -y --allow-data-loss");
  expect(await dataOf(p, "db")).not.toEqual(first);
});

test.concurrent("Helm runs at most 8 times for an upgrade with a lookup and a secret value, and once for a plain chart", async () => {
  const p = await chartProject(cluster, { "all.yaml": documents(configMap("app")) });
  p.write({ "bin/helm": `#!/bin/sh\necho >> "${p.dir}/runs"\nexec "${cluster.helm}" "$@"\n` });
  chmodSync(join(p.dir, "bin/helm"), 0o755);
  const runs = async (key: string) => {
    await p
      .write({ runs: "" })
      .ok("up -y", { env: { KEY: key, PATH: `${join(p.dir, "bin")}${delimiter}${process.env.PATH}` } });
    return readFileSync(join(p.dir, "runs"), "utf8").length;
  };
  expect([await runs(""), await runs("")]).toEqual([1, 1]);
  p.write({
    "kdeploy.yaml":
      "{name: s, config: {key: {env: KEY, secret: true}}, charts: [{name: r, chart: ./chart, valuesFromConfig: {key: key}}]}",
    "chart/templates/db.yaml":
      lookUpPassword("db") + documents(secret("db", { password: "$password", key: ".Values.key" })),
  });
  await runs("first-key");
  expect(await runs("second-key")).toBeLessThanOrEqual(8);
});

test.concurrent.for(["kdeploy", "Helm"])(
  "a result stays whole in any spelling, where %s has installed it",
  async (first) => {
    const level = '(.Values.level | default "info")';
    const beside = (value: string) => `printf "level: %s\\nvalue: %s\\n" ${level} (${value})`;
    const hashed = [
      "randAlphaNum 16 | lower",
      "randAlphaNum 32 | trunc 16",
      "randAlphaNum 9 | sha256sum",
      "randAlpha 12 | shuffle",
    ];
    const p = await chartProject(cluster, {
      "all.yaml": `{{- $ca := genCA "ca" 365 }}{{ $tls := genSignedCert "web" nil (list (.Values.host | default "a")) 30 $ca }}
${hashed.map((pipeline, index) => `{{- $p${index} := ${pipeline} }}`).join("\n")}${documents(
  secret("texts", {
    certificates: `printf "level: %s\\nca: %s\\ncert: %s\\nkey: %s" ${level} (b64enc $ca.Cert) (b64enc $tls.Cert) (b64enc $tls.Key)`,
    indented: beside('(genSelfSignedCert "x" nil nil 30).Cert | nindent 4'),
    json: beside("randAscii 200 | toJson"),
    url: beside("randBytes 192 | urlquery"),
    ...Object.fromEntries(
      hashed.flatMap((_, n) => [
        [`p${n}`, `$p${n}`],
        [`h${n}`, `htpasswd "ann" $p${n}`],
      ]),
    ),
  }),
  secret("given", { hash: 'bcrypt (.Values.host | default "a") | replace "$2a$" "$2y$"' }),
)}`,
    });
    await (first === "Helm" ? p.helm("install r ./chart") : p.ok("up -y"));
    const before = JSON.stringify(await dataOf(p, "texts"));
    await withValues(p, { level: "debug" }).ok("up -y --take-over");
    expect(JSON.stringify(await dataOf(p, "texts"))).toBe(before.replaceAll("level: info", "level: debug"));

    await withValues(p, { host: "b" }).ok("up -y");
    const [ca, cert, key] = (await dataOf(p, "texts")).certificates
      .split("\n")
      .slice(1)
      .map((line) => atob(line.split(" ")[1]));
    const leaf = new X509Certificate(cert);
    expect([
      leaf.subjectAltName,
      leaf.verify(new X509Certificate(ca).publicKey),
      leaf.checkPrivateKey(createPrivateKey(key)),
    ]).toEqual(["DNS:b", true, true]);
    expect(compareSync("b", (await dataOf(p, "given")).hash)).toBe(true);
  },
);

test.concurrent.for(["cluster", "file"])(
  "a password that was changed by hand stays, and other drift goes, under --state %s",
  async (state) => {
    const p = await chartProject(cluster, {
      "all.yaml": documents(secret("db", { url: 'printf "db://%s@prod" (randAlphaNum 12)' }), configMap("app")),
    });
    const urlAfter = async (edit?: string, tag = 1) => {
      if (edit) await p.kubectl(["patch", "secret", "db", "-p", JSON.stringify({ stringData: { url: edit } })]);
      await withValues(p, { tag }).ok(`up -y --state ${state}`);
      return (await dataOf(p, "db")).url;
    };
    await urlAfter();
    const urls = [
      await urlAfter("db://rotated@prod"),
      await urlAfter(),
      await urlAfter("db://rotated@staging"),
      await urlAfter(undefined, 2),
    ];
    expect(urls).toEqual(Array(4).fill("db://rotated@prod"));
  },
);

test.concurrent("a transformation may rename and edit a generated value", async () => {
  const p = await cluster.project(
    chartFiles({ "all.yaml": documents(secret("db", { url: 'printf "%s@%s" (randAlphaNum 12) .Values.host' })) }),
  );
  const withHost = (host: string) =>
    p.write(
      program(`const edit = (o) => { o.metadata.name = "renamed"; o.data = { URL: btoa(atob(o.data.url) + "?ssl=1") }; };
        new k8s.helm.v3.Chart("r", { path: "./chart", values: { host: "${host}" }, transformations: [edit] });`),
    );
  await withHost("a").ok("up -y");
  const { URL } = await dataOf(p, "renamed");
  await expectNoWrites(p);
  await withHost("b").ok("up -y");
  expect(await dataOf(p, "renamed")).toEqual({ URL: URL.replace("@a?ssl=1", "@b?ssl=1") });
});

test.concurrent("a saved plan vouches for the text around a generated value", async () => {
  const p = await cluster.project(
    chartFiles({ "all.yaml": documents(secret("db", { url: 'printf "%s@%v" (randAlphaNum 12) .Values.host' })) }),
  );
  await p.ok("preview -s r -f chart --set host=prod --out plan.json");
  expect((await p.kdeploy("up -y --plan plan.json")).stderr).toContain("has other secret values in the input");
  await p.ok("up -y --plan plan.json --set host=prod");
});

test.concurrent("a Job keeps its random name where another object names it", async () => {
  const p = await chartProject(cluster, {
    "all.yaml": `{{- $name := print "migrate-" (randAlphaNum 5 | lower) }}${documents(job("{{ $name }}"), configMap("app", { job: "{{ $name }}" }))}`,
  });
  for (const tag of [1, 2]) {
    const { ran } = await observe(cluster, p, () => withValues(p, { tag }).ok("up -y"));
    expect(ran).toEqual([(await p.get("cm/app")).data.job]);
    expect(await changesOf(p)).toEqual([]);
  }
});

test.concurrent.for(["cluster", "file"])(
  "variables and arguments keep their own values as their lists change, under --state %s",
  async (state) => {
    const each = (item: string) => `[{{ range .Values.names }}${item}, {{ end }}]`;
    const lists = `env: ${each('{name: {{ . }}, value: "r{{ randAlphaNum 12 }}"}')}, args: [--verbose, ${each('"--{{ . }}={{ randAlphaNum 12 }}"').slice(1)}`;
    const p = await chartProject(cluster, {
      "all.yaml": deployment("web", { a: "b" }).replace("{name: main,", `{name: main, ${lists},`),
    });
    const valuesAfter = async (names: string[]) => {
      await withValues(p, { names }).ok(`up -y --skip-await --state ${state}`);
      const [{ env, args }] = (await p.get("deploy/web")).spec.template.spec.containers;
      return [...env.map(({ name, value }) => `${name}=${value}`), ...args];
    };
    const first = await valuesAfter(["ann", "bob"]);
    const second = await valuesAfter(["eve", "bob", "ann"]);
    expect([second, new Set(second.map((text) => text.split("=")[1])).size]).toEqual([
      expect.arrayContaining(first),
      7,
    ]);
    expect(await valuesAfter(["bob"])).toEqual(first.filter((text) => !text.includes("ann=")));
  },
);

test.concurrent.for(["cluster", "file"])(
  "what a chart derives from a password follows a change by hand, under --state %s",
  async (state) => {
    const p = await chartProject(cluster, {
      "all.yaml":
        lookUpPassword("db") +
        documents(
          secret("db", { password: "$password", url: 'print "db://" $password "@a"', hash: "bcrypt $password" }),
        ),
    });
    const up = `up -y --state ${state}`;
    await p.ok(up);
    await p.kubectl(["patch", "secret", "db", "-p", '{"stringData":{"password":"rotated"}}']);
    await p.ok(up);
    const { url, hash } = await dataOf(p, "db");
    expect([url, compareSync("rotated", hash)]).toEqual(["db://rotated@a", true]);
    await expectNoWrites(p, `--state ${state}`);
  },
);

test.concurrent("a checksum in a variable and a ciphertext follow their input, and a random string may be a Secret's base64", async () => {
  const checksum = '{{ include (print .Template.BasePath "/db.yaml") . | sha256sum }}';
  const host = '(.Values.host | default "a")';
  const p = await chartProject(cluster, {
    "db.yaml": `${secret("db", { host, sealed: `encryptAES "key" ${host}`, fixed: 'encryptAES "key" "text"' })}\n  key: {{ randAlphaNum 32 }}`,
    "web.yaml": configMap("web", { checksum: `"${checksum}"` }),
  });
  const read = async () => ({ ...(await p.get("secret/db")).data, ...(await p.get("cm/web")).data });
  await p.ok("up -y");
  const first = await read();
  await withValues(p, { host: "b" }).ok("up -y");
  const second = await read();
  expect(Object.keys(first).filter((key) => first[key] !== second[key])).toEqual(["host", "sealed", "checksum"]);
});
