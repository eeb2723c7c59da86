import { dimensionApi, FUNCTIONAL_AREA, FUNCTIONAL_AREA_LABELS } from '@kontor/contracts/companies';
import type { DimensionKind } from '@kontor/domain/ledger';
import { Checkbox } from '@mantine/core';
import type { ReactNode } from 'react';
import { History } from '#ui/history';
import { ChoiceInput } from '#ui/inputs';
import { MasterDataScreen, type FieldsProps } from '#ui/master-data';
import { defineTexts, useFormat, useWords } from '#ui/texts';
import { KeyAndName } from '../KeyAndName.tsx';

const useTexts = defineTexts('dimensions', {
  branch: ['Filialen', 'Branches'],
  costCentre: ['Kostenstellen', 'Cost centres'],
  costObject: ['Kostenträger', 'Cost objects'],
  'branch.new': ['Neue Filiale', 'New branch'],
  'costCentre.new': ['Neue Kostenstelle', 'New cost centre'],
  'costObject.new': ['Neuer Kostenträger', 'New cost object'],
  empty: [
    'Sobald es hier einen Eintrag gibt, bietet das Buchen das Feld dafür an.',
    'Once there is an entry here, voucher entry offers a field for it.',
  ],
  code: ['Nummer', 'Code'],
  name: ['Bezeichnung', 'Name'],
  active: ['Aktiv', 'Active'],
  byAccount: ['Wie das Konto der Buchung', "That of the posting's account"],
  areaHint: [
    'Für die GuV nach dem Umsatzkostenverfahren',
    'For profit and loss in the cost-of-sales format',
  ],
});

/** The keys of each list's change log and report. */
const KEYS = {
  branch: ['branch', 'branches'],
  costCentre: ['cost-centre', 'cost-centres'],
  costObject: ['cost-object', 'cost-objects'],
} as const;

type Values = { code: string; name: string; active: boolean; functionalArea?: string };

const BLANK: Values = { code: '', name: '', active: true };

export function dimensionsScreen(kind: DimensionKind): () => ReactNode {
  const [subject, report] = KEYS[kind];
  return function DimensionsScreen() {
    const t = useTexts();
    const w = useWords();
    return (
      <MasterDataScreen
        title={t(kind)}
        empty={t('empty')}
        list={dimensionApi[kind].list}
        report={report}
        columns={[
          { label: t('code'), width: 14, value: ({ code }) => code },
          { label: t('name'), value: ({ name }) => name },
          { label: t('active'), width: 8, value: ({ active }) => w(active ? 'yes' : 'no') },
        ]}
        record={{
          api: dimensionApi[kind],
          keyOf: ({ code }) => code,
          titleOf: ({ code, name }) => `${code} ${name}`,
          newTitle: t(`${kind}.new`),
          blank: kind === 'costCentre' ? { ...BLANK, functionalArea: '' } : BLANK,
          fixed: ['code'],
          Fields,
          history: ({ code }) => <History subject={subject} recordKey={code} />,
        }}
      />
    );
  };
}

function Fields({ form, isNew }: FieldsProps<Values>): ReactNode {
  const t = useTexts();
  const format = useFormat();
  return (
    <>
      <KeyAndName form={form} isNew={isNew} field="code" labels={[t('code'), t('name')]} />
      {'functionalArea' in form.values && (
        <ChoiceInput
          label={format.word(FUNCTIONAL_AREA)}
          description={t('areaHint')}
          choices={{ '': t('byAccount'), ...FUNCTIONAL_AREA_LABELS }}
          data-skip
          {...form.getInputProps('functionalArea')}
        />
      )}
      <Checkbox label={t('active')} {...form.getInputProps('active', { type: 'checkbox' })} />
    </>
  );
}
