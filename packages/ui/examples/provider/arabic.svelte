<script lang="ts">
  import { Calendar } from '@duckboard/ui/calendar';
  import { arabicLabels, UiProvider } from '@duckboard/ui/provider';
</script>

<div dir="rtl" lang="ar" class="w-fit">
  <UiProvider dir="rtl" locale="ar-EG" labels={arabicLabels}><Calendar /></UiProvider>
</div>
