import { ChangeDetectorRef, Component, computed, CUSTOM_ELEMENTS_SCHEMA, inject, signal } from '@angular/core';
import { requestDateFormat } from 'gantt-timeline-elements';
import { SimpleDateFormat } from 'gantt-timeline-elements/format';
import { barStyle, createPreferences, firstView, markers, tasks, type View } from './plan';

@Component({ selector: '#app', templateUrl: './app.component.html', schemas: [CUSTOM_ELEMENTS_SCHEMA] })
export class App {
  private readonly changes = inject(ChangeDetectorRef);
  protected readonly preferences = createPreferences();
  protected readonly view = signal(firstView);
  protected readonly pattern = signal('MMM d, y');
  protected readonly isShown = signal(true);
  protected readonly format = computed(() => new SimpleDateFormat(this.pattern(), 'en'));
  protected readonly firstView = firstView;
  protected readonly tasks = tasks;
  protected readonly markers = markers;
  protected readonly barStyle = barStyle;
  protected readonly requestDateFormat = requestDateFormat;

  protected follow(view: View): void {
    this.view.set(view);
    // Without this, the bars would follow a frame late.
    this.changes.detectChanges();
  }
}
