import { wageStatementApi, type WageStatement } from '@kontor/contracts/payroll';
import { Button, Checkbox, Group, Table, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useApi, useDownload } from '#ui/api';
import { FormDrawer, useApiForm } from '#ui/form';
import { AmountInput, ChoiceInput, DecimalInput } from '#ui/inputs';
import { Loaded } from '#ui/page';
import { useFormat, useWords } from '#ui/texts';
import type { Inputs } from '../fields.ts';
import { Findings } from './findings.tsx';
import { useTexts } from './texts.ts';

type Field = WageStatement['fields'][number];

interface Props {
  year: string;
  statementKey: string;
  onClose: () => void;
}

export function StatementDrawer({ statementKey: key, ...props }: Props): ReactNode {
  const query = useApi(wageStatementApi.get, { params: { year: props.year, statementKey: key } });
  return (
    <Loaded query={query}>
      {(statement) => <StatementForm statement={statement} {...props} />}
    </Loaded>
  );
}

function StatementForm({
  year,
  statement,
  onClose,
}: Omit<Props, 'statementKey'> & { statement: WageStatement }): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const { key, name, fields, findings } = statement;
  const [withEmpty, setWithEmpty] = useState(false);
  const print = useDownload(wageStatementApi.print);
  const editable = fields.filter((field) => field.editable);
  const state = useApiForm({
    endpoint: wageStatementApi.change,
    params: { year, statementKey: key },
    initialValues: {
      changes: Object.fromEntries(editable.map((field) => [field.name, field.manual ?? ''])),
    },
    onSaved: onClose,
  });
  const calculatedText = ({ kind, calculated, manual, text }: Field): string => {
    if (kind === 'amount') return calculated && format.money(calculated);
    return manual === null ? text : calculated;
  };
  const pdf = (
    <Button
      variant="default"
      loading={print.isPending}
      onClick={() => print.mutate({ params: { year }, query: { statementKey: key } })}
    >
      PDF
    </Button>
  );
  return (
    <FormDrawer
      title={t('statementOf', { year, name })}
      right="payroll:write"
      state={state}
      size={860}
      actions={pdf}
      onClose={onClose}
    >
      <Findings findings={findings} />
      <Group justify="flex-end">
        <Checkbox
          label={t('withEmptyFields')}
          checked={withEmpty}
          onChange={(event) => setWithEmpty(event.currentTarget.checked)}
        />
      </Group>
      <Table verticalSpacing={1}>
        <Table.Thead>
          <Table.Tr>
            <Table.Th>{t('label')}</Table.Th>
            <Table.Th ta="right">{t('calculated')}</Table.Th>
            <Table.Th w={170}>{t('manual')}</Table.Th>
            <Table.Th ta="right">{t('reported')}</Table.Th>
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {fields
            .filter(({ text, manual }) => withEmpty || text || manual !== null)
            .map((field) => (
              <Table.Tr key={field.name} h={32}>
                <Table.Td>{field.label}</Table.Td>
                <Table.Td ta="right">{calculatedText(field)}</Table.Td>
                <Table.Td>
                  {field.editable && <ChangeInput form={state.form} field={field} />}
                </Table.Td>
                <Table.Td ta="right" fw={500}>
                  {field.text}
                </Table.Td>
              </Table.Tr>
            ))}
        </Table.Tbody>
      </Table>
    </FormDrawer>
  );
}

function ChangeInput({
  form,
  field: { name, label, kind },
}: {
  form: Inputs;
  field: Field;
}): ReactNode {
  const w = useWords();
  const props = { 'aria-label': label, ...form.getInputProps(`changes.${name}`) };
  if (kind === 'flag')
    return <ChoiceInput choices={{ '': '', J: w('yes'), N: w('no') }} {...props} />;
  if (kind === 'amount') return <AmountInput {...props} />;
  return kind === 'number' ? <DecimalInput {...props} /> : <TextInput {...props} />;
}
