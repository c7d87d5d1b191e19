// One call of each service. The compiler's own type of each result is what the reply is held against.
import type { TomTom } from 'waychain';

// In Montevideo, so that the sandbox can answer too.
export const THEATRE = { lat: -34.9078, lon: -56.2011 };
export const STADIUM = { lat: -34.8945, lon: -56.1528 };
const AMSTERDAM = { lat: 52.37, lon: 4.89 };
const CHARGERS = 7309;

const ELECTRIC_CAR = {
  constantSpeedConsumptionInkWhPerHundredkm: '50,8.2:130,21.3',
  currentChargeInkWh: 20,
  maxChargeInkWh: 40,
  minChargeAtDestinationInkWh: 4,
  minChargeAtChargingStopsInkWh: 4,
  chargingModes: [
    {
      chargingConnections: [
        { facilityType: 'Charge_380_to_480V_3_Phase_at_32A', plugType: 'IEC_62196_Type_2_Outlet' },
      ],
      chargingCurve: [{ chargeInkWh: 40, timeToChargeInSeconds: 4680 }],
    },
  ],
};

export const CALLS = {
  fuzzySearch: (tomtom: TomTom) => tomtom.fuzzySearch().query('teatro').center(THEATRE).go(),
  poiSearch: (tomtom: TomTom) => tomtom.poiSearch().query('museum').center(THEATRE).go(),
  categorySearch: (tomtom: TomTom) => tomtom.categorySearch().query('restaurant').center(THEATRE).go(),
  nearbySearch: (tomtom: TomTom) => tomtom.nearbySearch().center(THEATRE).radius(500).go(),
  geometrySearch: (tomtom: TomTom) =>
    tomtom.geometrySearch().query('hotel').geometryList({ position: THEATRE, radius: 1000 }).go(),
  alongRouteSearch: (tomtom: TomTom) =>
    tomtom.alongRouteSearch().query('farmacia').route([THEATRE, STADIUM]).maxDetourTime(300).go(),
  autocomplete: (tomtom: TomTom) => tomtom.autocomplete().query('rest').go(),
  poiCategories: (tomtom: TomTom) => tomtom.poiCategories().go(),
  geocode: (tomtom: TomTom) => tomtom.geocode().query('Colonia 1329, Montevideo').countrySet('UY').go(),
  structuredGeocode: (tomtom: TomTom) =>
    tomtom.structuredGeocode({ countryCode: 'UY', municipality: 'Montevideo', streetName: 'Colonia' }).go(),
  reverseGeocode: (tomtom: TomTom) => tomtom.reverseGeocode().position(THEATRE).go(),
  crossStreetLookup: (tomtom: TomTom) => tomtom.crossStreetLookup().position(THEATRE).go(),
  async placeById(tomtom: TomTom) {
    const [place] = await tomtom.poiSearch().query('museum').center(THEATRE).limit(1).go();
    return tomtom.placeById().entityId(place?.id).go();
  },
  async additionalData(tomtom: TomTom) {
    const [town] = await tomtom.geocode().query('Montevideo').countrySet('UY').limit(1).go();
    return tomtom
      .additionalData()
      .geometries(town?.dataSources?.geometry?.id ?? 'unknown')
      .go();
  },
  async evChargingAvailability(tomtom: TomTom) {
    const chargers = await tomtom.nearbySearch().center(AMSTERDAM).categorySet(CHARGERS).go();
    const [id = 'unknown'] = chargers.flatMap(
      ({ dataSources }) => dataSources?.chargingAvailability?.id ?? [],
    );
    return tomtom.evChargingAvailability().chargingAvailability(id).go();
  },
  suggestPlaces: (tomtom: TomTom) => tomtom.suggestPlaces().query('teatro sol').center(THEATRE).go(),
  discoverPlaces: (tomtom: TomTom) =>
    tomtom.discoverPlaces().query('museo').center(THEATRE).radius(2000).countrySet('UY').go(),
  async placeDetails(tomtom: TomTom) {
    const [place] = await tomtom.suggestPlaces().query('Colonia 1329').center(THEATRE).go();
    return place && tomtom.placeDetails().place(place).go();
  },
  routing: (tomtom: TomTom) =>
    tomtom
      .routing()
      .locations([THEATRE, STADIUM])
      .instructionsType('text')
      .sectionType(['traffic', 'travelMode'])
      .go(),
  reachableRange: (tomtom: TomTom) => tomtom.reachableRange().origin(THEATRE).timeBudgetInSec(300).go(),
  longDistanceEVRouting: (tomtom: TomTom) =>
    tomtom
      .longDistanceEVRouting(ELECTRIC_CAR)
      .locations([AMSTERDAM, [50.85, 4.35]])
      .go(),
  matrixRouting: (tomtom: TomTom) => tomtom.matrixRouting().origins([THEATRE]).destinations([STADIUM]).go(),
  trafficFlowSegmentData: (tomtom: TomTom) => tomtom.trafficFlowSegmentData().point(AMSTERDAM).go(),
  trafficIncidents: (tomtom: TomTom) => tomtom.trafficIncidents().boundingBox([4.7, 52.25, 5.05, 52.45]).go(),
};
