import { reportApi } from '@kontor/contracts/platform';
import { Button, Menu, Modal, TextInput } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { IconChevronDown } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useAction, useList } from '#ui/api';
import { Form, useApiForm } from '#ui/form';
import { useWords } from '#ui/texts';
import { useTexts } from './texts.ts';

interface Props {
  report: string;
  parameters: Record<string, string>;
  onApply: (parameters: Record<string, string>) => void;
}

export function SavedFilters({ report: key, parameters, onApply }: Props): ReactNode {
  const t = useTexts();
  const [naming, dialog] = useDisclosure();
  const { data: filters = [] } = useList(reportApi.filters, { params: { key } });
  const removal = useAction(reportApi.removeFilter);
  const applied = filters.find((filter) =>
    Object.entries(parameters).every(([name, value]) => filter.parameters[name] === value),
  );

  return (
    <>
      <Menu position="bottom-end">
        <Menu.Target>
          <Button variant="default" rightSection={<IconChevronDown size={14} />}>
            {applied?.name ?? t('filters')}
          </Button>
        </Menu.Target>
        <Menu.Dropdown>
          {filters.map((filter) => (
            <Menu.Item key={filter.id} fw={500} onClick={() => onApply(filter.parameters)}>
              {filter.name}
            </Menu.Item>
          ))}
          {applied ? (
            <Menu.Item
              color="red"
              onClick={() => removal.mutate({ params: { key, filterId: applied.id } })}
            >
              {t('deleteFilter', { name: applied.name })}
            </Menu.Item>
          ) : (
            <Menu.Item onClick={dialog.open}>{t('saveFilter')}</Menu.Item>
          )}
        </Menu.Dropdown>
      </Menu>
      <Modal opened={naming} onClose={dialog.close} title={t('saveFilter')} withCloseButton={false}>
        <NameForm report={key} parameters={parameters} onApply={dialog.close} />
      </Modal>
    </>
  );
}

function NameForm({ report, parameters, onApply }: Props): ReactNode {
  const w = useWords();
  const state = useApiForm({
    endpoint: reportApi.saveFilter,
    params: { key: report },
    initialValues: { name: '', parameters },
    onSaved: () => onApply(parameters),
  });
  return (
    <Form state={state}>
      <TextInput label={w('name')} data-autofocus {...state.form.getInputProps('name')} />
    </Form>
  );
}
