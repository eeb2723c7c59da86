import iconv from 'iconv-lite';

const BEYOND_WINDOWS_1252 = /[^\t\r\n -~\u00a0-\u00ff€‚„…‘’“”–—ŠšŽžŒœŸ]/gu;

/** A letter that the code page lacks loses its accent; anything else becomes a question mark. */
export function encodeWindows1252(text: string): Uint8Array {
  const plain = text.replace(
    BEYOND_WINDOWS_1252,
    (character) => /^[a-z]/i.exec(character.normalize('NFD'))?.[0] ?? '?',
  );
  return iconv.encode(plain, 'windows-1252');
}

export function oneLine(text: string, longest = Infinity): string {
  return text
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .slice(0, longest)
    .trim();
}
