function Graph(container) {
  /** The cells. */
  this.cells = [];
  // Not documentation.
  this.scratch = 0;
}
Graph.prototype = new Source();
Graph.prototype.constructor = Graph;
Graph.prototype.enabled = true;
Graph.prototype.addCell = function(cell)
{
};
Graph.create = (size) => new Graph(size);
counter = 1;
Object.assign(Graph.prototype, { clear() {} });

var Tools = {
  /** How far to look. */
  reach: 10,
  plain: 1,
  'snap-to': function (grid) {},
  get busy() { return false; },
  ...others,
};

Maps.Layer = Maps.Class(Maps.Base, Maps.Events, {
  initialize: function(name) {}
});
const View = class extends Base { render() { return <p>it's {"}"}</p>; } };

(function (root) {
  var local = 1;
  function helper() {}
  /** Starts it. */
  root.start = function () {};
})(this);

if (typeof window === "object") {
  window.ready = function () {};
}
exports.Graph = Graph;
module.exports.version = "1";
