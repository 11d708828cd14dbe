/** Sells things. */
@NullMarked
package shop.front;
