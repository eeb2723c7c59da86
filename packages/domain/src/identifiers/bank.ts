import { isValidBIC, isValidIBAN } from 'ibantools';

/** Identifiers are printed in groups and typed in any case; they are stored compact. */
export function compact(identifier: string): string {
  return identifier.replace(/\s/g, '').toUpperCase();
}

export function isIban(iban: string): boolean {
  return isValidIBAN(iban);
}

export function isBic(bic: string): boolean {
  return isValidBIC(bic);
}

export function formatIban(iban: string): string {
  return iban.replace(/(.{4})(?=.)/g, '$1 ');
}
