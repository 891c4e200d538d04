// Every fix, with the design before it and the design after it.
import { DATA_FIX_CASES } from './dataFixCases.ts';
import { designFrom, designWith, inContent, inForm, screenOf } from '../../support/templates.ts';
import { content, form, GUID, hit, packet, RESPONSE } from '../../support/xml.ts';

/** Where a fix makes up a GUID or takes the time, the tests make it come out as these. */
const NEW_GUID = '{00000000-0000-4000-8000-000000000000}';
export const NOW = '2030-05-06T07:08:09.000Z';

const OK = inContent('<P>a</P>');
const GO = '<Button id="Go" action="requery"/>';
export const controls = (xml) => inForm(xml + GO);
const options = (xml) => controls(`<Listbox id="L">${xml}</Listbox>`);
export const link = (url) => inContent(`<Hyperlink url="${url}"><Text>t</Text></Hyperlink>`);
const heading = (attributes) => inContent(`<Heading ${attributes}><Text>t</Text></Heading>`);
export const status = (text) => OK.replace('SUCCESS', text);
const response = (xml) => OK.replace(/<Range>.*<\/Status>/, xml);
const domain = (text) => OK.replace(GUID, text);

const ADDRESS = '<Action><LinkUrl>https://example.com/</LinkUrl></Action>';
export const DESCRIBED = '<Description>d</Description><Date>2024-01-15T09:00:00Z</Date>';
const HIT = hit(ADDRESS + DESCRIBED);
export const numbers = (startAt, count, total) =>
  `<StartAt>${startAt}</StartAt><Count>${count}</Count><TotalAvailable>${total}</TotalAvailable>`;
export const paged = (paging, results = HIT) => packet(results).replace('<Results>', `${paging}$&`);
export const ONE_HIT = paged(numbers(1, 1, 9));
export const document = (parts) => paged(numbers(1, 1, 9), hit(ADDRESS + parts));
export const property = (name, type, value) =>
  `<Property><Name>${name}</Name><Type>${type}</Type><Value>${value}</Value></Property>`;
const properties = (xml) => document(`<Properties>${xml}</Properties>`);
const SUCCESS = '<Status>SUCCESS</Status>';
const OWN = '<Own xmlns="urn:mine">o</Own>';

