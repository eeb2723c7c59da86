// The plan is made here in the browser, by the function that the server posts with.

import { assetFacts, assetSettingsApi, BOOK_LABELS } from '@kontor/contracts/assets';
import { BOOKS, planOf, type Book } from '@kontor/domain/assets';
import { attempt, KontorError } from '@kontor/domain/errors';
import { Alert, SegmentedControl, Stack, Text } from '@mantine/core';
import { useDeferredValue, useMemo, useState, type ReactNode } from 'react';
import { useApi } from '#ui/api';
import { useCompany } from '#ui/company';
import { useFormat } from '#ui/texts';
import { PlanChart } from './PlanChart.tsx';
import { PlanTable } from './PlanTable.tsx';
import { useTexts } from './texts.ts';

/** `typed` is the asset as the form would send it, complete or not. */
export function PlanPreview({ typed }: { typed: unknown }): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const postedBook = useApi(assetSettingsApi.get).data?.postedBook;
  const [book, setBook] = useState<Book>('tax');
  // As text, so that typing a name or a note draws nothing anew.
  const facts = useDeferredValue(JSON.stringify(assetFacts.safeParse(typed).data));

  const books = BOOKS.map((value) => {
    const name = format.word(BOOK_LABELS[value]);
    return { value, label: value === postedBook ? t('posted', { book: name }) : name };
  });
  return (
    <Stack gap="sm">
      <SegmentedControl aria-label={t('book')} data={books} value={book} onChange={setBook} />
      {facts ? <Plan facts={facts} book={book} /> : <Text c="dimmed">{t('incomplete')}</Text>}
    </Stack>
  );
}

function Plan({ facts, book }: { facts: string; book: Book }): ReactNode {
  const format = useFormat();
  const { company } = useCompany();
  const plan = useMemo(
    () => attempt(() => planOf(assetFacts.parse(JSON.parse(facts)), book, company)),
    [facts, book, company],
  );
  if (plan instanceof KontorError) return <Alert role="status">{format.word(plan.wording)}</Alert>;
  return (
    <>
      <PlanChart years={plan.years} />
      <PlanTable years={plan.years} />
    </>
  );
}
