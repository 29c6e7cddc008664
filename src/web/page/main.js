// Starts the program, and shows each page that it gives.
import { input, nameControls, showControls, textBox } from './controls.js';
import { byId, element, showDialog, words } from './dom.js';
import { isBusy, language, listeners, open, press, send, unpackLoad } from './engine.js';
import { openFiles, pickFiles, takeDrop } from './files.js';
import { firstAddress, followFrame, forgetWaiting, presentAddress } from './history.js';
import { focusLesson, listenToKeys } from './keyboard.js';
import { showMenu, startAt } from './menu.js';
import { showPanes, takeClick } from './panes.js';
import { setting, store } from './store.js';

/** @type {Frame} */
let shown;
/** @type {string[]} */
let notations = [];
let timer = 0;
let isFromAddress = true;
let hasFailed = false;

/** @param {Frame} frame @param {Message} message */
function keepSettings(frame, message) {
  document.documentElement.dataset.theme = frame.theme;
  if (message.do === 'key' && message.value === 'T')
    store('theme', frame.theme);
  if (message.do === 'key' && frame.place === 'start')
    store('notation', frame.notation);
}

/** The focus stays on a control that the keyboard has reached, and else goes back to the lesson.
 * @param {Frame} frame @param {Frame | undefined} before */
function settleFocus(frame, before) {
  const active = document.activeElement;
  const isTyping = active === textBox || active === input;
  const opensInput = (frame.input !== undefined || frame.place === 'editor') && frame.place !== before?.place;
  const staysOnControl = active instanceof HTMLElement && active.offsetParent !== null && active !== byId('stage') &&
    (isTyping || active.matches(':focus-visible'));
  if ((opensInput || !staysOnControl) && !document.querySelector('dialog[open]'))
    focusLesson(frame);
}

/** @param {Frame} frame @param {Message} message */
function show(frame, message) {
  notations = frame.notations ?? notations;
  if (frame.words) {
    document.documentElement.lang = language();
    nameControls();
    return;
  }
  const before = shown;
  const isQuiet = ['scroll', 'link', 'look'].includes(message.do) || (message.value === 'Timer' && frame.place === 'sheet');
  shown = frame;
  hasFailed = false;
  keepSettings(frame, message);
  followFrame(frame, isFromAddress);
  isFromAddress = false;
  showControls(frame, message.do === 'text' || isQuiet);
  showPanes(frame, !isQuiet);
  settleFocus(frame, before);
  clearTimeout(timer);
  if (frame.delay !== undefined)
    timer = window.setTimeout(() => isBusy() || press('Timer'), frame.delay);
}

/** The program starts again where it was, or if that fails too, at the start page. @param {string} text */
function recover(text) {
  const address = hasFailed || !shown ? '' : shown.address;
  if (hasFailed && !shown)
    return;
  hasFailed = true;
  showDialog(words.failed ?? 'lrtutor', [element('p', {}, text)]);
  startAt(address);
}

function listen() {
  listeners.frame = show;
  listeners.failure = recover;
  listenToKeys(() => shown);
  byId('panes').onclick = takeClick;
  byId('home').onclick = () => open('');
  byId('open').onclick = () => pickFiles(openFiles);
  byId('menu').onclick = () => showMenu(notations);
  byId('stop').onclick = () => startAt(shown?.address ?? '');
  addEventListener('keydown', ({ key }) => key === 'Escape' && !byId('stop').hidden && byId('stop').click(), true);
  document.ondragover = (event) => event.preventDefault();
  document.ondrop = (event) => {
    event.preventDefault();
    if (event.dataTransfer?.files.length)
      takeDrop(shown, [...event.dataTransfer.files]);
  };
  onpopstate = () => {
    forgetWaiting();
    isFromAddress = true;
    open(presentAddress());
  };
  let width = innerWidth;
  onresize = () => {
    if (width !== innerWidth)
      send({ do: 'look' });
    width = innerWidth;
  };
}

async function main() {
  const isDark = matchMedia('(prefers-color-scheme: dark)').matches;
  document.documentElement.dataset.theme = setting('theme') ?? (isDark ? 'dark' : 'light');
  if (!globalThis.DecompressionStream || !globalThis.WebAssembly) {
    byId('old').hidden = false;
    return;
  }
  await unpackLoad();
  listen();
  await startAt(firstAddress());
}

main();
