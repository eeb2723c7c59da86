import { monthNumberOf, yearOf } from '@kontor/domain/calendar';
import type { ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import { useCompany } from '#ui/company';
import { ChoiceInput } from '#ui/inputs';
import { useTexts } from './texts.ts';

const LAST_MONTH_OF_FILING = 3;

/** In the first quarter, the year to file is the one before. */
export function useFilingYear(): { year: string; chooser: ReactNode } {
  const t = useTexts();
  const { period } = useCompany();
  const [search, setSearch] = useSearchParams();
  const current = yearOf(period);
  const year =
    search.get('year') ??
    String(monthNumberOf(period) <= LAST_MONTH_OF_FILING ? current - 1 : current);
  const years = [year, current, current - 1, current - 2].map((each) => [each, String(each)]);
  const chooser = (
    <ChoiceInput
      aria-label={t('year')}
      choices={Object.fromEntries(years)}
      value={year}
      onChange={(event) => setSearch({ year: event.currentTarget.value })}
    />
  );
  return { year, chooser };
}
