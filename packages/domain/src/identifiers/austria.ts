const SV_WEIGHTS = [3, 7, 9, 0, 5, 8, 4, 2, 1, 6];

/** `LLLPDDMMYY`. The date need not exist: crowded birthdays spill into months 13 to 16. */
export function isSvNumber(number: string): boolean {
  if (!/^[1-9]\d{3}(0[1-9]|[12]\d|3[01])(0[1-9]|1[0-6])\d\d$/.test(number)) return false;
  const weighted = SV_WEIGHTS.reduce((sum, weight, at) => sum + weight * Number(number[at]), 0);
  return weighted % 11 === Number(number[3]);
}

/** Nine digits: the tax office's number, the account, and a Luhn check digit. */
export function isAustrianTaxNumber(number: string): boolean {
  if (!/^\d{9}$/.test(number)) return false;
  const terms = Array.from(number, (digit, at) => Number(digit) * (at % 2 === 1 ? 2 : 1));
  return terms.reduce((sum, term) => sum + (term > 9 ? term - 9 : term), 0) % 10 === 0;
}
