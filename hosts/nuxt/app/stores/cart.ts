import { persist } from '@treestate/core/persist';
import { useMachine } from '@treestate/vue';
import { cart } from '~/machines/cart';

/** Kept in the browser. The server renders it empty. */
export const useCart = defineStore('cart', () =>
  useMachine(cart, persist(cart, { key: 'cart', storage: () => localStorage })),
);
