import { planApi, type Plan } from '@kontor/contracts/assets';
import {
  depreciationPlan,
  factsOf,
  fiscalYearsStarting,
  planOf,
  type DepreciationPlan,
} from '@kontor/domain/assets';
import { yearOf } from '@kontor/domain/calendar';
import { amountOf, explain } from '@kontor/domain/explanation';
import { Money } from '@kontor/domain/money';
import type { Language } from '@kontor/domain/wording';
import { route } from '#platform/http';
import { getAsset } from '../records/assets.ts';
import { loadHolder } from '../settings/holder.ts';

export const planRoutes = [
  route(planApi.calculate, ({ language }, { body }) => {
    const { country, book, disposal, fiscalYearStart } = body;
    const facts = {
      ...factsOf(body, body, country),
      book,
      ...(disposal && { disposal: { date: disposal.date, proceeds: Money.of(disposal.proceeds) } }),
    };
    return toPlan(depreciationPlan(facts, fiscalYearsStarting(fiscalYearStart)), language);
  }),

  route(planApi.ofAsset, async (context, { params, query }) => {
    const asset = await getAsset(context, params.assetId);
    return toPlan(planOf(asset, query.book, await loadHolder(context)), context.language);
  }),
];

function toPlan({ years, disposal }: DepreciationPlan, language: Language): Plan {
  return {
    years: years.map(({ fiscalYear, depreciation, specialDepreciation, closingValue, lines }) => ({
      year: yearOf(fiscalYear.start),
      ...fiscalYear,
      depreciation: amountOf(depreciation).toString(),
      specialDepreciation: amountOf(specialDepreciation).toString(),
      bookValue: amountOf(closingValue).toString(),
      lines: lines.map(({ kind, date, costChange, valueChange, figure }) => ({
        kind,
        date,
        costChange: costChange.toString(),
        valueChange: valueChange.toString(),
        explanation: explain(figure, language),
      })),
      explanation: {
        depreciation: explain(depreciation, language),
        specialDepreciation: explain(specialDepreciation, language),
        bookValue: explain(closingValue, language),
      },
    })),
    disposal: disposal && {
      date: disposal.date,
      bookValue: amountOf(disposal.bookValue).toString(),
      result: amountOf(disposal.result).toString(),
      explanation: explain(disposal.result, language),
    },
  };
}
