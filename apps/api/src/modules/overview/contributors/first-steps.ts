import type { Right } from '@kontor/contracts/endpoint';
import { wording } from '@kontor/domain/wording';
import type { Context } from '#platform/context';
import { screenLink, type Step } from '../contributor.ts';

interface FirstStep extends Pick<Step, 'title' | 'detail'> {
  readonly screen: string;
  readonly right: Right;
  /** Filings or payments fail without it, so it is recalled after posting has begun. */
  readonly needed?: true;
  /** Undefined where the step does not apply. */
  readonly isDone: (context: Context) => Promise<boolean | undefined>;
}

const STEPS: readonly FirstStep[] = [
  {
    screen: 'company',
    right: 'company:write',
    needed: true,
    title: wording('Firmendaten ergänzen', "Complete the company's data"),
    detail: wording('Anschrift, Steuernummer und UID-Nummer', 'Address, tax number and VAT ID'),
    async isDone({ db, companyId }) {
      const { town, taxNumber } = await db.company.findUniqueOrThrow({ where: { id: companyId } });
      return Boolean(town && taxNumber);
    },
  },
  {
    screen: 'vat-settings',
    right: 'company:write',
    title: wording('Umsatzsteuer einstellen', 'Check the VAT settings'),
    detail: wording(
      'Monat oder Quartal, Soll- oder Istversteuerung',
      'Month or quarter, on invoice or on receipt',
    ),
    isDone: async ({ db, companyId }) => (await db.vatSettings.count({ where: { companyId } })) > 0,
  },
  {
    screen: 'banks',
    right: 'company:write',
    needed: true,
    title: wording('Bankkonto anlegen', 'Add a bank account'),
    detail: wording(
      'Für Kontoauszüge, Zahlungen und Mahnungen',
      'For statements, payments and reminders',
    ),
    isDone: async ({ db, companyId }) => (await db.bank.count({ where: { companyId } })) > 0,
  },
  {
    screen: 'imports',
    right: 'ledger:write',
    title: wording('Daten übernehmen', 'Bring in data'),
    detail: wording(
      'Falls es ein bisheriges Programm gibt: DATEV, BMD, Excel',
      'If there is an old program: DATEV, BMD, Excel',
    ),
    isDone: async ({ db, companyId }) => (await db.import.count({ where: { companyId } })) > 0,
  },
  {
    screen: 'partners',
    right: 'master-data:write',
    title: wording('Kunden und Lieferanten anlegen', 'Add customers and suppliers'),
    detail: wording('Oder später beim Buchen mit F9', 'Or later in voucher entry, with F9'),
    isDone: async ({ db, companyId }) => (await db.partner.count({ where: { companyId } })) > 0,
  },
  {
    screen: 'entry',
    right: 'ledger:write',
    title: wording('Den ersten Beleg buchen', 'Enter the first voucher'),
    detail: wording(
      'Anfangssalden mit der Belegart SV; ? zeigt die Tasten',
      'Opening balances with the type SV; ? shows the keys',
    ),
    isDone: async () => false,
  },
  {
    screen: 'payroll',
    right: 'payroll:write',
    title: wording('Personalverrechnung einrichten', 'Set up the payroll'),
    detail: wording('Betriebsstätte und Dienstnehmer', 'The establishment and its employees'),
    async isDone({ db, companyId }) {
      const { country } = await db.company.findUniqueOrThrow({ where: { id: companyId } });
      return country === 'AT' ? (await db.employee.count({ where: { companyId } })) > 0 : undefined;
    },
  },
];

/** All steps before the first voucher, then those still needed until a first month is locked. */
export async function firstSteps(context: Context, hasVouchers: boolean): Promise<Step[]> {
  const { db, companyId, rights } = context;
  if (hasVouchers && (await db.periodLock.findFirst({ where: { companyId } }))) return [];

  const steps: Step[] = [];
  for (const { screen, right, needed, title, detail, isDone } of STEPS) {
    if (!rights.includes(right) || (hasVouchers && !needed)) continue;
    const done = await isDone(context);
    if (done === undefined || (hasVouchers && done)) continue;
    const state = done ? 'done' : 'open';
    steps.push({ key: screen, title, detail, state, link: screenLink(screen) });
  }
  return steps;
}
