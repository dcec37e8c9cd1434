export const shellQuoted = (text: string) => `'${text.replaceAll("'", "'\\''")}'`;

/** As it must be typed in a shell. */
export const shellWord = (text: string) => (/^[\w./-][\w./:@=,+-]*$/.test(text) ? text : shellQuoted(text));
