import { defineLifecycle, type LifecycleRule } from '@treestate/core/lifecycle';
import { describe, expect, it, vi } from 'vitest';

interface Order {
  status: 'open' | 'paid';
  balance: number;
  note?: string;
  receipt?: string;
  paidAt?: Date;
}

const boom = new Error('boom');
const throwBoom = () => {
  throw boom;
};
const rejectBoom = () => Promise.reject(boom);
const newOrder = (): Order => ({ status: 'open', balance: 30, note: 'gift' });

function charge(order: Order) {
  order.balance = 0;
  order.receipt = 'R-1';
  delete order.note;
}

const bindOrder = (pay: LifecycleRule<Order, Order['status']>, save?: () => unknown) =>
  defineLifecycle<Order>()({
    field: 'status',
    states: ['open', 'paid'],
    events: { pay: { to: 'paid', ...pay } },
    timestamps: true,
    save,
  }).bind(newOrder());

describe('a failure up to and including save', () => {
  it.each([
    ['a guard throws', { if: throwBoom }, undefined],
    ['before throws', { before: [charge, throwBoom] }, undefined],
    ['perform rejects', { perform: [charge, rejectBoom] }, undefined],
    ['save throws', { perform: charge }, throwBoom],
    ['save rejects', { perform: charge }, rejectBoom],
  ])('leaves the record as it was when %s', async (_, pay, save) => {
    const after = vi.fn();
    const order = bindOrder({ ...pay, after }, save);
    expect(await order.events.pay()).toEqual({
      ok: false,
      event: 'pay',
      reason: 'failed',
      errors: ['boom'],
      cause: boom,
    });
    expect(order.record).toStrictEqual(newOrder());
    expect([order.history, order.was('paid'), order.errors]).toEqual([['open'], false, ['boom']]);
    expect(after).not.toHaveBeenCalled();
  });

  it('includes a save that returns false', async () => {
    const order = bindOrder({ perform: charge }, async () => false);
    expect(await order.events.pay()).toMatchObject({
      reason: 'failed',
      cause: { code: 'NOT_SAVED', state: 'open' },
    });
    expect(order.record).toStrictEqual(newOrder());
  });

  it.each(['if', 'unless'])('includes an async guard in %s', async (field) => {
    const order = bindOrder({ [field]: async () => field === 'if' });
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    expect(order.can('pay')).toBe(false);
    expect(logged.mock.calls).toMatchObject([[{ code: 'ASYNC_GUARD' }]]);
    logged.mockRestore();
    expect(await order.events.pay()).toMatchObject({ cause: { code: 'ASYNC_GUARD' } });
    expect(order.status).toBe('open');
  });

  it.each(['text', undefined, Object.create(null)])('may be a throw of %o', async (thrown) => {
    const result = await bindOrder({ perform: () => Promise.reject(thrown) }).events.pay();
    expect(result).toMatchObject({ reason: 'failed', errors: [expect.any(String)], cause: thrown });
  });

  it('is told to the caller, not the console, and does not block the next event', async () => {
    const logged = vi.spyOn(console, 'error');
    const order = bindOrder({}, vi.fn().mockRejectedValueOnce(boom));
    const results = await Promise.all([order.events.pay(), order.events.pay()]);
    expect(results.map(({ ok }) => ok)).toEqual([false, true]);
    expect(logged).not.toHaveBeenCalled();
  });

  it('restores a status and timestamps that a model keeps behind accessors', async () => {
    class Model {
      #row: { status: string; paidAt: Date | null } = { status: 'open', paidAt: null };
      get status() {
        return this.#row.status;
      }
      set status(status) {
        this.#row.status = status;
      }
      get paidAt() {
        return this.#row.paidAt;
      }
      set paidAt(paidAt) {
        this.#row.paidAt = paidAt;
      }
    }
    const model = new Model();
    const save = vi.fn(({ status, paidAt }: Model) => Promise.reject([status, paidAt]));
    const { cause } = await defineLifecycle<Model>()({
      field: 'status',
      states: ['open', 'paid'],
      events: { pay: { to: 'paid' } },
      timestamps: true,
      save,
    })
      .bind(model)
      .events.pay();
    expect(cause).toEqual(['paid', expect.any(Date)]);
    expect([model.status, model.paidAt]).toEqual(['open', null]);
  });
});

describe('can', () => {
  it.each<LifecycleRule<Order, Order['status']>>([
    { if: throwBoom },
    { unless: throwBoom },
    { if: [() => true, throwBoom], unless: () => false },
  ])('throws what a guard throws, in %o', (pay) => {
    expect(() => bindOrder(pay).can('pay')).toThrow(boom);
  });

  it('throws even if a later rule would apply, since the event would fail', () => {
    const order = defineLifecycle()({
      field: 'status',
      states: ['open', 'paid'],
      events: { pay: [{ to: 'paid', if: throwBoom }, { to: 'paid' }] },
    }).bind({});
    expect(() => order.can('pay')).toThrow(boom);
  });

  it('does not ask a guard behind one that has refused', () => {
    expect(bindOrder({ if: [() => false, throwBoom] }).can('pay')).toBe(false);
  });
});

describe('an error in after', () => {
  it('is listed, undoes nothing and stops no other callback', async () => {
    const last = vi.fn();
    const order = bindOrder({
      perform: charge,
      after: [throwBoom, () => Promise.reject('late'), last],
    });
    expect(await order.events.pay()).toMatchObject({
      ok: true,
      errors: ['boom', 'late'],
      cause: boom,
    });
    expect(order.record).toMatchObject({ status: 'paid', balance: 0, paidAt: expect.any(Date) });
    expect(order.errors).toEqual(['boom', 'late']);
    expect(last).toHaveBeenCalledOnce();
  });
});

describe('a stored status that is not declared', () => {
  const named = expect.objectContaining({ code: 'UNKNOWN_STATE', state: 'shipped' });

  it('is an error from bind', () => {
    const orders = defineLifecycle<{ status: string }>()({
      field: 'status',
      states: ['open'],
      events: {},
    });
    expect(() => orders.bind({ status: 'shipped' })).toThrow(named);
  });

  it('is an error if it turns up later, and stays as it is', async () => {
    const order = bindOrder({});
    Object.assign(order.record, { status: 'shipped' });
    expect(() => order.can('pay')).toThrow(named);
    expect(await order.events.pay()).toMatchObject({ reason: 'failed', cause: named });
    expect(order.record.status).toBe('shipped');
  });
});
