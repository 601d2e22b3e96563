import { DocumentError, type Place } from './diagnostic.ts';

/** Bounds on what one document may ask for. Past one, the document is refused. */
export interface Limits {
  /** Bytes of one file, local or remote. */
  readonly fileSize: number;
  /** Depth of nested elements. */
  readonly nestingDepth: number;
  readonly pages: number;
  /** Width times height of one image. */
  readonly imagePixels: number;
  /** Slots in one table's grid, which `colspan` and `rowspan` multiply. */
  readonly tableSlots: number;
  /** Tracks of one grid, in either direction. */
  readonly gridTracks: number;
  /** Stylesheets reached through `@import`, and files that one SVG reaches. */
  readonly imports: number;
  /** Elements drawn through one SVG's `use`, markers, patterns and masks. */
  readonly svgInstances: number;
  /** Characters that XML entities add to one SVG file. */
  readonly entityExpansion: number;
  /** Characters in one value after `var()` is replaced. */
  readonly variableExpansion: number;
  /** Values in one YAML file after its aliases are expanded. */
  readonly yamlNodes: number;
  /** Loop turns and partials in one document's templates. */
  readonly templateSteps: number;
}

/** Each is well above real use. */
export const DEFAULT_LIMITS: Limits = {
  fileSize: 100 * 1024 * 1024,
  nestingDepth: 256,
  pages: 20_000,
  imagePixels: 100_000_000,
  tableSlots: 5_000_000,
  gridTracks: 10_000,
  imports: 500,
  svgInstances: 200_000,
  entityExpansion: 5_000_000,
  variableExpansion: 1_000_000,
  yamlNodes: 2_000_000,
  templateSteps: 2_000_000,
};

/** Refuses the document if `amount` is past the named limit. */
export function checkLimit(limits: Limits, name: keyof Limits, amount: number, place?: Place): void {
  if (amount <= limits[name]) return;
  const message = `The limit ${name} (${limits[name]}) is exceeded. If the document is sound, raise limits.${name} in the config.`;
  throw new DocumentError('limit-exceeded', message, place);
}
