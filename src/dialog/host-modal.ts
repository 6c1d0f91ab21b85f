import { ancestorsOf, isElement, pageOf } from '../ui/page.js';

/** What is above each element, itself included, and not above the other. */
function branchesOf(one: Element, other: Element): [Element[], Element[]] {
  const [first, second] = [ancestorsOf(one).filter(isElement), ancestorsOf(other).filter(isElement)];
  return [first.filter((node) => !second.includes(node)), second.filter((node) => !first.includes(node))];
}

function isModal(element: Element): boolean {
  if (element.getAttribute('aria-modal') === 'true') return true;
  if (element.localName !== 'dialog') return false;
  // A test's stand-in for a browser may not know the selector.
  return pageOf(element).hasLayout && element.matches(':modal');
}

/** Some modals only hide what is outside them from a screen reader. */
export function isHiddenFrom(dialog: Element, opener: Element): boolean {
  const [aboveDialog] = branchesOf(dialog, opener);
  return aboveDialog.some((element) => element.matches('[aria-hidden=true], [inert]'));
}

/** Whether the opener is in a modal of the host's, and the dialog is not. */
export function isShutOut(dialog: Element, opener: Element): boolean {
  const [, aboveOpener] = branchesOf(dialog, opener);
  return aboveOpener.some(isModal) || isHiddenFrom(dialog, opener);
}
