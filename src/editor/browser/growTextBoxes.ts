const TEXT_BOXES = 'textarea.input:not([data-fixed-size])';
const NAME_BOX = 'input[aria-label="Design name"]';

/** The width and text that each box had when it was last measured. */
const measuredFor = new WeakMap<Element, string>();

/** Makes boxes follow the size of their text in browsers that lack CSS `field-sizing`. */
export function growTextBoxes(): void {
  let frame = 0;
  const fitBeforePaint = (): void => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(fitAll);
  };
  addEventListener('input', fitBeforePaint, { capture: true });
  addEventListener('resize', fitBeforePaint);
  // A value that code sets, as Undo does, fires no event. But something else changes with it.
  const anyChange = { subtree: true, childList: true, characterData: true, attributes: true };
  new MutationObserver(fitBeforePaint).observe(document.body, anyChange);
  fitBeforePaint();
}

function fitAll(): void {
  /* eslint-disable no-restricted-properties -- This stands in for CSS, which applies to every panel. */
  document.querySelectorAll<HTMLTextAreaElement>(TEXT_BOXES).forEach(fitHeight);
  document.querySelectorAll<HTMLInputElement>(NAME_BOX).forEach(fitWidth);
  /* eslint-enable no-restricted-properties */
}

function fitHeight(box: HTMLTextAreaElement): void {
  const widthAndText = `${box.offsetWidth} ${box.value}`;
  if (measuredFor.get(box) === widthAndText) return;
  measuredFor.set(box, widthAndText);

  // While the box is collapsed, its margin keeps the panel around it from scrolling.
  box.style.marginBottom = `${box.offsetHeight}px`;
  box.style.setProperty('--text-height', '0');
  box.style.overflowY = 'hidden';
  const borders = box.offsetHeight - box.clientHeight;
  box.style.setProperty('--text-height', `${box.scrollHeight + borders}px`);
  box.style.overflowY = '';
  box.style.marginBottom = '';
}

function fitWidth(box: HTMLInputElement): void {
  const size = box.value.length + 1;
  if (box.size !== size) box.size = size;
}
