import { extractText } from 'unpdf';

/** The text of each page. */
export async function pdfPages(pdf: Uint8Array): Promise<string[]> {
  // The PDF reader takes over the buffer that it is given.
  const { text } = await extractText(new Uint8Array(pdf));
  return text;
}
