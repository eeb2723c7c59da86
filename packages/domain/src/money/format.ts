import type { Language } from '../wording/index.ts';
import { decimal, type Numeric } from './decimal.ts';
import type { Money } from './money.ts';

const MARKS = { de: { thousands: '.', point: ',' }, en: { thousands: ',', point: '.' } };

/** Groups the thousands and keeps every decimal the value has, but at least `minDecimals`. */
export function formatNumber(value: Numeric, language: Language, minDecimals = 0): string {
  const exact = decimal(value);
  const { thousands, point } = MARKS[language];
  const decimals = Math.max(minDecimals, exact.decimalPlaces());
  const [whole = '', fraction] = exact.toFixed(decimals).split('.');
  const grouped = whole.replace(/\B(?=(\d{3})+$)/g, thousands);
  return fraction ? grouped + point + fraction : grouped;
}

export function formatMoney(amount: Money | string, language: Language): string {
  return formatNumber(amount.toString(), language, 2);
}
