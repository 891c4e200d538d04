import { describe, expect, it } from 'vitest';
import { pastedBlocks } from '../../src/design/paste/pastedBlocks.ts';
import { paste } from '../../src/workspace/opening.ts';
import { tabShowing } from '../support/selecting.ts';
import { inContent } from '../support/templates.ts';
import { isClean } from '../support/verdicts.ts';
import { packet } from '../support/xml.ts';

const record = (name, value) => `<Record><Name>${name}</Name><Value>${value}</Value></Record>`;
const link = (url, text) => `<Hyperlink url="${url}"><Text>${text}</Text></Hyperlink>`;

async function pasted(text: string, html = '', xml = inContent('<P>a</P>'), target = 'office') {
  const tab = await tabShowing(xml, target);
  await paste(tab.workspace, text, html);
  const blocks = tab.shape().replace(/^<Content><P>a<\/P>|<\/Content>$/g, '');
  return { ...tab, blocks };
}

describe('plain text', () => {
  it.each([
    ['x\t1\r\ny\t2\r\n', `<Tabular>${record('x', 1)}${record('y', 2)}</Tabular>`],
    ['Top\nx\t1\t2\t\nEnd', `<P>Top</P><Tabular>${record('x', '1 · 2')}</Tabular><P>End</P>`],
    ['x\t"two\nlines"', `<Tabular>${record('x', 'two lines')}</Tabular>`],
    ['\tindented\n\t"quoted"', '<P>indented</P><P>"quoted"</P>'],
    [' https://example.com/a?b=1 ', link('https://example.com/a?b=1', 'https://example.com/a?b=1')],
    ['www.example.com', link('https://www.example.com/', 'www.example.com')],
    ['ana@example.com', link('mailto:ana@example.com', 'ana@example.com')],
    ['See https://example.com/ now', '<P>See https://example.com/ now</P>'],
    ['javascript:alert("@")', '<P>javascript:alert("@")</P>'],
  ])('%j', async (text, expected) => {
    const { blocks, current } = await pasted(text);
    expect(blocks).toBe(expected);
    expect(isClean(current.design)).toBe(true);
  });
});

describe('HTML', () => {
  it.each([
    [
      '<style>p{color:red}</style><p class=MsoNormal><b>A\n<i>b</i></b> c<sup>2</sup><o:p></o:p></p><p>&nbsp;</p>',
      '<P><Char bold="true">A </Char><Char bold="true" italic="true">b</Char> c<Char superscript="true">2</Char></P>',
    ],
    [
      '<b style="font-weight:normal"><span style="font-weight:700">A</span> b</b><br>c',
      '<P><Char bold="true">A</Char> b</P><P>c</P>',
    ],
    [
      'Read <a href="https://example.com/">the <b>guide</b></a> <i>now</i>',
      `<Line><Char>Read</Char>${link('https://example.com/', 'the guide')}<Char italic="true">now</Char></Line>`,
    ],
    [
      '<h1>A</h1>x<h2>B</h2><h1>C</h1><hr>',
      '<Heading><Text>A</Text><P>x</P><Heading><Text>B</Text></Heading></Heading><Heading><Text>C</Text><HorizontalRule/></Heading>',
    ],
    ['<ul><li><p>x</p></ul><ol start=3><li>y<li>z</ol>', '<P>• x</P><P>3. y</P><P>4. z</P>'],
    ['<pre>x\ny</pre><script>z</script><p style="display:none">z</p>', '<P>x</P><P>y</P>'],
    [
      '<table><tr><td>x<td><p>1</p><p><a href="https://example.com/">2</a></table>',
      `<Tabular><Record><Name>x</Name><Value>1 2</Value><Actions>${link('https://example.com/', 2)}</Actions></Record></Tabular>`,
    ],
    ['<table><tr><td>one cell</table>', '<P>one cell</P>'],
    ['<p>&lt;b&gt; {{name}}</p>', '<P>&lt;b&gt; {{name}}</P>'],
    ['<script>nothing to see</script>', '<P>plain</P>'],
    ['<span>'.repeat(20_000) + 'deep', '<P>plain</P>'],
  ])('case %#', async (html, expected) => {
    expect((await pasted('plain', html)).blocks).toBe(expected);
  });

  it('keeps the text of links and pictures that it cannot use, and counts them', () => {
    const html =
      '<a href="javascript:x()">go</a> <a href="#top">up</a> <img src="file:///a.png" alt="oak">';
    expect(pastedBlocks('', html, 'office')).toEqual({
      elements: [{ type: 'P', children: ['go up oak'] }],
      hasWideTable: false,
      unusable: 2,
    });
  });

  it('withdraws the consent to images', async () => {
    const { blocks, current } = await pasted(
      'x',
      '<img src="https://example.com/a.png" alt="oak">',
    );
    expect(blocks).toBe('<Image source="https://example.com/a.png" altText="oak"/>');
    expect(current.allowsImages).toBe(false);
  });
});

it('gives SharePoint a document for an address, and properties for cells', async () => {
  const { workspace, current, shape } = await pasted(
    'https://example.com/a',
    '',
    packet(''),
    'sharepoint',
  );
  await paste(workspace, 'Owner\tAna');
  expect(shape()).toContain('<LinkUrl>https://example.com/a</LinkUrl>');
  expect(shape()).toContain(
    '<Property><Name>Owner</Name><Type>String</Type><Value>Ana</Value></Property>',
  );
  expect(isClean(current.design)).toBe(true);
});
