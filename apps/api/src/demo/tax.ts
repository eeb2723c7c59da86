import type { Chapter } from './chapter.ts';

export const taxChapter: Chapter = {};
