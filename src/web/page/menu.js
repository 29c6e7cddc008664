// The menu at the top: files, the link and the settings.
import { button, element, showDialog, showStatus, words } from './dom.js';
import { language, open, press, restart, send } from './engine.js';
import { checkFiles, openFiles, pickFiles, showFiles } from './files.js';
import { store } from './store.js';

const THEMES = ['light', 'dark', 'projector', 'mono'];

/** @param {string} link */
async function copyLink(link) {
  try {
    await navigator.clipboard.writeText(link);
    showStatus(words.linkCopied);
  } catch {
    const field = Object.assign(document.createElement('input'), { value: link, readOnly: true, ariaLabel: words.link });
    field.onfocus = () => field.select();
    showDialog(words.link, [field]);
  }
}

/** @param {string} name @param {string[][]} options each a value and its name
 * @param {string} value @param {(value: string) => void} choose */
function choice(name, options, value, choose) {
  const select = document.createElement('select');
  select.append(...options.map(([key, text]) => new Option(text, key, false, key === value)));
  select.onchange = () => choose(select.value);
  return element('label', {}, name, select);
}

/** Starts the program at this address, with the theme that is shown. @param {string} address */
export function startAt(address) {
  restart();
  send({ do: 'theme', value: document.documentElement.dataset.theme ?? 'light' });
  return open(address);
}

/** @param {Frame} frame @param {string[]} notations @param {() => void} close */
function settings(frame, notations, close) {
  /** @param {string} code */
  const setLanguage = (code) => {
    store('language', code);
    close();
    startAt(frame.address);
  };
  /** @param {string} name */
  const setNotation = (name) => {
    const address = new URLSearchParams(frame.address);
    address.set('notation', name);
    store('notation', name);
    close();
    open(address.toString());
  };
  /** @param {string} name */
  const setTheme = (name) => {
    store('theme', name);
    send({ do: 'theme', value: name });
  };
  return [
    choice(words.notation, [['', words.ownNotation], ...notations.map((name) => [name, name])], frame.notation, setNotation),
    choice(words.theme, THEMES.map((name) => [name, words[name]]), frame.theme, setTheme),
    choice(words.language, [['en', 'English'], ['ro', 'Română']], language(), setLanguage),
  ];
}

/** The link is made before the menu shows, so that it can be copied straight from the click.
 * @param {string[]} notations */
export async function showMenu(notations) {
  const frame = await send({ do: 'link' });
  const { lesson } = frame;
  /** @type {[string, unknown, () => void][]} */
  const entries = [
    [words.open, true, () => pickFiles(openFiles)],
    [words.check, lesson, () => pickFiles((files) => checkFiles(files, false))],
    [words.checkAll, lesson && lesson.tasks.length > 1, () => pickFiles((files) => checkFiles(files, true))],
    [words.link, lesson, () => copyLink(`${location.href.split('#')[0]}#${frame.link}`)],
    [words.files, true, () => showFiles(frame)],
    [words.keys, frame.keys.includes('F1'), () => press('F1')],
  ];
  const buttons = entries.filter(([, isOffered]) => isOffered).map(([name, , run]) => button(name, () => {
    dialog.close();
    run();
  }));
  const dialog = showDialog(words.menu, [element('div', { className: 'list' }, ...buttons),
    element('div', { className: 'settings' }, ...settings(frame, notations, () => dialog.close()))]);
}
