import { defineConfig } from 'vitest/config';
import { projects } from './vitest.workspace.ts';

// The workers then strip and compile each source only once.
process.env.NODE_COMPILE_CACHE ??= `${import.meta.dirname}/node_modules/.cache/node`;

export default defineConfig({ test: { projects, maxWorkers: 2 } });
