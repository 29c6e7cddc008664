// Shows the program's grid as rows of text, which can be selected and read aloud.

const LEAST = { columns: 50, rows: 14 };
const WANTED = { columns: 80, rows: 24 };
const FONT = { least: 11, most: 18, line: 1.17 };
const OWN_COLOUR = '#dddddd';
const OWN_PAPER = '#161616';

const cell = { width: 0, height: 0 };
let shownRows = [];

function setFont(pixels) {
  const screen = byId('screen');
  screen.style.fontSize = `${pixels}px`;
  const probe = screen.appendChild(element('span', {}, '0'.repeat(100)));
  cell.width = probe.getBoundingClientRect().width / 100;
  cell.height = Math.floor(pixels * FONT.line);
  probe.remove();
  byId('room').style.setProperty('--line', `${cell.height}px`);
}

// Takes the largest font at which 80 by 24 cells fit, and gives how many there are room for.
function fitScreen() {
  const room = byId('room').getBoundingClientRect();
  const fitting = () => ({
    columns: Math.floor(room.width / cell.width),
    rows: Math.floor(room.height / cell.height),
  });
  let pixels = FONT.most;
  setFont(pixels);
  while (pixels > FONT.least && (fitting().columns < WANTED.columns || fitting().rows < WANTED.rows))
    setFont(--pixels);
  return {
    columns: Math.max(fitting().columns, LEAST.columns),
    rows: Math.max(fitting().rows, LEAST.rows),
  };
}

function showInks(inks) {
  const css = (rgb, own) => (rgb < 0 ? own : '#' + rgb.toString(16).padStart(6, '0'));
  const style = document.documentElement.style;
  inks.forEach((ink, index) => {
    style.setProperty(`--colour${index}`, css(ink.colour, OWN_COLOUR));
    style.setProperty(`--paper${index}`, css(ink.paper, OWN_PAPER));
  });
  style.colorScheme = inks[0].paper < 0 ? 'dark' : 'light';
}

function spanOf(run) {
  const ink = parseInt(run.look.slice('ink'.length));
  const span = element('span', { className: `${run.look} cells${run.cells}` }, run.text);
  span.style.color = `var(--colour${ink})`;
  if (ink > 0)
    span.style.background = `var(--paper${ink})`;
  return span;
}

// Rows that have not changed are left alone, and so stay selected.
function showRows(rows) {
  const screen = byId('screen');
  if (rows.length !== shownRows.length) {
    screen.replaceChildren(...rows.map(() => element('div', {})));
    shownRows = rows.map(() => '');
  }
  rows.forEach((row, y) => {
    const key = JSON.stringify(row);
    if (key !== shownRows[y])
      screen.children[y].replaceChildren(...row.map(spanOf));
    shownRows[y] = key;
  });
}

function showCursor(cursor) {
  const keys = byId('keys');
  keys.classList.toggle('cursor', cursor !== null);
  keys.style.top = `${cursor ? cursor.y * cell.height : 0}px`;
  keys.style.left = `${cursor ? cursor.x * cell.width : 0}px`;
}

function showFrame(frame) {
  showInks(frame.inks);
  showRows(frame.rows);
  showCursor(frame.cursor);
  const spoken = frame.spoken.join(' ');
  if (byId('spoken').textContent !== spoken)
    byId('spoken').textContent = spoken;
}

function cellAt(event) {
  const corner = byId('screen').getBoundingClientRect();
  return {
    y: Math.max(0, Math.floor((event.clientY - corner.top) / cell.height)),
    x: Math.max(0, Math.floor((event.clientX - corner.left) / cell.width)),
  };
}
