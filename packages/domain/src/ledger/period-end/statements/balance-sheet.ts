// The balance sheet of § 224 UGB and of § 266 HGB.

import type { Country } from '../../../identifiers/index.ts';
import { wording } from '../../../wording/index.ts';
import {
  arabic,
  capitals,
  heading,
  item,
  merged,
  ofWhich,
  roman,
  subtotal,
  UNASSIGNED,
  type Item,
  type Section,
} from './layout.ts';
import { POSITION_LABELS } from './positions.ts';

const RESULT = merged(
  'result',
  wording('Jahresüberschuss/Jahresfehlbetrag', 'Profit or loss for the year'),
  'result',
);

export function balanceSheetLayout(country: Country): Section[] {
  return [
    {
      heading: wording('Aktiva', 'Assets'),
      side: 'debit',
      items: [
        ...capitals(fixedAssets(country), currentAssets(country), 'prepaid', 'deferredTaxAssets'),
        UNASSIGNED,
        subtotal('assets', wording('Summe Aktiva', 'Total assets')),
      ],
    },
    {
      heading: wording('Passiva', 'Equity and liabilities'),
      side: 'credit',
      items: [
        ...capitals(
          equity(country),
          provisions(country),
          LIABILITIES,
          'deferredIncome',
          ...(country === 'DE' ? [item('deferredTaxLiabilities')] : []),
        ),
        item('openingBalances'),
        subtotal('equityAndLiabilities', wording('Summe Passiva', 'Total equity and liabilities')),
      ],
    },
  ];
}

function fixedAssets(country: Country): Item {
  const rights = merged('licences', POSITION_LABELS.licences, 'licences', 'selfCreated');
  return heading(
    'fixedAssets',
    wording('Anlagevermögen', 'Fixed assets'),
    roman(
      heading(
        'intangibles',
        wording('Immaterielle Vermögensgegenstände', 'Intangible assets'),
        country === 'AT'
          ? arabic(rights, 'goodwill', 'intangiblesPrepaid')
          : arabic('selfCreated', 'licences', 'goodwill', 'intangiblesPrepaid'),
      ),
      heading(
        'tangibles',
        wording('Sachanlagen', 'Tangible assets'),
        arabic('land', 'machinery', 'equipment', 'construction'),
      ),
      heading(
        'financialAssets',
        wording('Finanzanlagen', 'Financial assets'),
        arabic(
          'groupShares',
          'groupLoans',
          'participations',
          'participationLoans',
          'fixedSecurities',
          'otherLoans',
        ),
      ),
    ),
  );
}

function currentAssets(country: Country): Item {
  const unfinished = merged(
    'workInProgress',
    wording('Unfertige Erzeugnisse, unfertige Leistungen', 'Work and services in progress'),
    'workInProgress',
    'unbilledServices',
  );
  return heading(
    'currentAssets',
    wording('Umlaufvermögen', 'Current assets'),
    roman(
      heading(
        'stocks',
        wording('Vorräte', 'Stocks'),
        country === 'AT'
          ? arabic('rawMaterials', 'workInProgress', 'goods', 'unbilledServices', 'stockPrepaid')
          : arabic('rawMaterials', unfinished, 'goods', 'stockPrepaid'),
      ),
      heading(
        'debtors',
        wording('Forderungen und sonstige Vermögensgegenstände', 'Receivables and other assets'),
        arabic('receivables', 'groupReceivables', 'participationReceivables', 'otherAssets'),
      ),
      'securities',
      'cash',
    ),
  );
}

function equity(country: Country): Item {
  const calledUp = item('capital', wording('Eingefordertes Nennkapital', 'Called-up capital'));
  const accumulated = heading(
    'accumulatedResult',
    wording('Bilanzgewinn/Bilanzverlust', 'Accumulated profit or loss'),
    [item('retainedEarnings'), RESULT].map(ofWhich),
  );
  return heading(
    'equity',
    wording('Eigenkapital', 'Equity'),
    country === 'AT'
      ? roman(calledUp, 'capitalReserves', 'revenueReserves', accumulated)
      : roman('capital', 'capitalReserves', 'revenueReserves', 'retainedEarnings', RESULT),
  );
}

function provisions(country: Country): Item {
  const { taxProvisions, pensionProvisions } = POSITION_LABELS;
  const taxes = merged('taxProvisions', taxProvisions, 'taxProvisions', 'deferredTaxLiabilities');
  const pensions = merged(
    'pensionProvisions',
    pensionProvisions,
    'pensionProvisions',
    'severanceProvisions',
  );
  return heading(
    'provisions',
    wording('Rückstellungen', 'Provisions'),
    country === 'AT'
      ? arabic('severanceProvisions', 'pensionProvisions', taxes, 'otherProvisions')
      : arabic(pensions, 'taxProvisions', 'otherProvisions'),
  );
}

const LIABILITIES = heading(
  'liabilities',
  wording('Verbindlichkeiten', 'Liabilities'),
  arabic(
    'bonds',
    'bankLoans',
    'advances',
    'payables',
    'bills',
    'groupPayables',
    'participationPayables',
    'otherLiabilities',
  ),
);
