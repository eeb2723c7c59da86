import type { Chapter } from './chapter.ts';

export const assetsChapter: Chapter = {};
