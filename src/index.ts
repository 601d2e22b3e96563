export * from './site/api.ts';
