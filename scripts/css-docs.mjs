// Writes the tables at the end of docs/css.md from the table of properties.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const PAGE = new URL('../docs/css.md', import.meta.url);
const MARK = '<!-- What follows is written by scripts/css-docs.mjs. -->';

const TOPICS = [
  ['Boxes', 'BOX_PROPERTIES'],
  ['Colour, backgrounds, borders and transforms', 'PAINT_PROPERTIES'],
  ['Masks', 'MASK_PROPERTIES'],
  ['Fonts and text', 'TEXT_PROPERTIES'],
  ['Tables, flex, grid and columns', 'CONTAINER_PROPERTIES'],
  ['Generated content and breaks', 'PAGED_PROPERTIES'],
  ['Pages', 'PAGE_DESCRIPTORS'],
  ['SVG', 'SVG_PROPERTIES'],
];

async function loadTables() {
  const files = ['box', 'paint', 'mask', 'text', 'container', 'paged', 'svg', 'longhands', 'shorthands', 'unsupported'];
  const contents = files.map((file) => `export * from './${file}.ts';`).join('');
  const resolveDir = fileURLToPath(new URL('../src/style/properties', import.meta.url));
  const { outputFiles } = await build({ stdin: { contents, resolveDir }, bundle: true, format: 'esm', write: false });
  return import(`data:text/javascript;base64,${Buffer.from(outputFiles[0].text).toString('base64')}`);
}

const code = (text) => `\`${text.replaceAll('|', '\\|')}\``;
const codeList = (names) => names.map(code).join(', ');
const isStandard = ([name]) => !name.startsWith('-');

function table(heads, rows) {
  return [heads, heads.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** Neighbours with the same values share a row. */
function propertyTable(properties, propertyName) {
  const rows = [];
  for (const [key, { grammar, inherited }] of Object.entries(properties)) {
    const { syntax } = grammar;
    const last = rows.at(-1);
    if (last?.syntax === syntax && last.inherited === inherited) last.names.push(propertyName(key));
    else if (syntax) rows.push({ names: [propertyName(key)], syntax, inherited });
  }
  const cells = rows.map(({ names, syntax, inherited }) => [codeList(names), code(syntax), inherited ? 'yes' : 'no']);
  return table(['Property', 'Values', 'Inherited'], cells);
}

/** The page as it should stand. */
export async function cssPage() {
  const tables = await loadTables();
  const aliases = [...tables.ALIASES].filter(isStandard).map((names) => names.map(code));
  const sections = [
    '## Properties',
    ...TOPICS.flatMap(([title, name]) => [`### ${title}`, propertyTable(tables[name], tables.propertyName)]),
    '### Shorthands',
    `${codeList(['all', ...[...tables.SHORTHANDS].filter(isStandard).map(([name]) => name)])}.`,
    '### Other names',
    table(['Name', 'Stands for'], aliases),
    '### Not supported',
    `${codeList([...tables.UNSUPPORTED.keys()])}.`,
  ];
  const [prose] = readFileSync(PAGE, 'utf8').split(MARK);
  return `${prose}${[MARK, ...sections].join('\n\n')}\n`;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(PAGE, await cssPage());
