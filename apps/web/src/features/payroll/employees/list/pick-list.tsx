// The people a clerk has ticked. The browser keeps them, and reports take them as their selection.

import { labels, type Employee } from '@kontor/contracts/payroll';
import { Button, Menu } from '@mantine/core';
import { useLocalStorage } from '@mantine/hooks';
import { IconChevronDown } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link, useParams } from 'react-router';
import { useCompany } from '#ui/company';
import { useFormat } from '#ui/texts';
import type { RowSelection } from '../../selection.tsx';
import { useTexts } from '../texts.ts';

const REPORTS = labels({
  employees: ['Stammlisten', 'Lists'],
  'employee-master-sheet': ['Stammblätter', 'Master sheets'],
  'annual-wage-account': ['Jahreslohnkonten', 'Annual wage accounts'],
  'pay-lines': ['Abgerechnete Lohnarten', 'Wage types settled'],
  'employee-costs': ['Kosten', 'Costs'],
  'leave-list': ['Urlaubsliste', 'Leave list'],
  absences: ['Fehlzeiten', 'Absences'],
});

interface PickList extends RowSelection {
  readonly picked: readonly Employee[];
  readonly clear: () => void;
}

/** Inverting concerns only those `shown`, so that a list can be gathered from several filters. */
export function usePickList(all: readonly Employee[], shown: readonly Employee[]): PickList {
  const [ids, setIds] = useLocalStorage<string[]>({
    key: `kontor.employees.picked.${useParams().companyId}`,
    defaultValue: [],
    getInitialValueInEffect: false,
  });
  const ticked = new Set(ids);
  const picked = all.filter(({ id }) => ticked.has(id));
  const chosen = picked.map(({ id }) => id);
  function flip(flipped: readonly string[]): void {
    const set = new Set(flipped);
    setIds([...chosen.filter((id) => !set.has(id)), ...flipped.filter((id) => !ticked.has(id))]);
  }
  return {
    picked,
    chosen,
    toggle: (id) => flip([id]),
    invert: () => flip(shown.map(({ id }) => id)),
    clear: () => setIds([]),
  };
}

export function PickListMenu({ list: { picked, invert, clear } }: { list: PickList }): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const { pathTo } = useCompany();
  const selection = new URLSearchParams({ employee: picked.map(({ number }) => number).join() });
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <Button variant="default" rightSection={<IconChevronDown size={14} />}>
          {t('pickList', { number: picked.length })}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Item onClick={invert}>{t(picked.length > 0 ? 'invert' : 'pickAll')}</Menu.Item>
        <Menu.Item disabled={picked.length === 0} onClick={clear}>
          {t('clear')}
        </Menu.Item>
        <Menu.Label>{t('forPicked')}</Menu.Label>
        {Object.entries(REPORTS).map(([key, title]) => (
          <Menu.Item
            key={key}
            component={Link}
            disabled={picked.length === 0}
            to={pathTo(`reports/${key}?${selection}`)}
          >
            {format.word(title)}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
