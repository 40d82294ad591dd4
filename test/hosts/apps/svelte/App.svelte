<script>
  import 'vm-elements/clock';

  const refs = [1, 2, 3, 4, 5, 1];
  let frames = $state(4);
  let step = $state(0);
  let shown = $state(true);
</script>

<button onclick={() => (frames = 5)}>Set</button>
<button onclick={() => (frames = undefined)}>Unset</button>
<button onclick={() => (shown = false)}>Unmount</button>
<output>{step}</output>
{#if shown}
  <vm-clock {refs} {frames} use-bit-on-load="false" onvm-step={({ detail }) => (step = detail.step)}></vm-clock>
{/if}
