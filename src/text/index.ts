export { shapeLine } from './shape-line.ts';
export { transformText } from './transform.ts';
