import { type SyntheticEvent, useState } from 'react';
import type { Place } from 'waychain';
import 'waychain/search-box';
import { useDeliveryTime } from './use-delivery-time';

export function Checkout() {
  const [place, setPlace] = useState<Place>();
  const [order, setOrder] = useState('');
  const deliveryTime = useDeliveryTime(place);

  function submit(event: SyntheticEvent<HTMLFormElement>) {
    event.preventDefault();
    // A real shop would post this to its server.
    setOrder(JSON.stringify(Object.fromEntries(new FormData(event.currentTarget)), null, 2));
  }

  return (
    <form onSubmit={submit}>
      <h1>Checkout</h1>
      <label htmlFor="street">Street and number</label>
      <waychain-search
        autofill
        must-choose
        country-set="UY"
        idx-set="PAD,Addr,Str"
        limit={5}
        onwaychain-select={({ detail }) => setPlace(detail.place)}
        onwaychain-clear={() => setPlace(undefined)}
      >
        <input id="street" name="street" autoComplete="address-line1" required />
      </waychain-search>

      <label htmlFor="flat">Flat or floor</label>
      <input id="flat" name="flat" autoComplete="address-line2" />
      <label htmlFor="city">City</label>
      <input id="city" name="city" autoComplete="address-level2" required />
      <input type="hidden" name="lat" data-waychain="position.lat" />
      <input type="hidden" name="lon" data-waychain="position.lon" />

      <output>{deliveryTime}</output>
      <button>Place the order</button>
      <pre>{order}</pre>
    </form>
  );
}
