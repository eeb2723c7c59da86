// The countries of the SEPA schemes (EPC409-09), by the first two letters of their IBANs.

const EEA = new Set(
  'AT BE BG CY CZ DE DK EE ES FI FR GR HR HU IE IS IT LI LT LU LV MT NL NO PL PT RO SE SI SK'.split(
    ' ',
  ),
);
const BEYOND_EEA = new Set('AD AL CH GB GI MC MD ME MK RS SM VA'.split(' '));

export function isInSepa(iban: string): boolean {
  return EEA.has(iban.slice(0, 2)) || isBeyondEea(iban);
}

/** In SEPA, but payments there need the BIC and the payer's address. */
export function isBeyondEea(iban: string): boolean {
  return BEYOND_EEA.has(iban.slice(0, 2));
}
