import {
  EMPLOYEE_GROUP_LABELS,
  employeeApi,
  employmentIn,
  nameOf,
  employmentStatusApi,
  termsIn,
  type Employee,
  type EmploymentRecord,
} from '@kontor/contracts/payroll';
import { Button, Stack, Tabs, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useNavigate, useParams, useSearchParams } from 'react-router';
import { useAction, useApi } from '#ui/api';
import { useCompany } from '#ui/company';
import { ChoiceInput } from '#ui/inputs';
import { Loaded, Page } from '#ui/page';
import { useFormat } from '#ui/texts';
import { DeleteButton, NewEmployeeDrawer, RehireDrawer } from './drawers.tsx';
import { Pager } from './Pager.tsx';
import { TABS } from './tabs/tabs.tsx';
import { useTexts } from './texts.ts';

export function EmployeeScreen(): ReactNode {
  const { employeeId } = useParams();
  const employee = useApi(employeeApi.get, { params: { employeeId } });
  return <Loaded query={employee}>{(loaded) => <EmployeePage employee={loaded} />}</Loaded>;
}

/** The tab is in the address, so that leaving it with unsaved changes asks first. */
function EmployeePage({ employee }: { employee: Employee }): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const { period } = useCompany();
  const [search, setSearch] = useSearchParams();
  const tab = search.get('tab') ?? 'year';
  const { hint, Overview, Form: TabsForm, fields = {} } = TABS[tab] ?? {};
  const employment =
    employee.employments.find(({ id }) => id === search.get('employment')) ??
    employmentIn(employee, period);
  const terms = termsIn(employment, period);
  const status = useApi(employmentStatusApi.get, {
    params: { employeeId: employee.id, employmentId: employment.id },
    query: { month: period },
  });
  const spanOf = ({ entryDate, exitDate }: EmploymentRecord): string =>
    t(exitDate ? 'span' : 'since', {
      entry: format.date(entryDate),
      exit: format.date(exitDate ?? ''),
    });
  const close = (): void => setSearch({}, { replace: true });

  const actions = (
    <>
      {employee.employments.length > 1 && (
        <ChoiceInput
          aria-label={t('employment')}
          choices={Object.fromEntries(employee.employments.map((each) => [each.id, spanOf(each)]))}
          value={employment.id}
          onChange={(event) => setSearch({ tab, employment: event.currentTarget.value })}
        />
      )}
      <Actions employee={employee} />
      <Pager employee={employee} tab={tab} />
    </>
  );
  return (
    <Page
      title={`${employee.number} ${nameOf(employee)}`}
      hint={[format.word(EMPLOYEE_GROUP_LABELS[terms.group]), terms.occupation, spanOf(employment)]
        .filter(Boolean)
        .join(' · ')}
      actions={actions}
    >
      <Tabs
        value={tab}
        orientation="vertical"
        styles={{ tabLabel: { textAlign: 'left' } }}
        onChange={(next) => setSearch({ tab: next ?? tab, employment: employment.id })}
      >
        <Tabs.List aria-label={t('tabs')}>
          {Object.entries(TABS).map(([key, { title }]) => (
            <Tabs.Tab key={key} value={key} py={6}>
              {t(title)}
            </Tabs.Tab>
          ))}
        </Tabs.List>
        <Tabs.Panel value={tab} pl="md" miw={0}>
          <Stack key={employee.id} gap="sm">
            {hint && <Text c="dimmed">{t(hint)}</Text>}
            {Overview && (
              <Loaded query={status}>
                {(loaded) => (
                  <Overview employee={employee} employment={employment} status={loaded} />
                )}
              </Loaded>
            )}
            {TabsForm && (
              <TabsForm
                key={`${tab} ${employment.id} ${employee.version}`}
                employee={employee}
                employment={employment}
                fields={fields}
              />
            )}
          </Stack>
        </Tabs.Panel>
      </Tabs>
      {search.has('rehire') && <RehireDrawer employee={employee} onClose={close} />}
      {search.has('copy') && <NewEmployeeDrawer model={terms} onClose={close} />}
    </Page>
  );
}

function Actions({
  employee: { id, number, employments, ...person },
}: {
  employee: Employee;
}): ReactNode {
  const t = useTexts();
  const navigate = useNavigate();
  const { can, pathTo } = useCompany();
  const removal = useAction(employeeApi.remove, () => void navigate(pathTo('employees')));
  const link = (to: string, label: string): ReactNode => (
    <Button variant="default" component={Link} to={to}>
      {label}
    </Button>
  );
  const mayWrite = can('payroll:write');
  return (
    <>
      {mayWrite && (
        <DeleteButton
          question={t('deleteQuestion', { name: nameOf(person) })}
          onConfirm={() => removal.mutate({ params: { employeeId: id } })}
        />
      )}
      {link(pathTo(`reports/employee-master-sheet?employee=${number}`), t('masterSheet'))}
      {link(pathTo(`reports/wage-account?employee=${number}`), t('wageAccount'))}
      {mayWrite && link('?copy', t('copy'))}
      {mayWrite &&
        employments.every(({ exitDate }) => exitDate !== null) &&
        link('?rehire', t('rehire'))}
    </>
  );
}
