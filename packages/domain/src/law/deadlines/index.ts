// When a period's return is due, counted from the period's last month.

import { wording } from '../../wording/index.ts';
import type { LawParameter } from '../index.ts';

export interface Deadline {
  readonly monthsAfter: number;
  readonly day: number | 'last';
}

export const AT_RETURN_DEADLINE: LawParameter<Deadline> = {
  key: 'vat.at.return-deadline',
  label: wording('Frist der Voranmeldung', 'Deadline of the VAT return'),
  statute: '§ 21 Abs. 1 UStG 1994',
  rows: [{ from: '1995-01-01', value: { monthsAfter: 2, day: 15 } }],
};

export const AT_SALES_LIST_DEADLINE: LawParameter<Deadline> = {
  key: 'vat.at.sales-list-deadline',
  label: wording('Frist der Zusammenfassenden Meldung', 'Deadline of the EC sales list'),
  statute: 'Art. 21 Abs. 3 UStG 1994',
  rows: [{ from: '2010-01-01', value: { monthsAfter: 1, day: 'last' } }],
};

export const DE_RETURN_DEADLINE: LawParameter<Deadline> = {
  key: 'vat.de.return-deadline',
  label: wording('Frist der Voranmeldung', 'Deadline of the VAT return'),
  statute: '§ 18 Abs. 1 UStG',
  rows: [{ from: '1995-01-01', value: { monthsAfter: 1, day: 10 } }],
};

export const DE_EXTENDED_RETURN_DEADLINE: LawParameter<Deadline> = {
  key: 'vat.de.extended-return-deadline',
  label: wording('Frist mit Dauerfristverlängerung', 'Deadline with the standing extension'),
  statute: '§ 46 UStDV',
  rows: [{ from: '1995-01-01', value: { monthsAfter: 2, day: 10 } }],
};

export const DE_SALES_LIST_DEADLINE: LawParameter<Deadline> = {
  key: 'vat.de.sales-list-deadline',
  label: wording('Frist der Zusammenfassenden Meldung', 'Deadline of the EC sales list'),
  statute: '§ 18a Abs. 1 UStG',
  rows: [{ from: '2010-07-01', value: { monthsAfter: 1, day: 25 } }],
};

export const AT_MBGM_DEADLINE: LawParameter<Deadline> = {
  key: 'payroll.mbgm-deadline',
  label: wording('Frist der mBGM', 'Deadline of the mBGM'),
  statute: '§ 34 Abs. 2 ASVG',
  rows: [{ from: '2019-01-01', value: { monthsAfter: 1, day: 15 } }],
};

export const AT_NOTICE_DAYS: LawParameter<number> = {
  key: 'payroll.notice-days',
  label: wording('Tage für Abmeldung und Änderung', 'Days to report an exit or a change'),
  statute: '§ 33 Abs. 1 und § 34 Abs. 1 ASVG',
  rows: [{ from: '2019-01-01', value: 7 }],
};

export const AT_YEARLY_REPORT_DEADLINE: LawParameter<Deadline> = {
  key: 'payroll.yearly-report-deadline',
  label: wording(
    'Frist für Lohnzettel und Schwerarbeit',
    'Deadline of wage statements and heavy work',
  ),
  statute: '§ 84 Abs. 1 EStG, § 5 Schwerarbeitsverordnung',
  rows: [{ from: '2019-01-01', value: { monthsAfter: 2, day: 'last' } }],
};

export const AT_MUNICIPAL_RETURN_DEADLINE: LawParameter<Deadline> = {
  key: 'payroll.municipal-return-deadline',
  label: wording('Frist der Kommunalsteuererklärung', 'Deadline of the municipal tax return'),
  statute: '§ 11 Abs. 4 KommStG',
  rows: [{ from: '2019-01-01', value: { monthsAfter: 3, day: 'last' } }],
};

export const AT_HEAVY_WORK_AGES: LawParameter<Readonly<Record<'male' | 'other', number>>> = {
  key: 'payroll.heavy-work-ages',
  label: wording(
    'Alter, ab dem Schwerarbeit gemeldet wird',
    'Age from which heavy work is reported',
  ),
  statute: '§ 5 Abs. 1 Schwerarbeitsverordnung',
  rows: [{ from: '2007-01-01', value: { male: 40, other: 35 } }],
};
