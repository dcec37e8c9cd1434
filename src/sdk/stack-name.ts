/** A name of a Pulumi project or stack, which may hold capitals and underscores, as part of a stack's name here. */
export function validName(name: string): string {
  return name
    .toLowerCase()
    .replace(/[^a-z\d.]+/g, "-")
    .replace(/[-.]*\.[-.]*/g, ".")
    .replace(/^[-.]|[-.]$/g, "");
}
