import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [react()],
  build: {
    outDir: '../../dist/web',
    assetsDir: 'static',
    emptyOutDir: true,
    // Browsers that know `light-dark()`; for older ones the build would rewrite it in vain.
    cssTarget: ['chrome123', 'firefox120', 'safari17.5'],
    // React changes less often than Kontor, so the browser keeps it across updates.
    rolldownOptions: { output: { codeSplitting: { groups: [{ name: 'react', test: /node_modules[\\/](react|react-dom|react-router|scheduler)[\\/]/ }] } } },
    chunkSizeWarningLimit: 900,
  },
});
