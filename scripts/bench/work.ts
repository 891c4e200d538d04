// One entry, so that these share their modules as they do in the app.
export { checkDesign } from '../../src/checks/checkDesign.ts';
export { exportXml } from '../../src/codegen/exportXml.ts';
export { writerSource } from '../../src/codegen/writer.ts';
export { openDesign } from '../../src/design/files/open.ts';
export { compareDesigns } from '../../src/design/compare/compareDesigns.ts';
