import { symlinkSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { Reporter } from '../../src/diagnostics/diagnostic.ts';
import { DEFAULT_LIMITS } from '../../src/diagnostics/limits.ts';
import { BoundedCache, createLoader, folderUrl } from '../../src/resources/index.ts';
import { folderWith, serve } from '../site/fixture.ts';

function setUp(files = {}, options = {}) {
  const folder = folderWith({ 'site/content/a.md': '', 'secret.txt': 'secret', ...files });
  const reporter = new Reporter();
  const loader = createLoader(
    { roots: [folder.path('site')], remote: false, limits: DEFAULT_LIMITS, ...options },
    reporter,
  );
  const url = (reference) => loader.resolve(reference, folderUrl(folder.path('site/content')));
  const text = (reference) => {
    const resource = loader.read(url(reference), 'image');
    return resource && Buffer.from(resource.bytes).toString();
  };
  const fetched = async (reference) => {
    await loader.prefetch(url(reference));
    return text(reference);
  };
  return {
    folder,
    loader,
    url,
    text,
    fetched,
    said: () => reporter.diagnostics.map(({ message }) => message).join('\n'),
  };
}

describe('files', () => {
  test.each([
    ['img/x.png', 'img/x.png'],
    ['img/x.png', '/content/img/x.png'],
    ['img/x.png', 'img\\x.png'],
    ['img/x.png', 'img%5Cx.png'],
    ['x.png', ' x.png?v=2#top '],
    ['a b.png', 'a%20b.png'],
    ['a#1.png', 'a#1.png'],
    ['100%.png', '100%.png'],
    ['a%20b.png', 'a%20b.png'],
    ['cafe\u0301.png', 'caf\u00e9.png'],
    ['caf\u00e9.png', 'cafe\u0301.png'],
  ])('finds %s as %s', (name, reference) => {
    const { text, said } = setUp({ [`site/content/${name}`]: 'found' });
    expect([text(reference), said()]).toEqual(['found', '']);
  });

  test('keeps the fragment on the URL', () => {
    const { loader, url } = setUp();
    expect(loader.read(url('a.md#part'), 'file').url).toMatch(/a\.md#part$/);
  });

  test('takes a drive letter for a path, not a scheme', () => {
    expect(setUp().url('C:\\docs\\x.png')).toBe('file:///C:/docs/x.png');
    expect(setUp().url('C:%5Cdocs%5Cx.png')).toBe('file:///C:/docs/x.png');
  });

  test('warns of a missing file by its name in the site, unless it was only probed', () => {
    const { loader, url, text, said } = setUp();
    expect([loader.probe(url('y.png')), text('x.png')]).toEqual([undefined, undefined]);
    expect(said()).toMatch(/^The image content\/x.png was not found[^\n]*$/);
  });

  test('gives the cause in the error for a file that is required', () => {
    const { loader, url, said } = setUp();
    expect(() => loader.require(url('../../secret.txt'), 'chapter')).toThrow(
      /^The chapter ..\/secret.txt lies outside/,
    );
    expect(said()).toBe('');
  });

  test('refuses a document whose file is past the limit', () => {
    const { text } = setUp({ 'site/big': '12345' }, { limits: { ...DEFAULT_LIMITS, fileSize: 4 } });
    expect(() => text('/big')).toThrow(/limit fileSize/);
  });

  test('lists files in order, without hidden ones, and ends on a circle of links', () => {
    const { folder, loader, url } = setUp({ 'site/content/b/c.md': '', 'site/content/.swap': '' });
    symlinkSync(folder.path('site/content'), folder.path('site/content/b/loop'), 'junction');
    expect(loader.list(url('.')).map((each) => loader.describe(each))).toEqual(['content/a.md', 'content/b/c.md']);
  });
});

describe('confinement', () => {
  test.each([
    ['..', () => '../../secret.txt'],
    ['an encoded ..', () => '%2e%2e/%2e%2e/secret.txt'],
    ['.. with encoded backslashes', () => '..%5c..%5csecret.txt'],
    ['.. from the top', () => '/../secret.txt'],
    ['an absolute path', (folder) => folder.path('secret.txt')],
    ['a file: URL', (folder) => pathToFileURL(folder.path('secret.txt')).href],
    ['a folder whose name starts as the root does', () => '../../site-2/x'],
    ['a link to a file', () => 'link.txt'],
    ['a link to a folder', () => 'up/x'],
    ['a null byte', () => 'a.md%00.png'],
  ])('refuses %s', (_, reference) => {
    const { folder, text, said } = setUp({ 'site-2/x': 'secret' });
    symlinkSync(folder.path('secret.txt'), folder.path('site/content/link.txt'));
    symlinkSync(folder.path('site-2'), folder.path('site/content/up'), 'junction');
    expect(text(reference(folder))).toBeUndefined();
    expect(said()).toMatch(/outside|not found/);
  });

  test('says the same of a file outside whether or not it exists', () => {
    const { text, said } = setUp();
    text('../../none.txt');
    expect(said()).toMatch(/lies outside/);
  });

  test('follows a link that stays inside', () => {
    const { folder, text } = setUp({ 'site/x': 'inside' });
    symlinkSync(folder.path('site/x'), folder.path('site/content/link'));
    expect(text('link')).toBe('inside');
  });

  test('lets no remote file name a local one', () => {
    const { loader, url } = setUp();
    expect(loader.probe(loader.resolve(url('a.md'), 'https://example.com/a.css'))).toBeUndefined();
  });
});

describe('data URLs', () => {
  test.each([
    ['data:;base64,aGk=', 'hi'],
    ['DATA:text/plain; Base64 ,a G\nk%3D', 'hi'],
    ['data:,100% %C3%A9', '100% é'],
    ['data:image/svg+xml,<a fill="#fff"/>', '<a fill="#fff"/>'],
    ['data:image/svg+xml,<a/>#id', '<a/>'],
    ['data:no-comma', undefined],
  ])('reads %s', (reference, expected) => {
    expect(setUp().text(reference)).toBe(expected);
  });
});

describe('the record', () => {
  test.each([
    ['a changed file', 'file:content/a.md', { 'site/content/a.md': 'new' }],
    ['a missing file that appears', 'file:content/x.png', { 'site/content/x.png': '' }],
    ['a file added to a listed folder', 'list:fonts', { 'site/fonts/a.ttf': '' }],
  ])('shows %s', async (_, key, change) => {
    const { folder, loader, url, text } = setUp();
    text('a.md');
    text('x.png');
    loader.list(url('/fonts/'));
    const before = loader.reads()[key];
    expect(await loader.digestOf(key)).toBe(before);
    folder.write(change);
    expect(await loader.digestOf(key)).not.toBe(before);
  });
});

describe('remote files', () => {
  const redirecting = (to) => (_, response) => response.writeHead(302, { location: to }).end();

  test('are not asked for unless their host is allowed', async () => {
    const server = await serve((_, response) => response.end('body'));
    for (const remote of [false, ['example.com', '*.0.0.1.example', '127.0.0.1:1']]) {
      const { fetched, said } = setUp({}, { remote });
      expect(await fetched(`${server.url}/x`)).toBeUndefined();
      expect(said()).toMatch(/Add 127.0.0.1 to remote/);
    }
    expect(server.requests).toEqual([]);
  });

  test('have the URL and encoding that the last response gave', async () => {
    const target = await serve((_, response) =>
      response.setHeader('content-type', 'text/css; charset=koi8-r').end('x'),
    );
    const first = await serve(redirecting(`${target.url}/final`));
    const { loader } = setUp({}, { remote: ['127.0.0.1'] });
    await loader.prefetch(`${first.url}/a#id`);
    expect(loader.probe(`${first.url}/a#id`)).toMatchObject({ url: `${target.url}/final#id`, charset: 'koi8-r' });
  });

  test('are checked again at each redirect', async () => {
    const other = await serve((_, response) => response.end('secret'));
    const allowed = await serve(redirecting(other.url));
    const { fetched, said } = setUp({}, { remote: [allowed.host] });
    expect(await fetched(allowed.url)).toBeUndefined();
    expect([said(), other.requests]).toEqual([expect.stringMatching(/redirects to a host that may not/), []]);
  });

  test.each([
    ['a circle of redirects', redirecting('/again'), /more than 10 times/, 30],
    ['a redirect to data', redirecting('data:,x'), /not HTTP/, 30],
    ['an error status', (_, response) => response.writeHead(404).end(), /status 404/, 30],
    ['a body that never ends', (_, response) => response.write('x'), /within 0.05 s/, 0.05],
  ])('fail on %s', async (_, handler, message, remoteTimeout) => {
    const server = await serve(handler);
    const { fetched, said } = setUp({}, { remote: [server.host], remoteTimeout });
    expect(await fetched(server.url)).toBeUndefined();
    expect(said()).toMatch(message);
  });

  test('are bounded in size', async () => {
    const server = await serve((_, response) => response.write('x'.repeat(200)));
    const { fetched } = setUp({}, { remote: [server.host], limits: { ...DEFAULT_LIMITS, fileSize: 100 } });
    await expect(fetched(server.url)).rejects.toThrow(/limit fileSize/);
  });

  test('are not asked for again while fresh, and only checked after that', async () => {
    const server = await serve(({ url, headers }, response) => {
      if (headers['if-none-match']) return response.writeHead(304).end();
      return response.writeHead(200, url === '/fresh' ? { 'cache-control': 'max-age=600' } : { etag: '"1"' }).end(url);
    });
    for (const path of ['/fresh', '/fresh', '/tagged', '/tagged'])
      expect(await setUp({}, { remote: [server.host] }).fetched(server.url + path)).toBe(path);
    expect(server.requests).toEqual(['/fresh', '/tagged', '/tagged']);
  });
});

test('a bounded cache forgets the oldest entry that was not used', () => {
  const cache = new BoundedCache(4);
  cache.set('a', 1, 2);
  cache.set('b', 2, 2);
  cache.get('a');
  cache.set('c', 3, 1);
  expect(['a', 'b', 'c'].map((key) => cache.get(key))).toEqual([1, undefined, 3]);
});
