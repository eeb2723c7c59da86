export { isSepaId, SEPA_LIMITS, sepaText, type SepaProfile } from './characters.ts';
export { partnerFault } from './checks.ts';
export { isBeyondEea } from './countries.ts';
export * from './credit-transfer.ts';
export * from './direct-debit.ts';
export type * from './order.ts';
