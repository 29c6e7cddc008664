// Nothing that is typed, pasted or opened is lost.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { strToU8, zipSync } from 'fflate';
import { DESK, ROOT, Tab, lrtutor, newTab, pageTest, scratch } from './support.js';

/** @param {Record<string, string>} fields */
const address = (fields) => new URLSearchParams(fields).toString();

pageTest('a grammar is kept as it is typed and edited, with its line ends', async (tab) => {
  await tab.open();
  await tab.write('#text', 'S -> a A\nA -> ');
  await tab.reload();
  assert.equal(await tab.page.inputValue('#text'), 'S -> a A\nA -> ');
  await tab.write('#text', 'S -> a A\nA -> b');
  await tab.use('Done');
  await tab.use('Edit the grammar');
  await tab.write('#text', 'S -> a A\nA -> c');
  await tab.use('Done');
  await tab.reload();
  assert.match(await tab.text('.pane:has(h2:text-is("Grammar"))'), /A → c/);
  assert.equal((await tab.stored())['lrtutor:/work/grammar.g'], 'S -> a A\nA -> c');
});

pageTest('two tabs do not overwrite each other', async (tab) => {
  await tab.open();
  await tab.write('#text', 'S -> a');
  const other = new Tab(await tab.page.context().newPage(), false);
  await other.open('edit=grammar.g');
  await other.write('#text', 'S -> b');
  await tab.page.waitForFunction(() => localStorage['lrtutor:/work/grammar.g'] === 'S -> b');
  await tab.write('#text', 'S -> c');
  const stored = await tab.stored();
  assert.deepEqual([stored['lrtutor:/work/grammar.g'], stored['lrtutor:/work/grammar-2.g']], ['S -> b', 'S -> c']);
}, [DESK]);

pageTest('a grammar in doubt is asked about, kept, and downloaded with its tasks', async (tab) => {
  await tab.open();
  await tab.write('#text', 'S -> AaAb / BbBa\nA -> x\nB -> y\n');
  await tab.use('Done');
  await tab.see('can be read in two ways', '#notes');
  assert.ok('lrtutor:/work/grammar.g' in await tab.stored());
  await tab.use('Reading 2');
  await tab.use('Not now');
  await tab.use('Method');
  await tab.use('LALR(1)');
  await tab.use('Download');
  assert.match(await tab.downloaded(() => tab.use('The grammar and its tasks')), /%task lalr1/);
});

pageTest('a table is downloaded with a plain + at the head of its column', async (tab) => {
  await tab.open('e=expr.g');
  await tab.use('Download');
  assert.match(await tab.downloaded(() => tab.use('CSV: the table')), /^,id,\+,\*/);
}, [DESK]);

pageTest('an answer is marked for the method that is shown', async (tab) => {
  await tab.open('e=pointer.g');
  await tab.use('Method');
  await tab.use('LALR(1)');
  await tab.menu();
  await tab.pick('Check an answer…', { 'a.csv': lrtutor('pointer.g', '-m', 'slr1', '-f', 'csv') });
  await tab.see('marked for LALR(1)', '#heading');
  assert.match(await tab.text('article'), /1 mistake/);
});

pageTest('workbooks, Word files and JFLAP files are read', async (tab) => {
  const form = path.join(scratch, 'form.xlsx');
  lrtutor('expr.g', '--form', '--filled', '-o', form);
  const words = '<w:document xmlns:w="w"><w:body><w:p><w:r><w:t>FIRST(E) = {(, id}</w:t></w:r></w:p>' +
    '<w:p><w:r><w:t>FIRST(T) = {(, id}</w:t></w:r></w:p><w:p><w:r><w:t>FIRST(F) = {id}</w:t></w:r></w:p></w:body></w:document>';
  await tab.open('e=expr.g');
  await tab.menu();
  await tab.pick('Check an answer…', { 'a.xlsx': fs.readFileSync(form) });
  await tab.see('a.xlsx: correct', 'article');
  await tab.menu();
  await tab.pick('Check an answer…', { 'b.docx': Buffer.from(zipSync({ 'word/document.xml': strToU8(words) })) });
  await tab.see('( is missing from FIRST(F)', 'article');
  await tab.menu();
  await tab.pick('Open a grammar…', {
    'g.jff': '<?xml version="1.0"?><structure><type>grammar</type><production><left>S</left><right>a&lt;</right>' +
      '</production></structure>',
  });
  await tab.see('S → a <', '.pane');
}, [DESK]);

