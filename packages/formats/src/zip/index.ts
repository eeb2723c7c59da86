// Just enough of the ZIP format to unpack within a limit, whatever sizes the archive claims.

import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { crc32, createDeflateRaw, inflateRawSync } from 'node:zlib';
import { FILE_LIMITS, fileTooLarge } from '../text/index.ts';

export interface ZipEntry {
  readonly name: string;
  readonly content: Buffer;
}

/** An entry whose content is held only in packed form. */
export interface DeflatedEntry {
  readonly name: string;
  readonly packed: Buffer;
  readonly size: number;
  readonly checksum: number;
}

const END_OF_DIRECTORY = Buffer.from('PK\x05\x06', 'latin1');
const LOCAL_HEADER = { signature: 0x04034b50, length: 30 };
const DIRECTORY_HEADER = { signature: 0x02014b50, length: 46 };
const STORED = 0;
const DEFLATED = 8;
const VERSION_NEEDED = 20;
/** 1 January 1980, the first day that the format knows. */
const NO_DATE = 0x21;
const SIZE_IS_ELSEWHERE = 0xffffffff;

export function isZip(bytes: Uint8Array): boolean {
  return [0x50, 0x4b, 0x03, 0x04].every((byte, at) => bytes[at] === byte);
}

/** Throws a plain error for a damaged archive and a worded one for an oversized one. */
export function unzip(bytes: Uint8Array, isWanted: (name: string) => boolean): ZipEntry[] {
  const archive = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const end = archive.lastIndexOf(END_OF_DIRECTORY);
  if (end < 0) throw new RangeError('The archive has no directory');

  const entries: ZipEntry[] = [];
  let room: number = FILE_LIMITS.unpackedBytes;
  let at = archive.readUInt32LE(end + 16);
  while (archive.readUInt32LE(at) === DIRECTORY_HEADER.signature) {
    const nameStart = at + DIRECTORY_HEADER.length;
    const nameEnd = nameStart + archive.readUInt16LE(at + 28);
    const name = archive.toString('utf8', nameStart, nameEnd);
    if (isWanted(name)) {
      const content = unpack(archive, at, room);
      room -= content.length;
      entries.push({ name, content });
    }
    at = nameEnd + archive.readUInt16LE(at + 30) + archive.readUInt16LE(at + 32);
  }
  return entries;
}

function unpack(archive: Buffer, header: number, room: number): Buffer {
  const claimed = archive.readUInt32LE(header + 24);
  const size = claimed === SIZE_IS_ELSEWHERE ? room : claimed;
  if (size > room) throw fileTooLarge({ bytes: FILE_LIMITS.unpackedBytes });

  const local = archive.readUInt32LE(header + 42);
  const start =
    local +
    LOCAL_HEADER.length +
    archive.readUInt16LE(local + 26) +
    archive.readUInt16LE(local + 28);
  const packed = archive.subarray(start, start + archive.readUInt32LE(header + 20));
  const content =
    archive.readUInt16LE(header + 10) === STORED
      ? packed.subarray(0, size)
      : inflateRawSync(packed, { maxOutputLength: Math.max(size, 1) });
  if (crc32(content) !== archive.readUInt32LE(header + 16)) throw new RangeError('Wrong checksum');
  return content;
}

export async function deflated(
  name: string,
  parts: AsyncIterable<Buffer> | Iterable<Buffer>,
): Promise<DeflatedEntry> {
  let [size, checksum] = [0, 0];
  async function* counted(): AsyncIterable<Buffer> {
    for await (const part of parts) {
      size += part.length;
      checksum = crc32(part, checksum);
      yield part;
    }
  }
  const packed = await pipeline(counted, createDeflateRaw(), buffer);
  return { name, packed, size, checksum };
}

export function zip(entries: readonly (ZipEntry | DeflatedEntry)[]): Buffer {
  const files: Buffer[] = [];
  const directory: Buffer[] = [];
  let offset = 0;
  for (const entry of entries) {
    const path = Buffer.from(entry.name);
    const { packed, size, checksum } =
      'packed' in entry
        ? entry
        : { packed: entry.content, size: entry.content.length, checksum: crc32(entry.content) };
    const local = Buffer.alloc(LOCAL_HEADER.length);
    local.writeUInt32LE(LOCAL_HEADER.signature, 0);
    local.writeUInt16LE(VERSION_NEEDED, 4);
    local.writeUInt16LE('packed' in entry ? DEFLATED : STORED, 8);
    local.writeUInt16LE(NO_DATE, 12);
    local.writeUInt32LE(checksum, 14);
    local.writeUInt32LE(packed.length, 18);
    local.writeUInt32LE(size, 22);
    local.writeUInt16LE(path.length, 26);
    files.push(local, path, packed);

    const listed = Buffer.alloc(DIRECTORY_HEADER.length);
    listed.writeUInt32LE(DIRECTORY_HEADER.signature, 0);
    local.copy(listed, 6, 4);
    listed.writeUInt32LE(offset, 42);
    directory.push(listed, path);
    offset += local.length + path.length + packed.length;
  }

  const listing = Buffer.concat(directory);
  const end = Buffer.concat([END_OF_DIRECTORY], 22);
  end.writeUInt16LE(entries.length, 8);
  end.writeUInt16LE(entries.length, 10);
  end.writeUInt32LE(listing.length, 12);
  end.writeUInt32LE(offset, 16);
  return Buffer.concat([...files, listing, end]);
}
