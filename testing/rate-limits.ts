/** The ways in which servers count. Each makes a function that tells whether a request may pass now. */
export const rateLimits = {
  'fixed window'(rate: number) {
    let [second, count] = [0, 0];
    return () => {
      const now = Math.floor(Date.now() / 1000);
      if (now !== second) [second, count] = [now, 0];
      return ++count <= rate;
    };
  },
  'sliding window'(rate: number) {
    let passed: number[] = [];
    return () => {
      passed = passed.filter((time) => time > Date.now() - 1000);
      return passed.length < rate && passed.push(Date.now()) > 0;
    };
  },
  'token bucket'(rate: number) {
    let [tokens, filledAt] = [rate, Date.now()];
    return () => {
      tokens = Math.min(rate, tokens + ((Date.now() - filledAt) * rate) / 1000);
      filledAt = Date.now();
      return tokens >= 1 && --tokens >= 0;
    };
  },
};
