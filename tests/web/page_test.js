// Tries lrtutor.html as its users would. It needs that page, ./lrtutor, Chromium and tmux:
//     node tests/web/page_test.js
'use strict';

const assert = require('assert/strict');
const { execFileSync, spawnSync } = require('child_process');
const fs = require('fs');
const os = require('os');
const path = require('path');
const { test } = require('node:test');
const { pathToFileURL } = require('url');
const { Chromium, until } = require('./chromium.js');

const ROOT = path.join(__dirname, '../..');
const PROGRAM = process.env.LRTUTOR || path.join(ROOT, 'lrtutor');
const FILE = path.join(ROOT, 'lrtutor.html');
const PAGE = pathToFileURL(FILE).href;
const PICKER = 'Pick an exercise and press Enter';

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'lrtutor-web-'));
const env = { ...process.env, LC_ALL: 'C.UTF-8', LANGUAGE: '', XDG_STATE_HOME: scratch };
const browser = new Chromium(path.join(scratch, 'profile'));

const lrtutor = (...words) => execFileSync(PROGRAM, words, { env, encoding: 'utf8' });
const linkTo = (fields) => `${PAGE}#${new URLSearchParams(fields)}`;
const pack = (...words) => spawnSync('node', [path.join(ROOT, 'src/web/pack.js'), ...words], { encoding: 'utf8' });

function written(name, text) {
  fs.writeFileSync(path.join(scratch, name), text);
  return path.join(scratch, name);
}

// In every test the page may neither fail nor ask for anything but itself.
function pageTest(name, body) {
  test(name, async (context) => {
    const downloads = fs.mkdtempSync(path.join(scratch, 'downloads-'));
    const tab = await browser.newTab(downloads);
    const downloaded = async (ending) => path.join(downloads,
        await until(() => fs.readdirSync(downloads).find((file) => file.endsWith(ending))));
    await tab.resize(1100, 700);
    try {
      await body(tab, downloaded, context);
      assert.deepEqual(tab.faults, []);
      assert.deepEqual(tab.requests.filter((url) => !/^(blob:|data:|file:.*\.html$)/.test(url)), []);
    } finally {
      await tab.close();
    }
  });
}

test('the page is under 3 MiB', () => {
  assert.ok(fs.statSync(FILE).size < 3 * 1024 * 1024);
});

pageTest('it opens on the picker, and a theme and a size can be changed', async (tab, _, context) => {
  await tab.open(PAGE);
  const before = await tab.shows(PICKER);
  context.diagnostic(`first screen after ${Math.round(await tab.value('performance.now()'))} ms`);
  await tab.photograph('picker');
  const paper = () => tab.value('getComputedStyle(document.body).backgroundColor');
  assert.equal(await paper(), 'rgb(255, 255, 255)');
  await tab.press('T', 'T', 'T');
  await tab.shows('Theme: dark');
  assert.equal(await paper(), 'rgb(22, 22, 22)');
  await tab.resize(1100, 1000);
  await until(async () => (await tab.screen()).split('\n').length > before.split('\n').length);
});

pageTest('every step of seminar3.g looks as it does on a terminal', async (tab) => {
  await tab.open(linkTo({ e: 'seminar3.g' }));
  const rows = (await tab.shows('step 1/')).split('\n').length;
  const columns = await tab.value('document.querySelector("#screen div").textContent.length');
  const tmux = (...words) => execFileSync('tmux', ['-u', '-f', '/dev/null', '-S', `${scratch}/tmux`, ...words], { env, encoding: 'utf8' });
  tmux('new-session', '-d', '-x', `${columns}`, '-y', `${rows}`, `${PROGRAM} seminar3.g`, ';', 'set', 'status', 'off');
  try {
    const terminal = () => tmux('capture-pane', '-p').split('\n').slice(0, rows).map((row) => row.trimEnd()).join('\n');
    let screen = '';
    let steps = 0;
    for (; !/task 3\/3 .* step (\d+)\/\1\n/.test(screen); steps++) {
      const old = screen;
      await until(async () => (screen = await tab.screen()) !== old && screen === terminal(),
          () => `the terminal's screen\n${terminal()}\non the page\n${screen}`);
      tmux('send-keys', 'Right');
      await tab.press('ArrowRight');
    }
    assert.ok(steps > 100);
  } finally {
    tmux('kill-server');
  }
});