/** Rule, label, XML before, XML after. */
// prettier-ignore
const OFFICE = [
  ['missing-response', 'Add a Response',
    `<ResponsePacket xmlns="${RESPONSE}">${OWN}</ResponsePacket>`,
    packet('').replace(`${GUID}">`, `${NEW_GUID}"><QueryId>${NEW_GUID}</QueryId>`).replace('</Response>', `$&${OWN}`)],
  ['missing-status', 'Set it to SUCCESS', OK.replace(SUCCESS, ''), OK],
  ['unknown-status', 'Write SUCCESS', status('OK'), OK],
  ['unknown-status', 'Write SUCCESS', status('sucess'), OK],
  ['unknown-status', 'Write ERROR_SERVER', status('Failed'), status('ERROR_SERVER')],
  ['unknown-status', 'Write ERROR_NO_RESPONSE', status('ERROR_NO_RESPONCE'), status('ERROR_NO_RESPONSE')],
  ['missing-domain', 'Make a new id', OK.replace(` domain="${GUID}"`, ''), domain(NEW_GUID)],
  ['paging', 'Set the total to 12', paged(numbers(3, 10, 9)), paged(numbers(3, 10, 12))],

  ['second-form', 'Merge the forms',
    packet(form('<Label>a</Label>') + content('<P>b</P>') + form('<Label repeat="">{{name}}</Label>')),
    packet(form('<Label>a</Label><Label repeat="">{{name}}</Label>') + content('<P>b</P>'))],
  ['second-form', 'Merge the forms',
    packet(form('<Label>a</Label>') + form('<Label>b</Label>')).replaceAll('<Form', '<Form rtl="true"'),
    inForm('<Label>a</Label><Label>b</Label>').replace('<Form', '<Form rtl="true"')],
  ['form-not-first', 'Move it to the top',
    packet(content('<P>a</P>') + form(GO) + HIT), packet(form(GO) + content('<P>a</P>') + HIT)],
  ['wrong-parent', 'Move it',
    packet(`${content('<P>a</P>')}<HorizontalRule/>`), inContent('<P>a</P><HorizontalRule/>')],
  ['wrong-parent', 'Move it',
    inContent('<P>a</P><Edit id="e" value="v"/>'), packet(form('<Edit id="e" value="v"/>') + content('<P>a</P>'))],
  ['wrong-parent', 'Move it',
    inContent('<Heading repeat=""><P>{{name}}<HorizontalRule showIf="role"/></P></Heading>'),
    inContent('<Heading repeat=""><HorizontalRule showIf="role"/><P>{{name}}</P></Heading>')],
  ['wrong-parent', 'Remove it',
    packet(form(GO) + content(`<P>a</P>${form('<Label>b</Label>')}`)), packet(form(GO) + content('<P>a</P>'))],
  ['repeated-element', 'Remove it',
    inContent('<Actions><Copy><Text>a</Text></Copy><Copy><Text>b</Text></Copy></Actions>'),
    inContent('<Actions><Copy><Text>a</Text></Copy></Actions>')],
  ['wrong-order', 'Put them in order',
    inContent('<P>a <Actions/><Char>b</Char> c</P>'), inContent('<P>a <Char>b</Char> c<Actions/></P>')],
  ['wrong-order', 'Put them in order',
    inContent('<Actions><Data>d</Data><Foo/><Copy/><Insert/></Actions>'),
    inContent('<Actions><Insert/><Foo/><Copy/><Data>d</Data></Actions>')],
  ['wrong-namespace', 'Use the right namespace', packet('<Content><P>a</P></Content>'), OK],
  ['wrong-namespace', 'Use the right namespace', OK.replace(` xmlns="${RESPONSE}"`, ''), OK],

  ['misspelled-element', 'Make it Heading',
    inContent('<heading collapsed="true" repeat=""><Text>{{name}}</Text><P>b</P></heading>'),
    inContent('<Heading collapsed="true" repeat=""><Text>{{name}}</Text><P>b</P></Heading>')],
  ['misspelled-element', 'Make it Status', OK.replaceAll('Status', 'status'), OK],
  ['misspelled-element', 'Make it Content', OK.replace(`${RESPONSE}.Content`, 'urn:mine'), OK],
  ['unknown-element', 'Remove Marquee', inContent('<Marquee>m</Marquee><P>a</P>'), OK],
  ['unknown-element', 'Move it to the end', OK.replace('<Range>', `${OWN}$&`), OK.replace('</Status>', `$&${OWN}`)],
  ['unknown-element', 'Move it to the end', OK.replace('<Results>', `${OWN}$&`), OK.replace('</Results>', `$&${OWN}`)],

  ['misspelled-attribute', 'Make it collapsed', heading('x="1" Collapsed="true"'), heading('x="1" collapsed="true"')],
  ['misspelled-attribute', 'Make it selected',
    controls('<Checkbox id="c" checked="true"/>'), controls('<Checkbox id="c" selected="true"/>')],
  ['unknown-attribute', 'Remove it', heading('x="1" y="2"'), heading('y="2"')],
  ['misplaced-field', 'Make it a link below the form',
    controls('<Hyperlink id="h" action="requery" url="https://example.com/" tooltip="p"><Text>t</Text></Hyperlink>'),
    packet(form(GO) + content('<Hyperlink url="https://example.com/" tooltip="p"><Text>t</Text></Hyperlink>'))],
  ['misplaced-field', 'Remove the url',
    controls('<Hyperlink id="h" url="https://example.com/"/>'), controls('<Hyperlink id="h"/>')],
  ['misplaced-field', 'Remove the id', link('https://example.com/" id="h'), link('https://example.com/')],
  ['text-was-value', 'Put it in the box',
    controls('<Edit id="e" textWasValue=""><Text>a</Text></Edit>'), controls('<Edit id="e" value="a"/>')],
  ['text-was-value', 'Keep it as the caption',
    controls('<Edit id="e" textWasValue=""><Text>a</Text></Edit>'), controls('<Edit id="e"><Text>a</Text></Edit>')],

  ['bad-guid', 'Correct its braces', domain(GUID.slice(1)), OK],
  ['bad-guid', 'Make a new id', domain('mine'), domain(NEW_GUID)],
  ['bad-value', 'Set it to true', heading('collapsible="Yes"'), heading('collapsible="true"')],
  ['bad-value', 'Set it to false', heading('collapsed="off"'), heading('collapsed="false"')],
  ['bad-value', 'Set it to auto', heading('collapsed="Auto"'), heading('collapsed="auto"')],
  ['bad-value', 'Set it to 1', paged(numbers(0, 1, 9)), ONE_HIT],
  ['bad-value', 'Set it to 2024-01-15T00:00:00', document('<Date>2024-01-15</Date>'), document('<Date>2024-01-15T00:00:00</Date>')],
  ['bad-value', 'Set it to 2024-01-15T09:00:00', document('<Date>2024-01-15 09:00:00</Date>'), document('<Date>2024-01-15T09:00:00</Date>')],
  ['bad-value', 'Remove it', heading('level="top" collapsed="true"'), heading('collapsed="true"')],
  ['too-long', 'Cut it to 255',
    OK.replace('<Content', `$& build="${'😀'.repeat(256)}"`), OK.replace('<Content', `$& build="${'😀'.repeat(255)}"`)],

  ['script-url', 'Remove the address', link('JavaScript:alert(1)'), inContent('<Hyperlink><Text>t</Text></Hyperlink>')],
  ['bad-url', 'Encode those characters', link('https://example.com/100%'), link('https://example.com/100%25')],
  ['bad-url', 'Add https://', link('www.example.de/a'), link('https://www.example.de/a')],
  ['bad-url', 'Add https://', link('//example.de'), link('https://example.de')],
  ['bad-url', 'Add https://', link('example.org'), link('https://example.org')],

  ['line-break', 'Use spaces',
    inContent('<P>Call\n  <Char>Ana</Char>\n  or\nring  <Char>Bo</Char>\n  today</P>'),
    inContent('<P>Call <Char>Ana</Char> or ring  <Char>Bo</Char> today</P>')],
  ['line-break', 'Use spaces',
    inContent('<Heading><Text>a &#13;&#10;\tb\u00A0\nc</Text></Heading>'), inContent('<Heading><Text>a b\u00A0 c</Text></Heading>')],
  ['unwritable-character', 'Remove it', inContent('<P>a␁ <Char>b</Char> ␁c␁</P>'), inContent('<P>a <Char>b</Char> c</P>')],
  ['unwritable-character', 'Remove it', controls('<Edit id="e" value="a␁ b"/>'), controls('<Edit id="e" value="a b"/>')],
  ['stray-text', 'Put it in Text',
    inContent('<Heading>a<P>p</P>b</Heading>'), inContent('<Heading><Text>a b</Text><P>p</P></Heading>')],
  ['stray-text', 'Make it a paragraph',
    inContent('<Heading><Text>t</Text>a<HorizontalRule/>b</Heading>'),
    inContent('<Heading><Text>t</Text><P>a</P><HorizontalRule/><P>b</P></Heading>')],
  ['stray-text', 'Remove the text', inForm(`named${GO}other`), inForm(`${GO}other`)],

  ['empty-list', 'Add an option', options(''), options('<Option id="Option"><Text>Option</Text></Option>')],
  ['empty-list', 'Add a row',
    inContent('<Tabular title="t"/>'), inContent('<Tabular title="t"><Record><Name>Name</Name><Value>Value</Value></Record></Tabular>')],
  ['empty-paragraph', 'Remove it', inContent('<P><Char> </Char></P><P>a</P>'), OK],
  ['missing-query', 'Search for its text',
    inContent('<NewQuery><Text>t</Text></NewQuery>'), inContent('<NewQuery query="t"><Text>t</Text></NewQuery>')],

  ['bad-control-id', 'Give it a new id', controls('<Edit id="1 b"/>'), controls('<Edit id="Edit1B"/>')],
  ['bad-control-id', 'Give it a new id', controls('<Edit/><Edit id="Edit"/>'), controls('<Edit id="Edit2"/><Edit id="Edit"/>')],
  ['duplicate-control-id', 'Give it a new id', controls('<Edit id="Go"/>'), inForm('<Edit id="Go"/><Button id="Go2" action="requery"/>')],
  ['duplicate-option-id', 'Give it a new id', options('<Option id="a"/><Option id="a"/>'), options('<Option id="a"/><Option id="a2"/>')],
  ['duplicate-option-id', 'Give it a new id',
    options('<Option><Text>new one</Text></Option>'), options('<Option id="NewOne"><Text>new one</Text></Option>')],
  ['odd-option-id', 'Make it a name', options('<Option id="1"/>'), options('<Option id="Option1"/>')],
  ['odd-option-id', 'Make it a name', options('<Option id="/a"/><Option id="A"/>'), options('<Option id="A2"/><Option id="A"/>')],
  ['several-selected', 'Deselect this one',
    options('<Option id="a" selected="1"/><Option id="b" selected="true"/>'), options('<Option id="a" selected="1"/><Option id="b"/>')],
  ['nothing-submits', 'Add a button',
    inForm('<Edit id="e"/>'), inForm('<Edit id="e"/><Button id="Button" action="requery"><Text>Search</Text></Button>')],
  ['unknown-field', 'Use role',
    inContent('<P showIf="Role">{{name}} is {{Role}} Role</P>'), inContent('<P showIf="role">{{name}} is {{role}} Role</P>')],
];

