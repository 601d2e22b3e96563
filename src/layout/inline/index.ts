export { inlineWidths } from './intrinsic.ts';
export { layoutLine } from './layout-line.ts';
