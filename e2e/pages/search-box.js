tomtom.configure({ baseUrl: location.search.slice(1), key: 'key', retries: 0 });

var heard = [];
for (const name of ['results', 'select', 'clear', 'failure']) {
  document.addEventListener(`waychain-${name}`, ({ detail }) => {
    heard.push([name, detail.query ?? detail.error?.name ?? detail.place?.type].join(' ').trim());
  });
}
document.addEventListener('securitypolicyviolation', ({ violatedDirective }) => {
  if (violatedDirective !== 'img-src') heard.push(violatedDirective);
});
document.addEventListener('submit', (event) => {
  event.preventDefault();
  heard.push('submit');
});
