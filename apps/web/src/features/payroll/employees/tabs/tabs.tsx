// An employee's tabs. Each has something to read, a form, or both.

import {
  ASSIGNMENT_FIELDS,
  AVERAGE_FIELDS,
  CLAIM_FIELDS,
  DATE_FIELDS,
  FAMILY_FIELDS,
  HEAVY_WORK_FIELDS,
  IDENTITY_FIELDS,
  INSURANCE_FIELDS,
  LEAVE_FIELDS,
  ORGANISATION_FIELDS,
  PAY_FIELDS,
  PERSON_FIELDS,
  STANDING_FIELDS,
  TAX_FIELDS,
  type Fields,
} from '@kontor/contracts/payroll';
import type { ComponentType } from 'react';
import { History } from '#ui/history';
import { EmployeeFilings } from '../../filings/EmployeeFilings.tsx';
import type { useTexts } from '../texts.ts';
import { AverageOverview } from './AverageOverview.tsx';
import { Certificates } from './Certificates.tsx';
import { ClaimOverview } from './ClaimOverview.tsx';
import { ExitChecklist } from './ExitChecklist.tsx';
import { EmploymentForm, PersonForm, TermsForm } from './forms.tsx';
import { LeaveOverview } from './LeaveOverview.tsx';
import { PayslipPassword } from './PayslipPassword.tsx';
import { Photo } from './Photo.tsx';
import type { StatusProps } from './props.ts';
import { YearOverview } from './YearOverview.tsx';

type Text = Parameters<ReturnType<typeof useTexts>>[0];

interface Tab {
  readonly title: Text;
  readonly hint?: Text;
  readonly Overview?: ComponentType<StatusProps>;
  readonly Form?: typeof PersonForm;
  readonly fields?: Fields;
}

export const TABS: Record<string, Tab> = {
  year: { title: 'year', Overview: YearOverview },
  person: {
    title: 'person',
    Overview: Photo,
    Form: PersonForm,
    fields: { number: PERSON_FIELDS.number, ...IDENTITY_FIELDS },
  },
  dates: { title: 'datesTab', Form: EmploymentForm, fields: DATE_FIELDS },
  pay: { title: 'payTab', Form: TermsForm, fields: PAY_FIELDS },
  standing: {
    title: 'standing',
    hint: 'standingHint',
    Form: EmploymentForm,
    fields: STANDING_FIELDS,
  },
  insurance: { title: 'insurance', Form: TermsForm, fields: INSURANCE_FIELDS },
  tax: { title: 'tax', Form: TermsForm, fields: TAX_FIELDS },
  family: { title: 'family', hint: 'familyHint', Form: TermsForm, fields: FAMILY_FIELDS },
  assignment: { title: 'assignment', Form: TermsForm, fields: ASSIGNMENT_FIELDS },
  leave: { title: 'leave', Overview: LeaveOverview, Form: EmploymentForm, fields: LEAVE_FIELDS },
  heavyWork: {
    title: 'heavyWork',
    hint: 'heavyWorkHint',
    Form: EmploymentForm,
    fields: HEAVY_WORK_FIELDS,
  },
  claims: {
    title: 'claims',
    hint: 'claimsHint',
    Overview: ClaimOverview,
    Form: PersonForm,
    fields: CLAIM_FIELDS,
  },
  averages: {
    title: 'averages',
    hint: 'averagesHint',
    Overview: AverageOverview,
    Form: PersonForm,
    fields: AVERAGE_FIELDS,
  },
  organisation: {
    title: 'organisation',
    Overview: PayslipPassword,
    Form: PersonForm,
    fields: ORGANISATION_FIELDS,
  },
  filings: { title: 'filings', Overview: EmployeeFilings },
  certificates: { title: 'certificates', hint: 'certificatesHint', Overview: Certificates },
  exit: { title: 'exit', hint: 'exitHint', Overview: ExitChecklist },
  history: {
    title: 'history',
    Overview: ({ employee }) => <History subject="employee" recordKey={employee.id} />,
  },
};
