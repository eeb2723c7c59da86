import { wording } from '@kontor/domain/wording';
import { text } from '../../endpoint/index.ts';
import { FIGURE_LABELS } from '../figures.ts';
import { catalogue } from '../records/catalogue.ts';
import { field, labels, needed, preset } from '../records/field.ts';

export const STAFF_COLUMNS = labels({
  svNumber: ['SV-Nummer', 'SV number'],
  birthDate: ['Geburtsdatum', 'Date of birth'],
  address: ['Anschrift', 'Address'],
  phone: ['Telefon', 'Phone'],
  email: ['E-Mail', 'E-mail'],
  nationality: ['Staatsbürgerschaft', 'Nationality'],
  iban: ['IBAN', 'IBAN'],
  entryDate: ['Eintritt', 'Entry'],
  seniorityDate: ['Dienstzeit ab', 'Service counts from'],
  exitDate: ['Austritt', 'Exit'],
  group: ['Beschäftigtengruppe', 'Group'],
  occupation: ['Tätigkeit', 'Occupation'],
  weeklyHours: ['Wochenstunden', 'Weekly hours'],
  hourlyRate: ['Stundenlohn', 'Hourly wage'],
  staffGroup: ['Dienstnehmergruppe', 'Staff group'],
  establishment: ['Betrieb', 'Establishment'],
  costCentre: ['Kostenstelle', 'Cost centre'],
});

const NUMBERED_COLUMNS = labels({
  wageType: ['Lohnart (Nummer): Betrag', 'Wage type (number): amount'],
  wageTypeQuantity: ['Lohnart (Nummer): Menge', 'Wage type (number): quantity'],
  wageGroup: ['Lohngruppe (Nummer)', 'Wage group (number)'],
  average: ['Durchschnitt (Nummer)', 'Average (number)'],
  constant: ['Konstante (Nummer)', 'Constant (number)'],
  ownField: ['Zusatzfeld (Nummer)', 'Own field (number)'],
  absence: ['Fehlzeitart (Nummer)', 'Absence type (number)'],
  formula: ['Formelausdruck', 'Formula expression'],
  leave: ['Resturlaub', 'Leave left'],
  monthlyPay: ['Monatsbezug', 'Monthly pay'],
});

export const REPORT_SOURCES = { ...STAFF_COLUMNS, ...NUMBERED_COLUMNS, ...FIGURE_LABELS };

const columns = field.list('Spalten', 'Columns', {
  source: needed(field.choice('Inhalt', 'Content', REPORT_SOURCES)),
  key: field.text('Nummer oder Ausdruck', 'Number or expression', text(500)),
  heading: field.text('Überschrift', 'Heading', text(30)),
  period: preset(
    field.choice(
      'Zeitraum',
      'Period',
      labels({
        list: ['Wie die Liste', 'As the list'],
        year: ['Ganzes Jahr', 'Whole year'],
        lastYear: ['Vorjahr', 'Year before'],
        lastMonths: ['Letzte Monate', 'Last months'],
      }),
    ),
    'list',
  ),
  months: preset(field.integer('Anzahl letzter Monate', 'Number of last months', 1, 36), 3),
  original: field.flag('Werte vor Aufrollungen', 'Values before recalculations'),
});

export const OWN_REPORTS = catalogue({
  path: 'payroll-report-definitions',
  title: wording('Eigene Auswertungen', 'Own reports'),
  one: wording('Auswertung', 'Report'),
  hint: wording(
    'Eine Zeile je Person, mit den Spalten Ihrer Wahl.',
    'One row for each person, with the columns you choose.',
  ),
  columns: ['description', 'staff'],
  fields: {
    description: field.text('Beschreibung', 'Description', text(200)),
    staff: preset(
      field.choice(
        'Personen',
        'People',
        labels({
          active: ['Beschäftigte', 'Those employed'],
          inactive: ['Ausgetretene und Inaktive', 'Leavers and inactive'],
          all: ['Alle', 'All'],
        }),
      ),
      'active',
    ),
    columns,
  },
});
