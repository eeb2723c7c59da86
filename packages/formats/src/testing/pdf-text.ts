import { extractText, getDocumentProxy } from 'unpdf';

/** The text of each page. */
export async function pdfPages(pdf: Uint8Array, password?: string): Promise<string[]> {
  // The PDF reader takes over the buffer that it is given.
  const { text } = await extractText(await getDocumentProxy(new Uint8Array(pdf), { password }));
  return text;
}