pageTest('the mouse goes to a phase, the step is said aloud, and q leads to the picker', async (tab) => {
  await tab.open(linkTo({ e: 'seminar3.g', at: '3:31' }));
  await tab.shows('step 31/');
  assert.match(await tab.value('document.querySelector("[aria-live]").textContent'), /^goto\(I2, a\)\. Move the dot/);
  await tab.press('f', 'T', 'T', 'T', 'ArrowRight');
  await tab.shows('step 32/');
  await tab.photograph('automaton');
  await tab.click('Table  Parse');
  await tab.shows('[Table]');
  await tab.press('q');
  await tab.shows(PICKER);
});

async function practiseOneQuestion(tab) {
  await tab.open(linkTo({ e: 'first-follow.g' }));
  await tab.shows('step 1/');
  await tab.press('p');
  await tab.shows(' 1/10 ');
  await tab.press('Alt+n', 'Enter');
  await tab.shows(' 2/10 ');
}

async function expectToResume(tab) {
  await tab.open(linkTo({ e: 'first-follow.g' }));
  await tab.shows('step 1/');
  await tab.press('p');
  await tab.shows(' 2/10 ');
}

pageTest('practice goes on after a reload', async (tab) => {
  await practiseOneQuestion(tab);
  await expectToResume(tab);
});

pageTest('progress is saved as the same files, and loaded again', async (tab, downloaded) => {
  await practiseOneQuestion(tab);
  await tab.click('My files');
  await tab.click('Save progress');
  const file = await downloaded('.progress');
  const before = lrtutor('first-follow.g', '--progress');
  fs.cpSync(file, path.join(scratch, 'lrtutor', path.basename(file)));
  assert.notEqual(lrtutor('first-follow.g', '--progress'), before);
  await tab.value('localStorage.clear()');
  await tab.open(PAGE);
  await tab.shows(PICKER);
  await tab.click('My files');
  await tab.pick('Load progress…', file);
  await tab.shows('0%');
  await expectToResume(tab);
});

pageTest('a copied link opens at the same step, with a typed sentence', async (tab) => {
  await tab.open(linkTo({ g: '%ebnf\nS -> a { b } c' }));
  await tab.shows('step 1/');
  await tab.press('End', 'i', ...'a b c', 'Enter', 'ArrowRight', 'ArrowRight');
  await tab.shows('[Parse]');
  await tab.click('Copy link');
  await until(() => tab.value('document.getElementById("status").textContent === "The link is copied."'));
  const below = (screen) => screen.split('\n').slice(1);
  const before = await tab.screen();
  await tab.open(await tab.value('navigator.clipboard.readText()'));
  assert.deepEqual(below(await tab.shows('[Parse]')), below(before));
});

pageTest("a link's text stays text, and is no option", async (tab) => {
  const markup = '<img src=x onerror=alert(1)>';
  await tab.open(linkTo({ g: `%title ${markup}\nS -> a` }));
  await tab.shows(markup);
  await tab.open(linkTo({ g: 'S -> a', at: markup }));
  assert.ok((await tab.dialog()).includes(markup));
  assert.equal(await tab.value('document.images.length'), 0);
  await tab.open(linkTo({ e: '--help' }));
  assert.match(await tab.dialog(), /--help: error/);
  await tab.click('Close');
  await tab.shows(PICKER);
});

// The automaton of this grammar has a state for each subset of its letters.
function explodingGrammar(size) {
  const all = [...Array(size).keys()];
  const rules = all.map((i) => `A${i} -> ${all.filter((j) => j !== i).map((j) => `t${j} A${i}`).join(' | ')} | u${i}`);
  return [`S -> ${all.map((i) => `A${i}`).join(' | ')}`, ...rules, '%task lr1'].join('\n');
}

pageTest('long work can be cancelled, and else meets the limit', async (tab) => {
  await tab.open(linkTo({ g: explodingGrammar(22) }));
  await until(() => tab.value('/Esc cancels/.test(document.getElementById("status").textContent)'));
  await tab.click('Cancel');
  assert.match(await tab.dialog(), /cancelled/);
  await tab.open(linkTo({ g: explodingGrammar(22) }));
  assert.match(await tab.dialog(), /past the limit of 768 MiB/);
});

