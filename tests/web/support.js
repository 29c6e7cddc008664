// Opens the built page in Debian's Chromium, as a user at a desk or with a phone would.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { after, test } from 'node:test';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const PAGE = pathToFileURL(path.join(ROOT, 'lrtutor.html')).href;
export const DESK = { viewport: { width: 1280, height: 720 } };
export const PHONE = { viewport: { width: 360, height: 700 }, hasTouch: true, isMobile: true };
export const QUIET = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'];

/** @param {string} program */
export const onPath = (program) => execFileSync('sh', ['-c', `command -v ${program}`], { encoding: 'utf8' }).trim();

/** Gives what the terminal program prints. @param {...string} words */
export const lrtutor = (...words) =>
  execFileSync(path.join(ROOT, 'lrtutor'), words, { env: { ...process.env, LC_ALL: 'C.UTF-8' } });

export const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'lrtutor-page-'));
export const browser = await chromium.launch({ executablePath: onPath('chromium'), args: QUIET });
after(async () => {
  await browser.close();
  fs.rmSync(scratch, { recursive: true });
});

/** One tab, worked by mouse at a desk and by touch on a phone. */
export class Tab {
  /** @type {string[]} */
  faults = [];

  /** @param {import('playwright-core').Page} page @param {boolean} isPhone */
  constructor(page, isPhone) {
    this.page = page;
    this.isPhone = isPhone;
    page.setDefaultTimeout(Number(process.env.PATIENCE ?? 60000));
    page.on('pageerror', (error) => this.faults.push(String(error)));
    page.on('console', (message) => message.type() === 'error' && this.faults.push(message.text()));
    page.on('request', (request) => /^(file|blob|data):/.test(request.url()) || this.faults.push(request.url()));
  }

  /** Waits until the program has answered all that it was asked. */
  async rest() {
    await this.page.waitForSelector('body[aria-busy=false][data-place]');
  }

  /** @param {string} address */
  async open(address = '', file = PAGE) {
    await this.page.goto('about:blank');
    await this.page.goto(`${file}#${address}`);
    await this.rest();
  }

  async reload() {
    await this.page.reload();
    await this.rest();
  }

  /** @param {import('playwright-core').Locator} target */
  async hit(target) {
    await (this.isPhone ? target.tap() : target.click());
    await this.rest();
  }

  /** Uses the button of this name, which may be behind "More". @param {string | RegExp} name */
  async use(name) {
    const isInDialog = await this.page.locator('dialog[open]').count() > 0;
    const scope = isInDialog ? this.page.locator('dialog[open]').last() : this.page;
    const button = scope.getByRole('button', { name, exact: true }).first();
    if (await button.count() === 0)
      await this.hit(this.page.getByRole('button', { name: 'More', exact: true }));
    await this.hit(button);
  }

  async menu() {
    await this.hit(this.page.locator('#menu'));
    await this.page.waitForSelector('dialog[open]');
  }

  /** @param {...string} keys */
  async press(...keys) {
    for (const key of keys) {
      await this.page.keyboard.press(key);
      await this.rest();
    }
  }

  /** Types as a phone's keyboard does, without any key. @param {string} selector @param {string} text */
  async write(selector, text) {
    await this.page.locator(selector).fill(text);
    await this.rest();
  }

  /** @param {string | RegExp} text */
  async see(text, selector = 'body') {
    await this.page.locator(selector).filter({ hasText: text }).first().waitFor({ state: 'attached' });
  }

  /** @param {string} selector */
  async text(selector) {
    return (await this.page.locator(selector).innerText()).replace(/\s+/g, ' ').trim();
  }

  /** @param {string} button @param {Record<string, string | Buffer>} files by their names */
  async pick(button, files) {
    const chooser = this.page.waitForEvent('filechooser');
    await this.use(button);
    await (await chooser).setFiles(Object.entries(files).map(([name, content]) =>
      ({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) })));
  }

  /** Gives the text that the action downloads. @param {() => Promise<void>} action */
  async downloaded(action) {
    const download = this.page.waitForEvent('download');
    await action();
    return fs.readFileSync(await (await download).path(), 'utf8');
  }

  /** Gives the part of the copied link behind the #. */
  async link() {
    await this.menu();
    await this.use('Copy link');
    await this.see('The link is copied.', '#status');
    return (await this.page.evaluate(() => navigator.clipboard.readText())).split('#')[1];
  }

  /** @returns {Promise<Record<string, string>>} */
  stored() {
    return this.page.evaluate(() => ({ ...localStorage }));
  }

  /** Keeps a picture where SCREENSHOTS names a folder. @param {string} name */
  async picture(name) {
    if (process.env.SCREENSHOTS)
      await this.page.screenshot({ path: path.join(process.env.SCREENSHOTS, `${this.isPhone ? 'phone' : 'desk'}-${name}.png`) });
  }
}

/** Gives a tab in a browser that has stored nothing. @param {object} device */
export async function newTab(device) {
  const context = await browser.newContext({ ...device, permissions: ['clipboard-read', 'clipboard-write'] });
  return new Tab(await context.newPage(), device === PHONE);
}

/** A test also fails for any error in the page, and for any request.
 * @param {string} name @param {(tab: Tab) => Promise<void>} body @param {object[]} devices */
export function pageTest(name, body, devices = [DESK, PHONE]) {
  for (const device of devices) {
    test(`${device === PHONE ? 'phone' : 'desk'}: ${name}`, async () => {
      const tab = await newTab(device);
      try {
        await body(tab);
        assert.deepEqual(tab.faults, []);
      } finally {
        await tab.page.context().close();
      }
    });
  }
}
