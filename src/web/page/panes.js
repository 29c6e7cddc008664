// The pictures of a page: its panes, or its document.
import { byId, element, spans, textOf } from './dom.js';
import { send } from './engine.js';
import { showFigure, zoomButtons } from './figure.js';
import { isWindowed, showTable, wantedWindow } from './table.js';

/** @typedef {{section: HTMLElement, title: HTMLElement, scroller: HTMLElement, footer: HTMLElement}} Parts */

/** The panes that are shown. They stay from step to step, and so keep their scrolling and zoom.
 * @type {Map<number, Parts>} */
const shown = new Map();
let arrangement = '';
const FEW_ROWS = 3;

/** @param {Sheet} sheet @returns {Parts} */
function newParts(sheet) {
  const title = element('h2', {});
  const scroller = element('div', { className: sheet.figure ? 'scroller figure' : 'scroller', tabIndex: 0 });
  const footer = element('div', { className: 'footer' });
  const head = element('div', { className: 'head' }, title, ...(sheet.figure ? [zoomButtons(scroller)] : []));
  return { section: element('div', { className: 'pane' }, head, scroller, footer), title, scroller, footer };
}

/** @param {Parts} parts @param {Sheet} sheet */
function fill({ title, scroller, footer }, sheet) {
  title.replaceChildren(...spans(sheet.title));
  title.hidden = sheet.title.length === 0;
  scroller.parentElement?.classList.toggle('short', sheet.rowCount <= FEW_ROWS && sheet.kind === 'grid');
  footer.replaceChildren(...sheet.footer.map((line) => element('p', {}, ...spans(line))));
  if (sheet.figure)
    showFigure(scroller, sheet.figure, textOf(sheet.title));
  else
    showTable(scroller, sheet);
}

/** Scrolls so that the target lies between the two edges. @param {number[]} target @param {number[]} edges */
function distanceInto([from, to], [first, last]) {
  const spare = Math.max(0, (last - first - (to - from)) / 3);
  if (from < first || to - from > last - first)
    return from - first - spare;
  return to > last ? to - last + spare : 0;
}

/** Brings what matters into view, clear of the heads that stay. @param {HTMLElement} scroller */
function showFocus(scroller) {
  const target = ['.focus .new', '.pointed .new, .focused .new', '.focus', '.paper.new', '.box.new']
    .map((selector) => scroller.querySelector(selector)).find(Boolean)?.getBoundingClientRect();
  if (!target)
    return;
  const view = scroller.getBoundingClientRect();
  const top = view.top + (scroller.querySelector('thead')?.offsetHeight ?? 0);
  const fixed = scroller.querySelector('.fixed')?.getBoundingClientRect();
  const sideways = fixed && target.left < fixed.right && scroller.querySelector('.fixed.focus') ? 0 :
    distanceInto([target.left, target.right], [view.left + (fixed?.width ?? 0), view.left + scroller.clientWidth]);
  scroller.scrollBy(sideways, distanceInto([target.top, target.bottom], [top, view.top + scroller.clientHeight]));
}

/** @param {Pane[]} panes */
function arrange(panes) {
  /** @type {Map<number, HTMLElement>} */
  const columns = new Map();
  shown.clear();
  for (const pane of panes) {
    const parts = newParts(pane);
    const column = columns.get(pane.id >> 1) ?? element('div', { className: 'column' });
    parts.section.dataset.pane = String(pane.id);
    for (const part of [parts.section, column]) {
      part.classList.toggle('main', part.classList.contains('main') || Boolean(pane.isMain));
      part.classList.toggle('grammar', part.classList.contains('grammar') || Boolean(pane.isGrammar));
    }
    column.append(parts.section);
    columns.set(pane.id >> 1, column);
    shown.set(pane.id, parts);
  }
  byId('panes').replaceChildren(...columns.values());
  byId('stage').scrollTop = 0;
}

/** @param {Block} block */
function blockOf(block) {
  if (block.block === 'sheet') {
    const parts = newParts(block);
    fill(parts, block);
    return parts.section;
  }
  const made = element(block.block === 'heading' ? 'h2' : 'p', { className: block.block }, ...spans(block.line));
  if (block.block === 'item')
    made.dataset.label = block.number > 0 ? `${block.number}.` : '•';
  return made;
}

/** @param {Pane} pane @param {HTMLElement} scroller */
function askForWindow(pane, scroller) {
  const wanted = !pane.figure && isWindowed(pane) && wantedWindow(pane, scroller);
  if (wanted)
    send({ do: 'scroll', pane: pane.id, ...wanted });
}

/** @param {Frame} frame @param {boolean} followsFocus */
export function showPanes(frame, followsFocus) {
  const next = JSON.stringify([frame.place === 'start', frame.document && textOf(frame.heading),
    frame.panes.map((pane) => [pane.id, pane.isMain, pane.isGrammar, pane.kind])]);
  if (next !== arrangement)
    arrange(frame.panes);
  arrangement = next;
  if (frame.document)
    byId('panes').replaceChildren(element('article', {}, ...frame.document.map(blockOf)));
  for (const pane of frame.panes)
    fill(/** @type {Parts} */ (shown.get(pane.id)), pane);
  for (const pane of frame.panes) {
    const { scroller } = /** @type {Parts} */ (shown.get(pane.id));
    scroller.onscroll = () => askForWindow(pane, scroller);
    if (followsFocus)
      showFocus(scroller);
    if (followsFocus && !pane.figure && isWindowed(pane))
      requestAnimationFrame(() => scroller.onscroll?.(new Event('scroll')));
  }
}

/** Gives what the keys for scrolling move: the pane that has the focus, or else all. @param {Frame} frame */
export function scrolled(frame) {
  const scroller = shown.get(frame.focus)?.scroller;
  const overflows = scroller && (scroller.scrollHeight > scroller.clientHeight || scroller.scrollWidth > scroller.clientWidth);
  return overflows ? scroller : byId('stage');
}

/** A click anywhere in a cell that holds one fact is a click on that fact. @param {MouseEvent} event */
export function takeClick({ target }) {
  const at = /** @type {HTMLElement} */ (target);
  const pane = /** @type {HTMLElement | null} */ (at.closest('[data-pane]'))?.dataset.pane;
  const row = /** @type {HTMLElement | null} */ (at.closest('[data-row]'))?.dataset.row;
  const inCell = /** @type {NodeListOf<HTMLElement>} */ (at.closest('td, th')?.querySelectorAll('[data-hit]') ?? []);
  const hits = new Set([...inCell].map((span) => span.dataset.hit));
  const hit = at.dataset?.hit ?? (hits.size === 1 ? [...hits][0] : undefined);
  if (pane !== undefined && (row ?? hit) !== undefined && getSelection()?.type !== 'Range')
    send({ do: 'click', pane, row: row ?? '', hit: hit ?? '' });
}
