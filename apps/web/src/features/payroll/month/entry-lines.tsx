import { wageTypeName, type CompanyWageType, type PayEntry } from '@kontor/contracts/payroll';
import { Anchor, CloseButton, Table, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { FieldRow } from '#ui/form';
import { AmountInput, DecimalInput, Picker } from '#ui/inputs';
import { useFormat, useWords } from '#ui/texts';
import type { Inputs } from '../fields.ts';
import { useTexts } from './texts.ts';

export const BLANK_LINE = { wageType: '', hours: '', amount: '', premiumPercent: '' };
export type Line = typeof BLANK_LINE;

interface ProposalsProps {
  proposed: PayEntry['proposed'];
  lines: readonly Line[];
  onReplace: (line: Line) => void;
}

export function Proposals({ proposed, lines, onReplace }: ProposalsProps): ReactNode {
  const t = useTexts();
  const format = useFormat();
  return (
    <div>
      <Title order={3}>{t('proposed')}</Title>
      <Table aria-label={t('proposed')}>
        <Table.Tbody>
          {proposed.map(({ wageType, name, amount }) => (
            <Table.Tr key={wageType}>
              <Table.Td>{`${wageType} ${name}`}</Table.Td>
              <Table.Td ta="right">{format.money(amount)}</Table.Td>
              <Table.Td ta="right" w={90}>
                {lines.some((line) => line.wageType === wageType) ? (
                  t('replaced')
                ) : (
                  <Anchor
                    component="button"
                    type="button"
                    inherit
                    onClick={() => onReplace({ ...BLANK_LINE, wageType, amount })}
                  >
                    {t('replace')}
                  </Anchor>
                )}
              </Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </div>
  );
}

interface LineProps {
  form: Inputs;
  at: number;
  wageTypes: readonly CompanyWageType[];
  onRemove: () => void;
}

export function LineFields({ form, at, wageTypes, onRemove }: LineProps): ReactNode {
  const t = useTexts();
  const w = useWords();
  const format = useFormat();
  const input = (name: keyof Line) => form.getInputProps(`lines.${at}.${name}`);
  const chosen = wageTypes.find(({ number }) => number === input('wageType').value);
  const options = wageTypes
    .filter((type) => !type.inactive || type === chosen)
    .map((type) => ({ value: type.number, label: format.word(wageTypeName(type)) }));
  return (
    <FieldRow shares={[9, 3, 4, 3, 1]}>
      <Picker label={t('wageType')} options={options} data-autofocus {...input('wageType')} />
      <DecimalInput label={t('hours')} {...input('hours')} />
      <AmountInput label={w('amount')} {...input('amount')} />
      <div>
        {chosen?.tax === 'overtime-premium' && (
          <DecimalInput label={t('premium')} placeholder="50" {...input('premiumPercent')} />
        )}
      </div>
      <CloseButton mt="lg" aria-label={t('removeLine')} onClick={onRemove} />
    </FieldRow>
  );
}
