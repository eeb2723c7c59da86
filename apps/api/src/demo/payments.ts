import type { Chapter } from './chapter.ts';

export const paymentsChapter: Chapter = {};
