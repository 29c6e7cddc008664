// No message that the page can show names an option or a key.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { test } from 'node:test';

const ROOT = new URL('../..', import.meta.url);
const NAMES_ONE = /(^|[ "])--[a-z]|\b[Pp]ress\b|Ctrl-|\bEnter\b|\bEsc\b|\bTab\b|\bkey [a-z{]/;

/** These stand in the list of keys, or are shown only by a terminal or its command line. */
const NOT_ON_THE_PAGE = /^(Pick an exercise|Type or paste one|The last good|move the cursor|Set TERM|a notation has|Only a rec)/;

/** @param {string} files a command that lists them */
function textsOf(files) {
  const command = `${files} | xargs xgettext --from-code=UTF-8 -k_ -kN_ --no-wrap -o - | sed -n 's/^msgid "\\(..*\\)"/\\1/p'`;
  return execFileSync('sh', ['-c', command], { cwd: ROOT, encoding: 'utf8' }).trim().split('\n');
}

const source = fs.readFileSync(new URL('src/web/wording.c', ROOT), 'utf8');
const beginnings = [...source.slice(0, source.indexOf('WORDS[]')).matchAll(/{"((?:\\.|[^"])+)",\s+N_/g)].map(([, text]) => text);
const texts = textsOf("find src -name '*.c' ! -path 'src/cli/*' ! -path 'src/web/*'");

test('each text that names an option or a key has other words for the page', () => {
  const left = texts.filter((text) => NAMES_ONE.test(text) && !NOT_ON_THE_PAGE.test(text));
  assert.ok(left.length > 30);
  assert.deepEqual(left.filter((text) => !beginnings.some((beginning) => text.startsWith(beginning))), []);
});

test('each rewording still has its original', () => {
  assert.deepEqual(beginnings.filter((beginning) => !texts.some((text) => text.startsWith(beginning))), []);
});
