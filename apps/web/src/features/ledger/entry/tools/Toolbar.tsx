import { templateApi } from '@kontor/contracts/ledger';
import { lastDayOf } from '@kontor/domain/calendar';
import { Button, Text } from '@mantine/core';
import { useHotkeys } from '@mantine/hooks';
import { useState, type ReactNode, type RefObject } from 'react';
import { useList } from '#ui/api';
import { useCompany } from '#ui/company';
import { focusField } from '#ui/form';
import { DateInput } from '#ui/inputs';
import { bind } from '../line/field-props.ts';
import { useTexts } from '../texts.ts';
import type { EntryModel } from '../model/use-entry.ts';
import { AccountDrawer } from './AccountDrawer.tsx';
import { ItemSearch } from './ItemSearch.tsx';
import { useEntryKeyHints } from './key-hints.ts';
import { InboxMenu, SeriesMenu } from './menus.tsx';
import { TemplateDialog } from './TemplateDialog.tsx';

interface Props {
  entry: EntryModel;
  form: RefObject<HTMLFormElement | null>;
  batchId: string | undefined;
  upload: (files: File[]) => void;
  onToggleMore: () => void;
}

type Tool = 'templates' | 'items' | 'account' | 'contraAccount';

export function Toolbar({ entry, form, batchId, upload, onToggleMore }: Props): ReactNode {
  const t = useTexts();
  const { period } = useCompany();
  const [tool, setTool] = useState<Tool>();
  const { data: templates = [] } = useList(templateApi.list);
  const due = templates.filter(
    ({ nextDate }) => nextDate !== null && nextDate <= lastDayOf(period),
  );

  const editAccount = (): void =>
    setTool(
      document.activeElement?.getAttribute('data-path') === 'contraAccount'
        ? 'contraAccount'
        : 'account',
    );
  const buttons: [key: string, label: string, action: () => void][] = [
    ['F2', t('more'), onToggleMore],
    [
      'F4',
      due.length > 0 ? t('dueTemplates', { due: due.length }) : t('templates'),
      () => setTool('templates'),
    ],
    ['F8', t('findItem'), () => setTool('items')],
    ['F9', t('editAccount'), editAccount],
  ];
  useEntryKeyHints();
  useHotkeys(tool ? [] : buttons.map(([key, , action]) => [key, action]), []);

  function close(field = 'account'): void {
    setTool(undefined);
    // The dialog holds the cursor until it has gone.
    requestAnimationFrame(() => focusField(form.current, field));
  }

  return (
    <>
      {buttons.map(([key, label, action]) => (
        <Button
          key={key}
          variant="subtle"
          px={6}
          aria-keyshortcuts={key}
          onClick={action}
          rightSection={
            <Text span c="dimmed" fz={11}>
              {key}
            </Text>
          }
        >
          {label}
        </Button>
      ))}
      <InboxMenu entry={entry} upload={upload} />
      <SeriesMenu entry={entry} />

      {tool === 'templates' && (
        <TemplateDialog
          entry={entry}
          templates={templates}
          due={due}
          batchId={batchId}
          onClose={close}
        />
      )}
      {tool === 'items' && <ItemSearch entry={entry} onClose={close} />}
      {(tool === 'account' || tool === 'contraAccount') && (
        <AccountDrawer entry={entry} field={tool} onClose={() => close(tool)} />
      )}
      <DateInput
        label={t('postingDate')}
        placeholder={t('asVoucher')}
        display="flex"
        styles={{ root: { alignItems: 'center', gap: 6 }, input: { width: 100 } }}
        {...bind(entry, 'postingDate')}
      />
    </>
  );
}
