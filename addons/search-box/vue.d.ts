// The element's types in Vue's templates. It is a file of its own, as it only takes effect among ES modules.
import type { BoxAttributes, SearchEvents } from './types.js';

type BoxListeners = {
  [
    Type in keyof SearchEvents as Type extends `waychain-${infer Name}`
      ? `onWaychain${Capitalize<Name>}`
      : never
  ]?: (event: SearchEvents[Type]) => void;
};

declare module 'vue' {
  interface GlobalComponents {
    'waychain-search': new () => {
      $props: BoxAttributes & BoxListeners;
      $slots: { default?: () => unknown };
    };
  }
}
