declare module 'markdown-it-footnote' {
  export default function footnote(parser: import('markdown-it').MarkdownIt): void;
}

declare module 'markdown-it-deflist' {
  export default function deflist(parser: import('markdown-it').MarkdownIt): void;
}
