/** The letters under which these fonts keep the bullets that Word offers. */
const BULLETS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  Symbol: { '·': '•' },
  Wingdings: { '§': '▪', Ø: '➢', ü: '✓', v: '❖', q: '❑', n: '■', l: '●', à: '→' },
};

const LONE_LETTER = /(['";\s]font-family:\s?)(Symbol|Wingdings)(['";][^<>]{0,500}>(?:<span[^<>]{0,500}>)?)(.)(?=<)/g;

/** Word writes a list's bullet as a letter of a symbol font. As a Unicode sign it needs no such font, and copies out right. */
export function withUnicodeBullets(html: string): string {
  if (!html.includes('Mso')) return html;
  return html.replace(LONE_LETTER, (written, property: string, font: string, tags: string, letter: string) => {
    const bullet = BULLETS[font][letter];
    return bullet ? `${property}DejaVu Sans${tags}${bullet}` : written;
  });
}
