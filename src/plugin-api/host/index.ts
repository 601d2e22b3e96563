export { type BuildState, type Planned, planDocuments, runAfterBuild, runBeforeBuild } from './build-hooks.ts';
export { contextFor, documentInfo, guard } from './context.ts';
export { createHost, type Host } from './host.ts';
export { makeDocument } from './make-document.ts';
