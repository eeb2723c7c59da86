export * from './changes.ts';
export type { ChangeField, ChangeSubject } from './subject.ts';
export { labelOf, wordValue } from './subject.ts';
