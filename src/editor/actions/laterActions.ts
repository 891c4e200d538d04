// The actions that the first frame offers, but does not wait for. See onDemand.ts.
export {
  chooseTrigger,
  typeTrigger,
  useAlternative,
  makeAlternativeOwn,
} from '../../workspace/actions/connections.ts';
export { deleteScreen } from '../../workspace/actions/deletion.ts';
export { pasteFormatted } from '../../workspace/actions/pasting.ts';
export { typeScreenName } from '../../workspace/actions/screenNames.ts';
export { addPart } from '../../workspace/actions/sharedParts.ts';
export { copyOrCut, copyOrCutInto, pasteContent } from './clipboard.ts';
export { addScreenAndName, runShortcut } from './commands.ts';
export { copyCode, downloadCode, downloadRecord, saveJson, savePng } from './exports.ts';
export { openFiles } from './open.ts';
