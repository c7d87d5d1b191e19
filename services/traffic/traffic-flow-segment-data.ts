import {
  choice,
  defineSingleService,
  expectInReply,
  flag,
  formatPoint,
  integer,
  local,
  point,
  required,
  sent,
} from '../../src/kit.js';
import type { LatitudeLongitude } from '../routing/types.js';
import { TRAFFIC } from './products.js';

export interface FlowReply {
  flowSegmentData: {
    /** The class of the road, from `FRC0` (motorway) to `FRC6` (local). */
    frc: string;
    currentSpeed: number;
    freeFlowSpeed: number;
    currentTravelTime: number;
    freeFlowTravelTime: number;
    /** From 0 to 1. */
    confidence: number;
    roadClosure: boolean;
    coordinates: { coordinate: LatitudeLongitude[] };
    openlr?: string;
    '@version': string;
  };
}

/** Returns the current and the free-flow speed on the road nearest to a point. */
export const trafficFlowSegmentData = defineSingleService({
  name: 'trafficFlowSegmentData',
  product: TRAFFIC,
  fields: {
    /** A point on or near the road. */
    point: required(
      sent(point, ({ query }, position) => {
        query.point = formatPoint(position);
      }),
    ),
    /** The style of flow tiles that the coordinates should line up with. Default `absolute`. */
    style: local(
      choice([
        'absolute',
        'relative',
        'relative0',
        'relative0-dark',
        'relative-delay',
        'reduced-sensitivity',
      ]),
    ),
    /** The map zoom, from 0 to 22, which decides which roads count. Default 10. */
    zoom: local(integer(0, 22)),
    /** The unit of the speeds. The API's default is `kmph`. */
    unit: choice(['kmph', 'mph']),
    /** The width of the line on flow tiles, from 1 to 20. */
    thickness: integer(1, 20),
    /** Adds the segment's OpenLR code. */
    openLr: flag,
  },
  path: ({ style = 'absolute', zoom = 10 }) => ['4', 'flowSegmentData', style, `${zoom}`, 'json'],
  result(reply: FlowReply) {
    expectInReply(reply.flowSegmentData);
    return reply;
  },
});
