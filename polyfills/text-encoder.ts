// ky encodes a string as it loads.
if (typeof TextEncoder === 'undefined') {
  globalThis.TextEncoder = class {
    encoding = 'utf-8';

    encode(text = '') {
      const whole = text.replace(
        /([\ud800-\udbff][\udc00-\udfff])|[\ud800-\udfff]/g,
        (_, pair?: string) => pair ?? '\ufffd',
      );
      const bytes = encodeURIComponent(whole).match(/%..|./g) ?? [];
      return new Uint8Array(
        bytes.map((byte) => (byte[1] ? parseInt(byte.slice(1), 16) : byte.charCodeAt(0))),
      );
    }
  } as typeof TextEncoder;
}
