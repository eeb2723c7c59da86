// The values that the syntaxes spell alike.

import { isCalendarDate, type CalendarDate } from '@kontor/domain/calendar';
import type { CashDiscount, Invoice } from '@kontor/domain/exchange';
import { compact } from '@kontor/domain/identifiers';
import { decimal, Money } from '@kontor/domain/money';
import { requireValue, type XmlElement } from '../xml/index.ts';

type Parent = XmlElement | undefined;

const NUMBER = /^[+-]?(\d{1,13}(\.\d{0,12})?|\.\d{1,12})$/;
/** Of UNTDID 1001. */
const CREDIT_NOTES = new Set(['81', '83', '261', '262', '296', '308', '381', '396', '532']);
/** As XRechnung writes it into the terms of payment. */
const CASH_DISCOUNT =
  /#SKONTO#TAGE=(\d{1,3})#PROZENT=(\d\d?(?:\.\d{1,4})?)#(?:BASISBETRAG=(-?\d{1,13}\.\d\d)#)?/g;

const toNumber = (text: string): string | undefined =>
  NUMBER.test(text) ? decimal(text).toFixed() : undefined;
const toAmount = (text: string): Money | undefined =>
  NUMBER.test(text) ? Money.round(text) : undefined;

function toDate(text: string): CalendarDate | undefined {
  const date = text.replace(/^(\d{4})-?(\d\d)-?(\d\d)(Z|[+-]\d\d:\d\d|T.*)?$/, '$1-$2-$3');
  return isCalendarDate(date) ? date : undefined;
}

/** What is missing is undefined; what is there must be readable. */
function optional<Value>(parse: (text: string) => Value | undefined) {
  return (element: Parent, ...paths: string[]): Value | undefined =>
    element?.text(...paths) === undefined ? undefined : requireValue(element, paths, parse);
}

export const numberIn = optional(toNumber);
export const amountIn = optional(toAmount);

/** Some senders fill a date that they lack with the year 1. */
export function dateIn(element: Parent, ...paths: string[]): CalendarDate | undefined {
  return element?.text(...paths)?.startsWith('0001')
    ? undefined
    : optional(toDate)(element, ...paths);
}

export function requireAmount(element: XmlElement, ...paths: string[]): Money {
  return requireValue(element, paths, toAmount);
}

export function requireDate(element: XmlElement, ...paths: string[]): CalendarDate {
  return requireValue(element, paths, toDate);
}

export function requireText(element: XmlElement, ...paths: string[]): string {
  return requireValue(element, paths, (text) => text.replace(/\s+/g, ' '));
}

export function requireCurrency(element: XmlElement, ...paths: string[]): string {
  return requireValue(element, paths, (text) => (/^[A-Z]{3}$/.test(text) ? text : undefined));
}

export function identifier(text: string | undefined): string | undefined {
  return text && compact(text);
}

/** A total may stand once more in the currency in which the tax is owed. */
export function inCurrency(elements: XmlElement[], path: string, currency: string): Parent {
  const stated = (element: XmlElement): string | undefined =>
    (path ? element.first(path) : element)?.attributes.currencyID;
  return elements.find((element) => (stated(element) ?? currency) === currency);
}

export function ownAmount(element: Parent): Money | undefined {
  return element && toAmount(element.content);
}

export function kindOf(typeCode: string): Invoice['kind'] {
  return CREDIT_NOTES.has(typeCode) ? 'credit-note' : 'invoice';
}

export function discountsIn(terms: readonly string[]): CashDiscount[] {
  return Array.from(terms.join('\n').matchAll(CASH_DISCOUNT), ([, days, percent = '0', base]) => ({
    days: Number(days),
    percent: decimal(percent).toFixed(),
    base: base === undefined ? undefined : Money.of(base),
  }));
}

/** Without the codes that are meant for programs. */
export function readableNotes(texts: readonly string[]): string[] {
  return texts
    .map((text) => text.replace(CASH_DISCOUNT, '').replace(/^#[A-Z]{3}#/, ''))
    .map((text) =>
      text
        .replace(/[ \t]+/g, ' ')
        .replace(/ ?\n\s*/g, '\n')
        .trim(),
    )
    .filter(Boolean);
}
