// Prints each HTML file to FILE.pdf with one headless Chromium, a tab for each core.
import { availableParallelism } from 'node:os';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';

const [executablePath, ...queue] = process.argv.slice(2);
const browser = await chromium.launch({ executablePath });

async function work() {
  const page = await browser.newPage();
  for (let file = queue.shift(); file; file = queue.shift()) {
    await page.goto(pathToFileURL(file).href);
    await page.pdf({ path: `${file}.pdf`, preferCSSPageSize: true, printBackground: true });
  }
}

await Promise.all(Array.from({ length: Math.min(queue.length, availableParallelism()) }, work));
await browser.close();
