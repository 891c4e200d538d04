export interface ClipboardContent {
  text: string;
  html: string;
  files: File[];
}

/** A copy, because the browser empties the original when its event is over. */
export function contentOf(data: DataTransfer): ClipboardContent {
  return {
    text: data.getData('text/plain'),
    html: data.getData('text/html'),
    files: [...data.files],
  };
}
