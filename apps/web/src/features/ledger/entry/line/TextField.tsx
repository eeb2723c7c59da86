import { Textarea } from '@mantine/core';
import { useState, type KeyboardEvent, type ReactNode } from 'react';
import { PlainInput } from '#ui/inputs';
import { bind, placed } from './field-props.ts';
import { expandText } from '../model/reading.ts';
import { useTexts } from '../texts.ts';
import type { EntryModel } from '../model/use-entry.ts';

/** One line, until Shift+Enter starts a second. Then Enter breaks lines and Ctrl+Enter posts. */
export function TextField({ entry }: { entry: EntryModel }): ReactNode {
  const t = useTexts();
  const { draft, desk, situation, session, edit } = entry;
  // A long text that comes from a template must not pull the cursor here.
  const [grownByKey, setGrownByKey] = useState(false);
  const shared = { label: t('text'), flex: 1, miw: 110 };
  const field = bind(entry, 'text', situation.type?.asksText === false);

  function expand(): void {
    const { draft: current } = session.read();
    const text = expandText(current.text, current, desk);
    if (text !== current.text) edit({ text });
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    if (event.key !== 'Enter' || !event.shiftKey) return field.onKeyDown(event);
    event.preventDefault();
    setGrownByKey(true);
    edit({ text: `${expandText(draft.text, draft, desk)}\n` });
  }

  if (!grownByKey && !draft.text.includes('\n')) {
    return <PlainInput {...shared} {...field} onKeyDown={onKeyDown} onBlur={expand} />;
  }
  return (
    <Textarea
      {...shared}
      {...placed(entry, 'text')}
      rows={3}
      autoFocus={grownByKey}
      value={draft.text}
      onChange={({ currentTarget }) => edit({ text: currentTarget.value })}
      onFocus={({ currentTarget: area }) =>
        area.setSelectionRange(area.textLength, area.textLength)
      }
      onBlur={() => setGrownByKey(false)}
    />
  );
}
