void Promise.all([Promise.resolve(1), Promise.resolve(2).finally(function () {})]).then(function (values) {
  document.getElementById('report').textContent = JSON.stringify([values, typeof fetch]);
});
