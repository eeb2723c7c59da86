/** A receipt's type is told by its first bytes, never by its name or by what the sender says. */
const SIGNATURES: readonly [mediaType: string, extension: string, start: RegExp][] = [
  ['application/pdf', 'pdf', /^.{0,8}%PDF-/s],
  ['image/jpeg', 'jpg', /^\xff\xd8\xff/],
  ['image/png', 'png', /^\x89PNG\r\n/],
  ['image/webp', 'webp', /^RIFF.{4}WEBP/s],
];

export function recogniseReceipt(
  content: Buffer,
): { mediaType: string; extension: string } | undefined {
  const start = content.toString('latin1', 0, 16);
  const [mediaType, extension] = SIGNATURES.find(([, , signature]) => signature.test(start)) ?? [];
  return mediaType && extension ? { mediaType, extension } : undefined;
}
