// What surrounds the panes: the title, the tabs, the notes, the inputs and the buttons.
import { button, byId, element, showDialog, spans, textOf, words } from './dom.js';
import { isBusy, open, press, send } from './engine.js';
import { setting } from './store.js';

export const input = /** @type {HTMLInputElement} */ (byId('input'));
export const textBox = /** @type {HTMLTextAreaElement} */ (byId('text'));
const slider = /** @type {HTMLInputElement} */ (byId('slider'));
const tasks = /** @type {HTMLSelectElement} */ (byId('task'));

// The keys that step stand on either side of the slider.
const STEPPERS = { ArrowLeft: 'previous', ArrowRight: 'next' };

/** What each group of controls shows, so that it is left alone, with its focus, while that stays.
 * @type {Map<HTMLElement, string>} */
const contents = new Map();

/** @param {HTMLElement} group @param {unknown} content @param {() => (Node | string)[]} make */
function refill(group, content, make) {
  const key = JSON.stringify([content, words.close]);
  if (contents.get(group) === key)
    return;
  const focus = [...group.children].findIndex((child) => child === document.activeElement);
  contents.set(group, key);
  group.replaceChildren(...make());
  /** @type {HTMLElement | undefined} */ (group.children[focus])?.focus();
}

/** @param {Frame} frame */
function showHeader({ lesson, place, heading, status }) {
  const title = place === 'start' ? '' : lesson?.title ?? textOf(heading);
  document.title = title ? `${title} – lrtutor` : 'lrtutor';
  byId('title').textContent = title;
  byId('counter').replaceChildren(...(place === 'lesson' ? spans(status) : []));
  tasks.hidden = !lesson || place === 'editor';
  tasks.disabled = place !== 'lesson' || lesson?.tasks.length === 1;
  tasks.onchange = () => send({ do: 'go', task: tasks.selectedIndex, step: 0 });
  refill(tasks, lesson?.tasks, () => (lesson?.tasks ?? []).map((name, index, all) =>
    element('option', {}, all.length > 1 ? `${index + 1}/${all.length} ${name}` : name)));
  tasks.selectedIndex = lesson?.task ?? 0;
}

/** @param {Frame} frame */
function showTabs({ tabs, tab, heading, place }) {
  byId('heading').replaceChildren(...spans(heading));
  byId('heading').hidden = heading.length === 0;
  byId('tabs').hidden = tabs.length === 0;
  refill(byId('tabs'), [tabs, tab, place], () => tabs.map((line, index) => {
    const made = button(textOf(line), () => send({ do: 'tab', value: index }));
    made.disabled = place !== 'lesson' && place !== 'sheet';
    if (index === tab)
      made.setAttribute('aria-current', 'step');
    return made;
  }));
  const current = /** @type {HTMLElement | undefined} */ (byId('tabs').children[tab]);
  if (current && place !== 'between')
    byId('tabs').scrollLeft = current.offsetLeft - (byId('tabs').clientWidth - current.offsetWidth) / 2;
}

/** @param {Span | undefined} span */
const isMathematics = (span) => span !== undefined && !/^(prose|quiet|strong|good|bad|key)$/.test(span[1]);

/** A formula is kept together where it can be. A number in brackets begins a choice, which becomes
 * a button. @param {Line} line */
function noteOf(line) {
  const note = element('p', {});
  /** @type {HTMLElement} */
  let open = note;
  /** @type {HTMLElement | null} */
  let formula = null;
  for (const [at, span] of line.entries()) {
    const key = span[1] === 'key' && /^\[(\d)\]$/.exec(span[0])?.[1];
    if (key)
      open = note.appendChild(button('', () => press(key)));
    if (isMathematics(span))
      formula ??= open.appendChild(element('span', { className: 'formula' }));
    else if (span[0] !== ' ' || !isMathematics(line[at + 1]))
      formula = null;
    (formula ?? open).append(...spans([key ? [key, 'key', ''] : span]));
  }
  return note;
}

