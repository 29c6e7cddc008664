// Turns keys, the mouse, touches and the buttons into messages for page_terminal.c.

const NAMED_KEY = /^(Arrow\w+|Home|End|PageUp|PageDown|Backspace|Delete|Enter|Escape|Tab|F1)$/;
const LEFT_TO_THE_BROWSER = 'clrvxyz';
const IS_APPLE = navigator.platform.startsWith('Mac');
const ROWS_A_NOTCH = 3;

let takesText = false;
let wantsField = false;
let shownButtons = '';

const sendKey = (code) => send({ word: 'key', y: code });
const controlKey = (letter) => letter.charCodeAt(0) & 0x1f;
const isTouched = () => matchMedia('(pointer: coarse)').matches;

function sendCharacters(text) {
  for (const character of text)
    sendKey(character.codePointAt(0));
}

// On a phone the focus would bring up the keyboard.
function focusKeys() {
  if (!isTouched())
    byId('keys').focus({ preventScroll: true });
}

function wordOfKey({ key, shiftKey, ctrlKey, altKey }) {
  if (shiftKey && /^(Arrow\w+|Tab)$/.test(key))
    return `Shift+${key}`;
  return (ctrlKey || altKey) && /^Arrow(Left|Right)$/.test(key) ? `Word+${key}` : key;
}

// Except on a Mac, a browser keeps Ctrl-N, Ctrl-T and Ctrl-W for itself, so Alt stands for Ctrl as
// well. AltGr comes as both, and types a character.
function isControl(event) {
  return takesText && /^[a-z]$/.test(event.key) && event.ctrlKey !== event.altKey &&
      (event.altKey || !LEFT_TO_THE_BROWSER.includes(event.key));
}

function takeKey(event) {
  if (event.metaKey || event.isComposing || event.target.closest('dialog, header, footer'))
    return;
  if (event.key === 'F6')
    byId('open').focus();
  else if (NAMED_KEY.test(event.key))
    send({ word: wordOfKey(event) });
  else if (isControl(event))
    sendKey(controlKey(event.key));
  else if ([...event.key].length === 1 && (!event.ctrlKey || event.altKey))
    sendCharacters(event.key);
  else
    return;
  event.preventDefault();
}

// What dead keys and input methods make arrives in the text area.
function takeComposed(event) {
  if (event.isComposing)
    return;
  sendCharacters(event.target.value);
  event.target.value = '';
}

function takePaste(event) {
  if (event.target.closest?.('dialog, footer'))
    return;
  event.preventDefault();
  send({ word: 'paste', text: event.clipboardData.getData('text').replace(/\r\n?/g, '\n') });
}

function takeClick(event) {
  if (!getSelection().isCollapsed)
    return;
  send({ word: 'click', ...cellAt(event) });
  focusKeys();
}

function listenToScrolling(screen) {
  let pixels = 0;
  let lastY = 0;
  const scroll = (by, place) => {
    const notch = ROWS_A_NOTCH * cell.height;
    for (pixels += by; Math.abs(pixels) >= notch; pixels -= Math.sign(pixels) * notch)
      send({ word: pixels < 0 ? 'wheel-up' : 'wheel-down', ...cellAt(place) });
  };
  screen.onwheel = (event) => scroll(event.deltaY * (event.deltaMode ? cell.height : 1), event);
  screen.addEventListener('touchstart', ({ touches }) => (lastY = touches[0].clientY));
  screen.addEventListener('touchmove', ({ touches }) => {
    scroll(touches.length === 1 ? lastY - touches[0].clientY : 0, touches[0]);
    lastY = touches[0].clientY;
  });
}

// The field's text takes the place of the program's line. Where there is no line, it is keys.
function sendField(event) {
  event.preventDefault();
  const text = byId('typed').value;
  byId('typed').value = '';
  if (takesText && text !== '')
    [...'eu'].forEach((letter) => sendKey(controlKey(letter)));
  sendCharacters(text);
  if (takesText)
    send({ word: 'Enter' });
}

function showButtons(frame) {
  takesText = frame.cursor !== null;
  byId('answer').hidden = !takesText && !wantsField;
  byId('hint').hidden = IS_APPLE || !frame.buttons.some((entry) => entry.key === controlKey('n'));
  const key = JSON.stringify(frame.buttons);
  if (key !== shownButtons)
    byId('commands').replaceChildren(
        ...frame.buttons.map((entry) => button(entry.word, () => sendKey(entry.key))));
  shownButtons = key;
}

function toggleField() {
  wantsField = !wantsField;
  byId('answer').hidden = !takesText && !wantsField;
  byId('typed').focus();
}

function listenToInput() {
  document.onkeydown = takeKey;
  document.onpaste = takePaste;
  byId('keys').oninput = takeComposed;
  byId('keys').addEventListener('compositionend', takeComposed);
  byId('screen').onclick = takeClick;
  listenToScrolling(byId('screen'));
  byId('answer').onsubmit = sendField;
  byId('type').onclick = toggleField;
  for (const arrow of document.querySelectorAll('[data-word]'))
    arrow.onclick = () => send({ word: arrow.dataset.word });
  // A click on a button leaves the keys with the program.
  for (const bar of document.querySelectorAll('header, #commands, #arrows'))
    bar.onmousedown = (event) => event.preventDefault();
}
