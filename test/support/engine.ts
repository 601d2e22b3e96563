import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import rehypeParse from 'rehype-parse';
import { unified } from 'unified';
import { Reporter } from '../../src/diagnostics/diagnostic.ts';
import { DEFAULT_LIMITS } from '../../src/diagnostics/limits.ts';
import { fromHast } from '../../src/dom/from-hast.ts';
import { createLoader } from '../../src/resources/index.ts';

const NOWHERE = join(tmpdir(), 'docgen-test-no-such-folder');

/** A parsed document with the services and options that the engine's stages take. */
export function setUp(html, { root = NOWHERE, limits = {}, ...overrides } = {}) {
  const reporter = new Reporter();
  const allLimits = { ...DEFAULT_LIMITS, ...limits };
  const loader = createLoader({ roots: [root], remote: false, limits: allLimits }, reporter);
  const origin = { baseUrl: pathToFileURL(join(root, 'test.html')).href, file: 'test.html' };
  const document = fromHast(unified().use(rehypeParse).parse(`<!DOCTYPE html>${html}`), origin, allLimits);
  const options = {
    stylesheetsBefore: [],
    stylesheetsAfter: [],
    media: 'print',
    dpi: 96,
    defaultFont: 'serif',
    paper: { width: 816, height: 1056 },
    compat: undefined,
    fontFiles: [],
    systemFonts: false,
    metadata: {},
    pdf: { tagged: false, standards: [], attachments: [] },
    startPage: 1,
    overlay: undefined,
    debug: undefined,
    ...overrides,
  };
  return { document, options, services: { loader, reporter, limits: allLimits } };
}
