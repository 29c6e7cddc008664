// The main path, in Firefox ESR. Playwright needs a build of its own, so Puppeteer drives this one.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import puppeteer from 'puppeteer-core';
import { DESK, PAGE, onPath } from './support.js';

test('Firefox: an exercise is stepped through and solved, and the work is there after a reload', async () => {
  const browser = await puppeteer.launch({ browser: 'firefox', executablePath: onPath('firefox-esr'), timeout: 120000 });
  try {
    const page = await browser.newPage();
    const rest = () => page.waitForSelector('body[aria-busy=false][data-place]');
    /** @param {string} name */
    const use = async (name) => {
      await page.locator(`::-p-xpath(//button[normalize-space()="${name}"])`).click();
      await rest();
    };
    /** @param {string} selector */
    const text = (selector) => page.$eval(selector, (part) => part.innerText.replace(/\s+/g, ' '));
    await page.setViewport(DESK.viewport);
    await page.goto(PAGE);
    await use('The expression grammar');
    await use('Table');
    await page.keyboard.press('ArrowRight');
    await rest();
    assert.match(await text('#notes'), /^(Shift|Goto)\./);
    if (process.env.SCREENSHOTS)
      await page.screenshot({ path: `${process.env.SCREENSHOTS}/firefox.png` });
    await use('Solve');
    await page.keyboard.type('( id\n');
    await page.waitForFunction(() => Object.values(localStorage).some((value) => value.includes('| E   | ( id')));
    await page.reload();
    await rest();
    assert.match(await text('.pane.main'), /E \( id/);
  } finally {
    await browser.close();
  }
});
