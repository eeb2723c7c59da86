import { ENTRY_LINE_FIELDS, type CalculatedLine, type Field } from '@kontor/contracts/payroll';
import { mapValues } from '@kontor/domain/payroll';
import { wording } from '@kontor/domain/wording';
import { Anchor, Button, CloseButton, Group, Paper, Stack, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { useState, type ReactNode } from 'react';
import { FieldRow, type FormValues } from '#ui/form';
import { AmountInput, DecimalInput, type FieldProps } from '#ui/inputs';
import { useFormat } from '#ui/texts';
import type { Inputs } from '../fields.ts';
import { ReferencePicker } from '../records/FieldInput.tsx';
import { RecordFields } from '../records/RecordFields.tsx';
import { blankOf } from '../records/values.ts';
import { useTexts } from './texts.ts';

interface Props {
  form: Inputs;
  calculated: readonly CalculatedLine[];
  onSolve: (line: number, net: string) => void;
}

const SHARES = [12, 3, 4, 4, 3];
const { wageType, quantity, rate, amount, ...FURTHER } = ENTRY_LINE_FIELDS;

export function isFilled(line: FormValues): boolean {
  return Object.values(line).some(Boolean);
}

/** What is proposed, then what is entered. There is always an empty line to go on in. */
export function EntryLines({ form, calculated, onSolve }: Props): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const list = form.getInputProps('lines');
  const lines: FormValues[] = list.value;
  const set = (filled: FormValues[]): void =>
    list.onChange([...filled.filter(isFilled), blankOf(ENTRY_LINE_FIELDS)]);
  const shown = (value: string | null): string => (value === null ? '' : format.number(value));

  return (
    <Stack gap={6} role="group" aria-label={t('lines')}>
      <FieldRow shares={SHARES}>
        {[wageType, quantity, rate, amount].map(({ label }, at) => (
          <Text key={at} c="dimmed" ta={at > 0 ? 'right' : undefined} px={10}>
            {format.word(label)}
          </Text>
        ))}
      </FieldRow>
      {calculated
        .filter(({ entered }) => entered === null)
        .map((line, at) => (
          <FieldRow key={at} shares={SHARES}>
            <Text px={10} truncate>{`${line.wageType} ${line.name}`}</Text>
            {[shown(line.quantity), shown(line.rate), format.money(line.amount)].map(
              (text, column) => (
                <Text key={column} ta="right" px={10}>
                  {text}
                </Text>
              ),
            )}
            <Anchor
              component="button"
              type="button"
              ta="left"
              onClick={() =>
                set([
                  ...lines,
                  {
                    ...blankOf(ENTRY_LINE_FIELDS),
                    wageType: line.wageType,
                    quantity: line.quantity ?? '',
                  },
                ])
              }
            >
              {t('change')}
            </Anchor>
          </FieldRow>
        ))}
      {lines.map((_line, at) => (
        <EnteredRow
          key={at}
          form={form}
          at={at}
          result={calculated.find(({ entered }) => entered === at)}
          isLast={at === lines.length - 1}
          onBegin={(number) =>
            list.onChange([
              ...lines.with(at, { ...lines[at], wageType: number }),
              blankOf(ENTRY_LINE_FIELDS),
            ])
          }
          onRemove={() => set(lines.toSpliced(at, 1))}
          onSolve={(net) => onSolve(at, net)}
        />
      ))}
    </Stack>
  );
}

interface RowProps {
  form: Inputs;
  at: number;
  result: CalculatedLine | undefined;
  isLast: boolean;
  onBegin: (wageType: string) => void;
  onRemove: () => void;
  onSolve: (net: string) => void;
}

function EnteredRow({ form, at, result, isLast, onBegin, onRemove, onSolve }: RowProps): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const [isOpen, { toggle }] = useDisclosure();
  const [net, setNet] = useState('');
  const input = (name: 'quantity' | 'rate' | 'amount'): FieldProps => {
    const value = result?.[name];
    const placeholder = value
      ? format[name === 'amount' ? 'money' : 'number'](value)
      : result?.prompts[name];
    return {
      'aria-label': format.word(ENTRY_LINE_FIELDS[name].label),
      placeholder,
      title: result?.prompts[name],
      ...form.getInputProps(`lines.${at}.${name}`),
    };
  };
  const type = form.getInputProps(`lines.${at}.wageType`);
  const prompted = mapValues<string, Field, Field>(FURTHER, (field, name) => {
    const prompt = result?.prompts[name];
    return prompt ? { ...field, label: wording(prompt, prompt) } : field;
  });

  return (
    <>
      <FieldRow shares={SHARES}>
        <ReferencePicker
          source="wage-types"
          aria-label={format.word(wageType.label)}
          autoFocus={at === 0}
          {...type}
          onChange={isLast ? onBegin : type.onChange}
        />
        <DecimalInput {...input('quantity')} />
        <DecimalInput {...input('rate')} data-skip />
        <AmountInput {...input('amount')} />
        {!isLast && (
          <Group gap={2} wrap="nowrap">
            <Anchor component="button" type="button" aria-expanded={isOpen} onClick={toggle}>
              {t('more')}
            </Anchor>
            <CloseButton aria-label={t('remove')} onClick={onRemove} />
          </Group>
        )}
      </FieldRow>
      {isOpen && (
        <Paper withBorder p="xs">
          <RecordFields form={form} fields={prompted} prefix={`lines.${at}.`} columns={4} />
          <Group gap="xs" align="flex-end" mt="xs">
            <AmountInput label={t('net')} value={net} onChange={setNet} />
            <Button variant="default" disabled={!net} onClick={() => onSolve(net)}>
              {t('solve')}
            </Button>
          </Group>
        </Paper>
      )}
    </>
  );
}
