exports = module.exports = createTill;

Till.prototype.open = Till.prototype.unlock = function (force) {};

var Drawer = exports.Drawer = function (size) {};

window.Receipt = Receipt = function () {};

var defaults = Till.defaults = { round: function (sum) {} };

var same = first == second, twice = n => 2 * n;