// prettier-ignore
const SHAREPOINT = [
  ['sharepoint-only-one', 'Remove it', ONE_HIT.replace('</Response>', '$&<Response><Status>ERROR_SERVER</Status></Response>'), ONE_HIT],
  ['sharepoint-only-one', 'Remove it', ONE_HIT.replace('</Range>', '$&<Range/>'), ONE_HIT],
  ['sharepoint-element', 'Remove it', paged(numbers(1, 1, 9), HIT + content('<P>a</P>')), ONE_HIT],
  ['sharepoint-field', 'Remove it', ONE_HIT.replace('<Range>', '<Range id="r">'), ONE_HIT],
  ['sharepoint-range', 'Remove the Range', ONE_HIT.replace('SUCCESS', 'ERROR_SERVER'), response('<Status>ERROR_SERVER</Status>')],
  ['sharepoint-range', 'Add a Range', response(SUCCESS + OWN), response(`<Range>${numbers(1, 0, 0)}</Range>${SUCCESS}${OWN}`)],
  ['sharepoint-paging', 'Count the documents', paged(numbers(1, 2, 9)), ONE_HIT],
  ['sharepoint-paging', 'Count the documents', paged(''), paged(numbers(1, 1, 1))],
  ['sharepoint-paging', 'Count the documents', paged('<StartAt>11</StartAt>'), paged(numbers(11, 1, 11))],
  ...['{0}', 'Infinity', '1e999', '0', '{{@search}}'].map((startAt) => (
    ['sharepoint-paging', 'Count the documents', paged(`<StartAt>${startAt}</StartAt>`), paged(numbers(startAt, 1, 1))])),
  ['sharepoint-empty-results', 'Remove it', paged(numbers(1, 0, 0), ''), response(`<Range>${numbers(1, 0, 0)}</Range>${SUCCESS}`)],
  ['sharepoint-debug-message', 'Remove it', ONE_HIT.replace('</Status>', '$&<DebugErrorMessage>m</DebugErrorMessage>'), ONE_HIT],
  ['sharepoint-document', 'Turn them into properties',
    document(`${DESCRIBED}<Properties>${property('n', 'String', 'v')}</Properties>`),
    properties(property('Description', 'String', 'd') + property('Date', 'DateTime', '2024-01-15T09:00:00Z') + property('n', 'String', 'v'))],
  ['sharepoint-document', 'Add what is missing',
    document('<Description>d</Description>'), document(`<Description>d</Description><Date>${NOW}</Date>`)],
  ['sharepoint-document', 'Add what is missing',
    document('<Date>2024-01-15T09:00:00Z</Date>'), document('<Description/><Date>2024-01-15T09:00:00Z</Date>')],
  ['sharepoint-property', 'Fill them in', properties('<Property/>'), properties(property('Name', 'String', ''))],
  ['sharepoint-property', 'Fill them in',
    properties('<Property><Name>n</Name><Value>v</Value></Property>'), properties(property('n', 'String', 'v'))],
  ['sharepoint-property', 'Fill them in',
    properties('<Property><Type>Int64</Type><Value><c0>1</c0></Value></Property>'), properties(property('Name', 'Int64', '<c0>1</c0>'))],
];

