// Drives the live preview in Chromium. Needs lib/ compiled, and `chromium` installed or its path in CHROMIUM.
import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { watch } from '../lib/index.js';

const SHOWN = '.sheet:not(.pending)';
const MARKUP = '<img src=x onerror=alert(1)>';

const root = mkdtempSync(join(tmpdir(), 'docgen-preview-'));
const save = (name, text) => writeFileSync(join(root, 'content', name), text);
const guide = (word) =>
  `# Guide\n\n${[1, 2, 3, 4, 5].map((n) => `<p style="break-after: page">${word} on page ${n}</p>`).join('\n')}`;

const textAppears = (page, text) => page.locator(`${SHOWN} .textLayer`, { hasText: text }).waitFor();

async function viewOf(page) {
  return {
    page: await page.inputValue('#page'),
    zoom: await page.textContent('#zoom'),
    scroll: await page.$eval(SHOWN, (sheet) => sheet.scrollTop),
  };
}

const CHECKS = {
  async 'lists the documents, with titles as text'(page) {
    await textAppears(page, 'First on page 1');
    assert.deepEqual(await page.locator('#documents b').allTextContents(), ['Guide', MARKUP]);
  },

  async 'draws the PDF'(page) {
    await page.waitForFunction((selector) => {
      const canvas = document.querySelector(`${selector} canvas`);
      const pixels = canvas?.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data;
      return pixels?.some((value, index) => index % 4 === 0 && value < 100 && pixels[index + 3] > 0);
    }, SHOWN);
  },

  async 'keeps page, scroll and zoom through a save'(page) {
    await page.click('#zoom-in');
    await page.fill('#page', '3');
    await page.press('#page', 'Enter');
    await page.$eval(SHOWN, (sheet) => sheet.scrollBy(0, 37));
    await textAppears(page, 'First on page 3');
    const before = await viewOf(page);
    assert.equal(before.page, '3');
    save('guide.md', guide('Second'));
    await textAppears(page, 'Second on page 3');
    assert.deepEqual(await viewOf(page), before);
  },

  async 'shows an error with its source line, beside the last good PDF'(page) {
    save('guide.md', '---\ntitle: Guide\nlayout: nowhere\n---\n');
    assert.equal(await page.textContent('#diagnostics .error mark'), 'layout: nowhere');
    await textAppears(page, 'Second on page 3');
    if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT });
    save('guide.md', guide('Third'));
    await textAppears(page, 'Third on page 3');
    await page.locator('#problems').waitFor({ state: 'hidden' });
  },

  async 'follows a link from one PDF to another, back to where it was'(page) {
    await page.click('#documents a[href="#other.pdf"]');
    await textAppears(page, 'See the guide');
    await page.click(`${SHOWN} .linkAnnotation a`);
    await textAppears(page, 'Third on page 3');
    assert.equal(await page.inputValue('#page'), '3');
  },
};

mkdirSync(join(root, 'content'));
save('guide.md', guide('First'));
save('other.md', `---\ntitle: "${MARKUP}"\n---\n[See the guide](guide.md)`);
const watcher = watch({ root, port: 0 });
let browser;
try {
  await watcher.ready;
  browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium' });
  const page = await browser.newPage();
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on(
    'console',
    (message) => message.type() === 'error' && faults.push(`${message.text()} ${message.location().url}`),
  );
  page.on('request', (request) => request.url().includes(new URL(watcher.url).host) || faults.push(request.url()));
  await page.goto(watcher.url);
  for (const [name, check] of Object.entries(CHECKS)) {
    await check(page).finally(() => assert.deepEqual(faults, []));
    console.log(`ok: ${name}`);
  }
} finally {
  await browser?.close();
  await watcher.close();
  rmSync(root, { recursive: true, force: true });
}