pageTest('a text box edits a copy, which is kept', async (tab) => {
  await tab.open(linkTo({ g: 'S -> a' }));
  await tab.shows('step 1/');
  await tab.press('e');
  await tab.dialog();
  await tab.value('document.querySelector("dialog textarea").select()');
  await tab.type('S -> a S | ă');
  await tab.photograph('editor');
  await tab.click('Done');
  await tab.shows('S → ă');
  await tab.open(PAGE);
  await tab.shows(PICKER);
  await tab.press('End');
  await tab.shows('S → ă');
});

pageTest('a pasted grammar is taken', async (tab) => {
  await tab.open(PAGE);
  await tab.shows(PICKER);
  await tab.value('navigator.clipboard.writeText("E -> E + n\\r\\nE -> n")');
  await tab.call('Input.dispatchKeyEvent', { type: 'keyDown', key: 'v', modifiers: 2, commands: ['paste'] });
  await tab.shows('E → E + n');
});

pageTest('a picked grammar is solved, saved and checked as on a terminal', async (tab, downloaded) => {
  const grammar = written('mine.g', 'S -> a S | b\n%task slr1\n');
  await tab.open(PAGE);
  await tab.shows(PICKER);
  await tab.pick('Open…', grammar);
  await tab.shows('step 1/');
  await tab.press('s', 'Enter');
  const solution = await downloaded('mine-slr1.txt');
  assert.equal(fs.readFileSync(solution, 'utf8'), lrtutor(grammar, '--format', 'text'));
  await tab.pick('Check an answer…', solution);
  assert.match(await tab.dialog(), /mine-slr1.txt: correct/);
  await tab.click('Close');
  await tab.drop(written('slip.txt', fs.readFileSync(solution, 'utf8').replace('acc', 'r1 ')));
  await tab.click('Check it as an answer');
  await until(async () => /slip.txt: 1 mistake/.test(await tab.dialog()));
  await tab.photograph('check');
});

pageTest('on a phone, buttons step and answer', async (tab) => {
  await tab.resize(375, 667, true);
  await tab.call('Emulation.setTouchEmulationEnabled', { enabled: true });
  await tab.open(linkTo({ e: 'seminar3.g' }));
  await tab.shows('step 1/');
  await tab.click('→');
  await tab.shows('step 2/');
  await tab.photograph('phone');
  await tab.click('practice');
  await tab.shows('What is FIRST₂(S)?');
  await tab.click('abc');
  await tab.type('aa, ab, ac');
  await tab.click('Send');
  await tab.shows('Right');
  await tab.photograph('phone-practice');
  for (const part of ['html', 'header', 'main'])
    assert.ok(await tab.value(`((it) => it.scrollWidth <= it.clientWidth)(document.querySelector('${part}'))`), part);
});

pageTest('Romanian keeps the step', async (tab) => {
  await tab.open(linkTo({ e: 'seminar3.g', at: '3:31' }));
  await tab.shows('step 31/');
  await tab.click('RO');
  await tab.shows('pasul 31/');
  await tab.click('Fișierele mele');
});

pageTest("a lecturer's exercises head the picker, and a faulty one is refused", async (tab) => {
  const page = path.join(scratch, 'course.html');
  const refused = pack(page, written('faulty.g', 'S -> a\n%task nonesuch\n'));
  assert.equal(refused.status, 2);
  assert.match(refused.stderr, /faulty.g:2/);
  assert.ok(!fs.existsSync(page));
  assert.equal(pack(page, written('week 1.g', '%title </script> and more\nS -> a S | b\n')).status, 0);
  await tab.open(pathToFileURL(page).href);
  assert.match(await tab.shows(PICKER), /From your course.*\n.*<\/script> and more/);
  await tab.press('Enter');
  assert.match(await tab.shows('step 1/'), /^ <\/script> and more/);
});

test('Chromium ends', async () => {
  await browser.close();
  fs.rmSync(scratch, { recursive: true, maxRetries: 5 });
});
