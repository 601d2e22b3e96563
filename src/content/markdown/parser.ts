import createMarkdownIt, { type MarkdownIt } from 'markdown-it';
import deflist from 'markdown-it-deflist';
import type { Extensions } from '../types.ts';
import { attributeSyntax } from './attributes.ts';
import { containerSyntax } from './containers.ts';
import { footnoteSyntax } from './footnotes.ts';
import { mathSyntax } from './math-syntax.ts';

const NEEDS_NO_END = /^([bh]r|[BH]R|wbr|img|input|col|p|li|d[dt]|t[dhr]|t(head|body|foot)|option)$/;

const parsers = new WeakMap<Extensions['markdownIt'], MarkdownIt>();

/** CommonMark with GitHub's extensions, docgen's, and the plugins'. */
export function parserFor(setUps: Extensions['markdownIt']): MarkdownIt {
  const known = parsers.get(setUps);
  if (known) return known;
  const parser = createMarkdownIt({ html: true, linkify: true }).disable('replacements');
  // Which links are followed, and which images read, is decided later, with a warning.
  parser.validateLink = () => true;
  parser
    .use(autolinks)
    .use(strayTags)
    .use(undescribedImages)
    .use(deflist)
    .use(footnoteSyntax)
    .use(containerSyntax)
    .use(mathSyntax)
    .use(attributeSyntax);
  for (const { apply } of setUps) apply(parser);
  parsers.set(setUps, parser);
  return parser;
}

/** `Box<T>` and `your <name>` would vanish as HTML. A bare tag after a word is text if it lacks the end that it needs. */
function strayTags(parser: MarkdownIt): void {
  parser.core.ruler.after('inline', 'stray_tags', ({ src, tokens }) => {
    const closed = new Set(src.match(/(?<=<\/)[\w-]+/g));
    for (const { children } of tokens) {
      children?.forEach((token, index) => {
        const name = token.type === 'html_inline' && /^<([a-z][\w-]*)[^=/]*>$/i.exec(token.content)?.[1];
        if (!name || closed.has(name) || NEEDS_NO_END.test(name)) return;
        if (/[\p{L}\p{N}],? ?$/u.test(children[index - 1]?.content.slice(-4) ?? '')) token.type = 'text_special';
      });
    }
  });
}

/** An empty `alt` says that an image is decoration, which `![](a.png)` does not mean. */
function undescribedImages({ renderer: { rules } }: MarkdownIt): void {
  const { image } = rules;
  rules.image = (...args) => image?.(...args).replace(' alt=""', '') ?? '';
}

/** GitHub links `www.example.com`, but not `main.rs` or `notes.md`. */
function autolinks({ linkify }: MarkdownIt): void {
  linkify.set({ fuzzyLink: false, fuzzyEmail: true });
  linkify.add('//', null);
  linkify.add('www.', {
    validate: (text, position) => {
      const [match] = linkify.match(`http://${/^\S*/.exec(text.slice(position))?.[0]}`) ?? [];
      return match?.index === 0 ? match.lastIndex - 'http://'.length : 0;
    },
    normalize: (match) => {
      match.url = `http://${match.url}`;
    },
  });
}
