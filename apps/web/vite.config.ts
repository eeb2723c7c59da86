import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

const CHUNKS = [
  { name: 'react', test: /node_modules[\\/](react|react-dom|react-router|scheduler)[\\/]/ },
  // With zod in one chunk, our settings for it take effect before any schema is made.
  { name: 'zod', test: /node_modules[\\/]zod[\\/]|zod-settings/ },
  // One file compresses better than twenty.
  { name: 'first', tags: ['$initial' as const] },
];

// Without this, importing one name from an `index.ts` would load all that it lists.
const SIDE_EFFECTS = [
  { test: /\.css$|main\.tsx$|zod-settings/, sideEffects: true },
  { test: /[\\/](apps|packages)[\\/]\w+[\\/]src[\\/]/, sideEffects: false },
];

export default defineConfig({
  plugins: [react()],
  build: {
    outDir: '../../dist/web',
    assetsDir: 'static',
    emptyOutDir: true,
    // Browsers that know `light-dark()`; for older ones the build would rewrite it in vain.
    cssTarget: ['chrome123', 'firefox120', 'safari17.5'],
    rolldownOptions: {
      treeshake: { moduleSideEffects: SIDE_EFFECTS },
      output: { codeSplitting: { groups: CHUNKS } },
    },
    chunkSizeWarningLimit: 900,
  },
});
