// CSS Images 3 and 4.
import type {
  ColorStop,
  ElementReference,
  GradientShape,
  GradientValue,
  ImageValue,
  LengthPercentage,
} from '../values.ts';
import { color, interpolationMethod } from './color.ts';
import {
  after,
  anyOrder,
  call,
  commaList,
  either,
  grammar,
  keyword,
  map,
  named,
  rawUrl,
  repeated,
  string,
} from './combinators.ts';
import { type Grammar, type Input, readAll } from './input.ts';
import { angle, anglePercentage, lengthPercentage, percent, resolution, unsignedLengthPercentage } from './numeric.ts';
import { CENTRE, position } from './position.ts';

const SIDE_ANGLES = { top: 0, right: 90, bottom: 180, left: 270 } as const;
const OPPOSITE = { top: 'bottom', right: 'left', bottom: 'top', left: 'right' } as const;

const sideOrCorner = anyOrder(keyword('left', 'right'), keyword('top', 'bottom'));

function towards(x: 'left' | 'right' | undefined, y: 'top' | 'bottom' | undefined): GradientShape {
  return x && y ? { kind: 'corner', x, y } : { kind: 'linear', angle: SIDE_ANGLES[x ?? y ?? 'bottom'] };
}

const linearShape: Grammar<GradientShape> = either(
  map(angle, (degrees) => ({ kind: 'linear', angle: degrees })),
  map(after('to', sideOrCorner), ([x, y]) => towards(x, y)),
);

/** The prefixed function names the side that it starts from, and its angles turn anticlockwise from the right. */
const prefixedLinearShape: Grammar<GradientShape> = either(
  map(angle, (degrees) => ({ kind: 'linear', angle: 90 - degrees })),
  map(sideOrCorner, ([x, y]) => towards(x && OPPOSITE[x], y && OPPOSITE[y])),
);

const radialForm = anyOrder(
  keyword('circle', 'ellipse'),
  either(
    keyword('closest-side', 'closest-corner', 'farthest-side', 'farthest-corner'),
    repeated(unsignedLengthPercentage, 2),
  ),
);

/** The centre of a gradient or a shape. */
export const atPosition = after('at', position);

const radialShape: Grammar<GradientShape> = grammar('', (input) => {
  const [form, size = 'farthest-corner'] = input.read(radialForm) ?? [];
  const at = input.read(atPosition) ?? CENTRE;
  if (typeof size === 'string') return { kind: 'radial', circle: form === 'circle', size, at };
  const circle = size.length === 1;
  if (circle ? form === 'ellipse' || typeof size[0] !== 'number' : form === 'circle') return undefined;
  return { kind: 'radial', circle, size: { x: size[0], y: size[1] ?? size[0] }, at };
});

const conicShape: Grammar<GradientShape> = grammar('', (input) => ({
  kind: 'conic',
  angle: input.read(after('from', angle)) ?? 0,
  at: input.read(atPosition) ?? CENTRE,
}));

const turnPercentage = map(anglePercentage, (degrees) => percent(degrees / 3.6));

function readStops(input: Input, offset: Grammar<LengthPercentage>): ColorStop[] | undefined {
  const stop = grammar('', (item): ColorStop[] | undefined => {
    const paint = item.read(color);
    const positions = item.read(repeated(offset, paint ? 2 : 1));
    return (
      positions?.map((at) => ({ color: paint, position: at })) ?? (paint && [{ color: paint, position: undefined }])
    );
  });
  const stops = input.read(commaList(stop))?.flat();
  const hintsAreBetweenColors = stops?.every(
    (each, index) => each.color || (stops[index - 1]?.color && stops[index + 1]),
  );
  if (!stops || !hintsAreBetweenColors) return undefined;
  return stops.length === 1 ? [stops[0], stops[0]] : stops;
}

function readGradient(input: Input, form: Grammar<GradientShape>, repeating: boolean): GradientValue | undefined {
  const first = input.peek();
  const before = input.read(interpolationMethod);
  const shape = input.read(form) ?? towards(undefined, 'bottom');
  const interpolation = before ?? input.read(interpolationMethod);
  if (input.peek() !== first && !input.delim(',')) return undefined;
  const stops = readStops(input, form === conicShape ? turnPercentage : lengthPercentage);
  return stops && { kind: 'gradient', shape, stops, repeating, interpolation };
}

const GRADIENT_FORMS: ReadonlyMap<string, Grammar<GradientShape>> = new Map([
  ['linear-gradient', linearShape],
  ['radial-gradient', radialShape],
  ['conic-gradient', conicShape],
  ['-webkit-linear-gradient', prefixedLinearShape],
]);

const gradient: Grammar<GradientValue> = grammar('<gradient>', (input) => {
  const { kind, name, children } = input.next();
  const form = kind === 'function' ? GRADIENT_FORMS.get(name.replace('repeating-', '')) : undefined;
  const value =
    form && readAll({ read: (args) => readGradient(args, form, name.includes('repeating-')) }, children, input.context);
  // Only the colours of CSS Color 3 blend in sRGB by default (CSS Color 4 §13.1).
  const modern = children.some(
    (token) => token.kind === 'function' && /^(?:(?:ok)?(?:lab|lch)|color(?:-mix)?)$/.test(token.name),
  );
  return value && modern
    ? { ...value, interpolation: value.interpolation ?? { space: 'oklab', hue: undefined } }
    : value;
});

function urlImage(source: Grammar<string>): Grammar<ImageValue> {
  return map(source, (url, { context }) => ({ kind: 'url', url: url ? context.resolveUrl(url) : '' }));
}

const imageSetOption = grammar('', (input) => {
  const source = input.read(either(urlImage(either(rawUrl, string)), gradient));
  const [density = 1, type] = input.read(anyOrder(resolution, call('type', string.read))) ?? [];
  const given = source?.kind !== 'url' || source.url !== '';
  return (
    source && { source, density, usable: given && (!type || /^image\/(?:png|jpeg|gif|webp|bmp|svg\+xml)$/.test(type)) }
  );
});

/** Paper takes all the detail that there is, so the densest option wins. */
function readImageSet(input: Input): ImageValue | undefined {
  const options = input.read(commaList(imageSetOption))?.filter((option) => option.usable && option.density > 0);
  const best = options?.toSorted((a, b) => b.density - a.density)[0];
  return best?.source.kind === 'url' ? { ...best.source, resolution: best.density } : best?.source;
}

/** A URL, a gradient or an `image-set()`. */
export const image: Grammar<ImageValue> = named(
  '<image>',
  either(urlImage(rawUrl), gradient, call('image-set', readImageSet), call('-webkit-image-set', readImageSet)),
);

/** An empty URL names no image. */
export const imageOrNone: Grammar<ImageValue | 'none'> = either(
  keyword('none'),
  map(image, (value) => (value.kind === 'url' && value.url === '' ? 'none' : value)),
);

/** The `url()` of a paint server, clip, mask or marker. */
export const elementReference: Grammar<ElementReference> = map(rawUrl, (url, { context }) => ({
  kind: 'reference',
  url: url.startsWith('#') ? url : context.resolveUrl(url),
}));
