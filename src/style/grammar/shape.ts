// CSS Shapes §3 and CSS Masking §5.1.
import {
  type BasicShape,
  type ClipPath,
  type LengthPair,
  type LengthPercentage,
  resolveLength,
  type Sides,
} from '../values.ts';
import {
  anyOrder,
  auto,
  call,
  commaList,
  either,
  keyword,
  map,
  repeated,
  sequence,
  sides,
  string,
} from './combinators.ts';
import { atPosition, elementReference } from './image.ts';
import type { Grammar, Input } from './input.ts';
import { length, lengthOrAuto, lengthPercentage, unsignedLengthPercentage } from './numeric.ts';
import { CENTRE, fromFarEdge } from './position.ts';

/** The radii of a corner that is not rounded. */
export const SQUARE_CORNER: LengthPair = { x: 0, y: 0 };

/** Which parts of a path are inside it. */
export const fillRule = keyword('nonzero', 'evenodd');

/** The value of `border-radius`: the horizontal and vertical part of each corner, clockwise from the top left. */
export function readCorners<T>(input: Input, radius: Grammar<T>): Sides<{ readonly x: T; readonly y: T }> | undefined {
  const across = input.read(sides(radius));
  const down = input.delim('/') ? input.read(sides(radius)) : across;
  if (!across || !down) return undefined;
  const corner = (index: number): { x: T; y: T } => ({ x: across[index], y: down[index] });
  return [corner(0), corner(1), corner(2), corner(3)];
}

function roundedInset(input: Input, insets: Sides<LengthPercentage> | undefined): BasicShape | undefined {
  const square = [SQUARE_CORNER, SQUARE_CORNER, SQUARE_CORNER, SQUARE_CORNER] as const;
  const radii = input.word('round') ? readCorners(input, unsignedLengthPercentage) : square;
  return insets && radii && { kind: 'inset', insets, radii };
}

function readRect(input: Input): BasicShape | undefined {
  const edges = input.read(repeated(lengthOrAuto, 4));
  if (edges?.length !== 4) return undefined;
  const [top, right, bottom, left] = edges.map((edge, index) =>
    edge === 'auto' ? 0 : index === 1 || index === 2 ? fromFarEdge(edge) : edge,
  );
  return roundedInset(input, [top, right, bottom, left]);
}

function readXywh(input: Input): BasicShape | undefined {
  const values = input.read(repeated(lengthPercentage, 4));
  if (values?.length !== 4) return undefined;
  const [x, y, width, height] = values;
  const beyond = (start: LengthPercentage, size: LengthPercentage): LengthPercentage => ({
    px: 0,
    percent: 100,
    evaluate: (basis) => basis - resolveLength(start, basis) - resolveLength(size, basis),
  });
  return roundedInset(input, [y, beyond(x, width), beyond(y, height), x]);
}

const shapeRadius = either(unsignedLengthPercentage, keyword('closest-side', 'farthest-side'));

function readFillRule(input: Input): 'nonzero' | 'evenodd' | undefined {
  const rule = input.read(fillRule);
  return rule && !input.delim(',') ? undefined : (rule ?? 'nonzero');
}

const basicShape: Grammar<BasicShape> = either(
  call('inset', (args) => roundedInset(args, args.read(sides(lengthPercentage)))),
  call('rect', readRect),
  call('xywh', readXywh),
  call('circle', (args) => {
    const radius = args.read(shapeRadius) ?? 'closest-side';
    return { kind: 'circle', radius, at: args.read(atPosition) ?? CENTRE };
  }),
  call('ellipse', (args) => {
    const [rx, ry] = args.read(sequence(shapeRadius, shapeRadius)) ?? (['closest-side', 'closest-side'] as const);
    return { kind: 'ellipse', rx, ry, at: args.read(atPosition) ?? CENTRE };
  }),
  call('polygon', (args): BasicShape | undefined => {
    const rule = readFillRule(args);
    const points = args.read(commaList(sequence(lengthPercentage, lengthPercentage)))?.map(([x, y]) => ({ x, y }));
    return rule && points && { kind: 'polygon', rule, points };
  }),
  call('path', (args): BasicShape | undefined => {
    const rule = readFillRule(args);
    const data = args.read(string);
    return rule && data ? { kind: 'path', rule, data } : undefined;
  }),
);

const geometryBox = keyword(
  'margin-box',
  'border-box',
  'padding-box',
  'content-box',
  'fill-box',
  'stroke-box',
  'view-box',
);

/** The value of `clip-path`, other than `none`. */
export const clipPath: Grammar<ClipPath> = either(
  elementReference,
  map(anyOrder(basicShape, geometryBox), ([shape, box]) => ({ kind: 'shape', shape, box })),
);

const clipEdge = either(auto, length);

/** The `rect()` of `clip`, with commas or without. */
export const clipRect: Grammar<Sides<number | 'auto'>> = call('rect', (args) => {
  const edges = args.read(either(sequence(clipEdge, clipEdge, clipEdge, clipEdge), commaList(clipEdge)));
  return edges?.length === 4 ? [edges[0], edges[1], edges[2], edges[3]] : undefined;
});
