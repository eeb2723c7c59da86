import type { Chapter } from './chapter.ts';

export const periodEndChapter: Chapter = {};
