import type { Country } from '../../identifiers/index.ts';
import { wording } from '../../wording/index.ts';
import type { LawParameter } from '../index.ts';

const label = wording('Abziehbarer Anteil der Bewirtung', 'Deductible share of entertainment');

/** In percent of the net amount. */
export const ENTERTAINMENT_SHARE: Record<Country, LawParameter<string>> = {
  AT: {
    key: 'entertainment.at.share',
    label,
    statute: '§ 20 Abs. 1 Z 3 EStG 1988',
    rows: [
      { from: '1995-05-05', value: '50' },
      { from: '2020-07-01', value: '75' },
      { from: '2021-01-01', value: '50' },
    ],
  },
  DE: {
    key: 'entertainment.de.share',
    label,
    statute: '§ 4 Abs. 5 Satz 1 Nr. 2 EStG',
    rows: [{ from: '2004-01-01', value: '70' }],
  },
};
