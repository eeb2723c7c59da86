import type { Chapter } from './chapter.ts';

export const bankingChapter: Chapter = {};
