// waychain does not need this setting. It is here to show that the proxy works with it.
export default { trailingSlash: true };
