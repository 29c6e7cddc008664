// One run of the C program, in a worker, so that long work leaves the page alive. The program sees
// a file system in memory; what it changes in the kept folders is sent to the page to be stored.
'use strict';

const KEPT_FOLDERS = ['/work', '/state/lrtutor'];
const BOOKMARK = '/tmp/bookmark.g';

let fs = null;
let size = null;
let frame = null;
let wake = () => {};
let endEditing = () => {};
let owesBookmark = false;
const waiting = [];
const printed = [];
const stamps = new Map();

const isKept = (path) => KEPT_FOLDERS.some((folder) => path.startsWith(folder + '/'));

function stampOf(path) {
  const status = fs.stat(path);
  return `${status.ino} ${status.size} ${status.mtime.getTime()}`;
}

// Files outside the kept folders are read-only, and so are copied before they are edited.
function putFile(path, bytes) {
  fs.createPath('/', path.slice(1, path.lastIndexOf('/')), true, true);
  fs.writeFile(path, bytes);
  if (isKept(path))
    stamps.set(path, stampOf(path));
  else
    fs.chmod(path, 0o444);
}

function removeFile(path) {
  if (fs.analyzePath(path).exists)
    fs.unlink(path);
  stamps.delete(path);
}

function sendChangedFiles() {
  const paths = KEPT_FOLDERS.flatMap((folder) =>
    fs.readdir(folder).filter((name) => name[0] !== '.').map((name) => `${folder}/${name}`));
  for (const path of paths.filter((path) => stamps.get(path) !== stampOf(path))) {
    stamps.set(path, stampOf(path));
    postMessage({ kind: 'file', path, bytes: fs.readFile(path) });
  }
  for (const path of [...stamps.keys()].filter((path) => !paths.includes(path))) {
    stamps.delete(path);
    postMessage({ kind: 'file', path, bytes: null });
  }
}

function sendBookmark() {
  const exists = fs.analyzePath(BOOKMARK).exists;
  postMessage({ kind: 'bookmark', text: exists ? fs.readFile(BOOKMARK, { encoding: 'utf8' }) : '' });
  removeFile(BOOKMARK);
  owesBookmark = false;
}

function pause(milliseconds) {
  return new Promise((resolve) => {
    wake = resolve;
    if (milliseconds >= 0)
      setTimeout(resolve, milliseconds);
  });
}

const emptyFrame = () => ({ inks: [], rows: [], buttons: [], spoken: [], cursor: null });

const host = {
  size: () => size,
  frame: () => (frame = frame || emptyFrame()),
  end: (status) => postMessage({ kind: 'end', status, text: printed.join('\n') }),
  showStatus: (text) => postMessage({ kind: 'status', text }),

  // Plain characters of one look form a run. Any other stands alone, since a font may give it
  // another width; the empty cell after a wide one widens it.
  addCell(y, text, ink, isBold, isUnderlined) {
    const row = (host.frame().rows[y] = frame.rows[y] || []);
    const last = row[row.length - 1];
    const look = `ink${ink}${isBold ? ' bold' : ''}${isUnderlined ? ' underlined' : ''}`;
    const isPlain = text.length === 1 && text <= '~';
    if (text === '' && last)
      last.cells++;
    else if (isPlain && last && last.cells === 0 && last.look === look)
      last.text += text;
    else
      row.push({ text, look, cells: isPlain ? 0 : 1 });
  },

  showFrame() {
    sendChangedFiles();
    postMessage({ kind: 'frame', frame });
    frame = null;
    if (owesBookmark)
      sendBookmark();
  },

  async receive(milliseconds) {
    if (waiting.length === 0)
      await pause(milliseconds);
    if (waiting.length === 0)
      return '';
    const { word, y = 0, x = 0, text = '' } = waiting.shift();
    owesBookmark = word === 'bookmark';
    return `${word} ${y} ${x}\n${owesBookmark ? BOOKMARK : text}`;
  },

  async wantsToCancel() {
    await pause(0);
    const escape = waiting.findIndex((event) => event.word === 'Escape');
    waiting.splice(0, escape + 1);
    return escape >= 0;
  },

  async edit(path) {
    postMessage({ kind: 'edit', path, text: fs.readFile(path, { encoding: 'utf8' }) });
    const text = await new Promise((resolve) => (endEditing = resolve));
    if (text !== null)
      fs.writeFile(path, text);
  },

  // Only grammars stay in the browser as well, since only they can be opened again.
  download(path) {
    postMessage({ kind: 'download', name: path.split('/').pop(), bytes: fs.readFile(path) });
    if (!path.endsWith('.g'))
      fs.unlink(path);
  },
};

function prepare(module, run) {
  fs = module.FS;
  Object.assign(module.ENV, { LANG: 'C.UTF-8', XDG_STATE_HOME: '/state' }, run.environment);
  KEPT_FOLDERS.forEach((folder) => fs.createPath('/', folder.slice(1), true, true));
  Object.entries(run.files).forEach(([path, bytes]) => putFile(path, bytes));
  fs.chdir('/work');
}

function start(run) {
  size = run.size;
  createLrtutor({
    host,
    wasmBinary: run.wasm,
    thisProgram: 'lrtutor',
    arguments: run.words,
    preRun: [(module) => prepare(module, run)],
    print: (line) => printed.push(line),
    printErr: (line) => printed.push(line),
    onAbort: () => host.end(2),
  });
}

onmessage = ({ data }) => {
  if (data.kind === 'start') {
    start(data);
  } else if (data.kind === 'edited') {
    endEditing(data.text);
  } else if (data.kind === 'file' && fs) {
    if (data.bytes)
      putFile(data.path, data.bytes);
    else
      removeFile(data.path);
  } else if (data.kind === 'event') {
    size = data.size || size;
    waiting.push(data);
    wake();
  }
};

// The page hears only of errors that are thrown.
onunhandledrejection = (event) => {
  throw event.reason;
};