pageTest('removing the open file leads to the list', async (tab) => {
  await tab.open(address({ g: 'S -> a' }));
  await tab.menu();
  await tab.use('My files');
  await tab.see('Safari clears it after a week', 'dialog[open]');
  await tab.use('Remove');
  await tab.use('Remove');
  await tab.see('What you type, paste or open is kept here.', 'dialog[open]');
  assert.equal(await tab.page.getAttribute('body', 'data-place'), 'start');
  assert.equal('lrtutor:/work/link.g' in await tab.stored(), false);
});

pageTest('two links are two files, whose text stays text', async (tab) => {
  await tab.open(address({ at: '1:3', g: "%title <img src=x>\nS -> '<b>' S | a\n" }));
  assert.equal(await tab.text('#title'), '<img src=x>');
  assert.match(await tab.text('#counter'), /^step 3\//);
  await tab.open(address({ g: 'S -> b\n', name: '../../state/link.g' }));
  const files = Object.keys(await tab.stored()).filter((key) => key.includes('/'));
  assert.deepEqual(files.sort(), ['lrtutor:/work/link-2.g', 'lrtutor:/work/link.g']);
}, [DESK]);

pageTest("a design task's link does not show its solution", async (tab) => {
  await tab.open(address({ g: 'Secret -> left Secret right | eps\n%task design\n' }));
  const link = await tab.link();
  assert.doesNotMatch(link, /Secret|left/);
  await tab.open(link);
  await tab.use('Write your grammar');
  await tab.write('#text', 'S -> left S right | eps');
  await tab.reload();
  await tab.use('Done');
  await tab.see('same', 'article');
});

pageTest("one file carries all the work, and merges with the first release's storage", async (tab) => {
  await tab.open(address({ g: 'S -> a', name: 'mine.g' }));
  await tab.open('e=expr.g&at=1:1&question=1');
  await tab.write('#input', '( id');
  await tab.use('Check');
  await tab.open('e=expr.g&at=1:1&part=1');
  await tab.write('#input', 'id');
  await tab.menu();
  await tab.use('My files');
  const all = await tab.downloaded(() => tab.use('Save all in one file'));
  const [key, progress] = Object.entries(await tab.stored()).find(([name]) => name.endsWith('.progress'));

  const other = await newTab(DESK);
  await other.open();
  await other.page.evaluate((old) => Object.assign(localStorage, old),
    { [key]: progress.replace('first 0 right', 'first 1 helped'), 'lrtutor:/work/mine.g': 'S -> b' });
  await other.reload();
  await other.pick('Open a grammar…', { 'my-work.lrtutor': all });
  await other.see('The file is loaded', '#status');
  const stored = await other.stored();
  assert.match(stored[key], /first 1 helped\nfirst 0 right/);
  assert.deepEqual([stored['lrtutor:/work/mine.g'], stored['lrtutor:/work/mine-2.g']], ['S -> b', 'S -> a']);
  await other.open('e=expr.g&at=1:1&part=1');
  assert.match(await other.text('.pane.main'), /E id/);
  await other.page.context().close();
}, [DESK]);

pageTest("a lecturer's exercises head the list, and a faulty one is refused", async (tab) => {
  const [good, bad, page] = ['week1.g', 'bad.g', 'course.html'].map((name) => path.join(scratch, name));
  fs.writeFileSync(good, '%title Week one\nS -> a\n');
  fs.writeFileSync(bad, '%task nonsense\nS -> a\n');
  const pack = (/** @type {string} */ file) =>
    spawnSync('node', [path.join(ROOT, 'src/web/pack.js'), page, file], { encoding: 'utf8' });
  assert.match(pack(bad).stderr, /nonsense[^]*No page is written/);
  assert.equal(pack(good).status, 0);
  await tab.open('', pathToFileURL(page).href);
  assert.match(await tab.text('.pane'), /^Exercises From your course Week one/);
  await tab.use('Week one');
  assert.match(tab.page.url(), /#e=week1.g/);
}, [DESK]);
