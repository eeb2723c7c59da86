import {
  EMPLOYEE_FIELDS as FIELDS,
  employeeApi,
  nameOf,
  type Employee,
} from '@kontor/contracts/payroll';
import { formatIban } from '@kontor/domain/identifiers';
import { Button, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useNavigate, useParams, useSearchParams } from 'react-router';
import { useAction, useApi } from '#ui/api';
import { useCompany } from '#ui/company';
import { History } from '#ui/history';
import { Facts, Loaded, Page } from '#ui/page';
import { useFormat, useWords } from '#ui/texts';
import { DeleteButton, PersonDrawer, RehireDrawer } from './drawers.tsx';
import { EmploymentSection } from './EmploymentSection.tsx';
import { useTexts } from './texts.ts';

export function EmployeeScreen(): ReactNode {
  const { employeeId } = useParams();
  const employee = useApi(employeeApi.get, { params: { employeeId } });
  return <Loaded query={employee}>{(loaded) => <EmployeePage employee={loaded} />}</Loaded>;
}

/** The open form is in the address, so that leaving it with unsaved changes asks first. */
function EmployeePage({ employee }: { employee: Employee }): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  const [search, setSearch] = useSearchParams();
  const close = (): void => setSearch({}, { replace: true });
  const { id, number, svNumber, birthDate, street, postcode, town, iban } = employee;
  const place = [postcode, town].filter(Boolean).join(' ');
  return (
    <Page title={`${number} ${nameOf(employee)}`} actions={<Actions employee={employee} />}>
      <Facts
        facts={[
          [format.word(FIELDS.svNumber), svNumber ?? '–'],
          [format.word(FIELDS.birthDate), format.date(birthDate)],
          [t('address'), [street, place].filter(Boolean).join(', ')],
          [format.word(FIELDS.iban), iban ? formatIban(iban) : '–'],
        ]}
      />
      {employee.employments.toReversed().map((employment) => (
        <EmploymentSection key={employment.id} employee={employee} employment={employment} />
      ))}
      <Title order={2} mt="sm">
        {w('history')}
      </Title>
      <History subject="employee" recordKey={id} />
      {search.has('person') && <PersonDrawer employee={employee} onClose={close} />}
      {search.has('rehire') && <RehireDrawer employee={employee} onClose={close} />}
    </Page>
  );
}

function Actions({ employee }: { employee: Employee }): ReactNode {
  const t = useTexts();
  const navigate = useNavigate();
  const { can, pathTo } = useCompany();
  const removal = useAction(employeeApi.remove, () => void navigate(pathTo('employees')));
  const hasLeft = employee.employments.every(({ exitDate }) => exitDate !== null);
  const mayWrite = can('payroll:write');
  return (
    <>
      {mayWrite && (
        <DeleteButton
          question={t('deleteQuestion', { name: nameOf(employee) })}
          onConfirm={() => removal.mutate({ params: { employeeId: employee.id } })}
        />
      )}
      <Button
        variant="default"
        component={Link}
        to={pathTo(`reports/wage-account?employee=${employee.number}`)}
      >
        {t('wageAccount')}
      </Button>
      {mayWrite && hasLeft && (
        <Button variant="default" component={Link} to="?rehire">
          {t('rehire')}
        </Button>
      )}
      {mayWrite && (
        <Button variant="default" component={Link} to="?person">
          {t('editPerson')}
        </Button>
      )}
    </>
  );
}
