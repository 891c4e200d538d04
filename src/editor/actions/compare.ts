import type { App } from '../app/context.ts';
import type { NamedDesign } from '../../workspace/open/compared.ts';

/** Without `base`, the open design is compared, and changes can be taken over into it. */
export function showComparison(
  { workspace, view }: App,
  other: NamedDesign,
  base?: NamedDesign,
): void {
  workspace.current.compared = { base, other };
  view.dialog = 'Compare';
}

export function compareWithFile(app: App): void {
  const { notices, environment } = app.workspace;
  const input = Object.assign(document.createElement('input'), { type: 'file' });
  input.addEventListener('change', async () => {
    const [file] = input.files ?? [];
    if (!file) return;
    try {
      const { design } = await notices.during(
        `Reading ${file.name}`,
        environment.reader.open(file),
      );
      showComparison(app, { label: file.name, design });
    } catch (error) {
      notices.fail(`Cannot compare with ${file.name}`, error);
    }
  });
  input.click();
}
