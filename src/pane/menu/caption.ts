export interface Caption {
  before: string;
  /** Empty if the caption marks none. */
  accessKey: string;
  after: string;
}

/** An & marks the next character as the access key, and && stands for one &. */
export function splitCaption(text: string): Caption {
  const caption = { before: '', accessKey: '', after: '' };
  for (const [piece, marked] of text.matchAll(/&(\S)|./gsu)) {
    if (marked && marked !== '&' && !caption.accessKey) caption.accessKey = marked;
    else caption[caption.accessKey ? 'after' : 'before'] += marked ?? piece;
  }
  return caption;
}
