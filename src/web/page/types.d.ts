// What the C program writes (elements.c and pictures.c), and what passes to and from the worker.
// Truth values are 0 and 1, and 4294967295 stands for "none".

/** A text, its role, its light, and the number of its hit if one can ask about it. */
type Span = [string, string, string, number?];
type Line = Span[];
type Ends = [number, number, number, number];

interface Figure {
  width: number;
  height: number;
  boxes: { ends: Ends; lowerPart?: number; look: string }[];
  strokes: { ends: Ends; kind: string; look: string }[];
  texts: { x: number; y: number; isCentred: number; line: Line }[];
}

interface Table {
  kind: 'list' | 'grid' | 'prose' | 'menu';
  rowCount: number;
  widths: number[];
  fixed: number;
  flushRight: number;
  divider: number;
  focusRow: number;
  focusColumn: number;
  points: number;
  /** The first column and row that are given, beside the fixed columns, and the ends of both. */
  window: Ends;
  parts: Line[];
  head?: Line[];
  rows: Line[][];
}

type Sheet = { title: Line; footer: Line[]; figure?: Figure } & Table;
type Pane = Sheet & { id: number; isMain: number; isGrammar: number };
type Block = { block: 'heading' | 'item' | 'text'; number: number; line: Line } | ({ block: 'sheet' } & Sheet);

interface CommandButton {
  name: string;
  key: string;
  isAtHand: number;
}

interface Frame {
  place: 'between' | 'start' | 'lesson' | 'practice' | 'sheet' | 'editor';
  address: string;
  theme: string;
  notation: string;
  delay?: number;
  lesson?: { title: string; file: string; tasks: string[]; task: number; step: number; stepCount: number };
  heading: Line;
  status: Line;
  tabs: Line[];
  tab: number;
  notes: Line[];
  document?: Block[];
  panes: Pane[];
  focus: number;
  text?: string;
  input?: string;
  prompt?: Line;
  buttons: CommandButton[];
  keys: string[];
  scrollKeys: string[];
  /** These answer the first message, "adopt" and "link". */
  words?: Record<string, string>;
  notations?: string[];
  adopted?: string;
  link?: string;
}

type Message = { do: string } & Record<string, string | number>;

/** Files by their paths; null is one that is gone. */
type FileChanges = Record<string, Uint8Array | null>;

interface Load {
  wasm: Uint8Array;
  files: Record<string, Uint8Array>;
  environment: Record<string, string>;
}

interface ToWorker {
  load?: Load;
  files: FileChanges;
  query: string;
}

type FromWorker =
  | { kind: 'frame'; json: string; files: FileChanges }
  | { kind: 'status'; text: string }
  | { kind: 'download'; name: string; bytes: Uint8Array }
  | { kind: 'failure'; text: string };

/** The part of Emscripten's module that is used. */
interface Compiled {
  FS: {
    stat(path: string): { ino: number; size: number; mtime: Date; mode: number };
    isDir(mode: number): boolean;
    readdir(path: string): string[];
    readFile(path: string): Uint8Array;
    writeFile(path: string, bytes: Uint8Array): void;
    createPath(root: string, path: string, reads: boolean, writes: boolean): void;
    analyzePath(path: string): { exists: boolean };
    chmod(path: string, mode: number): void;
    unlink(path: string): void;
    chdir(path: string): void;
  };
  ENV: Record<string, string>;
  UTF8ToString(pointer: number): string;
  allocateUTF8(text: string): number;
  _Web_answer(pointer: number): number;
  _free(pointer: number): void;
}

interface Host {
  showStatus(text: string): void;
  download(path: string): void;
  openArchive(bytes: Uint8Array): number;
  member(index: number): { name: string; size: number };
  unpack(index: number): Uint8Array | null;
  parseXml(bytes: Uint8Array): string;
}

declare function createLrtutor(settings: object): Promise<Compiled>;

// What imports.js finds around it.
declare const Module: { host: Host };
declare const HEAPU8: Uint8Array;
declare const LibraryManager: { library: object };
declare function mergeInto(library: object, more: object): void;
declare function UTF8ToString(pointer: number): string;
declare function allocateUTF8(text: string): number;
