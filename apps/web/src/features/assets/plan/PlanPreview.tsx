// The plan is made here in the browser, by the function that the server posts with.

import {
  assetFacts,
  BOOK_LABELS,
  type Asset,
  type AssetMovement,
  type AssetSettingsView,
} from '@kontor/contracts/assets';
import {
  BOOKS,
  comparePlans,
  planOf,
  usualTakeover,
  valuesOf,
  type AssetRecord,
  type Book,
  type ComparedYear,
  type DepreciationPlan,
} from '@kontor/domain/assets';
import { attempt, KontorError } from '@kontor/domain/errors';
import { Alert, SegmentedControl, Stack, Text } from '@mantine/core';
import { useDeferredValue, useMemo, useState, type ReactNode } from 'react';
import { useCompany } from '#ui/company';
import { blanksAs } from '#ui/form';
import { useFormat } from '#ui/texts';
import { PlanChart } from './PlanChart.tsx';
import { PlanComparison } from './PlanComparison.tsx';
import { PlanFacts } from './PlanFacts.tsx';
import { PlanTable } from './PlanTable.tsx';
import { useTexts } from './texts.ts';
import { useHolder } from './use-holder.ts';

interface Props {
  /** The asset as the form would send it, complete or not. */
  typed: unknown;
  settings: AssetSettingsView;
  past?: { asset: Asset; movements: readonly AssetMovement[]; isRevalued: boolean };
}

export function PlanPreview({
  typed,
  settings: { postedBook, fixedUntil },
  past,
}: Props): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const { company } = useCompany();
  const [book, setBook] = useState<Book>('tax');

  const { data } = assetFacts.safeParse(blanksAs(undefined, typed));
  const record: AssetRecord | undefined = data && {
    ...data,
    takenOver: data.takenOver ?? usualTakeover(data.acquired, company, fixedUntil),
    movements: past?.movements,
    earlier: past && [
      ...past.asset.earlier,
      ...(past.isRevalued && fixedUntil
        ? [{ tax: past.asset.tax, commercial: past.asset.commercial, until: fixedUntil }]
        : []),
    ],
  };
  // As text, so that typing a name or a note draws nothing anew.
  const facts = useDeferredValue(JSON.stringify(record));
  const saved = past && JSON.stringify({ ...past.asset, movements: past.movements });

  const books = BOOKS.map((value) => {
    const name = format.word(BOOK_LABELS[value]);
    return { value, label: value === postedBook ? t('posted', { book: name }) : name };
  });
  return (
    <Stack gap="sm">
      <SegmentedControl aria-label={t('book')} data={books} value={book} onChange={setBook} />
      {facts ? (
        <Plan facts={facts} saved={saved} book={book} fixedUntil={fixedUntil} />
      ) : (
        <Text c="dimmed">{t('incomplete')}</Text>
      )}
    </Stack>
  );
}

function Plan({
  facts,
  saved,
  book,
  fixedUntil,
}: {
  facts: string;
  saved: string | undefined;
  book: Book;
  fixedUntil: string | null;
}): ReactNode {
  const format = useFormat();
  const plan = usePlan(facts, book);
  const before = usePlan(saved ?? facts, book);
  if (plan instanceof KontorError) return <Alert role="status">{format.word(plan.wording)}</Alert>;
  const changes = saved && !(before instanceof KontorError) && changesOf(before, plan);
  return (
    <>
      <PlanFacts plan={plan} rounding={JSON.parse(facts).rounding ?? 'cent'} />
      {changes ? <PlanComparison years={changes} /> : <PlanChart years={plan.years} />}
      <PlanTable years={plan.years} fixedUntil={fixedUntil} />
    </>
  );
}

function usePlan(record: string, book: Book): DepreciationPlan | KontorError {
  const holder = useHolder();
  return useMemo(
    () => attempt(() => planOf(JSON.parse(record), book, holder)),
    [record, book, holder],
  );
}

/** From the first year that a correction changes, if there is one. */
function changesOf(before: DepreciationPlan, after: DepreciationPlan): ComparedYear[] | undefined {
  const years = comparePlans(before.years.map(valuesOf), after.years.map(valuesOf), '');
  const first = years.findIndex((one) => JSON.stringify(one.before) !== JSON.stringify(one.after));
  return first < 0 ? undefined : years.slice(first);
}
