import { validate } from '@kontor/contracts/endpoint';
import { establishmentApi, grossNetApi } from '@kontor/contracts/payroll';
import { yearOf } from '@kontor/domain/calendar';
import { Group, Stack, Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useDebouncedValue } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { useApi, useList } from '#ui/api';
import { useCompany } from '#ui/company';
import { Loaded, Page } from '#ui/page';
import { useFormat } from '#ui/texts';
import type { Inputs } from '../fields.ts';
import { BLANK_QUESTION, toRequest } from './question.ts';
import { QuestionFields } from './QuestionFields.tsx';
import { ResultTable } from './ResultTable.tsx';
import { useTexts } from './texts.ts';
import { WageTaxCalculator } from './WageTaxCalculator.tsx';

const TYPING_PAUSE_MS = 200;

export function CalculatorScreen(): ReactNode {
  const t = useTexts();
  const establishments = useList(establishmentApi.list);
  return (
    <Page title={t('title')} hint={t('hint')}>
      <Loaded query={establishments}>
        {([own]) => <Calculator state={own?.state ?? 'Wien'} />}
      </Loaded>
    </Page>
  );
}

function Calculator({ state }: { state: string }): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const { period } = useCompany();
  const form = useForm({ initialValues: { ...BLANK_QUESTION, state, year: yearOf(period) } });
  const [question] = useDebouncedValue(form.values, TYPING_PAUSE_MS);
  const { value: body, errors = [] } = validate(grossNetApi.calculate.body, toRequest(question));
  const enabled = body !== undefined && question.amount !== '';
  const answer = useApi(grossNetApi.calculate, { body }, { enabled, keepPrevious: true });

  const inputs: Inputs = {
    getInputProps(name, options) {
      const sent = name === 'amount' ? question.given : name;
      const fault = errors.find(({ path }) => path.join('.') === sent);
      return { ...form.getInputProps(name, options), error: fault && format.word(fault.wording) };
    },
  };
  return (
    <Group align="flex-start" gap={40} wrap="nowrap">
      <Stack gap="sm" w={420} flex="none">
        <QuestionFields form={inputs} />
        <WageTaxCalculator year={question.year} />
      </Stack>
      <Stack gap="sm" flex={1} mt={4}>
        {enabled ? (
          <Loaded query={answer}>{(result) => <ResultTable result={result} />}</Loaded>
        ) : (
          errors.length === 0 && <Text c="dimmed">{t('empty')}</Text>
        )}
      </Stack>
    </Group>
  );
}
