import { importApi, type TableLayout } from '@kontor/contracts/exchange';
import { Button, Group, Modal, SimpleGrid, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { call, useInCompany } from '#ui/api';
import { ChoiceInput } from '#ui/inputs';
import { Loaded } from '#ui/page';
import { useWords } from '#ui/texts';
import { useTexts } from './texts.ts';

type Mapping = Record<string, string>;

interface Props {
  file: File;
  format: string;
  /** What the user has chosen before. */
  columns: Mapping | undefined;
  onClose: (columns?: Mapping) => void;
}

export function MappingDialog({ file, format, columns, onClose }: Props): ReactNode {
  const t = useTexts();
  const inCompany = useInCompany();
  const query = useQuery({
    queryKey: [importApi.layout.path, file.name, format],
    queryFn: () =>
      call(importApi.layout, inCompany({ params: { format }, body: file }), 'validated'),
    staleTime: 'static',
    gcTime: 0,
  });
  return (
    <Modal opened onClose={onClose} title={t('mapColumns')} size="xl" withCloseButton={false}>
      <Loaded query={query}>
        {(layout) => <Fields layout={layout} columns={columns} onClose={onClose} />}
      </Loaded>
    </Modal>
  );
}

function Fields({
  layout: { headings, fields },
  columns,
  onClose,
}: Pick<Props, 'columns' | 'onClose'> & { layout: TableLayout }): ReactNode {
  const t = useTexts();
  const w = useWords();
  const [mapping, setMapping] = useState<Mapping>(
    columns ??
      Object.fromEntries(fields.flatMap(({ key, heading }) => (heading ? [[key, heading]] : []))),
  );
  const choices = Object.fromEntries(
    headings.map(({ heading, example }) => {
      const name = heading.replace(/^#(\d+)$/, (_, position: string) =>
        t('columnAt', { position }),
      );
      return [heading, example ? `${name} (${example})` : name];
    }),
  );

  /** A column holds one field, so choosing it takes it from another. */
  function choose(key: string, heading: string): void {
    const others = Object.entries(mapping).filter((pair) => pair[0] !== key && pair[1] !== heading);
    setMapping(Object.fromEntries(heading ? [...others, [key, heading]] : others));
  }

  return (
    <>
      <Text c="dimmed" mb="sm">
        {t('mapHint')}
      </Text>
      <SimpleGrid cols={3} spacing="xs">
        {fields.map(({ key, label, required }) => (
          <ChoiceInput
            key={key}
            label={label}
            withAsterisk={required}
            choices={{ '': t('notRead'), ...choices }}
            value={mapping[key] ?? ''}
            onChange={({ currentTarget }) => choose(key, currentTarget.value)}
          />
        ))}
      </SimpleGrid>
      <Group justify="flex-end" gap="xs" mt="md">
        <Button variant="default" onClick={() => onClose()}>
          {w('cancel')}
        </Button>
        <Button
          disabled={fields.some(({ key, required }) => required && !mapping[key])}
          onClick={() => onClose(mapping)}
        >
          {t('apply')}
        </Button>
      </Group>
    </>
  );
}
