export { isSepaId, SEPA_LIMITS, sepaText, type SepaProfile } from './characters.ts';
export * from './credit-transfer.ts';
export type { AccountHolder, CreditTransferOrder, PostalAddress, Transfer } from './order.ts';
