import type { Establishment } from '@kontor/contracts/payroll';
import { monthFrom, yearOf, type Month } from '@kontor/domain/calendar';
import { municipalShares, payrollLawFor, type MunicipalShare } from '@kontor/domain/payroll';
import type { Context } from '#platform/context';
import { establishmentNumbered, taxNumberOf, type Employer } from '../employer.ts';
import { loadSettledParts, type SettledPart } from '../settled.ts';

interface Place {
  readonly taxNumber: string;
  /** One of the establishments in the municipality; it has its code and name. */
  readonly site: Establishment;
  /** The same for all establishments in one municipality. */
  readonly municipality: string;
}

export interface MonthShare extends MunicipalShare, Place {
  readonly month: Month;
}

/** From January through the month, by tax number and by the municipality that was settled. */
export async function loadShares(
  context: Context,
  employer: Employer,
  to: Month,
): Promise<MonthShare[]> {
  const from = monthFrom(yearOf(to), 1);
  const settled = await loadSettledParts(context, { from, to }, ['amounts', 'state']);
  const byMonth = Map.groupBy(
    settled.filter(({ month }) => month >= from),
    ({ month }) => month,
  );
  return [...byMonth].flatMap(([month, settlements]) => {
    const placed = settlements.map((each) => ({ ...each, place: placeOf(employer, each) }));
    const groups = [
      ...Map.groupBy(placed, ({ place }) => `${place.taxNumber} ${place.municipality}`).values(),
    ];
    return municipalShares(groups, payrollLawFor(month, employer.setup.overrides)).flatMap(
      (share, at) => {
        const place = groups[at]?.[0]?.place;
        return place ? { ...share, ...place, month } : [];
      },
    );
  });
}

function placeOf(employer: Employer, { assignment }: SettledPart<never>): Place {
  const site = establishmentNumbered(employer, assignment.municipality);
  return {
    taxNumber: taxNumberOf(employer, establishmentNumbered(employer, assignment.taxOffice)),
    site,
    municipality: site.municipalityCode ?? `site ${site.number}`,
  };
}
