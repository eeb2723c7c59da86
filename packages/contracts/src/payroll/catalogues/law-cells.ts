// The parts of a legal table, in words.

import { inEachLanguage, type Wording } from '@kontor/domain/wording';
import { labels } from '../records/field.ts';

const NAMES: Record<string, Wording> = labels({
  upTo: ['bis', 'up to'],
  percent: ['Prozent', 'percent'],
  position: ['Position', 'position'],
  employee: ['Dienstnehmer', 'employee'],
  employer: ['Dienstgeber', 'employer'],
  full: ['Vollversichert', 'Fully insured'],
  apprentice: ['Lehrling', 'Apprentice'],
  marginal: ['Geringfügig', 'Marginal'],
  startedFrom: ['Eintritt ab', 'entry from'],
  oneChild: ['Ein Kind', 'One child'],
  twoChildren: ['Zwei Kinder', 'Two children'],
  eachFurther: ['Jedes weitere', 'Each further one'],
  minor: ['Minderjährig', 'Minor'],
  adult: ['Volljährig', 'Adult'],
  adultAge: ['Altersgrenze', 'Age limit'],
  shares: ['Anteil', 'Share'],
  small: ['Klein', 'Small'],
  large: ['Groß', 'Large'],
  fromKm: ['ab km', 'from km'],
  upToKm: ['bis km', 'up to km'],
  bands: ['Stufe', 'band'],
  monthly: ['im Monat', 'a month'],
  month: ['Monat', 'Month'],
  day: ['Tag', 'Day'],
  limit: ['Höchstbetrag', 'limit'],
  firstMonth: ['Ab Monat', 'From month'],
  whollyFree: ['Auch beitragsfrei', 'Free of contributions too'],
  rate: ['Satz', 'Rate'],
  unitsAYear: ['Menge im Jahr', 'Quantity a year'],
  moreThan: ['Mehr als', 'More than'],
  fullDay: ['Voller Tag', 'Full day'],
  usual: ['Normal', 'Usual'],
  lowEmission: ['Schadstoffarm', 'Low emission'],
  zeroEmission: ['Emissionsfrei', 'Zero emission'],
  registeredFrom: ['zugelassen ab', 'registered from'],
  grams: ['Gramm', 'grams'],
  years: ['Jahre', 'years'],
  months: ['Monate', 'months'],
  ceilings: ['Höchstbeitragsgrundlagen', 'Ceilings'],
  ceilingsATwelfth: ['Höchstbeitragsgrundlagen je Zwölftel', 'Ceilings for each twelfth'],
  floor: ['Sockelbetrag', 'Floor'],
  amount: ['Betrag', 'Amount'],
  fullUpTo: ['Voll bis', 'In full up to'],
  noneFrom: ['Entfällt ab', 'None from'],
  withinMonths: ['Binnen Monaten', 'Within months'],
  firstEmployees: ['Erste Dienstnehmer', 'First employees'],
  raiseDivisor: ['Teiler der Erhöhung', 'Divisor of the raise'],
  dependantPercent: ['Unterhaltsgrundbetrag %', 'Dependant’s amount %'],
  mostDependants: ['Höchstens Unterhaltspflichten', 'Most dependants'],
  increasePercent: ['Steigerungsbetrag %', 'Increase %'],
  dependantIncreasePercent: ['Unterhaltssteigerung %', 'Increase for a dependant %'],
  upperMultiple: ['Vielfaches der Obergrenze', 'Multiple of the upper limit'],
  roundTo: ['Abrunden auf', 'Round down to'],
  maintenancePercent: ['Bei Unterhalt %', 'Against maintenance %'],
  cashPercent: ['In Geld %', 'In cash %'],
  first: ['Erste Zahlung', 'First payment'],
  further: ['Weitere Zahlung', 'Further payment'],
  specialPaymentsAYear: ['Sonderzahlungen im Jahr', 'Special payments a year'],
});

/** What is neither a known part nor a place in a list is a state, and named so already. */
export function cellName(path: string): Wording {
  return inEachLanguage((language) =>
    path
      .split('.')
      .map((part) =>
        /^\d+$/.test(part) ? `${Number(part) + 1}.` : (NAMES[part]?.[language] ?? part),
      )
      .join(' '),
  );
}
