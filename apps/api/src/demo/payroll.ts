import type { Chapter } from './chapter.ts';

export const payrollChapter: Chapter = {};
