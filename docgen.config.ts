import { defineConfig } from 'docgen';

export default defineConfig({
  paper: 'A4',
  lang: 'en-GB',
  index: true,
  site: { title: 'docgen examples' },
});
