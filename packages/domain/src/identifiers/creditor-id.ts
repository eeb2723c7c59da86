const FORM = /^([A-Z]{2})(\d{2})[A-Z0-9]{3}([A-Z0-9]{1,28})$/;
const LENGTHS: Readonly<Record<string, number>> = { AT: 18, DE: 18 };

/** A SEPA creditor identifier (EPC262-08). Its business code, places 5 to 7, is not checked. */
export function isCreditorId(identifier: string): boolean {
  const [, country, check, national] = FORM.exec(identifier) ?? [];
  if (!country || identifier.length !== (LENGTHS[country] ?? identifier.length)) return false;
  const digits = Array.from(`${national}${country}00`, (one) => Number.parseInt(one, 36)).join('');
  return 98n - (BigInt(digits) % 97n) === BigInt(check ?? 0);
}
