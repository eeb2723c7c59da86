import { partnerBankAccountApi, type PartnerBankAccount } from '@kontor/contracts/payments';
import { fillMandates } from '@kontor/domain/payments';
import { Alert, Button, Group, SegmentedControl } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useDisclosure } from '@mantine/hooks';
import { useState, type ReactNode } from 'react';
import { Link, useSearchParams } from 'react-router';
import { useList } from '#ui/api';
import { useCompany } from '#ui/company';
import { UnsavedGuard } from '#ui/form';
import { ExportMenu, Loaded, Page } from '#ui/page';
import { useWords } from '#ui/texts';
import { AccountDrawer } from './AccountDrawer.tsx';
import { AccountFilter, matches, NO_FILTER } from './AccountFilter.tsx';
import { AccountGrid, type View } from './AccountGrid.tsx';
import { FillDialog } from './FillDialog.tsx';
import { useTexts } from './texts.ts';
import { useDrafts } from './use-drafts.ts';

export function AccountsScreen(): ReactNode {
  const t = useTexts();
  const w = useWords();
  const { can, pathTo } = useCompany();
  const [search] = useSearchParams();
  const partner = search.get('partner') ?? '';
  const linked = search.get('open');
  const [open, setOpen] = useState<{ id?: string } | undefined>(
    linked ? { id: linked } : undefined,
  );
  const accounts = useList(partnerBankAccountApi.list);
  const importButton = (format: string, label: string): ReactNode => (
    <Button variant="default" component={Link} to={pathTo(`imports?format=${format}`)}>
      {label}
    </Button>
  );
  const actions = (
    <>
      {can('payments:write') && importButton('bank-directory', t('directory'))}
      {can('payments:write') && importButton('partner-bank-account-table', w('import'))}
      <ExportMenu report="partner-bank-accounts" />
      {can('payments:write') && <Button onClick={() => setOpen({})}>{t('new')}</Button>}
    </>
  );
  return (
    <Page title={t('title')} actions={actions}>
      <Loaded query={accounts}>
        {(stored) => <Editor stored={stored} partner={partner} onOpen={setOpen} />}
      </Loaded>
      {open && (
        <AccountDrawer
          bankAccountId={open.id}
          partner={partner}
          onClose={() => setOpen(undefined)}
        />
      )}
    </Page>
  );
}

interface EditorProps {
  stored: readonly PartnerBankAccount[];
  partner: string;
  onOpen: (account: PartnerBankAccount) => void;
}

function Editor({ stored, partner, onOpen }: EditorProps): ReactNode {
  const t = useTexts();
  const { can } = useCompany();
  const filter = useForm({ initialValues: { ...NO_FILTER, from: partner, to: partner } });
  const [filling, fillDialog] = useDisclosure();
  const [view, setView] = useState<View>('mandates');
  const drafts = useDrafts(stored);
  const { changed, complaints } = drafts;

  // Filtered as stored, so that a row does not vanish while it is typed in.
  const asEdited = (account: PartnerBankAccount): PartnerBankAccount =>
    changed.get(account.id) ?? account;
  const shown = stored.filter((account) => matches(account, filter.values)).map(asEdited);
  const fillable = shown.filter(({ iban }) => iban);
  const idsInUse = (): string[] => stored.map(asEdited).flatMap(({ mandateId }) => mandateId ?? []);

  return (
    <>
      <Group justify="space-between" align="flex-end" wrap="nowrap">
        <AccountFilter form={filter} />
        <SegmentedControl<View>
          aria-label={t('view')}
          data={(['mandates', 'bankData'] as const).map((value) => ({ value, label: t(value) }))}
          value={view}
          onChange={setView}
        />
      </Group>
      <AccountGrid view={view} accounts={shown} drafts={drafts} onOpen={onOpen} />
      {changed.size > 0 && complaints.length > 0 && (
        <Alert color="red" flex="none">
          {complaints.slice(0, 3).join(' ')}
        </Alert>
      )}
      {can('payments:write') && (
        <Group gap="xs">
          <Button variant="default" disabled={fillable.length === 0} onClick={fillDialog.open}>
            {t('fill')}
          </Button>
          {changed.size > 0 && (
            <>
              <Button ml="auto" loading={drafts.pending} onClick={drafts.save}>
                {t('saveAll', { count: changed.size })}
              </Button>
              <Button variant="default" onClick={drafts.discard}>
                {t('discardAll')}
              </Button>
            </>
          )}
        </Group>
      )}
      {filling && (
        <FillDialog
          count={fillable.length}
          onFill={(fill) => drafts.change(fillMandates(fillable, fill, idsInUse()))}
          onClose={fillDialog.close}
        />
      )}
      <UnsavedGuard isDirty={() => changed.size > 0} />
    </>
  );
}
