import { municipalTaxApi, type MunicipalReturn } from '@kontor/contracts/payroll';
import { Money } from '@kontor/domain/money';
import { Alert, Button, Group, Text, Title } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import { useAction, useApi } from '#ui/api';
import { useCompany } from '#ui/company';
import { FormDrawer, useApiForm } from '#ui/form';
import { ChoiceInput, MonthInput } from '#ui/inputs';
import { Loaded, Page } from '#ui/page';
import { DataTable, type Column } from '#ui/table';
import { useFormat, useWords } from '#ui/texts';
import { WithPayroll } from '../settings/WithPayroll.tsx';
import { FileTable } from './FileTable.tsx';
import { useTexts } from './texts.ts';
import { useFilingYear } from './year.tsx';

type Municipality = MunicipalReturn['municipalities'][number];

interface ReturnProps {
  year: string;
  due: MunicipalReturn;
}

export function MunicipalTaxScreen(): ReactNode {
  return <WithPayroll>{() => <MunicipalTaxPage />}</WithPayroll>;
}

function MunicipalTaxPage(): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const { pathTo } = useCompany();
  const { year, chooser } = useFilingYear();
  const query = useApi(municipalTaxApi.get, { params: { year } });
  const actions = (
    <>
      {chooser}
      <Button
        variant="default"
        component={Link}
        to={pathTo(`reports/municipal-list?from=${year}-01&to=${year}-12`)}
      >
        {t('byMonth')}
      </Button>
    </>
  );
  return (
    <Page
      title={t('municipal', { year })}
      hint={query.data && t('municipalHint', { date: format.date(query.data.dueOn) })}
      actions={actions}
    >
      <Loaded query={query}>
        {({ returns, files }) => (
          <>
            {returns.length === 0 && <Text>{t('noStatements')}</Text>}
            {returns.map((due) => (
              <Return key={due.taxNumber} year={year} due={due} />
            ))}
            <Title order={2}>{t('fileList')}</Title>
            <FileTable files={files} />
          </>
        )}
      </Loaded>
    </Page>
  );
}

function Return({ year, due }: ReturnProps): ReactNode {
  const t = useTexts();
  const w = useWords();
  const { can } = useCompany();
  const { municipalities, missing } = due;
  const taxNumber = due.taxNumber ?? '';
  const [closing, setClosing] = useState(false);
  const writing = useAction(municipalTaxApi.write);
  const columns: Column<Municipality>[] = [
    { label: t('code'), width: 11, value: ({ code }) => code },
    { label: w('postcode'), width: 9, value: ({ postcode }) => postcode },
    { label: t('municipality'), value: ({ name, establishment }) => name ?? establishment },
    ...(['payroll', 'allowance', 'base', 'tax'] as const).map((key): Column<Municipality> => ({
      label: t(key),
      type: 'money',
      value: (row) => row[key],
      total: Money.sum(municipalities.map((row) => Money.of(row[key]))),
    })),
  ];
  return (
    <>
      <Group gap="xs">
        <Title order={2} mr="auto">
          {t('taxNumber', { number: taxNumber })}
        </Title>
        {can('payroll:write') && (
          <>
            <Button
              variant="default"
              disabled={missing.length > 0}
              onClick={() => setClosing(true)}
            >
              {t('closure')}
            </Button>
            <Button
              disabled={missing.length > 0}
              loading={writing.isPending}
              onClick={() => writing.mutate({ params: { year }, body: { taxNumber } })}
            >
              {t('yearlyReturn')}
            </Button>
          </>
        )}
      </Group>
      {missing.length > 0 && (
        <Alert color="yellow" flex="none" py={6} role="status">
          {missing.join(' ')}
        </Alert>
      )}
      <DataTable
        label={t('municipality')}
        columns={columns}
        rows={municipalities}
        maxHeight={280}
      />
      {closing && <ClosureDrawer year={year} due={due} onClose={() => setClosing(false)} />}
    </>
  );
}

function ClosureDrawer({
  year,
  due: { taxNumber, municipalities },
  onClose,
}: ReturnProps & { onClose: () => void }): ReactNode {
  const t = useTexts();
  const state = useApiForm({
    endpoint: municipalTaxApi.write,
    params: { year },
    initialValues: { taxNumber, closure: { municipalityCode: municipalities[0]?.code, month: '' } },
    onSaved: onClose,
  });
  return (
    <FormDrawer
      title={t('closure')}
      right="payroll:write"
      state={state}
      submitLabel={t('writeReturn')}
      size={420}
      onClose={onClose}
    >
      <ChoiceInput
        label={t('municipality')}
        choices={Object.fromEntries(municipalities.map(({ code, name }) => [code, name]))}
        {...state.form.getInputProps('closure.municipalityCode')}
      />
      <MonthInput label={t('closedIn')} {...state.form.getInputProps('closure.month')} />
    </FormDrawer>
  );
}
