// A backup is gzipped text: a line of JSON about the whole, then for each table a line of JSON,
// its rows as PostgreSQL's COPY writes them, and `\.`. A last line says that nothing is missing.

import { pipeline, type Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { defineError, KontorError } from '@kontor/domain/errors';
import { wording } from '@kontor/domain/wording';
import { z } from 'zod';

export const FORMAT = { format: 'kontor-backup', version: 1 } as const;
export const END_OF_ROWS = '\\.\n';
export const END = `${JSON.stringify({ end: true })}\n`;

const heading = z.object({
  format: z.literal(FORMAT.format),
  version: z.int(),
  createdAt: z.iso.datetime(),
  scope: z.enum(['installation', 'company']),
  migrations: z.array(z.object({ name: z.string(), checksum: z.string() })).min(1),
});
export type Heading = z.output<typeof heading>;

const section = z.object({ table: z.string(), columns: z.array(z.string()).min(1) });
export type Section = z.output<typeof section>;

/** A stored file of the largest size is one line, in hexadecimal. */
const LONGEST_LINE = 512 * 2 ** 20;
const LINE_FEED = 10;

export const backupDamaged = defineError('backup-damaged', () =>
  wording(
    'Die Datei ist keine Sicherung von Kontor, oder sie ist beschädigt oder unvollständig. Es wurde nichts verändert.',
    'The file is not a backup of Kontor, or it is damaged or incomplete. Nothing was changed.',
  ),
);

export const backupNewer = defineError('backup-newer', () =>
  wording(
    'Die Sicherung stammt von einer neueren Version. Aktualisieren Sie zuerst Kontor.',
    'The backup is from a newer version. Update Kontor first.',
  ),
);

export class BackupReader {
  private readonly lines: AsyncGenerator<Buffer>;

  constructor(file: Readable) {
    this.lines = linesOf(pipeline(file, createGunzip(), () => undefined));
  }

  async heading(): Promise<Heading> {
    const parsed = parse(heading, await this.nextLine());
    if (parsed.version > FORMAT.version) throw backupNewer();
    return parsed;
  }

  /** Undefined after the last one. */
  async nextSection(): Promise<Section | undefined> {
    const line = await this.nextLine();
    if (String(line) !== END) return parse(section, line);
    // Only reading to the very end has gzip compare its checksum.
    if (!(await this.lines.next()).done) throw backupDamaged();
    return undefined;
  }

  /** The rows of the current section, many at a time. */
  async *rows(): AsyncGenerator<Buffer> {
    const end = Buffer.from(END_OF_ROWS);
    let batch: Buffer[] = [];
    let size = 0;
    for (let line = await this.nextLine(); !line.equals(end); line = await this.nextLine()) {
      batch.push(line);
      size += line.length;
      if (size < 2 ** 16) continue;
      yield Buffer.concat(batch);
      [batch, size] = [[], 0];
    }
    if (size > 0) yield Buffer.concat(batch);
  }

  private async nextLine(): Promise<Buffer> {
    const next = await this.lines.next();
    if (next.done) throw backupDamaged();
    return next.value;
  }
}

function parse<Value>(schema: z.ZodType<Value>, line: Buffer): Value {
  try {
    return schema.parse(JSON.parse(String(line)));
  } catch {
    throw backupDamaged();
  }
}

/** Each with its line feed. */
async function* linesOf(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let pieces: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of chunks) {
      let start = 0;
      for (let end = chunk.indexOf(LINE_FEED); end >= 0; end = chunk.indexOf(LINE_FEED, start)) {
        const last = chunk.subarray(start, end + 1);
        yield size > 0 ? Buffer.concat([...pieces, last]) : last;
        [pieces, size, start] = [[], 0, end + 1];
      }
      pieces.push(chunk.subarray(start));
      size += chunk.length - start;
      if (size > LONGEST_LINE) throw backupDamaged();
    }
  } catch (error) {
    throw error instanceof KontorError ? error : backupDamaged();
  }
}
