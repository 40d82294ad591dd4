import '@angular/compiler';
import { Component, CUSTOM_ELEMENTS_SCHEMA, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import 'vm-elements/clock';

@Component({
  selector: 'main',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <button (click)="frames.set(5)">Set</button>
    <button (click)="frames.set(undefined)">Unset</button>
    <button (click)="shown.set(false)">Unmount</button>
    <output>{{ step() }}</output>
    @if (shown()) {
      <vm-clock
        [refs]="refs"
        [frames]="frames()"
        [useBitOnLoad]="false"
        (vm-step)="step.set($event.detail.step)"
      />
    }
  `,
})
export class App {
  refs = [1, 2, 3, 4, 5, 1];
  frames = signal<number | undefined>(4);
  step = signal(0);
  shown = signal(true);
}

bootstrapApplication(App);
