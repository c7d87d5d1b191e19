import { describe, expect, test, vi } from 'vitest';
import { failureOf, useFakeClock } from '../../testing/fake-api.js';
import { Chain, ValidationError } from '../../entry/index.ts';

const city = {
  name: 'bestCity',
  validator(value) {
    if (typeof value !== 'string' || !value) throw new Error('Not a city');
    return value;
  },
  converter: (value) => value.toLowerCase(),
  defaultValue: () => 'Lodz',
};
const answer = (properties, callback) => callback(properties);
const make = (options, go = answer) =>
  Chain({ city, size: {}, tags: { defaultValue: () => [] } }, go, options);
const boom = new Error('boom');
const failing = (options) => make(options, () => Promise.reject(boom));
const flush = () => new Promise(setImmediate);

describe('accessors', () => {
  test('work with and without new', () => {
    expect(new Chain({ city }).city()).toBe('lodz');
    expect(Chain({ city }).city()).toBe('lodz');
  });

  test('read undefined when unset, and give the same chain when they set', () => {
    const chain = make();
    expect(chain.size()).toBeUndefined();
    expect(chain.size(0)).toBe(chain);
    expect(chain.size()).toBe(0);
  });

  test('validate, then convert, then store', () => {
    const chain = Chain({ n: { validator: (n) => n + 1, converter: (n) => n * 10 } });
    expect(chain.n(1).n()).toBe(20);
  });

  test('keep a value whose validator returns nothing', () => {
    expect(
      Chain({ n: { validator() {} } })
        .n(3)
        .n(),
    ).toBe(3);
  });

  test('unset with null, and ignore undefined', async () => {
    expect(make().city(undefined).city()).toBe('lodz');
    expect(await make().city(null).go()).toStrictEqual({ tags: [] });
  });

  test("throw a validator's error at once, and keep the old value", () => {
    const chain = make().city('Torun');
    expect(() => chain.city(5)).toThrow('Not a city');
    expect(chain.city()).toBe('torun');
  });

  test('never share a default', () => {
    expect(make().tags()).not.toBe(make().tags());
  });

  test.each(['go', 'set', 'then', 'clone'])('cannot be called %s', (name) => {
    expect(() => Chain({ [name]: {} })).toThrow('reserved');
  });
});

describe('options', () => {
  test('set initial values, and skip undefined', async () => {
    expect(await make({ size: 2, city: undefined }).go()).toEqual({ bestCity: 'lodz', size: 2, tags: [] });
  });

  test.each([
    ['ctiy', 'city'],
    ['Size', 'size'],
    ['tag', 'tags'],
    ['calback', 'callback'],
  ])('refuse %s with the nearest name', (given, nearest) => {
    expect(() => make({ [given]: 1 })).toThrow(`Unknown option ${given}. Did you mean ${nearest}?`);
  });

  test.each(['__proto__', 'constructor', 'toString'])('do not take %s for a field', (name) => {
    expect(() => make(JSON.parse(`{"${name}": 1}`))).toThrow(ValidationError);
  });

  test('are set all together or not at all', () => {
    const chain = make();
    expect(() => chain.set({ size: 1, city: 7 })).toThrow('Not a city');
    expect(chain.size()).toBeUndefined();
    expect(chain.set({ size: 1 })).toBe(chain);
  });
});

