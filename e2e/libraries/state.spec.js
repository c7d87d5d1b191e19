// Results inside state libraries, and dates of date libraries.
import { Temporal } from '@js-temporal/polyfill';
import { expect, test } from '@playwright/test';
import { QueryClient } from '@tanstack/query-core';
import dayjs from 'dayjs';
import { freeze, produce } from 'immer';
import { DateTime } from 'luxon';
import { makeAutoObservable, observable, observableRef } from 'mobx';
import moment from 'moment';
import { reactive, readonly, ref } from 'vue';
import { createClient, toGeoJSON } from 'waychain';

let calls = 0;
const tomtom = createClient({
  key: 'k',
  fetch: async () => {
    calls++;
    return Response.json({
      summary: { call: calls },
      results: [{ id: calls, position: { lat: 1, lon: 2 } }],
    });
  },
});
const search = () => tomtom.geocode({ query: 'a' }).go();

const HOLDERS = {
  "Vue's ref": (places) => ref(places).value,
  "Vue's reactive": (places) => reactive({ places }).places,
  "Vue's readonly": (places) => readonly(places),
  "MobX's observableRef": (places) => makeAutoObservable({ places }, { places: observableRef }).places,
  "Immer's state": (places) => produce({}, (draft) => void (draft.places = places)).places,
  'a frozen result in Vue': (places) => ref(freeze(places, true)).value,
};

for (const [name, hold] of Object.entries(HOLDERS)) {
  test(`${name} keeps summary`, async () => {
    expect(hold(await search()).summary).toEqual({ call: calls });
  });
}

const COPIERS = {
  "MobX's observable": async () => observable({ places: await search() }).places,
  "Immer's changed draft": async () => produce(await search(), (draft) => void (draft[0].seen = true)),
  async "TanStack Query's refetch"() {
    const client = new QueryClient({ defaultOptions: { queries: { gcTime: Infinity } } });
    for (let i = 0; i < 2; i++) await client.fetchQuery({ queryKey: ['a'], queryFn: search });
    return client.getQueryData(['a']);
  },
};

for (const [name, copy] of Object.entries(COPIERS)) {
  test(`after ${name} the places work, and summary is absent`, async () => {
    const places = await copy();
    expect([places.summary, toGeoJSON(places).features[0].properties.id]).toEqual([undefined, calls]);
  });
}

test('reactive values are input, and a chain works inside a proxy', async () => {
  for (const watch of [reactive, observable]) {
    const { stops, box } = watch({ stops: [[1, 2], ...(await search())], box: [1, 2, 3, 4] });
    expect(tomtom.routing({ locations: stops, avoidAreas: box }).toRequest().url).toContain('/1,2:1,2/');
  }
  expect(await reactive(tomtom.geocode()).query('a').go()).toHaveLength(1);
});

const ISO = '2099-03-04T09:30:00+01:00';
const departAt = (time) => tomtom.routing({ departAt: time }).departAt();

test('a date of dayjs, moment, luxon or Temporal is a time', () => {
  const dates = [
    dayjs(ISO),
    moment(ISO),
    DateTime.fromISO(ISO),
    Temporal.Instant.from(ISO),
    Temporal.ZonedDateTime.from(`${ISO}[Europe/Vienna]`),
  ];
  expect(dates.map(departAt)).toEqual(dates.map(() => '2099-03-04T08:30:00Z'));
  expect(departAt(Temporal.PlainDateTime.from('2099-03-04T09:30'))).toBe('2099-03-04T09:30:00');
});

test('an invalid date, a duration or a day alone is refused', () => {
  const others = [
    dayjs('x'),
    moment.invalid(),
    DateTime.invalid('x'),
    moment.duration(5),
    Temporal.PlainDate.from('2099-03-04'),
  ];
  for (const other of others) expect(() => departAt(other)).toThrow('Invalid departAt');
});
