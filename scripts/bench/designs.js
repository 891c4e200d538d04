import { readFileSync } from 'node:fs';

const NAMESPACE = 'urn:Microsoft.Search.Response';

const blocks = (count) =>
  Array.from({ length: count }, (_, index) => {
    const text = `Item ${index} text`;
    return index % 5 === 0 ? { type: 'Heading', text } : { type: 'P', children: [text] };
  });

export function designJson(count) {
  const types = ['ResponsePacket', 'Response', 'Range', 'Results', 'Content'];
  const [packet] = types.reduceRight((children, type) => [{ type, children }], blocks(count));
  Object.assign(packet.children[0], {
    domain: '{11111111-2222-4333-8444-555555555555}',
    status: 'SUCCESS',
  });
  const screens = [{ name: 'Results', when: { kind: 'otherwise' }, packet }];
  return JSON.stringify({
    format: 'research-pane-design',
    version: 1,
    name: 'Bench',
    target: 'office',
    screens,
  });
}

export function fragmentXml(count) {
  const xml = blocks(count).map(({ text, children }) =>
    text ? `<Heading><Text>${text}</Text></Heading>` : `<P>${children}</P>`,
  );
  return `<Content xmlns="${NAMESPACE}.Content">${xml.join('\n')}</Content>`;
}

/** The contacts example with many people, ten to a page. */
export function contactsJson(rowCount) {
  const design = JSON.parse(
    readFileSync(new URL('../../static/examples/contacts.json', import.meta.url)),
  );
  const [table] = design.tables;
  const { rows } = table;
  table.rows = Array.from({ length: rowCount }, (_, index) =>
    rows[index % rows.length].with(0, `Person ${index} name`),
  );
  design.screens[0].rows.pageSize = 10;
  design.screens[0].sample.search = 'Person';
  return JSON.stringify(design);
}
