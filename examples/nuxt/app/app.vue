<script setup>
import { report } from "./report.mjs";

// The server renders one exponent, and the browser then computes another.
const exponent = ref(31n);
onMounted(() => (exponent.value = 2n ** 7n - 1n));
</script>

<template>
  <p id="page">{{ report(exponent) }}</p>
</template>
