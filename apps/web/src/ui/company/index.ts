import type { Company } from '@kontor/contracts/companies';
import type { Right } from '@kontor/contracts/endpoint';
import type { User } from '@kontor/contracts/platform';
import { dateFrom, type CalendarDate, type Month } from '@kontor/domain/calendar';
import { createContext, use } from 'react';

export interface Workplace {
  readonly user: User;
  readonly company: Company;
  /** The month in the header. Dates, reports and runs start from it. */
  readonly period: Month;
  readonly setPeriod: (month: Month) => void;
  readonly can: (right: Right) => boolean;
  /** The address of one of the company's screens, such as `reports/journal`. */
  readonly pathTo: (screen: string) => string;
}

export const WorkplaceContext = createContext<Workplace | undefined>(undefined);

export function useCompany(): Workplace {
  const workplace = use(WorkplaceContext);
  if (!workplace) throw new Error('This screen needs a company');
  return workplace;
}

export function today(): CalendarDate {
  const now = new Date();
  return dateFrom(now.getFullYear(), now.getMonth() + 1, now.getDate());
}
