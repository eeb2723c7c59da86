// The one place where bytes become text.

import { isUtf8 } from 'node:buffer';
import { defineError } from '@kontor/domain/errors';
import { wording } from '@kontor/domain/wording';
import iconv from 'iconv-lite';
import { FILE_LIMITS, fileTooLarge } from './limits.ts';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

export interface DecodedText {
  /** Composed (NFC), without a byte-order mark, and with `\n` for every line end. */
  readonly text: string;
  readonly encoding: Encoding;
}

const fileEmpty = defineError('file-empty', () =>
  wording(
    'Die Datei ist leer. Speichern Sie sie neu und laden Sie sie noch einmal hoch.',
    'The file is empty. Save it again and upload it once more.',
  ),
);

const fileNotText = defineError('file-not-text', () =>
  wording(
    'Die Datei ist keine Textdatei oder ist beschädigt. Prüfen Sie, ob Sie die richtige gewählt haben.',
    'The file is not a text file, or it is damaged. Check that you chose the right one.',
  ),
);

const encodingUnclear = defineError<{ line: number }>('file-encoding-unclear', ({ line }) =>
  wording(
    `Zeile ${line} enthält unlesbare Zeichen: Die Datei ist beschädigt, mischt Zeichensätze oder verwendet einen fremden, etwa von DOS oder Mac. Speichern Sie sie als UTF-8.`,
    `Line ${line} holds unreadable characters: the file is damaged, mixes encodings or uses a foreign one, as from DOS or Mac. Save it as UTF-8.`,
  ),
);

const BYTE_ORDER_MARKS: readonly (readonly [Encoding, readonly number[]])[] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

const SAMPLE_LENGTH = 4096;
const CONTROL = /(?![\t\n\f\r])\p{Cc}/gu;

/** Umlauts as they look when UTF-8, code page 850 or Mac Roman is read as Windows-1252. */
const MISREAD_UMLAUT = /\uFFFD|Ã[¤¶¼„–œŸ©]|â‚¬|\p{L}[„”]\p{Ll}{2}|\p{Ll}[ŠŸ]|\p{L}Ÿ\p{Ll}/u;

/** Other scripts read as Windows-1252: GBK's ü, katakana, or four signs that no word here has. */
const MISREAD_SCRIPT = /¨[¡-º]|ƒ.ƒ|(?![ÄÖÜäöüßàáâåæçèéêëíîïñóôøúùû§°·]{4})[¡-ÿ]{4}/;

export function decodeText(bytes: Uint8Array): DecodedText {
  if (bytes.length > FILE_LIMITS.bytes) throw fileTooLarge({ bytes: FILE_LIMITS.bytes });

  const encoding = detectEncoding(bytes);
  const text = withoutMarks(iconv.decode(bytes, encoding)).replace(/\r\r\n|\r\n?/g, '\n');
  if (isBinary(text)) throw fileNotText();
  if (text.trim() === '') throw fileEmpty();

  const unreadable = Math.max(text.indexOf('\0'), firstUnreadable(text, bytes, encoding));
  if (unreadable >= 0)
    throw encodingUnclear({ line: text.slice(0, unreadable).split('\n').length });
  return { text: text.normalize('NFC'), encoding };
}

/** The start of a file, whatever the rest holds, for recognising its format. */
export function peekText(bytes: Uint8Array): string {
  const start = bytes.subarray(0, SAMPLE_LENGTH);
  return withoutMarks(iconv.decode(start, detectEncoding(start))).replace(/\r\n?/g, '\n');
}

function detectEncoding(bytes: Uint8Array): Encoding {
  for (const [encoding, mark] of BYTE_ORDER_MARKS) {
    if (mark.every((byte, index) => bytes[index] === byte)) return encoding;
  }
  // In UTF-16, every other byte of Latin text is zero.
  const sample = bytes.subarray(0, SAMPLE_LENGTH);
  const isMostlyZero = (parity: number): boolean =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length > sample.length / 4;
  if (isMostlyZero(1)) return 'utf-16le';
  if (isMostlyZero(0)) return 'utf-16be';
  return isUtf8(bytes) ? 'utf-8' : 'windows-1252';
}

/** Joined files repeat the byte-order mark, and DOS programs end a file with Ctrl+Z. */
function withoutMarks(text: string): string {
  const unmarked = text.replaceAll('\uFEFF', '');
  return unmarked.endsWith('\x1a') ? unmarked.slice(0, -1) : unmarked;
}

function isBinary(text: string): boolean {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const controls = sample.match(CONTROL)?.length ?? 0;
  return text.startsWith('%PDF-') || controls > sample.length / 50;
}

function firstUnreadable(text: string, bytes: Uint8Array, encoding: Encoding): number {
  if (encoding === 'windows-1252') {
    return Math.max(text.search(MISREAD_UMLAUT), text.search(MISREAD_SCRIPT));
  }
  if (encoding === 'utf-8') return isUtf8(bytes) ? -1 : text.indexOf('\uFFFD');
  return text.isWellFormed() ? -1 : text.search(/\p{Cs}/u);
}
