// Runs the C program. It sees a file system in memory, and what it changes in the kept folders is
// handed back with each page.
import * as formats from './formats.js';

const KEPT_FOLDERS = ['/work', '/state/lrtutor'];

export class Program {
  /** @type {Map<string, string>} */
  #stamps = new Map();
  #module;

  /** @param {Compiled} module */
  constructor(module) {
    this.#module = module;
  }

  /** @param {Load} load @param {(message: FromWorker) => void} tell */
  static async start(load, tell) {
    /** @type {Host} */
    const host = {
      ...formats,
      showStatus: (text) => tell({ kind: 'status', text }),
      download: (path) => tell({ kind: 'download', name: path, bytes: program.#takeSaved(path) }),
    };
    /** @param {Compiled} module */
    const prepare = (module) =>
      Object.assign(module.ENV, { LANG: 'C.UTF-8', XDG_STATE_HOME: '/state' }, load.environment);
    const module = await createLrtutor({ host, wasmBinary: load.wasm, preRun: [prepare] });
    const program = new Program(module);
    KEPT_FOLDERS.forEach((folder) => module.FS.createPath('/', folder.slice(1), true, true));
    module.FS.chdir('/work');
    program.putFiles(load.files);

    // What comes with the page is read-only, and so is copied before it is edited.
    Object.keys(load.files).forEach((path) => module.FS.chmod(path, 0o444));
    return program;
  }

  /** Only grammars stay in the browser as well, since only they can be opened again.
   * @param {string} path */
  #takeSaved(path) {
    const bytes = this.#module.FS.readFile(path);
    if (!path.endsWith('.g'))
      this.#module.FS.unlink(path);
    return bytes;
  }

  /** @param {string} path */
  #stampOf(path) {
    const status = this.#module.FS.stat(path);
    return `${status.ino} ${status.size} ${status.mtime.getTime()}`;
  }

  /** @param {string} folder @returns {string[]} */
  #filesIn(folder) {
    const fs = this.#module.FS;
    const paths = fs.readdir(folder).filter((name) => name[0] !== '.').map((name) => `${folder}/${name}`);
    return paths.flatMap((path) => (fs.isDir(fs.stat(path).mode) ? this.#filesIn(path) : path));
  }

  /** @param {FileChanges} files */
  putFiles(files) {
    const fs = this.#module.FS;
    for (const [path, bytes] of Object.entries(files)) {
      this.#stamps.delete(path);
      if (fs.analyzePath(path).exists)
        fs.unlink(path);
      if (!bytes)
        continue;
      fs.createPath('/', path.slice(1, path.lastIndexOf('/')), true, true);
      fs.writeFile(path, bytes);
      if (KEPT_FOLDERS.some((folder) => path.startsWith(`${folder}/`)))
        this.#stamps.set(path, this.#stampOf(path));
    }
  }

  /** Gives what the program has written or removed since this was last asked. */
  changedFiles() {
    const before = this.#stamps;
    const paths = KEPT_FOLDERS.flatMap((folder) => this.#filesIn(folder));
    this.#stamps = new Map(paths.map((path) => [path, this.#stampOf(path)]));
    /** @type {FileChanges} */
    const changes = {};
    for (const path of new Set([...before.keys(), ...paths]))
      if (before.get(path) !== this.#stamps.get(path))
        changes[path] = this.#stamps.has(path) ? this.#module.FS.readFile(path) : null;
    return changes;
  }

  /** Gives the page after this message, as JSON. @param {string} query */
  answer(query) {
    const message = this.#module.allocateUTF8(query);
    const reply = this.#module._Web_answer(message);
    this.#module._free(message);
    if (!reply)
      throw new Error('out of memory');
    return this.#module.UTF8ToString(reply);
  }
}
