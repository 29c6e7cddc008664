// Lessons, practice and the sheet, by mouse, by touch and by keys.
import assert from 'node:assert/strict';
import { DESK, lrtutor, newTab, pageTest } from './support.js';

const SUMS = new URLSearchParams({ g: 'E -> E + E | a\n%task slr1 parse a + a + a\n' }).toString();

pageTest('an exercise is picked and stepped through, and Back and Forward follow', async (tab) => {
  await tab.open();
  await tab.use('The expression grammar');
  await tab.use('Next');
  await tab.use('Table');
  await tab.see('Each state gives a row', '#notes');
  await tab.reload();
  await tab.see('Each state gives a row', '#notes');
  await tab.page.goBack();
  await tab.see('Continue: The expression grammar', 'body[data-place=start] #continue');
  await tab.page.goForward();
  await tab.see('Each state gives a row', '#notes');
  await tab.page.locator('#slider').fill('130');
  await tab.see('The grammar is SLR(1)', '#notes');
});

pageTest("the terminal's keys work, and F6 leads to the buttons", async (tab) => {
  await tab.open();
  await tab.press('ArrowDown', 'Enter', 'Tab', 'ArrowRight');
  assert.deepEqual([await tab.text('#title'), await tab.text('#tabs [aria-current]')], ['A first sum', 'Item sets']);
  await tab.press('i');
  await tab.page.keyboard.type('nonsense');
  await tab.press('Escape', 'F6', 'Tab', 'Tab', 'Enter');
  await tab.see('Files and settings', 'dialog[open]');
  await tab.press('Escape', 'q');
  await tab.see('Exercises', 'body[data-place=start]');
}, [DESK]);

pageTest('the reasons are those that the terminal program prints', async (tab) => {
  const printed = lrtutor('expr.g', '--steps').toString().replace(/\s+/g, ' ');
  await tab.open('e=expr.g&at=1:2');
  for (let step = 0; step < 12; step++) {
    await tab.use('Next');
    assert.ok(printed.includes(await tab.text('#notes')), await tab.text('#notes'));
  }
}, [DESK]);

pageTest('"why" leads on and back', async (tab) => {
  await tab.open('e=expr.g&at=1:100');
  await tab.hit(tab.page.locator('.pane.main [data-hit]').first());
  await tab.see(/Why ACTION\[0, id\]/, '#notes');
  await tab.hit(tab.page.locator('#notes button').first());
  await tab.see(/Why .*F → . id/, '#notes');
  await tab.use('Back');
  await tab.page.waitForURL(/at=1:100$/);
  await tab.use('Why?');
  await tab.page.goBack();
  await tab.page.waitForSelector('body[data-place=lesson]');
});

pageTest('a pick at a conflict is a button, and a link holds it', async (tab) => {
  await tab.open(`${SUMS}&at=1:999`);
  await tab.use('Previous');
  await tab.hit(tab.page.locator('#notes button').nth(1));
  const place = await tab.text('#notes');
  assert.match(place, /Reduce/);
  const other = await newTab(DESK);
  await other.open(await tab.link());
  assert.equal(await other.text('#notes'), place);
  await other.page.context().close();
});

pageTest('a typed sentence, a method and a transformation are in the address', async (tab) => {
  await tab.open('e=expr.g');
  await tab.use('Transform');
  await tab.use(/left recursion/);
  await tab.use('Use this grammar');
  await tab.use('Method');
  await tab.use('LL(1)');
  await tab.use('Parse…');
  await tab.write('#input', '( id )');
  await tab.use('Done');
  await tab.use('Next');
  const place = await tab.text('#stage');
  assert.match(place, /\( id \) \$/);
  await tab.reload();
  assert.equal(await tab.text('#stage'), place);
});

