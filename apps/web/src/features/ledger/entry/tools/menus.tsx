import { receiptApi } from '@kontor/contracts/ledger';
import { Button, Checkbox, FileButton, Menu, Popover, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useList } from '#ui/api';
import { RECEIPT_TYPES } from '../../receipts/use-receipt-drop.ts';
import { STICKY_FIELDS } from '../model/series.ts';
import { useTexts } from '../texts.ts';
import type { EntryModel } from '../model/use-entry.ts';
import { useCentsMode } from './cents-mode.ts';

export function InboxMenu({
  entry,
  upload,
}: {
  entry: EntryModel;
  upload: (files: File[]) => void;
}): ReactNode {
  const t = useTexts();
  const { data: receipts = [] } = useList(receiptApi.list);
  const onTheirWay = new Set(entry.queue.map(({ draft }) => draft.receiptId));
  const waiting = receipts.filter(({ id }) => !onTheirWay.has(id));
  return (
    <FileButton
      multiple
      accept={RECEIPT_TYPES}
      onChange={upload}
      inputProps={{ 'aria-label': t('addReceipt') }}
    >
      {({ onClick }) => (
        <Menu position="bottom-end">
          <Menu.Target>
            <Button variant="subtle" px={6}>
              {t('inbox', { waiting: waiting.length })}
            </Button>
          </Menu.Target>
          <Menu.Dropdown mah="70vh" style={{ overflowY: 'auto' }}>
            {waiting.map(({ id, name }) => (
              <Menu.Item key={id} fw={500} onClick={() => entry.edit({ receiptId: id })}>
                {name}
              </Menu.Item>
            ))}
            <Menu.Item onClick={onClick}>{t('addReceipt')}</Menu.Item>
          </Menu.Dropdown>
        </Menu>
      )}
    </FileButton>
  );
}

function Sheet({
  label,
  active,
  children,
}: {
  label: string;
  active?: boolean;
  children: ReactNode;
}): ReactNode {
  return (
    <Popover
      position="bottom-end"
      shadow="md"
      trapFocus
      returnFocus
      transitionProps={{ duration: 0 }}
    >
      <Popover.Target>
        <Button variant={active ? 'light' : 'subtle'} px={6}>
          {label}
        </Button>
      </Popover.Target>
      <Popover.Dropdown>{children}</Popover.Dropdown>
    </Popover>
  );
}

export function SeriesMenu({ entry: { series, setSeries } }: { entry: EntryModel }): ReactNode {
  const t = useTexts();
  const [inCents, setInCents] = useCentsMode();
  const { sticky, autoNumber } = series;
  return (
    <Sheet label={t('series')} active={sticky.length > 0 || autoNumber}>
      <Stack gap="xs">
        <Text c="dimmed">{t('stickyHint')}</Text>
        {STICKY_FIELDS.map((field) => (
          <Checkbox
            key={field}
            label={t(field)}
            checked={sticky.includes(field)}
            onChange={({ currentTarget: { checked } }) =>
              setSeries({
                ...series,
                sticky: checked ? [...sticky, field] : sticky.filter((other) => other !== field),
              })
            }
          />
        ))}
        <Checkbox
          mt="xs"
          label={t('autoNumber')}
          checked={autoNumber}
          onChange={() => setSeries({ ...series, autoNumber: !autoNumber })}
        />
        <Checkbox label={t('centsMode')} checked={inCents} onChange={() => setInCents(!inCents)} />
      </Stack>
    </Sheet>
  );
}
