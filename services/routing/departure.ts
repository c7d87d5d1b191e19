/** Times are sent in whole seconds, so one that meant "now" is up to a second old from the start. */
const ROUNDING = 1000;
/** In a URL, in a batch's item, or in a matrix's options. Of a time without an offset it is not known when it is. */
const DEPARTURE = /(\bdepartAt(?:=|":"))([\d:T-]+(?:Z|(?:%2B|[-+])\d\d:\d\d))/g;

/** The API refuses a departure in the past, so one that has passed since the call began is sent as `now`. */
export function withPassedDepartureAsNow(text: string, calledAt: number): string {
  return text.replace(DEPARTURE, (whole, name: string, time: string) => {
    const passesAt = Date.parse(decodeURIComponent(time)) + ROUNDING;
    return passesAt >= calledAt && passesAt < Date.now() ? `${name}now` : whole;
  });
}
