// What employees are grouped by, work to and are certified with.

import { wording } from '@kontor/domain/wording';
import { z } from 'zod';
import { email, text } from '../../endpoint/index.ts';
import { catalogue, INACTIVE, type RecordOf } from '../records/catalogue.ts';
import { field, labels, needed, preset, type Preset } from '../records/field.ts';

const hours = (de: string, en: string, usual: string): Preset<z.ZodString> =>
  preset(field.number(de, en), usual);

export const STAFF_GROUPS = catalogue({
  path: 'staff-groups',
  title: wording('Dienstnehmergruppen', 'Staff groups'),
  one: wording('Dienstnehmergruppe', 'Staff group'),
  hint: wording(
    'Wer eine Gruppe auswählt, erfasst auch ihre Untergruppen.',
    'Choosing a group takes in its subgroups too.',
  ),
  columns: ['parent'],
  fields: { parent: field.reference('Gehört zu', 'Part of', 'staff-groups') },
});

type StaffGroup = RecordOf<typeof STAFF_GROUPS>;

/** The group with that number and those it is part of, the topmost first. */
export function staffGroupPath(groups: readonly StaffGroup[], number: string | null): StaffGroup[] {
  const group = groups.find((each) => each.number === number);
  return group ? [...staffGroupPath(groups, group.parent), group] : [];
}

/** Directly, or through a group that is part of it. */
export function isInStaffGroup(
  groups: readonly StaffGroup[],
  { staffGroup }: { staffGroup: string | null },
  number: string,
): boolean {
  return staffGroupPath(groups, staffGroup).some((each) => each.number === number);
}

export const WORKING_TIME_MODELS = catalogue({
  path: 'working-time-models',
  title: wording('Arbeitszeitmodelle', 'Working-time models'),
  one: wording('Arbeitszeitmodell', 'Working-time model'),
  hint: wording(
    'Stunden je Wochentag. Die gesetzlichen Feiertage kennt Kontor.',
    'Hours by weekday. Kontor knows the public holidays.',
  ),
  columns: ['monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday', 'sunday'],
  fields: {
    monday: hours('Montag', 'Monday', '8'),
    tuesday: hours('Dienstag', 'Tuesday', '8'),
    wednesday: hours('Mittwoch', 'Wednesday', '8'),
    thursday: hours('Donnerstag', 'Thursday', '8'),
    friday: hours('Freitag', 'Friday', '8'),
    saturday: hours('Samstag', 'Saturday', '0'),
    sunday: hours('Sonntag', 'Sunday', '0'),
  },
});

/** Their places are the codes that formulas use. */
export const ABSENCE_KINDS = labels({
  leave: ['Urlaub', 'Leave'],
  unpaidLeave: ['Unbezahlter Urlaub', 'Unpaid leave'],
  doctor: ['Arztbesuch', 'Doctor'],
  authorities: ['Behördenweg', 'Authorities'],
  wedding: ['Hochzeit', 'Wedding'],
  funeral: ['Begräbnis', 'Funeral'],
  moving: ['Umzug', 'Moving house'],
  service: ['Präsenzdienst', 'Military service'],
  care: ['Pflegefreistellung', 'Care leave'],
  sick: ['Krankenstand', 'Sick leave'],
  birth: ['Geburt eines Kindes', 'Birth of a child'],
  accident: ['Arbeitsunfall', 'Work accident'],
  jobSearch: ['Postensuche', 'Job search'],
});

export const ABSENCE_TYPES = catalogue({
  path: 'absence-types',
  title: wording('Fehlzeitarten', 'Absence types'),
  one: wording('Fehlzeitart', 'Absence type'),
  columns: ['kind', 'unit', 'printed'],
  fields: {
    kind: field.choice('Gesetzliche Art', 'Statutory kind', ABSENCE_KINDS),
    unit: preset(
      field.choice(
        'Einheit',
        'Unit',
        labels({
          days: ['Tage', 'Days'],
          hours: ['Stunden', 'Hours'],
          minutes: ['Minuten', 'Minutes'],
        }),
      ),
      'days',
    ),
    symbol: field.text('Kürzel im Kalender', 'Calendar symbol', text(2)),
    alertAfterDays: field.integer(
      'Hinweis im Monat nach Kalendertagen',
      'Alert in the month after calendar days',
      1,
      999,
    ),
    printed: field.flag('Auf der Abrechnung drucken', 'Print on the payslip'),
    hidden: field.flag('Im Kalender verbergen', 'Hide in calendars'),
    inactive: INACTIVE,
  },
});

export const CERTIFICATE_TEMPLATES = catalogue({
  path: 'certificate-templates',
  title: wording('Bescheinigungsvorlagen', 'Certificate templates'),
  one: wording('Vorlage', 'Template'),
  hint: wording(
    'In {{ }} steht ein Feld wie Name, Eintritt, Monatsbezug, Firma, Heute oder Forderungen, oder ein Formelausdruck.',
    '{{ }} holds a field such as Name, Eintritt, Monatsbezug, Firma, Heute or Forderungen, or a formula expression.',
  ),
  columns: ['onExit'],
  fields: {
    onExit: field.flag('Gehört zur Austrittscheckliste', 'Part of the exit checklist'),
    text: needed(field.memo('Text', 'Text')),
  },
});

export const OWN_FIELDS = catalogue({
  path: 'employee-fields',
  title: wording('Zusatzfelder', 'Own fields'),
  one: wording('Zusatzfeld', 'Own field'),
  hint: wording(
    'Mit einer Werteliste ist nur daraus zu wählen.',
    'With a list of values, only those can be chosen.',
  ),
  columns: ['choices'],
  fields: {
    choices: field.list('Erlaubte Werte', 'Permitted values', {
      value: needed(field.text('Wert', 'Value')),
    }),
  },
});

export const ACCESS_PROFILES = catalogue({
  path: 'employee-access-profiles',
  title: wording('Berechtigungsprofile', 'Access profiles'),
  one: wording('Berechtigungsprofil', 'Access profile'),
  write: 'members:write',
  hint: wording(
    'Wer die Rolle „Personalverrechnung, eingeschränkt“ hat, sieht Personen und Betriebe mit einem Profil nur, wenn es ihn nennt.',
    'A restricted payroll clerk sees people and establishments with a profile only if it names them.',
  ),
  columns: ['users'],
  fields: {
    users: field.list('Benutzer', 'Users', {
      email: needed(field.text('E-Mail', 'E-mail', email)),
    }),
  },
});
