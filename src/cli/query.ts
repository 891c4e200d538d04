import { InvalidArgumentError, type Command } from 'commander';
import { answer, sampleQuery } from '../design/answer/answer.ts';
import { linksIn, submitsForm } from '../design/answer/links.ts';
import { liveScreens, screenAt, type Design } from '../design/model/design.ts';
import { exportedDesign } from '../design/model/imageAddresses.ts';
import { formIdsOf } from '../design/model/references.ts';
import { route } from '../design/select/routing.ts';
import { initialValue } from '../protocol/packet/formValues.ts';
import { isTemplate, textOf } from '../protocol/packet/node.ts';
import { findFirst } from '../protocol/packet/walk.ts';
import type { Query } from '../protocol/wire/query.ts';
import { statusPacket, UNANSWERED } from '../protocol/wire/statusPacket.ts';
import { writeXml } from '../protocol/write/writeXml.ts';
import { serializeXml } from '../protocol/xml/serialize.ts';
import { Refusal, report } from './support/messages.ts';
import { openFile } from './support/openFile.ts';
import { FILE_HELP } from './support/options.ts';
import { writeXmlResult } from './support/output.ts';

type Setting = [id: string, value: string];

interface QueryOptions {
  control?: string;
  set?: Setting[];
  start?: number;
  compact?: boolean;
  out?: string;
}

export function addQueryCommand(program: Command): void {
  program
    .command('query')
    .description("print the design's reply to a search or a requery")
    .argument('<design>', FILE_HELP)
    .argument('<text>', 'the search text')
    .option('--control <id>', 'the control that sends the form')
    .option('--set <id=value>', "a control's value; may be given many times", addSetting)
    .option('--start <number>', 'the first result wanted, from 1', rowNumber)
    .option('--compact', 'write XML without indentation')
    .option('--out <path>', 'the file to write')
    .allowExcessArguments(false)
    .action(queryDesign);
}

function addSetting(text: string, earlier: Setting[] = []): Setting[] {
  const at = text.indexOf('=');
  if (at < 1) throw new InvalidArgumentError('Write it as ID=VALUE.');
  return [...earlier, [text.slice(0, at), text.slice(at + 1)]];
}

function rowNumber(text: string): number {
  if (/^[1-9]\d{0,8}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('The first result is a whole number from 1.');
}

async function queryDesign(file: string, search: string, options: QueryOptions): Promise<void> {
  const { control, set = [], start, compact } = options;
  const { design, repairs } = await openFile(file);
  report(file, repairs);
  refuseUnknownIds(design, options);

  const asked = { search, action: control, form: Object.fromEntries(set), startAt: start };
  // With the sample's ids, the same query always prints the same reply.
  const { domain, queryId } = sampleQuery(route(liveScreens(design), asked) ?? screenAt(design, 0));
  const query: Query = { ...asked, domain, queryId };
  const reply = answer(exportedDesign(design), query);
  if (!reply) console.error('No screen answers this query.');
  const xml = reply
    ? writeXml(reply.packet, { compact })
    : serializeXml(statusPacket(query, UNANSWERED), { indent: !compact });
  writeXmlResult(xml, options);
}

function refuseUnknownIds(design: Design, { control, set = [] }: QueryOptions): void {
  const packets = design.screens.map(({ packet }) => packet);
  const hasIdsFromData = packets.some((packet) => {
    return findFirst(packet, (node) => {
      return isTemplate(node.id) && (submitsForm(node) || initialValue(node) !== undefined);
    });
  });
  if (hasIdsFromData) return;

  const senders = packets.flatMap(linksIn).filter(submitsForm);
  const awaited = design.screens.flatMap(({ when }) => (when.kind === 'control' ? when.value : []));
  const senderIds = [...senders.map((sender) => textOf(sender, 'id')), ...awaited];
  if (control !== undefined) refuseUnknown(control, 'sends a form', senderIds);
  for (const [id] of set) refuseUnknown(id, 'has a value', formIdsOf(design));
}

function refuseUnknown(id: string, ability: string, known: string[]): void {
  if (known.includes(id)) return;
  const names = [...new Set(known)].map((each) => JSON.stringify(each)).join(', ');
  const choices = names ? `Those that do are ${names}.` : 'The design has none that does.';
  throw new Refusal(`No control ${JSON.stringify(id)} ${ability}. ${choices}`);
}
