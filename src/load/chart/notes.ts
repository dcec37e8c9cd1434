import { diffArrays } from "diff";
import { SECRET } from "../../resource/secret-marks.js";
import type { Secrets } from "../../resource/secrets.js";

/** NOTES.txt without each word that differs in another rendering: one with other secrets, or simply a second one. */
export function maskNotes(notes: string, others: (string | undefined)[], secrets: Secrets): string {
  const words = notes.split(/(\s+)/);
  const masked = [...words];
  for (const other of others) {
    if (other === undefined) continue;
    let index = 0;
    for (const { added, removed, count } of diffArrays(words, other.split(/(\s+)/))) {
      if (added) continue;
      for (const end = index + count; index < end; index++) if (removed && words[index]?.trim()) masked[index] = SECRET;
    }
  }
  return secrets.scrub(masked.join("")).trim();
}
