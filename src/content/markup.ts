/** HTML that templates put out as it is, where they would escape text. */
export class Markup {
  readonly html: string;

  constructor(html: string) {
    this.html = html;
  }

  toString(): string {
    return this.html;
  }
}

/** Text as HTML, for an element's content or a quoted attribute. */
export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Text for CSS, in a string or outside one, that cannot end the string, the declaration or a `<style>`. */
export function escapeCss(text: string): string {
  return text.replace(/["'\\<>{};*\n\r\f]/g, (character) => `\\${character.charCodeAt(0).toString(16)} `);
}
