// Draws a terminal's text, with the colours that kdeploy uses, as an SVG.
const CELL = { width: 8.4, height: 19 };
const MARGIN = 20;
const INK = { 31: "#ff7b72", 32: "#56d364", 33: "#e3b341", 35: "#d2a8ff", 36: "#56d4dd" };
// biome-ignore lint/suspicious/noControlCharactersInRegex: a colour code starts with ESC
const COLOUR_CODE = /\x1b\[([\d;]*)m/;

const xml = (text) => text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);

function restyle(style, code) {
  if (code === 0) return {};
  if (code === 1) return { ...style, bold: true };
  if (code === 2) return { ...style, dim: true };
  if (code === 22) return { fill: style.fill };
  return code >= 30 && code <= 39 ? { ...style, fill: INK[code] } : style;
}

export function screenToSvg(screen, { columns, title }) {
  let style = {};
  const lines = screen.split("\n").map((line, row) => {
    let column = 0;
    const spans = line.split(COLOUR_CODE).flatMap((piece, index) => {
      if (index % 2 === 1) {
        style = piece.split(";").map(Number).reduce(restyle, style);
        return [];
      }
      const start = column;
      column += piece.length;
      const fill = style.fill ?? (style.dim && "#8b949e");
      const look = `${fill ? ` fill="${fill}"` : ""}${style.bold ? ' font-weight="bold"' : ""}`;
      // Each phrase is pinned to its column, since the reader's monospace font may be a little wider or narrower.
      return [...piece.matchAll(/\S+(?: \S+)*/g)].map(({ 0: words, index: at }) => {
        const [x, width] = [MARGIN + (start + at) * CELL.width, words.length * CELL.width].map((n) => n.toFixed(1));
        return `<text x="${x}" y="${MARGIN + 14 + row * CELL.height}" textLength="${width}"${look}>${xml(words)}</text>`;
      });
    });
    return spans.join("");
  });
  const [width, height] = [columns * CELL.width + 2 * MARGIN, lines.length * CELL.height + 2 * MARGIN];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">`,
    `<title>${xml(title)}</title>`,
    `<rect width="${width}" height="${height}" rx="8" fill="#0d1117"/>`,
    `<g font-family="Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="14" fill="#e6edf3">`,
    ...lines.filter(Boolean),
    "</g>",
    "</svg>\n",
  ].join("\n");
}
