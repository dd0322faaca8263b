<script setup>
import { report } from "./report.mjs";

const text = report(2n ** 7n - 1n);
</script>

<template>
  <p id="page">{{ text }}</p>
</template>
