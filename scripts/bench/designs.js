const NAMESPACE = 'urn:Microsoft.Search.Response';

const blocks = (count) =>
  Array.from({ length: count }, (_, index) => {
    const text = `Item ${index} text`;
    return index % 5 === 0 ? { type: 'Heading', text } : { type: 'P', children: [text] };
  });

export const designJson = (count) => designOf(blocks(count));

function designOf(content) {
  const types = ['ResponsePacket', 'Response', 'Range', 'Results', 'Content'];
  const [packet] = types.reduceRight((children, type) => [{ type, children }], content);
  Object.assign(packet.children[0], {
    domain: '{11111111-2222-4333-8444-555555555555}',
    status: 'SUCCESS',
  });
  const screens = [{ id: 'results', name: 'Results', when: { kind: 'otherwise' }, packet }];
  return JSON.stringify({
    format: 'research-pane-design',
    version: 2,
    id: 'bench',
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

const related = (table, column) => ({
  over: 'rows',
  table,
  on: { column, equals: { column: 'id' } },
});

/** People with their calls and the notes on those, each table as long. Ten people to a page. */
export function peopleJson(rowCount) {
  const table = (name, columns, cellsAt) => ({
    name,
    columns,
    rows: Array.from({ length: rowCount }, (_, index) => cellsAt(String(index))),
  });
  const note = { type: 'Char', text: [{ column: 'note' }], repeat: related('Notes', 'call') };
  const call = {
    type: 'P',
    repeat: related('Calls', 'person'),
    children: [{ column: 'topic' }, note],
  };
  const person = { type: 'Heading', text: [{ column: 'name' }], repeat: true, children: [call] };

  const design = JSON.parse(designOf([person]));
  const filters = [
    { column: 'name', orColumns: ['town'], test: 'contains', value: { query: 'search' } },
  ];
  Object.assign(design.screens[0], {
    rows: { table: 'People', filters, sort: { column: 'id' }, pageSize: 10 },
    sample: { search: 'Person' },
  });
  design.tables = [
    table('People', ['id', 'name', 'town'], (id) => [id, `Person ${id} name`, `Town ${id}`]),
    table('Calls', ['id', 'person', 'topic'], (id) => [id, id, `Call ${id}: `]),
    table('Notes', ['call', 'note'], (id) => [id, `note ${id}`]),
  ];
  return JSON.stringify(design);
}

/** Screens of 40 elements, each with links to the next two. */
export function boardJson(screenCount) {
  const design = JSON.parse(designOf([]));
  design.screens = Array.from({ length: screenCount }, (_, index) => {
    const links = [1, 2].map((step) => {
      const query = `screen ${(index + step) % screenCount}`;
      return { type: 'NewQuery', text: query, query };
    });
    const [{ packet }] = JSON.parse(designOf([...blocks(38), ...links])).screens;
    const name = `screen ${index}`;
    return { id: name, name, when: { kind: 'searchIs', value: name }, packet };
  });
  return JSON.stringify(design);
}

/** One screen, which shows the part whose code follows "part:". */
export function detailsJson(rows) {
  const design = JSON.parse(
    designOf([{ type: 'P', repeat: true, children: [{ column: 'name' }] }]),
  );
  const filters = [{ column: 'code', test: 'equals', value: { query: 'rest' }, isRequired: true }];
  Object.assign(design.screens[0], {
    when: { kind: 'searchStartsWith', value: 'part:' },
    rows: { table: 'Parts', filters, pageSize: 1 },
  });
  design.tables = [{ name: 'Parts', columns: ['code', 'name'], rows }];
  return JSON.stringify(design);
}
