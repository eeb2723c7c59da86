import { ActionIcon, Kbd, Modal, SimpleGrid, Table, Title } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import { useRef, useState, type ReactNode } from 'react';
import { keysOfScreen, type KeyHint } from '#ui/keys';
import { defineTexts, useWords } from '#ui/texts';

const useTexts = defineTexts('keys', {
  title: ['Tasten', 'Keys'],
  general: ['Überall', 'Everywhere'],
  own: ['Auf dieser Seite', 'On this screen'],
  Ctrl: ['Strg', 'Ctrl'],
  Shift: ['Umsch', 'Shift'],
  Space: ['Leertaste', 'Space'],
  Del: ['Entf', 'Del'],
  find: ['Seite oder Eintrag suchen', 'Find a screen or a record'],
  help: ['Diese Liste; F1 auch aus einem Textfeld', 'This list; F1 also from a text field'],
  next: ['Nächstes Feld; in einer Liste öffnen', 'Next field; in a list, open the row'],
  save: ['Formular sofort speichern', 'Save the form at once'],
  escape: ['Dialog oder Auswahl schließen', 'Close a dialog or a list of choices'],
  arrows: ['Zeile oder Vorschlag wählen', 'Choose a row or a suggestion'],
  date: ['Im Datum: 15. März', 'In a date: 15 March'],
  minus: ['Im Betrag: minus 12', 'In an amount: minus 12'],
});

const NAMED_KEYS = ['Ctrl', 'Shift', 'Space', 'Del'] as const;

/** The header's button, and the list that it, ? and F1 open. */
export function KeyHelp(): ReactNode {
  const t = useTexts();
  const w = useWords();
  const [own, setOwn] = useState<KeyHint[]>();
  const cameFrom = useRef<Element>(null);

  function open(): void {
    if (own) return;
    cameFrom.current = document.activeElement;
    setOwn(keysOfScreen());
  }

  // Mantine would hand the cursor back only after a delay, in which the next key is lost.
  function close(): void {
    setOwn(undefined);
    if (cameFrom.current instanceof HTMLElement) cameFrom.current.focus();
  }

  useWindowEvent('keydown', (event) => {
    if (event.key !== 'F1' && (event.key !== '?' || takesText(event.target))) return;
    event.preventDefault();
    open();
  });
  const general: KeyHint[] = [
    ['Ctrl K', t('find')],
    ['?', t('help')],
    ['Enter', t('next')],
    ['Ctrl Enter', t('save')],
    ['Esc', t('escape')],
    ['↑ ↓', t('arrows')],
    ['1503', t('date')],
    ['12-', t('minus')],
  ];

  return (
    <>
      <ActionIcon
        variant="default"
        size={30}
        fz="sm"
        aria-label={t('title')}
        title={t('title')}
        onClick={open}
      >
        ?
      </ActionIcon>
      <Modal
        opened={own !== undefined}
        onClose={close}
        returnFocus={false}
        title={t('title')}
        size={own?.length ? 880 : 440}
        zIndex={350}
        closeButtonProps={{ 'aria-label': w('close') }}
      >
        <SimpleGrid cols={own?.length ? 2 : 1}>
          {own && own.length > 0 && <KeyTable title={t('own')} keys={own} />}
          <KeyTable title={t('general')} keys={general} />
        </SimpleGrid>
      </Modal>
    </>
  );
}

/** A question mark means nothing in a picker, in an amount or at the start of a search. */
function takesText(target: EventTarget | null): boolean {
  if (target instanceof HTMLTextAreaElement) return true;
  if (!(target instanceof HTMLInputElement)) return false;
  if (target.type === 'search') return target.value !== '';
  return !target.matches('[type=checkbox], [type=radio], [role=combobox], [inputmode=decimal]');
}

function KeyTable({ title, keys }: { title: string; keys: readonly KeyHint[] }): ReactNode {
  const t = useTexts();
  return (
    <div>
      <Title order={3} mb={4}>
        {title}
      </Title>
      <Table aria-label={title} withRowBorders={false} verticalSpacing={3} horizontalSpacing={0}>
        <Table.Tbody>
          {keys.map(([key, meaning]) => (
            <Table.Tr key={key + meaning}>
              <Table.Th scope="row" w={112}>
                <Kbd size="sm">
                  {NAMED_KEYS.reduce((shown, name) => shown.replace(name, t(name)), key)}
                </Kbd>
              </Table.Th>
              <Table.Td>{meaning}</Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </div>
  );
}
