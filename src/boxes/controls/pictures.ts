import { type Color, rgb, WHITE } from '../../graphics/color.ts';
import type { DisplayItem, DisplayList } from '../../graphics/display-list.ts';
import type { Rect } from '../../graphics/geometry.ts';
import type { VectorImage } from '../../graphics/image.ts';
import { type Path, rectPath } from '../../graphics/path.ts';

const OUTLINE = rgb(0.46, 0.46, 0.46);
const TRACK = rgb(0.94, 0.94, 0.94);
const ACCENT = rgb(0, 0.46, 1);
const GOOD = rgb(0.06, 0.49, 0.06);

function picture(width: number, height: number, draw: (width: number, height: number) => DisplayList): VectorImage {
  const drawings = new Map<string, DisplayList>();
  const drawOnce = (usedWidth: number, usedHeight: number): DisplayList => {
    const key = `${usedWidth} ${usedHeight}`;
    const drawing = drawings.get(key) ?? draw(usedWidth, usedHeight);
    drawings.set(key, drawing);
    return drawing;
  };
  return { kind: 'vector', width, height, ratio: undefined, draw: drawOnce };
}

/** A round cap on a line of no length is a disc. */
function disc(x: number, y: number, diameter: number, paint: Color): DisplayItem {
  const path: Path = [
    ['M', x, y],
    ['L', x + 0.001, y],
  ];
  return { kind: 'path', path, stroke: { paint, width: Math.max(0, diameter), cap: 'round' } };
}

function frame({ x, y, width, height }: Rect, fill: Color, outline: Color): DisplayItem {
  const path = rectPath({ x: x + 0.5, y: y + 0.5, width: width - 1, height: height - 1 });
  return { kind: 'path', path, fill, stroke: { paint: outline, width: 1, join: 'round' } };
}

/** A check box or a radio button. */
export function checkPicture(type: 'checkbox' | 'radio', checked: boolean): VectorImage {
  const outline = checked ? ACCENT : OUTLINE;
  return picture(13, 13, (width, height) => {
    const side = Math.min(width, height);
    if (type === 'radio') {
      const ring = [disc(width / 2, height / 2, side, outline), disc(width / 2, height / 2, side - 2, WHITE)];
      return checked ? [...ring, disc(width / 2, height / 2, side * 0.6, ACCENT)] : ring;
    }
    const x = (width - side) / 2;
    const y = (height - side) / 2;
    const box = frame({ x, y, width: side, height: side }, checked ? ACCENT : WHITE, outline);
    const tick: Path = [
      ['M', x + side * 0.2, y + side * 0.5],
      ['L', x + side * 0.4, y + side * 0.72],
      ['L', x + side * 0.8, y + side * 0.25],
    ];
    return checked ? [box, { kind: 'path', path: tick, stroke: { paint: WHITE, width: side * 0.16 } }] : [box];
  });
}

function bar(width: number, height: number, fraction: number, fill: Color): DisplayItem[] {
  const track = { x: 0, y: height / 4, width, height: height / 2 };
  return [frame(track, TRACK, OUTLINE), { kind: 'rect', ...track, width: width * fraction, fill }];
}

/** A progress bar or a meter, filled from the left. */
export function barPicture(name: 'progress' | 'meter', fraction: number): VectorImage {
  const isMeter = name === 'meter';
  return picture(isMeter ? 80 : 160, 16, (width, height) => bar(width, height, fraction, isMeter ? GOOD : ACCENT));
}

/** A range control with its thumb. */
export function sliderPicture(fraction: number): VectorImage {
  return picture(129, 16, (width, height) => [
    ...bar(width, height, fraction, ACCENT),
    disc(height / 2 + (width - height) * fraction, height / 2, height, ACCENT),
  ]);
}
