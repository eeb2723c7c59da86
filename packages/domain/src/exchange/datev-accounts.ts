import { defineError } from '../errors/index.ts';
import type { AccountReference } from './new-account.ts';

const CHART_DIGITS = 4;

const numberUnusable = defineError('datev-account-unusable', (p: { number: string }) => ({
  de: `Das Konto ${p.number} wäre ohne seine führende Null ein anderes. Buchen Sie es in DATEV auf ein Konto um, das nach der vierten Stelle nur Nullen hat.`,
  en: `Without its leading zero the account ${p.number} would be another one. In DATEV, move it to an account with only zeros after its fourth digit.`,
}));

/**
 * A partner has one digit more than a ledger account. Longer ledger accounts are the chart's
 * with digits appended: of five digits, 84000 is 8400 and 84001 is an account of its own.
 */
export function datevAccount(digits: string, accountLength: number): AccountReference {
  if (digits.length > accountLength) {
    return { number: digits, partnerKind: /^[7-9]/.test(digits) ? 'supplier' : 'customer' };
  }
  const number = digits.padStart(accountLength, '0');
  if (/^0*$/.test(number.slice(CHART_DIGITS))) return { number: number.slice(0, CHART_DIGITS) };
  if (number.startsWith('0')) throw numberUnusable({ number });
  return { number };
}
