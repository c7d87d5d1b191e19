// Runs in PhantomJS: opens a page, and prints its report or its first error.
var page = require('webpage').create();

function finish(outcome) {
  console.log(JSON.stringify(outcome));
  phantom.exit();
}

page.onError = function (message) {
  finish({ error: message });
};
page.open(require('system').args[1]);
setInterval(function () {
  var report = page.evaluate(function () {
    var element = document.getElementById('report');
    return element && element.textContent;
  });
  if (report) finish(JSON.parse(report));
}, 100);
