import { taxCodeApi } from '@kontor/contracts/companies';
import { NO_TAX } from '@kontor/contracts/exchange';
import { Button, NativeSelect, Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { useList } from '#ui/api';
import { useTexts } from './texts.ts';

type Choices = Record<string, string | null>;

interface Props {
  title: string;
  hint: string;
  questions: readonly { key: string; label: string; taxCode: string | null; undecided: boolean }[];
  /** What the user has chosen so far. It shows before the preview has caught up. */
  choices: Choices | undefined;
  onChange: (choices: Choices) => void;
}

/** Asks for a tax code, or for none, for each account or key. Nothing is preselected. */
export function TaxQuestions({ title, hint, questions, choices = {}, onChange }: Props): ReactNode {
  const t = useTexts();
  const { data: taxCodes = [] } = useList(taxCodeApi.list);
  if (questions.length === 0) return null;

  const open = questions.filter(({ key, undecided }) => undecided && !(key in choices));
  const data = [
    { value: '', label: t('choose'), disabled: true },
    { value: NO_TAX, label: t('noTax') },
    ...taxCodes
      .toSorted((a, b) => Number(b.taxCase === 'domestic') - Number(a.taxCase === 'domestic'))
      .map(({ code, name }) => ({ value: code, label: `${code} ${name}` })),
  ];
  const choose = (keys: readonly string[], value: string): void => {
    const code = value === NO_TAX ? null : value;
    onChange({ ...choices, ...Object.fromEntries(keys.map((key) => [key, code])) });
  };

  return (
    <Stack gap={4}>
      <Title order={2}>{title}</Title>
      <Text c="dimmed">{hint}</Text>
      {questions.map((question) => {
        const { key, label, taxCode } = question;
        const code = key in choices ? choices[key] : taxCode;
        return (
          <NativeSelect
            key={key}
            label={label}
            data={data}
            value={open.includes(question) ? '' : (code ?? NO_TAX)}
            onChange={({ currentTarget }) => choose([key], currentTarget.value)}
          />
        );
      })}
      {open.length > 1 && (
        <Button
          variant="default"
          mt={4}
          onClick={() =>
            choose(
              open.map(({ key }) => key),
              NO_TAX,
            )
          }
        >
          {t('restNoTax')}
        </Button>
      )}
    </Stack>
  );
}
