export { fillWaiting, instancesOf, permalinkOf } from './instances.ts';
export { formatOf, readSource } from './source.ts';
