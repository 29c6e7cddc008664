// A sheet as a table. Of a large one only a window is there, and empty room stands for the rest.
import { element, spans } from './dom.js';

// The room around a cell's text, in characters, and the height of a row of a large table, in rem.
const PADDING = 1.6;
const ROW_HEIGHT = 1.6;

/** @param {Table} table */
export const isWindowed = ({ window: [left, top, right, bottom], fixed, widths, rowCount }) =>
  left > fixed || top > 0 || right < widths.length || bottom < rowCount;

/** @param {number[]} widths */
const roomFor = (widths) => widths.reduce((sum, width) => sum + width + PADDING, 0);

/** @param {'td' | 'th'} tag @param {number[]} widths */
function sideRoom(tag, widths) {
  const cell = element(tag, { className: 'room' });
  cell.style.minWidth = `${roomFor(widths)}ch`;
  return widths.length > 0 ? [cell] : [];
}

/** @param {number} count */
function roomForRows(count) {
  const row = element('tr', { className: 'room' }, element('td', {}));
  row.style.height = `${count * ROW_HEIGHT}rem`;
  return count > 0 ? [row] : [];
}

/** @param {Table} table @param {Line} line @param {number} column @param {boolean} isHead */
function cellOf(table, line, column, isHead) {
  const namesRow = column < table.fixed && !isHead;
  const cell = document.createElement((isHead || namesRow) && line.length > 0 ? 'th' : 'td');
  const classes = [
    column === 0 && table.fixed > 0 ? 'fixed' : '',
    column === table.divider ? 'divided' : '',
    column < 32 && table.flushRight >> column & 1 ? 'right' : '',
  ].join(' ').trim();
  if (classes)
    cell.className = classes;
  if (line.length > 0)
    cell.append(...spans(line));
  return cell;
}

/** @param {Table} table @param {Line[]} lines @param {boolean} isHead */
function rowOf(table, lines, isHead) {
  const [left, , right] = table.window;
  const cells = lines.map((line, at) => cellOf(table, line, at < table.fixed ? at : at - table.fixed + left, isHead));
  return element('tr', {}, ...cells.slice(0, table.fixed), ...sideRoom('td', table.widths.slice(table.fixed, left)),
    ...cells.slice(table.fixed), ...sideRoom('td', table.widths.slice(right)));
}

/** Gives the cell of a row for this column of the whole table.
 * @param {Table} table @param {HTMLTableRowElement} row @param {number} column */
function cellAt(table, row, column) {
  const [left] = table.window;
  return row.cells[column < table.fixed ? column : column - left + table.fixed + +(left > table.fixed)];
}

/** Gives the row that names the two halves, such as ACTION and GOTO. @param {Table} table */
function partsRow(table) {
  const [left, , right] = table.window;
  const counts = [Math.min(table.divider, right) - left, right - Math.max(table.divider, left)];
  const names = table.parts.map((part, side) =>
    element('th', { colSpan: counts[side], className: side ? 'divided' : '' }, ...spans(part)));
  return element('tr', { className: 'parts' }, element('td', { colSpan: table.fixed + +(left > table.fixed) }),
    ...names.filter((_, side) => counts[side] > 0));
}

/** A heading in a menu is set like a key, and any other row is a choice.
 * @param {HTMLTableRowElement} row @param {Line[]} lines @param {number} index */
function makeChoice(row, lines, index) {
  if (lines[0][0]?.[1] === 'key') {
    row.className = 'chapter';
    return;
  }
  const named = [...row.cells].find((cell) => cell.textContent?.trim());
  row.dataset.row = String(index);
  named?.append(element('button', { type: 'button' }, ...named.childNodes));
}

/** @param {Table} table @param {Line[]} lines @param {number} index */
function bodyRow(table, lines, index) {
  const row = rowOf(table, lines, false);
  if (table.kind === 'menu')
    makeChoice(row, lines, index);
  if (index === table.focusRow) {
    row.classList.add(table.kind === 'menu' || table.points ? 'pointed' : 'focused');
    (cellAt(table, row, table.focusColumn) ?? row.cells[0]).classList.add('focus');
  }
  return row;
}

