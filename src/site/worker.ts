import { enableCodeCache } from '../runtime/code-cache.ts';

enableCodeCache();
void import('./build/work.ts').then(({ work }) => work());
