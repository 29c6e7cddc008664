// Keys, typing and pasting. The terminal's keys work while the focus is on the lesson or in its
// input. On any other control the keys that work that control stay the browser's.
import { input, textBox } from './controls.js';
import { byId } from './dom.js';
import { press, send } from './engine.js';
import { scrolled } from './panes.js';

const LINE = 48;
/** @type {Record<string, [number, number]>} */
const SCROLLS = {
  'ArrowUp': [0, -1], 'ArrowDown': [0, 1], '<': [-4, 0], '>': [4, 0], 'Shift+ArrowLeft': [-4, 0],
  'Shift+ArrowRight': [4, 0], 'Shift+ArrowUp': [0, -6], 'Shift+ArrowDown': [0, 6], 'PageUp': [0, -6],
  'PageDown': [0, 6], ' ': [0, 6],
};
const KEYS_OF_CONTROLS = ['Enter', ' ', 'Tab', 'Shift+Tab'];

/** Alt stands for Ctrl, since a browser keeps some of those keys. AltGr, which is both, types.
 * @param {KeyboardEvent} event */
function nameOf({ key, code, shiftKey, ctrlKey, altKey, metaKey }) {
  if (metaKey || (ctrlKey !== altKey && !code.startsWith('Key')))
    return '';
  if (ctrlKey !== altKey)
    return `Control+${(/^[a-z]$/i.test(key) ? key : code.slice(3)).toLowerCase()}`;
  return shiftKey && key.length > 1 ? `Shift+${key}` : key;
}

/** Tells whether the key is the program's, though it is pressed in the one-line input.
 * @param {Frame} frame @param {string} name */
function leavesInput(frame, name) {
  const { selectionStart: from, selectionEnd: to, value } = input;
  const hasCells = frame.place === 'sheet' || frame.place === 'practice';
  if (name === 'ArrowLeft' || name === 'ArrowRight')
    return hasCells && (name === 'ArrowLeft' ? from === 0 : to === value.length);
  return name.length > 1 && frame.keys.includes(name) && !['Home', 'End', 'Backspace'].includes(name);
}

/** @param {Frame} frame @param {string} name @param {EventTarget | null} target */
function isForProgram(frame, name, target) {
  if (target === input)
    return leavesInput(frame, name);
  if (target === textBox)
    return frame.place === 'editor' && (name === 'Escape' || name === 'Tab');
  if (target instanceof HTMLSelectElement || target instanceof HTMLInputElement)
    return false;
  if (target !== byId('stage') && target !== document.body && KEYS_OF_CONTROLS.includes(name))
    return false;
  return frame.keys.includes(name) || (/^[1-9q]$/.test(name) && frame.input === undefined);
}

/** Puts the focus where the terminal's keys work. @param {Frame} frame */
export function focusLesson(frame) {
  const typed = frame.place === 'editor' ? textBox : input;
  (frame.input !== undefined || frame.place === 'editor' ? typed : byId('stage')).focus({ preventScroll: true });
}

/** @param {Frame} frame @param {KeyboardEvent} event */
function takeKey(frame, event) {
  const name = nameOf(event);
  const isTyping = event.target === input || event.target === textBox;
  const isInLesson = isTyping || event.target === byId('stage');
  if (name === 'F6' || (name === 'Escape' && !frame.keys.includes(name))) {
    if (isInLesson)
      byId('home').focus();
    else
      focusLesson(frame);
  } else if (frame.scrollKeys.includes(name) && name in SCROLLS && (!isTyping || /^Arrow/.test(name))) {
    scrolled(frame).scrollBy(SCROLLS[name][0] * LINE, SCROLLS[name][1] * LINE);
  } else if (isForProgram(frame, name, event.target)) {
    // What is typed before the next page comes replaces the text, as it will then.
    if (event.target === input && frame.place !== 'between')
      input.select();
    press(name);
  } else {
    return;
  }
  event.preventDefault();
}

/** A block of lines or cells is the program's to take apart. @param {ClipboardEvent} event */
function takePaste(event) {
  const text = (event.clipboardData?.getData('text') ?? '').replace(/\r\n?/g, '\n');
  if (event.target === textBox || !text || (event.target === input && !/[\t\n]/.test(text)))
    return;
  event.preventDefault();
  send({ do: 'paste', value: text });
}

/** Types a sign that a phone's keyboard lacks. @param {string} sign */
function typeSign(sign) {
  const field = byId('answer').hidden ? textBox : input;
  field.focus();
  field.setRangeText(sign, field.selectionStart ?? 0, field.selectionEnd ?? 0, 'end');
  send({ do: 'text', value: field.value });
}

/** @param {() => Frame} present gives the page that is shown */
export function listenToKeys(present) {
  const isInDialog = () => document.querySelector('dialog[open]') !== null;
  document.onkeydown = (event) => {
    if (!isInDialog() && !event.isComposing)
      takeKey(present(), event);
  };
  document.onpaste = (event) => {
    if (!isInDialog())
      takePaste(event);
  };
  for (const field of [input, textBox])
    field.oninput = () => send({ do: 'text', value: field.value });
  byId('answer').onsubmit = (event) => {
    event.preventDefault();
    press('Enter');
  };
  for (const sign of byId('signs').querySelectorAll('button'))
    sign.onclick = () => typeSign(sign.textContent ?? '');

  // A phone's keyboard stays open while the buttons beside the input are used.
  for (const id of ['signs', 'buttons', 'panes']) {
    byId(id).onmousedown = (event) => {
      if (document.activeElement === input)
        event.preventDefault();
    };
  }
}
