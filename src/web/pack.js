// Puts the compiled program, its data and a lecturer's files into one page:
//     node src/web/pack.js OUTPUT [FILE...]
'use strict';

const crypto = require('crypto');
const fs = require('fs');
const path = require('path');
const vm = require('vm');
const zlib = require('zlib');

const ROOT = path.join(__dirname, '../..');
const SCRIPTS = ['store', 'words', 'dialogs', 'screen', 'input', 'runs', 'page'];

const read = (file) => fs.readFileSync(path.join(ROOT, file));

function fail(message) {
  console.error(message);
  process.exit(2);
}

function bundledFiles() {
  const files = {
    '/share/lrtutor/glossary.txt': read('data/glossary.txt'),
    '/share/locale/ro/LC_MESSAGES/lrtutor.mo': read('build-web/ro.mo'),
  };
  for (const folder of ['exercises', 'notations'])
    for (const name of fs.readdirSync(path.join(ROOT, 'data', folder)))
      files[`/share/lrtutor/${folder}/${name}`] = read(`data/${folder}/${name}`);
  return files;
}

function lecturersFiles(names) {
  const files = {};
  for (const name of names) {
    const place = `/course/${path.basename(name)}`;
    if (place in files || place.includes(':'))
      fail(`${name}: error: the name is used twice, or has a colon\n  Rename the file.`);
    try {
      files[place] = fs.readFileSync(name);
    } catch (error) {
      fail(`${name}: error: cannot read: ${error.code}\n  Check the name of the file.`);
    }
  }
  return files;
}

// Runs the program as the page will, so that a fault shows here and not in front of the class.
function tryExercise(script, wasm, files, exercise) {
  return new Promise((resolve) => {
    const worker = { console, setTimeout, TextDecoder, performance, postMessage: resolve };
    Object.assign(worker, { self: worker, location: { href: '' }, importScripts() {} });
    Object.assign(worker, { onmessage: null, onunhandledrejection: null });
    vm.runInNewContext(script.toString(), worker);
    const words = [exercise, '--exercise', '--format=g', '--output=/tmp/tried.g'];
    worker.onmessage({ data: { kind: 'start', words, wasm, files } });
  });
}

function packedLoad(parts, environment) {
  const sizes = Object.fromEntries(Object.entries(parts).map(([name, part]) => [name, part.length]));
  const head = Buffer.from(JSON.stringify({ sizes, environment }) + '\n');
  return zlib.gzipSync(Buffer.concat([head, ...Object.values(parts)]), { level: 9 }).toString('base64');
}

// The policy lets only this very script and style work, and allows no request.
function pageWith(load) {
  const style = read('src/web/page.css').toString();
  const script = ["'use strict';", ...SCRIPTS.map((name) => read(`src/web/${name}.js`))].join('\n');
  const hash = (text) => `'sha256-${crypto.createHash('sha256').update(text).digest('base64')}'`;
  const policy = `default-src 'none'; script-src ${hash(script)} 'wasm-unsafe-eval'; ` +
      `style-src ${hash(style)}; worker-src blob:; img-src data:; form-action 'none'; base-uri 'none'`;
  const fillings = { policy, style, script, load };
  return read('src/web/page.html').toString().replace(/{{(\w+)}}/g, (_, name) => fillings[name]);
}

async function main(output, ...names) {
  const script = Buffer.concat([read('src/web/worker.js'), read('build-web/lrtutor.js')]);
  const wasm = read('build-web/lrtutor.wasm');
  const own = lecturersFiles(names);
  const files = { ...bundledFiles(), ...own };
  const exercises = Object.keys(own).filter((name) => !name.endsWith('.notation'));
  for (const exercise of exercises) {
    const { status, text } = await tryExercise(script, wasm, files, exercise);
    if (status !== 0)
      fail(`${text}\nNo page is written. A notation file that an exercise names must be given too.`);
    if (text)
      console.error(text);
  }
  const environment = { LRTUTOR_EXERCISES: exercises.join(':') };
  fs.writeFileSync(output, pageWith(packedLoad({ script, wasm, ...files }, environment)));
}

main(...process.argv.slice(2));
