export { compose } from './compose.ts';
export { instancesOf, permalinkOf } from './instances.ts';
export { formatOf, readSource } from './source.ts';
