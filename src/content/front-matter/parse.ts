import { DocumentError } from '../../diagnostics/diagnostic.ts';
import type { Limits } from '../../diagnostics/limits.ts';
import type { Origin } from '../../dom/node.ts';
import { BoundedCache } from '../../resources/index.ts';
import { isData } from '../data/is-data.ts';
import { parseYaml, type YamlFile } from '../data/yaml.ts';
import type { FrontMatter, KeySite } from '../types.ts';
import { knownKey } from './check.ts';
import { NO_FRONT_MATTER } from './merge.ts';

/** Layouts and defaults are read once for every document, and a source once for each of its records. */
const parsed = new BoundedCache<string, YamlFile>(1_000_000);

/** Reads YAML that starts on `firstLine` of its file, giving the known keys their usual spelling. */
export function parseFrontMatter(yaml: string, origin: Origin, firstLine: number, limits: Limits): FrontMatter {
  const { file, baseUrl } = origin;
  const cacheKey = `${limits.yamlNodes} ${firstLine} ${yaml}`;
  const { value, lines } =
    parsed.get(cacheKey) ??
    parsed.set(cacheKey, parseYaml(yaml, { file, firstLine, code: 'invalid-front-matter' }, limits), cacheKey.length);
  if (value === null) return NO_FRONT_MATTER;
  if (!isData(value)) {
    const message = 'Front matter holds lines of "key: value". For a horizontal rule at the start, write ***.';
    throw new DocumentError('invalid-front-matter', message, { file, line: firstLine, column: 1 });
  }
  const page = new Map<string, unknown>();
  const keys = new Map<string, KeySite>();
  for (const [written, entry] of Object.entries(value)) {
    const known = knownKey(written);
    const key = known && !Object.hasOwn(value, known) ? known : written;
    page.set(key, entry);
    keys.set(key, { baseUrl, place: { file, line: lines.get(written), column: 1 } });
  }
  return { page: Object.fromEntries(page), keys };
}
