import { expect, test } from "vitest";
import { traced } from "./trace.js";

const short = (template: string) => traced(template).replace(/set \(\$kdeploy.*?get \$kdeploy/g, "ASK");

test.each([
  ["{{ randAlphaNum 8 | lower }}", '{{ list "randAlphaNum" 8  | ASK | lower }}'],
  ["{{- $a := 8 | randAlpha -}}", '{{- $a := 8 | list "randAlpha" | ASK  -}}'],
  ['{{ date "2006" now }}', '{{ date "2006" (list "now" | ASK) }}'],
  ['{{ (genCA (print "a" ")") 1).Cert }}', '{{ (list "genCA" (print "a" ")") 1 | ASK ).Cert }}'],
  ["{{ range keys .a }}", "{{ range keys .a  | sortAlpha }}"],
])("%s", (template, expected) => {
  expect(short(template)).toBe(expected);
});

test.each([
  "now keys {{ .Values.now }} {{ $keys }} {{ .a.uuidv4 }} {{ $é_now }}",
  '{{ "now }} {{ now" }} {{ `tpl` }}',
  "{{/* don't call now }} */}} {{- /* keys */ -}}",
])("text, fields, strings and comments stay as they are: %s", (template) => {
  expect(traced(template)).toBe(template);
});