/** @param {CommandButton} command */
function commandButton({ name, key }) {
  const made = button(name, () => press(key));
  made.title = key.replace('Control+', 'Alt+');
  made.dataset.key = key;
  return made;
}

/** @param {CommandButton[]} commands */
function moreButton(commands) {
  return button(words.more, () => {
    const list = element('div', { className: 'list', onclick: () => dialog.close() }, ...commands.map(commandButton));
    const dialog = showDialog(words.more, [list]);
  });
}

/** As many stand in the row as fit, with the way out always among them.
 * @param {CommandButton[]} commands @param {boolean} hasMenu for those that are not at hand */
function fillRow(commands, hasMenu) {
  const row = byId('buttons');
  const waysOut = commands.filter(({ key, isAtHand }) => isAtHand && key === 'Escape');
  const first = commands.filter(({ key, isAtHand }) => isAtHand && !['Escape', '[', ']'].includes(key));
  do {
    const shown = [...first, ...waysOut];
    const rest = commands.filter((command) => hasMenu && !shown.includes(command));
    row.replaceChildren(...shown.map(commandButton), ...(rest.length > 0 ? [moreButton(rest)] : []));
  } while (row.scrollWidth > row.clientWidth && first.pop());
  return [...row.children];
}

/** @param {Frame} frame */
function showButtons({ buttons, place, lesson }) {
  const steps = buttons.some(({ key }) => key === 'ArrowRight');
  const steppers = buttons.filter(({ key }) => steps && key in STEPPERS);
  const others = buttons.filter((command) => !steppers.includes(command));
  byId('stepper').hidden = !steps;
  refill(byId('buttons'), [buttons, innerWidth], () => fillRow(others, place !== 'start'));
  for (const [key, id] of Object.entries(STEPPERS)) {
    byId(id).textContent = steppers.find((command) => command.key === key)?.name ?? '';
    byId(id).onclick = () => press(key);
  }
  slider.hidden = place !== 'lesson';
  slider.max = String(lesson?.stepCount ?? 1);
  slider.oninput = () => send({ do: 'go', task: lesson?.task ?? 0, step: slider.valueAsNumber - 1 });
  if (!isBusy())
    slider.valueAsNumber = (lesson?.step ?? 0) + 1;
}

/** What the user is typing is never overwritten by a page that comes late.
 * @param {Frame} frame @param {boolean} isEcho the page only answers that typing */
function showInputs(frame, isEcho) {
  byId('answer').hidden = frame.input === undefined;
  byId('writing').hidden = frame.text === undefined;
  byId('signs').hidden = frame.input === undefined && frame.place !== 'editor';
  byId('prompt').replaceChildren(...spans(frame.prompt ?? []));
  if (isEcho || isBusy())
    return;
  if (textBox.value !== (frame.text ?? ''))
    textBox.value = frame.text ?? '';
  input.value = frame.input ?? '';
  if (frame.place === 'sheet' || frame.place === 'practice')
    input.setSelectionRange(0, input.value.length);
}

/** @param {Frame} frame */
function showContinue({ place }) {
  const address = setting('address');
  byId('continue').hidden = place !== 'start' || !address;
  byId('continue').textContent = `${words.continue}: ${setting('title')}`;
  byId('continue').onclick = () => open(address ?? '');
}

/** @param {Frame} frame @param {boolean} isEcho */
export function showControls(frame, isEcho) {
  document.body.dataset.place = frame.place;
  showHeader(frame);
  showContinue(frame);
  refill(byId('notes'), frame.notes, () => frame.notes.map(noteOf));
  showButtons(frame);
  showInputs(frame, isEcho);
  showTabs(frame);
}

/** Gives the controls that are always there their names. */
export function nameControls() {
  for (const named of /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll('[data-word]')))
    named.textContent = words[named.dataset.word ?? ''];
  for (const named of /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll('[data-name]')))
    named.setAttribute('aria-label', words[named.dataset.name ?? '']);
}
