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
  planOf,
  usualTakeover,
  type AssetRecord,
  type Book,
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
import { PlanTable } from './PlanTable.tsx';
import { useTexts } from './texts.ts';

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

  const books = BOOKS.map((value) => {
    const name = format.word(BOOK_LABELS[value]);
    return { value, label: value === postedBook ? t('posted', { book: name }) : name };
  });
  return (
    <Stack gap="sm">
      <SegmentedControl aria-label={t('book')} data={books} value={book} onChange={setBook} />
      {facts ? (
        <Plan facts={facts} book={book} fixedUntil={fixedUntil} />
      ) : (
        <Text c="dimmed">{t('incomplete')}</Text>
      )}
    </Stack>
  );
}

function Plan({
  facts,
  book,
  fixedUntil,
}: {
  facts: string;
  book: Book;
  fixedUntil: string | null;
}): ReactNode {
  const format = useFormat();
  const { company } = useCompany();
  const plan = useMemo(
    () => attempt(() => planOf(JSON.parse(facts), book, company)),
    [facts, book, company],
  );
  if (plan instanceof KontorError) return <Alert role="status">{format.word(plan.wording)}</Alert>;
  return (
    <>
      <PlanFacts plan={plan} />
      <PlanChart years={plan.years} />
      <PlanTable years={plan.years} fixedUntil={fixedUntil} />
    </>
  );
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
