import { config } from 'zod';

// The content security policy forbids the generated code that zod would otherwise try.
config({ jitless: true });
