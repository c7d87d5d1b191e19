'use client';

import { useState } from 'react';
import { useForm, useWatch } from 'react-hook-form';
import 'waychain/search-box/lazy';
import { useDeliveryTime } from './use-delivery-time';

const EMPTY = { street: '', flat: '', city: '', lat: '', lon: '' };
// A real shop would get this from the customer's account.
const SAVED = {
  street: 'Bulevar España 2603',
  flat: '',
  city: 'Montevideo',
  lat: '-34.91273',
  lon: '-56.15747',
};

export default function Checkout() {
  const { register, handleSubmit, reset, control } = useForm({ defaultValues: EMPTY });
  // The box keeps these two true to the address, so the delivery time cannot outlive it either.
  const [lat, lon] = useWatch({ control, name: ['lat', 'lon'] });
  const deliveryTime = useDeliveryTime(lat, lon);
  const [order, setOrder] = useState('');

  return (
    // A real shop would post the values to its server.
    <form onSubmit={handleSubmit((values) => setOrder(JSON.stringify(values, null, 2)))}>
      <h1>Checkout</h1>
      <button type="button" onClick={() => reset(SAVED)}>
        Use my saved address
      </button>

      <label htmlFor="street">Street and number</label>
      <waychain-search
        base-url="/maps"
        country-set="UY"
        idx-set="PAD,Addr,Str"
        limit={5}
        autofill
        must-choose="house"
      >
        <input
          id="street"
          autoComplete="address-line1"
          required
          suppressHydrationWarning
          {...register('street')}
        />
      </waychain-search>

      <label htmlFor="flat">Flat or floor</label>
      <input id="flat" autoComplete="address-line2" {...register('flat')} />
      <label htmlFor="city">City</label>
      <input id="city" autoComplete="address-level2" required {...register('city')} />
      <input type="hidden" data-waychain="position.lat" {...register('lat')} />
      <input type="hidden" data-waychain="position.lon" {...register('lon')} />

      <output>{deliveryTime}</output>
      <button>Place the order</button>
      <button type="button" onClick={() => reset()}>
        Undo my changes
      </button>
      <pre>{order}</pre>
    </form>
  );
}
