import { html, LitElement, type CSSResult, type PropertyDeclarations, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { RowOf, TableName } from '../preferences/rows.js';
import type { PreferencesService } from '../preferences/service.js';
import { adoptStyles } from '../ui/adopt-styles.js';
import { Subscriptions } from '../ui/dom.js';
import type { OpenerSettings } from '../ui/events.js';
import { focusBeside, keepTypingIn } from '../ui/keys.js';
import { LanguageController } from '../ui/language-controller.js';
import { windowOf } from '../ui/page.js';
import { PreferencesController } from '../ui/preferences-controller.js';
import { removeOwnDialogs } from '../ui/requests.js';
import type { Editor } from './editor.js';
import { Frame } from './frame.js';
import { Opening } from './opening.js';
import { Session } from './session.js';

/**
 * What both dialogs are: a draft of one table, nine buttons, and an `Editor` that supplies the columns.
 *
 * @cssprop --timeline-background - The ground.
 * @cssprop --timeline-color - Text.
 * @cssprop --timeline-accent - Focus, selection and the OK button.
 * @cssprop --timeline-line-color - Borders.
 * @cssprop [--timeline-radius=6px] - The corners of the box and of controls.
 */
export abstract class TableDialog<Name extends TableName> extends LitElement {
  static override properties: PropertyDeclarations = {
    open: { type: Boolean, noAccessor: true },
    preferences: { attribute: false, noAccessor: true },
  };

  static {
    // Rows can be measured and focused only once they are on screen, so that one update rightly asks for the next.
    this.disableWarning?.('change-in-update');
  }

  readonly #name: Name;
  readonly #preferences = new PreferencesController(this, () => this.requestUpdate());
  readonly #language = new LanguageController(this, () => this.requestUpdate());
  readonly #whileOpen = new Subscriptions();
  #opening: Opening<Name> | undefined;
  /** Begins, or begins again, the opening that was asked for. */
  #request: (() => void) | undefined;
  /** Whether the opener left the choice of the service to this element. */
  #usesOwnService = false;

  /** @internal */
  constructor(name: Name) {
    super();
    this.#name = name;
  }

  /** Whether it is showing. Setting it is `show()` or `close()`. */
  get open(): boolean {
    return !!this.#request;
  }
  set open(open: boolean) {
    if (!open) this.close();
    else if (!this.open) this.show();
  }

  /** The service in use: the opener's while it is open, else the one set here, else the context's, else the page's. */
  get preferences(): PreferencesService {
    return this.#opening?.session.service ?? this.#preferences.service;
  }
  set preferences(service: PreferencesService | undefined) {
    this.#preferences.service = service;
  }

  abstract show(): void;

  /** Closes it and drops what was not applied, as Cancel does. */
  close(): void {
    const opening = this.#opening;
    this.#request = undefined;
    this.#end();
    this.removeAttribute('open');
    if (!opening) return;
    opening.frame.returnFocus();
    this.dispatchEvent(new Event('close'));
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    adoptStyles(this.renderRoot as ShadowRoot, (this.constructor as typeof LitElement).elementStyles as CSSResult[]);
    this.#request?.();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.close();
  }

  /**
   * Without Lit's sheets, which serve only the document that loaded it.
   * @internal
   */
  protected override createRenderRoot(): ShadowRoot {
    const root = this.shadowRoot ?? this.attachShadow((this.constructor as typeof LitElement).shadowRootOptions);
    keepTypingIn(root);
    return root;
  }

  /** @internal */
  protected begin(
    opener: Element,
    settings: OpenerSettings,
    makeEditor: (session: Session<Name>, subscriptions: Subscriptions) => Editor<RowOf[Name]>,
  ): void {
    const earlier = this.#opening;
    this.#request = () => this.begin(opener, settings, makeEditor);
    if (!this.isConnected) return;
    this.#orClose(() => {
      const service = settings.preferences ?? this.#preferences.service;
      if (!service.store) throw new TypeError('Invalid preferences: it is no PreferencesService');
      const session = new Session(this.#name, opener, service, settings, earlier?.session);
      const frame = new Frame(this, opener, earlier?.frame);
      this.#end();
      session.refresh(this.#language.tag);
      this.#whileOpen.add(service.store.subscribe(() => this.requestUpdate()));
      this.#whileOpen.listen(windowOf(this), 'resize', () => this.requestUpdate());
      this.#usesOwnService = !settings.preferences;
      this.#opening = new Opening(this, session, makeEditor(session, this.#whileOpen), frame);
      this.#opening.table.focus();
      this.toggleAttribute('open', true);
    });
  }

  /** @internal */
  protected override update(changes: Map<PropertyKey, unknown>): void {
    // A provider that upgrades late, or a framework that sets `open` before `preferences`.
    if (this.#usesOwnService && this.preferences !== this.#preferences.service) this.#request?.();
    this.#orClose(() => {
      const opening = this.#opening;
      const focused = focusBeside(this.renderRoot);
      opening?.session.refresh(this.#language.tag);
      super.update(changes);
      if (!opening) return;
      const { frame, editor, table } = opening;
      if (!frame.isShowing) frame.show(editor.isModal, () => opening.escape());
      // A control that has gone, or can no longer act, must not take the focus with it.
      if (focused && (!focused.isConnected || focused.matches(':disabled'))) table.focus();
      table.rendered();
      editor.rendered?.();
    });
  }

  /** @internal */
  protected override render(): TemplateResult {
    const opening = this.#opening;
    return html`<dialog
      part="dialog"
      tabindex="-1"
      aria-labelledby="title"
      @keydown=${(event: KeyboardEvent) => opening?.onKey(event)}
      @cancel=${(event: Event) => event.target === event.currentTarget && this.close()}
    >
      ${keyed(opening, opening?.render())}
    </dialog>`;
  }

  /** A dialog that cannot be shown must not count as open, nor shut the page off behind its backdrop. */
  #orClose(run: () => void): void {
    try {
      run();
    } catch (error) {
      this.close();
      throw error;
    }
  }

  #end(): void {
    this.#whileOpen.end();
    removeOwnDialogs(this);
    this.#opening?.frame.hide();
    this.#opening = undefined;
    this.requestUpdate();
  }
}
