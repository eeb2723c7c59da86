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
import { lastDayOf } from '@kontor/domain/calendar';
import { attempt, KontorError } from '@kontor/domain/errors';
import { explain, rounded } from '@kontor/domain/explanation';
import { Alert, SegmentedControl, Stack, Text } from '@mantine/core';
import { useDeferredValue, useMemo, useState, type ReactNode } from 'react';
import { useCompany } from '#ui/company';
import { ExplainedAmount } from '#ui/explanation';
import { blanksAs } from '#ui/form';
import { Facts } from '#ui/page';
import { useFormat, useLanguage } from '#ui/texts';
import { PlanChart } from './PlanChart.tsx';
import { PlanComparison } from './PlanComparison.tsx';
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
      <PlanFacts plan={plan} />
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

/** Where the asset stands in the fiscal year of the period in the header. */
function PlanFacts({ plan: { years, disposal } }: { plan: DepreciationPlan }): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const language = useLanguage();
  const day = lastDayOf(useCompany().period);
  const year = years.find(({ fiscalYear }) => fiscalYear.start <= day && day <= fiscalYear.end);
  const months = year?.remainingLife.value.round().toNumber();
  return (
    <Facts
      facts={[
        [
          t('annual'),
          year && !year.annual.value.isZero() && (
            <ExplainedAmount key="annual" explanation={explain(rounded(year.annual), language)} />
          ),
        ],
        [
          t('remaining'),
          months
            ? t('yearsAndMonths', { years: Math.floor(months / 12), months: months % 12 })
            : null,
        ],
        [t('left'), disposal && format.date(disposal.date)],
        [
          t('result'),
          disposal && (
            <ExplainedAmount key="result" explanation={explain(disposal.result, language)} />
          ),
        ],
      ]}
    />
  );
}
