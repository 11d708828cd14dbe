/*
 * Class: Basket
 * Holds what a customer is about to buy. The <shop.Till> takes it from here.
 *
 * Example:
 * (start code)
 * const basket = new Basket();
 * basket.add('tea', 2);
 * (end)
 */
export class Basket {
  // Property: lines
  // The goods, in the order they were added.
  lines = [];

  /*
   * Function: add
   * Puts an article in the basket. Adding it *again* raises the count.
   *
   * Parameters:
   *   article - Its name in the catalogue.
   *   count   - How many; see <lines>.
   *
   * Returns:
   *   - `true` for a new line,
   *   - `false` for a higher count.
   */
  add(article, count = 1) {
    const line = this.lines.find((known) => known.article === article);
    if (line) {
      line.count += count;
      return false;
    }
    this.lines.push({ article, count });
    return true;
  }

  // Function: remove
  // Takes an article out.
  remove(article) {
    this.lines = this.lines.filter((line) => line.article !== article);
  }
}
