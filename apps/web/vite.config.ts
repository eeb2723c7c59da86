import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [react()],
  build: {
    outDir: '../../dist/web',
    assetsDir: 'static',
    emptyOutDir: true,
    chunkSizeWarningLimit: 900,
  },
});
