<script setup lang="ts">
import { requestDateFormat } from 'gantt-timeline-elements';
import { SimpleDateFormat } from 'gantt-timeline-elements/format';
import { computed, ref } from 'vue';
import { barStyle, createPreferences, firstView, markers, tasks } from './plan';

const preferences = ref(createPreferences());
const view = ref(firstView);
const pattern = ref('MMM d, y');
const isShown = ref(true);
const format = computed(() => new SimpleDateFormat(pattern.value, 'en'));

const choosePattern = ({ currentTarget }: Event): void => requestDateFormat(currentTarget as Element, pattern.value);
</script>

<template>
  <header>
    <h1>A plan in Vue</h1>
    <output>{{ view.pixelsPerDay.toFixed(1) }} pixels a day</output>
    <button @click="view = firstView">Reset view</button>
    <button @click="isShown = !isShown">{{ isShown ? 'Hide chart' : 'Show chart' }}</button>
  </header>
  <timeline-preferences v-if="isShown" :preferences="preferences">
    <div id="chart" class="chart">
      <div class="row">
        <span>Task</span>
        <span>
          <button @click="choosePattern" @date-format-apply="pattern = $event.detail.pattern">Start…</button>
        </span>
        <gantt-timeline-header
          id="axis"
          gesture-target="chart"
          :markers="markers"
          :start="view.start"
          :pixelsPerDay="view.pixelsPerDay"
          shadeWeekends
          @timeline-view-change="view = $event.detail"
        />
      </div>
      <timeline-grid for="axis" />
      <div v-for="task in tasks" :key="task.name" class="row">
        <span>{{ task.name }}</span>
        <span class="date">{{ format.format(task.start) }}</span>
        <div class="lane"><div class="bar" :style="barStyle(task, view)" /></div>
      </div>
    </div>
    <date-format-dialog />
  </timeline-preferences>
</template>