const START = { when: { kind: 'searchIs', value: 'start' } };
const BLANK = packet('')
  .replace('<ResponsePacket', '$& revision="1"')
  .replace('<Range>', `<QueryId>${NEW_GUID}</QueryId>$&`);

function deadLink(xml, name, when) {
  const start = screenOf('Start', xml, { ...START, sample: { search: 'other' } });
  const added = screenOf(name, BLANK, { id: '000000000000', when });
  return ['dead-link', 'Create its screen', designWith([start]), designWith([start, added])];
}

const usingControl = (id) =>
  designWith([
    screenOf('Ask', inForm(`<Edit id="${id}" action="requery"/>`)),
    screenOf('Answer', inContent(`<P>{{@form.${id}}}</P>`), {
      when: { kind: 'control', value: id },
    }),
  ]);

const fromXml = (cases, target) =>
  cases.map(([rule, label, before, after]) => {
    return [rule, label, designFrom(before, target), designFrom(after, target)];
  });

export const FIX_CASES = [
  ...fromXml(OFFICE, 'office'),
  ...fromXml(SHAREPOINT, 'sharepoint'),
  ...DATA_FIX_CASES,
  deadLink(inContent('<NewQuery query="Help"/>'), 'Help', { kind: 'searchIs', value: 'Help' }),
  deadLink(inForm(GO), 'Go', { kind: 'control', value: 'Go' }),
  ['bad-control-id', 'Give it a new id', usingControl('first name'), usingControl('FirstName')],
].map(([rule, label, before, after]) => ({ rule, label, before, after }));
