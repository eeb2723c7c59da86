// Movements that do not fit the asset or each other.

import { formatDate, type CalendarDate, type FiscalYear } from '../../calendar/index.ts';
import { defineError } from '../../errors/index.ts';
import { beforeAcquisition } from './check-facts.ts';
import type { AssetFacts } from '../facts.ts';
import { fiscalYearOn } from '../fiscal-years.ts';
import { INFLOWS, type Movement } from '../movements.ts';

const afterDisposal = defineError('asset-disposed', (date: CalendarDate) => ({
  de: `Die Anlage ist am ${formatDate(date, 'de')} abgegangen. Wählen Sie ein früheres Datum oder nehmen Sie den Abgang zurück.`,
  en: `The asset left on ${formatDate(date, 'en')}. Choose an earlier date or undo the disposal.`,
}));

const movedLater = defineError('asset-moved-later', (date: CalendarDate) => ({
  de: `Es gibt eine Bewegung am ${formatDate(date, 'de')}, die nach dem Abgang läge. Nehmen Sie sie zurück oder ändern Sie das Datum.`,
  en: `A movement on ${formatDate(date, 'en')} would come after the disposal. Undo it or change the date.`,
}));

const beforeTakeover = defineError('asset-date-before-takeover', (date: CalendarDate) => ({
  de: `Das Datum liegt vor der Übernahme der Anlage am ${formatDate(date, 'de')}. Wählen Sie ein späteres.`,
  en: `The date is before the asset was taken over on ${formatDate(date, 'en')}. Choose a later one.`,
}));

const additionTooLate = defineError('asset-addition-too-late', () => ({
  de: 'Einen Zugang gibt es nur im Jahr der Anschaffung. Erfassen Sie später eine Nachaktivierung.',
  en: 'An addition belongs in the year of acquisition. Enter subsequent cost after that.',
}));

const poolClosed = defineError('asset-pool-closed', () => ({
  de: 'Spätere Kosten gehören in den Sammelposten ihres eigenen Jahres (§ 6 Abs. 2a EStG). Legen Sie dafür eine Anlage an.',
  en: 'Later cost belongs in the pool of its own year (§ 6 Abs. 2a EStG). Add an asset for it.',
}));

const notAtEitherEnd = defineError('asset-date-within-year', (p: FiscalYear) => ({
  de: `Wählen Sie den ${formatDate(p.start, 'de')} (wirkt vor der AfA des Jahres) oder den ${formatDate(p.end, 'de')} (wirkt danach).`,
  en: `Choose ${formatDate(p.start, 'en')} (before the year's depreciation) or ${formatDate(p.end, 'en')} (after it).`,
}));

const manualTwice = defineError('asset-manual-twice', () => ({
  de: 'Für dieses Jahr gibt es schon eine manuelle AfA. Nehmen Sie sie zuerst zurück.',
  en: 'This year already has a manual depreciation. Undo that one first.',
}));

const startInOtherYear = defineError('asset-start-in-other-year', () => ({
  de: 'Der AfA-Beginn muss im Wirtschaftsjahr der Bewegung liegen.',
  en: 'Depreciation must start in the fiscal year of the movement.',
}));

/** The movements come in the order of entry. */
export function checkMovements(
  facts: AssetFacts,
  movements: readonly Movement[],
  fiscalYears: readonly FiscalYear[],
): void {
  const manualYears = new Set<CalendarDate>();
  for (const [index, movement] of movements.entries()) {
    const year = fiscalYearOn(fiscalYears, movement.date);
    checkDate(facts, movement, year);
    checkAgainstDisposal(movement, movements.slice(0, index));
    if (movement.kind !== 'manual') continue;
    if (manualYears.has(year.start)) throw manualTwice().at('date');
    manualYears.add(year.start);
  }
}

function checkDate(facts: AssetFacts, { kind, date, start }: Movement, year: FiscalYear): void {
  const { acquired, takeover, method } = facts;
  if (date < acquired) throw beforeAcquisition(acquired).at('date');
  if (takeover && date < takeover.date) throw beforeTakeover(takeover.date).at('date');
  if (start && (start < year.start || year.end < start)) throw startInOtherYear().at('start');

  const isLaterYear = acquired < year.start;
  if (isLaterYear && kind === 'addition') throw additionTooLate().at('date');
  if (isLaterYear && method === 'pool' && INFLOWS.includes(kind)) throw poolClosed().at('date');

  const ends = { start: isLaterYear ? year.start : acquired, end: year.end };
  if ((kind === 'unscheduled' || kind === 'write-up') && date !== ends.start && date !== ends.end) {
    throw notAtEitherEnd(ends).at('date');
  }
}

function checkAgainstDisposal(movement: Movement, earlier: readonly Movement[]): void {
  const disposal = earlier.find(({ kind }) => kind === 'disposal');
  if (disposal && (movement.kind === 'disposal' || movement.date >= disposal.date)) {
    throw afterDisposal(disposal.date).at('date');
  }
  const later = earlier.find(({ kind, date }) => kind !== 'manual' && date > movement.date);
  if (movement.kind === 'disposal' && later) throw movedLater(later.date).at('date');
}
