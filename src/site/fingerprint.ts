import { sha256 } from '../resources/index.ts';

/** A hash of any value, code included. `root` is left out of texts, so that the hash holds in another checkout. */
export function fingerprint(value: unknown, root: string): string {
  const seen = new Map<object, number>();
  const describe = (part: unknown): string => {
    if (typeof part === 'string') return JSON.stringify(part.replaceAll(root, '\0'));
    if (typeof part !== 'object' || part === null || part instanceof RegExp) return `${typeof part} ${String(part)}`;
    if (seen.has(part)) return `cycle ${seen.get(part)}`;
    seen.set(part, seen.size);
    const text = partsOf(part).map(describe).join();
    seen.delete(part);
    return Array.isArray(part) ? `[${text}]` : `{${text}}`;
  };
  return sha256(describe(value));
}

function partsOf(value: object): readonly unknown[] {
  if (Array.isArray(value)) return value;
  if (value instanceof Uint8Array) return [sha256(value)];
  if (value instanceof Map || value instanceof Set) return [...value];
  return 'toJSON' in value && typeof value.toJSON === 'function' ? [value.toJSON()] : Object.entries(value);
}