/** The columns keep the widths that they will need, so that they do not move from step to step.
 * @param {Table} table @param {HTMLTableRowElement | undefined} row */
function steady(table, row) {
  for (const [column, width] of row && table.kind !== 'menu' ? table.widths.entries() : []) {
    const isThere = column < table.fixed || (column >= table.window[0] && column < table.window[2]);
    if (row && isThere)
      cellAt(table, row, column).style.minWidth = `${width + PADDING}ch`;
  }
}

/** What each table and each row shows. @type {WeakMap<Element, string>} */
const contents = new WeakMap();

/** @param {Table} table @param {number} at among the rows that are given */
const contentOf = (table, at) => JSON.stringify([table.rows[at], table.window[1] + at === table.focusRow && table.focusColumn]);

/** @param {Table} table */
const shapeOf = (table) => JSON.stringify([table.kind, table.rowCount, table.widths, table.window, table.parts, table.head]);

/** @param {Table} table */
function tableOf(table) {
  const [, top, , bottom] = table.window;
  const head = table.head ? [rowOf(table, table.head, true)] : [];
  const rows = table.rows.map((lines, at) => bodyRow(table, lines, top + at));
  rows.forEach((row, at) => contents.set(row, contentOf(table, at)));
  steady(table, head[0] ?? rows[0]);
  return element('table', { className: `${table.kind} ${isWindowed(table) ? 'windowed' : ''}` },
    element('thead', {}, ...(table.parts.length > 0 ? [partsRow(table)] : []), ...head),
    element('tbody', {}, ...roomForRows(top), ...rows, ...roomForRows(table.rowCount - bottom)));
}

/** Most steps change a row or two, so the others stay as they are. @param {Element} shown @param {Table} table */
function renewRows(shown, table) {
  for (const [at, row] of shown.querySelectorAll('tbody tr:not(.room)').entries()) {
    const content = contentOf(table, at);
    if (contents.get(row) === content)
      continue;
    const fresh = bodyRow(table, table.rows[at], table.window[1] + at);
    contents.set(fresh, content);
    if (at === 0 && !table.head)
      steady(table, fresh);
    row.replaceWith(fresh);
  }
}

/** @param {HTMLElement} scroller @param {Table} table */
export function showTable(scroller, table) {
  const shown = scroller.firstElementChild;
  if (table.kind === 'prose') {
    const paragraphs = table.rows.map(([line]) => element('p', {}, ...spans(line)));
    scroller.replaceChildren(element('div', { className: 'paragraphs' }, ...paragraphs));
  } else if (shown && contents.get(shown) === shapeOf(table)) {
    renewRows(shown, table);
  } else {
    const fresh = tableOf(table);
    contents.set(fresh, shapeOf(table));
    scroller.replaceChildren(fresh);
  }
}

/** Gives the row and the column in the middle of the view, unless the window covers the view.
 * @param {Table} table @param {HTMLElement} scroller */
export function wantedWindow(table, scroller) {
  const [left, top, right, bottom] = table.window;
  const rowHeight = scroller.scrollHeight / table.rowCount;
  const character = scroller.scrollWidth / roomFor(table.widths);
  /** @param {number} x */
  const columnAt = (x) => {
    let end = 0;
    const found = table.widths.findIndex((width) => (end += (width + PADDING) * character) > x);
    return found < 0 ? table.widths.length - 1 : Math.max(found, table.fixed);
  };
  /** @param {number} y */
  const rowAt = (y) => Math.min(Math.floor(y / rowHeight), table.rowCount - 1);
  const { scrollLeft: x, scrollTop: y, clientWidth: width, clientHeight: height } = scroller;
  const isCovered = rowAt(y) >= top && rowAt(y + height) < bottom && columnAt(x) >= left && columnAt(x + width) < right;
  return isCovered ? null : { row: rowAt(y + height / 2), column: columnAt(x + width / 2) };
}
