import type { Chapter } from './chapter.ts';

export const dunningChapter: Chapter = {};