pageTest('practice takes what is in the field, and a reload gives nothing away', async (tab) => {
  await tab.open('e=expr.g');
  await tab.use('Practice');
  await tab.write('#input', '( id');
  await tab.use('Check');
  await tab.see('Right:', '#notes');
  assert.match(Object.values(await tab.stored()).join(), /first 0 right/);
  const question = (await tab.text('#notes')).match(/2\/\d+ .*\?/)[0];
  await tab.press('PageDown');
  await tab.reload();
  await tab.see(question, '#notes');
  await tab.use('Leave');
  await tab.reload();
  await tab.use('Practice');
  await tab.see(question, '#notes');
  assert.doesNotMatch(await tab.text('#notes'), /The answer/);
});

pageTest('the sheet is filled in, checked and kept', async (tab) => {
  await tab.open('e=tail-expr.g');
  await tab.use('Solve');
  await tab.hit(tab.page.locator('.pane.main tbody tr', { hasText: 'R' }).locator('td').last());
  await tab.write('#input', '+, *, ');
  await tab.use('ε');
  await tab.use('Check cell');
  await tab.see('Right.', '#notes');
  await tab.use('FOLLOW');
  await tab.write('#input', 'id');
  await tab.use('Check cell');
  await tab.see('"Check cell" again gives a hint', '#notes');
  await tab.reload();
  assert.match(await tab.text('.pane.main'), /FOLLOW E id/);
  await tab.use('FIRST');
  assert.match(await tab.text('.pane.main'), /R \+, \*, ε/);
});

pageTest('keys that are typed fast go into their own cells', async (tab) => {
  await tab.open('e=expr.g&at=1:1&part=1');
  await tab.page.keyboard.type('( id\n( id\n( id\n+ ) $');
  await tab.press('PageUp', 'Alt+p');
  await tab.see('FIRST: all right', '#notes');
}, [DESK]);

pageTest('the language, the theme and the notation keep the place, and stay', async (tab) => {
  await tab.open();
  await tab.use('The expression grammar');
  await tab.page.locator('#slider').fill('130');
  await tab.menu();
  await tab.page.getByLabel('Theme').selectOption('projector');
  await tab.page.getByLabel('Language').selectOption('ro');
  await tab.see('Gramatica este SLR(1)', '#notes');
  await tab.see('Exercițiul următor', '#buttons');
  await tab.menu();
  await tab.page.getByLabel('Notație').selectOption('from-one');
  await tab.rest();
  await tab.open();
  await tab.menu();
  const values = await tab.page.locator('dialog select').evaluateAll((all) => all.map((select) => select.value));
  assert.deepEqual(values, ['from-one', 'projector', 'ro']);
});

pageTest('long work can be cancelled', async (tab) => {
  const names = [...'abcdefghijklmnopqrstuvwxyz'];
  const rules = names.map((name) => `S -> ${name} S S ${name} | ${name}\n`).join('');
  await tab.open(new URLSearchParams({ g: `${rules}%task lr0\n%task lr4\n` }).toString());
  await tab.page.locator('#task').selectOption({ index: 1 });
  await tab.page.locator('#stop, #notes:has-text("limit")').locator('visible=true').first().click();
  await tab.rest();
  assert.match(tab.page.url(), /at=1:1/);
  await tab.use('Next');
  assert.match(await tab.text('#counter'), /^step 2\//);
}, [DESK]);

pageTest('the rest of a large table comes as it is scrolled to', async (tab) => {
  const rules = Array.from({ length: 150 }, (_, i) => `S -> t${i} S\n`).join('');
  await tab.open(new URLSearchParams({ g: `${rules}S -> end\n`, at: '1:9999999', notation: '' }).toString());
  const scroller = tab.page.locator('.pane.main .scroller');
  await scroller.evaluate((part) => part.scrollTo(part.scrollWidth, part.scrollHeight));
  await tab.see('r150', '.pane.main tbody');
  await scroller.evaluate((part) => part.scrollTo(0, 0));
  await tab.see(/^0.*s2/, '.pane.main tbody tr:first-child');
  await scroller.evaluate((part) => part.scrollTo(part.scrollWidth, 0));
  await tab.see('acc', '.pane.main tbody tr:nth-child(2)');
  assert.ok(await scroller.locator('td').count() < 2000);
}, [DESK]);
