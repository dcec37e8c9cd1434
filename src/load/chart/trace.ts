// Rewrites a template so that kdeploy sees, and may answer, each call of a function whose result is made up. The call
// `randAlphaNum 16` becomes `list "randAlphaNum" 16 | …`, which goes to a helper template. The helper asks the relay
// through `lookup`, and calls the real function if the relay has no answer. No line moves.

export const TRACE_API = { apiVersion: "kdeploy.dev/v1", kind: "Call", plural: "calls", namespaced: false };

const CA = "(buildCustomCert (b64enc $5.Cert) (b64enc $5.Key))";

/** How the helper passes on each traced function's arguments. */
const TRACED: Record<string, string> = {
  randAlphaNum: "(int $1)",
  randAlpha: "(int $1)",
  randAscii: "(int $1)",
  randNumeric: "(int $1)",
  randBytes: "(int $1)",
  randInt: "(int $1) (int $2)",
  uuidv4: "",
  shuffle: "$1",
  bcrypt: "$1",
  htpasswd: "$1 $2",
  encryptAES: "$1 $2",
  genPrivateKey: "$1",
  genCA: "$1 (int $2)",
  genCAWithKey: "$1 (int $2) $3",
  genSelfSignedCert: "$1 $2 $3 (int $4)",
  genSelfSignedCertWithKey: "$1 $2 $3 (int $4) $5",
  genSignedCert: `$1 $2 $3 (int $4) ${CA}`,
  genSignedCertWithKey: `$1 $2 $3 (int $4) ${CA} $6`,
  now: "",
};

/** `keys` and `values` have a random order, which would look like a change. `tpl` may hold any of these calls. */
const REWRITTEN = [...Object.keys(TRACED), "keys", "values", "tpl"];

/** `include` gives only text, so the helper puts its result into the map that it is given. */
const VIA_HELPER = ' | set ($kdeploy := dict) "call" | include "kdeploy.call" | get $kdeploy';

/** What takes a function's name, and what follows its last argument. */
function rewriting(name: string): [string, string?] {
  if (!REWRITTEN.includes(name)) return [name];
  if (name === "keys") return [name, " | sortAlpha"];
  // A function with no arguments may itself be an argument.
  return TRACED[name] === "" ? [`(list "${name}"${VIA_HELPER})`] : [`list "${name}"`, VIA_HELPER];
}

const QUOTED = /\/\*[\s\S]*?\*\/|"(?:[^"\\]|\\.)*"|`[^`]*`|'(?:[^'\\]|\\.)*'/.source;
const ACTION = new RegExp(`\\{\\{(?:${QUOTED}|(?!/\\*)[^"\`'])*?\\}\\}`, "g");
const TOKEN = new RegExp(`${QUOTED}|[$.]?[\\p{L}\\p{N}_]+|\\s-\\}\\}|\\}\\}|[()|]`, "gu");

export function traced(template: string): string {
  return template.replace(ACTION, (action) => {
    /** For each open parenthesis, what to add when its present command ends. */
    const pending = [""];
    return action.replace(TOKEN, (token) => {
      if (token === "(") pending.push("");
      else if (/^([)|]|(\s-)?\}\})$/.test(token)) {
        const rest = pending.pop() ?? "";
        if (token === "|") pending.push("");
        return `${rest}${rest && " "}${token}`;
      }
      const [start, end] = rewriting(token);
      if (end) pending.splice(-1, 1, end);
      return start;
    });
  });
}

const ask = (message: string) =>
  `lookup "${TRACE_API.apiVersion}" "${TRACE_API.kind}" "" (${message} | toJson | b64enc | replace "/" "_")`;

const realCall = ([name, args]: [string, string]) =>
  `{{ if eq $name "${name}" }}{{ $result = ${name} ${args.replace(/\$(\d)/g, "(index $call $1)")} }}{{ end }}`;

export const HELPER_FILE = "templates/_kdeploy.tpl";
export const HELPER = `{{ define "kdeploy.call" }}{{ $call := .call }}{{ $name := first $call }}{{ $result := "" }}
{{ if eq $name "values" }}
  {{ $result = list }}
  {{ range index $call 1 }}{{ $result = append $result . }}{{ end }}
{{ else if eq $name "tpl" }}
  {{ $text := index $call 1 }}
  {{ if regexMatch \`(?s)\\{\\{.*[^.$\\w](${REWRITTEN.join("|")})\\b|\\{\\{(${REWRITTEN.join("|")})\\b\` $text }}
    {{ $text = (${ask('dict "template" $text')}).result | default $text }}
  {{ end }}
  {{ $result = tpl $text (index $call 2) }}
{{ else }}
  {{ $answer := ${ask('dict "call" $call')} }}
  {{ if hasKey $answer "result" }}
    {{ $result = $answer.result }}
    {{ if eq $name "randInt" }}{{ $result = int $result }}{{ end }}
    {{ if eq $name "now" }}{{ $result = toDate "2006-01-02T15:04:05.999Z07:00" $result }}{{ end }}
  {{ else }}
    ${Object.entries(TRACED).map(realCall).join("")}
    {{ $_ := ${ask('dict "made" $result')} }}
  {{ end }}
{{ end }}
{{ $_ := set . "result" $result }}{{ end }}`
  .replace(/\n */g, "")
  .replace(/\{\{ end \}\}$/, "result$&");
