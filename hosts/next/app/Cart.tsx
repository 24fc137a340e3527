'use client';

import { persist } from '@treestate/core/persist';
import { createMachineContext } from '@treestate/react';
import { type ReactNode, useState } from 'react';
import { cart } from '../machines/cart';

export const SharedCart = createMachineContext(cart);

/** Shares a cart that is kept in the browser. The server renders it empty. */
export function Cart({ children }: { children: ReactNode }) {
  const [agreed, setAgreed] = useState(false);
  const saved = persist(cart, { key: 'cart', storage: () => localStorage });
  return (
    <SharedCart.Provider options={{ deps: { agreed }, ...saved }}>
      {children}
      <h2>Cart</h2>
      <label>
        <input
          type="checkbox"
          checked={agreed}
          onChange={({ target }) => setAgreed(target.checked)}
        />{' '}
        I agree to the terms
      </label>
      <Checkout />
    </SharedCart.Provider>
  );
}

function Checkout() {
  const [snapshot, send] = SharedCart.useMachine();
  if (!snapshot.matches('shopping')) {
    return (
      <>
        <p role="status">Thank you for your order.</p>
        <button onClick={() => send('shopAgain')}>Shop again</button>
      </>
    );
  }
  return (
    <>
      <p role="status">{snapshot.data.shopping.join(', ') || 'Your cart is empty.'}</p>
      <button disabled={!snapshot.can('order')} onClick={() => send('order')}>
        Order
      </button>
    </>
  );
}
