import { kept, png } from './images.ts';
import { designOf } from './designs.ts';

/** Would end or start something in HTML, CSS, XML or TypeScript if it were not kept as text. */
export const AWKWARD = `</title></style></pre><script>alert(1)</script><!-- "'&amp; $& */ ]]> data-key="1" שלום 😀`;
export const LOGO = png(24);

const packet = (result: object) => ({
  type: 'ResponsePacket',
  children: [
    {
      type: 'Response',
      domain: '{11111111-1111-1111-1111-111111111111}',
      status: 'SUCCESS',
      children: [{ type: 'Range', children: [{ type: 'Results', children: [result] }] }],
    },
  ],
});
const content = (...children: object[]) => packet({ type: 'Content', children });
const cell = { column: AWKWARD };

/** A design with AWKWARD in every place that takes text, and screen names that make bad file names. */
export function awkwardDesign() {
  const rows = content(
    {
      type: 'Heading',
      text: AWKWARD,
      collapsible: true,
      collapsed: true,
      children: [{ type: 'P', repeat: true, note: AWKWARD, children: [cell] }],
    },
    { type: 'Image', source: 'images/logo.png', altText: AWKWARD, note: 'Two\nlines' },
    { type: 'Image', source: 'http://127.0.0.1:9/remote.png', altText: 'Remote' },
    { type: 'Hyperlink', text: AWKWARD, url: 'javascript:alert(1)', tooltip: AWKWARD },
    { type: 'P', showIf: { form: 'Who' }, note: 'Only with a name', children: ['Hidden'] },
  );
  const form = packet({
    type: 'Form',
    children: [
      { type: 'Edit', id: 'Who', text: AWKWARD },
      { type: 'Checkbox', id: 'All', text: AWKWARD, note: 'x'.repeat(200) },
      {
        type: 'Listbox',
        id: 'Kind',
        children: [{ type: 'Option', id: 'a', text: AWKWARD }],
      },
      { type: 'Button', id: 'Go', text: AWKWARD },
    ],
  });
  const plain = () => content({ type: 'P', children: ['Plain'] });
  const screens = [
    {
      name: AWKWARD,
      note: AWKWARD,
      when: { kind: 'searchStartsWith', value: AWKWARD },
      rows: { table: AWKWARD, pageSize: 5, sort: cell, whenEmpty: '../..' },
      packet: rows,
    },
    { name: 'CON', when: { kind: 'otherwise' }, packet: form },
    { name: '../..', when: { kind: 'never' }, packet: plain() },
    { name: 'Цены: 価格?', when: { kind: 'control', value: 'Go' }, packet: plain() },
  ];
  const design = {
    format: 'research-pane-design',
    version: 2,
    id: 'awkward',
    name: AWKWARD,
    target: 'office',
    service: {
      providerId: '{22222222-2222-2222-2222-222222222222}',
      providerName: AWKWARD,
      message: AWKWARD,
      aboutUrl: '',
      serviceId: '{11111111-1111-1111-1111-111111111111}',
      serviceName: AWKWARD,
      description: AWKWARD,
      copyright: AWKWARD,
      category: 'INTRANET_GENERAL',
    },
    screens: screens.map((screen, index) => ({ id: `s${index}`, ...screen })),
    tables: [{ name: AWKWARD, columns: [AWKWARD], rows: [[AWKWARD], ['second']] }],
    images: [kept('logo.png', LOGO)],
  };
  return designOf(JSON.stringify(design));
}
