import { autocompletion, completeFromList } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import { linter } from '@codemirror/lint';
import type { Extension } from '@codemirror/state';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import {
  compileFormula,
  FormulaFault,
  FUNCTIONS,
  KEYWORDS,
  LINE_VARIABLES,
} from '@kontor/domain/payroll';
import type { Language } from '@kontor/domain/wording';
import { tags } from '@lezer/highlight';
import { Input } from '@mantine/core';
import { useEffect, useEffectEvent, useRef, type ReactNode } from 'react';
import { useLanguage } from '#ui/texts';

interface Props {
  label: string;
  value?: string;
  error?: ReactNode;
  onChange: (text: string) => void;
}

const RESERVED = new Set(KEYWORDS.map((word) => word.toLowerCase()));

const FORMULA = StreamLanguage.define({
  token(stream) {
    if (stream.match(/^'.*/)) return 'comment';
    if (stream.match(/^"[^"]*"?/) || stream.match(/^\d+(\.\d+)?/)) return 'string';
    if (!stream.match(/^\p{L}[\p{L}\d_]*/u)) {
      stream.next();
      return null;
    }
    const word = stream.current().toLowerCase();
    return RESERVED.has(word) ? 'keyword' : FUNCTIONS.has(word) ? 'typeName' : null;
  },
});

const LOOKS = [
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.keyword, fontWeight: '700' },
      { tag: tags.typeName, color: 'var(--mantine-color-anchor)' },
      { tag: tags.string, color: 'light-dark(#8a3b00, #ffc078)' },
      { tag: tags.comment, color: 'var(--mantine-color-dimmed)' },
    ]),
  ),
  EditorView.theme({
    '&': { border: '1px solid var(--mantine-color-default-border)', fontSize: '13px' },
    '.cm-content': { minHeight: '180px', caretColor: 'currentColor' },
    '.cm-gutters, .cm-tooltip': {
      background: 'var(--mantine-color-body)',
      color: 'var(--mantine-color-text)',
    },
  }),
];

function assistance(language: Language): Extension {
  const options = [
    ...[...FUNCTIONS.values()].map(({ name, parameters, hint }) => ({
      label: name,
      detail: parameters.join(', '),
      info: hint[language],
      type: 'function',
    })),
    ...LINE_VARIABLES.map((label) => ({ label, type: 'variable', boost: 1 })),
    ...KEYWORDS.map((label) => ({ label, type: 'keyword' })),
  ];
  return [
    autocompletion({ override: [completeFromList(options)] }),
    linter(
      ({ state }) => {
        const fault = compileFormula(state.doc.toString());
        return fault instanceof FormulaFault
          ? [
              {
                from: fault.place.from,
                to: fault.place.to,
                severity: 'error',
                message: fault.wording[language],
              },
            ]
          : [];
      },
      { delay: 300 },
    ),
  ];
}

/** The editor owns its text; the form only hears of it. */
export function FormulaEditor({ label, value = '', error, onChange }: Props): ReactNode {
  const language = useLanguage();
  const parent = useRef<HTMLDivElement>(null);
  const changed = useEffectEvent(onChange);
  const currentText = useEffectEvent(() => value);
  useEffect(() => {
    const view = new EditorView({
      parent: parent.current ?? undefined,
      doc: currentText(),
      extensions: [
        lineNumbers(),
        history(),
        keymap.of([...defaultKeymap, ...historyKeymap]),
        EditorView.lineWrapping,
        FORMULA,
        LOOKS,
        assistance(language),
        EditorView.contentAttributes.of({
          'aria-label': label,
          'data-path': 'text',
          'data-mantine-stop-propagation': 'true',
        }),
        EditorView.updateListener.of(
          ({ docChanged, state }) => docChanged && changed(state.doc.toString()),
        ),
      ],
    });
    return () => view.destroy();
  }, [label, language]);

  const fault = compileFormula(value);
  return (
    <Input.Wrapper
      label={label}
      labelElement="div"
      error={
        error ??
        (fault instanceof FormulaFault &&
          `${fault.place.line}:${fault.place.column} ${fault.wording[language]}`)
      }
    >
      <div ref={parent} />
    </Input.Wrapper>
  );
}
