// Puts the compiled program, its data and a lecturer's files into one page:
//     node src/web/pack.js OUTPUT [FILE...]
import crypto from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import vm from 'node:vm';
import zlib from 'node:zlib';
import { buildSync } from 'esbuild';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** @typedef {Record<string, Uint8Array>} Files */

/** @param {string} file */
const read = (file) => fs.readFileSync(path.join(ROOT, file));

/** @param {string} message @returns {never} */
function fail(message) {
  console.error(message);
  process.exit(2);
}

/** Gives the module with all that it imports, as one script. @param {string} entry */
function bundle(entry) {
  const options = { bundle: true, write: false, minify: true, target: 'es2022', external: ['stream', 'string_decoder'] };
  return buildSync({ ...options, entryPoints: [path.join(ROOT, entry)] }).outputFiles?.[0].text ?? '';
}

/** The licences of the libraries in the page ask for their texts to go with it. */
function licences() {
  const texts = ['fflate/LICENSE', 'sax/LICENSE.md'].map((file) => `${file}\n${read(`node_modules/${file}`)}`);
  return `/*\n${texts.join('\n').replaceAll('*/', '* /')}*/\n`;
}

function bundledFiles() {
  /** @type {Files} */
  const files = {
    '/share/lrtutor/glossary.txt': read('data/glossary.txt'),
    '/share/locale/ro/LC_MESSAGES/lrtutor.mo': read('build-web/ro.mo'),
  };
  for (const folder of ['exercises', 'notations'])
    for (const name of fs.readdirSync(path.join(ROOT, 'data', folder)))
      files[`/share/lrtutor/${folder}/${name}`] = read(`data/${folder}/${name}`);
  return files;
}

/** @param {string[]} names */
function lecturersFiles(names) {
  /** @type {Files} */
  const files = {};
  for (const name of names) {
    const place = `/course/${path.basename(name)}`;
    if (place in files || place.includes(':'))
      fail(`${name}: error: the name is used twice, or has a colon\n  Rename the file.`);
    try {
      files[place] = fs.readFileSync(name);
    } catch (error) {
      fail(`${name}: error: cannot read: ${/** @type {NodeJS.ErrnoException} */ (error).code}\n  Check the name of the file.`);
    }
  }
  return files;
}

/** Opens the exercise as the page will, so that a fault shows here and not in front of the class.
 * @param {string} script @param {Load} load @param {string} exercise @returns {Promise<FromWorker>} */
function tryExercise(script, load, exercise) {
  return new Promise((resolve) => {
    /** @param {FromWorker} message */
    const postMessage = (message) => message.kind === 'status' || resolve(message);
    const worker = { console, setTimeout, TextDecoder, TextEncoder, URLSearchParams, performance, postMessage };
    const scope = Object.assign(worker, { self: worker, location: { href: '' }, importScripts() {}, onmessage: Function() });
    const value = new URLSearchParams({ e: path.basename(exercise) }).toString();
    vm.runInNewContext(script, scope);
    scope.onmessage({ data: { load, files: {}, query: new URLSearchParams({ do: 'open', value }).toString() } });
  });
}

/** @param {FromWorker} reply */
function troubleIn(reply) {
  /** @type {Frame | null} */
  const frame = reply.kind === 'frame' ? JSON.parse(reply.json) : null;
  if (frame?.lesson)
    return null;
  return frame ? frame.notes.map((line) => line.map(([text]) => text).join('')).join('\n') : JSON.stringify(reply);
}

/** @param {Files} parts @param {Record<string, string>} environment */
function packedLoad(parts, environment) {
  const sizes = Object.fromEntries(Object.entries(parts).map(([name, part]) => [name, part.length]));
  const head = Buffer.from(`${JSON.stringify({ sizes, environment })}\n`);
  return zlib.gzipSync(Buffer.concat([head, ...Object.values(parts)]), { level: 9 }).toString('base64');
}

/** The policy lets only this very script and style work, and allows no request. @param {string} load */
function pageWith(load) {
  const style = read('src/web/page/page.css').toString();
  const script = bundle('src/web/page/main.js');
  /** @param {string} text */
  const hash = (text) => `'sha256-${crypto.createHash('sha256').update(text).digest('base64')}'`;
  const policy = `default-src 'none'; script-src ${hash(script)} 'wasm-unsafe-eval'; ` +
    `style-src ${hash(style)}; worker-src blob:; img-src data:; form-action 'none'; base-uri 'none'`;
  /** @type {Record<string, string>} */
  const fillings = { policy, style, script, load };
  return read('src/web/page/page.html').toString().replace(/{{(\w+)}}/g, (_, name) => fillings[name]);
}

/** @param {string[]} words */
async function main([output, ...names]) {
  const script = `${licences()}${read('build-web/lrtutor.js')}\n${bundle('src/web/worker/worker.js')}`;
  const wasm = read('build-web/lrtutor.wasm');
  const own = lecturersFiles(names);
  const files = { ...bundledFiles(), ...own };
  const exercises = Object.keys(own).filter((name) => !name.endsWith('.notation'));
  const environment = { LRTUTOR_EXERCISES: exercises.join(':') };
  for (const exercise of exercises) {
    const trouble = troubleIn(await tryExercise(script, { wasm, files, environment }, exercise));
    if (trouble !== null)
      fail(`${trouble}\nNo page is written. A notation file that an exercise names must be given too.`);
  }
  fs.writeFileSync(output, pageWith(packedLoad({ script: Buffer.from(script), wasm, ...files }, environment)));
}

await main(process.argv.slice(2));