describe('go', () => {
  test('hands over a snapshot', async () => {
    const chain = make({ tags: ['a'] }, async (properties) => {
      await flush();
      properties.tags.push('b');
      return properties;
    });
    const run = chain.go();
    chain.city('Torun');
    expect(await run).toEqual({ bestCity: 'lodz', tags: ['a', 'b'] });
    expect(chain.tags()).toEqual(['a']);
  });

  test('takes a late callback, whatever else the function returns', async () => {
    expect(await make({}, (_, callback) => setTimeout(() => callback('late'))).go()).toBe('late');
  });

  test('fails on a throw or a rejection, and never throws itself', async () => {
    const run = make({}, () => {
      throw boom;
    }).go();
    expect(await failureOf(run)).toBe(boom);
    expect(await failureOf(failing().go())).toBe(boom);
  });

  test('settles once', async () => {
    const [success, fail] = [vi.fn(), vi.fn()];
    make({}, (_, callback) => {
      callback(1);
      callback(2);
      throw boom;
    }).go(success, fail);
    await flush();
    expect(success.mock.calls).toEqual([[1]]);
    expect(fail).not.toHaveBeenCalled();
  });

  test('with a callback gives undefined, and calls it later', async () => {
    const success = vi.fn();
    expect(make().go(success)).toBeUndefined();
    expect(success).not.toHaveBeenCalled();
    await flush();
    expect(success).toHaveBeenCalledOnce();
  });

  test('keeps its handlers for later runs', async () => {
    const [success, fail] = [vi.fn(), vi.fn()];
    const chain = failing();
    chain.go(success, fail);
    expect(chain.go()).toBeUndefined();
    await flush();
    expect([chain.callback(), chain.fail()]).toEqual([success, fail]);
    expect(fail.mock.calls).toEqual([[boom], [boom]]);
  });

  test('ignores fail when there is no success callback', async () => {
    const fail = vi.fn();
    expect(await failureOf(failing({ fail }).go())).toBe(boom);
    expect(fail).not.toHaveBeenCalled();
  });

  test('throws a failure without a handler as an uncaught error', async () => {
    useFakeClock();
    failing().go(() => {});
    await flush();
    expect(() => vi.runAllTimers()).toThrow(boom);
  });

  test('throws an error in success as uncaught, not to fail', async () => {
    useFakeClock();
    const fail = vi.fn();
    make().go(() => {
      throw boom;
    }, fail);
    await flush();
    expect(() => vi.runAllTimers()).toThrow(boom);
    expect(fail).not.toHaveBeenCalled();
  });

  test('and its handlers refuse anything but a function', () => {
    expect(() => make().go('x')).toThrow('Invalid callback');
    expect(() => make().go(() => {}, 5)).toThrow('Invalid fail');
    expect(() => make().callback({})).toThrow(ValidationError);
    expect(() => make().fail('x')).toThrow(ValidationError);
  });

  test('takes default handlers from the fields, and options beat them', () => {
    const [first, second] = [() => {}, () => {}];
    expect(Chain({ callback: first, fail: { defaultValue: () => first } }).fail()).toBe(first);
    expect(Chain({ callback: first }, answer).callback()).toBe(first);
    expect(Chain({ callback: first }, answer, { callback: second }).callback()).toBe(second);
  });

  test('alone sends: a chain has no then and no timer', async () => {
    useFakeClock();
    const go = vi.fn();
    const chain = await (async () => make({}, go).size(1))();
    expect([chain.then, vi.getTimerCount(), go.mock.calls]).toEqual([undefined, 0, []]);
  });
});

describe('every chain', () => {
  test('has tap', () => {
    const chain = make();
    expect(chain.tap((same) => same.size(4))).toBe(chain);
    expect(chain.size()).toBe(4);
  });

  test('has clone, which shares nothing', () => {
    const template = make({ tags: ['a'] });
    const clone = template.clone().city('Torun');
    clone.tags().push('b');
    expect([template.city(), template.tags(), clone.city()]).toEqual(['lodz', ['a'], 'torun']);
  });

  test('has toJSON, whose output gives the same chain again', async () => {
    const fields = { n: { converter: (n) => n * 2 }, city };
    const chain = Chain(fields).n(4).city(null);
    const revived = Chain(fields, answer, JSON.parse(JSON.stringify(chain)));
    expect(await revived.go()).toStrictEqual({ n: 8 });
  });

  test('stores no key, function or signal', () => {
    const options = { key: 'secret', stop: AbortSignal.abort(), visit() {}, callback() {}, n: 1 };
    expect(Chain({ key: {}, stop: {}, visit: {}, n: {} }, answer, options).toJSON()).toStrictEqual({ n: 1 });
  });
});
