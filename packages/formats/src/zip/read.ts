// Unpacks within a limit, whatever sizes the archive claims. Unlike fflate, it tests the checksums.

import { crc32, inflateRawSync } from 'node:zlib';
import { FILE_LIMITS, fileTooLarge } from '../text/index.ts';

export interface ZipEntry {
  readonly name: string;
  readonly content: Buffer;
}

const END_OF_DIRECTORY = Buffer.from('PK\x05\x06', 'latin1');
const LOCAL_HEADER_LENGTH = 30;
const DIRECTORY_HEADER = { signature: 0x02014b50, length: 46 };
const STORED = 0;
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
    LOCAL_HEADER_LENGTH +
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
