import { defineClientComponent, type Theme } from 'vitepress';
import DefaultTheme from 'vitepress/theme';
import { h } from 'vue';
import ExampleBlock from './ExampleBlock.vue';
import HeroMachine from './HeroMachine.vue';
import './theme.css';
import './home.css';

const PlaygroundPage = defineClientComponent(
  () => import('../../playground/page/PlaygroundPage.vue'),
);

export default {
  extends: DefaultTheme,
  Layout: () => h(DefaultTheme.Layout, null, { 'home-hero-image': () => h(HeroMachine) }),
  enhanceApp({ app }) {
    app.component('ExampleBlock', ExampleBlock).component('PlaygroundPage', PlaygroundPage);
  },
} satisfies Theme;
