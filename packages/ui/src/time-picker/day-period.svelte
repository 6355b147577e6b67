<script lang="ts">
  import { useSettings } from '../provider/settings.js';
  import { followArrow, segmentClass } from './segment.js';

  let {
    isAfternoon,
    disabled,
    onToggle,
  }: { isAfternoon: boolean; disabled?: boolean; onToggle: () => void } = $props();
  const settings = useSettings();

  const { am, pm, dayPeriod } = $derived(settings.labels);
  const text = $derived(isAfternoon ? pm : am);

  function onkeydown(event: KeyboardEvent & { currentTarget: Element }): void {
    const other = isAfternoon ? am : pm;
    if (event.key.length === 1 && other.toLowerCase().startsWith(event.key.toLowerCase())) onToggle();
    followArrow(event, onToggle);
  }
</script>

<span
  role="spinbutton"
  tabindex={disabled ? undefined : 0}
  aria-label={dayPeriod}
  aria-disabled={disabled}
  aria-valuemin={0}
  aria-valuemax={1}
  aria-valuenow={Number(isAfternoon)}
  aria-valuetext={text}
  class={[segmentClass, 'ms-0.5 min-w-7 cursor-default px-0.5 leading-6 select-none']}
  onclick={() => disabled || onToggle()}
  {onkeydown}
>
  {text}
</span>
