import { bootstrapApplication } from '@angular/platform-browser';
import 'gantt-timeline-elements';
import { App } from './app';

void bootstrapApplication(App);
