// What the buttons at the top do: links, files that are picked or dropped, and the kept files.

const LARGEST_FILE = 8 * 1024 * 1024;
const PROGRESS = '/state/lrtutor/';

const nameOf = (path) => path.split('/').pop();
const encoded = (text) => new TextEncoder().encode(text);
const isProgress = (name) => name.endsWith('.progress');

function openText(text, options) {
  const path = '/given/link.g';
  openScreen([...options, path], { [path]: encoded(text) });
}

// A link gives only a file's text, an exercise's name and a step, and none can pass for an option.
function openLink() {
  const link = new URLSearchParams(location.hash.slice(1));
  const at = link.has('at') ? [`--at=${link.get('at')}`] : [];
  const name = link.get('e');
  if (link.has('g'))
    openText(link.get('g'), at);
  else if (name)
    openScreen([...at, '--', `/course/${name}` in load.files ? `/course/${name}` : name]);
  else
    openScreen();
}

async function neededBookmark() {
  const mark = await bookmark();
  if (!mark)
    await tell(say('Open an exercise first.'));
  return mark;
}

async function copyLink() {
  const mark = await neededBookmark();
  if (!mark)
    return;
  const link = `${location.href.split('#')[0]}#${new URLSearchParams({ at: mark.at, g: mark.text })}`;
  try {
    await navigator.clipboard.writeText(link);
    showStatus(say('The link is copied.'));
  } catch {
    const field = element('input', { value: link, readOnly: true, onfocus: () => field.select() });
    await ask(say('Copy this link'), [field], ['Close']);
  }
}

// Gives the bytes of the files by their paths in the folder, but for those that are too large.
async function readFiles(files, folder) {
  const read = {};
  for (const file of files) {
    if (file.size > LARGEST_FILE)
      await tell(say('{} is past the limit of 8 MiB.', file.name));
    else
      read[folder + file.name] = new Uint8Array(await file.arrayBuffer());
  }
  return read;
}

async function loadProgress(files) {
  for (const [path, bytes] of Object.entries(await readFiles(files, PROGRESS))) {
    const differs = keptFiles.has(path) && binaryOf(keptFiles.get(path)) !== binaryOf(bytes);
    const question = say('This browser has other progress in {}.', nameOf(path));
    if (!differs || await ask(question, [], ['Replace', 'Cancel']) === 'Replace')
      SCREEN_HANDLERS.file({ path, bytes });
  }
  openScreen();
}

// A notation file can be picked together with the grammar that names it.
async function openFiles(files) {
  if (files.every((file) => isProgress(file.name)))
    return loadProgress(files);
  const read = await readFiles(files, '/given/');
  const grammar = Object.keys(read).find((path) => !path.endsWith('.notation'));
  if (grammar)
    openScreen([grammar], read);
}

async function checkFiles(files, mark) {
  for (const [path, bytes] of Object.entries(await readFiles(files, '/work/'))) {
    const words = ['/given/exercise.g', `--check=${nameOf(path)}`];
    const text = await print(words, { '/given/exercise.g': encoded(mark.text), [path]: bytes });
    if (text !== null)
      await tell(say('Your answer'), text);
  }
}

async function checkAnswer() {
  const mark = await neededBookmark();
  if (mark)
    pickFiles((files) => checkFiles(files, mark));
}

async function takeDrop(event) {
  event.preventDefault();
  const files = [...event.dataTransfer.files];
  if (files.length === 0)
    return;
  const choices = ['Open it as a grammar', 'Check it as an answer', 'Cancel'];
  const mark = isProgress(files[0].name) ? null : await bookmark();
  const choice = mark ? await ask(files[0].name, [], choices) : choices[0];
  if (choice === choices[0])
    await openFiles(files);
  else if (choice === choices[1])
    await checkFiles(files, mark);
}

function fileRow(path) {
  const remove = async () => {
    const question = say('Remove {} from this browser?', nameOf(path));
    if (await ask(question, [], ['Remove', 'Cancel']) !== 'Remove')
      return;
    keepFile(path, null);
    sendFile(path);
    row.remove();
  };
  const row = element('p', {}, element('span', {}, nameOf(path)),
      button(say('Save'), () => download(nameOf(path), keptFiles.get(path))),
      button(say('Remove'), remove));
  return row;
}

async function showFiles() {
  const paths = [...keptFiles.keys()].sort();
  const progress = paths.filter(isProgress);
  const body = [
    ...paths.filter((path) => path.startsWith('/work/')).map(fileRow),
    element('p', {}, say('Progress files in this browser: {}', progress.length)),
  ];
  const choice = await ask(say('My files'), body, ['Save progress', 'Load progress…', 'Close']);
  if (choice === 'Load progress…')
    pickFiles(openFiles);
  // Chromium drops downloads that follow each other too closely.
  for (const [index, path] of choice === 'Save progress' ? progress.entries() : [])
    setTimeout(() => download(nameOf(path), keptFiles.get(path)), 200 * index);
}

function showLanguage() {
  document.documentElement.lang = chosenLanguage();
  for (const labelled of document.querySelectorAll('header button, #hint, #answer button')) {
    labelled.dataset.english ??= labelled.textContent;
    labelled.textContent = say(labelled.dataset.english);
  }
  byId('language').textContent = chosenLanguage() === 'ro' ? 'EN' : 'RO';
  byId('language').title = chosenLanguage() === 'ro' ? 'English' : 'Română';
  byId('typed').ariaLabel = say('Your answer');
  byId('keys').ariaLabel =
      say('The keys of lrtutor. ? lists them, Alt stands for Ctrl, and F6 goes to the buttons.');
}

async function switchLanguage() {
  const mark = await bookmark();
  store('language', chosenLanguage() === 'ro' ? 'en' : 'ro');
  showLanguage();
  if (mark)
    openText(mark.text, [`--at=${mark.at}`]);
  else
    openScreen();
}

async function main() {
  openStore(sendFile);
  showLanguage();
  if (!globalThis.DecompressionStream || !globalThis.WebAssembly) {
    showStatus(say('This browser is too old for lrtutor. Use one from 2023 or later.'));
    return;
  }
  await unpackLoad();
  listenToInput();
  byId('open').onclick = () => pickFiles(openFiles);
  byId('check').onclick = checkAnswer;
  byId('link').onclick = copyLink;
  byId('files').onclick = showFiles;
  byId('stop').onclick = () => cancel();
  byId('language').onclick = switchLanguage;
  document.ondragover = (event) => event.preventDefault();
  document.ondrop = takeDrop;
  onhashchange = openLink;
  openLink();
  new ResizeObserver(() => send({ word: 'resize', size: fitScreen() })).observe(byId('room'));
}

main();
