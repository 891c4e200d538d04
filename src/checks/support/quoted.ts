/** Users' text in a message, cut short. */
export function quoted(text: string): string {
  const characters = [...text.slice(0, 100).replace(/\s+/g, ' ')];
  return `"${characters.slice(0, 40).join('')}${characters.length > 40 ? '…' : ''}"`;
}
