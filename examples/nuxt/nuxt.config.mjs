import anybigint from "anybigint/vite";

export default {
  telemetry: false,
  // With it, this version of Nuxt cannot prerender the root page.
  experimental: { payloadExtraction: false },
  vite: { plugins: [anybigint()], $client: { build: { target: "safari13" } } },
};
