<script setup lang="ts">
import { ref } from 'vue';
import 'vm-elements/clock';
import type {} from 'vm-elements/vue';

const refs = [1, 2, 3, 4, 5, 1];
const [frames, step, shown] = [ref<number | undefined>(4), ref(0), ref(true)];
</script>

<template>
  <button @click="frames = 5">Set</button>
  <button @click="frames = undefined">Unset</button>
  <button @click="shown = false">Unmount</button>
  <output>{{ step }}</output>
  <vm-clock
    v-if="shown"
    :refs="refs"
    :frames="frames"
    :use-bit-on-load="false"
    @vm-step="step = $event.detail.step"
  />
  <!-- @vue-expect-error: there is no such policy -->
  <vm-clock v-if="false" policy="clok" />
</template>
