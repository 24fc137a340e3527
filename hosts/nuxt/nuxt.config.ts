// Treestate needs no setting, and no module.
export default defineNuxtConfig({
  compatibilityDate: '2026-01-01',
  modules: ['@pinia/nuxt'],
  css: ['~/style.css'],
  app: {
    head: {
      title: 'Tree nursery',
      htmlAttrs: { lang: 'en' },
      link: [{ rel: 'icon', href: '/icon.svg' }],
    },
  },
});
