import { decimal, defineService, demand, needs, required, requiredUnless, subject } from '../../src/kit.js';
import { ELECTRIC_CURVE } from './options/consumption.js';
import { jsonList, jsonObject } from './options/json.js';
import { hasCircle, locations, routePath } from './options/locations.js';
import { alternatives, route, routeRules } from './options/route.js';
import { motorised } from './options/travel.js';
import { EV_ROUTING } from './products.js';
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

/** Finds a route for an electric vehicle, with a leg for each charging stop. It needs the consumption at constant speeds, and the current and the maximum charge. */
export const longDistanceEVRouting = defineService({
  name: 'longDistanceEVRouting',
  product: EV_ROUTING,
  fields: {
    /** The start, up to 150 stops, and the end. A stop cannot be a circle here. */
    locations,
    /** The charge that must be left at the end. */
    minChargeAtDestinationInkWh: required(decimal()),
    /** The charge that must be left on reaching each charger. */
    minChargeAtChargingStopsInkWh: required(decimal()),
    /** The plugs that the vehicle takes, and how fast each charges it. */
    chargingModes: subject(jsonList<ChargingMode>()),
    /** The battery and its connectors: the newer form of `chargingModes`. */
    chargingParameters: jsonObject<ChargingParameters>(),
    ...route,
    ...alternatives,
  },
  defaults: { vehicleEngineType: 'electric' },
  rules: [
    needs('minChargeAtDestinationInkWh', ELECTRIC_CURVE, 'currentChargeInkWh'),
    requiredUnless('chargingModes', 'chargingParameters'),
    ...routeRules,
    motorised,
    ({ routeRepresentation }) =>
      demand(routeRepresentation !== 'none', 'routeRepresentation', 'cannot be none on an EV route'),
    ({ locations: stops }) => demand(!hasCircle(stops!), 'locations', 'cannot hold a circle on an EV route'),
  ],
  path: routePath('calculateLongDistanceEVRoute'),
  result: toRoutes,
});
