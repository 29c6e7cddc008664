// Zip and XML, for which the terminal program has libzip and Expat.
import { unzipSync } from 'fflate';
import sax from 'sax';

const NONE = 0xFFFFFFFF;

/** @type {Uint8Array} */
let archive = new Uint8Array();
/** @type {{name: string, size: number}[]} */
let members = [];

/** Gives the number of members. @param {Uint8Array} bytes */
export function openArchive(bytes) {
  archive = bytes;
  members = [];
  try {
    unzipSync(bytes, {
      filter({ name, originalSize }) {
        members.push({ name, size: Math.min(originalSize, NONE) });
        return false;
      },
    });
    return members.length;
  } catch {
    return NONE;
  }
}

/** @param {number} index */
export const member = (index) => members[index];

/** Gives null unless the member has the size that the archive names. @param {number} index */
export function unpack(index) {
  let at = 0;
  try {
    const [bytes] = Object.values(unzipSync(archive, { filter: () => at++ === index }));
    return bytes.length === members[index].size ? bytes : null;
  } catch {
    return null;
  }
}

/** @param {Uint8Array} bytes */
function decodeXml(bytes) {
  if (bytes[0] >= 0xFE)
    return new TextDecoder(bytes[0] === 0xFE ? 'utf-16be' : 'utf-16le').decode(bytes);
  const head = new TextDecoder().decode(bytes.subarray(0, 100));
  return new TextDecoder(/encoding=["']([\w-]+)/.exec(head)?.[1]).decode(bytes);
}

/** Gives a line for each event, in the form that xml_parser.c reads. @param {Uint8Array} bytes */
export function parseXml(bytes) {
  const parser = sax.parser(true, { position: true });
  /** @type {string[]} */
  const lines = [];
  /** @param {string} kind @param {string} text @param {string[]} attributes */
  const add = (kind, text, attributes = []) => {
    const fields = [[kind, text], ['line', String(parser.line + 1)]];
    lines.push(new URLSearchParams([...fields, ...attributes.map((part) => ['attribute', part])]).toString());
  };
  let depth = 0;
  parser.onopentag = (tag) => {
    depth++;
    add('opens', tag.name, Object.entries(tag.attributes).flat().map(String));
  };
  parser.onclosetag = (name) => {
    depth--;
    add('closes', name);
  };
  parser.ontext = parser.oncdata = (text) => {
    if (depth > 0)
      add('says', text);
  };
  parser.ondoctype = () => add('doctype', '');
  parser.onerror = (error) => {
    throw error;
  };
  try {
    parser.write(decodeXml(bytes)).close();
  } catch (error) {
    add('error', error instanceof Error ? error.message.split('\n')[0] : '');
  }
  return lines.join('\n');
}
