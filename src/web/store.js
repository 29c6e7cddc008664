// The user's files, kept in the browser under the paths at which the program sees them. They are
// held here too, so that a browser that stores nothing loses them only when the page is closed.

const PREFIX = 'lrtutor:';
const keptFiles = new Map();
const settings = new Map();

const binaryOf = (bytes) => Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');

function bytesOf(binary) {
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++)
    bytes[i] = binary.charCodeAt(i);
  return bytes;
}

function takeStored(key, value) {
  const name = key.slice(PREFIX.length);
  const map = name.startsWith('/') ? keptFiles : settings;
  if (value === null)
    map.delete(name);
  else
    map.set(name, map === keptFiles ? bytesOf(value) : value);
}

// Tells whether the browser took it. Null removes the entry.
function store(name, value) {
  takeStored(PREFIX + name, value);
  try {
    if (value === null)
      localStorage.removeItem(PREFIX + name);
    else
      localStorage.setItem(PREFIX + name, value);
    return true;
  } catch {
    return false;
  }
}

const keepFile = (path, bytes) => store(path, bytes && binaryOf(bytes));
const storedSetting = (name) => settings.get(name);

// What another tab stores is passed on, so that neither overwrites the other's progress.
function openStore(fileChanged) {
  try {
    for (const key of Object.keys(localStorage).filter((key) => key.startsWith(PREFIX)))
      takeStored(key, localStorage.getItem(key));
  } catch {
    return;
  }
  addEventListener('storage', ({ key, newValue }) => {
    if (!key?.startsWith(PREFIX + '/'))
      return;
    takeStored(key, newValue);
    fileChanged(key.slice(PREFIX.length));
  });
}
