// Why a bank sends a payment back, by the reason codes of ISO 20022.

import { wording, type Wording } from '../wording/index.ts';

export const RETURN_REASONS: Readonly<Record<string, Wording>> = {
  AM04: wording('Keine Deckung', 'Insufficient funds'),
  AC01: wording('IBAN fehlerhaft', 'Wrong IBAN'),
  AC04: wording('Konto aufgelöst', 'Account closed'),
  AC06: wording('Konto gesperrt', 'Account blocked'),
  AC13: wording('Verbraucherkonto', "A consumer's account"),
  AG01: wording('Für dieses Konto nicht zulässig', 'Not permitted on this account'),
  AM05: wording('Doppelt eingereicht', 'Duplicate'),
  MD01: wording('Kein gültiges Mandat', 'No valid mandate'),
  MD06: wording('Erstattung verlangt', 'Refund requested'),
  MD07: wording('Kontoinhaber verstorben', 'Account holder deceased'),
  MS02: wording('Vom Kontoinhaber abgelehnt', 'Refused by the account holder'),
  MS03: wording('Ohne Angabe von Gründen', 'No reason given'),
};

/** After these, another attempt would only cost another fee. */
const FINAL_REASONS = new Set(['AC01', 'AC04', 'AC06', 'AC13', 'AG01', 'MD01', 'MD07']);

/** The debit was paid first, so the debtor's bank knows the mandate as it was sent. */
export const REFUND_REASON = 'MD06';

export function disablesAccount(reasonCode: string | null): boolean {
  return FINAL_REASONS.has(reasonCode ?? '');
}
