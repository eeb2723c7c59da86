import { absenceApi, employeeApi, nameOf } from '@kontor/contracts/payroll';
import { addDays, firstDayOf, monthOf, yearOf, type CalendarDate } from '@kontor/domain/calendar';
import { Button, Group, SegmentedControl, Text } from '@mantine/core';
import { useDisclosure, useLocalStorage } from '@mantine/hooks';
import { useState, type ReactNode } from 'react';
import { Link, useSearchParams } from 'react-router';
import { useList } from '#ui/api';
import { today, useCompany } from '#ui/company';
import { ChoiceInput } from '#ui/inputs';
import { Loaded, Page } from '#ui/page';
import { useFormat, useWords } from '#ui/texts';
import { WithPayroll } from '../settings/WithPayroll.tsx';
import { AbsenceCalendar, type ChosenDay } from './AbsenceCalendar.tsx';
import { AbsenceDrawer, SharedAbsenceDrawer } from './drawers.tsx';
import { useTexts } from './texts.ts';
import { linesOf, spanOf, VIEWS, type View } from './views.ts';

export function AbsenceScreen(): ReactNode {
  return <WithPayroll>{() => <AbsencePage />}</WithPayroll>;
}

function AbsencePage(): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  const { can, period: month, setPeriod, pathTo } = useCompany();
  const [search] = useSearchParams();
  const [view, setView] = useLocalStorage<View>({
    key: 'absence-view',
    defaultValue: 'month',
    getInitialValueInEffect: false,
  });
  const [day, setDay] = useState(today());
  const [person, setPerson] = useState(search.get('employee') ?? '');
  const [chosen, setChosen] = useState<ChosenDay>();
  const [isSharing, sharing] = useDisclosure();
  const { data: employees = [] } = useList(employeeApi.list);

  const date = monthOf(day) === month ? day : firstDayOf(month);
  const [first, last] = spanOf(view, date);
  const employee =
    employees.find(({ id }) => id === person) ?? (view === 'year' ? employees[0] : undefined);
  const rows = useList(
    absenceApi.calendar,
    { query: { from: monthOf(first), to: monthOf(last), employeeId: employee?.id } },
    { enabled: view !== 'year' || employee !== undefined },
  );

  function goTo(next: CalendarDate): void {
    setDay(next);
    setPeriod(monthOf(next));
  }
  const link = (path: string, label: string): ReactNode => (
    <Button variant="default" component={Link} to={pathTo(path)}>
      {label}
    </Button>
  );
  const months = `from=${monthOf(first)}&to=${monthOf(last)}&employee=${employee?.number ?? ''}`;
  const actions = (
    <>
      {link(`reports/absence-calendar?${months}`, t('print'))}
      {link(`reports/absence-overview?to=${month}`, t('overview'))}
      {link(`reports/absences?to=${month}`, t('log'))}
      {can('payroll:write') && link('imports?format=absence-table', w('import'))}
      {can('payroll:write') && <Button onClick={sharing.open}>{t('share')}</Button>}
    </>
  );
  const period = {
    day: format.date(first),
    week: `${format.date(first)} – ${format.date(last)}`,
    month: format.month(month),
    year: String(yearOf(month)),
  }[view];
  const empty = <Text c="dimmed">{t('empty')}</Text>;

  return (
    <Page title={t('title', { period })} actions={actions}>
      <Group gap="xs" wrap="nowrap">
        <SegmentedControl<View>
          aria-label={t('view')}
          flex="none"
          data={VIEWS.map((value) => ({ value, label: t(value) }))}
          value={view}
          onChange={setView}
        />
        <Button
          variant="default"
          aria-label={t('earlier')}
          onClick={() => goTo(addDays(first, -1))}
        >
          ‹
        </Button>
        <Button variant="default" aria-label={t('later')} onClick={() => goTo(addDays(last, 1))}>
          ›
        </Button>
        <ChoiceInput
          aria-label={t('who')}
          w={200}
          choices={{
            ...(view !== 'year' && { '': t('everyone') }),
            ...Object.fromEntries(employees.map((each) => [each.id, nameOf(each)])),
          }}
          value={employee?.id ?? ''}
          onChange={(event) => setPerson(event.currentTarget.value)}
        />
        <Text c="dimmed" flex={1}>
          {t('hint')}
        </Text>
      </Group>
      {view === 'year' && !employee ? (
        empty
      ) : (
        <Loaded query={rows}>
          {(loaded) =>
            loaded.length === 0 ? (
              empty
            ) : (
              <AbsenceCalendar
                view={view}
                lines={linesOf(view, date, loaded)}
                onChoose={setChosen}
              />
            )
          }
        </Loaded>
      )}
      {chosen && <AbsenceDrawer day={chosen} onClose={() => setChosen(undefined)} />}
      {isSharing && <SharedAbsenceDrawer employees={employees} onClose={sharing.close} />}
    </Page>
  );
}
