import { employeeApi, type Employee } from '@kontor/contracts/payroll';
import { Button } from '@mantine/core';
import { useHotkeys } from '@mantine/hooks';
import { IconChevronLeft, IconChevronRight } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { useList } from '#ui/api';
import { useCompany } from '#ui/company';
import { useKeyHints } from '#ui/keys';
import { useTexts } from './texts.ts';

/** To the neighbours by staff number, on the same tab. Inactive people are passed over. */
export function Pager({ employee, tab }: { employee: Employee; tab: string }): ReactNode {
  const t = useTexts();
  const navigate = useNavigate();
  const { pathTo } = useCompany();
  const { data: all = [] } = useList(employeeApi.list);
  const staff = all.filter(({ id, inactiveSince }) => inactiveSince === null || id === employee.id);
  const at = staff.findIndex(({ id }) => id === employee.id);
  const steps = [
    { key: 'PageUp', label: t('previous'), Icon: IconChevronLeft, to: staff[at - 1] },
    { key: 'PageDown', label: t('next'), Icon: IconChevronRight, to: staff[at + 1] },
  ];
  const open = (to: Employee | undefined): void =>
    to && void navigate(pathTo(`employees/${to.id}?tab=${tab}`));
  useHotkeys(
    steps.map(({ key, to }) => [`alt+${key}`, () => open(to)]),
    [],
  );
  useKeyHints(steps.map(({ key, label }) => [`Alt+${key}`, label]));
  return (
    <Button.Group>
      {steps.map(({ key, label, Icon, to }) => (
        <Button
          key={key}
          variant="default"
          px={8}
          aria-label={label}
          title={label}
          disabled={!to}
          onClick={() => open(to)}
        >
          <Icon size={16} />
        </Button>
      ))}
    </Button.Group>
  );
}
