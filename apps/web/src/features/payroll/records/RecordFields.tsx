// Described fields as a form: inputs side by side, then flags, then what needs the whole width.

import type { Field, Fields, InputKind } from '@kontor/contracts/payroll';
import type { Wording } from '@kontor/domain/wording';
import { Button, CloseButton, Group, Paper, SimpleGrid, Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { MoreFields } from '#ui/form';
import { defineTexts, useFormat } from '#ui/texts';
import type { Inputs } from '../fields.ts';
import { FieldInput } from './FieldInput.tsx';
import { blankOf } from './values.ts';

const useTexts = defineTexts('record-fields', {
  add: ['{{list}}: Zeile hinzufügen', '{{list}}: add a row'],
  remove: ['Zeile entfernen', 'Remove the row'],
});

interface Props {
  form: Inputs;
  fields: Fields;
  columns?: number; /** The path of the record within the form. */
  prefix?: string; /** Sections are folded away. */
  folded?: boolean;
}

const WIDE: readonly InputKind[] = ['memo', 'formula', 'list'];

export function RecordFields({ fields, folded, ...props }: Props): ReactNode {
  const format = useFormat();
  return Array.from(sectionsOf(fields), ([section, entries], at) => {
    const grid = <FieldGrid key={at} {...props} fields={Object.fromEntries(entries)} />;
    if (!section) return grid;
    const label = format.word(section);
    return folded ? (
      <MoreFields key={at} label={label}>
        {grid}
      </MoreFields>
    ) : (
      <Stack key={at} gap={4}>
        <Title order={2}>{label}</Title>
        {grid}
      </Stack>
    );
  });
}

function sectionsOf(fields: Fields): Map<Wording | undefined, [string, Field][]> {
  let current: Wording | undefined;
  return Map.groupBy(Object.entries(fields), ([, { section }]) => (current = section ?? current));
}

function FieldGrid({ form, fields, columns = 2, prefix = '' }: Props): ReactNode {
  const inputs = (is: (kind: InputKind) => boolean): ReactNode[] =>
    Object.entries(fields)
      .filter(([, { input }]) => is(input))
      .map(([name, field]) =>
        field.input === 'list' ? (
          <RowsInput
            key={name}
            form={form}
            path={prefix + name}
            field={field}
            columns={Math.max(columns, 3)}
          />
        ) : (
          <FieldInput key={name} form={form} path={prefix + name} field={field} />
        ),
      );
  const typed = inputs((kind) => kind !== 'flag' && !WIDE.includes(kind));
  const flags = inputs((kind) => kind === 'flag');
  return (
    <Stack gap="sm">
      {typed.length > 0 && (
        <SimpleGrid cols={columns} spacing="sm" verticalSpacing="xs" style={{ alignItems: 'end' }}>
          {typed}
        </SimpleGrid>
      )}
      {flags.length > 0 && (
        <SimpleGrid cols={Math.min(flags.length, columns, 2)} spacing="sm" verticalSpacing="xs">
          {flags}
        </SimpleGrid>
      )}
      {inputs((kind) => WIDE.includes(kind))}
    </Stack>
  );
}

function RowsInput({
  form,
  path,
  field,
  columns,
}: {
  form: Inputs;
  path: string;
  field: Field;
  columns: number;
}): ReactNode {
  const t = useTexts();

  const { value, onChange } = form.getInputProps(path);
  const rows: object[] = value;
  const format = useFormat();
  const label = format.word(field.label);
  const sections = [...sectionsOf(field.fields ?? {})];
  const grid = (fields: [string, Field][], row: number): ReactNode => (
    <SimpleGrid
      key="usual"
      cols={Math.min(columns, fields.length)}
      spacing="xs"
      verticalSpacing="xs"
      style={{ alignItems: 'end' }}
    >
      {fields.map(([name, each]) => (
        <FieldInput key={name} form={form} path={`${path}.${row}.${name}`} field={each} />
      ))}
    </SimpleGrid>
  );
  return (
    <Stack gap="xs" role="group" aria-label={label}>
      {rows.length > 0 && <Text fw={600}>{label}</Text>}
      {rows.map((_row, at) => (
        <Paper key={at} withBorder p="xs">
          <Group gap="xs" wrap="nowrap" align="flex-start">
            <Stack flex={1} gap="xs" miw={0}>
              {sections.map(([section, fields]) =>
                section ? (
                  <MoreFields key={section.en} label={format.word(section)}>
                    {grid(fields, at)}
                  </MoreFields>
                ) : (
                  grid(fields, at)
                ),
              )}
            </Stack>
            <CloseButton aria-label={t('remove')} onClick={() => onChange(rows.toSpliced(at, 1))} />
          </Group>
        </Paper>
      ))}
      <Group>
        <Button variant="default" onClick={() => onChange([...rows, blankOf(field.fields ?? {})])}>
          {t('add', { list: label })}
        </Button>
      </Group>
    </Stack>
  );
}
