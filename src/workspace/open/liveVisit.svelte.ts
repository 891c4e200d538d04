import type { Paging } from '../../protocol/packet/paging.ts';
import { formQuery, pageQuery, type Answered } from '../../protocol/wire/followUps.ts';
import type { Query } from '../../protocol/wire/query.ts';
import type { RelayReply } from '../../protocol/wire/relay.ts';
import { Visit, type Shown } from './visit.svelte.ts';

/** It never rejects: a failure is a reply with no packet. */
export type Ask = (query: Query) => Promise<RelayReply>;

/** It has its place in the history at once, so a slow reply cannot replace a later one. */
export class LiveExchange implements Answered {
  readonly label: string;
  readonly query: Query;
  reply = $state.raw<RelayReply>();

  constructor(label: string, query: Query, ask: Ask) {
    this.label = label;
    this.query = query;
    void ask(query).then((reply) => (this.reply = reply));
  }

  get requeryContext(): string | undefined {
    return this.reply?.requeryContext;
  }

  get outcome(): string {
    if (!this.reply) return 'Waiting…';
    if (!this.reply.packet) return 'No reply';
    return `${Math.round(this.reply.milliseconds).toLocaleString('en')} ms`;
  }
}

/** A visit to a real service. */
export class LiveVisit extends Visit<LiveExchange> {
  /** Whether the replies' images may load. */
  allowsImages = $state(false);
  readonly #ask: Ask;

  constructor(ask: Ask) {
    super();
    this.#ask = ask;
  }

  get shown(): Shown {
    return { caption: this.current?.outcome ?? '', packet: this.current?.reply?.packet };
  }

  search(text: string): void {
    const search = text.trim();
    this.#send(`Search “${search}”`, { search, form: {} });
  }

  submit(controlId: string, form: Record<string, string>): void {
    if (!this.current) return;
    this.#send(`Form sent by ${controlId}`, formQuery(this.current, controlId, form));
  }

  turnPage(from: Paging, direction: 1 | -1): void {
    if (!this.current) return;
    const label = direction > 0 ? 'Next page' : 'Previous page';
    this.#send(label, pageQuery(this.current, from, direction));
  }

  #send(label: string, query: Query): void {
    this.add(new LiveExchange(label, query, this.#ask));
  }
}
