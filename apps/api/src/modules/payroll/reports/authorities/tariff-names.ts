// The codes of the insurer's tariff system in words. An unknown code stands for itself.

import { labels } from '@kontor/contracts/payroll';
import type { TariffBlock } from '@kontor/domain/payroll';
import type { Language, Wording } from '@kontor/domain/wording';

type Names = Readonly<Record<string, Wording>>;

const GROUPS: Names = labels({
  B001: ['Arbeiter', 'Workers'],
  B002: ['Angestellte', 'Salaried'],
  B010: ['Geringfügige Arbeiter', 'Marginal workers'],
  B030: ['Geringfügige Angestellte', 'Marginal salaried'],
  B044: ['Angestelltenlehrlinge', 'Apprentices, salaried'],
  B045: ['Arbeiterlehrlinge', 'Apprentices, workers'],
  B051: ['Freie Dienstnehmer, Arb.', 'Free contract, workers'],
  B053: ['Freie Dienstnehmer, Ang.', 'Free contract, salaried'],
  B060: ['Geringfügige Freie, Arb.', 'Marginal free, workers'],
  B061: ['Geringfügige Freie, Ang.', 'Marginal free, salaried'],
  B999: ['Nur Vorsorgekasse', 'Severance fund only'],
});

/** In the order in which they are listed. */
const BASES: Names = labels({
  AB: ['Laufend', 'Regular'],
  AZ: ['Laufend, tatsächlich', 'Regular, as paid'],
  SZ: ['Sonderzahlung', 'Special'],
  SA: ['Sonderzahlung, tatsächlich', 'Special, as paid'],
  UU: ['Unbezahlter Urlaub', 'Unpaid leave'],
  SW: ['Schlechtwetter', 'Bad weather'],
  SO: ['Kurze Beschäftigung', 'Short employment'],
  SE: ['Service-Entgelt', 'E-card fee'],
  BV: ['Vorsorgekasse', 'Fund'],
  BB: ['BV-Beitrag', 'Fund contribution'],
});

const STANDARD = ['Beitragssatz', 'Standard rate'] as const;
const LOW_PAY = ['AV-Minderung', 'Reduction for low pay'] as const;
const BAD_WEATHER = ['KV bei Schlechtwetter', 'Health, bad weather'] as const;
const POSITIONS: Names = labels({
  T01: STANDARD,
  T02: STANDARD,
  T03: STANDARD,
  V01: ['Betriebliche Vorsorge', 'Severance fund'],
  A01: LOW_PAY,
  A02: LOW_PAY,
  A03: LOW_PAY,
  A04: LOW_PAY,
  A05: LOW_PAY,
  A25: LOW_PAY,
  A26: LOW_PAY,
  A27: LOW_PAY,
  A07: ['Neugründung: kein WF', 'New business: no housing levy'],
  A08: ['Neugründung: keine UV', 'New business: no accident cover'],
  A09: ['Keine UV ab 60', 'No accident cover from 60'],
  A10: ['Keine AV und IE', 'No unemployment, insolvency'],
  A12: ['Keine AV', 'No unemployment'],
  A15: ['PV halbiert', 'Pension halved'],
  A22: ['PV gemindert', 'Pension reduced'],
  A24: ['Neugründung: kein Zuschlag', 'New business: no supplement'],
  Z01: ['Dienstgeberabgabe', 'Charge on marginal staff'],
  Z02: ['e-card', 'E-card'],
  Z04: ['Zuschlag, jährliche Zahlung', 'Surcharge, yearly payment'],
  Z06: BAD_WEATHER,
  Z11: BAD_WEATHER,
  Z14: ['WF-Zuschlag Wien', 'Vienna housing supplement'],
});

export function tariffGroupName({ group, supplements }: TariffBlock, language: Language): string {
  return [group, ...supplements, GROUPS[group]?.[language] ?? ''].join(' ').trim();
}

export function baseName(type: string, language: Language): string {
  return BASES[type]?.[language] ?? type;
}

export function positionName(type: string, language: Language): string {
  return `${type} ${POSITIONS[type]?.[language] ?? ''}`.trim();
}

/** Sorts by base, and puts the standard rate before its reductions and surcharges. */
export function rankOf(base: string, position: string): string {
  return `${Object.keys(BASES).indexOf(base)} ${position.startsWith('T') ? 0 : 1} ${position}`;
}
