import { defineService } from '../../src/client/define-service.js';
import { decimal } from '../../src/client/kinds.js';
import { demand, needs, required } from '../../src/client/rules.js';
import { ELECTRIC_CURVE } from './options/consumption.js';
import { json } from './options/json.js';
import { hasCircle, locations, routePath } from './options/locations.js';
import { alternatives, route } from './options/route.js';
import { toRoutes } from './routes.js';

export interface ChargingMode {
  chargingConnections: readonly { facilityType: string; plugType: string }[];
  chargingCurve: readonly { chargeInkWh: number; timeToChargeInSeconds: number }[];
}

export interface ChargingParameters {
  batteryCurve?: readonly { stateOfChargeInkWh: number; maxPowerInkW: number }[];
  chargingConnectors: readonly {
    currentType: string;
    plugTypes: readonly string[];
    efficiency?: number;
    baseLoadInkW?: number;
    maxPowerInkW?: number;
    maxVoltageInV?: number;
    maxCurrentInA?: number;
    voltageRange?: { minVoltageInV?: number; maxVoltageInV?: number };
  }[];
  chargingTimeOffsetInSec?: number;
}

/** Finds a route for an electric vehicle, with a leg for each charging stop. It needs the electric curve and both charges. */
export const longDistanceEVRouting = defineService({
  api: 'routing',
  fields: {
    /** The start, up to 150 stops, and the end. No circles. */
    locations,
    /** The charge that must be left at the end. */
    minChargeAtDestinationInkWh: required(needs(decimal(), ELECTRIC_CURVE, 'currentChargeInkWh')),
    /** The charge that must be left on reaching each charger. */
    minChargeAtChargingStopsInkWh: required(decimal()),
    /** The plugs that the vehicle takes, and how fast each charges it. */
    chargingModes: required(json<readonly ChargingMode[]>('an array of objects'), 'chargingParameters'),
    /** The battery and its connectors: the newer form of `chargingModes`. */
    chargingParameters: json<ChargingParameters>('an object'),
    ...route,
    ...alternatives,
  },
  defaults: { vehicleEngineType: 'electric' },
  check: (values) =>
    demand(!hasCircle(values.locations!), 'locations', 'cannot hold a circle on an EV route'),
  path: routePath('calculateLongDistanceEVRoute'),
  result: toRoutes,
});
