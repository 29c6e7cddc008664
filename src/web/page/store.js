// The user's files, kept in the browser under the paths at which the program sees them, and the
// page's settings. They are held here too, so that a browser that stores nothing loses them only
// when the page is closed.

const PREFIX = 'lrtutor:';

/** What this tab last saw or wrote, by name. A file is a string with a character for each byte.
 * @type {Map<string, string>} */
const known = new Map();
/** The names that the browser would not take. @type {Set<string>} */
const unkept = new Set();

/** @param {Uint8Array} bytes */
export function binaryOf(bytes) {
  let binary = '';
  for (let at = 0; at < bytes.length; at += 8192)
    binary += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return binary;
}

/** @param {string} binary */
export function bytesOf(binary) {
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++)
    bytes[i] = binary.charCodeAt(i);
  return bytes;
}

/** @param {string} name */
function stored(name) {
  try {
    return unkept.has(name) ? known.get(name) : localStorage.getItem(PREFIX + name) ?? undefined;
  } catch {
    return known.get(name);
  }
}

function storedPaths() {
  try {
    return Object.keys(localStorage).filter((key) => key.startsWith(`${PREFIX}/`))
      .map((key) => key.slice(PREFIX.length));
  } catch {
    return [];
  }
}

/** @param {string} name @param {string | undefined} value */
function note(name, value) {
  if (value === undefined)
    known.delete(name);
  else
    known.set(name, value);
}

/** Stores a value, or removes it. @param {string} name @param {string | undefined} value */
export function store(name, value) {
  note(name, value);
  try {
    if (value === undefined)
      localStorage.removeItem(PREFIX + name);
    else
      localStorage.setItem(PREFIX + name, value);
    unkept.delete(name);
  } catch {
    unkept.add(name);
  }
}

export const setting = stored;
export const hasUnkeptFiles = () => [...unkept].some((name) => name.startsWith('/'));
export const keptPaths = () => [...known.keys()].filter((name) => name.startsWith('/')).sort();

/** @param {string} path */
export const keptBytes = (path) => bytesOf(known.get(path) ?? '');

/** Gives the files that another tab has changed since this one looked, or with `wantsAll` all.
 * @param {boolean} wantsAll */
export function foreignChanges(wantsAll) {
  /** @type {FileChanges} */
  const changes = {};
  for (const path of new Set([...keptPaths(), ...storedPaths()])) {
    const value = stored(path);
    if (value !== known.get(path) || wantsAll)
      changes[path] = value === undefined ? null : bytesOf(value);
    note(path, value);
  }
  return changes;
}

/** Stores a file, unless another tab has changed it meanwhile. Tells whether it did.
 * @param {string} path @param {Uint8Array | null} bytes */
export function keepFile(path, bytes) {
  const isFree = stored(path) === known.get(path) || stored(path) === undefined;
  if (isFree)
    store(path, bytes ? binaryOf(bytes) : undefined);
  return isFree;
}
