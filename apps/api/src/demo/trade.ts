import type { Chapter } from './chapter.ts';

export const tradeChapter: Chapter = {};
