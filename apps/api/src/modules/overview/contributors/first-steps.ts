import type { Right } from '@kontor/contracts/endpoint';
import { wording } from '@kontor/domain/wording';
import type { Context } from '#platform/context';
import { screenLink, type Contributor, type Step } from '../contributor.ts';

interface FirstStep extends Pick<Step, 'title' | 'detail'> {
  readonly screen: string;
  readonly right: Right;
  /** Undefined where the step does not apply. */
  readonly isDone: (context: Context) => Promise<boolean | undefined>;
}

const STEPS: readonly FirstStep[] = [
  {
    screen: 'company',
    right: 'company:write',
    title: wording('Firmendaten ergänzen', "Complete the company's data"),
    detail: wording('Anschrift, Steuernummer und UID-Nummer', 'Address, tax number and VAT ID'),
    async isDone({ db, companyId }) {
      const { town, taxNumber } = await db.company.findUniqueOrThrow({ where: { id: companyId } });
      return Boolean(town && taxNumber);
    },
  },
  {
    screen: 'banks',
    right: 'master-data:write',
    title: wording('Bankkonto anlegen', 'Add a bank account'),
    detail: wording('Für Zahlungsläufe und Mahnungen', 'For payment runs and reminders'),
    isDone: async ({ db, companyId }) => (await db.bank.count({ where: { companyId } })) > 0,
  },
  {
    screen: 'partners',
    right: 'master-data:write',
    title: wording('Kunden und Lieferanten anlegen', 'Add customers and suppliers'),
    detail: wording('Anschriften, Bankdaten und Konditionen', 'Addresses, bank data and terms'),
    isDone: async ({ db, companyId }) => (await db.partner.count({ where: { companyId } })) > 0,
  },
  {
    screen: 'imports',
    right: 'ledger:write',
    title: wording('Daten übernehmen', 'Bring in data'),
    detail: wording(
      'Aus dem bisherigen Programm, mit Vorschau',
      'From your old program, with a preview',
    ),
    isDone: async ({ db, companyId }) => (await db.import.count({ where: { companyId } })) > 0,
  },
  {
    screen: 'entry',
    right: 'ledger:write',
    title: wording('Den ersten Beleg buchen', 'Enter the first voucher'),
    detail: wording('Danach zeigt diese Seite Ihre Zahlen', 'Then this page shows your figures'),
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

export const FIRST_STEPS = STEPS.map(({ screen, right, title, detail, isDone }): Contributor => ({
  right,
  async firstSteps(context) {
    const done = await isDone(context);
    if (done === undefined) return [];
    const state = done ? 'done' : 'open';
    return [{ key: screen, title, detail, state, link: screenLink(screen) }];
  },
}));
