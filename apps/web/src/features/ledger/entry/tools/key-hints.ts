import { useKeyHints } from '#ui/keys';
import { useTexts } from '../texts.ts';

export function useEntryKeyHints(): void {
  const t = useTexts();
  useKeyHints([
    ['Enter', t('keyEnter')],
    ['Esc', t('keyEscape')],
    ['F2', t('keyMore')],
    ['F4', t('templates')],
    ['F8', t('findItem')],
    ['F9', t('keyAccount')],
    ['+', t('keyPlus')],
    ['=', t('keyEquals')],
    ['-', t('keyMinus')],
    ['*', t('keyStar')],
    ['#1', t('keyHash')],
    ['Shift Enter', t('keyLines')],
    ['3/2026', t('keyMonth')],
    ['↓', t('keyDown')],
  ]);
}
