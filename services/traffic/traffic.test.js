import { expect, test } from 'vitest';
import { fakeApi, paramsOf } from '../../testing/fake-api.js';

test('incidents are a FeatureCollection without the unknown ones, with the fields that a map needs', async () => {
  const chain = fakeApi(() => ({ incidents: [null, { type: 'Feature' }] })).tomtom.trafficIncidents({
    boundingBox: [4, 52, 5, 53],
  });
  expect(paramsOf(chain)).toEqual({ bbox: '4,52,5,53', fields: expect.stringContaining('magnitudeOfDelay') });
  expect(await chain.go()).toEqual({ type: 'FeatureCollection', features: [{ type: 'Feature' }] });
});

test('more than five ids go by POST', () => {
  const methodFor = (ids) => fakeApi().tomtom.trafficIncidents({ ids }).toRequest().method;
  expect(['a,b,c,d,e', 'a,b,c,d,e,f'].map(methodFor)).toEqual(['GET', 'POST']);
});

test('flow needs only a point, and comes as it is', async () => {
  const reply = { flowSegmentData: { currentSpeed: 30 } };
  const { tomtom, requests } = fakeApi(() => reply);
  expect(await tomtom.trafficFlowSegmentData({ point: [52, 4] }).go()).toEqual(reply);
  expect(requests[0].url.href).toContain('/traffic/services/4/flowSegmentData/absolute/10/json?point=52,4&');
});
