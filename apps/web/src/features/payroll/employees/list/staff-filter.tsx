// Whom a list of employees shows: by their state in the period, or by their group.

import {
  isInStaffGroup,
  labels,
  realEmployments,
  STAFF_GROUPS,
  type Employee,
} from '@kontor/contracts/payroll';
import { monthOf, type Month } from '@kontor/domain/calendar';
import { useLocalStorage } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { useList } from '#ui/api';
import { useCompany } from '#ui/company';
import { ChoiceInput } from '#ui/inputs';
import { useTexts } from '../texts.ts';

const STATES = labels({
  active: ['Aktive', 'Active'],
  employed: ['Im Monat beschäftigt', 'Employed in the month'],
  left: ['Ausgetreten', 'Left'],
  notSettled: ['Nicht abzurechnen', 'Not to be settled'],
  inactive: ['Inaktive', 'Inactive'],
  all: ['Alle', 'All'],
  ungrouped: ['Ohne Gruppe', 'No group'],
});

type Test = (employee: Employee, month: Month) => boolean;

const TESTS: Record<string, Test> = {
  active: ({ inactiveSince }) => inactiveSince === null,
  employed: (employee, month) =>
    realEmployments(employee).some(
      ({ entryDate, exitDate }) =>
        monthOf(entryDate) <= month && month <= monthOf(exitDate ?? month),
    ),
  left: (employee, month) =>
    realEmployments(employee).every(({ exitDate }) => exitDate && monthOf(exitDate) <= month),
  notSettled: ({ notSettledSince }) => notSettledSince !== null,
  inactive: ({ inactiveSince }) => inactiveSince !== null,
  all: () => true,
  ungrouped: ({ staffGroup, inactiveSince }) => staffGroup === null && inactiveSince === null,
} satisfies Record<keyof typeof STATES, Test>;

interface StaffFilter {
  readonly shows: (employee: Employee) => boolean;
  readonly chooser: ReactNode;
}

export function useStaffFilter(): StaffFilter {
  const t = useTexts();
  const { period } = useCompany();
  const { data: groups = [] } = useList(STAFF_GROUPS.api.list);
  const [kept, choose] = useLocalStorage({
    key: `kontor.employees.filter.${useParams().companyId}`,
    defaultValue: 'active',
    getInitialValueInEffect: false,
  });
  // A group's number is in capitals, so it is never the key of a state.
  const ofGroups = groups.map(({ number, name }) => [number, t('inGroup', { name })] as const);
  const chosen = kept in STATES || ofGroups.some(([number]) => number === kept) ? kept : 'active';
  const inGroup: Test = (employee) =>
    employee.inactiveSince === null && isInStaffGroup(groups, employee, chosen);
  return {
    shows: (employee) => (TESTS[chosen] ?? inGroup)(employee, period),
    chooser: (
      <ChoiceInput
        aria-label={t('shown')}
        w={170}
        choices={{ ...STATES, ...Object.fromEntries(ofGroups) }}
        value={chosen}
        onChange={(event) => choose(event.currentTarget.value)}
      />
    ),
  };
}
