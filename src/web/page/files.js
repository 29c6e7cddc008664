// Files: opening and checking them, the list of those that are kept, and carrying all to another machine.
import { button, byId, closeDialogs, download, element, showDialog, showStatus, words } from './dom.js';
import { adopt, open, send } from './engine.js';
import { binaryOf, bytesOf, keepFile, keptBytes, keptPaths } from './store.js';

const LARGEST_FILE = 8 * 1024 * 1024;
const BACKUP_FORMAT = 'lrtutor-files 1';
const KEPT_PATH = /^\/(work|state\/lrtutor(\/(sheets|typed))?)\/[^/.][^/]*$/;

/** @param {string} path */
const nameOf = (path) => path.slice(path.lastIndexOf('/') + 1);

/** @param {File} file */
const isProgress = (file) => file.name.endsWith('.progress');

/** Gives the bytes of the files by their names, but for those that are too large. @param {File[]} files */
async function readFiles(files) {
  /** @type {[string, Uint8Array][]} */
  const read = [];
  for (const file of files) {
    if (file.size > LARGEST_FILE)
      showDialog(words.tooLarge.replace('{}', () => file.name), []);
    else
      read.push([file.name.replace(/^[.-]+/, ''), new Uint8Array(await file.arrayBuffer())]);
  }
  return read;
}

/** It must be called straight from a click, or Safari shows nothing. @param {(files: File[]) => void} take */
export function pickFiles(take) {
  const picker = /** @type {HTMLInputElement} */ (byId('picker'));
  picker.value = '';
  picker.onchange = () => take([...picker.files ?? []]);
  picker.click();
}

/** @param {Record<string, string>} fields */
const openAt = (fields) => open(new URLSearchParams(fields).toString());

/** Gives null for a text that is no file of all the work. @param {string} text */
function filesOfBackup(text) {
  try {
    const { format, files } = JSON.parse(text);
    const entries = Object.entries(/** @type {Record<string, string>} */ (files));
    const isSound = format === BACKUP_FORMAT && entries.every(([path]) => KEPT_PATH.test(path));
    return isSound ? entries.map(([path, content]) => ({ path, bytes: bytesOf(atob(content)) })) : null;
  } catch {
    return null;
  }
}

function saveAll() {
  const files = Object.fromEntries(keptPaths().map((path) => [path, btoa(binaryOf(keptBytes(path)))]));
  download('my-work.lrtutor', JSON.stringify({ format: BACKUP_FORMAT, files }, null, 1));
}

/** Takes files of all the work, and progress files. @param {File[]} files */
async function loadAll(files) {
  let isSound = true;
  for (const file of files) {
    const own = async () => [{ path: `/state/lrtutor/${file.name}`, bytes: new Uint8Array(await file.arrayBuffer()) }];
    const held = isProgress(file) ? await own() : filesOfBackup(await file.text());
    isSound &&= held !== null;
    for (const { path, bytes } of held ?? [])
      await adopt(path, bytes);
  }
  await open('');
  showStatus(isSound ? words.loaded : words.notLoaded);
}

/** @param {File[]} files */
const areOfWork = (files) => files.every((file) => isProgress(file) || file.name.endsWith('.lrtutor'));

/** A notation file can be picked together with the grammar that names it. @param {File[]} files */
export async function openFiles(files) {
  if (areOfWork(files)) {
    await loadAll(files);
    return;
  }
  const paths = [];
  for (const [name, bytes] of await readFiles(files))
    paths.push(await adopt(`/work/${name}`, bytes));
  const grammar = paths.find((path) => !path.endsWith('.notation'));
  if (grammar)
    await openAt({ f: nameOf(grammar) });
}

/** @param {File[]} files @param {boolean} isForAll */
export async function checkFiles(files, isForAll) {
  for (const [name, bytes] of await readFiles(files))
    await send({ do: 'check', value: `/tmp/${name}`, ...(isForAll ? { all: 1 } : {}) }, { [`/tmp/${name}`]: bytes });
}

/** @param {Frame} frame @param {File[]} files */
export function takeDrop(frame, files) {
  if (!frame.lesson || areOfWork(files))
    openFiles(files);
  else
    showDialog(files[0].name, [], { asGrammar: () => openFiles(files), asAnswer: () => checkFiles(files, false) });
}

/** @param {Frame} frame @param {string} path */
async function remove(frame, path) {
  const isOpen = [...new URLSearchParams(frame.address).values()].includes(nameOf(path));
  if (isOpen)
    await open('');
  keepFile(path, null);
  const next = await send(isOpen || frame.place === 'start' ? { do: 'open', value: '' } : { do: 'look' }, { [path]: null });
  closeDialogs();
  showFiles(next);
}

/** A sheet opens with the lesson that it is named after.
 * @param {Frame} frame @param {string} path @returns {Record<string, string> | null} */
function addressOfFile({ lesson, address }, path) {
  if (path.startsWith('/work/'))
    return path.endsWith('.notation') ? null : { f: nameOf(path) };
  const stem = nameOf(lesson?.file ?? '').replace(/\.[^.]*$/, '');
  const fields = Object.fromEntries(new URLSearchParams(address));
  return lesson && nameOf(path).startsWith(`${stem}-`) ? { ...fields, part: '1', sheet: nameOf(path) } : null;
}

/** @param {Frame} frame @param {string} path */
function fileRow(frame, path) {
  const name = nameOf(path);
  const address = addressOfFile(frame, path);
  const question = words.reallyRemove.replace('{}', () => name);
  const openIt = () => {
    closeDialogs();
    openAt(address ?? {});
  };
  return element('li', {}, element('span', {}, name), ...(address ? [button(words.openFile, openIt)] : []),
    button(words.download, () => download(name, keptBytes(path))),
    button(words.remove, () => showDialog(question, [], { remove: () => remove(frame, path) })));
}

/** @param {Frame} frame */
export function showFiles(frame) {
  const paths = keptPaths().filter((path) => /^\/work\/|\/(sheets|typed)\//.test(path));
  const list = paths.length === 0 ? element('p', {}, words.noFiles) :
    element('ul', { className: 'files' }, ...paths.map((path) => fileRow(frame, path)));
  showDialog(words.files, [list, element('p', { className: 'quiet' }, words.storage)],
    { saveAll, loadAll: () => pickFiles(loadAll) });
}
