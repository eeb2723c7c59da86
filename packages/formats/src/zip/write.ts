import { Zip, ZipDeflate, zipSync } from 'fflate';
import type { ZipEntry } from './read.ts';

export interface StreamedEntry {
  readonly name: string;
  readonly parts: AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
}

/** The first day that the format knows, so that the same entries give the same bytes. */
const NO_DATE = '1980-01-01T12:00';

/** Stores the entries as they are. */
export function zip(entries: readonly ZipEntry[]): Buffer {
  const files = Object.fromEntries(entries.map(({ name, content }) => [name, content]));
  const archive = zipSync(files, { level: 0, mtime: NO_DATE });
  return Buffer.from(archive.buffer, archive.byteOffset, archive.length);
}

/** Compresses each part as it comes, so only the archive is held in memory. */
export async function zipStreams(entries: readonly StreamedEntry[]): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  const archive = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  for (const { name, parts } of entries) {
    const file = Object.assign(new ZipDeflate(name), { mtime: NO_DATE });
    archive.add(file);
    for await (const part of parts) file.push(part);
    file.push(new Uint8Array(), true);
  }
  archive.end();
  return Buffer.concat(chunks);
}
