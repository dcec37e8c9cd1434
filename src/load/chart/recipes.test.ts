import fc from "fast-check";
import { expect, test } from "vitest";
import { certificatesIn, hidesRandom, RANDOM, randomsIn, withStandIns } from "./recipes.js";

const STRING = `list 8 | toJson | printf "${RANDOM}%.0s" `;

test.each([
  ["{{ randAlphaNum 8}}", `{{ ${STRING}}}`],
  ["{{- randAlpha 8 -}}", `{{- ${STRING} -}}`],
  ["{{ default (randAscii 8) .a | quote }}", `{{ default (${STRING}) .a | quote }}`],
  ["{{ randInt (len .a) 9| quote }}", "{{ list (len .a) 9 | first | quote }}"],
  ['{{ print ")" uuidv4 }}', `{{ print ")" ("${RANDOM}") }}`],
])("%s gets a stand-in", (template, expected) => {
  expect(withStandIns(template)).toBe(expected);
});

test.each([
  "randAlphaNum now",
  "{{ .Values.now }} {{ $now }} {{ .bcrypt }}",
  '{{ print "now }} randAlpha" `now` }}',
  "{{/* it's genCA now */}} now {{ .a }}",
])("%s stays as it is", (template) => {
  expect(withStandIns(template)).toBe(template);
});

test("the random strings of a value are read back by its recipe", () => {
  const [fixed, random] = [fc.stringMatching(/^[=:@\n /]{1,4}$/), fc.stringMatching(/^[a-z\d]{1,12}$/)];
  const property = fc.property(fixed, fc.array(fc.tuple(random, fixed), { minLength: 1 }), (start, parts) => {
    const recipe = start + parts.map(([, after]) => RANDOM + after).join("");
    expect(randomsIn(start + parts.flat().join(""), recipe)).toEqual(parts.map(([text]) => text));
    expect(randomsIn(`${start}${parts.flat().join("")}!`, recipe)).toBeUndefined();
  });
  fc.assert(property, { seed: 16 });
});

test("a recipe shows a certificate's CA and a hashed password, also through base64", () => {
  const encode = (text) => Buffer.from(text).toString("base64");
  const ca = `kdcert(${encode('["ca",365]')})`;
  const signed = `kdcert(${encode(JSON.stringify(["web", { Cert: ca }]))})`;
  expect(certificatesIn(encode(signed))).toEqual([signed, ca]);
  expect([`kdhash(${encode(`["ann","${RANDOM}"]`)})`, `a=${RANDOM}`, signed].map(hidesRandom)).toEqual([
    true,
    false,
    false,
  ]);
});
