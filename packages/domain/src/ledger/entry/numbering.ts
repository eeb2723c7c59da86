/** Counts the last run of digits up, keeping leading zeros: `AR-0099` is followed by `AR-0100`. */
export function nextNumber(previous: string): string {
  if (!/\d/.test(previous)) return `${previous}1`;
  return previous.replace(/\d+(?=\D*$)/, (digits) =>
    String(BigInt(digits) + 1n).padStart(digits.length, '0'),
  );
}
