import type { DunningSettings } from '@kontor/contracts/ledger/dunning';
import { addDays, formatDate, type CalendarDate } from '@kontor/domain/calendar';
import { amountOf } from '@kontor/domain/explanation';
import { ownAmounts } from '@kontor/domain/ledger';
import { ratesIn } from '@kontor/domain/ledger/dunning';
import { formatMoney, formatNumber } from '@kontor/domain/money';
import { wording, type Language, type Wording } from '@kontor/domain/wording';
import type { PlannedReminder } from '../proposal.ts';
import { frameLetter, languageOf, toAccountOf, type Letter, type Sender } from './letter.ts';

const FIRST = {
  title: wording('Zahlungserinnerung', 'Payment reminder'),
  text: wording(
    'für die folgenden Rechnungen haben wir noch keine vollständige Zahlung erhalten. Sicher ist das nur übersehen worden.',
    'We have not yet received full payment of the invoices below. No doubt they have simply been overlooked.',
  ),
};
const FURTHER = {
  title: wording('Mahnung', 'Overdue notice'),
  text: wording(
    'trotz unserer Erinnerung sind die folgenden Beträge noch offen.',
    'Despite our reminder, the amounts below are still outstanding.',
  ),
};
const LAST = {
  title: wording('Letzte Mahnung', 'Final notice'),
  text: wording(
    'die folgenden Beträge sind trotz Mahnung noch offen. Verstreicht auch diese Frist, lassen wir die Forderung ohne weitere Nachricht auf Ihre Kosten einziehen.',
    'The amounts below are still outstanding despite our reminders. If this deadline also passes, we will have the debt collected at your expense without further notice.',
  ),
};

const HEADINGS = {
  de: ['Beleg', 'Datum', 'Fällig am', 'Stufe', 'Betrag', 'Offen', 'Zinsen'],
  en: ['Document', 'Date', 'Due on', 'Level', 'Amount', 'Open', 'Interest'],
};

export function wordReminder(
  sender: Sender,
  reminder: PlannedReminder,
  date: CalendarDate,
  settings: DunningSettings,
): Letter {
  const { customer, level, currency, total } = reminder;
  const language = languageOf(customer);
  const standard = standardWording(level, settings.levels.length);
  // The company's own wording is for its own language.
  const own = language === 'de' ? settings.levels[level - 1] : undefined;
  const amount = `${formatMoney(total, language)} ${currency}`;
  const payBy = formatDate(addDays(date, settings.paymentDays), language);
  const account = toAccountOf(sender, language);
  const request = wording(
    `Bitte überweisen Sie ${amount} bis zum ${payBy}${account}. Sollten Sie inzwischen bezahlt haben, betrachten Sie dieses Schreiben als erledigt.`,
    `Please transfer ${amount} by ${payBy}${account}. If you have paid in the meantime, please disregard this letter.`,
  );
  return frameLetter(sender, customer, date, {
    title: own?.title || standard.title[language],
    opening: [own?.text || standard.text[language]],
    table: tableOf(reminder, language),
    sums: sumsOf(reminder, language),
    closing: [request[language]],
  });
}

function standardWording(level: number, levels: number): Record<'title' | 'text', Wording> {
  if (level === 1) return FIRST;
  return level < levels ? FURTHER : LAST;
}

function tableOf({ items, interest }: PlannedReminder, language: Language): string[][] {
  const rows = items
    .filter(({ listed }) => listed)
    .map((item) => [
      item.isCharge ? `${item.number} ${item.text}` : item.number,
      formatDate(item.date, language),
      item.level > 0 ? formatDate(item.dueDate, language) : '',
      item.level > 0 ? String(item.level) : '',
      formatMoney(ownAmounts(item).amount, language),
      formatMoney(item.open, language),
      item.interest ? formatMoney(amountOf(item.interest), language) : '',
    ]);
  return [HEADINGS[language], ...rows].map((row) => (interest.isZero() ? row.slice(0, -1) : row));
}

function sumsOf(reminder: PlannedReminder, language: Language): string[][] {
  const { open, interest, fee, total, currency } = reminder;
  const rates = ratesOf(reminder, language);
  const charges = [
    [wording(`Verzugszinsen, ${rates} % im Jahr`, `Interest at ${rates} % a year`), interest],
    [wording('Mahnspesen', 'Reminder fee'), fee],
  ] as const;
  const charged = charges.filter(([, amount]) => !amount.isZero());
  return [
    ...(charged.length > 0 ? [[wording('Offene Posten', 'Open items'), open] as const] : []),
    ...charged,
    [wording(`Zu zahlen in ${currency}`, `To pay in ${currency}`), total] as const,
  ].map(([label, amount]) => [label[language], formatMoney(amount, language)]);
}

function ratesOf({ items }: PlannedReminder, language: Language): string {
  const rates = items.flatMap(({ interest }) => (interest ? ratesIn(interest) : []));
  return [...new Set(rates.map((rate) => formatNumber(rate, language)))].join(' / ');
}
