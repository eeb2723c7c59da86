import { yearEndApi } from '@kontor/contracts/ledger';
import { firstDayOf, nearestFiscalYear } from '@kontor/domain/calendar';
import type { ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import { useApi } from '#ui/api';
import { useCompany } from '#ui/company';
import { ChoiceInput } from '#ui/inputs';
import { Loaded, Page } from '#ui/page';
import { useFormat } from '#ui/texts';
import { ClosingEntriesStep } from './ClosingEntriesStep.tsx';
import { DepreciationStep } from './DepreciationStep.tsx';
import {
  BatchesStep,
  FinalStep,
  NextYearStep,
  OpeningStep,
  RebookingStep,
  ResultStep,
} from './steps.tsx';
import { useTexts } from './texts.ts';
import { ValuationStep } from './ValuationStep.tsx';

const STEPS = {
  OpeningStep,
  NextYearStep,
  RebookingStep,
  ValuationStep,
  DepreciationStep,
  ClosingEntriesStep,
  BatchesStep,
  ResultStep,
  FinalStep,
};

export function YearEndScreen(): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const { company, period } = useCompany();
  const [search, setSearch] = useSearchParams();
  const years = company.fiscalYears;
  const year =
    years.find(({ id }) => id === search.get('year')) ??
    nearestFiscalYear(years, firstDayOf(period));
  const closing = useApi(yearEndApi.get, { params: { fiscalYearId: year.id } });
  return (
    <Page
      title={t('title', { name: year.name })}
      hint={`${format.date(year.start)} – ${format.date(year.end)}`}
      actions={
        <ChoiceInput
          aria-label={t('year')}
          choices={Object.fromEntries(years.map(({ id, name }) => [id, name]))}
          value={year.id}
          onChange={(event) => setSearch({ year: event.currentTarget.value })}
        />
      }
    >
      <Loaded query={closing}>
        {(loaded) => (
          <div>
            {Object.entries(STEPS).map(([key, YearStep]) => (
              <YearStep key={key} year={year} closing={loaded} />
            ))}
          </div>
        )}
      </Loaded>
    </Page>
  );
}
