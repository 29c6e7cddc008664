// Runs the program: one run has the screen, and another may mark an answer beside it.

const MILLISECONDS_BEFORE_BUSY = 500;

let load = null;
let screenRun = null;
let busyTimer = 0;
let cancel = () => {};
let takeBookmark = () => {};

// The load is a line of JSON that lists its parts, and then their bytes.
async function unpackLoad() {
  const packed = new Blob([bytesOf(atob(byId('load').textContent))]);
  const stream = packed.stream().pipeThrough(new DecompressionStream('gzip'));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  let end = bytes.indexOf(10) + 1;
  const { sizes, environment } = JSON.parse(new TextDecoder().decode(bytes.subarray(0, end)));
  const parts = Object.entries(sizes).map(([name, size]) => [name, bytes.slice(end, end += size)]);
  const { script, wasm, ...files } = Object.fromEntries(parts);
  const url = URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));
  load = { url, wasm, files, environment };
}

function showStatus(text) {
  byId('status').textContent = text;
}

function endBusy() {
  clearTimeout(busyTimer);
  busyTimer = 0;
  if (!byId('stop').hidden)
    showStatus('');
  byId('stop').hidden = true;
}

function expectWork(wayToCancel) {
  cancel = wayToCancel;
  busyTimer = busyTimer || setTimeout(() => {
    showStatus(say('Working…'));
    byId('stop').hidden = false;
  }, MILLISECONDS_BEFORE_BUSY);
}

function newRun(words, files, handlers) {
  const run = new Worker(load.url);
  run.onmessage = ({ data }) => handlers[data.kind](data);
  run.onerror = (error) => handlers.end({ status: 2, text: error.message });
  run.postMessage({
    kind: 'start',
    words: ['--lang', chosenLanguage(), ...words],
    wasm: load.wasm,
    files: { ...load.files, ...Object.fromEntries(keptFiles), ...files },
    environment: load.environment,
    size: fitScreen(),
  });
  return run;
}

function send(event) {
  if (event.word !== 'resize' && byId('stop').hidden)
    showStatus('');
  expectWork(() => send({ word: 'Escape' }));
  screenRun?.postMessage({ kind: 'event', ...event });
}

function sendFile(path) {
  screenRun?.postMessage({ kind: 'file', path, bytes: keptFiles.get(path) });
}

const SCREEN_HANDLERS = {
  frame({ frame }) {
    endBusy();
    showFrame(frame);
    showButtons(frame);
  },
  status({ text }) {
    expectWork(() => send({ word: 'Escape' }));
    byId('stop').hidden = false;
    showStatus(text);
  },
  file({ path, bytes }) {
    if (!keepFile(path, bytes))
      showStatus(say('This browser keeps nothing now. Save your work under "My files".'));
  },
  async edit({ path, text }) {
    endBusy();
    screenRun.postMessage({ kind: 'edited', text: await editText(nameOf(path), text) });
  },
  download: ({ name, bytes }) => download(name, bytes),
  bookmark: ({ text }) => takeBookmark(text),
  async end({ status, text }) {
    endBusy();
    if (status !== 0)
      await tell(say('lrtutor could not go on'), text);
    openScreen();
  },
};

// Without words it opens the picker.
function openScreen(words = [], files = {}) {
  const theme = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
  screenRun?.terminate();
  screenRun = newRun(['--theme', theme, ...words], files, SCREEN_HANDLERS);
  expectWork(() => openScreen());
  focusKeys();
}

// Gives what the run printed, or null if the user cancels it.
function print(words, files) {
  return new Promise((resolve) => {
    const end = (text) => {
      run.terminate();
      endBusy();
      resolve(text);
    };
    const run = newRun(words, files, { end: ({ text }) => end(text) });
    expectWork(() => end(null));
  });
}

// Gives the present lesson as the text of a file, and the step in it; or null if none is open.
async function bookmark() {
  const text = await new Promise((resolve) => {
    takeBookmark = resolve;
    send({ word: 'bookmark' });
  });
  const parts = /^([^]*)# --at (\d+:\d+)\n$/.exec(text);
  return parts && { text: parts[1], at: parts[2] };
}
