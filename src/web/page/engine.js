// Speaks to the program in its worker. One message is under way at a time, and the others wait.
import { byId, download, showStatus, words } from './dom.js';
import { bytesOf, foreignChanges, hasUnkeptFiles, keepFile, setting } from './store.js';

const MILLISECONDS_BEFORE_BUSY = 500;
const INCOMING = '/tmp/incoming';

/** @typedef {{message: Message, files: FileChanges, resolve: (frame: Frame) => void}} Job */

/** @type {Job[]} */
let jobs = [];
/** @type {Worker | undefined} */
let worker;
/** @type {Load & {url: string}} */
let load;
let isNew = true;
let busyTimer = 0;
let hasAskedToPersist = false;

export const listeners = {
  /** @type {(frame: Frame, message: Message) => void} */
  frame: () => {},
  /** @type {(text: string) => void} */
  failure: () => {},
};

export const language = () => setting('language') || (/^ro\b/.test(navigator.language) ? 'ro' : 'en');

/** Tells whether a message is still to be answered. */
export const isBusy = () => jobs.length > 0;

/** The load is a line of JSON that lists its parts, and then their bytes. */
export async function unpackLoad() {
  const packed = new Blob([bytesOf(atob(byId('load').textContent ?? ''))]);
  const stream = packed.stream().pipeThrough(new DecompressionStream('gzip'));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  let end = bytes.indexOf(10) + 1;
  const { sizes, environment } = JSON.parse(new TextDecoder().decode(bytes.subarray(0, end)));
  const parts = Object.entries(sizes).map(([name, size]) => [name, bytes.slice(end, end += size)]);
  const { script, wasm, ...files } = Object.fromEntries(parts);
  const url = URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));
  load = { url, wasm, files, environment };
}

/** @param {string} text */
function showBusy(text) {
  showStatus(text);
  byId('stop').hidden = !words.cancel;
}

function postFirst() {
  const { message, files } = jobs[0];
  const around = { language: language(), notation: setting('notation') ?? '', width: innerWidth, height: innerHeight };
  const query = new URLSearchParams(Object.entries({ ...around, ...message }).map(([k, v]) => [k, String(v)]));
  /** @type {ToWorker} */
  const posted = { query: query.toString(), files: { ...foreignChanges(isNew), ...files } };
  worker?.postMessage(isNew ? { ...posted, load } : posted);
  isNew = false;
  busyTimer = window.setTimeout(() => showBusy(words.working ?? ''), MILLISECONDS_BEFORE_BUSY);
  document.body.setAttribute('aria-busy', 'true');
}

function endWaiting() {
  clearTimeout(busyTimer);
  byId('stop').hidden = true;
}

/** What two tabs have written at the same moment is merged, or kept twice. @param {FileChanges} files */
function keepFiles(files) {
  for (const [path, bytes] of Object.entries(files)) {
    if (!keepFile(path, bytes) && bytes)
      adopt(path, bytes);
    if (!hasAskedToPersist)
      navigator.storage?.persist?.().catch(() => {});
    hasAskedToPersist = true;
  }
}

/** @param {string} json @param {FileChanges} files */
function finishFirst(json, files) {
  /** @type {Frame} */
  const frame = JSON.parse(json);
  endWaiting();
  keepFiles(files);
  const [job] = jobs.splice(0, 1);
  Object.assign(words, frame.words);
  if (job.message.value !== 'Timer')
    showStatus(hasUnkeptFiles() ? words.unkept : '');
  if (isBusy())
    postFirst();
  listeners.frame(frame, job.message);
  document.body.setAttribute('aria-busy', String(isBusy()));
  job.resolve(frame);
}

/** @param {MessageEvent<FromWorker>} event */
function hear({ data }) {
  if (data.kind === 'frame')
    finishFirst(data.json, data.files);
  else if (data.kind === 'status')
    showBusy(data.text);
  else if (data.kind === 'download')
    download(data.name, data.bytes);
  else
    listeners.failure(data.text);
}

/** Starts the program anew, which also cancels whatever it was doing. */
export function restart() {
  endWaiting();
  worker?.terminate();
  worker = new Worker(load.url);
  worker.onmessage = hear;
  worker.onerror = (error) => listeners.failure(error.message);
  jobs = [];
  isNew = true;
}

/** Of several messages that only say how things stand now, the last is enough.
 * @param {Message} message @param {FileChanges} files @returns {Promise<Frame>} */
export function send(message, files = {}) {
  if (jobs.length > 1 && jobs.at(-1)?.message.do === message.do && ['text', 'go', 'scroll'].includes(message.do))
    jobs.pop();
  return new Promise((resolve) => {
    if (jobs.push({ message, files, resolve }) === 1)
      postFirst();
  });
}

/** Keeps a file without overwriting another, and gives the path that it got.
 * @param {string} path @param {Uint8Array} bytes */
export async function adopt(path, bytes) {
  return (await send({ do: 'adopt', value: path, from: INCOMING }, { [INCOMING]: bytes })).adopted ?? path;
}

/** @param {string} key */
export const press = (key) => send({ do: 'key', value: key });

/** @param {string} address */
export const open = (address) => send({ do: 'open', value: address });
