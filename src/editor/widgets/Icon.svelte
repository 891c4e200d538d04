<script lang="ts">
  import { createElement, type IconNode } from 'lucide';

  /** Without a label it is decoration. */
  const { of: shapes, label }: { of: IconNode; label?: string } = $props();
</script>

<!-- Drawn directly: as components, the icons' shapes took a third of the time to start. -->
<svg
  class="lucide"
  viewBox="0 0 24 24"
  role={label && 'img'}
  aria-label={label}
  aria-hidden={!label}
  {@attach (svg: SVGElement) => svg.replaceChildren(...createElement(shapes).children)}
></svg>
