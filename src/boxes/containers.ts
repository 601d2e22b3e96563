import type { Styles } from '../style/types.ts';
import type { BlockBox, BoxBase } from './box.ts';
import { fieldsetBox } from './fieldset.ts';
import { applyFirstLetter } from './first-letter.ts';
import { applyFirstLine } from './first-line.ts';
import { blockContainer, containerItems } from './flow.ts';
import { type Piece, pieceOf } from './pieces.ts';
import { cellOf, columnsOf, rowOf, sectionOf, tableOf, wrapTableParts } from './table.ts';

/** The box that `display` makes of some content, for every value but `inline` (CSS Display 3 §2). */
export function containerOf(base: BoxBase, pieces: Piece[], marker: BlockBox | undefined, styles: Styles): Piece {
  const { style, element, role, landmarks } = base;
  if (element?.name === 'fieldset') {
    const fieldset = fieldsetBox(base, pieces, (inner, rest) => containerOf(inner, rest, undefined, styles), styles);
    if (fieldset) return pieceOf(fieldset);
  }
  switch (style.display) {
    case 'flex':
    case 'inline-flex':
    case 'grid':
    case 'inline-grid': {
      const kind = style.display.endsWith('flex') ? 'flex' : 'grid';
      const children = containerItems(base, wrapTableParts(base, pieces, styles), styles);
      return pieceOf({ kind, style, element, role, landmarks, children });
    }
    case 'table':
    case 'inline-table':
      return pieceOf(tableOf(base, pieces, styles));
    case 'table-header-group':
    case 'table-row-group':
    case 'table-footer-group':
      return sectionOf(base, pieces, styles);
    case 'table-row':
      return rowOf(base, pieces, styles);
    case 'table-column':
    case 'table-column-group':
      return columnsOf(base, pieces);
    case 'table-cell':
      return cellOf(flowContainer(base, pieces, styles));
    case 'table-caption':
      return { kind: 'table-caption', box: flowContainer(base, pieces, styles) };
    default: {
      const box = flowContainer(base, pieces, styles);
      return pieceOf(marker ? { ...box, marker } : box);
    }
  }
}

/** A block container with its anonymous boxes, first letter and first line. */
export function flowContainer(base: BoxBase, pieces: readonly Piece[], styles: Styles): BlockBox {
  let box = blockContainer(base, wrapTableParts(base, pieces, styles), styles);
  const { element, role } = base;
  if (!element || role) return box;
  if (styles.pseudo(element, 'first-letter')) box = applyFirstLetter(box, element, styles);
  return styles.pseudo(element, 'first-line') ? applyFirstLine(box, styles) : box;
}
