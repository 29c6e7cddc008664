// A figure as SVG, which can be dragged and zoomed.
import { button, element, textOf, words } from './dom.js';

// A cell of the figure's grid, in the units in which the letters are 15 high.
const CELL = { width: 9.2, height: 22 };
const FONT_SIZE = 15;
const MARGIN = 14;
const ZOOM_STEP = 1.25;

/** @param {number} column */
const xOf = (column) => MARGIN + column * CELL.width;
/** @param {number} row */
const yOf = (row) => MARGIN + row * CELL.height;

/** @param {string} tag @param {Record<string, string | number>} attributes @param {...(Node | string)} children */
function shape(tag, attributes, ...children) {
  const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes))
    made.setAttribute(name, String(value));
  made.append(...children);
  return made;
}

/** @param {Figure['boxes'][0]} box */
function boxShapes({ ends: [left, top, right, bottom], lowerPart, look }) {
  const frame = { x: xOf(left), y: yOf(top), width: xOf(right) - xOf(left), rx: 5 };
  const end = yOf(bottom) - CELL.height / 3;
  const outline = shape('rect', { ...frame, height: end - frame.y, class: `box ${look}` });
  if (lowerPart === undefined)
    return [outline];
  const y = yOf(lowerPart - 1);
  return [shape('rect', { ...frame, y, height: end - y, class: 'shade' }), outline];
}

/** @param {Figure['strokes'][0]} stroke */
function strokeShape({ ends: [x1, y1, x2, y2], kind, look }) {
  const gap = kind === 'branch' || kind === 'dotted' ? CELL.height / 2 : 0;
  const back = x2 > x1 ? -7 : 7;
  const head = kind === 'arrow' ? `l${back} -4m0 8l${-back} -4` : '';
  return shape('path', { d: `M${xOf(x1)} ${yOf(y1) + gap}L${xOf(x2)} ${yOf(y2) - gap}${head}`, class: `${kind} ${look}` });
}

/** Each span stands in its own cells, whatever the font. A title hides the frame behind it.
 * @param {Figure['texts'][0]} text @param {Set<string>} titles the places of those */
function textShapes({ x, y, isCentred, line }, titles) {
  const length = (/** @type {string} */ text) => [...text].length;
  let column = x - (isCentred ? (length(textOf(line)) - 1) / 2 : 0);
  const box = { x: xOf(column - 0.5), y: yOf(y - 0.4), width: length(textOf(line)) * CELL.width, height: CELL.height * 0.8 };
  const light = line.find((span) => span[2])?.[2] ?? (titles.has(`${x} ${y}`) ? 'title' : '');
  const pieces = line.map(([text, role, look, hit]) => {
    const piece = shape('tspan', { x: xOf(column - 0.5), class: `${role} ${look}` }, text);
    if (hit !== undefined)
      piece.dataset.hit = String(hit);
    column += length(text);
    return piece;
  });
  return [shape('rect', { ...box, rx: 3, class: `paper ${light}` }), shape('text', { y: yOf(y) + FONT_SIZE / 3 }, ...pieces)];
}

/** The scroller remembers the zoom, so that it lasts from step to step. @param {HTMLElement} scroller */
function applyZoom(scroller) {
  const svg = scroller.querySelector('svg');
  if (svg)
    svg.style.width = `${svg.viewBox.baseVal.width / FONT_SIZE * Number(scroller.dataset.zoom ?? 0.9)}rem`;
}

/** Zooms about the middle of what is in view. @param {HTMLElement} scroller @param {number} factor */
function zoomBy(scroller, factor) {
  const before = Number(scroller.dataset.zoom ?? 0.9);
  const after = Math.min(Math.max(before * factor, 0.1), 4);
  const left = (scroller.scrollLeft + scroller.clientWidth / 2) * after / before - scroller.clientWidth / 2;
  const top = (scroller.scrollTop + scroller.clientHeight / 2) * after / before - scroller.clientHeight / 2;
  scroller.dataset.zoom = String(after);
  applyZoom(scroller);
  scroller.scrollTo(left, top);
}

/** @param {HTMLElement} scroller */
function fit(scroller) {
  const size = scroller.querySelector('svg')?.getBoundingClientRect();
  if (size)
    zoomBy(scroller, 0.97 * Math.min(scroller.clientWidth / size.width, scroller.clientHeight / size.height));
}

/** A finger pans by the browser's own scrolling. @param {HTMLElement} scroller */
function listenToGestures(scroller) {
  let spread = 0;
  scroller.onpointermove = (event) => {
    if (event.pointerType === 'mouse' && event.buttons === 1)
      scroller.scrollBy(-event.movementX, -event.movementY);
  };
  scroller.onwheel = (event) => {
    if (!event.ctrlKey)
      return;
    event.preventDefault();
    zoomBy(scroller, Math.exp(-event.deltaY / 400));
  };
  scroller.addEventListener('touchend', () => (spread = 0));
  scroller.addEventListener('touchmove', ({ touches }) => {
    const now = touches.length === 2 ? Math.hypot(touches[0].pageX - touches[1].pageX, touches[0].pageY - touches[1].pageY) : 0;
    if (now && spread)
      zoomBy(scroller, now / spread);
    spread = now;
  });
}

/** Gives the buttons that zoom the figure in this scroller. @param {HTMLElement} scroller */
export function zoomButtons(scroller) {
  /** @type {[string, string, () => void][]} */
  const kinds = [
    ['−', words.zoomOut, () => zoomBy(scroller, 1 / ZOOM_STEP)],
    ['+', words.zoomIn, () => zoomBy(scroller, ZOOM_STEP)],
    [words.fit, words.fit, () => fit(scroller)],
  ];
  listenToGestures(scroller);
  return element('span', { className: 'zoom' },
    ...kinds.map(([sign, name, zoom]) => Object.assign(button(sign, zoom), { title: name, ariaLabel: name })));
}

/** @param {HTMLElement} scroller @param {Figure} figure @param {string} name */
export function showFigure(scroller, figure, name) {
  const viewBox = `0 0 ${xOf(figure.width) + MARGIN / 2} ${yOf(figure.height)}`;
  const svg = shape('svg', { viewBox, role: 'img', 'aria-label': name, 'font-size': FONT_SIZE });
  const titles = new Set(figure.boxes.map(({ ends: [left, top] }) => `${left + 2} ${top}`));
  const texts = figure.texts.flatMap((text) => textShapes(text, titles));
  for (const part of [...figure.boxes.flatMap(boxShapes), ...figure.strokes.map(strokeShape), ...texts])
    svg.append(part);
  scroller.replaceChildren(svg);
  applyZoom(scroller);
}
