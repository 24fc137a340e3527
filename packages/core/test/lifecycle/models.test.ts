import { defineLifecycle, inTransaction } from '@treestate/core/lifecycle';
import mongoose from 'mongoose';
import { DataTypes, Sequelize } from 'sequelize';
import { describe, expect, it, vi } from 'vitest';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each test has a model of its own
type Model = Record<string, any>;

const bind = (
  record: object,
  perform: (model: Model) => unknown,
  save: (model: Model) => unknown,
) =>
  defineLifecycle<Model, Record<'pay' | 'ship', { tx?: object }>>()({
    field: 'status',
    states: ['open', 'paid', 'shipped'],
    events: { pay: { to: 'paid', perform }, ship: {} },
    timestamps: { paid: 'paidAt' },
    save,
  }).bind(record);
const failToPay = (record: object, perform: (model: Model) => unknown) =>
  bind(record, perform, () => false).events.pay();

const hash = (text: string) => `#${text}`;
const row = () => ({ status: 'open', due: 30, note: 'gift', pin: '#1', address: { city: 'Oslo' } });

/** Each gives a loaded order, and `written`, which hears the columns that a save writes. */
const orms = {
  Mongoose() {
    const schema = new mongoose.Schema(
      {
        status: String,
        due: Number,
        note: String,
        receipt: String,
        paidAt: Date,
        pin: { type: String, set: hash },
        address: { city: String },
      },
      { autoCreate: false, autoIndex: false, bufferCommands: false },
    );
    const Order = new mongoose.Mongoose().model('Order', schema);
    const written = vi.fn();
    Order.collection.updateOne = (async (_: unknown, { $set }: Model) => {
      written($set);
      return { matchedCount: 1 };
    }) as never;
    const order: Model = Order.hydrate({ _id: new mongoose.Types.ObjectId(), ...row() });
    return { order, written, values: () => order.toObject(), marks: () => order.modifiedPaths() };
  },
  Sequelize() {
    const sequelize = new Sequelize({ dialect: 'postgres', dialectModule: {} });
    const Order = sequelize.define(
      'Order',
      {
        status: DataTypes.STRING,
        due: DataTypes.INTEGER,
        note: DataTypes.STRING,
        receipt: DataTypes.STRING,
        paidAt: DataTypes.DATE,
        pin: {
          type: DataTypes.STRING,
          set(pin: string) {
            this.setDataValue('pin', hash(pin));
          },
        },
        address: DataTypes.JSONB,
      },
      { version: true },
    );
    const written = vi.fn();
    sequelize.getQueryInterface().update = (async (model: Model, _: unknown, values: Model) => {
      written(values);
      return [model, 1];
    }) as never;
    const loaded = { id: 1, version: 0, updatedAt: new Date(0), ...row() };
    const order: Model = Order.build(loaded, { isNewRecord: false, raw: true });
    return { order, written, values: () => order.toJSON(), marks: () => order.changed() || [] };
  },
};

function charge(order: Model) {
  order.due = 0;
  order.note = undefined;
  order.receipt = 'R-1';
  order.pin = '2';
  order.set('address.city', 'Rome');
}

describe.each(Object.entries(orms))('a %s model', (_, load) => {
  const database = { transaction: (run: (tx: object) => Promise<unknown>) => run({}) };

  it('gets back every column after a failed event, and has nothing left to save', async () => {
    const { order, values, marks } = load();
    const before = values();
    expect(await failToPay(order, charge)).toMatchObject({ errors: [expect.any(String)] });
    expect([values(), marks()]).toStrictEqual([before, []]);
    expect(order.address.city).toBe('Oslo');
  });

  it('gets back a nested object that was replaced', async () => {
    const { order, marks } = load();
    await failToPay(order, () => (order.address = { city: 'Rome' }));
    expect([order.address.city, marks()]).toEqual(['Oslo', []]);
  });

  it('keeps a change that was unsaved before the event', async () => {
    const { order, marks } = load();
    order.due = 25;
    await failToPay(order, charge);
    expect([order.due, marks()]).toEqual([25, ['due']]);
  });

  it('writes everything again when it is retried after a rollback', async () => {
    const { order, written, values } = load();
    order.note = 'rush';
    const before = values();
    const save = (model: Model) => model.status !== 'shipped' && model.save();
    const { events } = bind(order, () => (order.due = 0), save);
    const both = inTransaction(database, async (tx) => {
      expect((await events.pay({ tx })).errors).toEqual([]);
      throw (await events.ship({ tx })).cause;
    });
    await expect(both).rejects.toMatchObject({ code: 'NOT_SAVED' });
    expect(values()).toStrictEqual(before);

    await events.pay();
    const columns = { status: 'paid', due: 0, note: 'rush', paidAt: expect.any(Date) };
    expect(written.mock.calls).toMatchObject([[columns], [columns]]);
  });
});

describe('a class with accessors', () => {
  class Base {
    #due = 30;
    get due() {
      return this.#due;
    }
    set due(due) {
      this.#due = due;
    }
  }

  it('gets back inherited columns, and no setter of an unchanged one runs', async () => {
    const set = vi.fn();
    const order = Object.defineProperty(new (class extends Base {})(), 'note', {
      get: String,
      set,
    });
    await failToPay(order, () => (order.due = 0));
    expect([order.due, set.mock.calls]).toEqual([30, []]);
  });

  it('may have a getter that throws, and a lazy one, which is read only once', async () => {
    const lazy = vi.fn(() => Promise.reject(new Error('no connection')));
    const order = Object.defineProperties(new Base(), {
      unloaded: { get: () => JSON.parse('{'), set() {} },
      customer: { get: lazy, set() {} },
    });
    for (const due of [0, 1]) {
      expect((await failToPay(order, () => (order.due = due))).errors).toHaveLength(1);
    }
    expect([order.due, lazy.mock.calls.length]).toEqual([30, 1]);
  });

  it('lists the error of a setter that refuses the old value, and gets back the rest', async () => {
    let receipt: string | undefined;
    const order: Model = Object.defineProperty(new Base(), 'receipt', {
      get: () => receipt,
      set(value) {
        if (!value) throw new Error('required');
        receipt = value;
      },
    });
    const { errors } = await failToPay(order, () => Object.assign(order, { receipt: 'R', due: 0 }));
    expect([errors[1], order.due, order.status]).toEqual(['required', 30, 'open']);
  });
});
