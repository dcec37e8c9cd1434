/** A random value of a program. */
export interface GeneratedValue {
  /** Such as `RandomPassword "db"`. */
  title: string;
  /** Nothing was kept for it, so this run has made it up. */
  isNew: boolean;
  /** The texts that come from it. Each has its recipe: what it was made from, which is the same in every run. */
  texts: Map<string, string>;
}

/** A text with each random value's recipe in place of the value. */
export function withRecipes(text: string, generated: GeneratedValue[]): string {
  return generated
    .flatMap(({ texts }) => [...texts].filter(([form]) => text.includes(form)))
    .sort(([a], [b]) => b.length - a.length)
    .reduce((rest, [form, recipe]) => rest.replaceAll(form, () => recipe), text);
}
