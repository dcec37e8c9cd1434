// A chart makes up some values anew at each rendering. To learn what such a value is made from, a copy of the chart is
// rendered in which each random function gives a fixed text that holds its arguments: the value's recipe. Nothing
// that the copy renders is deployed.

/** Stands for a random string, such as a password. */
export const RANDOM = "kdrandom";

/** Functions with no arguments, which may themselves be arguments. */
const CONSTANTS = new Map([
  ["uuidv4", `("${RANDOM}")`],
  ["now", '(toDate "2006-01-02T15:04:05Z07:00" "1987-06-05T04:03:02Z")'],
]);

/** The other functions become `list`, followed by one of these pipelines. */
const PIPELINES: [RegExp, string][] = [
  [/^(rand(AlphaNum|Alpha|Ascii|Numeric|Bytes)|genPrivateKey)$/, `toJson | printf "${RANDOM}%.0s"`],
  [/^(randInt|shuffle)$/, "first"],
  [/^(bcrypt|htpasswd|encryptAES)$/, 'toJson | b64enc | printf "kdhash(%s)"'],
  [
    /^gen(CA|SelfSignedCert|SignedCert)(WithKey)?$/,
    'toJson | b64enc | printf `{"Cert":"kdcert(%[1]s)","Key":"kdcert(%[1]s)"}` | fromJson',
  ],
];

const ACTION = /\{\{(?:\/\*[\s\S]*?\*\/|"(?:[^"\\]|\\.)*"|`[^`]*`|'(?:[^'\\]|\\.)*'|[^"`'])*?\}\}/g;
const TOKEN = /\/\*[\s\S]*?\*\/|"(?:[^"\\]|\\.)*"|`[^`]*`|'(?:[^'\\]|\\.)*'|[$.]?\w+|\s-\}\}|\}\}|[()|]/g;

/** A Go template with stand-ins for its random functions and its clock. */
export function withStandIns(template: string): string {
  return template.replace(ACTION, (action) => {
    // For each open parenthesis: what to add when its present command ends.
    const pending = [""];
    return action.replace(TOKEN, (token) => {
      if (token === "(") pending.push("");
      else if (/^([)|]|(\s-)?\}\})$/.test(token)) {
        const rest = pending.pop() ?? "";
        if (token === "|") pending.push("");
        return rest + token;
      }
      const pipeline = PIPELINES.find(([name]) => name.test(token))?.[1];
      if (!pipeline) return CONSTANTS.get(token) ?? token;
      pending.splice(-1, 1, ` | ${pipeline} `);
      return "list";
    });
  });
}

const CALL = /kd(hash|cert)\(([\w+/=]*)\)/g;
const decode = (text: string) => Buffer.from(text, "base64").toString("latin1");

/** The recipe, and what it holds in base64, as a `caBundle` or a call's arguments. */
function layers(recipe: string): string[] {
  const inner = /^[\w+/]{8,}=*$/.test(recipe) ? [recipe] : [...recipe.matchAll(CALL)].map(([, , text = ""]) => text);
  return [recipe, ...inner.map(decode).flatMap(layers)];
}

/** The generated certificates that a value holds or was signed by. */
export function certificatesIn(recipe: string): string[] {
  return layers(recipe).flatMap((text) => text.match(/kdcert\([\w+/=]*\)/g) ?? []);
}

/** Whether the value is certificates and keys alone, whose arguments are no secret. */
export function isCertificate(recipe: string): boolean {
  return layers(recipe)
    .slice(0, 2)
    .some((text) => /^(\s*kdcert\([\w+/=]*\))+\s*$/.test(text));
}

/** Whether a random string went into the value in a form from which it cannot be read back, such as a hash. */
export function hidesRandom(recipe: string): boolean {
  return layers(recipe)
    .slice(1)
    .some((text) => text.includes(RANDOM));
}

export const readsClock = (recipe: string) => /1987|5498641\d\d/.test(recipe);

/** The fixed texts around a recipe's random strings. */
export const fixedParts = (recipe: string) => recipe.split(new RegExp(RANDOM, "i"));

/** The random strings in a value, or undefined if the value was not made by this recipe. */
export function randomsIn(value: string, recipe: string): string[] | undefined {
  // A hash or a certificate is a gap too, but no random string.
  const gaps = [...recipe.matchAll(new RegExp(`${RANDOM}|kd(?:hash|cert)\\([\\w+/=]*\\)`, "gi"))];
  const found: string[] = [];
  let position = gaps[0]?.index ?? recipe.length;
  if (!value.startsWith(recipe.slice(0, position))) return undefined;
  for (const [index, gap] of gaps.entries()) {
    const next = gaps[index + 1];
    const after = recipe.slice(gap.index + gap[0].length, next?.index);
    const end = next ? value.indexOf(after, position + 1) : value.length - after.length;
    if (end <= position || !value.startsWith(after, end)) return undefined;
    if (gap[0].length === RANDOM.length) found.push(value.slice(position, end));
    position = end + after.length;
  }
  return position === value.length ? found : undefined;
}

/** Whether the value is random strings and fixed text alone. */
export const isPlain = (recipe: string) => fixedParts(recipe).length > 1 && !/kd(hash|cert)\(/.test(recipe);
