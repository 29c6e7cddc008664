// Every kind of scene can be read and worked, at both sizes and in the dark.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import axe from 'axe-core';
import { DESK, PHONE, ROOT, pageTest } from './support.js';

/** Each is a name, an address, and the buttons that are used then. */
const SCENES = [
  ['start', ''],
  ['sets', 'e=expr.g&at=1:24'],
  ['items', 'e=expr.g&at=1:50'],
  ['automaton', 'e=expr.g&at=1:50&in=figure'],
  ['table', 'e=expr.g&at=1:100'],
  ['parse', 'e=expr.g&at=1:124'],
  ['why', 'e=expr.g&at=1:100', 'Why?'],
  ['conflict', 'e=dangling-else.g&at=1:999', 'Conflicts', /ACTION|else/],
  ['methods', 'e=expr.g&at=1:1', 'Method'],
  ['transformation', 'e=expr.g&at=1:1', 'Transform', /left recursion/, 'Next'],
  ['practice', 'e=expr.g&at=1:1&question=20'],
  ['sheet', 'e=expr.g&at=1:1&part=3'],
  ['editor', 'e=expr.g&at=1:1', 'Edit the grammar'],
  ['triangle', 'e=cyk.g&at=1:20'],
];

/** Runs in the page, and names the texts and the targets that are too small. @param {number} least */
function tooSmall(least) {
  const shown = [...document.querySelectorAll('body *:not(svg *, option)')].filter((part) => part.checkVisibility());
  const hasText = (part) => [...part.childNodes].some((node) => node instanceof Text && node.data.trim());
  const isTiny = (part) => hasText(part) && parseFloat(getComputedStyle(part).fontSize) < 14;
  const isNarrow = (part) => part.matches('button, select, input, textarea') &&
    Math.min(part.getBoundingClientRect().width, part.getBoundingClientRect().height) < least - 0.5;
  const isClipped = (part) => part.matches('footer button, header button') && part.getBoundingClientRect().right > innerWidth;
  return shown.filter((part) => isTiny(part) || isNarrow(part) || isClipped(part)).map((part) => part.outerHTML.slice(0, 90));
}

/** @param {import('./support.js').Tab} tab */
async function seriousFindings(tab) {
  await tab.page.evaluate(axe.source);
  const { violations } = await tab.page.evaluate('axe.run({ preload: false })');
  return violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 120)}`);
}

for (const [name, address, ...buttons] of SCENES) {
  pageTest(`the scene "${name}" can be read and worked`, async (tab) => {
    await tab.page.emulateMedia({ colorScheme: tab.isPhone && name.length % 2 ? 'dark' : 'light' });
    await tab.open(address);
    for (const button of buttons)
      await tab.use(button);
    await tab.picture(name);
    assert.deepEqual(await tab.page.evaluate(tooSmall, tab.isPhone ? 44 : 24), []);
    assert.equal(await tab.page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), true);
    assert.deepEqual(await seriousFindings(tab), []);
  });
}

pageTest('a projector gets large type, with the grammar and the reason in view', async (tab) => {
  await tab.open('e=expr.g&at=1:124');
  assert.equal(await tab.page.evaluate(() => getComputedStyle(document.querySelector('#notes')).fontSize), '20px');
  assert.match(await tab.text('.pane.grammar'), /6 F → id/);
  assert.match(await tab.text('#notes'), /Shift|Reduce/);
}, [DESK]);

pageTest('a table scrolls, and keeps its heads and the numbers of its states', async (tab) => {
  await tab.open('e=expr.g&m=lr1&at=2:9999');
  const scroller = tab.page.locator('.pane.main .scroller');
  await scroller.evaluate((part) => part.scrollTo(9999, 9999));
  const view = await scroller.boundingBox();
  const number = await scroller.locator('tbody tr:last-child th').boundingBox();
  const head = await scroller.locator('thead tr:last-child th:last-child').boundingBox();
  assert.ok(await scroller.evaluate((part) => part.scrollLeft > 0 && part.scrollTop > 0));
  assert.ok(number.x >= view.x - 1 && head.y >= view.y - 1 && head.x + head.width <= view.x + view.width + 1);
}, [PHONE]);

pageTest('a figure keeps its zoom from step to step', async (tab) => {
  await tab.open('e=expr.g&at=1:72&in=figure');
  const width = async () => (await tab.page.locator('svg').boundingBox()).width;
  const before = await width();
  await tab.use('Larger');
  await tab.use('Next');
  assert.equal(Math.round(await width() / before * 100), 125);
});

test('the page is under 3 MiB', () => {
  assert.ok(fs.statSync(path.join(ROOT, 'lrtutor.html')).size < 3 * 1024 * 1024);
});
