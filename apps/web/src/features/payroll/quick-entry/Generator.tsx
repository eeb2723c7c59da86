import { wageTypeApi, wageTypeName } from '@kontor/contracts/payroll';
import { Button, Group, MultiSelect } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useList } from '#ui/api';
import { MoreFields } from '#ui/form';
import { Picker } from '#ui/inputs';
import { useFormat } from '#ui/texts';
import { useTexts } from './texts.ts';

interface Props {
  people: readonly { value: string; label: string }[];
  onGenerate: (lines: { employee: string; wageType: string }[]) => void;
}

/** A line for each of a range of people and each wage type chosen. */
export function Generator({ people, onGenerate }: Props): ReactNode {
  const t = useTexts();
  const format = useFormat();
  const { data: wageTypes = [] } = useList(wageTypeApi.list);
  const [first, setFirst] = useState(people[0]?.value ?? '');
  const [last, setLast] = useState(people.at(-1)?.value ?? '');
  const [types, setTypes] = useState<string[]>([]);
  const placeOf = (number: string): number => people.findIndex(({ value }) => value === number);
  const lines = people
    .slice(Math.max(0, placeOf(first)), placeOf(last) + 1)
    .flatMap(({ value }) => types.map((wageType) => ({ employee: value, wageType })));
  return (
    <MoreFields label={t('generator')}>
      <Group align="flex-end" gap="xs" wrap="nowrap">
        <Picker label={t('first')} options={people} value={first} onChange={setFirst} />
        <Picker label={t('last')} options={people} value={last} onChange={setLast} />
        <MultiSelect
          label={t('wageTypes')}
          flex={1}
          searchable
          data={wageTypes
            .filter(({ inactive }) => !inactive)
            .map((type) => ({
              value: type.number,
              label: `${type.number} ${format.word(wageTypeName(type))}`,
            }))}
          value={types}
          onChange={setTypes}
        />
        <Button variant="default" disabled={lines.length === 0} onClick={() => onGenerate(lines)}>
          {t('generate')}
        </Button>
      </Group>
    </MoreFields>
  );
}
