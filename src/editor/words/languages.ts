export const LANGUAGES = {
  xml: { name: 'XML', extension: 'xml', type: 'application/xml' },
  typescript: { name: 'TypeScript', extension: 'ts', type: 'text/plain' },
};
