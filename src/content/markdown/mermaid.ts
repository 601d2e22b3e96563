import type { Element } from 'hast';
import { element, textIn } from '../tree.ts';

const STYLE = { font: 'Source Sans 3', fg: '#1f2328', bg: '#ffffff', muted: '#5d646e', transparent: true, padding: 8 };

/** Turns a `mermaid` fence into a vector image. If that cannot be done it stays code, and `warn` hears why. */
export async function drawDiagram(pre: Element, warn: (message: string) => void): Promise<void> {
  const mermaid = await import('beautiful-mermaid').catch(() => undefined);
  if (!mermaid) return warn('The diagram stays code. To have it drawn, run: npm install beautiful-mermaid');
  const source = textIn(pre);
  try {
    // As an image, its stylesheet cannot reach the page. That stylesheet would fetch web fonts.
    const svg = mermaid.renderMermaidSVG(source, STYLE).replace(/@import url\([^)]*\);/g, '');
    const src = `data:image/svg+xml;base64,${Buffer.from(svg).toString('base64')}`;
    const alt = /^\s*acc(?:Descr|Title):\s*(.+)/m.exec(source)?.[1] ?? source.replace(/\s+/g, ' ').trim();
    Object.assign(pre, element('p', { className: ['picture', 'diagram'] }, [element('img', { src, alt })]));
  } catch (error) {
    const drawn = 'It draws flowcharts, XY charts, and state, sequence, class and ER diagrams.';
    warn(
      `The diagram stays code, for beautiful-mermaid says: ${(error as Error).message.replace(/\.?$/, '.')} ${drawn}`,
    );
  }
}
