// Keeps the address true, so that Reload, Back and Forward work.
import { textOf } from './dom.js';
import { store } from './store.js';

/** Steps within one place share an entry of the history. @param {string} address */
const placeOf = (address) => address.replace(/(at=\d+):\d+|&(part|question|pick|sheet)=[^&]*/g, '$1$2');

let timer = 0;
let lastChange = 0;

export const presentAddress = () => location.hash.slice(1);

/** @param {'pushState' | 'replaceState'} how @param {string} state @param {string} address */
function change(how, state, address) {
  history[how](state, '', `#${address}`);
}

/** Browsers refuse more than a few changes a second, so those of a key that is held down wait.
 * @param {string} state @param {string} address */
function replaceSoon(state, address) {
  const rest = lastChange + 300 - Date.now();
  const replace = () => {
    lastChange = Date.now();
    change('replaceState', state, address);
  };
  if (rest > 0)
    timer = window.setTimeout(replace, rest);
  else
    replace();
}

/** @param {string} address */
function keepForReload(address) {
  try {
    sessionStorage.setItem('lrtutor:address', address);
  } catch {
    // Then a reload within that moment goes back a few steps.
  }
}

/** Gives the address to begin with. After a reload, that is the last one that this tab has shown. */
export function firstAddress() {
  const [entry] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType('navigation'));
  try {
    const last = entry?.type === 'reload' ? sessionStorage.getItem('lrtutor:address') : null;
    return last !== null && placeOf(last) === placeOf(presentAddress()) ? last : presentAddress();
  } catch {
    return presentAddress();
  }
}

/**
 * A menu or an explanation gets an entry too, so that Back closes it. The next one uses it again.
 * @param {Frame} frame @param {boolean} isFromAddress the page answers a change of the address
 */
export function followFrame(frame, isFromAddress) {
  const isOver = frame.place === 'between';
  const isNewPlace = placeOf(frame.address) !== placeOf(presentAddress());
  const isSpare = history.state === 'over' || history.state === 'spare';
  clearTimeout(timer);
  if (isFromAddress || (isSpare && isNewPlace))
    change('replaceState', isOver ? 'over' : '', frame.address);
  else if (isNewPlace || (isOver && !isSpare))
    change('pushState', isOver ? 'over' : '', frame.address);
  else if (frame.address !== presentAddress() || isSpare)
    replaceSoon(isOver ? 'over' : (isSpare ? 'spare' : ''), frame.address);
  keepForReload(frame.address);
  if (frame.address) {
    store('address', frame.address);
    store('title', frame.lesson?.title ?? textOf(frame.heading));
  }
}

/** Drops a change of the address that is still waiting, since the user has made another. */
export const forgetWaiting = () => clearTimeout(timer);
