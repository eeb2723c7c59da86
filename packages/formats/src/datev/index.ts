export type { DatevBooking } from './bookings.ts';
export type { DatevHeader } from './header.ts';
export type { DatevAccountName, DatevPartner } from './master-data.ts';
export * from './read.ts';
export * from './receipts.ts';
export * from './write.ts';
