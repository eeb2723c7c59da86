import * as fc from 'fast-check';

const TELLING_BYTES = Array.from('";,.\n\r\t-09E<>', (character) => character.charCodeAt(0));

/** A file with a few bytes overwritten, inserted or removed, and sometimes cut short. */
export function damaged(original: Uint8Array): fc.Arbitrary<Uint8Array> {
  const position = fc.noBias(fc.nat(original.length));
  const byte = fc.oneof(fc.constantFrom(...TELLING_BYTES), fc.nat(255));
  const edit = fc.tuple(position, fc.nat(3), fc.array(byte, { maxLength: 3 }));
  const length = fc.oneof(fc.constant(Infinity), fc.constant(Infinity), position);
  return fc.tuple(fc.array(edit, { maxLength: 4 }), length).map(([edits, end]) => {
    const bytes = Array.from(original);
    for (const [at, removed, inserted] of edits) bytes.splice(at, removed, ...inserted);
    return Uint8Array.from(bytes.slice(0, end));
  });
}
