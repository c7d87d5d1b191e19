'use client';

import { useState } from 'react';
import { useForm, useWatch } from 'react-hook-form';
import 'waychain/search-box/lazy';
import { useDeliveryTime } from './use-delivery-time';
import { useSearchIsDown } from './use-search-is-down';

const EMPTY = { street: '', flat: '', city: '', lat: '', lon: '', quality: '' };
// A real shop would get this from the customer's account.
const SAVED = {
  street: 'Bulevar España 2603',
  flat: '',
  city: 'Montevideo',
  lat: '-34.91273',
  lon: '-56.15747',
  quality: 'exact',
};

export default function Checkout() {
  const { register, handleSubmit, reset, control } = useForm({ defaultValues: EMPTY });
  // The box keeps these true to the address, so the delivery time cannot outlive it either.
  const [lat, lon, quality] = useWatch({ control, name: ['lat', 'lon', 'quality'] });
  const [box, isSearchDown] = useSearchIsDown();
  const deliveryTime = useDeliveryTime(lat, lon);
  const [order, setOrder] = useState('');

  return (
    // A real shop would post the values to its server.
    <form onSubmit={handleSubmit((values) => setOrder(JSON.stringify(values, null, 2)))}>
      <h1>Checkout</h1>
      <button type="button" onClick={() => reset(SAVED)}>
        Use my saved address
      </button>

      {isSearchDown && <p>We cannot suggest addresses just now. Please type yours in full.</p>}
      <label htmlFor="street">Street and number</label>
      <waychain-search
        ref={box}
        base-url="/maps"
        country-set="UY"
        idx-set="PAD,Addr,Str"
        limit={5}
        autofill
        must-choose={isSearchDown ? undefined : 'house'}
      >
        <input
          id="street"
          autoComplete="address-line1"
          required
          suppressHydrationWarning
          {...register('street')}
        />
      </waychain-search>
      {quality === 'street' && <p>Our map has this street, but not the house. Please check the number.</p>}

      <label htmlFor="flat">Flat or floor</label>
      <input id="flat" autoComplete="address-line2" {...register('flat')} />
      <label htmlFor="city">City</label>
      <input id="city" autoComplete="address-level2" required {...register('city')} />
      <input type="hidden" data-waychain="position.lat" {...register('lat')} />
      <input type="hidden" data-waychain="position.lon" {...register('lon')} />
      <input type="hidden" data-waychain="quality" {...register('quality')} />

      <output>{deliveryTime}</output>
      <button>Place the order</button>
      <button type="button" onClick={() => reset()}>
        Undo my changes
      </button>
      <pre>{order}</pre>
    </form>
  );
}
